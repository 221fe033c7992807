"""The form's layout, from templates/web/form.yaml, and the job's schema with the units that each field offers."""

from collections.abc import Iterator
from copy import deepcopy
from functools import cache
from typing import Any

import yaml

from codecheck.files import TEMPLATES, TextLoader
from codecheck.job.shape import Shape, schema
from codecheck.job.unit_words import in_russian
from codecheck.units import read_measure
from codecheck.units.reading import Kind

_LONG = 100_000  # mm. A length that may be this long is a span or a place on a plan, and is typed in metres.


@cache
def layout() -> dict[str, Any]:
    return yaml.load((TEMPLATES / "web" / "form.yaml").read_text(encoding="utf-8"), TextLoader)


@cache
def form_schema() -> dict[str, Any]:
    """Each measure gains `unit`, which a bare number takes, and `offered`: the units to choose from, by kind."""
    found = deepcopy(schema())
    for model, keys in found["models"].items():
        for key in keys:
            own = layout()["unit_of"].get(f"{model}.{key['key']}") or layout()["unit_of"].get(key["key"])
            for shape in _measures(key["shape"]):
                shape["offered"] = [layout()["units"].get(unit, [unit]) for unit in shape["units"]]
                shape["unit"] = own or _usual_unit(shape)
    return found


def unit_names() -> dict[str, dict[str, str]]:
    """Every unit on offer, as each language writes it in a job."""
    shapes = (shape for keys in form_schema()["models"].values() for key in keys for shape in _measures(key["shape"]))
    units = dict.fromkeys(unit for shape in shapes for kind in shape["offered"] for unit in kind)
    return {unit: {"ru": in_russian(unit), "en": unit} for unit in units}


def _measures(shape: Shape) -> Iterator[Shape]:
    if shape.get("units"):
        yield shape
    for inner in shape.get("options", [shape["item"]] if "item" in shape else []):
        yield from _measures(inner)


def _usual_unit(shape: Shape) -> str:
    first = shape["units"][0]
    is_long = first == "mm" and shape["limits"] and read_measure(shape["limits"][1], Kind.LENGTH) >= _LONG
    return "m" if is_long else first
