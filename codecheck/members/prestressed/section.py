"""A pretensioned `section`, under a moment and a shear force that are given."""

from collections.abc import Sequence

import numpy as np

from codecheck.checks import materials, shear
from codecheck.checks.geometry import Cage, set_stirrups
from codecheck.checks.prestress import ends, service
from codecheck.engine.book import Book
from codecheck.engine.calculation import Calculation
from codecheck.engine.entries import Check, Entry, Value
from codecheck.engine.register import Facts
from codecheck.errors import Invalid
from codecheck.job.section import Combinations, Section
from codecheck.members import account
from codecheck.members.inputs import row
from codecheck.members.prestressed import detailing, strength
from codecheck.members.prestressed.element import Element, lay_out, profile_of, set_materials
from codecheck.members.prestressed.inputs import draw_section, write_inputs
from codecheck.members.prestressed.making import check_making
from codecheck.members.section.body import element_of, in_numbers, write_forces
from codecheck.members.section.forces import Forces
from codecheck.phrases import Phrase, Place
from codecheck.results import MemberResult

_DESIGN = {"short": "design", "long": "design_long"}
_JOB = Phrase("origin.job")


def check(member: Section, book: Book, compared: bool = True) -> MemberResult:
    if not member.forces:
        raise Invalid("section/forces_missing", "forces")
    calc, profile = account.start(book), profile_of(member)
    calc.set(b=profile.b, h=profile.h, element=element_of(member, book))
    write_inputs(
        calc, member, [], [row(member, key) for key in ("element", "span", "embedment") if getattr(member, key)]
    )
    write_forces(calc, member)
    draw_section(calc, member)
    element = lay_out(calc, member, set_materials(calc, member), member.span)
    web, outcomes, needed = element.web(), [], False
    check_making(element)
    for name, given in member.named_forces:
        where = Phrase("heading.place", place=name) if member.has_named_forces else None
        if where:
            calc.heading("heading.other_combination", name=name)
        outcomes += _check_bending(element, given, compared, where)
        needed |= _check_inclined(element, web.case(), _design(member, given), where)
        _check_cracks(element, in_numbers(member, given), where)
    stretches = [detailing.Stretch(None, member.stirrups, web, needed)]
    detailing.check_detailing(element, stretches)
    comparison = strength.compare(element, outcomes) if compared and outcomes else []
    facts = _facts(element) | detailing.facts(element, stretches)
    return account.finish(calc, member, facts, element.values, comparison, strength.warnings(outcomes))


def _design(member: Section, given: Combinations) -> dict[str, Forces]:
    """By duration."""
    forces = in_numbers(member, given)
    return {duration: forces[name] for duration, name in _DESIGN.items() if name in forces}


def _moment(calc: Calculation, forces: Forces, index: str) -> Value:
    return calc.case().given("M", forces.M, _JOB, index)


def _check_bending(element: Element, given: Combinations, compared: bool, where: Place) -> list[strength.Outcome]:
    member, calc = element.member, element.calc
    assert isinstance(member, Section)
    if not (design := _design(member, given)):
        return []
    calc.heading("heading.bending", 2 if where else 1)
    moments = {duration: _moment(calc, one, materials.index(duration)) for duration, one in design.items()}
    restrained = element.restrains([Cage((), (), member.stirrups)])
    outcomes = strength.check_bending(element, moments, restrained, compared, where)
    _check_anchored(element, moments, restrained, where)
    if (
        "long" not in design
        and _holds(calc.entries or [])
        and _fails_if_sustained(element, design["short"], restrained)
    ):
        calc.warn("warning.if_sustained")
    return outcomes


def _check_anchored(element: Element, moments: dict[str, Value], restrained: bool, where: Place) -> None:
    """Stirrups help an inclined section, but not the normal one at which it starts."""
    if not (embedment := getattr(element.member, "embedment", None)):
        return
    for duration, moment in moments.items():
        section, place = strength.anchored_section(element, duration), materials.place(duration, where)
        with section.attempt("bending"):
            if moment.number and ends.anchored_share(section, element.steel, np.array([embedment]))[0] < 1:
                section.remark("prestress.partly_anchored", place=place)
                strength.check_anchored(section.case(l_e=embedment), element, moment, restrained, place)


