"""The greatest live load: by closed forms, and by typing it back into the job."""

import json
import math
import zipfile

import pytest

import codecheck
from codecheck.engine.entries import NotChecked
from codecheck.phrases import Phrase, plain
from codecheck.rating.search import MOST, Search, Trial
from tests.jobs import BEAM, JOINT, PLATE, ROOT, SLAB, WAFFLE, job, load, run

# Short and thick, so that bending alone decides.
STRIP = SLAB | {
    "spans": ["3 m"],
    "concrete": "B25",
    "bottom": {"bars": "5d12", "a": "30 mm"},
    "end_support": {"length": "400 mm", "embedment": "390 mm"},
    "self_weight": True,
    "loads": [load("2 kPa", factor=1.3), {"kind": "short", "occupancy": "offices"}],
}
# SP 63, (8.4) and (8.5), with Rs = 340 and Rb = 14.5 MPa.
FORCE = 340 * 5 * math.pi * 12**2 / 4
M_ULT = FORCE * (170 - FORCE / (14.5 * 1000) / 2) / 1e6
Q_ULT = 8 * M_ULT / 3**2
WEIGHT = 1.1 * 25 * 0.2
OFFICES = {"kind": "short", "occupancy": "offices"}
MAT = {"x": {"bars": "d10@200", "a": "25 mm"}, "y": {"bars": "d10@200", "a": "35 mm"}}
RIB = {"bottom": {"bars": "2d20", "a": "45 mm"}, "top": {"bars": "2d12", "a": "40 mm"}}
RIB["stirrups"] = {"bars": "2d8", "spacing": "100 mm"}
CROSS_RIB = RIB | {"bottom": {"bars": "2d20", "a": "65 mm"}, "top": {"bars": "2d12", "a": "52 mm"}}


def rate(member, **changes):
    return codecheck.capacity(job(member, **changes)).to_dict()["members"][0]


def figure(part):
    return part["load"]["value"]


def floor(value):
    return math.floor(value * 100) / 100


def typed_back(member, rating, more=0.0):
    loads = [dict(one) for one in member["loads"]] + [{}]
    for number, keys in rating["changes"]["loads"].items():
        loads[int(number) - 1] |= keys
    for one in rating["loads"]:
        size = one["characteristic"]
        loads[one["number"] - 1]["value"] = f"{size['value'] + more:.2f} {size['unit']}"
    loads = [{key: value for key, value in one.items() if value is not None} for one in loads if one]
    return run(member | rating["changes"]["member"], loads=loads)


def test_a_simple_span_by_its_ultimate_moment():
    rating, live = rate(STRIP), floor((Q_ULT - WEIGHT - 1.3 * 2) / 1.2)
    assert (rating["verdict"], rating["stopped_by"]["id"], figure(rating)) == ("rated", "bending", live)
    assert rating["strength"]["load"] == {"value": live, "unit": "kPa"} and figure(rating["service"]) > live
    assert rating["design_load"]["value"] == pytest.approx(1.2 * live)
    assert Q_ULT - WEIGHT - 0.012 <= rating["above_self_weight"]["value"] <= Q_ULT - WEIGHT


def test_importance_and_a_held_force_take_their_shares():
    loads = [*STRIP["loads"], load("10 kN", "short", 1.2, at="1.5 m")]
    rating = rate(STRIP, loads=loads, importance=1.1)
    assert figure(rating) == floor((Q_ULT / 1.1 - WEIGHT - 2.6 - 2 * 12 / 3) / 1.2)
    assert rating["above_self_weight"] is None and "load 3" in rating["remarks"][0]


def test_a_marked_force_is_rated_and_the_rest_held():
    rating = rate(STRIP, loads=[OFFICES, load("10 kN", "short", 1.2, at="1.5 m", rated=True)])
    assert rating["strength"]["load"] == {"value": floor((Q_ULT - WEIGHT - 2.4) * 3 / 2 / 1.2), "unit": "kN"}
    assert [(one["number"], one["uniform"]) for one in rating["loads"]] == [(2, False)]


