"""The ways in which a member's bottom tendons can be laid, at the job's own class, stress and cover."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any, NamedTuple

from codecheck.checks import detailing
from codecheck.checks.geometry import Cage
from codecheck.checks.void_cover import check_void_cover
from codecheck.engine.book import Book
from codecheck.engine.calculation import Calculation
from codecheck.engine.entries import Check
from codecheck.job.beam import Beam
from codecheck.job.prestress import Tendon
from codecheck.job.shapes import Profile
from codecheck.job.stock import Stock, Strand
from codecheck.members.prestressed.element import Prestressed, profile_of
from codecheck.members.section.body import element_of
from codecheck.sizing.options import THINNEST_IN_A_BEAM
from codecheck.sizing.outcomes import Entry
from codecheck.sizing.tendon_drafts import AMOUNT, listed, strand_keys

_ROWS = {"bar": 2, "wire": 4, "strand": 4}  # at most, unless the job has more
_IN_A_WEB = 3  # at most, side by side; the cover to the voids usually allows fewer
_WIDTH_FOR_ONE = 75  # mm, where a maker's figures do not say how many webs there are
_ROUNDING = 0.5  # mm, between a strand's name and its diameter


class Layout(NamedTuple):
    area: float
    axis: float  # of them all, above the soffit
    number: float
    d: float
    tendons: Any  # as the job writes them


def detailing_case(member: Prestressed, book: Book) -> Calculation:
    """With the section's sizes and its least cover."""
    profile, element = profile_of(member), member.type if isinstance(member, Beam) else element_of(member, book)
    calc = Calculation(book, None).case(b=profile.b, h=profile.h, element=element)
    detailing.least_cover(calc, member)
    return calc


def misfits(member: Prestressed, calc: Calculation) -> list[Check]:
    """The failures in the cover and spacing of its bottom tendons, and the cover of its top bars. These cost little."""
    entries: list[Any] = []
    case, profile = replace(calc.case(), entries=entries), profile_of(member)
    cage = Cage(tuple(one.row for one in member.tendons if one.face == "bottom"), member.top, None)
    detailing.check_cover(case, member, cage, None, stirrups_work=False)
    check_void_cover(case, member, profile, cage, "bottom", None)
    # Ordinary bars may fill the gaps between few tendons.
    detailing.check_spacing(case, member, profile, cage, "bottom", None, in_tension=not member.bottom)
    return [entry for entry in entries if isinstance(entry, Check) and not entry.ok]


def is_symmetric(count: int, profile: Profile, element: str) -> bool:
    """An odd one needs a web on the axis. A slab with flanges has two ribs."""
    if voids := profile.voids:
        return count % 2 == 0 or (voids.count is not None and (voids.count == 1 or voids.count % 2 == 0))
    return count % 2 == 0 or not (element == "slab" and profile.flanges)


