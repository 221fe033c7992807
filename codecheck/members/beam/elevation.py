"""The bars of a slab or a beam along its length, and the moment that they can carry there."""

from contextlib import suppress
from itertools import groupby

import numpy as np

from codecheck.checks import anchorage
from codecheck.checks.geometry import FACES
from codecheck.engine.entries import Picture
from codecheck.engine.rule import OutOfRange
from codecheck.fem.arrays import Array
from codecheck.loads.states import DESIGN
from codecheck.members.bar_words import row_words
from codecheck.members.beam import origins, plain
from codecheck.members.beam.bar_ends import bar_cutoffs, zone_capacity
from codecheck.members.beam.strip import Strip
from codecheck.members.sketches import stirrup_label
from codecheck.phrases import Phrase, Series
from codecheck.results.drawings.beam import BarRun, Forces, Peak, Reinforcement, Stretch

_DURATION = "short"


def picture(strip: Strip, capacity: dict[int, Array] | None = None) -> Picture:
    """`capacity` is M_ult at the stations by sign, where it is not that of the ordinary bars."""
    member, x, peaks = strip.member, strip.beam.stations, origins.governing(strip)
    moment, shear = (
        Forces(
            {sign: envelope[DESIGN[_DURATION], sign] for sign in FACES},
            [Peak(name, x[one.station], one.sign * one.value) for name, one in peaks.items() if one.force == force],
        )
        for force, envelope in (("M", strip.checked_moment), ("Q", strip.checked_shear))
    )
    zones = sorted((*ends, zone) for zone in range(len(strip.layout.cages)) for ends in strip.layout.stretches(zone))
    bars = {sign: _runs(strip, zones, sign) for sign in FACES}
    if capacity is None:
        capacity = {sign: _materials(strip, sign) for sign in FACES if any(face.sign == sign for face in strip.faces)}
    stretches = [_stretch(strip, *one) for one in zones]
    drawn = Reinforcement(member.nodes, member.supports, member.section.h, bars, stretches, x, moment, capacity, shear)
    return Picture(Phrase("figure.materials"), drawn)


def _runs(strip: Strip, zones: list[tuple[float, float, int]], sign: int) -> list[BarRun]:
    runs, profile = [], strip.member.section
    for rows, group in groupby(zones, lambda one: strip.layout.cages[one[2]].rows(FACES[sign])):
        if rows and (alike := list(group)):
            heights = [row.axis if sign > 0 else profile.h - row.axis for row in rows]
            words = Series(tuple(row_words(row, profile.b) for row in rows), "; ")
            runs.append(BarRun(alike[0][0], alike[-1][1], heights, words))
    return runs


def _stretch(strip: Strip, start: float, end: float, zone: int) -> Stretch:
    stirrups, where = strip.layout.cages[zone].stirrups, strip.layout.where(zone)
    words = Series(tuple(filter(None, (where, stirrups and stirrup_label(stirrups)))), ": ")
    return Stretch(start, end, zone + 1 if where else None, stirrups.spacing if stirrups else None, words)


def _materials(strip: Strip, sign: int) -> Array:
    """M_ult at the stations. Bars that end gain their force over l_an, as the check at a cut-off takes it."""
    strengths = strip.strengths[_DURATION]
    by_zone = np.array([zone_capacity(strip, zone, sign, _DURATION) for zone in range(len(strip.layout.cages))])
    found = by_zone[strip.layout.zone]
    for at in (at for at in bar_cutoffs(strip) if at.sign == sign):
        with suppress(OutOfRange):  # the check at this cut-off is then listed as not made
            calc = at.section.aside(M_ult=by_zone[at.zones[0]], M_ult_0=by_zone[at.zones[1]], **strengths)
            reach, inside = anchorage.anchorage_length(calc).number, at.direction * (strip.beam.stations - at.x)
            near = (at.direction * (strip.beam.points - at.x) > 0) & (inside < reach)
            gained = calc.apply("moment_capacity_at_cutoff", l_e=inside[near].clip(0)).number
            found[near] = np.minimum(found[near], gained)
    for face in (face for face in strip.faces if face.sign == sign and plain.applies(strip, face.zone, sign)):
        found = np.maximum(found, plain.capacity(face.calc.aside(**strengths)))
    return found
