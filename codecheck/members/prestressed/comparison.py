"""A pretensioned span in service: the formulas beside the deformation model, and why they differ."""

from dataclasses import replace

from codecheck.engine.entries import Picture, Value
from codecheck.members import runs as shown
from codecheck.members.inputs import method_name
from codecheck.members.prestressed.service import Method, ModelRun
from codecheck.phrases import Notation, Phrase
from codecheck.results import MethodResult
from codecheck.results.drawings import Axis, Chart, Line
from codecheck.units import Amount

_FORMULA_STEPS = 20  # for the figure alone


def compare(general: Method, every: bool) -> tuple[list[MethodResult], dict[str, Value]]:
    """Of `every` run, or the one that judges. Returns that one's deflections too."""
    element, calc = general.element, general.element.calc
    runs = []
    values: dict[str, Value] = {}
    for run in (run for run in general.strip.member.deformation_model if every or run.method == element.judge):
        with shown.attempt(calc, run.method, judges=run.method == element.judge):
            method = ModelRun(element, general.strip, run)
            runs.append((method, *method.follow(run.steps)))
    first, _ = general.follow(_FORMULA_STEPS)
    rows = [replace(first, history=None), *(row for _, row, _ in runs)]
    if not runs:
        return rows, values
    calc.heading("heading.model")
    calc.remark("prestress.model_in_service")
    shown.describe(calc, [method for method, *_ in runs])
    for method, _, path in runs:
        shown.list_if_stopped(calc, f"method.{method.name}", method.name, path)
        if method.name == element.judge and not path.stopped:
            calc.heading("heading.model_checks", method=method_name(method.name))
            method.write_cracks()
            values = method.write_deflections()
    calc.heading("heading.comparison")
    calc.remark("comparison.basis", method=method_name(first.method))
    calc.add(shown.summary(rows))
    lines = [_line(general, first), *(_line(method, row) for method, row, _ in runs)]
    calc.add(
        Picture(
            Phrase("figure.load_deflection"), Chart(Axis(Notation("f"), "mm"), Axis(Phrase("axis.load"), "%"), lines)
        )
    )
    calc.heading("heading.why", 2)
    calc.remark("why.net_deflection")
    for method, row, path in runs:
        if not path.stopped:
            _explain(general, first, method, row)
    return rows, values


def _line(method: Method, row: MethodResult) -> Line:
    """It starts from the camber."""
    line = shown.line(row)
    return line._replace(x=[method.deflection(method.bent(0.0).total), *line.x[1:]])


def _explain(general: Method, first: MethodResult, method: ModelRun, row: MethodResult) -> None:
    cambers = [-one.deflection(one.bent(0.0).total) for one in (method, general)]
    figures = {"f": row.f, "general": first.f, "camber": cambers[0], "camber_general": cambers[1]}
    words = {name: Amount(value or 0.0, "mm", decimals=1) for name, value in figures.items()}
    moments = {name: Amount(one.M_crc or 0.0, "kN*m", digits=3) for name, one in (("M_crc", row), ("M_general", first))}
    calc = general.element.calc
    calc.remark("why.prestressed", name=method_name(method.name), **words)
    calc.remark(f"why.prestressed_modulus.{method.run.diagram}")
    if row.a_crc or first.a_crc:
        calc.remark("why.prestressed_cracks", **moments)
