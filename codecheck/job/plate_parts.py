"""The parts of a plate's job: its bars, supports, thickness and loads."""

import math
from collections.abc import Iterator
from typing import Annotated, Any, Self

from pydantic import Field, PlainValidator, TypeAdapter, ValidationInfo, field_validator, model_validator

from codecheck.errors import Invalid, Message
from codecheck.job.bars import Row, Rows, Stirrups
from codecheck.job.beam import Run
from codecheck.job.fields import Flag, Many, Model, Size, Span, measure, number, one_of
from codecheck.job.loads import LoadSize
from codecheck.job.local import Links, Patch, RectangleOrCircle
from codecheck.job.member import check_stirrups
from codecheck.job.regions import Pair, Polyline, Position, Region, circle, geometry
from codecheck.job.shapes import Profile
from codecheck.units import Kind, Measure

SIDES = ("y0", "x1", "y1", "x0")  # of a rectangle, in the order of its outline
Support = Annotated[str, one_of("pinned", "fixed", "free")]


def either(keyed: type[Model], other: Any) -> PlainValidator:
    """A value that has a short form, and a long one with keys."""

    def read(value: Any, info: ValidationInfo) -> Any:
        if isinstance(value, dict):
            return keyed.model_validate(value, context=info.context)
        return TypeAdapter(other).validate_python(value, context=info.context)

    vars(read)["options"] = other, keyed
    return PlainValidator(read)


class PlateSize(RectangleOrCircle):
    """A rectangle with a corner at the origin, or a disc centred on it."""

    x: Span | None = None
    y: Span | None = None
    d: Span | None = None


class Axes(Model):
    """Where the building's axes cross x, and where they cross y."""

    x: Annotated[tuple[Position, ...], Many, Field(max_length=50)] = ()
    y: Annotated[tuple[Position, ...], Many, Field(max_length=50)] = ()

    @field_validator("x", "y")
    @classmethod
    def _in_order(cls, places: tuple[Measure, ...]) -> tuple[Measure, ...]:
        if len(set(places)) < len(places):
            raise Invalid("floor/same_axis")
        return tuple(sorted(places))


class Sides(Model):
    x0: Support = "free"
    x1: Support = "free"
    y0: Support = "free"
    y1: Support = "free"


def _edges(value: Any, info: ValidationInfo) -> Any:
    if isinstance(value, dict):
        return Sides.model_validate(value, context=info.context)
    return TypeAdapter(Support if isinstance(value, str) else tuple[Support, ...]).validate_python(value)


vars(_edges)["options"] = Support, tuple[Support, ...], Sides
Edges = Annotated[Sides | tuple[str, ...] | str | None, PlainValidator(_edges)]


class Taper(Model):
    """The thickness at two opposite limits of the plan."""

    x0: Size | None = None
    x1: Size | None = None
    y0: Size | None = None
    y1: Size | None = None

    @model_validator(mode="after")
    def _one_way(self) -> Self:
        if self.model_fields_set not in ({"x0", "x1"}, {"y0", "y1"}) or not all(self.ends):
            raise Invalid("plate/taper")
        return self

    @property
    def axis(self) -> int:
        return 0 if self.x0 else 1

    @property
    def ends(self) -> tuple[float, float]:
        return self.x0 or self.y0 or 0, self.x1 or self.y1 or 0


class Counts(Model):
    x: Annotated[int, number(1, 1000, whole=True)]
    y: Annotated[int, number(1, 1000, whole=True)]


class Mat(Model):
    """The bars at one face that run along x and along y."""

    x: Row | None = None
    y: Row | None = None

    @field_validator("x", "y")
    @classmethod
    def _per_width(cls, row: Row | None) -> Row | None:
        if row and (any(group.count for group in row.bars) or (row.area and row.area.kind is Kind.AREA)):
            raise Invalid("plate/per_metre")
        return row


class Zone(Region):
    bottom: Mat | None = None
    top: Mat | None = None


class Thickening(Region):
    h: Size
    flush: Annotated[str, one_of("top", "bottom", "none")] = "top"  # the face that it shares with the slab


