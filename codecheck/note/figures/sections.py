"""Cross-sections, to scale, with their stirrups and a label for every bar."""

from typing import Any

import numpy as np
from matplotlib.figure import Figure

from codecheck.note.figures.pen import LINE, Pen, extent
from codecheck.note.figures.style import ACCENT, BLUE, CONCRETE, WIDTH
from codecheck.note.words import Voice
from codecheck.results.drawings import CrossSection, CrossSections

_ALONE, _AMONG, _STACKED = (90.0, 38.0), (44.0, 26.0), (105.0, 26.0)  # mm of paper for the concrete
_MARGINS = 19.0  # for the dimension on its left and the leaders on its right


def _draw(pen: Pen, data: CrossSection, corner: Any, scale: float) -> None:
    low = data.rings[0].min(axis=0)
    size = np.ptp(data.rings[0], axis=0)
    (left, bottom), (right, top) = corner, corner + size * scale

    def on_paper(points: Any) -> Any:
        return corner + (points - low) * scale

    for index, ring in enumerate(data.rings):
        pen.fill([on_paper(ring)], "white" if index else CONCRETE)
    for link in data.links:
        pen.line(on_paper(link), "link")
    pen.discs(on_paper(data.bars[:, :2]), np.maximum(np.sqrt(data.bars[:, 2] / np.pi) * scale, 0.4), ACCENT)
    if len(data.tendons):
        _tendons(pen, on_paper(data.tendons[:, :2]), np.maximum(np.sqrt(data.tendons[:, 2] / np.pi) * scale, 0.55))
    size = np.full(2, data.size) if data.size else size
    web = data.web or size[0]
    start = left + (-web / 2 - low[0]) * scale if data.web else left  # a web stands on the axis
    if data.across:
        pen.chain([left + (x - low[0]) * scale for x in data.across], np.diff(data.across), bottom - 5)
    else:
        pen.chain([start, start + web * scale], [web], bottom - 5)
    if data.levels:
        marks = [bottom + (y - low[1]) * scale for y in data.levels]
        pen.chain(marks, np.diff(data.levels), left - 3, upright=True)
    pen.chain([bottom, top], [size[1]], left - (9 if data.levels else 3), upright=True)
    if overall := web < size[0] or bool(data.across):
        pen.chain([left, right], [size[0]], top + 2.5)
    if data.title:
        pen.text(((left + right) / 2, top + 2 + 4.5 * overall), pen.words(data.title), (0, 1), weight="bold")
    notes = sorted(data.notes, key=lambda note: note[0][:, 1].mean())
    levels = _spread([on_paper(points)[:, 1].mean() for points, _ in notes])
    for (points, words), y in zip(notes, levels, strict=True):
        for point in on_paper(points):
            pen.line([point, (right + 3, y), (right + 4.5, y)])
        pen.text((right + 5, y), pen.words(words), (1, 0))


def _tendons(pen: Pen, centres: Any, radii: Any) -> None:
    """A disc with a cross through it."""
    pen.discs(centres, radii, BLUE)
    for centre, radius in zip(centres, radii, strict=True):
        for arm in np.eye(2) * (radius + 0.6):
            pen.line([centre - arm, centre + arm], "link")


def _spread(levels: list[float]) -> Any:
    """Rising levels, moved apart by a line of text about their middle."""
    steps = np.arange(len(levels)) * (LINE + 0.3)
    moved = np.maximum.accumulate(levels - steps) + steps
    return moved - (moved - levels).max(initial=0) / 2


def cross_section(data: CrossSection, voice: Voice) -> Figure:
    pen = Pen(voice)
    _draw(pen, data, np.zeros(2), min(_ALONE / np.ptp(data.rings[0], axis=0)))
    return pen.done()


def _stacked(data: CrossSections, voice: Voice) -> Figure:
    pen, size, top = Pen(voice), np.ptp(data.sections[0].rings[0], axis=0), 0.0
    scale = min(_STACKED / size)
    for one in data.sections:
        _draw(pen, one, np.array([0.0, top - size[1] * scale]), scale)
        top = pen.lowest - 13
    return pen.done()


def cross_sections(data: CrossSections, voice: Voice) -> Figure:
    if data.stacked:
        return _stacked(data, voice)
    pen, size = Pen(voice), np.ptp(data.sections[0].rings[0], axis=0)
    labels = max(extent(pen.words(words))[0] for one in data.sections for _, words in one.notes)
    scale = min(*(_AMONG / size), max(WIDTH / 2 - _MARGINS - labels, 30) / size[0])
    pitch = size[0] * scale + labels + _MARGINS - 4
    across, top = max(int(WIDTH // pitch), 1), 0.0
    for index, one in enumerate(data.sections):
        if index and not index % across:
            top = pen.lowest - 12
        _draw(pen, one, np.array([index % across * pitch, top - size[1] * scale]), scale)
    return pen.done()


DRAW = {CrossSection: cross_section, CrossSections: cross_sections}
