"""The Manual's methods against its published examples and closed forms."""

import math

import numpy as np
import pytest

import codecheck
from codecheck.checks import cracks
from codecheck.checks.manual import Manual
from codecheck.checks.manual_sizing import required_bars, required_stirrups
from codecheck.engine.book import book
from codecheck.engine.calculation import Calculation
from codecheck.engine.entries import Remark
from tests.jobs import BEAM, SECTION, SLAB, job, load, run

BOTH = {"top": BEAM["bottom"]}


def calc(**values):
    return Calculation(book(), None).case(**values)


def section(**values):
    case = calc(E_s=2e5, humidity="40-75%", steel="A400", **values)
    case.apply("effective_depth")
    cracks.cracking_moment(case)
    return case


def said(key, member, **changes):
    entries = codecheck.check(job(member, **changes)).members[0].entries
    return next(one.words.values for one in entries if isinstance(one, Remark) and getattr(one.words, "key", "") == key)


def test_the_derived_coefficients_of_the_published_slab():
    result = run(SLAB)
    found = {name: result.step(name, method="manual") for name in ("phi_1_M", "phi_2_M", "kappa_max", "kappa_crc")}
    assert (found["phi_1_M"], found["phi_2_M"]) == pytest.approx((0.43, 0.13), abs=0.0055)  # printed to two places
    assert found["kappa_max"] == pytest.approx(9.99e-6, rel=0.005)
    assert list(found.values()) == pytest.approx([0.433, 0.125, 10.03e-6, 2.38e-6], rel=0.004)  # a separate derivation


def test_its_curvatures_beside_the_papers_and_the_general_ones():
    result = run(SLAB, manual={"phi_1": 0.43, "phi_2": 0.13})
    assert result.step("kappa_max", method="manual") == pytest.approx(9.99e-6, rel=0.003)
    assert result.step("kappa_crc", method="manual") == pytest.approx(2.28e-6, rel=0.003)
    assert result.step("kappa", method="sp63") == pytest.approx(10.19e-6, rel=0.003)


@pytest.mark.parametrize("sustained", [0, 10e6, 60e6])
def test_the_curvature_follows_the_general_formulas_however_little_is_sustained(sustained):
    loads = [load(f"{sustained / 1.5e6 + 0.001} kN", at="3 m")]
    loads += [load(f"{(80e6 - sustained) / 1.5e6} kN", "short", at="3 m", long_fraction=0)]
    result = run(BEAM, loads=loads)
    general = result.step("kappa", rule="total_curvature_cracked", method="sp63")
    assert result.compared("manual", "f") == pytest.approx(6000**2 / 12 * general, rel=0.03)


def test_typed_coefficients_win():
    result = run(SLAB, manual={"phi_1": 0.5, "phi_2": 0.1})
    expected = (25.48e6 - 0.1 * 1000 * 200**2 * 1.1) / (0.5 * 2e5 * 5 * math.pi * 49 * 173**2)
    assert result.step("kappa_max", method="manual") == pytest.approx(expected)


def test_zeta_and_the_bar_stress_of_example_47():
    case = section(b=1150, h=300, a=42, A_s=923, concrete="B15", B=15, E_b=24000, R_b_ser=11, R_bt_ser=1.1)
    zeta = Manual(case, None).zeta()
    assert zeta.number == pytest.approx(0.888, abs=0.0005)  # printed as 0.89
    assert case.apply("manual_bar_stress", M=50e6, zeta=zeta).number == pytest.approx(235.9, rel=0.003)


@pytest.mark.parametrize(("duration", "strain"), [("short", 0.0015), ("long", 0.0028)])
def test_phi_1_of_a_t_section_is_its_cracked_stiffness_by_strips(duration, strain):
    sizes = {"b": 200, "h": 600, "a": 60, "A_s": 3000, "b_fc": 600, "h_fc": 80, "A_fc": 32000}
    manual = Manual(section(concrete="B25", B=25, E_b=30000, R_b_ser=18.5, R_bt_ser=1.55, **sizes), None)
    y, steel = np.arange(0.05, 540, 0.1), 3000 * 2e5 * strain / 18.5
    areas = np.where(y < 80, 60.0, 20.0)
    x = y[np.argmax(y * areas.cumsum() - (areas * y).cumsum() > steel * (540 - y))]
    inertia = (areas * (x - y).clip(0) ** 2).sum() + steel * (540 - x) ** 2
    assert manual.phi_1(duration).number == pytest.approx(inertia / (steel * 540**2), rel=1e-4)


