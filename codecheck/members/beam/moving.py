"""Where the concentrated load of SP 20, 8.3 must be tried on a slab strip or a beam."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from codecheck.engine.calculation import Calculation
from codecheck.fem import beam as fem
from codecheck.job.beam import Beam
from codecheck.loads import concentrated
from codecheck.loads.concentrated import Force
from codecheck.units import Amount

_STEPS = 20
_INSIDE = 1.0  # mm: a force on the support itself would give no shear


def placings(calc: Calculation, member: Beam, found: Force, rivals: Sequence[fem.Load]) -> list[list[fem.Load]]:
    """The wheels of each position, in the spans where no one of the design uniform loads outweighs them."""
    placed, widths = [], []
    for span, (left, right) in enumerate(pairwise(member.nodes)):
        case = calc.aside(l=right - left, b=member.section.top_width, P=found.size)
        if member.type == "slab":
            bay = case.aside()
            if "free" in member.supports[span : span + 2]:
                bay.apply("cantilever_span")
            width = bay.apply("concentrated_load_width").number
            widths.append(min(width, case["b"]) if member.precast else width)
            case.apply("concentrated_load_on_strip", b_spread=widths[-1])
        own = found._replace(size=case["P"])
        if not _outweighed(case, member, span, own, rivals):
            placed += [[fem.Load(x, x, own.size) for x in wheels] for wheels in _positions(member, left, right, own)]
    concentrated.write(calc, found, "load.concentrated_placed" if placed else "load.concentrated_lesser")
    if widths:
        calc.remark("load.concentrated_width", width=Amount(min(widths), "mm"))
    return placed


def _outweighed(calc: Calculation, member: Beam, span: int, found: Force, rivals: Sequence[fem.Load]) -> bool:
    (left, right), ends = member.nodes[span : span + 2], member.supports[span : span + 2]
    # Near a tip a force always gives more, which matters if the bars change there.
    if "free" in ends and member.zones:
        return False
    uniform = 0.0
    for start, end, size in rivals:
        bare = max(start - left, 0) / (right - left), max(right - end, 0) / (right - left)
        at_root = bare[ends[0] == "free"] if "free" in ends else 0.0
        if sum(bare) - at_root < 1e-9:  # it covers the span, or reaches the tip
            uniform = max(uniform, size * (1 - at_root**2))
    determinate = "free" in ends or tuple(member.supports) == ("pinned", "pinned")
    return bool(calc.holds("concentrated_load_is_lesser", k_span=2 if determinate else 3, P=found.design, q=uniform))


def _positions(member: Beam, left: float, right: float, found: Force) -> Iterator[list[float]]:
    first, last = (
        x + inward * _INSIDE * (member.supports[member.nodes.index(x)] != "free")
        for x, inward in ((left, 1), (right, -1))
    )
    # The worst inclined section ends under the force, within a few depths of the support.
    near = member.section.h * np.arange(0.5, 3.1, 0.5)
    marks = np.r_[np.linspace(left, right, _STEPS + 1), left + near, right - near].clip(first, last)
    for x in np.unique(marks).tolist():
        for other in dict.fromkeys((x - found.track, x + found.track)):
            yield [x, other] if found.track and 0 <= other <= member.nodes[-1] else [x]
