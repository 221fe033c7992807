"""Carries the author's numbers to the checks."""

from collections.abc import Iterator

from codecheck.engine.entries import Check
from codecheck.results.audit import Outcome
from codecheck.review.judge import Judge, Match
from codecheck.review.sheet import Cell, Formula, World

_MOVED = 1e-3
# These stand in many checks, so writing one down does not show that any of them was made.
_SHARED = {"M", "Q", "N", "T", "F", "h_0", "d_s", "A_s", "R_b", "R_bt", "R_s", "R_s_ser", "sigma_s"}


def effects(judge: Judge, error: Match) -> list[Outcome]:
    """The checks that this error would move if it were the only one."""
    alone = error.expected * error.figure.value / error.redone if error.redone else error.figure.value
    world = judge.right.but(dict.fromkeys(judge.sheet.twins(error.cell), alone))
    moved = (
        one for one in _outcomes(judge, world, judge.sheet.checks) if abs(one.claimed - one.right) > _MOVED * one.right
    )
    return _worst(moved)


def checks_made(judge: Judge) -> tuple[list[Outcome], list[Check]]:
    """The author's checks by all of the author's numbers, and the worst of each check that is left out."""
    made = {
        check.id
        for check, formula in judge.sheet.checks
        if any(cell in judge.written for cell in _telling(judge, formula))
    }
    omitted: dict[str, Check] = {}
    for check, _ in sorted(judge.sheet.checks, key=lambda pair: -pair[0].utilization):
        if check.id not in made:
            omitted.setdefault(check.id, check)
    return _worst(_outcomes(judge, judge.theirs, [pair for pair in judge.sheet.checks if pair[0].id in made])), list(
        omitted.values()
    )


def _telling(judge: Judge, formula: Formula) -> Iterator[Cell]:
    """A check's own sides, and the capacities and ratios that they come from."""
    cells = list(formula.inputs.values())
    for cell in cells:
        if cell.symbol.name not in _SHARED or (cell.symbol.name == "sigma_s" and formula.rule.id == "bar_stress_limit"):
            yield cell
            yield from judge.signs(cell) if cell.symbol.name == "Q_ult" else ()
            cells += [
                one
                for one in judge.right.sources(cell)
                if "ult" in one.symbol.name or one.symbol.name.startswith(("k_", "Q_"))
            ]


def _outcomes(judge: Judge, world: World, checks: list[tuple[Check, Formula]]) -> Iterator[Outcome]:
    for check, formula in checks:
        right, claimed = (one.check(judge.sheet.book, formula) for one in (judge.right, world))
        if right and claimed:
            yield Outcome(check, *right, *claimed)


def _worst(outcomes: Iterator[Outcome]) -> list[Outcome]:
    """One for each check: a changed verdict first, then the most used."""
    worst: dict[str, Outcome] = {}
    for one in outcomes:
        worst[one.check.id] = max(worst.get(one.check.id, one), one, key=lambda one: (one.changed, one.right))
    return list(worst.values())
