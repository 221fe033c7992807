"""The author's formulas and inequalities as rules, with their dimensions checked."""

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import cast

from codecheck.engine import dimensions
from codecheck.engine.rule import Case, Rule, Source
from codecheck.engine.symbols import Symbol
from codecheck.engine.tree import Node, parse
from codecheck.errors import Message, RuleError, quoted, suggestion
from codecheck.own.values import new_symbol, unit_for
from codecheck.phrases import Phrase, Wording, Words
from codecheck.units import UNITS

SIGNS = ("<", "<=", ">", ">=")
_NOT_ARITHMETIC = (*SIGNS, "==", "in", "and", "or", "text")
_SPELLINGS = str.maketrans({"^": "**", "≤": "<=", "≥": ">=", "·": "*"})
_CONSTANT = re.compile(r"(?<![\w.])(\d+(?:\.\d+)?) *(mm|MPa|kPa)\b")


def formula(text: str, title: Words | None, unit: str | None, symbols: Mapping[str, Symbol]) -> Rule:
    """A result that is no symbol yet becomes one, with the dimension of the right side unless `unit` is named."""
    name, _, right = (part.strip() for part in text.partition("="))
    if not right or not name.isidentifier():
        raise RuleError.of("own/not_formula", text=quoted(text))
    tree = _parsed(right)
    rule = _rule(text, tree, (tree,), symbols)
    if name in symbols:
        symbol = symbols[name]
    else:
        unit = unit_for(name, dimensions.dimension(tree, rule)) if unit is None else unit
        symbol = new_symbol(name, unit, title or Phrase("own.quantity"))
    if symbol.choice:
        raise RuleError.of("office/bad_result", name=quoted(name))
    return _verified(replace(rule, target=name, symbols={**symbols, name: symbol}), title or symbol.meaning)


def inequality(text: str, title: Words | None, symbols: Mapping[str, Symbol]) -> Rule:
    tree = _parsed(text)
    if tree.op not in SIGNS:
        raise RuleError.of("office/not_inequality", text)
    rule = _rule(text, tree, tree.args, symbols)
    like = [side.value for side in tree.args if side.op == "name"]
    if not like:  # any symbol serves to give the sides their unit
        unit = unit_for(text, max((dimensions.dimension(side, rule) for side in tree.args), key=bool))
        like = [name for name, one in symbols.items() if one.unit.id == unit and not one.choice]
    if not like:
        raise RuleError.of("office/not_inequality", text)
    return _verified(replace(rule, compares=like[0]), title or Phrase("own.condition"))


def _parsed(text: str) -> Node:
    return parse(_CONSTANT.sub(r"(\1*\2)", text.translate(_SPELLINGS)))


def _rule(text: str, tree: Node, sides: tuple[Node, ...], symbols: Mapping[str, Symbol]) -> Rule:
    for name in tree.names():
        if name in UNITS and name not in symbols:
            raise RuleError.of("own/constant", text, unit=name)
        if name not in symbols or symbols[name].choice:
            cure = suggestion(name, symbols.keys() - {name}, Message("own/give", name=name))
            raise RuleError.of("office/unknown_symbol", text, name=quoted(name), cure=cure)
    if any(node.op in _NOT_ARITHMETIC for side in sides for node in side.walk()):
        raise RuleError.of("office/not_arithmetic", text)
    return Rule(text, Wording("", ""), Source("derived"), symbols, cases=(Case(None, tree),))


def _verified(rule: Rule, title: Words) -> Rule:
    dimensions.verify(rule)
    return replace(rule, title=cast(Wording, Phrase("own.marked", title=title)))
