"""The usual slips, tried on a step and the unwritten ones before it, and kept if they give the author's number."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from codecheck.engine.book import book, editions
from codecheck.engine.rule import Case, Rule
from codecheck.engine.tree import Node
from codecheck.phrases import Phrase, Series, catalogue
from codecheck.results.audit import Reason
from codecheck.review.closeness import power_of_ten, swapped_digits
from codecheck.review.prestress.slips import prestress_slips, sure_cause
from codecheck.review.sheet import Cell, Formula, Sheet, World
from codecheck.units import Amount
from codecheck.units.figures import Figure, dimension_of, size_of

Slip = tuple[Reason, Any]  # with what stands in the cell's place

_MOST = 3
_GRAVITY = size_of("kgf")[0]
MISTAKEN = {"h_0": ("h", "depth")} | {
    name: (other, "strength")
    for design in ("R_b", "R_bt", "R_s")
    for name, other in ((design, f"{design}_ser"), (f"{design}_ser", design))
}
MISTAKEN |= {"R_sp": ("R_sp_n", "strength"), "R_sp_n": ("R_sp", "strength")}
_ONE = Node("number", value=1.0)


def causes(sheet: Sheet, world: World, cell: Cell, claimed: Figure, slack: float) -> list[Reason]:
    """`world` holds the author's earlier numbers. The slips nearest to the step come first."""
    right, found = world[cell], dict[str, Reason]()
    if sure := sure_cause(cell):
        return [sure]
    if power := power_of_ten(claimed.value, right, slack):
        return [Reason("power_of_ten", Phrase("cause.power_of_ten", power=power))]
    for source in world.reach(cell) if sheet.word("tendon") else ():
        for reason, change in prestress_slips(sheet, world, source):
            if abs(world.but({source: change})[cell] - claimed.value) <= slack:
                found.setdefault(reason.id, reason)
    for source in () if found else world.reach(cell):
        for reason, change in _slips(sheet, world, source, source is cell):
            if reason.id not in found and abs(world.but({source: change})[cell] - claimed.value) <= slack:
                found[reason.id] = reason
    if swapped_digits(claimed.value, claimed.half * claimed.size, right):
        found["digits"] = Reason("digits", Phrase("cause.digits"))
    return list(found.values())[:_MOST]


def _reason(kind: str, cell: Cell, **values: Any) -> Reason:
    return Reason(kind, Phrase(f"cause.{kind}", symbol=cell.symbol.notation, **values))


def _slips(sheet: Sheet, world: World, cell: Cell, last: bool) -> Iterator[Slip]:
    if cell.symbol.choice:
        yield from _other_words(sheet, cell)
        return
    if (formula := world.formula(cell)) and not world.is_fixed(cell):
        yield from _in_formula(world, cell, formula)
    yield from _other_quantities(sheet, world, cell)
    force, length = dimension_of(cell.symbol.unit)
    if force:
        for factor in (1 / _GRAVITY, _GRAVITY, *(100 / _GRAVITY,) * (length == -2)):
            yield _reason("tonnes", cell), world[cell] * factor
    for power in (-1, 1, -2, 2, -3, 3, -6, 6) if (force or length) and not last else ():
        yield (
            Reason("power_of_ten", Phrase("cause.input_power", symbol=cell.symbol.notation, power=power)),
            world[cell] * 10.0**power,
        )


def _other_words(sheet: Sheet, cell: Cell) -> Iterator[Slip]:
    name = cell.symbol.name
    if name == "humidity":
        others, kind = sheet.book.choices("eps_b1_red_long"), "humidity"
    elif name in ("concrete", "steel", "tendon"):
        classes = sheet.book.choices("concrete_compression" if name == "concrete" else f"{name}_tension")
        at = classes.index(cell.number) if cell.number in classes else len(classes) + 1
        others, kind = classes[max(at - 1, 0) : at + 2], "class"
    elif name == "duration":
        others, kind = ["short", "long"], "duration"
    else:
        return
    for other in (other for other in others if other != cell.number):
        words = [Phrase(f"choice.{word}") if f"choice.{word}" in catalogue() else word for word in (other, cell.number)]
        yield Reason(kind, Phrase(f"cause.{kind}", taken=words[0], right=words[1])), other


def _other_quantities(sheet: Sheet, world: World, cell: Cell) -> Iterator[Slip]:
    name, kind = MISTAKEN.get(cell.symbol.name, ("", ""))
    own = set(cell.symbol.index.split(",")) - {""}
    for other in sheet.cells:
        apart = own ^ (set(other.symbol.index.split(",")) - {""})
        if other.symbol.name == name and name:
            yield (
                Reason(kind, Phrase("cause.mistaken", symbol=cell.symbol.notation, other=other.symbol.notation)),
                world[other],
            )
        elif other.symbol.name == cell.symbol.name and apart in ({"l"}, {"ser"}):
            yield _reason("duration_value" if apart == {"l"} else "load", cell), world[other]


def _in_formula(world: World, cell: Cell, formula: Formula) -> Iterator[Slip]:
    rule, inputs = formula
    for side, bound in (("lower", rule.lower), ("upper", rule.upper)):
        if bound:
            loose = replace(rule, lower=None) if side == "lower" else replace(rule, upper=None)
            words = Phrase(f"cause.{side}", symbol=cell.symbol.notation, bound=spelt(rule, bound))
            yield Reason("bound", words), Formula(loose, inputs)
    for edition in editions() if rule.keys else ():
        if book(edition)[rule.id].table != rule.table:
            yield _reason("edition", cell, edition=Phrase(f"code.{edition}")), Formula(book(edition)[rule.id], inputs)
    if (step := world.step(cell)) and step.case:
        for factor, tree in _less_a_factor(rule, step.case.formula):
            changed = replace(rule, cases=(Case(None, tree),))
            yield _reason("factor", cell, factor=spelt(rule, factor)), Formula(changed, inputs)


def _less_a_factor(rule: Rule, node: Node) -> Iterator[tuple[Node, Node]]:
    """Each coefficient of a product, with the tree that lacks it."""
    for index, arg in enumerate(node.args):
        options = list(_less_a_factor(rule, arg))
        coefficient = (arg.op == "number" and not arg.unit) or (
            arg.op == "name" and not rule.symbols[arg.value].unit.id
        )
        if coefficient and (node.op == "*" or (node.op == "/" and index)):
            options.append((arg, _ONE))
        for factor, changed in options:
            yield factor, replace(node, args=(*node.args[:index], changed, *node.args[index + 1 :]))


def spelt(rule: Rule, node: Node) -> Any:
    """A short formula inside a sentence."""
    if not node.args:
        return (
            rule.symbols[node.value].notation
            if node.op == "name"
            else "π"
            if node.op == "pi"
            else Amount(node.value, node.unit)
        )
    args = tuple(spelt(rule, arg) for arg in node.args)
    if node.op.isalpha():
        return Series((node.op, "(", Series(args, "; "), ")"), "")
    enclosed = (
        Series(("(", words, ")"), "")
        if arg.op in ("+", "-") or (n and node.op != "+" and arg.op in ("*", "/"))
        else words
        for n, (arg, words) in enumerate(zip(node.args, args, strict=True))
    )
    return Series(tuple(enclosed), {"*": "·", "**": "^", "/": "/", "+": " + ", "-": " − "}[node.op])
