"""A `section` or a `column` with no bars."""

from collections.abc import Sequence
from functools import partial

from codecheck.engine.book import Book
from codecheck.engine.register import Facts
from codecheck.errors import Invalid
from codecheck.job.section import Column, Combinations, Section
from codecheck.members import account
from codecheck.members.plain import model
from codecheck.members.plain.body import loaded, unloaded
from codecheck.members.plain.shear import check_shear
from codecheck.members.plain.strength import Checked, check_strength
from codecheck.members.section import assumptions, combinations, strength
from codecheck.members.section.body import Body
from codecheck.members.section.facts import force_facts
from codecheck.members.section.forces import MAIN
from codecheck.members.section.planes import Planes, planes
from codecheck.members.section.wall import bows_sideways
from codecheck.phrases import Words
from codecheck.results import MemberResult


def check(member: Section, book: Book, compared: bool = True) -> MemberResult:
    if not member.forces:
        raise Invalid("section/forces_missing", "forces")
    bare = unloaded(member, book)
    calc = bare.calc
    if not member.has_named_forces:
        body = loaded(bare, member.forces[0])
        one = _check_one("", body, member.forces[0], planes(body), compared)
        return account.finish(calc, member, one.facts, {}, one.comparison, one.warnings)
    in_plane = planes(bare)
    return combinations.finish(
        calc, member, lambda name, given: _check_one(name, loaded(bare, given), given, in_plane, compared)
    )


def _check_one(name: Words, body: Body, given: Combinations, in_plane: Planes, compared: bool) -> combinations.Checked:
    normal = _check_all(body, in_plane)
    outcomes = [outcome for one in normal for outcome in one.outcomes]
    warnings = model.warnings(outcomes)
    if body.design and not body.fails:
        unsaid = assumptions.open_factors(body.member, "long" in body.design, body.is_compressed)
        warnings += assumptions.warnings(unsaid, partial(_fails_with, body, given))
    return combinations.Checked(name, (), _facts(body, normal), model.compare(outcomes) if compared else [], warnings)


def _check_all(body: Body, in_plane: Planes) -> list[Checked]:
    calc, normal = body.calc, []
    if any(any(forces.normal) for forces in body.design.values()):
        calc.heading("heading.bending")
        normal = list(check_strength(body, in_plane))
    if body.member.failure_harmless and any(one.hangs_on_tension for one in normal):
        calc.warn("plain.harmless")
    check_shear(body, normal)
    if any(forces.T for forces in body.design.values()):
        calc.skip("torsion", "skip.plain_torsion", required=True)
    if isinstance(body.member, Column) and body.is_compressed:
        calc.heading("heading.detailing")
        bowing = in_plane.values() if bows_sideways(body) else [in_plane[MAIN]]
        slenderness = max((plane["lambda_i"] for plane in bowing), key=lambda value: value.number)
        calc.check("detailing.slenderness", "plain_slenderness_check", lambda_i=slenderness)
    return normal


def _fails_with(first: Body, given: Combinations, factors: assumptions.Factors) -> bool:
    """Checks the member again, as if the job had asked for these factors."""
    member, given = assumptions.with_factors(strength.judged_only(first.member), given, factors)
    body = loaded(unloaded(member, first.calc.book), given)
    _check_all(body, planes(body))
    return body.fails


def _facts(body: Body, normal: Sequence[Checked]) -> Facts:
    member = body.member
    return {
        "forces": "given",
        "element": "none",
        **force_facts(body),
        **dict.fromkeys(("bars", "stirrups", "embedment", "service"), False),
        "anchors": (),
        "design": bool(body.design),
        "sustained": "long" in body.design,
        "flanged": bool(body.flanges),
        "span": bool(member.span),
        "length": isinstance(member, Column),
        "upright": assumptions.is_cast_upright(body.calc, member),
        "failure_harmless": member.failure_harmless,
        "cracks_allowed": member.may_crack,
        "bent": any(not one.action.forces.N for one in normal),
        "hangs_on_tension": any(one.hangs_on_tension for one in normal),
        "stretched_face": any(one.cracked for one in normal),
    }
