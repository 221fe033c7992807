"""Proposes groups of a table's elements, each of which one member of a job could stand for."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from codecheck.errors import Message
from codecheck.forces.options import Options
from codecheck.forces.sheets import refusal
from codecheck.forces.table import read_table
from codecheck.job.elements import Elements
from codecheck.phrases import Notation, Series, Words
from codecheck.results.forces import BAR, PLATE
from codecheck.units import Amount

WORKS = ("column", "beam", "tie", "slab", "wall")
# mm. Only a proposal rests on these: axial force is what a bar or a plate works by while M / N is less.
_BAR_ARM, _PLATE_ARM = 1000.0, 100.0
_NOMINAL = 200.0  # mm: the thickness for stresses, which no member has given yet
_SHOWN = {False: ("N", "My", "Qz"), True: ("Mx", "My")}

Numbers = NDArray[np.int64]


class Group(NamedTuple):
    name: str  # the table's own word for it, if it has one
    work: str  # one of WORKS
    elements: Elements
    size: int
    rows: int
    extremes: Words


class Survey:
    """A table element by element. A bar and a plate are two elements even if they share a number."""

    def __init__(self, path: Path, options: Options) -> None:
        reading = read_table(path, options, tagged=True)
        table = reading.table
        sound = np.setdiff1d(np.arange(len(table)), list(table.faults))
        if not len(sound):
            raise refusal(path, Message("table/no_rows"))
        keys, owner, self._rows = np.unique(
            table.element[sound] * 2 + table.is_plate[sound], return_inverse=True, return_counts=True
        )
        self._number, self._is_plate = keys // 2, keys % 2 == 1
        forces = np.where(reading.is_stress, table.forces * _NOMINAL, table.forces)[:, sound[np.argsort(owner)]]
        starts = np.r_[0, np.cumsum(self._rows)[:-1]]
        self._low, self._high = (pick.reduceat(forces, starts, axis=1) for pick in (np.minimum, np.maximum))
        self._tags = {way: [tags.get(n, "") for n in self._number.tolist()] for way, tags in reading.tags.items()}
        self._work = self._works()
        self._free = np.ones(len(keys), bool)
        self.has_load_cases = any(one.id == "combinations" for one in reading.omissions)

    def _works(self) -> Numbers:
        size = np.maximum(-self._low, self._high)

        def largest(names: dict[str, str], *wanted: str) -> NDArray[np.float64]:
            return size[[list(names).index(name) for name in wanted]].max(axis=0)

        axial = largest(BAR, "N") * _BAR_ARM > largest(BAR, "My", "Mz")
        in_plane = largest(PLATE, "Nx", "Ny") * _PLATE_ARM > largest(PLATE, "Mx", "My")
        n = list(BAR).index("N")
        cases = {"wall": self._is_plate & in_plane, "slab": self._is_plate, "beam": ~axial}
        cases["tie"] = self._high[n] > -self._low[n]
        return np.select(list(cases.values()), list(map(WORKS.index, cases)), WORKS.index("column"))

    def take(self, ranges: Sequence[tuple[int, int]], is_plate: bool) -> Group | None:
        """The elements that a member stands for. They are proposed no more."""
        inside = np.zeros(len(self._number), bool)
        for first, last in ranges:
            inside[slice(*np.searchsorted(self._number, (first, last + 1)))] = True
        found = np.flatnonzero(inside & (self._is_plate == is_plate))
        self._free[found] = False
        return self._group(found) if len(found) else None

    def proposals(self, most: int) -> dict[str, list[Group]]:
        """The free elements in every way that gives at most so many groups, the table's own words first."""
        free = np.flatnonzero(self._free)
        runs = np.cumsum(np.r_[0, np.diff(self._number) > 1])
        ways = {way: np.array(tags) for way, tags in self._tags.items()}
        ways |= {"work": self._work, "range": runs, "element": self._number}
        found = {}
        for way, labels in ways.items() if len(free) else ():
            codes = np.unique(labels[free], return_inverse=True)[1] * 2 + self._is_plate[free]
            if len(np.unique(codes)) <= most:
                found[way] = list(self._groups(free, codes, self._tags.get(way)))
        return found

    def _groups(self, free: Numbers, codes: Numbers, names: list[str] | None) -> Iterator[Group]:
        for first in np.sort(np.unique(codes, return_index=True)[1]):
            yield self._group(free[codes == codes[first]], names[free[first]] if names else "")

    def _group(self, found: Numbers, name: str = "") -> Group:
        numbers, is_plate = self._number[found], bool(self._is_plate[found[0]])
        runs = np.split(numbers, np.flatnonzero(np.diff(numbers) > 1) + 1)
        elements = Elements(tuple((int(run[0]), int(run[-1])) for run in runs))
        work = WORKS[np.bincount(self._work[found]).argmax()]
        return Group(name, work, elements, len(found), int(self._rows[found].sum()), self._extremes(found, is_plate))

    def _extremes(self, found: Numbers, is_plate: bool) -> Series:
        units, said = PLATE if is_plate else BAR, []
        for name in _SHOWN[is_plate]:
            line = list(units).index(name)
            value = max(self._low[line, found].min(), self._high[line, found].max(), key=abs)
            symbol = Notation("_".join(name))
            said += [Series((symbol, Amount(float(value), units[name], digits=3)), "\u00a0=\u00a0")] * bool(value)
        return Series(tuple(said), "; ")
