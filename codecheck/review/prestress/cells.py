"""What hand calculations of prestress write and our checks do without, and the routes that they take."""

import math
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from codecheck.engine.rule import Rule
from codecheck.errors import RuleError
from codecheck.review.sheet import Cell, Formula, Sheet
from codecheck.review.textbook import behind, derived

_NOMINAL = 0.03  # of P: ordinary bars that take less of it are commonly left out
_PROPERTIES = ("transformed_area", "transformed_centroid", "transformed_inertia")


class Offer(NamedTuple):
    cell: Cell
    name: str
    formula: Formula
    signs: tuple[Cell, ...] = ()


def prestress_offers(sheet: Sheet) -> Iterator[Offer]:
    """Adds to the sheet the quantities that they need."""
    if not sheet.word("tendon"):
        return
    _absent_losses(sheet)
    for cell in sheet.by_rule("tendon_strain_at_strength"):
        sheet.add(derived(sheet.book["prestress_with_deviation"], behind(cell), "f"))
    for route in (_tendons_only, _weight, _lowest_row, _moduli, _above_proof, _lever_arm, _round_strand):
        with suppress(RuleError):  # the trace lacks what the route takes
            yield from route(sheet)


def square_voids(sheet: Sheet) -> Iterator[Offer]:
    for web in sheet.by_rule("voids_equivalent_web"):
        known = behind(web, "A_v")
        if "d_v" in known:
            yield Offer(known["h_v"], "square_voids", _formula(sheet.book["square_void_side"], known))
            yield Offer(known["A_v"], "square_voids", _formula(sheet.book["square_voids_area"], known))


def equal_prestress_forms(sheet: Sheet) -> Iterator[tuple[Cell, Formula]]:
    """Formulas that equal ours, but carry a wrong value forward in another way."""
    forms = {}
    for cell in sheet.by_rule("all_losses"):
        if "d_sigma_6" in (known := behind(cell)):
            known["d_sigma_second"] = sheet.add(derived(sheet.book["second_losses"], known, cell.symbol.index))
            forms[cell] = derived(sheet.book["losses_in_two_parts"], known)
    for cell in sheet.by_rule("prestress_after_all_losses"):
        known = behind(behind(cell)["d_sigma_all"], "d_sigma_all")
        first = (one for one in sheet.by_rule("prestress_after_first_losses") if one.symbol.index == cell.symbol.index)
        if "d_sigma_6" in known:
            forms[cell] = derived(sheet.book["prestress_less_second_losses"], known | {"sigma_sp_1": next(first)})
    for cell in sheet.by_rule("prestressed_moment_capacity"):
        forms[cell] = derived(sheet.book["moment_capacity_by_tendons"], behind(cell, "x"))
    return ((cell, one.formula) for cell, one in forms.items() if one.formula and math.isclose(one.number, cell.number))


def _formula(rule: Rule, known: dict[str, Cell]) -> Formula:
    formula = derived(rule, known).formula
    assert formula is not None
    return formula


def _with(cell: Cell, **others: Cell | None) -> Formula:
    """The cell's own formula with other inputs. None leaves a term out."""
    assert cell.formula is not None
    return _formula(cell.formula.rule, {name: one for name, one in (behind(cell) | others).items() if one})


def _absent_losses(sheet: Sheet) -> None:
    """Authors write the losses that electrothermal tensioning does not have, and may not write them as nil."""
    for cell in sheet.by_rule("first_losses"):
        if "d_sigma_4" not in behind(cell):
            nil = [sheet.add(derived(sheet.book[name], {})) for name in ("no_form_loss", "no_anchor_loss")]
            cell.formula = _formula(sheet.book["first_losses"], behind(cell) | {one.symbol.name: one for one in nil})


def _tendons_only(sheet: Sheet) -> Iterator[Offer]:
    for cell in (cell for rule_id in _PROPERTIES for cell in sheet.by_rule(rule_id)):
        known, others = behind(cell), dict[str, Cell | None]()
        for area, axis in (("A_s", "a"), ("A_sc", "a_c")):
            if area in known and known[area].symbol.name != "A_sp":
                others[area] = behind(known[area]).get("A_sp")
                if axis in known:
                    others[axis] = behind(known[axis]).get("a_p", known[axis])
        if others:
            yield Offer(cell, "tendons_only", _with(cell, **others))
    for cell in sheet.by_rule("prestress_level"):
        force = behind(cell)["P_p"]
        if math.isclose(derived(*of_tendons(force)).number, force.number, rel_tol=_NOMINAL):
            yield from (Offer(one, "nominal_bars", _formula(*of_tendons(one))) for one in (force, cell))


def of_tendons(cell: Cell) -> tuple[Rule, dict[str, Cell]]:
    """The rule of P or of its level, and inputs without the compression of the ordinary bars."""
    assert cell.formula is not None
    stresses = behind(cell)["sigma_j"]
    terms = tuple(one if one.number > 0 else Cell(one.symbol, 0.0) for one in stresses.terms)
    return cell.formula.rule, behind(cell) | {
        "sigma_j": Cell(stresses.symbol, tuple(one.number for one in terms), terms=terms)
    }


