"""Which way a member's bars are chosen, and what would help when none pass."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from codecheck.engine.book import book
from codecheck.job.beam import Beam
from codecheck.job.local import Punching
from codecheck.job.member import Member
from codecheck.job.section import Section
from codecheck.job.shapes import Circle, Outline
from codecheck.phrases import Phrase, Series, length
from codecheck.sizing import beam, columns
from codecheck.sizing.links import choose_links
from codecheck.sizing.outcomes import Brief, Checked, Choice, Entry, stopped
from codecheck.sizing.prestressed import choose_tendons
from codecheck.sizing.search import least_passing
from codecheck.sizing.sections import any_bars, search_bars
from codecheck.sizing.sides import add_side_bars
from codecheck.sizing.wording import bar_words

_OF_THE_SECTION = ("bending", "shear", "crack", "deflection", "corbel")  # checks that no other cage would pass
_STRONGEST = 60  # the last class of concrete that is proposed


def is_covered(member: Member) -> bool:
    if getattr(member, "is_plain", False):
        return False
    return isinstance(member, Beam | Punching) or (
        isinstance(member, Section) and not isinstance(member.section, Outline)
    )


def choose_for(brief: Brief) -> Choice | None:
    found = _bars(brief, thorough=True) or brief.checked(brief.entry)
    if not found or not (member := brief.read(found.entry)):
        return None
    if found.result.ok:
        words = Phrase("remedy.found", bars=bars) if (bars := bar_words(member)).items else Phrase("remedy.no_links")
        return Choice(found.entry, words, steel=found.result.steel)
    choice = stopped(brief.entry, found.result)
    more = (*found.remarks, *(_changes(brief) if brief.finish and choice.failed else ()))
    return replace(choice, words=Series((choice.words, *more), " ")) if more else choice


def _bars(brief: Brief, thorough: bool) -> Checked | None:
    member = brief.member
    if isinstance(member, Punching):
        return choose_links(brief)
    if getattr(member, "tendons", ()):
        return choose_tendons(brief, thorough)
    if isinstance(member, Section) and columns.kind_of(member):
        return columns.choose_cage(brief)
    if not (isinstance(member, Beam) and beam.suits(member)):
        return search_bars(brief) if thorough else any_bars(brief)
    found = beam.choose_cage(brief)
    if found and (found.result.ok or stopped(brief.entry, found.result).failed.startswith(_OF_THE_SECTION)):
        return found
    return (search_bars(brief) if thorough else None) or found


def _changes(brief: Brief) -> Iterator[Phrase]:
    """The least depth, and the least class of concrete, each of which would do alone."""
    member: Any = brief.member

    def least(entries: Sequence[tuple[Any, Entry]]) -> Any:
        def designed(option: tuple[Any, Entry]) -> Checked | None:
            entry = dict(option[1])
            if changed := brief.read(entry):
                add_side_bars(entry, changed, book(brief.job.code), brief.job.stock)
                changed = brief.read(entry)
            return _bars(replace(brief, entry=entry, member=changed), thorough=False) if changed else None

        if not entries:
            return None
        (value, _), found = least_passing(entries, designed, spare=0)
        return value if found and found.result.ok else None

    if depth := least(list(_deeper(brief.entry, member))):
        key = "remedy.diameter" if isinstance(getattr(member, "section", None), Circle) else "remedy.depth"
        yield Phrase(key, size=length(depth))
    if member.concrete.model_fields_set == {"name"}:  # strengths set by hand would not follow the class
        classes = sorted(book(brief.job.code).choices("concrete_compression"), key=lambda name: float(name[1:]))
        better = [name for name in classes if member.concrete.grade < float(name[1:]) <= _STRONGEST]
        if name := least([(name, brief.entry | {"concrete": name}) for name in better]):
            yield Phrase("remedy.concrete", name=name)


def _deeper(entry: Entry, member: Any) -> Iterator[tuple[float, Entry]]:
    """Up to twice the depth, in the steps of formwork."""
    if isinstance(member, Punching):
        for more in range(10, int(member.h) + 1, 10):
            yield member.h + more, entry | {"h": f"{member.h + more:g} mm", "h_0": f"{member.h_0 + more:g} mm"}
        return
    if getattr(member.section, "voids", None):  # another depth is another product, with other voids
        return
    key = "d" if isinstance(member.section, Circle) else "h"
    depth = getattr(member.section, key)
    step = 10 if key == "h" and (member.type == "slab" or member.section.b > 2 * depth) else 50
    for size in range(step * (int(depth) // step + 1), 2 * int(depth) + 1, step):
        yield size, entry | {"section": entry["section"] | {key: f"{size} mm"}}
