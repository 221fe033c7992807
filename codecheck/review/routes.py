"""Routes that the standard allows in place of ours."""

import math
from contextlib import suppress
from typing import NamedTuple

from codecheck.checks.cracks import cracked_section
from codecheck.engine.calculation import Calculation
from codecheck.engine.entries import Step
from codecheck.errors import RuleError
from codecheck.phrases import Phrase
from codecheck.results.audit import Reason
from codecheck.review.prestress.cells import equal_prestress_forms, prestress_offers, square_voids
from codecheck.review.sheet import Cell, Formula, Sheet
from codecheck.review.textbook import behind, derived

_PROPERTIES = ("transformed_area", "transformed_centroid", "transformed_inertia", "section_modulus")


class Route(NamedTuple):
    reason: Reason
    formula: Formula
    signs: tuple[Cell, ...] = ()  # an author who has written one of these is on this route, right or wrong


def routes(sheet: Sheet) -> dict[Cell, list[Route]]:
    """Adds to the sheet the quantities that only a route needs."""
    offers, of_prestress = _Offers(sheet), [*square_voids(sheet), *prestress_offers(sheet)]
    offers.other_inputs()
    for cell in sheet.steps:
        if cell.formula and (offer := _BY_RULE.get(cell.formula.rule.id)):
            with suppress(RuleError):  # the trace lacks what the route takes
                offer(offers, cell, dict(cell.formula.inputs))
    for cell, name, formula, signs in of_prestress:
        words = Phrase(f"route.{name}", source=formula.rule.source.citation)
        offers.found.setdefault(cell, []).append(Route(Reason(name, words), formula, signs))
    return offers.found


