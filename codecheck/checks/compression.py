"""Eccentric compression, 8.1.7 and 8.1.14-8.1.16. The calculation holds N_c and the size of M in one plane."""

from contextlib import suppress

from codecheck.engine.calculation import Calculation
from codecheck.engine.entries import Check, Value
from codecheck.engine.rule import OutOfRange
from codecheck.phrases import Phrase, Place

_BUCKLING = {
    "short": ("buckling_factor_short",),
    "long": ("buckling_factor_long", "buckling_factor_long_b60", "buckling_factor_long_b80"),
}
_WITHOUT_BARS = ("moment_about_face", "plain_stiffness")


def eccentricity(calc: Calculation) -> None:
    calc.chain("accidental_eccentricity", "initial_eccentricity")


def magnify(calc: Calculation, sustained: tuple[float, float] | None, place: Place) -> bool:
    """Set eta; False if the column buckles. `sustained` is that part of N_c and M, or None if all may be."""
    if "lambda_i" not in calc or not calc.holds("is_slender"):
        calc.given("eta", 1.0, Phrase("origin.stocky" if "lambda_i" in calc else "origin.second_order_given"))
        return True
    about, stiffness = ("moment_about_bars", "column_stiffness") if "I_s" in calc else _WITHOUT_BARS
    total = calc.apply(about)
    if sustained is None:
        calc.remark("compression.all_sustained")
        calc.set(M_l1=total)
    else:
        calc.apply(about, to="M_l1", N_c=sustained[0], M=sustained[1])
    calc.chain("duration_effect", "relative_eccentricity", "concrete_stiffness_factor")
    calc.chain(stiffness, "critical_force")
    if not calc.aside().holds("stability"):
        calc.check("compression", "stability", place)
        return False
    calc.apply("magnifier")
    return True


def check_eccentric(calc: Calculation, place: Place) -> Check:
    """A rectangle seen from its tension face, with e_0 and eta set."""
    case = calc.case()
    case.chain("force_to_bars", "force_moment")
    eccentric_capacity(case)
    return case.check("compression", "compression_strength", place)


def eccentric_capacity(calc: Calculation, suffix: str = "") -> Value:
    """M_ult about the tension bars."""
    if "A_sc" in calc and calc.aside().apply("depth_large_eccentricity").number < 0:
        calc.apply("usable_compression_bars", "ef")
    calc.apply("depth_large_eccentricity")
    if not calc.holds("large_eccentricity"):
        calc.apply("depth_small_eccentricity")
    return calc.apply("moment_capacity_with_force", suffix)


def short_method(calc: Calculation, duration: str) -> str | None:
    """The rule for φ under a load of this duration, if 8.1.16 covers the case."""
    trial = calc.aside()
    if "l_0" in calc and trial.holds("nearly_axial"):
        for rule_id in _BUCKLING[duration]:
            with suppress(OutOfRange):
                trial.chain("depth_slenderness", rule_id)
                return rule_id
    return None


def check_nearly_axial(calc: Calculation, rule_id: str, place: Place) -> Check:
    case = calc.case()
    case.holds("nearly_axial")
    case.chain("depth_slenderness", rule_id, "axial_capacity")
    return case.check("compression", "axial_strength", place)
