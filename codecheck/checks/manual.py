"""One section by the Manual to SP 52-101-2003: coefficients, crack width, curvature, a simple span's deflection."""

from functools import cache
from typing import Any

import numpy as np

from codecheck.checks.cracks import Widths, crack_widths, cracked_section, in_bending
from codecheck.checks.curvature import Stiffness
from codecheck.checks.materials import DURATIONS, index
from codecheck.engine.calculation import Calculation
from codecheck.engine.entries import Value
from codecheck.engine.evaluate import Numeric
from codecheck.job.beam import ManualCoefficients
from codecheck.phrases import Phrase


class Manual:
    """`section` is seen from its tension face. Moments may be arrays."""

    def __init__(self, section: Calculation, coefficients: ManualCoefficients | None) -> None:
        self.calc, self.tabulated = section, coefficients is not None
        if "A_ft" not in section:  # the factor 1.3 does not hold for a flange in tension
            section.apply("manual_cracking_moment")
        self._stiffness = {duration: Stiffness(section.aside(), duration, "A_s" in section) for duration in DURATIONS}
        self._section = cache(self._cracked_section)
        self._phi_1: dict[str, Value] = {}
        self._phi_2: dict[str, Value] = {}
        if coefficients:
            self._phi_1["long"] = section.given("phi_1_M", coefficients.phi_1, Phrase("origin.job"))
            self._phi_2["long"] = section.given("phi_2_M", coefficients.phi_2, Phrase("origin.job"))

    def _cracked_section(self, duration: str, at_cracking: bool = False) -> Calculation:
        """With ψs = 1, or with the ψs of the cracking moment."""
        case = self._stiffness[duration].calc.case(M=self.calc["M_crc"], psi_s=1.0)
        if at_cracking:
            case.apply("strain_factor")
        case.chain("reduced_steel_modulus", "tension_modular_ratio")
        cracked_section(case, index(duration))
        case.apply("cracked_stiffness")
        return case

    def phi_1(self, duration: str) -> Value:
        if duration not in self._phi_1:
            case, section = self.calc.case(), self._section(duration)
            for name in ("alpha_s1", "I_red"):
                case.given(name, section[name], Phrase("origin.cracked_section"), index(duration))
            self._phi_1[duration] = case.apply("manual_phi_1", index(duration))
        return self._phi_1[duration]

    def phi_2(self, duration: str) -> Value:
        if duration not in self._phi_2:
            case = self.calc.case(I_red=self._section(duration).value("I_red"))
            case.given("I_crc", self._section(duration, True)["I_red"], Phrase("origin.cracked_section"))
            self._phi_2[duration] = case.apply("manual_phi_2", "sh" * (duration == "short"))
        return self._phi_2[duration]

    def zeta(self) -> Value:
        case = self.calc.case(phi_1_M=self.phi_1("short"))
        case.given("x_m", self._section("short")["x_m"], Phrase("origin.cracked_section"))
        return case.apply("manual_zeta")

    def width_by_shortcut(self, total: Value, sustained: Value) -> Widths:
        """Both widths, from the one under the total load."""
        case = self.calc.case(M=total, M_l=sustained, zeta=self.zeta(), action="bending", duration="short")
        case.chain("manual_bar_stress", "strain_factor", "tension_depth" if "A_ft" in case else "manual_tension_depth")
        case.chain("tension_area", "crack_spacing", "crack_duration_factor", "crack_profile_factor")
        case.apply("crack_loading_factor")
        case.apply("crack_width", to="a_crc_2")
        long = case.chain("manual_long_share", "manual_width_long")
        return Widths(long, case.apply("manual_width_short"), case.value("sigma_s"))

    def widths(self, calc: Calculation, total: Value, sustained: Value) -> Widths:
        calc.apply("lever_arm")

        def stress(case: Calculation, suffix: str) -> None:
            case.chain("bar_stress_by_lever", "strain_factor", index=suffix)

        return crack_widths(calc, *in_bending(calc, total, sustained), stress, "manual_tension_depth")

    def cracked(self, calc: Calculation, total: Value | None, sustained: Value, name: str = "kappa") -> Value:
        """The curvature under the sustained moment, and under the rest of `total` if that is given."""
        if total is None:
            return self._line(calc, "long", sustained, name)
        case = calc.case(kappa_3=self._line(calc, "long", sustained, "kappa_3"))
        if np.all(sustained.number >= self.calc["M_crc"]):
            return case.apply("manual_total_curvature", to=name, M=total, M_l=sustained, phi_1_M=self.phi_1("short"))
        # Below M_crc the sustained term leaves the straight line, and φ2 no longer cancels.
        terms = {key: self._line(calc, "short", one, key) for key, one in (("kappa_1", total), ("kappa_2", sustained))}
        return case.case(**terms).apply("total_curvature_cracked", to=name)

    def _line(self, calc: Calculation, duration: str, moment: Value, name: str) -> Value:
        case = calc.case(M=moment)
        line = case.apply("manual_curvature", to=name, phi_1_M=self.phi_1(duration), phi_2_M=self.phi_2(duration))
        if not (self.tabulated and duration == "long"):
            stiffness = self._section(duration, True)["D"]
            least = case.aside(D=stiffness).apply("manual_least_curvature", kappa=line).number
            if not np.allclose(least, line.number, atol=0):
                case.given("D", stiffness, Phrase("origin.general_formulas"), "crc")
                case.apply("manual_least_curvature", to=name, kappa=line)
        return case.value(name)

    def uncracked(self, calc: Calculation, total: Value | None, sustained: Value, name: str = "kappa") -> Value:
        def term(duration: str, moment: Value, target: str) -> Value:
            general = self._stiffness[duration].calc
            # With its own tables the Manual keeps the I_red that gave M_crc.
            case = calc.case(
                E_b1=general.value("E_b1"), I_red=(self.calc if self.tabulated else general).value("I_red")
            )
            return case.apply("manual_elastic_curvature", to=target, M=moment)

        if total is None:
            return term("long", sustained, name)
        passing = calc.case().apply("short_term_moment", "sh", M=total, M_l=sustained)
        terms = {"kappa_1": term("short", passing, "kappa_1"), "kappa_2": term("long", sustained, "kappa_2")}
        return calc.case(**terms).apply("total_curvature_uncracked", to=name)

    def deflection(self, calc: Calculation, total: Value, sustained: Value, whole: bool, suffix: str = "") -> Value:
        """Of a simple span l, under the `whole` uniform load or its sustained part. The total decides what cracks."""
        case = calc.case(M=total)
        mixed = whole and not np.array_equal(total.number, sustained.number)
        if not np.all(case.aside().holds("cracks_form")):
            case.set(kappa=self.uncracked(case, total if mixed else None, sustained))
            return case.apply("uncracked_deflection", suffix)
        case.apply("manual_moment_ratio")
        at_front = case.value("M_crc")
        lasting = at_front
        if not np.array_equal(total.number, sustained.number):
            lasting = case.apply("manual_sustained_at_cracking", "crc", M_l=sustained)
        case.set(
            kappa_max=self.cracked(case, total if mixed else None, sustained, "kappa_max"),
            kappa_crc=self.cracked(case, at_front if mixed else None, lasting, "kappa_crc"),
            kappa_el=self.uncracked(case, at_front if mixed else None, lasting, "kappa_el"),
        )
        case.apply("manual_curvature_ratio")
        return case.apply("manual_deflection", suffix)

    def curvature(self, total: Value, sustained: Value, whole: bool = True) -> Value:
        """At one section, under the `whole` load or its sustained part."""
        cracked = "A_s" in self.calc and self.calc.holds("cracks_form", M=total)
        mixed = whole and total.number != sustained.number
        return (self.cracked if cracked else self.uncracked)(self.calc, total if mixed else None, sustained)

    def curvatures(self, total: Numeric, sustained: Numeric, *, cracks: bool = True) -> Any:
        """At each of an array of sections, to integrate them instead."""
        case = self.calc.aside(M=total, M_l=sustained)
        moments = case.value("M"), case.value("M_l")
        uncracked = self.uncracked(case, *moments).number
        if not (cracks and "A_s" in case and np.any(cracked := case.holds("cracks_form"))):
            return uncracked
        return np.where(cracked, self.cracked(case, *moments).number, uncracked)
