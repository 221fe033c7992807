"""A fibre section of any outline under plane strain.

The concrete's fibres are Gauss points placed between the kinks of its law, so the integration is exact however thin
the compressed zone is. Bars are point fibres and displace no concrete.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from codecheck.fem.arrays import GAUSS, Array, Indices, roots


@dataclass(frozen=True)
class Law:
    """Stress against strain as a polyline, level beyond its ends."""

    strain: Array
    stress: Array

    @classmethod
    def joined(cls, compression: "Law", tension: "Law | None") -> "Law":
        """From two branches that each start at the origin and are given in positive numbers."""
        strain, stress = (tension.strain[1:], tension.stress[1:]) if tension else ([], [])
        return cls(np.r_[-compression.strain[::-1], strain], np.r_[-compression.stress[::-1], stress])

    def prestrained(self, strain: float) -> "Law":
        return Law(self.strain - strain, self.stress)

    def __call__(self, strain: Any) -> Array:
        return np.interp(strain, self.strain, self.stress)


@dataclass(frozen=True)
class Laws:
    """A law for each bar. A prestrained bar's is shifted, so that it has a stress where the concrete has no strain."""

    laws: Sequence[Law]
    of_bar: Indices

    @property
    def stress(self) -> Array:
        return np.concatenate([law.stress for law in self.laws])

    def __call__(self, strain: Any) -> Array:
        stress = np.empty(np.shape(strain))
        for number, law in enumerate(self.laws):
            stress[..., self.of_bar == number] = law(strain[..., self.of_bar == number])
        return stress


class Limits(NamedTuple):
    """Ultimate strains, as positive numbers."""

    concrete: float  # with a neutral axis inside the section
    uniform: float  # in axial compression
    steel: float


class Plane(NamedTuple):
    """The strain at the origin, and its growth towards the tension side."""

    strain: Array
    curvature: Array


@dataclass(frozen=True)
class Shape:
    """Rings of (x, y) about the centroid, the outline anticlockwise and holes clockwise; bars as (x, y, area)."""

    rings: Sequence[Array]
    bars: Array


