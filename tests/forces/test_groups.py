"""The groups of elements that a force table proposes."""

import openpyxl

from codecheck.forces import Options
from codecheck.forces.groups import Survey

BARS = "N (kN),My (kN*m)"


def survey(tmp_path, *lines):
    (path := tmp_path / "forces.csv").write_text("\n".join(lines), encoding="utf-8")
    return Survey(path, Options())


def listed(found, way, most=60):
    return [(one.name, one.work, str(one.elements)) for one in found.proposals(most)[way]]


def test_elements_are_grouped_by_how_they_work_and_by_their_ranges(tmp_path):
    bars = ["1,-900,30", "2,-700,-45", "2,-690,20", "3,-10,80", "10,5,-120", "11,300,2"]
    plates = ["element,Mx (kN*m/m),My (kN*m/m),Nx (kN/m)", "3,20,5,-30", "4,1,0,-600"]
    found = survey(tmp_path, f"element,{BARS}", *bars, *plates)
    works = [("column", "1–2"), ("beam", "3, 10"), ("slab", "3"), ("wall", "4"), ("tie", "11")]
    assert [one[1:] for one in listed(found, "work")] == works
    assert [one[2] for one in listed(found, "range")] == ["1–3", "3–4", "10–11"]
    assert list(found.proposals(4)) == ["range"]


def test_what_a_member_takes_is_proposed_no_more(tmp_path):
    found = survey(tmp_path, f"element,{BARS}", "1,-900,30", "1,-950,10", "2,-700,45", "5,0,80")
    assert found.take([(1, 4)], is_plate=True) is None
    assert found.take([(1, 4)], is_plate=False)[3:5] == (2, 3)
    assert listed(found, "work") == [("", "beam", "5")]
    found.take([(5, 5)], is_plate=False)
    assert found.proposals(60) == {}


def test_the_tables_own_stiffness_types_come_first_and_names_of_combinations_are_no_groups(tmp_path):
    rows = ["1,7,first,-900,30", ",,second,-800,20", "2,8,first,-900,30", "3,7,first,-900,30"]
    found = survey(tmp_path, f"№ элем,Тип жёсткости,Наименование,{BARS}", *rows)
    assert list(found.proposals(60)) == ["stiffness", "work", "range", "element"]
    assert listed(found, "stiffness") == [("7", "column", "1, 3"), ("8", "column", "2")]


def test_stiffness_types_are_taken_from_a_workbooks_sheet_of_elements(tmp_path):
    book = openpyxl.Workbook()
    sheets = {
        "Элементы": [["Номер элемента", "Тип элемента", "Тип жесткости", "Узлы"], [1, 5, 2, 1, 2], [2, 5, 4, 2, 3]],
        "Усилия": [["Элемент", "My (кН*м)"], [1, 10], [2, 20], [3, 30]],
    }
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(path := tmp_path / "forces.xlsx")
    assert listed(Survey(path, Options()), "stiffness") == [("2", "beam", "1"), ("4", "beam", "2"), ("", "beam", "3")]
