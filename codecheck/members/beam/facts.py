"""What a slab or a beam tells the register of requirements."""

import numpy as np

from codecheck.engine.register import Facts
from codecheck.loads.states import DESIGN
from codecheck.members.beam import plain
from codecheck.members.beam.bar_ends import bar_cutoffs
from codecheck.members.beam.detailing import curtailed_spans
from codecheck.members.beam.strip import Strip
from codecheck.members.facts import cage_facts, loaded_facts, voids_facts


def span_facts(strip: Strip) -> Facts:
    """Of the loads and the supports, whatever the steel."""
    member = strip.member
    reactions = strip.loading.unit.nodal[:, ::2][:, np.array(member.supports) != "free"]
    return {
        **loaded_facts(member.loads),
        "l": member.nodes[-1],
        "cantilever": "free" in member.supports,
        "simple_ends": "pinned" in (member.supports[0], member.supports[-1]),
        "fixed_ends": member.leaves_ends_open,
        "embedment": bool(member.end_support),
        "point_loads": any(load.at is not None and not load.is_couple for load in member.loads),
        "lifts": bool(strip.loading.largest(-reactions, DESIGN["short"]).max() > 0),
    }


def facts(strip: Strip) -> Facts:
    member = strip.member
    return {
        **span_facts(strip),
        **cage_facts(strip.layout.cages, member.section.b),
        **voids_facts(member.section),
        "element": member.type,
        "h": member.section.h,
        "profile": True,
        "flanged": bool(member.section.flanges),
        "plain": any(plain.applies(strip, face.zone, face.sign) for face in strip.faces),
        "curtailed": any(curtailed_spans(strip)),
        "cutoffs": any(bar_cutoffs(strip)),
        "anchors": tuple(anchor.kind for anchor in member.anchors),
    }
