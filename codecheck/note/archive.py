"""What a PDF note carries inside it: the job, its files, the results and a manifest. This is a saved format."""

import hashlib
import io
import json
import logging
import re
import zlib
from collections.abc import Iterator, Mapping
from pathlib import PurePosixPath
from typing import Any, Literal

import pypdf
from pydantic import BaseModel
from pypdf.generic import ArrayObject, NameObject, TextStringObject

from codecheck.engine.book import DEFAULT_EDITION, book
from codecheck.note.compose import Imprint
from codecheck.results import Result
from codecheck.results.audit import Audit
from codecheck.results.forces import ForceResult

MANIFEST, JOB, RESULTS = "codecheck.json", "job.yaml", "results.json"
OWN = "calculation.json"  # in the note of a calculation of one's own, which has no job
_PLACED = re.compile(rb"/([^\s/]+)\s+Do\b")
_TYPES = {
    ".json": "application/json",
    ".png": "image/png",
    ".jpg": "image/jpeg",
    ".jpeg": "image/jpeg",
    ".pdf": "application/pdf",
    ".html": "text/html",
    ".docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    ".xls": "application/vnd.ms-excel",
    ".dxf": "image/vnd.dxf",
}
logging.getLogger("pypdf").setLevel(logging.CRITICAL)  # a damaged file is reported once, in our words


class Manifest(BaseModel):
    format: Literal[1]
    program: str
    rule_book: str
    rules: dict[str, str]  # the fingerprint of each rule that was applied
    lang: Literal["ru", "en", "both"]
    detail: Literal["full", "brief", "trace"]
    files: dict[str, str]  # each attachment's name, by the path that the job gives
    digests: dict[str, str]  # of the other attachments
    pages: list[str]  # the digest of what each page draws
    kind: Literal["calculation", "review", "forces"] = "calculation"
    documents: dict[str, str] = {}  # the attachment of each audited file or force table, by its name
    options: dict[str, str] = {}  # those that it was read with


def digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def fingerprints(result: Result | Audit | ForceResult) -> dict[str, str]:
    members = [one.result for one in result.members if one.result] if isinstance(result, Audit) else result.members
    rules = book(result.job.code if result.job else DEFAULT_EDITION)
    return {key: rules.fingerprint(key) for key in sorted({rule.id for one in members for rule in one.rules})}


def _numbered(stem: str, files: Mapping[str, bytes]) -> dict[str, str]:
    return {path: f"{stem}-{n:03}{PurePosixPath(path).suffix.lower()}" for n, path in enumerate(sorted(files), 1)}


def _entry(dictionary: Any, key: str) -> Any:
    value = dictionary.get(key)
    return None if value is None else value.get_object()


def page_digests(pages: Any) -> list[str]:
    """Of each page's own stream and the pictures that it places. Saving the file again leaves these as they are."""
    known: dict[int, bytes] = {}

    def drawn(stream: Any, resources: Any) -> Iterator[bytes]:
        yield stream
        objects = _entry(resources or {}, "/XObject") or {}
        for name in sorted(set(_PLACED.findall(stream))):
            if (target := objects.get("/" + name.decode("latin-1"))) is None:
                continue
            target = target.get_object()
            if id(target) not in known:
                known[id(target)] = b""  # a form may place itself
                inner = _entry(target, "/Resources") or resources
                parts = drawn(target.get_data(), inner) if target["/Subtype"] == "/Form" else [target.get_data()]
                known[id(target)] = hashlib.sha256(b"".join(parts)).digest()
            yield known[id(target)]

    def content(page: Any) -> bytes:
        streams = _entry(page, "/Contents") or []
        return b"".join(one.get_object().get_data() for one in (streams if isinstance(streams, list) else [streams]))

    return [digest(b"".join(drawn(content(page), _entry(page, "/Resources"))))[:16] for page in pages]


def embed(pdf: bytes, result: Result | Audit | ForceResult, lang: Any, detail: Any) -> bytes:
    job, reader = result.job, pypdf.PdfReader(io.BytesIO(pdf))
    files = job.files if job else {}
    documents, options = ({}, {}) if isinstance(result, Result) else (result.documents, result.options)
    names, carried = _numbered("file", files), _numbered("document", documents)
    contents = {name: files[path] for path, name in names.items()}
    contents |= {name: documents[path] for path, name in carried.items()}
    if job:
        contents[JOB] = job.source.text.encode()
    contents[RESULTS] = json.dumps(result.to_dict(), ensure_ascii=False, allow_nan=False).encode()
    manifest = Manifest(
        format=1,
        **Imprint.current(job.code if job else DEFAULT_EDITION)._asdict(),
        rules=fingerprints(result),
        lang=lang,
        detail=detail,
        files=names,
        digests={name: digest(content) for name, content in sorted(contents.items())},
        pages=page_digests(reader.pages),
        kind="review" if isinstance(result, Audit) else "forces" if isinstance(result, ForceResult) else "calculation",
        documents=carried,
        options=dict(options),
    )
    contents[MANIFEST] = manifest.model_dump_json(indent=1).encode()
    return _carrying(reader, contents, {name: path for path, name in (*names.items(), *carried.items())})


def mark_own(pdf: bytes) -> bytes:
    """So that `verify` can say what this note is, and whether its pages are as they were written."""
    reader = pypdf.PdfReader(io.BytesIO(pdf))
    return _carrying(reader, {OWN: json.dumps({"format": 1, "pages": page_digests(reader.pages)}).encode()}, {})


def _carrying(reader: pypdf.PdfReader, contents: Mapping[str, bytes], paths: Mapping[str, str]) -> bytes:
    writer = pypdf.PdfWriter(clone_from=reader)
    writer.pdf_header = reader.pdf_header
    _attach(writer, contents, paths)
    output = io.BytesIO()
    writer.write(output)
    return output.getvalue()


def _attach(writer: pypdf.PdfWriter, contents: Mapping[str, bytes], paths: Mapping[str, str]) -> None:
    """With the keys that PDF/A-3 asks of an embedded file."""
    associated = ArrayObject()
    for name, content in sorted(contents.items()):
        file: Any = writer.add_attachment(name, zlib.compress(content))
        file.pdf_object["/EF"]["/F"][NameObject("/Filter")] = NameObject("/FlateDecode")
        file.alternative_name = TextStringObject(name)
        file.description = TextStringObject(paths.get(name, name))
        file.subtype = NameObject("/" + _TYPES.get(PurePosixPath(name).suffix, "text/plain"))
        file.associated_file_relationship = NameObject("/Data" if name in (MANIFEST, RESULTS, OWN) else "/Source")
        associated.append(file.pdf_object.indirect_reference)
    writer.root_object[NameObject("/AF")] = associated
