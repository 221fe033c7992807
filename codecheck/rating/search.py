"""The greatest whole number of steps of load under which a member passes, in few trials."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property

from codecheck.engine.entries import Check, NotChecked
from codecheck.results.rating import Obstacle

MOST = 500_000  # steps; the greatest pressure that a job may give
_GROWTH = 4  # at most, from one trial to the next
Among = Callable[[Obstacle], bool]


@dataclass(frozen=True)
class Trial:
    checks: list[Check]
    unmade: list[NotChecked]  # though required

    @property
    def obstacles(self) -> list[Obstacle]:
        """The worst first."""
        return [*sorted((one for one in self.checks if not one.ok), key=lambda one: -one.utilization), *self.unmade]


def _kind(one: Obstacle) -> tuple[str, str]:
    """Without the place, which moves with the load."""
    return one.id, one.rule.id if isinstance(one, Check) else one.why.key


class Search:
    """`may_stand` tells the failures that do not end the search if the least load has them too."""

    def __init__(self, run: Callable[[int], Trial], may_stand: Callable[[Check], bool]) -> None:
        self._run, self._may_stand = run, may_stand
        self._trials: dict[int, Trial] = {}

    def at(self, steps: int) -> Trial:
        if steps not in self._trials:
            self._trials[steps] = self._run(steps)
        return self._trials[steps]

    @cached_property
    def _standing(self) -> set[tuple[str, str]]:
        return set(map(_kind, self.at(1).obstacles))

    def _stands(self, one: Obstacle) -> bool:
        return (isinstance(one, NotChecked) or self._may_stand(one)) and _kind(one) in self._standing

    def stop(self, steps: int, among: Among) -> Obstacle | None:
        return next((one for one in self.at(steps).obstacles if among(one) and not self._stands(one)), None)

    def greatest(self, among: Among, start: int = 1) -> int:
        """It passes and a step more does not; nor does any trial fail from `start` up to it. 0 if `start` fails."""
        if self.stop(start, among):
            return 0
        gaps: list[float] = []
        while True:
            tried = [steps for steps in self._trials if steps >= start]
            high = min((steps for steps in tried if self.stop(steps, among)), default=MOST + 1)
            low = max(steps for steps in tried if steps < high)
            if high == low + 1:
                return low
            gaps.append(high - low)
            guess = self._crossing(among, sorted(tried, key=lambda steps: max(low - steps, steps - high)), low, high)
            if high > MOST:  # a check that creeps up to its limit must not hold the search to single steps
                guess = min(max(guess, low + 2 ** (len(gaps) - 3)), _GROWTH * low + 100)
            elif guess >= high or (len(gaps) > 3 and gaps[-1] > gaps[-4] / 2):  # a jump, as at cracking
                guess = (low + high) / 2
            self.at(min(max(int(guess), low + 1), high - 1))

    def _crossing(self, among: Among, nearest: list[int], low: int, high: int) -> float:
        """Where the first check reaches its limit, by secants through the two ends of the gap or its nearest trials."""
        near = sorted(nearest[:3], key=lambda steps: abs(max(self._uses(steps, among).values(), default=0) - 1))[:2]
        for pair in (near, nearest[:2]):
            if len(pair) == 2 and (inside := [x for x in self._secants(among, *sorted(pair)) if low <= x < high]):
                return min(inside)
        return math.inf

    def _secants(self, among: Among, first: int, second: int) -> Iterator[float]:
        before = self._uses(first, among)
        for kind, use in self._uses(second, among).items():
            if kind in before and (rise := use - before[kind]) > 1e-9:
                yield second + (1 - use) / rise * (second - first)

    def _uses(self, steps: int, among: Among) -> dict[tuple[str, str], float]:
        """Each kind's greatest utilisation. Detailing often sits at its limit under any load, and tells nothing."""
        checks = (
            one
            for one in self.at(steps).checks
            if among(one) and not (one.ok and self._may_stand(one) and one.utilization == 1)
        )
        ranked = sorted((one for one in checks if one.ok or not self._stands(one)), key=lambda one: one.utilization)
        return {_kind(one): one.utilization for one in ranked}
