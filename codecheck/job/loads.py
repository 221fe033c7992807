"""Loads as characteristic values."""

from collections.abc import Iterable, Sequence
from typing import Annotated, Self

from pydantic import Field, ValidationInfo, model_validator

from codecheck.engine.book import Book
from codecheck.errors import Invalid
from codecheck.job.fields import (
    Distance,
    Flag,
    Gap,
    Label,
    Model,
    Name,
    Position,
    Share,
    choose,
    described,
    measure,
    number,
    one_of,
    row_of,
    rule_book,
)
from codecheck.units import Kind, Measure

# Each kind's duration, by SP 20, 5.3-5.5.
DURATIONS = {
    "permanent": "permanent",
    "long": "long",
    "short": "short",
    "partitions": "long",
    "snow": "short",
    "wind": "short",
}
FLOOR, STORAGE, PARKING = _TABLES = ("live_load", "storage_load", "parking_load")
# Keys that only some kinds of load take.
_KINDS = {
    **dict.fromkeys(("region", "mu", "c_e", "c_t"), ("snow",)),
    **dict.fromkeys(("occupancy", "source", "rated"), ("short", "long")),
    **dict.fromkeys(("thickness", "density"), ("permanent", "long")),
    "railing": ("short",),
    "moment": ("permanent", "long", "short", "wind"),
    "upward": ("permanent", "long", "short", "wind"),
    "exclusive": ("long", "short", "partitions", "snow", "wind"),
    "material": ("permanent", "long", "short", "partitions"),
}


def _occupancies(book: Book) -> list[str]:
    return [name for table in _TABLES for name in book.choices(table)]


def table_of(book: Book, occupancy: str | None) -> str | None:
    """The rule that gives an occupancy's load."""
    return next((table for table in _TABLES if occupancy in book.choices(table)), None)


_Occupancy = Annotated[
    str, described(lambda value, info: choose(value, _occupancies(rule_book(info))), choices=_occupancies)
]


