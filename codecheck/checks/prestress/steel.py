"""The steel of a pretensioned section, in groups, and that section seen from either face."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from codecheck.checks.geometry import OPPOSITE, Cage, Flanges, set_flanges, set_rows
from codecheck.engine.calculation import Calculation
from codecheck.engine.entries import Value
from codecheck.job.bars import Row
from codecheck.job.prestress import Tendon
from codecheck.phrases import Phrase
from codecheck.units import Kind, Measure


@dataclass(frozen=True)
class Group:
    """The tendons, or the ordinary bars, at one face. `values` gains what is found of them."""

    face: str
    rows: tuple[Row, ...]
    fills: tuple[float, ...]  # of each row's circles
    stressed: bool
    values: dict[str, Value] = field(default_factory=dict)

    @property
    def index(self) -> str:
        return "t" if self.face == "top" else ""

    @property
    def place(self) -> Phrase:
        return Phrase(f"{'tendons' if self.stressed else 'bars'}.{self.face}")

    @property
    def area(self) -> Value:
        return self.values["A_sp" if self.stressed else "A_s"]

    @property
    def axis(self) -> Value:
        return self.values["a_p" if self.stressed else "a"]

    @property
    def largest(self) -> float:
        return max(row.largest for row in self.rows)

    @property
    def smallest(self) -> float:
        return min(min(row.diameters) for row in self.rows)

    def compressed(self, calc: Calculation) -> dict[str, Value]:
        """Ordinary bars under their primed symbols, which tell them from the steel in tension."""
        own = {"A_sc": self.area, "a_c": self.axis}
        return {name: Value(calc.book.symbols[name], value.number) for name, value in own.items()}

    def keep(self, calc: Calculation, *names: str) -> None:
        self.values.update({name: calc.value(name) for name in names if name in calc})


@dataclass(frozen=True)
class Steel:
    tendons: dict[str, Group]  # by face; the bottom always has some
    bars: dict[str, Group]

    @classmethod
    def of(cls, calc: Calculation, tendons: Sequence[Tendon], cage: Cage) -> "Steel":
        steel = cls({}, {})
        for face in ("bottom", "top"):
            if own := [one for one in tendons if one.face == face]:
                group = Group(face, tuple(one.row for one in own), tuple(one.fill for one in own), True)
                _measure(case := calc.case(sigma_sp=own[0].stress), group, "A_sp", "a_p")
                if own[0].steel != calc["tendon"]:
                    _own_class(case, own[0])
                group.keep(case, "tendon", "tendon_kind", "R_sp", "R_sp_n")
                steel.tendons[face] = group
            if rows := cage.rows(face):
                steel.bars[face] = Group(face, rows, (1.0,) * len(rows), False)
                _measure(calc.case(), steel.bars[face], "A_s", "a")
        return steel

    @property
    def main(self) -> Group:
        return self.tendons["bottom"]

    def at(self, face: str) -> list[Group]:
        return [groups[face] for groups in (self.tendons, self.bars) if face in groups]

    def __iter__(self) -> Iterator[Group]:
        return iter(self.at("bottom") + self.at("top"))

    def seen_from(self, calc: Calculation, face: str, flanges: Flanges) -> Calculation:
        """All the steel at each face counts as one, with the tendons' modulus."""
        case = calc.case()
        set_flanges(case, face, flanges)
        for side, names in ((face, ("A_s", "a")), (OPPOSITE[face], ("A_sc", "a_c"))):
            if self.at(side):
                case.set(**dict(zip(names, self._together(calc, side, *names), strict=True)))
        if self.at(face):
            case.set(d_s=max(group.largest for group in self.at(face)))
            case.apply("effective_depth")
        case.set(E_s=calc.value("E_sp"), steel=calc["steel" if face in self.bars else "tendon"])  # bars may be plain
        return case

    def _together(self, calc: Calculation, face: str, area: str, axis: str) -> tuple[Value, Value]:
        first, *others = self.at(face)
        if not others and (first.stressed or calc["E_s"] == calc["E_sp"]):
            primed = {} if first.stressed else first.compressed(calc)
            return primed.get(area, first.area), primed.get(axis, first.axis)
        case = calc.case(**{name: value for group in self.at(face) for name, value in group.values.items()})
        total = case.apply("steel_at_face", to=area)
        return total, case.apply("steel_at_face_centroid", to=axis, A_s=total) if others else first.axis


def _own_class(calc: Calculation, tendon: Tendon) -> None:
    calc.set(tendon=tendon.steel, tendon_kind=tendon.kind)
    calc.chain("tendon_tension", "tendon_service", index="t")
    if calc.aside().apply("tendon_modulus").number != calc["E_sp"]:
        calc.remark("prestress.one_modulus")


def _measure(calc: Calculation, group: Group, area: str, axis: str) -> None:
    width = calc["b_tot"] if "b_tot" in calc else calc["b"]
    rows = tuple(
        row if fill == 1 else _by_area(row, fill * row.steel_area(width))
        for row, fill in zip(group.rows, group.fills, strict=True)
    )
    calc.remark("prestress.group", place=group.place)
    set_rows(calc, rows, area, axis)
    if group.face == "top":
        calc.apply("level_from_far_face", a=calc.value(axis))
    else:
        calc.set(y_j=calc.value(axis))
    group.keep(calc, area, axis, "y_j", "sigma_sp")


def _by_area(row: Row, area: float) -> Row:
    return row.model_copy(update={"bars": (), "area": Measure(area, Kind.AREA), "d": row.largest})