@pytest.mark.parametrize(("cracking", "published", "gap"), [(13.51e6, 25.94, 0), (10.24e6, 27.6, -0.27)])
def test_both_published_deflections(cracking, published, gap):
    """The paper's 27.6 mm does not follow from its own line, which gives 26.4."""
    case = calc(l=5600, b=1000, h=200, h_0=173, A_s=769, E_s=2e5, R_bt_ser=1.1, phi_1_M=0.43, phi_2_M=0.13)
    case.set(M=25.5e6, M_crc=cracking, kappa_el=2.68e-6 * cracking / 10.24e6)
    case.apply("manual_curvature", to="kappa_max")
    case.apply("manual_curvature", to="kappa_crc", M=cracking)
    found = case.chain("manual_moment_ratio", "manual_curvature_ratio", "manual_deflection")
    assert found.number == pytest.approx(published + gap, abs=0.03)


CANTILEVER = {"spans": ["2 m"], "supports": ["fixed", "free"]}


@pytest.mark.parametrize(
    ("changes", "factor"),
    [
        ({"loads": [load("60 kN", at="3 m")]}, 1 / 12),
        ({"loads": [load("40 kN", at="1.5 m"), load("40 kN", at="4.5 m")]}, 1 / 8 - 1 / 96),
        ({"supports": ["fixed", "fixed"]}, 5 / 48),
        (CANTILEVER, 1 / 4),
        (CANTILEVER | {"supports": ["free", "fixed"], "loads": [load("30 kN", at="0 m")]}, 1 / 3),
        (CANTILEVER | {"loads": [load("50 kN", at="1 m")]}, 0.5 / 6 * 2.5),
    ],
)
def test_the_factor_of_each_scheme(changes, factor):
    steps = codecheck.check(job(BEAM, **BOTH, **changes)).members[0].steps
    step = next(step for step in steps if step.value.symbol.name == "f_S")
    assert step.inputs["S_f"].number == pytest.approx(factor, rel=1e-3)


@pytest.mark.parametrize(
    "changes",
    [
        {"supports": ["fixed", "fixed"]},
        {"spans": ["6 m", "6 m"], "supports": ["pinned"] * 3},
        {"spans": ["3 m", "2.5 m"], "supports": ["pinned", "pinned", "free"]},
        CANTILEVER,
    ],
)
def test_uncracked_it_is_the_elastic_deflection(changes):
    result = run(BEAM, **BOTH, **changes, loads=[load("2 kN/m")])
    assert result.compared("manual", "f") == pytest.approx(result.compared("sp63", "f"), rel=1e-3)


def test_restrained_ends_of_a_course_project():
    case = calc(l=9000, S_f=0.104, kappa=3.9e-6, kappa_left=2.4e-6, kappa_right=2.1e-6)
    assert case.apply("manual_deflection_restrained").number == pytest.approx(29, abs=0.1)


@pytest.mark.parametrize("lasting", ["5 kN", "60 kN"])
def test_the_width_shortcut_gives_the_sum_of_three_widths(lasting):
    loads = [load(lasting, at="3 m"), load("40 kN", "short", at="3 m", long_fraction=0)]
    result = run(BEAM, loads=loads, manual={"phi_1": 0.5, "phi_2": 0.1})
    spacing = result.step("l_s", method="manual") / result.step("l_s", method="sp63")
    assert result.compared("manual", "a_crc") == pytest.approx(result.demand("crack_short") * spacing)


@pytest.mark.parametrize(("long", "short", "share"), [(0.3, 0.4, 0.68), (0.2, 0.3, 0.59), (0.1, 0.2, 0.42)])
def test_which_width_governs(long, short, share):
    found = calc(a_crc_ult_l=long, a_crc_ult=short).apply("manual_long_share_limit")
    assert found.number == pytest.approx(share, abs=0.005)


def test_the_span_to_depth_limit_of_the_published_slab():
    words = said("manual.shortcuts", SLAB, manual={"phi_1": 0.43, "phi_2": 0.13})
    assert (words["limit"].value, words["ratio"].value) == pytest.approx((28.5, 32.4), abs=0.1)


def test_the_shear_deflection_of_an_uncracked_span():
    words = said("manual.shear_deflection", BEAM, spans=["3 m"], loads=[load("10 kN/m")], verdict_by="manual")
    assert words["f"].value == pytest.approx(1.2 * 3.5 * 10 * 3000**2 / 8 / (12000 * 300 * 450), rel=1e-3)


@pytest.mark.parametrize("flange", [0, 300])
@pytest.mark.parametrize("moment", [100e6, 400e6, 600e6])
def test_the_required_bars_balance_the_moment(moment, flange):
    case = calc(b=300, h_0=450, a=50, R_b=14.5, R_s=435, R_sc=400, xi_R=0.493)
    if flange:
        case.set(b_fc=300 + flange, h_fc=80, A_fc=80 * flange)
    found = required_bars(case, calc(M=moment).value("M"))
    top = 400 * found["A_sc"] if "A_sc" in found else 0
    area = (435 * found["A_s"] - top) / 14.5
    x = max(area / (300 + flange), (area - 80 * flange) / 300)
    overhangs = flange * min(x, 80) * (450 - min(x, 80) / 2)
    assert 14.5 * (300 * x * (450 - x / 2) + overhangs) + top * 400 == pytest.approx(moment)
    assert x <= 0.493 * 450 + 1e-9


