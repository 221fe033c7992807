"""The member types `slab` and `beam`."""

from itertools import accumulate, pairwise
from typing import Annotated, Any, ClassVar, Self

from pydantic import Field, ValidationInfo, field_validator, model_validator

from codecheck.errors import Invalid
from codecheck.job.bars import Anchor, Anchored, FixedSupport, Row, Rows, Stirrups, check_diameters, check_tail
from codecheck.job.fields import (
    Distance,
    Gap,
    Many,
    Model,
    Name,
    Position,
    Size,
    Span,
    measure,
    number,
    one_of,
    rule_book,
)
from codecheck.job.loaded import Loaded
from codecheck.job.loads import Load, check_loaded, stretch
from codecheck.job.materials import Humidity
from codecheck.job.member import Reinforced, StrengthRun, both_diagrams, check_face, check_stirrups
from codecheck.job.prestress import Prestress, Pretensioned, Tendons, check_lifting
from codecheck.job.shapes import Profile
from codecheck.units import Kind, Measure

MAX_SPANS = 30
BLOCK_BAR = "block-bar"
_ROUNDING = 1e-6  # mm
_Width = Annotated[Measure, measure("0 mm", "5 m", Kind.LENGTH)]


class Run(StrengthRun):
    """A run under service loads."""

    tension: Annotated[str, one_of("sp63", "plateau", "none")] = "sp63"
    humidity: Humidity | None = None
    steps: Annotated[int, number(1, 1000, whole=True)] = 100


class BlockBar(Model):
    """The block-and-bar model, a research method."""

    reading: Annotated[str, one_of("consistent", "published")] = "consistent"
    depth: Annotated[str, one_of("constant", "kinematic")] = "constant"
    tension: Annotated[str, one_of("sp63", "none")] = "sp63"
    spacing: Annotated[Measure, measure("20 mm", "5 m", Kind.LENGTH)] | None = None
    steps: Annotated[int, number(1, 50, whole=True)] = 10

    @property
    def published(self) -> bool:
        return self.reading == "published"

    @property
    def stiffened(self) -> bool:
        """Whether the concrete between cracks takes tension off the bars. In the paper it takes none."""
        return self.tension == "sp63" and not self.published

    @property
    def kinematic(self) -> bool:
        return self.depth == "kinematic"


class ManualCoefficients(Model):
    phi_1: Annotated[float, number(0.01, 1)]
    phi_2: Annotated[float, number(0, 1)]


class EndSupport(Model):
    length: Size  # of the bearing; the reaction acts at its middle
    embedment: Gap  # of the bottom bars past its inner face
    anchor: Anchored | None = None


class Zone(Model):
    """A stretch whose bars replace the member's: a span, a part of one, or `extent` on each side of a support."""

    span: Position | None = None
    start: Distance | None = Field(None, alias="from")
    to: Distance | None = None
    support: Position | None = None
    extent: Span | None = None
    bottom: Rows | None = None
    top: Rows | None = None
    stirrups: Stirrups | None = None

    def limits(self, nodes: list[float]) -> tuple[float, float]:
        if self.support:
            centre, reach = nodes[self.support - 1], self.extent or 0
            return max(centre - reach, 0.0), min(centre + reach, nodes[-1])
        return stretch(nodes, self.span, self.start, self.to)


