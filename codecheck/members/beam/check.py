"""The member types `slab` and `beam`, from loads to the comparison of methods."""

from typing import Any

from codecheck.checks import bending, detailing
from codecheck.checks.geometry import FACES
from codecheck.checks.voids import Concrete, for_service
from codecheck.engine.book import Book
from codecheck.engine.calculation import Calculation
from codecheck.engine.entries import Check, Heading, Value
from codecheck.errors import Invalid
from codecheck.job.beam import BLOCK_BAR, Beam
from codecheck.loads import table as load_table
from codecheck.loads.states import DESIGN, SERVICE, STATES
from codecheck.members import account
from codecheck.members.beam import bar_ends, elevation, inclined, origins, plain, short
from codecheck.members.beam import inputs as beam_inputs
from codecheck.members.beam.comparison import compare
from codecheck.members.beam.detailing import check_detailing
from codecheck.members.beam.facts import facts
from codecheck.members.beam.loading import Loading, read_actions
from codecheck.members.beam.service import Method
from codecheck.members.beam.strip import Layout, Strip
from codecheck.members.beam.support_faces import write_faces
from codecheck.members.faces import TensionFace, check_bending
from codecheck.members.inputs import method_name
from codecheck.phrases import Phrase
from codecheck.results import MemberResult


def check(member: Beam, book: Book, compared: bool = True) -> MemberResult:
    strip = lay_out(member, book)
    calc = strip.calc
    _check_bending(strip)
    if compared and calc.entries:  # the diagrams stand with the loads, but show the capacities that were just found
        calc.entries.insert(calc.entries.index(Heading(Phrase("heading.section"))), elevation.picture(strip))
    calc.heading("heading.shear")
    sections, needed = inclined.check_shear(strip)
    short.check_short_spans(strip, sections)
    bar_ends.check_moments(strip, sections)
    general = Method(strip)
    calc.heading("heading.cracks")
    general.write_cracks()
    calc.heading("heading.deflection")
    with general.calc.attempt("deflection", "deflection_total"):
        general.write_deflections()
    check_detailing(strip, sections, needed)
    comparison = compare(strip, general, research=compared) if compared or member.verdict_by != "sp63" else []
    warnings = other_verdicts(calc, member.verdict_by)
    return account.finish(calc, member, facts(strip), force_values(strip), comparison, warnings)


def lay_out(member: Beam, book: Book) -> Strip:
    if member.block_bar and member.section.voids:
        raise Invalid("voids/block_bar", "block_bar")
    calc = account.start(book)
    calc.set(b=member.section.b, h=member.section.h, element=member.type)
    actions = read_actions(calc.aside(), member)
    layout = Layout.of(member, [action.load for action in actions])
    beam_inputs.write_inputs(calc, member, layout, actions)
    strengths = account.set_materials(calc, member, member.steel)
    calc.heading("heading.loads")
    loading = Loading(calc, layout.beam, read_actions(calc, member), member.importance)
    load_table.write(calc, [action.factored for action in loading.actions], member.importance)
    by_hand = loading.write_simple_span(calc) if loading.simple_uniform else None
    if not by_hand:
        calc.remark("load.analysis")
    flanges: dict[str, tuple[float, float]] = {}
    service = for_service(calc.aside(), member.section) if member.section.voids else None
    strip = Strip(member, calc, layout, loading, strengths, flanges, [], service)
    if by_hand and len(layout.cages) == 1:
        origins.write_reactions(strip)
    else:
        origins.write_tables(strip)
    write_faces(strip)
    calc.heading("heading.section")
    sagging = [span for index, span in enumerate(member.spans) if not layout.beam.is_cantilever(index)]
    shortest = {"top": min(sagging or member.spans), "bottom": min(member.spans)}
    flanges.update(Concrete.of(calc, member.section, shortest).flanges)
    for zone, sign in ((zone, sign) for zone in range(len(layout.cages)) for sign in FACES):
        largest = {state: origins.peak(strip, "M", zone, sign, state) for state in STATES}
        if any(one.value for one in largest.values()):
            strip.faces.append(_tension_face(strip, zone, sign, by_hand if len(layout.cages) == 1 else None, largest))
    return strip


def _tension_face(strip: Strip, zone: int, sign: int, by_hand: Any, largest: Any) -> TensionFace:
    place = detailing.at(strip.layout.where(zone), f"tension.{FACES[sign]}")
    if not by_hand:
        strip.calc.heading("heading.place", 2, place=place)
    section, service = strip.concrete.seen_from(strip.calc, FACES[sign], strip.layout.cages[zone])
    moments = by_hand or {
        state: section.case().given("M", one.value, origins.origin(strip, one, state), state.suffix)
        for state, one in largest.items()
    }
    return TensionFace(zone, sign, section, moments, place, service)


def _check_bending(strip: Strip) -> None:
    strip.calc.heading("heading.bending")
    bending.limiting_depth(strip.calc)
    for face in strip.faces:
        cage = strip.layout.cages[face.zone]
        if len(strip.faces) > 1:
            face.calc.heading("heading.place", 2, place=face.place)
        if plain.applies(strip, face.zone, face.sign):
            plain.check(strip, face)
        else:
            check_bending(face, cage, strip.strengths)


def force_values(strip: Strip) -> dict[str, Value]:
    symbols, design = strip.calc.book.symbols, DESIGN["short"]
    found = {
        "M_max": ("M", strip.moment[design, 1].max()),
        "M_min": ("M", -strip.moment[design, -1].max()),
        "M_ser_max": ("M", strip.moment[SERVICE, 1].max()),
        "M_ser_min": ("M", -strip.moment[SERVICE, -1].max()),
        "Q_max": ("Q", max(strip.shear[design, sign].max() for sign in FACES)),
    }
    return {name: Value(symbols[symbol], float(number) + 0.0) for name, (symbol, number) in found.items()}


def other_verdicts(calc: Calculation, verdict_by: str, but: str = "") -> list[Phrase]:
    """Where the chosen method and another one come to different verdicts. A research method has no say.

    The check whose id is `but` is left out.
    """
    checks = (entry for entry in calc.entries or () if isinstance(entry, Check) and entry.id != but)
    made = [check for check in checks if check.method not in ("", BLOCK_BAR)]
    failed = {check.id for check in made if not check.advisory and not check.ok}
    shown = dict.fromkeys(
        (c.method, c.id, c.rule.title) for c in made if c.advisory and not c.ok and c.id not in failed
    )
    passed = {(c.method, c.id, c.rule.title) for c in made if c.advisory and c.ok and c.id in failed}
    passed -= {(c.method, c.id, c.rule.title) for c in made if not c.ok}
    chosen = method_name(verdict_by)
    return [
        Phrase(key, check=title, other=method_name(method), chosen=chosen)
        for key, found in (
            ("warning.other_fails", shown),
            ("warning.other_passes", sorted(passed, key=lambda item: item[:2])),
        )
        for method, _, title in found
    ]
