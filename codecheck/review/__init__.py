"""Audits a hand calculation: which line is wrong first, why, and whether it matters."""

import csv
import io
from dataclasses import replace
from pathlib import Path

from codecheck.engine.book import book
from codecheck.errors import Invalid, JobError, Message
from codecheck.job.reader import Job
from codecheck.phrases import Spot
from codecheck.results import MemberResult, Result
from codecheck.results.audit import Audit, MemberAudit
from codecheck.review.consequences import checks_made, effects
from codecheck.review.files import read_file
from codecheck.review.judge import Judge
from codecheck.review.lines import Lines
from codecheck.review.naming import data_of
from codecheck.review.parts import chosen_part
from codecheck.review.sheet import Sheet
from codecheck.review.spelling import full_name
from codecheck.review.statements import Statement, statements
from codecheck.review.textbook import add_textbook_cells


def audit_text(path: Path) -> Audit:
    lines, reading = Lines(), read_file(path)
    findings = [lines.check(one) for one in statements(reading.lines)]
    return Audit([MemberAudit(path.name, findings, unread=reading.unread)], [path])


def audit_job(result: Result) -> Audit:
    job, members = result.job, []
    inputs = job.inputs
    for index, (member, checked) in enumerate(zip(job.members, result.members, strict=True)):
        if not (claims := member.claims):
            continue
        at = ("members", index, "claims")
        lines: list[tuple[int, str]] = [
            (Spot(job.source.line((*at, "values", *path)), own), text)
            for own, (path, text) in enumerate(claims.values, 1)
        ]
        unread: dict[str, int] = {}
        if claims.file:
            path = job.path and job.path.parent / claims.file.replace("\\", "/")
            if not path or not path.is_file():
                raise JobError(job.source.problem((*at, "file"), Message("audit/no_file")))
            inputs.append(path)
            reading = read_file(path)
            lines, unread = reading.lines, reading.unread
        try:
            found = audit_lines(job, checked, claims.method, chosen_part(lines, claims))
        except Invalid as error:
            raise JobError(job.source.problem((*at, *(error.path or ["method"])), error.message)) from None
        members.append(replace(found, unread=unread))
    return Audit(members, inputs, job)


def audit_lines(job: Job, member: MemberResult, method: str, lines: list[tuple[int, str]]) -> MemberAudit:
    if method != "sp63" and not any(row.method == method for row in member.comparison):
        raise Invalid("audit/manual")
    return audit_member(member, sheet_of(job, member, method), statements(lines))


def sheet_of(job: Job, member: MemberResult, method: str) -> Sheet:
    sheet = Sheet(member.entries, book(job.code), method)
    add_textbook_cells(sheet)
    return sheet


def audit_member(result: MemberResult, sheet: Sheet, claims: list[Statement]) -> MemberAudit:
    judge, lines = Judge(sheet, claims), Lines(data_of(sheet))
    findings = [judge.judge(index, lines.check(claim)) for index, claim in enumerate(claims)]
    for index, error in judge.errors.items():
        if not findings[index].leaning:
            findings[index] = replace(findings[index], effects=effects(judge, error))
    return MemberAudit(result.id, findings, result, *checks_made(judge))


def as_claims(sheet: Sheet) -> str:
    """Every step as a row of CSV."""
    text = io.StringIO()
    rows = ((full_name(c.symbol), f"{c.number / c.symbol.unit.size:.6g}", c.symbol.unit.id) for c in sheet.steps)
    csv.writer(text, lineterminator="\n").writerows([("symbol", "value", "unit"), *rows])
    return text.getvalue()
