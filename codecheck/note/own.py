"""The note of a calculation of one's own. Its author chose the steps, so every one is printed."""

from collections.abc import Sequence

from codecheck.engine.book import DEFAULT_EDITION
from codecheck.engine.entries import Check, Entry, Heading, Step
from codecheck.job.project import Project
from codecheck.note import output
from codecheck.note.compose import Imprint, summary, summary_row, write_additions
from codecheck.note.document import Contents, Document
from codecheck.note.html import page
from codecheck.note.words import Voice
from codecheck.note.writer import Writer, check_name
from codecheck.phrases import Phrase, Series
from codecheck.results.notices import recalled


def render(project: Project, code: str, entries: Sequence[Entry], lang: str, suffix: str) -> bytes:
    voice, document = Voice.of(lang), Document(project, project.title, Phrase(f"code.{code}"), [Contents()])
    writer = Writer(document.blocks, voice.languages[0])
    _conclusion(writer, entries)
    _basis(writer, code, entries, paired=len(voice.languages) > 1)
    write_additions(writer, project.additions)
    writer.heading(Phrase("own.calculation"))
    if not isinstance(next(iter(entries), None), Heading) and any(isinstance(one, Heading) for one in entries):
        writer.entries([Heading(Phrase("own.inputs"))])  # what stands before the author's first heading
    writer.entries(entries)
    content = output(document, voice, suffix)
    if suffix != ".pdf":
        return content
    from codecheck.note.archive import mark_own

    return mark_own(content)


def cell(project: Project, entries: Sequence[Entry]) -> str:
    writer = Writer([], "en")
    writer.heading(project.title)
    writer.entries(entries)
    _conclusion(writer, entries)
    return _fragment(project, writer)


def lines(entries: Sequence[Entry]) -> str:
    writer = Writer([], "en")
    writer.entries(entries)
    return _fragment(Project(), writer)


def _fragment(project: Project, writer: Writer) -> str:
    return page("notebook.html", Document(project, "", None, writer.blocks), Voice.of("en"))


def _conclusion(writer: Writer, entries: Sequence[Entry]) -> None:
    if not (checks := [entry for entry in entries if isinstance(entry, Check)]):
        return
    writer.heading(Phrase("note.conclusion"))
    if failed := tuple(check_name(check) for check in checks if not check.ok):
        writer.paragraph(Phrase("own.fails", checks=Series(failed, "; ")), "verdict fails")
    else:
        writer.paragraph(Phrase("own.passes"), "verdict passes")
    writer.paragraph(Phrase("own.scope"))
    writer.exhibits([summary(list(map(summary_row, checks)))])


def _basis(writer: Writer, code: str, entries: Sequence[Entry], paired: bool) -> None:
    imprint = Imprint.current(code)
    writer.heading(Phrase("note.basis"))
    made = Phrase("own.program", version=imprint.program, code=Phrase(f"code.{code}"))
    writer.paragraph(Series((made, Phrase("note.rule_book", version=imprint.rule_book)), " "))
    if code != DEFAULT_EDITION:
        writer.paragraph(Phrase("note.older_edition"))
    writer.paragraph(Series((Phrase("note.units"), *[Phrase("note.russian_style")] * paired), " "))
    if unconfirmed := recalled(entry.rule for entry in entries if isinstance(entry, Step | Check)):
        writer.paragraph(Phrase("note.recalled"), "lead")
    for cited in unconfirmed:
        writer.paragraph(cited, "item")
