"""The order of a note: the conclusion first, then contents, the basis, and each member."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import takewhile
from typing import Any, NamedTuple

from codecheck.engine.book import DEFAULT_EDITION, book
from codecheck.engine.entries import Check, Entry, Given, Heading, Picture, Remark, Table
from codecheck.engine.layout import SIGNS
from codecheck.engine.lines import compared
from codecheck.engine.rule import Rule
from codecheck.job.project import Addition
from codecheck.job.reader import Job
from codecheck.note.condensed import Written, write_condensed
from codecheck.note.document import Block, Contents, Document, Gauge, Photo
from codecheck.note.repeats import stated
from codecheck.note.requirements import write_requirements
from codecheck.note.writer import Writer, check_name
from codecheck.phrases import Phrase, Series, Words, catalogue
from codecheck.results import MemberResult, Result, failures
from codecheck.results.notices import recalled
from codecheck.version import __version__

_PICTURE_WIDTH = 140.0
# The keys of remarks that tell of a default or of a force that is left out.
_TAKEN = re.compile(r"negligible|ignored|left_out|default|all_sustained|determinate|cast_upright")
_MEMBERS_IN_DETAIL = 3  # the contents of a longer note name the members alone


class Imprint(NamedTuple):
    """What a note says it was made with."""

    program: str
    rule_book: str

    @classmethod
    def current(cls, edition: str) -> "Imprint":
        return cls(__version__, book(edition).version)


def compose(
    result: Result, languages: tuple[str, ...], detail: str = "full", imprint: Imprint | None = None
) -> Document:
    job = result.job
    document = Document(job.project, job.project.title or Phrase("note.title"), Phrase(f"code.{job.code}"))
    brief, document.dense = detail == "brief", detail != "trace"
    writer = Writer(document.blocks, languages[0], document.dense)
    document.blocks.append(Contents(1 if brief or len(result.members) > _MEMBERS_IN_DETAIL else 2))
    _conclusion(writer, result.members, brief)
    _basis(writer, result, document, imprint or Imprint.current(job.code), paired=len(languages) > 1)
    if brief:
        writer.paragraph(Phrase("note.brief"))
    elif writer.dense:
        writer.paragraph(Phrase("note.condensed"))
    write_additions(writer, (one for one in job.project.additions if not one.member))
    as_list = writer.dense and len(result.members) > _MEMBERS_IN_DETAIL
    for member in result.members:
        _member(writer, member, brief, [one for one in job.project.additions if one.member == member.id], as_list)
    return document


def members_alone(members: Sequence[MemberResult], lang: str) -> list[Block]:
    """The conclusion and the members' parts, with nothing of the job."""
    writer = Writer([], lang)
    _conclusion(writer, members, brief=False)
    for member in members:
        _member(writer, member, False, ())
    return writer.blocks


def _member(
    writer: Writer, member: MemberResult, brief: bool, additions: Iterable[Addition], as_list: bool = False
) -> None:
    writer.heading(Series((_name(member), member.title), ". ") if member.title else _name(member))
    write_additions(writer, additions)
    if brief:
        _abridged(writer, member)
    else:
        write_trace(writer, member.entries)
    if member.capacity:
        writer.heading(Phrase("rating.heading"), 2)
        writer.paragraph(Series((Phrase("rating.method"), *member.capacity.remarks), " "))
        writer.exhibits(member.capacity.tables)
        _rating(writer, member)
    if member.steel:
        writer.heading(Phrase("steel.table"), 2)
        writer.paragraph(Phrase("steel.counted"))
        writer.exhibits([member.steel.table])
    write_requirements(writer, member.requirements, member.entries, member.omissions, brief, as_list)


def write_trace(writer: Writer, entries: Sequence[Entry], earlier: Written | None = None) -> None:
    if writer.dense:
        write_condensed(writer, entries, earlier)
    else:
        writer.entries(entries)


def write_by_hand(writer: Writer, name: Words, entries: Iterable[Entry]) -> None:
    if values := dict.fromkeys(stated(one.value) for one in _given(entries, "origin.by_hand")):
        writer.paragraph(Phrase("note.by_hand", member=name, values=Series(tuple(values), "; ")), "item")


def _given(entries: Iterable[Entry], *origins: str) -> list[Given]:
    return [one for one in entries if isinstance(one, Given) and one.origin.key in origins]


def _tables(member: MemberResult, key: str) -> list[Table]:
    return [one for one in member.entries if isinstance(one, Table) and getattr(one.caption, "key", "") == key]


def write_additions(writer: Writer, additions: Iterable[Addition]) -> None:
    for one in additions:
        if one.heading:
            writer.heading(one.heading, 2)
        if one.text:
            writer.paragraph(one.text)
        if one.picture:
            writer.exhibits([Picture(one.caption, Photo(one.picture, one.width or _PICTURE_WIDTH))])


def _abridged(writer: Writer, member: MemberResult) -> None:
    """The tables of inputs, loads and methods, every check's result, and the last steps to the decisive ones."""
    inputs = list(takewhile(lambda entry: not isinstance(entry, Heading), member.entries[1:]))
    writer.entries([member.entries[0], *(entry for entry in inputs if not isinstance(entry, Picture))])
    writer.entries(table for table in _tables(member, "table.loads") if not any(table is entry for entry in inputs))
    if taken := _taken(member.entries[len(inputs) + 1 :]):
        writer.heading(Phrase("note.taken_as_given"), 2)
        writer.entries(taken)
    if not member.checks:
        return
    writer.heading(Phrase("table.summary"), 2)
    writer.exhibits([summary(list(map(summary_row, member.governing))), *_tables(member, "table.comparison")])
    writer.heading(Phrase("note.decisive"), 2)
    worst = _decisive(member)
    writer.entries(member.leading_to([*worst, *(check for check in member.governing if not check.ok)], depth=2))