class Layouts:
    def __init__(self, entry: Entry, member: Prestressed, calc: Calculation, stock: Stock) -> None:
        self._given, self._calc, self._stock, self._profile = entry["tendons"], calc, stock, profile_of(member)
        rows = list(zip(member.tendons, listed(self._given), strict=True))
        self._bottom = [tendon for tendon, _ in rows if tendon.face == "bottom"]
        self._outer, self._typed = min(
            (pair for pair in rows if pair[0].face == "bottom"), key=lambda pair: pair[0].row.axis
        )
        self._top = [typed for tendon, typed in rows if tendon.face == "top"]
        self._top_first = member.tendons[0].face == "top"

    def by_rows(self) -> Iterator[list[Layout]]:
        """Those of one row, then of two, and so on; the lightest first, and among equals the deepest and fewest."""
        if not (sizes := self._sizes()):
            yield [self._as_typed()]
            return
        for rows in range(1, max(2 if self._profile.voids else _ROWS[self._outer.kind], len(self._bottom)) + 1):
            found = (one for size in sizes for one in self._layouts(size, rows))
            yield sorted(found, key=lambda one: (round(one.area, 6), one.axis, one.number))

    def _sizes(self) -> list[Strand]:
        """A strand's area is the job's or the stock's. Wire comes in whole millimetres."""
        outer, book = self._outer, self._calc.book
        least, most = (book[f"tendon_{end}_diameter"].table[outer.steel,] for end in ("smallest", "largest"))
        if outer.kind == "strand":
            made = [one for one in self._stock.strands if least - _ROUNDING <= one.d <= most + _ROUNDING]
            return made or _typed_strand(outer)
        stocked = sorted({float(d) for d in self._stock.diameters if least <= d <= most})
        if outer.kind == "bar":
            stocked = [d for d in stocked if d >= THINNEST_IN_A_BEAM] or stocked
        elif not (stocked and self._stock.typed("diameters")):
            stocked = [float(d) for d in range(math.ceil(least), math.floor(most) + 1)]
        return [Strand.model_construct(d=d, area=math.pi * d**2 / 4) for d in stocked]

    def _as_typed(self) -> Layout:
        outer = self._outer.row
        return Layout(outer.steel_area(self._profile.b), outer.axis, 0, outer.largest, self._given)

    def _layouts(self, size: Strand, rows: int) -> Iterator[Layout]:
        """Inner rows are full but for the last, and stand over the outer one's tendons."""
        levels = self._levels(size.d, rows)
        if rows > 1 and levels[-1] >= self._profile.h / 2:
            return
        if self._outer.row.per_width and self._outer.kind != "strand" and not self._profile.voids:
            for spacing in self._stock.spacings:
                counts, bars = [self._profile.b / spacing] * rows, {"bars": f"d{size.d:g}@{spacing:g}"}
                yield self._layout(size, counts, [bars] * rows, levels)
            return
        allowed = self._counts(size.d)
        for full in allowed:
            for last in [one for one in allowed if min(2, full) <= one <= full] if rows > 1 else [full]:
                whole = [*[full] * (rows - 1), last]
                yield self._layout(size, list(whole), [self._keys(count, size) for count in whole], levels)

    def _levels(self, d: float, rows: int) -> list[float]:
        levels: list[float] = [self._outer.a or (self._outer.cover or 0) + d / 2]
        for row in range(1, rows):
            gap = self._calc.aside(position="upper-rows" if row > 1 else "bottom").apply("gap_by_position").number
            levels.append(5 * math.ceil((levels[-1] + d + max(gap, d)) / 5))
        return levels

    def _counts(self, d: float) -> list[int]:
        width, voids = self._outer.spread or self._profile.b, self._profile.voids
        gap = self._calc.aside(position="bottom").apply("gap_by_position").number
        most = int(width // (d + max(gap, d)))
        if voids and voids.count != 1:  # an outer web takes one
            most = min(most, _IN_A_WEB * (voids.count - 1) + 2 if voids.count else int(width // _WIDTH_FOR_ONE))
        least = int(self._calc.aside().apply("least_bar_count").number)
        return [n for n in range(least, max(most, 2) + 1) if is_symmetric(n, self._profile, self._calc["element"])]

    def _keys(self, count: int, size: Strand) -> Entry:
        return strand_keys(count, size) if self._outer.kind == "strand" else {"bars": f"{count}d{size.d:g}"}

    def _layout(self, size: Strand, counts: list[float], keys: list[Entry], levels: list[float]) -> Layout:
        first = keys[0] | {key: value for key, value in self._typed.items() if key not in AMOUNT}
        if first.keys() == self._typed.keys():
            first = self._typed | first  # in the job's own order
        shared = {key: first[key] for key in ("steel", "stress")}
        inner = (bars | shared | {"a": f"{level:g} mm"} for bars, level in zip(keys[1:], levels[1:], strict=True))
        rows = [*self._top, first, *inner] if self._top_first else [first, *inner, *self._top]
        axis = sum(count * level for count, level in zip(counts, levels, strict=True)) / sum(counts)
        written = rows if rows[1:] or isinstance(self._given, list) else first
        return Layout(sum(counts) * size.area, round(axis, 6), sum(counts), size.d, written)


def _typed_strand(tendon: Tendon) -> list[Strand]:
    """None if the row gives only the area of several, which does not tell that of one."""
    d = tendon.row.largest
    circle = math.pi * d**2 / 4
    area = tendon.fill * circle if tendon.bars else tendon.area or math.inf
    return [Strand.model_construct(d=d, area=round(area, 3))] if area <= 1.02 * circle else []
