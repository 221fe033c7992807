"""Results as terminal tables. Users' text is never read as markup."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from rich import box
from rich.console import Console
from rich.table import Table

from codecheck import api
from codecheck.cli.speech import ERR, OUT
from codecheck.engine.entries import Check
from codecheck.engine.lines import check_amounts
from codecheck.job.member import Member
from codecheck.job.reader import Job
from codecheck.phrases import Phrase, Series, Text, Words, catalogue, plain
from codecheck.results import MemberResult, Result
from codecheck.results.steel import SteelMass
from codecheck.units import UNITS, Ratio, fixed

if TYPE_CHECKING:
    from rich.progress import Progress

# Unit and decimals, by the key of a comparison's row.
_COLUMNS = {
    "f": ("mm", 2),
    "M": ("kN*m", 2),
    "M_x": ("kN*m", 2),
    "M_y": ("kN*m", 2),
    "M_crc": ("kN*m", 2),
    "a_crc": ("mm", 3),
    "M_ult": ("kN*m", 2),
    "utilization": ("", 3),
}


def console(stderr: bool = False) -> Console:
    screen = Console(stderr=stderr, markup=False, emoji=False, highlight=False)
    if not screen.is_terminal:
        screen.width = 160
    return screen


def headings(*names: str) -> list[str]:
    return [OUT.text(Phrase(f"terminal.column.{name}")) for name in names]


def table(*columns: str, figures: slice = slice(0)) -> Table:
    made = Table(box=box.SIMPLE_HEAD, pad_edge=False, show_edge=False, collapse_padding=True)
    for name in columns:
        made.add_column(name, justify="right" if name in columns[figures] else "left", overflow="fold")
    return made


def named(identifier: str, title: Words, lower: bool = False) -> Text:
    """English prints the id that jobs and JSON use. A Russian reader gets the note's words for it."""
    russian = plain(title, "ru")
    return Text(russian[:1].lower() + russian[1:] if lower else russian, identifier)


def known_as(identifier: str, key: str, lower: bool = False) -> Words:
    return named(identifier, Phrase(key), lower) if key in catalogue() else identifier


def edition(job: Job) -> Words:
    return known_as(job.code, f"code.{job.code}")


def with_uses(checks: Iterable[Check]) -> Series:
    names = ((named(one.id, one.rule.title, lower=True), Ratio(one.utilization, one.ok)) for one in checks)
    return Series(tuple(Phrase("terminal.failed_check", check=name, ratio=use) for name, use in names))


def holds(check: Check) -> Phrase:
    return Phrase("terminal.ok" if check.ok else "terminal.not_ok")


def omission(why: Words, required: bool) -> Series:
    return Series(("  - ", Phrase("terminal.required", why=why) if required else why), "")


def verdict(member: MemberResult) -> Series:
    return verdict_of(member, member.verdict, member.governing)


def verdict_of(member: Member | MemberResult, verdict: str, governing: Iterable[Check]) -> Series:
    name = Phrase("terminal.member", id=member.id, type=known_as(member.type, f"type.{member.type}", lower=True))
    return Series((name, Phrase(f"terminal.{verdict}", checks=with_uses(one for one in governing if not one.ok))), " ")


def shown(result: Result, path: Path) -> str:
    screen = console()
    with screen.capture() as captured:
        _show(screen, result, path)
    return captured.get()


def _show(screen: Console, result: Result, path: Path) -> None:
    screen.print(OUT.text(Series((str(path), edition(result.job)))), style="bold")
    for member in result.members:
        screen.print("\n" + OUT.text(verdict(member)), style="bold green" if member.ok else "bold red")
        if member.checks:
            screen.print(_checks(member))
        if len(member.comparison) > 1:
            screen.print("", _comparison(member), sep="\n")
        if member.read:
            screen.print("", *map(OUT.text, member.read), sep="\n")
        for warning in member.warnings:
            screen.print("\n" + OUT.text(warning))
        if member.capacity:
            screen.print("", *map(OUT.sentence, (member.capacity.headline, *member.capacity.findings)), sep="\n")
        if member.assumed:
            screen.print("\n" + OUT.text(member.assumed_sentence))
        screen.print("\n" + OUT.text(Phrase("terminal.not_checked")))
        for why, required in member.omissions:
            screen.print(OUT.text(omission(why, required)))
    if lines := notice_lines(result.notices):
        screen.print("", *map(OUT.text, lines), sep="\n")
    screen.print()


def notice_lines(notices: Sequence[Phrase]) -> list[Words]:
    return [Phrase("notice.heading"), *(Series(("  - ", one), "") for one in notices)] if notices else []


def _checks(member: MemberResult) -> Table:
    checks = table(*headings("check", "where", "clause", "demand", "capacity", "use", "holds"), figures=slice(3, 6))
    for check in member.checks:
        about = OUT.cells(named(check.id, check.rule.title), check.place or "", check.rule.source.clause)
        figures = OUT.cells(*check_amounts(check), Ratio(check.utilization, check.ok), holds(check))
        checks.add_row(*about, *figures, style=None if check.ok else "red")
    return checks


def _comparison(member: MemberResult) -> Table:
    rows = [row.to_dict() for row in member.comparison]
    keys = [key for key in _COLUMNS if key in rows[0]]
    names = (
        f"{key}, {UNITS[unit].label(OUT.lang)}" if (unit := _COLUMNS[key][0]) else headings("use")[0] for key in keys
    )
    methods = table(*headings("method"), *names, figures=slice(1, None))
    for row in rows:
        values = {key: row[key]["value"] if isinstance(row[key], dict) else row[key] for key in keys}
        cells = ("-" if value is None else fixed(value, OUT.lang, _COLUMNS[key][1]) for key, value in values.items())
        methods.add_row(OUT.text(known_as(row["method"], f"method.{row['method']}")), *cells)
    return methods


def steel_table(steel: SteelMass) -> Table:
    """For stderr, since `design` may print the job."""
    source = steel.table
    made = table(*map(ERR.text, source.header), figures=slice(1, None))
    made.title, made.title_justify = ERR.text(source.caption), "left"
    for row in source.rows:
        made.add_row(*map(ERR.text, row))
    return made


def progress_bar() -> "Progress":
    """On stderr, and only if that is a terminal."""
    from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn

    screen = Console(stderr=True, markup=False)
    screen.quiet = not screen.is_terminal  # before Rich 14.3, even a disabled bar ends with a blank line
    columns = TextColumn("{task.description}", markup=False), BarColumn(), TaskProgressColumn()
    return Progress(*columns, console=screen, transient=True, disable=not screen.is_terminal)


def check_showing_progress(job: Job) -> Result:
    if not (Console(stderr=True).is_terminal and any(member.type == "plate" for member in job.members)):
        return api.check(job)
    with progress_bar() as bar:
        task = bar.add_task(ERR.text(Phrase("terminal.linear")), total=1)
        return api.check(job, lambda name, share: bar.update(task, description=ERR.text(name), completed=share))
