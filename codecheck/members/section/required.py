"""The steel that a section with given forces requires, beside what it has. It gives no verdict."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

from codecheck.checks import compression
from codecheck.checks.manual_sizing import PROJECTIONS, required_bars, required_stirrups, required_symmetric_bars
from codecheck.engine.calculation import Calculation
from codecheck.engine.entries import Remark
from codecheck.members.section import limit_forces
from codecheck.members.section.actions import Action
from codecheck.members.section.body import Body
from codecheck.members.section.forces import MAIN, SIDE
from codecheck.phrases import Phrase, Place
from codecheck.units import Amount


class _Sized(NamedTuple):
    area: float  # of all the bars, to tell which action needs most
    words: Sequence[Phrase]


_Sizing = Callable[[Calculation], _Sized]


def write_required(body: Body, actions: Sequence[tuple[str, Action]]) -> None:
    """The result for each plane under its worse duration, and the steps of the one that needs most."""
    calc, found = body.calc, []
    for duration, action in actions if body.profile else ():
        if sizing := _sizing(body, duration, action):
            found.append((sizing(action.calc.aside()), sizing, action))
    found.sort(key=lambda one: -one[0].area)
    stirrups = _stirrups(body)
    if not (found or stirrups):
        return
    calc.heading("heading.required_steel")
    for _, sizing, action in found[:1]:
        sizing(action.calc.by("manual", ""))
    by_plane: dict[Place, _Sized] = {}
    for sized, _, action in found:
        by_plane.setdefault(getattr(action.place, "values", {}).get("first"), sized)
    for words in (words for sized in by_plane.values() for words in sized.words):
        calc.add(Remark(words))
    if any(sized.area and "eta" in action.calc and action.calc["eta"] > 1 for sized, _, action in found):
        calc.remark("manual.column_basis")
    if stirrups:
        calc.remark("manual.section_stirrups", q=Amount(stirrups, "kN/m", digits=3))


def _sizing(body: Body, duration: str, action: Action) -> _Sizing | None:
    """None where no direct formula covers the action: two moments, or an axial force on other than a rectangle."""
    forces, place = action.forces, action.place
    if forces is None:
        return partial(_nearly_axial, duration, place)
    axis = SIDE if forces.M_side else MAIN
    if forces.M_side and (forces.M or forces.N >= 0):
        return None
    if not forces.N:
        return partial(_bent, body, duration) if "A_s" in body.face(body.sign(forces.M)) else None
    if not limit_forces.has_layers_in(body, axis) or "e_r" in action.calc:
        return None
    if forces.N > 0:
        return partial(_pulled, body, duration, place)
    return partial(_compressed, body, axis, body.sign(forces.moment(axis)), place)


def _area(value: float) -> Amount:
    return Amount(value, "mm^2", decimals=0)


def _face(body: Body, duration: str, calc: Calculation) -> Calculation:
    forces = body.design[duration]
    face = body.face(body.sign(forces.M)).like(calc)
    values = {"M": abs(forces.M), "N": forces.N or None, **body.strengths[duration]}
    return face.aside(**values) if calc.entries is None else face.case(**values)


def _bent(body: Body, duration: str, calc: Calculation) -> _Sized:
    face = _face(body, duration, calc)
    case = required_bars(face, face.value("M"))
    ratios = {"alpha": Amount(case["alpha_m"], decimals=3), "xi": Amount(case["xi"], decimals=3)}
    words = [Phrase("manual.bars", required=_area(case["A_s"]), provided=_area(face["A_s"]), **ratios)]
    if "A_sc" in case:
        words.append(Phrase("manual.compression_bars", required=_area(case["A_sc"])))
    return _Sized(case["A_s"], words)


def _pulled(body: Body, duration: str, place: Place, calc: Calculation) -> _Sized:
    face = _face(body, duration, calc)
    case = face.case()
    case.chain("tension_eccentricity", "tension_moment_far")
    return _symmetric(face, case.apply("required_bars_in_tension", "req").number, place)


def _compressed(body: Body, axis: int, sign: int, place: Place, calc: Calculation) -> _Sized:
    section = limit_forces.two_layers(calc, body, axis, sign)
    section.apply("force_to_bars")
    return _symmetric(section, required_symmetric_bars(section)["A_s"], place)


def _symmetric(section: Calculation, area: float, place: Place) -> _Sized:
    provided = {"tension": _area(section["A_s"]), "other": _area(section["A_sc"])}
    words = Phrase("manual.symmetric_bars", place=place, required=_area(area), **provided)
    return _Sized(2 * area, [words if area else Phrase("manual.no_bars", place=place)])


def _nearly_axial(duration: str, place: Place, calc: Calculation) -> _Sized:
    rule_id = compression.short_method(calc, duration)
    assert rule_id is not None
    factor = calc.aside().chain("depth_slenderness", rule_id)
    area = calc.case(phi=factor).apply("required_axial_bars", "req").number
    words = Phrase("manual.axial_bars", place=place, required=_area(area), provided=_area(calc["A_s_tot"]))
    return _Sized(area, [words if area else Phrase("manual.no_bars", place=place)])


def _stirrups(body: Body) -> float:
    """With Q whole at every projection, as in the check. An axial force, a torque or a second shear is beyond it."""
    found = [0.0]
    for duration, forces in body.design.items() if body.profile else ():
        if forces.N or forces.T or forces.Q_side:
            return 0.0
        web = body.face(body.sign(forces.M)).aside(Q=abs(forces.Q), **body.strengths[duration])
        if forces.Q and "h_0" in web:
            found.append(float(required_stirrups(web.case(C=PROJECTIONS * web["h_0"])).number.max()))
    return max(found)
