"""The commands that audit a hand calculation, and export one of ours for auditing."""

import json
from dataclasses import replace
from pathlib import Path
from typing import Annotated

import typer

from codecheck import api
from codecheck.cli import terminal
from codecheck.cli.speech import OUT, wrote
from codecheck.errors import CodecheckError
from codecheck.phrases import Phrase, Series, Words
from codecheck.results.audit import Finding, MemberAudit

_STYLES = {"error": "red", "question": "yellow", "inherited": "yellow", "unchecked": "dim"}
_MARKS = {"passes": "bold green", "incomplete": "bold yellow", "fails": "bold red"}


def audit(
    path: Annotated[Path, typer.Argument(metavar="FILE")],
    as_json: Annotated[bool, typer.Option("--json")] = False,
    output: Annotated[Path | None, typer.Option("--output", "-o")] = None,
    lang: str = "both",
    comments: Annotated[Path | None, typer.Option(metavar="COPY.docx")] = None,
    strict: Annotated[bool, typer.Option("--strict")] = False,
) -> None:
    target = output and api.note_path(output, lang)
    result = api.audit(path)
    if comments:
        api.comment(result, comments, lang)
    if target:
        api.report(result, target, lang)
    if as_json:
        print(json.dumps(result.to_dict(), ensure_ascii=False, allow_nan=False))
    else:
        for member in result.members:
            _show(member)
        for written in filter(None, (comments, target)):
            OUT.say(wrote(written))
    unchecked = strict and any(not member.counts["checked"] for member in result.members)
    raise typer.Exit(int(unchecked or not result.ok))


def claims_of(path: Path, member_id: str | None, method: str) -> str:
    from codecheck.review import as_claims, sheet_of

    result = api.check(replace(api.load(path), rules=()))
    chosen = [member for member in result.members if member_id in (None, member.id)]
    if len(chosen) != 1:
        raise CodecheckError.of("command/which_member", path, choices=", ".join(m.id for m in result.members))
    if method != "sp63" and not (method == "manual" and any(step.method == method for step in chosen[0].steps)):
        raise CodecheckError.of("command/no_formulas", path, method=method)
    return as_claims(sheet_of(result.job, chosen[0], method))


def _show(member: MemberAudit) -> None:
    screen = terminal.console()

    def say(words: Words, style: str | None = None) -> None:
        screen.print(OUT.text(words), style=style)

    def explain(findings: list[Finding]) -> None:
        for finding in findings:
            if words := member.explanation(finding):
                place = Series((finding.line, finding.symbol)) if finding.symbol else finding.line
                heading = Phrase("terminal.audit.line", place=place)
                say(Series((heading, Series(tuple(words), " ")), ". "), _STYLES.get(finding.status))
                screen.print()

    say(Series((member.id, member.summary), ": "), _MARKS[member.mark])
    for conclusion in member.conclusions:
        say(conclusion, "bold")
    screen.print()
    listed = member.listed
    grave = [one for one in listed if one.status in ("error", "question")]
    explain(grave)
    if listed:
        lines = terminal.table(
            *terminal.headings("line", "symbol", "claimed", "expected", "status"), figures=slice(2, 4)
        )
        for finding in listed:
            cells = OUT.cells(finding.line, finding.name, *finding.figures, finding.outcome)
            lines.add_row(*cells, style=_STYLES.get(finding.status))
        screen.print(lines)
        screen.print()
    explain(listed[len(grave) :])
    if member.omitted:
        say(Phrase("terminal.audit.omitted", checks=terminal.with_uses(member.omitted)))
    screen.print()
