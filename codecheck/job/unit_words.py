"""Units as each language writes them, and the cure for a value that has no fitting unit."""

import re
from collections.abc import Sequence

from codecheck.errors import Message, either
from codecheck.units import Kind, read_measure
from codecheck.units.reading import split

_RUSSIAN = {
    "mm": "мм",
    "cm": "см",
    "m": "м",
    "kN": "кН",
    "MN": "МН",
    "kg": "кг",
    "kgf": "кгс",
    "tf": "тс",
    "kPa": "кПа",
    "MPa": "МПа",
    "GPa": "ГПа",
    ".": ",",
    "*": "·",
}


def in_russian(typed: str) -> str:
    """A unit, with or without its number, so that a job still reads it."""
    raised = re.sub(r"(?<=m)[234]", lambda power: "²³⁴"[int(power[0]) - 2], typed)
    return re.sub(r"[a-zA-Z]+|[.*]", lambda part: _RUSSIAN.get(part[0], part[0]), raised)


class Spelled(Message):
    """A value with its unit, as a part of a message."""

    def cause(self, lang: str) -> str:
        return in_russian(self.key) if lang == "ru" else self.key


def examples(typed: str, least: str, most: str, kinds: Sequence[Kind]) -> object:
    """The typed number with each unit that would bring it within the limits; failing that, with the usual ones."""
    number = abs(split(typed)[0]) if len(typed) < 20 else 1
    low, high = (read_measure(limit, *kinds) for limit in (least, most))
    usual, *others = (kind.example for kind in kinds)
    is_length = kinds[0] is Kind.LENGTH
    tried = ("mm", "m") if is_length else (usual, most.partition(" ")[2])
    fitting = [unit for unit in tried if low <= read_measure(f"{number} {unit}", *kinds) <= high]
    units = [*((fitting if is_length else fitting[:1]) or [usual]), *others]
    return either(Spelled(f"'{number} {unit}'") for unit in units)