def test_live_loads_grow_in_proportion():
    first, second = rate(STRIP, loads=[OFFICES, {"kind": "short", "value": "4 kPa"}])["loads"]
    assert first["characteristic"]["value"] == floor((Q_ULT - WEIGHT) / 1.2 / 3)
    assert second["characteristic"]["value"] == pytest.approx(2 * first["characteristic"]["value"])


def test_with_no_live_load_one_is_added():
    rating = rate(STRIP, loads=[load("2 kPa", factor=1.3)])
    assert figure(rating) == floor((Q_ULT - WEIGHT - 2.6) / 1.2) and "was added" in rating["remarks"][0]


def test_a_roof_load_does_not_act_with_snow():
    rating = rate(STRIP, loads=[{"kind": "snow", "region": "IV"}, {"kind": "short", "occupancy": "roofs"}])
    assert figure(rating["strength"]) == floor((Q_ULT - WEIGHT) / 1.2)
    assert rating["changes"]["member"] == {"concentrated_load": "1 kN"}


@pytest.mark.parametrize(("spare", "live", "said"), [(2.3, 1.76, "at least 2 kPa"), (2.5, 2.08, "Above 1.92 kPa")])
def test_the_factor_falls_at_two_kilopascals(spare, live, said):
    """2.3 / 1.3 = 1.77; 2.5 / 1.3 = 1.92, but 2.5 / 1.2 = 2.08. The dead load is `short` to keep γb1 out of it."""
    dead = load(f"{Q_ULT - spare:.4f} kPa", "short", long_fraction=0, rated=False)
    rating = rate(STRIP, self_weight=False, concentrated_load="0 kN", loads=[dead, OFFICES])
    assert figure(rating) == live and said in " ".join(rating["remarks"])


SLOW = ("plate", "waffle", "beam by the model")
MEMBERS = {
    "slab in service": STRIP | {"spans": ["5.4 m"], "loads": [{"kind": "partitions"}, OFFICES]},
    "store": STRIP | {"loads": [{"kind": "long", "occupancy": "archives"}]},
    "weak store": STRIP | {"spans": ["5 m"], "loads": [{"kind": "long", "occupancy": "archives"}]},
    "reduced": STRIP | {"loads": [OFFICES | {"loaded_area": "30 m2"}]},
    "roof": STRIP | {"loads": [{"kind": "snow", "region": "III"}, {"kind": "short", "occupancy": "roofs"}]},
    "two spans": STRIP
    | {
        "spans": ["4.2 m", "3 m"],
        "supports": ["pinned"] * 3,
        "top": STRIP["bottom"],
        "loads": [OFFICES | {"span": 1}, {"kind": "short", "occupancy": "corridors", "span": 2}],
    },
    "beam with none": BEAM,
    "beam by the model": BEAM
    | {"verdict_by": "two-line", "deformation_model": [{"diagram": "two-line", "steps": 5}], "loaded_width": "3 m"},
    "stirrups that come to be needed": BEAM
    | {"stirrups": {"bars": "2d6", "spacing": "300 mm", "steel": "A240"}, "loads": [load("3 kN/m", "short", 1.2)]},
    "plate": PLATE
    | {
        "bottom": MAT,
        "top": MAT,
        "size": {"x": "4 m", "y": "4 m"},
        "mesh": "500 mm",
        "analysis": "model",
        "deformation_model": [{"diagram": "two-line", "steps": 2}],
        "loads": [load("5 kPa"), OFFICES],
    },
    "waffle": WAFFLE
    | {
        "size": {"x": "6 m", "y": "6 m"},
        "ribs": {"x": WAFFLE["ribs"]["x"] | RIB, "y": WAFFLE["ribs"]["y"] | CROSS_RIB},
        "contour_beam": WAFFLE["contour_beam"] | RIB,
        "flange": {"bars": "d6@150", "a": "35 mm"},
        "steel": "A500",
        "deformation_model": [{"diagram": "two-line", "steps": 1}],
        "loads": [load("6 kPa"), OFFICES],
    },
}


