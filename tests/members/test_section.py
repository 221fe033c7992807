import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.optimize import brentq

import codecheck
from tests.jobs import SECTION, job, run

AREA = 300 * math.pi
COLUMN = SECTION | {"type": "column", "length": "6 m", "l_0": "6 m", "section": {"b": "400 mm", "h": "500 mm"}}
BARE = {"bottom": None, "top": None}


def design(**forces):
    units = {"N": "kN", "Q": "kN"}
    return {key: f"{value} {units.get(key, 'kN*m')}" for key, value in forces.items()}


def under(member=SECTION, changes=None, **forces):
    return run(member, forces={"design": design(**forces)}, **(changes or {}))


def test_slenderness_by_hand():
    forces = {"design": design(N=-1000, M=150), "design_long": design(N=-800, M=100)}
    duration = 1 + (100 + 800 * 0.2) / (150 + 1000 * 0.2)
    stiffness = 0.15 / (duration * 0.6) * 30000 * 400 * 500**3 / 12 + 0.7 * 2e5 * 2 * AREA * 200**2
    eta = 1 / (1 - 1e6 * 6000**2 / (math.pi**2 * stiffness))
    assert run(COLUMN, forces=forces).demand("compression", "depth, total") == pytest.approx(150 * eta + 200)


def test_a_determinate_column_adds_the_accidental_eccentricity():
    eccentricities = [under(COLUMN, {"determinate": flag}, N=-1000, M=150).step("e_0") for flag in (False, True)]
    assert eccentricities == pytest.approx([150, 150 + 500 / 30])
    assert under(COLUMN, {"l_0": None, "ends": "cantilever"}, N=-100, M=15).step("e_0") == pytest.approx(150 + 500 / 30)


def test_a_column_can_buckle_across_its_width_alone():
    result = under(COLUMN, {"l_0": "3 m", "l_0_side": "13 m"}, N=-1500, M=50)
    assert result.worst("compression", "depth")["ok"]
    assert not result.worst("compression", "width")["ok"]


def test_turning_a_column_swaps_its_planes():
    corners = {face: {"bars": "2d25", "a": "50 mm"} for face in ("bottom", "top")}
    upright = under(COLUMN, corners, N=-1200, M=180)
    turned = under(COLUMN, corners | {"section": {"b": "500 mm", "h": "400 mm"}}, N=-1200, M_side=180)
    assert turned.use("compression", "width") == pytest.approx(upright.use("compression", "depth"))
    assert turned.use("compression", "depth") == pytest.approx(upright.use("compression", "width"))


def test_lopsided_bars_cannot_hide_the_weak_face():
    """(8.10) alone passes this: it looks at the face that has the bars."""
    bars = {"bottom": {"bars": "2d10", "a": "50 mm"}, "top": {"bars": "3d40", "a": "50 mm"}}
    result = under(SECTION, bars, N=-3300, M=60)
    assert [check["ok"] for check in result.checks("compression")][:2] == [True, False]


LOPSIDED = {
    "section": {"b": "400 mm", "h": "400 mm"},
    "concrete": "B30",
    "bottom": {"bars": "2d16", "a": "50 mm"},
    "top": {"bars": "4d32", "a": "50 mm"},
}


@pytest.mark.parametrize("moments", [{"M": 1}, {"M": 1, "M_side": 1}, {"M": 43}, {"M": 45}])
def test_a_force_off_the_strong_side_of_a_lopsided_column_fails_whatever_else_is_given(moments):
    # e_a brings the force to the middle or past it, where an independent fibre model gives less than 3100 kN.
    assert under(COLUMN, LOPSIDED, N=-3300, **moments).use("compression") > 1


def test_a_round_column_does_not_care_how_its_moment_is_split():
    ring = BARE | {"section": {"d": "400 mm"}, "ring": {"bars": "8d16", "a": "45 mm"}}
    split, whole = under(COLUMN, ring, N=-750, M=50, M_side=50), under(COLUMN, ring, N=-750, M=50 * math.sqrt(2))
    assert split.use("compression") == pytest.approx(whole.use("compression"), rel=0.002)


def test_with_no_sustained_part_the_short_method_takes_the_long_term_factor():
    slender = {"section": {"b": "400 mm", "h": "400 mm"}, "length": "6 m", "l_0": "8 m"}
    assert under(COLUMN, slender, N=-1000).capacity("compression", "sustained") == pytest.approx(
        0.7 * (0.9 * 0.85 * 14.5 * 400**2 + 435 * 2 * AREA) / 1e3
    )


