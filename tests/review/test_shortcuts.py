"""The audit follows an author who sizes directly or takes SP 63's shortcuts."""

from functools import cache

import pytest

import codecheck
from codecheck.review import audit_lines
from tests.jobs import SLAB, job
from tests.review.by_hand import CASES, SLIPS


@cache
def checked(name):
    loaded = job(CASES[name][0] if name in CASES else SLAB)
    return loaded, codecheck.check(loaded).members[0]


def findings(name, text, method="sp63"):
    lines = list(enumerate(map(str.strip, text.splitlines()), 1))
    return [one for one in audit_lines(*checked(name), method, lines).findings if one.symbol]


@pytest.mark.parametrize("name", CASES)
def test_a_right_calculation_is_not_blamed(name):
    found = findings(name, CASES[name][1])
    assert {one.status for one in found} <= {"ok", "rounding"}
    assert any(one.step for one in found[-3:])  # judged against the job, not only by its own arithmetic


@pytest.mark.parametrize(("name", "text", "blamed", "cause"), SLIPS)
def test_one_slip_is_blamed_once(name, text, blamed, cause):
    found = findings(name, text)
    (fault,) = (one for one in found if one.status in ("error", "question"))
    assert fault.symbol == blamed
    assert not cause or (fault.status == "error" and cause in [one.id for one in fault.causes])
    assert found[-1] is fault or found[-1].status == "inherited"


def test_the_terms_of_the_short_condition_show_that_shear_was_checked():
    lines = [(1, "Qb1 = 0,5·0,945·300·450 = 63,8 кН"), (2, "Qsw1 = 114·450 = 51,3 кН")]
    assert "shear" not in [
        check.id for check in audit_lines(*checked("bar stress by the chart"), "sp63", lines).omitted
    ]


def test_too_little_required_steel_is_unsafe():
    assert findings("bars", "As,тр = 736 мм²")[0].side == "unsafe"


def test_steel_sized_in_another_way_is_a_question():
    text = "A's = (N·e − 0,39·Rb·b·h0²)/(Rsc·(h0 − a')) = (800·10^3·650 − 0,39·14,5·400·450²)/(340·400) = 455 мм²"
    assert findings("column, large eccentricity", text)[0].status == "question"


def test_the_short_formula_for_the_compressed_depth():
    # Bending gives x_M = 164.8 mm; the whole section has I = 5.214e9 mm⁴ and A = 226,180 mm².
    (found,) = findings("bar stress under an axial force", "xm = 164,8 + 5,214·10^9·500/(226180·240000) = 212,8 мм")
    assert [one.id for one in found.routes] == ["depth"]


def test_by_the_manual_the_chart_and_the_largest_curvature_are_followed():
    text = "ζ = 0,87\nσs = 25,48·10^6/(0,87·173·770) = 219,9 МПа\nf = 5/48·5600²·10,03·10^-6 = 32,8 мм"
    assert {one.status for one in findings("slab", text, "manual")} <= {"ok", "rounding"}
