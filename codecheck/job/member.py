"""Keys that every member has, and those of every member with main bars."""

from typing import Annotated, Any, ClassVar, Self, TypeVar

from pydantic import ValidationInfo, field_validator, model_validator

from codecheck.errors import Invalid, quoted
from codecheck.job.bars import Row, Stirrups, check_diameters
from codecheck.job.claims import Claims
from codecheck.job.fields import (
    Flag,
    Gap,
    Label,
    Model,
    Name,
    Share,
    Size,
    distinct,
    measure,
    one_of,
    row_of,
    rule_book,
)
from codecheck.job.materials import Concrete, Humidity, Steel
from codecheck.job.shapes import Profile
from codecheck.units import Kind, Measure

DIAGRAMS = ("two-line", "three-line")
_Width = Annotated[Measure, measure("0.01 mm", "1 mm", Kind.LENGTH)]


class Member(Model):
    id: Name
    type: str
    title: Label | None = None
    concrete: Concrete
    claims: Claims | None = None

    @model_validator(mode="after")
    def _class_suits(self, info: ValidationInfo) -> Self:
        if not self.is_plain and rule_book(info)["class_is_for_plain_concrete"].run({"B": self.concrete.grade}).value:
            raise Invalid("plain/low_class", "concrete", name=self.concrete.name)
        return self

    @property
    def is_plain(self) -> bool:
        """Whether it is checked as plain concrete, by section 7."""
        return False


class CrackLimits(Model):
    long: _Width
    short: _Width


class Lap(Model):
    length: Size
    share: Share = 1.0
    compressed: Flag = False


class StrengthRun(Model):
    """One run of the deformation model."""

    name: Name | None = None
    diagram: Annotated[str, one_of(*DIAGRAMS)]

    @property
    def method(self) -> str:
        return self.name or self.diagram


_R = TypeVar("_R", bound=StrengthRun)


def both_diagrams(run: type[_R]) -> tuple[_R, ...]:
    return tuple(run.model_construct(diagram=name) for name in DIAGRAMS)


class Exposed(Member):
    """A member that is checked in service, and has runs of the deformation model."""

    formula_methods: ClassVar[tuple[str, ...]] = ("sp63",)
    reserved: ClassVar[tuple[str, ...]] = ()  # other names in the comparison

    humidity: Humidity = "40-75%"
    exposure: Annotated[str, row_of("cover_by_exposure")] = "indoor"
    precast: Flag = False
    watertight: Flag = False
    crack_limits: CrackLimits | None = None

    @field_validator("deformation_model", check_fields=False)
    @classmethod
    def _runs_differ(cls, runs: tuple[StrengthRun, ...]) -> tuple[StrengthRun, ...]:
        for index, run in enumerate(runs):
            if run.method in (*cls.formula_methods, *cls.reserved):
                raise Invalid("member/built_in_name", index, "name", method=run.method)
        distinct((run.method for run in runs), "member/same_run", "name")
        return runs

    @field_validator("verdict_by", check_fields=False)
    @classmethod
    def _may_judge(cls, method: str, info: ValidationInfo) -> str:
        runs = info.data.get("deformation_model")
        allowed = [
            *cls.formula_methods,
            *(run.method for run in runs or () if getattr(run, "tension", "") != "plateau"),
        ]
        if runs is not None and method not in allowed:
            raise Invalid("member/no_verdict", method=quoted(method), choices=", ".join(allowed))
        return method


class Reinforced(Exposed):
    needs_bars: ClassVar[bool] = True

    steel: Steel
    side_cover: Gap | None = None
    lap: Lap | None = None

    # Validators see the earlier fields that were read well, so one run reports these faults beside the others.
    @field_validator("bottom", "top", check_fields=False)
    @classmethod
    def _rows_fit(cls, rows: tuple[Row, ...], info: ValidationInfo) -> tuple[Row, ...]:
        in_rows = isinstance(info.data.get("section"), Profile)
        tendons = info.data.get("tendons", None if "tendons" in cls.model_fields else ())
        if rows and "section" in info.data and not in_rows:
            raise Invalid("member/no_rows")
        if cls.needs_bars and in_rows and info.field_name == "top" and rows == info.data.get("bottom") == () == tendons:
            raise Invalid("member/no_bars")
        check_face(str(info.field_name), rows, info.data.get("bottom", ()), info)
        return rows

    @field_validator("stirrups", check_fields=False)
    @classmethod
    def _stirrups_fit(cls, stirrups: Stirrups | None, info: ValidationInfo) -> Stirrups | None:
        check_stirrups(stirrups, info)
        return stirrups


def check_face(face: str, rows: tuple[Row, ...], opposite: tuple[Row, ...], info: ValidationInfo, *path: Any) -> None:
    if isinstance(section := info.data.get("section"), Profile):
        section.check_rows(face, rows, opposite, *path)
    for index, row in enumerate(rows if "steel" in info.data else ()):
        check_diameters(row.diameters, info.data["steel"], rule_book(info), *path, index)


def check_stirrups(stirrups: Stirrups | None, info: ValidationInfo, *path: Any) -> None:
    steel = stirrups and (stirrups.steel or info.data.get("steel"))
    classes = rule_book(info).choices("steel_transverse")
    if steel and not steel.R_sw and steel.name not in classes:
        raise Invalid("member/no_R_sw", *path, name=steel.name, choices=", ".join(classes))