class LoadSize(Model):
    """What a load is, wherever it acts."""

    name: Label | None = None
    kind: Annotated[str, one_of(*DURATIONS)]
    value: Annotated[Measure, measure("0 kPa", "5 MPa", Kind.PRESSURE, Kind.LINE_LOAD, Kind.FORCE)] | None = None
    occupancy: _Occupancy | None = None
    material: Annotated[str, row_of("weight_factor")] | None = None
    factor: Annotated[float, number(0.5, 3)] | None = None
    long_fraction: Share | None = None
    pattern: Flag = True
    thickness: Gap | None = None
    density: Annotated[Measure, measure("5 kg/m3", "12000 kg/m3", Kind.UNIT_WEIGHT)] | None = None
    region: Annotated[str, row_of("ground_snow")] | None = None
    mu: Annotated[float, number(0, 6)] | None = None
    c_e: Annotated[float, number(0.5, 1)] | None = None
    c_t: Annotated[float, number(0.5, 1)] | None = None
    upward: Flag = False
    moment: Annotated[Measure, measure("-100 MN*m", "100 MN*m", Kind.MOMENT, Kind.MOMENT_PER_WIDTH)] | None = None
    railing: Annotated[str, row_of("railing_load")] | None = None
    railing_height: Annotated[Measure, measure("300 mm", "3 m", Kind.LENGTH)] | None = None
    loaded_area: Annotated[Measure, measure("1 m2", "2000 m2", Kind.AREA)] | None = None
    exclusive: Name | None = None
    source: Name | None = None
    rated: Flag = False

    @model_validator(mode="after")
    def _consistent(self, info: ValidationInfo) -> Self:
        book = rule_book(info)
        table = table_of(book, self.occupancy)
        self._check_size(table)
        if table == STORAGE and self.kind != "long":
            raise Invalid("load/storage_is_long", "kind")
        if table in (FLOOR, PARKING) and self.kind != "short":
            raise Invalid("load/short_only", "occupancy")
        if self.typed("long_fraction") and self.duration != "short":
            raise Invalid("load/short_only", "long_fraction")
        for key, kinds in _KINDS.items():
            if self.typed(key) and self.kind not in kinds:
                raise Invalid("load/other_kind", key, kinds=", ".join(kinds))
        if self.upward and (self.value is None or table):
            raise Invalid("load/upward_value", "upward")
        if self.rated and (self.upward or (self.value is None and not table)):
            raise Invalid("rating/not_rated", "rated")
        if self.source and table:
            raise Invalid("load/floors_source", "source")
        if self.loaded_area and self.occupancy not in (reducible := book.choices("area_reduction_item")):
            raise Invalid("load/not_reduced", "loaded_area", uses=", ".join(reducible))
        return self

    def _check_size(self, table: str | None) -> None:
        for pair in (("thickness", "density"), ("railing", "railing_height")):
            for key, other in (pair, pair[::-1]):
                if getattr(self, key) and not getattr(self, other):
                    raise Invalid("load/needs", key, other=other)
        keys = ("value", "occupancy", "thickness", "region", "moment", "railing")
        ways = sum(getattr(self, key) is not None for key in keys)
        # Tables 8.1 and 8.4 give least values, which the design brief may raise.
        raised = table in (STORAGE, PARKING) and self.value is not None and self.unit_kind is Kind.PRESSURE
        if ways - raised != 1 and (ways or self.kind != "partitions"):
            raise Invalid("load/two_ways")

    @property
    def duration(self) -> str:
        return DURATIONS[self.kind]

    @property
    def is_nil(self) -> bool:
        typed = self.moment if self.value is None else self.value
        return typed is not None and not (typed or self.occupancy)

    @property
    def is_couple(self) -> bool:
        return self.moment is not None or bool(self.railing)

    @property
    def unit_kind(self) -> Kind:
        """Whether it acts on an area, along a line or at a point. A moment is placed as a force is."""
        if self.is_couple:
            return Kind.FORCE if self.moment is not None and self.moment.kind is Kind.MOMENT else Kind.LINE_LOAD
        return Kind.PRESSURE if self.value is None else self.value.kind


class Load(LoadSize):
    span: Position | None = None
    at: Distance | None = None
    start: Distance | None = Field(None, alias="from")
    to: Distance | None = None

    @model_validator(mode="after")
    def _placed(self) -> Self:
        if self.at is None and (self.unit_kind is Kind.FORCE or self.moment is not None):
            raise Invalid("load/no_position")
        if self.at is not None and (self.unit_kind is Kind.PRESSURE or self.start is not None or self.to is not None):
            raise Invalid("load/not_a_point", "at")
        return self

    def at_tip(self, spans: Sequence[float], supports: Sequence[str], *path: int) -> Self:
        """A railing that is not placed stands at the member's one free end."""
        if not self.railing or self.at is not None:
            return self
        if supports.count("free") != 1 or any(key is not None for key in (self.span, self.start, self.to)):
            raise Invalid("load/no_position", *path)
        return self.model_copy(update={"at": sum(spans) if supports[-1] == "free" else 0.0})

    def extent(self, nodes: list[float]) -> tuple[float, float]:
        if self.at is not None:
            return stretch(nodes, self.span, self.at, self.at)
        return stretch(nodes, self.span, self.start, self.to)


def check_loaded(self_weight: bool, loads: Iterable[LoadSize], *path: str) -> None:
    if not self_weight and not any(not load.is_nil for load in loads):
        raise Invalid("load/none", *path)


def stretch(nodes: list[float], span: int | None, start: float | None, end: float | None) -> tuple[float, float]:
    """Distances from the member's left end. With a span, the job's own run from that span's left end."""
    first, last = (nodes[span - 1], nodes[span]) if span else (nodes[0], nodes[-1])
    return min(first + (start or 0), last), last if end is None else min(first + end, last)
