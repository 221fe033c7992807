"""Quantities that hand calculations write and our checks do without, as further cells of a sheet."""

from contextlib import suppress
from dataclasses import replace

from codecheck.checks.manual_sizing import required_bars, required_stirrups, required_symmetric_bars
from codecheck.engine.rule import Case, Rule
from codecheck.errors import RuleError
from codecheck.review.sheet import Cell, Formula, Sheet, World


def add_textbook_cells(sheet: Sheet) -> None:
    for check, formula in sheet.checks:
        add = _BY_CHECK.get((check.id, formula.rule.id))
        if add:
            add(sheet, _named(*formula.inputs.values()) | dict(formula.inputs))


def derived(rule: Rule, known: dict[str, Cell], index: str = "") -> Cell:
    rule = rule.fitted(known.__contains__)
    if not known.keys() >= set(rule.names):
        raise RuleError(rule.id)
    inputs = {name: known[name] for name in rule.names}
    number = rule.run({name: cell.number for name, cell in inputs.items()}).value
    return Cell(rule.symbols[rule.target].indexed(index), number, Formula(rule, inputs))


def behind(cell: Cell, *through: str) -> dict[str, Cell]:
    """The inputs of a step, and of those among them that are named."""
    own = dict(cell.formula.inputs) if cell.formula else {}
    return {name: one for link in through if link in own for name, one in behind(own[link]).items()} | own


def _named(*cells: Cell) -> dict[str, Cell]:
    """All that these cells come from, by the names that the rules give them. Of namesakes, the nearest."""
    found: dict[str, Cell] = {}
    for one in (one for cell in reversed(cells) for one in World({}).reach(cell)):
        found = behind(one) | found
    return found


def _bent(sheet: Sheet, known: dict[str, Cell]) -> None:
    capacity = known["M_ult"]
    if sheet.word("tendon"):  # tendons are sized with the routes that they have
        return
    known = _with_concrete(sheet, capacity) | behind(capacity, "x", "A_fc") | {"M": known["M"]}
    if "a_c" not in known and (inset := sheet.nearest("a_c", capacity) or sheet.nearest("a", capacity)):
        known["a_c"] = inset
    if not known.keys() >= {"R_b", "b", "xi_R", "h_0", "a_c"}:
        return
    flange = {name: cell for name in ("b_fc", "h_fc") if (cell := sheet.nearest(name, capacity))}
    with suppress(RuleError):  # no flange
        sheet.add(derived(sheet.book["flange_moment"], flange | known)).open = True  # some count A′s in it
    with sheet.further(known) as calc:
        calc.apply("depth_ratio")
    with sheet.further(known) as calc:
        case = required_bars(calc, calc.value("M"))
        if "A_sc" not in case:
            case.apply("lever_arm_ratio")
    if "A_sc" in known:
        with sheet.further(known) as calc:
            calc.chain("moment_ratio_beside_bars", "required_depth_ratio")
            calc.apply("required_bars_beside_bars", "req")


def _with_concrete(sheet: Sheet, capacity: Cell) -> dict[str, Cell]:
    """What (8.9) or a section with no compression bars does without, for the capacity's own duration."""
    found = {name: cell for name in ("b", "xi_R") if (cell := sheet.nearest(name, capacity))}
    lasting = "l" in capacity.symbol.index.split(",")
    for cell in sheet.steps:
        if cell.formula and cell.formula.rule.id == "factored_compression":
            found["R_b"] = cell if lasting else cell.formula.inputs["R_b"]
    strengths = sorted((cell for cell in sheet.cells if cell.symbol.name == "R_sc"), key=lambda cell: cell.number)
    return found | ({"R_sc": strengths[-1 if lasting else 0]} if strengths else {})


def _compressed(sheet: Sheet, known: dict[str, Cell]) -> None:
    if "xi_R" not in known and (limit := sheet.nearest("xi_R", known["M_ult"])):
        known["xi_R"] = limit
    if "R_sc" not in known:
        return
    with sheet.further(known) as calc:
        calc.apply("depth_ratio")
        calc.chain("relative_axial_force", "relative_force_moment")
        if calc["alpha_n"] > calc["xi_R"]:  # the Manual's one step in place of an iteration
            calc.apply("symmetric_bar_ratio", xi=calc.apply("trial_depth_ratio", "1"))
        calc.apply("symmetric_depth_ratio")
        calc.apply("symmetric_bar_ratio")
        for strength in ("R_s", "R_sc"):  # the Manual takes them as equal
            calc.apply("required_symmetric_bars", "req", R_s=calc.value(strength))
        calc.apply("required_symmetric_bars", "req", to="A_sc", R_s=calc.value("R_sc"))
    with sheet.further(known) as calc:
        required_symmetric_bars(calc)


def _nearly_axial(sheet: Sheet, known: dict[str, Cell]) -> None:
    with sheet.further(known) as calc:
        calc.apply("required_axial_bars", "req")


def _pulled(sheet: Sheet, known: dict[str, Cell]) -> None:
    with sheet.further(known) as calc:
        calc.apply("tension_moment_far")
        calc.apply("required_bars_in_tension", "req")


def _sheared(sheet: Sheet, known: dict[str, Cell]) -> None:
    condition = sheet.book["stirrups_are_close"]
    limit = Case(None, condition.cases[0].formula.args[1])
    with suppress(RuleError):  # no force
        sheet.add(derived(replace(condition, target="s_w_max", cases=(limit,), symbols=sheet.book.symbols), known))
    largest = _at_support(sheet, known["Q"])
    with sheet.further(known) as calc:
        least = calc.apply("shear_concrete_simplified", "min")
        calc.apply("concrete_shear_moment")
        required_stirrups(calc.case())
    with sheet.further(known | {"Q": largest}) as calc:
        calc.apply("required_stirrups_simplified", "req", Q_b=least)
    if largest is known["Q"]:
        return
    # The fall of the force over our own projection is the load that counts, where that is uniform.
    fall = max(largest.number - known["Q"].number, 0.0) / known["C"].number
    load = sheet.add(Cell(sheet.book.symbols["q_1"], fall, open=True))
    with sheet.further(known | {"Q": largest, "q_1": load}) as calc:
        calc.case().apply("shear_at_projection")
        calc.apply("concrete_shear_moment")
        calc.apply("shear_without_stirrups", "1")
        calc.apply("required_stirrups_uniform", "req")


def _at_support(sheet: Sheet, force: Cell) -> Cell:
    """A beam's Q_max, which its strut was checked for just before. A section's force is the same at both ends."""
    struts = [formula.inputs["Q"] for check, formula in sheet.checks if formula.rule.id == "strut_strength"]
    return next((cell for cell in reversed(struts) if cell.place <= force.place), force)


_BY_CHECK = {
    ("bending", "bending_strength"): _bent,
    ("compression", "compression_strength"): _compressed,
    ("compression", "axial_strength"): _nearly_axial,
    ("tension", "tension_strength"): _pulled,
    ("shear", "shear_strength"): _sheared,
}
