"""Judges a document's statements in order, by what the document and the code show without a job."""

import math
from collections import ChainMap
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from codecheck.engine.rule import Rule
from codecheck.phrases import Phrase
from codecheck.results.audit import Finding, Reason, Typed
from codecheck.review.arithmetic import Worked, read_part, readings_of, work
from codecheck.review.comparisons import check_comparison
from codecheck.review.copying import Data, Fault, by_name, shown
from codecheck.review.expressions import Expression
from codecheck.review.formulas import recognised
from codecheck.review.materials import bar_area, bars_before, strength
from codecheck.review.memory import Memory
from codecheck.review.parsing import read_expression
from codecheck.review.prestress.lines import Losses
from codecheck.review.spelling import key
from codecheck.review.statements import Statement
from codecheck.units.figures import Figure, read_figure

_MOST_SOURCES = 10  # errors that a line is said to inherit


class Lines:
    def __init__(self, data: Data | None = None) -> None:
        self._data, self._memory = data or {}, Memory()
        self._losses = Losses(self._memory)
        self._known = ChainMap[str, Any](self._memory.values, dict(self._data))
        self._open: Expression | None = None  # the last statement's working, if it was left with no result

    def check(self, statement: Statement) -> Finding:
        self._memory.enter(statement)
        before, self._open = self._open, None
        if statement.sides:
            self._open = read_expression(statement.sides[0].working, ())
            return check_comparison(statement, self._memory)
        finding = Finding(statement.line, statement.text, statement.symbol, "unchecked")
        if (result := statement.result) is None:
            return self._without_result(finding, statement)
        finding = replace(finding, claimed=Typed(result.number, result.unit))
        if not statement.parts:
            faults = self._losses.faults(statement, result, None, None)
            finding = self._given(finding, statement, result)
            if faults and finding.status != "inherited":
                finding = _concluded(replace(finding, calculation=True), Worked("ok", faults=faults), result)
        elif (finding := self._worked(finding, statement, result, before)).status == "unchecked":
            stated = statement.synonyms or not (statement.worked or statement.symbol)
            finding = replace(finding, calculation=not stated)
        if statement.foreign:
            self._memory.values.pop(statement.key, None)
        elif statement.symbol:
            wrong = (statement.line,) if finding.status == "error" else tuple(finding.inherited_from)
            for name in (statement.key, *(key(one) for one in statement.synonyms if finding.status == "unchecked")):
                self._memory.keep(name, result, statement.line, wrong)
        return finding

    def _strength(self, statement: Statement, name: str, figure: Figure) -> tuple[Rule, list[Fault]] | None:
        at_transfer = self._memory.values.get("Rbp")
        return strength(statement, name, figure, at_transfer.figure.value if at_transfer else 0.0)

    def _without_result(self, finding: Finding, statement: Statement) -> Finding:
        """A formula whose numbers may follow, or something unreadable. Either way the symbol's old value is gone."""
        readings = readings_of(statement.parts[-1], self._known) if statement.parts else []
        if not readings or readings[0].numeric:
            self._memory.values.pop(statement.key, None)
            counted = statement.worked or not statement.parts or statement.unreadable == Phrase("unread.comma")
            return replace(finding, remarks=[statement.unreadable or Phrase("unread.result")], calculation=counted)
        if statement.symbol:
            self._memory.keep_formula(statement.key, readings[0])
        if known := recognised(statement, readings, {}):
            return _concluded(replace(finding, rule=known[0]), Worked("ok", faults=known[1]), None)
        return replace(finding, remarks=[Phrase("unread.no_numbers")], calculation=statement.worked)

    def _given(self, finding: Finding, statement: Statement, result: Figure) -> Finding:
        if (faults := bar_area(statement, result)) is not None:
            return _concluded(finding, Worked("ok", faults=faults), result)
        finding = replace(finding, calculation=False)
        held = self._memory.values.get(statement.key)
        slack = held and max(held.figure.half * held.figure.size, result.half * result.size) * 1.001
        if held and slack and abs(held.figure.value - result.value) <= slack:
            if held.wrong:
                return replace(finding, status="inherited", inherited_from=held.wrong)
            if not self._strength(statement, statement.symbol, result):
                return replace(finding, status="ok")
        if table := self._strength(statement, statement.symbol, result):
            return _concluded(replace(finding, rule=table[0], calculation=True), Worked("ok", faults=table[1]), result)
        if not held:
            return replace(finding, remarks=[Phrase("unread.given")])
        # It may be a limit applied, a value adopted or another load case, so only the author can tell.
        words = Phrase("audit.restated", symbol=statement.symbol, value=shown(held.figure), line=held.line)
        return replace(finding, remarks=[words])

    def _worked(self, finding: Finding, statement: Statement, result: Figure, before: Expression | None) -> Finding:
        read = [(text, readings_of(text, self._known)) for text in statement.parts]
        parts = [read_part(text, ways[0], result) for text, ways in read if ways and ways[0].numeric]
        readings = own = next((ways for _, ways in read if ways and not ways[0].numeric), [])
        if (above := self._memory.take_formula(statement.key)) and parts and not own:
            readings = [above]
        if len(diameters := {diameter for _, diameter in bars_before(statement)}) == 1:
            self._memory.keep("ds", read_figure(f"{diameters.pop()} mm"), statement.line)
        found = work(statement, result, readings, parts, self._memory, self._data)
        unread = not all(ways for _, ways in read)
        put = by_name(readings[0], found.pairs) if readings else {}
        if own and (known := recognised(statement, own, put)):
            finding = replace(finding, rule=known[0])
            found.faults += known[1]
        for name, figure in put.items():
            if key(name) not in self._memory.values and (table := self._strength(statement, name, figure)):
                found.faults += [fault._replace(ratio=math.nan) for fault in table[1]]
        working = parts[0].expression if parts else None
        found.faults[:0] = self._losses.faults(statement, result, readings[0] if readings else None, working)
        if before and before.numeric and parts and not statement.symbol:
            found.faults += _terms_miscopied(before, parts[0].expression, result)
        if found.status == "unchecked" and not found.remarks:
            found.remarks.append(Phrase("unread.formula" if unread else "unread.no_numbers"))
        elif unread:
            found.remarks.append(Phrase("unread.part"))
        held = (self._memory.values.get(key(name)) for name in (readings[0].names if readings else ()))
        sources = sorted({line for one in held if one for line in one.wrong})[:_MOST_SOURCES]
        finding = _concluded(finding, found, result)
        if sources and finding.status in ("ok", "rounding"):
            return replace(finding, status="inherited", inherited_from=sources)
        return finding


