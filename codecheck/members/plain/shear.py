"""Shear in plain concrete, by principal stresses (7.1.4)."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from codecheck.checks import materials
from codecheck.engine.calculation import Calculation
from codecheck.engine.entries import Check
from codecheck.fem import plain_section
from codecheck.fem.arrays import NoEquilibrium
from codecheck.members.plain.strength import Checked
from codecheck.members.section.body import Body
from codecheck.members.section.forces import Forces
from codecheck.phrases import Phrase, Place
from codecheck.units import Amount


class _Point(NamedTuple):
    use: float
    x: float
    y: float
    normal: float
    shear: float
    cracked: bool
    capped: bool


def check_shear(body: Body, normal: Sequence[Checked]) -> None:
    sheared = [duration for duration, forces in body.design.items() if forces.Q or forces.Q_side]
    if sheared:
        body.calc.heading("heading.plain_shear")
    for duration in sheared:
        calc = body.calc.case(**body.strengths[duration])
        calc.remark(f"strength.{duration}")
        states: Sequence[Checked | None] = [one for one in normal if one.duration == duration]
        try:
            worst = max(_worst_point(body, calc, duration, one) for one in states or [None])
        except NoEquilibrium:
            calc.skip("shear_plain", "skip.plain_stresses", required=True)
            continue
        calc.remark("plain.stresses", x=Amount(round(worst.x), "mm"), y=Amount(round(worst.y), "mm"))
        if worst.cracked:
            calc.remark("plain.stresses_cracked")
        if worst.capped:
            calc.remark("plain.stresses_capped")
        calc.given("sigma_y", worst.normal, Phrase("origin.elastic_body"))
        calc.given("tau_y", worst.shear, Phrase("origin.elastic_body"))
        _check(calc, materials.place(duration))


def _worst_point(body: Body, calc: Calculation, duration: str, state: Checked | None) -> _Point:
    """A section with a tensile zone holds if it does so either whole or cracked."""
    ways = (False, True) if state and state.cracked else (False,)
    return min(_scan(body, calc, body.design[duration], state, cracked) for cracked in ways)


def _scan(body: Body, calc: Calculation, given: Forces, state: Checked | None, cracked: bool) -> _Point:
    """The normal stresses are those that the normal section was checked with, so a slight shear changes no verdict."""
    plane = plain_section.stress_plane(body.shape, np.array(state.action.forces if state else given.normal), cracked)
    points, elastic, shear = plain_section.stresses(body.shape, plane, (given.Q_side, given.Q), cracked)
    block = state.crushing.utilization * calc["R_b"] if state and state.crushing else np.inf
    stress, shear = np.maximum(elastic, -block), shear.round(4)  # so that a face shows none
    uses = np.asarray(_check(calc.aside(sigma_y=stress, tau_y=shear), None).utilization)
    at = int(np.argmax(uses.round(9)))
    x, y = points[at].tolist()
    return _Point(uses[at], x, y, round(float(stress[at]), 9), float(shear[at]), cracked, stress[at] > elastic[at])


def _check(calc: Calculation, place: Place) -> Check:
    calc.chain("principal_tension", "principal_compression")
    return calc.check("shear_plain", "plain_shear_strength", place)
