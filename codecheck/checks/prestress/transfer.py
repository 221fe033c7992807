"""The member at transfer and in lifting: stresses (9.1.11), strength (9.2.10-9.2.12) and cracks at its top."""

from functools import partial

from codecheck.checks import cracks
from codecheck.checks.detailing import worst
from codecheck.checks.prestress import service
from codecheck.checks.prestress.concrete import at_transfer
from codecheck.checks.prestress.losses import stress_at
from codecheck.checks.prestress.steel import Group, Steel
from codecheck.engine.calculation import Calculation
from codecheck.engine.entries import Check, Value
from codecheck.job.member import Exposed
from codecheck.phrases import Phrase


def check_stress(released: Calculation) -> None:
    """At the soffit near an end, where no weight relieves it, and at the top where the weight adds most."""

    def check(calc: Calculation, face: str) -> Check:
        calc.remark(f"transfer.stress.{face}")
        stress_at(calc, calc.value("h") if face == "top" else 0.0)
        calc.apply("transfer_stress_limit")
        return calc.check("transfer_stress", "transfer_stress_check", Phrase(f"transfer.fibre.{face}"))

    fibres = ((released.case(M=None), "bottom"), (released, "top"))
    worst((calc, partial(check, face=face)) for calc, face in fibres)


def top_section(calc: Calculation, released: Calculation) -> Calculation:
    """A case of the section seen from its top, with the force at transfer and the concrete as it then is."""
    case = calc.case(P_p=released.value("P_p"))
    at_transfer(case, "concrete_tension_service", "concrete_compression_service")
    cracks.section_moduli(case)
    case.apply("force_from_far_face", y_p=released.value("y_p"))
    case.chain("prestress_eccentricity", "core_distance")
    return case


def check_top_cracks(top: Calculation, member: Exposed, steel: Steel) -> None:
    """`top` holds the hogging moment M, if there is one."""
    case = top.case()
    case.apply("top_stress_at_transfer")
    if case.aside().holds("top_stays_whole") or not steel.at("top"):
        case.check("transfer_cracks", "top_stays_whole")
        return
    case.holds("top_stays_whole")
    case.warn("transfer.top_cracks")
    case.set(M=case.value("M") if "M" in case else 0.0, action="bending", duration="short")
    case.apply("prestressed_cracking_moment")
    service.bar_stress(case)(case, "")
    case.chain("prestressed_tension_depth", "tension_area", "crack_spacing", "crack_profile_factor")
    case.chain("crack_loading_factor", "crack_duration_factor", "crack_width")
    service.check_stress(case, steel, "top", "transfer_cracks", Phrase("transfer.fibre.top"))
    with case.attempt("transfer_cracks"):
        service.set_limit(case, member, steel.at("top"))
        case.check("transfer_cracks", "top_crack_check")


def check_strength(concrete: Calculation, top: Calculation, steel: Steel, hogging: Value | None) -> None:
    """`concrete` holds the web and the flanges seen from the top, R_b at transfer, and the ordinary bars' strengths."""
    calc = concrete.case(A_spc=steel.main.area, a_pc=steel.main.axis, sigma_spc_1=steel.main.values["sigma_sp_1"])
    for group in steel.at("top"):
        calc.set(**group.values)
    calc.chain("harming_prestress_factor", "main_tendon_force_at_transfer")
    if "A_s" in calc:
        calc.apply("effective_depth")
    else:
        calc.given("h_0", calc["h"], Phrase("origin.no_top_bars"))
    acts = calc.aside().holds("transfer_force_acts")
    if acts and (bars := steel.bars.get("bottom")):
        uses = [_as_column(case).utilization for case in (_with(calc.aside(M=hogging), bars), calc.aside(M=hogging))]
        if uses[0] < uses[1]:  # bars beyond a thin compressed zone would only shorten the lever arm
            _with(calc, bars)
    if hogging and "A_s" not in calc and not (acts and _as_column(calc.aside(M=hogging)).ok):
        plain = top.case(M=hogging)
        if not acts or _as_plain(plain.aside()).ok:  # uncracked concrete carries the moment that no bars do
            _as_plain(plain)
            hogging = None
    if acts:
        _as_column(calc.case(M=hogging))
    elif hogging:
        _as_beam(calc.case(), hogging)


def _with(calc: Calculation, bars: Group) -> Calculation:
    calc.set(**bars.compressed(calc))
    calc.chain("bars_at_transfer", "bars_within_transfer_force", index="p")
    return calc


def _as_plain(calc: Calculation) -> Check:
    calc.apply("helping_prestress_factor" if calc["e_0p"] + calc["e_x"] > 0 else "harming_prestress_factor")
    at_transfer(calc, "concrete_tension")
    calc.apply("bare_top_tension")
    return calc.check("transfer_strength", "bare_top_check")


def _as_column(calc: Calculation) -> Check:
    calc.chain("transfer_lever", "transfer_moment")
    return _check(calc)


def _as_beam(calc: Calculation, hogging: Value) -> Check:
    calc.set(M=hogging)
    return _check(calc)


def _check(calc: Calculation) -> Check:
    if "A_fc" in calc and calc.holds("transfer_zone_in_flange"):
        calc.set(b=calc.value("b_fc"), A_fc=None)
    calc.apply("transfer_depth")
    if "A_s" in calc:
        calc.chain("transfer_ultimate_strain", "steel_strain_at_strength", "limiting_depth_ratio", index="p")
        if not calc.holds("transfer_bars_yield"):
            calc.apply("transfer_depth_past_limit")
    calc.apply("moment_capacity_with_force", "p")
    return calc.check("transfer_strength", "transfer_section_check")
