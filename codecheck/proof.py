"""Proof that a note matches its inputs: it is made again from the job inside it, and compared."""

import difflib
import io
import json
import math
import tempfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, fields, replace
from itertools import zip_longest
from pathlib import Path, PureWindowsPath
from typing import Any

import pypdf

from codecheck.engine.book import DEFAULT_EDITION, book
from codecheck.errors import CodecheckError, JobError, quoted
from codecheck.forces import ForceResult, Options, check_table
from codecheck.job.reader import Job, read_job
from codecheck.job.source import Source
from codecheck.note import composed, output
from codecheck.note.archive import JOB, MANIFEST, OWN, RESULTS, Manifest, digest, page_digests
from codecheck.note.compose import Imprint
from codecheck.note.words import Voice
from codecheck.phrases import Phrase, Sentence, Text, Words
from codecheck.results import Result
from codecheck.results.audit import Audit
from codecheck.review import audit_job, audit_text
from codecheck.review.sources import audit_against, relocated
from codecheck.sizing import with_remedies

MAX_BYTES, MAX_PAGES = 80_000_000, 5000
MAX_UNPACKED = 75_000_000  # pypdf's own limit on one attachment
# Another processor rounds otherwise, and load stepping carries that on. No printed digit is this fine.
_TOLERANCE = 1e-6
_SHOWN = 10


@dataclass
class Verification:
    altered: list[str] = field(default_factory=list)  # what shows that the file was changed after it was written
    renewed: list[str] = field(default_factory=list)  # how this program and its rule book differ from the note's
    differences: list[str] = field(default_factory=list)  # between the note and its recomputation
    remarks: list[str] = field(default_factory=list)

    @property
    def ok(self) -> bool:
        return not self.altered and not self.differences

    @property
    def cause(self) -> str | None:
        """What changed: "note", "rule_book", "program" or "installation"."""
        if self.ok:
            return None
        if self.altered:
            return "note"
        return next((kind for kind, words in _RENEWED if any(words in line for line in self.renewed)), "installation")

    def to_dict(self) -> dict[str, Any]:
        return {"format": 1, "ok": self.ok, "cause": self.cause, **vars(self)}


_RENEWED = (("rule_book", "rule book"), ("program", "codecheck"))


class Note:
    """A PDF note, read back."""

    def __init__(self, path: Path, content: bytes | None = None) -> None:
        """`content` if the caller has read the file already."""
        self.name, content = str(path), content or read_whole(path)
        try:
            self.reader = pypdf.PdfReader(io.BytesIO(content))
            attached = self.reader.attachments
            raw = attached[MANIFEST][0] if MANIFEST in attached else None
            if raw is None and OWN not in attached:
                raise CodecheckError.of("proof/no_job", path)
            if len(self.reader.pages) > MAX_PAGES:
                raise CodecheckError.of("proof/many_pages", path, most=MAX_PAGES)
            if raw is None:
                changed = _changed(page_digests(self.reader.pages), json.loads(attached[OWN][0])["pages"])
                raise CodecheckError.of("own/changed_note" if changed else "own/note", path, pages=changed)
            if json.loads(raw)["format"] != 1:
                raise CodecheckError.of("proof/later", path)
            self.manifest = Manifest.model_validate_json(raw)
            names = (JOB, RESULTS, *self.manifest.files.values(), *self.manifest.documents.values())
            self.files = {name: attached[name][-1] for name in names if name in attached}
            self.pages = page_digests(self.reader.pages)
        except CodecheckError:
            raise
        except pypdf.errors.LimitReachedError:
            raise CodecheckError.of("proof/large", path, most=MAX_UNPACKED) from None
        except Exception:  # pypdf raises whatever a damaged file leads it to
            raise CodecheckError.of("proof/damaged", path) from None

    @property
    def has_job(self) -> bool:
        """Only the review of a bare document has none."""
        return self.manifest.kind != "review" or JOB in self.files or JOB in self.manifest.digests

    def job(self) -> Job:
        if not self.has_job:
            raise CodecheckError.of("proof/no_job", self.name)
        files = {path: self.files[name] for path, name in self.manifest.files.items() if name in self.files}
        return read_job(Source.of(f"{self.name}/{JOB}", self.files.get(JOB, b"")), files=files)


