"""Crack width of a section with given service forces."""

import numpy as np

from codecheck.checks import axial_cracks, cracks, model_cracks
from codecheck.checks.detailing import at
from codecheck.checks.geometry import FACES
from codecheck.checks.model_cracks import Service
from codecheck.engine.calculation import Calculation
from codecheck.engine.entries import Value
from codecheck.fem.arrays import Array, NoEquilibrium
from codecheck.fem.elastic_section import Transformed
from codecheck.fem.section import Shape
from codecheck.members.section.body import Body
from codecheck.members.section.forces import Forces
from codecheck.phrases import Phrase

_IDS = ("crack_long", "crack_short")
_SAME_WAY = 0.9  # the cosine between two directions of bending that stretch the same bars


def check_cracks(body: Body) -> None:
    calc, total = body.calc, body.forces.get("service")
    sustained = body.forces.get("service_long", total)
    if total is None or sustained is None:
        return
    calc.heading("heading.cracks")
    if "service_long" not in body.forces:
        calc.remark("cracks.all_sustained")
    pulled = max(total.N, sustained.N) > 0
    has_formulas = body.profile and (not pulled or (body.cage.bottom and body.cage.top))
    if has_formulas and not (total.M_side or sustained.M_side):
        _by_formulas(body, total, sustained)
    # The formulas leave out side bars, and look at both faces of a tie, so they may give more than the model.
    elif _by_model(body, total, sustained) and has_formulas and (pulled or (body.member.sides and total.M)):
        calc.remark("cracks.main_plane_too")
        _by_formulas(body, total, sustained, Phrase("place.main_plane"))


def _by_model(body: Body, total: Forces, sustained: Forces) -> bool:
    """Whether the section is cracked."""
    body.calc.remark("cracks.by_model")
    calc, place = body.calc.case(), Phrase("place.most_stretched")
    section = model_cracks.uncracked_section(calc, _rows_together(body))
    cracked = _check_outline(body, calc.case(), section, total, sustained, place)
    if sustained != total:
        whole, lasting = (Service.of(calc.aside(), section, one.normal, "") for one in (total, sustained))
        turned = whole.each((whole.towards * lasting.towards).sum(axis=1)) < _SAME_WAY
        worse = turned or lasting.calc["sigma_bt"] > whole.calc["sigma_bt"] or sustained.N > total.N
        if worse and model_cracks.cracks_form(lasting, body.is_rectangle):
            calc.remark("strength.long")
            place = at(place, "case.long")
            cracked |= _check_outline(body, calc.case(), section, sustained, sustained, place)
    return cracked


def _rows_together(body: Body) -> Shape:
    """The shape with the rows of each face at their common centroid, where h_0 has them in the formulas."""
    bars, heights = body.shape.bars.copy(), body.shape.rings[0][:, 1]
    at_sides = 2 * round(sum(body.member.sides.counts(0))) if body.member.sides else 0  # these come last
    in_rows = np.arange(len(bars)) < len(bars) - at_sides
    layered = {face: rows for face in FACES.values() if len(rows := body.cage.rows(face)) > 1}
    for face, rows in layered.items():
        depths = abs(body.shape.bars[:, 1] - (heights.min() if face == "bottom" else heights.max()))
        own = in_rows & np.isclose(depths[:, None], [row.axis for row in rows]).any(axis=1)
        bars[own, 1] = np.average(bars[own, 1], weights=bars[own, 2])
    if layered:
        body.calc.remark("cracks.rows_together")
    return Shape(body.shape.rings, bars)


def _check_outline(
    body: Body, calc: Calculation, section: Transformed, total: Forces, sustained: Forces, place: Phrase
) -> bool:
    whole = lasting = Service.of(calc, section, total.normal, "ser")
    if not model_cracks.cracks_form(whole, body.is_rectangle):
        cracks.check_cracks(calc, cracks.no_cracks(calc), body.member, place)
        return False
    calc.set(action="tension" if total.N > 0 else "compression" if total.N else "bending")
    if sustained != total:
        lasting = Service.of(calc, section, sustained.normal, "l,ser")
        model_cracks.plastic_factor(lasting, body.is_rectangle)
    try:
        widths = model_cracks.crack_widths(calc, whole, lasting, _diameters(body))
    except NoEquilibrium:
        widths = None
    if widths:
        cracks.check_cracks(calc, widths, body.member, place)
    else:
        _skip(calc, place)
    return True


