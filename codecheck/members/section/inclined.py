"""Shear both ways, torsion and the moment on an inclined section, for a section with given forces."""

from collections.abc import Mapping, Sequence

import numpy as np

from codecheck.checks import anchorage, materials, shear
from codecheck.checks.geometry import FACES
from codecheck.checks.shear import Sheared
from codecheck.engine.calculation import Calculation
from codecheck.engine.entries import Check, Value
from codecheck.engine.evaluate import Numeric
from codecheck.job.shapes import Circle
from codecheck.members.section import webs
from codecheck.members.section.body import Body
from codecheck.members.section.forces import MAIN, SIDE, Forces
from codecheck.members.section.strength import Outcome
from codecheck.members.section.twisting import Twisted
from codecheck.phrases import Phrase, Place


def normal_use(body: Body, outcomes: Sequence[Outcome]) -> dict[str, Numeric]:
    """The normal section's utilisation by duration. One that gave no outcome, as by buckling, counts as used up."""
    found: dict[str, Numeric] = {}
    for one in outcomes:
        for check in (one.by_limit, *(pair[1] for pair in one.by_model.values())):
            if check and not check.advisory:
                found[one.duration] = np.maximum(found.get(one.duration, 0.0), check.utilization)
    return dict.fromkeys(body.design, 1.0) | found


def check_inclined(body: Body, uses: Mapping[str, Numeric]) -> bool:
    """`uses` is what `normal_use` gives. Returns whether the stirrups are needed."""
    twisted = any(forces.T for forces in body.design.values())
    if not (twisted or any(forces.Q or forces.Q_side or body.member.embedment for forces in body.design.values())):
        return False
    body.calc.heading("heading.shear_torsion" if twisted else "heading.inclined")
    stirrups = webs.main_stirrups(body)
    needed = [_check(body, duration, stirrups, uses[duration]) for duration in body.design]
    return any(needed)


def _check(body: Body, duration: str, stirrups: dict[str, Value], use: Numeric) -> bool:
    member, forces, strengths = body.member, body.design[duration], body.strengths[duration]
    body.calc.remark(f"strength.{duration}")
    web, place = webs.main_web(body, forces).case(**stirrups, **strengths), materials.place(duration)
    if "h_0" not in web:
        web.skip("shear", "skip.no_depth" if body.profile else "skip.inclined_shape", required=True)
        return False
    shears: dict[int, Sheared] = {}
    counted = bool(web["Q"] or member.embedment) and shear.stirrups_count(web)
    if web["Q"]:
        shears[MAIN] = _shear(web.case(), forces, counted, place)
    if member.embedment:
        _check_end(body, web, forces, counted, place)
    if forces.Q_side and body.has_voids:
        web.skip("shear", "skip.voids_side_shear", required=True)
    elif forces.Q_side and not isinstance(member.section, Circle):  # a circle has taken the resultant
        side = webs.side_web(body, forces).case(**strengths)
        if "h_0" not in side:
            side.skip("shear", "skip.inclined_shape", required=True)
            return False
        across = materials.place(duration, Phrase(f"place.plane.{SIDE}"))
        shears[SIDE] = _shear(side, forces, shear.stirrups_count(side), across)
    if len(shears) > 1:
        shear.check_both_ways(
            body.calc, shears[MAIN], shears[SIDE], materials.place(duration, Phrase("place.both_planes"))
        )
    needed = shear.needs_stirrups(shears.values())
    if forces.T and body.has_voids:
        web.skip("torsion", "skip.voids_torsion", required=True)
    elif forces.T:
        needed |= Twisted(body, forces, use, shears, place).check(web)
    if needed and stirrups and not body.profile:  # a profile's detailing has this check
        web.apply("working_stirrup_spacing")
        web.check("detailing.stirrup_spacing", "stirrup_spacing_check", place)
    return needed


def _shear(calc: Calculation, forces: Forces, counted: bool, place: Place) -> Sheared:
    """Nothing is known of the load, so Q is taken whole at every projection."""
    if forces.N:
        calc.set(N=forces.N)
        shear.axial_factor(calc)
    return Sheared(calc, shear.check_strut(calc, place), shear.check_whole_force(calc, counted, place))


def _check_end(body: Body, web: Calculation, forces: Forces, counted: bool, place: Place) -> None:
    """The moment on an inclined section, and the anchorage that it rests on."""
    member, web = body.member, web.case(l_e=body.member.embedment)
    with web.attempt("detailing.anchorage"):
        anchorage.set_anchor(web, member.anchor, body.cage.rows(FACES[body.sign(forces.M)]), member.side_cover, place)
    case = web.case(M=abs(forces.M))
    if isinstance(body.member.section, Circle) and forces.M_side:
        case.apply("resultant_moment", "tot", M_b=abs(forces.M_side))
    with web.attempt("inclined_moment"):
        _moment(case, forces, counted, place)
    with web.attempt("detailing.anchorage"):
        anchorage.check_embedment(web.case(), [web], place)


def _moment(calc: Calculation, forces: Forces, counted: bool, place: Place) -> None:
    """Shear may give a larger moment at a longer projection. No stirrup holds an axial tension."""
    anchorage.anchorage_length(calc)
    anchorage.bar_force(calc)
    pulled, lengths = bool(forces.N > 0), shear.moment_projections(calc)

    def check(case: Calculation, projection: Numeric) -> Check:
        case.set(C_0=projection)
        if calc["Q"]:
            case.apply("moment_from_shear")
        if pulled:
            case.apply("moment_with_tension", N=forces.N)
        return shear.check_inclined_moment(case, counted and not pulled, place)

    tried = (lengths[[0, len(lengths) // 2, -1]] if calc["Q"] else lengths[:1]).tolist()
    check(calc, max(tried, key=lambda length: check(calc.aside(), length).utilization))
