"""Outlines and bar positions for the fibre section and for drawings."""

import math
from collections.abc import Sequence

import numpy as np

from codecheck.checks.geometry import Cage, Flanges
from codecheck.fem.arrays import Array
from codecheck.fem.section import Shape
from codecheck.job.bars import Row
from codecheck.job.section import Bar
from codecheck.job.shapes import Circle, Outline, Profile
from codecheck.job.voids import Voids

_CIRCLE_SIDES = 48
_VOID_SIDES = 24


def centred(rings: list[Array], bars: Array) -> Shape:
    """About the centroid of the concrete."""
    start, end = np.concatenate(rings), np.concatenate([np.roll(ring, -1, axis=0) for ring in rings])
    cross = start[:, 0] * end[:, 1] - end[:, 0] * start[:, 1]
    centre = cross @ (start + end) / (3 * cross.sum())
    return Shape([ring - centre for ring in rings], bars - np.r_[centre, 0.0])


def side_cover(rows: tuple[Row, ...], typed: float | None) -> float:
    """As typed, or the same as the cover of the outermost row."""
    return typed or min(row.axis - row.largest / 2 for row in rows)


def profile_shape(profile: Profile, flanges: Flanges, cage: Cage, typed_cover: float | None, slab: bool) -> Shape:
    """Bars come row by row, the bottom ones first. Voids take no account of `flanges`: the whole section counts."""
    if profile.voids:
        return centred(_voided_rings(profile, profile.voids), _between_voids(profile, cage))
    b, h = profile.b, profile.h
    bars = []
    for face in ("bottom", "top"):
        for row in cage.rows(face):
            areas = _bar_areas(row, b)
            cover = side_cover(cage.rows(face), typed_cover)
            width = row.spread or b
            reach = width * (1 - 1 / len(areas)) / 2 if slab else max(width / 2 - cover - row.largest / 2, 0)
            x = np.linspace(-reach, reach, len(areas)) if len(areas) > 1 else [0.0]
            y = profile.level(face, row)
            bars += [(position, y, area) for position, area in zip(x, areas, strict=True)]
    return centred([profile_ring(b, h, flanges)], np.array(bars).reshape(-1, 3))


def profile_ring(b: float, h: float, flanges: Flanges) -> Array:
    """Anticlockwise, with the origin in the middle of the soffit."""
    (low, rise), (high, drop) = (flanges.get(face, (b, 0.0)) for face in ("bottom", "top"))
    corners = [(low, 0), (low, rise), (b, rise), (b, h - drop), (high, h - drop), (high, h)]
    right = np.array(list(dict.fromkeys(corners)), dtype=float) / (2, 1)
    return np.concatenate([right, right[::-1] * (-1, 1)])


def _voided_rings(profile: Profile, voids: Voids) -> list[Array]:
    """The true shape; or the equivalent I, where only a maker's figures are known."""
    b, h = profile.b, profile.h
    if voids.d:
        hole = _disc(voids.d, _VOID_SIDES)[::-1]
        return [profile_ring(b, h, {}), *(hole + np.array([x, voids.level(h)]) for x in voids.centres(b))]
    block = voids.block(b, h)
    return [profile_ring(b - block.width, h, {"bottom": (b, block.bottom), "top": (b, h - block.top)})]


def in_main_plane(shape: Shape) -> Shape:
    """A row of like holes as one that is as wide as them all: the same for bending about x, and far quicker."""
    outer, *holes = shape.rings
    if not holes:
        return shape
    return Shape([outer, (holes[0] - (holes[0][:, 0].mean(), 0)) * (len(holes), 1)], shape.bars)


def _between_voids(profile: Profile, cage: Cage) -> Array:
    bars = []
    for face in ("bottom", "top"):
        for row in cage.rows(face):
            areas, y = _bar_areas(row, profile.b), profile.level(face, row)
            bars += [(x, y, area) for x, area in zip(places(profile, face, row), areas, strict=True)]
    return np.array(bars).reshape(-1, 3)


def places(profile: Profile, face: str, row: Row) -> Array:
    """Across a section with voids, left to right: the bars of a row, shared evenly among the webs.

    Bars that pass clear of the voids are spread over the width if they are given so, or outnumber the webs.
    """
    assert profile.voids
    count, webs = len(_bar_areas(row, profile.b)), profile.webs(face, row)
    if len(webs) > 1:
        return _shared(webs, count, row.largest)
    if not profile.in_equivalent_web(face, row) and (row.per_width or count > (profile.voids.count or 0) + 1):
        return (np.arange(count) - (count - 1) / 2) * profile.b / count
    return in_webs(profile, count, row.largest)


def in_webs(profile: Profile, count: int, d: float) -> Array:
    """Across a section with voids, the places of bars that stand in its webs at their thinnest."""
    assert profile.voids
    b, h, voids = profile.b, profile.h, profile.voids
    half = (b - voids.block(b, h).width) / 2 if voids.web else 0.0
    return _shared([(-half, half)] if half else voids.webs(b, h, voids.level(h), 0.0), count, d)


