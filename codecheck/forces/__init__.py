"""Checks every row of a force table from LIRA-SAPR or SCAD against the members of a job."""

import os
from dataclasses import asdict
from pathlib import Path
from typing import Any

import numpy as np
from threadpoolctl import threadpool_limits

from codecheck.engine.book import book
from codecheck.engine.entries import NotChecked
from codecheck.errors import CodecheckError
from codecheck.forces.matching import match, ranges_of
from codecheck.forces.options import MEASURES, Options
from codecheck.forces.pairs import sustained_rows
from codecheck.forces.run import Source, Tally, check_rows
from codecheck.forces.table import read_table
from codecheck.job.reader import Job
from codecheck.phrases import Phrase, Series
from codecheck.results.forces import BAD, BAR, PASSES, PLATE, UNMATCHED, ForceResult, ForceTable, typed

__all__ = ["SHEET_FORMATS", "ForceResult", "Options", "check_table", "render"]

SHEET_FORMATS = (".xlsx", ".csv")


def check_table(path: str | os.PathLike[str], job: Job, options: Options | None = None) -> ForceResult:
    """Raises JobError if the table or the job cannot be used at all. Bad rows only keep the result from `ok`."""
    options = options or Options()
    table, member, assumptions, omissions = matched_table(Path(path), job, options)
    tally = Tally(np.where(member < 0, UNMATCHED, PASSES).astype(np.int8))
    tally.verdicts[list(table.faults)] = BAD
    partners = sustained_rows(table, np.flatnonzero(member >= 0))
    order = np.argsort(member, kind="stable")
    _, *groups = np.split(order, np.searchsorted(member[order], np.arange(len(job.members))))
    with threadpool_limits(1):  # the matrices are too small to share out
        members = [
            check_rows(one, book(job.code), Source(table, partners, job.rules), rows, tally)
            for one, rows in zip(job.members, groups, strict=True)
            if len(rows)
        ]
    if idle := [typed(one.id) for one, rows in zip(job.members, groups, strict=True) if not len(rows)]:
        omissions.append(NotChecked("members", Phrase("forces.skip.members", names=Series(tuple(idle)))))
    given = {name: value for name, value in asdict(options).items() if value}
    read = {table.path.name: table.path.read_bytes()}
    return ForceResult(job, table, members, assumptions, omissions, member, tally.verdicts, tally.by_check, read, given)


def matched_table(path: Path, job: Job, options: Options) -> tuple[ForceTable, Any, list[Any], list[NotChecked]]:
    """The table, each row's member or -1, and what was assumed and left out in reading it."""
    ranges = ranges_of(job)
    table, is_stress, assumptions, omissions, _ = read_table(path, options)
    member = match(table, job, ranges)
    if is_stress.any():
        thickness = np.array(
            [h if isinstance(h := getattr(one, "h", 0), float) else 0 for one in job.members] + [np.nan]
        )
        np.multiply(table.forces, thickness[member], out=table.forces, where=is_stress)
    _ignore(table, options)
    return table, member, assumptions, omissions


def _ignore(table: ForceTable, options: Options) -> None:
    for name, limit in options.ignored.items():
        for names, rows in ((BAR, ~table.is_plate), (PLATE, table.is_plate)):
            if name in names and getattr(limit, "kind", MEASURES[names[name]]) is MEASURES[names[name]]:
                line = table.forces[list(names).index(name)]
                line[rows & (abs(line) < limit)] = 0


def render(result: ForceResult, suffix: str, lang: str = "both", detail: str = "full") -> bytes:
    """Every row as ".xlsx" or ".csv", or else the note in one of its formats. `lang` is "ru", "en" or "both"."""
    if lang not in ("ru", "en", "both"):
        raise CodecheckError.of("table/language", lang=lang)
    if (suffix := suffix.lower()) in SHEET_FORMATS:
        from codecheck.forces import export

        return (export.to_csv if suffix == ".csv" else export.to_xlsx)(result, "ru" if lang == "ru" else "en")
    if suffix not in (".pdf", ".html", ".docx"):
        raise CodecheckError.of("table/format", suffix=suffix)
    from codecheck import note

    return note.render(result, lang, suffix, detail)
