"""A plate's analyses side by side: linear, with reduced stiffness, by the deformation model, and as a strip."""

import os
from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from codecheck.checks.plates import AXES
from codecheck.engine.entries import Picture
from codecheck.fem.abreast import abreast
from codecheck.fem.arrays import Array
from codecheck.fem.stepping import Path
from codecheck.job.beam import Beam
from codecheck.job.loads import Load as StripLoad
from codecheck.job.loads import LoadSize
from codecheck.job.plate_parts import Sides, Taper
from codecheck.job.shapes import Profile
from codecheck.loads.states import SERVICE
from codecheck.members import runs
from codecheck.members.beam import check as beam
from codecheck.members.inputs import method_name
from codecheck.members.plate.floor import Floor
from codecheck.members.plate.model import PlateModel, Step
from codecheck.phrases import Notation, Phrase, Sentence, Series
from codecheck.results import MethodResult
from codecheck.results.drawings import Axis, Chart, Line
from codecheck.units import Amount

Progress = Callable[[str, float], None]
# On a smaller mesh threads only wait for the interpreter; on a larger one, two runs at once take too much memory.
_NODES_ABREAST = range(500, 8000)


class Finished(NamedTuple):
    model: PlateModel
    row: MethodResult
    path: Path[Step]


def linear_rows(floor: Floor, factors: dict[str, tuple[float, float]]) -> dict[str, tuple[MethodResult, Array]]:
    """Each linear analysis's row and its deflections."""
    found = {}
    for name, stiffness in factors.items():
        known = stiffness == floor.stiffness
        solution = floor.solutions[SERVICE] if known else floor.linear(*stiffness, [floor.loads.nodal(SERVICE)])
        moment = float(abs(floor.on_strip(solution.moments[0])[:2]).max())
        deflection = solution.deflection[0]
        found[name] = MethodResult(name, float(abs(deflection).max()), moment, None, None), deflection
    return found


def run_model(floor: Floor, columns: float, progress: Progress, meanwhile: Callable[[], None]) -> list[Finished]:
    """`meanwhile` writes the linear checks, which the runs do not wait for."""
    models, tasks, finished = [], [], []
    for run in floor.layout.member.deformation_model:
        with runs.attempt(floor.calc, run.method):
            model = PlateModel(floor, run, columns)
            tasks.append(model.prepared())
            models.append(model)
    threads = min(os.cpu_count() or 1, 2) if len(floor.layout.mesh.points) in _NODES_ABREAST else 1
    paths = abreast(tasks, [partial(progress, _label(model)) for model in models], threads, meanwhile)
    for model, path in zip(models, paths, strict=True):
        with runs.attempt(floor.calc, model.name):
            finished.append(Finished(model, model.result(path), path))
    if finished:
        floor.calc.heading("heading.model")
        floor.calc.remark("plate.model")
        if floor.layout.runs:
            floor.calc.remark("beams.model")
        runs.describe(floor.calc, [one.model for one in finished])
    for one in finished:
        runs.list_if_stopped(floor.calc, f"method.{one.row.method}", one.row.method, one.path)
    return finished


def under_pattern(model: PlateModel, progress: Progress, pattern: int) -> Step | None:
    path = model.follow(partial(progress, _label(model)), pattern)[1]
    return None if path.stopped else path.steps[-1][1]


def _label(model: PlateModel) -> str:
    return Sentence(Series((model.floor.layout.member.id, method_name(model.name)), ": "))


def strip_rows(floor: Floor) -> list[MethodResult]:
    """The strip formulas, where the slab is a plain rectangle that spans one way under loads per area."""
    member = floor.layout.member
    plain_rectangle = not (member.openings or member.columns or member.walls or member.thickenings or member.zones)
    plain_rectangle &= not member.beams
    uniform = not isinstance(member.h, Taper) and not any(
        load.patch or load.line or load.edge or load.at for load in member.loads
    )
    if not (plain_rectangle and uniform and member.size and isinstance(member.edges, Sides) and member.has_bars):
        return []
    supports = [tuple(getattr(member.edges, f"{axis}{end}") for end in "01") for axis in AXES]
    if ("free", "free") not in supports or member.restrained:
        return []
    axis = 1 - supports.index(("free", "free"))
    cage = floor.layout.bars[0][axis]
    if not (cage.bottom or cage.top):
        return []
    shared = {
        key: getattr(member, key) for key in ("id", "concrete", "steel", "humidity", "self_weight", "unit_weight")
    }
    own: dict[str, Any] = {"spans": (getattr(member.size, AXES[axis]),), "supports": supports[axis], "type": "slab"}
    own |= {"section": Profile.model_construct(b=floor.calc["b"], h=member.h), "bottom": cage.bottom, "top": cage.top}
    own["loads"] = tuple(
        StripLoad.model_construct(**{key: getattr(load, key) for key in LoadSize.model_fields}) for load in member.loads
    )
    strip = beam.check(Beam.model_construct(**shared, **own, deformation_model=()), floor.calc.book)
    floor.calc.used.update({rule.id: rule.source for rule in strip.rules})
    return [row for row in strip.comparison if isinstance(row, MethodResult)]


def write_comparison(
    floor: Floor, linear: list[MethodResult], strip: list[MethodResult], finished: list[Finished], base: str
) -> list[MethodResult]:
    calc, stepped = floor.calc, [one.row for one in finished]
    rows = [*linear, *strip, *stepped]
    if len(rows) < 2:
        return rows
    calc.heading("heading.comparison")
    calc.remark("comparison.basis", method=method_name(base))
    calc.remark("plate.comparison")
    if any(row.f for row in stepped):
        calc.remark("two.plate_cracks")
    calc.add(runs.summary(sorted(rows, key=lambda row: row.method != base)))
    lines = [Line([0, row.f], [0, 1], method_name(row.method)) for row in linear] + [runs.line(row) for row in stepped]
    calc.add(
        Picture(
            Phrase("figure.load_deflection"), Chart(Axis(Notation("f"), "mm"), Axis(Phrase("axis.load"), "%"), lines)
        )
    )
    runs.write_steps(calc, stepped)
    done = [one for one in finished if one.row.f]
    if done:
        calc.heading("heading.why", 2)
        calc.remark("why.linear")
    for one in done:
        stiffness = Amount(np.divide(linear[0].f or 0, one.row.f or 1), digits=2)
        key = "why.plate_cracked" if one.model.run.tension == "sp63" else f"why.plate_{one.model.run.tension}"
        cracked = Amount(one.path.steps[-1][1].cracked, "%", decimals=0)
        calc.remark(key, name=method_name(one.row.method), cracked=cracked, stiffness=stiffness)
    return rows
