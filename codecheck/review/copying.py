"""Whether the numbers put into a formula are the values of its symbols, and its own numbers."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from codecheck.phrases import Phrase, Series
from codecheck.results.audit import Typed
from codecheck.review.expressions import Expression
from codecheck.review.memory import Memory
from codecheck.review.spelling import key
from codecheck.review.working import condition_factors
from codecheck.units import Amount
from codecheck.units.figures import Figure, size_of

Data = Mapping[str, Sequence[Amount]]  # by key: every value that the job gives a symbol
Pairs = dict[int, Figure]  # by the place of a formula's leaf: the number put in for it

_SLIP = 0.01  # a copied number that is further out than this is an error, and not only a misprint
_COARSEST = 0.05  # 2.5 is not taken for a copy of 2
_ASSUMED = 0.025  # a depth assumed before the bars are chosen, or a strength converted with g = 10


class Fault(NamedTuple):
    id: str
    words: Phrase
    weight: str  # error, question or remark
    ratio: float = math.nan  # of the right result to the author's, where the fault tells it


def paired(formula: Expression, numeric: Expression, pattern: list[str | int] | None = None) -> Pairs:
    """Powers of ten that convert units are passed over."""
    pattern = pattern or next(formula.readings())
    for reading in numeric.readings():
        if len(reading) == len(pattern) and all(
            isinstance(one, int) == isinstance(other, int) and (isinstance(one, int) or one == other)
            for one, other in zip(pattern, reading, strict=True)
        ):
            places = zip(pattern, reading, strict=True)
            return {at: numeric.figures[put] for at, put in places if isinstance(at, int) and isinstance(put, int)}
    return {}


def miscopied(formula: Expression, pairs: Pairs, memory: Memory, data: Data) -> list[Fault]:
    """Numbers that are not their symbol's in any unit. Factors may be put in in another order."""
    meant = {at: _meant(formula.leaves[at], memory) for at in pairs}
    free = [put for at, put in pairs.items() if not _is_copy(put, meant[at])]
    found, mended = [], {}
    for at, put in pairs.items():
        leaf, given = formula.leaves[at], meant[at]
        if not put.number or (given and (not given.number or any(_is_copy(one, given) for one in (put, *free)))):
            continue
        if isinstance(leaf, Figure):
            words = Phrase("audit.constant", put=shown(put), value=shown(leaf))
            weight = "error" if apart(put, leaf.number) > _SLIP else "remark"
            found.append(Fault("substitution", words, weight))
            mended[at] = leaf
        elif given:
            words = Phrase("audit.copied", symbol=leaf, put=shown(put), value=shown(given), line=_line(leaf, memory))
            found.append(Fault("changed_value", words, _weight(key(leaf), put, given, memory)))
            scale = 10 ** round(math.log10(abs(put.number / given.number)))
            mended[at] = put._replace(number=given.number * scale)
        elif (values := data.get(key(leaf))) and min(apart(put, one.value) for one in values) > _ASSUMED:
            words = Phrase("audit.not_the_jobs", symbol=leaf, put=shown(put), value=values[0])
            found.append(Fault("changed_value", words, "error"))
    ratio = _ratio(formula, pairs, mended) if found and len(mended) == len(found) else math.nan
    return list({fault.words: fault._replace(ratio=ratio) for fault in found}.values())


def dropped_factors(formula: Expression, numeric: Expression, memory: Memory) -> Iterator[Fault]:
    """`v/2` written as one number. That is a slip if the number is v, which only v's value can prove."""
    for at, beside, reading in formula.without_a_factor():
        factor, name = formula.leaves[at], formula.leaves[beside]
        if isinstance(factor, Figure) and isinstance(name, str) and (pairs := paired(formula, numeric, reading)):
            given = _meant(name, memory)
            if apart(factor, 1) > _SLIP and (not given or _is_copy(pairs[beside], given)):
                words = Phrase("audit.dropped", factor=shown(factor), symbol=name, put=shown(pairs[beside]))
                unity = factor._replace(number=1.0)
                ratio = _ratio(formula, pairs | {at: unity}, {at: factor})
                yield Fault("factor", words, "error" if given and memory.is_sure(key(name)) else "question", ratio)


def _meant(leaf: Figure | str, memory: Memory) -> Figure | None:
    if isinstance(leaf, Figure):
        return leaf._replace(half=0)
    held = memory.values.get(key(leaf))
    return held.figure if held else None


def _line(name: str, memory: Memory) -> int:
    return memory.values[key(name)].line


def _weight(name: str, put: Figure, given: Figure, memory: Memory) -> str:
    in_kgf = given.gravitational and apart(put, given.value) < _ASSUMED
    if min(apart(put, given.number), apart(put, given.value)) <= (_ASSUMED if in_kgf else _SLIP):
        return "remark"
    if any(apart(put, number) < _SLIP / 10 for number in memory.said_since(name)):
        return "remark"
    factored = name.startswith("Rb") and any(
        apart(put, given.number * factor**power) < _SLIP for factor in condition_factors() for power in (1, -1)
    )
    if factored and any(factor in memory.values for factor in ("gammab", "gammab1", "gammab2", "gammab3")):
        return "remark"
    if name == "P" and any(_is_copy(put, other) for other in memory.kindred(name)):
        return "remark"  # it is a point load as well as the prestress
    one_leg = name == "Asw" and any(apart(put, given.value / legs) < _SLIP for legs in (2, 3, 4))
    explained = factored or one_leg or any(_is_copy(put, other) for other in memory.kindred(name))
    return "error" if memory.is_sure(name) and not explained else "question"


def _ratio(formula: Expression, pairs: Pairs, mended: Pairs) -> float:
    written, right = (formula.value([one[at].value for at in sorted(one)]) for one in (pairs, pairs | mended))
    return right / written if written else math.nan


def _is_copy(put: Figure, given: Figure | None) -> bool:
    if not given or not (given.number and put.number):
        return given is not None and given.number == put.number
    digits = 1.001 * max(put.half / abs(put.number), given.half / abs(given.number))
    return min(apart(put, given.number), apart(put, given.value)) <= min(digits, _COARSEST)


def apart(put: Figure, number: float) -> float:
    """The share by which they differ, in whichever unit brings them nearest."""
    if not (put.number and number):
        return math.inf
    ratios = (abs(put.number / number) * size for size in (1, size_of("kgf")[0]))
    return min(abs(ratio / 10 ** round(math.log10(ratio)) - 1) for ratio in ratios)


def by_name(formula: Expression, pairs: Pairs) -> dict[str, Figure]:
    return {leaf: put for at, put in pairs.items() if isinstance(leaf := formula.leaves[at], str)}


def odd_units(formula: Expression, pairs: Pairs, memory: Memory) -> list[Phrase]:
    values = ((name, put, _meant(name, memory)) for name, put in by_name(formula, pairs).items())
    odd = [name for name, put, given in values if given and abs(put.value - given.value) > 0.1 * abs(given.value)]
    return [Phrase("audit.odd_units", symbols=Series(tuple(odd)))] if odd else []


def shown(figure: Figure) -> Series:
    return Typed(figure.number, figure.unit).words
