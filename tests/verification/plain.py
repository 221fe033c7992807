"""Plain concrete: the published wall panel."""

from functools import cache

from tests.jobs import run
from tests.verification.case import Group, cases

PANEL = {
    "id": "W",
    "type": "column",
    "element": "wall",
    "cast_upright": False,
    "length": "2.7 m",
    "l_0": "2.7 m",
    "section": {"b": "1000 mm", "h": "150 mm"},
    "concrete": "B15",
    "forces": {"design": {"N": "-700 kN"}, "design_long": {"N": "-650 kN"}},
    "deformation_model": [],
}


@cache
def panel():
    return run(PANEL)


def _step(symbol, load):
    return lambda: [step["result"]["value"] for step in panel()["steps"] if step["symbol"] == symbol][load]


GROUPS = [
    Group(
        "Plain concrete",
        "A wall panel 150 mm thick and 2.7 m high, of B15, under the total load and under its sustained part. It is "
        "example 1 of the Manual to SP 63, as the tests of rumata-ap/OpenCS quote it.",
        cases(
            "Manual to SP 63, example 1",
            0.002,
            ("φl under the total load", 1.93, _step("phi_l", 0)),
            ("Critical force under the total load, kN", 1578.3, _step("N_cr", 0)),
            ("η under the total load", 1.797, _step("eta", 0)),
            ("Capacity under the total load, kN", 872.6, _step("N_ult", 0)),
            ("Critical force under the sustained load, kN", 1523.4, _step("N_cr", 1)),
            ("η under the sustained load", 1.745, _step("eta", 1)),
            ("Capacity under the sustained load, kN", 793, _step("N_ult", 1)),
        ),
    )
]
