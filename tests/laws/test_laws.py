"""The laws that every verdict obeys, over generated members of every type."""

import copy
import math

import pytest

import codecheck
from tests.jobs import job
from tests.laws.members import checked, each, uses

# For each optional key: values that may be worse than its default, and the types that take it.
LOADED, BARRED = "slab beam plate waffle", "slab beam plate waffle section column"
WORSE = {
    "humidity": (["<40%"], BARRED),
    "exposure": (["outdoor"], f"{BARRED} corbel"),
    "watertight": ([True], BARRED),
    "precast": ([True], "slab beam section column corbel"),
    "importance": ([1.1], LOADED),
    "unit_weight": (["26 kN/m3"], "slab beam"),
    "room_height": (["3 m", "8 m"], "slab beam"),
    "cast_upright": ([True, False], "section column bearing corbel"),
    "determinate": ([True, False], "column"),
    "l_0_side": (["6 m"], "column"),
    "pressure": (["uniform", "uneven"], "bearing"),
    "signed_moments": ([True], "punching"),
    "edges": ([{"x": "0 mm", "y": "0 mm"}], "punching bearing"),
}


def changed(member, change):
    change(made := copy.deepcopy(member))
    return made


def each_load(**keys):
    def change(member):
        for load in member["loads"]:
            load.update(keys if load["kind"] == "short" or "long_fraction" not in keys else {})

    return change


def variants(member):
    """The key that was left out, and the member with it."""
    for key, (values, types) in WORSE.items():
        if key == "l_0_side" and member.get("element") == "wall":
            continue  # to give it is to say that the member is a pier, which bows along itself
        if key == "cast_upright" and "tendons" in member:
            continue  # it is refused
        yield from (
            (key, member | {key: value}) for value in values if member["type"] in types.split() and key not in member
        )
    if "stirrups" in member:
        yield "stirrups.steel", changed(member, lambda one: one["stirrups"].update(steel="A240"))
    if member["type"] in ("slab", "beam"):
        yield "long_fraction", changed(member, each_load(long_fraction=1))
        yield "pattern", changed(member, each_load(pattern=False))
        yield "material", changed(member, lambda one: one["loads"][0].update(material="site-layer"))
    if "prestress" in member:
        for key, value in (("temperature_difference", 0), ("lifting_point", "1.4 m"), ("length", "90 m")):
            if key != "length" or member["prestress"]["method"] == "mechanical":
                yield f"prestress.{key}", member | {"prestress": member["prestress"] | {key: value}}
    if "seat" in member:
        yield "seat.fixed_by_plate", changed(member, lambda one: one["seat"].update(fixed_by_plate=True))
        yield "seat.width", changed(member, lambda one: one["seat"].update(width="200 mm"))
    if "forces" in member:
        yield "design_long", changed(member, lambda one: one["forces"].update(design_long=one["forces"]["design"]))


@each()
def test_1_a_key_left_out_gives_no_more_capacity_unless_the_verdict_names_the_assumption(member):
    bare = checked(member)
    for key, typed in variants(member):
        result = checked(typed)
        if key == "design_long" and member["type"] != "column":
            assert result["ok"] or not bare["ok"] or any("γ" in warning for warning in bare["warnings"])
        elif key not in bare["assumed"]:
            own = uses(bare, detailing=False)
            worse = {kind: use for kind, use in uses(result, detailing=False).items() if use > own.get(kind, 0) + 1e-9}
            assert not worse and (result["ok"] or not bare["ok"]), key


def assert_alike(first, second, tolerance=1e-6, detailing=True):
    assert first["verdict"] == second["verdict"]
    assert uses(second, detailing) == pytest.approx(uses(first, detailing), rel=tolerance, abs=tolerance)


@each("slab", "beam", "plate", "waffle", "pretensioned_slab")
def test_2_naming_or_reordering_loads_changes_nothing(member):
    named = [load | {"name": f"Room {n}"} for n, load in enumerate(member["loads"])]
    assert_alike(checked(member), checked(member, loads=named[::-1]))


def negated(text):
    return text[1:] if text.startswith("-") else f"-{text}"


def swapped(keys, *pairs):
    names = {**dict(pairs), **{second: first for first, second in pairs}}
    return {names.get(key, key): value for key, value in keys.items()}


