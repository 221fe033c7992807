import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.jobs import SLAB, load, run

AREA = 5 * math.pi * 49
CANTILEVER = {"spans": ["1.5 m"], "supports": ["fixed", "free"]}


def model(**run):
    return {"deformation_model": [{"name": "run", "diagram": "two-line", **run}]}


def test_bending_is_checked_for_both_durations():
    result = run(SLAB, loads=[load("5 kPa", factor=1.1), load("2 kPa", "short", 1.2)])
    for place, q, strength in (("total", 5.5 + 2.4, 8.5), ("sustained", 5.5 + 0.35 * 2.4, 0.9 * 8.5)):
        x = 340 * AREA / (strength * 1000)
        assert result.demand("bending", place) == pytest.approx(q * 5.6**2 / 8)
        assert result.capacity("bending", place) == pytest.approx(340 * AREA * (173 - x / 2) / 1e6)


def test_shear_without_stirrups_is_worst_at_three_depths():
    result = run(SLAB)
    assert result.demand("shear", "total") == pytest.approx(7.15 * (2.8 - 3 * 0.173), rel=1e-6)
    assert result.capacity("shear", "total") == pytest.approx(0.5 * 0.75 * 173)


@pytest.mark.parametrize(
    ("extra", "design"),
    [
        ({"kind": "short", "value": "1.5 kPa"}, 1.5 * 1.3),
        ({"kind": "short", "value": "2 kN/m"}, 2 * 1.2),
        ({"kind": "short", "occupancy": "retail"}, 4 * 1.2),
        ({"kind": "permanent", "value": "1 kPa", "material": "factory-layer"}, 1.2),
        ({"kind": "permanent", "value": "1 kPa"}, 1.3),
    ],
)
def test_default_factors_and_self_weight(extra, design):
    result = run(SLAB, self_weight=None, loads=[extra])
    assert result.demand("bending", "total") == pytest.approx((25 * 0.2 * 1.1 + design) * 5.6**2 / 8)


def test_an_uncracked_slab_has_no_crack_width_and_deflects_elastically():
    result = run(SLAB, loads=[load("1 kPa"), load("1 kPa", "short", long_fraction=0)])

    def deflection(modulus):
        steel = 2e5 / modulus * AREA
        inertia = 1000 * 200**3 / 12 + 2e5 * steel / (2e5 + steel) * 73**2
        return 5 * 5600**4 / (384 * modulus * inertia)

    assert result.demand("crack_short") == 0
    assert result.demand("deflection") == pytest.approx(deflection(24000 / 4.4), rel=1e-6)
    assert result.demand("deflection_total") == pytest.approx(
        deflection(24000 / 4.4) + deflection(0.85 * 24000), rel=1e-6
    )
    assert result.compared("manual", "f") == pytest.approx(result.demand("deflection_total"), rel=1e-6)


def test_the_total_load_cracks_the_slab_for_the_sustained_one_too():
    result = run(SLAB, loads=[load("2 kPa"), load("4.5 kPa", "short", long_fraction=0)])
    assert result.step("psi_s", index="l") == 0.2
    assert result.demand("crack_long") > 0


def test_a_cantilever_with_bottom_bars_only_fails():
    result = run(SLAB, **CANTILEVER, **model())
    assert (result.capacity("bending"), result["ok"]) == (0, False)
    assert result.use("bending") == 999


def test_a_cantilever_takes_twice_its_length_for_the_limit():
    result = run(SLAB, **CANTILEVER, bottom=None, top=SLAB["bottom"])
    assert result.capacity("deflection") == pytest.approx(3000 / 150)
    assert result.capacity("deflection_total") == pytest.approx(1500 / 75)
    assert result["ok"]


def test_too_much_steel_adds_no_capacity_past_the_limiting_depth():
    xi = 0.8 / (1 + 0.0017 / 0.0035)
    result = run(SLAB, bottom={"bars": "10d25", "a": "40 mm"})
    assert result.capacity("bending", "total") == pytest.approx(8.5 * 1000 * 160**2 * xi * (1 - xi / 2) / 1e6)


def test_a_section_weaker_than_its_cracking_moment_needs_a_margin():
    result = run(SLAB, concrete="B40", bottom={"bars": "4d8", "a": "27 mm"}, loads=[load("2.8 kPa")])
    assert result.use("bending") < 1 < result.use("bending_brittle")


def test_at_one_and_a_half_capacities_the_load_reached_is_reported():
    x = 390 * AREA / (11 * 1000)
    capacity = 390 * AREA * (173 - x / 2) * 8 / 5600**2
    reached = []
    for steps in (5, 20, 80):
        result = run(SLAB, loads=[load(f"{1.5 * capacity} kPa")], **model(steps=steps))
        row = result.method("run")
        assert row["f"] is None and not result["ok"]
        assert "ran out of capacity at 66" in result.skipped(required=True)["method.run"]
        reached.append(row["load_reached"])
    assert reached == pytest.approx([1 / 1.5] * 3, rel=0.01)


@pytest.mark.parametrize("supports", [["pinned", "pinned"], ["fixed", "pinned"]])
def test_the_number_of_steps_does_not_change_the_answer(supports):
    results = [run(SLAB, supports=supports, top=SLAB["bottom"], **model(steps=steps)) for steps in (5, 20, 80)]
    assert [len(result.method("run")["history"]) for result in results] == [5, 20, 80]
    assert [result.compared("run", "f") for result in results] == pytest.approx([results[0].compared("run", "f")] * 3)


