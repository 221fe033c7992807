"""Detailing of a section or a column."""

import numpy as np

from codecheck.checks import anchorage, detailing
from codecheck.checks.fibres import weaker_side
from codecheck.checks.geometry import FACES
from codecheck.checks.hangers import check_hangers
from codecheck.checks.side_bars import check_side_bars
from codecheck.checks.void_cover import check_void_cover
from codecheck.engine.calculation import Calculation
from codecheck.engine.entries import Value
from codecheck.fem.arrays import Array
from codecheck.job.section import Column
from codecheck.job.shapes import Circle
from codecheck.members.section.body import Body
from codecheck.members.section.forces import MAIN, SIDE
from codecheck.members.section.ties import ties_hold, write_ties
from codecheck.members.section.wall import bows_sideways, check_wall
from codecheck.phrases import Phrase

_GEOMETRY = Phrase("origin.geometry")


def check_detailing(body: Body, in_plane: dict[int, dict[str, Value]], carry_shear: bool) -> None:
    calc, member = body.calc.case(), body.member
    calc.heading("heading.detailing")
    if body.profile:
        calc.set(b=body.profile.b)  # bars stand over the whole width, voids or none
    if wall := member.is_wall:
        calc.set(element="wall")
    detailing.check_concrete_class(calc)
    compressed = body.is_compressed and not body.has_loose_bars
    if isinstance(member, Column) and compressed:
        bowing = in_plane.values() if bows_sideways(body) else [in_plane[MAIN]]
        calc.set(lambda_i=max((plane["lambda_i"] for plane in bowing), key=lambda value: value.number))
        calc.check("detailing.slenderness", "wall_slenderness_check" if wall else "slenderness_check")
    calc.apply("least_steel_in_compression" if "lambda_i" in calc else "least_steel")
    detailing.least_cover(calc, member, "" if body.profile else "bottom")
    stirrups_work = carry_shear or compressed
    if body.profile:
        _check_rows(body, calc, compressed, stirrups_work)
    if not body.profile or member.sides:
        _check_bars(body, calc.case(), stirrups_work)
    if _is_even(body) or any(forces.N > 0 and not forces.M for forces in body.design.values()):
        case = calc.case()
        case.apply("least_total_steel", "tot")
        case.apply("total_steel_percentage")
        case.check("detailing.min_steel", "least_steel_check", Phrase("bars.all"))
    diameters = _diameters(body)
    calc.set(d_s=float(diameters.max()))
    if wall:
        check_wall(body, calc)
    if member.stirrups or not wall:  # 10.3.14 is for linear members
        _check_stirrups(body, calc, compressed and not wall, carry_shear, float(diameters.min()))
    anchorage.check_largest_bar(calc, member.lap)


def _diameters(body: Body) -> Array:
    member = body.member
    rows = (*member.bottom, *member.top, *filter(None, (member.sides, member.ring)))
    return np.array([*(d for row in rows for d in row.diameters), *(bar.d for bar in member.bars)])


def _check_rows(body: Body, calc: Calculation, compressed: bool, stirrups_work: bool) -> None:
    assert body.profile is not None
    detailing.check_cover(calc, body.member, body.cage, None, stirrups_work)
    barred = [sign for sign, face in FACES.items() if body.cage.rows(face)]
    stretched = [sign for sign in barred if any(body.sign(one.M) == sign or one.N > 0 for one in body.forces.values())]
    for sign, face in FACES.items():
        if sign in barred:
            works = compressed or sign in (stretched or barred)
            if works and not _is_even(body):
                section = body.face(sign).case(mu_min=calc.value("mu_min"))
                detailing.check_least_steel(section, Phrase(detailing.bars_at(calc, face)))
            detailing.check_spacing(calc, body.member, body.profile, body.cage, face, None, works)
            if works:
                check_void_cover(calc, body.member, body.profile, body.cage, face, None)
        elif isinstance(body.member, Column) and calc["element"] == "column":
            case = calc.case(n=0)
            case.apply("least_bar_count")
            case.check("detailing.bar_count", "column_face_check", Phrase(detailing.bars_at(calc, face)))
    if calc["element"] == "column":
        _check_column_spacing(body, calc)
    check_hangers(calc, body.cage, None)
    check_side_bars(calc, body.cage, body.member.sides, None)


def _is_even(body: Body) -> bool:
    """Whether the bars stand round the whole outline, so that 10.3.6 takes them together."""
    is_ringed = body.member.sides and body.calc["element"] == "column" and body.is_symmetric(MAIN)
    return bool(is_ringed or not body.profile)


