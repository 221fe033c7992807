"""The form in Chromium: units, tables, the search and a floor's axes."""

import json

import pytest
from playwright.sync_api import expect

import codecheck
from codecheck.files import TEMPLATES
from codecheck.job.source import Source
from tests.web.user import downloaded, field, paste, saved, start, unit


@pytest.fixture
def locale():
    return "ru-RU"


@pytest.fixture
def page(page):
    """These tests are of the input, so the long runs are never started."""
    page.route("**/tasks/*", lambda route: route.abort())
    return page


def test_a_bare_number_takes_its_fields_unit_and_a_typed_unit_wins(page, tmp_path):
    start(page, "type-beam")
    expect(field(page, "loads[1].value")).to_be_in_viewport()
    for path, text in {"spans[0]": "7,2", "section.b": "400", "section.h": "70 см", "loaded_width": "6"}.items():
        field(page, path).fill(text)
    expect(field(page, "section.h")).to_have_value("70")
    expect(unit(page, "section.h")).to_have_value("cm")
    field(page, "loads[0].value").fill("450")
    unit(page, "loads[0].value").select_option(label="кгс/м²")
    page.get_by_role("button", name="Добавить пролёт").click()
    page.keyboard.press("Control+A")
    page.keyboard.type("5,4")
    job = saved(page, tmp_path)
    (beam,) = job["members"]
    assert "project" not in job
    assert (beam["spans"], beam["supports"]) == (["7,2 м", "5,4 м"], ["pinned"] * 3)
    assert beam["section"] == {"b": "400 мм", "h": "70 см"}
    assert [load["value"] for load in beam["loads"]] == ["450 кгс/м²", "8 kN/m"]


def test_a_force_asks_for_its_place_and_a_value_displaces_a_tabulated_one(page, tmp_path):
    start(page, "type-slab")
    field(page, "loads[1].value").fill("1,5 тс")
    field(page, "loads[1].at").fill("2")
    page.get_by_role("button", name="Копировать строку: Нагрузки 2").click()
    page.get_by_role("button", name="Удалить строку: Нагрузки 1").click()
    assert saved(page, tmp_path)["members"][0]["loads"] == [{"kind": "short", "value": "1,5 тс", "at": "2 м"}] * 2


def test_loads_are_pasted_as_an_engineers_table_has_them(page, tmp_path):
    start(page, "type-slab")
    paste(
        page,
        "loads[0].name",
        '№|Вид нагрузки|"Нормативная\nнагрузка, кгс/м2"|γf|Нагрузка расчётная, кгс/м2',
        "|Постоянные|||",
        "1|Стяжка 50 мм|90|1,3|117",
        "|Итого|90||117",
        "|Временные|||",
        "2|Полезная|2 кПа|1,2|240",
    )
    expect(page.locator("#notice")).to_contain_text("Пропущены столбцы: Нагрузка расчётная")
    page.get_by_role("button", name="Вставить из Excel").click()
    page.keyboard.insert_text("Оборудование\tвременная длительная\t0,8\t1,05\nКровля\tснеговая\t1,5\t")
    page.get_by_role("button", name="Добавить к строкам").click()
    paste(page, "loads[0].value", "95", "2,5")
    assert saved(page, tmp_path)["members"][0]["loads"] == [
        {"name": "Стяжка 50 мм", "kind": "permanent", "value": "95 кгс/м²", "factor": "1,3"},
        {"name": "Полезная", "kind": "short", "value": "2,5 кПа", "factor": "1,2"},
        {"name": "Оборудование", "kind": "long", "value": "0,8 кПа", "factor": "1,05"},
        {"name": "Кровля", "kind": "snow", "value": "1,5 кПа"},
    ]


def test_combinations_and_columns_are_pasted(page, tmp_path):
    start(page, "type-column")
    rows = ("РСУ1|расчётные|−150,5|9|1", "РСУ1|расч. длит.|-130|7|", "РСУ2|расчётные|-1 200|12|0")
    paste(page, "forces.design.N", "Сочетание|Вид|N, тс|My (тс·м)|Mz (тс·м)", *rows)
    start(page, "type-flat-slab")
    paste(page, "columns[0].x", "X|Y|b, см|h, см|Высота, мм", "0,3|0,3|40|50|3300", "6,3|0,3|40|40|3300")
    column, slab = codecheck.load(downloaded(page, "#save", tmp_path)).members
    first, second = column.forces
    assert (first.design.N, first.design_long.M, first.design.M_side, second.design.N) == pytest.approx(
        [9806.65 * tonnes for tonnes in (-150.5, 7000, 1000, -1200)]
    )
    assert [(*one.at, one.x, one.y, one.height) for one in slab.columns] == [
        (300, 300, 400, 500, 3300),
        (6300, 300, 400, 400, 3300),
    ]


def test_bare_forces_fill_the_rows_in_sight_or_else_make_combinations(page, tmp_path):
    start(page, "type-section")
    paste(page, "forces.design.M", "200|100", "160|80")
    (first,) = saved(page, tmp_path)["members"][0]["forces"]
    assert (first["design_long"], first["service"]) == ({"M": "160 кН·м", "Q": "80 кН"}, {"M": "130 kN*m"})
    paste(page, "forces[0].design.M", *(f"{n}|1" for n in range(5)))
    forces = saved(page, tmp_path)["members"][0]["forces"]
    assert forces == [{"design": {"M": f"{n} кН·м", "Q": "1 кН"}} for n in range(5)]
    paste(page, "forces[0].design.M", "M|Mдл", "50|40")
    assert saved(page, tmp_path)["members"][0]["forces"] == [
        {"design": {"M": "50 кН·м"}, "design_long": {"M": "40 кН·м"}}
    ]


