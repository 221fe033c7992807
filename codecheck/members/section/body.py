"""A section with given forces, laid out for checking: its shape, its faces, and its inputs as the note shows them."""

from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from codecheck.checks import bending, detailing, fibres, materials
from codecheck.checks.anchorage import anchor_words
from codecheck.checks.detailing import UPRIGHT
from codecheck.checks.geometry import FACES, Cage, Flanges
from codecheck.checks.materials import Strengths
from codecheck.checks.voids import Concrete
from codecheck.engine.book import Book, book
from codecheck.engine.calculation import Calculation
from codecheck.engine.entries import Check, Picture, Table
from codecheck.errors import Invalid
from codecheck.fem.section import Shape
from codecheck.job.section import Column, Combinations, Section
from codecheck.job.shapes import Circle, Outline, Profile
from codecheck.members import account, inputs, sketches
from codecheck.members.inputs import row, strength_method
from codecheck.members.section import negligible
from codecheck.members.section.assumptions import is_cast_upright
from codecheck.members.section.forces import Forces
from codecheck.phrases import Notation, Phrase, Series, Words, as_typed, length
from codecheck.units import Amount

STRIPS = ("slab", "wall")  # elements whose section is cut out of a wider one
_FORCES = {
    "N": ("N", "kN"),
    "M": ("M", "kN*m"),
    "M_side": ("M_b", "kN*m"),
    "Q": ("Q", "kN"),
    "Q_side": ("Q_y", "kN"),
    "T": ("T", "kN*m"),
}


@dataclass(frozen=True)
class Body:
    member: Section
    calc: Calculation
    shape: Shape
    cage: Cage
    concrete: Concrete
    strengths: Strengths
    forces: dict[str, Forces]  # by the job's name for the combination
    all_sustained: bool = False  # the design forces stand for their own sustained part too
    frame_beam: bool = False  # a beam with a slight compression
    webs: dict[tuple[int, int], dict[str, float]] = field(default_factory=dict)  # an outline's, by plane and sign
    _faces: dict[int, tuple[Calculation, Calculation]] = field(default_factory=dict)

    @property
    def profile(self) -> Profile | None:
        return self.member.section if isinstance(self.member.section, Profile) else None

    @property
    def flanges(self) -> Flanges:
        return self.concrete.flanges

    @property
    def has_voids(self) -> bool:
        return bool(self.profile and self.profile.voids)

    @property
    def is_rectangle(self) -> bool:
        return bool(self.profile and not self.flanges)

    @property
    def design(self) -> dict[str, Forces]:
        names = {"short": "design", "long": "design" if self.all_sustained else "design_long"}
        return {duration: self.forces[name] for duration, name in names.items() if name in self.forces}

    @property
    def is_compressed(self) -> bool:
        return any(forces.N < 0 for forces in self.design.values())

    @property
    def fails(self) -> bool:
        """Whether a check made so far does."""
        return any(isinstance(one, Check) and not (one.ok or one.advisory) for one in self.calc.entries or ())

    @property
    def has_loose_bars(self) -> bool:
        """A frame's beam takes 10.3.14 as a bent member does: bars that its stirrups do not hold are not counted."""
        if not (self.frame_beam and self.cage.stirrups):
            return False
        return not all(detailing.restrains(self.face(sign), self.cage, FACES[-sign]) for sign in FACES)

    @property
    def plain(self) -> negligible.PlainSection:
        return negligible.PlainSection.of(self.shape, self.calc["b"] if self.profile else None)

    def under(self, forces: dict[str, Forces]) -> "Body":
        """The same section under these forces, less the negligible ones."""
        plain = self.plain
        bare = [sign for sign, face in FACES.items() if self.profile and not self.cage.rows(face)]

        def significant(case: Forces) -> Forces:
            # However slight, a compression tells plain concrete from a bent member.
            if case.N > 0 if self.member.is_plain else not isinstance(self.member, Column):
                case = negligible.without_axial(self.calc, plain, case)
            case = negligible.without_moments(self.calc, plain, case, bare)
            return negligible.without_shear_and_torque(self.calc, plain, case)

        return replace(self, forces=self._centred({name: significant(case) for name, case in forces.items()}))

    def _centred(self, forces: dict[str, Forces]) -> dict[str, Forces]:
        """Given forces act at the centroid of the whole section, and a flange may count only in part."""
        if self.profile and self.flanges != self.profile.flanges and any(case.N for case in forces.values()):
            whole = fibres.profile_shape(self.profile, self.profile.flanges, self.cage, None, slab=True)
            if abs(offset := float(self.shape.rings[0][:, 1].min() - whole.rings[0][:, 1].min())) > 1e-6:
                calc = self.calc.case()
                calc.given("e_f", offset, Phrase("origin.geometry"))
                forces = {
                    name: case._replace(M=calc.apply("moment_about_effective_section", M=case.M, N=case.N).number)
                    for name, case in forces.items()
                }
        return forces

    def is_symmetric(self, axis: int) -> bool:
        """Whether mirroring the coordinate `axis` leaves the concrete and the bars as they are."""

        def same(points: Any) -> bool:
            mirrored = points * np.where(np.arange(points.shape[1]) == axis, -1, 1)
            return bool((abs(points[:, None] - mirrored).max(axis=2).min(axis=1, initial=np.inf) < 1e-3).all())

        return same(self.shape.bars) and same(np.concatenate(self.shape.rings))

    def sign(self, moment: float) -> int:
        """The face in tension; with no moment, one that has bars."""
        return int(np.sign(moment)) or (1 if self.cage.bottom else -1)

    def face(self, sign: int) -> Calculation:
        """The profile with this face in tension, as strength takes it."""
        return self._seen_from(sign)[0]

    def in_service(self, sign: int) -> Calculation:
        return self._seen_from(sign)[1]

    def _seen_from(self, sign: int) -> tuple[Calculation, Calculation]:
        """Written out when it is first needed."""
        if sign not in self._faces:
            self.calc.remark("section.face", face=Phrase(f"tension.{FACES[sign]}"))
            self._faces[sign] = self.concrete.seen_from(self.calc, FACES[sign], self.cage)
            heights = self.shape.rings[0][:, 1]
            self._faces[sign][0].set(y_0=float(-heights.min() if sign > 0 else heights.max()))
        return self._faces[sign]