def _shared(webs: list[tuple[float, float]], count: int, d: float) -> Array:
    room = np.array([(right - left) // d + 1 for left, right in webs])
    held = np.zeros(len(webs), dtype=int)
    while (rest := count - held.sum()) > 0:
        free = np.flatnonzero(held < room) if (held < room).any() else np.arange(len(webs))
        chosen = np.linspace(0, len(free) - 1, min(rest, len(free))) if rest > 1 else np.array([(len(free) - 1) / 2])
        held[free[chosen.round().astype(int)]] += 1
    found = []
    for (left, right), n in zip(webs, held, strict=True):
        pitch = min(max((right - left) / max(n, 1), d), (right - left) / max(n - 1, 1))
        found.append((left + right) / 2 + (np.arange(n) - (n - 1) / 2) * pitch)
    return np.concatenate(found)


def as_built(shape: Shape, profile: Profile) -> Shape:
    """For drawings. An L is computed as the T of the same area; this moves its overhangs to the right."""
    if not profile.one_sided:
        return shape
    half, ring, bars = profile.b / 2, shape.rings[0].copy(), shape.bars.copy()
    for x, y, _ in shape.bars[shape.bars[:, 0] < -half]:
        level = shape.bars[:, 1] == y
        bars[level, 0] = np.maximum(bars[level, 0], shape.bars[level, 0] - x - half + min(abs(ring[:, 1] - y)))
    ring[:, 0] = np.where(ring[:, 0] > 0, 2 * ring[:, 0] - half, -half)
    return Shape([ring], bars)


def _bar_areas(row: Row, width: float) -> list[float]:
    """Left to right, the largest outermost. A fractional count is rounded and keeps its total area."""
    areas = []
    for count, d in zip(row.counts(width), row.diameters, strict=True):
        whole = max(round(count), 1)
        areas += [count / whole * math.pi * d**2 / 4] * whole
    areas.sort(reverse=True)
    return areas[::2] + areas[1::2][::-1]


def side_heights(h: float, cage: Cage, sides: Row) -> Array:
    """Above the soffit, with the corners first and last."""
    low, high = (min((row.axis for row in cage.rows(face)), default=sides.axis) for face in ("bottom", "top"))
    return np.linspace(low, h - high, round(sum(sides.counts(0))) + 2)


def with_sides(shape: Shape, profile: Profile, cage: Cage, sides: Row) -> Shape:
    """Add the bars of both side faces, evenly between the outermost bottom and top rows."""
    low = shape.rings[0][:, 1].min()
    area, heights = _bar_areas(sides, profile.b)[0], low + side_heights(profile.h, cage, sides)[1:-1]
    bars = [(side * (profile.b / 2 - sides.axis), y, area) for side in (-1, 1) for y in heights]
    return Shape(shape.rings, np.vstack([shape.bars, bars]))


def _points(radius: float, count: int) -> Array:
    turn = 2 * np.pi * np.arange(count) / count
    return radius * np.column_stack([np.sin(turn), -np.cos(turn)])


def _disc(d: float, sides: int) -> Array:
    """A polygon of the circle's area."""
    return _points(math.sqrt(2 * math.pi / sides / math.sin(2 * math.pi / sides)) * d / 2, sides)


def circle_shape(circle: Circle, ring: Row | None) -> Shape:
    rings = [_disc(d, _CIRCLE_SIDES)[::sense] for d, sense in ((circle.d, 1), (circle.d_inner, -1)) if d]
    if not ring:
        return Shape(rings, np.zeros((0, 3)))
    areas = _bar_areas(ring, 0)
    return Shape(rings, np.column_stack([_points(circle.d / 2 - ring.axis, len(areas)), areas]))


def outline_shape(outline: Outline, bars: Sequence[Bar]) -> Shape:
    polygon = outline.polygon
    rings = [
        np.array(ring.coords[:-1])[:: 1 if ring.is_ccw == (ring == polygon.exterior) else -1]
        for ring in (polygon.exterior, *polygon.interiors)
    ]
    return centred(rings, np.array([(bar.x, bar.y, math.pi * bar.d**2 / 4) for bar in bars]).reshape(-1, 3))


def area_moments(shape: Shape) -> tuple[float, float, float, float]:
    """Of the concrete: the area, and the integrals of x², y² and xy."""
    start, end = np.concatenate(shape.rings), np.concatenate([np.roll(ring, -1, axis=0) for ring in shape.rings])
    cross = start[:, 0] * end[:, 1] - end[:, 0] * start[:, 1]
    xx, yy = cross @ (start**2 + start * end + end**2) / 12
    xy = cross @ ((start + end).prod(axis=1) + start.prod(axis=1) + end.prod(axis=1)) / 24
    return float(cross.sum() / 2), float(xx), float(yy), float(xy)


def weaker_side(shape: Shape) -> tuple[float, float]:
    """The area of the bars along the weaker side face, and their distance from it."""
    bars, half = shape.bars, shape.rings[0][:, 0].max()
    rows = [bars[np.isclose(bars[:, 1], level)] for level in np.unique(bars[:, 1].round(6))]
    found = []
    for side in (1, -1):
        ends = np.array([row[np.argmax(side * row[:, 0])] for row in rows if len(row) > 1]).reshape(-1, 3)
        found.append(
            (
                float(ends[:, 2].sum()),
                float(half - np.average(side * ends[:, 0], weights=ends[:, 2])) if len(ends) else 0.0,
            )
        )
    return min(found)
