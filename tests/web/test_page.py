"""The page in Chromium, used as a new user would."""

import re

import pytest
import yaml
from playwright.sync_api import expect

import codecheck
from codecheck.proof import Note
from tests.jobs import ROOT

expect.set_options(timeout=30_000)


def start(page, key):
    page.click(f"[data-start={key}]")
    expect(page.locator("#sketch svg").first).to_be_visible()


def field(page, path):
    return page.locator(f'[name="members[0].{path}"]')


def downloaded(page, button, folder):
    with page.expect_download() as waiting:
        page.get_by_role("button", name=button).click()
    waiting.value.save_as(path := folder / waiting.value.suggested_filename)
    return path


def test_from_an_empty_page_to_the_pdf_of_the_sample_slab(page, tmp_path):
    page.get_by_role("button", name="Floor slab of 5.6 m span").click()
    expect(page.locator("[data-final]")).to_contain_text("does not meet the code")
    expect(page.locator("[data-check=deflection] summary")).to_contain_text("1.10")
    page.select_option("#detail", "brief")
    note = Note(downloaded(page, "Download PDF", tmp_path))
    assert "Slab П1 does not meet the code" in note.reader.pages[1].extract_text()
    assert note.job().source.data == codecheck.load(ROOT / "samples" / "floor-slab.yaml").source.data


def test_a_wrong_unit_is_shown_at_its_field_and_the_verdict_follows_the_typing(page):
    start(page, "type-slab")
    expect(page.locator(".verdict")).to_contain_text("passes")
    field(page, "section.h").fill("200 kN")
    expect(page.locator('[data-path="members[0].section.h"] .error')).to_contain_text("'200 kN' is not a length")
    expect(page.locator(".verdict")).to_contain_text("Not checked")
    field(page, "section.h").fill("12 см")
    expect(page.locator(".verdict")).to_contain_text("does not meet the code")
    expect(page.locator("#sketch")).to_contain_text("120")
    field(page, "section.h").fill("200 кН")
    page.click("#language")
    expect(page.locator("#inputs .error")).to_contain_text("'200 кН' – это не длина")


def test_markup_in_a_title_or_a_name_stays_text(page, tmp_path):
    typed = "<script>alert(1)</script><img src=x>"
    start(page, "type-slab")
    page.click("#head summary")
    for box in (page.locator('[name="project.title.en"]'), field(page, "id"), field(page, "loads[0].value")):
        box.fill(typed)
    expect(page.locator("#inputs .error")).to_contain_text(typed)
    field(page, "loads[0].value").fill("1 kPa")
    expect(page.locator(".verdict")).to_contain_text(typed)
    assert page.locator("body :is(script, img)").count() == 0
    assert codecheck.load(downloaded(page, "Save", tmp_path)).project.title.en == typed


def test_a_number_leads_to_its_step(page):
    start(page, "sample-floor-slab")
    expect(page.locator("[data-final]")).to_be_visible()
    page.click("[data-check=crack_long] summary")
    page.locator(".number-link", has_text=re.compile("^400$")).click()
    expect(page.locator(".origin")).to_contain_text("Basic crack spacing")
    page.locator(".origin .number-link", has_text=re.compile("^14$")).first.click()
    expect(page.locator(".origin")).to_contain_text("14 mm")


def test_opening_editing_and_reloading_lose_no_key(page, tmp_path):
    job = yaml.load((ROOT / "samples" / "audit.yaml").read_text(encoding="utf-8"), yaml.BaseLoader)
    job["members"][0] |= {"mystery": {"deep": ["1", "two"]}, "lap": None}
    (tmp_path / "mine.yaml").write_text(yaml.safe_dump(job, allow_unicode=True), encoding="cp1251", errors="replace")
    job = yaml.safe_load((tmp_path / "mine.yaml").read_text(encoding="cp1251"))
    page.set_input_files("#open", tmp_path / "mine.yaml")
    expect(page.locator('[data-path="members[0].mystery"] .error')).to_contain_text("not known here")
    field(page, "section.h").fill("0,25 м")
    page.reload()
    expect(field(page, "section.h")).to_have_value("0,25 м")
    job["members"][0]["section"]["h"] = "0,25 м"
    saved = yaml.load(downloaded(page, "Save", tmp_path / "out").read_text(encoding="utf-8"), yaml.BaseLoader)
    assert saved == job | {"members": [job["members"][0] | {"lap": "null"}, *job["members"][1:]]}


