"""The cover of tension bars to round voids. 10.3.2 asks it of the inner faces of hollow members too."""

import math
from functools import partial

from codecheck.checks import detailing
from codecheck.checks.fibres import places
from codecheck.checks.geometry import Cage
from codecheck.engine.calculation import Calculation
from codecheck.engine.entries import Check
from codecheck.job.bars import Row
from codecheck.job.member import Reinforced
from codecheck.job.shapes import Profile
from codecheck.phrases import Phrase, Place


def check_void_cover(
    calc: Calculation, member: Reinforced, profile: Profile, cage: Cage, face: str, where: Place
) -> None:
    """After `least_cover`. The bars of a web stand about its middle, as close as 10.3.5 lets them."""
    if not (profile.voids and profile.voids.count and cage.rows(face)):
        return
    voids, count = profile.voids, profile.voids.count
    level = voids.level(profile.h) if face == "bottom" else profile.h - voids.level(profile.h)
    place = detailing.at(detailing.at(where, f"bars.{face}"), "place.voids")

    def check(case: Calculation, row: Row) -> Check:
        bars = round(sum(row.counts(profile.b)))
        case.set(d_s=row.largest, a=row.axis, d_v=voids.d, s_v=voids.pitch(profile.b), a_v=level)
        if count == 1:  # a hollow beam, whose bars stand evenly across it
            case.given("x_v", float(abs(places(profile, face, row)).min()), Phrase("origin.geometry"))
        elif (most := math.ceil((bars - 2) / (count - 1))) > 1:  # an outer web takes one
            case.given("n_web", most, Phrase("origin.geometry"))
            case.apply("gap_by_position", position=face)
            case.apply("void_to_grouped_bar")
        else:
            case.apply("void_to_bar")
        case.apply("cover_at_void")
        return case.check("detailing.cover", "cover_check", place)

    if count > 1:
        calc.remark("voids.bars")
    detailing.worst((detailing.at_face(calc, member, face), partial(check, row=row)) for row in cage.rows(face))
