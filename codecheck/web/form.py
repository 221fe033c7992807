"""What the page's script needs to draw the form in one language, and the jobs to start from."""

import base64
import secrets
from functools import cache
from pathlib import Path, PurePosixPath
from typing import Any

from codecheck import api
from codecheck.engine.book import book
from codecheck.files import SAMPLES, TEMPLATES
from codecheck.job.loads import FLOOR, PARKING, STORAGE
from codecheck.job.shape import glossary
from codecheck.job.source import Source
from codecheck.job.types import STARTS
from codecheck.phrases import Phrase, catalogue, plain
from codecheck.web.layout import form_schema, layout, unit_names

_GROUPS = ("option", "choice", "flange")
_RUN = secrets.token_hex(8)  # results that a browser kept from another run of the server are void
_TYPES = tuple(dict.fromkeys((*layout()["starts"], *STARTS)))


@cache
def settings(lang: str) -> dict[str, Any]:
    def named(*groups: str) -> dict[str, str]:
        keys = (key for group in reversed(groups) for key in catalogue() if key.startswith(f"{group}."))
        return {key.partition(".")[2]: catalogue()[key][lang].replace("$", "") for key in keys}

    labels = {name: glossary()[name][lang].replace("`", "").partition(". ")[::2] for name in glossary()}
    return {
        "lang": lang,
        "run": _RUN,
        "schema": form_schema(),
        "layout": layout(),
        "units": unit_names(),
        "uses": {
            "floor": book().choices(FLOOR),
            "storage": book().choices(STORAGE),
            "parking": book().choices(PARKING),
        },
        "labels": labels,
        "choices": named(*_GROUPS),
        "words": named("page"),
    }


@cache
def starts() -> dict[str, Path]:
    types = {f"type-{name}": TEMPLATES / "jobs" / f"{name}.yaml" for name in _TYPES}
    return types | {
        f"sample-{path.stem}": path for path in [*sorted(SAMPLES.glob("*.yaml")), *SAMPLES.glob("forces/*.yaml")]
    }


@cache
def start_names(lang: str) -> dict[str, dict[str, str]]:
    """Of the types and of the samples."""
    jobs = {key: Source.read(path).data for key, path in starts().items()}
    samples = {key: job.get("project", job["members"][0]).get("title") for key, job in jobs.items()}
    return {
        "types": {f"type-{name}": plain(Phrase(f"page.type.{name}"), lang) for name in _TYPES},
        "samples": {
            key: title[lang] if isinstance(title, dict) else title or starts()[key].stem
            for key, title in samples.items()
            if key.startswith("sample-")
        },
    }


def start(key: str) -> dict[str, Any]:
    job = api.load(path := starts()[key])
    files = {PurePosixPath(name).name: _encoded(content) for name, content in job.files.items()}
    opened = {"name": path.name, "job": job.source.data, "text": job.source.text, "files": files}
    if table := next(path.parent.glob("*.csv"), None) if path.parent.name == "forces" else None:
        opened |= {"tab": "forces", "table": {"name": table.name, "content": _encoded(table.read_bytes())}}
    return opened


def _encoded(content: bytes) -> str:
    return base64.b64encode(content).decode()
