"""Moment where the bars of a slab or a beam end: at its supports, and where a zone stops."""

from collections.abc import Iterator
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from codecheck.checks import anchorage, materials, shear
from codecheck.checks.detailing import Candidate, worst
from codecheck.checks.geometry import FACES, seen_from
from codecheck.engine.calculation import Calculation
from codecheck.engine.entries import Check, Value
from codecheck.engine.evaluate import Numeric
from codecheck.job.bars import Anchor
from codecheck.loads.states import DESIGN
from codecheck.members.beam import plain
from codecheck.members.beam.inclined import counted_stirrups
from codecheck.members.beam.strip import Strip
from codecheck.members.faces import capacity
from codecheck.phrases import Phrase, length
from codecheck.units import Ratio

_STEP = 1.0  # mm
_ALONG = (np.arange(50) + 0.5) / 50  # shares of a projection


def check_moments(strip: Strip, sections: dict[int, Calculation]) -> None:
    ends = [node for node in (0, len(strip.member.spans)) if strip.beam.supports[node] == "pinned"]
    at_ends, cutoffs = ends if strip.member.end_support else [], list(bar_cutoffs(strip))
    q_sw = {duration: counted(strip, sections, duration) for duration in DESIGN if at_ends or cutoffs}
    by_supports = (pair for node in at_ends for pair in _at_end(strip, q_sw, node))
    by_cutoffs = (
        (at.section, partial(_inclined, strip=strip, q_sw=q_sw[d], at=at, duration=d)) for at in cutoffs for d in DESIGN
    )
    if at_ends or cutoffs:
        strip.calc.heading("heading.inclined_moment")
    for candidates in (by_supports, by_cutoffs):
        with strip.calc.attempt("inclined_moment"):
            worst(candidates)
    with strip.calc.attempt("bending"):
        _check_unanchored(strip, cutoffs)
        _check_tips(strip)
    with strip.calc.attempt("detailing.anchorage"):
        worst((calc, partial(_embedment, strip=strip, node=node)) for node in at_ends if (calc := _end(strip, node)))
    with strip.calc.attempt("detailing.anchorage"):
        _check_fixed_ends(strip)


def _set_anchor(calc: Calculation, strip: Strip, anchor: Anchor | None, zone: int, sign: int, place: Phrase) -> None:
    anchorage.set_anchor(calc, anchor, strip.layout.cages[zone].rows(FACES[sign]), strip.member.side_cover, place)


def _check_fixed_ends(strip: Strip) -> None:
    """Each face that is ever in tension at a built-in end."""
    if not (support := strip.member.fixed_support):
        return

    def check(calc: Calculation, end: int, sign: int, duration: str) -> Check:
        zone, number = int(strip.layout.zone[end]), len(strip.beam.nodes) if end else 1
        place = Phrase("place.and", first=Phrase("place.support", n=number), second=Phrase(f"bars.{FACES[sign]}"))
        calc.set(l_e=support.embedment, **strip.strengths[duration])
        calc.remark(f"strength.{duration}")
        calc.given(
            "M",
            max(float(strip.checked_moment[DESIGN[duration], sign][end]), 0.0),
            strip.on_envelope(strip.beam.nodes[end]),
        )
        calc.given("M_ult", zone_capacity(strip, zone, sign, duration), Phrase("origin.as_in_bending"))
        calc.apply("steel_share_in_bending")
        _set_anchor(calc, strip, support.anchor, zone, sign, place)
        return anchorage.check_anchored(calc, materials.place(duration, place))

    strip.calc.heading("heading.fixed_anchorage")
    for end, sign in ((end, sign) for end in (0, -1) if strip.beam.supports[end] == "fixed" for sign in FACES):
        section = _with_bars(strip, strip.layout.zone[end], sign)
        if section and strip.moment[DESIGN["short"], sign][end] > 0:
            worst((section, partial(check, end=end, sign=sign, duration=duration)) for duration in DESIGN)


