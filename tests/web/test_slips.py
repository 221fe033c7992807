"""The page when inputs change under an answer, the server is away, or the user slips."""

import re

from playwright.sync_api import expect

from tests.web.user import downloaded, drop, field, held_back, open_job, results_kept, saved, start

CHECK = re.compile(r"/check\?")
JOINT = {
    "id": "J1",
    "type": "bearing",
    "area": {"x": "300 mm", "y": "300 mm"},
    "concrete": "B25",
    "forces": {"design": {"F": "500 kN"}},
}
SLAB = {
    "id": "S1",
    "type": "slab",
    "spans": ["4 m"],
    "supports": ["pinned", "pinned"],
    "section": {"b": "1 m", "h": "160 mm"},
    "concrete": "B25",
    "steel": "A500",
    "bottom": {"bars": "d6@200", "a": "30 mm"},
    "zones": [{"from": "1 m", "to": "3.5 m", "bottom": {"bars": "d10@200", "a": "30 mm"}}],
    "loads": [{"kind": "short", "value": "2 kPa"}],
    "deformation_model": [],
}


def test_no_verdict_outlives_its_inputs_and_a_server_that_is_away_is_not_the_users_fault(page):
    verdict, statuses = page.locator("#verdict"), page.locator("#members .status")
    open_job(page, JOINT)
    expect(verdict).to_contain_text("passes")
    check = held_back(page, CHECK, lambda: field(page, "forces.design.F").fill("5000"))  # 55 MPa on B25
    expect(verdict).to_have_text("J1: being calculated")
    expect(page.locator(".check .gauge").first).to_be_hidden()
    check.abort()
    expect(statuses).to_have_text("no answer")
    expect(verdict).to_contain_text("does not answer")
    page.click("#run")
    expect(statuses).to_have_text("fails")


def test_another_language_words_the_results_anew_and_computes_nothing(page):
    open_job(page, JOINT)
    expect(page.locator("#members .status")).to_have_text("passes")
    page.route(CHECK, lambda route: route.abort())
    results_kept(page)
    page.click("#language")
    expect(page.locator("#verdict")).to_contain_text("J1: выполненные проверки удовлетворяются")
    page.locator(".check summary").first.click()
    expect(page.locator(".check[open] .steps")).to_contain_text("Условие выполнено")


def test_zones_left_behind_are_named_and_bars_are_chosen_anew_while_another_member_is_edited(page, tmp_path):
    left, members = page.locator("#left-zones"), page.locator("#members button")
    open_job(page, SLAB, JOINT)
    field(page, "spans[0]").fill("3")
    expect(left).to_be_visible()
    expect(members.first).to_contain_text("correct the inputs")
    design = held_back(page, "**/tasks/design*", lambda: page.click("#design"))
    members.last.click()
    field(page, "forces.design.F").fill("400")
    design.continue_()
    expect(page.locator("#notice")).to_contain_text("S1")
    expect(page.locator("#members .status")).to_have_text(["passes", "passes"])
    field(page, "forces.design.F").fill("450")
    expect(page.locator("#notice")).to_be_hidden()
    members.first.click()
    expect(left).to_be_hidden()
    assert saved(page, tmp_path)["members"][1]["forces"] == {"design": {"F": "450 kN"}}


def test_a_wrong_file_is_named_wherever_it_is_dropped_and_new_can_be_undone(page):
    notice = page.locator("#notice")
    drop(page, "#start", "forces.csv", b"element,N")
    expect(notice).to_contain_text("forces.csv: Drop a job")
    for place in ("table", "calculation", "finished"):
        drop(page, f"[data-drop={place}]", f"{place}.png", b"\x89PNG")
        expect(notice).to_contain_text(f"{place}.png: This kind of file is not read here")
    drop(page, "#start", "job.yaml", b"members: [{id: Dropped, type: beam}]")
    expect(page.locator("#members")).to_contain_text("Dropped")
    page.click("#new")
    expect(notice).to_contain_text("Undo brings it back")
    page.click("#undo")
    expect(field(page, "id")).to_have_value("Dropped")


def test_a_note_is_issued_from_the_title_page_whose_notices_and_faults_name_fields(page, tmp_path):
    start(page, "type-bearing")
    field(page, "area.x").fill("")
    page.click("[data-tab=issue]")
    page.click("[data-goto=project]")
    page.check('[name="project.issued"]')
    notices = page.locator("#head [data-notices] p")
    expect(notices).to_contain_text(["under “Signers”", "Fill in “Designation”"])
    page.fill('[name="project.designation"]', "12-KR.RR")
    expect(notices).to_have_count(1)
    word = "#head [data-output='.docx']"
    page.click(word)
    expect(page.locator("#notice")).to_contain_text("О1: Loaded area")
    page.click("#members button")
    field(page, "area.x").fill("300")
    page.click("[data-tab=project]")
    assert downloaded(page, word, tmp_path).name == "12-KR.RR.docx"
