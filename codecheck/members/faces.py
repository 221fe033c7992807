"""The bending strength of one tension face, as slabs, beams and ribs all check it."""

from dataclasses import dataclass

from codecheck.checks import bending, detailing, materials
from codecheck.checks.geometry import FACES, OPPOSITE, Cage
from codecheck.engine.calculation import Calculation
from codecheck.engine.entries import Check, Value
from codecheck.loads.states import DESIGN, State
from codecheck.phrases import Place


@dataclass(frozen=True)
class TensionFace:
    """A zone's section with one face in tension, and the largest moments that put it so."""

    zone: int
    sign: int
    calc: Calculation
    moments: dict[State, Value]
    place: Place
    service: Calculation | None = None  # a section with voids is another one in service

    @property
    def face(self) -> str:
        return FACES[self.sign]


def check_bending(face: TensionFace, cage: Cage, strengths: materials.Strengths) -> dict[str, Check]:
    """By duration."""
    restrained = detailing.restrains(face.calc, cage, OPPOSITE[face.face])
    if "A_sc" in face.calc and not restrained:
        face.calc.remark("bending.unrestrained")
    made = {}
    for duration, state in DESIGN.items():
        face.calc.remark(f"strength.{duration}")
        case, place = face.calc.case(**strengths[duration]), materials.place(duration, face.place)
        made[duration] = bending.check_bending(case, face.moments[state], place, state.suffix, restrained)
    return made


def capacity(section: Calculation, face: str, cage: Cage) -> float:
    """M_ult as `check_bending` finds it, with the strengths set."""
    return float(bending.capacity(section, restrained=detailing.restrains(section, cage, OPPOSITE[face])).number)
