"""One element of a slab or wall under given forces on its strips, 8.1.53-8.1.59. N is positive in tension."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from codecheck.checks import bending, compression, fibres, materials, plates, shear
from codecheck.checks.geometry import FACES, Cage
from codecheck.checks.plates import AXES, STRIP
from codecheck.checks.voids import Concrete
from codecheck.engine.book import Book
from codecheck.engine.calculation import Calculation
from codecheck.engine.entries import Value
from codecheck.engine.evaluate import Numeric
from codecheck.engine.register import Facts
from codecheck.job.plate import Plate
from codecheck.job.section import Section
from codecheck.job.shapes import Profile
from codecheck.members import account, inputs
from codecheck.members.facts import cage_facts
from codecheck.members.section import cracks as section_cracks
from codecheck.members.section import negligible
from codecheck.members.section.body import Body
from codecheck.members.section.forces import Forces
from codecheck.phrases import Phrase, Place, length

_TABLE, _GEOMETRY, _BARE = Phrase("forces.origin"), Phrase("origin.geometry"), Phrase("forces.origin_bare")
_LEAST = 1.0  # N or N·mm: the capacity of no bars, which the conditions divide by


@dataclass(frozen=True)
class Element:
    member: Plate
    calc: Calculation
    strips: Sequence[Body]  # along x and along y

    @classmethod
    def of(cls, member: Plate, book: Book) -> "Element":
        calc, h = account.start(book), member.h
        found = {path: (row,) for path, row in member.rows()}
        cages = [Cage(found.get(("bottom", axis), ()), found.get(("top", axis), ()), None) for axis in AXES]
        assert isinstance(h, float)
        rows: list[inputs.InputRow] = [(Phrase("forces.thickness"), length(h), Phrase("origin.job"))]
        for axis, cage in zip(AXES, cages, strict=True):
            for face in FACES.values():
                name = Phrase("plate.along", place=Phrase(f"input.{face}"), axis=axis)
                rows.append((name, inputs.rows_words(cage.rows(face), STRIP), Phrase("origin.job")))
        if member.vertical:
            rows += [inputs.row(member, "element"), inputs.row(member, "vertical", member.vertical)]
            rows += [inputs.row(member, key) for key in ("length", "l_0") if member.length]
        upright = _is_cast_upright(calc, member)
        rows.append(inputs.row(member, "cast_upright", Phrase(f"choice.{str(upright).lower()}")))
        calc.remark("forces.about_plate")
        inputs.input_table(calc, [*rows, *inputs.reinforced_rows(member, None, STRIP)])  # type: ignore[arg-type]
        if upright and not member.cast_upright:
            calc.remark("wall.cast_upright")
        strengths = account.set_materials(calc, member, member.steel, upright)
        calc.heading("heading.properties")
        calc.set(b=STRIP, h=float(h), A=STRIP * h, element=member.element or "slab")
        bending.limiting_depth(calc)
        profile, strips = Profile.model_construct(b=STRIP, h=h), []
        section = Section.model_construct(
            section=profile, crack_limits=member.crack_limits, watertight=member.watertight
        )
        for axis, cage in zip(AXES, cages, strict=True):
            calc.remark("forces.strip", axis=axis)
            shape = fibres.profile_shape(profile, {}, cage, None, slab=True)
            strip = Body(
                section, calc.case(A_s_tot=float(shape.bars[:, 2].sum())), shape, cage, Concrete({}), strengths, {}
            )
            if axis == member.vertical and member.length:
                _slenderness(strip, member)
            for sign in FACES:
                strip.face(sign)
            strips.append(strip)
        return cls(member, calc, strips)

    def _cases(self, duration: str, sign: int = 1) -> tuple[Calculation, list[Calculation]]:
        strengths = self.strips[0].strengths[duration]
        return self.calc.case(**strengths), [strip.face(sign).case(**strengths) for strip in self.strips]

    def check_bending(self, duration: str, sign: int, moments: Sequence[Numeric], axial: Sequence[Numeric]) -> None:
        for force in axial:  # rows part here, before any work is done for them
            _ = force > 0 or force < 0
        (calc, strips), face = self._cases(duration, sign), Phrase(f"tension.{FACES[sign]}")
        calc.remark("section.face", face=face)
        for axis, body, strip, *given in zip(AXES, self.strips, strips, moments, axial, strict=False):
            name = f"M_{axis * 2}"
            calc.remark("forces.strip", axis=axis)
            force, moment, _ = _significant(body, *given).normal
            case = strip.case(M=calc.given(name, sign * moment, _TABLE))
            demand, capacity = _bent(case, force, axis, materials.place(duration, face))
            calc.set(**{name: demand, f"{name}_ult": capacity})
        calc.given("M_xy", abs(moments[2]), _TABLE)
        plates.check_face(calc, strips, materials.place(duration, face))

    def check_twist(self, duration: str, sign: int, moments: Sequence[Numeric]) -> None:
        calc, strips = self._cases(duration, sign)
        if any("A_s" in strip for strip in strips):
            twist = plates.twist_on_face(sign * moments[0], sign * moments[1], moments[2])
            plates.check_twist(calc, strips, twist, materials.place(duration, Phrase(f"tension.{FACES[sign]}")))

    def check_in_plane(self, duration: str, sign: int, axial: Sequence[Numeric]) -> None:
        """In tension for a positive sign, and in compression for a negative one."""
        if not (axial[0] != 0) | (axial[1] != 0) | (axial[2] != 0):
            return
        (calc, strips), action = self._cases(duration), "tension" if sign > 0 else "compression"
        calc.remark(f"forces.in_plane.{action}")
        for axis, strip, force in zip(AXES, strips, axial, strict=False):
            name = f"N_{axis * 2}"
            calc.given(name, sign * force, _TABLE)
            if sign < 0 or strip["A_s_tot"]:
                rule_id = "wall_compression_capacity" if sign < 0 else "tension_capacity"
                calc.set(**{f"{name}_ult": strip.apply(rule_id, to=f"{name}_ult")})
            else:
                calc.given(f"{name}_ult", _LEAST, _BARE)
        calc.given("N_xy", abs(axial[2]), _TABLE)
        calc.apply("wall_use")
        calc.check(action, "wall_strength", materials.place(duration, Phrase(f"forces.check.{action}")))

    def check_in_plane_shear(self, duration: str, forces: Sequence[Numeric]) -> None:
        if forces[0]:
            calc, strips = self._cases(duration)
            calc.given("N_xy", abs(forces[0]), _TABLE)
            calc.given("A_s_tot", sum(strip["A_s_tot"] for strip in strips), Phrase("forces.origin_all_bars"))
            calc.chain("wall_shear_concrete", "wall_shear_bars")
            calc.check("membrane_shear", "wall_shear_strength", materials.place(duration))

    def check_shear(self, duration: str, shears: Sequence[Numeric], axial: Sequence[Numeric]) -> None:
        """By the concrete alone, at the lesser depth of the two faces, and with no relief near supports."""
        (calc, strips), place = self._cases(duration), materials.place(duration)
        depths = [[face["h_0"] for sign in FACES if "h_0" in (face := strip.face(sign))] for strip in self.strips]
        for axis, strip, own, force, normal in zip(AXES, strips, depths, shears, axial, strict=False):
            calc.given(f"Q_{axis}", abs(force), _TABLE)
            strip.given("h_0", min(own or depths[0] + depths[1]), _GEOMETRY, axis)
            capacity = strip.apply("shear_concrete_simplified", axis)
            if normal:
                strip.set(N=normal)
                shear.axial_factor(strip)
                capacity = strip.apply("shear_concrete_axial", f"n,{axis}")
            calc.set(**{f"Q_{axis}_ult": capacity})
        if calc["Q_x_ult"] and calc["Q_y_ult"]:
            calc.apply("plate_shear_use")
            calc.check("shear", "plate_shear_strength", place)
            return
        for axis in AXES:  # an axial force has left no capacity to divide by
            calc.check("shear", "shear_strength", place, Q=calc.value(f"Q_{axis}"), Q_ult=calc.value(f"Q_{axis}_ult"))

    def check_cracks(self, axis: int, forces: Sequence[Numeric]) -> None:
        """Twisting moments do not count (8.1.59)."""
        moment, axial = forces
        self.calc.remark("forces.strip", axis=AXES[axis])
        strip = self.strips[axis]
        section_cracks.check_cracks(replace(strip, forces={"service": _significant(strip, moment, axial)}))

    def check_detailing(self) -> None:
        rows = [
            (axis, face, strip.cage, strip.face(sign))
            for axis, strip in enumerate(self.strips)
            for sign, face in FACES.items()
            if strip.cage.rows(face)
        ]
        calc = self.calc.case()
        for strip in self.strips:
            if "lambda_i" in strip.calc:
                calc.set(lambda_i=strip.calc.value("lambda_i"))
        plates.check_rows(calc, self.member, rows)
        if self.member.vertical:
            faces = sum(all(strip.cage.rows(face) for strip in self.strips) for face in FACES.values())
            calc.check("detailing.wall_faces", "wall_faces_check", n_face=faces)
        plates.check_crossing(self.calc, *(strip.cage for strip in self.strips))


def _is_cast_upright(calc: Calculation, member: Plate) -> bool:
    """As typed; or, for a wall cast in place, by its height, as for a column."""
    if member.typed("cast_upright") or member.precast or not member.length:
        return member.cast_upright
    return bool(calc.aside().holds("is_cast_in_high_lifts", l=member.length))


def _slenderness(strip: Body, member: Plate) -> None:
    """Of a wall's vertical strip. Only one as free as a cantilever is statically determinate."""
    assert member.length is not None
    assert member.l_0 is not None
    calc, bars = strip.calc, strip.shape.bars
    calc.remark("wall.bowing")
    calc.set(l=member.length, l_0=member.l_0)
    calc.set(statics="determinate" if member.l_0 >= 2 * member.length else "indeterminate")
    calc.apply("rectangle_inertia")
    calc.given("I_s", float(bars[:, 2] @ bars[:, 1] ** 2), _GEOMETRY)
    calc.apply("slenderness")


