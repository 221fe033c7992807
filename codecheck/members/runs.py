"""Runs of the deformation model as the note shows them, for sections, strips and plates alike."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any, Protocol

import numpy as np

from codecheck.checks.materials import DURATIONS
from codecheck.checks.model import ServiceLaws
from codecheck.engine.calculation import Calculation
from codecheck.engine.entries import Check, NotChecked, Picture, Table
from codecheck.engine.rule import OutOfRange
from codecheck.fem.arrays import NoEquilibrium
from codecheck.fem.section import Law
from codecheck.fem.stepping import Path
from codecheck.job.beam import Run
from codecheck.members.inputs import method_name, strength_method
from codecheck.phrases import Notation, Phrase, Series
from codecheck.results import MethodResult
from codecheck.results.drawings import Axis, Chart, Charts, Line
from codecheck.units import Amount, Ratio

_COLUMNS = (("f", "mm", 2), ("M", "kN*m", 2), ("M_crc", "kN*m", 2), ("a_crc", "mm", 3))


class Modelled(Protocol):
    @property
    def run(self) -> Run: ...
    @property
    def humidity(self) -> str: ...
    @property
    def laws(self) -> Mapping[str, ServiceLaws]: ...


@contextmanager
def attempt(calc: Calculation, method: str, judges: bool = False) -> Iterator[None]:
    """A run that cannot start is listed as not made. `judges` if the verdict was to rest on it."""
    name = method_name(method)
    try:
        yield
    except OutOfRange as error:
        calc.add(NotChecked(f"method.{method}", Phrase("skip.run", method=name, why=error.why), required=judges))
    except NoEquilibrium:
        calc.skip(f"method.{method}", "skip.section", required=True, method=name)


def list_if_stopped(calc: Calculation, check_id: str, method: str, path: Path[Any]) -> None:
    if path.stopped:
        load = Amount(np.floor(path.reached * 1000) / 1000, "%")
        calc.skip(check_id, f"skip.{path.stopped}", required=True, method=method_name(method), load=load)


def write_steps(calc: Calculation, rows: list[MethodResult]) -> None:
    for first in range(0, len(rows), 2):
        calc.add(_by_step(rows[first : first + 2]))


def describe(calc: Calculation, methods: Sequence[Modelled]) -> None:
    header = [Phrase(f"column.{name}") for name in ("run", "diagram", "tension", "humidity", "steps")]
    rows = [
        [
            method_name(m.run.method),
            *(Phrase(f"choice.{word}") for word in (m.run.diagram, f"tension-{m.run.tension}", m.humidity)),
            m.run.steps,
        ]
        for m in methods
    ]
    calc.add(Table(Phrase("table.runs"), header, rows, words=(0, 1, 2)))
    for tension in dict.fromkeys(method.run.tension for method in methods):
        calc.remark(f"model.tension.{tension}")
    calc.remark("model.crack_width")
    calc.remark("model.diagrams")
    calc.add(Picture(Phrase("figure.diagrams"), _diagrams(methods)))


def _diagrams(methods: Sequence[Modelled]) -> Charts:
    laws = {}
    for method, duration in ((method, duration) for duration in DURATIONS for method in methods):
        label = Phrase(
            f"legend.{duration}",
            diagram=Phrase(f"legend.{method.run.diagram}"),
            humidity=Phrase(f"choice.{method.humidity}"),
        )
        laws[method.run.diagram, duration == "long" and method.humidity] = label, method.laws[duration]

    def chart(index: str, curves: Sequence[tuple[Any, Law]]) -> Chart:
        lines = [Line(law.strain, law.stress, label) for label, law in curves]
        return Chart(Axis(Notation(f"ε_{index}"), "%"), Axis(Notation(f"σ_{index}"), "MPa"), lines)

    return Charts(
        [
            chart("b", [(label, set_.compression) for label, set_ in laws.values()]),
            chart("bt", [(None, set_.tension) for _, set_ in laws.values()]),
            chart("s", [(None, methods[0].laws["short"].steel)]),
        ]
    )


def _heading(name: str, unit: str) -> Phrase:
    return Phrase("column.quantity", symbol=Notation(name), unit=Phrase(f"unit.{unit}"))


def _figure(source: Any, name: str, unit: str, decimals: int) -> Any:
    value = getattr(source, name, None)
    return "–" if not value else Amount(value, unit, decimals=decimals, labelled=False)


def summary(rows: list[MethodResult]) -> Table:
    header: list[Any] = [Phrase("column.method")]
    cells: list[list[Any]] = [[method_name(row.method)] for row in rows]
    for name, unit, decimals in _COLUMNS:
        header += [_heading(name, unit), "Δ, %"]
        base = getattr(rows[0], name)
        for row, cell in zip(rows, cells, strict=True):
            value = getattr(row, name)
            known = base and value and row is not rows[0]
            cell += [_figure(row, name, unit, decimals), Amount((value / base - 1) * 100, decimals=1) if known else "–"]
    return Table(Phrase("table.comparison"), header, cells)


def capacities(caption: str, symbol: str, unit: str, found: Sequence[tuple[str, Check, float | None]]) -> Table:
    """A section's strength by each method, given with its check and its capacity, against the first."""
    base, rows = found[0][2], []
    for position, (method, check, capacity) in enumerate(found):
        shown = "–" if capacity is None else Amount(capacity, unit, labelled=False)
        change: Any = "–"
        if position and capacity is not None and base is not None and base > 0:
            change = Amount((capacity / base - 1) * 100, decimals=1)
        rows.append([strength_method(method), shown, change, Ratio(check.utilization, check.ok)])
    header = [Phrase("column.method"), _heading(symbol, unit), "Δ, %", Phrase("column.utilization")]
    return Table(Phrase(caption), header, rows)


def _by_step(runs: list[MethodResult]) -> Table:
    columns = [column for column in _COLUMNS if column[0] != "M_crc"]
    loads = sorted({round(step.load, 9) for run in runs for step in run.history or ()})
    tenths = [load for load in loads if np.isclose(load * 10, round(load * 10))]
    shown = tenths if len(tenths) >= min(len(loads), 5) else loads[:: -max(len(loads) // 10, 1)][::-1]
    header: list[Any] = [Phrase("column.load_share")]
    cells: list[list[Any]] = [[Amount(load * 100)] for load in shown]
    for number, run in enumerate(runs, 1):
        steps = {round(step.load, 9): step for step in run.history or ()}
        header += [Series((_heading(name, unit), f"({number})"), " ") for name, unit, _ in columns]
        for load, cell in zip(shown, cells, strict=True):
            cell += [_figure(steps.get(load), *column) for column in columns]
    names = Series(tuple(Series((f"({n})", method_name(run.method)), " ") for n, run in enumerate(runs, 1)), "; ")
    return Table(Phrase("table.steps", runs=names), header, cells, words=())


def line(row: MethodResult) -> Line:
    steps = row.history or ()
    return Line([0.0, *(step.f for step in steps)], [0.0, *(step.load for step in steps)], method_name(row.method))
