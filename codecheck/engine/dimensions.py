"""Checks a rule without running it: its symbols are declared, its source is marked, its dimensions agree."""

from typing import Any

from codecheck.engine.evaluate import evaluate
from codecheck.engine.rule import EVIDENCE, Rule
from codecheck.engine.tree import COMPARISONS, Node
from codecheck.errors import RuleError
from codecheck.units import UNITS


def verify(rule: Rule) -> None:
    """Raise RuleError for the first fault found."""
    if rule.source.checked not in EVIDENCE:
        raise RuleError(f"'checked' must be one of {', '.join(EVIDENCE)}", rule.id)
    if undeclared := [name for name in (*rule.names, *rule.optional) if name not in rule.symbols]:
        raise RuleError.of("rule/undeclared", rule.id, choices=", ".join(undeclared))
    for tree in rule.trees():
        dimension(tree, rule)
    if not rule.target:
        if rule.compares not in rule.symbols:
            raise RuleError.of("rule/compares", rule.id)
        _common([Node("name", value=rule.compares), *rule.cases[0].formula.args], rule)
    else:
        results = filter(None, (*(case.formula for case in rule.cases), rule.lower, rule.upper))
        _common([Node("name", value=rule.target), *results], rule)


def dimension(node: Node, rule: Rule) -> Any:
    match node.op:
        case "name":
            return rule.symbols[node.value].unit.quantity(1.0).dimensionality
        case "number" | "pi" | "text":
            return UNITS[node.unit].quantity(1.0).dimensionality
        case "*":
            return dimension(node.args[0], rule) * dimension(node.args[1], rule)
        case "/":
            return dimension(node.args[0], rule) / dimension(node.args[1], rule)
        case "sqrt":
            return dimension(node.args[0], rule) ** 0.5
        case "sin":
            return _common([Node("pi"), *node.args], rule)
        case "**":
            base, exponent = (dimension(arg, rule) for arg in node.args)
            if exponent or (base and node.args[1].names()):
                raise RuleError.of("rule/exponent", rule.id)
            return base ** float(evaluate(node.args[1], {})) if base else base
    common = _common(list(node.args), rule)
    return common / common if node.op in COMPARISONS.values() else common


def _common(nodes: list[Node], rule: Rule) -> Any:
    # Zero is zero in any unit.
    measured = [node for node in nodes if not (node.op == "number" and node.value == 0)] or nodes
    first, *rest = (dimension(node, rule) for node in measured)
    for other in rest:
        if other != first:
            raise RuleError.of("rule/dimensions", rule.id, first=spelt(first), other=spelt(other))
    return first


def spelt(dimensionality: Any) -> str:
    """In newtons and millimetres, such as N*mm^-2."""
    force = dimensionality["[mass]"]
    powers = {"N": force, "mm": dimensionality["[length]"] - force}
    return "*".join(unit + f"^{power:g}" * (power != 1) for unit, power in powers.items() if power) or "1"
