"""The application: its guards and its pages. The job lives in the browser."""

from pathlib import PurePosixPath
from typing import Any

from flask import Flask, Response, abort, request, send_file
from pydantic import ValidationError
from werkzeug.exceptions import HTTPException

from codecheck.errors import CodecheckError, JobError, Message
from codecheck.files import TEMPLATES
from codecheck.job.source import Source
from codecheck.job.writing import rewritten
from codecheck.note import fonts
from codecheck.web import calculations, entry, form, views
from codecheck.web.context import body, lang

MAX_UPLOAD = 30_000_000
_POLICY = "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; frame-ancestors 'none'"
_TYPES = {".js": "text/javascript", ".css": "text/css"}  # the registry of Windows may name others


def create_app(port: int) -> Flask:
    app = Flask(__name__, static_folder=TEMPLATES / "web" / "static", template_folder=None)
    app.config["MAX_CONTENT_LENGTH"] = MAX_UPLOAD * 4 // 3 + 2_000_000  # in base64, with the job
    app.json.sort_keys = False  # type: ignore[attr-defined]
    _guard(app, port)
    _pages(app)
    app.register_blueprint(calculations.blueprint())
    app.register_blueprint(entry.blueprint)
    return app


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
        return {"errors": views.errors(error, lang())}, 422

    @app.errorhandler(ValidationError)
    def malformed(_: ValidationError) -> Any:
        return refused(CodecheckError.of("page/malformed"))[0], 400

    @app.errorhandler(413)
    def too_large(_: HTTPException) -> Any:
        return refused(CodecheckError.of("page/large", most=MAX_UPLOAD // 10**6))[0], 413


def _pages(app: Flask) -> None:
    @app.get("/")
    def page() -> str:
        settings = form.settings(lang()) | {"maxUpload": MAX_UPLOAD}
        return views.template(
            "page.html", lang(), settings=settings, starts=form.start_names(lang()), faces=fonts.FACES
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
        upload = body().upload or abort(400)
        source = Source.of(upload.name, upload.content)
        if source.problems:
            raise JobError(*source.problems)
        members = source.data.get("members") if isinstance(source.data, dict) else None
        if not (isinstance(members, list) and members and all(isinstance(member, dict) for member in members)):
            raise JobError(source.problem((), Message("page/no_job")))
        return {"name": upload.name, "job": source.data, "text": source.text, "files": {}}

    @app.post("/save")
    def save() -> Any:
        sent = body()
        return {"text": rewritten(sent.text, sent.job)}
