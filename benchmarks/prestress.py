"""Pretensioned sections beside concreteproperties' `PrestressedSection`, on the same laws.

Ours are made as a job makes them. The peer gets the outline, the laws unshifted and the stress after all losses, and
finds the prestrain itself. It cuts the steel out of the concrete, which we do not, so it is run both ways.
"""

import time
import warnings
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from concreteproperties import stress_strain_profile as profiles
from concreteproperties.material import Concrete, SteelBar, SteelStrand
from concreteproperties.prestressed_section import PrestressedSection
from sectionproperties.pre.geometry import CompoundGeometry, Geometry
from shapely import Point, Polygon

from codecheck.checks.diagrams import steel_branch
from codecheck.checks.prestress.model import Fibres, failing
from codecheck.checks.prestress.steel import Group
from codecheck.engine.book import book
from codecheck.engine.calculation import Calculation
from codecheck.fem.arrays import Array
from codecheck.fem.section import Law
from codecheck.job.mapping import MappingSource
from codecheck.job.reader import read_job
from codecheck.members.prestressed.element import Element, lay_out, profile_of, set_materials

POINTS = 12  # from no curvature to failure
STRAND = {"area": "141.6 mm2", "steel": "K1400", "stress": "1100 MPa"}
BARS = {"concrete": "B30", "prestress": {"method": "electrothermal", "transfer_strength": "21 MPa"}}
FLANGES = {"b_f": "300 mm", "h_f": "150 mm", "b_f_bottom": "280 mm", "h_f_bottom": "180 mm"}
SECTIONS = {
    "rectangle": BARS
    | {
        "section": {"b": "300 mm", "h": "600 mm"},
        "tendons": {"bars": "4d20", "steel": "A800", "a": "60 mm", "stress": "600 MPa"},
    },
    "hollow-core slab": BARS
    | {
        "section": {"b": "1460 mm", "h": "220 mm", "voids": {"count": 7, "d": "159 mm"}},
        "tendons": {"bars": "6d12", "steel": "A800", "a": "30 mm", "stress": "640 MPa"},
    },
    "I-beam with top tendons and ordinary bars": {
        "section": {"b": "100 mm", "h": "900 mm", **FLANGES},
        "concrete": "B40",
        "prestress": {"method": "mechanical", "transfer_strength": "30 MPa", "length": "20 m"},
        "tendons": [STRAND | {"bars": f"{n}d15", "a": f"{a} mm"} for n, a in ((4, 50), (2, 100), (2, 810))],
        "steel": "A500",
        "bottom": {"bars": "2d12", "a": "150 mm"},
        "top": {"bars": "2d12", "a": "40 mm"},
    },
}


class Steel(NamedTuple):
    """A group's two branches in positive numbers, and its stress where the concrete has no strain."""

    compression: Law
    tension: Law
    stress: float


def element_of(keys: dict[str, Any]) -> Element:
    member = {"id": "S", "type": "section", "forces": {"design": {"M": "1 kN*m"}}, **keys}
    section: Any = read_job(MappingSource({"format": 1, "members": [member]})).members[0]
    calc = Calculation(book(), [])
    calc.set(b=profile_of(section).b, h=profile_of(section).h, element="beam")
    return lay_out(calc, section, set_materials(calc, section), None)


def design_steel(calc: Calculation, group: Group) -> Steel:
    if not group.stressed:
        return Steel(steel_branch(calc, calc["R_sc"]), steel_branch(calc, calc["R_s"]), 0.0)
    branch = steel_branch(calc.aside(E_s=calc["E_sp"]), calc["R_sp"], "tendon_diagram_lines")
    return Steel(branch, branch, (0.9 if group.face == "bottom" else 1.1) * group.values["sigma_sp_2"].number)


def service_steel(calc: Calculation, group: Group) -> Steel:
    branch = steel_branch(calc.aside(E_s=calc["E_sp"]), calc["R_sp_n"], "tendon_diagram_lines")
    branch = branch if group.stressed else steel_branch(calc, calc["R_s_ser"])
    return Steel(branch, branch, group.values["sigma_j"].number if "sigma_j" in group.values else 0.0)


