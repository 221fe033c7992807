"""Cracks and deflection of a pretensioned span by one method: the formulas, or a run of the deformation model."""

from typing import NamedTuple

import numpy as np

from codecheck.checks import cracks
from codecheck.checks.deflection import ServiceState, check_deflection
from codecheck.checks.prestress import service
from codecheck.checks.prestress.model import Fibres
from codecheck.engine.calculation import Calculation
from codecheck.engine.entries import Value
from codecheck.fem.arrays import Array
from codecheck.fem.stepping import Path, follow
from codecheck.job.beam import Run
from codecheck.loads.states import SERVICE, SUSTAINED
from codecheck.members.beam.integration import SpanDeflection, write_integration
from codecheck.members.beam.strip import Strip
from codecheck.members.prestressed.element import Element
from codecheck.members.runs import list_if_stopped
from codecheck.phrases import Phrase, length
from codecheck.results import LoadStep, MethodResult


class Bent(NamedTuple):
    """At the beam's points."""

    total: Array
    lasting: Array  # under the sustained load alone
    cracked: Array  # the share of each point's length


class Method:
    """The formulas of 9.3. The span is determinate, so its moments are the envelope's whatever cracks."""

    def __init__(self, element: Element, strip: Strip, name: str = "sp63", humidity: str | None = None) -> None:
        self.element, self.strip, self.name = element, strip, name
        self.humidity = humidity or element.member.humidity
        self.section = element.in_service.by(name, element.judge).case(humidity=self.humidity)
        self.total, self.sustained = (
            strip.loading.largest(strip.loading.unit.at_points, state).clip(0) for state in (SERVICE, SUSTAINED)
        )
        self.moments = [strip.faces[0].moments[state] for state in (SERVICE, SUSTAINED)]
        self.response = self._respond()

    def _respond(self) -> service.Response:
        return service.tabulated(self.section, self.moments[0].number)

    def stress(self, calc: Calculation) -> cracks.BarStress:
        return service.bar_stress(calc)

    def _widths(self, calc: Calculation, total: Value, sustained: Value) -> cracks.Widths:
        return service.widths(calc, total, sustained, self.stress(calc))

    def write_cracks(self) -> None:
        calc = self.section.case()
        if self.name != "sp63":
            calc.given("M_crc", self.response.cracking, Phrase("origin.model"))
        found = (
            self._widths(calc, *self.moments)
            if calc.holds("cracks_form", M=self.moments[0])
            else cracks.no_cracks(calc)
        )
        service.check_cracks(calc, found, self.element.member, self.element.steel, None)

    def bent(self, share: float = 1.0) -> Bent:
        """(8.140) and (8.141). The prestress is in the sustained term alone where there are no cracks."""
        total, sustained, curvature = share * self.total, share * self.sustained, self.response.curvature
        rise = abs(np.gradient(total, self.strip.beam.points)) * self.strip.beam.weights
        cracked = np.clip((total - self.response.cracking) / (rise + 1e-9) + 0.5, 0, 1)
        cracked *= self.moments[0].number * share > self.response.cracking
        case, lasting = self.section.aside(M=total, M_l=sustained), curvature(sustained, "long", False)
        passing = curvature(case.apply("short_term_moment").number, "short", False) - curvature(0.0, "short", False)
        whole = case.apply("total_curvature_uncracked", kappa_1=passing, kappa_2=lasting).number
        if not cracked.any():
            return Bent(whole, lasting, cracked)
        terms = {
            name: np.maximum(curvature(moment, duration, True), curvature(moment, duration, False))
            for name, moment, duration in (
                ("kappa_1", total, "short"),
                ("kappa_2", sustained, "short"),
                ("kappa_3", sustained, "long"),
            )
        }
        split = case.aside(**terms).apply("total_curvature_cracked").number
        return Bent(whole + cracked * (split - whole), lasting + cracked * (terms["kappa_3"] - lasting), cracked)

    def _station(self, shape: Array) -> int:
        """Where the span is lowest; its middle, if it is cambered all along."""
        beam = self.strip.beam
        return int(np.argmax(shape) if shape.max() > 1e-6 else np.argmin(abs(beam.stations - beam.nodes[-1] / 2)))

    def deflection(self, curvature: Array) -> float:
        shape = self.strip.beam.deflection(curvature)
        return float(shape[self._station(shape)])

    def write_deflections(self) -> dict[str, Value]:
        calc, beam, member = self.section.case(l=self.element.span), self.strip.beam, self.strip.member
        path = follow(self.bent, 1)
        if path.stopped:
            for check_id in ("deflection", "deflection_total"):
                list_if_stopped(calc, check_id, self.name, path)
            return {}
        bent, camber = path.steps[0][1], self._write_curvature(calc)
        calc.remark("prestress.deflection_parts")
        stations = [self._station(beam.deflection(one)) for one in (bent.lasting, bent.total)]
        marks = [np.arange(len(beam.stations)) == station for station in stations]
        forces = self.strip.loading.unit  # the table reads none
        state = ServiceState(
            forces, forces, bent.cracked[None], bent.total + camber.number, bent.lasting + camber.number
        )
        by_load = write_integration(calc, beam, 0, SpanDeflection(state, marks[1] * 1.0, marks[0] * 1.0))
        net = []
        for f, station, suffix in zip(by_load, stations, ("l", "tot"), strict=True):
            calc.apply("camber_of_prestress", kappa_p=camber, x_f_p=float(beam.stations[station]))
            net.append(calc.case().apply("deflection_less_prestress", f"net,{suffix}", f=f))
        check_deflection(calc, net[0], net[1], beam.lengths[0], False, member.room_height, None)
        return {"f_sustained": net[0], "f_total": net[1], "camber": self._write_camber(calc, camber)}

    def _write_curvature(self, calc: Calculation) -> Value:
        """Returns the long-term curvature of the prestress alone."""
        calc.remark("curvature.section", x=length(round(self.strip.beam.points[np.argmax(self.total)], -1)))
        return service.write_curvature(self.section.case(), *self.moments).apply("curvature_of_prestress")

    def _write_camber(self, calc: Calculation, camber: Value) -> Value:
        """Under the permanent loads alone."""
        loading, case = self.strip.loading, calc.case(kappa_p=camber, x_f_p=calc["l"] / 2)
        moment = loading.unit.at_points[[part.permanent for part in loading.parts]].sum(axis=0).clip(0)
        sag = self.strip.beam.deflection(self.response.curvature(moment, "long", False) + camber.number).max()
        case.remark("prestress.camber")
        case.given("f", float(sag), Phrase("origin.integration"), "g")
        case.apply("camber_of_prestress")
        found, limit = case.apply("net_camber", "c"), case.apply("camber_limit")
        if not case.holds("camber_check"):
            case.warn("prestress.large_camber", camber=length(round(found.number)), limit=length(round(limit.number)))
        return found

    def follow(self, steps: int) -> tuple[MethodResult, Path[Bent]]:
        """The service load, applied in steps to the cambered member."""
        path = follow(self.bent, steps)
        shares = np.array([share for share, _ in path.steps])
        widths, cracked = np.zeros(len(shares)), shares * self.moments[0].number > self.response.cracking
        if cracked.any():
            total, sustained = (Value(one.symbol, one.number * shares[cracked]) for one in self.moments)
            widths[cracked] = self._widths(self.section.aside(), total, sustained).short.number
        history = [
            LoadStep(share, self.deflection(bent.total), share * self.moments[0].number, width)
            for (share, bent), width in zip(path.steps, widths.tolist(), strict=True)
        ]
        return MethodResult.of(self.name, self.response.cracking, history, path.reached), path


class ModelRun(Method):
    def __init__(self, element: Element, strip: Strip, run: Run) -> None:
        self.run, humidity = run, run.humidity or element.member.humidity
        materials = element.calc.aside(humidity=humidity)
        self.fibres = Fibres(materials, element.strung, run.diagram, run.tension, element.in_service["a"])
        self.laws = self.fibres.laws
        super().__init__(element, strip, run.method, humidity)

    def _respond(self) -> service.Response:
        return self.fibres.response()

    def stress(self, calc: Calculation) -> cracks.BarStress:
        return self.fibres.bar_stress(calc)

    def _write_curvature(self, calc: Calculation) -> Value:
        calc.remark("curvature.model")
        return calc.given("kappa_p", -float(self.response.curvature(0.0, "long", False)), Phrase("origin.model"))
