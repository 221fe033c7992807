"""The public functions. Each loads only what it needs."""

import datetime
import os
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from codecheck.engine.book import DEFAULT_EDITION, book
from codecheck.engine.quantities import RuleFunction
from codecheck.errors import CodecheckError, JobError, Message
from codecheck.job.mapping import MappingSource
from codecheck.job.reader import Job, read_job
from codecheck.job.source import Source
from codecheck.members import check_member
from codecheck.members.office import with_office_rules
from codecheck.outputs import write_atomically
from codecheck.own import Calculation
from codecheck.results import MemberResult, Notebook, Result
from codecheck.results.audit import Audit
from codecheck.results.forces import ForceResult
from codecheck.results.rating import Ratings

if TYPE_CHECKING:
    from codecheck.proof import Verification

NOTE_FORMATS = (".pdf", ".docx", ".html")
NOTE_DETAILS = ("full", "brief", "trace")
NOTE_LANGUAGES = ("ru", "en", "both")


def _cell(members: Sequence[MemberResult]) -> str:
    from codecheck.note.notebook import cell

    return cell(members)


Notebook.cell = _cell


def load(path: str | os.PathLike[str] | Mapping[str, Any]) -> Job:
    """Read a YAML or JSON job, or a dict with the same keys. Raises JobError, which lists every fault.

    A dict's values may be pint quantities, and the files that it names lie in the current folder.
    """
    if isinstance(path, Mapping):
        return read_job(MappingSource(path), Path("job.yaml").absolute())
    return read_job(Source.read(Path(path)), Path(path).absolute())


def check(job: Job, progress: Callable[[str, float], None] | None = None) -> Result:
    """Check every member of a job. A plate's long runs call `progress` with their name and the share of the load."""
    if not isinstance(job, Job):
        raise TypeError("check() takes a job; read one with codecheck.load(path)")
    members = (
        _checked(job, index, getattr(member, "capacity", False), progress) for index, member in enumerate(job.members)
    )
    return Result(job, list(members))


def capacity(job: Job, member: str | None = None, progress: Callable[[str, float], None] | None = None) -> Ratings:
    """The greatest live load of each slab, beam and floor, or of the one whose id is `member`."""
    from codecheck.rating import is_ratable

    if not isinstance(job, Job):
        raise TypeError("capacity() takes a job; read one with codecheck.load(path)")
    ratable = {one.id: index for index, one in enumerate(job.members) if is_ratable(one)}
    if not ratable:
        raise CodecheckError.of("rating/no_member", job.source.name)
    if member is not None and member not in ratable:
        raise CodecheckError.of("rating/other_member", job.source.name, member=member, choices=", ".join(ratable))
    results = (_checked(job, index, True, progress) for name, index in ratable.items() if member in (None, name))
    return Ratings(job.code, [one.capacity for one in results if one.capacity])


def _checked(job: Job, index: int, rated: bool, progress: Callable[[str, float], None] | None) -> MemberResult:
    member = job.members[index]
    options = {"progress": progress} if progress and member.type == "plate" else {}
    with job.located(index):
        result = with_office_rules(check_member(member, job.code, **options), job.rules)
    if not rated:
        return result
    from codecheck.rating import is_ratable, rate

    return replace(result, capacity=rate(job, member, result, progress)) if is_ratable(member) else result


def audit(path: str | os.PathLike[str]) -> Audit:
    """Audit the claims in a job, or a typed calculation by itself."""
    from codecheck.review import audit_job, audit_text
    from codecheck.review.files import OTHER_DOCUMENTS, SUFFIXES
    from codecheck.review.sources import with_documents

    if Path(path).suffix.lower() in SUFFIXES + OTHER_DOCUMENTS:
        return with_documents(audit_text(Path(path)))
    job = load(path)
    if not any(member.claims for member in job.members):
        raise JobError(job.source.problem(("members",), Message("audit/no_claims")))
    return with_documents(audit_job(check(replace(job, rules=()))))


def comment(result: Audit, path: str | os.PathLike[str], lang: str = "both") -> Path:
    """Write a copy of the audited Word file, with each remark as a comment at its line."""
    from codecheck.review.comments import commented

    if Path(path).suffix.lower() != ".docx":
        raise CodecheckError.of("output/format", path, choices=".docx")
    target = note_path(path, lang)
    write_atomically(target, commented(result, lang), result.inputs)
    return target


