"""The page and its fragments, from templates/web."""

from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from codecheck.engine.entries import Check, Picture, Table
from codecheck.errors import CodecheckError, JobError, Message
from codecheck.files import TEMPLATES
from codecheck.note.document import Gauge
from codecheck.note.pango import can_make_pdf, how_to_get_pdf
from codecheck.note.typeset import markup
from codecheck.note.words import Voice
from codecheck.note.writer import check_name
from codecheck.phrases import Phrase, Series, Words, plain
from codecheck.results import MemberResult
from codecheck.results.audit import Audit
from codecheck.results.drawings import CrossSection, CrossSections, Elevation, MeshPlan, Plan
from codecheck.results.drawings.corbel import CorbelSide
from codecheck.results.drawings.waffle import WafflePlan
from codecheck.results.forces import ForceResult
from codecheck.units import Ratio

_SKETCHES = (Elevation, CrossSection, CrossSections, Plan, MeshPlan, WafflePlan, CorbelSide)
_ELSEWHERE = 12  # failed checks that are listed besides the worst of each id
# The page's user has no terminal, so a fault whose cure is a command is worded anew.
_REWORDED = {
    "key/missing": "page/missing",
    "plate/no_loads": "page/missing",
    "plate/no_plan": "page/no_plan",
    "section/forces_missing": "page/no_forces",
    "design/rows": "page/loose_rows",
    "proof/no_job": "page/note_without_job",
    "proof/damaged": "page/damaged_note",
}
_AWAITED = Phrase("skip.plate_deflection")


@cache
def _environment(lang: str) -> Environment:
    environment = Environment(
        loader=FileSystemLoader([TEMPLATES / "web", TEMPLATES / "note"]),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )

    def words(anything: Any, capital: bool = True) -> Markup:
        return marked_up(anything, lang, capital)

    environment.filters.update(words=words, plain=lambda anything: plain(anything, lang))
    environment.filters["kind"] = lambda block: type(block).__name__.lower()
    environment.tests["gauge"] = lambda cell: isinstance(cell, Gauge)
    environment.globals.update(
        lang=lang,
        say=lambda key, **values: words(Phrase(f"page.{key}", **values), False),
        drawn=lambda data: drawn(data, lang),
        Phrase=Phrase,
        Ratio=Ratio,
        can_make_pdf=can_make_pdf,
        how_to_get_pdf=how_to_get_pdf,
        check_name=check_name,
    )
    return environment


def template(name: str, lang: str, **values: Any) -> str:
    return _environment(lang).get_template(name).render(values)


def result(member: MemberResult, lang: str, preliminary: bool, notices: Sequence[Phrase]) -> str:
    positions = {id(entry): index for index, entry in enumerate(member.entries)}
    listed = [(check.id, check) for check in member.governing] + _failed_elsewhere(member)
    checks = [(positions[id(check)], name, check) for name, check in sorted(listed, key=lambda pair: pair[1].ok)]
    tables = (entry for entry in member.entries if isinstance(entry, Table))
    comparison = [table for table in tables if table.caption == Phrase("table.comparison")]
    omissions = [(why, required) for why, required in member.omissions if not (preliminary and why == _AWAITED)]
    values = {"checks": checks, "tables": comparison, "omissions": omissions, "notices": notices}
    return template("result.html", lang, member=member, preliminary=preliminary, **values)


def _failed_elsewhere(member: MemberResult) -> list[tuple[str, Check]]:
    """The worst check of each id hides those that fail at other places: a floor's beam would hide its slab."""

    def place(check: Check) -> str:
        parts = (part for part in phrases_in(check.place) if not part.key.startswith(("case.", "place.and")))
        return f"{check.id} {plain(Series(tuple(parts)))}"

    shown, found = set(map(place, member.governing)), dict[str, Check]()
    for check in sorted((check for check in member.checks if not check.ok), key=lambda check: -check.utilization):
        if place(check) not in shown:
            found.setdefault(place(check), check)
    return list(found.items())[:_ELSEWHERE]


def phrases_in(words: object) -> Iterator[Phrase]:
    if isinstance(words, Phrase):
        yield words
    inner = words.values.values() if isinstance(words, Phrase) else words.items if isinstance(words, Series) else ()
    for part in inner:
        yield from phrases_in(part)


def summary(member: MemberResult, lang: str, preliminary: bool) -> dict[str, Any]:
    """For a list of members. Detailing governs only if it fails: a cover that just suffices would hide the rest."""
    counted = (check for check in member.governing if not (check.ok and check.id.startswith("detailing")))
    worst = max(counted, key=lambda check: (not check.ok, check.utilization), default=None)
    verdict = "incomplete" if preliminary and member.ok else member.verdict
    return {
        "verdict": verdict,
        "ok": verdict == "passes",
        "utilization": worst and worst.utilization,
        "check": plain(worst.rule.title, lang) if worst else "",
        "preliminary": preliminary,
    }


def marked_up(anything: Words, lang: str, capital: bool = True) -> Markup:
    return markup(Voice((lang,)).lines(anything, capital)[0][1])


def sketch(entries: Any, lang: str) -> str:
    """The member's scheme and its first section."""
    pictures = [entry.data for entry in entries if isinstance(entry, Picture)]
    firsts = [next((data for data in pictures if isinstance(data, kind)), None) for kind in _SKETCHES]
    return "".join(drawn(data, lang) for data in list(filter(None, firsts))[:2])


def drawn(data: Any, lang: str) -> Markup:
    from codecheck.note.figures import svg

    return Markup(svg(data, Voice((lang,))))


def audit(found: Audit, lang: str) -> str:
    return template("audit.html", lang, members=found.members)


def forces(found: ForceResult, lang: str) -> str:
    from codecheck.note.forces import overview

    return template("overview.html", lang, blocks=overview(found, lang))


def message(words: Any, lang: str) -> str:
    return template("message.html", lang, message=words)


def errors(error: CodecheckError, lang: str) -> list[dict[str, Any]]:
    """`code` names the fault, for a script that can mend it in place."""
    found: list[tuple[str, int | None, str, str, object]]
    if isinstance(error, JobError):
        found = [(one.file, one.line, one.key, one.words(lang), one.message) for one in error.problems]
    else:
        found = [("", None, "", error.text(lang), error.message)]
    return [
        {
            "file": file,
            "line": line,
            "key": key,
            "text": _for_page(text, fault, lang),
            "code": getattr(fault, "key", ""),
        }
        for file, line, key, text, fault in found
    ]


def _for_page(text: str, fault: object, lang: str) -> str:
    if isinstance(fault, Message) and fault.key in _REWORDED:
        text = Message(_REWORDED[fault.key], **fault.values).text(lang)
    return text[:1].upper() + text[1:]
