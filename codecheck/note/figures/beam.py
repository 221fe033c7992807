"""A slab or a beam from the side: its bars, its diagram of materials, and its shear."""

from collections.abc import Mapping
from itertools import pairwise

import numpy as np
from matplotlib.figure import Figure
from numpy.typing import NDArray

from codecheck.note.figures.pen import LINE, Pen, box, extent
from codecheck.note.figures.sketches import draw_supports
from codecheck.note.figures.style import ACCENT, CONCRETE, axis_label, label, number
from codecheck.note.words import Voice
from codecheck.phrases import Notation, Phrase
from codecheck.results.drawings import Axis
from codecheck.results.drawings.beam import Forces, Reinforcement
from codecheck.units import UNITS

_LENGTH = 148.0  # mm of paper, as are the heights below
_DEPTHS = 6.0, 11.0
_MOMENTS, _SHEARS = (18.0, 30.0), (13.0, 17.0)  # of one span, and of several
_CLOSEST = 0.7  # stirrups that are drawn
_MARK = "#f59f00"


def reinforcement(data: Reinforcement, voice: Voice) -> Figure:
    pen, scale, several = Pen(voice), _LENGTH / data.nodes[-1], len(data.nodes) > 2
    top = _elevation(pen, data, scale) - LINE - 2
    low = _diagram(pen, data, data.moment, data.capacity, Axis(Notation("M"), "kN*m"), top, _MOMENTS[several], -1)
    low = _diagram(pen, data, data.shear, {}, Axis(Notation("Q"), "kN"), low - 2 * LINE - 1, _SHEARS[several], 1)
    for node in data.nodes:
        pen.line([(node * scale, top), (node * scale, low)], "hair")
    for start, end in data.marked:
        _mark(pen, start * scale, end * scale, low)
    entries = ((CONCRETE, "legend.envelope"), ("bar", "legend.materials"))
    pen.legend([(sample, label(Phrase(key), voice)) for sample, key in entries], 0, _LENGTH)
    return pen.done()


def _mark(pen: Pen, start: float, end: float, low: float) -> None:
    """A band through the elevation and both diagrams."""
    spare, alpha = (0.0, 0.22) if end > start else (0.7, 0.85)
    pen.fill([box((start - spare, low), (end + spare, _DEPTHS[1] + 1))], _MARK, 0, alpha=alpha, zorder=1.5, gid="place")


def _elevation(pen: Pen, data: Reinforcement, scale: float) -> float:
    """Returns how low it reaches. The depth is not to scale, or a long member's bars would merge."""
    depth = float(np.clip(data.depth * scale, *_DEPTHS))
    pen.fill([box((0, 0), (_LENGTH, depth))], CONCRETE)
    draw_supports(pen.axes, data.nodes, data.supports, scale, depth)
    pen.keep_off((0, 0), (_LENGTH, depth))
    for node in (node for node, kind in zip(data.nodes, data.supports, strict=True) if kind != "free"):
        pen.keep_off((node * scale - 2, -3.5), (node * scale + 2, 0))
    for sign, runs in data.bars.items():
        for run in runs:
            for level in np.clip(np.multiply(run.heights, depth / data.depth), 0.9, depth - 0.9):
                pen.line([(run.start * scale, level), (run.end * scale, level)], "bar")
                for x in (x * scale for x in (run.start, run.end) if 0 < x < data.nodes[-1]):
                    pen.line([(x, level - 0.7), (x, level + 0.7)], "bar")
            at = (run.start + run.end) / 2 * scale, 0 if sign > 0 else depth
            pen.place(at, pen.words(run.words), [(0, -sign), (1, -sign), (-1, -sign)], color=ACCENT)
    for one in data.stretches:
        if one.spacing:
            count = max(round((one.end - one.start) / max(one.spacing, _CLOSEST / scale)), 1)
            for x in (one.start + (np.arange(count) + 0.5) * (one.end - one.start) / count) * scale:
                pen.line([(x, 0.7), (x, depth - 0.7)], "hair")
    marks = np.array([0, *(one.end for one in data.stretches)])
    pen.chain((marks * scale).tolist(), np.diff(marks), -8.5)
    named = [one for one in data.stretches if one.zone or one.spacing]
    for one in named:
        room, words = (one.end - one.start) * scale, pen.words(one.words)
        brief = f"{one.zone}\ns={one.spacing:g}" if one.spacing and room > 7 else str(one.zone)
        fitting = (text for text in (words, words.replace(": ", "\n")) if extent(text)[0] < room)
        pen.place(((one.start + one.end) / 2 * scale, -8.5), next(fitting, brief), [(0, -1)])
    return pen.lowest


