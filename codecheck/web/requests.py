"""What the page sends: the job as data, and files as content. No name in a request is ever opened."""

import json
from collections.abc import Iterator
from pathlib import PurePosixPath
from typing import Annotated, Any, Literal

from pydantic import Base64Bytes, BaseModel, Field

from codecheck.job.reader import Job, read_job
from codecheck.job.source import Source
from codecheck.job.writing import as_yaml

JOB_NAME = "job.yaml"


class Upload(BaseModel):
    name: str
    content: Base64Bytes
    modified: Annotated[float, Field(ge=0, lt=1e13)] | None = None  # ms since 1970


class Request(BaseModel):
    job: dict[str, Any] = {}
    files: dict[str, Base64Bytes] = {}  # those that the job names, by their bare names
    member: int = 0
    lang: Literal["ru", "en"] = "ru"  # the page's
    note_lang: Literal["ru", "en", "both"] = "both"
    output: Literal["", ".pdf", ".docx", ".xlsx", ".comments.docx"] = ""
    detail: Literal["full", "brief", "trace"] = "full"
    upload: Upload | None = None
    text: str = ""
    options: dict[str, str] = {}
    layers: dict[str, str] = {}  # what each layer of a drawing holds

    def source(self, readable: bool = False) -> Source:
        """`readable` for a job that a note will carry; JSON is quicker."""
        text = as_yaml(self.job) if readable else json.dumps(self.job, ensure_ascii=False)
        return Source.of(JOB_NAME, text.encode(errors="replace"))

    def read(self, readable: bool = False) -> Job:
        return read_job(self.source(readable), files=self.placed)

    @property
    def placed(self) -> dict[str, bytes]:
        """A browser tells no folders, so each file stands wherever the job names one of its name."""
        members = self.job.get("members")
        plans = [one.get("plan") for one in members if isinstance(one, dict)] if isinstance(members, list) else []
        named = _paths([self.job.get("project"), self.job.get("rules"), plans])
        files = {str(path): self.files[path.name] for path in named if path.name in self.files}
        project = self.job.get("project")
        folders = {"templates": isinstance(project, dict) and project.get("templates"), "rules": self.job.get("rules")}
        for name, content in self.files.items():
            is_rules = name.lower().endswith((".yaml", ".yml")) and name != "phrases.yaml"
            for folder in _paths(folders["rules" if is_rules else "templates"]):
                files[str(folder / name)] = content
        return files


def _paths(data: Any) -> Iterator[PurePosixPath]:
    if isinstance(data, str):
        yield PurePosixPath(data.strip().replace("\\", "/"))
    for part in data.values() if isinstance(data, dict) else data if isinstance(data, list) else ():
        yield from _paths(part)
