"""Where a check was made: on a floor's plan, on a beam's elevation, or in the figure of its part."""

from dataclasses import replace
from typing import Any

from codecheck.engine.entries import Check, Given
from codecheck.phrases import Phrase, plain
from codecheck.results import MemberResult
from codecheck.results.drawings import CrossSection, CrossSections, Plan
from codecheck.results.drawings.beam import Reinforcement
from codecheck.web import views
from codecheck.web.figures import Figure, figures

_MAPS = {"bending": "utilization_bending", "shear": "utilization_shear", "deflection": "f", "deflection_total": "f"}
_LISTS = {"beams.one": "beams", "beams.some": "beams", "plate.columns_together": "columns"}
_SECTIONS = ("trace.on_envelope", "trace.x", "place.cutoff")  # each has an x along the beam


def shown(member: MemberResult, index: int, lang: str) -> dict[str, Any]:
    """The figure's `key`, with the `marks` to put on a plan or its own marked `html`. Empty if there is no place."""
    check = member.entries[index] if index < len(member.entries) else None
    if not isinstance(check, Check):
        return {}
    said, every = list(views.phrases_in(check.place)), list(figures(member))
    if check.id.startswith("deflection") and not any(phrase.key == "place.span" for phrase in said):
        said.append(Phrase("place.span", n=1))  # an only span goes unnamed
    if member.fields:
        marks = _on_plan(said)
        return {"key": _map_of(check, said, every), "marks": marks} if marks else {}
    for figure in every:
        data = figure.picture.data
        if isinstance(data, Reinforcement) and (marked := _along(data, said, _read_at(member, check, data))):
            return {"key": figure.key, "html": views.drawn(replace(data, marked=marked), lang)}
    return _figure_of_part(said, every)


def _figure_of_part(said: list[Phrase], every: list[Figure]) -> dict[str, str]:
    """The one whose caption names the part, such as a waffle slab's ribs; or the member's only section or contour."""
    parts = [phrase for phrase in said if phrase.key != "place.and"]
    drawn = [one for one in every if isinstance(one.picture.data, Plan | CrossSection | CrossSections)]
    named = [one for one in drawn if any(phrase in parts for phrase in views.phrases_in(one.picture.caption))]
    found = named if len(drawn) > 1 else drawn
    return {"key": found[0].key} if found else {}


def _on_plan(said: list[Phrase]) -> dict[str, list[Any]]:
    """Points and cuts in mm, and parts by their index."""
    marks: dict[str, list[Any]] = {}
    for phrase in said:
        values = phrase.values
        if phrase.key == "plate.point":
            marks["points"] = [[values["x"].value, values["y"].value]]
        elif phrase.key == "plate.section":
            marks["cuts"] = [[plain(values["axis"]), values["at"].value]]
        elif phrase.key in ("plate.column", "place.zone"):
            marks["columns" if phrase.key == "plate.column" else "zones"] = [values["n"] - 1]
        elif phrase.key in _LISTS:
            marks[_LISTS[phrase.key]] = [number - 1 for number in values["numbers"].items]
    return marks


def _map_of(check: Check, said: list[Phrase], every: list[Figure]) -> str | None:
    """The map of what the check compares. A beam's check, or one with no map, is shown on the bare plan."""
    name = _MAPS.get(check.id)
    if check.id.startswith("crack"):
        name = "a_crc_top" if Phrase("tension.top") in said else "a_crc_bottom"
    on_beam = any(phrase.key in ("beams.one", "beams.some") for phrase in said)
    return None if on_beam else next((one.key for one in every if one.name == name), None)


def _read_at(member: MemberResult, check: Check, beam: Reinforcement) -> list[float]:
    """Where the check's force was read on the envelope. A simple span's comes from a formula, and is its largest."""
    given = (entry for entry in member.leading_to([check]) if isinstance(entry, Given))
    said = [
        phrase.values["x"].value for one in given for phrase in views.phrases_in(one.origin) if phrase.key in _SECTIONS
    ]
    forces = {"bending": beam.moment, "crack": beam.moment, "shear": beam.shear}.get(check.id.partition("_")[0])
    peaks = sorted(forces.peaks if forces and len(beam.nodes) == 2 else (), key=lambda peak: -abs(peak.value))
    return (said or [peak.x for peak in peaks])[:1]


def _along(beam: Reinforcement, said: list[Phrase], read_at: list[float]) -> list[tuple[float, float]]:
    stretches: list[tuple[float, float]] = []
    sections = [phrase.values["x"].value for phrase in said if phrase.key in _SECTIONS]
    for phrase in said:
        n = phrase.values.get("n", 0)
        if phrase.key == "place.zone":
            stretches += [(one.start, one.end) for one in beam.stretches if one.zone == n]
        elif phrase.key == "place.span":
            stretches.append((beam.nodes[n - 1], beam.nodes[n]))
        elif phrase.key == "place.support":
            sections.append(beam.nodes[n - 1])
    if not (sections or any(phrase.key == "place.span" for phrase in said)):
        sections = read_at
    return [*stretches, *((x, x) for x in sections)]
