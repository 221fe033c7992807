"""The member types `section` and `column`."""

from functools import partial

from codecheck.checks.geometry import FACES
from codecheck.engine.book import Book
from codecheck.errors import Invalid
from codecheck.job.section import Combinations, Section
from codecheck.members import account
from codecheck.members.section import assumptions, combinations, strength
from codecheck.members.section.body import Body, lay_out, loaded, unloaded
from codecheck.members.section.cracks import check_cracks
from codecheck.members.section.detailing import check_detailing
from codecheck.members.section.facts import facts
from codecheck.members.section.inclined import check_inclined, normal_use
from codecheck.members.section.planes import Planes, planes
from codecheck.phrases import Phrase, Words
from codecheck.results import CapacityResult, MemberResult


def check(member: Section, book: Book, compared: bool = True) -> MemberResult:
    if not member.forces:
        raise Invalid("section/forces_missing", "forces")
    if not member.has_named_forces:
        body = lay_out(member, book)
        comparison, warnings = _check_one(body, member.forces[0], planes(body), compared)
        return account.finish(body.calc, member, facts(body), {}, comparison, warnings)
    bare = unloaded(member, book)
    for sign in FACES if bare.profile else ():
        bare.face(sign)
    in_plane = planes(bare)

    def check_named(name: Words, given: Combinations) -> combinations.Checked:
        body = loaded(bare, given)
        comparison, warnings = _check_one(body, given, in_plane, compared)
        return combinations.Checked(name, (), facts(body), comparison, warnings)

    return combinations.finish(bare.calc, member, check_named)


def _check_one(
    body: Body, given: Combinations, in_plane: Planes, compared: bool
) -> tuple[list[CapacityResult], list[Phrase]]:
    outcomes = _check_all(body, in_plane)
    warnings = strength.warnings(outcomes)
    if body.design and not body.fails:
        unsaid = assumptions.open_factors(body.member, "long" in body.design, body.is_compressed)
        warnings += assumptions.warnings(unsaid, partial(_fails_with, body, given))
    return strength.compare(body, outcomes) if compared else [], warnings


def _check_all(body: Body, in_plane: Planes) -> list[strength.Outcome]:
    outcomes = []
    if any(any(forces.normal) for forces in body.design.values()):
        body.calc.heading("heading.bending")
        outcomes = strength.check_strength(body, in_plane)
    needed = check_inclined(body, normal_use(body, outcomes))
    check_cracks(body)
    check_detailing(body, in_plane, needed)
    return outcomes


def _fails_with(first: Body, given: Combinations, factors: assumptions.Factors) -> bool:
    """Checks the member again, as if the job had asked for these factors."""
    member, given = assumptions.with_factors(strength.judged_only(first.member), given, factors)
    body = loaded(unloaded(member, first.calc.book), given)
    _check_all(body, planes(body))
    return body.fails