def images(member):
    """The same structure, mirrored or turned."""
    xy, forces = ("x", "y"), member.get("forces", {})
    match member["type"]:
        case "slab" | "beam":
            yield member | {key: member[key][::-1] for key in ("spans", "supports")}
        case "section":
            upside_down = {name: {key: negated(value) for key, value in case.items()} for name, case in forces.items()}
            shape = swapped(member["section"], ("b_f", "b_f_bottom"), ("h_f", "h_f_bottom"))
            yield swapped(member, ("bottom", "top")) | {"section": shape, "forces": upside_down}
        case "column" if "element" in member:
            for key in forces["design"].keys() - {"N"}:
                yield member | {"forces": {"design": forces["design"] | {key: negated(forces["design"][key])}}}
        case "column":
            yield changed(member, lambda one: one["forces"]["design"].update(M=negated(forces["design"]["M"])))
            turned = {"design": swapped(forces["design"], ("M", "M_side"))}
            yield member | {"section": swapped(member["section"], ("b", "h")), "forces": turned}
        case "punching" | "bearing":
            plan = {key: swapped(member[key], xy) for key in ("column", "area", "edges") if key in member}
            yield member | plan | {"forces": {"design": swapped(forces["design"], ("M_x", "M_y"))}}
        case "plate":
            yield member | {"edges": swapped(member["edges"], ("x0", "x1"))}
            plan = {key: swapped(member[key], xy) for key in ("size", "bottom", "top")}
            yield member | plan | {"edges": swapped(member["edges"], ("x0", "y0"), ("x1", "y1"))}
        case "waffle":
            yield member | {key: swapped(member[key], xy) for key in ("size", "ribs")}


@each("slab", "beam", "section", "column", "wall", "punching", "bearing", "plate", "waffle")
def test_2_a_member_mirrored_or_turned_gets_one_verdict(member):
    for image in images(member):
        # Gaps and spacings go by the way in which a member is cast and bent.
        assert_alike(checked(member), checked(image), 2e-3, detailing=member["type"] not in ("section", "column"))


@each("pretensioned_slab")
def test_2_a_load_at_either_end_of_a_pretensioned_span_gets_one_verdict(member):
    span = float(member["spans"][0].split()[0])
    places = ({"kind": "long", "value": "25 kN", "at": f"{x} mm"} for x in (700, span - 700))
    assert_alike(*(checked(member, loads=[*member["loads"], load]) for load in places), 2e-3)


@each("plate")
def test_2_a_notch_is_an_opening_at_the_edge(member):
    x, y = (float(member["size"][axis].split()[0]) for axis in "xy")
    corners = [(0, 0), (x, 0), (x, y - 1200), (x - 1200, y - 1200), (x - 1200, y), (0, y)]
    sides = (
        [member["edges"][side] for side in ("y0", "x1")]
        + ["free"] * 2
        + [member["edges"][side] for side in ("y1", "x0")]
    )
    notched = checked(member, size=None, outline=[[f"{a} mm", f"{b} mm"] for a, b in corners], edges=sides)
    opened = checked(member, openings=[{"x": [f"{x - 1200} mm", f"{x} mm"], "y": [f"{y - 1200} mm", f"{y} mm"]}])
    assert_alike(notched, opened, 0.02)


@each("section", "column", "wall")
def test_2_a_row_of_a_table_gets_the_verdict_of_the_job(member, tmp_path):
    lines = ["element;kind;N (kN);My (kN*m);Mz (kN*m);Qz (kN);Mk (kN*m);Qy (kN)"]
    for kind, case in member["forces"].items():
        keys = ("N", "M", "M_side", "Q", "T", "Q_side")
        lines.append(";".join(["1", kind, *(case.get(key, "0").split()[0] for key in keys)]))
    (path := tmp_path / "forces.csv").write_text("\n".join(lines), encoding="utf-8")
    row, own = codecheck.check_forces(path, job(member, forces=None)).to_dict()["members"][0], checked(member)
    assert row["verdict"] == own["verdict"]
    assert {check["id"]: check["utilization"] for check in row["checks"]} == pytest.approx(uses(own), rel=2e-3)
    assert [one["state"] for one in row["requirements"]] == [one["state"] for one in own["requirements"]]


