"""What members of every type tell the register of requirements. rules/requirements/facts/ has the names."""

from collections.abc import Iterable, Sequence

from codecheck.checks.geometry import Cage
from codecheck.checks.hangers import hangers_described
from codecheck.engine.register import Facts
from codecheck.job.loads import LoadSize
from codecheck.job.local import Links
from codecheck.job.member import Exposed, Member
from codecheck.job.shapes import Profile


def general_facts(member: Member) -> Facts:
    """A joint's job describes no main bars, and nothing of its surroundings."""
    facts: Facts = {"type": member.type, "links": False, "meshes": False, "torsion": False, "side_shear": False}
    facts |= {"voids": False, "prestressed": bool(getattr(member, "tendons", ())), "plain_member": member.is_plain}
    if not isinstance(member, Exposed):
        return facts
    if steel := getattr(member, "steel", None):
        facts["steel"] = steel.name
    lap = bool(getattr(member, "lap", None))
    facts["own_limit"] = bool(getattr(member, "deflection_limit", None))
    return facts | {"exposure": member.exposure, "precast": member.precast, "watertight": member.watertight, "lap": lap}


def loaded_facts(loads: Sequence[LoadSize]) -> Facts:
    """Of a member that carries its own loads across its plane."""
    return {
        "forces": "loads",
        "occupancy": tuple(load.occupancy for load in loads if load.occupancy),
        **{kind: any(load.kind == kind for load in loads) for kind in ("snow", "partitions")},
        "railing": any(load.railing for load in loads),
        **dict.fromkeys(("design", "sustained", "service", "total_service", "normal", "shear", "span"), True),
        **dict.fromkeys(("compression", "sheared_under_axial", "upright"), False),
    }


def cage_facts(cages: Iterable[Cage], width: float) -> Facts:
    cages = list(cages)
    faces = [rows for cage in cages for rows in (cage.bottom, cage.top) if rows]
    return {
        "bars": bool(faces),
        "stirrups": any(cage.stirrups for cage in cages),
        "hangers": hangers_described(cages),
        "neighbours": any(sum(sum(row.counts(width)) for row in rows) > 1 for rows in faces),
        "c": max((min(row.axis - row.largest / 2 for row in rows) for rows in faces), default=0.0),
    }


def voids_facts(profile: Profile) -> Facts:
    return {"voids": bool(profile.voids), "round_voids": bool(profile.voids and profile.voids.d)}


def link_facts(links: Iterable[Links | None]) -> Facts:
    given = [one for one in links if one]
    return {"links": bool(given), "link_rows": all(one.row_spacing and one.first_row for one in given)}
