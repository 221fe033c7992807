"""Jobs before design, which may lack their bars."""

import json
from typing import Any

from codecheck.sizing.plate.drafts import is_plate, with_plate_bars
from codecheck.sizing.tendon_drafts import has_tendons, is_bare, with_some_tendons

FACES = ("bottom", "top")
BARE_TOP = "bare top"  # among the placed bars: the job gives their position alone


def waffle_beams(entry: Any) -> dict[str, dict[str, Any]]:
    """The keys of a waffle slab's ribs and contour beam, as far as they are there."""
    if not isinstance(entry, dict) or str(entry.get("type")).lower() != "waffle":
        return {}
    ribs = entry["ribs"] if isinstance(entry.get("ribs"), dict) else {}
    found = {"x": ribs.get("x"), "y": ribs.get("y"), "contour": entry.get("contour_beam")}
    return {name: beam for name, beam in found.items() if isinstance(beam, dict)}


def _is_meant_plain(entry: Any, has_steel: bool) -> bool:
    """A section with no bars, that has a key of plain concrete or no class of steel to choose bars of."""
    if not (isinstance(entry, dict) and str(entry.get("type")).lower() in ("section", "column")):
        return False
    barless = not any(entry.get(key) for key in (*FACES, "sides", "ring", "bars", "tendons", "stirrups"))
    return barless and (not has_steel or not entry.keys().isdisjoint({"failure_harmless", "cracks_allowed"}))


def with_stock_steel(entry: Any, stock: Any) -> Any:
    """The office's classes, where the member names none. `stock` is as the job has it, not yet read."""
    kind = str(entry.get("type")).lower() if isinstance(entry, dict) else ""
    stock = stock if isinstance(stock, dict) else {}
    if _is_meant_plain(entry, has_steel=True):
        return entry
    if kind in ("beam", "slab", "section", "column", "plate", "waffle") and "steel" in stock:
        entry = entry | {"steel": entry.get("steel", stock["steel"])}
    stirrups = {"steel": stock.get("stirrup_steel", "A240")}
    if has_tendons(entry):
        entry = with_some_tendons(entry, stock)
    elif kind == "beam" and not entry.get("stirrups"):
        entry = entry | {"stirrups": stirrups}
    elif kind == "punching" and isinstance(entry.get("links"), dict):
        entry = entry | {"links": {"bars": "2d10", "spacing": "100 mm", "extent": "1 m"} | stirrups | entry["links"]}
    return entry


def placed_bars(entry: Any) -> set[str]:
    """The bars whose position the job gives."""
    own = {key for key in (*FACES, "flange", "ring", "sides") if isinstance(entry, dict) and entry.get(key)}
    if isinstance(entry, dict) and isinstance(entry.get("stirrups"), dict) and "bars" in entry["stirrups"]:
        own.add("legs")
    if has_tendons(entry) and is_bare(entry.get("top")):
        own.add(BARE_TOP)
    return own | {f"{name}.{face}" for name, beam in waffle_beams(entry).items() for face in FACES if beam.get(face)}


def _with_waffle_bars(entry: dict[str, Any]) -> dict[str, Any]:
    entry = json.loads(json.dumps(entry))  # a copy in which no alias joins the two sets of ribs
    for beam in waffle_beams(entry).values():
        beam["bottom"] = beam.get("bottom") or {"cover": "10 mm"}
        for face in FACES:
            _stand_in(beam, face, "1d10")
        _some_stirrups(beam)
    _stand_in(entry, "flange", "d6@200")
    return entry


def _stand_in(part: dict[str, Any], key: str, bars: str) -> None:
    if isinstance(part.get(key), dict) and not part[key].keys() & {"bars", "area"}:
        part[key] = {"bars": bars, **part[key]}


def _some_stirrups(part: dict[str, Any]) -> None:
    if isinstance(part.get("stirrups"), dict):
        part["stirrups"] = {"bars": "2d10", "spacing": "150 mm"} | part["stirrups"]


def widened(entry: dict[str, Any], check_id: str, legs: int) -> dict[str, Any] | None:
    """The entry with room for what would cure the check that stopped it: compression bars, or more legs."""
    bare = [face for face in FACES if not entry.get(face)]
    if check_id == "bending" and bare:
        return entry | {face: {"bars": "2d10", "cover": "10 mm"} for face in bare}
    if check_id == "shear" and legs:
        stirrups = entry.get("stirrups") or {"steel": "A240"}
        return entry | {"stirrups": stirrups | {"bars": f"{legs}d10", "spacing": "150 mm"}}
    return None


def with_some_bars(entry: Any) -> Any:
    """A job to be designed may leave its bars out. Stand-ins let the reader check the rest of it."""
    if is_plate(entry):
        return with_plate_bars(entry)
    if waffle_beams(entry):
        return _with_waffle_bars(entry)
    section = entry.get("section") if isinstance(entry, dict) else None
    if not isinstance(section, dict) or not section.keys() & {"b", "d"}:
        return entry
    if _is_meant_plain(entry, "steel" in entry):
        return entry
    entry = dict(entry)
    if has_tendons(entry):
        _stand_in(entry, "top", "2d10")
        _some_stirrups(entry)
        return entry
    if "b" not in section:
        entry["ring"] = entry.get("ring") or {"cover": "10 mm"}
        _stand_in(entry, "ring", "6d10")
        _some_stirrups(entry)
        return entry
    if not any(entry.get(face) for face in FACES):
        entry["bottom"] = {"cover": "10 mm"}
    for face in FACES:
        _stand_in(entry, face, "2d10" if str(entry.get("type")).lower() == "beam" else "d10@200")
    _some_stirrups(entry)
    return entry
