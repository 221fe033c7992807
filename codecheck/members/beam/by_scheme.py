"""Any slab or beam by the Manual: deflection by the factor S, and crack width by ζ."""

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from codecheck.checks.cracks import Widths
from codecheck.checks.geometry import FACES
from codecheck.checks.manual import Manual
from codecheck.engine.calculation import Calculation
from codecheck.engine.entries import Value
from codecheck.fem.arrays import Array
from codecheck.fem.beam import Forces
from codecheck.loads.states import SERVICE, SUSTAINED
from codecheck.members.beam.service import Method
from codecheck.phrases import Phrase

_NEGLIGIBLE = 1e-6  # of the largest moment
_BENT = {frozenset(["pinned"]): 1, frozenset(["fixed", "free"]): -1}  # by its supports, the sign of a determinate span
_S_RANGE = 1 / 12, 1 / 8  # between a load at midspan and a constant moment lies every downward load


class Crack(NamedTuple):
    section: Calculation  # with M, M_l and M_crc
    widths: Widths


class Scheme:
    """The service load on all spans, with elastic moments."""

    def __init__(self, general: Method) -> None:
        self.general, self.strip, self.beam = general, general.strip, general.strip.beam
        loading = self.strip.loading
        self.total, self.sustained = (loading.unit.combined(factors) for factors in loading.everywhere())
        self.manual = cache(lambda zone, sign: Manual(self._section(zone, sign).aside(), None))
        self.curvature, self.uncracked = np.zeros((2, len(self.beam.points)))
        for manual, sign, inside in self._stretches(self.total.at_points):
            moments = sign * self.total.at_points[inside], (sign * self.sustained.at_points[inside]).clip(0)
            self.curvature[inside] = sign * manual.curvatures(*moments)
            self.uncracked[inside] = sign * manual.curvatures(*moments, cracks=False)

    def _section(self, zone: int, sign: int) -> Calculation:
        return self.general.section(zone, sign).by("manual", self.strip.member.verdict_by)

    def _stretches(self, moment: Array) -> Iterator[tuple[Manual, int, NDArray[np.bool_]]]:
        for zone in range(len(self.strip.layout.cages)):
            for sign in FACES:
                if (inside := (self.strip.layout.zone == zone) & (sign * moment > 1)).any():
                    yield self.manual(zone, sign), sign, inside

    @property
    def carried(self) -> bool:
        """Whether bars cross every crack."""
        moment = self.total.at_points
        return not any(
            "A_s" not in manual.calc and manual.calc.holds("cracks_form", M=float(abs(moment[inside]).max()))
            for manual, _, inside in self._stretches(moment)
        )

    @property
    def is_plain(self) -> bool:
        """A simple span or a cantilever of one section, bent downward, and most of all by this load."""
        strip, sign = self.strip, _BENT.get(frozenset(self.beam.supports))
        if len(self.beam.lengths) > 1 or [face.sign for face in strip.faces] != [sign]:
            return False
        face, small = strip.faces[0], _NEGLIGIBLE * abs(self.total.moment).max()
        if sign == 1 and abs(self.total.moment[[0, -1]]).max() > small:  # a couple at a support
            return False
        worst = all(
            np.allclose(strip.moment[state, face.sign].clip(0), face.sign * forces.moment, rtol=0, atol=small)
            for state, forces in ((SERVICE, self.total), (SUSTAINED, self.sustained))
        )
        return worst and len(strip.layout.cages) == 1 and "A_s" in face.calc and "A_ft" not in face.calc

    def _at(self, station: int, traced: bool, typed: bool = False) -> tuple[Manual, int, Value, Value]:
        sign = 1 if self.total.moment[station] >= 0 else -1
        zone = int(self.strip.layout.zone[station])
        manual = self.manual(zone, sign)
        if traced:
            manual = Manual(self._section(zone, sign), self.strip.member.manual if typed else None)
        total, lasting = (max(float(sign * one.moment[station]), 0.0) for one in (self.total, self.sustained))
        case, origin = manual.calc.case(), Phrase("origin.analysis")
        whole = case.given("M", total, origin, "ser")
        return manual, sign, whole, whole if lasting == total else case.given("M", lasting, origin, "l")

    def _curvature(self, calc: Calculation, name: str, station: int, traced: bool, positive: int) -> None:
        """`positive` is the sign of the moment whose curvature counts as positive."""
        if abs(self.total.moment[station]) <= _NEGLIGIBLE * abs(self.total.moment).max():
            calc.set(**{name: 0.0})
            return
        manual, sign, total, sustained = self._at(station, traced, typed=name == "kappa")
        found = manual.curvature(total, sustained).number
        calc.given(name, positive * sign * found, Phrase("origin.manual"))

    def deflection(self, calc: Calculation, span: int, traced: bool = False) -> float:
        """`traced` also writes out each curvature, and takes the job's coefficients for that in the span."""
        beam, moment = self.beam, self.total.moment
        inside, length = beam.element == span, float(beam.lengths[span])
        stations = np.flatnonzero(inside)
        case, ends = calc.case(l=length), stations[[0, -1]]
        small = _NEGLIGIBLE * abs(moment).max()
        restrained = not beam.is_cantilever(span) and abs(moment[ends]).max() > small
        if restrained:
            station = int(stations[np.argmin(abs(beam.stations[inside] - beam.stations[ends].mean()))])
            free = self.total.at_points - np.interp(beam.points, beam.stations[ends], moment[ends])
            peak = moment[station] - np.interp(beam.stations[station], beam.stations[ends], moment[ends])
            bent = beam.deflection(free * inside)[station]
            factor = np.clip(bent / (peak * length**2), *_S_RANGE) if abs(peak) > small else _S_RANGE[1]
        else:
            station = int(stations[np.argmax(abs(moment[inside]))])
            factor = self._factor(self.total, span)
        self._curvature(case, "kappa", station, traced, -1 if beam.is_cantilever(span) else 1)
        if restrained:
            for name, end in zip(("kappa_left", "kappa_right"), ends, strict=True):
                self._curvature(case, name, int(end), traced, -1)
        case.given("S_f", float(factor), Phrase("origin.moment_diagram"))
        if beam.is_cantilever(span) and (turn := beam.deflection(self.curvature * ~inside)[self._watched(span)]):
            case.given("f_turn", float(turn), Phrase("origin.integration"))
        found = case.apply("manual_deflection_restrained" if restrained else "manual_deflection_by_scheme").number
        least = float(abs(beam.deflection(self.uncracked)[inside]).max())
        if restrained and abs(found) < least:
            case.given("f_whole", least, Phrase("origin.integration"))
            found = case.apply("manual_least_deflection").number
        return abs(float(found))

    def _factor(self, forces: Forces, span: int) -> float:
        """S of a cantilever, or of a span whose ends turn freely."""
        beam, inside = self.beam, self.beam.element == span
        peak, bent = abs(forces.moment[inside]).max(), abs(beam.deflection(forces.at_points * inside)[inside]).max()
        return float(bent / (peak * beam.lengths[span] ** 2)) if peak > _NEGLIGIBLE * abs(forces.moment).max() else 0.0

    def lasting(self, traced: bool) -> Calculation:
        """Of a member that `is_plain`: its section with S and the largest curvature under the sustained load."""
        face = self.strip.faces[0]
        section = self._section(face.zone, face.sign)
        case = (section.case if traced else section.aside)(l=float(self.beam.lengths[0]))
        manual = Manual(case, self.strip.member.manual)
        case.set(kappa=manual.curvature(face.moments[SERVICE], face.moments[SUSTAINED], whole=False))
        case.given("S_f", self._factor(self.sustained, 0), Phrase("origin.moment_diagram"), "l")
        return case

    def _watched(self, span: int) -> int:
        """The station at a cantilever's tip, or at midspan."""
        beam = self.beam
        stations = np.flatnonzero(beam.element == span)
        if beam.is_cantilever(span):
            return int(stations[0 if beam.supports[span] == "free" else -1])
        return int(stations[np.argmin(abs(beam.stations[stations] - beam.nodes[span : span + 2].mean()))])

    def widest(self, traced: bool) -> Crack | None:
        def at(station: int, written: bool) -> Crack | None:
            manual, _, total, sustained = self._at(station, written)
            if "A_s" not in manual.calc or not manual.calc.holds("cracks_form", M=total):
                return None
            return Crack(manual.calc.case(M=total, M_l=sustained), manual.width_by_shortcut(total, sustained))

        moment = self.total.moment
        peaks = [int(np.argmax(abs(moment) * inside)) for _, _, inside in self._stretches(moment)]
        widths = {station: crack.widths.short.number for station in peaks if (crack := at(station, False))}
        return at(max(widths, key=widths.__getitem__), traced) if widths else None

    def shear_deflection(self, span: int) -> float:
        """At midspan or at the tip."""
        beam = self.beam
        strain = np.zeros(len(beam.points))
        # The two points of a cell lie on either side of its middle, where its shear is the slope between them.
        unit, total, sustained = (
            np.repeat(np.diff(moment)[::2] / np.diff(beam.points)[::2], 2)
            for moment in (beam.unit_moment(self._watched(span)), self.total.at_points, self.sustained.at_points)
        )
        for manual, sign, inside in self._stretches(self.total.at_points):
            if "h_0" in manual.calc:
                moment = sign * self.total.at_points[inside]
                # The strain has its own factor for creep, so the curvature is the short-term one.
                case = manual.calc.aside(M=moment, kappa=manual.curvatures(moment, 0 * moment))
                case.set(Q=total[inside], Q_l=sustained[inside])
                case.chain("creep_coefficient", "waffle_shear_modulus", "manual_shear_crack_factor")
                strain[inside] = case.apply("manual_shear_strain").number
        return abs(float(unit * strain @ beam.weights))
