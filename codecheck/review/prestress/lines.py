"""What a calculation of prestress shows by itself, from the classes and the way of making that it names."""

import math
import re
from collections.abc import Iterator, Sequence
from typing import Any

from codecheck.engine.book import book
from codecheck.engine.evaluate import evaluate
from codecheck.phrases import Phrase
from codecheck.review.closeness import FLOOR
from codecheck.review.context import tendon_kind
from codecheck.review.copying import Fault
from codecheck.review.expressions import Expression
from codecheck.review.memory import Memory
from codecheck.review.prestress.spelling import ADOPTED, SPELLINGS, meaning
from codecheck.review.spelling import key
from codecheck.review.statements import Statement
from codecheck.units import Amount
from codecheck.units.figures import Figure, size_of

_STRESS = size_of("MPa")[1]
_METHODS = ("electrothermal", "mechanical")
_SAME = 0.002
_TRACKED = (*SPELLINGS["sigma_sp"], *SPELLINGS["d_sigma_all"])


def _run(rule_id: str, **numbers: Any) -> float:
    return float(book()[rule_id].run(numbers).value)


def _fault(kind: str, weight: str = "error", ratio: float = math.nan, **values: Any) -> Fault:
    return Fault(kind, Phrase(f"cause.{kind}", **values), weight, ratio)


class Losses:
    def __init__(self, memory: Memory) -> None:
        self._memory, self._problem = memory, 0
        self._said: set[str] = set()  # the slips that later lines only repeat
        self._unfactored: Figure | None = None  # σsp(2), if it was worked out with no γsp

    def faults(
        self, statement: Statement, result: Figure, formula: Expression | None, working: Expression | None
    ) -> list[Fault]:
        """`formula` is in symbols and `working` in numbers."""
        if statement.context.problem != self._problem:
            self._problem, self._said, self._unfactored = statement.context.problem, set(), None
        line = _Line(statement, result, formula, working, self._memory)
        if line.name not in ("sigma_sp", "E_sp", "A_sp", "eps_b_sh") and not (line.initial or statement.key[:1] == "Δ"):
            return []
        if line.name == "sigma_sp_2":
            self._unfactored = result if statement.parts and not line.has_deviation else None
        lasting = [
            *line.modulus(),
            *line.strand_area(),
            *line.least_losses(),
            *line.shrinkage_strain(),
            *line.deviation(self._unfactored),
        ]
        found = [fault for fault in lasting if fault.id not in self._said]
        self._said |= {fault.id for fault in found}
        found += [*line.limit(), *line.relaxation(), *line.absent(), *line.heat(), *line.sign(), *line.creep()]
        # SNiP 2.03.01-84 has other losses, and numbers them in another way.
        return [fault._replace(weight="question") for fault in found] if statement.context.superseded else found


