"""The greatest whole number of steps of load under which a member passes, in few trials."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from codecheck.engine.entries import Check, NotChecked
from codecheck.results import MemberResult
from codecheck.results.rating import Obstacle

MOST = 500_000  # steps; the greatest pressure that a job may give
_GROWTH = 4  # at most, from one trial to the next
Among = Callable[[Obstacle], bool]


@dataclass(frozen=True)
class Trial:
    checks: list[Check]
    unmade: list[NotChecked]  # though required

    @classmethod
    def of(cls, result: MemberResult) -> "Trial":
        return cls(result.checks, [one for one in result.not_checked if one.required])

    @property
    def obstacles(self) -> list[Obstacle]:
        """The worst first. Detailing comes after, since it fails by a jump where the strength behind it gives out."""
        failed = (one for one in self.checks if not one.ok)
        return [*sorted(failed, key=lambda one: (one.id.startswith("detailing"), -one.utilization)), *self.unmade]


def _kind(one: Obstacle) -> tuple[str, str]:
    """Without the place, which moves with the load."""
    return one.id, one.rule.id if isinstance(one, Check) else one.why.key


class Search:
    """A check that is not made, or fails and `may_stand`, does not end the search if no lesser load is free of it."""

    def __init__(self, run: Callable[[int], Trial], may_stand: Callable[[Check], bool]) -> None:
        self._run, self._may_stand = run, may_stand
        self._trials: dict[int, Trial] = {}

    def at(self, steps: int) -> Trial:
        if steps not in self._trials:
            self._trials[steps] = self._run(steps)
        return self._trials[steps]

    def _stands(self, one: Obstacle, steps: int) -> bool:
        if isinstance(one, Check) and not self._may_stand(one):
            return False
        lesser = {1, *(other for other in self._trials if other < steps)}
        return all(_kind(one) in map(_kind, self.at(other).obstacles) for other in lesser)

    def stop(self, steps: int, among: Among) -> Obstacle | None:
        """The worst obstacle, of those that a lesser load would remove or that concern the load itself."""
        return next((one for one in self.at(steps).obstacles if among(one) and not self._stands(one, steps)), None)

    def greatest(self, among: Among, start: int = 1) -> int:
        """It passes and a step more does not; nor does any trial fail from `start` up to it. 0 if `start` fails."""
        if self.stop(start, among):
            return 0
        gaps: list[int] = []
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
        """Each kind's greatest utilisation. Detailing sits near its limit under any load, and so tells nothing."""
        checks = (one for one in self.at(steps).checks if among(one) and not self._may_stand(one))
        return {_kind(one): one.utilization for one in sorted(checks, key=lambda one: one.utilization)}
