"""A section in service by the deformation model: 8.2.14, 8.2.32, and the three models of concrete in tension."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from codecheck.checks.cracks import BarStress
from codecheck.checks.diagrams import concrete_branch, steel_branch, stiffened, strain_limits
from codecheck.engine.calculation import Calculation
from codecheck.engine.evaluate import Numeric
from codecheck.fem.arrays import Array
from codecheck.fem.cracking import Bending, Curve
from codecheck.fem.section import Law, Limits, Plane, Section, Shape
from codecheck.phrases import Phrase

_CURVATURES = np.geomspace(1e-4, 1, 160)  # as shares of the ultimate one


@dataclass(frozen=True)
class ServiceLaws:
    compression: Law
    tension: Law
    steel: Law
    limits: Limits

    @classmethod
    def of(cls, calc: Calculation, diagram: str, duration: str, lines: str = "steel_diagram_lines") -> "ServiceLaws":
        return cls(
            concrete_branch(calc, diagram, duration, calc["R_b_ser"]),
            concrete_branch(calc, diagram, duration, calc["R_bt_ser"], tension=True),
            steel_branch(calc, calc["R_s_ser"], lines),
            strain_limits(calc, duration, lines),
        )


class ModelSection:
    """One section bent one way. `calc` is that section seen from its tension face."""

    def __init__(
        self, calc: Calculation, shape: Shape, sign: int, laws: Mapping[str, ServiceLaws], tension: str, lasting: bool
    ) -> None:
        self._calc, self._shape, self._laws, self._tension = calc, shape, laws, tension
        self._angle = 0.0 if sign > 0 else np.pi
        self._states: dict[tuple[str, bool], tuple[Plane, Array]] = {}
        # SP 63 cracks on the short-term diagrams; a plateau run, on those of its `lasting` load if it has one.
        self._cracks_on = "long" if tension == "plateau" and lasting else "short"
        whole = self._section(self._cracks_on, whole=True)
        strain = laws[self._cracks_on].tension.strain[-1]
        plane = whole.stretched(strain)
        self.cracking = 0.0 if tension == "none" else float(whole.moment(plane)[0])
        self.tension_depth = float(strain / plane.curvature[0])
        _, outermost, face = whole.depths
        self._bar_level = float(face - calc["a"] if "a" in calc else outermost)

    def _section(self, duration: str, whole: bool, steel: Law | None = None) -> Section:
        laws = self._laws[duration]
        concrete = Law.joined(laws.compression, laws.tension if whole else None)
        return Section(self._shape, concrete, Law.joined(laws.steel, steel or laws.steel), self._angle)

    def _tabulated(self, duration: str, whole: bool, steel: Law | None = None) -> tuple[Plane, Array]:
        if steel is None and (duration, whole) in self._states:
            return self._states[duration, whole]
        section = self._section(duration, whole, steel)
        planes = section.bent(section.ultimate(self._laws[duration].limits).curvature * _CURVATURES)
        table = planes, section.moment(planes)
        if steel is None:
            self._states[duration, whole] = table
        return table

    def _curvature(self, duration: str, whole: bool, steel: Law | None = None) -> Curve:
        planes, moment = self._tabulated(duration, whole, steel)
        return Curve.through(moment, planes.curvature)

    def _bar_strain(self, moment: Numeric, duration: str, whole: bool = False) -> Any:
        planes, moments = self._tabulated(duration, whole)
        return Curve.through(moments, planes.strain + planes.curvature * self._bar_level)(moment)

    def bending(self) -> Bending:
        uncracked = {duration: self._curvature(duration, self._tension != "none") for duration in self._laws}
        cracked = dict(uncracked)
        for duration, laws in self._laws.items() if self._tension == "sp63" else ():
            steel = stiffened(self._calc, laws.steel, self._bar_strain(self.cracking, duration))
            cracked[duration] = self._curvature(duration, False, steel)
        capacity = {duration: max(curve.last, self.cracking) for duration, curve in cracked.items()}
        return Bending(self.cracking, uncracked, cracked, capacity)

    def bounded_stiffening(self, duration: str) -> Law:
        """The bars' law once cracked, with ψ_s held high enough that cracking never stiffens the section."""
        planes, moments = self._tabulated(duration, True)
        curvatures = planes.curvature[moments <= max(self.cracking, moments[0])][::-8]
        whole = self._section(duration, True)
        allowed = whole.moment(whole.bent(curvatures))
        for least in np.linspace(0, 1, 21)[4:]:
            steel = stiffened(self._calc, self._laws[duration].steel, self._bar_strain(self.cracking, duration), least)
            cracked = self._section(duration, False, steel)
            if (cracked.moment(cracked.bent(curvatures)) <= allowed).all():
                break
        return steel

    def stress_at_crack(self, moment: Numeric) -> Any:
        """With no concrete in tension and short-term diagrams (6.1.26)."""
        return self._laws["short"].steel(self._bar_strain(moment, "short"))

    def stress_on_plateau(self, moment: Numeric) -> Any:
        return self._laws["short"].steel(self._bar_strain(moment, self._cracks_on, whole=True))

    def carries(self, moment: float) -> bool:
        return bool(moment <= self._tabulated("short", False)[1].max())

    def stress(self, calc: Calculation) -> BarStress:
        """Set what the crack width takes from the model, and return its bar stress."""
        origin = Phrase("origin.model")
        calc.given("M_crc", self.cracking, origin)
        calc.given("y_t", self.tension_depth, origin)
        calc.given("sigma_s_crc", self.stress_at_crack(self.cracking), origin)

        def stress(case: Calculation, suffix: str) -> None:
            case.given("sigma_s", self.stress_at_crack(case["M"]), origin, suffix)
            case.apply("strain_factor_by_stress", suffix)

        return stress
