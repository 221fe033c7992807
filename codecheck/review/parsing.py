"""Reads a typed formula, with its unwritten products and its functions that have no brackets."""

import re
from collections.abc import Container, Iterator
from typing import NamedTuple

from codecheck.engine.tree import Node
from codecheck.errors import Invalid
from codecheck.review.expressions import ANGULAR, Expression
from codecheck.review.notation import FUNCTION, NAME, NUMBER, STAGE, UNIT
from codecheck.review.spelling import key
from codecheck.units.figures import Figure, read_figure

_TOKEN = re.compile(
    rf" *(?:(?P<function>{FUNCTION})|(?P<pi>π|pi\b)|(?P<name>{NAME})"
    rf"|(?P<number>{NUMBER}(?: (?!1/){UNIT}|(?=[а-яА-Я%]){UNIT})?)|(?P<sign>[-+*/^()\[\]{{}};,:]))"
)
_EXPONENT = re.compile(r" *(?P<number>\d+(?:[.,]\d+)?)")
_SPELT = {"[": "(", "{": "(", "]": ")", "}": ")", ";": ",", "√": "sqrt", ":": "/"}
_SPELT |= {"tg": "tan", "ctg": "cot", "arctg": "atan", "arctan": "atan", "arcsin": "asin", "arccos": "acos"}
_MOST_TOKENS = 200
_DEEPEST = 20
_LONGEST_PRODUCT = 10  # letters, as in Rbtbh02
# A run of letters is cut at these even where the document has not given their values.
_USUAL = frozenset(("Rb", "Rbt", "Rs", "Rsc", "Rsw", "As", "Asw", "h0", "Es", "Eb"))


class Style(NamedTuple):
    unbracketed: bool = False  # the whole product after a stroke is its denominator, as it was on paper
    radians: bool = False
    bare: bool = False  # units beside the numbers are only labels


class _Unreadable(Exception):
    pass


def read_expression(text: str, known: Container[str], style: Style | None = None) -> Expression | None:
    """`known` holds the keys of the symbols met so far, by which "3mk" is read as a product."""
    try:
        return _Parser(list(_tokens(text, known)), style or Style()).whole()
    except (Invalid, _Unreadable):
        return None


class _Parser:
    def __init__(self, tokens: list[tuple[str, str]], style: Style) -> None:
        if len(tokens) > _MOST_TOKENS:
            raise _Unreadable
        self._left, self._style, self._last = [("end", ""), *reversed(tokens)], style, ""
        self._leaves: list[Figure | str] = []
        self._depth = 0

    def whole(self) -> Expression:
        tree = self._sum()
        if len(self._left) > 1:
            raise _Unreadable
        return Expression(tree, self._leaves)

    def _take(self, *signs: str) -> str:
        if self._left[-1][0] != "sign" or self._left[-1][1] not in signs:
            return ""
        self._last = "sign"
        return self._left.pop()[1]

    def _sum(self) -> Node:
        tree = self._product()
        while sign := self._take("+", "-"):
            tree = Node(sign, (tree, self._product()))
        return tree

    def _product(self, denominator: bool = False) -> Node:
        tree = self._power()
        while True:
            kind, token = self._left[-1]
            if not denominator and self._take("/"):
                tree = Node("/", (tree, self._product(True) if self._style.unbracketed else self._power()))
            elif kind == self._last == "number":  # a sign is lost between them, and we cannot tell which
                raise _Unreadable
            elif self._take("*") or token == "(" or kind not in ("sign", "end"):
                tree = Node("*", (tree, self._power()))
            else:
                return tree

    def _power(self) -> Node:
        self._depth += 1
        if self._depth > _DEEPEST:
            raise _Unreadable
        if sign := self._take("-", "+"):
            tree = Node("neg", (self._power(),)) if sign == "-" else self._power()
        else:
            tree = self._atom()
            tree = Node("**", (tree, self._power())) if self._take("^") else tree
        self._depth -= 1
        return tree

    def _atom(self) -> Node:
        if self._take("("):
            return self._arguments(1)[0]
        kind, token = self._left[-1]
        if kind in ("sign", "end"):
            raise _Unreadable
        self._last = self._left.pop()[0]
        if kind == "function":
            return self._call(token)
        if kind == "pi":
            return Node("pi")
        leaf = token if kind == "name" else read_figure(token)
        if isinstance(leaf, Figure) and self._style.bare:
            leaf = leaf._replace(unit="", size=1.0, dimension=(0, 0))
        self._leaves.append(leaf)
        return Node("name", value=f"v{len(self._leaves) - 1}")

    def _call(self, name: str) -> Node:
        exponent = self._atom() if self._take("^") else None
        self._last = "function"
        args = self._arguments(9 if name in ("min", "max") else 1) if self._take("(") else (self._power(),)
        in_radians = self._style.radians or any(node.op == "pi" for node in args[0].walk())
        call = Node(name, args, unit="°" if name in ANGULAR and not in_radians else "")
        return Node("**", (call, exponent)) if exponent else call

    def _arguments(self, most: int) -> tuple[Node, ...]:
        args = [self._sum()]
        while self._take(","):
            args.append(self._sum())
        if len(args) > most or not self._take(")"):
            raise _Unreadable
        return tuple(args)


def _tokens(text: str, known: Container[str]) -> Iterator[tuple[str, str]]:
    position, token = 0, ""
    while position < len(text):
        match = (token == "^" and _EXPONENT.match(text, position)) or _TOKEN.match(text, position)
        if not match or not match.lastgroup:
            raise _Unreadable
        kind, token, position = match.lastgroup, match[match.lastgroup], match.end()
        if kind == "name":
            for name in re.findall(r".+?\}'?|.+", token):
                yield from _factors(name, known) or _around_usual(name)
        else:
            yield kind, _SPELT.get(token, token)


def _factors(name: str, known: Container[str]) -> list[tuple[str, str]] | None:
    if key(name) in known or key(name) in _USUAL:
        return [("name", name)]
    for cut in range(len(name) - 1, 0, -1) if len(name) <= _LONGEST_PRODUCT and _is_plain(name) else ():
        if name[cut] not in "()" and name[cut - 1] != "(" and (key(name[:cut]) in known or key(name[:cut]) in _USUAL):
            if name[cut:] == "2" and name[:cut] in ("l", "l0", "h0", "ho"):  # a square that has lost its place
                return [("name", name[:cut]), ("sign", "^"), ("number", "2")]
            if rest := _factors(name[cut:], known):
                return [("name", name[:cut]), *rest]
    return None


def _is_plain(name: str) -> bool:
    return re.sub(STAGE, "", name).isalnum()


def _around_usual(name: str) -> list[tuple[str, str]]:
    """γbRb is a product, whatever γb is."""
    match = re.fullmatch(r"([^\W_]+?)([RAE][a-z]+)", name)
    return [("name", part) for part in (match.groups() if match and match[2] in _USUAL else [name])]
