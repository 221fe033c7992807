"""The results side of the page in Chromium, used as a new user would."""

import io
import re
import zlib

import ezdxf
import pypdf
import pytest
from playwright.sync_api import expect

from tests.jobs import ROOT
from tests.web.user import downloaded, drop, field, open_job, saved

# Its column fails in punching, and its long run outlasts the test.
FLOOR = {
    "id": "F1",
    "type": "plate",
    "size": {"x": "6 m", "y": "4 m"},
    "h": "160 mm",
    "edges": "pinned",
    "columns": [{"at": ["2 m", "2 m"], "x": "200 mm", "y": "200 mm", "pinned": True}],
    "concrete": "B25",
    "steel": "A500",
    **{
        face: {"x": {"bars": "d10@200", "a": "30 mm"}, "y": {"bars": "d10@200", "a": "40 mm"}}
        for face in ("bottom", "top")
    },
    "mesh": "500 mm",
    "loads": [{"kind": "permanent", "value": "30 kPa", "factor": 1.1}],
    "deformation_model": [{"diagram": "two-line", "steps": 1000}],
}


def middle(locator):
    box = locator.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def on_plan(page, plan, x, y):
    """Of a slab 6 m by 4 m."""
    page.locator(plan).scroll_into_view_if_needed()
    left, top, width, height = page.evaluate(
        "(plan) => { const { x, y, width, height } = document.querySelector(`${plan} .slab`).getBoundingClientRect();"
        "return [x, y, width, height] }",
        plan,
    )
    return left + width * x / 6, top + height * (1 - y / 4)


def drag(page, start, end):
    page.mouse.move(*on_plan(page, "#plan", *start))
    page.mouse.down()
    page.mouse.move(*on_plan(page, "#plan", *end), steps=2)
    page.mouse.up()


def test_a_pasted_calculation_is_audited_by_itself_and_against_the_member(page):
    page.click("header [data-tab=audit]")
    page.fill("#audit-text", "h0 = 200 − 37 = 163 mm\nM = 6.5*5.6^2/8 = 35.5 kN*m")
    page.click("[data-show=audit]")
    rows = page.locator("#audit-result tr[class]")
    expect(rows).to_have_class(["error", "ok"])
    expect(rows.first).to_contain_text("25.48")  # 6.5 · 31.36 / 8
    page.set_input_files("#open", ROOT / "samples" / "floor-slab.yaml")
    expect(page.locator("#audit-text")).to_be_hidden()
    page.click("header [data-tab=audit]")
    page.select_option("[data-option=against]", "sp63")
    page.click("[data-show=audit]")
    expect(rows).to_have_class(["error", "error"])


def test_a_dropped_table_asks_for_its_units_and_its_groups_become_members(page, tmp_path):
    rows = ["element,mark,N,My,Qz", "1,<b>C</b>,-900,20,10", "2,<b>C</b>,-800,25,12", "7,Beam A,0,400,90"]
    page.click("header [data-tab=forces]")
    drop(page, "[data-drop=table]", "frame.csv", "\n".join(rows).encode())
    expect(page.locator("#table-asks")).to_contain_text("gives no units")
    page.select_option("[data-option=units]", "kN,m")
    cards = page.locator("#groups .card")
    expect(cards).to_contain_text(["<b>C</b>: bars in compression", "Beam A: bars in bending"])
    page.click("#check-table")
    # 3Ø20 at h0 = 550 mm carry 435 · 942 · 500 = 205 kN·m at the most, and 4Ø28 over 480.
    expect(page.locator("#groups .said")).to_have_class(["said passes", "said fails"])
    expect(page.locator("#members .status")).to_have_text(["passes", "fails"])
    cards.last.locator("[name='bottom.bars']").fill("4d28")  # and the field is not yet left
    expect(page.locator("#groups .said")).to_have_text(["", ""])
    expect(page.locator("#members .status")).to_have_text(["by a force table"] * 2)
    page.click("#check-table")
    expect(page.locator("#forces-result .verdict")).to_have_class("verdict passes")
    assert [(one["id"], one["type"], str(one["elements"])) for one in saved(page, tmp_path)["members"]] == [
        ("<b>C</b>", "column", "1-2"),
        ("Beam A", "section", "7"),
    ]
    page.reload()
    assert downloaded(page, "[data-output='.xlsx']", tmp_path).read_bytes().startswith(b"PK")
    page.locator("#groups .card button").last.click()
    expect(page.locator("#bare-section")).to_contain_text(re.compile(r"4\s*Ø\s*28"))


