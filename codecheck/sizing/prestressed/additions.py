"""The ordinary steel that design may add to a pretensioned member: top bars, and stirrups or end cages."""

import math
from itertools import product
from typing import NamedTuple

from pydantic import TypeAdapter

from codecheck.engine.calculation import Calculation
from codecheck.job.bars import Stirrups
from codecheck.job.beam import Beam
from codecheck.job.materials import Steel, SteelClass
from codecheck.job.stock import Stock
from codecheck.members.prestressed.element import Prestressed, profile_of
from codecheck.sizing.options import (
    CLOSE_STIRRUPS,
    THINNEST_IN_A_BEAM,
    least_cover,
    stirrup_awkwardness,
    stocked,
    stocked_stirrups,
    usual_legs,
)
from codecheck.sizing.outcomes import Entry
from codecheck.sizing.prestressed.layouts import is_symmetric
from codecheck.sizing.tendon_drafts import AMOUNT, listed

CAGE_WIRE = "B500"  # table 6.15 has no strength for Bp500 as stirrups
_WIRE = (CAGE_WIRE, "Bp500")
_WIRE_SIZES = (4, 5)  # mm, of welded meshes and cages, unless the office lists its own diameters
_THICKEST_BETWEEN_VOIDS = 6  # mm
_MESH_PITCH, _BAR_PITCH, _CAGE_PITCH = 200, 75, 400  # mm of width for each bar of a mesh, of a beam, and each cage
_INNER_HOOP = 1.4  # a factor on the mass of a beam's stirrups, for the trouble of two more legs
_EXTENTS = (1 / 4, 1 / 3)  # of the span, at each end
_STEEL: TypeAdapter[SteelClass] = TypeAdapter(Steel)


class Cage(NamedTuple):
    legs: int
    d: float
    spacing: float

    @property
    def strength(self) -> float:
        return self.legs * self.d**2 / self.spacing


