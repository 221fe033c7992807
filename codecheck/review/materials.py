"""A strength against the tables for the class that the document names, and an area against its bars."""

import re
from collections.abc import Iterator
from functools import cache

import numpy as np

from codecheck.engine.book import book, editions
from codecheck.engine.rule import Rule
from codecheck.phrases import Phrase, Series
from codecheck.review.closeness import TEN_FOR_G
from codecheck.review.context import classes_in, tendon_kind
from codecheck.review.copying import Fault, apart, shown
from codecheck.review.spelling import key
from codecheck.review.statements import Statement
from codecheck.review.working import condition_factors
from codecheck.units import Amount
from codecheck.units.figures import Figure, size_of

_TABLES = (
    *("concrete_compression", "concrete_tension", "concrete_compression_service", "concrete_tension_service"),
    *("concrete_modulus", "steel_tension", "steel_compression", "steel_service", "steel_transverse"),
)
_OF_TENDONS = {"steel_tension": "tendon_tension", "steel_service": "tendon_service"}
_SAME = 0.006  # a strength converted to kgf/cm² and rounded to three digits
_AREA = 0.015
_BARS = r"(?<![\d.,])([1-9]\d?) ?[Øø⌀∅ÆΦФфd] ?([1-9]\d?)(?![.,]?\d)"

Bars = list[tuple[int, int]]  # count and diameter


@cache
def _rules() -> dict[str, Rule]:
    found = {key(book()[name].target): book()[name] for name in _TABLES}
    return found | {"Rsp": found["Rs"]}


def _values(rule: Rule, grades: tuple[str, ...] | None = None) -> list[float]:
    return [value for row, value in rule.table.items() if grades is None or row[0] in grades]


def _superseded(rule: Rule) -> Iterator[tuple[Phrase, Rule]]:
    yield from ((Phrase(f"code.{edition}"), book(edition)[rule.id]) for edition in editions()[1:])
    if (name := f"earlier_{rule.id}") in book():
        yield Phrase("code.SP63.13330.2012"), book()[name]
    if (name := f"snip84_{re.sub('steel_compression|tendon_tension', 'steel_tension', rule.id)}") in book():
        yield Phrase("document.snip84"), book()[name]


def _at_transfer(rule: Rule, transfer: float) -> list[float]:
    """As for a class equal to R_bp, or for the class below it."""
    classes = [float(row[0][1:]) for row in rule.table]
    below = [value for grade, value in zip(classes, _values(rule), strict=True) if grade <= transfer]
    return [float(np.interp(transfer, classes, _values(rule))), *below[-1:]]


def strength(statement: Statement, name: str, figure: Figure, transfer: float) -> tuple[Rule, list[Fault]] | None:
    """The table that a value was held against, and what is amiss. None if there is no such table or class."""
    if not (rule := _rules().get(key(name))) or figure.dimension not in ((0, 0), size_of("MPa")[1]):
        return None
    of_concrete, context = rule.keys[0] == "concrete", statement.context
    beside = tuple(classes_in(statement.lead)[not of_concrete][-1:])
    grades = beside or (context.concrete if of_concrete else context.steel)
    long_term, upright = condition_factors()
    factors = (1, long_term, upright, long_term * upright) if rule.target in ("R_b", "R_bt") else (1,)

    def among(values: list[float], factors: tuple[float, ...] = factors) -> bool:
        slack = max(_SAME, min(figure.half / abs(figure.number or 1), 0.02))
        return any(apart(figure, value * factor) <= slack for value in values for factor in factors)

    tendons = book()[_OF_TENDONS[rule.id]] if rule.id in _OF_TENDONS else None
    if grades and among(_values(rule, grades)):
        return rule, []
    if of_concrete and transfer and among(_at_transfer(rule, transfer)):
        return rule, []
    if tendons and among(_values(tendons, grades or None)):
        return (tendons, []) if grades else None
    if tendons and grades and _values(tendons, grades[-1:]) and not _values(rule, grades[-1:]):
        rule = tendons
    stray = not (grades or of_concrete or among(_values(rule)))  # with no class named, and of none of today's
    for code, other in _superseded(rule):
        if among(_values(other, grades)) or (stray and among(_values(other))):
            words = Phrase("cause.edition", symbol=name, edition=code)
            return rule, [Fault("edition", words, "remark" if context.superseded else "question")]
    if not (right := _values(rule, grades[-1:])):
        return None
    words = Phrase(
        "audit.strength",
        symbol=name,
        put=shown(figure),
        grade=grades[-1],
        value=Amount(right[0], "MPa"),
        source=rule.source.citation,
    )
    # A lower value may hold a factor that is not written, and a modulus depends on the curing.
    higher = bool(figure.unit) and figure.value > max(right) * TEN_FOR_G * (1 + _SAME)
    proven = (
        len(grades) == 1
        and rule.target != "E_b"
        and (among(_values(rule), (1,)) or (higher and not context.superseded))
    )
    ratio = right[0] / figure.value if figure.unit and figure.value else float("nan")
    return rule, [Fault("class", words, "error" if proven else "question", ratio)]


def bars_before(statement: Statement) -> Bars:
    """Those named just before it. Bars at a spacing have an area that depends on the width."""
    if re.search(r"(?i)шаг|@|/|\bspac|вместо|\bили\b|\bor\b", statement.lead):
        return []
    found = list(re.finditer(_BARS, statement.lead))
    if not found or len(statement.lead) - found[-1].end() > 40:
        return []
    return [(int(match[1]), int(match[2])) for match in found]


def bar_area(statement: Statement, figure: Figure) -> list[Fault] | None:
    """None if the statement is not the area of bars."""
    bars = bars_before(statement)
    is_area = figure.dimension == (0, 2) and re.match("As|Aa|Fa|A$", statement.key)
    if not bars or not is_area or re.search("тр|req|min|cal", statement.symbol):
        return None

    def area(bars: Bars) -> float:
        counts, diameters = zip(*bars, strict=True)
        return float(book()["bars_area"].run({"n": counts, "d": diameters}).value)

    slack = figure.half * figure.size + _AREA * figure.value
    if _is_strand(statement):
        circles = area(bars) / (figure.value or 1)
        return [Fault("strand_area", Phrase("cause.strand_area"), "error")] if abs(circles - 1) <= _AREA else None
    if any(abs(area(some) - figure.value) <= slack for some in (bars, bars[-1:], [(1, bars[-1][1])])):
        return []
    named = Series(tuple(f"{count}Ø{diameter}" for count, diameter in bars), " + ")
    words = Phrase("audit.bar_area", bars=named, value=shown(figure._replace(number=round(area(bars)) / figure.size)))
    # A smaller area may be the one required, unless it is what other bars would give.
    of_others = any(abs(area([(n, d)]) - figure.value) <= slack / 5 for n, d in _neighbours(*bars[0]))
    proven = figure.value > area(bars) or of_others
    return [Fault("bars", words, "error" if proven else "question", area(bars) / (figure.value or 1))]


def _is_strand(statement: Statement) -> bool:
    named = classes_in(statement.lead)[1] or (statement.context.steel if statement.key == "Asp" else ())
    return any(tendon_kind(grade) == "strand" for grade in named) or bool(
        re.search(r"(?i)канат|strand|[КK]-?7", statement.lead)
    )


def _neighbours(count: int, diameter: int) -> Bars:
    return [(count - 1, diameter), *((count, diameter - step) for step in (2, 3, 4))]