def lay_out(member: Section, book: Book) -> Body:
    """Under its first combination."""
    return loaded(unloaded(member, book), member.forces[0])


def unloaded(member: Section, book: Book, least: float | None = None) -> Body:
    """`least` is the least N, where a table gives the forces."""
    calc, geometry = account.start(book), member.section
    cage = Cage(member.bottom, member.top, member.stirrups)
    upright = is_cast_upright(calc, member)
    least = _least_axial(member) if least is None else least
    calc.set(element=element_of(member, book, least))
    if getattr(geometry, "voids", None) and (isinstance(member, Column) or calc["element"] in UPRIGHT):
        raise Invalid("voids/upright", "section", "voids")
    _write_inputs(calc, member, cage, upright)
    if upright and not member.cast_upright:
        calc.remark("column.cast_upright")
    frame_beam = calc["element"] == "beam" and compresses(member, book, least) and _is_frame_beam(member, book, least)
    if frame_beam and not member.element:
        calc.warn("section.compressed_beam")
    strengths = account.set_materials(calc, member, member.steel, upright)
    calc.heading("heading.properties")
    concrete = Concrete({})
    if isinstance(geometry, Profile):
        calc.set(b=geometry.b, h=geometry.h)
        concrete = Concrete.of(calc, geometry, dict.fromkeys(FACES.values(), member.span))
        bending.limiting_depth(calc)
    shape = shape_of(member, cage, concrete.flanges, calc["element"])
    body = Body(member, calc, shape, cage, concrete, strengths, {}, frame_beam=frame_beam)
    if any(case.N for case in member.all_forces) or not body.profile:
        calc.given("A", fibres.area_moments(body.shape)[0], Phrase("origin.geometry"))
        calc.given("A_s_tot", float(body.shape.bars[:, 2].sum()), Phrase("origin.geometry"))
    return body


def loaded(body: Body, given: Combinations) -> Body:
    body = body.under(forces := in_numbers(body.member, given))
    for case in body.forces.values() if body.profile else ():
        body.face(body.sign(case.M))
    return take_as_sustained(body) if "design" in forces and "design_long" not in forces else body


def take_as_sustained(body: Body) -> Body:
    """With no sustained forces given, a column takes all its load as sustained. A section keeps γb1 = 1."""
    if not isinstance(body.member, Column):
        return body
    body.calc.warn("column.all_sustained")
    return replace(body, all_sustained=True)


def in_numbers(member: Section, given: Combinations) -> dict[str, Forces]:
    width = member.section.whole_width if isinstance(member.section, Profile) else 1.0
    return {
        name: Forces(*(float(getattr(case, key)) * (width if case.per_width(key) else 1) for key in Forces._fields))
        for name, case in given.given.items()
    }


def compresses(member: Section, book: Book, axial: float) -> bool:
    """Whether this force makes it a compressed member."""
    if axial >= 0 or isinstance(member, Column):
        return axial < 0
    calc, geometry = Calculation(book, None), member.section
    materials.set_concrete(calc, member.concrete, ("R_bt",))
    cage, flanges = Cage(member.bottom, member.top, None), geometry.flanges if isinstance(geometry, Profile) else {}
    return not negligible.is_small_force(calc, fibres.area_moments(shape_of(member, cage, flanges, "beam"))[0], axial)


def element_of(member: Section, rules: Book | None = None, least: float | None = None) -> str:
    """Whose detailing rules apply."""
    geometry = member.section
    if member.element or isinstance(member, Column):
        return member.element or "column"
    if isinstance(geometry, Profile) and not geometry.flanges and geometry.b > 2 * geometry.h:
        return "slab"
    rules, least = rules or book(), _least_axial(member) if least is None else least
    return "column" if compresses(member, rules, least) and not _is_frame_beam(member, rules, least) else "beam"


def _least_axial(member: Section) -> float:
    return min((case.N for one in member.forces for case in in_numbers(member, one).values()), default=0.0)


