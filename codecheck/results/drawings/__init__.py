"""What figures show, as data in N and mm. Members fill these in; the report draws them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple


class Line(NamedTuple):
    x: Any
    y: Any
    label: Any = None
    marked: bool = False  # points with no line between them


class Axis(NamedTuple):
    label: Any
    unit: str = ""


@dataclass(frozen=True)
class Chart:
    x: Axis
    y: Axis
    lines: Sequence[Line]
    limits: Sequence[tuple[float, Any]] = ()  # upright lines, each with its label


@dataclass(frozen=True)
class Charts:
    """Side by side."""

    charts: Sequence[Chart]


class Envelope(NamedTuple):
    axis: Axis
    largest: Any
    smallest: Any
    downward: bool  # moments are drawn on the tension side


@dataclass(frozen=True)
class ForceDiagrams:
    x: Any
    nodes: Sequence[float]
    envelopes: Sequence[Envelope]


@dataclass(frozen=True)
class Elevation:
    nodes: Sequence[float]
    supports: Sequence[str]
    depth: float
    bars: Sequence[tuple[float, float, float]]  # start, end, height above the soffit
    loads: Sequence[tuple[float, float, Any]]  # start, end, label


@dataclass(frozen=True)
class CrossSection:
    rings: Sequence[Any]
    bars: Any  # rows of x, y, area
    notes: Sequence[tuple[Any, Any]] = ()  # points, and the words that their leaders go to
    web: float | None = None
    size: float | None = None  # of a circle, which its polygon only approaches
    links: Sequence[Any] = ()  # the stirrups, as lines
    title: Any = None
    tendons: Any = ()  # rows of x, y, area
    across: Sequence[float] = ()  # the marks of a chain of dimensions under it, in place of the web's
    levels: Sequence[float] = ()  # and of one up its side, within the depth's


@dataclass(frozen=True)
class CrossSections:
    """Of one width and depth, side by side."""

    sections: Sequence[CrossSection]
    stacked: bool = False  # one under another, and larger


@dataclass(frozen=True)
class SectionState:
    """Strains and the concrete's stresses at a row of heights, and each bar's stress."""

    rings: Sequence[Any]
    bars: Any
    heights: Any
    strains: Any
    stresses: Any
    bar_stresses: Any


@dataclass(frozen=True)
class Plan:
    """A loaded area and what surrounds it. Shapes are arrays of points."""

    loaded: Any
    contours: Sequence[tuple[Sequence[Any], Any]]  # lines, with their label
    edges: Sequence[float | None]  # where the free edges cross the x and y axes
    openings: Sequence[Any] = ()


@dataclass(frozen=True)
class MeshPlan:
    points: Any
    cells: Any
    outline: Sequence[Any]
    columns: Sequence[Any]
    lines: Sequence[tuple[Sequence[Any], Any]]  # supports and regions, with their label
    bodies: Sequence[tuple[Sequence[Any], Any]] = ()  # walls, beams and footprints as rings, with their label
    axes: Sequence[Sequence[float]] = ((), ())  # along x, and along y
    marks: Sequence[tuple[Any, Any]] = ()  # a point, and the name that stands by it
    notes: Sequence[Any] = ()  # lines under the plan
    diameter: float | None = None  # of a round slab, which its polygon only approaches


class Backdrop(NamedTuple):
    """What every small plan of a floor shows, as lines."""

    outline: Sequence[Any]
    columns: Sequence[Any]
    walls: Sequence[Any]  # and supported edges
    beams: Sequence[Any]


@dataclass(frozen=True)
class Patterns:
    backdrop: Backdrop
    patterns: Sequence[
        tuple[Any, Sequence[Any], Sequence[Any]]
    ]  # a name; rings under live load; rings whose weight relieves


class Field(NamedTuple):
    values: Any  # at the nodes
    axis: Axis
    limit: float | None = None  # what lies above it is marked
    directions: Any = None  # an angle at each node, drawn where the value is positive


@dataclass(frozen=True)
class Maps:
    points: Any
    cells: Any
    backdrop: Backdrop
    fields: Sequence[Field]


@dataclass(frozen=True)
class MeshFields:
    """A plate's fields by name, for export."""

    points: Any
    cells: Any
    fields: Mapping[str, Field]
