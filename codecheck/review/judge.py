"""Sets each claim against the step of ours that it stands for, and follows the author's numbers."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import combinations, islice
from typing import NamedTuple

from codecheck.phrases import Phrase
from codecheck.results.audit import Finding, Reason, Typed
from codecheck.review.causes import causes
from codecheck.review.closeness import FLOOR, TEN_FOR_G
from codecheck.review.naming import Names
from codecheck.review.parts import other_sections
from codecheck.review.routes import Route, equal_forms, routes
from codecheck.review.sheet import Cell, Sheet, World
from codecheck.review.spelling import full_name, key
from codecheck.review.statements import Statement
from codecheck.units import Amount
from codecheck.units.figures import Figure, dimension_of

_RANK = {"ok": 0, "rounding": 1, "inherited": 1, "error": 3}
_NEAR = 0.03  # no rounding of unwritten steps adds up to more
_MOST_CANDIDATES = 6  # whose causes are searched for
_MOST_ROUTES = 4  # that one line may take at once
_GRID = 0.01  # the worst projection is found among lengths this far apart
_MOST_ERRORS = 50  # that a later line is traced to
_CHOSEN = ("b", "h", "a", "c", "s", "s_w", "d_s", "A_s", "A_sc", "A_sw")


class Match(NamedTuple):
    cell: Cell
    figure: Figure
    status: str
    routes: dict[Cell, Route]
    expected: float
    redone: float
    slack: float
    wrong: Sequence[int] = ()  # the lines that it inherits from
    causes: Sequence[Reason] = ()


class Judge:
    def __init__(self, sheet: Sheet, claims: Sequence[Statement]) -> None:
        self.sheet, self._claims, self._routes = sheet, claims, routes(sheet)
        self.right = World({})  # ours, by the author's routes
        self.written: dict[Cell, float] = {}
        self.errors: dict[int, Match] = {}  # by the claim's place in the list
        self._own: set[Cell] = set()  # claimed themselves, not through a twin
        self._unwritten: dict[Cell, float] = {}  # the digits that the author may have carried further
        self._wrong: dict[Cell, Sequence[int]] = {}
        self._last = 0
        self._equal_forms = equal_forms(sheet)
        self._names = Names(sheet, claims)
        self._elsewhere = other_sections(claims, self._names.cells)
        # A sheet that we exported has every step in order, so nothing in it needs guessing.
        self._in_order = [claim.key for claim in claims] == [key(full_name(cell.symbol)) for cell in sheet.steps]

    @property
    def theirs(self) -> World:
        return self.right.but(self.written)

    def signs(self, cell: Cell) -> list[Cell]:
        """What only an author who finds this cell by another route writes."""
        return [sign for route in self._routes.get(cell, ()) for sign in route.signs]

    def judge(self, index: int, finding: Finding) -> Finding:
        """`finding` is what the line shows by itself. The job never lifts its error, and never leaves it unjudged."""
        claim = self._claims[index]
        if claim.result is None:
            return finding
        if index in self._elsewhere:
            return _of_other_section(finding, self._elsewhere[index])
        cells = [self.sheet.steps[index]] if self._in_order else self._names.cells[index]
        fitting = [(cell, figure) for cell in cells if (figure := self._in_units_of(cell, claim.result))]
        remarks = [
            words for words in finding.remarks if not words.key.startswith("unread.") and words.key != "audit.restated"
        ]
        guessed, doubtful = index in self._names.guessed, index in self._names.doubtful
        if not fitting:
            return self._unmatched(finding, remarks, [] if guessed or doubtful else cells, claim.result)
        match = self._best([self._match(cell, figure) for cell, figure in fitting])
        if match.status == "error" and claim.result.gravitational:
            rounded = self._match(match.cell, match.figure._replace(size=match.figure.size * TEN_FOR_G))
            if rounded.status != "error":
                match, remarks = rounded, list(dict.fromkeys([*remarks, Phrase("audit.ten_for_g")]))
        if doubtful and match.status == "error":
            return self._unmatched(finding, remarks, [], claim.result)
        if finding.status == "error" and (
            match.status != "error" or (index in self._names.sizing and not match.causes)
        ):
            return self._wrong_by_itself(index, match, finding)
        if match.status == "error" and (copied := self._copied_error(claim)):
            match = copied
        if match.status == "error" and finding.status != "error":
            if guessed and not match.causes:
                return self._unmatched(finding, remarks, [], claim.result)
            if match.cell.open and not match.causes:
                self.right = self.right.but({match.cell: match.figure.value})
                self._accept(index, match._replace(status="ok", routes={}))
                return replace(finding, remarks=[*remarks, Phrase("audit.own_choice")], calculation=True)
            if index in self._names.sizing and not match.causes:
                return _sized_otherwise(finding, match)
            if self._is_trial(index, match):
                return replace(finding, remarks=[*remarks, Phrase("unread.trial")], calculation=True)
        cell, step = match.cell, self._before(match.cell, match.routes).step(match.cell)
        restated = claim.compared or any(later.key == claim.key for later in self._claims[index + 1 : index + 2])
        if (
            match.status == "error"
            and finding.status != "error"
            and restated
            and step
            and abs(step.unbounded - match.figure.value) <= match.slack
            and not self._in_order
        ):
            match, remarks = (
                match._replace(status="ok", causes=(), expected=step.unbounded),
                [*remarks, Phrase("audit.before_limit")],
            )
        else:
            self._accept(index, match)
        if match.status == "error":
            found = [
                *match.causes,
                *(cause for cause in finding.causes if cause.id not in {c.id for c in match.causes}),
            ]
        else:
            found, remarks = [], [*remarks, *(cause.words for cause in finding.causes)]
        unit, is_required = cell.symbol.unit.id, cell.symbol.index == "req"
        return replace(
            finding,
            status=match.status,
            calculation=True,
            claimed=Amount(match.figure.value, unit, _digits(match.figure)),
            expected=Amount(match.expected, unit) if math.isfinite(match.expected) else None,
            redone=Amount(match.redone, unit) if math.isfinite(match.redone) else None,
            step=step,
            meaning=cell.symbol.meaning,
            causes=found,
            routes=list({route.reason.id: route.reason for route in reversed(match.routes.values())}.values())[::-1],
            remarks=remarks,
            inherited_from=match.wrong if match.status == "inherited" else (),
            leaning=_leaning(match.figure.value, match.redone) if match.status == "error" and is_required else None,
        )

    def _wrong_by_itself(self, index: int, match: Match, finding: Finding) -> Finding:
        """The result resembles one of ours, but is not what its own line gives."""
        name, value = match.cell.symbol.name, match.figure.value
        right = finding.expected.number * match.figure.size if isinstance(finding.expected, Typed) else value
        self._accept(index, match._replace(status="error", redone=right, expected=right))
        leaning = _leaning(value, right) if name in ("A_s", "A_sw") or match.cell.symbol.index == "req" else None
        return replace(finding, meaning=match.cell.symbol.meaning, leaning=leaning)

    def _copied_error(self, claim: Statement) -> Match | None:
        """A wrong value that is only written out again is no second error."""
        if claim.parts or self._in_order:
            return None
        for index, error in self._recent_errors():
            first = self._claims[index]
            if first.key == claim.key and claim.result and abs(claim.result.value - error.figure.value) <= error.slack:
                return error._replace(status="inherited", causes=(), wrong=[first.line])
        return None

    def _recent_errors(self) -> list[tuple[int, Match]]:
        return list(islice(reversed(self.errors.items()), _MOST_ERRORS))[::-1]

    def _is_trial(self, index: int, match: Match) -> bool:
        """A size or an area that is worked out before another is chosen."""
        claim, cell = self._claims[index], match.cell
        if cell.symbol.index == "req" and match.causes:
            return False
        restated = any(later.key == claim.key for later in self._claims[index + 1 : index + 4])
        chosen = cell.symbol.name in _CHOSEN and (restated or claim.adopting)
        return bool(claim.parts) and (chosen or (cell.symbol.name in ("h_0", "C") and restated))

    def _unmatched(self, finding: Finding, remarks: list[Phrase], cells: Sequence[Cell], result: Figure) -> Finding:
        if cells and result.unit and finding.status != "error":
            cause = Reason("unit", Phrase("cause.unit", unit=result.unit))
            return replace(
                finding,
                status="error",
                meaning=cells[0].symbol.meaning,
                causes=[cause],
                remarks=remarks,
                calculation=True,
            )
        why = Phrase("unread.no_unit" if cells else "unread.symbol")
        return replace(finding, remarks=[*remarks, why], calculation=True) if finding.status == "unchecked" else finding

    def _in_units_of(self, cell: Cell, figure: Figure) -> Figure | None:
        force, length = dimension_of(cell.symbol.unit)
        if figure.dimension == (force, length):
            return figure
        if not (figure.number or figure.unit):
            return figure._replace(dimension=(force, length))
        width = next((one.number for one in self.sheet.cells if one.symbol.name == "b"), None)
        per_metre = figure.dimension == (force, length - 1) and figure.unit.endswith(("/m", "/м"))
        return figure._replace(size=figure.size * width) if per_metre and width else None

    def _before(self, cell: Cell, taken: dict[Cell, Route]) -> World:
        """The author's numbers, except for this cell's."""
        written = {other: number for other, number in self.written.items() if other is not cell}
        return self.right.but(written | {other: route.formula for other, route in taken.items()})

    def _match(self, cell: Cell, figure: Figure) -> Match:
        direct = self._compare(cell, figure, {})
        if direct.status != "error":
            return direct
        world = self._before(cell, {})
        offered = [
            (one, route) for one in world.reach(cell) if one not in world.changes for route in self._routes.get(one, ())
        ]
        signed = {one: route for one, route in offered if any(sign in self.written for sign in route.signs)}
        # What a route brings in may have routes of its own.
        offered += [
            (sign, further)
            for _, route in offered
            for sign in route.formula.inputs.values()
            if sign not in world.changes and sign.symbol.name == "z_s"
            for further in self._routes.get(sign, ())
        ]
        names = list(dict.fromkeys(route.reason.id for _, route in offered))
        for chosen in (chosen for count in range(1, _MOST_ROUTES + 1) for chosen in combinations(names, count)):
            taken = {one: route for one, route in offered if route.reason.id in chosen}
            if (match := self._compare(cell, figure, taken)).status != "error":
                return match
        return self._compare(cell, figure, signed) if signed else direct

    def _compare(self, cell: Cell, figure: Figure, taken: dict[Cell, Route]) -> Match:
        world, value, half = self._before(cell, taken), figure.value, figure.half * figure.size * 1.001
        right = self.right.but({one: route.formula for one, route in taken.items()}) if taken else self.right
        expected, redone = right[cell], world[cell]
        if abs(value - expected) <= half:
            return Match(cell, figure, "ok", taken, expected, redone, half)
        slack = 2 * half + FLOOR * abs(value) + self._spread(world, cell)
        if cell.symbol.name == "C":
            slack += _GRID * abs(value)
        if slack < abs(value - redone) < _NEAR * abs(value) and abs(value - _rounded(world, cell)) <= slack:
            slack = abs(value - redone)
        wrong = self._errors_behind(world, cell)
        if abs(value - redone) > slack and (forms := self._equal_forms.keys() & world.reach(cell)):
            same = world.but({one: self._equal_forms[one] for one in forms if not world.is_fixed(one)})
            if (behind := self._errors_behind(same, cell)) and abs(value - same[cell]) <= slack:
                redone, wrong = same[cell], behind
        if abs(value - expected) <= slack or (abs(value - redone) <= slack and not wrong):
            status = "rounding"
        elif abs(value - redone) <= slack:
            status = "inherited"
        else:
            wrong = self._in_proportion(value, redone, slack) if cell.analysed and not taken else []
            status = "inherited" if wrong else "error"
        return Match(cell, figure, status, taken, expected, redone, slack, wrong)

    def _errors_behind(self, world: World, cell: Cell) -> list[int]:
        return sorted({line for one in world.reach(cell)[1:] for line in self._wrong.get(one, ())})

    def _spread(self, world: World, cell: Cell) -> float:
        """How far a step moves if more digits were put in than were written, or only three of an unwritten one."""
        total = 0.0
        for source in set(world.sources(cell)):
            if source in self.written:
                change = self._unwritten.get(source, 0.0)
            else:
                change = 2 * (float(f"{world[source]:.3g}") - world[source]) if source.formula else 0.0
            if change and math.isfinite(moved := world.but({source: world[source] + change})[cell] - world[cell]):
                total += abs(moved)
        return total

    def _in_proportion(self, value: float, redone: float, slack: float) -> list[int]:
        """The analysis cannot be repeated with a wrong load or stiffness, but its results scale with them."""
        for index, error in self._recent_errors():
            ratio = error.figure.value / error.redone if error.redone else 0
            if (
                ratio
                and error.cell.symbol.name in _SCALING
                and abs(redone * ratio ** _SCALING[error.cell.symbol.name] - value) <= slack
            ):
                return [self._claims[index].line]
        return []

    def _best(self, matches: list[Match]) -> Match:
        def order(match: Match) -> tuple[bool, bool, int]:
            return match.cell in self._own, match.cell.place < self._last, match.cell.place

        best = min(matches, key=lambda match: (_RANK[match.status] + bool(match.routes), *order(match)))
        if best.status != "error":
            return best
        nearest = sorted(matches, key=lambda match: (match.cell in self._own, _distance(match)))[:_MOST_CANDIDATES]
        explained = [match._replace(causes=self._causes(match)) for match in nearest]
        return min(explained, key=lambda match: (not match.causes, match.cell in self._own, _distance(match)))

    def _causes(self, match: Match) -> list[Reason]:
        if not math.isfinite(match.redone):
            return []
        # Tighter than for rounding: among so many slips, a wide net would always catch one.
        slack = match.slack - match.figure.half * match.figure.size - FLOOR * abs(match.figure.value) / 2
        return causes(self.sheet, self._before(match.cell, match.routes), match.cell, match.figure, slack)

    def _accept(self, index: int, match: Match) -> None:
        cell, value = match.cell, match.figure.value
        if match.routes:
            self.right = self.right.but({one: route.formula for one, route in match.routes.items()})
        if match.status == "error":
            self.errors[index] = match
        wrong = {"error": [self._claims[index].line], "inherited": match.wrong}.get(match.status, ())
        self._own.add(cell)
        self._last = cell.place
        twins = (
            [] if match.routes or self._in_order else [one for one in self.sheet.twins(cell) if one not in self._own]
        )
        for one in (cell, *twins):
            self.written[one], self._wrong[one] = value, wrong
            self._unwritten[one] = 0.0 if match.status == "error" else _carried(match)


# The power by which an error in each of these passes into a force or a deflection from the analysis.
_SCALING = {"q": 1, "p": 1, "M": 1, "kappa": 1, "D": -1}


def _of_other_section(finding: Finding, first: bool) -> Finding:
    words = Phrase("audit.other_section")
    if first and finding.status != "error":
        return replace(finding, status="question", expected=None, causes=[Reason("section", words)], calculation=True)
    return replace(finding, remarks=[words]) if finding.status == "unchecked" else finding


def _leaning(value: float, right: float) -> str | None:
    """No check of ours takes a required amount of steel, so its side is read from the number."""
    return None if value == right else "unsafe" if value < right else "safe"


def _sized_otherwise(finding: Finding, match: Match) -> Finding:
    """Steel can be sized in more ways than ours, as with unequal bars in a column."""
    ours = Amount(match.redone if math.isfinite(match.redone) else match.expected, match.cell.symbol.unit.id)
    cause = Reason("sizing", Phrase("audit.sized_otherwise", value=ours))
    return replace(finding, status="question", expected=None, causes=[cause], calculation=True)


def _rounded(world: World, cell: Cell) -> float:
    """The step's value if each unwritten one before it was rounded to three digits."""
    for one in sorted(world.reach(cell)[1:], key=lambda one: one.place):
        if one.formula and not world.is_fixed(one):
            world = world.but({one: float(f"{world[one]:.3g}")})
    return world[cell]


def _carried(match: Match) -> float:
    half, lost = match.figure.half * match.figure.size, match.redone - match.figure.value
    return max(-half, min(half, lost)) if math.isfinite(lost) else 0.0


def _distance(match: Match) -> float:
    ratio = match.figure.value / match.redone if match.redone else 0
    return abs(math.log(abs(ratio))) if ratio and math.isfinite(ratio) else math.inf


def _digits(figure: Figure) -> int:
    return min(max(len(str(round(abs(figure.number) / (2 * figure.half)))), 4), 9)