class _Line:
    def __init__(
        self,
        statement: Statement,
        result: Figure,
        formula: Expression | None,
        working: Expression | None,
        memory: Memory,
    ) -> None:
        self.statement, self.result, self.formula, self.context = statement, result, formula, statement.context
        self.name = meaning(statement.key)
        self.keys = [key(name) for name in formula.names] if formula else []
        self.written = [one for one in (working, formula) if one]
        self.figures = self.written[0].figures if self.written else []
        self.held = {meaning(name): memory.values[name].figure for name in _TRACKED if name in memory.values}
        self.initial = _stress(self.held.get("sigma_sp"))
        self.stress = _stress(result)
        named = [grade for grade in self.context.steel if (grade,) in book()["tendon_service"].table]
        self.tendon = named[0] if len(named) == 1 else ""

    @property
    def has_deviation(self) -> bool:
        return any(name.startswith("gamma") for name in self.keys) or self._count(_run("helping_prestress_factor")) > 0

    def _count(self, number: float) -> int:
        return sum(math.isclose(one.number, number) for one in self.figures)

    def _is(self, value: float) -> bool:
        return abs(self.result.value - value) <= 2 * self.result.half * self.result.size + FLOOR * value

    def limit(self) -> Iterator[Fault]:
        """9.1.1. A value that the author goes on to reject is a trial."""
        if self.name == "sigma_sp" and self.tendon and self.stress and not self.statement.denied:
            strength = _run("tendon_service", tendon=self.tendon)
            most = _run("largest_prestress", R_sp_n=strength, tendon_kind=tendon_kind(self.tendon))
            if self.stress > most and not self._is(most):
                yield _fault("prestress_limit", most=Amount(most, "MPa"), grade=self.tendon)

    def relaxation(self) -> Iterator[Fault]:
        if not (self.name == "d_sigma_1" and self.tendon and self.initial and self.stress):
            return
        strength = _run("tendon_service", tendon=self.tendon)
        by = {one: _run("relaxation_of_bars", sigma_sp=self.initial, tensioning=one) for one in _METHODS}
        by["wire"] = _run("relaxation_of_wire", sigma_sp=self.initial, R_sp_n=strength)
        is_bar = tendon_kind(self.tendon) == "bar"
        right = (self.context.tensioning or _METHODS) if is_bar else ("wire",)
        taken = [name for name, value in by.items() if self._is(value)]
        if taken and set(taken).isdisjoint(right) and not self._is(_stabilised(self.initial, self.tendon)):
            ratio = by[right[0]] / self.stress if len(right) == 1 else math.nan
            weight = "error" if self.statement.parts else "question"
            yield _fault(f"{taken[0] if is_bar else 'bar'}_formula", weight, ratio)

    def absent(self) -> Iterator[Fault]:
        electrothermal = self.context.tensioning == ("electrothermal",)
        if self.name in ("d_sigma_3", "d_sigma_4") and self.stress and electrothermal:
            yield _fault("electrothermal", ratio=0.0)

    def shrinkage_strain(self) -> Iterator[Fault]:
        if self.name not in ("eps_b_sh", "d_sigma_5") or not self.context.concrete:
            return
        right = [_run("shrinkage_strain", B=float(grade[1:])) for grade in self.context.concrete]
        for taken in self._strains([self.result] if self.name == "eps_b_sh" else self.figures):
            if taken not in right:
                yield _fault("shrinkage_strain", ratio=right[0] / taken, taken=Amount(taken), right=Amount(right[0]))

    @staticmethod
    def _strains(figures: Sequence[Figure]) -> list[float]:
        listed = (float(evaluate(case.formula, {})) for case in book()["shrinkage_strain"].cases)
        return [one for one in listed if any(math.isclose(one, figure.number) for figure in figures)]

    def heat(self) -> Iterator[Fault]:
        if self.name not in ("d_sigma_5", "d_sigma_6") or not self.stress:
            return
        factor = _run("heat_curing_factor")
        times = self._count(factor)
        whole = self._strains(self.figures) if self.name == "d_sigma_5" else self._is_whole_creep()
        if times > 1:
            yield _fault("heat_factor_twice", ratio=1 / factor)
        elif times and self.context.curing == ("natural",):
            yield _fault("not_heat_cured", ratio=1 / factor)
        elif not times and whole and self.context.curing == ("heat",) and not self.statement.reduced:
            yield _fault("no_heat_factor", "question", factor)  # it errs on the safe side

    def _is_whole_creep(self) -> bool:
        """Whether (9.9) is written out, with its constant as it stands and so with no factor merged into it."""
        tree = book()["creep_loss"].cases[0].formula
        constants = [node.value for node in tree.walk() if node.op == "number" and node.value < 1]
        return self._count(constants[0]) == len(constants)

    def modulus(self) -> Iterator[Fault]:
        """A bare E_s may be that of the ordinary bars, if any are named."""
        if not (self.tendon and tendon_kind(self.tendon) == "strand"):
            return
        right, of_bars = (_run("tendon_modulus", tendon_kind=kind) for kind in ("strand", "bar"))
        own = self.name == "E_sp" and (len(self.context.steel) == 1 or self.statement.key == "Esp")
        figures = [self.result] if own else self.figures if self.name in ("d_sigma_4", "d_sigma_5") else []
        if any(math.isclose(one.value, of_bars) for one in figures):
            yield _fault("strand_modulus", ratio=right / of_bars, right=Amount(right, "MPa"))

    def strand_area(self) -> Iterator[Fault]:
        has_pi = any(node.op == "pi" for one in self.written for node in one.tree.walk())
        by_circle = has_pi or any(math.isclose(one.number, math.pi, rel_tol=_SAME) for one in self.figures)
        if self.statement.key == "Asp" and self.tendon and tendon_kind(self.tendon) == "strand" and by_circle:
            yield _fault("strand_area")

    def least_losses(self) -> Iterator[Fault]:
        """A sum under the minimum is right as a sum, so the line that adopts or subtracts it is blamed."""
        least, total = _run("least_losses", d_sigma_all=0.0), _stress(self.held.get("d_sigma_all"))
        if self.name == "d_sigma_all" and ADOPTED.search(self.statement.lead) and not self.statement.parts:
            if 0 < self.stress < least:
                yield _fault("least_losses", ratio=least / self.stress)
        elif self.name == "sigma_sp_2" and self.initial > self.stress > self.initial - least:
            if not self._is(self.initial - least) and not self.statement.compared:
                yield _fault("least_losses", ratio=(self.initial - least) / self.stress)
        elif self.name in ("P_p", "sigma_sp_2") and 0 < total < least < self.initial:
            put = [one.number for one in self.figures]
            subtracted = any(math.isclose(one, self.held["d_sigma_all"].number) for one in put)
            if subtracted and any(math.isclose(one, self.held["sigma_sp"].number) for one in put):
                yield _fault("least_losses", ratio=(self.initial - least) / (self.initial - total))

    def deviation(self, unfactored: Figure | None) -> Iterator[Fault]:
        put = unfactored and any(math.isclose(one.number, unfactored.number, rel_tol=_SAME) for one in self.figures)
        if self.name in ("eps_s_el", "xi_R") and put and not self.has_deviation:
            yield _fault("no_deviation", right=Amount(_run("helping_prestress_factor")))

    def sign(self) -> Iterator[Fault]:
        """The moments of P and of the weight oppose each other in (9.14), except over a lifting point."""
        if self.name != "sigma_bp" or not (formula := self.formula):
            return

        def rise(pattern: str) -> float:
            def at(value: float) -> float:
                return formula.value(
                    [
                        (value if re.match(pattern, key(one)) else 1.0) if isinstance(one, str) else one.value
                        for one in formula.leaves
                    ]
                )

            return at(2.0) - at(1.0)

        if rise("M") * rise("e0") > 0:
            yield _fault("transfer_sign", "question")

    def creep(self) -> Iterator[Fault]:
        is_loss = re.fullmatch(r"Δ?sigma(?:sp)?[69]", self.statement.key)
        if is_loss and {"sigmabp", "Rbp"} <= set(self.keys):
            yield _fault("creep_by_ratio", "question")


def _stress(figure: Figure | None) -> float:
    """In MPa, or nil if it has no unit of stress."""
    return figure.value if figure and figure.dimension == _STRESS else 0.0


def _stabilised(initial: float, tendon: str) -> float:
    if tendon_kind(tendon) != "strand":
        return 0.0
    return _run("relaxation_of_stabilised_strand", sigma_sp=initial, r_relax=_run("usual_relaxation"))
