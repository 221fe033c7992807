"""Several combinations on one member: a table of them all, the governing one in full, and what the others govern."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

from codecheck.checks.detailing import by_check
from codecheck.engine.calculation import Calculation
from codecheck.engine.entries import Caution, Check, Condition, Entry, Heading, NotChecked, Remark, Table
from codecheck.engine.register import Facts
from codecheck.job.section import Combinations, Section
from codecheck.members import account
from codecheck.phrases import Phrase, Series, Words
from codecheck.results import CapacityResult, MemberResult, leading_to
from codecheck.units import Ratio

_ABREAST = 5  # combinations in one table


@dataclass(frozen=True)
class Checked:
    """The member under one combination."""

    name: Words
    entries: Sequence[Entry]
    facts: Facts
    comparison: Sequence[CapacityResult]
    warnings: Sequence[Words]

    @property
    def checks(self) -> list[Check]:
        return [entry for entry in self.entries if isinstance(entry, Check) and not entry.advisory]

    def worst(self, kind: str) -> Check | None:
        return max((check for check in self.checks if kind in (check.id, _column(check))), key=_rank, default=None)

    @property
    def severity(self) -> tuple[bool, float]:
        """Detailing is nearly the same under every combination, so it does not choose among them."""
        return max((_rank(check) for check in self.checks if _column(check) != "detailing"), default=(False, 0.0))

    def named(self, entries: Sequence[Entry]) -> Iterator[Entry]:
        """Its name goes into each check's place. Its cautions are named by `_warnings`."""
        for entry in entries:
            if isinstance(entry, Check):
                yield replace(
                    entry, place=Phrase("place.and", first=self.name, second=entry.place) if entry.place else self.name
                )
            else:
                yield Remark(entry.words) if isinstance(entry, Caution) else entry


def _rank(check: Check) -> tuple[bool, float]:
    return not check.ok, check.utilization


def _column(check: Check) -> str:
    return check.id.partition(".")[0]


def finish(calc: Calculation, member: Section, check: Callable[[Words, Combinations], Checked]) -> MemberResult:
    """Checks each named combination. What `check` writes becomes its entries."""
    trace, found = calc.entries or [], []
    start = len(trace)
    for name, given in member.named_forces:
        found.append(replace(check(name, given), entries=trace[start:]))
        del trace[start:]
    governing = _write(calc, found)
    return account.finish(calc, member, _facts(found), {}, governing.comparison, _warnings(found))


def _write(calc: Calculation, found: Sequence[Checked]) -> Checked:
    """Returns the governing one."""
    first = max(found, key=lambda one: one.severity)
    calc.heading("heading.combinations")
    _write_table(calc, found)
    calc.remark("combinations.governing", name=first.name)
    for entry in first.named(first.entries):
        calc.add(entry)
    governed: dict[int, list[Check]] = {}
    for check_id in dict.fromkeys(check.id for one in found for check in one.checks):
        worst = [(one, check) for one in (first, *found) if (check := one.worst(check_id))]
        one, check = max(worst, key=lambda pair: _rank(pair[1]))
        governed.setdefault(id(one), []).append(check)
    for one in (one for one in found if one is not first):
        for entry in one.named(_excerpt(one, governed.get(id(one), []))):
            calc.add(entry)
    return first


def _excerpt(one: Checked, checks: Sequence[Check]) -> list[Entry]:
    """These checks with their steps and what is said beside them, and all that could not be checked."""
    wanted = set(map(id, leading_to(one.entries, checks)))
    for steps in by_check(list(one.entries)):
        if id(steps[-1]) in wanted:
            wanted |= {id(entry) for entry in steps if isinstance(entry, Remark | Condition)}
    kept = [entry for entry in one.entries if id(entry) in wanted or isinstance(entry, NotChecked)]
    return [Heading(Phrase("heading.other_combination", name=one.name)), *kept] if checks else kept


def _write_table(calc: Calculation, found: Sequence[Checked]) -> None:
    """A column for each combination, in as many tables as the page's width calls for."""
    kinds = sorted(dict.fromkeys(_column(check) for one in found for check in one.checks), key="detailing".__eq__)
    for start in range(0, len(found), _ABREAST):
        shown, rows = found[start : start + _ABREAST], []
        for kind in kinds:
            uses = (Ratio(check.utilization, check.ok) if (check := one.worst(kind)) else "–" for one in shown)
            rows.append([Phrase(f"forces.check.{kind}"), *uses])
        calc.add(Table(Phrase("table.combinations_used"), [Phrase("column.check"), *(one.name for one in shown)], rows))


def _facts(found: Sequence[Checked]) -> Facts:
    """A fact that forces change is true if it is of any combination."""
    return {
        name: next(filter(None, (one.facts.get(name) for one in found)), fact) for name, fact in found[0].facts.items()
    }


def _warnings(found: Sequence[Checked]) -> list[Words]:
    """One that is not true of every combination says of which it is."""
    names: dict[Words, list[Words]] = {}
    for one in found:
        for words in dict.fromkeys(
            [*one.warnings, *(entry.words for entry in one.entries if isinstance(entry, Caution))]
        ):
            names.setdefault(words, []).append(one.name)
    return [
        words if len(which) == len(found) else Phrase("combinations.of", names=Series(tuple(which)), words=words)
        for words, which in names.items()
    ]
