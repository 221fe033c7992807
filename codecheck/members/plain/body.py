"""A plain member laid out for checking, with its inputs as the note shows them."""

from dataclasses import replace

import numpy as np

from codecheck.checks import fibres, materials
from codecheck.checks.geometry import FACES, Cage
from codecheck.checks.voids import Concrete
from codecheck.engine.book import Book
from codecheck.engine.calculation import Calculation
from codecheck.engine.entries import Picture
from codecheck.job.section import Column, Combinations, Section
from codecheck.job.shapes import Circle, Profile
from codecheck.members import account, inputs, sketches
from codecheck.members.inputs import row, strength_method
from codecheck.members.section.assumptions import is_cast_upright
from codecheck.members.section.body import (
    STRIPS,
    Body,
    element_of,
    geometry_words,
    in_numbers,
    shape_of,
    take_as_sustained,
    write_forces,
)
from codecheck.members.section.forces import Forces
from codecheck.phrases import Phrase

GEOMETRY = Phrase("origin.geometry")
_NO_BARS = Cage((), (), None)


def unloaded(member: Section, book: Book) -> Body:
    calc, geometry = account.start(book), member.section
    upright = is_cast_upright(calc, member)
    calc.set(element=element_of(member, book))
    _write_inputs(calc, member, upright)
    calc.heading("heading.materials")
    materials.set_concrete(calc, member.concrete, ("R_b", "R_bt", "E_b"))
    calc.apply("plain_strength_factor")
    strengths = materials.design_strengths(calc, upright=upright)
    calc.heading("heading.properties")
    concrete = Concrete({})
    if isinstance(geometry, Profile):
        calc.set(b=geometry.b, h=geometry.h)
        concrete = Concrete.of(calc, geometry, dict.fromkeys(FACES.values(), member.span))
    shape = shape_of(member, _NO_BARS, concrete.flanges, calc["element"])
    calc.given("A", fibres.area_moments(shape)[0], GEOMETRY)
    body = Body(member, calc, shape, _NO_BARS, concrete, strengths, {})
    if is_massive(body):
        calc.remark("plain.massive")
    return body


def is_strip(body: Body) -> bool:
    return body.calc["element"] in STRIPS


def is_massive(body: Body) -> bool:
    """A strip's cut edges are not faces."""
    perimeter = 2 * body.calc["b"] if is_strip(body) and body.is_rectangle else body.plain.perimeter
    return bool(body.calc.aside().holds("is_massive", u_b=perimeter))


def loaded(body: Body, given: Combinations) -> Body:
    forces = {name: case for name, case in in_numbers(body.member, given).items() if name.startswith("design")}
    if given.service:
        body.calc.remark("plain.service_unused")
    body = body.under(forces)
    if isinstance(body.member.section, Circle) and any(case.M and case.M_side for case in body.forces.values()):
        body.calc.remark("plain.resultant")
        body = replace(body, forces={name: _turned(body, case) for name, case in body.forces.items()})
    return take_as_sustained(body) if given.design and not given.design_long else body


def _turned(body: Body, forces: Forces) -> Forces:
    """A circle's resultant moment, in the plane of the longer effective length. Its shears add up as a resultant."""
    moment = body.calc.case().apply("resultant_moment", "tot", M=forces.M, M_b=forces.M_side).number
    shear = float(np.hypot(forces.Q, forces.Q_side))
    if _is_longer_sideways(body):
        return forces._replace(M=0.0, M_side=moment, Q=0.0, Q_side=shear)
    return forces._replace(M=moment, M_side=0.0, Q=shear, Q_side=0.0)


def _is_longer_sideways(body: Body) -> bool:
    member = body.member
    if not (isinstance(member, Column) and member.l_0_side):
        return False
    case = body.calc.aside(l=member.length, ends=member.ends)
    return bool(member.l_0_side > (member.l_0 or case.chain("length_factor", "effective_length").number))


def _write_inputs(calc: Calculation, member: Section, upright: bool) -> None:
    geometry = member.section
    rows = [row(member, "section", geometry_words(geometry)), row(member, "concrete", member.concrete.name)]
    rows += [row(member, "element", label="plain_element")] if member.element else []
    rows += [row(member, "precast"), row(member, "cast_upright", _yes_or_no(upright))]
    rows += [row(member, "watertight")] if member.watertight else []
    rows += [row(member, "cracks_allowed", _yes_or_no(member.may_crack)), row(member, "failure_harmless")]
    rows += [row(member, "length", label="plain_length")] if isinstance(member, Column) else []
    rows += [row(member, key) for key in ("span", "ends", "l_0", "l_0_side") if getattr(member, key, None)]
    calc.remark(f"about.plain_{member.type}")
    calc.warn("plain.no_bars")
    inputs.input_table(calc, [*rows, row(member, "verdict_by", strength_method(member.verdict_by), "strength_by")])
    write_forces(calc, member)
    shape = shape_of(member, _NO_BARS, getattr(geometry, "flanges", {}), calc["element"])
    if isinstance(geometry, Profile):
        inputs.section_picture(calc, geometry, _NO_BARS, shape)
    else:
        calc.add(Picture(Phrase("figure.section"), sketches.of_shape(shape, getattr(geometry, "d", None), None)))
    if upright and not member.cast_upright:
        calc.remark("wall.cast_upright" if member.is_wall else "column.cast_upright")


def _yes_or_no(answer: bool) -> Phrase:
    return Phrase(f"choice.{str(answer).lower()}")
