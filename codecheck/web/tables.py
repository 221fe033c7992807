"""A dropped force table: the groups of its elements, its check, and bars for it."""

from typing import Any

from codecheck import api, forces, sizing
from codecheck.errors import CodecheckError
from codecheck.forces.groups import Group, Survey
from codecheck.job.elements import read_elements
from codecheck.job.source import Source
from codecheck.phrases import Phrase, Series, plain
from codecheck.results.forces import typed
from codecheck.web import views
from codecheck.web.requests import Request, Upload
from codecheck.web.work import Outcome, Progress, on_disk

_MOST = 60  # groups that a person can assign one by one


def _options(request: Request) -> dict[str, str | None]:
    return {key: request.options.get(key) for key in ("kind", "units", "flip", "ignore")}


def _dropped(request: Request) -> Upload:
    if not request.upload:
        raise CodecheckError.of("page/no_table")
    return request.upload


def groups(request: Request, _: Progress) -> Outcome:
    """What the job's members take already, and each way of grouping the rest. The job need not be valid."""
    with on_disk(_dropped(request)) as path:
        survey = Survey(path, forces.Options(**_options(request)))
    members, taken = request.job.get("members"), []
    for index, entry in enumerate(members if isinstance(members, list) else ()):
        try:
            ranges = read_elements(entry["elements"]).ranges
        except (CodecheckError, KeyError, TypeError):
            continue
        if group := survey.take(ranges, str(entry.get("type")).lower() == "plate"):
            taken.append(_shown(group, request.lang) | {"member": index})
    ways = {way: [_shown(group, request.lang) for group in found] for way, found in survey.proposals(_MOST).items()}
    return Outcome(data={"taken": taken, "ways": ways, "asks_kind": survey.has_load_cases})


def _shown(group: Group, lang: str) -> dict[str, Any]:
    return {
        "name": group.name,
        "work": group.work,
        "elements": str(group.elements).replace("–", "-"),
        "count": group.size,
        "rows": group.rows,
        "forces": views.marked_up(group.extremes, lang, False),
    }


def check(request: Request, _: Progress) -> Outcome:
    with on_disk(_dropped(request)) as path:
        found = api.check_forces(path, request.read(), **_options(request))
    if request.output:
        return Outcome(file=forces.render(found, request.output, request.note_lang, request.detail))
    # What holds back the whole table, such as an unread column, holds back each member.
    in_doubt = found.counts["bad"] or any(item.required for item in found.omissions)
    verdicts = {
        one.member.id: "incomplete" if in_doubt and one.verdict == "passes" else one.verdict for one in found.members
    }
    return Outcome(views.forces(found, request.lang), data={"verdicts": verdicts})


def design(request: Request, _: Progress) -> Outcome:
    """A member for which no bars pass is left as it was."""
    with on_disk(_dropped(request)) as path:
        options = forces.Options(**_options(request))
        text, choices = sizing.design_source(request.source(), files=request.placed, table=path, options=options)
    pairs = zip(Source("", text).data["members"], request.job["members"], choices.values(), strict=True)
    members = [new if choice and not choice.stop else old for new, old, choice in pairs]
    told = [
        Series((typed(name), choice.words if choice else Phrase("page.no_design")), ": ")
        for (name, choice), entry in zip(choices.items(), members, strict=True)
        if choice or entry.get("elements")
    ]
    said = [plain(words, request.lang) for words in told]
    return Outcome(data={"members": members, "said": said})
