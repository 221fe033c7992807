"""Finds the lightest choice, one option from each of several lists, that passes. Knows nothing of bars."""

import heapq
from bisect import bisect_left
from collections.abc import Callable, Iterable, Sequence
from functools import cache, partial
from typing import Any, NamedTuple, TypeVar

Pick = tuple[int, ...]
_O = TypeVar("_O")
_STRIDES = ((0.6, 3), (0.85, 3), (1.0, 6))  # a share of the present weight, and how many options below it to try


class Trial(NamedTuple):
    excess: float  # by how much the checks fail in all; 0 for a pass
    hopeless: bool  # fails in a way that the other lists' options cannot mend
    growth: float  # the factor by which a weight must at least grow
    incurable: bool = False  # fails in a way that no pick can mend


class Exhausted(Exception):
    """The search has used up its trials."""


class Search:
    """Each list of `weights` rises. A trial is costly, so each is made once and `budget` limits them."""

    def __init__(self, weights: Sequence[Sequence[float]], trial: Callable[[Pick], Trial], budget: int) -> None:
        self._weights, self.budget = weights, budget

        @cache
        def counted(pick: Pick) -> Trial:
            self.budget -= 1
            if self.budget < 0:
                raise Exhausted
            return trial(pick)

        self._trial = counted

    def nearest_to_passing(self, start: Pick) -> Pick:
        """Change one list at a time, heaviest options first, while that helps."""
        best, before = start, None
        while best != before and self._trial(best).excess and not self._trial(best).incurable:
            before = best
            for slot, options in enumerate(self._weights):
                for index in reversed(range(len(options))):
                    other = _with(best, slot, index)
                    if self._trial(other).excess < self._trial(best).excess - 1e-9:
                        best = other
                    if not self._trial(best).excess:
                        return best
        return best

    def lightest(self, passing: Pick) -> Pick:
        """Try picks in order of weight. An option that is hopeless beside the generous `passing` ones is left out."""

        def viable(slot: int, index: int) -> int | None:
            weights, least = self._weights[slot], 0.0
            for candidate in range(index, len(weights)):
                if weights[candidate] >= least or candidate == passing[slot]:
                    trial = self._trial(_with(passing, slot, candidate))
                    if not trial.hopeless:
                        return candidate
                    least = weights[candidate] * trial.growth
            return None

        first = tuple(viable(slot, 0) or 0 for slot in range(len(passing)))
        queue, seen = [(self._weight(first), first)], {first}
        while queue:
            _, pick = heapq.heappop(queue)
            if not self._trial(pick).excess:
                return pick
            for slot, index in enumerate(pick):
                if (following := viable(slot, index + 1)) is not None and (
                    other := _with(pick, slot, following)
                ) not in seen:
                    seen.add(other)
                    heapq.heappush(queue, (self._weight(other), other))
        return passing

    def lighter(self, passing: Pick) -> Pick:
        """Lighten one list at a time. Quick with many lists, but not sure to find the lightest."""
        for slot in range(len(passing)):
            options = (_with(passing, slot, index) for index in range(passing[slot] + 1))
            passing = next(pick for pick in options if not self._trial(pick).excess)
        return passing

    def bisected(self, passing: Pick) -> Pick:
        """First the lists whose lightest option will do, so that the others do not lean on them; then each other."""
        for slot in range(len(passing)):
            if not self._trial(other := _with(passing, slot, 0)).excess:
                passing = other
        for slot in range(len(passing)):
            picks = [_with(passing, slot, index) for index in range(passing[slot] + 1)]
            passing = picks[first_index(len(picks), partial(self._passes, picks), 8)]
        return passing

    def _passes(self, picks: list[Pick], index: int) -> bool:
        return not self._trial(picks[index]).excess

    def first_passing(self, picks: Iterable[Pick]) -> Pick:
        """Or the one that fails least."""
        tried = []
        for pick in picks:
            if not self._trial(pick).excess:
                return pick
            tried.append(pick)
        return min(tried, key=lambda pick: self._trial(pick).excess)

    def descend(self, passing: Pick) -> Pick:
        """Lighten the lists by turns, in ever shorter strides. Takes few trials, but may miss the lightest."""
        for share, tries in _STRIDES:
            moving = list(range(len(passing)))
            while moving:
                slot = moving.pop(0)
                below = bisect_left(self._weights[slot], share * self._weights[slot][passing[slot]])
                options = (_with(passing, slot, index) for index in reversed(range(max(below - tries, 0), below)))
                if found := next((pick for pick in options if not self._trial(pick).excess), None):
                    passing = found
                    moving.append(slot)
        return passing

    def _weight(self, pick: Pick) -> float:
        return sum(weights[index] for weights, index in zip(self._weights, pick, strict=True))


def least_passing(options: Sequence[_O], checked: Callable[[_O], Any], spare: int = 4) -> tuple[_O, Any]:
    """The first option that passes, with what `checked` made of it; or the last, if none does.

    Later options pass more often than earlier ones, but not always, so `spare` more are tried below the one found.
    """
    tried = cache(lambda index: checked(options[index]))

    def passes(index: int) -> bool:
        return bool(tried(index) and tried(index).result.ok)

    found = first_index(len(options), passes, spare)
    return options[found], tried(found)


def first_index(count: int, passes: Callable[[int], bool], spare: int) -> int:
    low, high = 0, 0
    while not passes(high):
        if high == count - 1:
            return high
        low, high = high + 1, min(2 * high + 2, count - 1)
    found = bisect_left(range(high), True, low, key=passes)
    return next(index for index in range(max(found - spare, 0), found + 1) if passes(index))


def _with(pick: Pick, slot: int, index: int) -> Pick:
    return (*pick[:slot], index, *pick[slot + 1 :])
