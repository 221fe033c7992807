"""The kinds of value that a job holds, each read from text."""

import re
import unicodedata
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Annotated, Any

from pydantic import BaseModel, BeforeValidator, ConfigDict, PlainValidator, ValidationInfo

from codecheck.engine.book import Book
from codecheck.errors import Invalid, Message, quoted, suggestion
from codecheck.job.unit_words import Spelled, examples
from codecheck.phrases import LANGUAGES, Text, plain
from codecheck.units import Kind, Measure, read_measure, read_number


class Model(BaseModel):
    # Schemas are built on first use: a job pays only for the member types that it holds.
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True, arbitrary_types_allowed=True)

    def typed(self, key: str) -> bool:
        """Whether the job gave this key, as against its default."""
        return key in self.model_fields_set


@dataclass(frozen=True)
class Takes:
    """What a value may be, for the form and the reference. The validator beside it does the reading."""

    kind: str = "value"  # or "text", in one language or two; or "file"
    choices: Callable[[Book], Iterable[str]] | None = None
    others: bool = False  # whether the choices are only suggestions
    units: tuple[str, ...] = ()
    limits: tuple[str, str] | None = None
    example: str = ""


def described(read: Callable[..., Any], **takes: Any) -> PlainValidator:
    vars(read)["takes"] = Takes(**takes)
    return PlainValidator(read)


def short_for(key: str) -> BeforeValidator:
    """A bare value, or a text in two languages, stands for this key alone."""

    def read(value: Any) -> Any:
        return value if isinstance(value, dict) and not value.keys() & {*LANGUAGES} else {key: value}

    vars(read)["short"] = key
    return BeforeValidator(read)


def rule_book(info: ValidationInfo) -> Book:
    assert info.context is not None
    return info.context["book"]


def scalar(value: Any) -> str:
    if value is None or value == "":
        raise Invalid("value/missing")
    if not isinstance(value, str):
        raise Invalid("value/not_one")
    return value


def measure(least: str, most: str, *kinds: Kind) -> PlainValidator:
    """Reads a value of one of `kinds`. The limits are in the first kind, and wide: they catch a wrong unit."""

    def read(value: Any) -> Measure:
        try:
            found = read_measure(scalar(value), *kinds)
        except Invalid as error:
            if "examples" in error.message.values:  # the reader of units knows no limits, and would offer a span in mm
                error.message.values["examples"] = examples(value, least, most, kinds)
            raise
        if found.kind is kinds[0] and not read_measure(least, *kinds) <= found <= read_measure(most, *kinds):
            raise Invalid("value/outside", value=quoted(value), least=Spelled(least), most=Spelled(most))
        if found < 0 <= read_measure(least, *kinds):
            raise Invalid("value/negative", value=quoted(value))
        return found

    return described(read, units=tuple(kind.example for kind in kinds), limits=(least, most))


def number(least: float, most: float, whole: bool = False) -> PlainValidator:
    def read(value: Any) -> float:
        found = read_number(scalar(value))
        if not least <= found <= most or (whole and found % 1):
            wanted = Message("value/whole_number" if whole else "value/number")
            raise Invalid("value/out_of_range", value=quoted(value), wanted=wanted, least=least, most=most)
        return int(found) if whole else found

    return described(read, limits=(f"{least:g}", f"{most:g}"))


def choose(value: Any, choices: Iterable[str]) -> str:
    known = {_folded(choice): choice for choice in choices}
    if _folded(scalar(value)) not in known:
        raise Invalid("value/unknown", value=quoted(value), cure=suggestion(value, known.values()))
    return known[_folded(value)]


def _folded(word: str) -> str:
    return re.sub(r"[\s_\-–—]+", "-", word.lower())


def one_of(*choices: str) -> PlainValidator:
    return described(lambda value: choose(value, choices), choices=lambda _: choices)


def row_of(rule_id: str) -> PlainValidator:
    """A word that a table of the rule book has a row for."""
    return described(
        lambda value, info: choose(value, rule_book(info).choices(rule_id)), choices=lambda book: book.choices(rule_id)
    )


def _flag(value: Any) -> bool:
    word = scalar(value).lower()
    if word not in ("true", "yes", "on", "да", "false", "no", "off", "нет"):
        raise Invalid("value/not_flag", value=quoted(value))
    return word in ("true", "yes", "on", "да")


def _line(value: Any, longest: int) -> str:
    words = unicodedata.normalize("NFC", re.sub(r"[ \t\n]+", " ", scalar(value)))
    if len(words) > longest:
        raise Invalid("value/too_long", longest=longest)
    if any(unicodedata.category(character) in ("Cc", "Cs") for character in words):
        raise Invalid("value/control")
    return words


def text(longest: int) -> PlainValidator:
    def read(value: Any) -> Text:
        if not isinstance(value, dict):
            return Text(_line(value, longest), _line(value, longest))
        if not value or value.keys() - {"ru", "en"}:
            raise Invalid("value/languages")
        either = next(iter(value.values()))
        return Text(*(_line(value.get(lang, either), longest) for lang in ("ru", "en")))

    return described(read, kind="text", limits=("1", str(longest)))


def distinct(names: Iterable[Any], fault: str, key: str) -> None:
    seen = set()
    for index, name in enumerate(map(plain, names)):
        if name in seen:
            raise Invalid(fault, index, key, name=quoted(name))
        seen.add(name)


Many = BeforeValidator(lambda value: value if isinstance(value, list) else [value])
Flag = Annotated[bool, described(_flag, choices=lambda _: ("true", "false"))]
Name = Annotated[str, PlainValidator(lambda value: _line(value, 40))]
Label = Annotated[Text, text(120)]
Size = Annotated[Measure, measure("20 mm", "20 m", Kind.LENGTH)]
Gap = Annotated[Measure, measure("1 mm", "5 m", Kind.LENGTH)]
Span = Annotated[Measure, measure("100 mm", "100 m", Kind.LENGTH)]
Distance = Annotated[Measure, measure("0 mm", "2000 m", Kind.LENGTH)]
Diameter = Annotated[Measure, measure("3 mm", "80 mm", Kind.LENGTH)]
Coordinate = Annotated[Measure, measure("-50 m", "50 m", Kind.LENGTH)]
Share = Annotated[float, number(0, 1)]
Position = Annotated[int, number(1, 100, whole=True)]
