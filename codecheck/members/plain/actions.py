"""What a plain member's design forces become: with accidental eccentricity and second-order effects (7.1.7-7.1.11).

The generators write as they go, so each action's own steps come before its checks.
"""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import product

import numpy as np

from codecheck.checks import compression, materials
from codecheck.engine.calculation import Calculation
from codecheck.job.section import Column
from codecheck.members.plain.body import is_massive, is_strip
from codecheck.members.section.body import Body
from codecheck.members.section.forces import MAIN, SIDE, NormalForces
from codecheck.members.section.planes import Planes, is_determinate
from codecheck.members.section.wall import bows_sideways
from codecheck.phrases import Phrase, Place


@dataclass(frozen=True)
class Action:
    """One set of forces to check. Under a compression in one plane, `calc` holds e_0 and η."""

    calc: Calculation
    place: Place
    forces: NormalForces
    axis: int | None  # None where they act in both planes
    nearly_axial: bool = False  # (7.3) holds, and nothing else is needed


class _Buckled(Exception):
    """N is past N_cr. That failure is written, and leaves no moment to check."""


def actions(body: Body, duration: str, planes: Planes) -> Iterator[Action]:
    forces, calc = body.design[duration].normal, body.calc.case(**body.strengths[duration])
    if forces.N < 0:
        with suppress(_Buckled):
            yield from _Compression(body, calc.case(N_c=-forces.N), duration, planes, forces).actions()
    elif any(forces):
        axis = None if forces.M and forces.M_side else SIDE if forces.M_side else MAIN
        yield Action(calc, materials.place(duration), forces, axis)


def face_distance(body: Body, axis: int, sign: float) -> float:
    """From the centroid to the face that a moment of this sign stretches."""
    return float((-np.sign(sign) * body.shape.rings[0][:, axis]).max())


def nearly_axial_capacity(calc: Calculation) -> bool:
    """(7.3). Sets N_ult, if the short method covers the case."""
    if not ("l_0" in calc and calc.holds("plain_nearly_axial")):
        return False
    calc.apply("plain_depth_slenderness")
    if covered := bool(calc.holds("plain_is_stocky")):
        calc.chain(f"plain_buckling_factor_{calc['duration']}", "plain_axial_capacity")
    return covered


@dataclass(frozen=True)
class _Compression:
    body: Body
    calc: Calculation
    duration: str
    planes: Planes
    forces: NormalForces

    def actions(self) -> Iterator[Action]:
        body, forces = self.body, self.forces
        # A wall that is bent in its own plane bows out of it as well.
        if forces.M_side and (forces.M or body.member.is_wall):
            main, side = ([self._moment(*bow) for bow in self._bows(self._plane(k), k)] for k in (MAIN, SIDE))
            for moments in product(main, side):
                self.calc.remark("plain.both_planes")
                yield Action(self.calc, materials.place(self.duration), NormalForces(forces.N, *moments), None)
            return
        yield from self._in_one_plane(MAIN)
        if forces.M_side or (bows_sideways(body) if isinstance(body.member, Column) else not is_strip(body)):
            yield from self._in_one_plane(SIDE)

    def _place(self, axis: int) -> Place:
        return materials.place(self.duration, Phrase(f"place.plane.{axis}"))

    def _in_one_plane(self, axis: int) -> Iterator[Action]:
        case = self._plane(axis)
        if self._holds_by_short_method(case):
            yield Action(case, self._place(axis), self._with(axis, self.forces.moment(axis)), axis, nearly_axial=True)
            return
        for bow, sign in self._bows(case, axis):
            yield Action(bow, self._place(axis), self._with(axis, self._moment(bow.aside(), sign)), axis)

    def _with(self, axis: int, moment: float) -> NormalForces:
        return NormalForces(self.forces.N, *((moment, 0.0) if axis == MAIN else (0.0, moment)))

    def _holds_by_short_method(self, calc: Calculation) -> bool:
        """It is only a permission, so it may pass a member but not fail one."""
        body, trial = self.body, calc.aside()
        allowed = body.is_rectangle and body.member.may_crack and body.member.verdict_by == "sp63"
        if not (allowed and not is_massive(body) and nearly_axial_capacity(trial)):
            return False
        if not (holds := bool(trial.holds("plain_axial_strength"))):
            calc.remark("plain.short_method_fails")
        return holds

    def _plane(self, axis: int) -> Calculation:
        """7.1.7: a case for this plane, with e_a and e_0."""
        statics = "determinate" if is_determinate(self.body, self.planes[axis]) else "indeterminate"
        case = self.calc.case(M=abs(self.forces.moment(axis)), statics=statics, **self.planes[axis])
        case.remark(f"plane.{axis}")
        compression.eccentricity(case)
        return case

    def _bows(self, calc: Calculation, axis: int) -> Iterator[tuple[Calculation, int]]:
        """With η, and the sign of the moment. A mostly accidental eccentricity may point to either face."""
        own = int(np.sign(self.forces.moment(axis))) or 1
        either = calc["M"] < calc["N_c"] * calc["e_a"] and not self.body.is_symmetric(axis)
        sustained = None if self.body.all_sustained else self.body.design.get("long")
        for sign in (own, -own) if either else (own,):
            case = calc.case(y_0=face_distance(self.body, axis, sign))
            if sign != own:
                case.remark("plain.other_face")
                case.set(M=0.0)
                case.apply("initial_eccentricity")
            part = sustained and (max(-sustained.N, 0.0), max(sign * sustained.normal.moment(axis), 0.0))
            if not compression.magnify(case, part, self._place(axis)):
                raise _Buckled
            yield case, sign

    @staticmethod
    def _moment(calc: Calculation, sign: int) -> float:
        return float(sign * calc.case().apply("second_order_moment", "II").number)
