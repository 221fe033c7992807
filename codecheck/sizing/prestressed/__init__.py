"""A pretensioned member's tendons, with the ordinary steel that they need: the lightest of both together.

Too few tendons fail in service and too many at transfer, so those that pass lie in a window, which may have gaps.
The layouts are therefore walked in order of mass, and one is passed over only if a check of another rules it out.
"""

import json
import math
from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from codecheck.engine.book import book
from codecheck.members.prestressed.element import has_ordinary_steel, profile_of
from codecheck.members.steel import steel_mass
from codecheck.results import MemberResult
from codecheck.sizing.drafts import BARE_TOP
from codecheck.sizing.outcomes import OF_THE_MATERIALS, Brief, Checked, Entry
from codecheck.sizing.prestressed.additions import CAGE_WIRE, Additions
from codecheck.sizing.prestressed.faults import PARTS, Tried, failed, squeezed, use
from codecheck.sizing.prestressed.layouts import Layout, Layouts, detailing_case, misfits
from codecheck.sizing.search import first_index

_ROUNDS = 4


def choose_tendons(brief: Brief, thorough: bool = True) -> Checked | None:
    """The steel that passes, or that comes nearest. Unless `thorough`, the first that passes."""
    trials = _Trials(brief)
    start = trials.opened()
    found = _Search(trials, start, thorough).run()
    # Steel that was added may let lighter tendons pass, and a second design would then find them.
    for _ in range(_ROUNDS * thorough):
        if not (found and found.result.ok) or found.entry | {"tendons": start["tendons"]} == start:
            break
        again = _Search(trials, start := found.entry, thorough).run()
        found = again if again and again.result.ok else found
    return found


class _Trials:
    """Reads and checks each candidate once."""

    def __init__(self, brief: Brief) -> None:
        member: Any = brief.member
        self.brief, self.calc = brief, detailing_case(member, book(brief.job.code))
        self._members: dict[str, Any] = {}
        self._results: dict[str, MemberResult] = {}

    def read(self, entry: Entry) -> Any:
        if (key := json.dumps(entry, sort_keys=True)) not in self._members:
            self._members[key] = self.brief.read(entry)
        return self._members[key]

    def judge(self, entry: Entry) -> MemberResult:
        """Of an entry that reads."""
        if (key := json.dumps(entry, sort_keys=True)) not in self._results:
            self._results[key] = self.brief.check(self.read(entry))
        return self._results[key]

    def fits(self, entry: Entry) -> bool:
        return bool((member := self.read(entry)) and not misfits(member, self.calc))

    def mass(self, entry: Entry) -> float:
        steel = steel_mass(member) if (member := self.read(entry)) else None
        return round(steel.total, 6) if steel else math.inf

    def additions(self, entry: Entry) -> Additions:
        """A member that names no ordinary steel gets wire if it is a slab."""
        if "steel" not in entry:
            entry = entry | {"steel": CAGE_WIRE if self.calc["element"] == "slab" else "A500"}
        return Additions(entry, self.read(entry), self.calc, self.brief.job.stock)

    def hung(self, entry: Entry) -> Entry:
        """With the top bars that stirrups hang on."""
        additions = self.additions(entry)
        return next(filter(self.read, additions.tops()), entry) if additions.needs_hangers else entry

    def opened(self) -> Entry:
        """The job's entry with the least in place of its stand-ins, and with the stirrups that 10.3.13 asks for."""
        entry = self.brief.entry
        if BARE_TOP in self.brief.placed:
            entry = next(filter(self.read, self.additions(entry).tops()), entry)
        member = self.read(entry)
        if (member.stirrups and "legs" not in self.brief.placed) or (
            not member.stirrups and self._must_have_stirrups()
        ):
            additions = self.additions(self.hung(entry))
            with_stirrups = additions.throughout(additions.cages(working=False)[0])
            entry = with_stirrups | {key: entry[key] for key in ("zones",) if key in entry}
        return entry

    def _must_have_stirrups(self) -> bool:
        member: Any = self.brief.member
        if self.calc["element"] == "beam":
            return bool(self.calc.aside().holds("stirrups_required"))
        ribbed = member.section.flanges or member.section.voids
        return bool(ribbed and self.calc.aside().holds("stirrups_required_in_ribs"))