def test_the_search_brings_a_rare_field_into_sight(page, tmp_path):
    start(page, "type-beam")
    for query, text in (("ширина верхней полки", "1200"), ("толщина полки", "80"), ("Rbt", "1"), ("том", "2")):
        page.fill("#search", query)
        page.keyboard.press("Enter")
        page.keyboard.type(text)
    job = saved(page, tmp_path)
    assert job["members"][0]["section"] == {"b": "300 mm", "h": "600 mm", "b_f": "1200 мм", "h_f": "80 мм"}
    assert job["members"][0]["concrete"] == {"class": "B25", "R_bt": "1 МПа"}
    assert job["project"] == {"volume": "2"}


def test_a_hollow_core_slab_is_edited_and_its_faults_name_the_fields(page, tmp_path):
    start(page, "type-hollow-core")
    field(page, "tendons.stress").fill("600")
    field(page, "prestress.transfer_strength").fill("22,5")
    field(page, "section.voids.d").fill("")
    expect(page.locator("#member-form .error")).to_contain_text("«Диаметр пустот»")
    field(page, "section.voids.d").fill("150")
    (slab,) = codecheck.load(downloaded(page, "#save", tmp_path)).members
    assert (slab.tendons[0].stress, slab.prestress.transfer_strength, slab.section.voids.d) == (600, 22.5, 150)


def test_spacings_lay_out_the_axes_and_an_unreadable_one_is_refused(page, tmp_path):
    start(page, "type-flat-slab")
    field(page, "axes.x").fill("6 и 7")
    expect(page.locator('[data-path="members[0].axes.x"] .error')).to_be_visible()
    expect(page.locator("#design")).to_be_hidden()
    field(page, "axes.x").fill("3х6 + 1,5")
    field(page, "axes.y").fill("5400; 7200 мм")
    page.get_by_label("Свес за оси").fill("0,5")
    expect(field(page, "size.x")).to_have_value("20,5")
    (slab,) = codecheck.load(downloaded(page, "#save", tmp_path)).members
    assert (slab.axes.x, slab.axes.y) == ((500, 6500, 12500, 18500, 20000), (500, 5900, 13100))
    assert (slab.size.y, len(slab.columns)) == (13600, 15)


@pytest.mark.parametrize(("path", "text"), [("axes.x", "5 5"), ("columns[0].x", "350")])
def test_a_column_that_design_copied_for_its_links_goes_when_the_grid_changes(page, tmp_path, path, text):
    job = Source.read(TEMPLATES / "jobs" / "flat-slab.yaml").data
    links = {"bars": "2d6", "spacing": "100 mm", "steel": "A240", "extent": "300 mm"}
    copy = {"at": ["6300 mm", "6300 mm"], "x": "400 mm", "y": "400 mm", "height": "3300 mm", "links": links}
    own = copy | {"at": ["6.3 m", "0.3 m"], "x": "500 mm"}
    job["members"][0]["columns"] += [copy, own]
    (tmp_path / "job.json").write_text(json.dumps(job))
    page.set_input_files("#open", tmp_path / "job.json")
    field(page, path).select_text()
    page.keyboard.type(text)
    expect(field(page, path)).to_have_value(text)
    assert saved(page, tmp_path)["members"][0]["columns"][1:] == [own]


def test_figures_under_an_unknown_heading_are_never_left_out_unasked(page, tmp_path):
    start(page, "type-column")
    paste(page, "forces.design.N", "№|Сочетание|N, кН|Mx, кН·м|My, кН·м|КЭ", "1|РСУ1|-1800|82|11|7")
    asked, go = page.locator("#paste-columns"), page.locator("#paste-columns .main")
    menus = asked.locator("select")
    go.click()
    menus.nth(3).select_option(label="M")
    menus.nth(5).select_option(index=1)  # left out
    go.click()
    expect(asked).to_be_visible()  # two columns hold M
    menus.nth(4).select_option(label="M из плоскости")
    go.click()
    expect(page.locator("#notice")).to_contain_text("Пропущены столбцы: КЭ")
    assert saved(page, tmp_path)["members"][0]["forces"] == [
        {"name": "РСУ1", "design": {"N": "-1800 кН", "M": "82 кН·м", "M_side": "11 кН·м"}}
    ]


def test_loads_with_no_column_of_kinds_keep_their_factors_and_a_second_self_weight_is_named(page, tmp_path):
    start(page, "type-beam")
    rows = ("Собственный вес плиты|18|1,1", "Собств. вес балки|4,5|1,1", "Итого постоянная|22,5|", "Полезная|12|1,2")
    paste(page, "loads[0].name", "Наименование|Нормативная, кН/м|γf", *rows, "Станок|3|1,05")
    warning = page.locator("#member-form .warning")
    expect(warning).to_contain_text("учтён дважды: в строке «Собств. вес балки»")
    field(page, "self_weight").uncheck()
    expect(warning).to_be_hidden()
    field(page, "self_weight").check()
    warning.get_by_role("button").click()
    expect(warning).to_be_hidden()
    page.locator("#verdict").get_by_role("button", name="Нагрузки 3, Вид").click()
    expect(field(page, "loads[2].kind")).to_be_focused()
    field(page, "loads[2].kind").select_option("long")
    loads = saved(page, tmp_path)["members"][0]["loads"]
    assert [(one["kind"], one["factor"]) for one in loads] == [("permanent", "1,1"), ("short", "1,2"), ("long", "1,05")]


def test_a_column_whose_bars_are_removed_is_checked_as_plain_concrete(page):
    start(page, "type-column")
    for name in ("Нижняя арматура", "Верхняя арматура", "Боковая арматура", "Хомуты"):
        page.get_by_role("button", name=f"Удалить: {name}").click()
    expect(page.locator("#cautions")).to_contain_text("рассчитан как бетонный")