def _concluded(finding: Finding, found: Worked, result: Figure | None) -> Finding:
    status = next((one for one in ("error", "question") if any(f.weight == one for f in found.faults)), found.status)
    grave = [fault for fault in found.faults if fault.weight == status]
    value = found.value
    if result and grave:
        ratio = next((fault.ratio for fault in grave if math.isfinite(fault.ratio)), math.nan)
        if math.isfinite(ratio):
            value = ratio * result.number
        elif found.status != "error" and any(fault.id != "unit" for fault in grave):
            value = math.nan  # the numbers as written give the result, which is wrong all the same
    return replace(
        finding,
        status=status,
        expected=Typed(value, result.unit) if result and math.isfinite(value) else None,
        causes=[Reason(fault.id, fault.words) for fault in grave],
        remarks=[*found.remarks, *(fault.words for fault in found.faults if fault.weight != status)],
    )


def _terms_miscopied(before: Expression, now: Expression, result: Figure) -> Iterator[Fault]:
    """A sum of ratios that is written again with each ratio worked out."""
    if len(before.terms) < 2 or len(now.terms) != len(before.terms) or any(term.tree.args for term in now.terms):
        return
    numbers = [figure.value for figure in before.figures]
    values = [term.value(numbers) for term in before.terms]
    wrong = [
        (put, value) for put, value in zip(now.figures, values, strict=False) if abs(put.value - value) > 2 * put.half
    ]
    if len(wrong) == 1 and result.value:
        put, value = wrong[0]
        words = Phrase("audit.term", put=shown(put), value=shown(put._replace(number=value / put.size)))
        yield Fault("substitution", words, "error", before.value(numbers) / result.value)
