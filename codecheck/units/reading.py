"""Reads "6,5 кН/м²" as people type it. Units come from a closed list: pint's parser misreads such text in silence."""

import re
import unicodedata
from decimal import Decimal
from enum import Enum
from typing import Self

from codecheck.errors import Invalid, Message, either, quoted


class Kind(Enum):
    """Powers of force, of length above the stroke and of length below it; then an example."""

    LENGTH = (0, 1, 0), "mm"
    AREA = (0, 2, 0), "mm2"
    AREA_PER_WIDTH = (0, 2, 1), "cm2/m"
    INERTIA = (0, 4, 0), "cm4"
    FORCE = (1, 0, 0), "kN"
    MOMENT = (1, 1, 0), "kN*m"
    MOMENT_PER_WIDTH = (1, 1, 1), "kN*m/m"
    LINE_LOAD = (1, 0, 1), "kN/m"
    PRESSURE = (1, 0, 2), "kPa"
    STRESS = (1, 0, 2), "MPa"
    UNIT_WEIGHT = (1, 0, 3), "kN/m3"
    SUBGRADE = (1, 0, 3), "MN/m3"

    def __init__(self, powers: tuple[int, int, int], example: str) -> None:
        self.powers, self.example = powers, example

    @property
    def noun(self) -> Message:
        return Message(f"kind/{self.name.lower()}")


class Measure(float):
    """A value in N and mm that remembers how it was typed."""

    kind: Kind
    text: str
    gravitational: bool  # typed in kilograms or tonnes, so the note shows the conversion

    def __new__(cls, value: float, kind: Kind = Kind.LENGTH, text: str = "", gravitational: bool = False) -> Self:
        measure = super().__new__(cls, value)
        measure.kind, measure.text, measure.gravitational = kind, text, gravitational
        return measure


_KGF = Decimal("9.80665")
_LENGTH, _FORCE, _MOMENT, _STRESS = (0, 1, 0), (1, 0, 0), (1, 1, 0), (1, 0, 2)
_ATOMS = {
    name: (Decimal(size), powers)
    for names, size, powers in (
        ("mm мм", "1", _LENGTH),
        ("cm см", "10", _LENGTH),
        ("m м", "1e3", _LENGTH),
        ("n н", "1", _FORCE),
        ("kn кн", "1e3", _FORCE),
        ("mn мн", "1e6", _FORCE),
        ("kgf kg кгс кг", _KGF, _FORCE),
        ("tf t тс т", _KGF * 1000, _FORCE),
        ("nmm нмм", "1", _MOMENT),
        ("nm нм", "1e3", _MOMENT),
        ("kncm кнсм", "1e4", _MOMENT),
        ("knm кнм", "1e6", _MOMENT),
        ("mnm мнм", "1e9", _MOMENT),
        ("kgfm kgm кгм", _KGF * 1000, _MOMENT),
        ("tfm tm тм", _KGF * 1000000, _MOMENT),
        ("pa па", "1e-6", _STRESS),
        ("kpa кпа", "1e-3", _STRESS),
        ("mpa мпа", "1", _STRESS),
        ("gpa гпа", "1e3", _STRESS),
    )
    for name in names.split()
}
_AMBIGUOUS = {
    **dict.fromkeys(("ton", "tons"), Message("unit/ton")),
    "тсм": Message("unit/tsm"),
    "кгсм": Message("unit/kgsm"),
}
_TO_CYRILLIC = str.maketrans("aAcCHkKMmT", "аАсСНкКМмТ")
_SUPERSCRIPT = re.compile("[⁻⁰¹²³⁴-⁹]+")
_NUMBER = re.compile(
    r"(?P<sign>[-+]?) ?(?P<whole>[0-9]{1,3}(?:[ '’][0-9]{3})+(?![0-9])|[0-9]+|(?=[.,][0-9]))"
    r"(?:(?P<mark>[.,])(?P<fraction>[0-9]+))?"
    r"(?:(?:[eE]| ?[*x×хХ·] ?10\^)(?P<exponent>[-+]?[0-9]{1,3}))?"
)
_LARGEST = Decimal("1e18")


