"""A cross-section as it is drawn: its stirrups, and the words beside each group of bars."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from codecheck.checks.fibres import as_built, in_webs, profile_ring, profile_shape
from codecheck.checks.geometry import Cage
from codecheck.fem.arrays import Array
from codecheck.fem.section import Shape
from codecheck.job.bars import Row, Stirrups
from codecheck.job.shapes import Profile
from codecheck.members.bar_words import row_words
from codecheck.phrases import Phrase, Place, Series, Words
from codecheck.results.drawings import CrossSection, CrossSections
from codecheck.units import Amount

Note = tuple[Array, Words]


class Tendons(NamedTuple):
    row: Row
    steel: str  # the class, as it is printed
    face: str = "bottom"  # from which the row's `a` is measured


def of_profile(profile: Profile, cage: Cage, shape: Shape, title: Place = None) -> CrossSection:
    """Bars of `shape` that stand in no row of the cage are its side bars."""
    shape = as_built(shape, profile)
    bars, soffit = shape.bars, shape.rings[0][:, 1].min()
    notes: list[Note] = []
    first = 0
    for face in ("bottom", "top"):
        for row in cage.rows(face):
            count = _count(row, profile.b)
            level = soffit + (row.axis if face == "bottom" else profile.h - row.axis)
            notes.append((np.array([[bars[first : first + count, 0].max(), level]]), _placed(row, profile.b)))
            first += count
    if len(sides := bars[first:]):
        words = Phrase("sketch.sides", bars=_counted(len(sides) // 2, sides[0, 2]))
        notes.append((sides[sides[:, 0] > 0, :2], words))
    links = []
    if stirrups := cage.stirrups:
        links = (_legs if profile.voids else _links)(profile, stirrups, bars, soffit)
        points = np.concatenate(links)
        low, high = points.min(axis=0), points.max(axis=0)
        above = sides[:, 1].min(initial=high[1])
        notes.append((np.array([[high[0], (low[1] + above) / 2]]), stirrup_label(stirrups)))
    drawn = CrossSection(shape.rings, bars, notes, profile.b, links=links, title=title)
    return _with_voids(drawn, profile, soffit) if profile.voids else drawn


def with_tendons(
    profile: Profile, cage: Cage, tendons: Sequence[Tendons], typed_cover: float | None, slab: bool
) -> CrossSection:
    """The whole section. The cage may have no bars at all."""
    strung = {face: [one for one in tendons if one.face == face] for face in ("bottom", "top")}
    rows = {face: cage.rows(face) + tuple(one.row for one in strung[face]) for face in strung}
    every = replace(cage, bottom=rows["bottom"], top=rows["top"])
    drawn = of_profile(profile, every, profile_shape(profile, profile.flanges, every, typed_cover, slab))
    marks = [one for face in strung for one in (*[None] * len(cage.rows(face)), *strung[face])]
    notes, bars = list(drawn.notes), drawn.bars.copy()
    is_tendon = np.repeat([bool(one) for one in marks], [_count(row, profile.b) for row in every.bottom + every.top])
    for index, one in enumerate(marks):
        if one:
            notes[index] = notes[index][0], _placed(one.row, profile.b, one.steel)
    for bar in np.flatnonzero(~is_tendon):  # the job gives no places across, so a bar makes way for a tendon
        apart = (_diameter(bars[is_tendon, 2]) + _diameter(bars[bar, 2])) / 2
        if (np.hypot(*(bars[is_tendon, :2] - bars[bar, :2]).T) < apart).any():
            bars[bar, 0] -= np.copysign(2 * apart.max(), bars[bar, 0])
    return replace(drawn, bars=bars[~is_tendon], tendons=bars[is_tendon], notes=notes)


def beside(true: CrossSection, strength: Profile, service: Profile) -> CrossSections:
    """A section with voids over the two that stand for it. A maker's is drawn as its service section already."""
    holed = len(true.rings) > 1
    first = replace(true, title=true.title or Phrase("sketch.true" if holed else "sketch.by_maker"))
    return CrossSections([first, _plain(strength, "strength"), *[_plain(service, "service")] * holed], stacked=True)


def _plain(profile: Profile, purpose: str) -> CrossSection:
    ring, title = profile_ring(profile.b, profile.h, profile.flanges), Phrase(f"sketch.for_{purpose}")
    return CrossSection([ring], np.zeros((0, 3)), web=profile.b, title=title, levels=np.unique(ring[:, 1]).tolist())