def report(
    result: Result | Audit | ForceResult | Calculation,
    path: str | os.PathLike[str],
    lang: str = "both",
    detail: str = "full",
) -> Path:
    """Write the calculation note or an audit's review, by the path's extension, in "ru", "en" or "both".

    `detail` is "full" for each formula once, "trace" for every step, or "brief" for the formulas of the governing
    checks alone. A force table's rows can also be written as .xlsx or .csv. A `Calculation` prints every step.
    """
    if isinstance(result, Calculation):
        from codecheck.note import own

        target = note_path(path, lang, detail)
        write_atomically(
            target, own.render(result.project, result.code, result.entries, lang, target.suffix.lower()), []
        )
        return target
    if isinstance(result, ForceResult):
        from codecheck import forces

        _known_detail(detail)
        write_atomically(Path(path), forces.render(result, Path(path).suffix, lang, detail), result.inputs)
        return Path(path)
    from codecheck.note import render
    from codecheck.sizing import with_remedies

    target = note_path(path, lang, detail)
    inputs = result.inputs if isinstance(result, Audit) else result.job.inputs
    shown = result if isinstance(result, Audit) else with_remedies(result)
    write_atomically(target, render(shown, lang, target.suffix.lower(), detail), inputs)
    return target


def check_forces(table: str | os.PathLike[str], job: Job, **options: str | None) -> ForceResult:
    """Check every row of a force table. The options are `kind`, `units`, `flip` and `ignore`, as for the command."""
    from codecheck.forces import Options, check_table

    return check_table(table, job, Options(**options))


def verify(path: str | os.PathLike[str]) -> "Verification":
    """Make a PDF note again from the job inside it, and compare the results and the text on the pages."""
    from codecheck import proof

    return proof.verify(proof.Note(Path(path)), check)


def certifying_sheet(
    note: str | os.PathLike[str],
    path: str | os.PathLike[str],
    checksum: str = "crc32",
    job: Job | None = None,
    lang: str = "ru",
) -> Path:
    """Write the certifying sheet (ИУЛ) of a finished file. Only a file that carries no job needs `job`."""
    from codecheck import proof
    from codecheck.note import sheet
    from codecheck.note.words import Voice

    source, target = Path(note), Path(path)
    algorithm = {name.replace("-", ""): name for name in sheet.CHECKSUMS}.get(checksum.upper().replace("-", ""))
    if algorithm is None:
        raise CodecheckError.of("output/checksum", checksum=checksum)
    if target.suffix.lower() != ".pdf":
        raise CodecheckError.of("output/sheet_format", target)
    note_path(target, lang)
    content = proof.read_whole(source)
    if not job and not content.startswith(b"%PDF"):
        raise CodecheckError.of("output/no_job", source)
    job = job or proof.Note(source, content).job()
    modified = datetime.datetime.fromtimestamp(source.stat().st_mtime)
    made = sheet.certifying_sheet(job.project, source.name, content, modified, algorithm, Voice.of(lang))
    write_atomically(target, made, [source, *job.inputs])
    return target


def rule(rule_id: str, code: str = DEFAULT_EDITION) -> RuleFunction:
    """A rule of the book as a function of pint quantities."""
    return RuleFunction(book(code)[rule_id])


def _known_detail(detail: str) -> None:
    if detail not in NOTE_DETAILS:
        raise CodecheckError.of("output/detail", detail=detail, choices=", ".join(NOTE_DETAILS))


def note_path(path: str | os.PathLike[str], lang: str, detail: str = "full") -> Path:
    """Refuse a wrong request before any work is done for it."""
    target = Path(path)
    if target.suffix.lower() not in NOTE_FORMATS:
        raise CodecheckError.of("output/format", target, choices=", ".join(NOTE_FORMATS))
    if lang not in NOTE_LANGUAGES:
        raise CodecheckError.of("output/language", lang=lang, choices=", ".join(NOTE_LANGUAGES))
    _known_detail(detail)
    if not target.parent.is_dir():
        raise CodecheckError.of("output/no_folder", target, parent=target.parent)
    return target
