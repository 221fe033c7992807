"""The tendons and the section of a pretensioned member, as the note shows them."""

from collections.abc import Sequence

from codecheck.checks.geometry import OPPOSITE, Cage
from codecheck.engine.calculation import Calculation
from codecheck.engine.entries import Picture
from codecheck.job.prestress import Tendon, joined
from codecheck.members import inputs, sketches
from codecheck.members.bar_words import row_words
from codecheck.members.inputs import InputRow, method_name, row
from codecheck.members.prestressed.element import Prestressed, has_ordinary_steel, profile_of
from codecheck.phrases import Phrase, Series, Words, length
from codecheck.units import Amount


def write_inputs(calc: Calculation, member: Prestressed, first: Sequence[InputRow], last: Sequence[InputRow]) -> None:
    """`first` and `last` are the rows that only this type of member has."""
    assert member.prestress
    profile, prestress = profile_of(member), member.prestress
    rows = [
        *first,
        row(member, "section", inputs.profile_words(profile)),
        row(member, "concrete", member.concrete.name),
        row(prestress, "transfer_strength", Amount(prestress.transfer_strength, "MPa")),
        row(prestress, "heat_cured"),
        row(member, "tendons", Series(tuple(_tendon_words(one, profile.b) for one in member.tendons), "; ")),
        row(prestress, "method", label="tensioning"),
    ]
    if has_ordinary_steel(member):
        rows.append(row(member, "steel", member.steel.name, "ordinary_steel"))
    rows += [
        row(member, face, inputs.rows_words(bars, profile.b)) for face in OPPOSITE if (bars := getattr(member, face))
    ]
    if not getattr(member, "zones", ()):  # each zone has a row of its own
        rows.append(row(member, "stirrups", inputs.stirrup_words(member.stirrups, member.steel.name)))
    rows += [row(member, key) for key in ("humidity", "exposure", "watertight")]
    if not member.precast:
        rows.append(row(member, "precast"))
    if member.sides:
        rows.append(row(member, "sides", inputs.rows_words([member.sides], 0)))
    if zone := prestress.end_zone:
        rows.append(
            row(prestress, "end_zone", Phrase("input.end_zone_value", l=length(zone.length), s=length(zone.spacing)))
        )
    rows += [row(prestress, key) for key in ("end_plates", "above_proof") if prestress.typed(key)]
    if calc["element"] == "beam":
        rows.append(inputs.side_cover_row(member))
    calc.remark("about.prestressed")
    if member.verdict_by == "manual":
        calc.warn("prestress.no_manual")
    else:
        rows.append(row(member, "verdict_by", method_name(member.verdict_by), "judged_by"))
    inputs.input_table(calc, [*rows, *last])


def _tendon_words(tendon: Tendon, width: float) -> Words:
    bars = row_words(tendon.row, width)
    if tendon.fill != 1:
        area = Amount(tendon.fill * tendon.row.steel_area(width) / sum(tendon.row.counts(width)), "mm^2")
        bars = Phrase("input.strands", bars=bars, area=area)
    words = {"a": length(tendon.row.axis), "stress": Amount(tendon.stress, "MPa")}
    return Phrase(f"input.tendon_row.{tendon.face}", bars=bars, steel=tendon.steel, **words)


def draw_section(calc: Calculation, member: Prestressed) -> None:
    profile, cage = profile_of(member), Cage(member.bottom, member.top, member.stirrups)
    classes = {one.face: one.steel for one in member.tendons}
    tendons = [
        sketches.Tendons(level, steel, face)
        for face, steel in classes.items()
        for level in joined((one.row for one in member.tendons if one.face == face), profile.b)
    ]
    true = sketches.with_tendons(profile, cage, tendons, member.side_cover, calc["element"] == "slab")
    if profile.voids:
        inputs.voids_picture(calc, profile, [true])
    else:
        calc.add(Picture(Phrase("figure.section"), true))
