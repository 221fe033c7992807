"""Detailing of a pretensioned member. Tendons and ordinary bars are spaced and covered alike."""

from collections.abc import Sequence
from typing import NamedTuple

from codecheck.checks import anchorage, detailing
from codecheck.checks.geometry import OPPOSITE, Cage
from codecheck.checks.hangers import check_hangers
from codecheck.checks.prestress import ends
from codecheck.checks.side_bars import check_side_bars
from codecheck.checks.void_cover import check_void_cover
from codecheck.engine.calculation import Calculation
from codecheck.engine.register import Facts
from codecheck.job.bars import Row, Stirrups
from codecheck.job.prestress import joined
from codecheck.members.facts import cage_facts, voids_facts
from codecheck.members.prestressed.element import Element, Prestressed, has_ordinary_steel, profile_of
from codecheck.phrases import Place

_WIRE = ("B500", "Bp500")


class Stretch(NamedTuple):
    """A length with the same stirrups."""

    where: Place
    stirrups: Stirrups | None
    web: Calculation
    needed: bool  # the concrete alone does not carry the shear


def all_rows(member: Prestressed, face: str, gap: float = 0.0) -> tuple[Row, ...]:
    """Tendons and bars that lie level with each other are one row. Bars in a flange stand over all of it."""
    profile = profile_of(member)

    def spread(row: Row) -> Row:
        room = profile.width_at(face, row)
        return (
            row.model_copy(update={"spread": room}) if room > profile.b and not (row.spread or row.per_width) else row
        )

    tendons = (one.row for one in member.tendons if one.face == face)
    return joined((*tendons, *map(spread, getattr(member, face))), profile.b, gap)


def whole_cage(member: Prestressed, stirrups: Stirrups | None) -> Cage:
    return Cage(all_rows(member, "bottom"), all_rows(member, "top"), stirrups)


def _typed_cage(member: Prestressed) -> Cage:
    """Each row at its own level."""
    bottom, top = (
        (*(one.row for one in member.tendons if one.face == face), *getattr(member, face)) for face in ("bottom", "top")
    )
    return Cage(bottom, top, None)


def _spaced_cage(calc: Calculation, element: Element) -> Cage:
    """The job gives no places across, so bars that are too near the tendons to lie under them lie beside them."""

    def rows(face: str) -> tuple[Row, ...]:
        mixed = len(element.steel.at(face)) > 1
        return all_rows(element.member, face, calc.aside(position=face).apply("gap_by_position").number * mixed)

    return Cage(rows("bottom"), rows("top"), None)


def _is_welded(element: Element, stirrups: Stirrups | None) -> bool:
    """6.2.4 allows wire only in welded cages, whose least diameter 10.3.12 leaves to the welding."""
    return bool(stirrups and (stirrups.steel or element.member.steel).name in _WIRE)


def check_detailing(element: Element, stretches: Sequence[Stretch]) -> None:
    member, profile = element.member, element.profile
    calc, cage = element.calc.case(b=profile.b), whole_cage(member, None)
    calc.heading("heading.detailing")
    classes = (group.values["tendon"] for group in element.steel.tendons.values())
    tendon = max(classes, key=lambda one: calc.aside().apply("least_prestressed_concrete", tendon=one).number)
    calc.apply("least_prestressed_concrete", tendon=tendon)
    calc.check("detailing.concrete_class", "prestressed_concrete_check")
    calc.apply("least_transfer_strength")
    calc.check("detailing.transfer_strength", "transfer_strength_check")
    detailing.least_cover(calc, member)
    detailing.check_cover(calc, member, _typed_cage(member), None, False)
    check_void_cover(calc, member, profile, cage, "bottom", None)
    ends.check_detailing(calc.case(l_p=element.in_service.value("l_p")), element.steel, element.prestress)
    detailing.check_least_steel(
        stretches[0].web.case(mu_min=calc.apply("least_steel")), detailing.at(None, "bars.bottom")
    )
    spaced = _spaced_cage(calc, element)
    for face in filter(cage.rows, OPPOSITE):
        detailing.check_spacing(calc, member, profile, spaced, face, None, face == "bottom")
    check_side_bars(calc, cage, member.sides, None)
    for one in stretches:
        _check_stirrups(calc, element, one)
    if bars := member.bottom + member.top:
        anchorage.check_largest_bar(calc.case(d_s=max(row.largest for row in bars)), member.lap)


def _check_stirrups(calc: Calculation, element: Element, stretch: Stretch) -> None:
    where, stirrups, web, needed = stretch
    cage = whole_cage(element.member, stirrups)
    if stirrups and not element.profile.voids:  # between voids they stand beside the tendons, not round them
        typed = _typed_cage(element.member)
        cover = min(row.axis - row.largest / 2 for row in typed.bottom + typed.top)
        detailing.check_stirrup_cover(
            calc.case(c=min(cover, element.member.side_cover or cover)), stirrups, needed, where
        )
    detailing.check_stirrups(web, cage, needed, where, welded=_is_welded(element, stirrups))
    check_hangers(calc, cage, where)


def facts(element: Element, stretches: Sequence[Stretch]) -> Facts:
    member, profile, prestress = element.member, element.profile, element.prestress
    found = cage_facts((whole_cage(member, one.stirrups) for one in stretches), profile.b) | voids_facts(profile)
    covered = any(getattr(entry, "id", "") == "detailing.end_cover" for entry in element.calc.entries or ())
    return found | {
        "element": element.calc["element"],
        "h": profile.h,
        "profile": True,
        "flanged": bool(profile.flanges),
        "steel": member.steel.name if has_ordinary_steel(member) else element.calc["tendon"],
        "ordinary_bars": bool(member.bottom or member.top),
        "tied": not all(_is_welded(element, one.stirrups) for one in stretches if one.stirrups),
        "end_zone": bool(prestress.end_zone),
        "end_plates": bool(prestress.end_plates) and not covered,
        "end_cover": covered,
        "anchors": (),
        "upright": False,
    }
