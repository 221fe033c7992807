"""The steel that strength requires, found directly. The calculation is a section seen from its tension face."""

import numpy as np

from codecheck.checks.compression import eccentric_capacity
from codecheck.engine.calculation import Calculation
from codecheck.engine.entries import Value
from codecheck.phrases import Phrase

_REQUIRED = "req"
_HALVINGS = 26
PROJECTIONS = np.linspace(0.6, 3, 49)  # in h_0: beyond these, (8.57) is at its bounds


def required_bars(section: Calculation, moment: Value) -> Calculation:
    """A case with alpha_m, xi and the required A_s; and with A_sc, if compression bars are needed."""
    case = section.case(M=moment, A_sc=None, a_c=section.value("a_c" if "a_c" in section else "a"))
    if "A_fc" in case and (case.holds("sizing_zone_in_flange") or case.holds("limiting_zone_in_flange")):
        case.set(b=case.value("b_fc"), A_fc=None)
    case.chain("moment_ratio", "limiting_moment_ratio")
    if case.holds("tension_bars_suffice"):
        case.apply("required_depth_ratio")
        case.apply("required_bars", _REQUIRED)
    else:
        case.set(xi=case["xi_R"])
        case.chain("required_compression_bars", "required_bars_with_compression", index=_REQUIRED)
    return case


def required_stirrups(calc: Calculation) -> Value:
    """q_sw for the shear Q at the end of a projection C."""
    calc.chain("stirrup_projection", "relative_shear", "limiting_relative_shear")
    return calc.apply("required_stirrups", _REQUIRED)


def required_symmetric_bars(section: Calculation) -> Calculation:
    """A case with the A_s at each face that just meets (8.10). The section holds N_c and e."""
    case = section.case()
    case.chain("relative_axial_force", "relative_force_moment")
    if case["R_s"] == case["R_sc"] and case["alpha_n"] <= case["xi_R"]:
        case.apply("symmetric_depth_ratio")
    else:
        case.given("xi", _balanced_depth_ratio(section), Phrase("origin.trials"))
    case.apply("symmetric_bar_ratio")
    case.apply("required_symmetric_bars", _REQUIRED, R_s=case.value("R_sc"))
    return case


def _balanced_depth_ratio(section: Calculation) -> float:
    """By (8.12) or (8.13), which need the bars that are sought."""
    low, high = 0.0, section["b"] * section["h_0"]
    demand = section.aside().apply("force_moment").number
    for _ in range(_HALVINGS):
        area = (low + high) / 2
        trial = section.aside(A_s=area, A_sc=area)
        low, high = (area, high) if eccentric_capacity(trial).number < demand else (low, area)
    return float(trial.apply("depth_ratio").number)
