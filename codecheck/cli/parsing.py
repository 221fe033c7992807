"""What all commands share: `--lang` anywhere on the line, help and refusals in that language, and the order of work."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any, TypeVar

import typer
from typer.core import TyperCommand, TyperGroup

from codecheck.cli import speech
from codecheck.cli.help import name_of, show_help
from codecheck.cli.speech import ERR
from codecheck.errors import CodecheckError, Message, suggestion
from codecheck.phrases import LANGUAGES

_Run = TypeVar("_Run", bound=Callable[..., Any])
_ORDER = (
    *("serve", "new", "check", "design", "capacity", "forces", "audit"),
    *("report", "sheet", "verify", "claims", "export", "rules"),
)
# With these, a `--lang` after the command's name has always been the document's alone, and scripts read the rest.
_WRITERS, _WRITING_OR_JSON = ("report", "sheet"), ("-o", "--output", "--comments", "--json")
# Newer Typers carry their own copy of Click, and export only this one of its errors.
_UsageError: Any = typer.BadParameter.__base__
_FAULTS = {
    "MissingParameter": "usage/missing",
    "BadParameter": "usage/value",
    "BadOptionUsage": "usage/value",
    "NoSuchOption": "usage/option",
}


class Command(TyperCommand):
    def format_help(self, ctx: Any, formatter: Any) -> None:
        show_help(ctx)

    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        with _in_our_words(ctx):
            return super().parse_args(ctx, args)


class Group(TyperGroup):
    def format_help(self, ctx: Any, formatter: Any) -> None:
        show_help(ctx)

    def list_commands(self, ctx: Any) -> list[str]:
        return sorted(self.commands, key=lambda name: _ORDER.index(name) if name in _ORDER else len(_ORDER))

    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        if not args:
            show_help(ctx)
            raise typer.Exit(2)
        with _in_our_words(ctx):
            return super().parse_args(ctx, args)

    def resolve_command(self, ctx: Any, args: list[str]) -> Any:
        if ERR.lang != "en" and args[0] not in self.commands:
            raise CodecheckError.of("usage/command", name=args[0], cure=suggestion(args[0], self.list_commands(ctx)))
        return super().resolve_command(ctx, args)


class Program(Group):
    def main(self, *args: Any, **settings: Any) -> Any:
        try:
            return super().main(*args, **settings)
        except CodecheckError as error:
            print(*speech.error_lines(error, ERR.lang), sep="\n", file=ERR.stream)
            raise SystemExit(2) from None

    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        rest, asked, at = _without_lang(args)
        name = next((word for word in rest if not word.startswith("-")), "")
        own = name in self.commands and any(one.name == "lang" for one in self.commands[name].params)
        writes = name in _WRITERS or (name in ("audit", "forces") and any(w.startswith(_WRITING_OR_JSON) for w in rest))
        speech.choose(asked, even_if_piped=not (writes and at > rest.index(name)) or "--help" in rest)
        if asked is not None and own:
            rest.insert(rest.index(name) + 1, f"--lang={asked}")
        elif asked not in (None, "both", *LANGUAGES):
            raise CodecheckError.of("command/language", lang=asked, cure=suggestion(asked or "", LANGUAGES))
        return super().parse_args(ctx, rest)


class App(typer.Typer):
    def command(self, name: str | None = None, **settings: Any) -> Callable[[_Run], _Run]:
        return super().command(name, cls=Command, **settings)


def _without_lang(args: list[str]) -> tuple[list[str], str | None, int]:
    """The other words, the last language asked for, and how many of the other words stand before it."""
    rest: list[str] = []
    asked, at, words = None, 0, iter(args)
    for word in words:
        option, equals, value = word.partition("=")
        if option == "--lang":
            asked, at = value if equals else next(words, ""), len(rest)
        else:
            rest += [word, *words] if word == "--" else [word]
    return rest, asked, at


@contextmanager
def _in_our_words(ctx: Any) -> Iterator[None]:
    """Click refuses a command line in English only."""
    try:
        yield
    except _UsageError as error:
        if ERR.lang == "en":
            raise
        name = name_of(error.param).rstrip(".") if getattr(error, "param", None) else getattr(error, "option_name", "")
        fault = _FAULTS.get(type(error).__name__, "usage/extra")
        raise CodecheckError.of(fault, name=name, cure=Message("usage/see_help", command=ctx.command_path)) from None
