"""Initial prestress, its losses, and the force that is left, 9.1.1-9.1.11."""

from collections.abc import Iterable

from codecheck.checks.prestress.concrete import at_transfer
from codecheck.checks.prestress.steel import Group, Steel
from codecheck.engine.calculation import Calculation
from codecheck.engine.entries import Table, Value
from codecheck.job.prestress import Prestress
from codecheck.phrases import Phrase
from codecheck.units import Amount

_JOB = Phrase("origin.job")
_FIRST = ("d_sigma_1", "d_sigma_2", "d_sigma_3", "d_sigma_4", "d_sigma_first")
_TABULATED = ("sigma_sp", *_FIRST, "d_sigma_5", "d_sigma_6", "d_sigma_all", "sigma_sp_2")


def first_losses(calc: Calculation, group: Group, prestress: Prestress, span: float | None) -> None:
    case = calc.case(**group.values, tensioning=prestress.method)
    case.remark("prestress.group", place=group.place)
    case.apply("largest_prestress")
    case.check("prestress_limit", "prestress_check", group.place)
    _relaxation(case, prestress, group.index)
    _typed_or(case, "d_t", prestress.temperature_difference, "usual_temperature_difference")
    case.apply("temperature_loss", group.index)
    if prestress.typed("heat_cured") and not prestress.heat_cured and case["d_t"] and group.face == "bottom":
        case.warn("prestress.unheated")
    if prestress.method == "mechanical":
        case.given("l_bed", prestress.length or span or 0.0, _JOB if prestress.length else Phrase("origin.as_span"))
        if form := prestress.form:
            case.apply("form_loss", n_group=form.groups, d_l=form.shortening)
        else:
            case.apply("usual_form_loss")
        _typed_or(case, "d_l", prestress.anchor_slip, "usual_anchor_slip")
        case.apply("anchor_loss")
    else:
        case.remark("prestress.electrothermal")
    case.chain("first_losses", "prestress_after_first_losses", index=group.index)
    group.keep(case, *_FIRST, "sigma_sp_1")


def _relaxation(calc: Calculation, prestress: Prestress, index: str) -> None:
    kind = calc["tendon_kind"]
    if kind == "strand" and (prestress.relaxation or not calc.aside().holds("strand_may_be_unstabilised")):
        _typed_or(calc, "r_relax", prestress.relaxation, "usual_relaxation")
        calc.apply("relaxation_of_stabilised_strand", index)
    else:
        calc.apply("relaxation_of_bars" if kind == "bar" else "relaxation_of_wire", index)


def _typed_or(calc: Calculation, name: str, typed: float | None, rule_id: str) -> None:
    if typed is None:
        calc.apply(rule_id)
    else:
        calc.given(name, typed, _JOB)


def with_force(section: Calculation, stresses: Iterable[tuple[Group, Value]], index: str = "") -> Calculation:
    """A case of a section seen from its bottom, with the resultant of these stresses in the steel."""
    terms = zip(*((one.number, group.area.number, group.values["y_j"].number) for group, one in stresses), strict=True)
    case = section.case(**dict(zip(("sigma_j", "A_j", "y_j"), terms, strict=True)))
    if case.apply("prestressing_force", index).number and len(case["y_j"]) > 1:
        case.apply("prestress_level", index)
    else:
        case.set(y_p=case["y_j"][0])
    case.apply("prestress_eccentricity", index)
    return case


def stress_at(calc: Calculation, level: Value | float, index: str = "", to: str = "") -> Value:
    """In the concrete at this height above the soffit. Sets y_sj too."""
    calc.apply("depth_below_centroid", index, y_j=level)
    return calc.apply("stress_at_transfer", index, to)


def second_losses(released: Calculation, steel: Steel, prestress: Prestress) -> None:
    """`released` holds the force after the first losses, and the moment of self-weight if it is known."""
    calc = released.case()
    # Asked of the book itself: a recalled rule that plays no part is not to be listed as used.
    if calc.book["transfer_is_early"].run({name: calc[name] for name in ("R_bp", "B")}).value:
        calc.holds("transfer_is_early")
        at_transfer(calc, "concrete_modulus", "creep_coefficient")
        calc.apply("modular_ratio", "p")
    else:
        calc.apply("creep_coefficient")
    calc.chain("shrinkage_strain", "shrinkage_loss")
    if prestress.heat_cured:
        calc.chain("heat_curing_factor", "shrinkage_loss_heat_cured")
    for group in steel.tendons.values():
        _of_tendons(calc.case(**group.values), group, prestress)
    for group in steel.bars.values():
        _of_bars(calc.case(), group, steel)


def _of_tendons(calc: Calculation, group: Group, prestress: Prestress) -> None:
    calc.remark("prestress.group", place=group.place)
    stress_at(calc, group.values["y_j"], group.index)
    if calc.holds("steel_level_is_compressed"):
        calc.chain("group_steel_ratio", "creep_loss", index=group.index)
        if prestress.heat_cured:
            calc.apply("creep_loss_heat_cured", group.index)
        group.keep(calc, "sigma_bp", "d_sigma_5", "d_sigma_6")
    else:
        calc.set(d_sigma_5=None)
    calc.apply("all_losses", group.index)
    if group.face == "bottom":
        calc.apply("least_losses")
    calc.set(sigma_j=calc.apply("prestress_after_all_losses", group.index))
    group.keep(calc, "d_sigma_all", "sigma_sp_2", "sigma_j")


def _of_bars(calc: Calculation, group: Group, steel: Steel) -> None:
    """Creep is scaled from the nearest tendons that have any."""
    creeping = [one for one in (*steel.at(group.face), steel.main) if "d_sigma_6" in one.values]
    calc.remark("prestress.group", place=group.place)
    stress = stress_at(calc, group.values["y_j"], group.index, to="sigma_bs")
    if creeping and calc.holds("steel_level_is_compressed", sigma_bp=stress):
        nearest = {name: creeping[0].values[name] for name in ("sigma_bp", "d_sigma_6")}
        calc.set(**nearest)
        calc.apply("ordinary_bar_stress", group.index)
        group.keep(calc, "sigma_j")


def table(steel: Steel) -> Table:
    groups = steel.tendons.values()
    rows = [
        [
            Phrase(f"losses.{name}"),
            *(Amount(one.values[name].number, decimals=1) if name in one.values else "–" for one in groups),
        ]
        for name in _TABULATED
    ]
    return Table(Phrase("table.losses"), [Phrase(f"losses.{key}") for key in ("quantity", *steel.tendons)], rows)
