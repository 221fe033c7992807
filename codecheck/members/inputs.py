"""A member's inputs in words, for the table that opens its calculation."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any

from codecheck.checks.geometry import Cage
from codecheck.checks.voids import for_service, for_strength
from codecheck.engine.calculation import Calculation
from codecheck.engine.entries import Picture, Table
from codecheck.fem.section import Shape
from codecheck.job.bars import Row, Stirrups
from codecheck.job.fields import Model
from codecheck.job.loaded import Loaded
from codecheck.job.local import Patch
from codecheck.job.member import DIAGRAMS, Reinforced
from codecheck.job.shapes import Profile
from codecheck.job.voids import Voids
from codecheck.members import sketches
from codecheck.members.bar_words import row_words
from codecheck.phrases import Phrase, Place, Series, Words, length
from codecheck.results.drawings import CrossSection
from codecheck.units import Amount

InputRow = tuple[Phrase, Words, Phrase]
_STACKED = 4  # sections in one figure, so that it fits a page


def row(model: Model, key: str, shown: Any = None, label: str = "") -> InputRow:
    """One input, marked as typed or as a default."""
    value = getattr(model, key)
    if shown is None:
        is_word = isinstance(value, str | bool)
        shown = Phrase(f"choice.{str(value).lower()}") if is_word else length(value)
    return Phrase(f"input.{label or key}"), shown, Phrase("origin.job" if model.typed(key) else "origin.default")


def input_table(calc: Calculation, rows: Iterable[InputRow]) -> None:
    header = [Phrase(f"column.{name}") for name in ("input", "value", "origin")]
    calc.add(Table(Phrase("table.inputs"), header, list(rows), words=(0, 1, 2)))


def profile_words(profile: Profile) -> Series:
    parts = [Phrase("input.profile", b=length(profile.b), h=length(profile.h))]
    for face, (width, depth) in profile.flanges.items():
        parts.append(Phrase("input.flange", face=Phrase(f"face.{face}"), b=length(width), h=length(depth)))
    if voids := profile.voids:
        parts += _voids_words(voids)
    parts += [Phrase("flange.one_side")] * profile.one_sided
    return Series((*parts, *[Phrase(f"flange.{profile.flange}")] * bool(profile.flanges)), "; ")


def _voids_words(voids: Voids) -> list[Phrase]:
    if voids.d:
        typed = {key: size for key in ("spacing", "axis") if (size := getattr(voids, key))}
        sizes = (Phrase(f"input.voids_{key}", size=length(size)) for key, size in typed.items())
        return [Phrase("input.round_voids", n=voids.count, d=Amount(voids.d)), *sizes]
    area, inertia = Amount(voids.area or 0, "mm^2"), Amount(voids.inertia or 0, "mm^4")
    return [Phrase("input.makers_voids", web=length(voids.web or 0), area=area, inertia=inertia)]


def rows_words(rows: Sequence[Row], width: float) -> Words:
    described = (
        Phrase(
            "input.spread_row" if bars.spread else "input.row",
            bars=row_words(bars, width),
            a=length(bars.axis),
            width=length(bars.spread or 0),
        )
        for bars in rows
    )
    return Series(tuple(described), "; ") if rows else Phrase("choice.none")


def stirrup_words(stirrups: Stirrups | None, main: str) -> Phrase:
    if not stirrups:
        return Phrase("choice.none")
    steel = stirrups.steel.name if stirrups.steel else main
    return Phrase(
        "input.stirrups_value", n=stirrups.legs, d=Amount(stirrups.d), s=length(stirrups.spacing), steel=steel
    )


def reinforced_rows(member: Reinforced, cage: Cage | None, width: float, upright: bool = False) -> list[InputRow]:
    rows = [row(member, "concrete", member.concrete.name), row(member, "steel", member.steel.name)]
    if cage:
        rows += [
            row(member, face, rows_words(cage.rows(face), width), "drawn." * upright + face)
            for face in ("bottom", "top")
        ]
        rows.append(row(member, "stirrups", stirrup_words(cage.stirrups, member.steel.name)))
    return [*rows, *(row(member, key) for key in ("humidity", "exposure", "precast", "watertight"))]


def load_rows(member: Loaded) -> list[InputRow]:
    """Of a member that carries its own loads."""
    weight = Amount(member.unit_weight, "kN/m^3") if member.self_weight else Phrase("input.in_loads")
    rows = [row(member, "self_weight", weight), row(member, "importance", Amount(member.importance))]
    if limit := member.deflection_limit:
        size = Phrase("input.span_over", n=Amount(limit.ratio)) if limit.ratio else length(limit.length or 0)
        rows.append(row(member, "deflection_limit", Series((size, Phrase(f"input.under_{member.deflection_load}")))))
    return [*rows, row(member, "camber")] if member.camber else rows


def room_row(member: Loaded) -> InputRow:
    return row(member, "room_height", None if member.room_height else Phrase("input.room_default"))


def side_cover_row(member: Reinforced) -> InputRow:
    return row(member, "side_cover", None if member.side_cover else Phrase("input.side_cover_default"))


def section_picture(calc: Calculation, profile: Profile, cage: Cage, shape: Shape, where: Place = None) -> None:
    caption = Phrase("figure.section")
    drawing = sketches.of_profile(profile, cage, shape)
    if profile.voids:
        voids_picture(calc, profile, [drawing])
    else:
        calc.add(Picture(Phrase("place.and", first=caption, second=where) if where else caption, drawing))


def voids_picture(calc: Calculation, profile: Profile, drawn: Sequence[CrossSection]) -> None:
    """Each zone's section, and under the last the equivalent ones."""
    last = sketches.beside(drawn[-1], for_strength(calc.aside(), profile), for_service(calc.aside(), profile))
    others = drawn[:-1]
    for first in range(0, len(others), _STACKED):
        calc.add(Picture(Phrase("figure.sections"), replace(last, sections=others[first : first + _STACKED])))
    calc.add(Picture(Phrase("figure.equivalent_sections"), last))


def method_name(name: str) -> Phrase | str:
    return (
        Phrase(f"method.{name}")
        if name in ("sp63", "manual", "elastic", "reduced-0.3", "reduced-0.2", "block-bar", *DIAGRAMS)
        else name
    )


def strength_method(name: str) -> Phrase | str:
    """For strength, the code's formulas are called limit forces."""
    return Phrase("method.limit") if name == "sp63" else method_name(name)


def patch_words(patch: Patch) -> Phrase:
    if patch.d:
        return Phrase("input.circle", d=length(patch.d))
    return Phrase("input.rectangle", x=length(patch.size[0]), y=length(patch.size[1]))