def _is_frame_beam(member: Section, book: Book, axial: float) -> bool:
    """A frame's analysis leaves a little compression in its beams."""
    geometry, calc = member.section, Calculation(book, None)
    if isinstance(member, Column) or not isinstance(geometry, Profile) or geometry.h <= geometry.b or geometry.voids:
        return False
    materials.set_concrete(calc, member.concrete, ("R_b",))
    return bool(calc.holds("compression_is_slight", N=axial, b=geometry.b, h=geometry.h))


def shape_of(member: Section, cage: Cage, flanges: Flanges, element: str) -> Shape:
    geometry = member.section
    if isinstance(geometry, Outline):
        return fibres.outline_shape(geometry, member.bars)
    if isinstance(geometry, Circle):
        return fibres.circle_shape(geometry, member.ring)
    shape = fibres.profile_shape(geometry, flanges, cage, member.side_cover, element in STRIPS)
    return fibres.with_sides(shape, geometry, cage, member.sides) if member.sides else shape


def _write_inputs(calc: Calculation, member: Section, cage: Cage, upright: bool) -> None:
    geometry = member.section
    profile = geometry if isinstance(geometry, Profile) else None
    rows = [row(member, "section", geometry_words(geometry))]
    rows += inputs.reinforced_rows(
        member, cage if profile else None, profile.b if profile else 0, calc["element"] in UPRIGHT
    )
    rows += [
        row(member, key, inputs.rows_words([bars], 0)) for key in ("sides", "ring") if (bars := getattr(member, key))
    ]
    if member.horizontal:
        rows.append(row(member, "horizontal", inputs.rows_words([member.horizontal], 1000)))
    if ties := member.ties:
        spacings = {"up": length(ties.spacing), "along": length(ties.spacing_along or ties.spacing)}
        rows.append(row(member, "ties", Phrase("input.ties_value", d=Amount(ties.d), **spacings)))
    if member.bars:
        placed = (Phrase("input.bar_at", d=Amount(bar.d), x=Amount(bar.x), y=Amount(bar.y)) for bar in member.bars)
        rows.append(row(member, "bars", Series(tuple(placed), "; ")))
    if not profile:
        rows.append(row(member, "stirrups", inputs.stirrup_words(member.stirrups, member.steel.name)))
    elif calc["element"] not in STRIPS:
        rows.append(inputs.side_cover_row(member))
    rows += [row(member, "element", Phrase(f"choice.{calc['element']}"))]
    rows.append(row(member, "cast_upright", Phrase(f"choice.{str(upright).lower()}")))
    optional = ("span", "embedment", "length", "ends", "l_0", "l_0_side")
    rows += [row(member, key) for key in optional if getattr(member, key, None)]
    if member.anchor:
        rows.append(row(member, "anchor", anchor_words(member.anchor), "bar_anchor"))
    method = strength_method(member.verdict_by)
    rows.append(row(member, "verdict_by", method, "strength_by"))
    calc.remark(f"about.{member.type}")
    inputs.input_table(calc, rows)
    write_forces(calc, member)
    shape = shape_of(member, cage, profile.flanges if profile else {}, calc["element"])
    if profile:
        inputs.section_picture(calc, profile, cage, shape)
    else:
        drawn = sketches.of_shape(shape, getattr(geometry, "d", None), member.stirrups)
        calc.add(Picture(Phrase("figure.section"), drawn))


def write_forces(calc: Calculation, member: Section) -> None:
    keys = [key for key in _FORCES if any(getattr(case, key) for case in member.all_forces)]
    named, cells = member.has_named_forces, []
    for title, given in member.named_forces:
        for name, forces in in_numbers(member, given).items():
            figures = (_force_words(given, name, key, getattr(forces, key)) for key in keys)
            cells.append([*[title] * named, Phrase(f"combination.{name}"), *figures])
    labels = [Phrase("column.combination"), *[Phrase("column.kind_of_forces")] * named]
    header = [*labels, *(Notation(_FORCES[key][0]) for key in keys)]
    calc.add(Table(Phrase("table.forces"), header, cells, tuple(range(len(labels)))))


def _force_words(given: Combinations, name: str, key: str, whole: float) -> Words:
    case, unit = given.given[name], _FORCES[key][1]
    if case.per_width(key):
        return Series((as_typed(getattr(case, key), f"{unit}/m"), Amount(whole, unit)), "; ")
    return as_typed(getattr(case, key), unit)


def geometry_words(geometry: Profile | Circle | Outline) -> Words:
    if isinstance(geometry, Profile):
        return inputs.profile_words(geometry)
    if isinstance(geometry, Circle):
        key = "input.tube" if geometry.d_inner else "input.circle"
        return Phrase(key, d=length(geometry.d), inner=length(geometry.d_inner or 0))
    rings = [
        Series(tuple(Phrase("input.point", x=Amount(x), y=Amount(y)) for x, y in ring), " ")
        for ring in (geometry.outline, *geometry.holes)
    ]
    return Series(
        (Phrase("input.outline", points=rings[0]), *(Phrase("input.hole", points=hole) for hole in rings[1:])), "; "
    )
