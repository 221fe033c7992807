"""A section with no bars: its failure by fibres, the zone centred on a force, and its elastic stresses under shear."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from codecheck.fem.arrays import Array, NoEquilibrium, roots
from codecheck.fem.elastic_section import Transformed
from codecheck.fem.section import Limits, Plane, Section, Shape

_LEVELS = 81  # across the section, each way
_HAIR = 1e-3  # mm


@dataclass(frozen=True)
class Unreinforced(Section):
    """The most stretched fibre takes the place of the bars, and `Limits.steel` is its ultimate strain."""

    @cached_property
    def depths(self) -> tuple[Array, Array, Array]:
        z = self._turned(self.shape.rings[0])[1]
        return z.min(axis=-1), z.max(axis=-1), z.max(axis=-1)

    def failing(self, stage: Array, limits: Limits) -> Plane:
        """Stages are spread over the planes that matter. With no tension, those before 1 carry nothing."""
        knots = ([0, 1, 1.5, 2, 3], [0, 0.1, 0.4, 1, 3]) if self.concrete.stress[-1] else ([0, 2, 3], [1, 2, 3])
        return super().failing(np.interp(stage, *knots), limits)

    @cached_property
    def _tolerance(self) -> float:
        return 1e-9 * float(np.ptp(self.shape.rings[0], axis=0).prod() * -self.concrete.stress.min())


def reach(shape: Shape, towards: Array) -> float:
    """From the centroid to the convex hull, along a unit vector."""
    outline = shape.rings[0]
    normals = (outline[:, None] - outline).reshape(-1, 2)[:, ::-1] * (1, -1)  # the hull's are among them
    normals = normals[normals @ towards > 1e-9]
    return float(((normals @ outline.T).max(axis=1) / (normals @ towards)).min())


def centred_area(shape: Shape, towards: Array, offset: float) -> float:
    """Of the part, cut off across a unit vector, whose centroid lies this far along it."""
    body, levels = Transformed(shape, 0.0), shape.rings[0] @ towards

    def moments(level: Array) -> Array:
        return body.beyond(towards[None], level)[:, 0]

    def excess(level: Array) -> Array:
        found = moments(level)
        return found[:, 1:] @ towards / found[:, 0] - offset

    return float(moments(roots(excess, levels.min(keepdims=True), np.array([offset]), 1e-9))[0, 0])


def stress_plane(shape: Shape, forces: Array, cracked: bool = False) -> Array:
    """The elastic stress at the centroid and its gradient, under N and two moments. `cracked` leaves tension out."""
    body = Transformed(shape, 0.0)
    plane = (body.cracked if cracked else body.whole)(forces[None])[0]
    if np.isnan(plane).any():
        raise NoEquilibrium("convergence")
    return plane


def edge_stresses(shape: Shape, plane: Array) -> Array:
    return plane[0] + shape.rings[0] @ plane[1:]


class Stresses(NamedTuple):
    points: Array
    normal: Array
    shear: Array


def stresses(shape: Shape, plane: Array, shears: tuple[float, float], cracked: bool) -> Stresses:
    """All over the section, under shears along x and y. If `cracked`, its compressed part alone carries them."""
    import shapely  # it is slow to load

    polygon = shapely.Polygon(shape.rings[0], shape.rings[1:])
    if cracked:
        slope, far = np.hypot(*plane[1:]), polygon.length
        up = plane[1:] / slope
        start, along = -plane[0] / slope * up, far * up[::-1] * (1, -1)
        polygon &= shapely.Polygon([start - along, start + along, start + along - far * up, start - along - far * up])
    parts = [shapely.geometry.polygon.orient(part) for part in shapely.get_parts(polygon) if part.area]
    rings = [np.array(ring.coords[:-1]) for part in parts for ring in (part.exterior, *part.interiors)]
    body, corners = Transformed(Shape(rings, shape.bars), 0.0), np.concatenate(rings)
    levels = [_levels(corners[:, axis], body.centroid[axis]) for axis in (0, 1)]
    across, upward = (_shear_stress(body, axis, levels[axis], shears[axis]) for axis in (0, 1))
    x, y = np.meshgrid(*levels, indexing="ij")
    inside = shapely.contains_xy(polygon, x, y)
    points = np.column_stack([x[inside], y[inside]])
    return Stresses(points, plane[0] + points @ plane[1:], np.hypot(across[:, None], upward)[inside])


def _levels(corners: Array, centre: float) -> Array:
    """The centroid first, so that it wins a tie; and either side of every corner, where the width may jump."""
    even = np.linspace(corners.min(), corners.max(), _LEVELS)[1:-1]
    return np.r_[centre, even, np.unique(np.r_[corners - 2 * _HAIR, corners + 2 * _HAIR].round(6))]


def _shear_stress(body: Transformed, axis: int, levels: Array, force: float) -> Array:
    """Q·S/(I·b), in the form that holds for axes that are not principal."""
    towards = np.tile(np.eye(2)[axis], (len(levels), 1))
    growth = body.whole(force * np.eye(3)[[2 - axis]])[0]  # of the normal stress along the member
    before, at, after = (body.beyond(towards, levels + step)[:, 0] for step in (-_HAIR, 0, _HAIR))
    width = (before[:, 0] - after[:, 0]) / (2 * _HAIR)
    return abs(at @ growth) / np.maximum(width, _HAIR)
