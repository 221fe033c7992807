"""The note, its certifying sheet, and the proof that it matches its inputs."""

import datetime
from pathlib import PurePath

from pydantic import ValidationError

from codecheck import api, proof, sizing
from codecheck.engine.book import DEFAULT_EDITION, book
from codecheck.errors import CodecheckError, JobError
from codecheck.job.folder import Folder
from codecheck.job.project import Project
from codecheck.note import render
from codecheck.note.sheet import CHECKSUMS, certifying_sheet
from codecheck.note.words import Voice
from codecheck.phrases import Phrase, plain
from codecheck.results.notices import file_notices, notices
from codecheck.web import views
from codecheck.web.requests import Request, Upload
from codecheck.web.work import Outcome, Progress, note_format, on_disk

# The terminal's notices name a job's keys, and these the page's fields.
_BY_FIELDS = {
    "notice.changes": "page.notice_changes",
    "notice.no_names": "page.notice_no_names",
    "notice.no_designation": "page.notice_no_designation",
}


def note(request: Request, progress: Progress) -> Outcome:
    """An issued note asks for the name that its designation gives it."""
    result = sizing.with_remedies(api.check(request.read(readable=True), progress))
    progress(plain(Phrase("page.typesetting"), request.lang), -1)
    suffix = note_format(request)
    name = next((one.values["name"] for one in file_notices(result.job.project, PurePath(f"-{suffix}"))), "")
    return Outcome(file=render(result, request.note_lang, suffix, request.detail), data={"file_name": name})


def title_notices(request: Request) -> list[Phrase]:
    """What the title page lacks before issue. One that cannot be read is refused with the note."""
    context = {"book": book(DEFAULT_EDITION), "folder": Folder(None, request.placed)}
    try:
        project = Project.model_validate(request.job.get("project") or {}, context=context)
    except (ValidationError, JobError):
        return []
    return [Phrase(_BY_FIELDS.get(one.key, one.key), **one.values) for one in notices(project, ())]


def sheet(request: Request, _: Progress) -> Outcome:
    """The title block is that of the job inside a PDF. Any other file takes the page's."""
    upload, algorithm = _dropped(request), request.options.get("checksum") or "CRC32"
    if algorithm not in CHECKSUMS:
        raise CodecheckError.of("output/checksum", checksum=algorithm)
    if upload.content.startswith(b"%PDF"):
        project = _note(upload).job().project
    elif request.job:
        project = request.read().project
    else:
        raise CodecheckError.of("page/no_project", upload.name)
    modified = datetime.datetime.fromtimestamp(upload.modified / 1000) if upload.modified else datetime.datetime.now()
    voice = Voice.of(request.note_lang)
    return Outcome(file=certifying_sheet(project, upload.name, upload.content, modified, algorithm, voice))


def verify(request: Request, progress: Progress) -> Outcome:
    found = proof.verify(_note(_dropped(request)), lambda job: api.check(job, progress))
    return Outcome(views.template("verification.html", request.lang, found=found))


def _dropped(request: Request) -> Upload:
    if not (request.upload and request.upload.content):
        raise CodecheckError.of("page/no_note")
    return request.upload


def _note(upload: Upload) -> proof.Note:
    with on_disk(upload) as path:
        return proof.Note(path)
