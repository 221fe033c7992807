"""Cracks and curvature by the formulas of 9.3. The calculation is a section seen from its tension face, with P."""

from collections.abc import Callable
from functools import cache
from typing import NamedTuple

import numpy as np

from codecheck.checks import cracks
from codecheck.checks.curvature import Stiffness
from codecheck.checks.materials import index
from codecheck.checks.prestress.steel import Group, Steel
from codecheck.engine.calculation import Calculation
from codecheck.engine.entries import Value
from codecheck.engine.evaluate import Numeric
from codecheck.fem.arrays import Array, NoEquilibrium, roots
from codecheck.job.member import Exposed
from codecheck.phrases import Phrase, Place

_THINNEST = 1e-3  # compressed zone, as a share of h
_SHARES = np.linspace(0, 1, 201)


class Response(NamedTuple):
    """Curvature against sagging moment, by duration and by whether the section has cracked."""

    cracking: float
    curve: Callable[[str, bool], tuple[Array, Array]]  # made when asked for: most spans never crack

    def curvature(self, moment: Numeric, duration: str, cracked: bool) -> Array:
        moments, curvatures = self.curve(duration, cracked)
        if cracked and np.max(moment) > moments[-1]:
            raise NoEquilibrium("capacity")
        return np.asarray(np.interp(moment, moments, curvatures))


def _properties(calc: Calculation, suffix: str = "crc") -> None:
    if "A_fc" in calc:
        calc.chain("compressed_overhang_depth", "compressed_overhangs", index="x")
    calc.chain("cracked_area", "cracked_centroid", "cracked_inertia_axial", "cracked_eccentricity", index=suffix)
    calc.apply("moment_with_prestress")


def _crack(calc: Calculation, suffix: str = "crc") -> None:
    """Set the cracked section under M and P: its compressed zone ends where the stress is zero, or takes it all."""
    h = calc["h"]

    def edge(depth: Array) -> Array:
        trial = calc.aside(x_m=depth)
        _properties(trial)
        return trial.apply("prestressed_zone_edge").number * trial["I_red"] / h**4

    high = np.full(np.shape(calc["M"]) or 1, h)
    low = _THINNEST * high
    whole, none = edge(high) <= 0, edge(low) >= 0
    depth = roots(lambda x: np.where(whole, x - high, np.where(none, x - low, edge(x))), low, high, 1e-12)
    calc.given("x_m", depth if np.ndim(calc["M"]) else float(depth[0]), Phrase("origin.equilibrium"))
    _properties(calc, suffix)


def bar_stress(calc: Calculation) -> cracks.BarStress:
    """Prepare the stress just after cracking, and return that under any moment."""
    cracks.cracked_moduli(calc, "short")
    case = calc.case(M=calc.value("M_crc"))
    case.remark("prestress.at_cracking")
    _crack(case)
    calc.set(sigma_s_crc=case.apply("tendon_stress_increase", to="sigma_s_crc"))

    def stress(case: Calculation, suffix: str) -> None:
        case.remark("cracks.sustained" if suffix else "cracks.total")
        _crack(cracked := case.case())
        case.set(sigma_s=cracked.apply("tendon_stress_increase", suffix))
        case.apply("strain_factor_by_stress", suffix)

    return stress


def widths(calc: Calculation, total: Value, sustained: Value, stress: cracks.BarStress) -> cracks.Widths:
    return cracks.crack_widths(calc, *cracks.in_bending(calc, total, sustained), stress, "prestressed_tension_depth")


def check_stress(calc: Calculation, steel: Steel, face: str, check_id: str, place: Place) -> None:
    """With sigma_s set. The top cracks at transfer, before the second losses."""
    for group in steel.at(face):
        case = calc.case(**group.values)
        if group.stressed:
            case.apply("tendon_stress_reserve", sigma_sp_2=case.value("sigma_sp_1" if face == "top" else "sigma_sp_2"))
        case.check(check_id, "tendon_stress_check" if group.stressed else "bar_stress_limit", place)


