"""Words in two languages. Calculations name a phrase and its values; the wording lives in templates/phrases."""

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from functools import cache
from typing import Any

from codecheck.files import TEMPLATES, Data
from codecheck.units import UNITS, Amount, Measure, Printed, Ratio, fixed, printed

LANGUAGES = ("ru", "en")
_RUSSIAN_UNITS = {".": ",", "tf": "тс", "t": "т", "kgf": "кгс", "kg": "кг", "m": "м", "cm": "см", "mm": "мм"}
_RUSSIAN_UNITS |= {"tfm": "тс·м", "kgfm": "кгс·м", "tm": "тм", "kgm": "кгм"}
_REWORDED: ContextVar[Mapping[str, Mapping[str, str]]] = ContextVar("reworded")


@dataclass(frozen=True)
class Text:
    """A user's words. They are printed as typed and never searched for markup."""

    ru: str
    en: str


@dataclass(frozen=True)
class Notation:
    """A symbol inside a sentence, by its printed form: a letter, then a subscript after an underscore."""

    form: str

    def __str__(self) -> str:
        return self.form


class Phrase:
    """A phrase of the catalogue. In its wording `{name}` takes a value and `$M_crc$` is a symbol."""

    def __init__(self, key: str, /, **values: Any) -> None:
        self.key, self.values = key, values

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Phrase) and (self.key, self.values) == (other.key, other.values)

    def __hash__(self) -> int:
        return hash(self.key)

    def __repr__(self) -> str:
        return f"Phrase({self.key!r})"


@dataclass(frozen=True)
class Wording:
    """Our own words kept outside the catalogue, such as a rule's title. They may hold symbols."""

    ru: str
    en: str


@dataclass(frozen=True)
class Series:
    """Several things in a row."""

    items: tuple[Any, ...]
    separator: str = ", "


class Spot(int):
    """A line's running number, printed as its document's own place: a page, or a sheet and cell."""

    place: Phrase | int | None

    def __new__(cls, number: int, place: Phrase | int | None = None) -> "Spot":
        spot = super().__new__(cls, number)
        spot.place = place
        return spot

    def __str__(self) -> str:
        return plain(self)


class Sentence(str):
    """English text, as the API and JSON give it, that can still be said in another language."""

    words: "Words"

    def __new__(cls, words: "Words") -> "Sentence":
        sentence = super().__new__(cls, plain(words))
        sentence.words = words
        return sentence


Words = Phrase | Wording | Text | Series | Notation | Amount | Ratio | str | int  # what can stand in a sentence
Place = Words | None  # what tells a check from others with its id
Piece = str | Notation | Printed


@cache
def catalogue() -> Data:
    return Data((TEMPLATES / "phrases").glob("*.yaml"))


@contextmanager
def reworded(phrases: Mapping[str, Mapping[str, str]]) -> Iterator[None]:
    """An office's wording takes the catalogue's place for as long as its note is being written."""
    token = _REWORDED.set(phrases)
    try:
        yield
    finally:
        _REWORDED.reset(token)


def pieces(words: Any, lang: str) -> Iterator[Piece]:
    """Anything that can stand in a sentence, as plain text, symbols and numbers."""
    match words:
        case Phrase():
            yield from _filled(
                _REWORDED.get({}).get(words.key, {}).get(lang) or catalogue()[words.key][lang], words.values, lang
            )
        case Wording():
            yield from _filled(getattr(words, lang), {}, lang)
        case Text():
            yield getattr(words, lang)
        case Series():
            for position, item in enumerate(words.items):
                if position:
                    yield words.separator
                yield from pieces(item, lang)
        case Amount():
            unit = UNITS[words.unit]
            shown = words.value / unit.size
            yield printed(shown, lang, words.digits) if words.decimals is None else fixed(shown, lang, words.decimals)
            if words.labelled and unit.id:
                yield "\u00a0" + unit.label(lang)
        case Ratio():
            yield words.text(lang)
        case Spot():
            yield from pieces(words.place or int(words), lang)
        case Sentence():
            yield from pieces(words.words, lang)
        case Notation():
            yield words
        case _:
            yield str(words)


def plain(words: Any, lang: str = "en") -> str:
    return "".join(map(str, pieces(words, lang)))


def _filled(wording: str, values: dict[str, Any], lang: str) -> Iterator[Piece]:
    for part in re.split(r"(\{\w+\}|\$[^$]+\$)", wording):
        if part.startswith("{"):
            yield from pieces(values[part[1:-1]], lang)
        elif part.startswith("$"):
            yield Notation(part[1:-1])
        elif part:
            yield part


def length(value: float) -> Amount:
    return Amount(value, "mm", digits=6)


def as_typed(measure: Measure, unit: str) -> Any:
    """With the conversion shown where the job gave kilograms or tonnes."""
    amount = Amount(measure, unit, digits=5)
    return Series((_in_both(measure.text), amount), " = ") if measure.gravitational else amount


def _in_both(typed: str) -> Text:
    """A typed quantity with each language's own decimal mark and names of units."""

    def spelled(names: Mapping[str, str]) -> str:
        text = re.sub(r"[^\W\d²³]+|[.,]", lambda found: names.get(found[0].lower(), found[0]), typed)
        return re.sub(r"(?<=[mм])\^?([23])", lambda found: "²³"[int(found[1]) - 2], text)

    return Text(spelled(_RUSSIAN_UNITS), spelled({ru: en for en, ru in _RUSSIAN_UNITS.items()}))
