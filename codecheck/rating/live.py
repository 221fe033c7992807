"""Which of a member's loads is "the live load", and the member with that load at another size."""

import math
from collections.abc import Iterator
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from codecheck.engine.book import Book
from codecheck.engine.calculation import Calculation
from codecheck.job import loads as job_loads
from codecheck.job import plate_parts
from codecheck.job.beam import Beam
from codecheck.job.loads import PARKING, STORAGE, LoadSize, table_of
from codecheck.job.plate import Plate
from codecheck.job.waffle import Waffle
from codecheck.loads import balconies, concentrated, reading
from codecheck.loads.combinations import Combinations
from codecheck.loads.reading import Factored
from codecheck.loads.states import DESIGN
from codecheck.phrases import Phrase, Series, Words
from codecheck.results.rating import RatedLoad
from codecheck.units import UNITS, Amount, Kind, read_measure

Ratable = Beam | Plate | Waffle
_PER_UNIT = 100  # a load is counted in steps of a hundredth of its unit


class Drop(NamedTuple):
    """The step at which a load's factor falls (SP 20, 8.2.7), and the greater factor over the lesser."""

    step: int
    ratio: float


class LiveLoad:
    """The loads that grow together, in the job's proportion. Steps count the first of them."""

    def __init__(self, member: Ratable, book: Book) -> None:
        self.member, self._book = member, book
        self._loads: list[LoadSize] = list(member.loads)
        chosen = [k for k, load in enumerate(self._loads) if load.rated]
        chosen = chosen or [k for k, load in enumerate(self._loads) if self._is_live(load)]
        self.added = not chosen
        if self.added:
            chosen = [len(self._loads)]
            self._loads.append(self._uniform())
        self._given = {k: self._factored(self._whole_case(self._loads[k]), k) for k in chosen}
        self._rated = sorted(
            chosen, key=lambda k: (not self._given[k].size.value, not self._is_uniform(self._loads[k]))
        )

    def _is_live(self, load: LoadSize) -> bool:
        """People, furniture, goods and cars, spread over the floor."""
        spread = load.unit_kind is Kind.PRESSURE or (isinstance(load, job_loads.Load) and load.at is None)
        by_use = bool(load.occupancy) or (load.kind == "short" and not load.source)
        return spread and by_use and not (load.upward or load.is_couple or load.typed("rated"))

    def _is_uniform(self, load: LoadSize) -> bool:
        if isinstance(load, job_loads.Load) and isinstance(self.member, Beam):
            return load.extent(self.member.nodes) == (0, self.member.nodes[-1]) and not load.is_couple
        return load.unit_kind is Kind.PRESSURE and not getattr(load, "patch", None)

    def _uniform(self) -> LoadSize:
        member = self.member
        model = (
            job_loads.Load if isinstance(member, Beam) else plate_parts.Load if isinstance(member, Plate) else LoadSize
        )
        by_length = isinstance(member, Beam) and member.type == "beam" and not member.loaded_width
        keys = {"kind": "short", "value": "0 kN/m" if by_length else "0 kPa"}
        return model.model_validate(keys, context={"book": self._book})

    def _whole_case(self, load: LoadSize) -> LoadSize:
        """Of a balcony's two cases, the one that covers all of it."""
        placed = any(getattr(load, key, None) is not None for key in ("start", "to", "patch"))
        return balconies.cases(load)[1] if balconies.takes_both(load, placed) else load

    def _factored(self, load: LoadSize, index: int) -> Factored:
        calc = Calculation(self._book, None)
        size = reading.characteristic(calc, load, index + 1)
        if self.member.type == "slab" and self._is_along(load):
            calc.set(p=size.value / self._width)
        return reading.factored(calc, load, index + 1, size, ())

    @staticmethod
    def _is_along(load: LoadSize) -> bool:
        return load.unit_kind is Kind.LINE_LOAD and not load.is_couple and getattr(load, "at", None) is None

    @property
    def _width(self) -> float:
        return self.member.width_under_load if isinstance(self.member, Beam) else 1.0

    @property
    def given(self) -> float:
        """In steps."""
        return _in_steps(self._given[self._rated[0]].size)

    def size(self, steps: int) -> Amount:
        unit = self._given[self._rated[0]].size.unit
        return Amount(steps / _PER_UNIT * UNITS[unit].size, unit)

    def changes(self, steps: int) -> dict[int, dict[str, Any]]:
        """The keys to type into the job's loads, by their indices. None removes a key."""
        found = {k: self._keys(k, steps) for k in self._rated}
        for pair in self._rivals:
            for k in pair:
                found.setdefault(k, {})["exclusive"] = f"rated-{pair[0] + 1}"
        return found

    def _keys(self, index: int, steps: int) -> dict[str, Any]:
        load, given = self._loads[index], self._given[index]
        own = math.floor(steps * _in_steps(given.size) / self.given + 1e-9) if self.given else steps
        keys: dict[str, Any] = {"kind": "short"} if self.added else {}
        keys["value"] = f"{own / _PER_UNIT:.2f} {given.size.unit}"
        if table_of(self._book, load.occupancy) in (STORAGE, PARKING):
            # These take a value above their table's, and then keep their own concentrated loads.
            return keys if own >= _in_steps(self._least(index)) else keys | {"occupancy": None, "factor": given.factor}
        return keys | {key: None for key in ("occupancy", "loaded_area") if getattr(load, key)}

    def _least(self, index: int) -> Amount:
        """That SP 20 allows for the load's occupancy."""
        return self._factored(self._whole_case(self._loads[index]).model_copy(update={"value": None}), index).size

    @cached_property
    def _strips(self) -> list[int]:
        """Along a railing, where the job places them."""
        return [k for k, load in enumerate(self._loads) if self._whole_case(load).occupancy == balconies.STRIP]

    @cached_property
    def _kept_apart(self) -> list[list[int]]:
        """Loads that the occupancy of a rated one keeps from acting with it (Table 8.3, item 10 and note 2)."""
        roofs = [k for k in self._rated if self._loads[k].occupancy in reading.ROOFS]
        snow = [k for k, load in enumerate(self._loads) if load.kind == "snow"]
        balcony = [k for k, load in enumerate(self._loads) if balconies.is_balcony(load)]
        sides = ((roofs, snow), ([k for k in balcony if k in self._rated and k not in self._strips], self._strips))
        return [[*one, *other] for one, other in sides if one and other]

    @cached_property
    def _rivals(self) -> list[list[int]]:
        """Those that `exclusive` can keep apart. Any others act together, which is on the safe side."""
        return [pair for pair in self._kept_apart if len(pair) == 2 and not any(self._loads[k].exclusive for k in pair)]

    def _loads_at(self, steps: int) -> list[LoadSize]:
        loads = list(self._loads)
        for k, keys in self.changes(steps).items():
            read = {"value": read_measure(keys["value"], loads[k].unit_kind)} if "value" in keys else {}
            loads[k] = loads[k].model_copy(update=keys | read)
        return loads

    def _force(self, member: Ratable) -> float:
        found = concentrated.force(Calculation(self._book, None), member, member.loads)
        return found.size if found else 0.0

    @cached_property
    def member_changes(self) -> dict[str, str]:
        """A roof or a balcony keeps its concentrated load, which is less than that of a plain live load (8.3.4)."""
        own = self._force(self.member)
        plain = self._force(self.member.model_copy(update={"loads": self._loads_at(1)}))
        return {"concentrated_load": f"{own / UNITS['kN'].size:g} kN"} if 0 < own < plain and not self.added else {}

    def member_at(self, steps: int) -> Ratable:
        keys = {key: read_measure(text, Kind.FORCE) for key, text in self.member_changes.items()}
        return self.member.model_copy(update={"loads": tuple(self._loads_at(steps)), **keys})

    def regains_occupancy(self, steps: int) -> bool:
        """Whether a step more reaches the least load of a store or a car park, and so brings its concentrated load."""
        uses = ([load.occupancy for load in self._loads_at(one)] for one in (steps, steps + 1))
        return next(uses) != next(uses)

    def _factor(self, index: int, steps: int) -> float:
        return self._factored(self._loads_at(steps)[index], index).factor

    def drops(self, most: int) -> list[Drop]:
        found = set()
        for k in self._rated:
            low, high, first, last = 1, most, self._factor(k, 1), self._factor(k, most)
            while first > last and high - low > 1:
                middle = (low + high) // 2
                low, high = (middle, high) if self._factor(k, middle) == first else (low, middle)
            if first > last:
                found.add(Drop(high, first / last))
        return sorted(found)

    def _name(self, index: int) -> Words:
        load = self._loads[index]
        if load.name or load.occupancy:
            return load.name or Phrase(f"choice.{load.occupancy}")
        return Phrase("rating.added_load") if self.added else Phrase("load.numbered", n=index + 1)

    def rated(self, steps: int) -> Iterator[RatedLoad]:
        loads, calc = self._loads_at(steps), Calculation(self._book, None).aside(gamma_n=self.member.importance)
        for k in self._rated:
            one, given = self._factored(loads[k], k), None if self.added else self._given[k].size
            design = Amount(
                calc.aside().apply("design_load", q=one.size.value, gamma_f=one.factor).number, one.size.unit
            )
            yield RatedLoad(
                k + 1, self._name(k), given, one.size, one.factor, design, one.fraction, self._is_uniform(loads[k])
            )

    def above_self_weight(self, steps: int) -> Amount | None:
        """The heaviest combination of the uniform design loads. None unless that is the whole of the job's load."""
        loads, unit = self._loads_at(steps), self.size(steps).unit
        if not self.member.self_weight or not all(map(self._is_uniform, loads)):
            return None
        parts = [self._factored(load, k) for k, load in enumerate(loads)]
        per_length = [part.size.value * (self._width if part.size.unit == "kPa" else 1) for part in parts]
        combined = Combinations(Calculation(self._book, None), parts, self.member.importance)
        total = float(combined.largest(np.array(per_length)[:, None], DESIGN["short"])[0])
        return Amount(total / (self._width if unit == "kPa" else 1), unit)

    def remarks(self, steps: int) -> Iterator[Phrase]:
        """How the load was taken, and how the limit stands to SP 20. `steps` is 0 where no load passes."""
        if self.added:
            yield Phrase("rating.added")
        if len(self._rated) > 1:
            yield Phrase("rating.in_proportion")
        others = [(load, k) for k, load in enumerate(self._loads) if k not in self._rated and load.kind != "permanent"]
        if others:
            yield Phrase("rating.held", loads=Series(tuple(self._factored(*one).words for one in others), "; "))
        if not steps and (force := self._force(self.member_at(1))):
            yield Phrase("rating.with_force", force=Amount(force, "kN"))
        if self._rivals != self._kept_apart:
            yield Phrase("rating.together")
        if not self.member.self_weight:
            yield Phrase("rating.no_self_weight")
        for k in self._rated if steps else ():
            yield from self._about(k, self._loads_at(steps)[k])
        yield Phrase("rating.alone")

    def _about(self, index: int, limit: LoadSize) -> Iterator[Phrase]:
        load, name, found = self._loads[index], self._name(index), self._factored(limit, index)
        if load.occupancy and _in_steps(found.size) < _in_steps(least := self._least(index)):
            yield Phrase("rating.below_least", name=name, least=least)
            if table_of(self._book, load.occupancy) in (STORAGE, PARKING):
                yield Phrase("rating.without_force")
        if load.loaded_area:
            yield Phrase("rating.unreduced", name=name)
        if balconies.is_balcony(load) and not self._strips:
            yield Phrase("rating.balcony")
        if load.factor and limit.kind == "short" and not limit.source:
            by_code = self._factored(limit.model_copy(update={"factor": None}), index).factor
            if found.size.unit == "kPa" and load.factor < by_code:
                yield Phrase("rating.low_factor", name=name, typed=Amount(load.factor), least=Amount(by_code))


def _in_steps(size: Amount) -> float:
    return round(size.value / UNITS[size.unit].size * _PER_UNIT, 9)
