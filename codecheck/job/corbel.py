"""The member type `corbel`."""

from typing import Annotated, ClassVar, Self

from pydantic import Field, ValidationInfo, field_validator, model_validator

from codecheck.errors import Invalid
from codecheck.job.bars import Anchor, Anchored, Counted, FixedSupport, Row, Stirrups, check_tail
from codecheck.job.fields import Distance, Flag, Gap, Many, Model, Size, measure, number
from codecheck.job.materials import Steel
from codecheck.job.member import Reinforced
from codecheck.job.shapes import Profile
from codecheck.units import Kind, Measure


class Seat(Model):
    """The area that the load stands on."""

    gap: Distance  # from the column's face
    length: Size
    width: Size | None = None  # the corbel's, if not given
    fixed_by_plate: Flag = False

    @property
    def reach(self) -> float:
        return self.gap + self.length


class CorbelLinks(Stirrups):
    angle: Annotated[float, number(0, 90)]  # to the horizontal, in degrees


class RigidJoint(Model):
    """A beam whose bottom bars are welded to the corbel's, with the joint cast solid."""

    h_0: Size
    bars: Counted  # the beam's top bars
    steel: Steel | None = None
    weld_leg: Gap
    weld_length: Size


class CorbelForce(Model):
    Q: Annotated[Measure, measure("0.001 kN", "1e7 kN", Kind.FORCE)]
    M: Annotated[Measure, measure("-1e7 kN*m", "1e7 kN*m", Kind.MOMENT)] | None = None  # sagging is positive


class CorbelForces(Model):
    design: CorbelForce
    design_long: CorbelForce | None = None

    @property
    def given(self) -> dict[str, CorbelForce]:
        return {name: case for name, case in (("short", self.design), ("long", self.design_long)) if case}


class Corbel(Reinforced):
    # Appendix Ж has no check in service, so these are no keys of a corbel.
    humidity: ClassVar[str] = "40-75%"  # type: ignore[misc]
    watertight: ClassVar[bool] = False  # type: ignore[misc]
    crack_limits: ClassVar[None] = None  # type: ignore[misc]

    section: Profile  # at the column's face
    projection: Size
    h_tip: Size | None = None
    seat: Seat
    top: Annotated[tuple[Row, ...], Many, Field(min_length=1)]
    stirrups: CorbelLinks | None = None
    tip_anchor: Anchored | None = None
    fixed_support: FixedSupport | None = None
    rigid_joint: RigidJoint | None = None
    cast_upright: Flag | None = None
    forces: CorbelForces

    @property
    def upright(self) -> bool:
        return not self.precast if self.cast_upright is None else self.cast_upright

    @property
    def anchors(self) -> list[Anchor]:
        return [one for one in (self.tip_anchor, self.fixed_support and self.fixed_support.anchor) if one]

    @field_validator("section")
    @classmethod
    def _rectangle(cls, section: Profile) -> Profile:
        if section.flanges:
            raise Invalid("corbel/flanged")
        if section.voids:
            raise Invalid("voids/not_here", "voids")
        return section

    @field_validator("seat")
    @classmethod
    def _on_the_corbel(cls, seat: Seat, info: ValidationInfo) -> Seat:
        if seat.reach > info.data.get("projection", seat.reach) + 1e-6:
            raise Invalid("corbel/seat_outside", "length")
        if "section" in info.data and (seat.width or 0) > info.data["section"].b:
            raise Invalid("corbel/seat_outside", "width")
        return seat

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.h_tip and not max(row.axis + row.largest for row in self.top) < self.h_tip <= self.section.h:
            raise Invalid("corbel/tip_depth", "h_tip")
        check_tail(self.tip_anchor, self.section.h, "tip_anchor")
        if any((case.M is None) == bool(self.rigid_joint) for case in self.forces.given.values()):
            raise Invalid("corbel/moment", "forces")
        if self.forces.design_long and self.forces.design_long.Q > self.forces.design.Q:
            raise Invalid("corbel/sustained", "forces", "design_long")
        return self