def _check_column_spacing(body: Body, calc: Calculation) -> None:
    """Bars may stand wider in the plane of bending: that of the larger eccentricity, or either if there is none."""
    assert body.profile is not None
    gaps: dict[int, float] = {}
    for face in filter(body.cage.rows, FACES.values()):
        row = min(body.cage.rows(face), key=lambda row: row.axis)
        if detailing.row_spacing(case := calc.aside(), row, body.member, body.profile, body.cage, face):
            gaps[SIDE] = max(gaps.get(SIDE, 0.0), case["s"])
    if len(levels := np.unique(body.shape.bars[:, 1].round(6))) > 1:
        gaps[MAIN] = float(np.diff(levels).max())
    plane = max(gaps, key=gaps.__getitem__, default=MAIN)
    for forces in list(body.design.values())[:1]:
        moments = {MAIN: abs(forces.M) / calc["h"], SIDE: abs(forces.M_side) / calc["b"]}
        plane = MAIN if moments[MAIN] > moments[SIDE] else SIDE if moments[SIDE] > moments[MAIN] else plane
    for axis, gap in gaps.items():
        case = calc.case()
        case.given("s", gap, _GEOMETRY)
        case.apply("largest_column_spacing_in_plane" if axis == plane else "largest_column_spacing")
        case.check("detailing.spacing", "spacing_check", Phrase("bars.side" if axis == MAIN else "bars.width"))


def _check_bars(body: Body, calc: Calculation, stirrups_work: bool) -> None:
    """Cover, gaps and spacing, measured bar by bar."""
    member, bars = body.member, body.shape.bars
    sizes, place = np.sqrt(4 * bars[:, 2] / np.pi), Phrase("bars.all")
    clear = covers(body)
    nearest = int(np.argmax(np.maximum(sizes, calc["c_0"]) / clear))
    calc.given("c", float(clear[nearest]), _GEOMETRY)
    calc.check("detailing.cover", "cover_check", place, d_s=float(sizes[nearest]))
    if member.stirrups:
        detailing.check_stirrup_cover(calc.case(c=float(clear.min())), member.stirrups, stirrups_work, None)
    if len(bars) < 2:
        return
    apart = np.linalg.norm(bars[:, None, :2] - bars[:, :2], axis=2) + np.diag(np.full(len(bars), np.inf))
    calc.given("s_cl", float((apart - (sizes[:, None] + sizes) / 2).min()), _GEOMETRY)
    calc.apply("gap_by_position", position=detailing.position(calc, member, "top"))
    calc.check("detailing.clear_spacing", "gap_check", place, d_s=float(sizes.max()))
    if member.ring:
        calc.given("s", float(apart.min()), _GEOMETRY)
        calc.apply("largest_column_spacing")
        calc.check("detailing.spacing", "spacing_check", place)


def covers(body: Body) -> Array:
    """Of each bar."""
    member, radii = body.member, np.sqrt(body.shape.bars[:, 2] / np.pi)
    if isinstance(member.section, Circle) and member.ring:  # exactly, not to the polygon that stands for the circle
        wall = (member.section.d - member.section.d_inner) / 2 if member.section.d_inner else np.inf
        return min(member.ring.axis, wall - member.ring.axis) - radii
    return _edge_distances(body) - radii


def _edge_distances(body: Body) -> Array:
    start = np.concatenate(body.shape.rings)
    edge = np.concatenate([np.roll(ring, -1, axis=0) for ring in body.shape.rings]) - start
    offset = body.shape.bars[:, None, :2] - start
    along = np.clip((offset * edge).sum(axis=2) / np.maximum((edge**2).sum(axis=1), 1e-12), 0, 1)
    return np.linalg.norm(offset - along[..., None] * edge, axis=2).min(axis=1)


def _check_stirrups(body: Body, calc: Calculation, compressed: bool, needed: bool, thinnest: float) -> None:
    member = body.member
    if not member.stirrups:
        if isinstance(member, Column):
            detailing.check_no_stirrups(calc.case(), "column_stirrups_present_check", None)
        return
    faces = [body.face(sign) for sign, face in FACES.items() if body.cage.rows(face)] if compressed else []
    if body.profile:
        sections = [face for forces in body.forces.values() if "h_0" in (face := body.face(body.sign(forces.M)))]
        section = min(sections or [body.face(body.sign(0))], key=lambda face: face["h_0"])
        detailing.check_stirrups(section.case(d_s=calc.value("d_s")), body.cage, needed, None)
    else:
        detailing.check_stirrup_diameter(calc.case(), member.stirrups, None)
    if compressed:
        case = calc.case(s_w=member.stirrups.spacing, d_s=thinnest)
        if faces:
            fullest = max(faces, key=lambda face: face["A_s"])
            case.apply("tension_steel_ratio", to="mu_sc", A_s=fullest.value("A_s"), h_0=fullest.value("h_0"))
            _side_ratio(body, case)
        else:
            case.set(mu_sc=case.aside().apply("total_steel_percentage"))
        case.apply("restraining_stirrup_spacing")
        case.check("detailing.restraint", "restraint_check")
        if calc["element"] == "column" and ties_hold(body):
            write_ties(body, calc)


def _side_ratio(body: Body, calc: Calculation) -> None:
    """Take mu_sc from a side face, if that has more bars for its width."""
    if body.member.sides and body.is_rectangle:
        area, inset = weaker_side(body.shape)
        side = {"A_s": area, "b": calc["h"], "h_0": calc["b"] - inset}
        if calc.aside().apply("tension_steel_ratio", **side).number > calc["mu_sc"]:
            calc.apply("tension_steel_ratio", to="mu_sc", **side)
