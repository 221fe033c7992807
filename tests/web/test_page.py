"""The page in Chromium, used as a new user would."""

import yaml
from playwright.sync_api import expect

import codecheck
from codecheck.proof import Note
from tests.jobs import ROOT
from tests.web.user import downloaded, field, start, unit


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
    field(page, "section.h").fill("200 кН")
    page.click("#language")
    expect(page.locator("#inputs .error")).to_contain_text("'200 кН' – это не длина")


def test_markup_in_a_title_or_a_name_stays_text(page, tmp_path):
    typed = "<script>alert(1)</script><img src=x>"
    start(page, "type-slab")
    page.click("[data-tab=project]")
    page.fill('[name="project.title"]', typed)
    page.click("#members button")
    for box in (field(page, "id"), field(page, "loads[0].value")):
        box.fill(typed)
    expect(page.locator("#inputs .error")).to_contain_text(typed)
    field(page, "loads[0].value").fill("1 kPa")
    expect(page.locator(".verdict")).to_contain_text(typed)
    assert page.locator("body :is(script, img)").count() == 0
    assert codecheck.load(downloaded(page, "Save", tmp_path)).project.title.en == typed


def test_opening_editing_and_reloading_lose_no_key(page, tmp_path):
    job = yaml.load((ROOT / "samples" / "audit.yaml").read_text(encoding="utf-8"), yaml.BaseLoader)
    job["members"][0] |= {"mystery": {"deep": ["1", "two"]}, "lap": None}
    (tmp_path / "mine.yaml").write_text(yaml.safe_dump(job, allow_unicode=True), encoding="cp1251", errors="replace")
    job = yaml.safe_load((tmp_path / "mine.yaml").read_text(encoding="cp1251"))
    page.set_input_files("#open", tmp_path / "mine.yaml")
    expect(page.locator('[data-path="members[0].mystery"] .error')).to_contain_text("not known here")
    field(page, "section.h").fill("0,25 м")
    page.reload()
    expect(field(page, "section.h")).to_have_value("0.25")
    expect(unit(page, "section.h")).to_have_value("m")
    job["members"][0]["section"]["h"] = "0,25 м"
    saved = yaml.load(downloaded(page, "Save", tmp_path / "out").read_text(encoding="utf-8"), yaml.BaseLoader)
    assert saved == job | {"members": [job["members"][0] | {"lap": "null"}, *job["members"][1:]]}


def test_an_edit_keeps_the_comments(page, tmp_path):
    start(page, "sample-floor-slab")
    field(page, "section.h").fill("220")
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
    start(page, "sample-floor-slab")
    field(page, "top.bars").fill("Ø10 шаг 200")
    page.get_by_label("Top bars, given as").select_option("cover")
    field(page, "top.cover").fill("25")
    start(page, "type-column")
    expect(page.locator("[data-check=compression]")).to_be_visible()
    job = codecheck.load(downloaded(page, "Save", tmp_path))
    assert (job.members[0].top[0].axis, job.members[1].type, job.project.title) == (30, "column", None)


def test_bars_are_chosen_and_the_choice_can_be_taken_back(page):
    start(page, "sample-floor-slab")
    page.click("#design")
    expect(page.locator("#notice")).to_be_visible()
    expect(page.locator(".verdict")).to_contain_text("passes the checks made")
    page.click("#undo")
    expect(page.locator(".verdict")).to_contain_text("does not meet the code")
