"""A calculation of one's own, a job as a dict, and the search of the rules."""

import json
import re
import subprocess
import sys

import pypdf
import pytest
from pint import Quantity as Q
from typer.testing import CliRunner

import codecheck
from codecheck.cli import rules
from tests.jobs import ROOT, SLAB

# B25 and A500 by Tables 6.8 and 6.14, in (8.5) and (8.4).
X = 435 * 942 / (14.5 * 300)
M_ULT = 435 * 942 * (450 - X / 2) / 1e6


@pytest.fixture
def calc():
    made = codecheck.Calculation("Beam")
    made.given(R_b="14,5 МПа", R_s="435 MPa", b=Q(0.3, "m"), h_0="45 cm", A_s="942 mm2", xi_R=0.49)
    return made


def executed(blocks):
    names = {}
    for block in blocks:
        exec(block, names)
    return names


def test_the_page_runs(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    names = executed(re.findall(r"(?s)```python\n(.*?)```", (ROOT / "docs" / "python.md").read_text(encoding="utf-8")))
    assert names["calc"].checks[0].utilization == pytest.approx(135 / M_ULT)
    assert names["result"].job.members[0].section.h == 240
    note = (tmp_path / "lintel.html").read_text(encoding="utf-8")
    assert all(words in note for words in ("012-КР.РР", "Moment at midspan", "s formula)", "B25", "simply supported"))


def test_the_notebook_runs(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    cells = json.loads((ROOT / "samples" / "calculation.ipynb").read_text(encoding="utf-8"))["cells"]
    names = executed("".join(cell["source"]) for cell in cells if cell["cell_type"] == "code")
    assert names["step"].result.m_as("kN*m") == pytest.approx(M_ULT)
    assert "Every condition that was checked holds" in names["calc"]._repr_html_()
    assert "Момент в середине пролёта" in (tmp_path / "beam.html").read_text(encoding="utf-8")


def test_a_step_has_its_result_inputs_and_clause(calc):
    step = calc.apply("compressed_depth")
    assert step.result.m_as("mm") == pytest.approx(X) and calc["x"] == step.result
    assert step.inputs["b"] == Q(300, "mm") and step.clause.startswith("8.1.9") and "(8.5)" in step.citation


def test_a_failure_reaches_the_note(calc, tmp_path):
    assert not calc.ok
    calc.given(M="200 kN*m", L_i=["1 m", Q(50, "cm")], duration="long")
    assert calc.apply("contour_length").result == Q(1500, "mm")
    calc.apply("compressed_depth")
    calc.apply("moment_capacity")
    assert calc.check("x ≤ h_0 / 2").ok and calc.ok
    check = calc.check("bending_strength")
    assert check.utilization == pytest.approx(200 / M_ULT) and not check.ok and not calc.ok
    calc.text("<script>")
    shown = calc._repr_html_()
    assert "do not hold: Bending strength" in shown and "<script>" not in shown
    assert codecheck.report(calc, tmp_path / "note.docx").read_bytes().startswith(b"PK")


def test_a_check_is_true_only_if_it_holds(calc):
    assert calc.check("b <= 300 mm") and not calc.check("b / h_0 <= 0.5")
    assert calc.checks[-1].utilization == pytest.approx(300 / 450 / 0.5)
    assert calc.check("2 * b <= 2 * h_0").capacity.quantity == Q(900, "mm")
    assert "b" in calc and "x" not in calc and len(repr(calc)) < 300


def test_classes_and_humidity_are_read_as_in_a_job(calc):
    calc.given(concrete="В30", steel="А500С", humidity="60%")
    assert [calc[name] for name in ("concrete", "steel", "humidity")] == ["B30", "A500", "40-75%"]
    assert "2.3" in calc.apply("creep_coefficient")._repr_html_()  # Table 6.12


def test_verify_says_what_the_note_is_and_whether_it_was_changed(calc, tmp_path):
    path = codecheck.report(calc, tmp_path / "note.pdf", lang="en")
    with pytest.raises(codecheck.CodecheckError, match="no job to recompute; its pages are as they were written"):
        codecheck.verify(path)
    writer = pypdf.PdfWriter(clone_from=path)
    writer.remove_page(0)
    writer.write(path)
    with pytest.raises(codecheck.CodecheckError, match="pages were changed"):
        codecheck.verify(path)


def test_ones_own_symbols_take_units_that_fit(calc):
    calc.define("w_own", "wind pressure", "kPa")
    calc.given(w_own="0.5 kPa", k_own="120%")
    assert calc.formula("F_own = k_own * w_own * b * h_0").result.m_as("N") == pytest.approx(1.2 * 500 * 0.3 * 0.45)
    assert str(calc["F_own"].units) == "kilonewton" and "wind pressure" in calc._repr_html_().lower()


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda c: c.apply("moment_capacity"), r"needs x \(.*comes from .*compressed_depth"),
        (lambda c: c.check("bending_strength"), r"M \(bending moment\).*M_ult .*moment_capacity"),
        (lambda c: c.formula("M = R_b * b"), "dimensions differ"),
        (lambda c: c.formula("z_own = b + R_b"), "dimensions differ"),
        (lambda c: c.formula("z_own = b", unit="kN"), "dimensions differ"),
        (lambda c: c.check("b <= R_b"), "dimensions differ"),
        (lambda c: c.formula("z_own = b * nothing"), "'nothing' is not a known number"),
        (lambda c: c.formula("b * 2"), "is not a formula"),
        (lambda c: c.given(b=300), "must be a pint quantity"),
        (lambda c: c.given(b="3 kN"), "does not convert"),
        (lambda c: c.given(b=Q(float("nan"), "mm")), "one finite number"),
        (lambda c: c.given(Asc="200 mm2"), "Did you mean 'A_sc'"),
        (lambda c: c.given(duration="lnog"), "Did you mean 'long'"),
        (lambda c: c.formula("M = R_b * b**2"), r"differ: N\*mm and N$"),
        (lambda c: c.given(b="-300 mm"), "cannot be negative"),
        (lambda c: c.formula("M = 5 * kN * b"), "no constant in kN"),
        (lambda c: c.formula("z_own = b / (h_0 - h_0)"), "division by zero"),
        (lambda c: c.apply("8.128"), "These have that number: crack_width"),
        (lambda c: c["M_ult"], "no value for M_ult .*moment_capacity"),
        (lambda c: c.apply("bending_strength"), r"Use check\(\)"),
        (lambda c: c.check("compressed_depth"), r"Use apply\(\)"),
    ],
)
def test_a_mistake_is_named_and_leaves_no_trace(calc, call, message):
    before = list(calc.entries)
    with pytest.raises(codecheck.RuleError, match=message):
        call(calc)
    assert calc.entries == before


