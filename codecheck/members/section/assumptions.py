"""The factors of 6.1.12 where the job is silent: what is taken, and the warning if the other choice would fail."""

from collections.abc import Callable
from typing import NamedTuple

from codecheck.engine.calculation import Calculation
from codecheck.job.plate import Plate
from codecheck.job.section import Column, Combinations, Section
from codecheck.phrases import Phrase


class Factors(NamedTuple):
    sustained: bool  # γb1
    upright: bool  # γb3


def is_cast_upright(calc: Calculation, member: Section) -> bool:
    if _says_how_cast(member) or not isinstance(member, Column):
        return bool(member.cast_upright)
    return not member.precast and bool(calc.aside().holds("is_cast_in_high_lifts", l=member.length))


def open_factors(member: Section | Plate, has_sustained: bool, compressed: bool) -> Factors:
    """Those that may apply and were not taken. A column takes γb1, and if cast in place settles γb3 by its height."""
    column = isinstance(member, Column)
    settled = _says_how_cast(member) or (column and not member.precast)
    return Factors(not has_sustained and not column, compressed and not settled)


def _says_how_cast(member: Section | Plate) -> bool:
    return member.typed("cast_upright") and member.cast_upright is not None


def with_factors(member: Section, given: Combinations, factors: Factors) -> tuple[Section, Combinations]:
    """As if the job had asked for them."""
    return (
        member.model_copy(update={"cast_upright": True} if factors.upright else {}),
        given.model_copy(update={"design_long": given.design} if factors.sustained else {}),
    )


def warnings(unsaid: Factors, fails_with: Callable[[Factors], bool]) -> list[Phrase]:
    """For a member that does not fail as it stands."""
    if not (any(unsaid) and fails_with(unsaid)):
        return []
    alone = {"warning.if_sustained": Factors(True, False), "warning.if_upright": Factors(False, True)}
    keys = [key for key, one in alone.items() if one == unsaid or (all(unsaid) and fails_with(one))]
    return [Phrase(key) for key in keys or ["warning.if_sustained_and_upright"]]
