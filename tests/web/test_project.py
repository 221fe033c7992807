"""Two ways through the page in Chromium, from nothing to a note."""

import docx
from playwright.sync_api import expect

import codecheck
from tests.web.user import downloaded, field, results_kept, saved, start

LONG = 300_000  # ms, for a floor's design on a busy machine


def text_of(path):
    return "\n".join(paragraph.text for paragraph in docx.Document(path).paragraphs)


def test_a_flat_slab_on_nine_columns_from_an_empty_page_to_its_note(page, tmp_path):
    typed = {
        "id": "Пм1",
        "axes.x": "3,6 4,2",
        "axes.y": "2*3,6",
        "axes": "0,25",
        "columns[0].x": "500",
        "columns[0].y": "400",
        "columns[0].height": "3",
        "h": "200",
        "loads[0].value": "1,2",
        "loads[1].value": "2",
    }
    assert sum(len(text.split()) for text in typed.values()) <= 20
    start(page, "type-flat-slab")
    for path, text in typed.items():
        field(page, path).fill(text)
    page.click("#design")
    expect(page.locator("#notice")).to_be_visible(timeout=LONG)
    expect(field(page, "bottom.x.bars")).not_to_have_value("")
    expect(page.locator("#members .status")).to_have_text("passes", timeout=LONG)

    (slab,) = codecheck.load(downloaded(page, "#save", tmp_path)).members
    assert [column.at for column in slab.columns] == [(x, y) for y in (250, 3850, 7450) for x in (250, 3850, 8050)]
    page.select_option("#detail", "brief")
    page.context.set_default_timeout(LONG)
    assert "Пм1 passes" in text_of(downloaded(page, "#note-bar [data-output='.docx']", tmp_path))


def test_a_project_of_three_members_keeps_their_results(page, tmp_path):
    statuses, members = page.locator("#members .status"), page.locator("#members button")
    start(page, "type-bearing")
    page.click("#duplicate")
    page.keyboard.type("О7")
    field(page, "forces.design.F").fill("5000")
    start(page, "type-punching")
    expect(statuses).to_have_text(["passes", "fails", "passes"])

    asked = []
    page.on("request", lambda request: request.url.split("/")[3].startswith(("check", "tasks")) and asked.append(1))
    members.first.click()
    expect(page.locator("#verdict")).to_contain_text("О1: passes")
    expect(page.locator("#design")).to_be_hidden()
    page.click("[data-tab=project]")
    page.fill('[name="project.title"]', "School")
    expect(page.locator("#tally")).to_contain_text("Members: 3. Pass: 2. Fail: 1.")
    results_kept(page)
    page.reload()
    expect(statuses).to_have_text(["passes", "fails", "passes"])
    assert not asked

    members.nth(1).click()
    page.click("#remove-member")
    expect(members).to_have_count(2)
    page.click("#undo")
    job = saved(page, tmp_path)
    assert ([one["id"] for one in job["members"]], job["project"]) == (["О1", "О7", "У1"], {"title": "School"})
    page.select_option("#note-scope", "member")
    note = text_of(downloaded(page, "#note-bar [data-output='.docx']", tmp_path))
    assert "О7" in note and "У1" not in note


def test_the_members_of_an_opened_job_are_checked_unseen_and_a_faulty_one_stops_no_other(page, tmp_path):
    member = "{id: %s, type: bearing, area: {x: 0.3 m, y: %s}, concrete: B20, forces: {design: {F: 100 kN}}}"
    members = ", ".join(member % pair for pair in (("A", "0.2 m"), ("B", "0.2"), ("C", "25 cm")))
    (tmp_path / "job.yaml").write_text(f"format: 1\nmembers: [{members}]", encoding="utf-8")
    page.set_input_files("#open", tmp_path / "job.yaml")
    expect(page.locator("#members .status")).to_have_text(["passes", "correct the inputs", "passes"])
