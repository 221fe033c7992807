"""Strength of a normal section: by limit forces where the code allows them, beside the deformation model."""

from dataclasses import dataclass
from functools import reduce

import numpy as np

from codecheck.checks import bending, detailing, materials, round_columns
from codecheck.checks.geometry import FACES
from codecheck.checks.model_strength import Loaded
from codecheck.engine.calculation import Calculation
from codecheck.engine.entries import Check, NotChecked
from codecheck.engine.rule import OutOfRange
from codecheck.fem.arrays import NoEquilibrium
from codecheck.job.member import StrengthRun, both_diagrams
from codecheck.job.section import Section
from codecheck.job.shapes import Circle
from codecheck.members.inputs import method_name, strength_method
from codecheck.members.runs import capacities
from codecheck.members.section.actions import Action, actions
from codecheck.members.section.body import STRIPS, Body
from codecheck.members.section.forces import MAIN, SIDE, NormalForces
from codecheck.members.section.planes import Planes
from codecheck.members.section.required import write_required
from codecheck.phrases import Phrase
from codecheck.results import CapacityResult
from codecheck.units import Amount


@dataclass(frozen=True)
class Outcome:
    duration: str
    action: Action
    by_limit: Check | None
    by_model: dict[str, tuple[Loaded, Check]]


def check_strength(body: Body, in_plane: Planes) -> list[Outcome]:
    outcomes = []
    for duration in body.design:
        body.calc.remark(f"strength.{duration}")
        found = [_check(body, duration, action) for action in actions(body, duration, in_plane)]
        _check_reserve(body, duration, found)
        outcomes += found
    return outcomes


def _check_reserve(body: Body, duration: str, outcomes: list[Outcome]) -> None:
    forces = body.design[duration]
    checks = (check for one in outcomes for check in (one.by_limit, *(pair[1] for pair in one.by_model.values())))
    judged = [check for check in checks if check and not check.advisory]
    # Pure bending by limit forces has its own.
    if not (judged and body.profile) or (not forces.N and judged[0].method == "sp63"):
        return
    face = body.face(body.sign(forces.M)).case(N=forces.N or None, **body.strengths[duration])
    bending.check_reserve(face, reduce(np.maximum, (check.utilization for check in judged)), materials.place(duration))


def _check(body: Body, duration: str, action: Action) -> Outcome:
    member, calc = body.member, action.calc
    by_limit = action.by_limit(calc.by("sp63", member.verdict_by)) if action.by_limit else None
    if action.forces is None:
        return Outcome(duration, action, by_limit, {})
    # Under an axial force, limit forces assume that the section fails on the side that they look at.
    lopsided = bool(action.forces.N) and not (body.is_symmetric(MAIN) and body.is_symmetric(SIDE))
    runs, judge = member.deformation_model, member.verdict_by
    if judge == "sp63" and (by_limit is None or lopsided):
        runs = runs or both_diagrams(StrengthRun)[:1]
        judge = runs[0].method
        calc.remark("strength.model_only" if by_limit is None else "strength.model_too", method=method_name(judge))
    by_model, restrained = {}, not runs or _is_restrained(body, action.forces)
    if not restrained and by_limit is None:
        calc.remark("bending.unrestrained")
    for run in runs:
        case = calc.by(run.method, judge)
        try:
            loaded = Loaded.of(case, body.shape, run.diagram, np.array(action.forces), restrained)
        except (OutOfRange, NoEquilibrium) as error:
            name = method_name(run.method)
            why = (
                Phrase("skip.run", method=name, why=error.why)
                if isinstance(error, OutOfRange)
                else Phrase("skip.section", method=name)
            )
            calc.add(NotChecked(f"method.{run.method}", why, required=run.method == judge))
            continue
        by_model[run.method] = loaded, loaded.check(case.aside() if case.advisory else case, action.place)
    if isinstance(member.section, Circle) and not np.ndim(action.forces.N):  # a table's rows show no comparison
        by_limit = _by_appendix(body, calc.aside(), action)
    return Outcome(duration, action, by_limit, by_model)


def _by_appendix(body: Body, calc: Calculation, action: Action) -> Check | None:
    """Appendix Д, where it applies. It stands beside the model, which alone covers tension and every layout."""
    circle, ring, forces = body.member.section, body.member.ring, action.forces
    assert isinstance(circle, Circle)
    assert ring is not None
    assert forces is not None
    if forces.N > 0 or len(set(ring.diameters)) > 1:
        return None
    case = calc.by("sp63", "").case(N_c=abs(forces.N), M=float(np.hypot(forces.M, forces.M_side)))
    case.set(n=len(body.shape.bars))
    return round_columns.check(case, circle, ring.axis, action.place)


