"""The audit follows a calculation of prestress, alone and against its job."""

import csv
import io
import re

import pytest

import codecheck
from codecheck.review import as_claims, audit_lines, audit_text, sheet_of
from codecheck.review.reading.markdown import read_markdown
from codecheck.review.spelling import key
from tests.jobs import ROOT, read
from tests.review.pretensioned import CASES, FRESH, audited, written
from tests.review.test_formats import pdf, run, word

ALL = CASES | FRESH
CAUSES = {
    "mechanical formula": "mechanical_formula",
    "no minimum": "least_losses",
    "modulus of bars": "strand_modulus",
    "sign": "transfer_sign",
    "no heat factor": "no_heat_factor",
    "no gamma": "no_deviation",
    "form loss": "electrothermal",
    "shrinkage strain": "shrinkage_strain",
    "over the limit": "prestress_limit",
    "heat factor twice": "heat_factor_twice",
    "round strand": "strand_area",
    "formula of bars": "bar_formula",
}


def blamed(findings):
    return [
        (one.line, one.causes[0].id if one.causes else "") for one in findings if one.status in ("error", "question")
    ]


@pytest.mark.parametrize("with_job", [False, True])
@pytest.mark.parametrize("name", ALL)
def test_only_the_slip_is_blamed_and_its_cause_is_named(name, with_job):
    member, text, slip = ALL[name]
    lines, at = written(text, slip)
    assert blamed(audited(lines, member if with_job else None)) == ([(at, CAUSES[name])] if slip else [])


def test_the_customary_routes_are_named():
    found = [one for name in ("slab", "wire", "cracked") for one in audited(written(ALL[name][1])[0], ALL[name][0])]
    assert {route.id for one in found for route in one.routes} >= {"square_voids", "above_proof", "lever_arm"}


def test_the_first_losses_are_not_the_first_loss():
    assert key("Δσsp(1)") == key("Δσ_{sp(1)}") != key("Δσsp1")


@pytest.mark.parametrize(
    ("member", "line", "cause"),
    [
        ("ribbed", "Δσsp1 = 0,03·700 = 21 МПа", "electrothermal_formula"),
        ("slab", "σsp(2) = 640 − 80,5 = 559,5 МПа", "least_losses"),
        ("beam", "Δσsp5 = 41,4 МПа", "not_heat_cured"),
        ("slab", "Δσsp4 = 2/7000·200000 = 57,1 МПа", "electrothermal"),
    ],
)
def test_the_job_tells_what_the_text_does_not(member, line, cause):
    assert blamed(audited([line], member)) == [(1, cause)]


def test_creep_by_the_ratio_of_stresses_is_questioned():
    assert blamed(audited(["σsp = 600 МПа", "σ9 = 150·0,85·σbp/Rbp = 150·0,85·0,3 = 38,3 МПа"])) == [
        (2, "creep_by_ratio")
    ]


def test_strengths_of_tendons_are_held_to_their_class():
    assert blamed(audited(["Канаты К1500, Rs = 1170 МПа"])) == [(1, "class")]
    assert blamed(audited(["Канаты К1500, Rs = 1300 МПа"])) == [(1, "edition")]
    assert blamed(audited(["Проволока Вр1400, Rs = 1170 МПа, Rs,n = 1400 МПа"])) == []


def test_one_row_may_be_the_group():
    # Krakovsky's beam: 13.9 MPa at the lowest row, and by (9.9) for that row alone 105.6 MPa.
    rows = ", ".join(
        f"{{area: 530.1 mm2, d: 15 mm, steel: K1400, a: {a} mm, stress: 980 MPa}}" for a in (50, 100, 150, 200, 1450)
    )
    job = read(f"""{{format: 1, members: [{{id: B, type: beam, spans: [18 m], supports: [pinned, pinned], concrete: B40,
        section: {{b: 80 mm, h: 1500 mm, b_f: 360 mm, h_f: 240 mm, b_f_bottom: 280 mm, h_f_bottom: 250 mm}},
        tendons: [{rows}], prestress: {{method: mechanical, transfer_strength: 30 MPa, length: 20 m}},
        loads: [{{kind: permanent, value: 10 kN/m, factor: 1.2}}]}}]}}""")
    lines = enumerate(["P(1) = 2111 кН", "ysp = 723,5 мм", "σbp = 13,9 МПа", "Δσsp6 = 105,6 МПа"], 1)
    found = audit_lines(job, codecheck.check(job).members[0], "sp63", list(lines)).findings
    assert not blamed(found)
    assert [route.id for one in found for route in one.routes] == ["lowest_row", "row_as_group"]


@pytest.mark.parametrize("suffix", ["docx", "pdf"])
def test_indices_with_brackets_are_read_from_files(suffix, tmp_path):
    lines = [
        "σ_{sp} = 640 MPa",
        "Δσ_{sp1} = 0.03·σ_{sp} = 0.03·640 = 19.2 MPa",
        "Δσ_{sp(1)} = Δσ_{sp1} + 30 = 19.2 + 30 = 49.2 MPa",
        "σ_{sp(1)} = σ_{sp} − Δσ_{sp(1)} = 640 − 19.2 = 620.8 MPa",
    ]
    styles = ("", '<w:vertAlign w:val="subscript"/>')
    runs = ("".join(run(part, styles[n % 2]) for n, part in enumerate(re.split(r"_\{|\}", one))) for one in lines)
    typeset = (re.sub(r"(Δ?σ_\{.*?\})", r"$\1$", one) for one in lines)
    (path := tmp_path / f"losses.{suffix}").write_bytes(word(*runs) if suffix == "docx" else pdf(*typeset))
    found = [one.status for one in audit_text(path).members[0].findings if one.calculation]
    assert found[:2] == ["ok", "ok"]
    assert found[2] in ("error", "question")


def test_our_own_trace_is_clean():
    job = codecheck.load(ROOT / "samples" / "hollow-core.yaml")
    member = codecheck.check(job).members[0]
    _, *rows = csv.reader(io.StringIO(as_claims(sheet_of(job, member, "sp63"))))
    lines = [(n, f"{name} = {value} {unit}") for n, (name, value, unit) in enumerate(rows, 1)]
    assert {one.status for one in audit_lines(job, member, "sp63", lines).findings} <= {"ok", "rounding"}


@pytest.mark.parametrize("formula", ["y = 12/\\[1 + 2\\] = 4", "$y = 12/\\[1 + 2\\] = 4$"])
def test_markdown_keeps_escaped_brackets(formula):
    assert read_markdown(formula.encode()).lines[0][1].replace(" ", "") == "y=12/[1+2]=4"
