"""The bending strength of a pretensioned section by limit forces and by the deformation model, and their comparison."""

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from codecheck.checks import materials
from codecheck.checks.model_strength import state_picture
from codecheck.checks.prestress import bending, ends, model
from codecheck.engine.calculation import Calculation
from codecheck.engine.entries import Check, Picture, Value
from codecheck.fem.arrays import NoEquilibrium
from codecheck.fem.section import Plane, Section
from codecheck.fem.strength import State
from codecheck.job.member import StrengthRun
from codecheck.members.inputs import method_name, strength_method
from codecheck.members.prestressed.element import Element
from codecheck.members.runs import capacities
from codecheck.phrases import Phrase, Place
from codecheck.results import CapacityResult
from codecheck.units import Amount

_FALLBACK = StrengthRun.model_construct(name=None, diagram="two-line")


class Outcome(NamedTuple):
    """Under one moment."""

    by_limit: Check
    by_model: dict[str, tuple[Check, Section, Plane]]

    @property
    def checks(self) -> list[Check]:
        return [self.by_limit, *(check for check, *_ in self.by_model.values())]


def check_bending(
    element: Element, moments: Mapping[str, Value], restrained: bool, compared: bool, where: Place = None
) -> list[Outcome]:
    """`moments` are by duration."""
    calc, outcomes = element.calc, []
    section = bending.prepare(element.for_strength.seen_from(calc, "bottom"), element.steel)
    if "A_sc" in section and not restrained:
        calc.remark("bending.unrestrained")
    for duration, moment in moments.items():
        calc.remark(f"strength.{duration}")
        strengths, place = element.strengths[duration], materials.place(duration, where)
        case = section.by("sp63", element.judge).case(**strengths)
        found = bending.capacity(case, materials.index(duration), restrained, element.prestress.above_proof)
        outcome = Outcome(bending.check_bending(found, moment, element.cracking, place), {})
        runs = list(element.member.deformation_model)
        binding = element.judge
        if binding == "sp63" and not bending.lies_at_face(found, element.steel):
            calc.remark("prestress.model_too")
            runs = runs or [_FALLBACK]
            binding = runs[0].method
        for run in (run for run in runs if compared or run.method == binding):
            case = calc.by(run.method, binding).case(**strengths)
            _by_model(case if run.method == binding else case.aside(), element, run, moment, restrained, outcome, place)
        outcomes.append(outcome)
    return outcomes


def anchored_section(element: Element, duration: str) -> Calculation:
    """For `ends.anchored_capacity`."""
    section = bending.prepare(element.for_strength.seen_from(element.calc.aside(), "bottom"), element.steel)
    return replace(section.case(**element.strengths[duration]), entries=element.calc.entries)


def check_anchored(section: Calculation, element: Element, moment: Value, restrained: bool, place: Place) -> None:
    """With l_e set. The bond, not the steel's diagram, limits the force, so this binds whichever method judges."""
    found = ends.anchored_capacity(section, element.steel, "an", restrained)
    if not found.check("bending", "anchored_bending_strength", place, M=moment).ok:
        found.warn("prestress.bond_governs")


def _by_model(
    calc: Calculation,
    element: Element,
    run: StrengthRun,
    moment: Value,
    restrained: bool,
    outcome: Outcome,
    place: Place,
) -> None:
    try:
        section, plane = model.failing(calc, element.strung, run.diagram, restrained)
    except NoEquilibrium:
        element.calc.skip(
            f"method.{run.method}", "skip.section", required=not calc.advisory, method=method_name(run.method)
        )
        return
    calc.given("M_ult", float(section.moment(plane)[0]), Phrase("origin.model"))
    case = calc.case(M=moment, M_crc=element.cracking)
    outcome.by_model[run.method] = case.check("bending", "prestressed_model_strength", place), section, plane
    if case.aside().holds("fails_before_cracking"):
        case.check("bending_brittle", "brittle_section_strength", place)


def compare(element: Element, outcomes: list[Outcome]) -> list[CapacityResult]:
    """Under the moment that is worst by limit forces."""
    worst, calc = max(outcomes, key=lambda one: one.by_limit.utilization), element.calc
    if not worst.by_model:
        return []
    calc.heading("heading.strength_compared")
    calc.remark("prestress.model", place=worst.by_limit.place)
    found = [(check.method, check, check.capacity.number) for check in worst.checks]
    calc.add(capacities("table.capacities", "M_ult", "kN*m", found))
    first, section, plane = next(iter(worst.by_model.values()))
    picture = state_picture(replace(section, shape=element.strung.shape), State(0.0, plane))
    picture = replace(picture, bar_stresses=picture.bar_stresses.round(1) + 0.0)  # buckled bars keep a trace
    calc.add(Picture(Phrase("figure.prestressed_failure", method=method_name(first.method)), picture))
    stress, strength = float(picture.bar_stresses[element.strung.of_bar == 0].max()), calc["R_sp"]
    words = {"stress": Amount(stress, "MPa", decimals=1), "strength": Amount(strength, "MPa")}
    calc.remark("why.above_proof" if stress > strength else "why.below_proof", **words)
    return [CapacityResult(check.method, check.utilization, check.capacity.number) for check in worst.checks]


def warnings(outcomes: list[Outcome]) -> list[Phrase]:
    """Where a method that gives no verdict parts from the one that does."""
    found = []
    for outcome in outcomes:
        judged = min((check for check in outcome.checks if not check.advisory), key=lambda one: one.ok, default=None)
        for other in outcome.checks if judged else ():
            if judged and other.advisory and other.ok != judged.ok:
                key = "warning.other_passes" if other.ok else "warning.other_fails"
                names = {"chosen": strength_method(judged.method), "other": strength_method(other.method)}
                found.append(Phrase(key, check=judged.rule.title, **names))
    return list(dict.fromkeys(found))