def test_without_tension_the_model_gives_the_cracked_elastic_deflection():
    modulus = 11 / 0.0028
    ratio = 2e5 / modulus * AREA / 173000
    x = 173 * (math.sqrt(ratio**2 + 2 * ratio) - ratio)
    stiffness = modulus * 1000 * x**3 / 3 + 2e5 * AREA * (173 - x) ** 2
    result = run(SLAB, **model(tension="none"))
    assert result.compared("run", "f") == pytest.approx(5 * 6.5 * 5600**4 / (384 * stiffness), rel=1e-4)


@pytest.mark.parametrize("method", ["manual", "run"])
def test_another_method_may_give_the_verdict_but_the_formulas_are_not_hidden(method):
    result = run(SLAB, {"verdict_by": method}, **model(diagram="three-line"), manual={"phi_1": 0.43, "phi_2": 0.13})
    assert result["ok"]
    assert result.demand("deflection") == pytest.approx(result.compared(method, "f"))
    assert result.demand("crack_long") == pytest.approx(result.compared(method, "a_crc"))
    assert "fails by another (SP 63 formulas)" in result["warnings"][0]


@pytest.mark.parametrize(
    ("changes", "missing"),
    [
        ({"concrete": "B12.5", "loads": [load("1 kPa")]}, "deflection"),
        ({"steel": "Bp500", "bottom": {"bars": "d5@50", "a": "27 mm"}, "loads": [load("1 kPa")]}, "crack_long"),
        (
            {
                "verdict_by": "manual",
                "supports": ["pinned", "fixed"],
                "top": SLAB["bottom"],
                "loads": [load("1 kN", at="2 m")],
            },
            "method.manual",
        ),
    ],
)
def test_what_could_not_be_checked_is_no_pass(changes, missing):
    result = run(SLAB, **changes, **model())
    assert missing in result.skipped(required=True)
    assert not result["ok"]


@pytest.mark.parametrize(
    ("changes", "check_id", "demand", "capacity"),
    [
        ({"exposure": "outdoor"}, "detailing.cover", 30, 20),
        ({"exposure": "outdoor", "precast": True}, "detailing.cover", 25, 20),
        ({"bottom": {"bars": "5d25", "cover": "20 mm"}}, "detailing.cover", 25, 20),
        ({"bottom": {"bars": "3d20", "a": "30 mm"}}, "detailing.spacing", 1000 / 3, 300),
        ({"bottom": {"bars": "d10@30", "a": "30 mm"}}, "detailing.clear_spacing", 25, 20),
        ({"bottom": {"area": "1.6 cm2/m", "d": "6 mm", "a": "30 mm"}}, "detailing.min_steel", 0.001, 160 / 170000),
        ({"watertight": True}, "crack_long", 0.2086, 0.2),
        ({"concrete": "B10"}, "detailing.concrete_class", 15, 10),
    ],
)
def test_limits_that_fail(changes, check_id, demand, capacity):
    result = run(SLAB, **changes)
    assert (result.demand(check_id), result.capacity(check_id)) == pytest.approx((demand, capacity), rel=1e-3)
    assert not result.worst(check_id)["ok"]


@settings(max_examples=15)
@given(
    st.sampled_from(["5600 mm", "560 см", "5,6 м"]),
    st.sampled_from(["0.2 m", "20 cm"]),
    st.sampled_from(["6500 Pa", "6,5 кН/м²", "0.0065 MPa", "6.5 kN/m", f"{6500 / 9.80665} кгс/м2"]),
)
def test_the_result_does_not_depend_on_the_units(span, depth, pressure):
    typed = run(SLAB, spans=[span], section={"b": "1 m", "h": depth}, loads=[load(pressure, factor=1.1)])
    assert [check["utilization"] for check in typed["checks"]] == pytest.approx(
        [check["utilization"] for check in run(SLAB)["checks"]], rel=1e-9
    )


@settings(max_examples=40)
@given(
    st.sampled_from([["pinned", "pinned"], ["fixed", "free"], ["fixed", "fixed"], ["pinned", "fixed"]]),
    st.floats(0.5, 12),
    st.floats(0, 6),
    st.floats(0.01, 3),
    st.booleans(),
)
def test_more_load_never_lowers_a_utilisation(supports, permanent, live, more, is_live):
    def utilisations(permanent, live):
        loads = [load(f"{permanent:.4f} kPa", factor=1.1), load(f"{live:.4f} kPa", "short", 1.2)]
        result = run(SLAB, spans=["4 m"], supports=supports, top=SLAB["bottom"], loads=loads)
        return {(check["id"], check["place"]): check["utilization"] for check in result["checks"]}

    before, after = utilisations(permanent, live), utilisations(permanent + more * (not is_live), live + more * is_live)
    assert {key: value for key, value in before.items() if after[key] < value * (1 - 1e-9)} == {}


def test_a_deep_ribbed_slab_needs_stirrups_and_two_bars_in_a_wide_rib():
    rib = {"b": "200 mm", "h": "450 mm", "b_f": "800 mm", "h_f": "80 mm"}
    result = run(SLAB, section=rib, bottom={"bars": "1d25", "a": "45 mm"})
    assert {check["id"] for check in result["checks"] if not check["ok"]} == {
        "detailing.stirrups",
        "detailing.bar_count",
    }


def test_a_material_does_not_lower_the_factor_on_an_occupancy():
    live = {"kind": "short", "occupancy": "standing-stands"}
    assert run(SLAB, loads=[live | {"material": "steel"}]).use("bending") == run(SLAB, loads=[live]).use("bending")
