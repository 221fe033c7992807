"""Ordinary members by the Manual, against a calculation that shares no code with the program."""

import math
from functools import cache
from typing import NamedTuple

import pytest

import codecheck
from codecheck.engine.entries import Remark, Table
from tests.jobs import BEAM, SLAB, Outcome, job, load

E_S, E_B, R_B, R_B_SER, R_BT_SER, R_S, CREEP = 2e5, 3e4, 14.5, 18.5, 1.55, 435, 2.5  # B25, A500


class Section(NamedTuple):
    """b_f and h_f are a compressed flange's. `both` puts the same bars at the compressed face."""

    b: float
    h: float
    a: float
    n: int
    d: float
    b_f: float = 0
    h_f: float = 0
    both: bool = False

    @property
    def bars(self):
        return {"bars": f"{self.n}d{self.d}", "a": f"{self.a} mm"}

    @property
    def area(self):
        return self.n * math.pi * self.d**2 / 4

    @property
    def h_0(self):
        return self.h - self.a

    def whole(self, modulus=E_B):
        """I_red and y_t."""
        parts = [(self.b * self.h, self.h / 2, self.h), (E_S / modulus * self.area, self.a, 0)]
        parts += [((self.b_f - self.b) * self.h_f, self.h - self.h_f / 2, self.h_f)]
        parts += [(E_S / modulus * self.area, self.h_0, 0)] * self.both
        y = sum(area * at for area, at, _ in parts) / sum(part[0] for part in parts)
        return sum(area * (depth**2 / 12 + (at - y) ** 2) for area, at, depth in parts), y

    @property
    def cracking(self):
        inertia, y = self.whole()
        return 1.3 * R_BT_SER * inertia / y

    def cracked(self, strain, psi=1.0):
        """ξ and the stiffness."""
        modulus, b, f, delta = R_B_SER / strain, self.b_f or self.b, 0.0, self.h_f / self.h_0
        inset = self.a / self.h_0
        for _ in range(2):
            k = E_S / psi / modulus * self.area / (b * self.h_0)
            top = k * psi * self.both
            xi = math.sqrt((k + top + f) ** 2 + 2 * (k + top * inset + f * delta / 2)) - (k + top + f)
            if self.b_f and xi > delta:
                b, f = self.b, (self.b_f - self.b) * delta / self.b
        i = xi**3 / 3 + f * ((xi - delta / 2) ** 2 + delta**2 / 12) + k * (1 - xi) ** 2 + top * (xi - inset) ** 2
        return xi, modulus * i * b * self.h_0**3

    def line(self, moment, strain):
        """The curvature of a cracked section: straight from the origin to M_crc, then with ψs = 1."""
        below = min(moment, self.cracking)
        found = below / self.cracked(strain, 0.2)[1] + (moment - below) / self.cracked(strain)[1]
        return max(found, moment / self.elastic(strain))  # 8.2.27

    def curvature(self, total, sustained):
        if total <= self.cracking:
            return (total - sustained) / self.elastic(0.0015) + sustained / self.elastic(0.0028)
        return self.line(total, 0.0015) - self.line(sustained, 0.0015) + self.line(sustained, 0.0028)

    def elastic(self, strain):
        modulus = 0.85 * E_B if strain == 0.0015 else E_B / (1 + CREEP)
        return modulus * self.whole(modulus)[0]

    def share(self, total, sustained):
        return max(sustained - 0.8 * self.cracking, 0.2 * sustained) / (total - 0.8 * self.cracking)

    def width(self, total, sustained):
        xi, stiffness = self.cracked(0.0015)
        strain = (total - 0.8 * self.cracking) * self.h_0 * (1 - xi) / stiffness
        depth = min(max(0.9 * self.whole()[1], 2 * self.a), self.h / 2)
        spacing = min(max(0.5 * self.b * depth / self.area * self.d, 10 * self.d, 100), 40 * self.d, 400)
        return (1 + 0.4 * self.share(total, sustained)) * 0.5 * strain * spacing

    def required(self, total, sustained):
        def area(moment, strength):
            force = strength * (self.b_f or self.b) * self.h_0
            return force * (1 - math.sqrt(1 - 2 * moment / (force * self.h_0))) / R_S

        return max(area(total, R_B), area(sustained, 0.9 * R_B))


class Trial(NamedTuple):
    section: Section
    spans: list[float]
    supports: list[str]
    loads: list[dict]
    peak: float  # the largest moment, in kN·m
    lasting: float  # the share of the load that is sustained
    factor: float  # S
    middle: float = 0  # of a restrained span, with the moments at its ends
    ends: tuple[float, float] = (0, 0)

    @property
    def member(self):
        one, bent = self.section, "top" if "free" in self.supports else "bottom"
        sizes = {name: f"{size} mm" for name in ("b", "h", "b_f", "h_f") if (size := getattr(one, name))}
        member = (SLAB if one.b == 1000 else BEAM) | {"concrete": "B25", "steel": "A500", "bottom": None}
        member |= {"spans": [f"{span} m" for span in self.spans], "supports": self.supports, "loads": self.loads}
        return member | {"section": sizes} | dict.fromkeys(("top", "bottom") if one.both else (bent,), one.bars)

    def moments(self, moment):
        return moment * 1e6, self.lasting * moment * 1e6

    @property
    def deflection(self):
        middle, left, right = (self.section.curvature(*self.moments(m)) for m in (self.middle or self.peak, *self.ends))
        return (1000 * self.spans[0]) ** 2 * (self.factor * middle - (left + right) / 2 * (1 / 8 - self.factor))


def mixed(lasting, passing, unit, **place):
    return [load(f"{lasting} {unit}", **place), load(f"{passing} {unit}", "short", long_fraction=0, **place)]


