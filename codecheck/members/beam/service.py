"""Cracks and deflection of a slab or a beam by one method: the general formulas, or a run of the deformation model."""

from dataclasses import replace
from functools import cache

import numpy as np

from codecheck.checks import cracks
from codecheck.checks.curvature import formula_bending, total_curvature
from codecheck.checks.deflection import ServiceState, check_deflection, service_state
from codecheck.checks.fibres import in_main_plane, profile_shape
from codecheck.checks.geometry import FACES
from codecheck.checks.materials import DURATIONS
from codecheck.checks.model import ModelSection, ServiceLaws
from codecheck.engine.calculation import Calculation
from codecheck.engine.entries import Value
from codecheck.fem.arrays import Array
from codecheck.fem.cracking import Bending, CrackingBeam
from codecheck.fem.stepping import Path, follow
from codecheck.job.beam import Run
from codecheck.loads.states import SERVICE, SUSTAINED, State
from codecheck.members.beam.integration import NOISE, SpanDeflection, write_integration
from codecheck.members.beam.strip import Strip
from codecheck.members.runs import list_if_stopped
from codecheck.phrases import Phrase
from codecheck.results import LoadStep, MethodResult
from codecheck.units import Amount


class Method:
    """The general formulas of 8.2. A subclass changes what a section's curvature and bar stress come from."""

    def __init__(self, strip: Strip, name: str = "sp63", humidity: str | None = None) -> None:
        self.strip, self.name = strip, name
        self.humidity = humidity or strip.member.humidity
        self.calc = strip.calc.by(name, strip.member.verdict_by).case(humidity=self.humidity)
        self.section = cache(self._section)
        self.model = CrackingBeam(strip.beam, strip.layout.zone, self.bending)

    def _section(self, zone: int, sign: int) -> Calculation:
        strip = self.strip
        known = next(
            (face.service or face.calc for face in strip.faces if (face.zone, face.sign) == (zone, sign)), None
        )
        if known is None:  # in tension only once the moments are redistributed
            _, known = strip.concrete.seen_from(strip.calc.aside(), FACES[sign], strip.layout.cages[zone])
        return known.by(self.name, self.strip.member.verdict_by).case(humidity=self.humidity)

    def bending(self, zone: int, sign: int) -> Bending:
        return formula_bending(self.section(zone, sign))

    def cracking(self, zone: int, sign: int) -> float:
        return self.section(zone, sign)["M_crc"]

    def stress(self, calc: Calculation, zone: int, sign: int) -> cracks.BarStress:
        return cracks.general_stress(calc)

    def carries(self, zone: int, sign: int, moment: float) -> bool:
        return "A_s" in self.section(zone, sign)

    def write_cracks(self) -> None:
        for face in self.strip.faces:
            calc = self.section(face.zone, face.sign).case(M_crc=self.cracking(face.zone, face.sign))
            total, sustained = face.moments[SERVICE], face.moments[SUSTAINED]
            if len(self.strip.faces) > 1:
                calc.heading("heading.place", 2, place=face.place)
            if not calc.holds("cracks_form", M=total):
                widths = cracks.no_cracks(calc)
            elif self.carries(face.zone, face.sign, total.number):
                stress = self.stress(calc, face.zone, face.sign)
                widths = cracks.crack_widths(calc, *cracks.in_bending(calc, total, sustained), stress)
            else:
                for check_id in ("crack_long", "crack_short"):
                    calc.skip(check_id, "skip.cracked_section_fails", required=True, place=face.place)
                continue
            cracks.check_cracks(calc, widths, self.strip.member, face.place)

    def write_deflections(self) -> None:
        calc, beam = self.calc.case(), self.strip.beam
        path = follow(self._worst_patterns, 1)
        if path.stopped:
            for check_id in ("deflection", "deflection_total"):
                list_if_stopped(calc, check_id, self.name, path)
            return
        spans = path.steps[0][1]
        peaks = [[float(abs(w[beam.element == k]).max()) for w in (s.lasting, s.total)] for k, s in enumerate(spans)]

        def check(case: Calculation, span: int, lasting: Value, total: Value) -> float:
            limits = float(beam.lengths[span]), beam.is_cantilever(span), self.strip.member.room_height
            shape = spans[span].lasting[beam.element == span]
            if -shape.min() > shape.max():  # a camber only adds to a rise
                case = case.case(f_camber=None)
            made = check_deflection(case, lasting, total, *limits, self.strip.span_place(span))
            return max(one.utilization for one in made)

        def given(case: Calculation, span: int) -> list[Value]:
            return [
                case.given("f", f, Phrase("origin.integration"), i) for f, i in zip(peaks[span], ("l", ""), strict=True)
            ]

        governing = max(range(len(spans)), key=lambda k: check(calc.aside(), k, *given(calc.aside(), k)))
        for span, deflection in enumerate(spans):
            if len(spans) > 1:
                calc.heading("heading.place", 2, place=self.strip.span_place(span))
            if deflection.rises:
                calc.remark("deflection.overhang_rises")
            if span == governing:
                self._write_curvature(calc, span, deflection.state)
            values = write_integration(calc, beam, span, deflection) if span == governing else given(calc, span)
            check(calc, span, *values)

    def _worst_patterns(self, share: float) -> list[SpanDeflection]:
        """For each span, the pattern that bends it most, on the cracks that any pattern opens."""
        loading, beam = self.strip.loading, self.strip.beam
        elastic = np.array([beam.deflection(moment) for moment in loading.unit.at_points])
        effects, signs = [], (1, -1) if len(beam.lengths) > 1 or loading.reversible else (1,)
        for span in range(len(beam.lengths)):
            stations = np.flatnonzero(beam.element == span)
            tip = stations[0 if beam.supports[span] == "free" else -1]
            effect = elastic[:, tip if beam.is_cantilever(span) else stations[len(stations) // 2]]
            effects.append([sign * effect + 1e-9 * abs(elastic).max() for sign in signs])
        over_supports = [-loading.unit.moment[:, k] for k in np.flatnonzero(np.diff(beam.element))]

        def pattern(effect: Array, state: State = SERVICE) -> tuple[tuple[float, ...], ...]:
            return tuple(tuple(share * factors) for factors in loading.combination(effect, state))

        opened = whole = np.zeros((2, len(beam.points)))
        for total, _ in {pattern(effect) for effect in (*over_supports, *(one for pair in effects for one in pair))}:
            opened = np.maximum(opened, self.model.crack(loading.unit.combined(np.array(total)), whole)[1])

        @cache
        def solve(factors: tuple[tuple[float, ...], ...]) -> SpanDeflection:
            total, sustained = (loading.unit.combined(np.array(row)) for row in factors)
            state = service_state(self.calc, self.model, total, sustained, opened)
            return SpanDeflection(state, beam.deflection(state.curvature), beam.deflection(state.lasting_curvature))

        def worst(span: int) -> SpanDeflection:
            # Of loads that exclude each other, the heaviest need not be the one with most that is sustained.
            found = [solve(pattern(effect, state)) for effect in effects[span] for state in (SERVICE, SUSTAINED)]
            inside = beam.element == span
            # Unless its own load lifts it, an overhang rises only as its support turns, which the span's limit bounds.
            turns = beam.is_cantilever(span) and not loading.lifts(span, effects[span][0])
            rises = turns and any(one.total[inside].min() < -NOISE for one in found)
            if turns:
                found = [replace(one, total=one.total.clip(0), lasting=one.lasting.clip(0)) for one in found]
            total = max(found, key=lambda one: abs(one.total[inside]).max())
            lasting = max(found, key=lambda one: abs(one.lasting[inside]).max())
            state = replace(total.state, lasting_curvature=lasting.state.lasting_curvature)
            return SpanDeflection(state, total.total, lasting.lasting, rises)

        return [worst(span) for span in range(len(effects))]

    def _write_curvature(self, calc: Calculation, span: int, state: ServiceState) -> None:
        beam = self.strip.beam
        bending = abs(state.total.moment) if beam.is_cantilever(span) else state.total.moment
        if bending[beam.element == span].max() <= 0:
            bending = -bending
        station = int(np.argmax(np.where(beam.element == span, bending, -np.inf)))
        sign = 1 if state.total.moment[station] >= 0 else -1
        section = self.section(int(self.strip.layout.zone[station]), sign).case()
        section.remark("curvature.section", x=Amount(beam.stations[station], "mm", decimals=0))
        origin = Phrase("origin.nonlinear")
        total = section.given("M", float(sign * state.total.moment[station]), origin, SERVICE.suffix)
        lasting = max(float(sign * state.sustained.moment[station]), 0.0)
        sustained = total if lasting == total.number else section.given("M", lasting, origin, SUSTAINED.suffix)
        total_curvature(section, total, sustained, "A_s" in section and section.holds("cracks_form", M=total))

    def follow(self, steps: int) -> tuple[MethodResult, Path[ServiceState]]:
        """The service load on all spans, applied in steps."""
        loading, beam = self.strip.loading, self.strip.beam
        total, sustained = loading.everywhere()

        def solve(share: float) -> ServiceState:
            forces = [loading.unit.combined(share * factors) for factors in (total, sustained)]
            return service_state(self.calc, self.model, forces[0], forces[1])

        path = follow(solve, steps)
        states = [state for _, state in path.steps]
        history = [
            LoadStep(
                share, float(abs(beam.deflection(state.curvature)).max()), float(abs(state.total.moment).max()), width
            )
            for (share, state), width in zip(path.steps, self._widths(states), strict=True)
        ]
        cracking = self.cracking(*self.peak(states[-1].total.moment if states else loading.unit.combined(total).moment))
        return MethodResult.of(self.name, cracking, history, path.reached), path

    def peak(self, moment: Array) -> tuple[int, int]:
        """The zone and sign of the largest moment."""
        station = int(np.argmax(abs(moment)))
        return int(self.strip.layout.zone[station]), 1 if moment[station] >= 0 else -1

    def _widths(self, states: list[ServiceState]) -> list[float]:
        widest = np.zeros(len(states))
        for zone, sign in ((zone, sign) for zone in range(len(self.strip.layout.cages)) for sign in FACES if states):
            inside = self.strip.layout.zone == zone
            total = np.array([(sign * state.total.moment[inside]).max() for state in states]).clip(0)
            sustained = np.array([(sign * state.sustained.moment[inside]).max() for state in states]).clip(0)
            if total.max() > 1 and total.max() > self.cracking(zone, sign) and "A_s" in self.section(zone, sign):
                calc = self.section(zone, sign).aside()
                widest = np.maximum(
                    widest, cracks.widths_where_cracked(calc, total, sustained, self.stress(calc, zone, sign))
                )
        return widest.tolist()


class ModelRun(Method):
    """Beam elements on fibre sections."""

    def __init__(self, strip: Strip, run: Run) -> None:
        super().__init__(strip, run.method, run.humidity)
        self.run = run
        self.laws = {duration: ServiceLaws.of(self.calc, run.diagram, duration) for duration in DURATIONS}
        self.fibres = cache(self._fibres)

    def _fibres(self, zone: int, sign: int) -> ModelSection:
        strip, member = self.strip, self.strip.member
        cage = strip.layout.cages[zone]
        shape = profile_shape(member.section, strip.flanges, cage, member.side_cover, member.type == "slab")
        lasting = any(action.fraction for action in strip.loading.actions)
        return ModelSection(self.section(zone, sign), in_main_plane(shape), sign, self.laws, self.run.tension, lasting)

    def bending(self, zone: int, sign: int) -> Bending:
        return self.fibres(zone, sign).bending()

    def cracking(self, zone: int, sign: int) -> float:
        return self.fibres(zone, sign).cracking

    def stress(self, calc: Calculation, zone: int, sign: int) -> cracks.BarStress:
        return self.fibres(zone, sign).stress(calc)

    def carries(self, zone: int, sign: int, moment: float) -> bool:
        return super().carries(zone, sign, moment) and self.fibres(zone, sign).carries(moment)

    def _write_curvature(self, calc: Calculation, span: int, state: ServiceState) -> None:
        calc.remark("curvature.model")
