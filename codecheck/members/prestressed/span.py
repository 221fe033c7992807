"""A pretensioned `slab` or `beam` of one simple span."""

from dataclasses import replace

from codecheck.checks.geometry import FACES
from codecheck.checks.prestress import ends
from codecheck.engine.book import Book
from codecheck.engine.calculation import Calculation
from codecheck.engine.entries import Heading, Picture
from codecheck.engine.register import Facts
from codecheck.job.beam import Beam
from codecheck.loads import table as load_table
from codecheck.loads.states import DESIGN, STATES
from codecheck.members import account, inputs
from codecheck.members.beam import elevation, inclined, origins, short
from codecheck.members.beam.check import force_values, other_verdicts
from codecheck.members.beam.facts import span_facts
from codecheck.members.beam.loading import Loading, read_actions
from codecheck.members.beam.strip import Layout, Strip
from codecheck.members.faces import TensionFace
from codecheck.members.inputs import row
from codecheck.members.prestressed import detailing, near_ends, strength
from codecheck.members.prestressed.comparison import compare
from codecheck.members.prestressed.element import Element, lay_out, set_materials
from codecheck.members.prestressed.inputs import draw_section, write_inputs
from codecheck.members.prestressed.making import check_making
from codecheck.members.prestressed.service import Method
from codecheck.phrases import Phrase, Series, length
from codecheck.results import MemberResult, MethodResult
from codecheck.results.drawings import Elevation

_NO_MOMENT = 1e3  # N·mm


def check(member: Beam, book: Book, compared: bool = True) -> MemberResult:
    element, strip = _lay_out(member, book)
    calc, moments = element.calc, strip.faces[0].moments
    check_making(element)
    calc.heading("heading.bending")
    design = {duration: moments[state] for duration, state in DESIGN.items()}
    restrained = element.restrains(strip.layout.cages)
    outcomes = strength.check_bending(element, design, restrained, compared)
    for duration in DESIGN:
        with calc.attempt("bending"):
            near_ends.check_bending(element, strip, duration, restrained)
    if strip.moment[DESIGN["short"], -1].max() > _NO_MOMENT:
        calc.skip("bending", "skip.prestressed_hogging", required=True)
    stretches = _check_inclined(element, strip)
    if compared and calc.entries:  # the diagrams stand with the loads, but show the capacity that was just found
        calc.entries.insert(
            calc.entries.index(Heading(Phrase("heading.properties"))), _diagrams(element, strip, outcomes[0])
        )
    general = Method(element, strip)
    calc.heading("heading.cracks")
    general.write_cracks()
    near_ends.check_cracks(element, strip)
    calc.heading("heading.deflection")
    if member.camber:
        calc.warn("prestress.typed_camber", camber=length(member.camber))
    values = force_values(strip) | element.values | general.write_deflections()
    detailing.check_detailing(element, stretches)
    comparison: list[MethodResult] = []
    if compared:
        strength.compare(element, outcomes)
    if compared or element.judge != "sp63":
        comparison, judged = compare(general, compared)
        values |= judged
    warnings = [*strength.warnings(outcomes), *other_verdicts(calc, element.judge, "bending")]
    return account.finish(
        calc, member, _facts(strip) | detailing.facts(element, stretches), values, comparison, warnings
    )