@pytest.mark.parametrize("name", ["A_s", "A_sc"])
def test_a_result_is_refused_once_its_inputs_change(calc, name):
    calc.apply("compressed_depth")
    calc.apply("moment_capacity")
    calc.given(M="100 kN*m", **{name: "200 mm2"})
    with pytest.raises(codecheck.RuleError, match=f"M_ult was found before {name} changed"):
        calc.check("bending_strength")


@pytest.mark.parametrize(
    ("span", "value"),
    [(Q(5.6, "m"), Q(6.5, "kN/m**2")), (Q(5.6, "m").to("ft"), Q(6.5, "kPa").to("psi")), ("5,6 м", Q(6.5e6, "mPa"))],
)
def test_a_dict_takes_quantities_in_any_unit(span, value):
    slab = SLAB | {"spans": (span,), "loads": [{"kind": "permanent", "value": value, "factor": 1.1}]}
    member = codecheck.check(codecheck.load({"format": 1, "members": [slab]})).to_dict()["members"][0]
    assert member["values"]["M_max"]["value"] == pytest.approx(1.1 * 6.5 * 5.6**2 / 8)


@pytest.mark.parametrize("span", [Q(5, "kN"), Q(5, "s"), 5.6])
def test_a_fault_of_a_dict_names_its_key(span):
    with pytest.raises(codecheck.JobError, match=r"<dict>: members\[0\].spans\[0\]"):
        codecheck.load({"format": 1, "members": [SLAB | {"spans": [span]}]})


def test_checking_a_dict_loads_no_pint():
    code = f"import codecheck, sys; codecheck.check(codecheck.load({{'format': 1, 'members': [{SLAB}]}}))"
    subprocess.run([sys.executable, "-c", code + "; assert 'pint' not in sys.modules"], check=True, cwd=ROOT)


@pytest.mark.parametrize("words", [["8.136"], ["CRACK", "spacing"], ["l_s", "трещин"]])
def test_the_rules_can_be_searched(words):
    found = CliRunner().invoke(rules.app, ["list", *words]).output
    assert "crack_spacing" in found and "bending_strength" not in found


def test_a_search_that_finds_nothing_says_so():
    result = CliRunner().invoke(rules.app, ["list", "zeppelin"])
    assert result.exit_code == 1 and "No rule matches" in result.output
