"""The diagrams of 6.1.20-6.1.22, 6.2.14-6.2.15 and 8.2.32, as laws for the fibre section."""

import numpy as np

from codecheck.checks.materials import strain
from codecheck.engine.calculation import Calculation
from codecheck.fem.section import Law, Limits


def concrete_branch(calc: Calculation, diagram: str, duration: str, strength: float, tension: bool = False) -> Law:
    """From zero to the ultimate strain, in positive numbers."""
    case, side = calc.aside(R_b=strength), "eps_bt" if tension else "eps_b"
    if diagram == "two-line":
        case.set(eps_b1_red=strain(case, f"{side}1_red", duration))
        kinks = [case["eps_b1_red"]]
    else:
        if duration == "long":
            case.set(E_b=case.chain("creep_coefficient", "long_term_modulus"))
        case.set(eps_b0=strain(case, f"{side}0", duration))
        kinks = [case.chain("concrete_elastic_limit", "concrete_elastic_strain").number, case["eps_b0"]]
    strains = np.array([0.0, *kinks, max(strain(case, f"{side}2", duration).number, kinks[-1] * (1 + 1e-9))])
    return Law(strains, case.apply(f"concrete_{diagram.replace('-', '_')}", eps_b=strains).number)


def steel_branch(calc: Calculation, strength: float, lines: str = "steel_diagram_lines") -> Law:
    case = calc.aside(R_s=strength)
    case.chain(lines, "steel_yield_strain", "steel_ultimate_strain")
    if case["n_lines"] == 2:
        rule_id, kinks = "steel_two_line", [case["eps_s0"]]
    else:
        case.chain("steel_elastic_limit", "steel_top_stress", "steel_elastic_strain", "steel_top_strain")
        rule_id, kinks = "steel_three_line", [case["eps_s1"], case["eps_s_top"]]
    strains = np.sort([0.0, *kinks, case["eps_s_ult"]])
    return Law(strains, case.apply(rule_id, eps_s=strains).number)


def stiffened(calc: Calculation, steel: Law, cracking_strain: float, least: float = 0.0) -> Law:
    """Bar stress against mean strain, with the concrete between cracks counted by (8.160)."""
    strains = np.geomspace(steel.strain[-1] * 1e-5, steel.strain[-1], 600)
    case = calc.aside(eps_s=strains, eps_s_crc=cracking_strain, sigma_s=steel(strains))
    floor = max(case.apply("strain_factor", M=0.0, M_crc=0.0).number, least)
    factor = np.maximum(case.apply("mean_strain_factor").number, floor)
    return Law(np.r_[0.0, strains], np.r_[0.0, case.apply("stiffened_bar_stress", psi_s=factor).number])


def strain_limits(calc: Calculation, duration: str, lines: str = "steel_diagram_lines") -> Limits:
    case = calc.aside()
    steel = case.chain(lines, "steel_ultimate_strain")
    return Limits(strain(case, "eps_b2", duration).number, strain(case, "eps_b0", duration).number, steel.number)
