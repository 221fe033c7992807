"""Pretensioned members: a published example, closed forms, no prestress, and a second calculation."""

import math
from dataclasses import replace
from functools import cache

import pytest

from codecheck.errors import JobError
from tests.jobs import BEAM, SECTION, job, load, run, sample
from tests.verification import prestress_by_hand as hand
from tests.verification.prestress import HOLLOW_CORE, I_BEAM

approx = pytest.approx
RELEASE = {"method": "electrothermal", "transfer_strength": "21 MPa", "temperature_difference": "0"}
TENDONS = {"bars": "4d16", "steel": "A800", "a": "50 mm", "stress": "600 MPa"}
STRESSED = BEAM | {
    "concrete": "B30",
    "bottom": None,
    "top": {"bars": "2d12", "a": "40 mm"},
    "tendons": TENDONS,
    "prestress": RELEASE,
}
LINE_LOADS = [
    load("2.25 kN/m", factor=1.3),
    load("0.75 kN/m", "long", 1.2),
    load("3 kN/m", "short", 1.2, long_fraction=0.35),
]
SLAB = HOLLOW_CORE | {"loads": LINE_LOADS, "concentrated_load": "0 kN"}
# Each is a job's changes to the slab, and the same member for the second calculation.
SECOND = {
    "sample": ({}, hand.SAMPLE),
    "cracked beam": (
        {
            "type": "beam",
            "spans": ["7 m"],
            "section": {"b": "300 mm", "h": "600 mm"},
            "tendons": TENDONS | {"bars": "4d20", "a": "60 mm"},
            "steel": "A500",
            "top": {"bars": "2d12", "a": "40 mm"},
            "stirrups": {"bars": "2d8", "spacing": "150 mm"},  # without them the top bars would not count
            "loads": [load("28 kN/m", factor=1.1), load("18 kN/m", "short", 1.2, long_fraction=0.35)],
        },
        replace(
            hand.SAMPLE,
            span=7000,
            b=300,
            h=600,
            voids=0,
            tendons=hand.Bars(4, 20, 60, hand.A800),
            sigma_sp=600,
            top=hand.Bars(2, 12, 40, hand.A500),
            loads=(hand.Load(28, 1.1, permanent=True), hand.Load(18, 1.2, 0.35)),
        ),
    ),
    "strand": (
        {
            "concrete": "B40",
            "tendons": {"bars": "8d12", "area": "93 mm2", "steel": "K1500", "a": "35 mm", "stress": "1100 MPa"},
            "prestress": {
                "method": "mechanical",
                "transfer_strength": "30 MPa",
                "heat_cured": True,
                "length": "5.98 m",
            },
        },
        replace(
            hand.SAMPLE,
            grade=40,
            R_bp=30,
            tendons=hand.Bars(8, 12, 35, hand.K1500, 93),
            sigma_sp=1100,
            mechanical=True,
            delta_t=65,
        ),
    ),
}


@cache
def both(name):
    changes, member = SECOND[name]
    return run(SLAB, **changes), hand.calculate(member)


@pytest.mark.parametrize("name", SECOND)
def test_agrees_with_a_calculation_made_from_the_standard_alone(name):
    ours, theirs = both(name)
    for key in ("sigma_sp_1", "sigma_sp_2", "e_0p"):
        assert ours.value(key) == approx(theirs[key], rel=1e-3)
    assert ours.value("P") * 1e3 == approx(theirs["P"], rel=1e-3)
    assert ours.demand("transfer_stress") == approx(theirs["sigma_bp"], rel=1e-3)
    assert ours.capacity("bending", "total") * 1e6 == approx(theirs["M_ult"], rel=0.01)
    assert ours.use("transfer_strength") == approx(theirs["Ne_transfer"] / theirs["Ne_transfer_ult"], rel=0.01)
    assert ours.value("f_sustained") == approx(theirs["f_long"], rel=0.02)
    assert ours.value("f_total") == approx(theirs["f_total"], rel=0.02)


def test_crack_widths_agree_with_the_second_calculation():
    ours, theirs = both("cracked beam")
    assert ours.value("M_crc") * 1e6 == approx(theirs["M_crc"], rel=1e-3)
    assert ours.demand("crack_long") == approx(theirs["a_crc_long"], rel=0.01)
    assert ours.demand("crack_short") == approx(theirs["a_crc_short"], rel=0.01)
    assert ours.capacity("crack_long") == 0.2


def test_a_slab_with_no_cages_fails_at_its_supports_and_says_why():
    ours, theirs = both("sample")
    assert ours.value("l_p") == approx(theirs["l_p"], rel=1e-3)
    assert ours.demand("inclined_moment") * 1e6 == approx(theirs["M_inclined"], rel=1e-3)
    assert ours.capacity("inclined_moment") * 1e6 == approx(theirs["N_s"] * 0.9 * 190, rel=1e-3)
    assert {check["id"] for check in ours["checks"] if not check["ok"]} == {"inclined_moment"}
    assert any("load tests" in warning for warning in ours["warnings"])
    assert any("bearing plates" in warning for warning in ours["warnings"])


