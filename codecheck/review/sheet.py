"""A member's trace as a sheet of cells that can be recomputed with somebody else's numbers."""

import math
from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from codecheck.engine.book import Book
from codecheck.engine.calculation import Calculation
from codecheck.engine.entries import Check, Entry, Given, Step, Value
from codecheck.engine.rule import Rule
from codecheck.engine.symbols import Symbol
from codecheck.errors import RuleError
from codecheck.units import Amount

_OF_GROUP = {"sigma_j": ("sigma_sp_1", "sigma_sp_2"), "A_j": ("A_sp", "A_s")}  # the terms of the prestressing force


class Formula(NamedTuple):
    rule: Rule
    inputs: Mapping[str, "Cell"]


@dataclass(eq=False)
class Cell:
    symbol: Symbol
    number: Any  # ours
    formula: Formula | None = None
    terms: tuple["Cell", ...] = ()  # of a symbol that is summed over
    analysed: bool = False  # found by an analysis that the sheet cannot repeat
    open: bool = False  # rests on a choice of the author's that the job does not tell
    place: int = field(default=0, repr=False)

    @property
    def amount(self) -> Amount:
        return Amount(self.number, self.symbol.unit.id)


# In a cell's place: a number or a word, or another formula.
Changes = Mapping[Cell, Any]


class Sheet:
    def __init__(self, entries: Collection[Entry], book: Book, method: str) -> None:
        self.book = book
        self.cells: list[Cell] = []
        self.checks: list[tuple[Check, Formula]] = []
        self._by_identity: dict[int, Cell] = {}
        self._by_number: dict[tuple[str, Any], list[Cell]] = {}
        self._lent: list[Value | Entry] = []  # kept, so that their identities stay theirs
        self.entries = entries
        self._read(entry for entry in entries if getattr(entry, "method", "") in ("", method))
        self.steps = [cell for cell in self.cells if cell.formula]

    def _read(self, entries: Iterable[Entry]) -> None:
        for entry in entries:
            if isinstance(entry, Step):
                cell = Cell(entry.value.symbol, entry.value.number, self._formula(entry.rule, entry.inputs))
                cell.analysed = entry.rule.id == "deflection_sum"
                self._by_identity[id(entry.value)] = self.add(cell)
            elif isinstance(entry, Given):
                cell = self._cell(entry.value)
                cell.analysed = cell.formula is None
            elif isinstance(entry, Check):
                self.checks.append((entry, self._formula(entry.rule, entry.condition.inputs)))

    @contextmanager
    def further(self, known: Mapping[str, Cell]) -> Iterator[Calculation]:
        """A calculation on these cells, whose steps become cells too. It ends at a rule that cannot be applied."""
        values = {name: Value(cell.symbol, cell.number) for name, cell in known.items()}
        self._by_identity |= {id(values[name]): cell for name, cell in known.items()}
        entries: list[Entry] = []
        with suppress(RuleError):
            yield Calculation(self.book, entries).case(**values)
        self._lent += [*values.values(), *entries]
        self._read(entries)

    def add(self, cell: Cell) -> Cell:
        cell.place = len(self.cells)
        self.cells.append(cell)
        self._by_number.setdefault(_mark(cell.symbol, cell.number), []).append(cell)
        return cell

    def find(self, value: Value) -> Cell | None:
        return self._by_identity.get(id(value))

    def by_rule(self, rule_id: str) -> Iterator[Cell]:
        return (cell for cell in self.steps if cell.formula and cell.formula.rule.id == rule_id)

    def word(self, name: str) -> str:
        """What the member has for a choice, or nothing."""
        return next((cell.number for cell in self.cells if cell.symbol.name == name), "")

    def twins(self, cell: Cell) -> list[Cell]:
        """The same quantity, where the trace finds it more than once."""
        return [one for one in self._by_number[_mark(cell.symbol, cell.number)] if one.symbol.name == cell.symbol.name]

    def nearest(self, name: str, to: Cell) -> Cell | None:
        """The last cell of this name before another."""
        return next((cell for cell in reversed(self.cells[: to.place]) if cell.symbol.name == name), None)

    def _formula(self, rule: Rule, inputs: Mapping[str, Value]) -> Formula:
        return Formula(rule, {name: self._cell(value) for name, value in inputs.items()})

    def _cell(self, value: Value) -> Cell:
        if id(value) not in self._by_identity:
            self._by_identity[id(value)] = self._linked(value.symbol, value.number)
        return self._by_identity[id(value)]

    def _linked(self, symbol: Symbol, number: Any) -> Cell:
        """A bare number that reached a step is the earlier result of its kind that it equals."""
        if isinstance(number, tuple):
            return Cell(symbol, number, terms=tuple(self._linked(symbol, term) for term in number))
        for cell in reversed(self._by_number.get(_mark(symbol, number), ())):
            kin = cell.formula and cell.symbol.name.split("_")[0] == symbol.name.split("_")[0]
            group = cell.symbol.name in _OF_GROUP.get(symbol.name, ())
            if (
                cell.symbol.name == symbol.name
                or group
                or (kin and (symbol.name.endswith("_i") or number != round(number, 2)))
            ):
                return cell
        return self.add(Cell(symbol, number))


