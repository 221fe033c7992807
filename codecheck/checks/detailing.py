"""Detailing of slabs and beams, 10.3. Where a rule meets several rows of bars, the worst is written out."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import pairwise

from codecheck.checks.fibres import side_cover
from codecheck.checks.geometry import Cage
from codecheck.engine.calculation import Calculation
from codecheck.engine.entries import Check, Entry, NotChecked
from codecheck.job.bars import Row, Stirrups
from codecheck.job.member import Reinforced
from codecheck.job.shapes import Profile
from codecheck.phrases import Phrase, Place

Candidate = tuple[Calculation, Callable[[Calculation], Check]]
_NO_BLINDING = "no-blinding"
UPRIGHT = ("column", "wall")  # elements


def worst(candidates: Iterable[Candidate]) -> Check | None:
    """Try each check aside, and write out the one with the highest utilisation."""
    found = max(candidates, key=lambda pair: round(pair[1](pair[0].aside()).utilization, 10), default=None)
    return found and found[1](found[0].case())


def check_concrete_class(calc: Calculation) -> None:
    if not calc.aside().holds("concrete_class_check"):
        calc.check("detailing.concrete_class", "concrete_class_check")


def least_cover(calc: Calculation, member: Reinforced, face: str = "") -> None:
    """Set c_0. Table 10.1 asks its last row of the bottom bars alone; the others are in soil."""
    calc.set(exposure="soil" if member.exposure == _NO_BLINDING and face != "bottom" else member.exposure)
    calc.apply("cover_by_exposure")
    if member.precast:
        calc.apply("cover_precast", "p")


def at_face(calc: Calculation, member: Reinforced, face: str) -> Calculation:
    """After `least_cover`: a case with this face's c_0."""
    case = calc.case()
    if (member.exposure, face) == (_NO_BLINDING, "bottom"):
        least_cover(case, member, face)
    return case


def bars_at(calc: Calculation, face: str) -> str:
    """The phrase for a face's bars. A column or a wall has a bottom and a top only on its drawing."""
    return f"bars.drawn.{face}" if calc["element"] in UPRIGHT else f"bars.{face}"


def check_cover(calc: Calculation, member: Reinforced, cage: Cage, where: Place, stirrups_work: bool) -> None:
    """After `least_cover`."""
    for face in filter(cage.rows, ("bottom", "top")):
        case, place = at_face(calc, member, face), at(where, bars_at(calc, face))
        worst((case, partial(check_row_cover, row=row, place=place)) for row in cage.rows(face))
    rows = cage.bottom + cage.top
    if member.side_cover:
        case = calc.case(c=member.side_cover, d_s=max(row.largest for row in rows))
        case.check("detailing.cover", "cover_check", at(where, "bars.side"))
    if cage.stirrups:
        nearest = min(side_cover(rows, None), side_cover(rows, member.side_cover))
        check_stirrup_cover(calc.case(c=nearest), cage.stirrups, stirrups_work, where)


def check_stirrup_cover(calc: Calculation, stirrups: Stirrups, needed: bool, where: Place) -> None:
    """`calc` holds the cover c of the main bars."""
    calc.set(d_sw=stirrups.d)
    if not needed:
        calc.apply("cover_nominal_bars", "w")
    calc.set(c=calc.apply("stirrup_cover"), d_s=calc.value("d_sw"))
    calc.check("detailing.cover", "cover_check", at(where, "bars.stirrups"))


def check_row_cover(calc: Calculation, row: Row, place: Place) -> Check:
    calc.set(d_s=row.largest, a=row.axis, c=row.cover)
    if not row.cover:
        calc.apply("bar_cover")
    return calc.check("detailing.cover", "cover_check", place)


def check_least_steel(section: Calculation, place: Place) -> None:
    case = section.case()
    case.apply("steel_percentage")
    case.check("detailing.min_steel", "least_steel_check", place)


def check_support_steel(calc: Calculation, in_span: float, carried: float, place: Place) -> Check:
    calc.apply("support_steel", A_s=in_span)
    return calc.check("detailing.support_steel", "support_steel_check", place, A_s=carried)


def row_spacing(calc: Calculation, row: Row, member: Reinforced, profile: Profile, cage: Cage, face: str) -> bool:
    """Set s; a lone bar in a beam has none."""
    calc.set(n=sum(row.counts(profile.b)), d_s=row.largest, c_side=side_cover(cage.rows(face), member.side_cover))
    if calc["element"] in ("slab", "wall") or any(group.spacing for group in row.bars):
        calc.apply("slab_bar_spacing", b=row.spread or profile.b)
    elif calc["n"] > 1:
        calc.apply("beam_bar_spacing", b=row.spread or profile.b)
    return "s" in calc


def check_spacing(
    calc: Calculation, member: Reinforced, profile: Profile, cage: Cage, face: str, where: Place, in_tension: bool
) -> None:
    place, element = at(where, bars_at(calc, face)), calc["element"]
    _check_gaps(calc, member, profile, cage, face, place)
    case = calc.case()
    if element == "wall" or (in_tension and element != "column"):
        rule_id = "largest_vertical_spacing" if element == "wall" else "largest_spacing"
        _check_pitch(case, member, profile, cage, face, place, rule_id)
    if in_tension and (element not in ("slab", "wall") or profile.flanges):
        case.apply("least_bar_count")
        count = sum(sum(row.counts(profile.b)) for row in cage.rows(face))
        case.check("detailing.bar_count", "bar_count_check", place, n=count)


