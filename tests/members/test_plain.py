"""Sections and columns with no bars, against hand calculations from section 7."""

import json
import math

import pytest

import codecheck
from codecheck.errors import JobError
from codecheck.sizing import design, with_remedies
from tests.jobs import SLAB, job, run
from tests.verification.plain import PANEL

RB, RBT, EB = 0.9 * 8.5, 0.75, 24000  # B15, with γb2
BLOCK = {"id": "P", "type": "section", "section": {"b": "400 mm", "h": "600 mm"}, "concrete": "B15"}
BLOCK |= {"cast_upright": False, "deformation_model": []}
PIER = BLOCK | {"type": "column", "length": "3 m", "l_0": "3 m"}
TEE = {"b": "200 mm", "h": "600 mm", "b_f": "800 mm", "h_f": "200 mm"}  # centroid 400 up, I = 6.4e9
AREA, W = 400 * 600, 400 * 600**2 / 6


def forces(**given):
    return {"design": {key: f"{value} {'kN*m' if key[0] in 'MT' else 'kN'}" for key, value in given.items()}}


def under(member=BLOCK, *, keys=None, **given):
    return run(member, forces=forces(**given), **(keys or {}))


def capacity(result, check_id="compression", place="depth"):
    return min(check["capacity"]["value"] for check in result.checks(check_id, place))


def outline(*points):
    return {"outline": [[f"{x} mm", f"{y} mm"] for x, y in points]}


def test_the_verdict_says_that_the_member_is_plain():
    result = run(PANEL)
    assert result["verdict"] == "passes" and "checked as plain concrete" in result["warnings"][0]
    assert result["steel_mass"] is None and "cracks_allowed" in result["assumed"]


def test_force_inside_in_both_planes():
    result = under(N=-1000, M=80)
    assert capacity(result) == pytest.approx(RB * 400 * (600 - 2 * 80) / 1e3)
    assert capacity(result, place="width") == pytest.approx(RB * 600 * (400 - 2 * 400 / 30) / 1e3)
    assert result["verdict"] == "passes" and "detailing.nominal_face_bars" not in result.skipped()


def test_a_face_in_tension_asks_for_nominal_bars_and_keeps_its_pass():
    result = under(N=-500, M=75)
    assert result["verdict"] == "passes" and "detailing.nominal_face_bars" in result.skipped()
    assert any("60 mm²" in warning for warning in result["warnings"])


def test_a_pier_cast_in_place_takes_all_three_factors_and_table_7_1():
    result = under(
        PIER,
        N=-900,
        keys={"cast_upright": None, "section": {"b": "400 mm", "h": "400 mm"}, "l_0": "5 m"} | {"concrete": "B20"},
    )
    assert capacity(result) == pytest.approx(0.85 * (0.9 * 0.9 * 0.85 * 11.5) * 160)


def test_the_short_method_cannot_fail_a_member():
    result = under(PIER, N=-1530, keys={"l_0": "1.5 m", "length": "1.5 m"})
    assert 0.92 * 0.9 * RB * AREA < 1530e3 and result["verdict"] == "passes"
    assert capacity(result) == pytest.approx(0.9 * RB * AREA * 28 / 30 / 1e3)


def test_a_cantilever_adds_the_accidental_eccentricity():
    result = under(PIER, N=-500, M=30, keys={"l_0": None, "ends": "cantilever"})
    critical = math.pi**2 * 0.15 / (2 * 0.45) * EB * 400 * 600**3 / 12 / 6000**2
    assert capacity(result) == pytest.approx(0.9 * RB * 400 * (600 - 2 * 80 / (1 - 500e3 / critical)) / 1e3)


def test_buckling_and_slenderness_fail():
    assert run(PANEL, forces=forces(N=-1600))["verdict"] == "fails"
    assert run(PANEL, l_0="4 m", forces=forces(N=-50)).use("detailing.slenderness") == pytest.approx(
        4000 * 12**0.5 / 150 / 90
    )


@pytest.mark.parametrize("keys", [{"cracks_allowed": False}, {"watertight": True}])
def test_no_cracks_allowed(keys):
    result = under(N=-500, M=75, keys=keys)
    assert capacity(result, "crack_plain") == pytest.approx(RBT * AREA / (6 * 150 / 600 - 1) / 1e3)
    assert result["verdict"] == "fails" and under(N=-500, M=40, keys=keys)["verdict"] == "passes"