class _Offers:
    def __init__(self, sheet: Sheet) -> None:
        self.sheet, self.book = sheet, sheet.book
        self.found: dict[Cell, list[Route]] = {}

    def _offer(
        self, cell: Cell, name: str, rule_id: str, known: dict[str, Cell], *signs: Cell, cited: str = ""
    ) -> None:
        words = Phrase(f"route.{name}", source=self.book[cited or rule_id].source.citation)
        formula = derived(self.book[rule_id], known).formula
        assert formula is not None
        self.found.setdefault(cell, []).append(Route(Reason(name, words), formula, signs))

    def _add(self, rule_id: str, known: dict[str, Cell], index: str = "") -> Cell:
        return self.sheet.add(derived(self.book[rule_id], known, index))

    def _before(self, cell: Cell, *names: str) -> dict[str, Cell]:
        return {name: one for name in names if (one := self.sheet.nearest(name, cell))}

    def other_inputs(self) -> None:
        """The same formulas with γ_b1 under the total load, or with no bars in the section's properties."""

        def offer(cell: Cell, name: str, others: dict[Cell, Cell]) -> None:
            assert cell.formula is not None
            rule, inputs = cell.formula
            if cell not in self.found and not others.keys().isdisjoint(inputs.values()):
                words = Phrase(f"route.{name}", source=self.book["bars_left_out"].source.citation)
                formula = Formula(rule, {k: others.get(v, v) for k, v in inputs.items()})
                self.found[cell] = [Route(Reason(name, words), formula)]

        factored = {
            behind(cell)[cell.symbol.name]: cell
            for rule_id in ("factored_compression", "factored_tension")
            for cell in self.sheet.by_rule(rule_id)
        }
        bare: dict[Cell, Cell] = {}  # for an author who has written α for later
        stressed = self.sheet.word("tendon")
        for cell in self.sheet.cells:
            if cell.formula is None:
                continue
            rule, inputs = cell.formula
            if cell not in factored.values():
                offer(cell, "long_term_strength", factored)
            if stressed:  # 9.1.9 counts all the steel
                continue
            if rule.id in _PROPERTIES:
                offer(cell, "no_bars", bare)
                bare[cell] = derived(rule, {name: bare.get(one, one) for name, one in inputs.items()})
            elif rule.id in ("modular_ratio", "uncracked_modular_ratio"):
                self._offer(cell, "no_bars", "bars_left_out", {})
                bare[cell] = derived(self.book["bars_left_out"], {})

    def strain_factor(self, cell: Cell, _: dict[str, Cell]) -> None:
        self._offer(cell, "psi_one", "strain_factor_unity", {})

    def bar_stress(self, cell: Cell, known: dict[str, Cell]) -> None:
        arm = self._add("lever_arm", known)
        self._offer(arm, "triangle", "triangular_lever_arm", known)
        known |= self._before(cell, "A_s")
        self._offer(cell, "lever_arm", "bar_stress_by_lever", known | {"z_s": arm}, arm)
        self.bar_stress_by_chart(cell, known)

    def bar_stress_by_chart(self, cell: Cell, known: dict[str, Cell]) -> None:
        """ζ is that of the general formulas' cracked section, even where the audit follows the Manual."""
        known = self._before(cell, "h_0") | known
        for step in self.sheet.entries:
            if isinstance(step, Step) and step.rule.id == "bar_stress" and step.inputs["M"].number == known["M"].number:
                case = Calculation(self.book, None).case(**step.inputs, A_s=known["A_s"].number)
                ratio = case.chain("manual_phi_1", "manual_zeta")
                zeta = self.sheet.add(Cell(ratio.symbol, ratio.number))
                self._offer(cell, "zeta", "manual_bar_stress", known | {"zeta": zeta})
                return

    def bar_stress_axial(self, cell: Cell, known: dict[str, Cell]) -> None:
        known = self._before(cell, "A_s") | behind(cell, "M_c")
        cracked = behind(known["I_red"])
        arm = self._add("lever_arm_axial", known)
        self._offer(arm, "triangle", "triangular_lever_arm", known | cracked)
        known |= {"z_s": arm, "e": self._add("service_force_to_bars", known)}
        self._offer(cell, "lever_arm", "bar_stress_axial_by_lever", known, arm)
        if "A_fc" in cracked:
            return
        with self.sheet.further(cracked | {"alpha_s2": cracked["alpha_s1"]}) as calc:
            cracked_section(calc)
        whole = {
            "I_red": next(self.sheet.by_rule("transformed_inertia")),
            "A_red": next(self.sheet.by_rule("transformed_area")),
        }
        if bent := self.sheet.find(calc.value("x_m")):
            self._offer(cracked["x_m"], "depth", "cracked_depth_axial_simplified", known | whole | {"x_m": bent})

    def column_depth(self, cell: Cell, known: dict[str, Cell]) -> None:
        if "A_sc" in known and math.isclose(known["A_s"].number, known["A_sc"].number):
            self._offer(cell, "equal_bars", "symmetric_depth", known)

    def stiffness(self, cell: Cell, known: dict[str, Cell]) -> None:
        known = behind(known["I_red"], "alpha_s2")
        arm = self._add("stiffness_lever_arm_simplified", known)
        self._offer(arm, "triangle", "stiffness_lever_arm", known)
        self._offer(cell, "stiffness", "cracked_stiffness_by_lever", known | {"z_s": arm})

    def deflection(self, cell: Cell, known: dict[str, Cell]) -> None:
        if any(self.sheet.by_rule("simple_span_moment")):
            peak = {"kappa": known["kappa_max"]} if "kappa_max" in known else self._before(cell, "kappa")
            self._offer(cell, "peak_curvature", "uncracked_deflection", self._before(cell, "l") | peak)

    def shear(self, cell: Cell, known: dict[str, Cell]) -> None:
        """Near a support both terms take the distance of a section that the author chooses."""
        web = behind(known["Q_b"], "Q_b")
        terms = {"Q_b": self._add("shear_concrete_simplified", web, "1")}
        if "phi_n" in web:
            terms["Q_b"] = self._add("shear_concrete_axial", web | terms, "1")
        self._offer(web.get("Q_b", known["Q_b"]), "normal_section", "shear_concrete_simplified", web)
        if "Q_sw" in known:
            web |= behind(known["Q_sw"])
            terms["Q_sw"] = self._add("shear_stirrups_far_from_support", web, "1")
            self._offer(known["Q_sw"], "normal_section", "shear_stirrups_far_from_support", web)
        for term in terms.values():
            term.open = True
        self._offer(cell, "normal_section", "shear_capacity", terms, *terms.values(), cited="shear_strength_simplified")

    def torsion(self, cell: Cell, known: dict[str, Cell]) -> None:
        face, terms = behind(known["T_sw"], "C_sw") | behind(known["T_s"]), {}
        for name, rule_id in (("T_sw", "torsion_by_stirrups_simplified"), ("T_s", "torsion_by_bar_force_simplified")):
            terms[name] = self._add(rule_id, face, "1")
            self._offer(known[name], "normal_section", rule_id, face)
        cited = "torsion_strength_simplified"
        self._offer(cell, "normal_section", "torsion_capacity", terms, *terms.values(), cited=cited)


_BY_RULE = {
    "strain_factor": _Offers.strain_factor,
    "strain_factor_by_stress": _Offers.strain_factor,
    "bar_stress": _Offers.bar_stress,
    "bar_stress_by_lever": _Offers.bar_stress_by_chart,
    "bar_stress_axial": _Offers.bar_stress_axial,
    "depth_large_eccentricity": _Offers.column_depth,
    "cracked_stiffness": _Offers.stiffness,
    "deflection_sum": _Offers.deflection,
    "manual_deflection": _Offers.deflection,
    "shear_capacity": _Offers.shear,
    "torsion_capacity": _Offers.torsion,
}


def equal_forms(sheet: Sheet) -> dict[Cell, Formula]:
    """Such as M_ult by the bars' force, which equals ours but carries a wrong x forward in another way."""
    found = dict(equal_prestress_forms(sheet))
    for cell in sheet.steps:
        known = behind(cell, "x")
        plain = cell.formula and cell.formula.rule.id == "moment_capacity" and not known.keys() & {"A_sc", "A_fc"}
        other = derived(sheet.book["moment_capacity_by_bars"], known) if plain else None
        if other and other.formula and math.isclose(other.number, cell.number):  # not where x is capped
            found[cell] = other.formula
    return found
