"""The ends of a pretensioned member: the transfer length, and shear and anchorage within it."""

from collections.abc import Callable

import numpy as np

from codecheck.checks import anchorage, shear
from codecheck.checks.prestress.concrete import at_transfer
from codecheck.checks.prestress.steel import Group, Steel
from codecheck.engine.calculation import Calculation
from codecheck.engine.entries import Check, Value
from codecheck.job.prestress import Prestress
from codecheck.phrases import Phrase, Place, length


def _bond(calc: Calculation, group: Group) -> None:
    """Of the group's thickest tendon."""
    row, fill = max(zip(group.rows, group.fills, strict=True), key=lambda pair: pair[0].largest * pair[1])
    calc.set(d_s=row.largest)
    calc.chain("tendon_bond_factor", "bond_size_factor", "bond_strength", "bar_perimeter")
    circle = (calc if fill == 1 else calc.aside()).apply("bars_area", to="A_s1", n=(1,), d=(row.largest,))
    if fill != 1:
        calc.given("A_s1", fill * circle.number, Phrase("origin.job"))


def transfer_length(calc: Calculation, group: Group) -> Value:
    case = calc.case(**group.values)
    at_transfer(case, "concrete_tension")
    _bond(case, group)
    return case.chain("transfer_length", *["strand_transfer_length"] * (case["tendon_kind"] == "strand"))


def axial_factor(web: Calculation, embedment: float | None) -> dict[str, Value]:
    """N and φ_n. Near a support the force is that at h_0 from its face; too much of it lowers φ_n again."""

    def found(case: Calculation, helps: bool) -> dict[str, Value]:
        if helps and embedment is not None:
            case.apply("force_within_transfer", "x", l_e=embedment)
        case.chain("helping_prestress_factor" if helps else "harming_prestress_factor", "prestress_as_axial_force")
        shear.axial_factor(case)
        return {name: case.value(name) for name in ("N", "phi_n")}

    return found(web.case(), min((True, False), key=lambda helps: found(web.aside(), helps)["phi_n"].number))


def anchored_force(calc: Calculation, steel: Steel) -> Value:
    """What the bottom steel can take at l_e from its end. Ordinary bars have their own bond."""
    forces = []
    for group in steel.at("bottom"):
        case = calc.case(A_s=group.area, d_s=group.largest)
        if group.stressed:
            case.set(R_s=calc.value("R_sp"))
            _bond(case, group)
            case.chain("basic_anchorage", "tendon_anchorage_length")
        else:
            anchorage.anchorage_length(case)
        forces.append(case.apply("anchored_bar_force", "p" * group.stressed))
    return calc.apply("anchored_forces", N_s=tuple(one.number for one in forces)) if forces[1:] else forces[0]


def stirrups_hold_moment(web: Calculation) -> bool:
    """The closer spacing of 8.1.33 is asked of stirrups that carry shear; 8.1.35 leaves that of 10.3.13."""
    if "q_sw" not in web:
        return False
    case = web.aside()
    case.apply("nominal_stirrup_spacing")
    return case.holds("stirrups_are_detailed")


def check_inclined_moment(calc: Calculation, load: Callable[[Calculation], bool], place: Place) -> Check:
    """With N_s set. `load` sets M and q_sw for the projection C_0, and tells whether stirrups count."""

    def check(case: Calculation, projection: float, by_lever: bool) -> Check:
        case.given("C_0", projection, Phrase("origin.worst"))
        with_stirrups = load(case)
        if not by_lever:
            return shear.check_inclined_moment(case, with_stirrups, place)
        in_flange = "A_fc" in case and case.aside().holds("prestressed_zone_in_flange")
        case.apply("inclined_moment_by_lever", b=case.value("b_fc" if in_flange else "b"))
        if with_stirrups:
            case.apply("inclined_moment_stirrups")
        return case.check("inclined_moment", "inclined_moment_strength", place)

    lengths = shear.moment_projections(calc).tolist()
    uses = {way: [check(calc.aside(), one, way).utilization for one in lengths] for way in (False, True)}
    by_lever = max(uses[False]) > 1 >= max(uses[True])
    found = check(calc.case(), lengths[int(np.argmax(uses[by_lever]))], by_lever)
    if not found.ok and "M_sw" not in found.condition.inputs:
        calc.warn("prestress.bare_ends")
    return found


def check_detailing(calc: Calculation, steel: Steel, prestress: Prestress) -> None:
    """With l_p set."""
    rows = [row for group in steel.tendons.values() for row in group.rows]

    def cover(case: Calculation, a: float, d: float) -> Check:
        case.set(a=a, d_s=d)
        case.chain("bar_cover", "end_cover")
        return case.check("detailing.end_cover", "end_cover_check")

    least = max(((row.axis, row.largest) for row in rows), key=lambda pair: cover(calc.aside(), *pair).utilization)
    found = cover(calc.aside(), *least)
    if found.ok or prestress.end_plates is False:
        cover(calc.case(), *least)
    elif prestress.end_plates:
        calc.remark("prestress.end_plates")
    else:
        calc.warn("prestress.thin_end_cover", cover=length(found.capacity.number), least=length(found.demand.number))
    if zone := prestress.end_zone:
        calc.check("detailing.end_zone", "end_zone_length_check", l_zone=zone.length)
        calc.check("detailing.end_zone", "end_zone_spacing_check", s_w=zone.spacing)
