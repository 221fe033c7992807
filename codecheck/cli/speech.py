"""The language of the terminal. Each stream has its own, since one may be piped while a person reads the other."""

import io
import os
import sys
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import TextIO

from codecheck.errors import CodecheckError, JobError, printable
from codecheck.phrases import LANGUAGES, Phrase, Words, plain

_RUSSIAN = 0x19  # Windows' primary language id, in the low ten bits


@dataclass
class Speaker:
    stderr: bool
    lang: str = "en"

    @property
    def stream(self) -> TextIO:
        return sys.stderr if self.stderr else sys.stdout

    def text(self, words: Words) -> str:
        return printable(plain(words, self.lang))

    def sentence(self, words: Words) -> str:
        text = self.text(words)
        return text[:1].upper() + text[1:]

    def cells(self, *words: Words) -> list[str]:
        return list(map(self.text, words))

    def say(self, words: Words) -> None:
        print(self.text(words), file=self.stream, flush=True)


OUT, ERR = Speaker(stderr=False), Speaker(stderr=True)


def use_utf8() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # Windows gives a redirected stream a code page that lacks σ and Ø
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")


def choose(asked: str | None, even_if_piped: bool) -> None:
    for speaker in (OUT, ERR):
        read = speaker.stream is not None and speaker.stream.isatty()
        if asked in LANGUAGES and (read or even_if_piped):
            speaker.lang = asked
        else:
            speaker.lang = system_language(os.environ) if read else "en"


def system_language(environment: Mapping[str, str]) -> str:
    """By the variables in gettext's order; with none set, by the language of Windows' own interface."""
    locale = next(filter(None, map(environment.get, ("LC_ALL", "LC_MESSAGES", "LANG"))), "")
    if not locale:
        return "ru" if _windows_language() & 0x3FF == _RUSSIAN else "en"
    preferred = [] if locale.partition(".")[0] in ("C", "POSIX") else environment.get("LANGUAGE", "").split(":")
    return next((name[:2] for name in map(str.lower, (*preferred, locale)) if name[:2] in LANGUAGES), "en")


def _windows_language() -> int:
    if sys.platform == "win32":
        import ctypes

        return ctypes.windll.kernel32.GetUserDefaultUILanguage()
    return 0


def wrote(path: Path) -> Phrase:
    return Phrase("terminal.wrote", path=str(path))


def error_lines(error: CodecheckError, lang: str) -> list[str]:
    return [one.text(lang) for one in error.problems] if isinstance(error, JobError) else [printable(error.text(lang))]
