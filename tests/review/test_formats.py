"""Each format, read into plain lines at the document's own places. The expected lines are typed by hand."""

import io
import json
import random
import re
import time
import zipfile
import zlib

import docx
import pypdf
import pytest
import xlsxwriter
from docx.oxml import parse_xml
from matplotlib import rc_context
from matplotlib.figure import Figure
from PIL import Image

import codecheck
from codecheck.files import TEMPLATES
from codecheck.phrases import plain
from codecheck.review.files import SUFFIXES, read_file

SPACES = (
    'xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math" '
    'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" '
    'xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006" '
    'xmlns:o="urn:schemas-microsoft-com:office:office"'
)


@pytest.fixture
def read(tmp_path):
    def read(name, content):
        """Each line's place and its text without spaces, and what was not read."""
        (path := tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        reading = read_file(path)
        return [(plain(at), text.replace(" ", "")) for at, text in reading.lines], dict(reading.unread)

    return read


def m(tag, *parts, **named):
    inside = "".join(one if one.startswith("<") else f"<m:r><m:t>{one}</m:t></m:r>" for one in parts)
    return f"<m:{tag}>{inside}{''.join(m(name, one) for name, one in named.items())}</m:{tag}>"


def run(text, style=""):
    return f"<w:r><w:rPr>{style}</w:rPr><w:t>{text}</w:t></w:r>"


def word(*paragraphs, rows=()):
    document = docx.Document()
    for inside in paragraphs:
        document.element.body.sectPr.addprevious(parse_xml(f"<w:p {SPACES}>{inside}</w:p>"))
    if rows:
        table = document.add_table(0, len(rows[0]))
        for row in rows:
            for cell, text in zip(table.add_row().cells, row, strict=True):
                cell.text = text
    document.save(output := io.BytesIO())
    return output.getvalue()


def workbook(**sheets):
    """A formula is given with the value that Excel would have stored."""
    with xlsxwriter.Workbook(output := io.BytesIO()) as book:
        for name, cells in sheets.items():
            sheet = book.add_worksheet(name)
            for at, value in cells.items():
                sheet.write_formula(at, value[0], None, value[1]) if isinstance(value, tuple) else sheet.write(
                    at, value
                )
    return output.getvalue()


def pdf(*lines):
    figure = Figure(figsize=(8, 11))
    for number, line in enumerate(lines):
        figure.text(0.1, 0.9 - 0.07 * number, line, size=12)
    with rc_context({"pdf.fonttype": 42}):
        figure.savefig(output := io.BytesIO(), format="pdf")
    return output.getvalue()


@pytest.mark.parametrize(
    ("parts", "line"),
    [
        (["x=", m("f", num="a+b", den="2c"), "=3"], "x=(a+b)/(2c)=3"),
        (["x=2", m("f", num="3", den="4"), "b"], "x=2(3/4)b"),
        (["R=90", m("f", num="т", den=m("sSup", e="м", sup="2"))], "R=90т/м^2"),
        (["I=", m("sSup", e="(40 см)", sup="3")], "I=(40см)^3"),
        (["a=", m("sSubSup", e="h", sub="0", sup="2"), "+", m("sSubSup", e="A", sub="s", sup="'")], "a=h_{0}^2+A_{s}'"),
        (["a=", m("rad", deg="", e="1-x"), "+", m("rad", deg="3", e="8")], "a=√(1-x)+(8)^(1/3)"),
        (["a=", m("d", '<m:dPr><m:begChr m:val="|"/><m:endChr m:val="|"/></m:dPr>', e="-2")], "a=abs(-2)"),
        (["a=", m("func", fName="sin", e="30°")], "a=sin(30°)"),
    ],
)
def test_word_equations(read, parts, line):
    assert read("a.docx", word(m("oMath", *parts))) == ([("1", line)], {})


def test_word_runs_boxes_tables_and_what_is_not_read(read):
    up = '<w:vertAlign w:val="superscript"/>'
    box = f"<w:txbxContent><w:p>{run('b=2')}</w:p></w:txbxContent>"
    both = f"<mc:Choice><w:drawing>{box}</w:drawing></mc:Choice><mc:Fallback><w:pict>{box}</w:pict></mc:Fallback>"
    content = word(
        run("a=10") + run("-", up) + run("4", up) + f"<w:del>{run('5')}</w:del>" + run("7", "<w:strike/>"),
        f"<w:r><mc:AlternateContent>{both}</mc:AlternateContent></w:r>",
        run("c=2·") + '<w:r><w:object><o:OLEObject ProgID="Equation.DSMT4"/></w:object></w:r>' + run("=6"),
        "<w:r><w:drawing/></w:r>",
        rows=[("Пролёт", "l", "5,2", "м"), ("Стяжка", "0,54", "1,3", "0,70")],
    )
    lines = [("1", "a=10^(-4)"), ("3", "b=2"), ("4", "c=2·□=6"), ("6", "l=5,2м"), ("10", "Стяжка|0,54|1,3|0,70")]
    assert read("a.docx", content) == (lines, {"mathtype": 1, "pictures": 1})


MARKDOWN = r"""# Балка

- **M** = 18*5,2<sup>2</sup>/8 = 2*3*4 < 70
$$
Q_{\max} = \dfrac{18 \cdot 5{,}2}{2}
 = 46{,}8\,\text{кН}
$$
![](plan.png) h_0 = h_1 - a_s

| Величина | Значение | Ед. |
|---|---|---|
| $R_b$ | 14,5 | МПа |

$\xi = 1-\sqrt{1-2\alpha_m} \le 0.5^2$
"""
PAGE = """<html><head><title>a = 1</title><style>p {a: b}</style></head><body>
<p>A<sub>s</sub> = 3,14&middot;7<span style="vertical-align: super">2</span>
   = 153,9<br>b &lt; 2 <img src="a.png">
<p><math><mi>k</mi><mo>=</mo><mfrac><mn>6</mn><msqrt><mn>4</mn></msqrt></mfrac></math></p>
<table><tr><td>Пролёт<td>l, м<td>5,2</table>
<p>\\(x = \\frac{a}{b+1}\\)</p>"""
NOTEBOOK = json.dumps(
    {
        "cells": [
            {"cell_type": "markdown", "source": ["Балка\n", "$M = 2^3$"]},
            {
                "cell_type": "code",
                "source": "M = 1",
                "outputs": [{"text": ["Q = 5 кН\n"]}, {"data": {"image/png": ""}}],
            },
        ]
    }
)


@pytest.mark.parametrize("end", ["\n", "\r\n"])
def test_markdown(read, end):
    assert read("a.md", MARKDOWN.replace("\n", end)) == (
        [
            ("1", "Балка"),
            ("3", "M=18*5,2^2/8=2*3*4<70"),
            ("4", "Q_{max}=(18·5,2)/2=46,8кН"),
            ("8", "□h_0=h_1-a_s"),
            ("12", "R_{b}=14,5МПа"),
            ("14", "ξ=1-√(1-2α_{m})≤0.5^2"),
        ],
        {"pictures": 1},
    )


def test_html(read):
    lines = [("2", "A_{s}=3,14·7^2=153,9"), ("3", "b<2□"), ("4", "k=6/(√(4))"), ("5", "l=5,2м"), ("6", "x=a/(b+1)")]
    assert read("a.html", PAGE.encode("cp1251")) == (lines, {"pictures": 1})


def test_notebook(read):
    lines = [("1 (cell 1)", "Балка"), ("2 (cell 1)", "M=2^3"), ("1 (cell 2)", "Q=5кН")]
    assert read("a.ipynb", NOTEBOOK) == (lines, {"code": 1, "pictures": 1})


def test_pdf_scripts_fractions_and_a_scan(read):
    writer = pypdf.PdfWriter()
    Image.new("L", (200, 300)).save(scan := io.BytesIO(), "PDF")
    writer.append(scan)
    writer.append(io.BytesIO(pdf("$A_s = 3.14*(7)^2 = 153.9$", r"$M = \dfrac{18*5.2^2}{8} + h_0^2$")))
    writer.write(output := io.BytesIO())
    lines = [("1 (page 2)", "A_{s}=3.14*(7)^2=153.9"), ("2 (page 2)", "M=(18*5.2^2)/8+h_{0}^2")]
    assert read("a.pdf", output.getvalue()) == (lines, {"scans": 1})


SHEETS = {
    "Данные": {"A1": "Пролёт", "B1": "l", "C1": 5.2, "D1": "м", "A2": "q =", "B2": 18, "C2": "кН/м"},
    "Момент": {
        "A1": "M",
        "B1": ("=Данные!$B$2*POWER(Данные!C1,2)/8", 60.84),
        "C1": "кН·м",
        "A2": "k",
        "B2": ("=IF(B1>1,2,3)", 2),
        "A3": "n",
        "B3": ("=SUM(B1:B2)", 62.84),
        "Z1048576": "конец",
    },
}


def test_every_sheet_with_its_formulas(read):
    assert read("a.xlsx", workbook(**SHEETS)) == (
        [
            ("1 (Данные!C1)", "l=5.2м"),
            ("2 (Данные!B2)", "q=18кН/м"),
            ("1 (Момент!B1)", "M=q·((l)^(2))/8=18·((5.2)^(2))/8=60.84кН·м"),
            ("2 (Момент!B2)", "k=2"),
            ("3 (Момент!B3)", "n=(M+k)=(60.84+2)=62.84"),
            ("1048576 (Момент!Z1048576)", "конец"),
        ],
        {"cell_formulas": 1},
    )


def test_a_cell_that_leaves_its_stated_formula_is_an_error_at_that_cell(cli, tmp_path):
    row = {"A3": "Момент q·l²/8", "B3": "M", "C3": ("=B2*C1/8", 11.7), "D3": "кН·м"}
    (tmp_path / "a.xlsx").write_bytes(workbook(Лист=SHEETS["Данные"] | row))
    status, output, _ = cli("audit", "a.xlsx")
    assert status == 1 and "Лист!C3" in output and "60.84" in output


def test_the_summary_names_what_was_not_read(cli, tmp_path):
    (tmp_path / "a.docx").write_bytes(word(run("h0 = 400 - 40 = 360 мм"), "<w:r><w:drawing/></w:r>"))
    assert "pictures, 1" in cli("audit", "a.docx")[1]


def test_the_page_offers_the_formats_that_are_read():
    page = (TEMPLATES / "web" / "tabs.html").read_text(encoding="utf-8")
    assert re.search(r'drop\("calculation", "(.*?)"', page)[1].split(",") == list(SUFFIXES)


def packed(name, size):
    with zipfile.ZipFile(output := io.BytesIO(), "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr(name, bytes(size))
    return output.getvalue()


def swollen_pdf():
    writer = pypdf.PdfWriter()
    stream = pypdf.generic.StreamObject()
    stream.set_data(zlib.compress(bytes(80_000_000), 1))
    stream[pypdf.generic.NameObject("/Filter")] = pypdf.generic.NameObject("/FlateDecode")
    writer.add_blank_page(100, 100)[pypdf.generic.NameObject("/Contents")] = writer._add_object(stream)
    writer.write(output := io.BytesIO())
    return output.getvalue()


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("a.docx", lambda: packed("word/document.xml", 20_000_001), "20,000,000 bytes"),
        ("a.pdf", swollen_pdf, "50,000,000 bytes"),
        ("a.md", lambda: "a" * 3_000_001, "3,000,000 bytes"),
        ("a.xlsx", lambda: workbook(A={f"XFD{row}": 1 for row in range(1, 200)}), "2,000,000 cells"),
        ("a.doc", lambda: "a", ".docx"),
    ],
)
def test_too_much_is_refused(read, name, content, cause):
    with pytest.raises(codecheck.JobError, match=cause):
        read(name, content())