def _magnify(calc: Calculation, place: Place) -> None:
    """8.1.15 for the face that the eccentricity stretches. A row does not tell its sustained part, so all is."""
    if calc["e_0"] < 0:
        calc.given("eta", 1.0, Phrase("origin.relieving"))
        return
    calc.set(M=np.maximum(calc["M"], 0.0), y_s=calc["h"] / 2 - calc["a"])
    if calc["statics"] == "determinate":
        calc.apply("initial_eccentricity")
    if not compression.magnify(calc, None, place):
        calc.given("eta", 1.0, Phrase("origin.buckled"))


def compresses(member: Plate, book: Book, axial: float) -> bool:
    """Whether this force on a unit width makes it a compressed member."""
    calc = Calculation(book, None)
    materials.set_concrete(calc, member.concrete, ("R_bt",))
    assert isinstance(member.h, float)
    return axial < 0 and not negligible.is_small_force(calc, STRIP * member.h, STRIP * axial)


def _significant(strip: Body, moment: Numeric, axial: Numeric) -> Forces:
    """A force near zero could fail only a bare face. With bars at both it changes little, so rows need not part."""
    forces = Forces(axial, moment, 0, 0, 0)
    return forces if strip.cage.bottom and strip.cage.top else strip.under({"strip": forces}).forces["strip"]