@pytest.mark.parametrize(
    ("given", "use"), [({"M": 15}, 15e6 / W / RBT), ({"N": -30, "M": 15}, (15e6 / W - 30e3 / AREA) / RBT)]
)
def test_bending_or_a_force_outside_passes_only_where_failure_is_harmless(given, use):
    unsaid, said = under(**given), under(**given, keys={"failure_harmless": True})
    assert unsaid["verdict"] == "incomplete" and "people or equipment" in unsaid.skipped(required=True)["plain_use"]
    assert said["verdict"] == "passes" and any("no direct danger" in warning for warning in said["warnings"])
    assert max(check["utilization"] for check in said["checks"]) == pytest.approx(use)


def test_past_nine_tenths_of_the_way_to_the_edge_the_tensile_zone_must_hold():
    result = under(N=-110, M=110 * 0.275)  # (7.1) alone would give 153 kN
    assert result["verdict"] == "fails" and capacity(result) == pytest.approx(RBT * AREA / (2.75 - 1) / 1e3)


def test_a_tee_either_way():
    # 150 above the centroid is 50 below the top, inside the flange; 250 below it is 150 above the soffit.
    assert capacity(under(N=-500, M=75, keys={"section": TEE})) == pytest.approx(RB * 800 * 100 / 1e3)
    assert capacity(under(N=-500, M=-125, keys={"section": TEE})) == pytest.approx(RB * 200 * 300 / 1e3)
    bent = under(M=10, keys={"section": TEE})
    assert capacity(bent, "bending", "") == pytest.approx(RBT * 6.4e9 / 400 / 1e6)


def test_the_model_without_steel_against_its_closed_form():
    """The two-line block fills 11/14 of its depth, and its resultant lies 0.4026 of that depth from the face."""
    result = under(N=-500, M=75, keys={"section": outline((0, 0), (400, 0), (400, 600), (0, 600))})
    arm = (0.5 * (4 / 7) ** 2 + 3 / 14 * (4 / 7 + 1 / 7)) / (11 / 14)
    assert capacity(result) == pytest.approx(RB * 400 * 11 / 14 * 150 / arm / 1e3, rel=1e-3)


def test_the_model_in_bending_counts_the_inelastic_tensile_zone():
    keys = {"deformation_model": [{"diagram": "two-line"}], "verdict_by": "two-line"}
    top = math.sqrt(2 * RBT * (1.5e-4 - 0.4e-4) / (RB / 0.0015))  # the strain that balances the tension
    x = 600 * top / (top + 1.5e-4)
    moment = 400 * (RB / 0.0015 * top * x**2 / 3 + RBT * (600 - x) ** 2 * (1 / 2 - (8 / 15) ** 2 / 6))
    assert capacity(under(M=10, keys=keys), "bending", "") == pytest.approx(moment / 1e6, rel=1e-3)


def test_a_circle_takes_its_resultant_moment():
    keys = {"section": {"d": "500 mm"}}
    skew, straight = under(N=-500, M=30, M_side=40, keys=keys), under(N=-500, M=50, keys=keys)
    assert skew.use("compression") == pytest.approx(straight.use("compression"))
    assert under(M=5, keys=keys).use("bending") == pytest.approx(5e6 / (math.pi * 500**3 / 32) / RBT, rel=0.003)


def test_both_moments_together():
    # A rigid block on the corner triangle with legs 3·100 and 3·150 is an upper bound.
    result, bound = under(N=-400, M=60, M_side=40), RB * 300 * 450 / 2 / 1e3
    assert 0.9 * bound < capacity(result, place="") < bound
    assert under(M=6, M_side=4).use("bending") == pytest.approx((6e6 / W + 4e6 / (600 * 400**2 / 6)) / RBT)


def test_a_massive_block_takes_a_triangle():
    result = under(N=-5000, M=2500, keys={"section": {"b": "2 m", "h": "2 m"}})
    assert result.use("compression") == pytest.approx(2 * 5e6 / (2000 * 3 * 500) / RB)


