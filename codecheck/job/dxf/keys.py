"""What was read from a drawing, as the keys that a job would spell it in."""

from collections.abc import Mapping, Sequence
from typing import Any

from codecheck.job.drawn import Drawn
from codecheck.job.plan import STOREY
from codecheck.job.regions import Region

Keys = dict[str, Any]


def size_text(mm: float) -> str:
    return f"{mm:.10g} mm"


def point_text(point: Sequence[float]) -> list[str]:
    return [f"{round(mm / 1000, 6) + 0.0:.10g} m" for mm in point]


def as_keys(drawn: Drawn, typical: Mapping[str, Any]) -> Keys:
    """`typical` is what a drawing cannot say, as a job's `plan` gives it under `columns`, `walls` and `beams`."""
    column, wall, beam = (typical.get(key) or {} for key in ("columns", "walls", "beams"))
    if not (column.get("height") or str(column.get("pinned")).lower() == "true"):
        column = column | {"height": size_text(STOREY)}
    keys = {
        "size": drawn.diameter and {"d": size_text(drawn.diameter)},
        "outline": not drawn.diameter and list(map(point_text, drawn.outline)),
        "axes": {name: point_text(places) for name, places in zip("xy", drawn.axes, strict=True) if places},
        "openings": list(map(_region, drawn.openings)),
        "columns": [
            {key: point_text(value) if key == "at" else size_text(value) for key, value in place.items()} | column
            for place in drawn.columns
        ],
        "walls": [_line(line) | wall | _width("thickness", width) for line, width in drawn.walls],
        "beams": [
            _line(line) | beam | {"section": beam["section"] | _width("b", width)} for line, width in drawn.beams
        ],
    }
    return {key: value for key, value in keys.items() if value}


def _line(points: Sequence[Sequence[float]]) -> Keys:
    return {"line": list(map(point_text, points))}


def _width(key: str, width: float) -> Keys:
    return {key: size_text(width)} if width else {}


def _region(region: Region) -> Keys:
    if region.at and region.d:
        return {"at": point_text(region.at), "d": size_text(region.d)}
    if region.x and region.y:
        return {"x": point_text(region.x), "y": point_text(region.y)}
    return {"outline": list(map(point_text, region.corners))}
