"""The steel that a slab or a beam requires, beside what it has. It gives no verdict."""

import numpy as np

from codecheck.checks.manual_sizing import PROJECTIONS, required_bars, required_stirrups
from codecheck.engine.calculation import Calculation
from codecheck.engine.entries import Table
from codecheck.loads.states import DESIGN
from codecheck.members.beam.inclined import approaches_of
from codecheck.members.beam.strip import Strip
from codecheck.members.faces import TensionFace
from codecheck.phrases import Notation, Phrase
from codecheck.units import Amount


def write_required(strip: Strip, traced: bool) -> None:
    calc = strip.calc
    if not (faces := [face for face in strip.faces if "A_s" in face.calc]):
        return
    calc.heading("heading.required_steel")
    sized = [(face, _bars(strip, face, traced)) for face in faces]
    doubly = any("A_sc" in case for _, case in sized)
    if len(sized) == 1 and not doubly:
        face, case = sized[0]
        ratios = {"alpha": Amount(case["alpha_m"], decimals=3), "xi": Amount(case["xi"], decimals=3)}
        calc.remark("manual.bars", required=_area(case["A_s"]), provided=_area(face.calc["A_s"]), **ratios)
    else:
        header = [Phrase("manual.section"), Notation("α_m"), Notation("ξ")]
        header += [Phrase("manual.required"), Phrase("manual.provided")]
        header += [Phrase("manual.required_compression")] * doubly
        rows = [
            [face.place, Amount(case["alpha_m"], decimals=3), Amount(case["xi"], decimals=3)]
            + [Amount(area, decimals=0) for area in (case["A_s"], face.calc["A_s"])]
            + [Amount(case["A_sc"], decimals=0) if "A_sc" in case else "–"] * doubly
            for face, case in sized
        ]
        calc.add(Table(Phrase("table.required_steel"), header, rows))
    if intensity := _stirrups(strip, traced):
        calc.remark("manual.stirrups", q=Amount(intensity, "kN/m", digits=3))


def _area(value: float) -> Amount:
    return Amount(value, "mm^2", decimals=0)


def _bars(strip: Strip, face: TensionFace, traced: bool) -> Calculation:
    """Under the duration that needs more."""

    def sized(calc: Calculation, duration: str) -> Calculation:
        return required_bars(calc.case(**strip.strengths[duration]), face.moments[DESIGN[duration]])

    worst = max(DESIGN, key=lambda duration: sized(face.calc.aside(), duration)["A_s"])
    calc = face.calc.by("manual", strip.member.verdict_by) if traced else face.calc.aside()
    if len(strip.faces) > 1:
        calc.heading("heading.place", 2, place=face.place)
    return sized(calc, worst)


def _stirrups(strip: Strip, traced: bool) -> float:
    """The largest q_sw that an inclined section from a support needs."""
    found = []
    for approach in approaches_of(strip):
        faces = [face.calc for face in strip.faces if face.zone == approach.zones[0] and "h_0" in face.calc]
        if not faces:
            continue
        section = min(faces, key=lambda one: one["h_0"])
        grid = PROJECTIONS * section["h_0"]
        ends = np.r_[grid, abs(strip.beam.stations - approach.support).clip(grid[0], grid[-1])]
        ends = ends[ends <= max(approach.limits[-1], grid[0])]
        for duration, state in DESIGN.items():
            case = section.case(**strip.strengths[duration])
            forces = approach.forces(case, ends, state)["Q"]
            needed = required_stirrups(case.aside(C=ends, Q=forces)).number
            at = int(np.argmax(needed))
            found.append((float(needed[at]), case.case(C=float(ends[at]), Q=float(forces[at]))))
    if not found:
        return 0.0
    intensity, case = max(found, key=lambda one: one[0])
    if traced and intensity:
        required_stirrups(case.by("manual", strip.member.verdict_by))
    return intensity
