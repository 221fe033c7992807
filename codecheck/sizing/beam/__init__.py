"""A beam's cage or a solid slab's meshes, sized from the envelopes and confirmed by the member's own check."""

import math
from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from codecheck.checks import bending, detailing
from codecheck.checks.geometry import FACES, OPPOSITE
from codecheck.engine.book import book
from codecheck.engine.entries import Check
from codecheck.job.beam import Beam
from codecheck.members.beam.check import lay_out
from codecheck.phrases import Phrase
from codecheck.results import MemberResult
from codecheck.sizing.beam.bars import MainBars, Plan, peaks_of
from codecheck.sizing.beam.layouts import Face
from codecheck.sizing.beam.stirrups import Cut, Shear
from codecheck.sizing.options import CLOSE_STIRRUPS, usual_legs
from codecheck.sizing.outcomes import Brief, Checked, Entry

_CHECKS = 10
_STEP = 50.0  # mm, to which the limits of zones are rounded
_THICKEST_SIDE_BAR = 20
_BOND = ("detailing.anchorage", "detailing.lap", "detailing.mandrel")


def suits(member: Beam) -> bool:
    """Voids, ribbed slabs, and slabs whose bars are counted or that have stirrups, are left to the search."""
    if member.section.voids:
        return False
    counted = any(group.count for row in member.bottom + member.top for group in row.bars)
    return member.type == "beam" or not (member.section.flanges or member.stirrups or counted)


def choose_cage(brief: Brief) -> Checked | None:
    """The first cage that passes, or the last that was tried. None if no bars fit."""
    detailer, last = _Detailer(brief), None
    for _ in range(_CHECKS):
        entry = detailer.draft()
        if entry and last and entry == last.entry:
            if detailer.mend(last.result):
                continue
            break
        if not entry or not (result := brief.judge(entry)):
            break
        last = Checked(entry, result)
        if result.ok or not detailer.mend(result):
            break
    return last