def _lay_out(member: Beam, book: Book) -> tuple[Element, Strip]:
    """The strip takes tendons for bars, and serves for the forces and for shear."""
    calc, span = account.start(book), member.spans[0]
    calc.set(b=member.section.b, h=member.section.h, element=member.type)
    actions = read_actions(calc.aside(), member)
    with_bars = member.model_copy(update={face: detailing.all_rows(member, face) for face in FACES.values()})
    layout = Layout.of(with_bars, [action.load for action in actions])
    _write_inputs(calc, member, layout)
    heights = [
        one.axis if face == "bottom" else member.section.h - one.axis
        for face in FACES.values()
        for one in layout.cages[0].rows(face)
    ]
    loads = [(*action.load[:2], action.factored.size) for action in actions if action.factored.listed]
    drawn = Elevation(member.nodes, member.supports, member.section.h, [(0.0, span, y) for y in heights], loads)
    calc.add(Picture(Phrase("figure.member"), drawn))
    draw_section(calc, member)
    strengths = set_materials(calc, member)
    calc.heading("heading.loads")
    loading = Loading(calc, layout.beam, read_actions(calc, member), member.importance)
    load_table.write(calc, [action.factored for action in loading.actions], member.importance)
    strip = Strip(with_bars, calc, layout, loading, strengths, {}, [])
    if loading.simple_uniform:
        moments = loading.write_simple_span(calc)
        origins.write_reactions(strip)
    else:
        calc.remark("load.analysis")
        origins.write_tables(strip)
        zones, moments = range(len(layout.cages)), {}
        for state in STATES:
            peak = max((origins.peak(strip, "M", zone, 1, state) for zone in zones), key=lambda one: one.value)
            moments[state] = calc.case().given("M", peak.value, origins.origin(strip, peak, state), state.suffix)
    element = lay_out(calc, member, strengths, span)
    web = element.web()
    strip.faces.extend(TensionFace(zone, 1, web, moments, None) for zone in range(len(layout.cages)))
    return element, strip


def _write_inputs(calc: Calculation, member: Beam, layout: Layout) -> None:
    last = [*inputs.load_rows(member), inputs.room_row(member)]
    if member.loaded_width:
        last.append(row(member, "loaded_width"))
    if end := member.end_support:
        words = Phrase("input.end_support_value", length=length(end.length), embedment=length(end.embedment))
        last.append(row(member, "end_support", words))
    if member.support_widths:
        last.append(row(member, "support_widths", Series(tuple(map(length, member.support_widths)), "; ")))
    for zone, cage in enumerate(layout.cages if member.zones else ()):
        label = Phrase("input.zone_stirrups", n=zone + 1, extent=layout.extent(zone))
        last.append((label, inputs.stirrup_words(cage.stirrups, member.steel.name), Phrase("origin.job")))
    write_inputs(calc, member, [row(member, "spans", length(member.spans[0]), "span")], last)


def _check_inclined(element: Element, strip: Strip) -> list[detailing.Stretch]:
    calc, support = element.calc, strip.member.end_support
    calc.heading("heading.shear")
    calc.remark("prestress.shear")
    strengths = {}
    for duration, plain in strip.strengths.items():
        web = strip.faces[0].calc.case(**plain)
        strengths[duration] = {**plain, **ends.axial_factor(web, support.embedment if support else 0.0)}
    sections, needed = inclined.check_shear(replace(strip, strengths=strengths))
    short.check_short_spans(strip, sections)
    if support:
        calc.heading("heading.inclined_moment")
        if any(cage.stirrups for cage in strip.layout.cages):
            calc.remark("prestress.stirrups_in_moment")
        for duration in DESIGN:
            with calc.attempt("inclined_moment"):
                near_ends.check_inclined_moment(element, strip, sections, duration)
    return [
        detailing.Stretch(strip.layout.where(zone), strip.layout.cages[zone].stirrups, web, zone in needed)
        for zone, web in sections.items()
    ]


def _diagrams(element: Element, strip: Strip, outcome: strength.Outcome) -> Picture:
    """The capacity grows from each end as the steel is anchored."""
    web = strip.faces[0].calc.aside(**strip.strengths["short"])
    share = ends.anchored_share(web, element.steel, near_ends.embedments(strip))
    return elevation.picture(strip, {1: share * outcome.by_limit.capacity.number})


def _facts(strip: Strip) -> Facts:
    return span_facts(strip) | dict.fromkeys(("plain", "curtailed", "cutoffs"), False) | {"sheared_under_axial": True}