class Beam(Loaded, Pretensioned, Reinforced):
    formula_methods: ClassVar = ("sp63", "manual")
    reserved: ClassVar = (BLOCK_BAR,)

    spans: Annotated[tuple[Span, ...], Many, Field(min_length=1, max_length=MAX_SPANS)]
    supports: tuple[Annotated[str, one_of("pinned", "fixed", "free")], ...]
    support_widths: Annotated[tuple[_Width, ...], Many] = ()  # one for each support, or one for all
    section: Profile
    tendons: Tendons = ()
    prestress: Prestress | None = Field(None, validate_default=True)
    bottom: Rows = ()
    top: Rows = Field([], validate_default=True)
    sides: Row | None = None  # nominal: no strength counts on them
    stirrups: Stirrups | None = None
    zones: Annotated[tuple[Zone, ...], Many, Field(max_length=100)] = ()
    end_support: EndSupport | None = None
    fixed_support: FixedSupport | None = None
    tip_anchor: Anchored | None = None
    loaded_width: Span | None = None
    loads: Annotated[tuple[Load, ...], Many, Field(max_length=50)]
    manual: ManualCoefficients | None = None
    deformation_model: Annotated[tuple[Run, ...], Many, Field(max_length=10)] = Field(
        default_factory=lambda: both_diagrams(Run)
    )
    block_bar: BlockBar | None = None
    verdict_by: Name = "sp63"

    @property
    def nodes(self) -> list[float]:
        return _nodes(self.spans)

    @property
    def width_under_load(self) -> float:
        """Over which a load per area becomes one per length."""
        return self.loaded_width or self.section.top_width

    @property
    def half_widths(self) -> list[float]:
        """From each support's axis to its faces."""
        return _half_widths(self.support_widths, self.supports)

    @property
    def anchors(self) -> list[Anchor]:
        held = [support.anchor for support in (self.end_support, self.fixed_support) if support]
        return [anchor for anchor in (*held, self.tip_anchor) if anchor]

    @property
    def leaves_ends_open(self) -> bool:
        """Whether it has a fixed or a free end at which the job does not describe the bars."""
        described = {"pinned": True, "fixed": self.fixed_support, "free": self.tip_anchor}
        return "fixed" in self.supports[1:-1] or not all(described[kind] for kind in self.supports)

    @model_validator(mode="after")
    def _simple_if_prestressed(self) -> Self:
        if not self.prestress:
            return self
        if self.supports != ("pinned", "pinned"):
            raise Invalid("tendon/simple_span", "supports")
        for index, zone in enumerate(self.zones):
            if zone.bottom is not None or zone.top is not None:
                raise Invalid("tendon/zones", "zones", index)
        if self.end_support and self.end_support.anchor:
            raise Invalid("tendon/not_with", "end_support", "anchor")
        for key in (key for key in ("block_bar", "manual") if getattr(self, key)):
            raise Invalid("tendon/not_with", key)
        check_lifting(self.prestress, self.spans[0])
        return self

    @field_validator("block_bar", mode="before")
    @classmethod
    def _asked_for(cls, options: Any) -> Any:
        if options is None:
            raise Invalid("beam/block_bar_empty")
        return options

    @field_validator("verdict_by", mode="before")
    @classmethod
    def _not_by_research(cls, method: Any) -> Any:
        if method in (BLOCK_BAR, "block_bar"):
            raise Invalid("beam/block_bar_verdict")
        return method

    @field_validator("sides")
    @classmethod
    def _sides_fit(cls, row: Row | None, info: ValidationInfo) -> Row | None:
        if row and {"section", "steel"} <= info.data.keys():
            info.data["section"].check_sides(row, info.data.get("bottom", ()), info.data.get("top", ()))
            check_diameters(row.diameters, info.data["steel"], rule_book(info))
        return row

    @field_validator("supports")
    @classmethod
    def _stable(cls, supports: tuple[str, ...], info: ValidationInfo) -> tuple[str, ...]:
        if "spans" in info.data and len(supports) != (wanted := len(info.data["spans"]) + 1):
            raise Invalid("beam/supports", wanted=wanted)
        if "free" in supports[1:-1]:
            raise Invalid("beam/free_inside")
        if "fixed" not in supports and supports.count("pinned") < 2:
            raise Invalid("beam/mechanism")
        return supports

    @field_validator("support_widths")
    @classmethod
    def _leave_spans(cls, widths: tuple[float, ...], info: ValidationInfo) -> tuple[float, ...]:
        if widths and {"spans", "supports"} <= info.data.keys():
            if len(widths) not in (1, wanted := len(info.data["supports"])):
                raise Invalid("beam/support_widths", wanted=wanted)
            halves = pairwise(_half_widths(widths, info.data["supports"]))
            if any(sum(pair) > span / 2 for pair, span in zip(halves, info.data["spans"], strict=True)):
                raise Invalid("beam/wide_supports")
        return widths

    @field_validator("end_support")
    @classmethod
    def _tail_fits(cls, support: EndSupport | None, info: ValidationInfo) -> EndSupport | None:
        if support and "section" in info.data:
            check_tail(support.anchor, info.data["section"].h, "anchor")
        return support

    @field_validator("fixed_support")
    @classmethod
    def _has_fixed_end(cls, support: FixedSupport | None, info: ValidationInfo) -> FixedSupport | None:
        if support:
            _check_end("fixed", info)
        return support

    @field_validator("tip_anchor")
    @classmethod
    def _has_tip(cls, anchor: Anchor | None, info: ValidationInfo) -> Anchor | None:
        if anchor and "section" in info.data:
            _check_end("free", info)
            check_tail(anchor, info.data["section"].h)
        return anchor

    @field_validator("zones")
    @classmethod
    def _zones_fit(cls, zones: tuple[Zone, ...], info: ValidationInfo) -> tuple[Zone, ...]:
        for index, zone in enumerate(zones):
            by_stretch = zone.span or zone.start is not None or zone.to is not None
            if bool(zone.support) != bool(zone.extent) or bool(zone.support) == bool(by_stretch):
                raise Invalid("beam/zone_place", index)
            if "spans" in info.data:
                if (zone.support or 0) > len(info.data["spans"]) + 1:
                    raise Invalid("beam/no_support", index, "support")
                _check_stretch(info.data["spans"], zone.span, zone.start, zone.to, index)
            for face, other in (("bottom", "top"), ("top", "bottom")):
                opposite = getattr(zone, other) or info.data.get(other, ())
                check_face(face, getattr(zone, face) or (), opposite, info, index, face)
            kept = (
                info.data.get(face, True) if getattr(zone, face) is None else getattr(zone, face)
                for face in ("bottom", "top")
            )
            if not (any(kept) or info.data.get("tendons", True)):
                raise Invalid("beam/zone_bare", index)
            check_stirrups(zone.stirrups, info, index, "stirrups")
        return zones

    @field_validator("loads")
    @classmethod
    def _loads_fit(cls, loads: tuple[Load, ...], info: ValidationInfo) -> tuple[Load, ...]:
        check_loaded(info.data.get("self_weight", True), loads)
        is_beam = info.data.get("type") == "beam"
        if "spans" in info.data and "supports" in info.data:
            loads = tuple(load.at_tip(info.data["spans"], info.data["supports"], n) for n, load in enumerate(loads))
        for index, load in enumerate(loads):
            if "spans" in info.data:
                _check_stretch(info.data["spans"], load.span, load.start, load.to, index, load.at)
            if is_beam and load.unit_kind is Kind.PRESSURE and info.data.get("loaded_width", 1) is None:
                raise Invalid("beam/no_width", index)
            if is_beam and load.at is not None and load.unit_kind is Kind.LINE_LOAD:
                raise Invalid("beam/point_load", index, "value")
        return loads


def _check_end(kind: str, info: ValidationInfo) -> None:
    if (supports := info.data.get("supports")) and kind not in (supports[0], supports[-1]):
        raise Invalid("anchor/no_such_end", kind=kind)


def _half_widths(widths: tuple[float, ...], supports: tuple[str, ...]) -> list[float]:
    each = widths if len(widths) > 1 else (widths or (0.0,)) * len(supports)
    return [0.0 if kind == "free" else width / 2 for width, kind in zip(each, supports, strict=True)]


def _nodes(spans: tuple[float, ...]) -> list[float]:
    return list(accumulate(spans, initial=0.0))


def _check_stretch(
    spans: tuple[float, ...],
    span: int | None,
    start: float | None,
    end: float | None,
    index: int,
    at: float | None = None,
) -> None:
    if (span or 0) > len(spans):
        raise Invalid("beam/no_span", index, "span")
    length = spans[span - 1] if span else sum(spans)
    for key, distance in (("at", at), ("from", start), ("to", end)):
        if (distance or 0) > length + _ROUNDING:
            raise Invalid("beam/beyond_end", index, key, length=length)
    if (start or 0) + 1 > (length if end is None else end):
        raise Invalid("beam/no_length", index)