def test_the_model_leaves_out_compression_bars_that_nothing_restrains():
    loose = {"bottom": {"bars": "4d28", "a": "50 mm"}, "stirrups": {"bars": "2d8", "spacing": "400 mm"}}
    without = under(SECTION, loose | {"top": None}, M=300, M_side=0.01)
    assert under(SECTION, loose, M=300, M_side=0.01).use("bending") == pytest.approx(without.use("bending"), rel=1e-3)


def test_an_axial_force_stays_at_the_whole_sections_centroid_when_a_flange_is_cut():
    def centroid(flange):
        return (300 * 700 * 350 + (flange - 300) * 80 * 660) / (300 * 700 + (flange - 300) * 80)

    tee = {"b": "300 mm", "h": "700 mm", "h_f": "80 mm"}
    wide = under(SECTION, {"section": tee | {"b_f": "3000 mm"}}, N=-1000, M=400)
    cut = under(SECTION, {"section": tee | {"b_f": "1260 mm"}}, N=-1000, M=400 + centroid(3000) - centroid(1260))
    assert wide.use("compression") == pytest.approx(cut.use("compression"))


@pytest.mark.parametrize(("force", "moment"), [(800, 68), (730, 62)])
def test_a_crack_runs_through_a_tie_to_its_lighter_bars(force, moment):
    result = run(
        SECTION,
        section={"b": "1000 mm", "h": "400 mm"},
        concrete="B30",
        bottom={"bars": "d20@100", "a": "50 mm"},
        top={"bars": "d10@175", "a": "50 mm"},
        stirrups=None,
        forces={"service": design(N=force, M=moment)},
    )
    assert result.demand("crack_stress") == pytest.approx((force * 150 - moment * 1e3) * 1e3 / (300 * 448.8), rel=1e-3)


def test_a_sustained_tension_that_other_loads_relieve_still_cracks():
    relieved = run(SECTION, forces={"service": design(N=100), "service_long": design(N=500)})
    assert relieved.demand("crack_stress") == pytest.approx(500e3 / (2 * AREA))


def test_bars_along_the_sides_of_a_pier_tighten_its_ties():
    pier = {"section": {"b": "250 mm", "h": "800 mm"}, "sides": {"bars": "6d25", "a": "50 mm"}}
    bars = {key: {"bars": "2d25", "a": "50 mm"} for key in ("bottom", "top")}
    assert under(COLUMN, pier | bars, N=-1000).capacity("detailing.restraint") == 10 * 25


def test_compression_bars_cannot_stand_in_for_tension_bars():
    """With equal bars (8.25) gives a negative depth, and the tension bars alone set the capacity."""
    result = under(N=100, M=150)
    assert result.use("tension") == pytest.approx((150 + 100 * 0.2) / (435 * AREA * 0.4 / 1e3))


def test_axial_tension():
    assert under(N=500).use("tension") == pytest.approx(500e3 / (435 * 2 * AREA))


def test_biaxial_bending_goes_to_the_model_even_if_the_job_asks_for_none():
    result = under(SECTION, {"deformation_model": []}, M=100, M_side=40)
    assert result.worst("bending")["clause"] == "8.1.24"
    assert result.use("bending") > under(M=100).use("bending")


def test_an_outline_equals_the_rectangle_it_describes_in_either_direction():
    corners = [["1 m", "2 m"], ["1.3 m", "2 m"], ["1.3 m", "2.5 m"], ["1 m", "2.5 m"]]
    bars = [{"x": f"{x} mm", "y": f"{y} mm", "d": "20 mm"} for x in (1050, 1150, 1250) for y in (2050, 2450)]
    expected = under(N=-800, M=120, M_side=-30).use("compression")
    for outline in (corners, corners[::-1]):
        changes = BARE | {"section": {"outline": outline}, "bars": bars}
        assert under(SECTION, changes, N=-800, M=120, M_side=-30).use("compression") == pytest.approx(
            expected, rel=1e-4
        )


def test_a_tube_in_bending_matches_a_polar_integration():
    changes = BARE | {"section": {"d": "600 mm", "d_inner": "360 mm"}, "ring": {"bars": "12d20", "a": "50 mm"}}
    radius, turn = (grid.ravel() for grid in np.meshgrid(np.arange(180.5, 300), (np.arange(720) + 0.5) * np.pi / 360))
    y, y_bars = radius * np.cos(turn), 250 * np.cos(np.arange(12) * np.pi / 6)

    def forces(x):
        concrete = 14.5 * np.clip(0.0035 * (y - 300 + x) / x / 0.0015, 0, 1) * radius * np.pi / 360
        steel = np.clip(700 * (y_bars - 300 + x) / x, -435, 400) * 100 * math.pi
        return concrete.sum() + steel.sum(), concrete @ y + steel @ y_bars

    expected = forces(brentq(lambda x: forces(x)[0], 20, 400))[1] / 1e6
    assert under(SECTION, changes, M=200).capacity("bending") == pytest.approx(expected, rel=2e-3)


