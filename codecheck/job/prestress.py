"""The tendons of a pretensioned member, and how they are tensioned."""

import math
import re
from collections.abc import Iterable
from typing import Annotated, Any, Self

from pydantic import Field, ValidationInfo, field_validator, model_validator

from codecheck.errors import Invalid, quoted
from codecheck.job.bars import Group, Groups, Row
from codecheck.job.fields import (
    Diameter,
    Flag,
    Gap,
    Many,
    Model,
    Size,
    choose,
    described,
    measure,
    number,
    one_of,
    rule_book,
    scalar,
)
from codecheck.job.materials import spelt_steel
from codecheck.job.shapes import Profile
from codecheck.units import Kind, Measure, read_number

METHODS = ("electrothermal", "mechanical")
_KINDS = {"A": "bar", "B": "wire", "K": "strand"}
_POST_TENSIONED = re.compile(r"post|unbonded|duct|на[\s_-]бетон|пост|без[\s_-]сцепл", re.IGNORECASE)
_HOLLOW = 0.6  # of the circle round a tendon: seven wires fill about 0.8 of it
_ROUNDING = 0.5  # mm, between a strand's name and its diameter


def _tendon_class(value: Any, info: ValidationInfo) -> str:
    book, name = rule_book(info), re.sub(r"^K7[TO]?(?=1\d{3}$)", "K", spelt_steel(value))
    if not book.choices("tendon_modulus"):
        raise Invalid("tendon/edition")
    if name not in (classes := book.choices("tendon_tension")):
        raise Invalid("tendon/class", value=quoted(value), choices=", ".join(classes))
    return name


def _degrees(value: Any) -> float:
    found = read_number(re.sub(r"\s*°?\s*[CСKК]?$", "", scalar(value)))
    if not 0 <= found <= 100:
        raise Invalid("value/outside", value=quoted(value), least="0", most="100")
    return found


def _share(value: Any) -> float:
    found = read_number(scalar(value).removesuffix("%").strip())
    if not (value.endswith("%") and 0.1 <= found <= 10):
        raise Invalid("tendon/relaxation", value=quoted(value))
    return found / 100


class Tendon(Model):
    """One row of straight, bonded tendons."""

    bars: Groups = ()
    area: Annotated[Measure, measure("1 mm2", "1 m2", Kind.AREA)] | None = None
    d: Diameter | None = None
    steel: Annotated[str, described(_tendon_class, choices=lambda book: book.choices("tendon_tension"), others=True)]
    a: Gap | None = None
    cover: Gap | None = None
    face: Annotated[str, one_of("bottom", "top")] = "bottom"
    spread: Size | None = None
    stress: Annotated[Measure, measure("0 MPa", "2000 MPa", Kind.STRESS)]

    @model_validator(mode="after")
    def _complete(self, info: ValidationInfo) -> Self:
        if bool(self.bars) == bool(self.d) or (self.d and not self.area):
            raise Invalid("bars/two_ways")
        if (self.a is None) == (self.cover is None):
            raise Invalid("bars/position")
        if self.row.axis <= self.row.largest / 2:
            raise Invalid("bars/stick_out", "a")
        if self.kind == "strand" and not self.area:
            raise Invalid("tendon/strand_area")
        if self.bars and self.area and not (len(self.bars) == 1 and _HOLLOW <= self.fill <= 1.02):
            raise Invalid("tendon/area", "area")
        least, most = (rule_book(info)[f"tendon_{end}_diameter"].table[self.steel,] for end in ("smallest", "largest"))
        if not least - _ROUNDING <= min(self.row.diameters) <= self.row.largest <= most + _ROUNDING:
            raise Invalid("tendon/diameters", name=self.steel, least=least, most=most)
        return self

    @property
    def kind(self) -> str:
        return _KINDS[self.steel[0]]

    @property
    def row(self) -> Row:
        """As ordinary bars of the same diameter. Their area is `fill` times too large for strand."""
        area = None if self.bars else self.area
        return Row.model_construct(bars=self.bars, area=area, d=self.d, a=self.a, cover=self.cover, spread=self.spread)

    @property
    def fill(self) -> float:
        """A tendon's area over that of its circle. Beside `bars`, `area` is one's or the row's: only one can fit."""
        if not (self.bars and self.area):
            return 1.0
        share = self.area / (math.pi * self.bars[0].d ** 2 / 4)
        return share / (self.bars[0].count or 1) if share > 1.02 else share

    def placed(self, profile: Profile) -> "Tendon":
        """Measured from the nearer face, and spread over a flange that it lies in."""
        placed = self
        if self.row.axis > profile.h / 2:
            other = "top" if self.face == "bottom" else "bottom"
            placed = self.model_copy(update={"face": other, "a": profile.h - self.row.axis, "cover": None})
        room = profile.width_at(placed.face, placed.row)
        spreads = room > profile.b and not (self.spread or self.row.per_width)
        return placed.model_copy(update={"spread": room}) if spreads else placed


