"""Recognises a formula of the code by its symbols, and tells by trial values whether it is written rightly."""

import math
import random
import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from itertools import combinations
from typing import NamedTuple

from codecheck.engine.book import book
from codecheck.engine.evaluate import evaluate
from codecheck.engine.rule import Rule
from codecheck.engine.tree import Node, without
from codecheck.phrases import Phrase
from codecheck.review.causes import MISTAKEN, spelt
from codecheck.review.closeness import power_of_ten
from codecheck.review.copying import Fault
from codecheck.review.expressions import Expression
from codecheck.review.prestress.spelling import SPELLINGS
from codecheck.review.spelling import key
from codecheck.review.statements import Statement
from codecheck.review.working import condition_factors
from codecheck.units.figures import Figure

# The rules whose symbols mean one thing to every author. M = q·l²/11 is no miswritten q·l²/8.
_TELLING = """
    limiting_depth_ratio steel_strain_at_strength compressed_depth moment_capacity moment_capacity_by_bars
    moment_capacity_balanced moment_ratio required_depth_ratio required_bars limiting_moment_ratio lever_arm_ratio
    strut_capacity shear_concrete shear_concrete_simplified stirrup_intensity shear_stirrups inclined_moment_stirrups
    punching_concrete punching_links punching_moment_concrete bearing_factor bearing_capacity bond_strength
    basic_anchorage critical_force magnifier column_stiffness concrete_stiffness_factor duration_effect
    depth_large_eccentricity depth_in_tension axial_capacity cracking_moment plastic_modulus bar_stress_by_lever
    crack_spacing strain_factor strain_factor_by_stress crack_width reduced_modulus long_term_modulus
    relative_axial_force relative_column_moment relative_force_moment required_compression_bars
    plastic_modulus_of_i creep_loss relaxation_of_wire
"""
_ALSO = {"C": "c", "C0": "c", "c0": "c", "sw": "s", "Nc": "N", "Asc": "As'", "ac": "a'", "U": "u", "Ub": "u"}
_ALSO |= {"Qbmin": "Qb", "Qb1": "Qb", key("As,тр"): "As", "Asreq": "As", "zs": "z", "ds": "d"}
_ALSO |= {spelt: key(name) for name in ("d_sigma_1", "d_sigma_6", "y_sj", "mu_spj") for spelt in SPELLINGS[name]}
_ALSO |= {"Rspn": "Rsser"}
_TRIALS = 3


class Form(NamedTuple):
    rule: Rule
    tree: Node
    bound: bool  # it is a limit on the rule's result


def _plain(name: str) -> str:
    return _ALSO.get(key(name), key(name))


@cache
def _forms() -> dict[tuple[str, frozenset[str]], list[Form]]:
    """By the result's symbol and those of the formula, with and without the terms that may be absent."""
    found: dict[tuple[str, frozenset[str]], list[Form]] = {}
    for rule in (book()[name] for name in _TELLING.split()):
        optional = sorted(rule.optional)
        trees = [(case.formula, False) for case in rule.cases] + [
            (one, True) for one in (rule.lower, rule.upper) if one
        ]
        for absent in (some for count in range(len(optional) + 1) for some in combinations(optional, count)):
            for whole, bound in trees:
                tree = without(whole, absent)
                names = frozenset(map(_plain, tree.names()))
                found.setdefault((_plain(rule.target), names), []).append(Form(rule, tree, bound))
    return found


def recognised(
    statement: Statement, readings: Sequence[Expression], put: Mapping[str, Figure]
) -> tuple[Rule, list[Fault]] | None:
    """The rule that the formula stands for, and how it departs from it. `readings` are of the one formula."""
    target = _plain(statement.symbol)
    names = frozenset(name for name in map(_plain, readings[0].names) if not name.startswith("gamma"))
    if names and (forms := _forms().get((target, names))):
        for form in forms:
            if any(_agrees(form, reading, {}) for reading in readings):
                return form.rule, []
        form = min(forms, key=lambda form: form.bound)
        # A lone coefficient has other values in the code's text; a name that ends in 2 may hide a square.
        sure = len(names) > 1 or target in ("xi", "zeta", "alphar")
        sure = sure and not statement.context.superseded and not re.search(r"[^\W\d_]0?2\b", statement.text)
        words = Phrase("audit.formula", **_cited(form))
        return form.rule, [Fault("formula", words, "error" if sure else "question", _ratio(form, readings[0], put))]
    for right, wrong in _confusions():
        if wrong in names and right not in names:
            for form in _forms().get((target, names - {wrong} | {right}), ()):
                if any(_agrees(form, reading, {wrong: right}) for reading in readings):
                    weight = "question" if statement.context.superseded or "ser" in right + wrong else "error"
                    return form.rule, [Fault("formula", Phrase("audit.formula", **_cited(form)), weight)]
    return None


def _cited(form: Form) -> dict[str, object]:
    rule = form.rule
    return {
        "symbol": rule.symbols[rule.target].notation,
        "formula": spelt(rule, form.tree),
        "source": rule.source.citation,
    }


def _confusions() -> Iterator[tuple[str, str]]:
    yield from ((key(right), key(wrong)) for right, (wrong, _) in MISTAKEN.items())
    yield from (("Rbt", "Rb"), ("Rb", "Rbt"), ("Rsw", "Rs"))


def _both(form: Form, formula: Expression, values: Mapping[str, float], renamed: Mapping[str, str]) -> list[float]:
    """The code's value and the author's. A condition factor counts as 1."""
    numbers = [
        values.get(renamed.get(_plain(leaf), _plain(leaf)), 1.0) if isinstance(leaf, str) else leaf.value
        for leaf in formula.leaves
    ]
    ours = evaluate(form.tree, {name: values[_plain(name)] for name in form.tree.names()})
    return [float(ours), formula.value(numbers)]


def _agrees(form: Form, formula: Expression, renamed: Mapping[str, str]) -> bool:
    """Up to a power of ten for the units, 3.14 for π, and a condition factor written as a number."""
    draw, factors = (
        random.Random(0),
        [1.0, *(one.number for one in formula.figures if one.number in condition_factors())],
    )
    trials = [
        _both(form, formula, {_plain(name): draw.uniform(0.1, 0.4) for name in form.tree.names()}, renamed)
        for _ in range(_TRIALS)
    ]
    return any(
        all(_is_same(theirs * factor**power, ours) for ours, theirs in trials)
        for factor in factors
        for power in (1, -1)
    )


def _is_same(theirs: float, ours: float) -> bool:
    slack = 0.002 * abs(theirs)
    return math.isfinite(theirs) and (abs(theirs - ours) <= slack or bool(power_of_ten(theirs, ours, slack)))


def _ratio(form: Form, formula: Expression, put: Mapping[str, Figure]) -> float:
    values = {_plain(name): figure.value for name, figure in put.items() if not _plain(name).startswith("gamma")}
    if not all(values.get(_plain(name)) for name in form.tree.names()):
        return math.nan
    ours, theirs = _both(form, formula, values, {})
    return ours / theirs if theirs else math.nan