def _taken(entries: Sequence[Entry]) -> list[Entry]:
    """Values from the job that no table of inputs shows, and what is said of forces left out; each once."""
    given = {stated(one.value): one for one in _given(entries, "origin.by_hand", "origin.job", "origin.default")}
    remarks = (one for one in entries if isinstance(one, Remark) and isinstance(one.words, Phrase))
    said = {one.words: one for one in remarks if _TAKEN.search(getattr(one.words, "key", ""))}
    return [*given.values(), *said.values()]


def _decisive(member: MemberResult) -> list[Check]:
    """The worst check, if there is any. Detailing that holds comes last: bars are often placed at its very limit."""
    ranked = sorted(member.checks, key=lambda one: (not one.ok, not one.id.startswith("detailing"), one.utilization))
    return ranked[-1:]


def _name(member: MemberResult) -> Phrase:
    return Phrase("note.member", type=Phrase(f"type.{member.type}"), id=member.id)


def _conclusion(writer: Writer, members: Sequence[MemberResult], brief: bool) -> None:
    writer.heading(Phrase("note.conclusion"))
    rows: list[list[Any]] = []
    several = len(members) > 1
    passing = [member.id for member in members if member.ok and not member.warnings] * (brief and several)
    if passing:
        writer.paragraph(Phrase("note.these_pass", members=Series(tuple(passing))), "verdict passes")
    for member in members:
        rows += [[_name(member)]] * several + list(map(summary_row, _decisive(member) if brief else member.governing))
        if member.id in passing:
            write_by_hand(writer, _name(member), member.entries)
            _rating(writer, member)
            continue
        verdict = Phrase(f"note.{member.verdict}", member=_name(member), checks=failures(member.governing))
        writer.paragraph(verdict, "verdict " + ("passes" if member.ok else "fails"))
        for why in (why for why, required in member.omissions if required):
            writer.paragraph(Phrase("note.required", why=why), "item")
        for warning in member.warnings:
            writer.paragraph(warning, "item")
        write_by_hand(writer, _name(member), member.entries)
        _rating(writer, member)
        for table in _tables(member, "table.comparison"):
            caption = Phrase("note.member_table", caption=Phrase("heading.comparison"), member=_name(member))
            writer.table(replace(table, caption=caption))
    write_assumed(writer, {member.id: member.assumed for member in members})
    writer.paragraph(Phrase("note.see_not_checked"))
    if any(member.checks for member in members):
        writer.exhibits([summary(rows)])


def _rating(writer: Writer, member: MemberResult) -> None:
    if member.capacity:
        writer.paragraph(Series((member.capacity.headline, *member.capacity.findings), " "))


def write_assumed(writer: Writer, members: Mapping[str, Mapping[str, Words]]) -> None:
    """Each default once, under the members that take it."""
    takers: dict[Words, list[str]] = {}
    for name, assumed in members.items():
        for words in assumed.values():
            takers.setdefault(words, []).append(name)
    groups: dict[tuple[str, ...], list[Words]] = {}
    for words, ids in takers.items():
        groups.setdefault(tuple(ids), []).append(words)
    for group, values in groups.items():
        key = "assumed.all" if len(group) == len(members) else "assumed.some"
        writer.paragraph(Phrase(key, members=Series(group), values=Series(tuple(values), "; ")))


def summary(rows: list[list[Any]]) -> Table:
    header = [Phrase(f"column.{name}") for name in ("check", "clause", "actual", "limit", "use", "verdict")]
    return Table(Phrase("table.summary"), header, rows)


def summary_row(check: Check) -> list[Any]:
    verdict = Phrase("note.ok" if check.ok else "note.not_ok")
    value, _, limit = compared(check.condition)
    return [
        check.rule.title if check.ok else check_name(check),
        check.rule.source.clause or "–",
        value,
        Series((SIGNS[check.rule.cases[0].formula.op], limit), "\u00a0"),
        Gauge(check.utilization, check.ok),
        verdict,
    ]


def _basis(writer: Writer, result: Result, document: Document, imprint: Imprint, paired: bool) -> None:
    writer.heading(Phrase("note.basis"))
    writer.paragraph(Phrase("note.program", version=imprint.program, code=document.code))
    conventions(writer, result.job, (rule for member in result.members for rule in member.rules), imprint, paired)


def conventions(writer: Writer, job: Job, rules: Iterable[Rule], imprint: Imprint, paired: bool) -> None:
    """What every note says of its rule book, its templates, its units and the rules that no source confirms."""
    project, rules = job.project, list(rules)
    said = [Phrase("note.replaces", designation=project.replaces)] * bool(project.replaces)
    said += [Phrase("note.reliability")]
    said += [Phrase("note.structure_class", name=project.structure_class)] * bool(project.structure_class)
    if documents := _documents(rules):
        said.append(Phrase("note.references", documents=Series(documents, "; ")))
    writer.paragraph(Series((*said, Phrase("note.rule_book", version=imprint.rule_book)), " "))
    if job.project.templates.names:
        writer.paragraph(Phrase("note.office_templates"))
    if job.code != DEFAULT_EDITION:
        writer.paragraph(Phrase("note.older_edition"))
    writer.paragraph(Series((Phrase("note.units"), *[Phrase("note.russian_style")] * paired), " "))
    if unconfirmed := recalled(rules):
        writer.paragraph(Phrase("note.recalled"), "lead")
    for cited in unconfirmed:
        writer.paragraph(cited, "item")


def _documents(rules: Iterable[Rule]) -> tuple[Phrase, ...]:
    keys = (f"reference.{rule.source.document}" for rule in rules)
    return tuple(Phrase(key) for key in sorted(set(keys), reverse=True) if key in catalogue())