def check_horizontal_spacing(
    calc: Calculation, member: Reinforced, profile: Profile, cage: Cage, face: str, place: Place
) -> None:
    """A wall's horizontal bars lie as a slab's do while it is cast."""
    _check_gaps(calc.case(element="slab", h=None), member, profile, cage, face, place)
    _check_pitch(calc.case(), member, profile, cage, face, place, "largest_horizontal_spacing")


def _check_pitch(
    calc: Calculation, member: Reinforced, profile: Profile, cage: Cage, face: str, place: Place, rule_id: str
) -> None:
    outer = min(cage.rows(face), key=lambda row: row.axis)
    if row_spacing(calc.aside(), outer, member, profile, cage, face):
        row_spacing(calc, outer, member, profile, cage, face)
        calc.apply(rule_id)
        calc.check("detailing.spacing", "spacing_check", place)


def _check_gaps(calc: Calculation, member: Reinforced, profile: Profile, cage: Cage, face: str, place: Place) -> None:
    rows = sorted(cage.rows(face), key=lambda row: row.axis)
    spacing = partial(row_spacing, member=member, profile=profile, cage=cage, face=face)

    def gap(case: Calculation, row: Row, level: int, below: Row | None) -> Check:
        if below:
            case.set(d_s=max(row.largest, below.largest))
            case.apply("clear_gap_between_rows", c=row.axis - row.largest / 2, a=below.axis, d_s=below.largest)
        else:
            spacing(case, row)
            case.apply("clear_gap")
        case.apply(
            "gap_by_position",
            position=position(case, member, "upper-rows" if face == "bottom" and level >= 2 else face),
        )
        return case.check("detailing.clear_spacing", "gap_check", place)

    def thick_slab_gap(case: Calculation, row: Row) -> Check:
        spacing(case, row)
        case.apply("clear_gap")
        return case.check("detailing.clear_spacing", "thick_slab_gap_check", place)

    along = [(row, level, None) for level, row in enumerate(rows) if spacing(calc.aside(), row)]
    between = [(row, level, below) for level, (below, row) in enumerate(pairwise(rows), 1)]
    worst((calc, partial(gap, row=row, level=level, below=below)) for row, level, below in (*along, *between))
    if _is_thick_slab(calc):
        worst((calc, partial(thick_slab_gap, row=row)) for row in rows)


def _is_thick_slab(calc: Calculation) -> bool:
    return calc["element"] == "slab" and "h" in calc and bool(calc.aside().holds("slab_is_thick"))


def position(calc: Calculation, member: Reinforced, lying: str) -> str:
    """How bars lie during casting: those of a column or a wall cast in place stand upright."""
    return "upright" if calc["element"] in ("column", "wall") and not member.precast else lying


def check_stirrups(section: Calculation, cage: Cage, needed: bool, where: Place, welded: bool = False) -> None:
    """`needed` says that the concrete alone does not carry the shear. A `welded` cage has no least diameter here."""
    case = section.case()
    ribbed = case["element"] == "slab" and ("A_fc" in case or "A_ft" in case)
    rule_id = "stirrups_required_in_ribs" if ribbed else "stirrups_required"
    required = (ribbed or case["element"] == "beam") and case.aside().holds(rule_id)
    if cage.stirrups:
        if not welded:
            check_stirrup_diameter(case, cage.stirrups, where)
        if needed or required:
            case.apply("working_stirrup_spacing" if needed else "nominal_stirrup_spacing")
            case.check("detailing.stirrup_spacing", "stirrup_spacing_check", where, s_w=cage.stirrups.spacing)
    elif required:
        case.holds(rule_id)
        check_no_stirrups(case, "stirrups_present_check", where)


def check_stirrup_diameter(calc: Calculation, stirrups: Stirrups, where: Place) -> None:
    calc.apply("least_stirrup_diameter_in_thick_slab" if _is_thick_slab(calc) else "least_stirrup_diameter")
    calc.check("detailing.stirrup_diameter", "stirrup_diameter_check", where, d_sw=stirrups.d)


def check_no_stirrups(calc: Calculation, rule_id: str, where: Place) -> None:
    calc.apply("least_stirrup_diameter")
    calc.given("d_sw", 0.0, Phrase("origin.no_stirrups"))
    calc.check("detailing.stirrups", rule_id, where)


def restrains(section: Calculation, cage: Cage, compressed: str) -> bool:
    """Whether the stirrups hold the compression bars as 10.3.14 asks, so that strength may count on them."""
    if not (cage.stirrups and cage.rows(compressed) and "h_0" in section):
        return False
    case = section.aside(d_s=min(min(row.diameters) for row in cage.rows(compressed)), s_w=cage.stirrups.spacing)
    case.apply("tension_steel_ratio", to="mu_sc", A_s=case.value("A_sc"))
    case.apply("restraining_stirrup_spacing")
    return case.holds("restraint_check")


def bars_collide(first: Cage, second: Cage, share: float = 1.0) -> bool:
    """Whether bars that cross are given nearer in level than this share of what they need."""
    return any(
        abs(one.axis - other.axis) < share * (one.largest + other.largest) / 2 - 1e-6
        for side in ("bottom", "top")
        for one in first.rows(side)
        for other in second.rows(side)
    )


def at(where: Place, key: str) -> Phrase:
    return Phrase("place.and", first=where, second=Phrase(key)) if where else Phrase(key)


def by_check(trace: list[Entry]) -> Iterator[list[Entry]]:
    """A trace cut into its checks, each with the steps that lead to it."""
    ends = [index + 1 for index, entry in enumerate(trace) if isinstance(entry, Check | NotChecked)]
    return (trace[start:end] for start, end in pairwise([0, *ends]))
