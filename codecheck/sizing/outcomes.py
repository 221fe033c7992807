"""What a checked candidate tells the search, and what design says of a member."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any, NamedTuple

from codecheck.engine.entries import Check
from codecheck.job.member import Member
from codecheck.job.reader import Job, read_member
from codecheck.phrases import Phrase, Sentence, Series, Text, plain
from codecheck.results import MemberResult
from codecheck.results.steel import SteelMass
from codecheck.sizing.search import Trial
from codecheck.units import Ratio

# Bars and stirrups share the cover, so what fails it beside one partner may pass beside another.
_SHARED = "detailing.cover"
OF_THE_MATERIALS = ("prestress_limit", "detailing.concrete_class", "detailing.transfer_strength")
_DEPTH_GAIN = 1.3  # more than thinner bars in one row can add to an effective depth

Entry = dict[str, Any]  # a member or a part of one, as a job writes it


class Checked(NamedTuple):
    entry: Entry
    result: MemberResult
    remarks: tuple[Phrase, ...] = ()  # on why nothing passes


@dataclass(frozen=True)
class Brief:
    """One member to design. `placed` names what the job gives of its bars; `finish` allows a long search."""

    job: Job
    entry: Entry
    member: Member
    placed: set[str]
    check: Callable[[Member], MemberResult]
    finish: bool = True
    loaded: Callable[[Member], Member] = lambda member: member  # adds the forces that its entry does not hold

    def read(self, entry: Entry) -> Member | None:
        member = read_member(entry, self.job)
        return member and self.loaded(member)

    def judge(self, entry: Entry) -> MemberResult | None:
        member = read_member(entry, self.job)
        return self.check(member) if member else None

    def checked(self, entry: Entry) -> Checked | None:
        result = self.judge(entry)
        return Checked(entry, result) if result else None


@dataclass(frozen=True)
class Choice:
    entry: dict[str, Any]  # the member, as a job writes it
    words: Any
    stop: str = ""  # what fails with the best bars, if none pass
    failed: str = ""  # that check's id
    steel: SteelMass | None = None  # of the bars that pass


def trial(result: MemberResult | None) -> Trial:
    if result is None:
        return Trial(1e6, False, 1.0)
    failed = [check for check in result.checks if not check.ok]
    unmade = sum(item.required for item in result.not_checked)
    # Capacity grows no faster than the steel does; the margin allows for thinner bars lying deeper.
    growth = max(
        (0.9 * check.utilization for check in failed if check.id == "bending" and check.capacity.number), default=1.0
    )
    excess = sum(max(check.utilization - 1, 1e-6) for check in failed) + unmade
    return Trial(
        excess, bool(unmade) or any(check.id != _SHARED for check in failed), growth, any(map(_is_incurable, failed))
    )


def _is_incurable(check: Check) -> bool:
    """Bars change a strut only through its effective depth. A beam that fails as a corbel gets no pass at any."""
    return check.id in ("corbel", *OF_THE_MATERIALS) or (check.id == "shear_strut" and check.utilization > _DEPTH_GAIN)


def worst_of(checks: Iterable[Check]) -> Check | None:
    """Of those that fail. The margin against brittle failure only repeats a failure in bending."""
    failed = [check for check in checks if not check.ok]
    if any(check.id == "bending" for check in failed):
        failed = [check for check in failed if check.id != "bending_brittle"]
    return max(failed, key=lambda check: (_is_incurable(check), check.utilization), default=None)


def stopped(entry: dict[str, Any], best: MemberResult) -> Choice:
    worst = worst_of(best.checks)
    if worst is None:
        unmade = next(item for item in best.not_checked if item.required)
        return Choice(entry, unmade.why, Sentence(Phrase("terminal.design.unmade", check=unmade.id)))
    words = [Phrase("remedy.none", check=worst.rule.title)]
    if worst.id == "bending" and any(step.rule.id == "compressed_depth" and step.bound for step in best.steps):
        words.append(Phrase("remedy.over_reinforced"))
    name = Text(f"«{plain(worst.rule.title, 'ru')}»", worst.id)
    stop = Sentence(Phrase("terminal.design.at_best", check=name, ratio=Ratio(worst.utilization, False)))
    return Choice(entry, Series(tuple(words), " "), stop, worst.id)
