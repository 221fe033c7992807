"""The standard bars and stirrups that may go in each place of a member, written as a job writes them."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from codecheck.checks import detailing
from codecheck.checks.geometry import Cage
from codecheck.checks.void_cover import check_void_cover
from codecheck.engine.book import Book
from codecheck.engine.calculation import Calculation
from codecheck.engine.entries import Check
from codecheck.errors import Invalid
from codecheck.job.bars import Row, Stirrups
from codecheck.job.beam import Beam
from codecheck.job.materials import SteelClass
from codecheck.job.member import Reinforced
from codecheck.job.section import Section
from codecheck.job.shapes import Profile
from codecheck.job.stock import USUAL, Stock
from codecheck.members.section.body import element_of

THINNEST_IN_A_BEAM = 10
CLOSE_STIRRUPS = 100  # mm: closer ones are a last resort
ROOM_FOR_STIRRUPS = 10  # mm of cover
_USUAL_STIRRUP = 8, 100  # where the search starts
_BAR_PITCH, _LEG_PITCH = 75, 400  # mm of width for each of "few" bars, and for each hoop


def stocked(stock: Stock, steel: SteelClass, book: Book, thinnest: float = 0) -> list[float]:
    """The diameters in stock in which this steel is made, from `thinnest` if there are such."""
    made = _made(stock.diameters, steel, book)
    return [d for d in made if d >= thinnest] or made


def stocked_stirrups(stock: Stock, steel: SteelClass, book: Book) -> list[float]:
    return _made(stock.stirrup_diameters, steel, book) or [steel.diameters(book)[0]]


def _made(diameters: Iterable[float], steel: SteelClass, book: Book) -> list[float]:
    least, most = steel.diameters(book)
    return sorted({float(d) for d in diameters if least <= d <= most})


def least_cover(c_0: float, d: float, stirrups: float) -> float:
    """To main bars that have stirrups outside them, in steps of 5 mm."""
    return 5 * math.ceil(max(c_0 + max(stirrups, ROOM_FOR_STIRRUPS), d) / 5)


def usual_legs(width: float) -> int:
    return 2 * math.ceil(width / _LEG_PITCH)


def awkwardness(width: float, count: float, d: float, two_rows: bool, slab: bool) -> float:
    """A factor on the mass of a face's bars, so that the lightest of those that are easy to fix comes first."""
    if slab:
        return 1 + 1e-3 * count
    many = max(count - max(round(width / _BAR_PITCH), 3), 0)
    return 1 + 0.03 * count + 0.15 * many + 0.08 * (d > 22 and width > 125 * count) + two_rows + 1.2 * (d > 32)


def stirrup_awkwardness(d: float, spacing: float) -> float:
    """Close stirrups hinder the concrete, and thick ones are hard to bend."""
    return (100 if spacing < CLOSE_STIRRUPS else 1 + 30 / spacing) * (1 + 0.1 * max(d - 10, 0))


class Option(NamedTuple):
    volume: float
    value: Any  # for the job; None for no bars


@dataclass(frozen=True)
class Slot:
    zone: int | None
    key: str  # bottom, top or stirrups
    options: list[Option]
    generous: int


def slots(member: Beam | Section, placed: set[str], book: Book, stock: Stock) -> list[Slot]:
    """`placed` names the faces whose position the job gives; the others get the least cover."""
    element = member.type if isinstance(member, Beam) else element_of(member)
    assert isinstance(member.section, Profile)
    chooser = Chooser(member, member.section, element, book, stock)
    # Stirrups need bars in their corners, at both faces.
    caged = element != "slab" and bool(member.stirrups or _may_need(member, element, "stirrups"))
    found = []
    for zone, part in ((None, member), *enumerate(getattr(member, "zones", ()))):
        for key in ("bottom", "top", "stirrups"):
            given = getattr(part, key)
            if given or (zone is None and (caged or _may_need(member, element, key) or chooser.needs(key))):
                length = _length(member, zone, key)
                if key == "stirrups":
                    options, generous = chooser.stirrups(given, length)
                else:
                    options, generous = chooser.rows(key, given, zone is not None or key in placed, length)
                optional = [Option(0.0, None)] * (
                    not given or (zone is None and key != "stirrups" and key not in placed)
                )
                optional *= not caged
                found.append(Slot(zone, key, optional + options, generous + len(optional)))
    return found


