"""Hollow-core and ribbed members, against closed forms and hand calculations."""

import math

import numpy as np
import pytest
from pytest import approx

import codecheck
from codecheck import sizing
from codecheck.checks import fibres
from codecheck.checks.geometry import Cage
from codecheck.checks.voids import for_service, for_strength
from codecheck.engine.book import book
from codecheck.engine.calculation import Calculation
from codecheck.errors import JobError
from codecheck.job.bars import Row
from codecheck.job.shapes import Profile
from codecheck.members import check_member, sketches
from codecheck.members.steel import steel_mass
from tests.forces.tables import checked, job_text
from tests.forces.test_equal import assert_row
from tests.jobs import BEAM, SECTION, SLAB, job, load, read, run

ROUND = {"b": "1460 mm", "h": "220 mm", "voids": {"count": "7", "d": "159 mm", "spacing": "185 mm"}}
AREA, INERTIA = 1460 * 220 - 7 * math.pi * 159**2 / 4, 1460 * 220**3 / 12 - 7 * math.pi * 159**4 / 64
FIGURES = ROUND | {"voids": {"web": "347 mm", "area": f"{AREA} mm2", "inertia": f"{INERTIA} mm4"}}
BARS = {"concrete": "B25", "steel": "A500", "precast": True, "bottom": {"bars": "6d12", "a": "30 mm"}}
HOLLOW = SLAB | BARS | {"section": ROUND, "spans": ["4.1 m"], "self_weight": True, "loads": [load("9 kN/m")]}
CUT = SECTION | BARS | {"section": ROUND, "top": None, "stirrups": None, "deformation_model": []}
A_S, H_0 = 6 * math.pi * 36, 190
NO_BARS = Cage((), (), None)


def voided(**voids):
    return ROUND | {"voids": voids}


def row(bars, a):
    return Row.model_validate({"bars": bars, "a": f"{a} mm"})


def properties(profile):
    """Area, height of the centroid and inertia of its outline."""
    shape = fibres.profile_shape(profile, profile.flanges, NO_BARS, None, slab=True)
    area, _, inertia, _ = fibres.area_moments(shape)
    return area, -shape.rings[0][:, 1].min(), inertia


def equivalents(section):
    profile, calc = Profile.model_validate(section), Calculation(book(), [])
    return profile, for_strength(calc, profile), for_service(calc, profile)


@pytest.mark.parametrize(
    ("b", "count", "web", "area", "inertia"),
    [
        (960, 5, 165, 111_900, 6.95e8),
        (1160, 6, 206, 136_100, 8.41e8),
        (1460, 7, 347, 182_200, 1.076e9),
        (1760, 9, 329, 208_500, 1.279e9),
    ],
)
def test_the_standard_slabs(b, count, web, area, inertia):
    true, strength, service = equivalents(voided(count=str(count), d="159 mm") | {"b": f"{b} mm"})
    assert (strength.b, strength.h_f, strength.h_f_bottom, strength.b_f) == approx((web, 30.5, 30.5, b))
    assert properties(true) == approx((area, 110, inertia), rel=5e-4)
    assert properties(service) == approx(properties(true), rel=1e-5)


def test_voids_off_the_middle():
    true, strength, service = equivalents(voided(count="7", d="159 mm", axis="115 mm"))
    assert (strength.h_f, strength.h_f_bottom) == approx((25.5, 35.5))
    assert properties(service)[1] == approx((1460 * 220 * 110 - (1460 * 220 - AREA) * 115) / AREA)
    assert properties(service) == approx(properties(true), rel=1e-5)