def zone_capacity(strip: Strip, zone: int, sign: int, duration: str) -> float:
    cage = strip.layout.cages[zone]
    section = seen_from(strip.calc.aside(**strip.strengths[duration]), FACES[sign], cage, strip.flanges)
    return capacity(section, FACES[sign], cage)


def _end(strip: Strip, node: int) -> Calculation | None:
    return _with_bars(strip, strip.layout.zone[-1 if node else 0], 1)


def _with_bars(strip: Strip, zone: int, sign: int) -> Calculation | None:
    """A zone's section with this face in tension, if it ever is and has bars there."""
    return next((f.calc for f in strip.faces if (f.zone, f.sign) == (zone, sign) and "A_s" in f.calc), None)


def counted(strip: Strip, sections: dict[int, Calculation], duration: str) -> dict[int, Value]:
    """q_sw of each zone whose stirrups count."""
    return {zone: one.value("q_sw") for zone, one in sections.items() if counted_stirrups(strip, one, zone, duration)}


def crossing(calc: Calculation, strip: Strip, q_sw: dict[int, Value], start: Numeric, direction: int) -> bool:
    """Set q_sw for the section from `start`, where each stirrup counts by its lever arm. False if none does."""
    x = np.asarray(start)[..., None] + direction * np.asarray(calc["C_0"])[..., None] * _ALONG
    zones = strip.layout.zone[np.clip(np.searchsorted(strip.beam.stations, x), 0, len(strip.layout.zone) - 1)]
    crossed = np.unique(zones).tolist()
    if q_sw.keys().isdisjoint(crossed):
        return False
    by_zone = np.array([q_sw[zone].number if zone in q_sw else 0.0 for zone in range(len(strip.layout.cages))])
    if np.ptp(by_zone[crossed]):
        calc.given("q_sw", np.average(by_zone[zones], axis=-1, weights=1 - _ALONG)[()], Phrase("origin.mean_stirrups"))
    else:
        calc.set(q_sw=q_sw[crossed[0]])
    return True


def _search(calc: Calculation, finish: Any, **grids: Any) -> Check:
    """Try `finish` at every point of the grids, and write out the worst."""
    points = dict(zip(grids, (grid.ravel() for grid in np.meshgrid(*grids.values())), strict=True))
    found = int(np.argmax(finish(calc.aside(**points)).utilization))
    for name, values in points.items():
        calc.given(name, float(values[found]), Phrase("origin.worst"))
    return finish(calc)


def _at_end(strip: Strip, q_sw: dict[str, dict[int, Value]], node: int) -> Iterator[Candidate]:
    """From the support's face, and from each end of a zone that comes before the other bars are anchored."""
    support, beam = strip.member.end_support, strip.beam
    assert support is not None
    span, direction = (node - 1, -1) if node else (0, 1)
    face = beam.nodes[node] + direction * support.length / 2

    last = int(strip.layout.zone[-1 if node else 0])

    def check(calc: Calculation, duration: str, beyond: float, zone: int) -> Check:
        calc.set(l_e=support.embedment + beyond, **strip.strengths[duration])
        start = face + direction * beyond
        calc.remark("inclined.near_end" if beyond else "inclined.end", n=node + 1, x=length(start))
        # Only the bars that reach the support have its anchors.
        if strip.layout.cages[zone].bottom == strip.layout.cages[last].bottom:
            _set_anchor(calc, strip, support.anchor, zone, 1, Phrase("place.support", n=node + 1))
        anchorage.anchorage_length(calc)
        anchorage.bar_force(calc)

        def finish(case: Calculation) -> Check:
            end = start + direction * case["C_0"]
            case.given("M", strip.at(strip.moment[DESIGN[duration], 1], end, span), strip.on_envelope(end))
            place = materials.place(duration, Phrase("place.support", n=node + 1))
            return shear.check_inclined_moment(case, crossing(case, strip, q_sw[duration], start, direction), place)

        return _search(calc, finish, C_0=shear.moment_projections(calc))

    limits = direction * (beam.stations[np.flatnonzero(np.diff(strip.layout.zone))] - face)
    for beyond in (0.0, *limits[limits > 0].tolist()):
        station = min(np.searchsorted(beam.stations, face + direction * (beyond + 1e-3)), len(beam.stations) - 1)
        section = _with_bars(strip, strip.layout.zone[station], 1)
        for duration in DESIGN if section else ():
            assert section is not None
            reach = anchorage.anchorage_length(section.aside(**strip.strengths[duration])).number if beyond else np.inf
            if support.embedment + beyond < reach:
                yield section, partial(check, duration=duration, beyond=beyond, zone=int(strip.layout.zone[station]))


