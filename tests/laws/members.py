"""Seeded members of every type, loaded to about their capacity so that some pass and some fail."""

import json
import random
from functools import cache

import pytest

from tests.jobs import run

USES = ("flats", "offices", "retail", "corridors")


def mm(value):
    return f"{value:g} mm"


def bars(text, a):
    return {"bars": text, "a": mm(a)}


def _loads(pick):
    return [
        {"kind": "permanent", "value": f"{pick((1, 1.5, 2.5))} kPa"},
        {"kind": "long", "value": f"{pick((0.5, 1))} kPa"},
        {"kind": "short", "occupancy": pick(USES)},
        {"kind": "short", "value": f"{pick((0.5, 1))} kPa"},
    ]


def _scheme(pick, spans):
    supports = list(pick((("pinned",) * 2, ("pinned",) * 3, ("fixed", "pinned"), ("pinned", "pinned", "free"))))
    lengths = [pick(spans) for _ in supports[1:]]
    lengths[-1] *= 0.25 if supports[-1] == "free" else 1
    return {"spans": list(map(mm, lengths)), "supports": supports, "deformation_model": []}


def slab(pick):
    rows = {face: bars(f"d{pick((8, 10, 12))}@{pick((150, 200))}", 28) for face in ("bottom", "top")}
    section = {"b": "1000 mm", "h": mm(pick((140, 160, 200)))}
    return _scheme(pick, (3000, 3600, 4200, 4800)) | rows | {"section": section, "loads": _loads(pick)}


def beam(pick):
    section = {"b": "300 mm", "h": mm(pick((450, 550, 600)))} | pick(({}, {"b_f": "1200 mm", "h_f": "120 mm"}))
    rows = {face: bars(f"{pick((3, 4))}d{pick((16, 20, 22))}", 50) for face in ("bottom", "top")}
    own = {"section": section, "stirrups": {"bars": "2d8", "spacing": mm(pick((100, 150, 200)))}}
    return (
        _scheme(pick, (4800, 6000, 6600)) | rows | own | {"loaded_width": mm(pick((3000, 4500))), "loads": _loads(pick)}
    )


def section(pick):
    shape = {"b": "300 mm", "h": mm(pick((450, 550)))} | pick(({}, {}, {"b_f": "900 mm", "h_f": "120 mm"}))
    moment = pick((90, 140, 190, 230))
    forces = {
        "design": {"M": f"{moment} kN*m", "Q": f"{pick((40, 120, 200))} kN"},
        "service": {"M": f"{moment * 0.7:g} kN*m"},
    }
    rows = {"bottom": bars(f"{pick((3, 4))}d{pick((18, 20))}", 50), "top": bars("2d14", 45)}
    return rows | {"section": shape, "stirrups": {"bars": "2d8", "spacing": mm(pick((150, 200)))}, "forces": forces}


def _strung(pick, count):
    bar = {"bars": f"{count}d{pick((12, 14))}", "steel": "A800", "stress": f"{pick((550, 680))} MPa"}
    strand = {"bars": f"{count}d12", "area": "93 mm2", "steel": "K1500", "stress": "1100 MPa"}
    tendons, method = pick(((bar, "electrothermal"), (strand, "mechanical")))
    prestress = {"method": method, "transfer_strength": "28 MPa"}
    return {"concrete": "B35", "tendons": tendons | {"a": "45 mm"}, "prestress": prestress, "deformation_model": []}


def pretensioned_slab(pick):
    section = {"b": "1160 mm", "h": "220 mm"} | pick(({}, {"voids": {"count": 6, "d": "159 mm"}}))
    own = {"type": "slab", "spans": [mm(pick((3000, 5400, 6600)))], "supports": ["pinned"] * 2, "section": section}
    support = {"length": "150 mm", "embedment": "145 mm"}
    return own | _strung(pick, 5) | {"top": bars("6d8", 25), "end_support": support, "loads": _loads(pick)}


def pretensioned_section(pick):
    moment = pick((90, 140, 190))
    forces = {"design": {"M": f"{moment} kN*m", "Q": "90 kN"}, "service": {"M": f"{moment * 0.8:g} kN*m"}}
    own = {"type": "section", "section": {"b": "300 mm", "h": "500 mm"}, "span": "6 m", "top": bars("2d12", 40)}
    return own | _strung(pick, 4) | {"stirrups": {"bars": "2d8", "spacing": "150 mm"}, "forces": forces}


def column(pick):
    b, h, row = pick((350, 400)), pick((400, 500)), bars(f"2d{pick((20, 25))}", 50)
    design = {"N": f"{-pick((5, 8, 11, 13, 15)) * b * h / 1000:g} kN", "M": f"{pick((0, 40, 110))} kN*m"}
    own = {"length": "3.3 m", "l_0": mm(pick((2700, 3300, 5000))), "section": {"b": mm(b), "h": mm(h)}}
    return own | {
        "bottom": row,
        "top": row,
        "stirrups": {"bars": "2d8", "spacing": "250 mm"},
        "forces": {"design": design},
    }


