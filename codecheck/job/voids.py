"""The voids of a hollow-core section, where they lie, and the room that they leave for bars."""

import math
from typing import Annotated, NamedTuple, Self

from pydantic import model_validator

from codecheck.errors import Invalid
from codecheck.job.fields import Model, Position, Size, measure
from codecheck.units import Kind, Measure

THINNEST = 10.0  # mm of concrete round a void
_ROUNDED = 0.97  # a maker's figures may disagree by this much
_KEYS = (({"count", "d"}, {"spacing", "axis"}), ({"web", "area", "inertia"}, {"centroid", "h_f", "h_f_bottom"}))


class Block(NamedTuple):
    """All the voids as one rectangle."""

    width: float
    bottom: float  # above the soffit
    top: float


class Voids(Model):
    """Round ones in a row, or any others by the figures that their maker gives for the section."""

    count: Position | None = None
    d: Size | None = None
    spacing: Size | None = None
    axis: Size | None = None  # above the soffit
    web: Size | None = None  # the least width of all the webs together
    area: Annotated[Measure, measure("10 cm2", "20 m2", Kind.AREA)] | None = None
    inertia: Annotated[Measure, measure("100 cm4", "20 m4", Kind.INERTIA)] | None = None
    centroid: Size | None = None  # of the concrete, above the soffit
    h_f: Size | None = None
    h_f_bottom: Size | None = None

    @model_validator(mode="after")
    def _one_way(self) -> Self:
        given = {key for key, value in self if value is not None}
        if not any(needed <= given <= needed | others for needed, others in _KEYS):
            raise Invalid("voids/two_ways")
        return self

    def pitch(self, b: float) -> float:
        """Of round voids. With no spacing given, all the webs are alike."""
        return self.spacing or (b + (self.d or 0)) / ((self.count or 0) + 1)

    def level(self, h: float) -> float:
        return self.axis or h / 2

    def centres(self, b: float) -> list[float]:
        """Of round voids, from the section's axis."""
        count = self.count or 0
        return [(index - (count - 1) / 2) * self.pitch(b) for index in range(count)]

    def webs(self, b: float, h: float, level: float, bar: float) -> list[tuple[float, float]]:
        """Left to right, the stretches in which the axis of a bar at this height keeps it in concrete.

        One stretch, if the bar passes clear of the voids or their shape is not known.
        """
        reach = ((self.d or 0) + bar) ** 2 / 4 - (level - self.level(h)) ** 2
        centres = self.centres(b) if reach > 0 else []
        ends = [(bar - b) / 2, *(x + side * math.sqrt(reach) for x in centres for side in (-1, 1)), (b - bar) / 2]
        return [(left, right) for left, right in zip(ends[::2], ends[1::2], strict=True) if left <= right]

    def block(self, b: float, h: float) -> Block:
        """Of a maker's section: the rectangle that leaves it its area, centroid and inertia."""
        assert self.area and self.inertia
        centroid, area = self.centroid or h / 2, b * h - self.area
        level = (b * h**2 / 2 - self.area * centroid) / area
        inertia = b * h**3 / 12 + b * h * (h / 2 - centroid) ** 2 - self.inertia - area * (level - centroid) ** 2
        if inertia <= 0:
            raise Invalid("voids/figures_disagree", "voids")
        depth = math.sqrt(12 * inertia / area)
        return Block(area / depth, level - depth / 2, level + depth / 2)

    def check_fit(self, b: float, h: float) -> None:
        if self.count and self.d:
            self._check_round(b, h, self.count, self.d)
        elif self.web and self.area:
            self._check_figures(b, h, self.web, self.area)

    def _check_round(self, b: float, h: float, count: int, d: float) -> None:
        axis, centres = self.level(h), self.centres(b)
        if min(axis, h - axis) - d / 2 < THINNEST:
            raise Invalid("voids/too_deep", "voids", least=THINNEST)
        if b / 2 - centres[-1] - d / 2 < THINNEST or (count > 1 and centres[1] - centres[0] - d < THINNEST):
            raise Invalid("voids/too_wide", "voids", least=THINNEST)

    def _check_figures(self, b: float, h: float, web: float, area: float) -> None:
        if not web * h < area < b * h:
            raise Invalid("voids/area", "voids", "area")
        block = self.block(b, h)
        if _ROUNDED * block.width > b - web or block.width >= b or min(block.bottom, h - block.top) < THINNEST:
            raise Invalid("voids/figures_disagree", "voids")
        growth = (block.top - block.bottom) * (1 / math.sqrt(3) - 0.5)  # from the rectangle to its ellipse, each way
        for key, room in (("h_f", h - block.top), ("h_f_bottom", block.bottom)):
            if (given := getattr(self, key)) and _ROUNDED * given > room:
                raise Invalid("voids/thick_flange", "voids", key, most=round(room))
            if not given and room - growth < THINNEST:
                raise Invalid("voids/flange_needed", "voids", key=key)
