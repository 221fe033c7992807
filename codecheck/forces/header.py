"""What a table's header and the lines above it say: which column is which, and in what units."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import zip_longest
from typing import Any, NamedTuple

from codecheck.errors import Invalid, Message, either, quoted
from codecheck.forces import names
from codecheck.forces.options import MEASURES, Options
from codecheck.results.forces import BAR, PLATE
from codecheck.units import Kind
from codecheck.units.reading import read_unit
from codecheck.workbooks import is_error

MEMBRANE = ("Nx", "Ny", "Nxy")
# A line of a preamble, by what it gives the unit of. The first that fits is taken.
_DECLARED = {
    "length": r"длины для силовых|^\W*lengths?\b",
    "kN*m/m": r"распредел\w* момент",
    "kN/m": r"распредел\w* (перерез|попереч)",
    "stress": r"измерения напряжений|^\W*(напряжения|stresses)\W*$",
    "kN*m": r"измерения моментов|^\W*(моменты|moments)\W*$",
    "kN": r"измерения усилий|^\W*(силы|усилия|forces?)\W*$",
}
_COMPOSED = {"kN": "{}", "kN*m": "{}*{}", "kN*m/m": "{0}*{1}/{1}", "kN/m": "{}/{}", "stress": "{}/{}2"}


class Column(NamedTuple):
    position: int
    size: float  # of its unit, in N and mm
    unit: str
    origin: str  # of the unit: "header", "preamble" or "option"
    is_stress: bool


@dataclass(frozen=True)
class Layout:
    is_plate: bool
    width: int
    labels: dict[str, int]
    forces: dict[str, Column]
    unread: tuple[str, ...]
    tags: dict[str, int] = field(default_factory=dict)  # those of the unread columns that group the elements


def declared_units(lines: Sequence[str]) -> dict[str, str]:
    found = {}
    for line in lines:
        for subject, unit in re.findall(r"([^:\t;]+):\s*([^:\t;]+)(?![^\t;])", line):
            if keys := [key for key, pattern in _DECLARED.items() if re.search(pattern, names.folded(subject))]:
                found[keys[0]] = unit.strip()
    return found


def other_table(titles: Sequence[str]) -> Invalid | None:
    for title in map(names.folded, titles):
        for pattern, name in names.OTHER_TABLES.items():
            if re.search(pattern, title):
                return Invalid("header/other_table", subject=Message(name))
    return None


def read_header(rows: Sequence[Sequence[Any]], preamble: Sequence[str], options: Options) -> Layout:
    labels: dict[str, int] = {}
    tags: dict[str, int] = {}
    words: dict[int, tuple[str, str]] = {}
    unread, width = [], 0
    for position, stack in enumerate(zip_longest(*rows, fillvalue="")):
        cells = [text for cell in stack if (text := names.tidy(cell))]
        width = position + 1 if cells else width
        at = next((n for n, cell in enumerate(cells) if names.force_named(cell)), None)
        label = next(filter(None, map(names.label_named, [" ".join(cells), *cells])), None)
        if at is not None and (named := names.force_named(cells[at])):
            words[position] = named[0], _one_unit(named[1], " ".join(cells[at + 1 :]))
        elif label == "element" and label in labels:
            raise Invalid("header/two_elements")
        elif label:
            labels.setdefault(label, position)
        elif errors := list(filter(is_error, cells)):
            raise Invalid("header/error", value=quoted(errors[0]))
        elif cells:
            _refuse_unknown_force(" ".join(cells))
            unread.append(" ".join(cells))
            if tag := names.tag_named(unread[-1]):
                tags.setdefault(tag, position)
    is_plate = _is_plate(dict(words.values()), preamble)
    forces: dict[str, Column] = {}
    for position, (word, unit) in words.items():
        if word not in names.SOIL:
            name = (names.PLATES if is_plate else names.BARS)[word]
            if name in forces:
                raise Invalid("header/two_forces", name=name)
            forces[name] = _column(position, name, is_plate, *_unit(name, unit, is_plate, preamble, options))
            if word == "nxy" and not unit:
                raise Invalid("header/Nxy")
    return Layout(is_plate, width, labels, forces, tuple(unread), tags)


def is_force_unit(text: str) -> bool:
    try:
        return bool(_read(text)[1][0])
    except Invalid:
        return False


def ends_in_force_unit(heading: str) -> bool:
    return any(is_force_unit(heading[mark.end() :]) for mark in re.finditer(r"[(\[, ]", heading))


def _one_unit(beside: str, below: str) -> str:
    if is_force_unit(beside) and is_force_unit(below) and _read(beside) != _read(below):
        raise Invalid("header/two_units", beside=quoted(beside), below=quoted(below))
    return beside or below


def _refuse_unknown_force(heading: str) -> None:
    """A misspelt force must not be passed over."""
    if ends_in_force_unit(heading):
        raise Invalid("header/unknown_force", heading=quoted(heading), choices=", ".join(BAR), others=", ".join(PLATE))


def _is_plate(units: dict[str, str], preamble: Sequence[str]) -> bool:
    words = units.keys() - names.SOIL
    if solid := [word for word in names.SOLIDS if word in words]:
        raise Invalid("header/solids", choices=", ".join(solid))
    if not words:
        raise other_table(preamble) or Invalid("header/no_forces")
    bar, plate = words <= names.BARS.keys(), words <= names.PLATES.keys()
    if not (bar or plate):
        raise Invalid("header/mixed")
    if bar and plate and "mx" in words and not any(units.values()):
        raise Invalid("header/bars_or_plates")
    return plate and (not bar or any("/" in units[word] for word in words))


def _unit(name: str, own: str, is_plate: bool, preamble: Sequence[str], options: Options) -> tuple[str, str]:
    if own:
        return own, "header"
    # Both programs give a plate's membrane forces as stresses.
    key = "stress" if name in MEMBRANE else (PLATE if is_plate else BAR)[name]
    declared = declared_units(preamble)
    if key in declared:
        return declared[key], "preamble"
    if "kN" in declared and "length" in declared:
        return _COMPOSED[key].format(declared["kN"], declared["length"]), "preamble"
    if options.atoms:
        return _COMPOSED[key].format(*options.atoms), "option"
    unit = (PLATE if is_plate else BAR)[name]
    raise Invalid("header/no_unit", name=name, unit=unit)


def _read(unit: str) -> Any:
    return read_unit(re.sub(r"[()\[\]]", "", unit).strip(), either(("kN, kN*m, kN*m/m, kN/m", "kN/m2")))


def _column(position: int, name: str, is_plate: bool, unit: str, origin: str) -> Column:
    try:
        size, powers = _read(unit)
    except Invalid as error:
        raise Invalid("header/column", name=name, fault=error.message) from None
    kinds = [MEASURES[(PLATE if is_plate else BAR)[name]], *[Kind.STRESS] * (name in MEMBRANE)]
    if kinds == [Kind.MOMENT_PER_WIDTH] and powers == Kind.FORCE.powers:  # т·м/м with the metres cancelled
        powers = Kind.MOMENT_PER_WIDTH.powers
    if powers not in [kind.powers for kind in kinds]:
        wanted = either(Message("header/kind", noun=kind.noun, unit=kind.example) for kind in kinds)
        raise Invalid("header/wrong_unit", unit=quoted(unit), name=name, wanted=wanted)
    shown = re.sub(r"[()\[\]]", "", unit).strip()
    shown = re.sub(r"(\*\*|\^)2", "²", shown).replace("*", "·")
    return Column(position, float(size), shown, origin, powers == Kind.STRESS.powers)
