"""A member's bars in a sentence."""

from collections.abc import Iterator
from typing import Any

from codecheck.job.local import Punching
from codecheck.members.inputs import rows_words, stirrup_words
from codecheck.phrases import Phrase, Series, Words, length
from codecheck.units import Amount

_ROWS = {"bottom": "bottom", "top": "top", "sides": "side", "ring": "all", "horizontal": "horizontal"}


def bar_words(member: Any) -> Series:
    if isinstance(member, Punching):
        links = [member.links] if member.links else []
        return Series(
            tuple(Phrase("remedy.links", bars=stirrup_words(one, ""), extent=length(one.extent)) for one in links)
        )
    parts = [Phrase("remedy.part", part=name, bars=bars) for name, bars in _parts(member, member)]
    for zone in getattr(member, "zones", ()):
        start, end = zone.limits(member.nodes)
        where = Phrase("place.between", start=length(start), end=length(end))
        parts += [
            Phrase("remedy.part", part=Series((name, where), " "), bars=bars) for name, bars in _parts(zone, member)
        ]
    return Series(tuple(parts), "; ")


def _parts(part: Any, member: Any) -> Iterator[tuple[Phrase, Words]]:
    for face in ("bottom", "top"):
        if tendons := [one for one in getattr(part, "tendons", ()) if one.face == face]:
            words = rows_words([one.row for one in tendons], member.section.b)
            yield Phrase(f"remedy.tendons.{face}", steel=tendons[0].steel), words
    for key, name in _ROWS.items():
        if rows := getattr(part, key, None):
            width = 1000.0 if key == "horizontal" else getattr(member.section, "b", 0.0)
            yield Phrase(f"bars.{name}"), rows_words(rows if isinstance(rows, tuple) else [rows], width)
    if part.stirrups:
        yield Phrase("bars.stirrups"), stirrup_words(part.stirrups, member.steel.name)
    if ties := getattr(part, "ties", None):
        along = length(ties.spacing_along or ties.spacing)
        yield Phrase("bars.ties"), Phrase("remedy.ties", d=Amount(ties.d), up=Amount(ties.spacing), along=along)
