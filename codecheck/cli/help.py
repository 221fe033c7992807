"""`--help`, in the terminal's language.

A command's words are the phrase `help.COMMAND`, and a parameter's `help.COMMAND.NAME` or else `help.option.NAME`.
"""

from collections.abc import Iterable
from typing import Any

from rich.table import Table

from codecheck.cli.speech import OUT
from codecheck.cli.terminal import console
from codecheck.job.types import STARTS
from codecheck.phrases import Phrase, Words, catalogue


def show_help(ctx: Any) -> None:
    command, screen = ctx.command, console()
    key = ".".join(["help", *ctx.command_path.split()[1:]]) if ctx.parent else "help.codecheck"
    names = command.list_commands(ctx) if hasattr(command, "commands") else []
    arguments = [one for one in command.params if one.param_type_name == "argument"]
    options = [(_spelled(one), _about(one, key)) for one in command.params if one not in arguments]
    if all(one.name != "lang" for one in command.params):
        options.append(("--lang LANG", OUT.text(Phrase("help.option.lang"))))
    options.append(("--help", OUT.text(Phrase("help.option.help"))))
    tail = Phrase("help.command") if names else " ".join(map(name_of, arguments))
    screen.print(OUT.text(Phrase("help.usage", command=ctx.command_path, arguments=tail)).rstrip(), style="bold")
    screen.print("\n" + _described(key))
    if f"{key}.exit" in catalogue():
        screen.print(OUT.text(Phrase(f"{key}.exit")))
    inner = key if ctx.parent else "help"
    sections = {
        "help.commands": [(name, _described(f"{inner}.{name}")) for name in names],
        "help.arguments": [(name_of(one), _about(one, key)) for one in arguments],
        "help.options": options,
    }
    for heading, rows in sections.items():
        if rows:
            screen.print("\n" + OUT.text(Phrase(heading)), style="bold")
            screen.print(_listed(rows))


def name_of(parameter: Any) -> str:
    if parameter.param_type_name == "argument":
        return parameter.metavar or parameter.name.upper()
    return ", ".join([*parameter.opts, *parameter.secondary_opts])


def _spelled(option: Any) -> str:
    value = option.metavar or max(option.opts, key=len).lstrip("-").upper()
    return name_of(option) if option.is_flag else f"{name_of(option)} {value}"


def _described(*keys: str) -> str:
    return OUT.text(next(Phrase(key, types=", ".join(STARTS)) for key in keys if key in catalogue()))


def _about(parameter: Any, key: str) -> str:
    words: list[Words] = [_described(f"{key}.{parameter.name}", f"help.option.{parameter.name}")]
    if parameter.param_type_name == "option" and parameter.required:
        words.append(Phrase("help.required"))
    elif type(parameter.default) in (str, int, float):
        words.append(Phrase("help.default", value=str(parameter.default)))
    return " ".join(map(OUT.text, words))


def _listed(rows: Iterable[tuple[str, str]]) -> Table:
    made = Table(box=None, show_header=False, padding=(0, 0, 0, 2))
    made.add_column(style="cyan", no_wrap=True)
    made.add_column(overflow="fold")
    for row in rows:
        made.add_row(*row)
    return made