def test_a_makers_figures_give_back_rectangular_voids():
    """Voids 800 wide in all, from 40 to 190 above the soffit."""
    parts = [(1200, 0, 40), (400, 40, 190), (1200, 190, 220)]
    area, first, second = (sum(b * (top**k - low**k) / k for b, low, top in parts) for k in (1, 2, 3))
    figures = {"area": f"{area} mm2", "centroid": f"{first / area} mm", "inertia": f"{second - first**2 / area} mm4"}
    true, strength, service = equivalents(voided(web="400 mm", h_f="30 mm", **figures) | {"b": "1200 mm"})
    assert (service.b, service.h_f, service.h_f_bottom) == approx((400, 30, 40))
    assert properties(true) == approx(properties(service))
    assert (strength.b, strength.h_f, strength.h_f_bottom) == approx((400, 30, 115 - 150 / math.sqrt(3)))


def test_a_solid_profile_is_left_alone():
    profile, calc = Profile.model_validate(SLAB["section"]), Calculation(book(), [])
    assert for_strength(calc, profile) is for_service(calc, profile) is profile
    assert calc.entries == []


@pytest.mark.parametrize("section", [ROUND, FIGURES])
def test_a_slab_by_hand(section):
    found, weight = run(HOLLOW, section=section), 25e-6 * AREA
    assert found.value("M_max") == approx((1.1 * weight + 9) * 4.1**2 / 8)
    x = 435 * A_S / (0.9 * 14.5 * 1460)
    assert found.capacity("bending") == approx(435 * A_S * (H_0 - x / 2) / 1e6)
    assert found.capacity("shear_strut") == approx(0.3 * 0.9 * 14.5 * 347 * H_0 / 1e3)
    assert found.capacity("shear") == approx(0.5 * 0.9 * 1.05 * 347 * H_0 / 1e3)
    assert found.use("detailing.min_steel") == approx(0.001 * 347 * H_0 / A_S)
    steel = 200 / 30 * A_S
    shift = steel * 80 / (AREA + steel)
    assert found.step("I_red") == approx(INERTIA + AREA * shift**2 + steel * (80 - shift) ** 2)
    # The cracked section: the flange of the I that keeps area and inertia, and its web below.
    web, flange, steel = 1460 - 7 * 159 * math.pi / math.sqrt(12), 110 - 159 * math.sqrt(3) / 4, 300 / 18.5 * A_S
    overhang = (1460 - web) * flange
    x = max(np.roots([web / 2, overhang + steel, -overhang * flange / 2 - steel * H_0]))
    cracked = web * x**3 / 3 + overhang * (flange**2 / 12 + (x - flange / 2) ** 2) + steel * (H_0 - x) ** 2
    assert found.demand("crack_stress") == approx((weight + 9) * 4100**2 / 8 * (H_0 - x) / cracked * 300 / 18.5)
    assert found["ok"]
    assert ("cover_at_voids" in found.skipped()) == (section is FIGURES)


def test_an_uncracked_slab_sags_as_an_elastic_beam():
    found = run(HOLLOW, loads=[load("1 kN/m")])
    modulus = 30000 / (1 + 2.5)
    steel = 2e5 / modulus * A_S
    inertia = INERTIA + 80**2 * steel * AREA / (AREA + steel)
    assert found.demand("deflection") == approx(5 * (25e-6 * AREA + 1) * 4100**4 / 384 / modulus / inertia, rel=1e-3)


def test_the_cracking_moment_is_bounded_only_where_that_is_safe():
    found = run(HOLLOW, deformation_model=[{"diagram": "two-line", "steps": 2}])
    assert found.compared("sp63", "M_crc") == approx(1.25 * 1.55 * found.step("W_red") / 1e6)
    assert found.step("M_crc", index="max") == approx(found.compared("two-line", "M_crc"), rel=0.01)
    assert found.compared("manual", "M_crc") == found.compared("sp63", "M_crc")


def test_a_slight_side_moment_changes_the_cracks_little():
    plane, skew = (run(CUT, forces={"service": {"M": "30 kN*m", "M_side": f"{side} kN*m"}}) for side in (0, 3))
    assert skew.step("gamma_pl") == 1.25
    assert skew.demand("crack_long") == approx(plane.demand("crack_long"), rel=0.05)


