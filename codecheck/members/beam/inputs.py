"""The inputs and forces of a slab or a beam, as the note shows them."""

from typing import Any

from codecheck.checks.anchorage import anchor_words
from codecheck.checks.fibres import profile_shape, with_sides
from codecheck.checks.geometry import Cage
from codecheck.engine.calculation import Calculation
from codecheck.engine.entries import Picture, Table
from codecheck.job.beam import Beam
from codecheck.members import inputs, sketches
from codecheck.members.beam.loading import Action
from codecheck.members.beam.strip import Layout
from codecheck.members.inputs import method_name, row
from codecheck.phrases import Phrase, Series, length
from codecheck.results.drawings import CrossSections, Elevation


def write_inputs(calc: Calculation, member: Beam, layout: Layout, actions: list[Action]) -> None:
    profile, zoned = member.section, len(layout.cages) > 1
    rows = [
        row(member, "spans", Series(tuple(map(length, member.spans)), "; ")),
        row(member, "supports", Series(tuple(Phrase(f"choice.{kind}") for kind in member.supports), "; ")),
        row(member, "section", inputs.profile_words(profile)),
        *inputs.reinforced_rows(member, None if zoned else layout.cages[0], profile.b),
        *inputs.load_rows(member),
        inputs.room_row(member),
        row(member, "verdict_by", method_name(member.verdict_by)),
    ]
    if member.type == "beam":
        rows.append(inputs.side_cover_row(member))
    if member.sides:
        rows.append(row(member, "sides", inputs.rows_words([member.sides], 0)))
    if member.loaded_width or (member.type == "slab" and profile.b_f):
        rows.append(row(member, "loaded_width", length(member.width_under_load)))
    if end := member.end_support:
        words = Phrase("input.end_support_value", length=length(end.length), embedment=length(end.embedment))
        rows.append(
            row(member, "end_support", Series((words, anchor_words(end.anchor)), "; ") if end.anchor else words)
        )
    if fixed := member.fixed_support:
        rows.append(row(member, "fixed_support", Series((length(fixed.embedment), anchor_words(fixed.anchor)), "; ")))
    if member.support_widths:
        rows.append(row(member, "support_widths", Series(tuple(map(length, member.support_widths)), "; ")))
    if member.tip_anchor:
        rows.append(row(member, "tip_anchor", anchor_words(member.tip_anchor)))
    calc.remark(f"about.{member.type}")
    inputs.input_table(calc, rows)
    if zoned:
        header = [Phrase(key) for key in ("column.zone", "input.bottom", "input.top", "input.stirrups")]
        cells = [_zone_row(member, layout, zone, cage) for zone, cage in enumerate(layout.cages)]
        calc.add(Table(Phrase("table.zones"), header, cells, words=range(4)))
    bars = [
        (*stretch, bars.axis if face == "bottom" else profile.h - bars.axis)
        for zone, cage in enumerate(layout.cages)
        for stretch in layout.stretches(zone)
        for face in ("bottom", "top")
        for bars in cage.rows(face)
    ]
    loads = [(*action.load[:2], action.factored.size) for action in actions if action.factored.listed]
    calc.add(Picture(Phrase("figure.member"), Elevation(member.nodes, member.supports, profile.h, bars, loads)))
    drawn = []
    for zone, cage in enumerate(layout.cages):
        shape = profile_shape(profile, profile.flanges, cage, member.side_cover, member.type == "slab")
        shape = with_sides(shape, profile, cage, member.sides) if member.sides else shape
        drawn.append(sketches.of_profile(profile, cage, shape, layout.where(zone)))
    if profile.voids:
        inputs.voids_picture(calc, profile, drawn)
    elif zoned:
        calc.add(Picture(Phrase("figure.sections"), CrossSections(drawn)))
    else:
        calc.add(Picture(Phrase("figure.section"), drawn[0]))


def _zone_row(member: Beam, layout: Layout, zone: int, cage: Cage) -> list[Any]:
    faces = (inputs.rows_words(cage.rows(face), member.section.b) for face in ("bottom", "top"))
    name = Series((zone + 1, layout.extent(zone)), ": ")
    return [name, *faces, inputs.stirrup_words(cage.stirrups, member.steel.name)]