def _embedment(calc: Calculation, strip: Strip, node: int) -> Check:
    assert strip.member.end_support is not None
    support, place = strip.member.end_support, Phrase("place.support", n=node + 1)
    calc.set(l_e=support.embedment)
    _set_anchor(calc, strip, support.anchor, int(strip.layout.zone[-1 if node else 0]), 1, place)

    def sheared(duration: str) -> Calculation:
        case, state = calc.case(**strip.strengths[duration]), DESIGN[duration]
        force = strip.shear[state, -1][-1] if node else strip.shear[state, 1][0]
        case.given("Q", float(force), strip.on_envelope(strip.beam.nodes[node]), state.suffix)
        return case

    return anchorage.check_embedment(calc, map(sheared, DESIGN), place)


class _Cutoff(NamedTuple):
    x: float
    direction: int  # into the zone with more bars
    sign: int
    section: Calculation  # of that zone
    zones: tuple[int, ...]  # that one, and the one whose bars run on, if any do
    rest: float  # their area
    plain: bool = False  # plain concrete carries the moment beyond

    def moment(self, strip: Strip, duration: str, distance: Numeric) -> Any:
        span = int(np.searchsorted(strip.beam.nodes, self.x + self.direction)) - 1
        envelope = np.maximum(strip.checked_moment[DESIGN[duration], self.sign], 0)
        return strip.at(envelope, self.x + self.direction * distance, span)

    def set_moment(self, calc: Calculation, strip: Strip, duration: str, distance: Numeric) -> None:
        calc.given("M", self.moment(strip, duration, distance), strip.on_envelope(self.x + self.direction * distance))

    def first_crack(self, strip: Strip, duration: str) -> float:
        """How far from the bars' end plain concrete still carries the moment, so that no crack starts there."""
        if not self.plain:
            return 0.0
        limit = plain.capacity(self.section.aside(**strip.strengths[duration]))
        distances = np.arange(0, strip.beam.lengths.max(), _STEP)
        cracked = self.moment(strip, duration, distances + _STEP) > limit
        return float(distances[np.argmax(cracked)]) if cracked.any() else np.inf

    def place(self, duration: str) -> Phrase:
        return materials.place(duration, Phrase("place.cutoff", x=length(self.x)))


def bar_cutoffs(strip: Strip) -> Iterator[_Cutoff]:
    """A zone's limits are the ends of its bars, so the bars that stop there gain their force over l_an."""
    zone = strip.layout.zone
    for station in np.flatnonzero(np.diff(zone)):
        for (sign, face), (direction, strong, weak) in (
            (tension, side)
            for tension in FACES.items()
            for side in ((1, zone[station + 1], zone[station]), (-1, zone[station], zone[station + 1]))
        ):
            section, width = _with_bars(strip, strong, sign), strip.member.section.b
            rest = sum(row.steel_area(width) for row in strip.layout.cages[weak].rows(face))
            if section and section["A_s"] > rest * (1 + 1e-9):
                x = float(strip.beam.stations[station])
                yield _Cutoff(
                    x, direction, sign, section, (int(strong), int(weak)), rest, plain.applies(strip, weak, sign)
                )


