"""Lines as people type them, cut into statements: a symbol with its formulas and result, or a comparison."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

from codecheck.errors import Invalid
from codecheck.phrases import Phrase
from codecheck.review.context import Context
from codecheck.review.habits import MAX_LENGTH, closing_formula, is_word, plainly, sentences
from codecheck.review.notation import FIGURE, FUNCTION, NAME
from codecheck.review.prestress.spelling import HEAT_FACTOR, meaning
from codecheck.review.spelling import key
from codecheck.review.tidying import joined
from codecheck.units.figures import Figure, read_figure

_RESULT = re.compile(rf"{FIGURE}(?P<rest>.*)")
_COMMENT = re.compile(r"[.,;:]?(?: +(?:[-(\[] ?)?[^\W\d_].*| +\([\d.]+\)| +\([^()]*[^\W\d_][^()]*\)[.,]?)?|[,:] .*")
# After a bare number, any other word is likelier a unit that we do not know than a comment.
_OPENING = re.compile(r" (?:по|при|для|из|и|что|где|согласно|принима\w+|by|from|for|at|and|so)\b")
_FOREIGN_UNIT = re.compile(r" ?(?:[а-яёА-ЯЁ]|°|[a-zA-Z]{3})")
_LAST_NAME = re.compile(rf"(?:^|[ :])({NAME})$")
_OPERAND_BEFORE = re.compile(r"(?:\S ?[-+*/]|(?<![\w.,])\d+[.,]\d+|\}|\b(?:sin|cos|tg)) ?$")
# Between statements: a semicolon outside brackets, a comparison, an arrow, or a stop before the next "name =".
_BREAK = re.compile(r";(?![^(\[{]*[)\]}])|([<>]=?)|→|[,.] (?=[^=(),<>]*(?:,\w+\}?|\(1/r\)\w*|\([12]\)\}?)? ?=)")
_DENIED = re.compile(r"(?i)\bне ?(?:выполн|обеспеч|удовл|соблюд|прох|достат)|\bnot\b|\bfail")
_ADOPTED = re.compile(r"(?i)\b(?:прин[ия]|назнач|adopt|take|provide|use\b)")
_SUPPOSED = re.compile(r"(?i)\b(?:если|при|долж\w+|когда|if|when|must|shall)\b")
_OPERATION = re.compile(rf"[\d)] ?[-+*/^:(] ?[\d(√]|(?:{FUNCTION}) ?\(?\d")
_SOON = 20  # statements


class Side(NamedTuple):
    """Of a comparison: a number, a symbol, a working with no result, or the statement `back` places before it."""

    symbol: str = ""
    figure: Figure | None = None
    back: int = 0
    working: str = ""


@dataclass(frozen=True)
class Statement:
    line: int
    text: str  # as typed: the whole line, or one sentence of a long one
    symbol: str = ""
    parts: tuple[str, ...] = ()  # between the symbol and the result, or all that follows it if there is no result
    result: Figure | None = None
    compared: bool = False  # a comparison follows, so a limit may be applied next
    unreadable: Phrase | None = None
    approximate: bool = False  # the result follows ≈
    foreign: bool = False  # the result has a unit that we do not know
    sign: str = ""  # of a comparison, which has `sides` and no result
    sides: tuple[Side, ...] = ()
    denied: bool = False  # this line or the next says that something does not hold
    adopting: bool = False  # this line or the next adopts a value
    supposed: bool = False  # its sentence sets a condition
    reduced: bool = False  # a loss that a later line multiplies by the factor for heat curing
    lead: str = ""  # the words just before it
    said: tuple[str, ...] = ()  # the prose since the last statement
    context: Context = field(default_factory=Context)

    @cached_property
    def key(self) -> str:
        return key(self.symbol)

    @property
    def worked(self) -> bool:
        """Whether it is seen to do arithmetic, readable or not."""
        return any(map(_OPERATION.search, self.parts if self.result else self.parts[:-1]))

    @property
    def synonyms(self) -> tuple[str, ...]:
        """The other symbols of `a = a' = 40 mm`."""
        return (
            self.parts
            if all(re.fullmatch(r"[^\W\d_](?:'|_\{[^}]*\}|[_,a-z\d]){0,6}", one) for one in self.parts)
            else ()
        )


def statements(lines: Iterable[tuple[int, str]]) -> list[Statement]:
    """Prose gives none, but is carried by the statement that follows it."""
    found, texts, context, said = [], joined(lines), Context(), list[str]()
    for (number, text), (_, below) in zip(texts, [*texts[1:], (0, "")], strict=False):
        denied = bool(_DENIED.search(text) or ("=" not in below and _DENIED.search(below)))
        adopting = bool(_ADOPTED.search(text) or _ADOPTED.search(below))
        for place, sentence in enumerate(sentences(text)):
            context = context.after(sentence, not place)
            for one in _of_sentence(number, text if len(text) <= MAX_LENGTH else sentence[:MAX_LENGTH], sentence):
                if isinstance(one, str):
                    said.append(one)
                    continue
                supposed = bool(one.sides and _SUPPOSED.search(sentence))
                found.append(
                    replace(one, denied=denied, adopting=adopting, supposed=supposed, said=(*said,), context=context)
                )
                said = []
    return [
        replace(one, reduced=True) if _is_reduced(one, found[at + 1 : at + _SOON]) else one
        for at, one in enumerate(found)
    ]


def _is_reduced(loss: Statement, later: list[Statement]) -> bool:
    if not loss.result or meaning(loss.key) not in ("d_sigma_5", "d_sigma_6"):
        return False
    number = re.escape(f"{loss.result.number:g}").replace(r"\.", "[.,]")
    taken = re.compile(rf"(?<![\d.,]){number}(?:[.,]?0+)?(?![.,]?\d)|{re.escape(loss.symbol)}")
    return any(HEAT_FACTOR.search(part) and taken.search(part) for one in later for part in one.parts)


def _of_sentence(line: int, text: str, sentence: str) -> Iterator[Statement | str]:
    if len(sentence) > MAX_LENGTH:
        yield Statement(line, text, unreadable=Phrase("unread.long", n=MAX_LENGTH)) if "=" in sentence else sentence
    elif re.fullmatch(r"#[A-Z/0]+[!?]?", sentence):  # a workbook's error, where a value should be
        yield Statement(line, text, unreadable=Phrase("unread.result"))
    else:
        yield from _in_order(line, text, plainly(sentence))


def _in_order(line: int, text: str, plain: str) -> Iterator[Statement | str]:
    pieces = _BREAK.split(plain)
    left, count, lead = Side(), 0, ""  # until it is used, a side's `back` counts from the sentence's start
    signs = [None, *pieces[1::2], None]
    for before, piece, after in zip(signs, map(str.strip, pieces[::2]), signs[1:], strict=False):
        opening, closing = _opening(piece) if before else Side(), _closing(piece) if after else Side()
        if re.search("[=≈]", piece):
            head, *_, last = (part.strip() for part in re.split("[=≈]", piece))
            yield head.removesuffix(closing_formula(head))
            yield (statement := replace(_statement(line, text, piece), compared=bool(after), lead=f"{lead} {head}"))
            count += 1
            whole = Side(statement.symbol, statement.result, count)
            opening = whole if statement.symbol in ("", head) else _opening(head)
            ends = _RESULT.fullmatch(last)
            closing = whole if not ends or re.fullmatch(r"(?: \(.*\))?", ends["rest"]) else _closing(last)
            if not statement.result and statement.parts:
                closing = Side(working=statement.parts[-1]) if _OPERATION.search(last) else whole
            lead = ends["rest"] if ends else ""
        else:
            yield (lead := piece)
        if before and (left.figure or opening.figure):
            count += 1
            sides = tuple(side._replace(back=side.back and count - side.back) for side in (left, opening))
            yield Statement(line, text, sign=before, sides=sides)
        left = closing


def _opening(text: str) -> Side:
    """What stands just after a sign of comparison."""
    name = re.match(NAME, text)
    if name and _COMMENT.fullmatch(text[name.end() :]):
        return Side(name[0])
    figure = _figure(text)
    return Side(figure=figure, working="" if figure else re.split(r", |\.?$", text)[0])


def _closing(text: str) -> Side:
    """What stands just before one."""
    if number := re.search(rf"(?:^|[а-яё:,]{{2}} )({FIGURE})$", text):
        return Side(figure=_figure(number[1]))
    name = re.search(rf"(?:^|[а-яё:,]{{2}} )({NAME})$", text)
    return Side(name[1]) if name else Side(working=closing_formula(text))


def _figure(text: str) -> Figure | None:
    try:
        return _result(text)
    except Invalid:
        return None


def _result(text: str) -> Figure | None:
    if not (match := _RESULT.fullmatch(text)) or not _COMMENT.fullmatch(rest := match["rest"]):
        return None
    unit = match[2] or match[3] or ""
    return (
        None if not unit and re.match(r" \w", rest) and not _OPENING.match(rest) else read_figure(f"{match[1]} {unit}")
    )


def _left(head: str) -> tuple[str, list[str]]:
    """The symbol before the first "=", or else the expression that stands there."""
    name, formula = _LAST_NAME.search(head), closing_formula(head)
    if name and not _OPERAND_BEFORE.search(formula.removesuffix(name[1])):
        is_prose = len(name[1]) > 5 and is_word(name[1])
        if not is_prose and not re.match(r"\d", formula[:1] * bool(_OPERATION.search(formula))):
            return name[1], []
    return "", [formula] if formula and not formula.isdecimal() else []  # a bare number there is a stray index


def _statement(line: int, text: str, piece: str) -> Statement:
    head, *parts, last = (part.strip() for part in re.split("[=≈]", piece))
    # A result may go on to be converted to a unit that we do not know, or from one.
    chain = [*parts, last]
    first = 0 if _OPERATION.search(head) else 1
    for at, part in enumerate(parts[first:], first):
        if re.fullmatch(r"[-\d., ]+[а-яА-Я][^\d]*", part) and not (_figure(part) and _figure(last)):
            *parts, last = chain[: at + 1]
            break
    symbol, before = _left(head)
    found = Statement(line, text, symbol, (*before, *parts), approximate="≈" in piece.rpartition("=")[2])
    why = "unread.result"
    try:
        if result := _result(last):
            return replace(found, result=result)
        match = _RESULT.fullmatch(last)
        if any(map(_OPERATION.search, found.parts)) and match and _FOREIGN_UNIT.match(last, match.end(1)):
            return replace(found, result=read_figure(match[1]), foreign=True)
    except Invalid as error:
        why = "unread.comma" if error.message.key == "unit/figure_comma" else why
    return replace(found, parts=(*found.parts, re.split(r", |[.,]?$| \([\d.]+\)$", last)[0]), unreadable=Phrase(why))
