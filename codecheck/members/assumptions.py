"""Keys that a job left out and whose default is not their worst value. The verdict names them."""

from collections.abc import Iterator

from codecheck.job.bars import Stirrups
from codecheck.job.fields import Model
from codecheck.job.loaded import UNIT_WEIGHT
from codecheck.job.member import Member
from codecheck.job.section import Section
from codecheck.phrases import Phrase, Words
from codecheck.units import Amount

_WEAKEST_STEEL = "A240"


def assumed(member: Member) -> dict[str, Words]:
    """By the job's key."""
    found: dict[str, Words] = {}
    if not member.is_plain:
        for key in (key for key in ("exposure", "humidity") if _left_out(member, key)):
            found[key] = Phrase(f"assumed.{key}", value=Phrase(f"choice.{getattr(member, key)}"))
        if _left_out(member, "watertight") and _left_out(member, "crack_limits"):
            found["watertight"] = Phrase("assumed.watertight")
    elif isinstance(member, Section) and member.cracks_allowed is None and member.may_crack:
        found["cracks_allowed"] = Phrase("assumed.cracks_allowed")
    loads = getattr(member, "loads", ())
    if loads and _left_out(member, "importance"):
        found["importance"] = Phrase("assumed.importance")
    if loads and getattr(member, "self_weight", False) and _left_out(member, "unit_weight"):
        found["unit_weight"] = Phrase("assumed.unit_weight", value=Amount(UNIT_WEIGHT, "kN/m^3"))
    if any(load.kind in ("short", "snow") and load.long_fraction is None for load in loads):
        found["long_fraction"] = Phrase("assumed.long_fraction")
    if any(load.kind == "snow" and load.mu is None for load in loads):
        found["mu"] = Phrase("assumed.mu")
    steel = getattr(member, "steel", None)
    if steel and steel.name != _WEAKEST_STEEL and any(one and not one.steel for one in _stirrups(member)):
        found["stirrups.steel"] = Phrase("assumed.stirrup_steel", value=steel.name)
    if prestress := getattr(member, "prestress", None):
        keys = ("temperature_difference", *["lifting_point"] * (member.type != "section" or member.typed("span")))
        found |= {f"prestress.{key}": Phrase(f"assumed.{key}") for key in keys if _left_out(prestress, key)}
        if prestress.method == "mechanical" and not prestress.length:
            found["prestress.length"] = Phrase("assumed.bed")
    if member.type == "column":
        # A wall takes no length for bowing along itself.
        keys = ("determinate",) if getattr(member, "is_wall", False) else ("determinate", "l_0_side")
        found |= {key: Phrase(f"assumed.{key}") for key in keys if _left_out(member, key)}
    may_be_upright = not prestress and (member.type == "section" or getattr(member, "precast", False))
    if may_be_upright and _left_out(member, "cast_upright"):
        found["cast_upright"] = Phrase("assumed.cast_upright")
    if voids := getattr(getattr(member, "section", None), "voids", None):
        if not (voids.axis or voids.centroid):
            found[f"section.voids.{'axis' if voids.d else 'centroid'}"] = Phrase("assumed.voids_level")
        if (voids.count or 0) > 1 and not voids.spacing:
            found["section.voids.spacing"] = Phrase("assumed.voids_spacing")
    if (seat := getattr(member, "seat", None)) and not seat.width:
        found["seat.width"] = Phrase("assumed.seat_width")
    if member.type in ("punching", "bearing"):
        found |= {
            key: Phrase(f"assumed.{key}") for key in ("edges", "openings", "cast_upright") if _left_out(member, key)
        }
    return found


def _left_out(model: Model, key: str) -> bool:
    return key in type(model).model_fields and not model.typed(key)


def _stirrups(member: Member) -> Iterator[Stirrups | None]:
    beams = getattr(member, "beams", ())
    parts = (member, *getattr(member, "zones", ()), *(beams.values() if isinstance(beams, dict) else beams))
    return (getattr(part, "stirrups", None) for part in parts)