@pytest.mark.parametrize(
    "member",
    [pytest.param(one, id=name, marks=[pytest.mark.slow] * (name in SLOW)) for name, one in MEMBERS.items()],
)
def test_the_figure_passes_when_typed_back_and_a_step_more_does_not(member):
    rating = rate(member)
    assert rating["verdict"] == "rated" and typed_back(member, rating)["ok"]
    beyond = typed_back(member, rating, more=0.01)
    assert not beyond["ok"] and not beyond.worst(rating["stopped_by"]["id"])["ok"]
    assert figure(rating) <= min(figure(rating["strength"]), figure(rating["service"]))


@pytest.mark.parametrize(
    ("member", "condition"),
    [
        (STRIP | {"bottom": {"bars": "5d12", "a": "16 mm"}}, "detailing.cover"),
        (BEAM | {"section": {"b": "300 mm", "h": "900 mm"}}, "detailing.side_bars"),
        (STRIP | {"loads": [{"kind": "short", "occupancy": "heavy-parking"}]}, "bending"),
    ],
    ids=["fails", "incomplete", "wheels"],
)
def test_what_no_lesser_load_cures_makes_the_figure_conditional(member, condition):
    (rating,) = codecheck.capacity(job(member)).members
    assert rating.verdict == "conditional" and not rating.ok and condition in [one.id for one in rating.conditions]
    assert "does not pass" in plain(rating.headline) and "Условно" in plain(rating.headline, "ru")


def test_a_slab_that_sags_under_its_dead_load_has_a_limit_by_strength_alone():
    rating = rate(SLAB)
    assert (rating["verdict"], rating["load"], rating["stopped_by"]["id"]) == ("none", None, "deflection")
    assert rating["service"]["load"] is None and figure(rating["strength"]) > 0


def test_a_load_that_only_the_soil_limits_has_no_figure():
    raft = {"edges": None, "subgrade": "30 MN/m3", "size": {"x": "2 m", "y": "2 m"}, "mesh": "500 mm"}
    column = load("10 kN", at=["1 m", "1 m"], footprint={"x": "400 mm", "y": "400 mm"})
    rating = rate(PLATE, **raft, loads=[column, load("10 kPa", "short", 1.2, pattern=False)])
    assert (rating["verdict"], rating["load"], rating["stopped_by"]) == ("none", None, None)


def test_a_floor_with_no_bars_has_no_figure():
    rating = rate(PLATE, bottom=None, top=None, mesh="1500 mm")
    assert rating["verdict"] == "none" and rating["strength"]["load"] is None and rating["stopped_by"]["required"]


@pytest.mark.parametrize(
    ("unmade", "greatest"),
    [(lambda n: n > 777, 777), (lambda n: n < 100 or n > 777, 777), (lambda n: False, MOST)],
    ids=["a jump", "gone and back", "never"],
)
def test_the_search_needs_no_slope(unmade, greatest):
    tried = []

    def trial(steps):
        tried.append(steps)
        return Trial([], [NotChecked("x", Phrase("x"), True)] * unmade(steps))

    assert Search(trial, lambda _: False).greatest(lambda _: True) == greatest and len(tried) < 20


def written(folder, *members):
    (folder / "job.json").write_text(json.dumps({"format": 1, "members": members}), encoding="utf-8")
    return "job.json"


