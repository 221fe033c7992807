"""A slab strip or a beam laid out for checking: its zones of bars, its forces, and the faces that are in tension."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import groupby, product
from typing import Any

import numpy as np

from codecheck.checks.geometry import FACES, Cage, Flanges
from codecheck.checks.materials import Strengths
from codecheck.checks.voids import Concrete
from codecheck.engine.calculation import Calculation
from codecheck.engine.entries import Value
from codecheck.engine.evaluate import Numeric
from codecheck.errors import Invalid
from codecheck.fem import beam as fem
from codecheck.fem.arrays import Array, Indices
from codecheck.job.beam import Beam
from codecheck.job.shapes import Profile
from codecheck.loads.states import STATES, State
from codecheck.members.beam.loading import Loading
from codecheck.members.faces import TensionFace
from codecheck.phrases import Phrase, Series, length

_WITHIN = 1e-4  # mm: a point load at the very face still counts


@dataclass(frozen=True)
class Layout:
    """The distinct cages along a member, and which of them each station has."""

    beam: fem.Beam
    cages: list[Cage]
    zone: Indices

    @classmethod
    def of(cls, member: Beam, loads: list[fem.Load]) -> "Layout":
        limits = [zone.limits(member.nodes) for zone in member.zones]
        breaks = [x for pair in (*limits, *(load[:2] for load in loads)) for x in pair]
        halves = zip(member.nodes, member.half_widths, strict=True)
        breaks += [x for node, half in halves for x in (node - half, node + half) if half and 0 < x < member.nodes[-1]]
        beam = fem.Beam(fem.Mesh.of(member.nodes, member.supports, breaks))
        covered = np.array([(beam.points > start) & (beam.points < end) for start, end in limits], dtype=bool)
        patterns, number = np.unique(covered.reshape(-1, len(beam.points)).T, axis=0, return_inverse=True)
        found = []
        for pattern in patterns:
            cage = Cage(member.bottom, member.top, member.stirrups)
            for zone in (zone for zone, inside in zip(member.zones, pattern, strict=True) if inside):
                changes = {key: getattr(zone, key) for key in ("bottom", "top", "stirrups")}
                cage = replace(cage, **{key: value for key, value in changes.items() if value is not None})
            if not (cage.bottom or cage.top):
                raise Invalid("beam/zones_bare", "zones")
            found.append(cage)
        by_station = [found[index] for index in number.ravel()]
        cages = list(dict.fromkeys(cage for cage, _ in groupby(by_station)))
        return cls(beam, cages, np.array([cages.index(cage) for cage in found])[number.ravel()])

    def stretches(self, zone: int, span: int | None = None) -> list[tuple[float, float]]:
        inside = (self.zone == zone) & (True if span is None else self.beam.element == span)
        edges = np.flatnonzero(np.diff(np.r_[False, inside, False])).reshape(-1, 2)
        return [(float(self.beam.stations[first]), float(self.beam.stations[last - 1])) for first, last in edges]

    def where(self, zone: int) -> Phrase | None:
        return Phrase("place.zone", n=zone + 1) if len(self.cages) > 1 else None

    def extent(self, zone: int) -> Series:
        parts = (Phrase("place.between", start=length(a), end=length(b)) for a, b in self.stretches(zone))
        return Series(tuple(parts), "; ")


@dataclass(frozen=True)
class Strip:
    member: Beam
    calc: Calculation
    layout: Layout
    loading: Loading
    strengths: Strengths
    flanges: Flanges
    faces: list[TensionFace]
    service: Profile | None = None  # what stands for a section with voids in service

    @property
    def concrete(self) -> Concrete:
        return Concrete(self.flanges, self.service)

    @property
    def beam(self) -> fem.Beam:
        return self.layout.beam

    @cached_property
    def moment(self) -> dict[tuple[State, int], Array]:
        """The envelope at the stations, by state and sign; positive where the moment has that sign."""
        unit = self.loading.unit.moment
        return {(state, sign): self.loading.largest(sign * unit, state) for state in STATES for sign in FACES}

    @cached_property
    def shear(self) -> dict[tuple[State, int], Array]:
        unit = self.loading.unit.shear
        return {(state, sign): self.loading.largest(sign * unit, state) for state in STATES[:2] for sign in FACES}

    def face(self, span: int, node: int) -> float:
        """Where a span meets one of its two supports."""
        return float(self.beam.nodes[node]) + (1 if node == span else -1) * self.member.half_widths[node]

    def over_supports(self) -> Iterator[tuple[int, int, Array]]:
        """Each span and node with a width, and the span's stations within that support."""
        for span in range(len(self.member.spans)):
            for node in (node for node in (span, span + 1) if self.member.half_widths[node]):
                near = abs(self.beam.points - self.beam.nodes[node]) < self.member.half_widths[node]
                yield span, node, near & (self.beam.element == span)

    def hogging_at(self, calc: Calculation, span: int, node: int, state: State) -> Value:
        """The moment that is checked over a support's width."""
        envelope = self.moment[state, -1].clip(0)
        for name, x in (("M_axis", self.beam.nodes[node]), ("M_face", self.face(span, node))):
            calc.given(name, float(self.at(envelope, x, span)), Phrase("origin.envelope"))
        return calc.apply("moment_at_face")

    @cached_property
    def checked_moment(self) -> dict[tuple[State, int], Array]:
        """As `moment`, with the peaks of hogging cut at the supports' faces."""
        found = dict(self.moment)
        for (span, node, within), state in product(self.over_supports(), STATES):
            cut = self.hogging_at(self.calc.aside(), span, node, state).number
            found[state, -1] = np.where(within, np.minimum(found[state, -1], cut), found[state, -1])
        return found

    @cached_property
    def checked_shear(self) -> dict[tuple[State, int], Array]:
        """As `shear`, with that at a support's face over its width."""
        found = dict(self.shear)
        for (span, node, within), key in product(self.over_supports(), self.shear):
            inner = self.face(span, node) + (-_WITHIN if node == span else _WITHIN)
            found[key] = np.where(within, self.at(self.shear[key], inner, span), found[key])
        return found

    def largest_shear(self, zone: int, state: State) -> float:
        return float(max(self.checked_shear[state, sign][self.layout.zone == zone].max() for sign in FACES))

    def at(self, envelope: Array, x: Numeric, span: int) -> Any:
        inside = self.beam.element == span
        return np.interp(x, self.beam.stations[inside] * (1 - 1e-9) + self.beam.points[inside] * 1e-9, envelope[inside])

    def on_envelope(self, x: Any) -> Phrase:
        return Phrase("trace.on_envelope", x=length(np.round(x)))

    def span_place(self, span: int) -> Phrase | None:
        return Phrase("place.span", n=span + 1) if len(self.member.spans) > 1 else None
