import hashlib
import io
import os
import re
import socket
import subprocess
import sys
from functools import cache

import pdfplumber
import pypdf
import pytest

import codecheck
from codecheck.engine import entries
from codecheck.engine.book import book, editions
from codecheck.engine.lines import rule_lines
from codecheck.note import render
from codecheck.note.breaking import broken, width
from codecheck.note.compose import compose
from codecheck.note.document import Formula
from codecheck.note.html import FORMULA_WIDTH, to_html
from codecheck.note.pdf import to_pdf
from codecheck.note.words import Voice
from codecheck.phrases import Phrase, catalogue
from tests.jobs import ROOT, SAMPLES, SLAB, job, load, sample
from tests.note.pages import html_of, pdf_of, small, strays, text_of


@cache
def main_note():
    return pdf_of(sample("floor-slab"))


def test_the_note_opens_with_the_verdict_and_the_table():
    text, following = (" ".join(page.extract_text().split()) for page in main_note().pages[1:3])
    assert "Slab П1 does not meet the code: Deflection under sustained load (utilisation 1.10)" in text
    assert "31,63 мм ≤ 28,67 мм" in text + following


def test_formulas_are_searchable_and_clauses_keep_their_dots():
    text = " ".join(" ".join(page.extract_text(use_text_flow=True) for page in main_note().pages).split())
    assert "= 200 − 27 = 173 мм" in text
    assert "п. 8.2.15, ф. (8.128)" in text


def test_no_glyph_leaves_the_frame_or_needs_a_system_font():
    assert strays(main_note()) == []
    assert {char["fontname"].split("+")[1].split("-")[0] for page in main_note().pages for char in page.chars} == {
        "STIXGeneral"
    }


@pytest.mark.parametrize("path", SAMPLES, ids=lambda path: path.stem)
def test_every_formula_of_a_sample_fits_its_line(path):
    formulas = [block for block in compose(sample(path.stem), ("ru",), "trace").blocks if isinstance(block, Formula)]
    lines = [line for block in formulas for _, row in block.lines for line in broken(row, FORMULA_WIDTH)]
    assert max(map(width, lines)) <= FORMULA_WIDTH


def test_special_signs_print_with_the_embedded_font():
    page = pdf_of(small(entries.Remark("Ё γ ξ ≤ ⌀"))).pages[-1]
    fonts = {char["text"]: char["fontname"] for char in page.chars}
    assert all("STIXGeneral" in fonts[sign] for sign in "Ёγξ≤⌀")


def test_bookmarks_lead_to_headings_tables_and_figures():
    def titles(outline):
        return [title for item in outline for title in (titles(item) if isinstance(item, list) else [item.title])]

    found = "\n".join(titles(pypdf.PdfReader(main_note().stream).outline))
    assert all(words in found for words in ("1 Заключение", "Сравнение методов", "Table\u00a01", "Рисунок\u00a05"))


def test_every_branch_of_every_rule_fits_the_page_in_both_languages():
    document = compose(small(), ("ru", "en"), "trace")
    rules = {(rule.id, tuple(rule.cases)): rule for edition in editions() for rule in book(edition).values()}
    for lang in ("ru", "en"):
        rows = [(None, row) for rule in rules.values() for pair in rule_lines(rule, lang) for row in pair if row]
        document.blocks += [Formula(lang, "", rows[start : start + 10], start) for start in range(0, len(rows), 10)]
    assert len(rows) > 250
    assert strays(pdfplumber.open(io.BytesIO(to_pdf(to_html(document, Voice(("ru", "en"))))))) == []


@pytest.mark.parametrize("count", [1, 27, 80])
def test_a_table_keeps_all_its_rows_and_repeats_its_header(count):
    pdf = pdf_of(small(entries.Table("Rows", ["Heading", "x"], [[f"row{n};", n] for n in range(count)])), "en")
    texts = [page.extract_text() for page in pdf.pages]
    assert [int(n) for text in texts for n in re.findall(r"row(\d+);", text)] == list(range(count))
    assert all("Heading" in text for text in texts if re.search(r"row\d", text))
    assert strays(pdf) == []


def test_two_processes_write_the_same_bytes(tmp_path):
    def start(seed):
        command = [sys.executable, "-m", "codecheck", "report", ROOT / "templates/jobs/slab.yaml", "--lang", "en"]
        return subprocess.Popen([*command, "-o", tmp_path / f"{seed}.pdf"], env=os.environ | {"PYTHONHASHSEED": seed})

    assert [process.wait() for process in [start("1"), start("2")]] == [0, 0]
    assert len({hashlib.sha256(path.read_bytes()).digest() for path in tmp_path.iterdir()}) == 1