def joined(rows: Iterable[Row], width: float, gap: float = 0.0) -> tuple[Row, ...]:
    """Rows that leave less than `gap` between them stand side by side, as one row at the first one's level."""
    found: list[Row] = []
    for row in rows:
        level = (k for k, one in enumerate(found) if abs(one.axis - row.axis) < (one.largest + row.largest) / 2 + gap)
        if (k := next(level, None)) is None:
            found.append(row)
            continue
        both = (found[k], row)
        groups = (
            Group(d, max(round(n), 1)) for one in both for n, d in zip(one.counts(width), one.diameters, strict=True)
        )
        found[k] = Row.model_construct(bars=tuple(groups), a=found[k].axis, spread=found[k].spread or row.spread)
    return tuple(found)


class Form(Model):
    groups: Annotated[int, number(1, 100, whole=True)]  # that are tensioned in turn
    shortening: Annotated[Measure, measure("0 mm", "50 mm", Kind.LENGTH)]


class EndZone(Model):
    """The meshes or links round the tendons at each end."""

    length: Gap
    spacing: Gap


class Prestress(Model):
    method: Annotated[str, described(lambda value: choose(value, METHODS), choices=lambda _: METHODS)]
    transfer_strength: Annotated[Measure, measure("10 MPa", "100 MPa", Kind.STRESS)]
    heat_cured: Flag = False
    temperature_difference: Annotated[float, described(_degrees, limits=("0", "100"))] | None = None
    length: Annotated[Measure, measure("1 m", "300 m", Kind.LENGTH)] | None = None  # between the abutments
    anchor_slip: Annotated[Measure, measure("0 mm", "30 mm", Kind.LENGTH)] | None = None
    form: Form | None = None
    relaxation: Annotated[float, described(_share, example="2.5%")] | None = None
    lifting_point: Gap | None = None
    end_zone: EndZone | None = None
    end_plates: Flag | None = None
    above_proof: Flag = False

    @model_validator(mode="before")
    @classmethod
    def _pretensioned(cls, data: Any) -> Any:
        for key, value in data.items() if isinstance(data, dict) else ():
            if _POST_TENSIONED.search(f"{key} {value}") or key == "bonded":
                raise Invalid("tendon/post_tensioned", key)
        return data

    @model_validator(mode="after")
    def _suits_method(self) -> Self:
        if self.method != "mechanical" and (keys := sorted(self.model_fields_set & {"anchor_slip", "form"})):
            raise Invalid("tendon/mechanical_only", keys[0])
        return self


Tendons = Annotated[tuple[Tendon, ...], Many, Field(max_length=20)]


class Pretensioned(Model):
    """A member that may have `tendons` and `prestress`, which it declares after its section."""

    @model_validator(mode="before")
    @classmethod
    def _implied(cls, data: Any) -> Any:
        """It is made in a works, and needs a class of ordinary steel only if it has some."""
        if not (isinstance(data, dict) and data.get("tendons")):
            return data
        bare = not any(data.get(key) for key in ("bottom", "top", "sides", "stirrups", "zones"))
        return {"precast": "true"} | ({"steel": "A400"} if bare else {}) | data

    @field_validator("tendons", check_fields=False)
    @classmethod
    def _tendons_fit(cls, tendons: tuple[Tendon, ...], info: ValidationInfo) -> tuple[Tendon, ...]:
        if not (tendons and (profile := info.data.get("section"))):
            return tendons
        if not isinstance(profile, Profile) or info.data.get("type") == "column":
            raise Invalid("tendon/member")
        for index, one in enumerate(tendons):
            placed = one.placed(profile) if one.row.axis < profile.h else one
            profile.check_rows(placed.face, (placed.row,), (), index)
        tendons = tuple(one.placed(profile) for one in tendons)
        bottom, top = (
            joined((one.row for one in tendons if one.face == face), profile.b) for face in ("bottom", "top")
        )
        if not bottom:
            raise Invalid("tendon/no_main")
        profile.check_rows("bottom", bottom, top)
        profile.check_rows("top", top, ())
        for index, one in enumerate(tendons):
            first = next(other for other in tendons if other.face == one.face)
            if one.steel != first.steel:
                raise Invalid("tendon/one_class", index, "steel")
            if one.stress != first.stress:
                raise Invalid("tendon/one_stress", index, "stress")
        return tendons

    @field_validator("prestress", check_fields=False)
    @classmethod
    def _prestress_suits(cls, prestress: Prestress | None, info: ValidationInfo) -> Prestress | None:
        if "tendons" in info.data and bool(prestress) != bool(info.data["tendons"]):
            raise Invalid("tendon/needs_both")
        if not (prestress and (tendons := info.data.get("tendons"))):
            return prestress
        kinds = {one.kind for one in tendons}
        if kinds != {"bar"} and prestress.method != "mechanical":
            raise Invalid("tendon/wire_method", "method")
        if prestress.relaxation and "strand" not in kinds:
            raise Invalid("tendon/strand_only", "relaxation")
        if "concrete" in info.data and prestress.transfer_strength > info.data["concrete"].grade:
            raise Invalid("tendon/transfer_strength", "transfer_strength")
        return prestress


def check_lifting(prestress: Prestress, span: float | None) -> None:
    if span and (prestress.lifting_point or 0) > span / 2:
        raise Invalid("tendon/lifting_point", "prestress", "lifting_point")
