"""A dropped DXF: its layers, what each was read as, and the plan that they give."""

from collections import Counter
from typing import Any

import shapely

from codecheck.errors import CodecheckError, Invalid
from codecheck.job.drawn import UNITS, Named
from codecheck.job.dxf.keys import as_keys
from codecheck.job.dxf.layers import role_of
from codecheck.job.plan import Layers
from codecheck.members import drawing
from codecheck.phrases import plain
from codecheck.web import floor_plan
from codecheck.web.requests import Request
from codecheck.web.work import Outcome, Progress

# What a drawing does not say. The page asks for these, and writes them into each part.
_TYPICAL = {"beams": {"section": {"b": "300 mm", "h": "500 mm"}}}
# These cures name keys of a job, in whose place the page has its list of layers.
_CURED_HERE = ("dxf/no_outline", "dxf/units", "dxf/several", "dxf/no_layer")


def read(request: Request, _: Progress) -> Outcome:
    """A drawing that gives no plan still lists its layers, so that their roles can be mended."""
    from codecheck.job.dxf.entities import read_sheet
    from codecheck.job.dxf.floor import read_floor

    if not request.upload:
        raise CodecheckError.of("dxf/damaged")
    content, lang = request.upload.content, request.lang
    counts: Counter[str] = read_sheet(content, lambda _: False).ignored
    roles = {name: request.layers.get(name, role_of(name, {}) or "") for name in sorted(counts)}
    data: dict[str, Any] = {"layers": [{"name": name, "role": roles[name], "count": counts[name]} for name in roles]}
    named: Named = tuple((role, tuple(name for name in roles if roles[name] == role)) for role in Layers.model_fields)
    units = request.options.get("units")
    try:
        drawn = read_floor(content, units if units in UNITS else None, named, True)
    except Invalid as error:
        return Outcome(data=data | {"fault": error.message.cause(lang) if _is_cured_here(error) else error.text(lang)})
    except shapely.errors.GEOSException:
        return Outcome(data=data | {"fault": Invalid("dxf/crowded").text(lang)})
    taken = {one.name: one.taken for one in drawn.layers}
    for layer in data["layers"]:
        layer["taken"] = taken.get(layer["name"], 0)
    warnings = [plain(words, lang) for words in drawing.cautions(drawn, with_beams=True)]
    plan = floor_plan.geometry(as_keys(drawn, _TYPICAL))
    lone = [not width for _, width in drawn.beams]
    return Outcome(data=data | {"units": drawn.units, "warnings": warnings, "plan": plan, "lone_beams": lone})


def _is_cured_here(error: Invalid) -> bool:
    return error.message.key in _CURED_HERE