def drawing():
    document, text = ezdxf.new(units=4), io.StringIO()
    space = document.modelspace()

    def box(layer, x0, y0, x1, y1):
        space.add_lwpolyline([(x0, y0), (x1, y0), (x1, y1), (x0, y1)], close=True, dxfattribs={"layer": layer})

    box("S-01", 0, 0, 6000, 4000)
    for x, y in ((500, 500), (5500, 500), (500, 3500), (4700, 2900)):
        box("Columns", x - 200, y - 200, x + 200, y + 200)
    space.add_line((7000, 0), (8000, 0), dxfattribs={"layer": "Columns"})
    box("Openings", 2000, 1000, 3000, 2000)
    for ends in (
        [(500, 0), (500, 4000)],
        [(5500, 0), (5500, 4000)],
        [(0, 500), (6000, 500)],
        [(0, 3500), (6000, 3500)],
    ):
        space.add_line(*ends, dxfattribs={"layer": "Grid"})
    document.write(text)
    return text.getvalue().replace("S-01", "<img src=x>").encode()


def test_a_dropped_drawing_becomes_a_floor_that_is_corrected_on_its_plan(page, tmp_path):
    page.route("**/tasks/linear*", lambda route: route.abort())  # the plan needs no analysis
    drop(page, "#start", "floor.dxf", drawing())
    expect(page.locator("#import-said")).to_contain_text("o visible layer with the slab's outline")
    page.get_by_label("<img src=x>").select_option("outline")
    expect(page.locator("#import-said")).to_contain_text("left out on layer Columns: 1")
    assert page.locator("body img").count() == 0
    page.click("#import-new")
    expect(page.locator("#plan .part.columns")).to_have_count(4)

    drag(page, (4.7, 2.9), (5.43, 3.56))  # near the crossing of two axes
    page.fill("#part [name=along_x]", "500")
    page.keyboard.press("Enter")
    page.mouse.click(*on_plan(page, "#plan", 2.5, 1.5))
    drag(page, (3, 2), (3.5, 2.5))  # by its corner
    page.mouse.click(*on_plan(page, "#plan", 0.5, 0.5))
    page.keyboard.press("Delete")
    expect(page.locator("#plan .part.columns")).to_have_count(3)
    page.click("#plan-undo")
    expect(page.locator("#plan .part.columns")).to_have_count(4)
    page.click("[data-tool=walls]")
    for end in ((1.5, 3.47), (4, 3.53)):
        page.mouse.click(*on_plan(page, "#plan", *end))

    (floor,) = saved(page, tmp_path)["members"]
    assert {"at": ["5.5 m", "3.5 m"], "x": "500 mm", "y": "400 mm", "height": "3000 mm"} in floor["columns"]
    assert floor["openings"] == [{"x": ["2 m", "3.5 m"], "y": ["1 m", "2.5 m"]}]
    assert floor["walls"] == [{"line": [["1.5 m", "3.5 m"], ["4 m", "3.5 m"]], "thickness": "200 mm"}]
    assert len(floor["columns"]) == 4 and "plan" not in floor


