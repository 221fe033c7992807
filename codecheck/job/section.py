"""The member types `section` and `column`, whose forces are given."""

import math
from itertools import combinations
from typing import Annotated, Any, ClassVar, Self

from pydantic import Field, PlainValidator, ValidationInfo, field_validator, model_validator

from codecheck.errors import Invalid, Message
from codecheck.job.bars import Anchor, Anchored, Row, Rows, Stirrups, check_diameters, check_tail
from codecheck.job.elements import Elements, read_elements
from codecheck.job.fields import (
    Coordinate,
    Diameter,
    Flag,
    Gap,
    Label,
    Many,
    Model,
    Name,
    Span,
    described,
    distinct,
    measure,
    one_of,
    row_of,
    rule_book,
)
from codecheck.job.member import Reinforced, StrengthRun, both_diagrams
from codecheck.job.prestress import Prestress, Pretensioned, Tendons, check_lifting
from codecheck.job.shapes import Circle, Outline, Profile
from codecheck.phrases import Text
from codecheck.units import Kind, Measure

_ZERO = Measure(0.0, Kind.FORCE)
_Force = Annotated[Measure, measure("-1e7 kN", "1e7 kN", Kind.FORCE, Kind.LINE_LOAD)]
_Moment = Annotated[Measure, measure("-1e7 kN*m", "1e7 kN*m", Kind.MOMENT, Kind.MOMENT_PER_WIDTH)]
_MAIN_BARS = ("bottom", "top", "sides", "ring", "bars", "tendons")
_WITH_BARS = ("stirrups", "horizontal", "ties", "side_cover", "lap", "embedment", "anchor", "crack_limits")


def _shape(value: Any, info: ValidationInfo) -> Any:
    keys = value if isinstance(value, dict) else ()
    model = Outline if "outline" in keys else Circle if "d" in keys and "h" not in keys else Profile
    return model.model_validate(value, context=info.context)


class Forces(Model):
    """N is positive in tension, M stretches the bottom, M_side the left side."""

    N: _Force = _ZERO
    M: _Moment = _ZERO
    M_side: _Moment = _ZERO
    Q: _Force = _ZERO
    Q_side: _Force = _ZERO
    T: _Moment = _ZERO

    def per_width(self, key: str) -> bool:
        return getattr(self, key).kind in (Kind.LINE_LOAD, Kind.MOMENT_PER_WIDTH)


class Combinations(Model):
    """One combination of loads, as each limit state takes it."""

    name: Label | None = None
    design: Forces | None = None
    design_long: Forces | None = None
    service: Forces | None = None
    service_long: Forces | None = None

    @model_validator(mode="after")
    def _total_comes_first(self) -> Self:
        for total in ("design", "service"):
            if getattr(self, f"{total}_long") and not getattr(self, total):
                raise Invalid("section/no_total", f"{total}_long", total=total)
        if not any(value for forces in self.given.values() for _, value in forces):
            raise Invalid("section/no_forces")
        return self

    @property
    def given(self) -> dict[str, Forces]:
        return {name: forces for name, forces in self if isinstance(forces, Forces)}


def _named(forces: tuple[Combinations, ...]) -> list[tuple[Text, Combinations]]:
    """One with no name goes by its number."""
    return [(one.name or Text(f"№ {n}", f"No. {n}"), one) for n, one in enumerate(forces, 1)]


class Bar(Model):
    x: Coordinate
    y: Coordinate
    d: Diameter


class Ties(Model):
    """A wall's cross-ties, which join the bars of its two faces."""

    d: Diameter
    spacing: Gap  # up the wall
    spacing_along: Gap | None = None  # along the wall; `spacing`, if not given