def test_the_true_lever_arm_saves_what_the_allowed_one_would_fail():
    ours = run(SLAB, end_support={"length": "130 mm", "embedment": "125 mm"})
    theirs = hand.calculate(replace(hand.SAMPLE, bearing=130, embedment=125))
    assert theirs["N_s"] * 0.9 * 190 < theirs["M_inclined"]
    assert ours.capacity("inclined_moment") * 1e6 == approx(theirs["M_inclined_ult"], rel=1e-3)
    assert ours["verdict"] == "passes"


def test_the_sample_passes_and_compares_its_methods():
    member = sample("hollow-core").members[0]
    assert member.verdict == "passes"
    assert [row.method for row in member.comparison] == ["sp63", "two-line", "three-line"]


def elastic(modulus, steel):
    """Area, height of the centroid and inertia of 300 × 500, with steel as (area, height)."""
    parts = [(300 * 500, 250), *((area * 2e5 / modulus, y) for area, y in steel)]
    area = sum(a for a, _ in parts)
    y_0 = sum(a * y for a, y in parts) / area
    return area, y_0, 300 * 500**3 / 12 + sum(a * (y - y_0) ** 2 for a, y in parts)


def test_an_uncracked_beam_follows_the_closed_forms():
    result = run(STRESSED, top=None, loads=[load("10 kN/m")], deformation_model=[{"diagram": "three-line"}])
    steel, force = [(4 * math.pi * 64, 50)], result.value("P") * 1e3
    area, y_0, inertia = elastic(32500, steel)
    first = 0.97 * 600 * steel[0][0]
    assert result.demand("transfer_stress") == approx(first / area + first * (y_0 - 50) * y_0 / inertia)
    assert result.value("M_crc") * 1e6 == approx(1.75 * 1.3 * inertia / y_0 + force * (y_0 - 50 + inertia / y_0 / area))
    _, y_0, inertia = elastic(modulus := 32500 / 3.3, steel)
    sag = (5 * 10 * 6000**4 / 384 - force * (y_0 - 50) * 6000**2 / 8) / (modulus * inertia)
    assert result.value("f_sustained") == approx(sag, rel=1e-3)
    assert result.compared("three-line", "f") == approx(sag, rel=0.01)


@pytest.mark.parametrize("section", [{"b": "300 mm", "h": "500 mm"}, HOLLOW_CORE["section"]], ids=["solid", "voids"])
def test_with_no_prestress_the_results_are_those_of_ordinary_bars(section):
    bars = {"bars": "4d16", "a": "35 mm"}
    loads = [load("9 kN/m"), load("4 kN/m", "short", long_fraction=0.35)]
    common = {"section": section, "steel": "A800", "top": None, "stirrups": None, "loads": loads}
    common |= {"deformation_model": [{"diagram": "two-line", "steps": 2}]}
    slack = run(STRESSED, tendons=TENDONS | bars | {"stress": "0 MPa"}, **common)
    plain = run(BEAM, concrete="B30", bottom=bars, **common)
    assert plain.demand("crack_short") > 0
    for check_id in ("bending", "shear", "shear_strut", "crack_long", "crack_short"):
        assert slack.use(check_id) == approx(plain.use(check_id), rel=1e-3), check_id
    for check_id in ("deflection", "deflection_total"):
        assert slack.demand(check_id) == approx(plain.demand(check_id), rel=0.005)
    assert slack.compared("two-line", "f") == approx(plain.compared("two-line", "f"), rel=0.01)


def test_top_tendons_pull_against_the_compressed_zone():
    result = run(I_BEAM)
    main, top = 12 * 176.7, 3 * 176.7
    after = next(s for s in result["steps"] if (s["symbol"], s["index"]) == ("sigma_sp_2", "t"))["result"]["value"]
    stress = 400 - 1.1 * after
    x = (1170 * main - stress * top - 22 * 280 * 240) / (22 * 80)
    x = min(x, 1375 * 0.8 / (1 + (1570 - 0.9 * result.value("sigma_sp_2")) / 195000 / 0.0035))
    moment = 22 * 80 * x * (1375 - x / 2) + 22 * 280 * 240 * (1375 - 120) + stress * top * 1325
    assert result.capacity("bending") * 1e6 == approx(moment, rel=1e-3)


def test_the_model_takes_the_tendons_past_their_proof_stress():
    forces = {"design": {"M": "100 kN*m"}}
    tendons = TENDONS | {"bars": "2d16"}
    result = run(SECTION, concrete="B30", bottom=None, top=None, tendons=tendons, prestress=RELEASE, forces=forces)
    area = 2 * math.pi * 64
    assert result.compared("sp63", "M_ult") * 1e6 == approx(695 * area * (450 - 695 * area / 17 / 600))
    force = 1.1 * 695 * area
    assert result.compared("two-line", "M_ult") * 1e6 == approx(force * (450 - force / 17 / 600), rel=0.005)


