"""Errors that a user can cause and mend. A raise names a message and its values; the wording is in templates/errors."""

import difflib
import errno
import os
import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cache, reduce
from typing import Self

from codecheck.files import TEMPLATES, Data

BLANK = re.compile(r"\{(\w+)(?::([,.\dfg]+))?\}")  # {name}, or {name:,.0f} for a number
# The system gives its reasons in English.
_REASONS = {
    os.strerror(errno.ENOENT): "system/missing",
    os.strerror(errno.EACCES): "system/denied",
    os.strerror(errno.EISDIR): "system/folder",
    os.strerror(errno.ENOTDIR): "system/not_folder",
    os.strerror(errno.ENOSPC): "system/full",
    os.strerror(errno.EROFS): "system/read_only",
    os.strerror(errno.ENAMETOOLONG): "system/long_name",
    os.strerror(errno.EINVAL): "system/invalid",
}


@cache
def wordings() -> Data:
    """Kept apart from the note's phrases, so that a good job never reads them."""
    return Data((TEMPLATES / "errors").glob("*.yaml"))


class Message:
    """A fault with its cause and cure, or a part of one.

    An entry with no cure takes the value `cure`, or the cure of the value `fault`, whose cause it quotes.
    """

    def __init__(self, key: str, /, **values: object) -> None:
        self.key, self.values = key, values

    def cause(self, lang: str) -> str:
        entry = wordings()[self.key]
        return self._filled(entry.get("cause", entry)[lang], lang)

    def cure(self, lang: str) -> str:
        entry = wordings()[self.key]
        if isinstance(inner := self.values.get("fault"), Message):
            return inner.cure(lang)
        return self._filled(entry["cure"][lang] if "cure" in entry else "{cure}" * ("cause" in entry), lang)

    def text(self, lang: str) -> str:
        return ". ".join(filter(None, (self.cause(lang), self.cure(lang))))

    def __str__(self) -> str:
        return self.text("en")

    def __repr__(self) -> str:
        return f"Message({self.key!r})"

    def _filled(self, wording: str, lang: str) -> str:
        """In one pass, so that a user's text is never searched for blanks."""

        def shown(blank: re.Match[str]) -> str:
            value = self.values[blank[1]]
            if isinstance(value, Message):
                return value.cause(lang)
            if blank[1] == "reason" and str(value) in _REASONS:
                return Message(_REASONS[str(value)]).cause(lang)
            if not blank[2]:
                return str(value)
            number = format(value, blank[2])
            return number.replace(",", "\u00a0").replace(".", ",") if lang == "ru" else number

        return BLANK.sub(shown, wording)


class CodecheckError(Exception):
    """Base of every error that codecheck raises on purpose. `place` is the file, option or rule at fault."""

    def __init__(self, message: Message | str = "", place: object = "") -> None:
        super().__init__(message)
        self.message, self.place = message, str(place)

    @classmethod
    def of(cls, key: str, place: object = "", /, **values: object) -> Self:
        return cls(Message(key, **values), place)

    def text(self, lang: str) -> str:
        words = self.message.text(lang) if isinstance(self.message, Message) else str(self.message)
        return f"{self.place}: {words}" if self.place else words

    def __str__(self) -> str:
        return self.text("en")


class Invalid(CodecheckError, ValueError):
    """One bad value, raised where its file and line are not known yet. `path` leads from there to the bad key."""

    message: Message

    def __init__(self, key: Message | str, /, *path: str | int, **values: object) -> None:
        super().__init__(Message(key, **values) if isinstance(key, str) else key)
        self.path = path

    @property
    def cause(self) -> str:
        return self.message.cause("en")

    @property
    def cure(self) -> str:
        return self.message.cure("en")


@dataclass(frozen=True)
class Problem:
    """A fault and its place. `cause` and `cure` are English; `message` words them in any language."""

    file: str
    line: int | None
    key: str
    cause: str
    cure: str
    message: Message | None = field(default=None, compare=False, repr=False)

    @classmethod
    def of(cls, file: object, line: int | None, key: str, message: Message) -> Self:
        return cls(str(file), line, key, message.cause("en"), message.cure("en"), message)

    def words(self, lang: str) -> str:
        return self.message.text(lang) if self.message and lang != "en" else f"{self.cause}. {self.cure}"

    def text(self, lang: str) -> str:
        place = self.file if self.line is None else f"{self.file}:{self.line}"
        return printable(": ".join(part for part in (place, self.key, self.words(lang)) if part))

    def __str__(self) -> str:
        return self.text("en")


class JobError(CodecheckError):
    """Everything that is wrong with one job file."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__()
        self.args = self.problems = problems

    def text(self, lang: str) -> str:
        return "\n".join(problem.text(lang) for problem in self.problems)


class RuleError(CodecheckError):
    """A rule is malformed, unknown, or was given the wrong inputs."""


def printable(text: str) -> str:
    """Show control characters as escapes, so that a file cannot drive the terminal."""
    return "".join(c if c.isprintable() or c in "\u00a0\u202f" else ascii(c)[1:-1] for c in text)


def quoted(text: object) -> str:
    shown = str(text)
    return f"'{shown[:57]}...'" if len(shown) > 60 else f"'{shown}'"


def either(choices: Iterable[object]) -> object:
    return reduce(lambda first, second: Message("either", first=first, second=second), choices)


def suggestion(word: str, choices: Iterable[str], otherwise: Message | None = None) -> Message:
    """The cure for a misspelt word: the nearest choice; failing that `otherwise`, or all of them."""
    known = list(choices)
    folded = {choice.lower(): choice for choice in known}
    if near := difflib.get_close_matches(word.lower()[:60], folded, n=1, cutoff=0.7):
        return Message("cure/nearest", word=folded[near[0]])
    return otherwise or Message("cure/one_of", choices=", ".join(known))