def _may_need(member: Beam | Section, element: str, key: str) -> bool:
    if key == "stirrups":
        asked = isinstance(member, Beam) or any(case.Q or case.Q_side or case.T for case in member.all_forces)
        return element != "slab" and asked
    if isinstance(member, Beam):
        return key == "bottom" or member.supports != ("pinned", "pinned")
    return any(case.N or case.T or case.M * (1 if key == "bottom" else -1) > 0 for case in member.all_forces)


def _length(member: Beam | Section, zone: int | None, key: str) -> float:
    """Over which this zone's bars, or the member's own, are not replaced by a later zone's."""
    if isinstance(member, Section):
        return 1000.0
    x = (np.arange(1000) + 0.5) / 1000 * member.nodes[-1]
    owner = np.full(len(x), -1)
    for index, part in enumerate(member.zones):
        start, end = part.limits(member.nodes)
        owner[(x > start) & (x < end) & (getattr(part, key) is not None)] = index
    return max(float((owner == (-1 if zone is None else zone)).mean()), 1e-3) * member.nodes[-1]


class Chooser:
    def __init__(self, member: Reinforced, profile: Profile, element: str, book: Book, stock: Stock = USUAL) -> None:
        self.stock, self.tidy = stock, isinstance(member, Beam | Section)  # a waffle's search takes volumes for areas
        self.member, self.profile, self.slab, self.book = member, profile, element == "slab", book
        self.ribbed = self.slab and bool(profile.flanges)  # its bars stand in the ribs, as a beam's do
        self.slab &= not self.ribbed
        self.calc = Calculation(book, None).case(b=profile.b, h=profile.h, element=element)
        detailing.least_cover(self.calc, member)

    def needs(self, key: str) -> bool:
        """A slab's stirrups, where its ribs or webs are deep enough for 10.3.13 to ask for them."""
        has_webs = self.ribbed or bool(self.profile.voids)
        return key == "stirrups" and has_webs and bool(self.calc.aside().holds("stirrups_required_in_ribs"))

    def rows(self, face: str, given: tuple[Row, ...], placed: bool, length: float) -> tuple[list[Option], int]:
        first = min(given, key=lambda row: row.axis) if given and placed else None
        found = []
        for layout in self._layouts(face, first):
            rows = tuple(Row.model_validate(row) for row in layout)
            if self._fits(face, rows, None):
                count, d = sum(rows[0].counts(self.profile.b)), rows[0].largest
                weight = awkwardness(self.profile.b, count, d, len(rows) > 1, self.slab) if self.tidy else 1
                volume = round(sum(row.steel_area(self.profile.b) for row in rows) * length * weight, 3)
                found.append((volume, sum(sum(row.counts(self.profile.b)) for row in rows), rows, layout))
        found.sort(key=lambda item: item[:2])
        usual = None if self.slab else self._stirrups(*_USUAL_STIRRUP, None)[0]
        roomy = [index for index, item in enumerate(found) if self._fits(face, item[2], usual)]
        options = [Option(volume, layout[0] if len(layout) == 1 else layout) for volume, _, _, layout in found]
        return options, roomy[-1] if roomy else len(found) - 1

    def _layouts(self, face: str, first: Row | None) -> Iterator[list[dict[str, str]]]:
        spacings = sorted(self.stock.spacings, reverse=True)
        room = ROOM_FOR_STIRRUPS * (not self.slab or self.needs("stirrups"))
        for d in stocked(self.stock, self.member.steel, self.book, 0 if self.slab else THINNEST_IN_A_BEAM):
            cover = 5 * math.ceil(max(detailing.at_face(self.calc, self.member, face)["c_0"] + room, d) / 5)
            key, distance = ("a", first.a) if first and first.a else ("cover", (first and first.cover) or cover)
            axis = distance + d / 2 * (key == "cover")
            position = {key: f"{distance:g} mm"}
            if axis <= d / 2:
                continue
            if self.slab and self.profile.voids:
                yield from ([{"bars": f"{count}d{d:g}", **position}] for count in self._counts_in_webs())
            elif self.slab and not (first and first.bars and first.bars[0].count):
                yield from ([{"bars": f"d{d:g}@{spacing:g}", **position}] for spacing in spacings)
            elif self.slab:
                counts = range(max(int(self.profile.b // spacings[0]), 1), int(self.profile.b // spacings[-1]) + 2)
                yield from ([{"bars": f"{count}d{d:g}", **position}] for count in counts)
            else:
                gap = max(self.calc.aside(position=face).apply("gap_by_position").number, d)
                second = {"a": f"{5 * math.ceil((axis + d + gap) / 5)} mm"}
                least = 2 if self.ribbed else int(self.calc.aside().apply("least_bar_count").number)
                for count in range(least, max(int(self.profile.b // 50), 2) + 1, 1 + self.ribbed):  # alike in both ribs
                    yield [{"bars": f"{count}d{d:g}", **position}]
                    for more in sorted({2, count}) if count > 1 else ():
                        yield [{"bars": f"{count}d{d:g}", **position}, {"bars": f"{more}d{d:g}", **second}]

    def _counts_in_webs(self) -> range:
        """From the fewest that are close enough, up to two for each web."""
        assert self.profile.voids
        least = math.ceil(self.profile.b / self.calc.aside().apply("largest_spacing").number)
        return range(least, max(least, 2 * (self.profile.voids.count or least)) + 1)

    def _fits(self, face: str, rows: tuple[Row, ...], stirrups: Stirrups | None) -> bool:
        """By cover and clear spacing alone, which cost little to check."""
        try:
            self.profile.check_rows(face, rows, ())
        except Invalid:
            return False
        entries: list[Any] = []
        calc = replace(self.calc.case(), entries=entries)
        cage = Cage(rows * (face == "bottom"), rows * (face == "top"), stirrups)
        detailing.check_cover(calc, self.member, cage, None, stirrups_work=True)
        detailing.check_spacing(calc, self.member, self.profile, cage, face, None, in_tension=False)
        check_void_cover(calc, self.member, self.profile, cage, face, None)
        return 2 * rows[-1].axis < self.profile.h and all(entry.ok for entry in entries if isinstance(entry, Check))

    def _stirrups(self, d: float, spacing: float, given: Stirrups | None) -> tuple[Stirrups, dict[str, str]]:
        value = {"bars": f"{given.legs if given else 2}d{d:g}", "spacing": f"{spacing:g} mm"}
        return Stirrups.model_validate(value), value

    def stirrups(self, given: Stirrups | None, length: float) -> tuple[list[Option], int]:
        found = []
        for d in self.stock.stirrup_diameters:
            for spacing in self.stock.stirrup_spacings:
                stirrups, value = self._stirrups(d, spacing, given)
                wire = (stirrups.legs * self.profile.h + 2 * self.profile.b) * stirrup_awkwardness(d, spacing)
                found.append((round(math.pi * d**2 / 4 * wire * length / spacing, 3), -spacing, d, value))
        found.sort(key=lambda item: item[:2])
        usual = min(
            range(len(found)),
            key=lambda k: (abs(found[k][1] + _USUAL_STIRRUP[1]), abs(found[k][2] - _USUAL_STIRRUP[0])),
        )
        return [Option(volume, value) for volume, _, _, value in found], usual
