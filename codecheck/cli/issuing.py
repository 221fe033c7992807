"""The commands for a finished note."""

import json
from pathlib import Path
from typing import Annotated

import typer

from codecheck import api
from codecheck.cli.speech import OUT, wrote
from codecheck.phrases import Phrase


def verify(
    note: Annotated[Path, typer.Argument(metavar="NOTE.pdf")],
    as_json: Annotated[bool, typer.Option("--json")] = False,
) -> None:
    found = api.verify(note)
    if as_json:
        print(json.dumps(found.to_dict(), ensure_ascii=False))
    else:
        OUT.say(Phrase(f"terminal.verify.{found.cause or 'matches'}", note=str(note)))
        for line in (*found.altered, *found.renewed, *found.differences, *found.remarks):
            print("  " + OUT.text(line))
    raise typer.Exit(int(not found.ok))


def sheet(
    note: Annotated[Path, typer.Argument(metavar="NOTE")],
    output: Annotated[Path | None, typer.Option("--output", "-o")] = None,
    checksum: str = "crc32",
    job: Path | None = None,
    lang: str = "ru",
) -> None:
    target = output or note.parent / f"{note.stem}-УЛ.pdf"
    api.certifying_sheet(note, target, checksum, api.load(job) if job else None, lang)
    OUT.say(wrote(target))
