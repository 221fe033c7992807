"""What the results side of the page asks of the server."""

import base64

import pytest

from codecheck.engine.entries import Check
from codecheck.errors import CodecheckError
from codecheck.job.reader import read_member
from codecheck.web import figures, floor_plan, issuing, places, tables, views, work
from codecheck.web.app import create_app
from codecheck.web.requests import Request
from tests.jobs import ROOT, SLAB, sample

OURS = "http://127.0.0.1:8063"
GRID = {
    "id": "F1",
    "type": "plate",
    "size": {"x": "9 m", "y": "5 m"},
    "axes": {"x": ["0.5 m", "4.5 m", "8.5 m"], "y": ["0.5 m", "4.5 m"]},
    "columns": [
        {"on_axes": "true", "x": "400 mm", "y": "400 mm", "height": "3 m"},
        {"at": ["4.5 m", "4.5 m"], "d": "500 mm", "pinned": "true"},
    ],
    "beams": [{"on_axes": "true", "section": {"b": "300 mm", "h": "500 mm"}}],
    "h": "160 mm",
    "concrete": "B25",
    "loads": [{"kind": "permanent", "value": "2 kPa", "factor": "1.1"}],
}


def asked(*members, **more):
    return Request.model_validate({"job": {"format": 1, "members": list(members)}, "lang": "en", **more})


def upload(name, content):
    return {"name": name, "content": base64.b64encode(content)}


def parts(plate):
    columns = [(one.at, one.size, one.height, one.pinned) for one in plate.columns]
    lines = [[one.line for one in each] for each in (plate.walls, plate.beams)]
    return columns, lines, [(one.thickness, one.joint) for one in plate.walls], plate.region.normalize().wkt


def test_parts_on_the_axes_are_spelled_out_as_the_calculation_places_and_numbers_them():
    job, plan = asked(GRID).read(), floor_plan.described(asked(GRID))
    assert [len(plan["parts"][key]) for key in ("columns", "beams")] == [6, 5]
    assert plan["parts"]["columns"][0] == {"at": (4500, 4500), "d": 500}
    assert parts(read_member(plan["keys"], job)) == parts(job.members[0])


def test_a_floor_that_names_its_drawing_is_spelled_out_as_the_same_floor():
    drawn = {"file": "a.dxf", "walls": {"joint": "resting"}}
    entry = {key: GRID[key] for key in ("id", "type", "h", "concrete", "loads")} | {"plan": drawn}
    request = asked(entry, files={"a.dxf": base64.b64encode((ROOT / "samples" / "drawn-floor.dxf").read_bytes())})
    keys, job = floor_plan.described(request)["keys"], request.read()
    assert "plan" not in keys and parts(read_member(keys, job)) == parts(job.members[0])


@pytest.mark.parametrize(
    "fault",
    [
        {"columns": [{"at": ["20 m", "1 m"], "x": "400 mm", "y": "400 mm"}, {"at": "here"}, None]},
        {"axes": {"x": ["0 m"], "y": ["0 m"]}},  # a column there would stick out
        {"axes": "none", "edges": ["pinned"], "walls": {"line": []}, "openings": [{"x": ["1 m"]}], "h": "tall"},
        {"openings": [{"x": ["-1 m", "10 m"], "y": ["-1 m", "6 m"]}]},
    ],
)
def test_a_faulty_floor_still_has_a_plan_to_mend_it_on(fault):
    plan = floor_plan.described(asked(GRID | fault))
    assert len(plan["outline"]) == 4
    assert all(len(found) == len(plan["keys"].get(key, ())) for key, found in plan["parts"].items())


def test_a_plan_opens_no_file(monkeypatch):
    monkeypatch.chdir(ROOT / "samples")
    assert floor_plan.described(asked({"type": "plate", "plan": "drawn-floor.dxf"})) == {"outline": None}
    with pytest.raises(CodecheckError, match="empty"):
        issuing.verify(asked(upload=upload("drawn-floor.dxf", b"")), print)


def test_an_unfinished_check_never_reads_as_a_pass():
    (member,) = sample("continuous-beam").members
    assert member.ok and views.summary(member, "en", preliminary=False)["verdict"] == "passes"
    assert views.summary(member, "en", preliminary=True)["verdict"] == "incomplete"
    assert "passes" not in views.result(member, "en", True, ())


def test_a_floor_with_nothing_to_wait_for_is_final_at_once():
    outcome = work.linear(asked(GRID | {"mesh": "1 m"}), print)
    assert not outcome.more and outcome.member.verdict == "incomplete"
    assert {"moments", "deflection"} <= {one["tab"] for one in figures.listed(outcome.member, "en")}


@pytest.mark.parametrize(("check_id", "marked"), [("bending", [(2000, 2000)]), ("deflection", [(0, 4000)])])
def test_a_simple_spans_checks_stand_at_its_middle_or_over_its_length(monkeypatch, check_id, marked):
    member = work.run(asked(SLAB | {"spans": ["4 m"]}), print).member
    index = next(n for n, entry in enumerate(member.entries) if isinstance(entry, Check) and entry.id == check_id)
    monkeypatch.setattr(views, "drawn", lambda data, _: data.marked)
    assert places.shown(member, index, "en")["html"] == marked


def test_a_check_that_fails_at_two_places_is_listed_at_both():
    # Two spans of 6 m under 30 kPa: some 80 and 140 kN·m, against 15 for these bars.
    bars = {"bars": "d8@200", "a": "30 mm"}
    slab = {"spans": ["6 m", "6 m"], "supports": ["pinned"] * 3, "bottom": bars, "top": bars}
    member = work.run(asked(SLAB | slab | {"loads": [{"kind": "short", "value": "30 kPa"}]}), print).member
    assert views.result(member, "en", False, ()).count('data-check="bending ') == 1


def test_a_fault_names_no_command():
    body = {"job": {"format": 1, "members": [{"id": "B1", "type": "beam"}]}}
    errors = create_app(8063).test_client().post("/check?lang=en", json=body, base_url=OURS).json["errors"]
    assert errors and not any("codecheck" in one["text"] for one in errors)


def test_single_load_cases_give_no_member_of_a_table_a_pass():
    section = {"id": "B1", "type": "section", "elements": "1", "section": {"b": "300 mm", "h": "500 mm"}}
    section |= {"concrete": "B25", "steel": "A500", "bottom": {"bars": "3d16", "a": "45 mm"}}
    request = asked(section, upload=upload("a.csv", b"element,load case,My (kN*m)\n1,1,20\n"))
    assert tables.groups(request, print).data["asks_kind"]
    assert tables.check(request, print).data["verdicts"] == {"B1": "incomplete"}


def test_without_pango_the_page_offers_word_and_says_how_to_get_pdf(monkeypatch):
    monkeypatch.setitem(views._environment("en").globals, "can_make_pdf", lambda: False)
    views._environment("en").cache.clear()  # imported macros hold the globals that they first saw
    html = create_app(8063).test_client().get("/?lang=en", base_url=OURS).text
    views._environment("en").cache.clear()
    assert 'data-output=".pdf"' not in html and 'data-output=".docx" class="main"' in html
    assert html.count("no-pdf") == 5 and "Pango" in html