def _bent(calc: Calculation, axial: Numeric, axis: str, place: Place) -> tuple[Value, Value]:
    """A strip's moment and its capacity. Under an axial force both are about a layer of bars, as in 8.1.14 and 8.1.19.

    That leaves their difference, and so (8.100), as it is. Compression bars are not tied, and do not count.
    """
    bare = "A_s" not in calc
    if axial < 0:
        calc.set(N_c=-axial, A_sc=None, eta=1.0, **({"A_s": 0.0, "a": 0.0, "h_0": calc["h"]} if bare else {}))
        calc.chain("accidental_eccentricity", "wall_eccentricity")
        if "lambda_i" in calc:
            _magnify(calc, place)
        calc.apply("force_to_bars")
        return calc.apply("force_moment", axis), compression.eccentric_capacity(calc, axis)
    moment = calc.value("M")
    if axial:
        calc.set(N=axial, A_sc=None, **({} if "a_c" in calc else {"a_c": 0.0}))
        calc.apply("tension_eccentricity")
        moment = calc.apply("tension_moment_far", axis)
    if bare:
        return moment, calc.given("M_ult", _LEAST, _BARE, axis)
    if not axial:
        return moment, bending.capacity(calc, axis, restrained=False)
    if not calc.holds("concrete_is_compressed"):
        return moment, calc.apply("near_bars_capacity", axis)
    calc.chain("depth_in_tension", "moment_capacity_with_force")
    return moment, calc.apply("wall_capacity_about_far_bars", axis)


def facts(element: Element) -> Facts:
    """Those that no forces change."""
    member, cages = element.member, [strip.cage for strip in element.strips]
    return {
        **cage_facts(cages, STRIP),
        **dict.fromkeys(("flanged", "span", "cross_ties"), False),
        "length": bool(member.length),
        "element": element.calc["element"],
        "horizontal": any(
            cage.bottom or cage.top for axis, cage in zip(AXES, cages, strict=True) if axis != member.vertical
        ),
        "h": element.calc["h"],
        "upright": _is_cast_upright(element.calc, member),
        "all_layers": all(cage.bottom and cage.top for cage in cages),
    }