class _Detailer:
    def __init__(self, brief: Brief) -> None:
        self._entry = {key: value for key, value in brief.entry.items() if key != "zones"}
        stock, member = brief.job.stock, brief.member
        assert isinstance(member, Beam)
        self._typed_legs = "legs" in brief.placed
        legs = member.stirrups.legs if member.stirrups and self._typed_legs else usual_legs(member.section.b)
        self._member = member = member.model_copy(update={"zones": ()})
        strip = lay_out(member, book(brief.job.code))
        strip = replace(strip, calc=strip.calc.aside())
        bending.limiting_depth(strip.calc)
        detailing.least_cover(strip.calc, member)
        room = min(stock.stirrup_diameters) if member.type == "beam" else 0.0
        outer = {
            name: min(getattr(member, name), key=lambda row: row.axis) for name in OPPOSITE if name in brief.placed
        }
        faces = {name: Face(strip.calc, member, name, outer.get(name), stock, room, legs) for name in OPPOSITE}
        self._bars = MainBars(strip, faces, peaks_of(strip, list(stock.diameters)))
        self._shear = Shear(strip, stock)
        self._own_sides = member.sides if "sides" not in brief.placed else None
        self._plans: dict[str, Plan] = {}

    def draft(self) -> Entry | None:
        """Bars and stirrups share the cover and the corners, so one choice may undo the other."""
        bars = self._bars
        while plans := bars.choose():
            self._plans, face = plans, bars.faces["bottom"]
            if self._member.type == "slab":
                return self._written(None)
            cut = self._stirrups(face.legs)
            if cut.legs == face.legs and (cut.d <= face.room or cut.d <= self._room()):
                return self._written(cut)
            room = max(cut.d, face.room)
            bars.faces = {name: replace(one, room=room, legs=cut.legs) for name, one in bars.faces.items()}
        return None

    def _room(self, utmost: bool = False) -> float:
        """For stirrups outside the chosen bars, or outside any that the job's positions allow."""
        rooms = [math.inf]
        for name, face in self._bars.faces.items():
            cover = min(one.cover for one in self._plans[name].layouts)
            if utmost:
                cover = (face.placed.cover or face.placed.axis - 6) if face.placed else math.inf
            cover = min(cover, self._member.side_cover or math.inf)
            rooms.append(cover - detailing.at_face(face.calc, self._member, name)["c_0"])
        return min(rooms)

    def _stirrups(self, legs: int) -> Cut:
        peaks, plans, section = self._bars.peaks, self._plans, self._member.section
        stretched = [one for name in {FACES[peak.sign] for peak in peaks} or OPPOSITE for one in plans[name].layouts]
        h_0 = min(one.power / one.area - 5 * bool(one.second) for one in stretched)
        widest = math.inf
        for peak in (peak for peak in peaks if peak.compression):
            held = plans[OPPOSITE[FACES[peak.sign]]].through
            case = self._bars.strip.calc.aside(d_s=held.thin, A_s=held.area, h_0=h_0)
            case.apply("tension_steel_ratio", to="mu_sc")
            widest = min(widest, case.apply("restraining_stirrup_spacing").number)
        # As in a column, stirrups thinner than a quarter of the bars would not keep the cage in shape.
        sizes = max(one.thick for one in stretched) // 4, self._room(utmost=True)
        cut = self._shear.choose(h_0, legs, sizes, widest)
        closest = min([cut.spacing, *(one.spacing for one in cut.closer)])
        heavy = cut.cost == math.inf or closest < CLOSE_STIRRUPS or (cut.d > 12 and not self._typed_legs)
        if heavy and section.b >= 75 * (legs + 2):
            return min(cut, self._shear.choose(h_0, legs + 2, sizes, widest))
        return cut

    def _written(self, cut: Cut | None) -> Entry:
        entry, zones = dict(self._entry), []
        thickest = max(one.cover for plan in self._plans.values() for one in plan.layouts)
        for name, plan in self._plans.items():
            face = self._bars.faces[name]
            alike = cut and not any(one.placed for one in self._bars.faces.values())
            cover = max((one.cover for one in plan.layouts), default=0.0)
            cover = thickest if alike and self._member.exposure != "no-blinding" else cover
            entry[name] = face.written(plan.through, cover)
            extra = sorted(plan.extra.items(), key=lambda pair: pair[1].area)
            found = [(*self._bars.stretch(peak, plan), face.written(layout, cover)) for peak, layout in extra]
            zones += self._zones(name, found)
            if not entry[name]:
                del entry[name]
        if self._own_sides:  # of the hangers' diameter, so that they bring no third
            thin = min(one.thin for plan in self._plans.values() for one in plan.layouts)
            if (bars := self._own_sides.bars[0]).d < thin <= _THICKEST_SIDE_BAR:
                entry["sides"] = entry["sides"] | {"bars": f"{bars.count}d{thin:g}"}
        if cut:

            def stirrups(spacing: float) -> Entry:
                return dict(self._entry["stirrups"], bars=f"{cut.legs}d{cut.d:g}", spacing=f"{spacing:g} mm")

            entry["stirrups"] = stirrups(cut.spacing)
            closer = sorted(cut.closer, key=lambda one: -one.spacing)
            zones += self._zones("stirrups", [(one.start, one.end, stirrups(one.spacing)) for one in closer])
        length = f"{self._member.nodes[-1]:g} mm"
        for zone in [zone for zone in zones if (zone["from"], zone["to"]) == ("0 mm", length)]:
            entry |= {key: bars for key, bars in zone.items() if key not in ("from", "to")}
            zones.remove(zone)
        return entry | ({"zones": zones} if zones else {})

    def _zones(self, key: str, stretches: Iterable[tuple[float, float, Any]]) -> list[Entry]:
        """Later ones prevail. Like ones that nearly meet are joined, and one that nearly reaches an end does."""
        length, near = self._member.nodes[-1], max(self._member.section.h, 500.0) * (key != "bottom")
        kept: list[tuple[float, float, Any]] = []
        for start, end, bars in stretches:
            if key != "bottom":
                start, end = _STEP * math.floor(start / _STEP + 1e-9), _STEP * math.ceil(end / _STEP - 1e-9)
            start, end = 0.0 if start <= near else start, length if end >= length - near else end
            for other in [one for one in kept if one[2] == bars and one[0] <= end + near and start <= one[1] + near]:
                start, end = min(start, other[0]), max(end, other[1])
                kept.remove(other)
            kept.append((start, end, bars))
        return [{"from": f"{start:g} mm", "to": f"{end:g} mm", key: bars} for start, end, bars in kept]

    def mend(self, result: MemberResult) -> bool:
        """Ask for more where the check found too little. False if it found what bars cannot mend here."""
        failed = [check for check in result.checks if not check.ok]
        worst = {(one.id, _key(one, "place.span"), _side(one)): one for one in sorted(failed, key=_use)}
        return bool(failed) and all([self._mend(check) for check in worst.values()])  # noqa: C419 - each acts

    def _mend(self, check: Check) -> bool:
        bars, use, name = self._bars, min(check.utilization, 2.0), _side(check)
        if check.id in ("bending", "inclined_moment") and _key(check, "place.cutoff") is not None:
            bars.overrun += self._member.section.h / 2
        elif check.id == "shear" and self._member.type == "beam":
            self._shear.margin *= max(use, 1.04)
        elif check.id == "detailing.stirrup_spacing" and self._shear.nominal:
            self._shear.nominal = False
        elif check.id in _BOND:
            for side in OPPOSITE if check.id == "detailing.lap" else [name]:
                thick = max((one.thick for one in self._plans[side].layouts), default=math.inf)
                bars.thickest[side] = min(bars.thickest[side], thick / use**0.5)
        elif check.id == "inclined_moment":
            self._strengthen([peak for peak in bars.peaks if peak.sign > 0], use**0.5)
            self._shear.margin *= 1.1
        elif check.id.startswith("deflection"):
            span = (_key(check, "place.span") or 1) - 1
            hangs = bars.strip.beam.is_cantilever(span)
            own = [p for p in bars.peaks if hangs and p.sign < 0 and p.number in (span, span + 1)]
            own = own or [peak for peak in bars.peaks if (peak.sign, peak.number) == (1, span)]
            self._strengthen(own or bars.peaks, use**1.4)
        elif check.id.startswith(("bending", "crack")):
            self._strengthen([peak for peak in bars.peaks if FACES[peak.sign] == name], max(use**0.5, 1.03))
        else:
            return False
        return True

    def _strengthen(self, peaks: Iterable[Any], factor: float) -> None:
        for peak in peaks:
            peak.raise_need(self._plans[FACES[peak.sign]].at(peak).power * factor)


def _use(check: Check) -> float:
    return check.utilization


def _side(check: Check) -> str:
    return "bottom" if _key(check, "bars.top") is None and _key(check, "tension.top") is None else "top"


def _key(check: Check, key: str) -> int | None:
    """The number in this phrase of the check's place, 0 if it has none, or None if it is not there."""
    parts = [check.place]
    for part in parts:
        if isinstance(part, Phrase):
            if part.key == key:
                return int(part.values.get("n", 0))
            parts += part.values.values()
    return None
