"""A plate in plan, as the note draws it."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Any

import numpy as np
import shapely

from codecheck.checks.geometry import FACES
from codecheck.checks.plates import AXES, STRIP
from codecheck.fem.arrays import Array
from codecheck.job.plate import Plate
from codecheck.members.bar_words import row_words
from codecheck.members.plate.layout import Layout
from codecheck.phrases import Phrase, Series, Words
from codecheck.results.drawings import Backdrop, MeshPlan

_APART = 400.0  # mm: supports nearer than this share an axis
_MOST_AXES, _MOST_NOTES = 16, 5
_ALONG = 0.37  # where a beam or a wall is named: off its middle, where another often crosses


def plan(layout: Layout) -> MeshPlan:
    member, xy = layout.member, shapely.get_coordinates
    held = {kind: [xy(line) for line, own in member.sides if own == kind] for kind in ("pinned", "fixed")}
    held["pinned"] += [np.array(wall.line) for wall in member.walls]
    held |= {
        key: [
            xy(part.shape.intersection(member.region).convex_hull if not part.outline else part.shape)
            for part in getattr(member, key)
        ]
        for key in ("zones", "thickenings")
    }
    lines = [(found, Phrase(f"legend.{kind}")) for kind, found in held.items() if found]
    bodies = {
        "wall_bodies": [_strip(one.line, one.thickness) for one in layout.walls if not one.rigid],
        "beam_bodies": [_strip(shapely.LineString(beam.line), beam.section.b) for beam in member.beams],
        "footprints": [load.area for load in member.loads if load.footprint],
    }
    return MeshPlan(
        layout.mesh.points,
        layout.mesh.cells,
        _outline(layout),
        [xy(column.footprint) for column in member.columns],
        lines,
        [(_rings(shapes, member), Phrase(f"legend.{kind}")) for kind, shapes in bodies.items() if shapes],
        axes(member),
        list(_marks(member)),
        list(_bar_notes(member)),
        member.size.d if member.size else None,
    )


def backdrop(layout: Layout) -> Backdrop:
    member, xy = layout.member, shapely.get_coordinates
    walls = [*(xy(line) for line, kind in member.sides if kind != "free"), *(np.array(w.line) for w in member.walls)]
    columns = [xy(column.footprint) for column in member.columns]
    return Backdrop(_outline(layout), columns, walls, [np.array(beam.line) for beam in member.beams])


def axes(member: Plate) -> tuple[Sequence[float], Sequence[float]]:
    return (member.axes.x, member.axes.y) if member.axes else (_support_lines(member, 0), _support_lines(member, 1))


def _support_lines(member: Plate, axis: int) -> list[float]:
    """Axes for a job that names none: through the columns, and along supports that run square to this axis."""
    lines = [np.array(wall.line) for wall in member.walls] + [np.array(beam.line) for beam in member.beams]
    lines += [shapely.get_coordinates(line) for line, kind in member.sides if kind != "free"]
    square = (a for line in lines for a, b in pairwise(line) if abs(a - b)[axis] < 1 and abs(a - b).max() > _APART)
    found: list[float] = []
    for place in sorted(float(point[axis]) for point in (*(column.at for column in member.columns), *square)):
        found += [place] * (not found or place > found[-1] + _APART)
    return found if len(found) <= _MOST_AXES else []


def _marks(member: Plate) -> Iterator[tuple[Any, Phrase]]:
    for n, column in enumerate(member.columns, 1):
        yield column.footprint.bounds[2:], Phrase("mark.column", n=n)
    for kind, lines in (("beam", [one.line for one in member.beams]), ("wall", [one.line for one in member.walls])):
        for n, line in enumerate(lines, 1):
            point = shapely.LineString(line).interpolate(_ALONG, normalized=True)
            yield point.coords[0], Phrase(f"mark.{kind}", n=n)
    for n, zone in enumerate(member.zones, 1):
        corners = shapely.get_coordinates(zone.shape.intersection(member.region))
        if len(corners):
            yield corners[np.argmin(corners.sum(axis=1))], Phrase("place.zone", n=n)


def _bar_notes(member: Plate) -> Iterator[Words]:
    """The table of zones says the same, so a long list is left to it."""
    zones = [(Phrase("place.zone", n=n), zone) for n, zone in enumerate(member.zones, 1)]
    for name, part in [(Phrase("plate.whole"), member), *(zones if len(zones) <= _MOST_NOTES else ())]:
        for face in FACES.values():
            rows = {axis: getattr(getattr(part, face), axis, None) for axis in AXES}
            along = [Phrase("sketch.along", bars=row_words(row, STRIP), axis=axis) for axis, row in rows.items() if row]
            if along:
                yield Series((Series((name, Phrase(f"bars.{face}"))), Series(tuple(along), "; ")), ": ")


def _strip(line: Any, width: float) -> Any:
    return line.buffer(width / 2, cap_style="flat", join_style="mitre")


def _rings(shapes: list[Any], member: Plate) -> list[Array]:
    """Of what lies under the slab."""
    parts = shapely.get_parts(shapely.union_all(shapes).intersection(member.region).normalize())
    return [shapely.get_coordinates(ring) for ring in shapely.get_rings(parts)]


def _outline(layout: Layout) -> list[Array]:
    return [shapely.get_coordinates(ring) for ring in shapely.get_rings(layout.member.region)]
