"""The command that checks a force table."""

import json
from pathlib import Path
from typing import Annotated

import typer

from codecheck import api
from codecheck.cli import terminal
from codecheck.cli.speech import ERR, OUT, wrote
from codecheck.errors import CodecheckError, suggestion
from codecheck.phrases import Phrase, Series, Text, Words, catalogue
from codecheck.results.forces import ForceResult
from codecheck.units import Ratio

_PROBLEMS = 20  # rows listed
_PLACES = ("sheet", "row", "element", "section", "combination")


def forces(
    table: Annotated[Path, typer.Argument(metavar="TABLE")],
    job: Annotated[Path, typer.Option("--job")],
    as_json: Annotated[bool, typer.Option("--json")] = False,
    outputs: Annotated[list[Path] | None, typer.Option("--output", "-o")] = None,
    lang: str = "both",
    detail: str = "full",
    kind: str | None = None,
    units: str | None = None,
    flip: str | None = None,
    ignore: str | None = None,
    worst: Annotated[int, typer.Option(min=1)] = 10,
) -> None:
    from codecheck.forces import SHEET_FORMATS, Options, check_table

    options, formats = Options(kind, units, flip, ignore), (*api.NOTE_FORMATS, *SHEET_FORMATS)
    for target in outputs or ():
        if target.suffix.lower() not in formats:
            raise CodecheckError.of("command/format", target, choices=", ".join(formats))
        if not target.parent.is_dir():
            raise CodecheckError.of("output/no_folder", target, parent=target.parent)
    if lang not in api.NOTE_LANGUAGES:
        raise CodecheckError.of("command/language", lang=lang, cure=suggestion(lang, api.NOTE_LANGUAGES))
    result = check_table(table, api.load(job), options)
    for target in outputs or ():
        api.report(result, target, lang, detail)
    if as_json:
        print(json.dumps(result.to_dict(), ensure_ascii=False, allow_nan=False))
    else:
        _show(result, worst)
        for target in outputs or ():
            OUT.say(wrote(target))
    _list_problems(result)
    raise typer.Exit(2 if result.counts["bad"] else int(not result.ok))


def _list_problems(result: ForceResult) -> None:
    for row, why in result.problems(_PROBLEMS):
        ERR.say(Series((str(result.table.path), result.table.place(row), why), ": "))
    if (more := result.counts["bad"] + result.counts["unmatched"] - _PROBLEMS) > 0:
        ERR.say(Phrase("terminal.forces.more", n=Text(str(more), f"{more:,}")))


def _name(check_id: str, title: Words = "") -> Words:
    """As in the columns of the spreadsheet."""
    key = f"forces.check.{check_id}"
    return terminal.named(check_id, Phrase(key) if key in catalogue() else title or check_id, lower=True)


def _show(result: ForceResult, count: int) -> None:
    screen = terminal.console()

    def say(words: Words, style: str | None = None, before: str = "") -> None:
        screen.print(before + OUT.text(words), style=style)

    def where(row: int) -> list[str]:
        about = result.table.describe(row)
        return [str(about[key]) for key in _PLACES]

    path, code = str(result.table.path), terminal.edition(result.job)
    say(Phrase("terminal.forces.table", path=path, n=len(result.table), code=code), "bold")
    for words in result.assumptions:
        say(words, before="  - ")
    for one in result.members:
        verdict = terminal.verdict_of(one.member, one.verdict, (check for check, _ in one.worst))
        style = "bold green" if one.verdict == "passes" else "bold red"
        say(Phrase("terminal.forces.member", verdict=verdict, n=one.rows), style, "\n")
        checks = terminal.table(*terminal.headings("check", "clause", *_PLACES, "use", "holds"), figures=slice(7, 8))
        for check, row in one.worst:
            name, use = _name(check.id, check.rule.title), Ratio(check.utilization, check.ok)
            cells = OUT.cells(name, check.rule.source.clause, *where(row), use, terminal.holds(check))
            checks.add_row(*cells, style=None if check.ok else "red")
        screen.print(checks)
        for warning in one.warnings:
            say(warning, before="\n")
        say(Phrase("terminal.not_checked"), before="\n")
        for why, required in result.reasons(one):
            say(terminal.omission(why, required))
    if ranked := result.worst_rows(count):
        rows = terminal.table(*terminal.headings(*_PLACES, "member", "check", "use"), figures=slice(7, 8))
        for row in ranked:
            largest, member = float(result.utilization[row]), result.job.members[result.member[row]]
            governing = _name(result.governing(row))
            rows.add_row(*OUT.cells(*where(row), member.id, governing, Ratio(largest, largest <= 1)))
        say(Phrase("terminal.forces.worst"), "bold", "\n")
        screen.print(rows)
    if result.omissions:
        say(Phrase("terminal.forces.not_checked"), before="\n")
    for item in result.omissions:
        say(terminal.omission(item.why, item.required))
    counts = (
        terminal.named(f"{name}: {n}", Phrase(f"forces.count.{name}", n=n)) for name, n in result.counts.items() if n
    )
    say(Phrase("terminal.forces.counts", counts=Series(tuple(counts))), before="\n")
    say(Phrase(f"forces.{result.verdict}"), "bold green" if result.ok else "bold red")