@pytest.mark.parametrize(("force", "projection"), [(300e3, 450), (300e3, 1350), (170e3, 700), (100e3, 1350)])
def test_the_required_stirrups_carry_the_shear(force, projection):
    q_sw = required_stirrups(calc(Q=force, C=projection, R_bt=1.05, b=300, h_0=450)).number
    concrete = 1.5 * min(1.05 * 300, 4 * q_sw) * 450**2 / projection
    assert concrete + 0.75 * q_sw * min(projection, 900) == pytest.approx(force)


def test_a_beam_prints_the_steel_that_it_requires():
    changes = {"loads": [load("200 kN", at="1 m")]}
    alpha = 200e6 * 5 / 6 / (0.9 * 14.5 * 300 * 450**2)
    area = 0.9 * 14.5 * 300 * 450 * (1 - math.sqrt(1 - 2 * alpha)) / 435
    assert said("manual.bars", BEAM, **changes)["required"].value == pytest.approx(area)
    stirrups = (200e3 * 5 / 6 - 1.5 * 0.9 * 1.05 * 300 * 450**2 / 1000) / (0.75 * 900)
    assert said("manual.stirrups", BEAM, **changes)["q"].value == pytest.approx(stirrups, rel=1e-3)


@pytest.mark.parametrize(("force", "margin"), [(800e3, 1e-9), (2200e3, 0.02)])
def test_symmetric_bars_meet_the_check_of_a_column(force, margin):
    case = calc(N_c=force, M=300e6, b=400, h=500, h_0=460, a_c=40, R_b=14.5, R_s=350, R_sc=350, xi_R=0.533)
    case.chain("relative_axial_force", "relative_column_moment", "trial_depth_ratio", "symmetric_bar_ratio")
    case.set(A_sc=case.chain("symmetric_depth_ratio", "symmetric_bar_ratio", "required_symmetric_bars"))
    case.apply("depth_large_eccentricity" if force < 1e6 else "depth_small_eccentricity")
    assert case.apply("moment_capacity_with_force").number == pytest.approx(300e6 + force * 210, rel=margin)


def test_the_shortcuts_of_sp63():
    case = calc(h_0=450, q_sw=100, x_m=150, A_s=1000, E_s_red=2e5, e=600, I_red=3e9, A_red=1.5e5, M=100e6)
    assert case.apply("shear_stirrups_simplified", a_sup=900).number == 45e3
    assert case.apply("shear_stirrups_simplified", a_sup=225).number == 22.5e3
    assert case.chain("stiffness_lever_arm", "cracked_stiffness_by_lever").number == 2e5 * 1000 * 400 * 300
    assert [case.apply("bar_stress_axial_by_lever", N=force).number for force in (1e5, -1e5)] == [250, 50]
    assert case.apply("cracked_depth_axial_simplified", N=-1e5).number == 170


def test_the_conditions_at_a_normal_section():
    case = calc(R_bt=1.05, b=300, h_0=450, q_sw=100, a_sup=750, Q=100e3)
    case.chain("shear_concrete_simplified", "near_support_factor", "shear_stirrups_far_from_support")
    assert case.check("", "shear_strength_simplified").capacity.number == pytest.approx(1.5 * 70875 + 45000)
    assert case.apply("required_stirrups_simplified").number == pytest.approx((100e3 - 70875) / 450)
    case = calc(Z_1=300, Z_2=500, q_sw1=220, R_s=435, A_s_face=226, N_s=435 * 226, T=10e6)
    assert case.apply("torsion_by_bar_force_simplified").number == pytest.approx(24.58e6, rel=1e-3)
    case.chain("torsion_side_ratio", "torsion_by_stirrups_simplified", "torsion_by_bars_simplified")
    assert case.check("", "torsion_strength_simplified").capacity.number == pytest.approx(7.615e6 + 24.58e6, rel=1e-3)


@pytest.mark.parametrize(("force", "arm", "stress"), [(-500e3, 680, 295.1), (300e3, 600, 443.9)])
def test_the_bar_stress_by_the_lever_arm_balances_the_moments(force, arm, stress):
    """About the compressed zone's centre, 135 mm below the face: σs = (M + N·115)/(315·As)."""
    case = calc(h=500, h_0=450, y_0=250, A_s=1963, M=240e6, N=force)
    assert case.chain("lever_arm_axial", "service_force_to_bars").number == pytest.approx(arm)
    assert case.apply("bar_stress_axial_by_lever", e=case["e_s"]).number == pytest.approx(stress, abs=0.1)
    assert case.apply("stiffness_lever_arm_simplified").number == 360


