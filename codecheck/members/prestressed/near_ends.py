"""The sections of a pretensioned span at which the steel is not yet anchored, or the prestress not yet transferred."""

import numpy as np

from codecheck.checks import materials
from codecheck.checks.prestress import ends, service
from codecheck.engine.calculation import Calculation, utilization
from codecheck.engine.evaluate import Numeric
from codecheck.fem.arrays import Array
from codecheck.loads.states import DESIGN, SERVICE, SUSTAINED
from codecheck.members.beam import bar_ends
from codecheck.members.beam.strip import Strip
from codecheck.members.prestressed import strength
from codecheck.members.prestressed.element import Element
from codecheck.phrases import Phrase, length

_CAPACITIES = 9  # along the anchorage length, between which the others are interpolated
_STEP = 0.1  # of h_0, between the starts of inclined sections


def embedments(strip: Strip) -> Array:
    """From each station to the nearer end of the steel. Unless the job says, that is at the support's axis."""
    support, x = strip.member.end_support, strip.beam.stations
    past_axis = support.embedment - support.length / 2 if support else 0.0
    return np.asarray(np.minimum(x, x[-1] - x) + past_axis).clip(0)


def _clear_of_supports(element: Element, strip: Strip) -> Array:
    """Within h_0 of a support it is the inclined section that fails."""
    x = strip.beam.stations
    return np.asarray(np.minimum(x, x[-1] - x) >= min(element.in_service["h_0"], x[-1] / 4))


def _embedment(calc: Calculation, strip: Strip, station: int) -> None:
    origin = "origin.from_end" if strip.member.end_support else "origin.from_axis"
    calc.given("l_e", float(embedments(strip)[station]), Phrase(origin))


def check_bending(element: Element, strip: Strip, duration: str, restrained: bool) -> None:
    """Only where a section that is partly anchored is worse than all those that are fully so."""
    section, l_e = strength.anchored_section(element, duration), embedments(strip)
    moments = strip.moment[DESIGN[duration], 1] * _clear_of_supports(element, strip)
    share = ends.anchored_share(section, element.steel, l_e)
    if share[np.argmax(moments / share.clip(1e-9))] >= 1:  # the capacity falls no faster than the force
        return
    known = np.linspace(0, l_e[share >= 1].min(initial=l_e.max()), _CAPACITIES)
    found = [ends.anchored_capacity(section.aside(l_e=one), element.steel, "", restrained) for one in known[1:]]
    worst = int(np.argmax(utilization(moments, np.interp(l_e, known, [0.0, *(one["M_ult"] for one in found)]))))
    if share[worst] < 1 and moments[worst] > 0:
        x = strip.beam.stations[worst]
        where = Phrase("place.near_end", x=length(round(x)))
        section.remark("prestress.partly_anchored", place=materials.place(duration, where))
        _embedment(section, strip, worst)
        moment = section.case().given("M", float(moments[worst]), strip.on_envelope(x), materials.index(duration))
        strength.check_anchored(section, element, moment, restrained, materials.place(duration, where))


def check_cracks(element: Element, strip: Strip) -> None:
    """Only where the moment passes the cracking moment by most within the transfer length."""
    trial = element.in_service.aside(l_e=embedments(strip))
    trial.chain("force_at_embedment", "prestressed_cracking_moment")
    excess = strip.moment[SERVICE, 1] * _clear_of_supports(element, strip) - trial["M_crc"]
    worst = int(np.argmax(excess))
    if excess[worst] <= 0 or trial["l_e"][worst] >= trial["l_p"]:
        return
    calc, x = element.in_service.case(), strip.beam.stations[worst]
    where = Phrase("place.near_end", x=length(round(x)))
    calc.remark("prestress.partly_transferred", place=where)
    _embedment(calc, strip, worst)
    calc.chain("force_at_embedment", "prestressed_cracking_moment", index="x")
    total, sustained = (
        calc.case().given("M", max(float(strip.moment[state, 1][worst]), 0.0), strip.on_envelope(x), state.suffix)
        for state in (SERVICE, SUSTAINED)
    )
    service.check_by_formulas(calc, total, sustained, element.member, element.steel, where)


def check_inclined_moment(element: Element, strip: Strip, sections: dict[int, Calculation], duration: str) -> None:
    """From each support's face, and from every place after it at which the steel is only partly anchored."""
    support, span, steel = strip.member.end_support, strip.member.spans[0], element.steel
    assert support
    counted = {zone: one.value("q_sw") for zone, one in sections.items() if ends.stirrups_hold_moment(one)}
    web = strip.faces[0].calc.case(**strip.strengths[duration])
    limits = strip.beam.stations[np.flatnonzero(np.diff(strip.layout.zone))]

    def start(node: int, embedment: Numeric) -> Numeric:
        return abs(node * span - (support.length / 2 + embedment - support.embedment))

    def load(node: int) -> ends.Load:
        def at_section(case: Calculation) -> bool:
            direction, first = -1 if node else 1, start(node, case["l_e"])
            end = first + direction * case["C_0"]
            case.given("M", strip.at(strip.moment[DESIGN[duration], 1], end, 0), strip.on_envelope(np.max(end)))
            return bar_ends.crossing(case, strip, counted, first, direction)

        return at_section

    def worst(node: int) -> ends.Inclined:
        beyond = np.r_[np.arange(0, span / 2, _STEP * web["h_0"]), abs(limits - node * span) - support.length / 2]
        l_e = support.embedment + beyond[(beyond > 0) & (beyond < span / 2)]
        partly = l_e[ends.anchored_share(web, steel, l_e) < 1]
        return ends.worst_inclined(web, steel, np.r_[support.embedment, partly], load(node))

    node, section = max(enumerate(map(worst, (0, 1))), key=lambda pair: pair[1].utilization)
    x, at_face = length(round(float(start(node, section.embedment)))), section.embedment == support.embedment
    web.remark("inclined.end" if at_face else "prestress.inclined_inside", n=node + 1, x=x)
    place = materials.place(duration, Phrase("place.support", n=node + 1))
    ends.check_inclined_moment(web, steel, section, load(node), place)
