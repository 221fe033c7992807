"""The public `Calculation`. It keeps the engine's trace, and speaks in pint quantities."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from codecheck.engine import calculation as engine
from codecheck.engine.book import DEFAULT_EDITION, Book, book
from codecheck.engine.entries import Check, Entry, Heading, Remark, Value
from codecheck.engine.rule import OutOfRange, Rule
from codecheck.errors import Message, RuleError, quoted
from codecheck.job.mapping import MappingSource
from codecheck.job.office import PREFIX
from codecheck.job.reader import read_project
from codecheck.own import formulas, values
from codecheck.phrases import Phrase, Series, Text, catalogue, plain
from codecheck.units import Amount

Typed = str | Mapping[str, str]  # the author's words: one text, or one under "ru" and one under "en"


@dataclass(frozen=True)
class Step:
    """One rule applied. The result and the inputs are pint quantities; a class or another choice is its word."""

    rule: str
    symbol: str
    result: Any
    inputs: Mapping[str, Any]
    clause: str
    citation: str
    _entry: Entry | None = field(default=None, repr=False, compare=False)

    def _repr_html_(self) -> str | None:
        from codecheck.note.own import lines

        return lines([self._entry]) if self._entry else None


class Checked(Check):
    """True if it holds, so that `if calc.check(...)` means what it says."""

    def __bool__(self) -> bool:
        return self.ok

    def __repr__(self) -> str:
        return f"Check({self.id!r}, ok={self.ok}, utilization={self.utilization:.3f})"


class _Absent(RuleError, KeyError):
    __str__ = RuleError.__str__


class Calculation:
    """A rule takes its inputs by symbol from what was given or found before, and leaves its result among them.

    `project` is a job's key of that name, for the note's title block.
    """

    def __init__(self, title: Typed, code: str = DEFAULT_EDITION, project: Mapping[str, Any] | None = None) -> None:
        self.code, self._book = code, book(code)
        self.project = read_project(MappingSource({"title": title, **(project or {})}), code)
        self.entries: list[Entry] = []
        self.steps: list[Step] = []
        self.checks: list[Check] = []
        self._symbols = dict(self._book.symbols)
        self._calc = engine.Calculation(self._book, self.entries)
        self._rests_on: dict[str, dict[str, Any]] = {}  # every number behind each result as it was; None if absent

    @property
    def ok(self) -> bool:
        """Whether checks were made, and all of them hold."""
        return bool(self.checks) and all(check.ok for check in self.checks)

    def __getitem__(self, name: str) -> Any:
        if name not in self:
            raise _Absent.of("own/absent", name=self._wanted(name) if name in self._symbols else quoted(name))
        self._refuse_stale(name)
        return _public(self._calc.value(name))

    def __contains__(self, name: str) -> bool:
        return name in self._calc

    def __repr__(self) -> str:
        return f"Calculation({plain(self.project.title)!r}, steps={len(self.steps)}, checks={self.checks})"

    def heading(self, words: Typed) -> None:
        self.entries.append(Heading(_text(words)))

    def text(self, words: Typed) -> None:
        self.entries.append(Remark(_text(words)))

    def define(self, name: str, meaning: Typed, unit: str = "") -> None:
        """Declare a symbol of one's own, so that the note can say what it means."""
        if name in self._book.symbols:
            raise RuleError.of("own/taken", name=name, meaning=plain(self._book.symbols[name].meaning))
        self._symbols[name] = values.new_symbol(name, unit, _text(meaning))
        self._calc.set(**{name: None})

    def given(self, **quantities: Any) -> None:
        """Each is a pint quantity, a text such as "300 mm", a bare number, a word, or a list for a summed symbol."""
        for name, value in {name: self._value(name, value) for name, value in quantities.items()}.items():
            self._symbols[name] = value.symbol
            self._rests_on.pop(name, None)
            if isinstance(value.number, float):
                self._with(()).given(name, value.number, Phrase("origin.job"))
            else:
                self._calc.set(**{name: value})
                self.entries.append(Remark(Phrase("own.stated", name=value.symbol.meaning, value=_stated(value))))
            if name == "concrete":  # rules ask for the class as a word, and as a number
                self._calc.set(B=float(str(value.number).removeprefix("B")))

    def apply(self, rule_id: str) -> Step:
        rule = self._rule(rule_id)
        if not rule.target:
            raise RuleError.of("own/is_check", id=rule_id)
        return self._step(rule)

    def formula(self, text: str, title: Typed | None = None, unit: str | None = None) -> Step:
        """Apply a formula of one's own, such as "M = q * l**2 / 8". `unit` is that of a new symbol."""
        return self._step(formulas.formula(text, _text(title) if title else None, unit, self._symbols))

    def check(self, rule_id: str, title: Typed | None = None) -> Check:
        """Check an inequality of the book, or one's own, such as "f <= l / 250"."""
        words = _text(title) if title else None
        own = any(sign in rule_id for sign in "<>≤≥")
        rule = formulas.inequality(rule_id, words, self._symbols) if own else self._rule(rule_id)
        if rule.target or rule.cases[0].formula.op not in formulas.SIGNS:
            raise RuleError.of("own/not_check", id=rule_id)
        self._require(rule)
        # As for an office's rule, the note suggests no cure: it does not know the member.
        made = self._with((rule,)).check(PREFIX + rule.id, rule.id, None if own else words)
        self.checks.append(Checked(**vars(replace(made, id=rule.id))))
        return self.checks[-1]

    def _repr_html_(self) -> str:
        from codecheck.note.own import cell

        return cell(self.project, self.entries)

    def _rule(self, rule_id: str) -> Rule:
        """A clause's or a formula's number is answered with the ids that bear it."""
        if rule_id not in self._book:
            cited = ((rule.id, (rule.source.clause, *rule.source.formula.split(", "))) for rule in self._book.values())
            if rule_id and (ids := [name for name, numbers in cited if rule_id.strip("()") in numbers]):
                raise RuleError.of("own/by_number", number=rule_id, rules=", ".join(ids))
        return self._book[rule_id]

    def _with(self, rules: tuple[Rule, ...]) -> engine.Calculation:
        return replace(self._calc, book=Book.of(rules, self._symbols))

    def _value(self, name: str, value: Any) -> Value:
        symbol = self._symbols.get(name)
        if symbol is None:
            # A rule would take a misspelt optional symbol for an absent one.
            if meant := [one for one in self._symbols if one.replace("_", "") == name.replace("_", "")]:
                raise RuleError.of(
                    "office/unknown_symbol", name=quoted(name), cure=Message("cure/nearest", word=meant[0])
                )
            unit = values.unit_for(name, values.quantity(name, value).dimensionality)
            symbol = values.new_symbol(name, unit, Phrase("own.quantity"))
        if symbol.choice:
            return Value(symbol, values.word(self._book, name, value))
        if isinstance(value, list | tuple) and value:
            return Value(symbol, tuple(values.number(symbol, term) for term in value))
        return Value(symbol, values.number(symbol, value))

    def _step(self, rule: Rule) -> Step:
        inputs = self._require(rule)
        self._symbols[rule.target] = rule.symbols[rule.target]
        behind = {name: then for one in inputs for name, then in self._rests_on.get(one, {}).items()}
        behind |= {name: self._number(name) for name in (*inputs, *rule.optional)}
        result = self._with((rule,)).apply(rule.id)
        self._rests_on[rule.target] = {name: value for name, value in behind.items() if name != rule.target}
        shown = {name: _public(value) for name, value in inputs.items()}
        source = rule.source
        cited = source.clause, plain(source.citation)
        self.steps.append(Step(rule.id, rule.target, result.quantity, shown, *cited, self.entries[-1]))
        return self.steps[-1]

    def _require(self, rule: Rule) -> dict[str, Value]:
        """The rule's inputs. One that only a case not taken reads may be absent."""
        fitted = rule.fitted(self._calc.__contains__)
        inputs = {name: self._calc.value(name) for name in fitted.names if name in self._calc}
        summed = {name for tree in fitted.trees() for node in tree.walk() if node.op == "sum" for name in node.names()}
        for name, value in inputs.items():
            self._refuse_stale(name)
            if isinstance(value.number, tuple) and name not in summed:
                raise RuleError.of("rule/not_summed", name=name, id=rule.id)
        try:
            fitted.run({name: value.number for name, value in inputs.items()})
        except OutOfRange:
            if rule.id in self._book:
                raise
            raise RuleError.of("own/no_value", text=quoted(rule.id)) from None
        except RuleError as error:
            if getattr(error.message, "key", "") != "rule/needs":
                raise
            missing = "; ".join(self._wanted(name) for name in fitted.names if name not in inputs)
            raise RuleError.of("own/missing", id=rule.id, missing=missing) from None
        return inputs

    def _wanted(self, name: str) -> str:
        current = (rule for rule in self._book.values() if rule.source.document != "snip84")
        givers = [rule.id for rule in current if rule.target == name and name not in rule.names]
        meaning = plain(self._symbols[name].meaning)
        return str(
            Message("own/from_rules" if givers else "own/input", name=name, meaning=meaning, rules=", ".join(givers))
        )

    def _number(self, name: str) -> Any:
        return self._calc[name] if name in self._calc else None  # noqa: SIM401

    def _refuse_stale(self, name: str) -> None:
        for other, then in self._rests_on.get(name, {}).items():
            if self._number(other) != then:
                raise RuleError.of("own/stale", name=name, changed=other)


def _text(words: Typed) -> Text:
    if isinstance(words, str):
        return Text(words, words)
    if not isinstance(words, Mapping) or not words or words.keys() - {"ru", "en"}:
        raise RuleError.of("value/languages")
    either = next(iter(words.values()))
    return Text(words.get("ru", either), words.get("en", either))


def _public(value: Value) -> Any:
    if isinstance(value.number, tuple):
        return [value.symbol.unit.quantity(term) for term in value.number]
    return value.number if value.symbol.choice else value.quantity


def _stated(value: Value) -> Phrase | Series | str:
    if isinstance(value.number, tuple):
        terms = Series(tuple(Amount(term, value.symbol.unit.id) for term in value.number), "; ")
        return Series((value.symbol.notation, terms), " = ")
    return Phrase(key) if (key := f"choice.{value.number}") in catalogue() else str(value.number)