def _mark(symbol: Symbol, number: Any) -> tuple[str, Any]:
    return symbol.unit.id, number if isinstance(number, str) else f"{number:.8e}"


class World:
    """The sheet's values under some changes. A cell that a rule cannot give is NaN."""

    def __init__(self, changes: Changes) -> None:
        self.changes = changes
        self._values: dict[Cell, Any] = {}

    def but(self, changes: Changes) -> "World":
        return World({**self.changes, **changes})

    def formula(self, cell: Cell) -> Formula | None:
        change = self.changes.get(cell)
        return change if isinstance(change, Formula) else cell.formula

    def is_fixed(self, cell: Cell) -> bool:
        return cell in self.changes and not isinstance(self.changes[cell], Formula)

    def __getitem__(self, cell: Cell) -> Any:
        if cell not in self._values:
            self._values[cell] = self.changes[cell] if self.is_fixed(cell) else self._computed(cell)
        return self._values[cell]

    def _computed(self, cell: Cell) -> Any:
        if cell.terms:
            return tuple(self[term] for term in cell.terms)
        if not (formula := self.formula(cell)):
            return cell.number
        numbers = {name: self[source] for name, source in formula.inputs.items()}
        if formula is cell.formula and all(numbers[name] == source.number for name, source in formula.inputs.items()):
            return cell.number
        try:
            return formula.rule.run(numbers).value
        except RuleError:
            return math.nan

    def sources(self, cell: Cell) -> list[Cell]:
        formula = self.formula(cell)
        return [part for source in (formula.inputs.values() if formula else ()) for part in source.terms or (source,)]

    def reach(self, cell: Cell) -> list[Cell]:
        """The cell and all that its value comes from, as far back as the fixed cells; the nearest first."""
        found = {cell: None}
        queue = [cell]
        for one in queue:
            for source in () if self.is_fixed(one) else self.sources(one):
                if source not in found:
                    found[source] = None
                    queue.append(source)
        return queue

    def step(self, cell: Cell) -> Step | None:
        """The cell's formula with this world's numbers, for printing."""
        if not (formula := self.formula(cell)) or not math.isfinite(self[cell]):
            return None
        inputs = {name: Value(source.symbol, self[source]) for name, source in formula.inputs.items()}
        outcome = formula.rule.run({name: value.number for name, value in inputs.items()})
        return Step(formula.rule, inputs, Value(cell.symbol, outcome.value), outcome.unbounded, outcome.case)

    def check(self, book: Book, formula: Formula) -> tuple[float, bool] | None:
        numbers = {name: self[source] for name, source in formula.inputs.items()}
        if any(number != number for number in numbers.values()):
            return None
        try:
            made = Calculation(book, None).check("", formula.rule.id, **numbers)
        except RuleError:
            return None
        return made.utilization, made.ok
