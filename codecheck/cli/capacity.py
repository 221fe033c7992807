"""The command `capacity`."""

import json
from pathlib import Path
from typing import Annotated

import typer

from codecheck import api
from codecheck.cli import terminal
from codecheck.errors import CodecheckError, printable
from codecheck.phrases import LANGUAGES, plain
from codecheck.results.rating import Rating


def capacity(
    job: Annotated[Path, typer.Argument(metavar="JOB", help="A YAML or JSON job file.")],
    member: Annotated[str | None, typer.Option(help="One member's id. Default: every slab, beam and floor.")] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print the result as JSON.")] = False,
    lang: Annotated[str, typer.Option(help="ru or en.")] = "en",
) -> None:
    """Find the greatest live load, and the check that stops it. Exits 1 if there is none, or only a conditional one."""
    if lang not in LANGUAGES:
        raise CodecheckError.of("output/language", lang=lang, choices=", ".join(LANGUAGES))
    loaded = api.load(job)
    with terminal.progress_bar() as bar:
        task = bar.add_task("", total=1)
        found = api.capacity(
            loaded, member, lambda name, share: bar.update(task, description=printable(name), completed=share)
        )
    if as_json:
        print(json.dumps(found.to_dict(), ensure_ascii=False, allow_nan=False))
    else:
        for rating in found.members:
            _show(rating, lang)
    raise typer.Exit(int(not found.ok))


def _show(rating: Rating, lang: str) -> None:
    def said(words: object) -> str:
        text = printable(plain(words, lang))
        return text[:1].upper() + text[1:]

    screen = terminal.console()
    screen.print(said(rating.headline), style="bold green" if rating.ok else "bold red")
    for finding in rating.findings:
        screen.print(said(finding))
    for source in rating.tables:
        table = terminal.table(*(plain(name, lang) for name in source.header))
        for row in source.rows:
            table.add_row(*map(said, row))
        screen.print("", table, sep="\n")
    screen.print("", *map(said, rating.remarks), "", sep="\n")