class Section(Pretensioned, Reinforced):
    needs_bars: ClassVar[bool] = False

    section: Annotated[Profile | Circle | Outline, PlainValidator(_shape)]
    tendons: Tendons = ()
    prestress: Prestress | None = Field(None, validate_default=True)
    bottom: Rows = ()
    top: Rows = ()
    sides: Row | None = None  # on each side face, between the corner bars
    ring: Row | None = None
    bars: Annotated[tuple[Bar, ...], Field(max_length=500)] = ()
    stirrups: Stirrups | None = None
    element: Annotated[str, one_of("slab", "beam", "column", "wall")] | None = None
    horizontal: Row | None = None  # at each face of a wall
    ties: Ties | None = None
    span: Span | None = None
    embedment: Gap | None = None
    anchor: Anchored | None = None  # at the end of the embedment
    cast_upright: Flag | None = None  # unsaid, a column's follows from its height and `precast`
    failure_harmless: Flag = False  # plain concrete whose failure endangers neither people nor equipment
    cracks_allowed: Flag | None = None  # in plain concrete; unsaid, they are unless it is `watertight`
    forces: Annotated[tuple[Combinations, ...], Many, Field(max_length=100)] = ()  # a force table may give them
    elements: Annotated[Elements, described(read_elements, example="1-40, 57")] | None = None
    deformation_model: Annotated[tuple[StrengthRun, ...], Many, Field(max_length=10)] = Field(
        default_factory=lambda: both_diagrams(StrengthRun)
    )
    verdict_by: Name = "sp63"

    @model_validator(mode="before")
    @classmethod
    def _plain_needs_no_steel(cls, data: Any) -> Any:
        is_bare = isinstance(data, dict) and not any(data.get(key) for key in _MAIN_BARS)
        return {"steel": "A400"} | data if is_bare else data

    @model_validator(mode="after")
    def _plain_or_reinforced(self) -> Self:
        """Keys that go with bars show that the bars were forgotten."""
        profile = self.section if isinstance(self.section, Profile) else None
        if not self.is_plain:
            if self.failure_harmless or self.cracks_allowed is not None:
                raise Invalid("plain/only", "failure_harmless" if self.failure_harmless else "cracks_allowed")
            if profile and not (self.bottom or self.top or self.tendons):
                raise Invalid("member/no_bars", "top")
            return self
        for key in (key for key in _WITH_BARS if getattr(self, key)):
            raise Invalid("plain/needs_bars", key)
        if profile and profile.voids:
            raise Invalid("plain/needs_bars", "section", "voids")
        if profile and profile.is_free_angle:
            raise Invalid("plain/angle", "section", "one_sided")
        if self.elements:
            raise Invalid("plain/table", "elements")
        return self

    @model_validator(mode="after")
    def _only_bent_if_prestressed(self) -> Self:
        if not self.prestress:
            return self
        for key in (key for key in ("elements", "anchor", "cast_upright") if getattr(self, key)):
            raise Invalid("tendon/not_with", key)
        if self.element in ("column", "wall"):
            raise Invalid("tendon/member", "element")
        if any(one.N or one.M_side or one.Q_side or one.T or one.M < 0 for one in self.all_forces):
            raise Invalid("tendon/forces", "forces")
        if self.prestress.method == "mechanical" and not (self.prestress.length or self.span):
            raise Invalid("tendon/no_length", "prestress")
        check_lifting(self.prestress, self.span)
        return self

    @field_validator("sides", "ring")
    @classmethod
    def _row_suits(cls, row: Row | None, info: ValidationInfo) -> Row | None:
        shape = info.data.get("section")
        wanted, noun = (Circle, "section/circle") if info.field_name == "ring" else (Profile, "section/profile")
        if row is None:
            return None
        if shape and not isinstance(shape, wanted):
            raise Invalid("section/other_shape", shape=Message(noun))
        if isinstance(shape, Profile):
            shape.check_sides(row, info.data.get("bottom", ()), info.data.get("top", ()))
        elif isinstance(shape, Circle):
            shape.check_ring(row)
        if "steel" in info.data:
            check_diameters(row.diameters, info.data["steel"], rule_book(info))
        return row

    @field_validator("element")
    @classmethod
    def _wall_is_a_strip(cls, element: str | None, info: ValidationInfo) -> str | None:
        shape = info.data.get("section")
        if element == "wall" and shape and (not isinstance(shape, Profile) or shape.flanges):
            raise Invalid("section/wall_shape")
        return element

    @field_validator("horizontal", "ties")
    @classmethod
    def _in_a_wall(cls, bars: Row | Ties | None, info: ValidationInfo) -> Row | Ties | None:
        if bars and info.data.get("element", "wall") != "wall":
            raise Invalid("section/wall_only")
        if isinstance(bars, Row):
            if not bars.per_width or any(group.count for group in bars.bars):
                raise Invalid("section/horizontal_spacing")
            if "steel" in info.data:
                check_diameters(bars.diameters, info.data["steel"], rule_book(info))
        return bars

    @field_validator("anchor")
    @classmethod
    def _anchor_suits(cls, anchor: Anchor | None, info: ValidationInfo) -> Anchor | None:
        shape = info.data.get("section")
        if anchor and not info.data.get("embedment", True):
            raise Invalid("section/anchor_embedment")
        if isinstance(shape, Profile):
            check_tail(anchor, shape.h)
        elif shape and anchor and anchor.kind == "plate":
            raise Invalid("section/other_shape", shape=Message("section/profile"))
        return anchor

    @field_validator("bars")
    @classmethod
    def _bars_inside(cls, bars: tuple[Bar, ...], info: ValidationInfo) -> tuple[Bar, ...]:
        shape = info.data.get("section")
        if shape and bars and not isinstance(shape, Outline):
            raise Invalid("section/outline_bars")
        for index, bar in enumerate(bars):
            if shape and not shape.holds(bar.x, bar.y, bar.d):
                raise Invalid("section/bar_outside", index)
            if "steel" in info.data:
                check_diameters([bar.d], info.data["steel"], rule_book(info), index)
        for (_, first), (index, second) in combinations(enumerate(bars), 2):
            if math.hypot(first.x - second.x, first.y - second.y) < (first.d + second.d) / 2:
                raise Invalid("section/bar_overlaps", index)
        return bars

    @field_validator("forces")
    @classmethod
    def _forces_suit(cls, forces: tuple[Combinations, ...], info: ValidationInfo) -> tuple[Combinations, ...]:
        is_column = info.data.get("type") == "column" and info.data.get("element") != "wall"
        for index, one in enumerate(forces):
            for name, case in one.given.items():
                for key in (key for key, _ in case if case.per_width(key)):
                    if isinstance(info.data.get("section"), Circle | Outline) or is_column:
                        raise Invalid("section/per_metre", index, name, key)
        distinct((name for name, _ in _named(forces)), "section/same_name", "name")
        if len(forces) > 1 and info.data.get("claims"):
            raise Invalid("section/claims_of_one")
        return forces

    @property
    def is_plain(self) -> bool:
        return not any(getattr(self, key) for key in _MAIN_BARS)

    @property
    def may_crack(self) -> bool:
        return not self.watertight if self.cracks_allowed is None else self.cracks_allowed

    @property
    def is_wall(self) -> bool:
        """A rectangular column that is detailed as a slab is one too."""
        is_strip = isinstance(self.section, Profile) and not self.section.flanges
        return self.element == "wall" or (self.element == "slab" and self.type == "column" and is_strip)

    @property
    def named_forces(self) -> list[tuple[Text, Combinations]]:
        return _named(self.forces)

    @property
    def has_named_forces(self) -> bool:
        return len(self.forces) > 1 or any(one.name for one in self.forces)

    @property
    def all_forces(self) -> list[Forces]:
        return [case for one in self.forces for case in one.given.values()]


class Column(Section):
    length: Span
    ends: Annotated[str, row_of("length_factor")] | None = None
    l_0: Span | None = Field(None, validate_default=True)
    l_0_side: Span | None = None
    determinate: Flag | None = None

    @field_validator("l_0")
    @classmethod
    def _one_length(cls, l_0: float | None, info: ValidationInfo) -> float | None:
        if "ends" in info.data and bool(l_0) == bool(info.data["ends"]):
            raise Invalid("section/effective_length")
        return l_0

    @field_validator("forces")
    @classmethod
    def _designed(cls, forces: tuple[Combinations, ...]) -> tuple[Combinations, ...]:
        if not any(one.design and one.design.N for one in forces):
            raise Invalid("section/no_axial_force")
        return forces
