"""How much steel a member holds, from the bars that its job describes."""

import math
from collections.abc import Iterable, Iterator
from itertools import chain, pairwise

from codecheck.checks.fibres import side_cover
from codecheck.checks.geometry import Cage
from codecheck.job.bars import Anchor, Row, Stirrups
from codecheck.job.beam import Beam
from codecheck.job.member import Member
from codecheck.job.section import Column, Section
from codecheck.job.shapes import Circle, Outline, Profile
from codecheck.results.steel import Bars, SteelMass

HOOK = 75.0  # mm that each end of a stirrup or a tie adds
_METRE = 1000.0


def steel_mass(member: Member) -> SteelMass | None:
    """None for plain concrete, and for a type that is not counted here."""
    if isinstance(member, Beam):
        length = member.nodes[-1]
        bars = chain(_along_beam(member), _tendons(member, length))
        return SteelMass.of(bars, gross_area(member.section) * length)
    if isinstance(member, Section) and not member.is_plain:
        length = member.length if isinstance(member, Column) else _METRE
        bars = chain(_in_section(member, length), _tendons(member, length))
        return SteelMass.of(bars, gross_area(member.section) * length, per_metre=not isinstance(member, Column))
    return None


def gross_area(shape: Profile | Circle | Outline) -> float:
    if isinstance(shape, Circle):
        return math.pi * (shape.d**2 - (shape.d_inner or 0) ** 2) / 4
    if isinstance(shape, Outline):
        return float(shape.polygon.area)
    if voids := shape.voids:
        return voids.area or shape.b * shape.h - (voids.count or 0) * math.pi * (voids.d or 0) ** 2 / 4
    return shape.b * shape.h + sum((width - shape.b) * depth for width, depth in shape.flanges.values())


def row_bars(rows: Iterable[Row | None], steel: str, width: float, length: float) -> Iterator[Bars]:
    for row in filter(None, rows):
        yield from (Bars(steel, d, n * length) for n, d in zip(row.counts(width), row.diameters, strict=True))


def _tendons(member: Beam | Section, length: float) -> Iterator[Bars]:
    for tendon in getattr(member, "tendons", ()):
        assert isinstance(member.section, Profile)
        yield from (
            one._replace(fill=tendon.fill) for one in row_bars([tendon.row], tendon.steel, member.section.b, length)
        )


def stirrup_length(b: float, h: float, cover: float, legs: int, d: float) -> float:
    """Of one set, on its centre line, round main bars with this cover: the legs, and a bar across at each face."""
    return legs * (h - 2 * cover + d + HOOK) + 2 * (b - 2 * cover + d) * (legs > 1)


def cage_bars(cage: Cage, steel: str, b: float, h: float, length: float) -> Iterator[Bars]:
    rows = cage.bottom + cage.top
    yield from row_bars(rows, steel, b, length)
    if stirrups := cage.stirrups:
        one = stirrup_length(b, h, side_cover(rows, None), stirrups.legs, stirrups.d)
        yield _sets(stirrups, steel, one, length)


def _member_bars(member: Beam | Section, profile: Profile, cage: Cage, length: float) -> Iterator[Bars]:
    """Stirrups go round the tendons where there are no other bars. Between voids each leg stands alone."""
    steel, rows = member.steel.name, cage.bottom + cage.top
    yield from row_bars(rows, steel, profile.b, length)
    held = rows + tuple(tendon.row for tendon in getattr(member, "tendons", ()))
    if held and (stirrups := cage.stirrups):
        sets, legs = (stirrups.legs, 1) if profile.voids else (1, stirrups.legs)
        one = sets * stirrup_length(profile.b, profile.h, side_cover(held, None), legs, stirrups.d)
        yield _sets(stirrups, steel, one, length)


def _sets(stirrups: Stirrups, steel: str, one: float, length: float) -> Bars:
    return Bars(stirrups.steel.name if stirrups.steel else steel, stirrups.d, one * length / stirrups.spacing)


def _along_beam(member: Beam) -> Iterator[Bars]:
    steel, b = member.steel.name, member.section.b
    limits = [zone.limits(member.nodes) for zone in member.zones]
    cages = []
    for start, end in pairwise(sorted({0.0, member.nodes[-1], *(x for pair in limits for x in pair)})):
        parts = [member, *(zone for zone, (a, z) in zip(member.zones, limits, strict=True) if a <= start and end <= z)]
        bottom, top, stirrups = (
            next((bars for part in reversed(parts) if (bars := getattr(part, key)) is not None), None)
            for key in ("bottom", "top", "stirrups")
        )
        cages.append(Cage(bottom or (), top or (), stirrups))
        yield from _member_bars(member, member.section, cages[-1], end - start)
    yield from row_bars([member.sides] * 2, steel, b, member.nodes[-1])
    for kind, cage in ((member.supports[0], cages[0]), (member.supports[-1], cages[-1])):
        if kind == "pinned" and (end_support := member.end_support):
            beyond = end_support.embedment - end_support.length / 2 + _tail(end_support.anchor)
            yield from row_bars(cage.bottom, steel, b, beyond)
        elif kind == "fixed" and (fixed := member.fixed_support):
            yield from row_bars(cage.bottom + cage.top, steel, b, fixed.embedment + _tail(fixed.anchor))
        elif kind == "free":
            yield from row_bars(cage.top, steel, b, _tail(member.tip_anchor))


def _tail(anchor: Anchor | None) -> float:
    return (anchor and anchor.tail) or 0.0


def _in_section(member: Section, length: float) -> Iterator[Bars]:
    shape, steel = member.section, member.steel.name
    if isinstance(shape, Profile):
        yield from _member_bars(member, shape, Cage(member.bottom, member.top, member.stirrups), length)
        yield from row_bars([member.sides] * 2, steel, shape.b, length)
        yield from row_bars([member.horizontal] * 2, steel, length, shape.b)
        if ties := member.ties:
            count = length / ties.spacing * shape.b / (ties.spacing_along or ties.spacing)
            one = shape.h - 2 * side_cover(member.bottom + member.top, None) + 2 * HOOK
            yield Bars(steel, ties.d, count * one)
        return
    yield from row_bars([member.ring], steel, 0.0, length)
    yield from (Bars(steel, bar.d, length) for bar in member.bars)
    if member.stirrups:
        yield _sets(member.stirrups, steel, _hoop(member) + member.stirrups.d * math.pi + 2 * HOOK, length)


def _hoop(member: Section) -> float:
    """The length round the outside of the bars."""
    if isinstance(member.section, Circle) and (ring := member.ring):
        return math.pi * (member.section.d - 2 * ring.axis + ring.largest)
    import shapely  # only outlines need it, and it is slow to load

    hull = shapely.MultiPoint([(bar.x, bar.y) for bar in member.bars]).convex_hull
    return float(hull.buffer(max(bar.d for bar in member.bars) / 2).length)