PINNED, FIXED, OUT = ["pinned"] * 2, ["fixed"] * 2, ["fixed", "free"]
TRIALS = {
    "balcony": Trial(Section(1000, 160, 30, 5, 12), [1.8], OUT, mixed(6, 3, "kPa"), 9 * 1.8**2 / 2, 2 / 3, 1 / 4),
    "bracket": Trial(Section(300, 500, 50, 3, 22), [2], OUT, mixed(40, 10, "kN", at="2 m"), 100, 0.8, 1 / 3),
    "lintel": Trial(Section(250, 400, 40, 3, 18), [4.5], PINNED, mixed(45, 15, "kN", at="2.25 m"), 67.5, 0.75, 1 / 12),
    "hoist": Trial(Section(250, 450, 45, 3, 20), [5], PINNED, mixed(6, 54, "kN", at="2.5 m"), 75, 0.1, 1 / 12),
    "girder": Trial(
        Section(300, 600, 55, 4, 25),
        [7.2],
        PINNED,
        [load("85 kN", at="2.4 m"), load("85 kN", at="4.8 m")],
        204,
        1,
        1 / 8 - 1 / 54,
    ),
    "rib": Trial(Section(200, 500, 50, 2, 28, 800, 100), [6], PINNED, mixed(60, 20, "kN", at="3 m"), 120, 0.75, 1 / 12),
    "thin flange": Trial(
        Section(200, 600, 60, 2, 32, 600, 70), [7], PINNED, [load("110 kN", at="3.5 m")], 192.5, 1, 1 / 12
    ),
    "fixed": Trial(
        Section(300, 550, 50, 4, 20, both=True), [7], FIXED, mixed(27, 9, "kN/m"), 147, 0.75, 5 / 48, 73.5, (147, 147)
    ),
    "propped": Trial(
        Section(1000, 180, 30, 6, 14, both=True),
        [5.4],
        ["pinned", "fixed"],
        [load("10 kPa")],
        36.45,
        1,
        5 / 48,
        18.225,
        (0, 36.45),
    ),
    "two spans": Trial(
        Section(250, 500, 45, 4, 20, both=True),
        [6, 6],
        ["pinned"] * 3,
        [load("30 kN/m")],
        135,
        1,
        5 / 48,
        67.5,
        (0, 135),
    ),
}


@cache
def checked(name, verdict_by="sp63"):
    result = codecheck.check(job(TRIALS[name].member, verdict_by=verdict_by))
    return Outcome(result.to_dict()["members"][0]), result.members[0].entries


def said(name, *keys):
    remarks = (one.words for one in checked(name)[1] if isinstance(one, Remark))
    return next((words for words in remarks if getattr(words, "key", "") in keys), None)


@pytest.mark.parametrize("name", TRIALS)
def test_deflection_and_crack_width(name):
    trial, (result, _) = TRIALS[name], checked(name)
    assert result.compared("manual", "f") == pytest.approx(trial.deflection, rel=2e-3)
    width = trial.section.width(*trial.moments(trial.peak))
    assert result.compared("manual", "a_crc") == pytest.approx(width, rel=2e-3)


@pytest.mark.parametrize("name", TRIALS)
def test_the_note_says_which_width_governs(name):
    trial, words = TRIALS[name], said(name, "manual.long_governs", "manual.short_governs")
    share = trial.section.share(*trial.moments(trial.peak))
    assert words.values["share"].value == pytest.approx(share, rel=2e-3)
    assert (words.key == "manual.long_governs") == (1.4 * share / 0.3 > (1 + 0.4 * share) / 0.4)


@pytest.mark.parametrize("name", TRIALS)
def test_the_steel_required(name):
    trial, tables = TRIALS[name], (one for one in checked(name)[1] if isinstance(one, Table))
    if words := said(name, "manual.bars"):
        found = words.values["required"].value
    else:
        found = max(row[3].value for one in tables if one.caption.key == "table.required_steel" for row in one.rows)
    assert found == pytest.approx(trial.section.required(*trial.moments(trial.peak)), rel=2e-3)


@pytest.mark.parametrize("name", ["balcony", "lintel", "rib"])
def test_a_determinate_member_has_a_limit_of_span_to_depth_and_a_verdict(name):
    trial, (result, _) = TRIALS[name], checked(name, "manual")
    one, span, (total, sustained) = trial.section, 1000 * trial.spans[0], trial.moments(trial.peak)
    lasting = trial.factor * span**2 * one.line(sustained, 0.0028)
    assert "method.manual" not in result.skipped()
    assert result.demand("deflection") == pytest.approx(lasting, rel=2e-3)
    assert result.demand("deflection_total") == pytest.approx(trial.deflection, rel=2e-3)
    assert result.demand("crack_short") == pytest.approx(one.width(total, sustained), rel=2e-3)
    limit = span / one.h_0 * result.capacity("deflection") / lasting
    assert said(name, "manual.shortcuts").values["limit"].value == pytest.approx(limit, rel=2e-3)


def test_a_restrained_span_has_neither():
    assert "method.manual" in checked("fixed", "manual")[0].skipped(required=True)
    assert not said("fixed", "manual.shortcuts")


def test_the_shear_deflection_of_a_cracked_cantilever():
    one, total = TRIALS["bracket"].section, 0.0
    for x in range(1, 2000, 2):
        moment = 50e3 * x
        factor = 3 * E_B * one.whole()[0] * one.curvature(moment, 0) / moment if moment > one.cracking else 1
        total += 2 * 1.2 * (50e3 + CREEP * 40e3) * factor / (0.4 * E_B * 300 * 450)
    assert said("bracket", "manual.shear_deflection").values["f"].value == pytest.approx(total, rel=0.01)
    assert not said("girder", "manual.shear_deflection")