def test_a_floor_answers_before_its_long_run_and_a_failed_check_shows_its_place(page):
    open_job(page, FLOOR)
    expect(page.locator("#verdict")).to_contain_text(re.compile("does not meet the code.*Preliminary", re.S))
    page.click("#running button")
    expect(page.locator("#run")).to_be_visible()
    page.click("#figure-tabs [name=steel]")
    expect(page.locator("#figure-list button")).to_have_count(4)
    expect(page.locator("#figure-caption")).to_contain_text("mm²/m")
    expect(page.locator("#sketch .peak").first).to_be_visible()
    expect(page.locator("[data-check=punching] .over")).to_be_visible()
    page.click("[data-check=punching] summary")
    expect(page.locator("[data-check=punching] .steps")).to_contain_text("column 1")
    ring = page.locator("#sketch circle.place")
    expect(ring).to_be_in_viewport()
    column = on_plan(page, "#sketch", 2, 2)
    assert middle(ring) == pytest.approx(column, abs=1)
    page.route("**/tasks/linear*", lambda route: None)  # as if it took long
    field(page, "h").fill("300")
    expect(page.locator("#verdict")).to_have_text("F1: being calculated")
    page.click("#undo")
    expect(page.locator("#verdict")).to_contain_text("does not meet the code")


def test_a_slab_shows_its_diagrams_its_failed_span_and_the_way_to_each_number(page):
    page.set_input_files("#open", ROOT / "samples" / "floor-slab.yaml")
    expect(page.locator("[data-final]")).to_be_visible()
    expect(page.locator("#sketch")).to_contain_text("M1 =")
    page.locator(".check summary").first.click()
    expect(page.locator(".check[open] .over")).to_be_visible()
    expect(page.locator("#sketch #place").first).to_be_in_viewport()
    page.click("[data-check=crack_long] summary")
    page.locator("[data-check=crack_long] .number-link", has_text=re.compile("^400$")).click()
    expect(page.locator(".origin")).to_contain_text("Basic crack spacing")
    page.locator(".origin .number-link", has_text=re.compile("^14$")).first.click()
    expect(page.locator(".origin")).to_contain_text("14 mm")


def test_a_slabs_capacity_is_found_and_can_go_into_its_note(page, tmp_path):
    slab = {"id": "S1", "type": "slab", "spans": ["3 m"], "section": {"b": "1 m", "h": "160 mm"}, "concrete": "B25"}
    slab |= {"steel": "A500", "bottom": {"bars": "d10@200", "a": "30 mm"}, "supports": ["pinned", "pinned"]}
    open_job(page, slab | {"loads": [{"kind": "short", "value": "2 kPa"}]})
    page.click("#capacity")
    expect(page.locator("#rating .verdict")).to_contain_text(re.compile(r"S1.*\d.kPa"))
    page.check("#rating-in-note")
    page.keyboard.press("Escape")
    assert str(saved(page, tmp_path)["members"][0]["capacity"]).lower() == "true"


def test_one_members_note_is_verified_and_gets_its_certifying_sheet(page, tmp_path):
    joint = {"id": "J1", "type": "bearing", "area": {"x": "300 mm", "y": "300 mm"}, "concrete": "B25"}
    joint["forces"] = {"design": {"F": "500 kN"}}
    open_job(page, joint, {"id": "Unfinished", "type": "beam"})
    page.select_option("#note-scope", "member")
    page.select_option("#detail", "brief")
    note = downloaded(page, "[data-download=note][data-output='.pdf']", tmp_path)
    assert note.name == "mine-J1.pdf"
    page.click("[data-tab=issue]")
    drop(page, "[data-drop=finished]", note.name, note.read_bytes())
    expect(page.locator("#issue-result")).to_contain_text("matches the job inside it")
    sheet = downloaded(page, "#sheet", tmp_path)
    text = pypdf.PdfReader(sheet).pages[0].extract_text()
    assert sheet.name == "mine-J1-УЛ.pdf" and f"{zlib.crc32(note.read_bytes()):08X}" in text and note.name in text