class _Search:
    def __init__(self, trials: _Trials, entry: Entry, thorough: bool) -> None:
        self._trials, self._entry, self._thorough = trials, entry, thorough
        self._member = trials.read(entry)
        self._tried: list[Tried] = []

    def run(self) -> Checked | None:
        trials, member = self._trials, self._member
        tiers = list(Layouts(self._entry, member, trials.calc, trials.brief.job.stock).by_rows())
        # Hollow-core slabs with wire or strand are extruded, and take no other steel unless nothing else will do.
        main = next(one for one in member.tendons if one.face == "bottom")
        extruded = member.section.voids and main.kind != "bar" and not has_ordinary_steel(member)
        for adds in (False, True) if extruded else (True,):
            for layouts in tiers:
                if entry := self._lightest(layouts, adds):
                    return Checked(entry, trials.judge(entry))
                if not self._tried:
                    return self._least_misfit(layouts) if self._thorough else None
                if not adds and all(one.fails("shear") for one in self._tried):  # a second row is no cure for it
                    break
            self._tried = [one for one in self._tried if not one.final]
        return self._nearest(tiers)

    def _with(self, layout: Layout) -> Entry:
        return self._entry | {"tendons": layout.tendons}

    def _is_open(self, layout: Layout) -> bool:
        ruled_out = any(one.is_hopeless or one.excludes(layout) for one in self._tried)
        return not ruled_out and self._trials.fits(self._with(layout))

    def _try(self, layout: Layout, final: Entry | None = None) -> Tried:
        """`final` holds all the other steel that these tendons can be given."""
        result = self._trials.judge(final or self._with(layout))
        tried = Tried(layout, result, profile_of(self._member).h, final=bool(final))
        self._tried.append(tried)
        return tried

    def _stride(self, layouts: Sequence[Layout]) -> None:
        """Up to tendons that are not too light. Each trial on the way rules out many below it."""
        area = 0.0
        while layout := next((one for one in layouts if one.area >= area and self._is_open(one)), None):
            if not use((tried := self._try(layout)).result, "light"):
                return
            area = layout.area * tried.growth

    def _lightest(self, layouts: Sequence[Layout], adds: bool) -> Entry | None:
        self._stride(layouts)
        best, least = None, math.inf
        for layout in filter(self._is_open, layouts):
            if self._trials.mass(entry := self._with(layout)) >= least or (best and not self._thorough):
                break
            curable = not use(self._try(layout).result, "light", "heavy", "other")
            if adds and curable:
                entry = self._completed(entry, least)
            if not adds or (curable and not best):
                self._try(layout, final=entry)
            if self._trials.judge(entry).ok and (mass := self._trials.mass(entry)) < least:
                best, least = entry, mass
        return best

    def _completed(self, entry: Entry, most: float) -> Entry:
        """With the top bars and the stirrups that these tendons need, as far as a mass under `most` allows."""
        trials = self._trials
        if use(trials.judge(entry), "top"):
            top = min(trials.read(entry).top, key=lambda row: row.axis, default=None)
            options = trials.additions(entry).tops(top.steel_area(self._member.section.b) if top else 0.0)
            options = [one for one in options if trials.mass(one) < most and trials.fits(one)]
            entry = options[self._first(options, "top")] if options else entry
        if not use(result := trials.judge(entry), "stirrups") or (use(result, "top") and most < math.inf):
            return entry
        faults = list(failed(result, "stirrups"))
        widest = min((one.capacity.number for one in faults if one.id == "detailing.stirrup_spacing"), default=math.inf)
        additions = trials.additions(trials.hung(entry))
        cages = additions.cages(any(one.id == "shear" for one in faults), trials.read(entry).stirrups, widest)
        if not (cages := [one for one in cages if any(trials.mass(way) < most for way in additions.at_ends(one))]):
            return entry
        cage = cages[self._first([additions.throughout(one) for one in cages], "stirrups")]
        if use(trials.judge(whole := additions.throughout(cage)), "stirrups"):
            return whole
        lighter = (one for one in sorted(additions.at_ends(cage), key=trials.mass) if trials.mass(one) < most)
        return next((one for one in lighter if not use(trials.judge(one), "stirrups")), whole)

    def _first(self, options: Sequence[Entry], part: str) -> int:
        """Of the first option with which this part passes; of the last, if even that fails."""

        def passes(index: int) -> bool:
            return not use(self._trials.judge(options[index]), part)

        return first_index(len(options), passes, 0) if passes(-1) else -1

    def _least_misfit(self, layouts: Sequence[Layout]) -> Checked:
        """Where no row fits, strength is beside the point."""
        members = filter(None, (self._trials.read(self._with(one)) for one in layouts))
        faults: list[Any] = min(
            (misfits(one, self._trials.calc) for one in members),
            key=lambda checks: sum(check.utilization for check in checks),
            default=[],
        )
        result = self._trials.judge(self._entry)
        return Checked(self._entry, replace(result, entries=faults) if faults else result)

    def _nearest(self, tiers: list[list[Layout]]) -> Checked | None:
        """Where the checks that ask for more tendons meet those that ask for fewer."""
        if not self._thorough:
            return None
        if first := next((one for one in self._tried if one.fails(*OF_THE_MATERIALS)), None):
            return Checked(self._with(first.layout), first.result)
        trials, found = self._trials, []

        def completed(layout: Layout) -> Checked:
            entry = self._completed(self._with(layout), math.inf)
            return Checked(entry, trials.judge(entry))

        def is_past(layout: Layout) -> bool:
            result = self._try(layout).result
            return use(result, "heavy") >= use(result, "light")

        for layouts in tiers[:2]:
            fitting = [one for one in layouts if trials.fits(self._with(one))]
            turn = bisect_left(fitting, True, key=is_past)
            found += [completed(one) for one in fitting[max(turn - 1, 0) : turn + 1]]
        nearest = min(found, key=lambda one: use(one.result, *PARTS))
        return nearest._replace(remarks=tuple(squeezed([nearest.result, *(one.result for one in found)])))
