"""Strength in service by limit forces, 9.2.3-9.2.9."""

from codecheck.checks.materials import strain
from codecheck.checks.prestress.steel import Steel
from codecheck.engine.calculation import Calculation
from codecheck.engine.entries import Check, Value
from codecheck.phrases import Place


def prepare(concrete: Calculation, steel: Steel) -> Calculation:
    """What no strength of the concrete changes. `concrete` holds the web and the flanges, seen from the bottom."""
    calc = concrete.case(**{name: value for group in steel.at("bottom") for name, value in group.values.items()})
    strain(calc, "eps_b2", "short")
    calc.chain("helping_prestress_factor", "tendon_strain_at_strength")
    if "A_s" in calc and calc.aside().apply("steel_strain_at_strength").number > calc["eps_s_el"]:
        calc.apply("steel_strain_at_strength")
    calc.apply("limiting_depth_ratio")
    if top := steel.tendons.get("top"):
        case = calc.case(sigma_sp_2=top.values["sigma_sp_2"])
        calc.set(
            sigma_sc=case.chain("harming_prestress_factor", "compressed_tendon_stress"), A_spc=top.area, a_pc=top.axis
        )
    if top := steel.bars.get("top"):
        calc.set(**top.compressed(calc))
    return calc


def capacity(calc: Calculation, suffix: str, restrained: bool, above_proof: bool) -> Calculation:
    """A case with M_ult and x. Top bars count only where they are `restrained` against buckling."""
    if above_proof:
        depth = capacity(calc.case(), suffix, restrained, False)
        calc = calc.case(gamma_s3=depth.apply("above_proof_factor", suffix))
        calc.apply("tendon_stress_above_proof", suffix)
    case = calc.case()
    case.apply("tendon_and_bar_force")
    case.set(a=case.apply("tension_resultant") if "A_s" in case else case.value("a_p"))
    case.apply("effective_depth")
    width = case.value("b_fc" if "A_fc" in case else "b")
    if "A_sc" in case and not (restrained and case.holds("top_bars_work", b=width)):
        case.set(A_sc=None)
    if "A_sc" in case or "A_spc" in case:
        case.apply("compressed_steel_force", suffix)
    if "A_fc" in case and (case.holds("prestressed_zone_in_flange") or case.holds("limiting_zone_in_flange")):
        case.set(b=width, A_fc=None)
    case.chain("prestressed_depth", "prestressed_moment_capacity", index=suffix)
    return case


def check_bending(section: Calculation, moment: Value, cracking: Value, place: Place) -> Check:
    """`section` is what `capacity` gives."""
    case = section.case(M=moment, M_crc=cracking)
    check = case.check("bending", "bending_strength", place)
    if case.aside().holds("fails_before_cracking"):
        case.holds("fails_before_cracking")
        case.check("bending_brittle", "brittle_section_strength", place)
    return check


def lies_at_face(section: Calculation, steel: Steel) -> bool:
    """Whether limit forces may stand in for the model."""
    deepest = max(row.axis for group in steel.at("bottom") for row in group.rows)
    return section.aside().holds("tendons_are_near_face", a_i=deepest) or section.holds(
        "tendons_are_near_face", a_i=deepest
    )