@pytest.mark.parametrize(
    ("section", "stress"),
    [(BLOCK["section"], 1.5 / AREA), ({"d": "500 mm"}, 4 / 3 / (math.pi * 250**2)), (TEE, 400**2 / 2 / 6.4e9)],
)
def test_pure_shear(section, stress):
    assert under(Q=50, keys={"section": section}).use("shear_plain") == pytest.approx(
        50e3 * stress * (1 / RBT + 1 / RB), rel=0.005
    )


def test_shear_under_compression():
    stress, shear = 600e3 / AREA, 1.5 * 150e3 / AREA
    pull = math.hypot(stress / 2, shear) - stress / 2
    at_centroid = pull / RBT + (pull + stress) / RB
    assert (
        at_centroid <= under(N=-600, Q=150).use("shear_plain") < at_centroid + stress * 6 * 20 / 600 / RB
    )  # e_a adds at most this


@pytest.mark.parametrize("given", [{"N": -1340, "M": 107}, {"N": -600, "M": 120}])
def test_a_slight_shear_changes_no_verdict(given):
    assert under(**given)["verdict"] == under(**given, Q=2)["verdict"] == "passes"


def test_a_section_that_does_not_crack_carries_shear_whole():
    """Its compressed part, 105 mm deep, would have τ = 0.79 MPa."""
    assert under(N=-20, M=5.3, Q=22)["verdict"] == "passes"


def test_a_force_outside_a_section_that_may_not_crack_gets_a_firm_verdict():
    assert under(N=-30, M=15, keys={"cracks_allowed": False, "failure_harmless": True})["verdict"] == "passes"


def test_tension_fails_and_torsion_gets_no_pass():
    assert not under(N=20).worst("tension")["ok"]
    assert "torsion" in under(N=-500, T=5).skipped(required=True)


def test_the_worst_of_several_combinations_governs():
    result = run(BLOCK, forces=[{"name": "A", **forces(N=-900)}, {"name": "B", **forces(M=5, Q=10)}])
    assert result["verdict"] == "incomplete" and result.checks("compression", "A") and result.checks("bending", "B")


@pytest.mark.parametrize(("name", "strength"), [("B3.5", 2.1), ("B5", 2.8), ("В7,5", 4.5)])
def test_low_classes(name, strength):
    assert capacity(under(N=-100, keys={"concrete": name})) == pytest.approx(0.9 * strength * 400 * 560 / 1e3)


@pytest.mark.parametrize(
    ("member", "keys", "words"),
    [
        (SLAB, {"concrete": "B7.5"}, "plain concrete"),
        (BLOCK, {"stirrups": {"bars": "2d8", "spacing": "200 mm"}}, "no main bars"),
        (BLOCK, {"sides": {"bars": "1d12", "a": "40 mm"}, "steel": "A400"}, "no main bars"),
        (BLOCK, {"bottom": {"bars": "2d12", "a": "40 mm"}}, "steel"),
        (BLOCK, {"bottom": {"bars": "2d12", "a": "40 mm"}, "steel": "A400", "failure_harmless": True}, "no bars"),
        (BLOCK, {"elements": "1-5"}, "force table"),
    ],
)
def test_refusals(member, keys, words):
    with pytest.raises(JobError, match=words):
        job(member, **keys)


def test_design_and_the_remedies_leave_a_plain_member_alone(tmp_path):
    (path := tmp_path / "job.yaml").write_text(json.dumps({"format": 1, "members": [PANEL]}), encoding="utf-8")
    assert design(path)[1] == {"W": None}
    failing = codecheck.check(job(PANEL, forces=forces(N=-1000)))
    assert with_remedies(failing).members[0].warnings == failing.members[0].warnings


def test_a_force_table_is_refused_by_name(tmp_path):
    (table := tmp_path / "forces.csv").write_text("element,kind,N (kN),My (kN*m)\n1,design,-100,5\n", encoding="utf-8")
    with pytest.raises(JobError, match="force table"):
        codecheck.check_forces(table, job(BLOCK))


@pytest.mark.parametrize("bars", [{}, {"steel": "A400", "bottom": {"bars": "3d20", "a": "50 mm"}}])
def test_forces_per_metre_act_on_the_flange_s_width(bars):
    by_metre = run(BLOCK, section=TEE, forces={"design": {"M": "10 kN*m/m"}}, **bars)
    assert by_metre.worst("bending")["demand"]["value"] == pytest.approx(8)
