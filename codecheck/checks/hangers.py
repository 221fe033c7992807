"""The bars that a beam's stirrups are hung on, 10.3.19."""

from collections.abc import Iterable

from codecheck.checks.geometry import OPPOSITE, Cage
from codecheck.engine.calculation import Calculation
from codecheck.job.bars import Row
from codecheck.phrases import Place


def hangers_described(cages: Iterable[Cage]) -> bool:
    """Wherever there are stirrups. Jobs often leave out the bars that carry no force."""
    return all(cage.bottom and cage.top for cage in cages if cage.stirrups)


def _count(row: Row, width: float) -> float:
    """A row that is given by its area or its spacing has no count, and is taken to fill the corners."""
    return sum(row.counts(width)) if row.bars and not row.per_width else 2


def check_hangers(calc: Calculation, cage: Cage, where: Place) -> None:
    if calc["element"] == "beam" and cage.stirrups and hangers_described([cage]):
        counts = (sum(_count(row, calc["b"]) for row in cage.rows(face)) for face in OPPOSITE)
        case = calc.case(n=min(counts), n_w=cage.stirrups.legs)
        case.apply("least_corner_bars")
        case.check("detailing.corner_bars", "corner_bars_check", where)