def _weight(sheet: Sheet) -> Iterator[Offer]:
    """Self-weight may be left out of (9.14) for the losses, and counted in it for the edge."""
    stresses = list(sheet.by_rule("stress_at_transfer"))
    weight = next((known["M"] for known in map(behind, stresses) if "M" in known), None)
    for cell in stresses:
        if "M" in behind(cell):
            yield Offer(cell, "no_weight", _with(cell, M=None))
        elif weight:
            yield Offer(cell, "with_weight", _formula(sheet.book["stress_at_transfer"], behind(cell) | {"M": weight}))


def _lowest_row(sheet: Sheet) -> Iterator[Offer]:
    creep = next(sheet.by_rule("creep_loss"), None)
    known = behind(creep, "y_sj") if creep else {}
    rows = behind(known["y_j"]) if "y_j" in known else {}
    if rows.keys() >= {"A_i", "a_i"}:
        level, area = min(zip(rows["a_i"].terms, rows["A_i"].terms, strict=True), key=lambda row: row[0].number)
        yield Offer(known["y_sj"], "lowest_row", _with(known["y_sj"], y_j=level))
        yield Offer(known["mu_spj"], "row_as_group", _with(known["mu_spj"], A_sp=area))


def _moduli(sheet: Sheet) -> Iterator[Offer]:
    for cell in (*sheet.by_rule("prestressed_cracking_moment"), *sheet.by_rule("top_stress_at_transfer")):
        known = behind(cell, "e_x")
        yield Offer(known["W_pl"], "modulus_of_i", _formula(sheet.book["plastic_modulus_of_i"], known))
        yield Offer(known["W_pl"], "elastic_modulus", _formula(sheet.book["plastic_modulus_tension_flange"], known))


def _above_proof(sheet: Sheet) -> Iterator[Offer]:
    """γs3 as the Manual has it, in the capacity and in the tendons required; or none, where the job asks for it."""
    unity = Cell(sheet.book.symbols["gamma_s3"], 1.0)
    for cell in sheet.by_rule("tendon_stress_above_proof"):
        yield Offer(cell, "at_proof", _with(cell, gamma_s3=unity))
    for check, formula in sheet.checks:
        depth = behind(formula.inputs["M_ult"]).get("x") if check.id == "bending" else None
        if not (depth and depth.formula and "N_s" in (known := behind(depth, "N_s"))):
            continue
        force, raised = known["N_s"], "gamma_s3" in behind(known["R_sp"])
        known["R_sp"] = behind(known["R_sp"]).get("R_sp", known["R_sp"])
        known["N_s"] = derived(sheet.book["tendon_and_bar_force"], known)
        known["xi"] = sheet.add(derived(sheet.book["depth_ratio"], known | {"x": derived(depth.formula.rule, known)}))
        factor = sheet.add(derived(sheet.book["manual_above_proof_factor"], known))
        if not raised:
            yield Offer(force, "above_proof", _formula(sheet.book["raised_tendon_force"], known | {"gamma_s3": factor}))
        known = behind(formula.inputs["M_ult"]) | known | {"M": formula.inputs["M"]}
        with suppress(RuleError):  # the concrete alone cannot take the moment
            for rule_id in ("moment_ratio", "required_depth_ratio"):
                known[sheet.book[rule_id].target] = sheet.add(derived(sheet.book[rule_id], known))
            sheet.add(derived(sheet.book["lever_arm_ratio"], known))
            factor = sheet.add(derived(sheet.book["manual_above_proof_factor"], known))
            strength = derived(sheet.book["tendon_stress_above_proof"], known | {"gamma_s3": unity})
            sheet.add(derived(sheet.book["required_tendons"], known | {"R_sp": strength}, "req"))
            yield Offer(strength, "above_proof", _with(strength, gamma_s3=factor))


def _lever_arm(sheet: Sheet) -> Iterator[Offer]:
    for cell in sheet.by_rule("tendon_stress_increase"):
        known = behind(cell, "I_red") | behind(behind(cell)["M_p"], "e_0p")
        if "y_p" in known:
            arm = sheet.add(derived(sheet.book["prestressed_lever_arm"], known))
            arm.open = True  # it is also read from the Manual's table
            known |= {"z_s": arm, "e_sp": sheet.add(derived(sheet.book["prestress_to_steel"], known))}
            yield Offer(cell, "lever_arm", _formula(sheet.book["tendon_stress_by_lever"], known), (arm,))


def _round_strand(sheet: Sheet) -> Iterator[Offer]:
    for cell in sheet.by_rule("transfer_length") if sheet.word("tendon_kind") == "strand" else ():
        yield Offer(cell, "round_strand", _with(cell, A_s1=circle(sheet, behind(cell)["d_s"])))


def circle(sheet: Sheet, diameter: Cell) -> Cell:
    return Cell(sheet.book.symbols["A_s1"], sheet.book["bars_area"].run({"n": (1,), "d": (diameter.number,)}).value)
