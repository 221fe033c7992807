"""Keys of every member that carries its own loads."""

import re
from typing import Annotated, NamedTuple

from codecheck.errors import Invalid, quoted
from codecheck.job.fields import Flag, Model, Span, described, measure, number, one_of, scalar
from codecheck.units import Kind, Measure, read_measure, read_number

UNIT_WEIGHT = Measure(25e-6)  # unless the job gives its own


class Limit(NamedTuple):
    """A span over `ratio`, or a `length`."""

    ratio: float | None = None
    length: float | None = None


def _limit(value: object) -> Limit:
    if share := re.fullmatch(r"[lL1] ?/ ?(.+)", scalar(value).strip()):
        if 50 <= (ratio := read_number(share[1])) <= 5000:
            return Limit(ratio=ratio)
    elif re.match(r"[\d.,]", scalar(value)) and 0.1 <= (length := read_measure(scalar(value), Kind.LENGTH)) <= 500:
        return Limit(length=length)
    raise Invalid("load/deflection_limit", value=quoted(value))


class Loaded(Model):
    self_weight: Flag = True
    unit_weight: Annotated[Measure, measure("20 kN/m3", "30 kN/m3", Kind.UNIT_WEIGHT)] = UNIT_WEIGHT
    importance: Annotated[float, number(0.8, 2)] = 1.0
    room_height: Span | None = None
    concentrated_load: Annotated[Measure, measure("0 kN", "500 kN", Kind.FORCE)] | None = None
    deflection_limit: Annotated[Limit, described(_limit, example="l/250")] | None = None
    deflection_load: Annotated[str, one_of("total", "sustained")] = "total"
    camber: Annotated[Measure, measure("0 mm", "300 mm", Kind.LENGTH)] | None = None
    capacity: Flag = False
