"""The usual slips in the steps of section 9, each as what then stands in a cell's place."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from codecheck.engine.evaluate import evaluate
from codecheck.engine.rule import Case
from codecheck.engine.tree import Node
from codecheck.phrases import Phrase
from codecheck.results.audit import Reason
from codecheck.review.prestress.cells import circle, of_tendons
from codecheck.review.sheet import Cell, Formula, Sheet, World
from codecheck.review.textbook import behind
from codecheck.units import Amount


def reason(kind: str, **values: Any) -> Reason:
    return Reason(kind, Phrase(f"cause.{kind}", **values))


def sure_cause(cell: Cell) -> Reason | None:
    """Of any other value in this cell."""
    is_nil = cell.formula and cell.formula.rule.id in ("no_form_loss", "no_anchor_loss")
    return reason("electrothermal") if is_nil else None


def prestress_slips(sheet: Sheet, world: World, cell: Cell) -> Iterator[tuple[Reason, Any]]:
    book, known = sheet.book, behind(cell)
    if cell.symbol.name == "A_sp" and sheet.word("tendon_kind") == "strand":
        for one in map(behind, sheet.by_rule("transfer_length")):
            yield reason("strand_area"), cell.number * circle(sheet, one["d_s"]).number / one["A_s1"].number
    if not (formula := world.formula(cell)) or world.is_fixed(cell):
        return
    rule, inputs = formula
    match rule.id:
        case "relaxation_of_bars":
            other = "mechanical" if known["tensioning"].number == "electrothermal" else "electrothermal"
            yield (
                reason(f"{other}_formula"),
                Formula(rule, known | {"tensioning": Cell(book.symbols["tensioning"], other)}),
            )
            strength = next(sheet.by_rule("tendon_service"))
            yield (
                reason("wire_formula"),
                Formula(book["relaxation_of_wire"], {"sigma_sp": known["sigma_sp"], "R_sp_n": strength}),
            )
        case "relaxation_of_wire" | "relaxation_of_stabilised_strand":
            for method in ("mechanical", "electrothermal"):
                numbers = {"sigma_sp": world[known["sigma_sp"]], "tensioning": method}
                yield reason("bar_formula"), book["relaxation_of_bars"].run(numbers).value
        case "no_form_loss":
            yield reason("electrothermal"), book["usual_form_loss"].run({}).value
        case "usual_form_loss" | "form_loss" | "anchor_loss":
            yield reason("mechanical_losses"), 0.0
        case "least_losses":
            yield reason("least_losses"), world[known["d_sigma_all"]]
        case "shrinkage_loss_heat_cured" | "creep_loss_heat_cured":
            yield reason("no_heat_factor"), world[known[cell.symbol.name]]
            yield reason("heat_factor_twice"), world[cell] * known["k_heat"].number
        case "shrinkage_loss" | "creep_loss" if not any(sheet.by_rule("heat_curing_factor")):
            yield reason("not_heat_cured"), world[cell] * book["heat_curing_factor"].run({}).value
        case "shrinkage_strain":
            for strain in (evaluate(case.formula, {}) for case in rule.cases):
                yield reason("shrinkage_strain", taken=Amount(float(strain)), right=cell.amount), strain
        case "tendon_modulus" if sheet.word("tendon_kind") == "strand":
            yield reason("strand_modulus", right=cell.amount), rule.table["bar",]
        case "stress_at_transfer":
            for tree in _with_a_sign_turned(rule.cases[0].formula):
                yield reason("transfer_sign"), Formula(replace(rule, cases=(Case(None, tree),)), inputs)
        case "helping_prestress_factor" | "harming_prestress_factor":
            yield reason("no_deviation", right=cell.amount), 1.0
        case "prestressing_force":
            yield reason("bars_compression"), Formula(*of_tendons(cell))
        case "plastic_modulus_with_voids":
            yield reason("solid_modulus"), Formula(book["plastic_modulus"], {"W_red": known["W_red"]})


def _with_a_sign_turned(node: Node) -> Iterator[Node]:
    """A sum with every other choice of signs between its terms."""
    if node.op in ("+", "-"):
        first, last = node.args
        for op in ("+", "-"):
            for one in (first, *_with_a_sign_turned(first)):
                if op != node.op or one is not first:
                    yield replace(node, op=op, args=(one, last))
