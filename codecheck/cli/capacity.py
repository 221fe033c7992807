"""The command `capacity`."""

import json
from pathlib import Path
from typing import Annotated

import typer

from codecheck import api
from codecheck.cli import terminal
from codecheck.cli.speech import ERR, OUT
from codecheck.results.rating import Rating


def capacity(
    job: Annotated[Path, typer.Argument(metavar="JOB")],
    member: str | None = None,
    as_json: Annotated[bool, typer.Option("--json")] = False,
) -> None:
    loaded = api.load(job)
    with terminal.progress_bar() as bar:
        task = bar.add_task("", total=1)
        found = api.capacity(
            loaded, member, lambda name, share: bar.update(task, description=ERR.text(name), completed=share)
        )
    if as_json:
        print(json.dumps(found.to_dict(), ensure_ascii=False, allow_nan=False))
    else:
        for rating in found.members:
            _show(rating)
    raise typer.Exit(int(not found.ok))


def _show(rating: Rating) -> None:
    screen, said = terminal.console(), OUT.sentence
    screen.print(said(rating.headline), style="bold green" if rating.ok else "bold red")
    for finding in rating.findings:
        screen.print(said(finding))
    for source in rating.tables:
        table = terminal.table(*OUT.cells(*source.header))
        for row in source.rows:
            table.add_row(*map(said, row))
        screen.print("", table, sep="\n")
    screen.print("", *map(said, rating.remarks), "", sep="\n")
