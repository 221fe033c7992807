"""The member types `punching` and `bearing`: a force on a small area."""

from typing import Annotated, Self

from pydantic import Field, ValidationInfo, field_validator, model_validator

from codecheck.errors import Invalid
from codecheck.job.bars import Counted, Stirrups
from codecheck.job.fields import Coordinate, Distance, Flag, Gap, Many, Model, Size, measure, row_of
from codecheck.job.materials import Steel
from codecheck.job.member import Member, check_stirrups
from codecheck.units import Kind, Measure

_Moment = Annotated[Measure, measure("-1e7 kN*m", "1e7 kN*m", Kind.MOMENT)]


class Rectangle(Model):
    x: Size
    y: Size


class RectangleOrCircle(Model):
    x: float | None = None
    y: float | None = None
    d: float | None = None

    @model_validator(mode="after")
    def _one_shape(self) -> Self:
        if not (bool(self.x) == bool(self.y) != bool(self.d)):
            raise Invalid("joint/size")
        return self


class Patch(RectangleOrCircle):
    x: Size | None = None
    y: Size | None = None
    d: Size | None = None

    @property
    def size(self) -> tuple[float, float]:
        return self.x or self.d or 0, self.y or self.d or 0


class Edges(Model):
    """Clear distances from the loaded area to free edges, which lie towards −x and −y."""

    x: Distance | None = None
    y: Distance | None = None


class Opening(Patch):
    at: Annotated[tuple[Coordinate, ...], Field(min_length=2, max_length=2)]  # its centre, from the column's


class Links(Stirrups):
    """`bars` are those within h_0/2 of the contour, for each `spacing` along it."""

    steel: Steel
    extent: Size  # from the column's face to the last row
    row_spacing: Gap | None = None
    first_row: Gap | None = None


class Force(Model):
    F: Annotated[Measure, measure("0.001 kN", "1e7 kN", Kind.FORCE)]


class Forces(Model):
    design: Force
    design_long: Force | None = None


class JointForce(Force):
    M_x: _Moment = Measure(0.0)
    M_y: _Moment = Measure(0.0)


class JointForces(Model):
    design: JointForce
    design_long: JointForce | None = None


class Punching(Member):
    column: Patch
    edges: Edges = Field(default_factory=Edges.model_construct)
    openings: Annotated[tuple[Opening, ...], Many, Field(max_length=20)] = ()
    h: Size
    h_0: Size
    links: Links | None = None
    signed_moments: Flag = False
    forces: JointForces

    @field_validator("openings")
    @classmethod
    def _clear_of_column(cls, openings: tuple[Opening, ...], info: ValidationInfo) -> tuple[Opening, ...]:
        for index, opening in enumerate(openings if "column" in info.data else ()):
            sizes = zip(opening.at, opening.size, info.data["column"].size, strict=True)
            if all(abs(centre) < (own + column) / 2 for centre, own, column in sizes):
                raise Invalid("joint/opening", index)
        return openings

    @field_validator("h_0")
    @classmethod
    def _within_slab(cls, h_0: float, info: ValidationInfo) -> float:
        if h_0 >= info.data.get("h", float("inf")):
            raise Invalid("joint/depth")
        return h_0

    @field_validator("links")
    @classmethod
    def _links_fit(cls, links: Links | None, info: ValidationInfo) -> Links | None:
        check_stirrups(links, info)
        return links


class Meshes(Model):
    """Welded meshes under the loaded area; `size` is between their outermost bars."""

    bars_x: Counted
    bars_y: Counted
    size: Rectangle
    spacing: Gap
    steel: Steel


class Bearing(Member):
    area: Rectangle
    edges: Edges = Field(default_factory=Edges.model_construct)
    pressure: Annotated[str, row_of("pressure_factor")] = "uneven"
    cast_upright: Flag = False
    meshes: Meshes | None = None
    forces: Forces

    @field_validator("meshes")
    @classmethod
    def _around_the_load(cls, meshes: Meshes | None, info: ValidationInfo) -> Meshes | None:
        area = info.data.get("area")
        if meshes and area and (meshes.size.x < area.x or meshes.size.y < area.y):
            raise Invalid("joint/meshes", "size")
        return meshes
