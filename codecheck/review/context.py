"""Where a statement stands in its document, and what the words before it may have changed."""

import re
from typing import NamedTuple

_PROBLEM = re.compile(r"(?i)[#*\d. ]{0,12}(?:задача|пример|приклад|вариант|дано|example|problem|exercise)\b")
_HEADING = re.compile(
    r"#|(?:\d+\.)+\d* ?[A-ZА-ЯЁ]|(?i:расч[её]т|проверка|подбор|сечение|балка|плита|колонна|ригель|стена|фундамент"
    r"|section|design|check|beam|slab|column|wall|span|support)\b"
)
_PLACE = re.compile(
    r"(?i)\b(?:(?:на|у|над|в|для) (?:[\w-]+ ){0,2}(?:опор|прол[её]т|направлени|этаж|участк|сло[еяй])|аналогично"
    r"|(?:at|in|over|for) (?:\w+ ){0,2}(?:support|(?:mid)?span|direction)|similarly)"
)
_CHANGE = re.compile(
    r"(?i)\b(?:прин[ия]|назнач|увелич|уменьш|уточн|измен|замен|повыш|сниж|округл|зада[её]мся|пусть|с уч[её]том|пересч"
    r"|adopt|take|try|increas|reduc|chang|assum|revis)|□"
)
_CONCRETE = re.compile(r"(?<![\w/])[BВ] ?(12[.,]5|[1-9][05]|100)(?![\w=]|[.,]\d| =)")
_STEEL = re.compile(
    r"(?<![^\W\d])(?:[AА][тT]?[- ]?(240|300|400|500|600|800|1000|III|II|IV|I|V)|([BВ][pр]?)-?500"
    r"|([BВ][pр]|[KК])(?:-?7[ТОTO]?)?[- ]?(1[2-9][05]0))[СCКK]?\b(?! ?=)"
)
_TENSIONING = {
    "electrothermal": re.compile(r"(?i)электро-?терм|electro-?therm"),
    "mechanical": re.compile(r"(?i)(?<![\w-])механическ\w+(?! (?:свойств|характер))|\bmechanical(?! prop)"),
}
_CURING = {
    "natural": re.compile(
        r"(?i)естественн\w+ тверд|тверд\w+ естеств|без (?:тепл|пропар)|не подверг|natural(?:ly)? cur"
    ),
    "heat": re.compile(r"(?i)(?<!без )(?:тепло\w+ обработ|термообработ|пропар|\bТВО\b|(?:heat|steam)[- ]cur)"),
}
_KINDS = {"A": "bar", "B": "wire", "K": "strand"}
_ROMAN = {"I": "240", "II": "300", "III": "400", "IV": "600", "V": "800"}
_SUPERSEDED = re.compile(r"2\.03\.01|II-21|(?<![^\W\d])[AА]-?(?:I{1,3}|IV|V)\b|γ_?\{?b2")
_LONGEST_HEADING = 120


class Context(NamedTuple):
    """The counts only rise. Nothing is carried into another problem; past the other two a value is in doubt."""

    problem: int = 0
    section: int = 0  # headings, and words that move to another place in the member
    passage: int = 0  # those, and words that may change a value
    concrete: tuple[str, ...] = ()  # the classes named in this problem, the latest last
    steel: tuple[str, ...] = ()
    superseded: bool = False  # the problem shows signs of following SNiP 2.03.01-84
    tensioning: tuple[str, ...] = ()  # the methods named in this problem
    curing: tuple[str, ...] = ()

    def after(self, sentence: str, opens_line: bool) -> "Context":
        now = self
        if opens_line and _PROBLEM.match(sentence):
            now = Context(self.problem + 1, self.section + 1, self.passage + 1)
        heading = opens_line and "=" not in sentence and len(sentence) < _LONGEST_HEADING and _HEADING.match(sentence)
        moved = bool(heading or _PLACE.search(sentence))
        concrete, steel = classes_in(sentence)
        return Context(
            now.problem,
            now.section + moved,
            now.passage + (moved or bool(_CHANGE.search(sentence))),
            _with(now.concrete, concrete),
            _with(now.steel, steel),
            now.superseded or bool(_SUPERSEDED.search(sentence)),
            _with(now.tensioning, [name for name, words in _TENSIONING.items() if words.search(sentence)]),
            _with(now.curing, [name for name, words in _CURING.items() if words.search(sentence)]),
        )


def classes_in(text: str) -> tuple[list[str], list[str]]:
    """Of concrete and of steel, as the rule book spells them."""
    concrete = ["B" + number.replace(",", ".") for number in _CONCRETE.findall(text)]
    return concrete, [_steel(*found) for found in _STEEL.findall(text)]


def _steel(bar: str, wire: str, tendon: str, strength: str) -> str:
    if tendon:
        return ("K" if len(tendon) == 1 else "Bp") + strength
    return "A" + _ROMAN.get(bar, bar) if bar else "B500" if len(wire) == 1 else "Bp500"


def tendon_kind(grade: str) -> str:
    return _KINDS[grade[0]]


def _with(earlier: tuple[str, ...], named: list[str]) -> tuple[str, ...]:
    return (*(one for one in earlier if one not in named), *dict.fromkeys(named))
