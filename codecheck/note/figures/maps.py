"""Maps of a plate's fields, with its supports and their peaks."""

from typing import Any

import numpy as np
from matplotlib import colormaps
from matplotlib.colors import to_hex
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator
from matplotlib.tri import Triangulation

from codecheck.note.figures.floors import draw_backdrop, fitted
from codecheck.note.figures.pen import LINE, Pen, box
from codecheck.note.figures.style import ACCENT, WIDTH, axis_label, number
from codecheck.note.words import Voice
from codecheck.results.drawings import Field, Maps
from codecheck.units import UNITS

_STROKES = 22  # along the longer side
_GAP, _TALLEST, _ALL_ROWS = 6.0, 80.0, 205.0  # mm of paper
_AROUND = 2 * LINE + 11  # a map's title and scale
_PEAKS, _APART, _NOTABLE = 5, 18.0, 0.4  # how many are marked, mm between them, and their least share of the largest


def maps(data: Maps, voice: Voice) -> Figure:
    pen, size = Pen(voice), np.ptp(data.points, axis=0)
    across = 1 if size[0] > 2.2 * size[1] or len(data.fields) == 1 else 2
    pitch, rows = (WIDTH - 2) / across, -(-len(data.fields) // across)
    room = np.array([pitch - _GAP, min(_TALLEST, _ALL_ROWS / rows - _AROUND)])
    drawn = fitted(data.backdrop.outline, room)[1]
    triangles = as_triangles(data.cells)
    for index, field in enumerate(data.fields):
        middle, top = (index % across + 0.5) * pitch, -(index // across) * (drawn[1] + _AROUND)
        paper, _ = fitted(data.backdrop.outline, room, (middle - drawn[0] / 2, top))
        points, values = paper(data.points), field.values / UNITS[field.axis.unit].size
        pen.text((middle, top + 1.5), axis_label(field.axis, pen.voice), (0, 1))
        levels, colours = bands(values, field.limit)
        reach = abs(levels).max()
        shown = np.clip(np.nan_to_num(values, nan=np.inf), levels[0], 2 * reach)
        bounds = np.r_[levels[:-1], levels[-1] + 1e-9 * reach, 3 * reach][: len(colours) + 1]
        pen.axes.tricontourf(
            Triangulation(points[:, 0], points[:, 1], triangles), shown, levels=bounds, colors=colours, zorder=0.5
        )
        draw_backdrop(pen, data.backdrop, paper)
        _scale(pen, levels, colours, middle, top - drawn[1] - 3)
        _cracks(pen, points, field)
        for node in peaks(points, values):
            pen.discs([points[node]], 0.6, "white", 0.6)
            text = peak_label(values[node], pen.voice)
            x, y = np.where(points[node] < (middle, top - drawn[1] / 2), 1, -1)
            pen.place(points[node], text, [(x, y), (-x, y), (x, -y)], backed=True)
    return pen.done()


def as_triangles(cells: Any) -> Any:
    return cells if cells.shape[1] == 3 else np.concatenate([cells[:, :3], cells[:, [0, 2, 3]]])


def bands(values: Any, limit: float | None) -> tuple[Any, list[str]]:
    """The levels and a colour for each band; one more if anything lies above the last."""
    finite = values[np.isfinite(values)]
    low, high = min(finite.min(initial=0), 0), limit or max(finite.max(initial=0), 0)
    if high - low < 1e-6:
        low, high = 0, 1
    levels = np.array(MaxNLocator(7, steps=[1, 2, 2.5, 5, 10]).tick_values(low if low < -0.02 * high else 0, high))
    shares = (levels[1:] + levels[:-1]) / 2 / abs(levels).max()
    colours = [to_hex(colormaps["Blues" if share > 0 else "Oranges"](0.8 * abs(share))) for share in shares]
    beyond = len(finite) < len(values) or values.max() > levels[-1] * (1 + 1e-9)
    return levels, colours + [ACCENT] * int(beyond)


def _scale(pen: Pen, levels: Any, colours: list[str], middle: float, top: float) -> None:
    step = min(72 / len(colours), 11)
    left = middle - step * len(colours) / 2
    for k, colour in enumerate(colours):
        pen.fill([box((left + k * step, top - 2), (left + (k + 1) * step, top))], colour, 0.3)
    for k, level in enumerate(levels):
        pen.text((left + k * step, top - 2.4), number(level, pen.voice), (0, -1))


def peaks(points: Any, values: Any) -> list[int]:
    """The largest in size, and others that nothing near them exceeds. `points` are in mm of paper."""
    sizes = np.nan_to_num(abs(values), nan=np.inf)
    found: list[int] = []
    left = sizes > max(_NOTABLE * sizes[np.isfinite(sizes)].max(initial=0), 1e-9)
    while left.any() and len(found) < _PEAKS:
        node = int(np.argmax(np.where(left, sizes, -1)))
        apart = np.hypot(*(points - points[node]).T)
        if sizes[node] >= sizes[apart < _APART / 2].max():
            found.append(node)
        left &= apart > (_APART if node in found else _APART / 4)
    return found


def peak_label(value: float, voice: Voice) -> str:
    return number(float(f"{value:.3g}"), voice) if np.isfinite(value) else "∞"


def _cracks(pen: Pen, points: Any, field: Field) -> None:
    if field.directions is not None and (cracked := np.flatnonzero(field.values > 0)).size:
        pitch = np.ptp(points, axis=0).max() / _STROKES
        for node in cracked[np.unique((points[cracked] / pitch).round(), axis=0, return_index=True)[1]]:
            half = 0.35 * pitch * np.array([np.cos(field.directions[node]), np.sin(field.directions[node])])
            pen.line([points[node] - half, points[node] + half])


DRAW = {Maps: maps}