def test_the_recalled_factor_is_used_only_if_asked_for():
    asked = run(SLAB, prestress=HOLLOW_CORE["prestress"] | {"above_proof": True})
    force = 1.1 * 695 * 6 * math.pi * 36
    assert asked.capacity("bending", "total") * 1e6 == approx(force * (190 - force / 17 / 2920))
    assert not [step for step in both("sample")[0]["steps"] if step["symbol"] == "gamma_s3"]


@pytest.mark.parametrize(
    ("changes", "check_id"),
    [
        ({"tendons": TENDONS | {"stress": "730 MPa"}}, "prestress_limit"),
        ({"concrete": "B20", "prestress": RELEASE | {"transfer_strength": "15 MPa"}}, "detailing.concrete_class"),
        ({"prestress": RELEASE | {"transfer_strength": "14 MPa"}}, "detailing.transfer_strength"),
        ({"tendons": TENDONS | {"bars": "4d32", "stress": "720 MPa"}}, "transfer_stress"),
        ({"tendons": TENDONS | {"bars": "4d20"}, "top": None}, "transfer_cracks"),
        ({"prestress": RELEASE | {"end_plates": False}}, "detailing.end_cover"),
        ({"prestress": RELEASE | {"end_zone": {"length": "300 mm", "spacing": "80 mm"}}}, "detailing.end_zone"),
        ({"loads": [load("60 kN/m")]}, "bending"),
    ],
)
def test_each_limit_can_fail(changes, check_id):
    assert not run(STRESSED, **changes).worst(check_id)["ok"]


def test_a_lightly_stressed_slab_with_no_top_bars_is_lifted_on_its_uncracked_concrete():
    result = run(SLAB, tendons={"bars": "5d10", "steel": "A600", "a": "30 mm", "stress": "350 MPa"})
    assert all(check["ok"] for check in result.checks("transfer_strength"))


def test_a_hogging_moment_gets_no_pass():
    result = run(STRESSED, loads=[load("2 kN/m"), {"kind": "wind", "value": "9 kN/m", "upward": True}])
    assert "bending" in result.skipped(required=True)


@pytest.mark.parametrize("area", ["93 mm2", "372 mm2"])
def test_a_strand_area_is_that_of_one_or_of_the_row(area):
    tendons = {"bars": "4d12", "area": area, "steel": "К1500", "a": "50 mm", "stress": "1100 МПа"}
    result = run(STRESSED, concrete="B35", tendons=tendons, prestress=RELEASE | {"method": "mechanical"})
    assert result.value("P_1") * 1e3 == approx(372 * (1100 - (0.22 * 1100 / 1500 - 0.1) * 1100 - 30 - 65))
    assert "prestress.length" in result["assumed"]


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"prestress": RELEASE | {"method": "post-tensioned"}}, "post-tensioning"),
        ({"prestress": RELEASE | {"method": "на бетон"}}, "post-tensioning"),
        ({"concrete": "LC30"}, "light concrete"),
        ({"concrete": {"class": "B25", "density": "D1800"}}, "light concrete"),
        ({"spans": ["6 m", "6 m"], "supports": ["pinned"] * 3}, "one simply supported span"),
        ({"prestress": None}, "go together"),
        ({"tendons": TENDONS | {"steel": "A500"}}, "no class of tendon"),
        ({"tendons": TENDONS | {"bars": "4d12", "steel": "K1500"}}, "has no area"),
        ({"tendons": TENDONS | {"bars": "9d5", "steel": "Вр1400"}}, "only for mechanical"),
        ({"tendons": TENDONS | {"a": "450 mm"}}, "lower half"),
        ({"tendons": TENDONS | {"a": "600 mm"}}, "tendons"),
        ({"prestress": RELEASE | {"transfer_strength": "35 MPa"}}, "exceeds the class"),
    ],
)
def test_what_is_not_covered_is_refused_by_name(changes, words):
    with pytest.raises(JobError, match=words):
        job(STRESSED, **changes)


def test_a_section_takes_only_sagging_and_shear():
    with pytest.raises(JobError, match="stretches the bottom"):
        job(SECTION, tendons=TENDONS, prestress=RELEASE, bottom=None, forces={"design": {"N": "-100 kN"}})


def test_a_span_and_its_section_agree():
    span = run(STRESSED, loads=[load("40 kN/m")])
    forces = {name: {"M": "180 kN*m"} for name in ("design", "design_long", "service")}
    keys = {key: STRESSED[key] for key in ("concrete", "bottom", "top", "tendons", "prestress")}
    section = run(SECTION, **keys, span="6 m", forces=forces)
    assert span.demand("crack_long") > 0
    for check_id in ("bending", "transfer_stress", "transfer_strength", "transfer_cracks", "crack_long"):
        assert section.use(check_id) == approx(span.use(check_id))
