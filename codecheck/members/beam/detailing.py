"""Detailing along a slab or a beam."""

from collections.abc import Iterator

import numpy as np

from codecheck.checks import anchorage, detailing
from codecheck.checks.geometry import OPPOSITE, Cage
from codecheck.checks.hangers import check_hangers
from codecheck.checks.side_bars import check_side_bars
from codecheck.checks.void_cover import check_void_cover
from codecheck.engine.calculation import Calculation
from codecheck.members.beam.strip import Strip
from codecheck.phrases import Place


def check_detailing(strip: Strip, sections: dict[int, Calculation], needed: set[int]) -> None:
    member = strip.member
    calc = strip.calc.case(b=member.section.b)  # bars stand over the whole width, voids or none
    calc.heading("heading.detailing")
    detailing.check_concrete_class(calc)
    detailing.least_cover(calc, member)
    least = calc.apply("least_steel")
    if member.section.voids and member.type == "slab":
        calc.remark("voids.as_ribbed")
    for zone, cage in enumerate(strip.layout.cages):
        where = strip.layout.where(zone)
        stretched = {face.face: face for face in strip.faces if face.zone == zone}
        if where:
            calc.heading("heading.place", 2, place=where)
        detailing.check_cover(calc, member, cage, where, zone in needed)
        for side in (side for side in OPPOSITE if cage.rows(side)):
            if side in stretched:
                detailing.check_least_steel(
                    stretched[side].calc.case(mu_min=least), detailing.at(where, f"bars.{side}")
                )
            detailing.check_spacing(calc, member, member.section, cage, side, where, side in stretched)
            if side in stretched:
                check_void_cover(calc, member, member.section, cage, side, where)
        if zone in sections:
            detailing.check_stirrups(sections[zone], cage, zone in needed, where)
        check_hangers(calc, cage, where)
        check_side_bars(calc, cage, member.sides, where)
    for span, middle, ends in curtailed_spans(strip):
        _check_support_steel(calc, middle, ends, strip.span_place(span))
    calc.set(d_s=max(bars.largest for cage in strip.layout.cages for bars in cage.bottom + cage.top))
    anchorage.check_largest_bar(calc, member.lap)


def curtailed_spans(strip: Strip) -> Iterator[tuple[int, Cage, tuple[Cage, Cage]]]:
    """Each span whose bottom bars do not all reach its supports, with its fullest cage and those at its ends."""
    beam, layout = strip.beam, strip.layout
    areas = [_bottom_area(cage, strip.member.section.b) for cage in layout.cages]
    for span in range(len(beam.lengths)):
        zones = layout.zone[beam.element == span]
        fullest = max(np.unique(zones), key=areas.__getitem__)
        if not beam.is_cantilever(span) and min(areas[zones[0]], areas[zones[-1]]) < areas[fullest]:
            yield span, layout.cages[fullest], (layout.cages[zones[0]], layout.cages[zones[-1]])


def _bottom_area(cage: Cage, width: float) -> float:
    return sum(row.steel_area(width) for row in cage.bottom)


def _check_support_steel(calc: Calculation, middle: Cage, ends: tuple[Cage, Cage], place: Place) -> None:
    case, width = calc.case(), calc["b"]
    detailing.check_support_steel(
        case, _bottom_area(middle, width), min(_bottom_area(end, width) for end in ends), place
    )
    if case["element"] == "beam":
        counts = [sum(sum(row.counts(width)) for row in cage.bottom) for cage in (middle, *ends)]
        case.apply("support_bar_count", n=counts[0])
        case.check("detailing.support_steel", "support_bar_count_check", place, n=min(counts[1:]))