@settings(max_examples=20)
@given(st.floats(-2000, 400), st.floats(5, 200), st.floats(1.05, 2))
def test_limit_forces_and_the_model_agree_and_grow_with_the_load(axial, moment, factor):
    first, second = (under(N=round(axial * k, 2), M=round(moment * k, 2)) for k in (1, factor))
    assert second.method("two-line")["utilization"] > first.method("two-line")["utilization"]
    if first.method("two-line")["utilization"] > 1.1:
        assert not first["ok"]
    if first.method("two-line")["utilization"] < 0.9:
        assert first.method("sp63")["utilization"] < 1


@pytest.mark.parametrize(
    ("stress", "factor"), [(-0.2 * 14.5, 1.2), (-0.4 * 14.5, 1.25), (-0.8 * 14.5, 0.5), (1.05, 0.5), (3, 0)]
)
def test_the_axial_force_scales_the_concrete_in_shear(stress, factor):
    nu = 14.5 / (0.002 * 30000) if stress < 0 else 1.05 / (0.0001 * 30000)
    axial = stress * (150000 + 2e5 / 30000 / nu * 2 * AREA) / 1e3
    result = under(SECTION, {"stirrups": None}, N=axial, M=10, Q=50)
    assert result.capacity("shear") == pytest.approx(factor * 0.5 * 1.05 * 300 * 450 / 1e3)
    assert result.capacity("shear_strut") == pytest.approx((factor if stress < 0 else 1) * 0.3 * 14.5 * 300 * 450 / 1e3)


def spatial_capacity(side, other, bars):
    """(8.67) at its worst projection, found by trying them."""
    links = min(170 * 16 * math.pi / 150, 1.5 * 435 * bars / side)
    force, ratio = min(435 * bars, 2 * links * side), side / (2 * other + side)
    c = np.linspace(1, min(2 * other + side, side * math.sqrt(2 / ratio)), 5000)
    return (0.9 * links * ratio * c * other + 0.9 * force * side / c * other).min() / 1e6


def test_torsion_with_bending_and_shear():
    result = under(M=90, Q=60, T=5)
    pull = 435 * AREA
    bending = 90e6 / (pull * (450 - pull / (2 * 14.5 * 300)))
    expected = {
        "between": 0.1 * 14.5 * 300**2 * 500 / 1e6 * (1 - result.use("shear_strut")),
        "bottom": spatial_capacity(300, 500, AREA) * math.sqrt(1 - bending**2),
        "top": spatial_capacity(300, 500, AREA),
        "side": spatial_capacity(500, 300, 200 * math.pi) * (1 - result.use("shear")),
    }
    assert {place: result.capacity("torsion", place) for place in expected} == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize("changes", [{"stirrups": None}, {"top": None}, {"top": {"bars": "1d20", "a": "50 mm"}}])
def test_torsion_needs_stirrups_and_a_bar_in_each_corner(changes):
    assert under(SECTION, changes, T=1).capacity("torsion") == 0


def test_cracks_in_axial_tension_by_hand():
    result = run(SECTION, forces={"service": design(N=400)})
    stress, cracking = 400e3 / (2 * AREA), 1.55 * (150000 + 2e5 / 30000 * 2 * AREA)
    assert result.demand("crack_long") == pytest.approx(
        1.4 * 0.5 * 1.2 * (1 - 0.8 * cracking / 400e3) * stress / 2e5 * 400
    )


def test_in_tension_the_face_with_fewer_bars_is_checked_too():
    result = run(SECTION, top={"bars": "2d12", "a": "50 mm"}, forces={"service": design(N=300, M=5)})
    assert result.demand("crack_stress", "hogging") == pytest.approx((150e3 - 5e6 / 400) / (72 * math.pi))


def test_a_vanishing_axial_force_changes_no_crack():
    widths = [
        run(SECTION, forces={"service": design(M=100, **extra)}).demand("crack_short")
        for extra in ({}, {"N": -1e-3}, {"N": 1e-3})
    ]
    assert widths == pytest.approx([widths[0]] * 3, rel=1e-4)


def test_a_sustained_moment_of_the_other_sign_is_checked_on_its_own():
    result = run(SECTION, forces={"service": design(M=10), "service_long": design(M=-100)})
    assert result.demand("crack_long", "hogging") == pytest.approx(
        run(SECTION, forces={"service": design(M=100)}).demand("crack_long")
    )


