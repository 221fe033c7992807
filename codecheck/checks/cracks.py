"""Crack formation and width, 8.2.4-8.2.18. The calculation is a section seen from its tension face."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from codecheck.checks.materials import strain
from codecheck.engine.calculation import Calculation
from codecheck.engine.entries import Value
from codecheck.engine.evaluate import Numeric
from codecheck.job.member import Exposed
from codecheck.phrases import Phrase, Place

# Sets sigma_s and psi_s for the moment M; its second argument is their index.
BarStress = Callable[[Calculation, str], Any]

_SHARES = np.linspace(0.01, 0.99, 981)  # of h, between which the depth in tension is interpolated


@dataclass(frozen=True)
class Widths:
    long: Value
    short: Value
    stress: Value | None = None  # in the bars, under the total load


def transformed_section(calc: Calculation, suffix: str = "") -> None:
    calc.chain("transformed_area", "transformed_centroid", "transformed_inertia", index=suffix)


def cracking_moment(calc: Calculation) -> None:
    section_moduli(calc)
    calc.apply("cracking_moment", N=None)


def section_moduli(calc: Calculation) -> Value:
    """The transformed section, up to W_red and W_pl. Returns W_pl as it is before the bound for voids."""
    calc.apply("modular_ratio")
    transformed_section(calc)
    calc.apply("section_modulus")
    if "A_ft" not in calc:
        calc.apply("plastic_modulus")
    elif _inelastic_modulus(calc.aside()).number > calc["W_red"]:
        calc.set(W_pl=_inelastic_modulus(calc.case()))
    else:
        calc.apply("plastic_modulus_tension_flange")
    found = calc.value("W_pl")
    if "b_tot" in calc:
        calc.apply("plastic_modulus_with_voids", "v")
    return found


def _inelastic_modulus(calc: Calculation) -> Value:
    """W_pl by 8.2.10, for a flange in tension, which (8.122) does not cover."""

    def forces(case: Calculation) -> Any:
        case.chain("cracking_compressed_depth", "cracking_curvature", "elastic_tension_depth")
        case.chain("web_tension_depth", "elastic_web_depth")
        return case.apply("cracking_compression").number - case.apply("cracking_tension").number

    calc.remark("cracking.inelastic")
    for name in ("eps_b1_red", "eps_bt1_red", "eps_bt2"):
        strain(calc, name, "short")
    calc.apply("reduced_modulus")
    depths = calc["h"] * _SHARES
    balanced = float(np.interp(0, -forces(calc.aside(x_t=depths)), depths))
    calc.given("x_t", balanced, Phrase("origin.forces_balance"))
    forces(calc)
    calc.chain("cracking_elastic_moment", "cracking_tension_moment")
    return calc.apply("plastic_modulus_inelastic")


def cracked_moduli(calc: Calculation, duration: str, suffix: str = "") -> None:
    strain(calc, "eps_b1_red", duration)
    calc.chain("reduced_modulus", "cracked_modular_ratio", index=suffix)


def steel_ratios(calc: Calculation) -> None:
    calc.apply("tension_steel_ratio")
    if "A_sc" in calc:
        calc.apply("tension_steel_ratio", to="mu_sc", A_s=calc.value("A_sc"))


def cracked_section(calc: Calculation, suffix: str = "") -> None:
    """Sets x_m and I_red for the modular ratios alpha_s1 and alpha_s2."""
    case = calc.case()
    if "A_fc" in case:
        in_web = case.apply("flange_in_compression").number
        case.apply("compressed_width", "x")
        case.set(A_fc=case["A_fc"] * in_web if np.any(in_web) else None)
        if "A_fc" in case:
            case.apply("tension_steel_ratio", to="mu_fc", A_s=case.value("A_fc"))
    if "A_fc" in calc or "mu_s" not in calc:
        steel_ratios(case)
    calc.set(x_m=case.apply("cracked_depth", suffix), I_red=case.apply("cracked_inertia", suffix))


def general_stress(calc: Calculation) -> BarStress:
    """Prepare the cracked section of 8.2.16, and return the bar stress that it gives."""
    cracked_moduli(calc, "short")
    calc.set(alpha_s2=calc.value("alpha_s1"))
    cracked_section(calc, "crc")
    return lambda case, suffix: case.chain("bar_stress", "strain_factor", index=suffix)


def crack_widths(
    calc: Calculation, total: Calculation, sustained: Calculation, stress: BarStress, depth_rule: str = "tension_depth"
) -> Widths:
    """Of a cracked section. `total` and `sustained` are cases of `calc` that hold the two sets of forces."""
    calc.chain(depth_rule, "tension_area")
    return widths_over_area(calc, total, sustained, stress)


def widths_over_area(calc: Calculation, total: Calculation, sustained: Calculation, stress: BarStress) -> Widths:
    """The same, with A_bt set."""
    if "action" not in calc:
        calc.set(action="bending")
    calc.chain("crack_spacing", "crack_profile_factor", "crack_loading_factor")
    stress(total, "")
    if sustained is not total:
        stress(sustained, "l")
    long, short = (calc.apply("crack_duration_factor", duration=duration) for duration in ("long", "short"))
    terms = {
        f"a_crc_{number}": case.apply("crack_width", to=f"a_crc_{number}", phi_1=factor)
        for number, (case, factor) in enumerate(((sustained, long), (total, short), (sustained, short)), 1)
    }
    return Widths(terms["a_crc_1"], calc.case(**terms).apply("crack_width_short"), total.value("sigma_s"))


def in_bending(calc: Calculation, total: Value, sustained: Value) -> tuple[Calculation, Calculation]:
    """The two cases for `crack_widths`; one and the same where the whole load is sustained."""
    case = calc.case(M=total)
    return case, case if np.array_equal(total.number, sustained.number) else calc.case(M=sustained)


def widths_where_cracked(calc: Calculation, total: Numeric, sustained: Numeric, stress: BarStress) -> Any:
    """The short-term width for arrays of moments."""
    calc.set(M=total, M_l=sustained)
    widths = crack_widths(calc, *in_bending(calc, calc.value("M"), calc.value("M_l")), stress)
    return np.where(calc.holds("cracks_form"), widths.short.number, 0.0)


def no_cracks(calc: Calculation) -> Widths:
    zero = calc.given("a_crc", 0.0, Phrase("origin.no_cracks"))
    return Widths(zero, zero)


def check_cracks(calc: Calculation, widths: Widths, member: Exposed, place: Place) -> None:
    if widths.stress:
        calc.check("crack_stress", "bar_stress_limit", place, sigma_s=widths.stress)
    for duration, width in (("long", widths.long), ("short", widths.short)):
        with calc.attempt(f"crack_{duration}"):
            case = calc.case(duration=duration, a_crc=width)
            if member.crack_limits:
                case.given("a_crc_ult", getattr(member.crack_limits, duration), Phrase("origin.job"))
            else:
                case.apply("crack_limit_watertight" if member.watertight else "crack_limit")
            case.check(f"crack_{duration}", f"crack_check_{duration}", place)
