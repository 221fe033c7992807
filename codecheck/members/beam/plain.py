"""A solid slab beyond the ends of its top bars, where plain concrete carries a small hogging moment (10.3.6, 7.1)."""

import numpy as np
from numpy.typing import NDArray

from codecheck.checks import materials
from codecheck.engine.calculation import Calculation
from codecheck.engine.entries import Check
from codecheck.loads.states import DESIGN
from codecheck.members.beam.strip import Strip
from codecheck.members.faces import TensionFace
from codecheck.phrases import Phrase, Place

_NOISE = 1.0  # N·mm
_FIBRES = np.linspace(0, 0.5, 51)  # shares of h


def applies(strip: Strip, zone: int, sign: int) -> bool:
    """Section 7 allows it only where failure is harmless: here, where a crack leaves the span on its bottom bars."""
    member = strip.member
    if sign > 0 or member.type != "slab" or member.section.flanges or strip.layout.cages[zone].top:
        return False
    return not (_holds_slab_up(strip) & (strip.layout.zone == zone)).any()


def _hogging(strip: Strip) -> NDArray[np.bool_]:
    return np.max([strip.moment[state, -1] for state in DESIGN.values()], axis=0) > _NOISE


def _holds_slab_up(strip: Strip) -> NDArray[np.bool_]:
    """The stations that hog over a support, in a cantilever, or in the stretch that balances an overhang."""
    beam, hogging = strip.beam, _hogging(strip)
    vital = abs(beam.stations[:, None] - beam.nodes).min(axis=1) < 1
    stretch = np.cumsum(~hogging)
    for span in filter(beam.is_cantilever, range(len(beam.lengths))):
        vital |= np.isin(stretch, stretch[hogging & (beam.element == span)]) & (abs(beam.element - span) <= 1)
    return vital & hogging


def capacity(calc: Calculation) -> float:
    return float(calc.chain("plain_modulus", "plain_moment_capacity").number)


def check(strip: Strip, face: TensionFace) -> None:
    face.calc.warn("plain.beyond_bars", place=face.place)
    if strip.member.section.voids:
        face.calc.remark("voids.plain_webs")
    stations = _hogging(strip) & (strip.layout.zone == face.zone)
    for duration, state in DESIGN.items():
        face.calc.remark(f"strength.{duration}")
        case = face.calc.case(M=face.moments[state], **strip.strengths[duration])
        place = materials.place(duration, face.place)
        capacity(case)
        case.check("bending", "plain_bending_strength", place)
        force = max(strip.shear[state, sign][stations].max(initial=0) for sign in (1, -1))
        case.given("Q", float(force), Phrase("origin.envelope"), state.suffix)
        fibres = case["h"] * _FIBRES
        worst = fibres[np.argmax(_principal_stresses(case.aside(y_fibre=fibres), place).utilization)]
        case.given("y_fibre", float(worst), Phrase("origin.worst"))
        _principal_stresses(case, place)


def _principal_stresses(calc: Calculation, place: Place) -> Check:
    calc.chain("plain_normal_stress", "plain_shear_stress", "principal_tension", "principal_compression")
    return calc.check("shear_plain", "plain_shear_strength", place)
