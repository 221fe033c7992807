"""Where the loads stand on a slab or a beam, and the forces that they give."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from codecheck.checks.deflection import set_job_limits
from codecheck.checks.voids import true_area
from codecheck.engine.calculation import Calculation
from codecheck.engine.entries import Value
from codecheck.engine.evaluate import Numeric
from codecheck.fem import beam as fem
from codecheck.fem.arrays import Array
from codecheck.job.beam import Beam
from codecheck.job.loads import Load
from codecheck.loads import balconies, concentrated, reading
from codecheck.loads.combinations import Combinations
from codecheck.loads.reading import Choice, Factored
from codecheck.loads.states import STATES, State
from codecheck.members.beam import moving, railing
from codecheck.phrases import Phrase, length
from codecheck.units import Amount, Kind


@dataclass(frozen=True)
class Action:
    """A load in its place, in N and mm."""

    factored: Factored
    load: fem.Load

    @property
    def fraction(self) -> float:
        return self.factored.fraction


def read_actions(calc: Calculation, member: Beam) -> list[Action]:
    set_job_limits(calc, member)
    actions = []
    if member.self_weight:
        case = calc.case(gamma_c=member.unit_weight)
        for face, (width, depth) in member.section.flanges.items():
            suffix = "c" if face == "top" else "t"
            case.apply("overhang_area", to=f"A_f{suffix}", b_fc=width, h_fc=depth)
        if member.section.voids:
            true_area(case, member.section)
        else:
            case.apply("gross_area")
        weight = case.apply("self_weight", "g").number
        whole = fem.Load(0.0, member.nodes[-1], weight)
        actions.append(Action(reading.self_weight(case, weight, "kN/m"), whole))
    for number, load in enumerate(member.loads, 1):
        case, stretch = calc.case(b_t=member.width_under_load), load.extent(member.nodes)
        if balconies.takes_both(load, placed=load.start is not None or load.to is not None):
            actions += _balcony(case, load, number, member)
        elif load.is_couple:
            actions.append(_couple(case, load, number, member))
        else:
            choice = Choice(railing.balcony_at(member, stretch), "typed") if balconies.is_balcony(load) else None
            size = _size(case, load, number, member)
            actions.append(_action(case, load, number, member, fem.Load(*stretch, size), choice))
    return _with_concentrated(calc, member, actions)


def _with_concentrated(calc: Calculation, member: Beam, actions: list[Action]) -> list[Action]:
    """Each position of the force excludes the others, and the uniform loads."""
    if not (force := concentrated.force(calc, member, member.loads)):
        return actions
    rivals = [one.load._replace(size=one.load.size * one.factored.factor) for one in actions if one.factored.gives_way]
    if not (placings := moving.placings(calc, member, force, rivals)):
        return actions

    def option(load: Factored, name: int | None) -> Factored:
        return replace(load, rivalries=(*load.rivalries, Choice("concentrated", name)))

    size = Amount(force.size, "kN")
    each = Factored(Phrase("load.concentrated"), size, size, "short", force.factor, 0.0, listed=False)
    return [
        *(replace(one, factored=option(one.factored, None)) if one.factored.gives_way else one for one in actions),
        *(Action(option(each, k), wheel) for k, wheels in enumerate(placings) for wheel in wheels),
    ]


def _size(calc: Calculation, load: Load, number: int, member: Beam) -> float:
    """Per length of the member, or a force."""
    size = reading.characteristic(calc, load, number).value
    if load.unit_kind is Kind.PRESSURE:
        return calc.apply("line_load", str(number)).number
    if load.at is not None and load.unit_kind is Kind.LINE_LOAD:
        return calc.apply("strip_point_load", str(number), q=size).number
    if load.unit_kind is Kind.LINE_LOAD and member.type == "slab":
        calc.set(p=size / calc["b_t"])  # a slab's live load takes its factor by area, however it is typed
    return size


def _action(
    calc: Calculation, load: Load, number: int, member: Beam, placed: fem.Load, choice: Choice | None, *words: Phrase
) -> Action:
    start, end, size = placed
    place = (
        [] if (start, end) == (0, member.nodes[-1]) else [Phrase("place.between", start=length(start), end=length(end))]
    )
    unit, place = ("kN", [Phrase("load.at", x=length(start))]) if start == end else ("kN/m", place)
    return Action(reading.factored(calc, load, number, Amount(size, unit), [*words, *place], choice), placed)


def _couple(calc: Calculation, load: Load, number: int, member: Beam) -> Action:
    size, (x, _) = reading.characteristic(calc, load, number).value, load.extent(member.nodes)
    if load.unit_kind is Kind.LINE_LOAD:
        size = calc.apply("strip_moment", str(number), m_railing=size).number
    if load.railing and x < member.nodes[-1] / 2:  # it is pushed outward, over the nearer end
        size = -size
    factored = reading.factored(calc, load, number, Amount(size, "kN*m"), [Phrase("load.at", x=length(x))])
    return Action(factored, fem.Couple(x, x, size))


def _balcony(calc: Calculation, load: Load, number: int, member: Beam) -> Iterator[Action]:
    """Item 10 a) wherever the railing may be, and 10 b). They exclude each other."""
    (strip, whole), width = balconies.cases(load), balconies.strip_width(calc)
    start, end = load.extent(member.nodes)
    balcony, on_strip = railing.balcony_at(member, (start, end)), calc.case()
    reading.characteristic(on_strip, strip, number)
    across = on_strip.aside().apply("line_load").number
    along = on_strip.aside().apply("line_load", b_t=min(width, calc["b_t"])).number
    uniform = max(along, _size(calc.aside(), whole, number, member))
    # On a simple span, a strip across an end that weighs less than a uniform case's reaction governs nothing.
    simple = tuple(member.supports) == ("pinned", "pinned") and balcony == (0, member.nodes[-1])
    outweighed = simple and across * width <= uniform * member.nodes[-1] / 2
    for position, first, last in railing.bands(member, balcony, width):
        if min(last, end) > max(first, start) and (position == "along" or not outweighed):
            case = on_strip.case(b_t=min(width, calc["b_t"])) if position == "along" else on_strip
            placed = fem.Load(max(first, start), min(last, end), case.apply("line_load", str(number)).number)
            words = Phrase("load.railing_along" if position == "along" else "load.railing_across", width=length(width))
            yield _action(case, strip, number, member, placed, Choice(balcony, (load.occupancy, position)), words)
    placed = fem.Load(start, end, _size(calc, whole, number, member))
    yield _action(calc, whole, number, member, placed, Choice(balcony, (load.occupancy, "whole")))


class Loading(Combinations):
    """Every load on a beam is cut into the parts that may act alone."""

    def __init__(self, calc: Calculation, beam: fem.Beam, actions: list[Action], importance: float) -> None:
        self.beam, self.actions = beam, actions
        parts = [(action, loads) for action in actions for loads in self._parts(action)]
        super().__init__(calc, [action.factored for action, _ in parts], importance)
        self.loads = [loads for _, loads in parts]
        self.unit = fem.Forces(*map(np.array, zip(*(beam.elastic(loads) for loads in self.loads), strict=True)))

    def _parts(self, action: Action) -> list[list[fem.Load]]:
        """Live loads go span by span. A weight on an overhang may relieve while the rest of it loads (SP 20, 7.3)."""
        groups: dict[int, list[fem.Load]] = {}
        for span, piece in self.beam.pieces(action.load):
            alone = action.factored.pattern or (action.factored.permanent and self.beam.is_cantilever(span))
            groups.setdefault(span if alone else -1, []).append(piece)
        return list(groups.values())

    @property
    def simple_uniform(self) -> bool:
        whole = all(action.load[:2] == (0, self.beam.nodes[-1]) and action.load.size >= 0 for action in self.actions)
        return whole and tuple(self.beam.supports) == ("pinned", "pinned")

    def everywhere(self) -> tuple[Array, Array]:
        """The service load on all spans at once."""
        return self.combination(self.downward)

    @property
    def downward(self) -> Array:
        """An effect that every part raises, unless it acts upward or is the moving force."""
        up = [loads[0].size < 0 and not isinstance(loads[0], fem.Couple) for loads in self.loads]
        absent = np.array(up) | [not part.listed for part in self.parts]
        return (abs(self.unit.moment).max(axis=1) + 1) * np.where(absent, -1, 1)

    @property
    def reversible(self) -> bool:
        return any(action.load.size < 0 or isinstance(action.load, fem.Couple) for action in self.actions)

    def lifts(self, span: int, effect: Array) -> bool:
        """Whether a load on this span itself moves it upward. `effect` is each part's deflection there."""
        own = [any(self.beam.pieces(load)[0][0] == span for load in loads) for loads in self.loads]
        return self.reversible and bool((effect[own] < 0).any())

    def live_load_within(self, start: Numeric, end: Numeric, state: State) -> Array:
        within = np.zeros((len(self.parts), *np.broadcast(start, end).shape))
        for row, (part, loads) in enumerate(zip(self.parts, self.loads, strict=True)):
            for load in () if part.permanent else loads:
                covered = np.clip(end, load.start, load.end) - np.clip(start, load.start, load.end)
                within[row] += abs(covered) * load.size
        if not within.any():
            return within.sum(axis=0)
        return self.largest(within.reshape(len(within), -1), state).reshape(within.shape[1:])

    def write_simple_span(self, calc: Calculation) -> dict[State, Value]:
        """The moments of a simple span under uniform load, by hand."""
        moments: dict[State, Value] = {}
        effect = self.unit.moment.max(axis=1, keepdims=True) + 1
        sizes = np.array([loads[0].size for loads in self.loads])
        for state in STATES:
            if state.sustained and self.all_sustained:
                moments[state] = moments[state._replace(sustained=False)]
                continue
            case = calc.case(l=float(self.beam.lengths[0]))
            case.remark(f"load.state.{state.suffix or 'design'}")
            shares = self.shares(effect, state)[:, 0]
            acting = shares > 0
            psi = np.where([state.sustained and part.kind == "short" for part in self.parts], 1.0, shares)[acting]
            terms = (self.factors(effect, state)[:, 0] * sizes)[acting] / psi
            case.apply("combined_load", state.suffix, psi=tuple(psi), q_i=tuple(terms))
            moments[state] = case.apply("simple_span_moment", state.suffix)
        return moments
