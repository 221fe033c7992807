"""What a check says of a pretensioned member's steel: which part of it fails, and which other tendons must fail too."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache, cached_property

import numpy as np

from codecheck.engine.book import book
from codecheck.engine.entries import Check
from codecheck.phrases import Phrase
from codecheck.results import MemberResult
from codecheck.sizing.outcomes import OF_THE_MATERIALS, trial, worst_of
from codecheck.sizing.prestressed.layouts import Layout

PARTS = ("light", "heavy", "top", "stirrups", "other")
_LIGHT = ("bending", "deflection", "crack_", "detailing.min_steel")
_STIRRUPS = (
    "shear",
    "inclined_moment",
    "detailing.stirrups",
    "detailing.stirrup_spacing",
    "detailing.stirrup_diameter",
)
_ANCHORED = "anchored_bending_strength"  # the rule of a `bending` check that thinner tendons may pass
_MARGIN = 0.97  # on a bound that takes the lever arm for a share of the effective depth


@cache
def _lever_share() -> float:
    """Of h_0. An inclined section that fails is reported with it, and may pass with its true arm."""
    return float(book()["inclined_moment_bars"].run({"N_s": 1.0, "h_0": 1.0}).value)


@cache
def _shear_gain() -> float:
    """The most that prestress adds to the strength in shear."""
    compressed = {"N": -1.0, "sigma_cp": np.linspace(0, 1, 21), "R_b": 1.0, "R_bt": 1.0}
    return float(book()["axial_factor"].run(compressed).value.max())


def part_of(check: Check) -> str:
    """`top` or `stirrups` if those may cure it; else `light` or `heavy` if the tendons are, or `other`."""
    if check.id == "transfer_cracks" or (check.id == "transfer_strength" and check.rule.id != "lifted_span_check"):
        return "top"
    if check.id in _STIRRUPS or (check.id == "detailing.cover" and check.place == Phrase("bars.stirrups")):
        return "stirrups"
    if check.id == "transfer_stress":
        return "light" if check.place == Phrase("transfer.fibre.top") else "heavy"  # prestress relieves the top
    return "light" if check.id.startswith(_LIGHT) else "other"


def failed(result: MemberResult, *parts: str) -> Iterator[Check]:
    return (check for check in result.checks if not check.ok and part_of(check) in parts)


def use(result: MemberResult, *parts: str) -> float:
    """The worst utilisation among these parts' failed checks; 0 if none fails."""
    return max((max(check.utilization, 1.0) for check in failed(result, *parts)), default=0.0)


def squeezed(results: Sequence[MemberResult]) -> Iterator[Phrase]:
    """Says so where some of the nearest tendons are too few, and some too many."""
    light, heavy = (
        next(filter(None, (worst_of(failed(result, *parts)) for result in results)), None)
        for parts in (("light",), ("heavy", "top"))
    )
    if light and heavy:
        yield Phrase("remedy.squeezed", more=light.rule.title, fewer=heavy.rule.title)


@dataclass(frozen=True)
class Tried:
    layout: Layout
    result: MemberResult
    depth: float
    final: bool  # no more top bars or stirrups can be added

    @cached_property
    def _failed(self) -> dict[str, float]:
        checks = sorted((one for one in self.result.checks if not one.ok), key=lambda one: one.utilization)
        return {_ANCHORED if one.rule.id == _ANCHORED else one.id: one.utilization for one in checks}

    def fails(self, *check_ids: str) -> bool:
        return not self._failed.keys().isdisjoint(check_ids)

    @cached_property
    def _is_heavy(self) -> bool:
        return bool(use(self.result, "heavy"))

    @cached_property
    def is_hopeless(self) -> bool:
        """No tendons would pass. Too much prestress weakens a strut, so only light ones show that it is too weak."""
        weak = trial(self.result).incurable and not use(self.result, "heavy", "top")
        unmade = not (self.result.ok or self._failed)
        return weak or unmade or self.fails(*OF_THE_MATERIALS)

    @property
    def growth(self) -> float:
        """A guess at the factor on the area that would cure light tendons."""
        return max(self._failed.get("bending", 1.0), min(use(self.result, "light"), 3.0) ** 0.25, 1.05)

    def excludes(self, other: Layout) -> bool:
        """Each check is monotone alone, though some ask for more tendons and one for fewer."""
        own, failing = self.layout, self._failed
        heavy = self._is_heavy or (self.final and self.fails("transfer_cracks"))
        if heavy and other.area >= own.area and other.axis <= own.axis:
            return True
        if other.area <= own.area and other.axis >= own.axis:
            if self.fails("bending", "deflection", "deflection_total"):
                return True
            if self.fails("crack_long", "crack_short", _ANCHORED) and other.d == own.d:  # d sets the bond
                return True
        if other.area < own.area:
            return False
        # Strength grows no faster than the steel does.
        gain = other.area * (self.depth - other.axis) / (own.area * (self.depth - own.axis))
        if self.final and other.axis >= own.axis and failing.get("shear", 0.0) > _shear_gain():
            return True
        if self.final and other.d == own.d and gain < _lever_share() * failing.get("inclined_moment", 0.0):
            return True
        return gain < _MARGIN * failing.get("bending", 0.0)
