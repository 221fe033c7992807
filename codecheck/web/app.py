"""The routes. The job lives in the browser; the server keeps only recent results, for their formulas and sketches."""

import secrets
import threading
from collections import OrderedDict
from collections.abc import Callable
from pathlib import PurePosixPath
from typing import Any, Generic, TypeVar

from flask import Flask, Response, abort, request, send_file
from pydantic import ValidationError
from werkzeug.exceptions import HTTPException

from codecheck.errors import CodecheckError, JobError, Message
from codecheck.files import TEMPLATES
from codecheck.job.source import Source
from codecheck.job.writing import rewritten
from codecheck.members.sketch import sketch_entries
from codecheck.note import fonts
from codecheck.results import MemberResult
from codecheck.web import entry, form, trace, views, work
from codecheck.web.requests import Request
from codecheck.web.tasks import Task

MAX_UPLOAD = 30_000_000
_POLICY = "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; frame-ancestors 'none'"
_TYPES = {".js": "text/javascript", ".css": "text/css"}  # the registry of Windows may name others
_T = TypeVar("_T")


class Recent(Generic[_T]):
    """The last few things, under names that another site cannot guess."""

    def __init__(self, size: int, dropped: Callable[[_T], None] = lambda _: None) -> None:
        self._size, self._dropped = size, dropped
        self._items: OrderedDict[str, _T] = OrderedDict()
        self._lock = threading.Lock()

    def add(self, item: _T) -> str:
        with self._lock:
            self._items[token := secrets.token_urlsafe(12)] = item
            if len(self._items) > self._size:
                self._dropped(self._items.popitem(last=False)[1])
        return token

    def __getitem__(self, token: str) -> _T:
        with self._lock:
            if token not in self._items:
                raise CodecheckError.of("page/expired")
            self._items.move_to_end(token)
            return self._items[token]


def create_app(port: int) -> Flask:
    app = Flask(__name__, static_folder=TEMPLATES / "web" / "static", template_folder=None)
    app.config["MAX_CONTENT_LENGTH"] = MAX_UPLOAD * 4 // 3 + 2_000_000  # in base64, with the job
    app.json.sort_keys = False  # type: ignore[attr-defined]
    _guard(app, port)
    _pages(app)
    _calculations(app)
    app.register_blueprint(entry.blueprint)
    return app


def _lang() -> str:
    asked = request.args.get("lang")
    return asked if asked in ("ru", "en") else request.accept_languages.best_match(("ru", "en"), "ru")


def _body() -> Request:
    if not request.is_json:  # no other site's form can send this type
        abort(415)
    return Request.model_validate_json(request.get_data())


def _guard(app: Flask, port: int) -> None:
    hosts = {f"{name}:{port}".removesuffix(":80") for name in ("127.0.0.1", "localhost")}

    @app.before_request
    def from_our_own_page() -> None:
        host = request.headers.get("Host", "")
        elsewhere = request.headers.get("Sec-Fetch-Site") in ("cross-site", "same-site") and request.path != "/"
        if host not in hosts or request.headers.get("Origin", f"http://{host}") != f"http://{host}" or elsewhere:
            abort(403)

    @app.after_request
    def confine(response: Response) -> Response:
        response.headers.update({"Content-Security-Policy": _POLICY, "X-Content-Type-Options": "nosniff"})
        if response.status_code < 400 and (known := _TYPES.get(PurePosixPath(request.path).suffix)):
            response.mimetype = known
        return response

    @app.errorhandler(CodecheckError)
    def refused(error: CodecheckError) -> Any:
        return {"errors": views.errors(error, _lang())}, 422

    @app.errorhandler(ValidationError)
    def malformed(_: ValidationError) -> Any:
        return refused(CodecheckError.of("page/malformed"))[0], 400

    @app.errorhandler(413)
    def too_large(_: HTTPException) -> Any:
        return refused(CodecheckError.of("page/large", most=MAX_UPLOAD // 10**6))[0], 413


def _pages(app: Flask) -> None:
    @app.get("/")
    def page() -> str:
        settings = form.settings(_lang()) | {"maxUpload": MAX_UPLOAD}
        return views.template(
            "page.html", _lang(), settings=settings, starts=form.start_names(_lang()), faces=fonts.FACES
        )

    @app.get("/fonts/<int:index>")
    def font(index: int) -> Response:
        return send_file(fonts.font_file(fonts.FACES[index][0])) if index < len(fonts.FACES) else abort(404)

    @app.get("/start/<key>")
    def start(key: str) -> Any:
        return form.start(key) if key in form.starts() else abort(404)

    @app.post("/open")
    def open_job() -> Any:
        """Faults are shown in the form afterwards. Only what the form could not keep is refused here."""
        upload = _body().upload or abort(400)
        source = Source.of(upload.name, upload.content)
        if source.problems:
            raise JobError(*source.problems)
        members = source.data.get("members") if isinstance(source.data, dict) else None
        if not (isinstance(members, list) and members and all(isinstance(member, dict) for member in members)):
            raise JobError(source.problem((), Message("page/no_job")))
        return {"name": upload.name, "job": source.data, "text": source.text, "files": {}}

    @app.post("/save")
    def save() -> Any:
        body = _body()
        return {"text": rewritten(body.text, body.job)}


def _calculations(app: Flask) -> None:
    results: Recent[MemberResult] = Recent(24)
    sketches: Recent[Callable[[], Any]] = Recent(24)
    tasks: Recent[Task] = Recent(8, Task.cancel)

    def shown(member: MemberResult, preliminary: bool = False) -> dict[str, Any]:
        return {"html": views.result(member, _lang(), preliminary), "result": results.add(member)}

    @app.post("/check")
    def check() -> Any:
        body = _body()
        job = work.chosen(body.read(), body)
        with work.placed(body):
            member, more = work.by_formulas(job)
        sketch = sketches.add(lambda: member.entries if member else sketch_entries(job.members[0], job.code))
        meshed = job.members[0].type in work.MESHED
        return {"more": more, "meshed": meshed, "sketch": sketch, **(shown(member, more) if member else {})}

    @app.get("/sketch/<token>")
    def sketch(token: str) -> Any:
        return {"html": views.sketch(sketches[token](), _lang())}

    @app.get("/trace/<token>/<int:index>")
    def step(token: str, index: int) -> Any:
        try:
            return {"html": views.template("steps.html", _lang(), steps=trace.shown(results[token], index, _lang()))}
        except LookupError:
            abort(404)

    @app.post("/tasks/<kind>")
    def begin(kind: str) -> Any:
        return {"task": tasks.add(Task(kind, _body()))} if kind in work.TASKS else abort(404)

    @app.get("/tasks/<token>")
    def follow(token: str) -> Any:
        task = tasks[token]
        if not task.finished.wait(0.3) or task.outcome is None:
            return {"name": task.progress[0], "share": task.progress[1]}
        if isinstance(outcome := task.outcome, CodecheckError):
            raise outcome
        found = shown(outcome.member) if outcome.member else {"html": outcome.html}
        return {"done": True, "entry": outcome.entry, "file": outcome.file is not None, **found}

    @app.get("/tasks/<token>/file")
    def download(token: str) -> Response:
        content = getattr(tasks[token].outcome, "file", None) or abort(404)
        return Response(content, mimetype="application/octet-stream", headers={"Content-Disposition": "attachment"})

    @app.delete("/tasks/<token>")
    def cancel(token: str) -> Any:
        tasks[token].cancel()
        return {}
