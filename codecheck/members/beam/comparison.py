"""Theory beside the deformation model: runs the methods and tabulates what each gives."""

from dataclasses import replace
from typing import Any

from codecheck.engine.entries import Check, NotChecked, Picture
from codecheck.engine.rule import OutOfRange
from codecheck.members import runs as shown
from codecheck.members.beam import by_manual
from codecheck.members.beam.explanation import Finished, explain
from codecheck.members.beam.required import write_required
from codecheck.members.beam.service import Method, ModelRun
from codecheck.members.beam.strip import Strip
from codecheck.members.inputs import method_name
from codecheck.phrases import Notation, Phrase
from codecheck.results import MethodResult
from codecheck.results.drawings import Axis, Chart

_FORMULA_STEPS = 20  # for the figure alone


def compare(strip: Strip, general: Method, research: bool = True) -> list[MethodResult]:
    calc, member = strip.calc, strip.member
    finished, manual = [], None
    try:
        finished.append(Finished(general, *general.follow(_FORMULA_STEPS)))
        manual = by_manual.write_manual(general)
        write_required(strip, by_manual.asked_for(strip))
    except OutOfRange as error:
        calc.add(NotChecked("comparison", error.why, required=member.verdict_by == "manual"))
    if member.verdict_by == "manual" and not (manual and manual.judges):
        calc.skip("method.manual", "skip.manual", required=True)
    runs = _run_model(strip)
    rows = [replace(one.row, history=None) for one in finished] + ([manual.row] if manual else [])
    rows += [one.row for one in runs]
    blocks = None
    if member.block_bar and research:
        from codecheck.members.beam import block_bar  # few jobs ask for it, and every start would pay

        blocks = block_bar.run(general, member.block_bar)
    extra = [blocks] if blocks else []
    rows += extra
    if len(rows) > 1:
        calc.heading("heading.comparison")
        calc.remark("comparison.basis", method=method_name(rows[0].method))
        if len(member.spans) > 1 or "fixed" in member.supports:
            calc.remark("comparison.redistribution")
        calc.add(shown.summary(rows))
        lines = (
            [shown.line(one.row) for one in finished]
            + ([manual.line] if manual and manual.line else [])
            + [shown.line(one.row) for one in runs]
            + [shown.line(row) for row in extra]
        )
        if len(lines) > 1:
            chart = Chart(Axis(Notation("f"), "mm"), Axis(Phrase("axis.load"), "%"), lines, _limit(strip))
            calc.add(Picture(Phrase("figure.load_deflection"), chart))
        shown.write_steps(calc, [one.row for one in runs])
        if finished:
            explain(strip, finished[0], manual, runs, blocks)
    return rows


def _run_model(strip: Strip) -> list[Finished]:
    calc, member = strip.calc, strip.member
    runs = []
    for run in member.deformation_model:
        with shown.attempt(calc, run.method, judges=run.method == member.verdict_by):
            method = ModelRun(strip, run)
            runs.append(Finished(method, *method.follow(run.steps)))
    if runs:
        calc.heading("heading.model")
        calc.remark("model.elements", cells=len(strip.beam.points) // 2)
        shown.describe(calc, [one.method for one in runs if isinstance(one.method, ModelRun)])
    for one in runs:
        shown.list_if_stopped(calc, f"method.{one.row.method}", one.row.method, one.path)
        if one.row.method == member.verdict_by:
            calc.heading("heading.model_checks", method=method_name(one.row.method))
            one.method.write_cracks()
            one.method.write_deflections()
    return runs


def _limit(strip: Strip) -> list[tuple[float, Any]]:
    """The limit that belongs with the plotted deflection, where there is one span."""
    wanted = "deflection" if strip.loading.all_sustained else "deflection_total"
    found = [entry for entry in strip.calc.entries or () if isinstance(entry, Check) and entry.id == wanted]
    return [(check.capacity.number, Notation("f_ult")) for check in found[:1] if len(strip.member.spans) == 1]