def test_an_edit_keeps_the_comments(page, tmp_path):
    start(page, "sample-floor-slab")
    field(page, "section.h").fill("220 mm")
    page.reload()
    sample = (ROOT / "samples" / "floor-slab.yaml").read_text(encoding="utf-8")
    assert "#" in sample
    assert downloaded(page, "Save", tmp_path).read_text(encoding="utf-8") == sample.replace("h: 200 mm", "h: 220 mm")


def test_a_job_opened_before_the_kept_files_are_back_is_not_lost(page):
    page.add_init_script("""
        const open = indexedDB.open.bind(indexedDB);
        indexedDB.open = (name) => {
          const request = open(name);
          window.held = new Promise((resolve) => request.addEventListener("success", (event) => {
            event.stopImmediatePropagation();
            resolve(request);
          }));
          return request;
        };
    """)
    page.reload()
    page.set_input_files("#open", ROOT / "samples" / "floor-slab.yaml")
    page.evaluate("held.then((request) => request.onsuccess())")
    expect(page.locator(".verdict")).to_contain_text("does not meet the code")


def test_keys_and_members_are_added_in_the_form(page, tmp_path):
    start(page, "type-slab")
    page.select_option("#member-form > .more", label="Top bars")
    field(page, "top[0].bars").fill("Ø10 шаг 200")
    field(page, "top[0].cover").fill("25 mm")
    expect(page.locator("#sketch")).to_contain_text(re.compile(r"Ø\s*1\s*0"))
    page.select_option("#add-member", label="Column")
    expect(page.locator("[data-check=compression]")).to_be_visible()
    slab, column = codecheck.load(downloaded(page, "Save", tmp_path)).members
    assert (slab.top[0].axis, column.type) == (30, "column")


def test_a_long_run_shows_progress_and_is_cancelled(page):
    start(page, "sample-flat-slab")
    expect(page.locator("#running progress")).to_be_visible()
    with page.expect_response(lambda response: response.request.method == "DELETE") as stopped:
        page.locator("#running").get_by_role("button", name="Cancel").click()
    assert stopped.value.ok
    expect(page.locator("#run")).to_be_visible()
    expect(page.locator(".verdict")).to_have_count(0)


def test_bars_are_chosen_and_the_choice_can_be_taken_back(page):
    start(page, "sample-floor-slab")
    page.click("#design")
    expect(page.locator("#notice")).to_be_visible()
    expect(page.locator(".verdict")).to_contain_text("passes the checks made")
    page.click("#undo")
    expect(page.locator(".verdict")).to_contain_text("does not meet the code")


@pytest.mark.parametrize(("against", "status"), [("", "ok"), ("sp63", "error")])
def test_a_pasted_calculation_is_audited(page, against, status):
    start(page, "sample-floor-slab")
    page.click("[data-tab=audit]")
    page.fill("#audit-text", "h0 = 200 − 37 = 163 mm\nM = 6.5*5.6^2/8 = 35.5 kN*m")
    page.select_option("[data-option=against]", against)
    page.click("[data-show=audit]")
    rows = page.locator("#audit-result tr[class]")
    expect(rows).to_have_class(["error", status])


def test_a_dropped_force_table_is_checked_and_kept_over_a_reload(page, tmp_path):
    page.click("[data-start=sample-frame]")
    expect(page.locator("[data-drop=table] .chosen")).to_contain_text("floor.csv")
    page.locator("[data-drop=table] .chosen button").click()
    text = (ROOT / "samples" / "forces" / "floor.csv").read_text(encoding="utf-8")
    script = "text => { const held = new DataTransfer(); held.items.add(new File([text], 'floor.csv')); return held }"
    page.dispatch_event("[data-drop=table]", "drop", {"dataTransfer": page.evaluate_handle(script, text)})
    expect(page.locator("#forces-result")).to_contain_text(str(sum(line[:1].isdigit() for line in text.splitlines())))
    page.reload()
    assert downloaded(page, "Download Excel", tmp_path).read_bytes().startswith(b"PK")