def _diagram(
    pen: Pen,
    data: Reinforcement,
    forces: Forces,
    capacity: Mapping[int, NDArray[np.float64]],
    axis: Axis,
    top: float,
    height: float,
    up: int,
) -> float:
    """Returns how low it reaches. `up` is the sign that is drawn upward: moments stand on the tension side."""
    unit, scale = UNITS[axis.unit].size, _LENGTH / data.nodes[-1]
    reach = {sign: max(np.max(one), np.max(capacity.get(sign, 0)), 0) for sign, one in forces.by_sign.items()}
    size = height / (sum(reach.values()) or 1)
    zero, x = top - reach[up] * size, data.x * scale
    sides = [np.column_stack([x, zero + up * sign * size * one.clip(0)]) for sign, one in forces.by_sign.items()]
    pen.fill([np.vstack([sides[0], sides[1][::-1]])], CONCRETE, 0.7)
    pen.line([(0, zero), (_LENGTH, zero)])
    pen.text((-6, top - height / 2), axis_label(axis, pen.voice), upright=True)

    limits = {sign: np.column_stack([x, zero + up * sign * size * one]) for sign, one in capacity.items()}
    for line in (*sides, *limits.values()):
        pen.keep_off_line(line)

    def write(at: float, value: float, name: str = "") -> None:
        point, way = (at * scale, zero + up * size * value), int(np.sign(up * value))
        leans = [1] if point[0] < 12 else [-1] if point[0] > _LENGTH - 12 else [0, 1, -1]
        text = f"{name} = " * bool(name) + number(abs(value) / unit, pen.voice)
        pen.place(point, text, [(k, w) for w in (way, 0, -way) for k in leans if k or w], bool(name))
        if name:
            pen.discs([point], 0.5, "black")

    for peak in forces.peaks:
        write(peak.x, peak.value, peak.name)
    for sign, one in capacity.items():
        pen.line(limits[sign], "bar")
        steps = np.flatnonzero(np.r_[True, abs(np.diff(one)) > 1e-9 * reach[sign], True])
        for first, last in pairwise(steps):
            if one[first] and x[last - 1] - x[first] > 3:
                text, y = number(one[first] / unit, pen.voice), limits[sign][first, 1]
                for at in x[first] + (x[last - 1] - x[first]) * np.array([0.5, 0.25, 0.75]):
                    if pen.place((at, y), text, [(0, up * sign)], needed=False, color=ACCENT):
                        break
    for sign, one in forces.by_sign.items():
        for k in _crests(one, 0.1 * max(reach.values())):
            if not any(sign * peak.value > 0 and abs(peak.x - data.x[k]) * scale < 5 for peak in forces.peaks):
                write(data.x[k], sign * one[k])
    return top - height


def _crests(values: NDArray[np.float64], least: float) -> list[int]:
    """Where each lobe of an envelope is highest."""
    lobes = np.flatnonzero(np.diff(np.r_[False, values > least, False])).reshape(-1, 2)
    return [int(first + np.argmax(values[first:last])) for first, last in lobes]


DRAW = {Reinforcement: reinforcement}
