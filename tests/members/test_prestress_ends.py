"""Pretensioned members: sections near the ends, lifting, and tendons of several kinds. Expected values are by hand."""

import math

import pytest

from codecheck.errors import JobError
from tests.jobs import SECTION, job, load, run
from tests.members.test_prestress import RELEASE, STRESSED, TENDONS

approx = pytest.approx
SUPPORT = {"length": "250 mm", "embedment": "240 mm"}
HEAVY = {"bars": "4d12", "spacing": "100 mm", "steel": "A400"}
NEAR_SUPPORT = STRESSED | {
    "spans": ["4 m"],
    "tendons": {"bars": "2d28", "steel": "A1000", "a": "70 mm", "stress": "600 MPa"},
    "top": {"bars": "2d12", "a": "150 mm"},  # too low to count in compression
    "stirrups": HEAVY,
    "loads": [load("320 kN", at="1 m")],
}
BOND = 2 * math.pi * 28 * 2.5 * 0.9 * 1.15  # N per mm of embedment, under sustained load
MECHANICAL = {"method": "mechanical", "transfer_strength": "30 MPa", "length": "50 m", "temperature_difference": "0"}
STRAND = {"bars": "3d12", "area": "93 mm2", "steel": "K1500", "a": "50 mm", "stress": "1100 MPa"}
WIRE = {"bars": "2d5", "steel": "Bp1400", "a": "30 mm", "face": "top", "stress": "700 MPa"}
STRANDED = STRESSED | {"concrete": "B40", "prestress": MECHANICAL, "top": None}


@pytest.mark.parametrize("at", ["1 m", "3 m"])
@pytest.mark.parametrize(("support", "embedment"), [(SUPPORT, 1115), (None, 1000)])
def test_a_load_near_the_support_finds_the_tendons_partly_anchored(support, embedment, at):
    result = run(NEAR_SUPPORT, end_support=support, loads=[load("320 kN", at=at)])
    force = BOND * embedment
    assert result.demand("bending") == approx(240)
    assert result.capacity("bending") * 1e6 == approx(force * (430 - force / (2 * 15.3 * 300)), rel=1e-3)
    assert all(check["ok"] for check in result.checks("bending") if "section at" not in check["place"])


def test_stirrups_at_the_support_do_not_hide_an_inclined_section_further_in():
    result = run(NEAR_SUPPORT, end_support=SUPPORT)
    # It ends under the load and is as short as may be, h_0.
    capacity = BOND * (1115 - 430) * 0.9 * 430 + 0.5 * (280 * 4 * math.pi * 36 / 100) * 430**2
    assert result.use("inclined_moment") == approx(240e6 / capacity, rel=0.02)


def test_cracks_within_the_transfer_length_get_only_part_of_the_prestress():
    result = run(NEAR_SUPPORT, end_support=SUPPORT)
    assert result.step("P_p", rule="force_at_embedment") == approx(result.value("P") * 1115 / result.value("l_p"))
    full, partial = (check["demand"]["value"] for check in result.checks("crack_long"))
    assert partial > full > 0


def test_a_section_is_no_stronger_than_its_embedment_allows():
    keys = {key: NEAR_SUPPORT[key] for key in ("concrete", "bottom", "top", "tendons", "prestress", "stirrups")}
    result = run(SECTION, **keys, embedment="900 mm", forces={"design": {"M": "190 kN*m"}})
    force = BOND / 0.9 * 900
    assert result.capacity("bending") * 1e6 == approx(force * (430 - force / (2 * 17 * 300)))
    assert result.worst("inclined_moment")["ok"] and result["verdict"] == "fails"


def test_heavy_bottom_bars_do_not_carry_the_moment_over_the_loops():
    result = run(
        STRESSED,
        spans=["12 m"],
        tendons=TENDONS | {"bars": "2d14", "stress": "500 MPa"},
        bottom={"bars": "4d25", "a": "120 mm"},
        top={"bars": "2d8", "a": "40 mm"},
        prestress=RELEASE | {"lifting_point": "4 m"},
    )
    force, top = (1.1 * 0.97 * 500 - 330) * 2 * math.pi * 49, 435 * 2 * math.pi * 16
    depth = (force + top) / (12.1 * 300)
    moment = force * 410 + 1.6 * 1.1 * 3.75 * 4000**2 / 2
    assert result.use("transfer_strength") == approx(moment / ((force + top) * (460 - depth / 2)), rel=1e-3)