def peer(element: Element, concrete: Law, steel: Callable[[Group], Steel], displaced: bool) -> PrestressedSection:
    """`concrete` is the branch in compression. The peer counts compression positive."""
    strains, stresses = [-1.0, *concrete.strain], [0.0, *concrete.stress]
    service = profiles.ConcreteServiceProfile([*strains, 1.0], [*stresses, stresses[-1]], strains[-1])
    service.elastic_modulus = stresses[2] / strains[2]
    ultimate = profiles.ConcreteUltimateProfile(strains, stresses, stresses[-1])
    material = Concrete("concrete", 2.5e-6, service, "grey", ultimate, 0.0)
    outline, *holes = element.strung.shape.rings
    body, bars = Polygon(outline, holes), []
    for (x, y, area), number in zip(element.strung.shape.bars, element.strung.of_bar, strict=True):
        one = steel(element.strung.groups[number])
        law = Law.joined(one.tension, one.compression)
        points = law.strain.tolist(), law.stress.tolist(), float(one.tension.stress[-1])
        if one.stress:  # ordinary bars too, which shrinkage and creep have compressed
            made = SteelStrand("strand", 7.85e-6, profiles.StrandProfile(*points), "k", one.stress)
        else:
            made = SteelBar("bar", 7.85e-6, profiles.StressStrainProfile(*points[:2]), "k")
        bars.append(Geometry(square := Point(x, y).buffer(np.sqrt(area / 2), quad_segs=1), made))
        body = body - square if displaced else body
    return PrestressedSection(CompoundGeometry([Geometry(body, material), *bars]))


def timed(task: Callable[[], Any], repeats: int = 1) -> tuple[float, Any]:
    """CPU seconds, and the result."""
    start = time.process_time()
    results = [task() for _ in range(repeats)]
    return (time.process_time() - start) / repeats, results[-1]


def curve(section: PrestressedSection, reach: float) -> tuple[Array, Array]:
    """From no moment to the failure of either material, in even steps."""
    step = reach / POINTS
    found = section.moment_curvature_analysis(kappa_inc=step, kappa_mult=1, kappa_inc_max=step, progress_bar=False)
    return np.array(found.kappa), np.array(found.m_x)


def apart(ours: Array, theirs: Array) -> str:
    """A curve starts at no moment, so the difference is given against each moment, and against the largest."""
    difference = abs(ours - theirs)
    return f"{(difference[1:] / theirs[1:]).max():.2%} at worst, {difference.max() / theirs.max():.2%} of the largest"


def compare(element: Element, displaced: bool) -> None:
    calc = element.calc.aside(**element.strengths["short"])
    to_failure, (section, plane) = timed(lambda: failing(calc, element.strung, "three-line", True), 20)
    concrete = Law(-section.concrete.strain[::-1], -section.concrete.stress[::-1])
    other = peer(element, concrete, lambda group: design_steel(calc, group), displaced)
    theirs, (curvatures, moments) = timed(lambda: curve(other, plane.curvature[0]))
    ours, found = timed(lambda: section.moment(section.bent(curvatures)), 20)
    print(f"    design curve: differs {apart(found, moments)}; {theirs / ours:.0f} times our time")

    # Its `ultimate_bending_capacity` always crushes the concrete. Its curve ends at the steel's limit too, as we do.
    ultimate = section.moment(plane)[0]
    theirs, crushed = timed(lambda: other.ultimate_bending_capacity().m_x)
    print(
        f"    ultimate moment, {ultimate / 1e6:.2f} kN·m: {ultimate / moments[-1] - 1:+.2%} from its curve's end, "
        f"{ultimate / crushed - 1:+.2%} from its ultimate analysis; {theirs / to_failure:.0f} times our time"
    )

    fibres = Fibres(calc, element.strung, "three-line", "none", element.in_service["a"])
    known, bent = fibres.response().curve("short", True)
    other = peer(element, fibres.laws["short"].compression, lambda group: service_steel(calc, group), displaced)
    curvatures, moments = curve(other, bent[-1])
    camber = np.interp(0, known, bent) / curvatures[0] - 1
    print(f"    service curve: differs {apart(np.interp(curvatures, bent, known), moments)}; camber {camber:+.2%}")


def main() -> None:
    warnings.simplefilter("ignore")
    print("Target: within 1 % of concreteproperties")
    for name, keys in SECTIONS.items():
        print(name)
        for displaced in (False, True):
            print(f"  with its steel {'cut out of' if displaced else 'laid over'} the concrete")
            compare(element_of(keys), displaced)


if __name__ == "__main__":
    main()