@dataclass(frozen=True)
class Section:
    """A shape bent in one direction, or in an array of them, one for each plane that it is asked about.

    At angle 0 the bottom is in tension; at π/2, the left side.
    """

    shape: Shape
    concrete: Law
    steel: Law | Laws
    angle: Any = 0.0

    def _turned(self, points: Array) -> tuple[Array, Array]:
        """Coordinates along the neutral axis and towards the tension side."""
        cos, sin = np.cos(self.angle)[..., None], np.sin(self.angle)[..., None]
        return points[:, 1] * sin - points[:, 0] * cos, -points[:, 0] * sin - points[:, 1] * cos

    @cached_property
    def _edges(self) -> tuple[Array, ...]:
        t, z = self._turned(np.concatenate(self.shape.rings))
        t_next, z_next = self._turned(
            np.concatenate([part for ring in self.shape.rings for part in (ring[1:], ring[:1])])
        )
        rising = (abs(z_next - z) > 1e-9).reshape(-1, z.shape[-1]).any(axis=0)
        return tuple(values[..., rising, None] for values in (t, t_next - t, z, z_next - z))

    @cached_property
    def _bars(self) -> tuple[Array, Array]:
        return self._turned(self.shape.bars)

    @cached_property
    def depths(self) -> tuple[Array, Array, Array]:
        """Positions of the most compressed fibre, the most stretched bar and the most stretched fibre."""
        z = self._turned(self.shape.rings[0])[1]
        return z.min(axis=-1), self._bars[1].max(axis=-1), z.max(axis=-1)

    def _fibres(self, plane: Plane) -> tuple[Array, Array, Array, Array]:
        """Force and position of each concrete fibre, by Green's theorem along the edges; and each bar's force."""
        t, dt, z, dz = self._edges
        strain, curvature = plane.strain[:, None, None], plane.curvature[:, None, None]
        first, change = strain + curvature * z, curvature * dz
        kinks = np.r_[-1.0, self.concrete.strain, 1.0]
        cuts = np.minimum(np.maximum((kinks - first) / np.where(abs(change) < 1e-30, 1e-30, change), 0), 1)
        lengths = cuts[..., 1:] - cuts[..., :-1]
        along = np.concatenate([cuts[..., :-1] + point * lengths for point in GAUSS], axis=-1)
        weight = np.tile(abs(lengths), 2) * (dz / 2)
        across = t + along * dt
        force = self.concrete(first + along * change) * across * weight
        bars = self.steel(strain[:, 0] + curvature[:, 0] * self._bars[1]) * self.shape.bars[:, 2]
        return force, across / 2, z + along * dz, bars

    def axial(self, plane: Plane) -> Array:
        force, _, _, bars = self._fibres(plane)
        return force.sum(axis=(1, 2)) + bars.sum(axis=1)

    def forces(self, plane: Plane) -> Array:
        """Rows of N, the moment that stretches the bottom, and the moment that stretches the left side."""
        force, t, z, bars = self._fibres(plane)
        axial, skew, direct = (
            (force * arm).sum(axis=(1, 2)) + (bars * bar_arm).sum(axis=1)
            for arm, bar_arm in ((1, 1), (t, self._bars[0]), (z, self._bars[1]))
        )
        cos, sin = np.cos(self.angle), np.sin(self.angle)
        return np.stack([axial, direct * cos - skew * sin, direct * sin + skew * cos], axis=-1)

    def moment(self, plane: Plane) -> Array:
        """The moment in the direction of bending."""
        forces = self.forces(plane)
        return forces[:, 1] * np.cos(self.angle) + forces[:, 2] * np.sin(self.angle)

    @cached_property
    def _tolerance(self) -> float:
        return 1e-9 * float(self.shape.bars[:, 2].sum() * self.steel.stress.max())

    def bent(self, curvature: Array, axial: float = 0.0) -> Plane:
        """The planes with these curvatures that carry the axial force."""
        top, _, bottom = self.depths
        reach = 0.03 if axial or isinstance(self.steel, Laws) else 0.0  # past every law's last kink

        def excess(strain: Array) -> Array:
            return self.axial(Plane(strain, curvature)) - axial

        return Plane(roots(excess, -curvature * bottom - reach, -curvature * top + reach, self._tolerance), curvature)

    def stretched(self, strain: float) -> Plane:
        """The plane in pure bending whose extreme fibre has this tensile strain."""
        top, _, bottom = self.depths

        def plane(share: Array) -> Plane:
            curvature = strain / (share * (bottom - top))
            return Plane(strain - curvature * bottom, curvature)

        return plane(roots(lambda share: self.axial(plane(share)), np.array([0.01]), np.ones(1), self._tolerance))

    def failing(self, stage: Array, limits: Limits) -> Plane:
        """Planes at the ultimate strains: stage 0 is axial tension, 1 both materials at their limits,
        2 no strain at the far face, 3 axial compression."""
        top, bar, bottom = self.depths
        balanced = limits.concrete / (limits.concrete + limits.steel) * (bar - top)
        ratio = np.maximum(stage - 2, 0)
        by_steel = limits.steel - stage * (limits.steel + limits.concrete)
        by_concrete = ratio * (limits.concrete - limits.uniform) - limits.concrete
        face = np.where(stage < 1, by_steel, by_concrete)
        depth = balanced + np.minimum(np.maximum(stage - 1, 0), 1) * (bottom - top - balanced)
        curvature = np.where(stage < 1, (limits.steel - face) / (bar - top), -face * (1 - ratio) / depth)
        return Plane(face - curvature * top, curvature)

    def ultimate(self, limits: Limits, axial: float = 0.0) -> Plane:
        """The failing plane that carries the axial force."""
        shape = np.shape(self.angle) or (1,)

        def excess(stage: Array) -> Array:
            return self.axial(self.failing(stage, limits)) - axial

        return self.failing(roots(excess, np.zeros(shape), np.full(shape, 3.0), self._tolerance), limits)
