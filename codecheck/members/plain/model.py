"""The deformation model without steel (8.1.29), beside limit forces or in their place."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product

import numpy as np

from codecheck.checks.diagrams import concrete_branch
from codecheck.checks.materials import strain
from codecheck.checks.model_strength import Loaded
from codecheck.engine.calculation import Calculation
from codecheck.engine.entries import Check
from codecheck.engine.rule import OutOfRange
from codecheck.fem import strength
from codecheck.fem.arrays import NoEquilibrium
from codecheck.fem.plain_section import Unreinforced
from codecheck.fem.section import Law, Limits, Shape
from codecheck.job.member import StrengthRun, both_diagrams
from codecheck.members.inputs import method_name, strength_method
from codecheck.members.plain.actions import Action
from codecheck.members.runs import capacities
from codecheck.members.section.body import Body
from codecheck.phrases import Phrase
from codecheck.results import CapacityResult
from codecheck.units import Amount

_OPEN = 10.0  # a strain that leaves a cracked section almost no compressed zone


@dataclass(frozen=True)
class Outcome:
    action: Action
    tension: bool  # whether the concrete in tension counts
    by_limit: Check | None
    by_model: dict[str, tuple[Loaded, Check]]

    @property
    def checks(self) -> list[Check]:
        return [*filter(None, [self.by_limit]), *(check for _, check in self.by_model.values())]

    @property
    def utilization(self) -> float:
        """By the method that gives the verdict."""
        return max((check.utilization for check in self.checks if not check.advisory), default=1.0)


def beside(body: Body, action: Action, check_id: str, by_limit: Check | None, tension: bool) -> Outcome:
    runs, judge, by_model = body.member.deformation_model, body.member.verdict_by, {}
    if judge == "sp63" and by_limit is None:
        runs = runs or both_diagrams(StrengthRun)[:1]
        judge = runs[0].method
        action.calc.remark("plain.model_only", method=method_name(judge))
    for run in runs:
        case, name = action.calc.by(run.method, judge), method_name(run.method)
        try:
            loaded = _loaded(case, body.shape, run.diagram, action, tension)
        except OutOfRange as error:
            case.skip(f"method.{run.method}", "skip.run", required=True, method=name, why=error.why)
        except NoEquilibrium:
            case.skip(f"method.{run.method}", "skip.section", required=True, method=name)
        else:
            by_model[run.method] = loaded, _check(case.aside() if case.advisory else case, loaded, action, check_id)
    return Outcome(action, tension, by_limit, by_model)


def _loaded(calc: Calculation, shape: Shape, diagram: str, action: Action, tension: bool) -> Loaded:
    stretched = concrete_branch(calc, diagram, "short", calc["R_bt"], tension=True) if tension else None
    law = Law.joined(concrete_branch(calc, diagram, "short", calc["R_b"]), stretched)
    crushed, uniform, cracked = (strain(calc.aside(), name, "short").number for name in ("eps_b2", "eps_b0", "eps_bt2"))
    section, limits = Unreinforced(shape, law, law), Limits(crushed, uniform, cracked if tension else _OPEN)
    forces = np.array(action.forces)
    return Loaded(section, limits, forces, *strength.failure(section, limits, forces))


def _check(calc: Calculation, loaded: Loaded, action: Action, check_id: str) -> Check:
    rule_id = "plain_model_axial_strength" if action.forces.N else "plain_model_moment_strength"
    return loaded.with_capacity(calc).check(check_id, rule_id, action.place)


def warnings(outcomes: Sequence[Outcome]) -> list[Phrase]:
    """Where a method that gives no verdict fails what the chosen one passes."""
    return [
        Phrase(
            "warning.other_fails",
            check=chosen.rule.title,
            chosen=strength_method(chosen.method),
            other=strength_method(other.method),
        )
        for one in outcomes
        for chosen, other in product(one.checks, repeat=2)
        if chosen.ok and not (chosen.advisory or other.ok)
    ]


def compare(outcomes: Sequence[Outcome]) -> list[CapacityResult]:
    """The methods under the worst forces, which grow together."""
    worst = max((one for one in outcomes if one.by_model), key=lambda one: one.utilization, default=None)
    if not worst:
        return []
    name, (loaded, _) = next(iter(worst.by_model.items()))
    calc, (axial, moment, side) = worst.action.calc.by(name, ""), worst.action.forces
    zone, size = "counted" if worst.tension else "ignored", float(np.hypot(moment, side))
    calc.heading("heading.model")
    amounts = {"N": Amount(axial, "kN"), "M": Amount(moment, "kN*m"), "side": Amount(side, "kN*m")}
    where = {"place": worst.action.place, "method": method_name(name), "zone": Phrase(f"plain.zone.{zone}")}
    calc.remark("plain.model", **where, **amounts)
    loaded.write_interaction(calc)
    calc.heading("heading.comparison")
    calc.remark("plain.comparison")
    symbol, unit, demand = ("N_ult", "kN", -axial) if axial else ("M_ult", "kN*m", size)
    found = [(check.method, check, demand / check.utilization) for check in worst.checks]
    calc.add(capacities("table.comparison", symbol, unit, found))
    if worst.by_limit:
        calc.remark(f"why.plain.{zone}")
    # A result's M_ult is with N held, which only bending shares with this table.
    return [
        CapacityResult(one.method, one.utilization, None if axial else size / one.utilization) for one in worst.checks
    ]
