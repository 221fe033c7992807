"""A pretensioned section by the deformation model: strength (9.2.13-9.2.15), cracking (9.3.10), curvature (9.3.16)."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache

import numpy as np

from codecheck.checks.cracks import BarStress
from codecheck.checks.diagrams import concrete_branch, steel_branch, strain_limits
from codecheck.checks.fibres import in_main_plane, profile_shape
from codecheck.checks.geometry import Cage, Flanges
from codecheck.checks.materials import DURATIONS
from codecheck.checks.model import ServiceLaws
from codecheck.checks.model_strength import BUCKLED
from codecheck.checks.prestress.service import Response
from codecheck.checks.prestress.steel import Group, Steel
from codecheck.engine.calculation import Calculation
from codecheck.engine.evaluate import Numeric
from codecheck.fem.arrays import Array, Indices
from codecheck.fem.section import Law, Laws, Plane, Section, Shape
from codecheck.job.shapes import Profile
from codecheck.phrases import Phrase

_LINES = "tendon_diagram_lines"
_SHARES = np.geomspace(1e-4, 1, 160)  # of the ultimate curvature
_CAMBERS = -np.geomspace(1, 1e-3, 120)  # shares of the curvature at which the depth spans the ultimate strain


@dataclass(frozen=True)
class Strung:
    """The true shape, and the group that each of its bars belongs to."""

    shape: Shape
    groups: list[Group]
    of_bar: Indices

    @classmethod
    def of(cls, profile: Profile, flanges: Flanges, steel: Steel, cover: float | None, slab: bool) -> "Strung":
        bottom, top = (tuple(row for group in steel.at(face) for row in group.rows) for face in ("bottom", "top"))
        shape, groups = profile_shape(profile, flanges, Cage(bottom, top, None), cover, slab), list(steel)
        rows = [(k, *pair) for k, group in enumerate(groups) for pair in zip(group.rows, group.fills, strict=True)]
        counts = [sum(max(round(n), 1) for n in row.counts(profile.b)) for _, row, _ in rows]
        bars = shape.bars.copy()
        bars[:, 2] *= np.repeat([fill for *_, fill in rows], counts)
        return cls(Shape(shape.rings, bars), groups, np.repeat([k for k, *_ in rows], counts))

    def section(self, concrete: Law, law: Callable[[Group], Law]) -> Section:
        return Section(in_main_plane(self.shape), concrete, Laws([law(group) for group in self.groups], self.of_bar))


def _modulus(calc: Calculation, group: Group) -> Calculation:
    return calc.aside(E_s=calc.value("E_sp")) if group.stressed else calc.aside()


def _prestrain(calc: Calculation, group: Group, stress: Numeric) -> float:
    return _modulus(calc, group).apply("prestrain", sigma_j=stress).number


def failing(calc: Calculation, strung: Strung, diagram: str, restrained: bool) -> tuple[Section, Plane]:
    """With the design strengths set. The limit on the steel's strain is for the tendons' whole strain."""

    def prestrain(group: Group) -> float:
        case = calc.aside(**group.values)
        case.apply("helping_prestress_factor" if group.face == "bottom" else "harming_prestress_factor")
        return _prestrain(calc, group, case.apply("factored_prestress").number)

    def law(group: Group) -> Law:
        if not group.stressed:
            held = calc["R_sc"] if restrained else BUCKLED
            return Law.joined(steel_branch(calc, held), steel_branch(calc, calc["R_s"]))
        branch = steel_branch(_modulus(calc, group), group.values["R_sp"].number, _LINES)
        return Law.joined(steel_branch(calc, BUCKLED, _LINES), branch).prestrained(prestrain(group))

    section = strung.section(Law.joined(concrete_branch(calc, diagram, "short", calc["R_b"]), None), law)
    limits = strain_limits(calc, "short", _LINES)
    return section, section.ultimate(limits._replace(steel=limits.steel - prestrain(strung.groups[0])))


class Fibres:
    """One run in service. `calc` holds the materials, and `a` is that of all the bottom steel."""

    def __init__(self, calc: Calculation, strung: Strung, diagram: str, tension: str, a: float) -> None:
        self._calc, self._strung, self._tension = calc, strung, tension
        tendons = calc.aside(E_s=calc.value("E_sp"), R_s_ser=calc.value("R_sp_n"))
        self.laws: Mapping[str, ServiceLaws] = {one: ServiceLaws.of(tendons, diagram, one, _LINES) for one in DURATIONS}
        self._table = cache(self._tabulated)
        whole, strain = self._section("short", True), self.laws["short"].tension.strain[-1]
        plane = whole.stretched(strain)
        self.cracking = 0.0 if tension == "none" else float(whole.moment(plane)[0])
        self._level = float(whole.depths[2] - a)

    def _law(self, group: Group, at_cracking: float) -> Law:
        calc = self._calc
        if group.stressed:
            branch = steel_branch(_modulus(calc, group), group.values["R_sp_n"].number, _LINES)
        else:
            branch = steel_branch(calc, calc["R_s_ser"])
        stress = group.values["sigma_j"].number if "sigma_j" in group.values else 0.0
        law = Law.joined(branch, branch).prestrained(_prestrain(calc, group, stress))
        if at_cracking <= 0:
            return law
        strains = branch.strain[-1] * np.geomspace(1e-5, 1, 600)
        case = calc.aside(eps_s=strains, eps_s_crc=at_cracking)
        floor = case.apply("strain_factor", M=0.0, M_crc=0.0).number
        case.set(psi_s=np.maximum(case.apply("mean_strain_factor").number, floor))
        shortened = np.r_[law.strain[law.strain < 0], 0.0]
        read_at = np.r_[shortened, case.apply("stiffened_prestressed_strain").number]
        return Law(np.r_[shortened, strains], law(read_at))

    def _section(self, duration: str, whole: bool, at_cracking: float = 0.0) -> Section:
        laws = self.laws[duration]
        concrete = Law.joined(laws.compression, laws.tension if whole else None)
        return self._strung.section(concrete, lambda group: self._law(group, at_cracking))

    def _tabulated(self, duration: str, whole: bool, at_cracking: float = 0.0) -> tuple[Array, Plane]:
        section, limits = self._section(duration, whole, at_cracking), self.laws[duration].limits
        top, _, bottom = section.depths
        camber = _CAMBERS * limits.concrete / (bottom - top)
        planes = section.bent(np.r_[camber, 0.0, section.ultimate(limits).curvature * _SHARES])
        return np.maximum.accumulate(section.moment(planes)), planes

    def _strain(self, moment: Numeric, duration: str = "short") -> Numeric:
        """That the load causes in the bottom steel at a crack."""
        moments, planes = self._table(duration, False)
        return np.maximum(np.interp(moment, moments, planes.strain + planes.curvature * self._level), 0.0)

    def response(self) -> Response:
        @cache
        def curve(duration: str, cracked: bool) -> tuple[Array, Array]:
            if cracked and self._tension == "sp63":
                moments, planes = self._table(duration, False, float(self._strain(self.cracking, duration)))
            else:
                moments, planes = self._table(duration, self._tension != "none")
            return moments, planes.curvature

        return Response(self.cracking, curve)

    def bar_stress(self, calc: Calculation) -> BarStress:
        """As `service.bar_stress`. Past the tendons' elastic limit this is more than they carry, which is safe."""
        origin = Phrase("origin.model")
        calc.given("M_crc", self.cracking, origin)
        calc.given("sigma_s_crc", calc["E_s"] * float(self._strain(self.cracking)), origin)

        def stress(case: Calculation, suffix: str) -> None:
            case.given("sigma_s", (case["E_s"] * self._strain(case["M"]))[()], origin, suffix)
            case.apply("strain_factor_by_stress", suffix)

        return stress