def test_a_moment_per_metre_acts_on_the_width():
    assert run(SECTION, forces={"design": {"M": "100 kN·m/m"}}).demand("bending") == pytest.approx(30)


ROUND = BARE | {"section": {"d": "500 mm"}, "ring": {"bars": "8d20", "a": "50 mm"}}
TEE = {"section": {"b": "300 mm", "h": "500 mm", "b_f": "600 mm", "h_f": "100 mm"}}


@pytest.mark.parametrize(
    ("changes", "forces", "missing"),
    [],
)
def test_a_case_outside_the_formulas_is_no_pass(changes, forces, missing):
    result = run(SECTION, forces=forces, **changes)
    assert missing in result.skipped(required=True)
    assert result["verdict"] == "incomplete"


TRIANGLE = BARE | {"section": {"outline": [["0 m", "0 m"], ["1 m", "0 m"], ["0 m", "1 m"]]}}
BAR = {"x": "100 mm", "y": "100 mm", "d": "20 mm"}


@pytest.mark.parametrize(
    ("member", "changes", "cause"),
    [
        (SECTION, TRIANGLE, "no main bars"),
        (SECTION, TRIANGLE | {"bars": [BAR | {"x": "950 mm"}]}, "outside the concrete"),
        (SECTION, TRIANGLE | {"bars": [BAR, BAR]}, "overlaps"),
        (
            SECTION,
            BARE | {"section": {"outline": [["0 m", "0 m"], ["1 m", "1 m"], ["1 m", "0 m"], ["0 m", "1 m"]]}},
            "crosses itself",
        ),
        (SECTION, ROUND | {"section": {"d": "500 mm", "hole": "1 mm"}}, "not known"),
        (SECTION, ROUND | {"ring": {"bars": "80d20", "a": "50 mm"}}, "do not fit"),
        (SECTION, ROUND | {"bottom": SECTION["bottom"]}, "takes no rows"),
        (SECTION, {"forces": {"design_long": design(M=1)}}, "needs its total"),
        (SECTION, {"forces": {"design": {}}}, "no forces"),
        (COLUMN, {}, "needs a design axial force"),
        (COLUMN, {"ends": "cantilever", "forces": {"design": design(N=-1)}}, "not given in one way"),
    ],
)
def test_an_impossible_section_is_refused(member, changes, cause):
    with pytest.raises(codecheck.JobError, match=cause):
        job(member, **changes)


@pytest.mark.parametrize("other", [{}, {"N": "0.01 kN"}, {"N": "-0.01 kN"}, {"M_side": "0.001 kN*m"}])
def test_a_stray_force_does_not_lift_the_reserve_of_a_lightly_reinforced_section(other):
    # By hand: M_ult = 435·157·445 = 30.4 kN·m, below M_crc = 1.3·1.95·300·500²/6 = 31.7 kN·m even without the bars.
    bars = {"bars": "2d10", "a": "50 mm"}
    light = run(SECTION, concrete="B35", bottom=bars, top=None, forces={"design": {"M": "28 kN*m", **other}})
    assert light.use("bending_brittle") == pytest.approx(1.15 * 28 / 30.4, rel=0.02)


def test_compression_or_ample_bars_need_no_such_reserve():
    bars, forces = {"bars": "2d10", "a": "50 mm"}, {"design": {"M": "100 kN*m", "N": "-1000 kN"}}
    assert not run(SECTION, concrete="B35", bottom=bars, top=bars, forces=forces).checks("bending_brittle")
    assert not run(SECTION, forces={"design": {"M": "100 kN*m", "N": "100 kN"}}).checks("bending_brittle")


def test_an_embedment_must_hold_what_shear_and_tension_put_in_the_bars():
    held = 435 * AREA * 200 / (435 * 20 / (4 * 2.5 * 1.05)) * 0.9 * 450 / 1e6
    bare = {"embedment": "200 mm", "stirrups": None}
    assert under(SECTION, bare, Q=50).use("inclined_moment") == pytest.approx(50 * 0.9 / held)
    assert under(SECTION, {"embedment": "200 mm"}, N=300).use("inclined_moment") == pytest.approx(300 * 0.205 / held)


def test_a_strength_set_by_hand_limits_stirrups_of_the_same_steel():
    changes = {"steel": {"class": "A500", "R_s": "200 MPa"}, "stirrups": {"bars": "2d8", "spacing": "150 mm"}}
    assert under(SECTION, changes, Q=100).step("q_sw") == pytest.approx(160 * 2 * 16 * math.pi / 150)