def test_users_text_stays_text_and_nothing_is_fetched(monkeypatch):
    typed = "<script>{{ 7*7 }}$x_1$ url(a.png)</p>"
    monkeypatch.setattr(socket.socket, "connect", lambda *_: pytest.fail("the note opened a connection"))
    project = dict.fromkeys(("title", "designation", "organisation", "object"), typed)
    runs = [{"name": typed, "diagram": "two-line", "steps": 10}]
    member = {"id": typed, "title": typed, "deformation_model": runs, "loads": [load("6 kPa", name=typed)]}
    result = codecheck.check(job(SLAB, {"project": project}, **member))
    page = html_of(result, "en")
    assert "<script" not in page and not re.search(r'(src|href)="(?!#)', page)
    assert text_of(page).count(typed) >= 12
    assert typed in pdf_of(small(project=project), "en").pages[0].extract_text()


@pytest.mark.parametrize("path", SAMPLES, ids=lambda path: path.stem)
def test_neither_language_leaks_into_the_other(path):
    drawing = "".join(one.read_bytes().decode("utf-8", "ignore") for one in path.parent.glob(f"{path.stem}*.dxf"))
    typed = set(re.findall(r"\w+", path.read_text(encoding="utf-8") + drawing))
    english, russian = (set(re.findall(r"\w+", text_of(html_of(sample(path.stem), lang)))) for lang in ("en", "ru"))
    assert {
        word
        for word in english
        if re.search("[а-яё]{3}", word) and not any(own in word for own in typed if not own.isascii())
    } == set()
    assert not russian & {"the", "of", "and", "for", "with", "load", "Table", "clause", "where"}


def test_russian_axes_take_a_decimal_comma():
    labels = re.findall(r"<text[^>]*>([^<]*)</text>", html_of(sample("floor-slab"), "ru"))
    assert "0,2" in labels and not any(re.fullmatch(r"\d+\.\d+", label) for label in labels)


def test_the_note_shows_defaults_conversions_and_what_to_check_by_hand():
    member = {"loads": [load("650 кг/м2")], "concrete": {"class": "B15", "R_b": "9 MPa"}}
    text = text_of(
        render(codecheck.check(job(SLAB, {"code": "SP52-101-2003"}, **member)), "en", ".html", "trace").decode()
    )
    assert "650 kg/m² = 6.3743 kPa" in text
    assert "Relative humidity 40–75 % default" in text
    assert "9 MPa set by hand" in text
    assert re.search(
        r"without confirmation by the code.s text: .*Design tensile strength of steel \(SP 52-101-2003, Table 5.8", text
    )


def test_every_phrase_has_both_languages_and_the_same_blanks():
    for key, wordings in catalogue().items():
        assert wordings.keys() == {"ru", "en"}, key
        assert len({frozenset(re.findall(r"\{\w+\}", text)) for text in wordings.values()}) == 1, key
        assert key == "note.russian_style" or not re.search("[а-я]{4}", wordings["en"]), key


def test_every_phrase_that_the_code_names_exists():
    source = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "codecheck").rglob("*.py"))
    prefixes = {key.split(".")[0] for key in catalogue()} - {"block"}
    named = {key for key in re.findall(r'"([a-z]+\.[\w.-]+)"', source) if key.split(".")[0] in prefixes}
    check_ids = set(re.findall(r'\.check\(\s*"([\w.]+)"', source))
    others = {"plan.columns", "method.manual", "figure.dpi", "legend.frameon", "legend.fontsize"}
    others |= {"prestress.length", "section.voids.spacing", "plain.check"}  # a job's keys, and a module
    others |= {name for name in named if name.endswith("_")}  # the start of one
    others |= {name for name in named if re.search(r"\.(html|pdf|yaml|[A-Z][a-z]+)$", name)}  # files and models
    assert (named - others | {f"cure.{name}" for name in check_ids}) - catalogue().keys() == set()


def test_without_pango_only_the_pdf_is_refused(monkeypatch):
    monkeypatch.setitem(sys.modules, "weasyprint", None)
    assert render(small(entries.Remark(Phrase("note.yes"))), "en", ".html").startswith(b"<!DOCTYPE html>")
    with pytest.raises(codecheck.CodecheckError, match=r"Pango.*apt install.*\.html"):
        render(small(), "en", ".pdf")
