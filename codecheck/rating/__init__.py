"""The greatest live load that a member carries, found by running its own checks under other loads."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from typing import TypeGuard

from codecheck.engine.book import book
from codecheck.engine.entries import Check, NotChecked
from codecheck.errors import Invalid
from codecheck.job.beam import Beam
from codecheck.job.member import Member
from codecheck.job.plate import Plate
from codecheck.job.reader import Job
from codecheck.job.waffle import Waffle
from codecheck.members import check_member
from codecheck.members.office import with_office_rules
from codecheck.phrases import Phrase, Text
from codecheck.rating.live import Drop, LiveLoad, Ratable
from codecheck.rating.search import MOST, Among, Search, Trial
from codecheck.results import MemberResult
from codecheck.results.rating import Limit, Obstacle, Rating

_SERVICE = ("crack", "deflection", "method.")
# What no live load bears on, or the shape of the bars alone decides. Any other check counts as one of strength.
_APART = ("detailing", "prestress", "transfer", "lifting")
_FIRST_TRIAL = 300  # steps, where the job has no live load to start from


def is_ratable(member: Member) -> TypeGuard[Ratable]:
    """A plate with no plan takes its forces from a table, and has no loads."""
    return isinstance(member, Beam | Waffle) or (isinstance(member, Plate) and bool(member.corners))


def rate(
    job: Job, member: Ratable, given: MemberResult, progress: Callable[[str, float], None] | None = None
) -> Rating:
    """`given` is the member's result under the job's own loads."""
    live, apart = LiveLoad(member, book(job.code)), partial(_is_apart, job)
    quick, whole = (Search(partial(_trial, job, live, spared), apart) for spared in (True, False))
    least, is_strength = quick.at(1), partial(_is_strength, job)
    if not any(map(is_strength, least.checks)):  # a floor with no bars, say
        unrated = Limit(None, next(iter(least.unmade), None))
        return Rating(member.id, member.type, unrated, unrated, unrated, given.ok)
    quick.at(min(round(live.given) or _FIRST_TRIAL, MOST))
    drops, found = live.drops(MOST), {}
    groups: tuple[Among, ...] = (_is_any, is_strength, _is_service)
    for done, among in enumerate(groups):
        if progress:
            progress(member.id, done / len(groups))
        found[among] = _greatest(quick, among, drops)
    limit, strength, service = (_limit(live, quick, among, steps) for among, steps in found.items())
    steps = found[_is_any]
    if limit.load and whole.stop(steps, _is_any):  # a run that is made for comparison must finish too
        steps = whole.greatest(_is_any)
        limit = _limit(live, whole, _is_any, steps)
    rating = Rating(member.id, member.type, limit, strength, service, given.ok)
    if not limit.load:
        standing = [one for one in least.obstacles if isinstance(one, NotChecked) or apart(one)]
        return replace(rating, conditions=_once(standing), remarks=list(live.remarks(steps)))
    conditions = whole.at(steps).obstacles
    # An occupancy may ask for more than a uniform load: a balcony's strip, a car's wheels.
    if steps >= live.given or live.regains_occupancy(steps):
        conditions += Trial.of(given).obstacles
    return replace(
        rating,
        loads=list(live.rated(steps)),
        above_self_weight=live.above_self_weight(steps),
        conditions=_once(conditions),
        remarks=[*_gaps(live, quick, steps, drops), *live.remarks(steps)],
        load_changes={index + 1: keys for index, keys in live.changes(steps).items()},
        member_changes=live.member_changes,
    )


def _is_any(_: Obstacle) -> bool:
    return True


def _is_strength(job: Job, one: Obstacle) -> bool:
    return not (_is_service(one) or _is_apart(job, one))


def _is_service(one: Obstacle) -> bool:
    return one.id.startswith(_SERVICE)


def _is_apart(job: Job, one: Obstacle) -> bool:
    return one.id.startswith(_APART) or any(one.id == own.rule.id for own in job.rules)


def _trial(job: Job, live: LiveLoad, spared: bool, steps: int) -> Trial:
    """If `spared`, without the runs that give no verdict."""
    member = live.member_at(steps)
    options = {"compared": False} if spared and isinstance(member, Beam) else {}
    try:
        result = check_member(_spared(member) if spared else member, job.code, **options)
    except Invalid as error:  # the job as given was checked, so it is this load that a raft overturns under
        why = Text(error.message.cause("ru"), error.message.cause("en"))
        return Trial([], [NotChecked("equilibrium", Phrase("rating.refused", why=why), required=True)])
    return Trial.of(with_office_rules(result, job.rules))


def _spared(member: Ratable) -> Ratable:
    runs = [run for run in member.deformation_model if run.tension != "plateau"]
    if isinstance(member, Waffle):
        runs = [run for run in runs if run.humidity in (None, member.humidity)]
    elif isinstance(member, Beam) or member.verdict_by != "sp63":
        runs = [run for run in runs if run.method == member.verdict_by]
    return member.model_copy(update={"deformation_model": tuple(runs[:1])})


def _greatest(search: Search, among: Among, drops: list[Drop]) -> int:
    """Where a load's factor falls, a greater load may pass again."""
    steps = search.greatest(among)
    for drop in drops:
        if steps < drop.step <= (steps + 1) * drop.ratio:
            steps = search.greatest(among, drop.step) or steps
    return steps


def _limit(live: LiveLoad, search: Search, among: Among, steps: int) -> Limit:
    if steps == MOST:  # a uniform load on a raft, say, which the soil limits and no check does
        return Limit(None, None)
    return Limit(live.size(steps) if steps else None, search.stop(steps + 1, among))


def _gaps(live: LiveLoad, search: Search, steps: int, drops: list[Drop]) -> Iterator[Phrase]:
    for drop in drops:
        if 1 < drop.step <= steps < drop.step * drop.ratio and search.stop(drop.step - 1, _is_any):
            yield Phrase("rating.gap", low=live.size(search.greatest(_is_any)), high=live.size(drop.step))


def _once(obstacles: list[Obstacle]) -> list[Obstacle]:
    """The first of each check, and of each reason for not checking."""
    found: dict[object, Obstacle] = {}
    for one in obstacles:
        found.setdefault(one.id if isinstance(one, Check) else one.why, one)
    return list(found.values())
