"""The bars that an office orders. Only `design` reads them."""

import math
import re
from typing import Annotated, Any, Self

from pydantic import BeforeValidator, Field, model_validator

from codecheck.errors import Invalid
from codecheck.job.fields import Diameter, Gap, Many, Model, measure
from codecheck.job.materials import Steel
from codecheck.units import Kind, Measure

# As in `2d20` and `d12@200`, a bare number is in millimetres.
_BARE = BeforeValidator(lambda value: f"{value} mm" if re.fullmatch(r"[0-9]+([.,][0-9])?", str(value)) else value)
_HOLLOW = 0.6  # of its circle: a strand fills more
_SOME = Field(min_length=1, max_length=30)
_Diameters = Annotated[tuple[Annotated[Diameter, _BARE], ...], Many, _SOME]
_Spacings = Annotated[tuple[Annotated[Gap, _BARE], ...], Many, _SOME]


class Strand(Model):
    d: Annotated[Diameter, _BARE]
    area: Annotated[Measure, measure("1 mm2", "1000 mm2", Kind.AREA)]  # of one

    @model_validator(mode="after")
    def _suits_diameter(self) -> Self:
        if not _HOLLOW <= self.area / (math.pi * self.d**2 / 4) <= 1:
            raise Invalid("stock/strand_area", "area")
        return self


class Stock(Model):
    diameters: _Diameters = (6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40)  # type: ignore[assignment]
    spacings: _Spacings = (100, 150, 200, 250, 300)  # type: ignore[assignment]
    stirrup_diameters: _Diameters = (6, 8, 10, 12, 14, 16)  # type: ignore[assignment]
    stirrup_spacings: _Spacings = (50, 100, 150, 200, 250, 300, 350, 400, 450, 500)  # type: ignore[assignment]
    strands: Annotated[tuple[Strand, ...], Many, Field(max_length=30)] = ()
    steel: Steel | None = None
    stirrup_steel: Steel | None = None

    def named(self, key: str) -> Any:
        """A class of steel as a job writes it. Stirrups are of A240 unless the office says otherwise."""
        steel = getattr(self, key)
        if steel is None:
            return "A240" if key == "stirrup_steel" else None
        typed = {name: value.text for name, value in steel if name != "name" and value}
        return {"class": steel.name, **typed} if typed else steel.name


USUAL = Stock.model_construct()