def _is_restrained(body: Body, forces: NormalForces) -> bool:
    """Whether the model may count bars in compression. Under a compressive force, 10.3.14 is a check of its own."""
    stirrups, sign = body.member.stirrups, body.sign(forces.M)
    if forces.N < 0 and body.has_loose_bars:
        return False
    if forces.N < 0 or not stirrups:
        return bool(forces.N < 0 or body.calc["element"] not in STRIPS)
    if forces.M and body.cage.rows(compressed := FACES[-sign]):
        return detailing.restrains(body.face(sign), body.cage, compressed)
    areas = body.shape.bars[:, 2]
    case = body.calc.aside(s_w=stirrups.spacing, d_s=np.sqrt(4 * areas.min() / np.pi), mu_sc=0.0)
    case.apply("restraining_stirrup_spacing")
    return bool(case.holds("restraint_check"))


def judged_only(member: Section) -> Section:
    """With only the runs of the model that can give the verdict."""
    runs, judge = member.deformation_model, member.verdict_by
    kept = [run for run in runs if run.method == judge] or [run for run in runs[:1] if run.method != "two-line"]
    return member.model_copy(update={"deformation_model": tuple(kept)})


def compare(body: Body, outcomes: list[Outcome]) -> list[CapacityResult]:
    """The steel required, then the methods under the forces that are worst for the model."""
    write_required(body, [(outcome.duration, outcome.action) for outcome in outcomes])
    modelled = [outcome for outcome in outcomes if outcome.by_model]
    if not modelled:
        return []
    worst = max(modelled, key=lambda outcome: next(iter(outcome.by_model.values()))[1].utilization)
    name, (loaded, _) = next(iter(worst.by_model.items()))
    calc, (axial, moment, side) = worst.action.calc.by(name, ""), loaded.forces
    calc.heading("heading.model")
    amounts = {"N": Amount(axial, "kN"), "M": Amount(moment, "kN*m"), "side": Amount(side, "kN*m")}
    calc.remark("model.section", place=worst.action.place, method=method_name(name), **amounts)
    loaded.write_strains(calc)
    loaded.write_interaction(calc)
    found = [(method, check, one.moment_capacity()) for method, (one, check) in worst.by_model.items()]
    if worst.by_limit:
        found.insert(0, ("sp63", worst.by_limit, _moment_capacity(worst.by_limit, loaded)))
    is_round = isinstance(body.member.section, Circle)
    if is_round:
        calc.heading("heading.round")
        calc.remark("round.beside" if _by_appendix(body, calc, worst.action) else "round.out_of_range")
    calc.heading("heading.comparison")
    calc.remark("comparison.section")
    if axial and worst.by_limit and not is_round:
        calc.remark("two.moment_capacities")
    calc.add(capacities("table.comparison", "M_ult", "kN*m", found))
    if worst.by_limit:
        calc.remark("why.round" if is_round else "why.limit_forces")
        if body.member.sides:
            calc.remark("why.side_bars")
        if axial and not is_round:
            calc.remark("why.utilization")
    return [CapacityResult(method, check.utilization, capacity) for method, check, capacity in found]


def _moment_capacity(check: Check, loaded: Loaded) -> float | None:
    """Limit forces take moments about the bars; the margin is the same about the centroid."""
    axial, size = loaded.forces[0], float(np.hypot(*loaded.forces[1:]))
    capacity = size + check.capacity.number - check.demand.number
    return capacity if axial <= 0 and capacity >= 0 else None


def warnings(outcomes: list[Outcome]) -> list[Phrase]:
    """Where a method that gives no verdict fails what the chosen one passes."""
    found = []
    for outcome in outcomes:
        checks = [*filter(None, [outcome.by_limit]), *(check for _, check in outcome.by_model.values())]
        judged = [check for check in checks if not check.advisory]
        for other in checks if judged and all(check.ok for check in judged) else ():
            if not other.ok:
                names = [strength_method(check.method) for check in (judged[0], other)]
                found.append(Phrase("warning.other_fails", check=judged[0].rule.title, chosen=names[0], other=names[1]))
    return list(dict.fromkeys(found))