def _diameters(body: Body) -> Array:
    """Of each bar of the shape. One that stands for a fractional count takes the nearest diameter typed."""
    member = body.member
    rows = (*body.cage.bottom, *body.cage.top, *filter(None, (member.sides, member.ring)))
    typed = np.array([*(d for row in rows for d in row.diameters), *(bar.d for bar in member.bars)], dtype=float)
    return np.array([typed[np.argmin(abs(typed - size))] for size in np.sqrt(4 * body.shape.bars[:, 2] / np.pi)])


def _by_formulas(body: Body, total: Forces, sustained: Forces, load: Phrase | None = None) -> None:
    sign = body.sign(total.M)
    _check_faces(body, total, sustained, load)
    # A short-term load may relieve the section, which is then worse off without it.
    less_pressed = sustained.N > total.N and (sustained.M or sustained.N > 0)
    if sign * sustained.M > sign * total.M or sustained.M * sign < 0 or less_pressed:
        body.calc.remark("strength.long")
        _check_faces(body, sustained, sustained, at(load, "case.long"))


def _check_faces(body: Body, total: Forces, sustained: Forces, load: Phrase | None) -> None:
    """With no compressed zone to stop it, a crack from either face runs through to the other."""

    def check(sign: int, through: bool = False) -> bool:
        face = Phrase(f"tension.{FACES[sign]}")
        place = Phrase("place.and", first=face, second=load) if load else face
        return _check_face(body, sign, total, sustained, place, through)

    sign = body.sign(total.M)
    cracked = check(sign)
    if total.N > 0 and not axial_cracks.compressed_depth(_cracked(body.in_service(sign), sign, total)):
        far = check(-sign, cracked)
        if far and not cracked:
            check(sign, far)


def _skip(calc: Calculation, place: Phrase) -> None:
    for check_id in _IDS:
        calc.skip(check_id, "skip.cracked_section_fails", required=True, place=place)


def _cracked(face: Calculation, sign: int, forces: Forces) -> Calculation:
    case = face.aside(M=sign * forces.M, N=forces.N)
    cracks.cracked_moduli(case, "short")
    return case


def _check_face(body: Body, sign: int, total: Forces, sustained: Forces, place: Phrase, through: bool) -> bool:
    """Whether the face is cracked."""
    calc, symbols = body.in_service(sign).case(), body.calc.book.symbols
    axial = bool(total.N or sustained.N)

    def under(forces: Forces, suffix: str) -> Calculation:
        moment = sign * forces.M if forces.N > 0 else max(sign * forces.M, 0.0)
        case = calc.case(M=Value(symbols["M"].indexed(suffix), moment))
        case.set(N=Value(symbols["N"].indexed(suffix), forces.N) if axial else None)
        return case

    whole = under(total, "ser")
    lasting = whole if sustained == total else under(sustained, "l,ser")
    if axial:
        calc.set(N=whole.value("N"), action="tension" if total.N > 0 else "compression" if total.N else "bending")
        calc.apply("core_distance")
        if max(total.N, sustained.N) > 0:
            calc.apply("cracking_force")
    if through:
        calc.remark("cracks.through")
    cracked = through or (axial_cracks.cracks_form(whole) if axial else whole.holds("cracks_form"))
    if not cracked:
        widths = cracks.no_cracks(calc)
    elif "A_s" not in calc:
        _skip(calc, place)
        return True
    elif axial:
        widths = cracks.crack_widths(calc, whole, lasting, axial_cracks.axial_stress(calc), "tension_depth_axial")
    else:
        widths = cracks.crack_widths(calc, whole, lasting, cracks.general_stress(calc))
    cracks.check_cracks(calc, widths, body.member, place)
    return bool(cracked)