def nudged(member):
    """With one more force, which is next to nothing."""
    match member["type"]:
        case "section" | "column" | "punching":
            small = (
                {"M_x": "kN*m", "M_y": "kN*m"}
                if member["type"] == "punching"
                else {"N": "kN", "M": "kN*m", "M_side": "kN*m", "Q": "kN", "T": "kN*m"}
            )
            for key, unit in small.items() if "tendons" not in member else ():  # which refuses other forces
                for size in (
                    ("0.001", "-0.001") if float(member["forces"]["design"].get(key, "0").split()[0]) == 0 else ()
                ):
                    yield member | {
                        "forces": {name: case | {key: f"{size} {unit}"} for name, case in member["forces"].items()}
                    }
        case "bearing":
            yield changed(member, lambda one: one["forces"].update(design_long={"F": "0.001 kN"}))
        case "corbel":
            yield member | {"forces": {"design": {"Q": member["forces"]["design"]["Q"].replace(" ", ".001 ")}}}
        case kind:
            place = {"slab": {"at": "1 m"}, "beam": {"at": "1 m"}, "plate": {"at": ["2 m", "2 m"]}}.get(kind)
            load = {"kind": "short", "value": "0.001 kN" if place else "0.0001 kPa", **(place or {})}
            yield member | {"loads": [*member["loads"], load]}


@each()
def test_3_a_force_near_zero_changes_no_verdict(member):
    for other in nudged(member):
        assert checked(other)["verdict"] == checked(member)["verdict"], other.get("forces")


DEFAULTS = {
    "exposure": "indoor",
    "humidity": "40-75%",
    "watertight": False,
    "importance": 1,
    "unit_weight": "25 kN/m3",
    "cast_upright": False,
    "determinate": False,
    "edges": {},
    "openings": [],
}


def default_walls(member):
    x, y = (member["size"][axis] for axis in "xy")
    o = "0 mm"
    sides = {"x0": [[o, o], [o, y]], "x1": [[x, o], [x, y]], "y0": [[o, o], [x, o]], "y1": [[o, y], [x, y]]}
    wall = {"thickness": "250 mm", "material": "masonry", "height": "3 m"}
    return [wall | {"line": line} for side, line in sides.items() if member["edges"][side] == "pinned"]


@each()
def test_5_typing_what_the_verdict_says_was_assumed_changes_nothing(member):
    bare, typed = checked(member), copy.deepcopy(member)
    for key, words in bare["assumed"].items():
        if key == "long_fraction":
            each_load(long_fraction=0.35)(typed)
        elif key == "stirrups.steel":
            for part in (typed, *typed.get("ribs", {}).values(), typed.get("contour_beam", {})):
                part.get("stirrups", {}).update(steel=words.split()[-1])
        elif key == "walls":
            typed["walls"] = default_walls(member)
        elif key.startswith("prestress."):
            span = float(member.get("spans", ["6000 mm"])[0].split()[0])
            values = {"temperature_difference": 65, "lifting_point": f"{span / 10} mm", "length": f"{span} mm"}
            typed["prestress"] |= {name: values[name] for name in [key.removeprefix("prestress.")]}
        elif key == "section.voids.axis":
            typed["section"]["voids"]["axis"] = "110 mm"
        elif key == "section.voids.spacing":
            typed["section"]["voids"]["spacing"] = f"{159 + (1160 - 6 * 159) / 7} mm"
        elif key == "seat.width":
            typed["seat"]["width"] = member["section"]["b"]
        else:
            typed[key] = member["l_0"] if key == "l_0_side" else DEFAULTS[key]
    assert bare["assumed"] and not checked(typed)["assumed"]
    assert_alike(bare, checked(typed), 1e-9)


@each("column", "wall")
def test_5_a_column_said_to_be_all_sustained_and_cast_upright_is_computed_so(member):
    forces = member["forces"] | {"design_long": member["forces"]["design"]}
    typed = checked(member, forces=forces, cast_upright=True)
    assert checked(member).use("compression") == pytest.approx(typed.use("compression"), rel=1e-9)


@each()
def test_5_each_outcome_follows_from_its_printed_figures(member):
    result = checked(member)
    made, listed = {check["id"] for check in result["checks"]}, len(result["not_checked"])
    for one in result["requirements"]:
        assert set(one["checks"]) <= made and (listed or one["state"] != "not_checked")
    for check in result["checks"]:
        demand, capacity = check["demand"]["value"], check["capacity"]["value"]
        assert capacity <= 0 or math.isclose(check["utilization"], min(max(demand / capacity, 0), 999), rel_tol=1e-9)
        assert check["ok"] == (check["utilization"] <= 1 + 1e-9)
