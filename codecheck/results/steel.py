"""The mass of a member's steel, by class and diameter."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, NamedTuple

from codecheck.engine.entries import Table
from codecheck.phrases import Phrase
from codecheck.units import Amount

DENSITY = 7850e-9  # kg/mm³, from which bars' nominal masses are reckoned


class Bars(NamedTuple):
    steel: str
    d: float
    length: float  # of them all, end to end
    fill: float = 1.0  # the share of its circle that is steel: less in a strand

    @property
    def mass(self) -> float:
        """In kg."""
        return DENSITY * math.pi * self.d**2 / 4 * self.fill * self.length


@dataclass(frozen=True)
class SteelMass:
    bars: tuple[Bars, ...]
    concrete: float  # mm³
    per_metre: bool = False  # of a member whose length the job does not give

    @classmethod
    def of(cls, bars: Iterable[Bars], concrete: float, per_metre: bool = False) -> "SteelMass":
        """With one line for each class and diameter."""
        lengths: dict[tuple[str, float, float], float] = {}
        for steel, d, length, fill in bars:
            lengths[steel, float(d), fill] = lengths.get((steel, d, fill), 0.0) + float(length)
        lines = (Bars(steel, d, length, fill) for (steel, d, fill), length in sorted(lengths.items()) if length > 0)
        return cls(tuple(lines), float(concrete), per_metre)

    @property
    def total(self) -> float:
        return sum(line.mass for line in self.bars)

    @property
    def per_volume(self) -> float:
        """In kg/m³."""
        return self.total / self.concrete * 1e9

    @property
    def table(self) -> Table:
        def figure(value: float) -> Amount:
            return Amount(value, decimals=2 if self.per_metre else 1)

        rows: list[list[Any]] = [
            [line.steel, Amount(line.d), figure(line.length / 1e3), figure(line.mass)] for line in self.bars
        ]
        rows.append([Phrase("steel.total"), "", "", figure(self.total)])
        rows.append([Phrase("steel.per_volume"), "", "", Amount(self.per_volume, decimals=1)])
        header = [Phrase(f"steel.{name}") for name in ("class", "diameter", "length", "mass")]
        return Table(Phrase("steel.table_per_metre" if self.per_metre else "steel.table"), header, rows)

    def to_dict(self) -> dict[str, Any]:
        def measured(value: float, unit: str = "kg") -> dict[str, Any]:
            return {"value": value, "unit": unit}

        lines = [
            {
                "steel": one.steel,
                "d": measured(one.d, "mm"),
                "length": measured(one.length, "mm"),
                "mass": measured(one.mass),
            }
            for one in self.bars
        ]
        return {
            "bars": lines,
            "total": measured(self.total),
            "per_volume": measured(self.per_volume, "kg/m^3"),
            "per_metre": self.per_metre,
        }
