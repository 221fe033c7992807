"""A result's figures, sorted into tabs. A floor's maps go to the script as numbers, which it draws on the plan."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from codecheck.engine.entries import Picture
from codecheck.note.words import Voice
from codecheck.phrases import Notation, Phrase, Series, Wording, Words
from codecheck.results import MemberResult
from codecheck.results.drawings import (
    Chart,
    Charts,
    CrossSection,
    CrossSections,
    Elevation,
    Field,
    ForceDiagrams,
    Maps,
    MeshPlan,
    Patterns,
    Plan,
    SectionState,
)
from codecheck.results.drawings.beam import Reinforcement
from codecheck.results.drawings.corbel import CorbelSide
from codecheck.results.drawings.waffle import RibMoments, WafflePlan
from codecheck.units import UNITS
from codecheck.web import views

TABS = ("use", "moments", "steel", "cracks", "deflection", "diagrams", "scheme", "section", "contour", "state", "other")
_BY_NAME = {"utilization": "use", "A_s": "steel", "a_crc": "cracks", "f": "deflection"}
_BY_DATA = {
    "diagrams": (Reinforcement, ForceDiagrams, RibMoments),
    "scheme": (Elevation, WafflePlan, CorbelSide),
    "section": (CrossSection, CrossSections),
    "contour": (Plan,),
    "state": (SectionState,),
    "chart": (Chart, Charts),
    "mesh": (MeshPlan,),
    "patterns": (Patterns,),
}
_PAPER = 110.0  # mm across, on which a map's peaks are kept apart


class Figure(NamedTuple):
    key: str
    tab: str
    picture: Picture
    field: Field | None = None
    name: str = ""  # of its field, as it is exported; or its kind


def figures(member: MemberResult) -> Iterator[Figure]:
    names = {id(field): name for name, field in member.fields.fields.items()} if member.fields else {}
    for index, entry in enumerate(member.entries):
        if isinstance(entry, Picture) and isinstance(entry.data, Maps):
            for n, field in enumerate(entry.data.fields):
                name = names.get(id(field), "")
                yield Figure(f"{index}-{n}", _map_tab(name, field), entry, field, name)
        elif isinstance(entry, Picture):
            kind = next((kind for kind, types in _BY_DATA.items() if isinstance(entry.data, types)), "figure")
            yield Figure(str(index), kind if kind in TABS and not member.fields else "other", entry, name=kind)


def _map_tab(name: str, field: Field) -> str:
    if field.axis.unit == "kN*m/m":
        return "moments"
    if field.axis.unit == "mm" and not name:  # the linear deflection, whose name the model's has taken
        return "deflection"
    return next((tab for start, tab in _BY_NAME.items() if name.startswith(start)), "other")


def listed(member: MemberResult, lang: str) -> list[dict[str, str]]:
    """Labels and captions are markup. The model's deflection, which is found last, stands before the linear one."""
    found = sorted(figures(member), key=lambda one: (TABS.index(one.tab), one.name not in ("f", "diagrams")))
    return [
        {
            "key": one.key,
            "tab": one.tab,
            "label": views.marked_up(_label(one, found), lang, one.field is None),
            "caption": views.marked_up(_caption(one), lang),
        }
        for one in found
    ]


def _label(figure: Figure, every: list[Figure]) -> Words:
    if not figure.field:
        alike = [one.key for one in every if one.name == figure.name]
        number = (alike.index(figure.key) + 1,) * (len(alike) > 1)
        return Series((Phrase(f"page.tab_{figure.name}"), *number), " ")
    if figure.tab == "deflection":
        by_model = figure.picture.caption == Phrase("figure.deflection_map")
        return Phrase("page.by_model" if by_model else "page.by_linear")
    label = figure.field.axis.label
    if isinstance(label, Series) and figure.tab == "moments":  # the face in a word, so that all fit in a row
        symbol, face = label.items
        return Series((symbol, Phrase(face.key.replace("tension.", "page.face_"))), " ")
    if figure.tab == "steel":
        face, axis = figure.name.split("_")[2:]
        return Series((Phrase(f"page.face_{face}"), Phrase("page.along", axis=Notation(axis))), " ")
    return label


def _caption(figure: Figure) -> Words:
    caption = figure.picture.caption or ""
    if caption == Phrase("figure.twist_and_deflection"):
        caption = Phrase(f"page.linear_{figure.tab}")
    elif figure.tab == "cracks":
        caption = Phrase("page.crack_map")
    unit = figure.field and UNITS[figure.field.axis.unit]
    return Series((caption, Wording(unit.ru, unit.en))) if unit and unit.id else caption


def drawn(member: MemberResult, key: str, lang: str) -> dict[str, Any] | None:
    figure = next((one for one in figures(member) if one.key == key), None)
    if figure and figure.field:
        return {"map": _map(figure.picture.data, figure.field, Voice((lang,)))}
    return figure and {"html": views.drawn(figure.picture.data, lang)}


def _map(data: Maps, field: Field, voice: Voice) -> dict[str, Any]:
    """With the bands and the peaks of the note's map."""
    from codecheck.note.figures import maps, style

    values = field.values / UNITS[field.axis.unit].size
    levels, colours = maps.bands(values, field.limit)
    peaks = maps.peaks(data.points * _PAPER / np.ptp(data.points, axis=0).max(), values)
    beyond = 100 * abs(levels).max()  # JSON has no infinity
    return {
        "points": data.points.round().tolist(),
        "triangles": maps.as_triangles(data.cells).tolist(),
        "values": np.nan_to_num(values, nan=beyond, posinf=beyond, neginf=-beyond).round(4).tolist(),
        "levels": levels.tolist(),
        "labels": [style.number(level, voice) for level in levels],
        "colours": colours,
        "peaks": [{"at": data.points[node].tolist(), "text": maps.peak_label(values[node], voice)} for node in peaks],
    }