@pytest.mark.parametrize("suffix", [".md", ".html"])
@pytest.mark.parametrize("piece", ["$", "\\(", "<sup>", "<span>√", "**a ", "[", "<", "$\\frac{", "\\begin{align}", " "])
def test_time_is_linear_in_repeated_markup(read, suffix, piece):
    start = time.process_time()
    assert read("a" + suffix, "x = 1\n\n" + piece * 20_000)[0][0][1].startswith("x=1")
    assert time.process_time() - start < 5


def test_a_cell_of_many_underscores_and_half_a_character_do_no_harm(read):
    assert len(read("a.csv", "a" + "_a" * 38 + "!;5")[0]) == 1
    cell = {"cell_type": "markdown", "source": "a = \x1b[32m1 \ud800"}
    assert read("a.ipynb", json.dumps({"cells": [cell]}))[0] == [("1 (cell 1)", "a=1")]


def test_a_spoilt_file_is_read_or_refused(read):
    seeded, outcomes = random.Random(18), set()
    samples = {"a.md": MARKDOWN.encode(), "a.html": PAGE.encode(), "a.ipynb": NOTEBOOK.encode()}
    samples |= {"a.pdf": pdf("$a^2=4$"), "a.docx": word(run("a=1")), "a.xlsx": workbook(A={"A1": "a=1"})}
    for name, sound in samples.items():
        for _ in range(30):
            start, end = sorted(seeded.sample(range(len(sound)), 2))
            try:
                read(name, sound[:start] + sound[end : end + seeded.randrange(40)] + sound[start + 3 :])
                outcomes.add("read")
            except codecheck.JobError as error:
                outcomes.add(len(error.problems))
    assert outcomes == {"read", 1}