def read_number(text: str) -> float:
    """A number that has no unit."""
    number, rest, _ = split(text)
    if rest:
        raise Invalid("unit/not_plain", value=quoted(text))
    return float(number)


def read_measure(text: str, *kinds: Kind) -> Measure:
    """A number with a unit of one of `kinds`."""
    number, unit, may_be_thousands = split(text)
    examples = either(f"'{abs(number) if len(text) < 20 else 1} {kind.example}'" for kind in kinds)
    if not unit:
        raise Invalid("unit/missing", value=quoted(text), examples=examples)
    size, powers = read_unit(unit, examples)
    kind = next((kind for kind in kinds if kind.powers == powers), None)
    if kind is None:
        wanted = either(kind.noun for kind in kinds)
        raise Invalid("unit/wrong_kind", value=quoted(text), wanted=wanted, examples=examples)
    # A Russian unit marks the comma as decimal, and no member is thousands of metres long.
    if may_be_thousands and unit.isascii() and unit.lower() != "m":
        thousands = number * 1000
        raise Invalid("unit/comma", value=quoted(text), number=number, unit=unit, thousands=thousands)
    return Measure(float(number * size), kind, text.strip(), gravitational=size.log10() % 1 != 0)


def split(text: str) -> tuple[Decimal, str, bool]:
    """The number, what follows it, and whether its comma could as well mark thousands."""
    clean = _SUPERSCRIPT.sub(lambda power: "^" + power[0], text[:200])
    clean = re.sub("[−–—‑‐]", "-", unicodedata.normalize("NFKC", clean))
    clean = " ".join("".join(c for c in clean if unicodedata.category(c) != "Cf").split())
    match = _NUMBER.match(clean)
    rest = clean[match.end() :].strip() if match else ""
    if not match or re.match(r"(?!1/)[0-9.,'’]", rest):
        raise Invalid("unit/no_number", value=quoted(text))
    whole, fraction = re.sub(r"\D", "", match["whole"]), match["fraction"] or ""
    number = Decimal(f"{match['sign']}{whole or 0}{'.' * bool(fraction)}{fraction}e{match['exponent'] or 0}")
    if abs(number) > _LARGEST or 0 < abs(number) < 1 / _LARGEST:
        raise Invalid("unit/senseless", value=quoted(text))
    may_be_thousands = bool(match["mark"] == "," and len(fraction) == 3 and re.fullmatch("[1-9][0-9]{0,2}", whole))
    return number, rest, may_be_thousands


def read_unit(unit: str, examples: object) -> tuple[Decimal, tuple[int, ...]]:
    # Look-alike Latin letters turn up inside Russian units: "кH/м".
    spelt = (unit.translate(_TO_CYRILLIC) if re.search("[а-яА-Я]", unit) else unit).lower()
    spelt = re.sub(r"\^|\*\*", "", spelt)
    spelt = re.sub(r"кв\.? ?([см]?м)", r"\g<1>2", re.sub(r"п(ог)?\.? ?м\b|м\.? ?п\b", "м", spelt))
    unknown = Invalid("unit/unknown", unit=quoted(unit), examples=examples)
    size, force, lengths = Decimal(1), 0, [0, 0]
    if spelt.count("/") > 1:
        raise unknown
    for below, side in enumerate(spelt.split("/")):
        for token in (
            () if side.strip() == "1" and not below and "/" in spelt else re.split(r"[ *·⋅∙•×.\-]+", side.strip(" ."))
        ):
            name, power = (token[:-1], int(token[-1])) if token[-1:] in ("2", "3", "4") else (token, 1)
            if name in _AMBIGUOUS:
                raise Invalid("unit/ambiguous", unit=quoted(unit), cure=_AMBIGUOUS[name])
            if name not in _ATOMS or (below and _ATOMS[name][1] != _LENGTH):
                raise unknown
            atom, (atom_force, above, under) = _ATOMS[name]
            size *= atom ** (-power if below else power)
            force += atom_force * power
            lengths[below] += above * power
            lengths[1] += under * power
    return size, (force, *lengths)
