"""The ends of a pretensioned member: the transfer length, and shear and anchorage within it."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from codecheck.checks import anchorage, shear
from codecheck.checks.prestress import bending
from codecheck.checks.prestress.concrete import at_transfer
from codecheck.checks.prestress.steel import Group, Steel
from codecheck.engine.calculation import Calculation
from codecheck.engine.entries import Check, Value
from codecheck.fem.arrays import Array
from codecheck.job.bars import Row
from codecheck.job.prestress import Prestress
from codecheck.phrases import Phrase, Place, length

_FAR = 1e9  # mm: an embedment that anchors any steel
Load = Callable[[Calculation], bool]  # sets M and q_sw for l_e and C_0, and tells whether stirrups count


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


def group_force(calc: Calculation, group: Group) -> Value:
    """What it can take at l_e from its end. Ordinary bars have their own bond."""
    case = calc.case(A_s=group.area, d_s=group.largest)
    if group.stressed:
        case.set(R_s=calc.value("R_sp"))
        _bond(case, group)
        case.chain("basic_anchorage", "tendon_anchorage_length")
    else:
        anchorage.anchorage_length(case)
    return case.apply("anchored_bar_force", "p" * group.stressed)


def anchored_force(calc: Calculation, steel: Steel) -> Value:
    """Of all the bottom steel."""
    forces = [group_force(calc, group) for group in steel.at("bottom")]
    return calc.apply("anchored_forces", N_s=tuple(one.number for one in forces)) if forces[1:] else forces[0]


def anchored_share(calc: Calculation, steel: Steel, embedments: Array) -> Array:
    """That force over the one at full anchorage."""
    forces = anchored_force(calc.aside(l_e=np.r_[embedments, _FAR]), steel).number
    return np.asarray(forces[:-1] / forces[-1])


def anchored_capacity(section: Calculation, steel: Steel, suffix: str, restrained: bool) -> Calculation:
    """As `bending.capacity`, at l_e from the end of the steel."""
    case = section.case()
    for group in steel.at("bottom"):
        force = group_force(section, group)
        case.apply("anchored_stress", "an", "R_sp" if group.stressed else "R_s", N_s=force, A_s=group.area)
    return bending.capacity(case, suffix, restrained, False)


def stirrups_hold_moment(web: Calculation) -> bool:
    """The closer spacing of 8.1.33 is asked of stirrups that carry shear; 8.1.35 leaves that of 10.3.13."""
    if "q_sw" not in web:
        return False
    case = web.aside()
    case.apply("nominal_stirrup_spacing")
    return case.holds("stirrups_are_detailed")


class Inclined(NamedTuple):
    """An inclined section, and whether its steel is taken with the true lever arm."""

    utilization: float
    embedment: float
    projection: float
    by_lever: bool


def worst_inclined(calc: Calculation, steel: Steel, embedments: Array, load: Load) -> Inclined:
    """Of the sections that start at these distances from the end of the steel."""
    l_e, lengths = (grid.ravel() for grid in np.meshgrid(embedments, shear.moment_projections(calc), indexing="ij"))
    trial = calc.aside(l_e=l_e, C_0=lengths)
    trial.set(N_s=anchored_force(trial, steel))
    allowed, true = (np.asarray(_inclined(trial.aside(), load, way, None).utilization) for way in (False, True))
    uses = true if (by_lever := bool(allowed.max() > 1 >= true.max())) else allowed
    worst = int(np.argmax(np.round(uses, 9)))
    return Inclined(round(float(uses[worst]), 9), float(l_e[worst]), float(lengths[worst]), by_lever)


def check_inclined_moment(calc: Calculation, steel: Steel, section: Inclined, load: Load, place: Place) -> None:
    case = calc.case(l_e=section.embedment)
    case.set(N_s=anchored_force(case, steel))
    case.given("C_0", section.projection, Phrase("origin.worst"))
    found = _inclined(case, load, section.by_lever, place)
    if not found.ok and "M_sw" not in found.condition.inputs:
        calc.warn("prestress.bare_ends")


def _inclined(calc: Calculation, load: Load, by_lever: bool, place: Place) -> Check:
    with_stirrups = load(calc)
    if not by_lever:
        return shear.check_inclined_moment(calc, with_stirrups, place)
    in_flange = "A_fc" in calc and calc.aside().holds("prestressed_zone_in_flange")
    if np.all(in_flange):
        calc.set(b=calc.value("b_fc"))
    elif np.any(in_flange):
        calc.set(b=np.where(in_flange, calc["b_fc"], calc["b"]))
    calc.apply("inclined_moment_by_lever")
    if with_stirrups:
        calc.apply("inclined_moment_stirrups")
    return calc.check("inclined_moment", "inclined_moment_strength", place)


def check_detailing(calc: Calculation, steel: Steel, prestress: Prestress) -> None:
    """With l_p set."""
    rows = [(group, row) for group in steel.tendons.values() for row in group.rows]

    def cover(case: Calculation, group: Group, row: Row) -> Check:
        case.set(a=row.axis, d_s=row.largest, tendon_kind=group.values["tendon_kind"])
        case.chain("bar_cover", "end_cover")
        return case.check("detailing.end_cover", "end_cover_check")

    least = max(rows, key=lambda pair: cover(calc.aside(), *pair).utilization)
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