def _with_voids(drawn: CrossSection, profile: Profile, soffit: float) -> CrossSection:
    assert profile.voids
    voids, ring = profile.voids, drawn.rings[0]
    if not voids.d:
        return replace(drawn, web=2 * abs(ring[:, 0]).min(), levels=np.unique(ring[:, 1]).tolist())
    centres, axis = voids.centres(profile.b), soffit + voids.level(profile.h)
    words = Phrase("sketch.round_voids", n=voids.count, d=Amount(voids.d))
    return replace(
        drawn,
        notes=[*drawn.notes, (np.array([[centres[-1], axis + voids.d / 4]]), words)],
        across=[-profile.b / 2, *centres, profile.b / 2],
        levels=[soffit, axis - voids.d / 2, axis + voids.d / 2, soffit + profile.h],
    )


def of_shape(shape: Shape, diameter: float | None, stirrups: Stirrups | None) -> CrossSection:
    """A circle or a free outline. Only a circle's ties have a shape that the job implies."""
    bars, notes, links = shape.bars, [], []
    for area in np.unique(bars[:, 2]):
        alike = bars[bars[:, 2] == area, :2]
        nearest = alike[np.argsort(-alike[:, 0], kind="stable")[: 1 if len(alike) == len(bars) else None]]
        notes.append((nearest, _counted(len(alike), area)))
    if diameter and stirrups:
        turn = np.linspace(0, 2 * np.pi, 49)
        radius = np.hypot(*bars[0, :2]) + _diameter(bars[0, 2]) / 2 + stirrups.d / 2
        links.append(radius * np.column_stack([np.cos(turn), np.sin(turn)]))
        notes.append((links[0][[5]], stirrup_label(stirrups)))
    return CrossSection(shape.rings, bars, notes, size=diameter, links=links)


def stirrup_label(stirrups: Stirrups) -> Phrase:
    return Phrase("sketch.stirrups", n=stirrups.legs, d=Amount(stirrups.d), s=Amount(stirrups.spacing))


def _count(row: Row, width: float) -> int:
    return sum(max(round(n), 1) for n in row.counts(width))


def _placed(row: Row, width: float, steel: str = "") -> Words:
    bars = Phrase("sketch.tendons", bars=row_words(row, width), steel=steel) if steel else row_words(row, width)
    return Series((bars, Phrase("sketch.axis", a=Amount(row.axis))))


def _diameter(area: Any) -> Any:
    return np.sqrt(4 * area / np.pi)


def _counted(count: int, area: float) -> Phrase:
    return Phrase("input.bars_by_count", n=count, d=Amount(_diameter(area), digits=3))


def _legs(profile: Profile, stirrups: Stirrups, bars: Array, soffit: float) -> list[Array]:
    """Of a section with voids: single legs, in the webs."""
    cover = (profile.h / 2 - abs(bars[:, 1] - soffit - profile.h / 2) - _diameter(bars[:, 2]) / 2).min()
    across = in_webs(profile, stirrups.legs, stirrups.d)
    return [np.array([(x, soffit + cover), (x, soffit + profile.h - cover)]) for x in across]


def _links(profile: Profile, stirrups: Stirrups, bars: Array, soffit: float) -> list[Array]:
    """A closed stirrup round the web's bars, and the other legs evenly between its two."""
    web = bars[abs(bars[:, 0]) < profile.b / 2]
    web = web if len(web) else bars
    reach = _diameter(web[:, 2]) / 2 + stirrups.d / 2
    cover = min((web[:, 1] - reach).min() - soffit, soffit + profile.h - (web[:, 1] + reach).max())
    half = (abs(web[:, 0]) + reach).max() if np.ptp(web[:, 0]) else profile.b / 2 - cover
    half, low, high = min(half, (profile.b - stirrups.d) / 2), soffit + cover, soffit + profile.h - cover
    if (web[:, 1] < soffit + profile.h / 2).any() and (web[:, 1] > soffit + profile.h / 2).any():
        low, high = (web[:, 1] - reach).min(), (web[:, 1] + reach).max()
    if stirrups.legs == 1:
        return [np.array([(reach[0], low), (reach[0], high)])]
    inner = np.linspace(-half, half, stirrups.legs)[1:-1]
    closed = np.array([(-half, low), (half, low), (half, high), (-half, high), (-half, low)])
    return [closed, *(np.array([(x, low), (x, high)]) for x in inner)]