class Additions:
    """For one layout of the tendons. Each list starts with its lightest, and holds nothing weaker than the job's."""

    def __init__(self, entry: Entry, member: Prestressed, calc: Calculation, stock: Stock) -> None:
        self._entry, self._member, self._calc, self._profile = entry, member, calc, profile_of(member)
        self._stock = stock.model_copy(
            update={
                key: (*_WIRE_SIZES, *getattr(stock, key))
                for key in ("diameters", "stirrup_diameters")
                if not stock.typed(key)
            }
        )
        self._plain_stock = stock
        self._meshed = calc["element"] == "slab" or (member.steel.name in _WIRE and "top" in self._profile.flanges)
        self._between_voids = bool(self._profile.voids and self._profile.voids.count != 1)
        zones = zip(getattr(member, "zones", ()), listed(entry.get("zones")), strict=True)
        parts = [
            (member.stirrups, entry.get("stirrups")),
            *((zone.stirrups, typed.get("stirrups")) for zone, typed in zones),
        ]
        self._typed = next((typed for read, typed in parts if read), None)

    def _sizes(self, steel: SteelClass) -> Stock:
        return self._stock if steel.name in _WIRE else self._plain_stock

    def tops(self, above: float = 0.0) -> list[Entry]:
        """The entry with each outer row of top bars that has more area than `above`."""
        member, profile, steel = self._member, self._profile, self._member.steel
        typed = listed(self._entry.get("top"))
        outer = min(range(len(typed)), key=lambda index: member.top[index].axis, default=0)
        kept = {key: value for row in typed[outer : outer + 1] for key, value in row.items() if key not in AMOUNT}
        found = {}
        for d in stocked(self._sizes(steel), steel, self._calc.book, 0 if self._meshed else THINNEST_IN_A_BEAM):
            if self._between_voids:
                cover = 5.0 * math.ceil(max(self._calc["c_0"], d) / 5)
            else:
                cover = least_cover(self._calc["c_0"], d, member.stirrups.d if member.stirrups else 0)
            for count in self._top_counts():
                row = {"bars": f"{count}d{d:g}", **(kept or {"cover": f"{cover:g} mm"})}
                rows = [*typed[:outer], row, *typed[outer + 1 :]]
                if count * math.pi * d**2 / 4 > above + 1e-6 and 2 * d < profile.h:
                    found[count * d**2] = self._entry | {"top": rows if rows[1:] else row}
        return [found[area] for area in sorted(found)]

    def _top_counts(self) -> list[int]:
        voids, width = self._profile.voids, self._profile.top_width
        if self._between_voids and voids and voids.count:
            return [voids.count + 1]
        if self._meshed:
            return [math.ceil(width / _MESH_PITCH) + 1, 2 * math.ceil(width / _MESH_PITCH) + 1]
        least = usual_legs(self._profile.b)
        return list(range(least, max(int(self._profile.b // _BAR_PITCH), least) + 1))

    @property
    def needs_hangers(self) -> bool:
        """A welded cage between voids has its own."""
        return not (self._member.top or self._between_voids)

    def cages(self, working: bool, than: Stirrups | None = None, widest: float = math.inf) -> list[Cage]:
        """Each is stronger than the last. `working` ones carry shear, which 10.3.13 asks to be closer."""
        spacings = self._spacings(working, min(than.spacing, widest) if than else widest)
        ease = max(CLOSE_STIRRUPS / spacings[0], 1)  # the widest that is allowed is not too close
        diameters = self._diameters()
        if than:
            diameters = [than.d, *(d for d in diameters if d > than.d)]
        legs = self._legs(than)

        def cost(one: Cage) -> tuple[float, int]:
            hoops = _INNER_HOOP if one.legs > legs[0] and not self._between_voids else 1
            return one.strength * stirrup_awkwardness(one.d, one.spacing * ease) * hoops, one.legs

        found: list[Cage] = []
        for one in sorted(map(Cage._make, product(legs, diameters, spacings)), key=cost):
            if not found or one.strength > found[-1].strength:
                found.append(one)
        return found

    def _spacings(self, working: bool, widest: float) -> list[float]:
        """Widest first. A thin slab's limit may lie below the usual spacings, and is then met in steps of 10 mm."""
        h_0 = self._profile.h - max(one.row.axis for one in self._member.tendons if one.face == "bottom")
        rule_id = "working_stirrup_spacing" if working else "nominal_stirrup_spacing"
        limit = min(self._calc.aside(h_0=h_0).apply(rule_id).number, widest)
        found = {float(one) for one in self._stock.stirrup_spacings if one <= limit}
        if not found or (limit < CLOSE_STIRRUPS and not self._stock.typed("stirrup_spacings")):
            found.add(max(10 * (limit // 10), 10))
        return sorted(found, reverse=True)

    def _diameters(self) -> list[float]:
        """Those that have their cover; or the thinnest, if none has."""
        member, steel = self._member, self._stirrup_steel()
        made = stocked_stirrups(self._sizes(steel), steel, self._calc.book)
        room: float = _THICKEST_BETWEEN_VOIDS
        if not self._between_voids:
            rows = (*(one.row for one in member.tendons), *member.bottom, *member.top)
            cover = min(member.side_cover or math.inf, *(row.axis - row.largest / 2 for row in rows))
            room = cover - self._calc["c_0"]
        return [d for d in made if d <= room] or made[:1]

    def _legs(self, than: Stirrups | None) -> list[int]:
        voids, width = self._profile.voids, self._profile.b
        if self._between_voids:
            most = voids.count + 1 if voids and voids.count else math.ceil(width / _MESH_PITCH)
            counts = range(min(max(math.ceil(width / _CAGE_PITCH), 2), most), max(most, 2) + 1)
            found = [count for count in counts if is_symmetric(count, self._profile, "slab")]
        else:
            least = usual_legs(width)
            found = [least, *[least + 2] * (width >= _BAR_PITCH * (least + 2))]
        return [than.legs, *(count for count in found if count > than.legs)] if than else found

    def _steel_keys(self) -> Entry:
        """The class of the job's own stirrups; else the office's, unless the member's is wire for welded cages."""
        if self._typed:
            return {key: value for key, value in self._typed.items() if key == "steel"}
        if self._member.steel.name not in _WIRE or self._stock.stirrup_steel:
            return {"steel": self._stock.named("stirrup_steel")}
        return {} if self._member.steel.name == CAGE_WIRE else {"steel": CAGE_WIRE}

    def _stirrup_steel(self) -> SteelClass:
        named = self._steel_keys().get("steel")
        return _STEEL.validate_python(named, context={"book": self._calc.book}) if named else self._member.steel

    def _written(self, cage: Cage) -> Entry:
        return {"bars": f"{cage.legs}d{cage.d:g}", "spacing": f"{cage.spacing:g} mm"} | self._steel_keys()

    def throughout(self, cage: Cage) -> Entry:
        return {key: value for key, value in self._entry.items() if key != "zones"} | {"stirrups": self._written(cage)}

    def at_ends(self, cage: Cage) -> list[Entry]:
        """With ever more between the ends: what the job has, then the same bars further apart, then this cage."""
        if not isinstance(self._member, Beam):
            return [self.throughout(cage)]

        def zones(share: float) -> list[Entry]:
            assert isinstance(self._member, Beam)
            extent = f"{50 * math.ceil(share * self._member.spans[0] / 50)} mm"
            return [{"support": str(node), "extent": extent, "stirrups": self._written(cage)} for node in (1, 2)]

        own = self._member.stirrups
        wider = [one for one in self._spacings(False, own.spacing if own else math.inf) if one > cage.spacing]
        between = [self._entry | {"zones": zones(share)} for share in _EXTENTS]
        between += [self.throughout(cage._replace(spacing=one)) | {"zones": zones(_EXTENTS[0])} for one in wider]
        return [*between, self.throughout(cage)]
