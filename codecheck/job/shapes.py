"""Cross-sections, and whether bars fit in them."""

import math
from itertools import combinations
from typing import Annotated, Any, Self

from pydantic import Field, model_validator

from codecheck.errors import Invalid
from codecheck.job.bars import Row
from codecheck.job.fields import Coordinate, Flag, Model, Size, one_of
from codecheck.job.voids import Voids


class Profile(Model):
    """A rectangle, with a flange at the top, the bottom or both; or with voids, and then `b` is the whole width."""

    b: Size
    h: Size
    b_f: Size | None = None
    h_f: Size | None = None
    b_f_bottom: Size | None = None
    h_f_bottom: Size | None = None
    flange: Annotated[str, one_of("free", "between-ribs", "cross-ribs")] = "free"
    one_sided: Flag = False  # an L: the flanges' widths hold the web and one overhang
    voids: Voids | None = None

    @model_validator(mode="after")
    def _possible(self) -> Self:
        for width, depth in (("b_f", "h_f"), ("b_f_bottom", "h_f_bottom")):
            if (getattr(self, width) is None) != (getattr(self, depth) is None):
                raise Invalid("shape/half_flange", width=width, depth=depth)
            if (getattr(self, width) or self.b) < self.b:
                raise Invalid("shape/narrow_flange", width, width=width)
        if (self.h_f or 0) + (self.h_f_bottom or 0) >= self.h:
            raise Invalid("shape/no_web", "h_f")
        if self.one_sided and not self.flanges:
            raise Invalid("shape/no_flange", "one_sided")
        if self.voids:
            if self.flanges:
                raise Invalid("voids/flanged", "voids")
            self.voids.check_fit(self.b, self.h)
        return self

    @property
    def is_free_angle(self) -> bool:
        """An L that no slab holds sideways."""
        return self.one_sided and self.flange == "free"

    @property
    def flanges(self) -> dict[str, tuple[float, float]]:
        """Width and thickness by face."""
        faces = {"top": (self.b_f, self.h_f), "bottom": (self.b_f_bottom, self.h_f_bottom)}
        return {face: (width, depth) for face, (width, depth) in faces.items() if width and depth}

    @property
    def top_width(self) -> float:
        """What a slab's loads act on."""
        return self.b_f or self.b

    @property
    def whole_width(self) -> float:
        """The strip of a floor or a wall that it stands for."""
        return max(self.top_width, self.b_f_bottom or 0)

    def width_at(self, face: str, row: Row) -> float:
        """The room for a row: the flange's width if it lies in one."""
        width, depth = self.flanges.get(face, (self.b, 0.0))
        return width if row.axis + row.largest / 2 <= depth and not self.is_free_angle else self.b

    def level(self, face: str, row: Row) -> float:
        """Above the soffit."""
        return row.axis if face == "bottom" else self.h - row.axis

    def webs(self, face: str, row: Row) -> list[tuple[float, float]]:
        """Of a section with voids: the stretches across it in which the axes of a row's bars may lie."""
        assert self.voids
        return self.voids.webs(self.b, self.h, self.level(face, row), row.largest)

    def in_equivalent_web(self, face: str, row: Row) -> bool:
        """Whether a row of a maker's section lies between its flanges."""
        if not (self.voids and self.voids.web):
            return False
        block = self.voids.block(self.b, self.h)
        return block.bottom < self.level(face, row) < block.top

    def _has_room(self, face: str, row: Row, voids: Voids) -> bool:
        """Whether a row's bars can all lie clear of the voids, side by side."""
        count = round(sum(row.counts(self.b)))
        if self.in_equivalent_web(face, row):
            return count * row.largest <= self.b - voids.block(self.b, self.h).width
        return count <= sum((right - left) // row.largest + 1 for left, right in self.webs(face, row))

    def check_rows(self, face: str, rows: tuple[Row, ...], opposite: tuple[Row, ...], *path: str | int) -> None:
        for index, row in enumerate(rows):
            inner = row.axis + row.largest / 2
            if inner >= self.h:
                raise Invalid("shape/bars_outside", *path, index)
            if any(inner + other.axis + other.largest / 2 > self.h for other in opposite):
                raise Invalid("shape/bars_cross", *path, index)
            taken = sum(count * d for count, d in zip(row.counts(self.b), row.diameters, strict=True))
            if (row.spread or 0) > self.width_at(face, row):
                raise Invalid("shape/spread_outside", *path, index, "spread")
            if taken >= (row.spread or self.width_at(face, row)):
                raise Invalid("shape/bars_wide", *path, index)
            if self.voids and not self._has_room(face, row, self.voids):
                raise Invalid("voids/bars_inside", *path, index)
        for first, second in combinations(rows, 2):
            if abs(first.axis - second.axis) < (first.largest + second.largest) / 2:
                raise Invalid("shape/rows_overlap", *path)

    def check_sides(self, row: Row, bottom: tuple[Row, ...], top: tuple[Row, ...], *path: str) -> None:
        count = _count(row, *path)
        corners = sum(min((one.axis for one in rows), default=0) for rows in (bottom, top))
        if row.axis + row.largest / 2 >= self.b / 2 or (count + 1) * row.largest >= self.h - corners:
            raise Invalid("section/crowded", *path)
        if (voids := self.voids) and not (
            voids.d and row.axis + (row.largest + voids.d) / 2 <= self.b / 2 - voids.centres(self.b)[-1]
        ):
            raise Invalid("voids/side_bars", *path)


class Circle(Model):
    d: Size
    d_inner: Size | None = None

    @model_validator(mode="after")
    def _has_wall(self) -> Self:
        if (self.d_inner or 0) >= self.d:
            raise Invalid("shape/large_hole", "d_inner")
        return self

    def check_ring(self, row: Row) -> None:
        count, wall = _count(row), (self.d - (self.d_inner or 0)) / 2
        if row.axis + row.largest / 2 >= wall or count * row.largest >= math.pi * (self.d - 2 * row.axis):
            raise Invalid("section/crowded")


def _count(row: Row, *path: str) -> int:
    if len(row.bars) != 1 or not row.bars[0].count or row.spread:
        raise Invalid("section/ring", *path, "bars")
    return row.bars[0].count


_Point = Annotated[tuple[Coordinate, ...], Field(min_length=2, max_length=2)]
_Ring = Annotated[tuple[_Point, ...], Field(min_length=3, max_length=100)]


class Outline(Model):
    outline: _Ring
    holes: Annotated[tuple[_Ring, ...], Field(max_length=20)] = ()

    @model_validator(mode="after")
    def _simple(self) -> Self:
        if not self.polygon.is_valid or self.polygon.area < 400:
            raise Invalid("shape/crossed", "outline")
        return self

    @property
    def polygon(self) -> Any:
        import shapely  # only outlines need it, and it is slow to load

        return shapely.Polygon(self.outline, self.holes)

    def holds(self, x: float, y: float, d: float) -> bool:
        import shapely

        return self.polygon.contains(shapely.Point(x, y).buffer(d / 2))