@pytest.mark.parametrize(("force", "q"), [(380e3, 90), (230e3, 50), (190e3, 15)])
def test_stirrups_under_a_uniform_load_are_the_most_that_any_projection_needs(force, q):
    case = calc(Q=force, q_1=q, R_bt=1.05, b=300, h_0=450)
    found = case.chain("concrete_shear_moment", "shear_without_stirrups", "required_stirrups_uniform")
    c = np.linspace(450, 1350, 901)
    needed = (force - q * c - 1.5 * 1.05 * 300 * 450**2 / c) / (0.75 * np.minimum(c, 900))
    assert found.number == pytest.approx(needed.max(), rel=1e-4)


@pytest.mark.parametrize("flange", [None, 24000])
def test_bars_sized_beside_compression_bars_balance_the_moment(flange):
    case = calc(M=400e6, b=300, h_0=450, a_c=50, R_b=14.5, R_s=435, R_sc=400, A_sc=942, A_fc=flange, h_fc=80)
    area = case.chain("moment_ratio_beside_bars", "required_depth_ratio", "required_bars_beside_bars").number
    web = 435 * area - 400 * 942 - 14.5 * (flange or 0)
    assert web * (450 - web / (2 * 14.5 * 300)) + 400 * 942 * 400 + 14.5 * (flange or 0) * 410 == pytest.approx(400e6)


@pytest.mark.parametrize(
    ("steel", "strengths", "force", "moment"),
    [("A400", (340, 340), 800, 300), ("A500", (435, 400), 800, 300), ("A500", (435, 400), 2200, 200)],
)
def test_a_compressed_section_prints_the_equal_bars_that_just_carry_it(steel, strengths, force, moment):
    forces = {"design": {"N": f"-{force} kN", "M": f"{moment} kN*m"}}
    changes = {"section": {"b": "400 mm", "h": "500 mm"}, "top": {"bars": "3d20", "a": "40 mm"}}
    area = said("manual.symmetric_bars", SECTION, steel=steel, forces=forces, **changes)["required"].value
    (pulled, pressed), x = strengths, np.linspace(1, 500, 50000)
    limit = 0.8 / (1 + pulled / 700)
    stress = pulled * np.minimum(1, 2 * (1 - x / 450) / (1 - limit) - 1)
    x = np.interp(force * 1e3, 14.5 * 400 * x + (pressed - stress) * area, x)
    carried = 14.5 * 400 * x * (450 - x / 2) + pressed * area * 410
    assert carried == pytest.approx(moment * 1e6 + force * 1e3 * 200, rel=1e-5)


def test_other_sections_print_their_steel_too():
    column = SECTION | {"type": "column", "length": "3 m", "l_0": "1.8 m", "cast_upright": False}
    words = said("manual.axial_bars", column, forces={"design": {"N": "-2300 kN"}})
    assert words["required"].value == pytest.approx((2300e3 / 0.92 - 0.9 * 14.5 * 150000) / 435)
    words = said("manual.symmetric_bars", SECTION, forces={"design": {"N": "300 kN", "M": "30 kN*m"}})
    assert words["required"].value == pytest.approx((150e3 + 30e6 / 400) / 435)
    forces = {"design": {"M": "-150 kN*m", "Q": "200 kN"}}
    assert said("manual.bars", SECTION, forces=forces)["required"].value == pytest.approx(846, abs=0.5)
    stirrups = (200e3 - 0.5 * 1.05 * 300 * 450) / (1.5 * 450)
    assert said("manual.section_stirrups", SECTION, forces=forces)["q"].value == pytest.approx(stirrups)


def test_shear_that_may_take_a_deflection_past_its_limit_is_warned_of():
    short = {"spans": ["3 m"], "loads": [load("100 kN/m")]}
    bent = run(BEAM, **short).demand("deflection")
    warnings = run(BEAM, **short, deflection_limit=f"{1.05 * bent:.2f} mm")["warnings"]
    assert any("shear deformation" in words for words in warnings)


def test_no_recalled_rule_is_noticed_on_the_published_slab_or_a_short_beam():
    assert not codecheck.check(job(SLAB, manual={"phi_1": 0.43, "phi_2": 0.13})).notices
    assert not codecheck.check(job(BEAM, spans=["3 m"])).notices


def test_a_crack_that_no_bar_crosses_has_no_figures_by_the_manual():
    assert "manual" not in [row["method"] for row in run(BEAM, **CANTILEVER)["comparison"]]