def test_the_top_tendons_may_be_of_another_class():
    result = run(STRANDED, tendons=[WIRE, STRAND])
    assert result.capacity("prestress_limit", "top") == 0.8 * 1400
    assert result.step("d_sigma_1", index="t") == approx((0.22 * 700 / 1400 - 0.1) * 700)
    assert result.step("d_sigma_1", index="") == approx((0.22 * 1100 / 1500 - 0.1) * 1100)
    assert not run(STRANDED, concrete="B30", tendons=[TENDONS, WIRE]).worst("detailing.concrete_class")["ok"]


def test_one_face_takes_one_class():
    with pytest.raises(JobError, match="at one face"):
        job(STRANDED, tendons=[STRAND, WIRE | {"face": "bottom", "a": "100 mm", "stress": "1100 MPa"}])


def test_strands_of_two_sizes_may_lie_level():
    result = run(STRANDED, tendons=[STRAND, STRAND | {"bars": "2d9", "area": "53 mm2"}])
    assert result.value("P_1") * 1e3 == approx((3 * 93 + 2 * 53) * result.value("sigma_sp_1"))
    assert result.capacity("crack_long") == 0.1
    assert result.worst("detailing.clear_spacing")["ok"]


def test_a_cage_bar_may_lie_beside_the_tendons_a_little_lower():
    result = run(STRESSED, tendons=TENDONS | {"bars": "2d28", "a": "55 mm"}, bottom={"bars": "2d8", "a": "28 mm"})
    assert all(check["ok"] for check in result.checks("detailing.clear_spacing") + result.checks("detailing.cover"))


def test_a_crack_takes_the_limit_of_the_steel_that_it_crosses():
    result = run(STRESSED, tendons=TENDONS | {"bars": "4d20"})
    assert [check["capacity"]["value"] for check in result.checks("transfer_cracks")] == [500, 0.4]
    mixed = run(STRESSED, tendons=TENDONS | {"steel": "A600", "stress": "500 MPa"}, steel="A800")
    assert mixed.capacity("crack_long") == 0.3


def test_a_mesh_in_the_flange_holds_the_stirrups():
    section = {"b": "170 mm", "h": "400 mm", "b_f": "1460 mm", "h_f": "50 mm"}
    result = run(STRESSED, section=section, tendons=TENDONS | {"bars": "2d16"}, top={"bars": "d6@200", "a": "25 mm"})
    assert result.worst("detailing.corner_bars")["ok"]


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"camber": "10 mm"}, "on top of the camber"),
        ({"prestress": RELEASE | {"heat_cured": False, "temperature_difference": "65 °C"}}, "not heat-cured"),
    ],
)
def test_what_may_be_a_slip_is_warned_of(changes, words):
    assert any(words in warning for warning in run(STRESSED, **changes)["warnings"])


def test_end_cages_need_no_ordinary_main_bars():
    zones = [{"support": n, "extent": "1 m", "stirrups": HEAVY} for n in (1, 2)]
    caged, bare = (run(STRESSED, top=None, stirrups=None, zones=one, end_support=SUPPORT) for one in (zones, None))
    assert caged.use("inclined_moment") < bare.use("inclined_moment")


@pytest.mark.parametrize(
    ("typed", "name"),
    [("Ат800", "A800"), ("А-V", "A800"), ("Ат-V", "A800"), ("К7-1500", "K1500"), ("Вр1400", "Bp1400")],
)
def test_a_class_is_read_as_drawings_spell_it(typed, name):
    row = {"A": TENDONS, "K": STRAND, "B": WIRE | {"face": "bottom"}}[name[0]]
    assert job(STRANDED, tendons=row | {"steel": typed}).members[0].tendons[0].steel == name