def set_limit(calc: Calculation, member: Exposed, groups: list[Group]) -> None:
    """For the calculation's duration: the strictest limit of the steel that the crack crosses."""
    if member.crack_limits:
        calc.given("a_crc_ult", getattr(member.crack_limits, calc["duration"]), Phrase("origin.job"))
        return
    rules: dict[str, dict[str, Value | float]] = {}
    for group in groups:
        if group.stressed:
            rules["tendon_crack_limit"] = {**group.values, "d_s": group.smallest}
        else:
            rules["crack_limit"] = {}
    if member.watertight:
        rules["crack_limit_watertight"] = {}
    strictest = min(rules, key=lambda rule_id: calc.aside(**rules[rule_id]).apply(rule_id).number)
    calc.set(a_crc_ult=calc.case(**rules[strictest]).apply(strictest))


def check_cracks(calc: Calculation, found: cracks.Widths, member: Exposed, steel: Steel, place: Place) -> None:
    if found.stress:
        check_stress(calc.case(sigma_s=found.stress), steel, "bottom", "crack_stress", place)
    for duration, width in (("long", found.long), ("short", found.short)):
        with calc.attempt(f"crack_{duration}"):
            case = calc.case(duration=duration, a_crc=width)
            set_limit(case, member, steel.at("bottom"))
            case.check(f"crack_{duration}", f"crack_check_{duration}", place)


def check_by_formulas(
    calc: Calculation, total: Value, sustained: Value, member: Exposed, steel: Steel, place: Place
) -> None:
    cracked = calc.holds("cracks_form", M=total)
    found = widths(calc, total, sustained, bar_stress(calc)) if cracked else cracks.no_cracks(calc)
    check_cracks(calc, found, member, steel, place)


class Curvatures:
    """(9.42) under loads of one duration."""

    def __init__(self, section: Calculation, duration: str) -> None:
        self._section, self._duration = section, duration
        self.stiffness = Stiffness(section, duration, cracked=False)
        self.calc = self.stiffness.calc
        self.calc.apply("prestress_eccentricity", index(duration))

    def uncracked(self, moment: Numeric | Value, suffix: str = "") -> Value:
        return self.calc.case().apply("prestressed_curvature", suffix, M=moment, D=self.calc.value("D_el"))

    def cracked(self, moment: Numeric | Value, suffix: str = "") -> Value:
        """ψ_s is that of the crack width."""
        at_crack = self._section.aside(M=moment)
        bar_stress(at_crack)(at_crack, "")
        case = self.calc.case(M=moment, kappa_el=self.uncracked(moment, f"el,{suffix}"))
        case.given("psi_s", at_crack["psi_s"], Phrase("origin.found_above"), suffix)
        cracks.cracked_moduli(case, self._duration, index(self._duration))
        case.apply("stiffened_steel_area", suffix)
        _crack(case, suffix)
        return case.chain("cracked_stiffness", "cracked_prestressed_curvature", index=suffix)


def write_curvature(section: Calculation, total: Value, sustained: Value) -> Calculation:
    """Returns the case that holds the long-term stiffness."""
    cracked = section.holds("cracks_form", M=total)
    section.remark("two.transformed_sections")
    section.remark("curvature.long")
    long = Curvatures(section, "long")
    lasting = long.cracked(sustained, "3") if cracked else long.uncracked(sustained, "2")
    if np.isclose(total.number, sustained.number):
        section.remark("curvature.all_sustained")
        return long.calc
    section.remark("curvature.short")
    case = section.case()
    if cracked:
        short = Curvatures(section, "short")
        case.set(kappa_1=short.cracked(total, "1"), kappa_2=short.cracked(sustained, "2"), kappa_3=lasting)
        case.apply("total_curvature_cracked")
    else:
        passing = Stiffness(section, "short", cracked=False)
        moment = case.apply("short_term_moment", "sh", M=total, M_l=sustained)
        case.apply("total_curvature_uncracked", kappa_1=passing.uncracked(moment, "1"), kappa_2=lasting)
    return long.calc


def tabulated(section: Calculation, largest: float) -> Response:
    """The same formulas up to this moment, for integration along a span."""
    moments = 1.001 * max(largest, 1.0) * _SHARES

    @cache
    def curve(duration: str, cracked: bool) -> tuple[Array, Array]:
        one = Curvatures(section.aside(), duration)
        return moments, (one.cracked(moments) if cracked else one.uncracked(moments)).number

    return Response(section["M_crc"], curve)