def _holds(entries: Sequence[Entry]) -> bool:
    return all(one.ok or one.advisory for one in entries if isinstance(one, Check))


def _fails_if_sustained(element: Element, forces: Forces, restrained: bool) -> bool:
    entries = element.calc.entries
    assert entries is not None
    start = len(entries)
    moments = {"long": _moment(element.calc, forces, "")}
    strength.check_bending(element, moments, restrained, False)
    _check_anchored(element, moments, restrained, None)
    _check_inclined(element, element.web(), {"long": forces}, None)
    fails = not _holds(entries[start:])
    del entries[start:]
    return fails


def _check_inclined(element: Element, web: Calculation, design: dict[str, Forces], where: Place) -> bool:
    """Returns whether the stirrups are needed. With no embedment the section may lie at the very end."""
    member = element.member
    assert isinstance(member, Section)
    if not any(one.Q or member.embedment for one in design.values()):
        return False
    web.heading("heading.inclined", 2 if where else 1)
    web.remark("prestress.shear")
    if member.stirrups:
        set_stirrups(web, member.stirrups, materials.transverse_strength(web, member.stirrups, member.steel))
    shears = []
    for duration, forces in design.items():
        case, place = web.case(Q=abs(forces.Q), **element.strengths[duration]), materials.place(duration, where)
        case.remark(f"strength.{duration}")
        if forces.Q:
            counted = shear.stirrups_count(case)
            case.set(**ends.axial_factor(case, member.embedment or 0.0))
            shears.append(
                shear.Sheared(case, shear.check_strut(case, place), shear.check_whole_force(case, counted, place))
            )
        if member.embedment:
            with case.attempt("inclined_moment"):
                _check_end(case.case(M=forces.M), element, member.embedment, place)
    return any(shear.needs_stirrups([one]) for one in shears)


def _check_end(calc: Calculation, element: Element, embedment: float, place: Place) -> None:
    def load(case: Calculation) -> bool:
        case.apply("moment_from_shear")
        return ends.stirrups_hold_moment(case)

    worst = ends.worst_inclined(calc, element.steel, np.array([embedment]), load)
    ends.check_inclined_moment(calc, element.steel, worst, load, place)


def _check_cracks(element: Element, forces: dict[str, Forces], where: Place) -> None:
    if "service" not in forces:
        return
    calc = element.in_service.case()
    calc.heading("heading.cracks", 2 if where else 1)
    total = sustained = _moment(calc, forces["service"], "ser")
    if "service_long" in forces:
        sustained = _moment(calc, forces["service_long"], "l,ser")
    else:
        calc.remark("cracks.all_sustained")
    if (embedment := getattr(element.member, "embedment", None)) and embedment < calc["l_p"]:
        calc.set(l_e=embedment)
        calc.chain("force_at_embedment", "prestressed_cracking_moment", index="x")
    service.check_by_formulas(calc, total, sustained, element.member, element.steel, where)


def _facts(element: Element) -> Facts:
    member = element.member
    assert isinstance(member, Section)
    design = [one for given in member.forces for one in _design(member, given).values()]
    sheared, in_service = any(one.Q for one in design), any(given.service for given in member.forces)
    return {
        "forces": "given",
        **dict.fromkeys(("compression", "round", "length", "loose_bars"), False),
        **dict.fromkeys(("shear", "sheared_under_axial"), sheared),
        **dict.fromkeys(("service", "total_service"), in_service),
        **dict.fromkeys(("design", "normal"), bool(design)),
        "sustained": any(given.design_long for given in member.forces),
        "stirrups_known": bool(member.stirrups),
        "span": bool(member.span),
        "embedment": bool(member.embedment),
        "short": bool(member.span) and not element.calc.aside(l=member.span).holds("span_is_slender"),
    }
