"""What the author gives, as numbers in N and mm or as the book's words, and the author's own symbols."""

import math
import re
from contextlib import suppress
from dataclasses import replace
from numbers import Real
from typing import Any, cast

from pydantic import TypeAdapter, ValidationError

from codecheck.engine.book import Book
from codecheck.engine.dimensions import spelt
from codecheck.engine.symbols import Symbol
from codecheck.errors import Invalid, RuleError, quoted, suggestion
from codecheck.job.materials import Concrete, Humidity, Steel
from codecheck.phrases import Wording, Words
from codecheck.units import UNITS
from codecheck.units.reading import read_unit, split

# In which a symbol of one's own is shown, where several units have its dimension.
_PREFERRED = ("", "mm", "kN", "kN*m", "MPa", "kN*m^2", "kN/m^3")
_NEVER_NEGATIVE = re.compile(r"[bhl](_0|_f[ct])?|a|a_c|d_s|s_w|N_c|[AE]_[bs]\w*|R_[bs]\w*")
_AS_IN_A_JOB: dict[str, Any] = {"concrete": Concrete, "steel": Steel, "humidity": Humidity}


def quantity(name: str, value: Any) -> Any:
    """One finite pint quantity, from a quantity, a bare number or a text such as "300 mm"."""
    if isinstance(value, str):
        try:
            value = _read(value)
        except Invalid as error:
            raise RuleError(error.message, name) from None
    size = getattr(value, "magnitude", value)
    if isinstance(size, bool) or not isinstance(size, Real) or not math.isfinite(size):
        raise RuleError.of("own/not_one_number", name=name)
    return value if hasattr(value, "m_as") else UNITS[""].quantity(value)


def _read(text: str) -> Any:
    number, unit, may_be_thousands = split(text)
    if may_be_thousands and unit.isascii() and unit != "m":
        raise Invalid("unit/comma", value=quoted(text), number=number, unit=unit, thousands=number * 1000)
    if unit in ("", "%"):
        return UNITS[""].quantity(float(number) * UNITS[unit].size)
    size, (force, above, below) = read_unit(unit, "'300 mm', '120 kN*m'")
    return float(number * size) * UNITS["N"].quantity(1) ** force * UNITS["mm"].quantity(1) ** (above - below)


def number(symbol: Symbol, value: Any) -> float:
    given = quantity(symbol.name, value)
    try:
        found = float(given.m_as(symbol.unit.base.id))
    except TypeError:  # pint's DimensionalityError
        if given.dimensionless:
            raise RuleError.of("rule/not_quantity", name=symbol.name, id=symbol.unit.id) from None
        raise RuleError.of("rule/wrong_unit", name=symbol.name, units=given.units, id=symbol.unit.id or "1") from None
    if found < 0 and _NEVER_NEGATIVE.fullmatch(symbol.name):
        raise RuleError.of("own/negative", name=symbol.name)
    return found


def word(book: Book, name: str, value: object) -> str:
    """A misspelt word would fall into a rule's last case, so one that tables look up must be among theirs."""
    rules = book.values()
    known = [row[rule.keys.index(name)] for rule in rules if name in rule.keys for row in rule.table]
    if not known:
        return str(value)
    for node in (node for rule in rules for tree in rule.trees() for node in tree.walk()):
        if node.op in ("==", "in") and node.args[0].value == name:
            known += node.args[1].value if node.op == "in" else [node.args[1].value]
    if value not in known and name in _AS_IN_A_JOB:
        with suppress(ValidationError):
            read = TypeAdapter(_AS_IN_A_JOB[name]).validate_python(value, context={"book": book})
            value = getattr(read, "name", read) if isinstance(value, str) else value
    if value not in known:
        cure = suggestion(str(value), dict.fromkeys(known))
        raise RuleError.of("own/unknown_word", name=name, value=quoted(value), cure=cure)
    return str(value)


def unit_for(name: str, dimension: Any) -> str:
    for unit in (*_PREFERRED, *UNITS):
        if UNITS[unit].quantity(1.0).dimensionality == dimension:
            return unit
    raise RuleError.of("own/no_unit", name=name, dimension=spelt(dimension))


def new_symbol(name: str, unit: str, meaning: Words) -> Symbol:
    if not re.fullmatch(r"[A-Za-z][A-Za-z0-9]*(_[A-Za-z0-9]+)*", name) or name in ("pi", *UNITS.keys() - {"m", "N"}):
        raise RuleError.of("own/bad_name", name=quoted(name))
    if unit not in UNITS:
        raise RuleError.of("own/unknown_word", name="unit", value=quoted(unit), cure=suggestion(unit, UNITS))
    return replace(Symbol.from_data(name, {"unit": unit, "ru": "", "en": ""}), meaning=cast(Wording, meaning))
