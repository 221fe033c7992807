"""Strength by the deformation model, 8.1.20-8.1.30, with short-term diagrams (6.1.23)."""

from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from codecheck.checks.diagrams import concrete_branch, steel_branch, strain_limits
from codecheck.checks.materials import strain
from codecheck.engine.calculation import Calculation
from codecheck.engine.entries import Check, Picture
from codecheck.engine.evaluate import Numeric
from codecheck.engine.rows import Rows
from codecheck.fem import failures, strength
from codecheck.fem.arrays import Array, NoEquilibrium
from codecheck.fem.section import Law, Limits, Section, Shape
from codecheck.phrases import Notation, Phrase, Place
from codecheck.results.drawings import Axis, Chart, Charts, Line, SectionState

_MODEL = Phrase("origin.model")
BUCKLED = 1e-3  # MPa: what is left to compression bars that nothing restrains


@dataclass(frozen=True)
class Loaded:
    """A section with its design laws, under N, M and the side moment."""

    section: Section
    limits: Limits
    forces: Array  # or three `Rows`, which can be checked and no more
    factor: Numeric  # on the forces, at failure
    state: strength.State | None

    @classmethod
    def of(cls, calc: Calculation, shape: Shape, diagram: str, forces: Array, restrained: bool = True) -> "Loaded":
        concrete = Law.joined(concrete_branch(calc, diagram, "short", calc["R_b"]), None)
        steel = Law.joined(steel_branch(calc, calc["R_sc"] if restrained else BUCKLED), steel_branch(calc, calc["R_s"]))
        section, limits = Section(shape, concrete, steel), strain_limits(calc, "short")
        if forces.ndim == 1:
            return cls(section, limits, forces, *strength.failure(section, limits, forces))
        factor = failures.factors(section, limits, forces.T).view(Rows)
        if np.isnan(factor):
            raise NoEquilibrium("convergence")
        return cls(section, limits, forces.view(Rows), factor, None)

    def with_capacity(self, calc: Calculation) -> Calculation:
        """A case with the forces, and N_ult if there is an axial force or else M_ult."""
        axial, moment, side = self.forces if self.state is None else self.forces.tolist()
        case = calc.case(N=axial, M=abs(moment), M_b=abs(side))
        case.given("k_u", self.factor, _MODEL)
        if axial:
            case.apply("model_axial_capacity")
            return case
        if side:
            case.apply("resultant_moment", "tot")
        case.apply("model_moment_capacity")
        return case

    def check(self, calc: Calculation, place: Place) -> Check:
        case = self.with_capacity(calc)
        if axial := case["N"]:
            return case.check("tension" if axial > 0 else "compression", "model_axial_strength", place)
        return case.check("bending", "model_moment_strength", place)

    def moment_capacity(self) -> float | None:
        """In the direction of the moment, with N held."""
        direction = np.arctan2(self.forces[2], self.forces[1])
        try:
            contour = self._contour(direction)
        except NoEquilibrium:  # N alone is more than the section carries
            return None
        cos, sin = np.cos(direction), np.sin(direction)
        along, across = contour @ (cos, sin), (contour @ (-sin, cos)).round(3)
        found = []
        for k in np.flatnonzero(across[:-1] * across[1:] <= 0):
            found.append(float(np.average(along[k : k + 2], weights=abs(across[[k + 1, k]]) + 1e-30)))
        return max(found) if found and max(found) >= 0 else None

    def _contour(self, first: float = 0.0) -> Array:
        """Both moments at failure all round, under the given N."""
        turned = replace(self.section, angle=first + np.linspace(0, 2 * np.pi, 145))
        return turned.forces(turned.ultimate(self.limits, self.forces[0]))[:, 1:]

    def write_strains(self, calc: Calculation) -> None:
        """Under the given forces if the section carries them, and otherwise at failure."""
        assert self.state is not None
        state, caption = self.state, "figure.state_at_failure"
        if self.factor > 1:
            with suppress(NoEquilibrium):  # the verdict rests on the failure surface, not on this
                state, caption = strength.strains(self.section, self.forces), "figure.state"
        section = replace(self.section, angle=state.angle)
        top, bar, bottom = (float(state.plane.strain[0] + state.plane.curvature[0] * z) for z in section.depths)
        if caption == "figure.state":
            case = calc.case(eps_b_min=-bottom, eps_s_ult=self.limits.steel)
            case.given("eps_0", float(state.plane.strain[0]), _MODEL)
            case.given("kappa", float(state.plane.curvature[0]), _MODEL)
            if top < 0:
                case.given("eps_b_max", -top, _MODEL)
                case.set(**{name: strain(case.aside(), name, "short") for name in ("eps_b0", "eps_b2")})
                case.apply("ultimate_concrete_strain")
                case.holds("concrete_strain_limit")
            if bar > 0:
                case.given("eps_s_max", bar, _MODEL)
                case.holds("steel_strain_limit")
        calc.add(Picture(Phrase(caption), state_picture(section, state)))

    def write_interaction(self, calc: Calculation) -> None:
        axial, moment, side = self.forces
        direction = np.arctan2(side, moment) if side else 0.0
        axis = np.array([np.cos(direction), np.sin(direction)])
        angle = self.state.angle if side and self.state else 0.0
        branches = [replace(self.section, angle=angle + turn) for turn in (0, np.pi)]
        stages = np.interp(
            np.arange(0, len(strength.STAGES) - 0.9, 0.5), np.arange(len(strength.STAGES)), strength.STAGES
        )
        first, second = (branch.forces(branch.failing(stages, self.limits)) for branch in branches)
        curve = np.vstack([first, second[::-1]])
        lines = [
            Line(curve[:, 1:] @ axis, -curve[:, 0], Phrase("legend.capacity")),
            Line([self.forces[1:] @ axis], [-axial], Phrase("legend.forces"), marked=True),
        ]
        charts = [Chart(Axis(Notation("M"), "kN*m"), Axis(Notation("N_c"), "kN"), lines)]
        with suppress(NoEquilibrium):
            if side:
                lines = [Line(*self._contour().T), Line([moment], [side], marked=True)]
                charts.append(Chart(Axis(Notation("M"), "kN*m"), Axis(Notation("M_b"), "kN*m"), lines))
        caption = Phrase("figure.interaction_biaxial" if len(charts) > 1 else "figure.interaction")
        calc.add(Picture(caption, Charts(charts) if len(charts) > 1 else charts[0]))


def state_picture(section: Section, state: strength.State) -> SectionState:
    """Turned so that the neutral axis is level, unless it already is."""
    level = abs(np.sin(state.angle)) < 1e-3
    angle, sense = (0.0, np.sign(np.cos(state.angle))) if level else (state.angle, 1.0)
    turn = np.array([(np.cos(angle), np.sin(angle)), (-np.sin(angle), np.cos(angle))])
    rings, bars = [ring @ turn for ring in section.shape.rings], section.shape.bars.copy()
    bars[:, :2] = bars[:, :2] @ turn
    heights = np.linspace(rings[0][:, 1].min(), rings[0][:, 1].max(), 200)
    strains, bar_strains = (state.plane.strain[0] - sense * state.plane.curvature[0] * y for y in (heights, bars[:, 1]))
    return SectionState(rings, bars, heights, strains, section.concrete(strains), section.steel(bar_strains))