def _inclined(calc: Calculation, strip: Strip, q_sw: dict[int, Value], at: _Cutoff, duration: str) -> Check:
    calc.set(A_s0=at.rest, **strip.strengths[duration])
    calc.remark("inclined.cutoff", x=length(at.x))
    reach = anchorage.anchorage_length(calc).number
    first = _first_crack(calc, strip, at, duration, reach)

    def finish(case: Calculation) -> Check:
        case.apply("bar_force_at_cutoff")
        at.set_moment(case, strip, duration, case["l_e"] + case["C_0"])
        crossed = crossing(case, strip, q_sw, at.x + at.direction * case["l_e"], at.direction)
        return shear.check_inclined_moment(case, crossed, at.place(duration))

    return _search(calc, finish, l_e=np.linspace(first, reach, 21), C_0=shear.moment_projections(calc))


def _first_crack(calc: Calculation, strip: Strip, at: _Cutoff, duration: str, reach: float) -> float:
    first = min(at.first_crack(strip, duration), reach)
    if first:
        calc.remark("plain.uncracked", distance=length(first))
    return first


def _check_unanchored(strip: Strip, cutoffs: list[_Cutoff]) -> None:
    """Normal sections within l_an of a cut-off, written out if one is worse than every zone with its bars in full."""
    candidates = [
        (at.section, partial(_normal, strip=strip, at=at, duration=duration)) for at in cutoffs for duration in DESIGN
    ]
    full = [one.utilization for one in _bending(strip)]
    if any(check(calc.aside()).utilization > max(full, default=0) * (1 + 1e-6) for calc, check in candidates):
        worst(candidates)


def _check_tips(strip: Strip) -> None:
    """Top bars end at a free end too. A job that names no anchor there may have left it out."""
    for end, direction in ((0, 1), (-1, -1)):
        zone, x = int(strip.layout.zone[end]), float(strip.beam.nodes[end])
        if strip.beam.supports[end] == "free" and (section := _with_bars(strip, zone, -1)):
            tip = _Cutoff(x, direction, -1, section, (zone,), 0.0)
            if anchor := strip.member.tip_anchor:
                strip.calc.heading("heading.tip_anchorage", x=length(x))
                _set_anchor(case := section.case(), strip, anchor, zone, -1, Phrase("place.cutoff", x=length(x)))
                worst((case, partial(_normal, strip=strip, at=tip, duration=duration)) for duration in DESIGN)
                continue
            use = max(_normal(section.aside(), strip, tip, duration).utilization for duration in DESIGN)
            if use > 1 and all(one.ok for one in _bending(strip)):
                words = {"x": length(x), "use": Ratio(use, False)}
                strip.calc.skip("detailing.anchorage", "skip.tip_anchorage", required=True, **words)


def _bending(strip: Strip) -> list[Check]:
    return [one for one in strip.calc.entries or () if isinstance(one, Check) and one.id == "bending"]


def _normal(calc: Calculation, strip: Strip, at: _Cutoff, duration: str) -> Check:
    calc.set(**strip.strengths[duration])
    calc.remark("bending.cutoff", x=length(at.x))
    reach = anchorage.anchorage_length(calc).number
    first = _first_crack(calc, strip, at, duration, reach)
    calc.set(M_ult_0=0.0)
    for name, zone in zip(("M_ult", "M_ult_0"), at.zones, strict=False):
        calc.given(name, zone_capacity(strip, zone, at.sign, duration), Phrase("origin.as_in_bending"))

    def finish(case: Calculation) -> Check:
        at.set_moment(case, strip, duration, case["l_e"])
        if "l_tail" in case or "A_an" in case:
            anchorage.bar_force(case)
            case.apply("moment_capacity_with_anchor", "e")
        else:
            case.apply("moment_capacity_at_cutoff", "e")
        return case.check("bending", "bending_strength", at.place(duration))

    inside = at.direction * (strip.beam.stations - at.x)
    return _search(calc, finish, l_e=np.r_[inside[(inside > max(first, 1)) & (inside < reach)], first or reach, reach])
