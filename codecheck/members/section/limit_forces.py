"""Limit forces on a section: where 8.1.1 allows them, then bending, compression and tension (8.1.8-8.1.19)."""

from collections.abc import Callable
from itertools import pairwise

from codecheck.checks import bending, compression, detailing, materials, tension
from codecheck.checks.fibres import weaker_side
from codecheck.checks.geometry import FACES, OPPOSITE
from codecheck.engine.calculation import Calculation
from codecheck.engine.entries import Check
from codecheck.members.section.body import STRIPS, Body
from codecheck.members.section.forces import MAIN, SIDE
from codecheck.phrases import Phrase, Place

Formula = Callable[[Calculation], Check]


def admit(calc: Calculation, body: Body, axis: int, formula: Formula) -> Formula | None:
    """The formula, if it may give the verdict in this plane. One that leaves bars out may only pass the section."""
    if not bars_at_faces(calc, body, axis):
        calc.remark("strength.bars_in_depth")
        return None
    if _intermediate_area(body, axis):
        if body.member.verdict_by == "sp63" and not formula(calc.aside()).ok:
            calc.remark("strength.bars_needed")
            return None
        calc.remark("strength.bars_left_out")
    return formula


def bars_at_faces(calc: Calculation, body: Body, axis: int) -> bool:
    """8.1.1: the rows of a face lie close together, and few bars stand between the faces."""
    for face in FACES.values() if axis == MAIN else ():
        for outer, inner in pairwise(sorted(body.cage.rows(face), key=lambda row: row.axis)):
            case = calc.case(s_row=inner.axis - outer.axis, a_i=inner.axis, d_s=max(outer.largest, inner.largest))
            if not (case.holds("row_is_close") and case.holds("row_is_near_face")):
                return False
    if not (between := _intermediate_area(body, axis)):
        return True
    areas = {"A_s_int": between, "A_s_tot": float(body.shape.bars[:, 2].sum()), "A": body.plain.area}
    return bool(calc.holds("intermediate_bars_are_few", **areas))


def _intermediate_area(body: Body, axis: int) -> float:
    if axis == SIDE:
        # Rows of one bar have no side layers to lie between; the least count of bars is a check of its own.
        layer = weaker_side(body.shape)[0]
        return layer and round(float(body.shape.bars[:, 2].sum()) - 2 * layer, 6)
    return 2 * body.member.sides.steel_area(body.calc["b"]) if body.member.sides else 0.0


def has_two_layers(body: Body) -> bool:
    """The formulas with an axial force are for a rectangle with bars at both faces."""
    return body.is_rectangle and bool(body.cage.bottom and body.cage.top)


def has_layers_in(body: Body, axis: int) -> bool:
    return has_two_layers(body) and (axis == MAIN or bool(weaker_side(body.shape)[0]))


def check_bent(judge: Calculation, body: Body, duration: str) -> Check:
    """In the main plane, with or without tension."""
    forces, place = body.design[duration], materials.place(duration)
    sign = body.sign(forces.M)
    face = body.face(sign).aside() if judge.entries is None else body.face(sign)
    case = face.like(judge).case(M=abs(forces.M), N=forces.N or None, **body.strengths[duration])
    # A section given without its stirrups is taken to have them, and that is listed as not checked.
    unknown = not body.cage.stirrups and case["element"] not in STRIPS
    restrained = unknown or detailing.restrains(case, body.cage, OPPOSITE[FACES[sign]])
    if "A_sc" in case and not restrained:
        case.remark("bending.unrestrained")
    if forces.N:
        return max(tension.check_tension(case, restrained, place), key=lambda check: check.utilization)
    return bending.check_bending(case, case.value("M"), place, materials.index(duration), restrained)


def check_centric(calc: Calculation, axial: float, place: Place) -> Check:
    return tension.check_centric(calc.case(N=axial), place)


def check_compressed(calc: Calculation, body: Body, axis: int, sign: int, place: Place) -> Check:
    """`calc` holds e_0 and eta."""
    return compression.check_eccentric(two_layers(calc, body, axis, sign), place)


def two_layers(calc: Calculation, body: Body, axis: int, sign: int) -> Calculation:
    """The rectangle in this plane, seen from its tension face. Bars between the two faces are left out."""
    if axis == MAIN:
        face = body.face(sign)
        return calc.case(**{name: face.value(name) for name in ("b", "h_0", "a", "a_c", "A_s", "A_sc")})
    area, inset = weaker_side(body.shape)
    case = calc.case(b=body.calc["h"], a_c=inset, A_sc=area)
    case.given("A_s", area, Phrase("origin.side_face"))
    case.given("a", inset, Phrase("origin.side_face"))
    case.apply("effective_depth")
    return case
