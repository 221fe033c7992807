"""A plain normal section, without its tensile zone or with it (5.2.4, 5.2.5, 7.1.9-7.1.12)."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from codecheck.checks.fibres import area_moments
from codecheck.engine.calculation import Calculation
from codecheck.engine.entries import Check
from codecheck.fem import plain_section
from codecheck.fem.arrays import Array, NoEquilibrium
from codecheck.members.plain import model
from codecheck.members.plain.actions import Action, actions, face_distance, nearly_axial_capacity
from codecheck.members.plain.body import GEOMETRY, is_massive
from codecheck.members.plain.model import Outcome
from codecheck.members.section.body import Body
from codecheck.members.section.forces import MAIN, SIDE
from codecheck.members.section.planes import Planes
from codecheck.phrases import Phrase
from codecheck.units import Amount

_ELASTIC = Phrase("origin.elastic_body")


@dataclass(frozen=True)
class Checked:
    """One action, with each way in which the section was checked under it."""

    duration: str
    action: Action
    crushing: Outcome | None = None  # without the tensile zone
    cracking: Outcome | None = None  # with it
    hangs_on_tension: bool = False  # it is bent, or the force lies outside it
    cracked: bool = False  # a tensile zone arises and is left out

    @property
    def outcomes(self) -> list[Outcome]:
        return [one for one in (self.crushing, self.cracking) if one]


def check_strength(body: Body, in_plane: Planes) -> Iterator[Checked]:
    for duration in body.design:
        body.calc.remark(f"strength.{duration}")
        for action in actions(body, duration, in_plane):
            if action.forces.N > 0:
                _refuse_tension(action)
            elif action.forces.N < 0:
                yield _check_compressed(body, duration, action)
            else:
                yield Checked(duration, action, cracking=_with_tension(body, action, "bending"), hangs_on_tension=True)


def _refuse_tension(action: Action) -> None:
    case = action.calc.case(N=action.forces.N)
    case.given("N_ult", 0.0, Phrase("origin.no_plain_tension"))
    case.check("tension", "plain_axial_tension", action.place)


def _check_compressed(body: Body, duration: str, action: Action) -> Checked:
    calc, member = action.calc, body.member
    if action.nearly_axial:
        nearly_axial_capacity(judge := calc.by("sp63", "sp63"))
        check = judge.check("compression", "plain_axial_strength", action.place)
        return Checked(duration, action, Outcome(action, False, check, {}))
    if action.axis is None:
        calc.apply("resultant_offset", M=action.forces.M, M_b=action.forces.M_side)
    else:
        calc.apply("force_offset")
    calc.given("y_edge", plain_section.reach(body.shape, _towards_force(action)), GEOMETRY)
    if not calc.holds("tension_may_be_ignored_if_massive" if is_massive(body) else "tension_may_be_ignored"):
        inside = calc.holds("force_is_inside")
        # 7.1.9 still asks for (7.1) here. A member that may have the force outside its section is spared that.
        crushing = _without_tension(body, action) if inside and not member.failure_harmless else None
        return Checked(duration, action, crushing, _with_tension(body, action, "compression"), not inside)
    crushing, case = _without_tension(body, action), calc.case()
    stress = _edge_stresses(body, action).max()
    if member.may_crack and not case.aside().holds("face_is_stretched", sigma_bt=stress):
        return Checked(duration, action, crushing)
    case.given("sigma_bt", float(stress), _ELASTIC)
    if not case.holds("face_is_stretched"):
        return Checked(duration, action, crushing)
    if not member.may_crack:
        return Checked(duration, action, crushing, _with_tension(body, action, "crack_plain"))
    case.warn("plain.nominal_bars", area=Amount(case.apply("nominal_steel").number, "mm^2"))
    return Checked(duration, action, crushing, cracked=True)


def _towards_force(action: Action) -> Array:
    """A positive moment stretches the bottom or the left, so the force lies up or to the right."""
    moments = np.array([action.forces.M_side, action.forces.M])
    return np.asarray(moments / np.hypot(*moments))


def _edge_stresses(body: Body, action: Action, cracked: bool = False) -> Array:
    plane = plain_section.stress_plane(body.shape, np.array(action.forces), cracked)
    return plain_section.edge_stresses(body.shape, plane)


def _by_formulas(body: Body, action: Action) -> Calculation | None:
    """7.1.2: a case for a rectangle, a T or an I that is loaded in a plane of symmetry."""
    axis = action.axis
    if not body.profile or axis is None or not body.is_symmetric(SIDE if axis == MAIN else MAIN):
        return None
    sizes = np.ptp(body.shape.rings[0], axis=0).tolist()
    return action.calc.by("sp63", body.member.verdict_by).case(b=sizes[1 - axis], h=sizes[axis])


def _without_tension(body: Body, action: Action) -> Outcome:
    check = None
    if is_massive(body):
        case = action.calc.by("sp63", body.member.verdict_by)
        try:
            case.given("sigma_b", float(-_edge_stresses(body, action, True).min()), Phrase("origin.triangular"))
            check = case.check("compression", "plain_edge_strength", action.place)
        except NoEquilibrium:
            case.skip("compression", "skip.plain_stresses", required=True)
    elif formulas := _by_formulas(body, action):
        if body.is_rectangle:
            formulas.apply("plain_compressed_area")
        else:
            area = plain_section.centred_area(body.shape, _towards_force(action), formulas["e_eta"])
            formulas.given("A_b", area, Phrase("origin.centred_zone"))
        formulas.apply("plain_compression_capacity")
        check = formulas.check("compression", "plain_compression_strength", action.place)
    return model.beside(body, action, "compression", check, tension=False)


def _with_tension(body: Body, action: Action, check_id: str) -> Outcome:
    """5.2.5 takes a section of any shape as elastic."""
    stresses = _edge_stresses(body, action)
    if case := _by_formulas(body, action):
        check = _check_uncracked(body, action, case, check_id)
    else:
        case = action.calc.by("sp63", body.member.verdict_by)
        case.given("sigma_bt", float(stresses.max()), _ELASTIC)
        check = case.check(check_id, "plain_tension_strength", action.place)
    # A thin rib opposite a wide flange may crush before the flange cracks.
    if check_id != "crack_plain" and not case.aside().holds("plain_edge_strength", sigma_b=-stresses.min()):
        case.given("sigma_b", float(-stresses.min()), _ELASTIC)
        case.check(check_id, "plain_edge_strength", action.place)
    return model.beside(body, action, check_id, check, tension=True)


def _check_uncracked(body: Body, action: Action, calc: Calculation, check_id: str) -> Check:
    """(7.4) and (7.5), or (7.8) with no axial force."""
    assert action.axis is not None
    moment = action.forces.moment(action.axis)
    if not body.is_rectangle:
        calc.given("I", area_moments(body.shape)[1 + action.axis], GEOMETRY)
        calc.given("y_0", face_distance(body, action.axis, moment), GEOMETRY)
    if action.forces.N:
        calc.apply("uncracked_rectangle_capacity" if body.is_rectangle else "uncracked_capacity")
        return calc.check(check_id, "uncracked_strength", action.place)
    calc.chain("plain_modulus" if body.is_rectangle else "plain_section_modulus", "plain_moment_capacity")
    return calc.check(check_id, "plain_bending_strength", action.place, M=abs(moment))
