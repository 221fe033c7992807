"""A floor's plan for the page's editor: its parts in mm, and the keys of the job that spell each of them out.

Only the geometry is read, and a part that cannot be read is left out, so that a faulty floor can be mended on its plan.
"""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any

from pydantic import TypeAdapter, ValidationError

from codecheck.engine.book import DEFAULT_EDITION, book
from codecheck.errors import CodecheckError, Invalid
from codecheck.job.axes import beams_on_axes, columns_on_axes
from codecheck.job.dxf.keys import Keys, as_keys, point_text
from codecheck.job.fields import Flag, Size
from codecheck.job.folder import Folder
from codecheck.job.local import Patch
from codecheck.job.plan import Plan
from codecheck.job.plate import Plate
from codecheck.job.plate_parts import SIDES, Axes, Column, Edges, PlateBeam, PlateSize, Sides, Wall, Web
from codecheck.job.regions import Corners, Pair, Polyline, Region
from codecheck.web.requests import Request

_REGIONS = ("openings", "zones", "thickenings")
_LISTS = (*_REGIONS, "columns", "walls", "beams")


def described(request: Request) -> dict[str, Any]:
    members = request.job.get("members")
    if not (isinstance(members, list) and 0 <= request.member < len(members)):
        raise CodecheckError.of("page/no_member")
    entry = members[request.member]
    if not isinstance(entry, dict):
        raise CodecheckError.of("page/no_member")
    return geometry(_without_drawing(entry, request.placed))


def geometry(entry: Keys) -> dict[str, Any]:
    """`parts` and `keys` hold the same lists, item for item. A part that is None could not be read."""
    from codecheck.members.plate.plans import axes  # loads scipy

    keys = entry | {key: _items(entry.get(key)) for key in _LISTS}
    plate = _plate(keys)
    if not plate.corners:
        return {"outline": None}
    columns = [_column(one) for one in keys["columns"]]
    beams = [_beam(one) for one in keys["beams"]]
    with suppress(Invalid):
        keys["columns"], columns = _spread(keys["columns"], columns, plate, "at")
        plate = plate.model_copy(update={"columns": [one for one in columns if one and one.at]})
        keys["beams"], beams = _spread(keys["beams"], beams, plate, "line")
        plate = plate.model_copy(update={"beams": [one for one in beams if one and one.line]})
    parts: dict[str, list[Any]] = {key: [_region(one) for one in keys[key]] for key in _REGIONS}
    parts["columns"] = [_dumped(one, "at", "x", "y", "d") if one and one.at else None for one in columns]
    parts["walls"] = [one and {"line": one.line, "width": one.thickness} for one in map(_wall, keys["walls"])]
    parts["beams"] = [
        {"line": one.line, "width": one.section.b, "h": one.section.h} if one and one.line else None for one in beams
    ]
    return {
        "outline": plate.corners,
        "edges": [kind for _, kind in plate.sides],
        "axes": dict(zip("xy", axes(plate), strict=True)),
        "parts": parts,
        "keys": {key: value for key, value in keys.items() if value != []},
    }


def _without_drawing(entry: Keys, files: Mapping[str, bytes]) -> Keys:
    """The drawn parts follow the job's own, as they do in the calculation."""
    given = {"file": typed} if isinstance(typed := entry.get("plan"), str) else typed
    plan = _read(Plan, given, {"book": book(DEFAULT_EDITION), "folder": Folder(None, files)})
    if not plan:
        return entry
    assert isinstance(given, dict)
    own = tuple(one for one in map(_column, _items(entry.get("columns"))) if one)
    try:
        kept = [column.at for column in plan.keys(own)["columns"]]
    except Invalid:
        return entry
    drawn = as_keys(plan.drawn, given)
    pairs = zip(drawn.get("columns", ()), plan.drawn.columns, strict=True)
    drawn["columns"] = [keys for keys, place in pairs if place["at"] in kept]
    joined = {key: [*_items(entry.get(key)), *drawn[key]] for key in _LISTS if key in drawn}
    return {key: value for key, value in (drawn | entry | joined).items() if key != "plan"}


def _read(kind: Any, value: Any, context: dict[str, Any] | None = None) -> Any:
    try:
        return None if value is None else TypeAdapter(kind).validate_python(value, context=context)
    except ValidationError:
        return None


def _items(value: Any) -> list[Keys]:
    return [
        one if isinstance(one, dict) else {} for one in (value if isinstance(value, list) else [value] * bool(value))
    ]


def _only(keys: Any, kind: Any) -> Any:
    """Read from those of the keys that the model has."""
    own = {key: value for key, value in keys.items() if key in kind.model_fields} if isinstance(keys, dict) else None
    return _read(kind, own)


def _dumped(model: Any, *names: str) -> dict[str, Any]:
    return {name: value for name in names if (value := getattr(model, name)) is not None}


def _plate(keys: Keys) -> Plate:
    plate = Plate.model_construct(
        size=_read(PlateSize, keys.get("size")),
        outline=_read(Corners, keys.get("outline")),
        axes=_read(Axes, keys.get("axes")),
        openings=tuple(filter(None, (_only(one, Region) for one in keys["openings"]))),
        walls=tuple(filter(None, map(_wall, keys["walls"]))),
    )
    edges, count = _read(Edges, keys.get("edges")), len(plate.corners or ())
    edges = tuple(getattr(edges, side) for side in SIDES) if isinstance(edges, Sides) else edges or "free"
    edges = (edges,) * count if isinstance(edges, str) else edges
    return plate.model_copy(update={"edges": edges if len(edges) == count else None})


def _region(keys: Keys) -> dict[str, Any] | None:
    region = _only(keys, Region)
    return region and _dumped(region, *Region.model_fields)


def _wall(keys: Keys) -> Wall | None:
    line = _read(Polyline, keys.get("line"))
    return line and Wall.model_construct(line=line, thickness=_read(Size, keys.get("thickness")))


def _column(keys: Keys) -> Column | None:
    size, at, on_axes = _only(keys, Patch), _read(Pair, keys.get("at")), _read(Flag, keys.get("on_axes"))
    if not (size and (at or on_axes)):
        return None
    return Column.model_construct(None, **dict(size), at=at or (), on_axes=not at)


def _beam(keys: Keys) -> PlateBeam | None:
    web, line = _only(keys.get("section"), Web), _read(Polyline, keys.get("line"))
    if not (web and (line or _read(Flag, keys.get("on_axes")))):
        return None
    return PlateBeam.model_construct(section=web, line=line or (), on_axes=not line)


def _spread(keys: list[Keys], parts: list[Any], plate: Plate, place: str) -> tuple[list[Keys], list[Any]]:
    """Each column or beam on the axes by itself, in the order in which the calculation numbers them."""
    if None in parts or not any(one.on_axes for one in parts):
        return keys, parts
    found: Sequence[tuple[int, Column | PlateBeam]]
    if place == "at":
        found = columns_on_axes(parts, plate.axes, plate.region)
    else:
        found = beams_on_axes(parts, plate.axes, plate.region, plate.columns, plate.line_supports)
    spelled = []
    for index, part in found:
        text = point_text(part.at) if isinstance(part, Column) else list(map(point_text, part.line))
        typical = {key: value for key, value in keys[index].items() if key not in ("on_axes", place)}
        spelled.append({place: text} | typical if parts[index].on_axes else keys[index])
    return spelled, [part for _, part in found]