class WallKind(Model):
    thickness: Size | None = None
    material: Annotated[str, one_of("masonry", "concrete")] | None = None
    height: Span | None = None  # of the storey
    joint: Annotated[str, one_of("resting", "pinned", "monolithic")] = "pinned"
    above: Flag = True  # whether another wall stands on it
    E: Annotated[Measure, measure("100 MPa", "1000 GPa", Kind.STRESS)] | None = None


class Wall(WallKind):
    line: Polyline


class Web(Model):
    b: Size
    h: Size  # with the slab


class PlateBeam(Model):
    """A beam under the slab; their tops are flush."""

    line: Polyline = ()
    on_axes: Flag = False
    section: Web
    bottom: Rows = ()
    top: Rows = ()
    sides: Row | None = None
    stirrups: Stirrups | None = None

    @model_validator(mode="after")
    def _possible(self) -> Self:
        if bool(self.line) == self.on_axes:
            raise Invalid("floor/beam_place")
        self.check_bars()
        return self

    def check_bars(self, *path: str) -> None:
        profile = Profile.model_construct(b=self.section.b, h=self.section.h)
        profile.check_rows("bottom", self.bottom, (), *path, "bottom")
        # Top bars may spread into the slab, which is the beam's flange.
        flange = max((profile.b, *(row.spread or 0 for row in self.top)))
        profile.model_copy(update={"b": flange}).check_rows("top", self.top, self.bottom, *path, "top")
        if self.sides:
            profile.check_sides(self.sides, self.bottom, self.top, *path, "sides")

    def rows(self) -> Iterator[tuple[tuple[str | int, ...], Row]]:
        for face in ("bottom", "top"):
            yield from (((face, index), row) for index, row in enumerate(getattr(self, face)))
        if self.sides:
            yield ("sides",), self.sides


class Column(Patch):
    at: Pair = ()
    on_axes: Flag = False
    height: Span | None = None  # of the storey
    above: Flag = True  # whether another column stands on it
    pinned: Flag = False
    links: Links | None = None

    @model_validator(mode="after")
    def _joint(self, info: ValidationInfo) -> Self:
        if bool(self.at) == self.on_axes:
            raise Invalid("floor/column_place")
        if bool(self.height) == self.pinned:
            raise Invalid("plate/joint")
        check_stirrups(self.links, info, "links")
        return self

    @property
    def footprint(self) -> Any:
        """A round column is meshed as a square of its area."""
        x, y = (size / 2 * (math.sqrt(math.pi) / 2 if self.d else 1) for size in self.size)
        return geometry().box(self.at[0] - x, self.at[1] - y, self.at[0] + x, self.at[1] + y)


class Load(LoadSize):
    patch: Region | None = None
    line: Polyline | None = None
    edge: Annotated[str, one_of(*SIDES)] | None = None
    at: Pair | None = None
    footprint: Patch | None = None
    links: Links | None = None

    @model_validator(mode="after")
    def _placed(self, info: ValidationInfo) -> Self:
        allowed, cure = {
            Kind.PRESSURE: ([set(), {"patch"}], Message("plate/area_load")),
            Kind.LINE_LOAD: ([{"line"}, {"edge"}], Message("plate/line_load")),
            Kind.FORCE: ([{"at"}], Message("plate/point_load")),
        }[self.unit_kind]
        if {key for key in ("patch", "line", "edge", "at") if getattr(self, key)} not in allowed:
            raise Invalid("plate/load_place", cure=cure)
        if self.footprint and not self.at:
            raise Invalid("floor/footprint", "footprint")
        if self.links and not self.footprint:
            raise Invalid("floor/links_without_area", "links")
        check_stirrups(self.links, info, "links")
        return self

    @property
    def area(self) -> Any:
        """Under a force that has a footprint."""
        assert self.at and self.footprint
        if self.footprint.d:
            return geometry().Polygon(circle(self.at, self.footprint.d))
        (x, y), (a, b) = self.at, self.footprint.size
        return geometry().box(x - a / 2, y - b / 2, x + a / 2, y + b / 2)


class PlateRun(Run):
    steps: Annotated[int, number(1, 1000, whole=True)] = 10
