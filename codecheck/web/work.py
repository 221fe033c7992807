"""What the page can ask for. The long jobs run in a process of their own, and so return plain or picklable data."""

import tempfile
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from codecheck import api, sizing
from codecheck.engine.book import book
from codecheck.engine.entries import Entry
from codecheck.errors import CodecheckError, JobError
from codecheck.job.beam import Beam
from codecheck.job.plate import Plate
from codecheck.job.reader import Job
from codecheck.job.section import Section
from codecheck.job.source import Source
from codecheck.note import render
from codecheck.phrases import Phrase
from codecheck.results import MemberResult
from codecheck.review import audit_text
from codecheck.review.comments import commented
from codecheck.review.sources import audit_against, with_documents
from codecheck.web import views
from codecheck.web.requests import Request, Upload

Progress = Callable[[str, float], None]
# These have no verdict without their finite elements.
MESHED = ("plate", "waffle")


@dataclass(frozen=True)
class Outcome:
    html: str = ""
    member: MemberResult | None = None
    file: bytes | None = None
    entry: Any = None  # the member with its bars chosen, as a job writes it
    notices: Sequence[Phrase] = ()  # for the note's author
    more: str = ""  # the task that the member's verdict still waits for
    data: dict[str, Any] = field(default_factory=dict)  # for the script, as it is


def chosen(job: Job, request: Request) -> Job:
    """The job with the one member that the page shows. Its capacity is a long search, with a button of its own."""
    if not 0 <= request.member < len(job.members):
        raise CodecheckError.of("page/no_member")
    member = job.members[request.member]
    plain_member = member.model_copy(update={"capacity": False}) if getattr(member, "capacity", False) else member
    return replace(job, members=(plain_member,))


def by_formulas(job: Job) -> tuple[MemberResult | None, bool]:
    """A job's one member without its long runs, and whether any were left out."""
    (member,) = job.members
    if isinstance(member, Plate) and not member.corners:  # says that it waits for a force table
        api.check(job)
    if member.type in MESHED or (isinstance(member, Beam) and member.verdict_by not in member.formula_methods):
        return None, True
    spare = {}
    if isinstance(member, Beam):
        spare = {
            key: none for key, none in (("deformation_model", ()), ("block_bar", None)) if getattr(member, key, None)
        }
    return api.check(replace(job, members=(member.model_copy(update=spare),))).members[0], bool(spare)


def unloaded_entries(job: Job) -> Sequence[Entry]:
    """The inputs of a job's one member, if it is a section that waits for a force table."""
    from codecheck.members.section.body import unloaded

    (member,) = job.members
    with job.located(0):
        return (isinstance(member, Section) and unloaded(member, book(job.code)).calc.entries) or ()


def _checked(job: Job, request: Request, progress: Progress) -> Outcome:
    with placed(request):
        result = api.check(job, progress)
    return Outcome(member=result.members[0], notices=result.notices)


@contextmanager
def placed(request: Request) -> Iterator[None]:
    """A job cut down to one member counts from that member."""
    try:
        yield
    except JobError as error:
        here = f"members[{request.member}]"
        raise JobError(*(replace(one, key=one.key.replace("members[0]", here, 1)) for one in error.problems)) from None


def run(request: Request, progress: Progress) -> Outcome:
    return _checked(chosen(request.read(), request), request, progress)


def linear(request: Request, progress: Progress) -> Outcome:
    """A floor without its runs of the deformation model, which take most of its time and give only its deflection."""
    job = chosen(request.read(), request)
    (member,) = job.members
    if not (isinstance(member, Plate) and member.has_bars and member.analysis == "model" and member.deformation_model):
        return _checked(job, request, progress)
    quick = replace(job, members=(member.model_copy(update={"deformation_model": ()}),))
    return replace(_checked(quick, request, progress), more="run")


def capacity(request: Request, progress: Progress) -> Outcome:
    with placed(request):
        (rating,) = api.capacity(chosen(request.read(), request), progress=progress).members
    return Outcome(views.template("capacity.html", request.lang, rating=rating))


def design(request: Request, _: Progress) -> Outcome:
    alone = request.job | {"members": request.job.get("members", [])[request.member : request.member + 1]}
    single = request.model_copy(update={"job": alone | {"project": {}}})
    text, choices = sizing.design_source(single.source(), files=request.placed)
    (choice,) = choices.values()
    entry = Source("", text).data["members"][0] if choice and not choice.stop else None
    return Outcome(views.message(choice.words if choice else Phrase("page.no_design"), request.lang), entry=entry)


def audit(request: Request, progress: Progress) -> Outcome:
    upload = request.upload or Upload.model_construct(
        name="calculation.txt", content=request.text.encode(errors="replace")
    )
    with on_disk(upload) as path:
        if method := request.options.get("against"):
            job = replace(request.read(), rules=())
            member = _checked(chosen(job, request), request, progress).member
            assert member
            found = audit_against(job, member, method, path)
        else:
            found = with_documents(audit_text(path))
    if request.output == ".comments.docx":
        return Outcome(file=commented(found, request.note_lang))
    if request.output:
        return Outcome(file=render(found, request.note_lang, note_format(request)))
    return Outcome(views.audit(found, request.lang))


def note_format(request: Request) -> str:
    return ".docx" if request.output == ".docx" else ".pdf"


@contextmanager
def on_disk(upload: Upload) -> Iterator[Path]:
    """For the readers that take a path. Only the letters of the file's name are kept."""
    name = "".join(sign if sign.isalnum() or sign in " .-" else "_" for sign in upload.name)[-60:].lstrip(". ")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, name or "file")
        path.write_bytes(upload.content)
        try:
            yield path
        except JobError as error:
            moved = (replace(one, file=path.name) if one.file == str(path) else one for one in error.problems)
            raise JobError(*moved) from None