def read_whole(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            content = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise CodecheckError.of("proof/unreadable", path, reason=error.strerror) from None
    if len(content) > MAX_BYTES:
        raise CodecheckError.of("proof/large", path, most=MAX_BYTES)
    return content


def verify(note: Note, check: Callable[[Job], Result]) -> Verification:
    manifest, found = note.manifest, Verification(altered=list(_alterations(note)))
    try:
        result = _recomputed(note, check)
    except JobError as error:
        found.differences += [_said("bad_job", problem=Text(one.text("ru"), str(one))) for one in error.problems]
        return found
    job = result.job
    found.renewed = list(_renewals(manifest, job.code if job else DEFAULT_EDITION))
    if names := job and job.project.templates.names:
        found.remarks.append(_said("templates", names=", ".join(names)))
    if job and not job.project.issued:
        found.remarks.append(_said("draft"))
    try:
        stored = json.loads(note.files[RESULTS])
    except (KeyError, ValueError, RecursionError):
        stored = None
    results = list(_unequal(stored, json.loads(json.dumps(result.to_dict())), "results"))
    voice = Voice.of(manifest.lang)
    # The versions that the note prints are taken as they stand, or every later program would find a difference.
    document = composed(result, voice, manifest.detail, Imprint(manifest.program, manifest.rule_book))
    fresh = pypdf.PdfReader(io.BytesIO(output(document, voice, ".pdf")))
    found.differences = _first(results) + _first(list(_reworded(note.reader, fresh)))
    if found.ok and (redrawn := _changed(note.pages, page_digests(fresh.pages))):
        found.remarks.append(_said("redrawn", pages=redrawn))
    return found


def _recomputed(note: Note, check: Callable[[Job], Result]) -> Result | Audit | ForceResult:
    manifest = note.manifest
    if manifest.kind == "calculation":
        return with_remedies(check(note.job()))
    job = note.job() if note.has_job else None
    with tempfile.TemporaryDirectory() as folder:
        paths = _unpacked(note, Path(folder))
        first = next(iter(paths.values()), Path(folder, JOB))
        if job is None:
            return audit_text(first)
        if manifest.kind == "forces":
            return check_table(first, job, Options(*(manifest.options.get(one.name) for one in fields(Options))))
        job = replace(job, rules=())
        if "method" not in manifest.options:
            return audit_job(check(relocated(job, paths, Path(folder))))
        members = tuple(one for one in job.members if one.id == manifest.options.get("member"))
        if not members:
            raise CodecheckError.of("proof/damaged", note.name)
        return audit_against(job, check(replace(job, members=members)).members[0], manifest.options["method"], first)


def _unpacked(note: Note, folder: Path) -> dict[str, Path]:
    """For the readers, which take a path. Of a path in the note only the last name is used, so none leads outside."""
    paths = {}
    for number, (given, name) in enumerate(note.manifest.documents.items()):
        paths[given] = path = folder / str(number) / PureWindowsPath(given).name
        try:
            (folder / str(number)).mkdir()
            path.write_bytes(note.files.get(name, b""))
        except (OSError, ValueError):
            raise CodecheckError.of("proof/damaged", note.name) from None
    return paths


def _said(key: str, **values: Words) -> str:
    return Sentence(Phrase(f"recomputed.{key}", **values))


def _changed(pages: list[str], others: list[str]) -> str:
    return ", ".join(str(number) for number, pair in enumerate(zip_longest(pages, others), 1) if pair[0] != pair[1])


def _first(lines: list[str]) -> list[str]:
    return lines[:_SHOWN] + [_said("more", n=len(lines) - _SHOWN)] * (len(lines) > _SHOWN)


def _alterations(note: Note) -> Iterator[str]:
    manifest = note.manifest
    paths = {name: path for path, name in (*manifest.files.items(), *manifest.documents.items())}
    for name in (*[JOB] * note.has_job, RESULTS, *paths):
        if name not in note.files or digest(note.files[name]) != manifest.digests.get(name):
            yield _said("file_changed" if name in note.files else "file_removed", name=paths.get(name, name))
    if len(note.pages) != len(manifest.pages):
        yield _said("page_count", n=len(note.pages), written=len(manifest.pages))
    elif changed := _changed(note.pages, manifest.pages):
        yield _said("pages", pages=changed)
    for number, page in enumerate(note.reader.pages, 1):
        marks = [mark.get_object() for mark in page.annotations or ()]
        if any(mark.get("/Subtype") != "/Link" and (mark.get("/FT") != "/Sig" or _shows(mark)) for mark in marks):
            yield _said("annotation", n=number)


def _shows(mark: Any) -> bool:
    left, bottom, right, top = mark.get("/Rect", (0, 0, 1, 1))
    return left != right and bottom != top


def _renewals(manifest: Manifest, edition: str) -> Iterator[str]:
    now, rules = Imprint.current(edition), book(edition)
    if manifest.rule_book != now.rule_book:
        changed = [key for key, mark in manifest.rules.items() if key not in rules or rules.fingerprint(key) != mark]
        names = ", ".join(changed) or Phrase("recomputed.none")
        yield _said("rule_book", theirs=manifest.rule_book, ours=now.rule_book, rules=names)
    if manifest.program != now.program:
        yield _said("program", theirs=manifest.program, ours=now.program)


def _unequal(stored: Any, fresh: Any, at: str) -> Iterator[str]:
    if isinstance(stored, dict) and isinstance(fresh, dict):
        for key in stored:  # a later version may add keys
            yield from _unequal(stored[key], fresh.get(key), f"{at}.{key}")
    elif isinstance(stored, list) and isinstance(fresh, list):
        if len(stored) != len(fresh):
            yield _said("items", at=at, stored=len(stored), fresh=len(fresh))
            return
        for index, (old, new) in enumerate(zip(stored, fresh, strict=True)):
            name = isinstance(new, dict) and (new.get("id") or new.get("symbol") or new.get("method"))
            yield from _unequal(old, new, f"{at}[{index}{f' {name}' if name else ''}]")
    elif isinstance(stored, float) and isinstance(fresh, float):
        if not math.isclose(stored, fresh, rel_tol=_TOLERANCE, abs_tol=_TOLERANCE**2):
            yield _said("value", at=at, stored=f"{stored:.7g}", fresh=f"{fresh:.7g}")
    elif stored != fresh:
        yield _said("value", at=at, stored=quoted(stored), fresh=quoted(fresh))


def _reworded(note: pypdf.PdfReader, fresh: pypdf.PdfReader) -> Iterator[str]:
    for number, pages in enumerate(zip_longest(note.pages, fresh.pages), 1):
        old, new = (_words(page) for page in pages)
        for change, start, end, first, last in difflib.SequenceMatcher(None, old, new, False).get_opcodes():
            if change != "equal":
                after = " ".join(old[max(start - 4, 0) : start])
                said, due = " ".join(old[start:end]), " ".join(new[first:last])
                place = Phrase("recomputed.place", n=number, after=quoted(after))
                yield _said("value", at=place, stored=quoted(said), fresh=quoted(due))


def _words(page: pypdf.PageObject | None) -> list[str]:
    try:
        return [] if page is None else page.extract_text().split()
    except Exception:  # as in `Note`
        return ["(unreadable)"]
