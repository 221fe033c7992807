"""The greatest live load that a member carries: its figures, its JSON form and its sentences."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from codecheck.engine.entries import Check, NotChecked, Table
from codecheck.engine.evaluate import NOISE
from codecheck.phrases import Notation, Phrase, Series, Words
from codecheck.results import FORMAT, check_json, english, omission_json
from codecheck.units import UNITS, Amount, Kind, Ratio, read_measure

Obstacle = Check | NotChecked  # a check that fails, or a required one that could not be made
_KGF_PER_M2 = read_measure("1 kgf/m2", Kind.PRESSURE)


@dataclass(frozen=True)
class Limit:
    """`load` is characteristic. It is None if not even the least passes or, with no `stop`, if nothing limits it."""

    load: Amount | None
    stop: Obstacle | None = field(repr=False)

    def to_dict(self) -> dict[str, Any]:
        return {"load": _json(self.load), "stopped_by": self.stop and _obstacle_json(self.stop)}


@dataclass(frozen=True)
class RatedLoad:
    number: int  # in the job's list, from 1; one past its end for a load that was added
    name: Words
    given: Amount | None
    characteristic: Amount
    factor: float
    design: Amount
    sustained: float  # its share
    uniform: bool  # over the whole member

    def to_dict(self) -> dict[str, Any]:
        amounts = {key: _json(getattr(self, key)) for key in ("given", "characteristic", "design")}
        return {
            "number": self.number,
            "name": english(self.name),
            **amounts,
            "factor": self.factor,
            "uniform": self.uniform,
            "long_fraction": self.sustained,
        }


@dataclass(frozen=True)
class Rating:
    id: str
    type: str
    limit: Limit  # by every check, of the first of `loads`
    strength: Limit
    service: Limit
    passes_as_given: bool
    loads: Sequence[RatedLoad] = ()
    above_self_weight: Amount | None = None  # all the uniform design loads, at the limit
    conditions: Sequence[Obstacle] = field(default=(), repr=False)  # what a lesser load would not cure
    remarks: Sequence[Words] = field(default=(), repr=False)
    # The keys that put the limit into the job: of its loads, by number, where None removes one; and of the member.
    load_changes: Mapping[int, Mapping[str, Any]] = field(default_factory=dict, repr=False)
    member_changes: Mapping[str, str] = field(default_factory=dict, repr=False)

    @property
    def verdict(self) -> str:
        """Whether the load is "rated", is "conditional" on what fails or is unchecked, or there is "none"."""
        return "none" if not self.limit.load else "conditional" if self.conditions else "rated"

    @property
    def ok(self) -> bool:
        return self.verdict == "rated"

    @property
    def headline(self) -> Phrase:
        member = Phrase("note.member", type=Phrase(f"type.{self.type}"), id=self.id)
        if not self.loads:
            return Phrase("rating.none", member=member)
        load = self.loads[0]
        name = Phrase("rating.several", name=load.name) if len(self.loads) > 1 else ""
        figures = {"characteristic": _both(load.characteristic), "design": _both(load.design)}
        return Phrase(f"rating.{self.verdict}", member=member, name=name, **figures)

    @property
    def findings(self) -> list[Phrase]:
        """What must be read with the headline."""
        return list(self._findings())

    def _findings(self) -> Iterator[Phrase]:
        for one in self.conditions:
            if isinstance(one, NotChecked):
                yield Phrase("note.required", why=one.why)
            else:
                yield Phrase("rating.fails", check=_named(one), ratio=Ratio(one.utilization, False))
        if isinstance(stop := self.limit.stop, Check):
            key = "rating.stopped" if self.loads else "rating.fails_unloaded"
            yield Phrase(key, check=_named(stop), ratio=Ratio(stop.utilization, False))
        elif stop:
            yield Phrase("rating.stopped_unchecked" if self.loads else "note.required", why=stop.why)
        else:
            yield Phrase("rating.unstopped")
        if not all(one.uniform for one in self.loads):
            yield Phrase("rating.placed")
        if any(one.given and one.characteristic.value < one.given.value * (1 - NOISE) for one in self.loads[:1]):
            yield Phrase("rating.less_yet_passes" if self.passes_as_given else "rating.less")
        if self.above_self_weight:
            yield Phrase("rating.above_self_weight", load=_both(self.above_self_weight))

    @property
    def tables(self) -> list[Table]:
        limits = [
            [Phrase(f"rating.by.{name}"), _exact(limit.load) if limit.load else "–", _stop(limit)]
            for name, limit in (("strength", self.strength), ("service", self.service))
        ]
        header = [Phrase(f"rating.column.{name}") for name in ("state", "limit", "stop")]
        if self.conditions:
            header[1] = Phrase("rating.column.conditional")
        found = [Table(Phrase("rating.table.limits"), header, limits, (0, 2))]
        rows = [
            [
                one.name,
                one.given or "–",
                _exact(one.characteristic),
                Amount(one.factor),
                _exact(one.design),
                Amount(one.sustained),
            ]
            for one in self.loads
        ]
        named = [Phrase(f"column.{name}") for name in ("load", "typed", "characteristic")]
        columns = [*named, Notation("γ_f"), Phrase("column.design"), Notation("k_l")]
        return [Table(Phrase("rating.table.loads"), columns, rows), *found] if rows else found

    def to_dict(self) -> dict[str, Any]:
        return {
            "id": self.id,
            "type": self.type,
            "ok": self.ok,
            "verdict": self.verdict,
            **self.limit.to_dict(),
            "design_load": _json(self.loads[0].design if self.loads else None),
            "above_self_weight": _json(self.above_self_weight),
            "strength": self.strength.to_dict(),
            "service": self.service.to_dict(),
            "conditions": list(map(_obstacle_json, self.conditions)),
            "passes_as_given": self.passes_as_given,
            "loads": [load.to_dict() for load in self.loads],
            "changes": {
                "loads": {str(number): dict(keys) for number, keys in self.load_changes.items()},
                "member": dict(self.member_changes),
            },
            "remarks": list(map(english, self.remarks)),
        }


@dataclass(frozen=True)
class Ratings:
    code: str
    members: Sequence[Rating]

    @property
    def ok(self) -> bool:
        return all(member.ok for member in self.members)

    def to_dict(self) -> dict[str, Any]:
        members = [member.to_dict() for member in self.members]
        return {"format": FORMAT, "ok": self.ok, "code": self.code, "members": members}


def _exact(load: Amount) -> Amount:
    """Rounded down, so that no printed limit is above the one that was found."""
    size = UNITS[load.unit].size / 100
    return Amount(math.floor(load.value / size + 1e-6) * size, load.unit, decimals=2)


def _both(load: Amount) -> Words:
    if load.unit != "kPa":
        return _exact(load)
    return Phrase("rating.with_kgf", load=_exact(load), kgf=math.floor(load.value / _KGF_PER_M2))


def _named(check: Check) -> Words:
    title = Phrase("rating.check", title=check.rule.title)
    source = check.rule.source
    about = tuple(filter(None, (source.clause and source.citation, check.place)))
    return Phrase("rating.check_at", check=title, about=Series(about, "; ")) if about else title


def _stop(limit: Limit) -> Words:
    if isinstance(limit.stop, Check):
        return _named(limit.stop)
    return limit.stop.why if limit.stop else Phrase("rating.unstopped")


def _json(load: Amount | None) -> dict[str, Any] | None:
    return {"value": round(load.value / UNITS[load.unit].size, 9), "unit": load.unit} if load else None


def _obstacle_json(one: Obstacle) -> dict[str, Any]:
    return check_json(one) if isinstance(one, Check) else omission_json(one)
