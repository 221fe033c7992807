"""One step of a calculation, with each of its numbers linked to the step that it came from."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from markupsafe import Markup

from codecheck.engine.entries import Check, Condition, Entry, Given, Step, Value
from codecheck.engine.layout import Box, Operator, Row, Substituted
from codecheck.note.breaking import broken
from codecheck.note.document import Block, Formula
from codecheck.note.typeset import markup
from codecheck.note.writer import Writer
from codecheck.phrases import Notation
from codecheck.results import MemberResult
from codecheck.units import Printed

_WIDTH = 28.0  # ems


class Shown(NamedTuple):
    index: int  # type: ignore[assignment]
    block: Formula
    lines: list[tuple[Any, Markup]]
    inputs: dict[str, Value]  # those that no step gave


def shown(member: MemberResult, index: int, lang: str) -> list[Shown]:
    """A check comes with the steps that gave its two sides."""
    entry = member.entries[index]
    if not isinstance(entry, Step | Given | Check | Condition):
        raise LookupError(index)
    wanted = member.leading_to([entry], depth=1)[::-1] if isinstance(entry, Check) else [entry]
    positions = {id(one): position for position, one in enumerate(member.entries)}
    return [_one(member, positions[id(one)], lang) for one in wanted]


def _one(member: MemberResult, index: int, lang: str) -> Shown:
    entry, blocks = member.entries[index], list[Block]()
    Writer(blocks, lang).entries([entry])
    (block,) = blocks
    assert isinstance(block, Formula)
    inputs: Mapping[str, Value] = getattr(entry.condition if isinstance(entry, Check) else entry, "inputs", {})
    names = {value.symbol.form: name for name, value in inputs.items()}
    untraced: dict[str, Value] = {}

    def linked(box: Box, html: str) -> str:
        name = box.name if isinstance(box, Substituted) else names.get(box.form) if isinstance(box, Notation) else None
        if name is None or (isinstance(box, Notation) and isinstance(inputs[name].number, tuple)):
            return html
        value = Value(inputs[name].symbol, box.exact) if isinstance(box, Substituted) else inputs[name]
        origin = _origin(member.entries[:index], inputs[name], value.number)
        if origin is None:
            untraced[f"{index}-{name}-{value.number}"] = value
        target = f'data-input="{index}-{name}-{value.number}"' if origin is None else f'data-step="{origin}"'
        return f'<a href="#" class="{"number" if isinstance(box, Printed) else "symbol"}-link" {target}>{html}</a>'

    lines = [
        (None if position else lead, markup(line, linked))
        for lead, row in block.lines
        for position, line in enumerate(broken(_sides_marked(row, inputs, names), _WIDTH))
    ]
    return Shown(index, block, lines, untraced)


def _sides_marked(row: Row, inputs: Mapping[str, Value], names: Mapping[str, str]) -> Row:
    """In `M = 16.1 kN·m ≤ ...` the figure is the symbol's own value, though nothing was substituted."""
    boxes = list(row)
    for position, (symbol, sign, number) in enumerate(zip(row, row[1:], row[2:], strict=False), 2):
        ends = not any(isinstance(box, Operator) and box.sign not in "<≤>≥" for box in row[position + 1 : position + 2])
        if isinstance(symbol, Notation) and symbol.form in names and sign == Operator("=") and ends:  # noqa: SIM102
            if type(number) is Printed:
                boxes[position] = Substituted.of(number, names[symbol.form], inputs[names[symbol.form]].number)
    return tuple(boxes)


def _origin(earlier: Any, value: Value, number: Any) -> int | None:
    """The step that made this very value; failing that, the last that gave exactly this number to such a symbol."""
    made: list[tuple[int, Entry]] = [pair for pair in enumerate(earlier) if isinstance(pair[1], Step | Given)]
    results = [(position, entry.value) for position, entry in reversed(made) if isinstance(entry, Step | Given)]
    term = isinstance(value.number, tuple)
    same = (position for position, one in results if one is value)
    equal = (
        position
        for position, one in results
        if one.number == number
        and (one.symbol.unit is value.symbol.unit if term else one.symbol.name == value.symbol.name)
    )
    return next(same, next(equal, None))
