"""What a section or a column tells the register of requirements."""

from collections.abc import Callable

import numpy as np

from codecheck.engine.evaluate import Numeric
from codecheck.engine.register import Facts
from codecheck.job.section import Column
from codecheck.job.shapes import Circle
from codecheck.members.facts import cage_facts, voids_facts
from codecheck.members.section.assumptions import is_cast_upright
from codecheck.members.section.body import Body
from codecheck.members.section.detailing import covers
from codecheck.members.section.forces import Forces
from codecheck.members.section.ties import ties_hold
from codecheck.members.section.wall import wall_facts


def facts(body: Body) -> Facts:
    service = "service" in body.forces
    known = {
        "design": bool(body.design),
        "sustained": "long" in body.design,
        "service": service,
        "total_service": service,
    }
    return {"forces": "given", **shape_facts(body), **force_facts(body), **known}


def force_facts(body: Body) -> dict[str, bool]:
    """Of a force table, each is true if it is of any row."""

    def anywhere(holds: Callable[[Forces], Numeric]) -> bool:
        return any(np.asarray(holds(forces)).any() for forces in body.design.values())

    return {
        "normal": anywhere(lambda one: (one.N != 0) | (one.M != 0) | (one.M_side != 0)),
        "compression": anywhere(lambda one: one.N < 0),
        "shear": anywhere(lambda one: abs(one.Q) + abs(one.Q_side)),
        "side_shear": bool(body.profile) and anywhere(lambda one: one.Q_side),
        "sheared_under_axial": anywhere(lambda one: (abs(one.Q) + abs(one.Q_side)) * one.N),
        "torsion": anywhere(lambda one: one.T),
    }


def shape_facts(body: Body) -> Facts:
    """Those that no forces change."""
    member, profile, element = body.member, body.profile, body.calc["element"]
    is_column = isinstance(member, Column)
    found: Facts = {
        "bars": True,
        "stirrups": bool(member.stirrups),
        "stirrups_known": bool(member.stirrups) or is_column,
        "element": element,
        "profile": bool(profile),
        "round": isinstance(member.section, Circle),
        "flanged": bool(profile and profile.flanges),
        "span": bool(member.span),
        "length": is_column,
        "embedment": bool(member.embedment),
        "anchors": (member.anchor.kind,) if member.anchor else (),
        "loose_bars": body.has_loose_bars,
        "upright": is_cast_upright(body.calc, member),
        "short": bool(profile and member.span) and not body.calc.aside(l=member.span).holds("span_is_slender"),
        "ties_hold": ties_hold(body),
    }
    if profile:
        return cage_facts([body.cage], profile.b) | found | {"h": profile.h} | voids_facts(profile) | wall_facts(body)
    return found | {"neighbours": len(body.shape.bars) > 1, "c": float(covers(body).min()), "h": 0.0}