def test_a_compressed_zone_below_the_flange():
    heavy = {"bottom": {"bars": "7d20", "a": "35 mm"}, "forces": {"design": {"M": "100 kN*m"}}}
    found = run(CUT, **heavy, deformation_model=[{"diagram": "two-line"}])
    force, overhang = 435 * 7 * math.pi * 100, 14.5 * (1460 - 347) * 30.5
    x = min((force - overhang) / (14.5 * 347), 0.8 / (1 + 435 / 700) * 185)
    assert found.capacity("bending") == approx((14.5 * 347 * x * (185 - x / 2) + overhang * (185 - 15.25)) / 1e6)
    solid = force * (185 - force / (2 * 14.5 * 1460)) / 1e6
    assert found.capacity("bending") < found.compared("two-line", "M_ult") < solid


def test_bars_by_spacing_stand_over_the_whole_width():
    found = run(HOLLOW, bottom={"bars": "d10@200", "a": "25 mm"})
    assert found.step("A_s") == approx(1460 / 200 * math.pi * 25)
    assert found.demand("detailing.spacing") == approx(200)


@pytest.mark.parametrize(("bars", "across"), [("8d12", 92.5), ("14d12", 92.5 - 37 / 2), ("20d12", 92.5 - 37)])
def test_cover_to_the_voids(bars, across):
    found = run(HOLLOW, bottom={"bars": bars, "a": "30 mm"})
    assert found.capacity("detailing.cover", "voids") == approx(math.hypot(across, 80) - 79.5 - 6)


@pytest.mark.parametrize("count", [1, 4, 7, 8, 13, 30])
def test_no_bar_lies_in_a_void(count):
    bars = fibres.profile_shape(
        Profile.model_validate(ROUND), {}, Cage((row(f"{count}d12", 35),), (), None), None, True
    ).bars
    apart = np.hypot(bars[:, :1] - 185 * np.arange(-3, 4), bars[:, 1:2])
    assert len(bars) == count
    assert apart.min() >= 79.5 + 6 - 1e-9
    assert np.diff(bars[:, 0]).min(initial=12) >= 12 - 1e-9


@pytest.mark.parametrize(("member", "h", "needed"), [(HOLLOW, 290, False), (HOLLOW, 300, True), (BEAM, 220, True)])
def test_when_stirrups_may_be_left_out(member, h, needed):
    found = run(member | BARS, section=ROUND | {"h": f"{h} mm"}, stirrups=None, loads=[load("1 kN/m")])
    assert bool(found.checks("detailing.stirrups")) == needed


def test_the_mass_is_per_cubic_metre_of_concrete():
    assert steel_mass(job(HOLLOW).members[0]).concrete == approx(AREA * 4100)


@pytest.mark.parametrize(("force", "check_id"), [({"T": "5 kN*m"}, "torsion"), ({"Q_side": "50 kN"}, "shear")])
def test_what_is_not_computed_gives_no_pass(force, check_id):
    found = run(CUT, forces={"design": {"M": "30 kN*m", **force}})
    assert "voids" in found.skipped(required=True)[check_id]
    assert not found["ok"]


