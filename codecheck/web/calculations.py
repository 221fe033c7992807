"""The routes that calculate. The server keeps only recent results, for their formulas and figures."""

from collections.abc import Callable, Sequence
from typing import Any

from flask import Blueprint, Response, abort

from codecheck.engine.entries import Entry
from codecheck.errors import CodecheckError
from codecheck.job.project import Project
from codecheck.members.sketch import sketch_entries
from codecheck.phrases import plain
from codecheck.results import MemberResult
from codecheck.results.notices import notices
from codecheck.web import figures, floor_plan, issuing, places, trace, views, work
from codecheck.web.context import Recent, body, lang
from codecheck.web.tasks import TASKS, Task

_RESULTS, _TASKS = 200, 12


def blueprint() -> Blueprint:
    routes = Blueprint("calculations", __name__)
    results: Recent[MemberResult] = Recent(_RESULTS)
    _checks(routes, results)
    _details(routes, results)
    _tasks(routes, results)
    return routes


def _shown(outcome: work.Outcome, results: Recent[MemberResult]) -> dict[str, Any]:
    if not (member := outcome.member):
        return {}
    preliminary = bool(outcome.more)
    return {
        "html": views.result(member, lang(), preliminary, outcome.notices),
        "summary": views.summary(member, lang(), preliminary),
        "figures": figures.listed(member, lang()),
        "result": results.add(member),
    }


def _checks(routes: Blueprint, results: Recent[MemberResult]) -> None:
    sketches: Recent[Callable[[], Sequence[Entry]]] = Recent(_RESULTS)

    @routes.post("/check")
    def check() -> Any:
        sent = body()
        job = work.chosen(sent.read(), sent)
        with work.placed(sent):
            member, unfinished = work.by_formulas(job)
        kind = job.members[0].type
        told = list(notices(job.project, member.rules if member else ()))
        shown = _shown(work.Outcome(member=member, notices=told, more="run" * unfinished), results)
        sketch = sketches.add(lambda: member.entries if member else sketch_entries(job.members[0], job.code))
        more = "linear" if kind == "plate" else unfinished
        return {"more": more, "meshed": kind in work.MESHED, "sketch": sketch, **shown}

    @routes.get("/sketch/<token>")
    def sketch(token: str) -> Any:
        return {"html": views.sketch(sketches[token](), lang())}

    @routes.post("/section")
    def section() -> Any:
        sent = body()
        return {"html": views.sketch(work.unloaded_entries(work.chosen(sent.read(), sent)), lang())}

    @routes.post("/notices")
    def before_issue() -> Any:
        return {"notices": [plain(one, lang()) for one in issuing.title_notices(body())]}

    @routes.post("/plan")
    def plan() -> Any:
        return floor_plan.described(body())


def _details(routes: Blueprint, results: Recent[MemberResult]) -> None:
    @routes.get("/result/<token>")
    def reworded(token: str) -> Any:
        """A finished result in the request's language."""
        member = results[token]
        return _shown(work.Outcome(member=member, notices=list(notices(Project(), member.rules))), results)

    @routes.get("/trace/<token>/<int:index>")
    def step(token: str, index: int) -> Any:
        try:
            return {"html": views.template("steps.html", lang(), steps=trace.shown(results[token], index, lang()))}
        except LookupError:
            abort(404)

    @routes.get("/figure/<token>/<key>")
    def figure(token: str, key: str) -> Any:
        return figures.drawn(results[token], key, lang()) or abort(404)

    @routes.get("/place/<token>/<int:index>")
    def place(token: str, index: int) -> Any:
        return places.shown(results[token], index, lang())


def _tasks(routes: Blueprint, results: Recent[MemberResult]) -> None:
    # One that still runs is asked after all the time, and so is never the oldest.
    tasks: Recent[Task] = Recent(_TASKS, Task.cancel)

    @routes.post("/tasks/<kind>")
    def begin(kind: str) -> Any:
        return {"task": tasks.add(Task(kind, body()))} if kind in TASKS else abort(404)

    @routes.get("/tasks/<token>")
    def follow(token: str) -> Any:
        task = tasks[token]
        if not task.finished.wait(0.3) or task.outcome is None:
            return {"name": task.progress[0], "share": task.progress[1]}
        if isinstance(outcome := task.outcome, CodecheckError):
            raise outcome
        done = {"done": True, "entry": outcome.entry, "file": outcome.file is not None, "html": outcome.html}
        return done | {"more": outcome.more} | outcome.data | _shown(outcome, results)

    @routes.get("/tasks/<token>/file")
    def download(token: str) -> Response:
        content = getattr(tasks[token].outcome, "file", None) or abort(404)
        return Response(content, mimetype="application/octet-stream", headers={"Content-Disposition": "attachment"})

    @routes.delete("/tasks/<token>")
    def cancel(token: str) -> Any:
        tasks[token].cancel()
        return {}
