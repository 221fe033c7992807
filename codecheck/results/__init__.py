"""What a check returns, and its JSON form."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, ClassVar, TypeVar

from codecheck.engine.entries import Check, Entry, Given, NotChecked, Step, Value
from codecheck.engine.register import Standing
from codecheck.engine.rule import Rule
from codecheck.job.reader import Job
from codecheck.phrases import Phrase, Series, Words, plain
from codecheck.results.drawings import MeshFields
from codecheck.results.notices import notices
from codecheck.results.steel import SteelMass
from codecheck.units import UNITS, Ratio

if TYPE_CHECKING:
    from codecheck.results.rating import Rating

FORMAT = 1
_E = TypeVar("_E")


class Notebook:
    """A notebook asks a result for its HTML. The API, which stands above the note, says how that is made."""

    cell: ClassVar[Callable[[Sequence["MemberResult"]], str]]


@dataclass(frozen=True)
class LoadStep:
    load: float
    f: float
    M: float
    a_crc: float


@dataclass(frozen=True)
class MethodResult:
    """One method under the total service load. What it did not reach is None."""

    method: str
    f: float | None
    M: float | None
    M_crc: float | None
    a_crc: float | None
    history: Sequence[LoadStep] | None = None
    load_reached: float = 1.0

    @classmethod
    def of(cls, method: str, cracking: float | None, history: Sequence[LoadStep], reached: float) -> "MethodResult":
        if reached < 1:
            return cls(method, None, None, cracking, None, history, reached)
        return cls(method, history[-1].f, history[-1].M, cracking, history[-1].a_crc, history)

    def to_dict(self) -> dict[str, Any]:
        row = {"method": self.method, **_measures(self, "f", "M", "M_crc", "a_crc"), "load_reached": self.load_reached}
        if self.history is not None:
            row["history"] = [{"load": step.load, **_measures(step, "f", "M", "a_crc")} for step in self.history]
        return row


@dataclass(frozen=True)
class CapacityResult:
    """The strength of a section by one method, under its worst design forces."""

    method: str
    utilization: float
    M_ult: float | None  # about the centroid, with N held

    def to_dict(self) -> dict[str, Any]:
        return {"method": self.method, "utilization": self.utilization, **_measures(self, "M_ult")}


@dataclass(frozen=True)
class MemberResult:
    id: str
    type: str
    title: Words | None
    entries: Sequence[Entry] = field(repr=False)
    rules: Sequence[Rule] = field(repr=False)  # all that were applied, printed or not
    values: Mapping[str, Value] = field(default_factory=dict, repr=False)
    comparison: Sequence[MethodResult | CapacityResult] = field(default=(), repr=False)
    warnings: Sequence[Words] = ()  # what a reader must see beside the verdict
    fields: MeshFields | None = field(default=None, repr=False)
    requirements: Sequence[Standing] = field(default=(), repr=False)
    assumed: Mapping[str, Words] = field(
        default_factory=dict, repr=False
    )  # defaults that may flatter, by the job's key
    read: Sequence[Words] = field(default=(), repr=False)  # what was taken from a drawing, and what was not
    steel: SteelMass | None = field(default=None, repr=False)
    capacity: "Rating | None" = field(default=None, repr=False)  # if the job asks for it

    @property
    def checks(self) -> list[Check]:
        return [check for check in _all(self.entries, Check) if not check.advisory]

    @property
    def governing(self) -> list[Check]:
        """The worst check of each id."""
        worst: dict[str, Check] = {}
        for check in self.checks:
            if check.id not in worst or (not check.ok, check.utilization) > (
                not worst[check.id].ok,
                worst[check.id].utilization,
            ):
                worst[check.id] = check
        return list(worst.values())

    @property
    def steps(self) -> list[Step]:
        return _all(self.entries, Step)

    def leading_to(self, checks: Iterable[Check], depth: float = math.inf) -> list[Entry]:
        return leading_to(self.entries, checks, depth)

    @property
    def not_checked(self) -> list[NotChecked]:
        return list(dict.fromkeys(_all(self.entries, NotChecked)))

    @property
    def omissions(self) -> list[tuple[Phrase, bool]]:
        """Each reason for not checking once, with whether the check was required; those come first."""
        return sorted(
            dict.fromkeys((item.why, item.required) for item in self.not_checked), key=lambda item: not item[1]
        )

    @property
    def assumed_sentence(self) -> Phrase:
        return Phrase("assumed.all", values=Series(tuple(self.assumed.values()), "; "))

    @property
    def verdict(self) -> str:
        """Whether the member "passes", "fails", or is "incomplete" for want of a check that could not be made."""
        if not all(check.ok for check in self.checks):
            return "fails"
        return "incomplete" if not self.checks or any(item.required for item in self.not_checked) else "passes"

    @property
    def ok(self) -> bool:
        return self.verdict == "passes"

    def _repr_html_(self) -> str:
        return Notebook.cell([self])

    def to_dict(self) -> dict[str, Any]:
        return {
            "id": self.id,
            "type": self.type,
            "ok": self.ok,
            "verdict": self.verdict,
            "checks": [check_json(check) for check in self.checks],
            "comparison": [method.to_dict() for method in self.comparison],
            "values": {name: _value(value) for name, value in self.values.items()},
            "steps": [_step(step) for step in self.steps],
            "not_checked": [omission_json(item) for item in self.not_checked],
            "requirements": list(map(standing_json, self.requirements)),
            "assumed": {key: english(words) for key, words in self.assumed.items()},
            "warnings": [english(warning) for warning in self.warnings],
            "steel_mass": self.steel and self.steel.to_dict(),
            **({"capacity": self.capacity.to_dict()} if self.capacity else {}),
        }


@dataclass(frozen=True)
class Result:
    job: Job = field(repr=False)
    members: Sequence[MemberResult]

    @property
    def ok(self) -> bool:
        return all(member.ok for member in self.members)

    @property
    def notices(self) -> list[Phrase]:
        return list(notices(self.job.project, (rule for member in self.members for rule in member.rules)))

    def _repr_html_(self) -> str:
        return Notebook.cell(self.members)

    def to_dict(self) -> dict[str, Any]:
        members = [member.to_dict() for member in self.members]
        told = [english(one) for one in self.notices]
        return {"format": FORMAT, "ok": self.ok, "code": self.job.code, "members": members, "notices": told}


def leading_to(entries: Sequence[Entry], checks: Iterable[Check], depth: float = math.inf) -> list[Entry]:
    """The checks, and the steps and given values up to `depth` behind them, in the calculation's order."""
    behind = dict.fromkeys(map(id, checks), 0)
    found: list[Entry] = []
    for entry in reversed(entries):
        level = behind.get(id(entry.value if isinstance(entry, Step | Given) else entry))
        if level is not None and level <= depth:
            found.append(entry)
            source = entry.condition if isinstance(entry, Check) else entry
            for key in map(id, getattr(source, "inputs", {}).values()):
                behind[key] = min(level + 1, behind.get(key, level + 1))
    return found[::-1]


