"""A section seen from its tension face: the areas and depths that every check of it uses."""

from collections.abc import Mapping
from dataclasses import dataclass

from codecheck.engine.calculation import Calculation
from codecheck.engine.entries import Value
from codecheck.job.bars import Row, Stirrups
from codecheck.job.shapes import Profile
from codecheck.phrases import Phrase

FACES = {1: "bottom", -1: "top"}  # in tension, by the sign of the moment
OPPOSITE = {"bottom": "top", "top": "bottom"}

# Effective width and thickness of each flange, by face.
Flanges = Mapping[str, tuple[float, float]]


@dataclass(frozen=True)
class Cage:
    """The bars of one section."""

    bottom: tuple[Row, ...]
    top: tuple[Row, ...]
    stirrups: Stirrups | None

    def rows(self, face: str) -> tuple[Row, ...]:
        return self.bottom if face == "bottom" else self.top


def effective_flanges(calc: Calculation, profile: Profile, spans: Mapping[str, float | None]) -> Flanges:
    """`spans` gives, by face, the shortest span in which that flange is compressed."""
    flanges: dict[str, tuple[float, float]] = {}
    if profile.one_sided:
        calc.warn("flange.one_side_free" if profile.is_free_angle else "flange.one_side_held")
    side = "_one_side" * profile.one_sided
    for face, (width, thickness) in profile.flanges.items():
        case = calc.case(b_fc=width, h_fc=thickness, flange=profile.flange, l=spans[face])
        case.remark("flange.width", face=Phrase(f"face.{face}"))
        case.apply(f"flange_width_free{side}" if profile.flange == "free" else f"flange_width_ribbed{side}")
        if spans[face]:
            case.apply("flange_width_span")
        flanges[face] = case.apply(f"flange_width{side}", "ef").number, thickness
    return flanges


def seen_from(calc: Calculation, face: str, cage: Cage, flanges: Flanges) -> Calculation:
    """A case with `face` in tension. The symbols of bars and flanges that are not there stay absent."""
    case = calc.case()
    set_flanges(case, face, flanges)
    if rows := cage.rows(face):
        set_rows(case, rows, "A_s", "a")
        case.set(d_s=max(row.largest for row in rows))
        case.apply("effective_depth")
    if rows := cage.rows(OPPOSITE[face]):
        set_rows(case, rows, "A_sc", "a_c")
    return case


def set_flanges(calc: Calculation, face: str, flanges: Flanges) -> None:
    for side, suffix in ((OPPOSITE[face], "c"), (face, "t")):
        if side in flanges:
            calc.set(**dict(zip((f"b_f{suffix}", f"h_f{suffix}"), flanges[side], strict=True)))
            width, thickness = calc.value(f"b_f{suffix}"), calc.value(f"h_f{suffix}")
            calc.apply("overhang_area", to=f"A_f{suffix}", b_fc=width, h_fc=thickness)


def set_rows(calc: Calculation, rows: tuple[Row, ...], area: str, axis: str) -> None:
    if len(rows) == 1:
        calc.set(**dict(zip((area, axis), _row(calc, rows[0], area, axis), strict=True)))
        return
    found = [_row(calc, row, "A_i", "a_i", str(number)) for number, row in enumerate(rows, 1)]
    areas, axes = (tuple(value.number for value in column) for column in zip(*found, strict=True))
    total = calc.apply("bars_total_area", to=area, A_i=areas)
    calc.apply("bars_centroid", to=axis, A_i=areas, a_i=axes, A_s=total)


def _row(calc: Calculation, row: Row, area: str, axis: str, suffix: str = "") -> tuple[Value, Value]:
    width = calc.value("b_tot" if "b_tot" in calc else "b")  # with voids, b is the webs' alone
    case = calc.case(b=width, **{area: row.total_area(width.number), axis: row.a})
    if row.bars:
        counts = tuple(group.count or case.apply("bars_in_strip", s=group.spacing).number for group in row.bars)
        case.apply("bars_area", suffix, to=area, n=counts, d=tuple(row.diameters))
    if row.cover:
        case.apply("bar_axis", suffix, to=axis, c=row.cover, d_s=row.largest)
    return case.value(area), case.value(axis)


def set_stirrups(calc: Calculation, stirrups: Stirrups, strength: Value) -> None:
    calc.set(R_sw=strength, d_sw=stirrups.d, s_w=stirrups.spacing)
    calc.apply("bars_area", to="A_sw", n=(stirrups.legs,), d=(stirrups.d,))
    calc.apply("stirrup_intensity")
