"""Prestress: the published example of losses."""

from functools import cache

from codecheck.engine.book import book
from tests.jobs import run
from tests.verification.case import Case, Group

HOLLOW_CORE = {
    "id": "H",
    "type": "slab",
    "spans": ["5.86 m"],
    "supports": ["pinned", "pinned"],
    "section": {"b": "1460 mm", "h": "220 mm", "voids": {"count": 7, "d": "159 mm"}},
    "concrete": "B30",
    "tendons": {"bars": "6d12", "steel": "A800", "a": "30 mm", "stress": "640 MPa"},
    "prestress": {
        "method": "electrothermal",
        "transfer_strength": "21 MPa",
        "heat_cured": True,
        "temperature_difference": 0,
    },
    "end_support": {"length": "120 mm", "embedment": "110 mm"},
    "deformation_model": [],
}
_FLANGES = {"b_f": "360 mm", "h_f": "240 mm", "b_f_bottom": "280 mm", "h_f_bottom": "250 mm"}
I_BEAM = {
    "id": "K",
    "type": "section",
    "section": {"b": "80 mm", "h": "1500 mm", **_FLANGES},
    "concrete": "B40",
    "span": "17.9 m",  # its own weight then gives the example's 238 kN·m
    "tendons": [
        {"bars": "3d15", "area": "176.7 mm2", "steel": "K1400", "a": f"{a} mm", "stress": "980 MPa"}
        for a in (50, 100, 150, 200, 1450)
    ],
    "prestress": {"method": "mechanical", "transfer_strength": "30 MPa", "length": "20 m"},
    "forces": {"design": {"M": "2000 kN*m"}},
    "deformation_model": [],
}


@cache
def beam():
    return run(I_BEAM)


def _at_lowest_row():
    found = {name: beam().step(name) for name in ("A_red", "I_red", "e_0p", "y_t")}
    found |= {"y_sj": found["y_t"] - 50, "P_p": beam().value("P_1") * 1e3, "M": 238e6}
    return found | {"sigma_bp": book()["stress_at_transfer"].run(found).value}


def _creep_as_published():
    """The lowest row is the group, and the bottom flange the whole area."""
    inputs = _at_lowest_row() | {"alpha": 195000 / 36000, "phi_b_cr": 1.9, "mu_spj": 3 * 176.7 / 70000}
    return book()["creep_loss"].run(inputs).value


_SOURCE = "Krakovsky, III.Б.1.1"
_LOSSES = Group(
    "Prestress",
    "The losses of an I-beam with strand, from Krakovsky's manual to SP 63.13330.2012 as the tests of rumata-ap/OpenCS "
    "quote it. The book takes the lowest row as a group and the bottom flange as the whole area; a job takes all the "
    "bottom tendons as one group, at their centroid, and the whole section.",
    [
        Case(_SOURCE, "Loss by relaxation, MPa", 52.9, lambda: beam().step("d_sigma_1"), 0.002),
        Case(_SOURCE, "Loss by temperature, MPa", 81.3, lambda: beam().step("d_sigma_2"), 0.002),
        Case(_SOURCE, "Loss at the anchors, MPa", 19.5, lambda: beam().step("d_sigma_4"), 0.002),
        Case(_SOURCE, "Prestress after the first losses, MPa", 796.3, lambda: beam().value("sigma_sp_1"), 0.001),
        Case(_SOURCE, "Force after the first losses, kN", 2111, lambda: beam().value("P_1"), 0.001),
        Case(_SOURCE, "Centroid above the soffit, mm", 774, lambda: beam().step("y_t"), 0.002),
        Case(_SOURCE, "Concrete stress at the lowest row, MPa", 13.9, lambda: _at_lowest_row()["sigma_bp"], 0.005),
        Case(_SOURCE, "Loss by shrinkage, MPa", 48.8, lambda: beam().step("d_sigma_5"), 0.002),
        Case(_SOURCE, "Loss by creep with the book's group, MPa", 89.1, _creep_as_published, 0.005),
        Case(_SOURCE, "Loss by creep as a job groups the tendons, MPa", 89.1, lambda: beam().step("d_sigma_6"), None),
    ],
)
GROUPS = [_LOSSES]