def failures(checks: Iterable[Check]) -> Series:
    """Those that fail, each with its utilisation."""
    failed = (check for check in checks if not check.ok)
    words = (Phrase("note.failed_check", check=one.rule.title, ratio=Ratio(one.utilization, False)) for one in failed)
    return Series(tuple(words), "; ")


def omission_words(why: Phrase, required: bool) -> Phrase:
    return Phrase("note.required", why=why) if required else why


def english(words: Words) -> str:
    return plain(words).replace("\u00a0", " ")


def _all(entries: Sequence[object], kind: type[_E]) -> list[_E]:
    return [entry for entry in entries if isinstance(entry, kind)]


def _measures(source: Any, *names: str) -> dict[str, Any]:
    found = {name: getattr(source, name) for name in names}
    return {
        name: None if value is None else UNITS["kN*m" if name.startswith("M") else "mm"].json(value)
        for name, value in found.items()
    }


def _value(value: Value) -> dict[str, Any]:
    unit = value.symbol.unit
    if isinstance(value.number, tuple):
        return {"value": [unit.json(term)["value"] for term in value.number], "unit": unit.json(0)["unit"]}
    return {"value": value.number, "unit": ""} if value.symbol.choice else unit.json(value.number)


def omission_json(item: NotChecked) -> dict[str, Any]:
    return {"id": item.id, "why": english(item.why), "required": item.required}


def standing_json(standing: Standing) -> dict[str, Any]:
    one, source = standing.requirement, standing.requirement.source
    return {
        "id": one.id,
        "document": source.document,
        "clause": source.clause,
        "state": standing.state,
        "checks": list(standing.checks),
    }


def check_json(check: Check) -> dict[str, Any]:
    return {
        "id": check.id,
        "clause": check.rule.source.clause,
        "place": english(check.place or ""),
        "demand": _value(check.demand),
        "capacity": _value(check.capacity),
        "utilization": check.utilization,
        "ok": check.ok,
    }


def _step(step: Step) -> dict[str, Any]:
    return {
        "rule": step.rule.id,
        "symbol": step.value.symbol.name,
        "index": step.value.symbol.index,
        "method": step.method,
        "inputs": {name: _value(value) for name, value in step.inputs.items()},
        "result": _value(step.value),
    }