def wall(pick):
    h, row = pick((180, 200, 250)), bars(f"d{pick((12, 14))}@200", 40)
    design = {"N": f"{-pick((3, 6, 8, 10)) * h} kN", "M": f"{pick((0, 10, 30))} kN*m"}
    design |= pick(({}, {"Q_side": "220 kN", "M_side": "40 kN*m"}))
    own = {"type": "column", "element": "wall", "length": "3 m", "l_0": mm(pick((2400, 3000)))}
    return own | {
        "section": {"b": "1000 mm", "h": mm(h)},
        "bottom": row,
        "top": row,
        "horizontal": bars("d10@200", 28),
        "ties": {"d": "6 mm", "spacing": "400 mm"},
        "deformation_model": [],
        "forces": {"design": design},
    }


def corbel(pick):
    return {
        "section": {"b": "400 mm", "h": mm(pick((650, 800)))},
        "projection": "550 mm",
        "seat": {"gap": "100 mm", "length": mm(pick((200, 300)))},
        "top": bars(f"{pick((3, 4))}d{pick((16, 20))}", 50),
        "stirrups": {"bars": "2d10", "spacing": mm(pick((100, 150))), "angle": 0},
        "tip_anchor": {"kind": "bend", "tail": "300 mm"},
        "forces": {"design": {"Q": f"{pick((250, 400, 550, 700))} kN"}},
    }


def punching(pick):
    design = {"F": f"{pick((300, 400, 460, 520))} kN", "M_x": f"{pick((0, 25))} kN*m", "M_y": f"{pick((0, 10))} kN*m"}
    own = {"column": {"x": mm(pick((300, 400, 600))), "y": "400 mm"}, "h": "240 mm", "h_0": "200 mm"}
    return own | pick(({}, {"edges": {"x": mm(pick((0, 300)))}})) | {"forces": {"design": design}}


def bearing(pick):
    own = {
        "area": {"x": mm(pick((150, 200, 300))), "y": "200 mm"},
        "forces": {"design": {"F": f"{pick((400, 700, 1000))} kN"}},
    }
    return own | pick(({}, {"edges": {"x": mm(pick((0, 100)))}}))


def plate(pick):
    mats = {
        face: {"x": bars(f"d{pick((8, 10))}@200", 28), "y": bars(f"d{pick((8, 10))}@200", 38)}
        for face in ("bottom", "top")
    }
    edges = {side: pick(("pinned", "pinned", "fixed")) for side in ("x0", "x1", "y0", "y1")}
    own = {
        "size": {"x": mm(pick((4800, 6000))), "y": mm(pick((3600, 4800)))},
        "h": mm(pick((140, 160))),
        "mesh": "400 mm",
    }
    runs = [{"diagram": "two-line", "steps": 1}]
    return own | mats | {"edges": edges, "loads": _loads(pick), "deformation_model": runs}


def waffle(pick):
    def caged(b, d, a):
        return {
            "b": mm(b),
            "bottom": bars(f"2d{d}", a),
            "top": bars("2d12", a),
            "stirrups": {"bars": "2d8", "spacing": "150 mm"},
        }

    ribs = {axis: caged(200, pick((14, 18)), a) | {"spacing": "1.5 m"} for axis, a in (("x", 45), ("y", 65))}
    own = {
        "size": {"x": "6 m", "y": mm(pick((6000, 7500)))},
        "h": "400 mm",
        "h_f": "80 mm",
        "flange": bars("d6@150", 30),
    }
    runs = [{"diagram": "two-line", "steps": 1}]
    return own | {
        "ribs": ribs,
        "contour_beam": caged(300, 16, 45) | {"h": "400 mm"},
        "loads": _loads(pick),
        "deformation_model": runs,
    }


COUNTS = {slab: 5, beam: 5, section: 10, column: 10, wall: 6, corbel: 6, punching: 6, bearing: 4, plate: 2, waffle: 2}
COUNTS |= {pretensioned_slab: 3, pretensioned_section: 3}


def _member(make, seed):
    pick = random.Random(f"{make.__name__} {seed}").choice
    steel = {} if make in (punching, bearing) else {"steel": "A500"}
    return {"id": "X", "type": make.__name__, "concrete": pick(("B25", "B30")), **steel, **make(pick)}


def each(*types):
    """A test for each generated member of these types, or of all."""
    makers = [make for make in COUNTS if make.__name__ in types or not types]
    cases = [pytest.param(_member(make, n), id=f"{make.__name__}-{n}") for make in makers for n in range(COUNTS[make])]
    return pytest.mark.parametrize("member", cases)


def checked(member, **changes):
    return _checked(json.dumps(member | changes))


@cache
def _checked(text):
    return run(json.loads(text))


def uses(result, detailing=True):
    """The greatest utilisation of each kind of check."""
    kinds = {check["id"] for check in result["checks"] if detailing or not check["id"].startswith("detailing")}
    return {kind: result.use(kind) for kind in kinds}