def test_the_command(cli, tmp_path):
    path, live = written(tmp_path, JOINT, STRIP, SLAB | {"id": "T"}), floor((Q_ULT - WEIGHT - 2.6) / 1.2)
    status, out, _ = cli("capacity", path, "--member", "S", "--lang", "ru")
    assert status == 0 and f"{live:.2f}".replace(".", ",") in out and f"{int(live * 1000 / 9.80665)} кгс/м²" in out
    status, out, _ = cli("capacity", path, "--json")
    assert status == 1 and [one["verdict"] for one in json.loads(out)["members"]] == ["rated", "none"]
    status, _, err = cli("capacity", path, "--member", "J")
    assert status == 2 and "S, T" in err
    assert cli("capacity", written(tmp_path, JOINT))[0] == 2


def test_only_a_sized_downward_load_can_be_rated():
    with pytest.raises(codecheck.JobError, match="can be rated"):
        job(STRIP, loads=[load("1 kPa", "short", upward=True, rated=True)])


def test_the_note_states_it(tmp_path):
    result, live = codecheck.check(job(STRIP, capacity=True)), floor((Q_ULT - WEIGHT - 2.6) / 1.2)
    assert figure(result.to_dict()["members"][0]["capacity"]) == live and "capacity" not in run(STRIP)
    word = zipfile.ZipFile(codecheck.report(result, tmp_path / "note.docx", "both")).read("word/document.xml").decode()
    assert f"{live:.2f}" in word and "предельная временная нагрузка" in word


@pytest.mark.slow
def test_a_note_that_states_it_verifies(tmp_path):
    result = codecheck.check(job(STRIP, capacity=True))
    assert codecheck.verify(codecheck.report(result, tmp_path / "note.pdf", "en", "brief")).ok


def test_a_prestressed_slab_by_its_ultimate_moment():
    slab = STRIP | {
        "spans": ["5.86 m"],
        "section": {"b": "1460 mm", "h": "220 mm", "voids": {"count": 7, "d": "159 mm"}},
        "loaded_width": "1.5 m",
        "concrete": "B30",
        "steel": "B500",
        "bottom": None,
        "tendons": {"bars": "6d10", "steel": "A800", "a": "30 mm", "stress": "640 MPa"},
        "prestress": {"method": "electrothermal", "transfer_strength": "21 MPa", "temperature_difference": "0"},
        "stirrups": {"bars": "4d5", "spacing": "90 mm"},
    }
    # Rs = 695 and Rb = 17 MPa; the compressed zone, 13 mm, lies in the flange over the voids.
    force = 695 * 6 * math.pi * 10**2 / 4
    q_ult = 8 * force * (190 - force / (17 * 1460) / 2) / 1e6 / 5.86**2
    weight = 1.1 * 25 * (1.46 * 0.22 - 7 * math.pi * 0.159**2 / 4)
    rating, live = rate(slab), floor(((q_ult - weight) / 1.5 - 1.3 * 2) / 1.2)
    assert (rating["stopped_by"]["id"], figure(rating)) == ("bending", live)
    assert typed_back(slab, rating)["ok"] and not typed_back(slab, rating, 0.02)["ok"]


def test_shear_is_named_before_the_spacing_that_fails_with_it():
    """The sample's cages are at 100 mm, over 0.5·h0, so both fail as soon as the concrete alone gives out."""
    rated = codecheck.capacity(codecheck.load(ROOT / "samples" / "hollow-core.yaml")).members[0]
    assert rated.limit.stop.id == "shear"


@pytest.mark.parametrize("typed", [None, "1 m"])
def test_a_ribbed_slabs_line_load_is_spread_over_its_flange_in_the_total(typed):
    section = {"b": "200 mm", "h": "250 mm", "b_f": "1000 mm", "h_f": "50 mm"}
    loads = [load("2 kN/m", factor=1.1), {"kind": "short", "value": "2 kPa"}]
    found = rate(STRIP, section=section, bottom={"bars": "2d18", "a": "35 mm"}, loaded_width=typed, loads=loads)
    assert found["above_self_weight"]["value"] == pytest.approx(1.1 * 2 / 1.0 + 1.2 * figure(found))
