"""A pretensioned `slab` or `beam` of one simple span."""

from dataclasses import replace

import numpy as np

from codecheck.checks import materials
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
from codecheck.members.beam import bar_ends, elevation, inclined, origins, short
from codecheck.members.beam.check import force_values, other_verdicts
from codecheck.members.beam.loading import Loading, read_actions
from codecheck.members.beam.strip import Layout, Strip
from codecheck.members.faces import TensionFace
from codecheck.members.facts import loaded_facts
from codecheck.members.inputs import row
from codecheck.members.prestressed import detailing, strength
from codecheck.members.prestressed.comparison import compare
from codecheck.members.prestressed.element import Element, lay_out, set_materials
from codecheck.members.prestressed.inputs import draw_section, write_inputs
from codecheck.members.prestressed.making import check_making
from codecheck.members.prestressed.service import Method
from codecheck.phrases import Phrase, length
from codecheck.results import MemberResult, MethodResult
from codecheck.results.drawings import Elevation

_NO_MOMENT = 1e3  # N·mm


def check(member: Beam, book: Book, compared: bool = True) -> MemberResult:
    element, strip = _lay_out(member, book)
    calc, moments = element.calc, strip.faces[0].moments
    check_making(element)
    calc.heading("heading.bending")
    design = {duration: moments[state] for duration, state in DESIGN.items()}
    outcomes = strength.check_bending(element, design, element.restrains(strip.layout.cages), compared)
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
    calc.heading("heading.deflection")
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
        last.append(row(member, "support_widths", length(member.support_widths[0])))
    for zone, cage in enumerate(layout.cages if len(layout.cages) > 1 else ()):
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
        for duration in DESIGN:
            with calc.attempt("inclined_moment"):
                _check_ends(element, strip, sections, duration)
    return [
        detailing.Stretch(strip.layout.where(zone), strip.layout.cages[zone].stirrups, web, zone in needed)
        for zone, web in sections.items()
    ]


def _check_ends(element: Element, strip: Strip, sections: dict[int, Calculation], duration: str) -> None:
    """From each support's face, and from each place within the anchorage length where the stirrups change."""
    support, span = strip.member.end_support, strip.member.spans[0]
    assert support
    counted = {zone: one.value("q_sw") for zone, one in sections.items() if ends.stirrups_hold_moment(one)}
    web = strip.faces[0].calc.case(**strip.strengths[duration])
    limits = strip.beam.stations[np.flatnonzero(np.diff(strip.layout.zone))]

    def check(calc: Calculation, node: int, beyond: float) -> float:
        direction = -1 if node else 1
        start = node * span + direction * (support.length / 2 + beyond)
        calc.remark("inclined.near_end" if beyond else "inclined.end", n=node + 1, x=length(start))
        calc.set(l_e=support.embedment + beyond)
        calc.set(N_s=ends.anchored_force(calc, element.steel))

        def load(case: Calculation) -> bool:
            end = start + direction * case["C_0"]
            case.given("M", strip.at(strip.moment[DESIGN[duration], 1], end, 0), strip.on_envelope(end))
            return bar_ends.crossing(case, strip, counted, start, direction)

        place = materials.place(duration, Phrase("place.support", n=node + 1))
        return ends.check_inclined_moment(calc, load, place).utilization

    def starts(node: int) -> list[float]:
        beyond = abs(limits - node * span) - support.length / 2
        return [0.0, *(x for x in beyond.tolist() if x > 0 and not _is_anchored(web, element, support.embedment + x))]

    places = [(node, beyond) for node in (0, 1) for beyond in starts(node)]
    check(web, *max(places, key=lambda place: round(check(web.aside(), *place), 9)))


def _is_anchored(web: Calculation, element: Element, distance: float) -> bool:
    near, far = (ends.anchored_force(web.aside(l_e=one), element.steel).number for one in (distance, 1e9))
    return bool(near >= far)


def _diagrams(element: Element, strip: Strip, outcome: strength.Outcome) -> Picture:
    """The capacity grows from each end as the steel is anchored."""
    web, support, x = strip.faces[0].calc, strip.member.end_support, strip.beam.stations
    inside = np.minimum(x, x[-1] - x) + (support.embedment - support.length / 2 if support else 0.0)
    force = [
        ends.anchored_force(web.aside(l_e=one, **strip.strengths["short"]), element.steel).number
        for one in np.linspace(0, x[-1] / 2, 41)
    ]
    share = (
        np.interp(inside, np.linspace(0, x[-1] / 2, 41), force)
        / ends.anchored_force(web.aside(l_e=1e9), element.steel).number
    )
    return elevation.picture(strip, {1: share * outcome.by_limit.capacity.number})


def _facts(strip: Strip) -> Facts:
    member = strip.member
    return {
        **loaded_facts(member.loads),
        **dict.fromkeys(("cantilever", "plain", "curtailed", "cutoffs", "fixed_ends"), False),
        "l": member.nodes[-1],
        "simple_ends": True,
        "sheared_under_axial": True,
        "embedment": bool(member.end_support),
        "point_loads": any(load.at is not None and not load.is_couple for load in member.loads),
        "lifts": bool(strip.loading.largest(-strip.loading.unit.nodal[:, ::2], DESIGN["short"]).max() > 0),
    }