@pytest.mark.parametrize(
    ("member", "changes", "words"),
    [
        (HOLLOW, {"section": voided(count="10", d="159 mm")}, "between them"),
        (HOLLOW, {"section": voided(count="7", d="159 mm", spacing="220 mm")}, "at a side"),
        (HOLLOW, {"section": voided(count="7", d="159 mm", axis="80 mm")}, "above or below"),
        (HOLLOW, {"section": voided(count="7", web="300 mm")}, "two ways"),
        (HOLLOW, {"section": ROUND | {"b_f": "1500 mm", "h_f": "30 mm"}}, "only a rectangle"),
        (HOLLOW, {"section": voided(**FIGURES["voids"] | {"area": "4000 cm2"})}, "the area must"),
        (HOLLOW, {"section": voided(**FIGURES["voids"] | {"inertia": "10760 cm4"})}, "no section"),
        (HOLLOW, {"section": voided(**FIGURES["voids"] | {"inertia": "140000 cm4"})}, "no section"),
        (HOLLOW, {"section": voided(**FIGURES["voids"], h_f="60 mm")}, "thicker than 41"),
        (HOLLOW, {"bottom": {"bars": "30d16", "a": "100 mm"}}, "lie in the voids"),
        (HOLLOW, {"sides": {"bars": "1d10", "a": "100 mm"}}, "outer webs"),
        (HOLLOW, {"block_bar": {}}, "block-and-bar"),
        (CUT, {"element": "wall"}, "a column or a wall"),
        (CUT, {"type": "column", "length": "3 m", "l_0": "3 m", "forces": {"design": {"N": "-9 kN"}}}, "a column or"),
    ],
)
def test_refusals(member, changes, words):
    with pytest.raises(JobError, match=words):
        run(member, **changes)


@pytest.mark.parametrize("kind", ["design", "service"])
def test_a_tables_row_equals_a_job(tmp_path, kind):
    member = {key: value for key, value in CUT.items() if value is not None and key != "forces"}
    rows = [(0, 40, 0, 30, 0), (0, 60, 0, 40, 0), (-150, 45, 0, 20, 0), (0, 20, 0, 10, 4)]
    result = checked(tmp_path, member, rows, kind=kind)
    for index, (axial, moment, _, shear, torque) in enumerate(rows):
        forces = {"N": f"{axial} kN", "M": f"{moment} kN*m", "Q": f"{shear} kN", "T": f"{torque} kN*m"}
        alone = check_member(job(member, forces={kind: forces}).members[0], result.job.code, compared=False)
        assert_row(result, index, alone.entries)


def test_tendons_are_drawn_apart_from_bars():
    tendons = [sketches.Tendons(row("6d12", 30), "А800")]
    alone = sketches.with_tendons(Profile.model_validate(ROUND), NO_BARS, tendons, None, slab=True)
    assert (len(alone.bars), len(alone.tendons)) == (0, 6)
    both = sketches.with_tendons(Profile.model_validate(ROUND), Cage((row("2d10", 30),), (), None), tendons, None, True)
    assert abs(both.bars[:, :1] - both.tendons[:, 0]).min() >= 11


def test_a_ribbed_slab_is_loaded_over_its_flange():
    section = {"b": "170 mm", "h": "400 mm", "b_f": "1460 mm", "h_f": "50 mm", "flange": "cross-ribs"}
    bars = {"bottom": {"bars": "2d20", "a": "40 mm"}, "stirrups": {"bars": "2d6", "spacing": "150 mm"}}
    found = run(HOLLOW, section=section, spans=["5.9 m"], loads=[load("5 kPa")], **bars)
    assert found.value("M_max") == approx((5 * 1.46 + 1.1 * 25 * (0.17 * 0.35 + 1.46 * 0.05)) * 5.9**2 / 8)
    force = 435 * 2 * math.pi * 100
    assert found.capacity("bending") == approx(force * (360 - force / (2 * 0.9 * 14.5 * 1460)) / 1e6)
    assert found["ok"]


@pytest.mark.parametrize(
    "section",
    [
        voided(count="4", d="220 mm") | {"b": "1190 mm", "h": "300 mm"},
        {"b": "170 mm", "h": "400 mm", "b_f": "1460 mm", "h_f": "50 mm", "flange": "cross-ribs"},
    ],
)
def test_design_counts_the_bars_and_gives_deep_webs_stirrups(tmp_path, section):
    member = {key: value for key, value in HOLLOW.items() if key != "bottom"} | {"section": section}
    (path := tmp_path / "job.json").write_text(job_text(member))
    chosen = read(sizing.design(path)[0])
    assert codecheck.check(chosen).ok
    assert chosen.members[0].stirrups
    assert chosen.members[0].bottom[0].bars[0].count
