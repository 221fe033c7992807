"""The two planes of bending, with a column's effective length and slenderness in each (8.1.2, 8.1.17)."""

import numpy as np

from codecheck.checks.fibres import area_moments
from codecheck.engine.calculation import Calculation
from codecheck.engine.entries import Value
from codecheck.job.section import Column
from codecheck.job.shapes import Circle
from codecheck.members.section.body import Body
from codecheck.members.section.forces import MAIN, SIDE
from codecheck.members.section.wall import bows_sideways
from codecheck.phrases import Phrase

Planes = dict[int, dict[str, Value]]  # the symbols of each plane
_GEOMETRY = Phrase("origin.geometry")


def planes(body: Body) -> Planes:
    """A column's effective length, slenderness and stiffness in each plane; only the depth for a bare section."""
    member, calc, found = body.member, body.calc, {}
    for axis in (MAIN, SIDE):
        case = calc.case(h=float(np.ptp(body.shape.rings[0][:, axis])))
        if isinstance(member.section, Circle):
            case.set(h=member.section.d)
        if isinstance(member, Column):
            if axis == SIDE and not bows_sideways(body) and _has_no_side_moment(body):
                case.remark("wall.strip")
                case = case.aside()
            case.remark(f"plane.{axis}")
            _stiffness(body, case, member, axis)
        found[axis] = {name: case.value(name) for name in ("h", "l", "l_0", "lambda_i", "I", "I_s") if name in case}
    if isinstance(member, Column):
        determinate = any(is_determinate(body, plane) for plane in found.values())
        origin = Phrase("origin.job" if member.typed("determinate") else "origin.default")
        calc.remark("column.determinate" if determinate else "column.indeterminate", origin=origin)
    return found


def _has_no_side_moment(body: Body) -> bool:
    """A table's rows are not known yet, and may have one."""
    return bool(body.design) and not any(forces.M_side for forces in body.design.values())


def _stiffness(body: Body, calc: Calculation, member: Column, axis: int) -> None:
    calc.set(l=member.length, l_0=(member.l_0_side if axis == SIDE else None) or member.l_0, ends=member.ends)
    if "l_0" not in calc:
        calc.chain("length_factor", "effective_length")
    bars = body.shape.bars
    if body.is_rectangle:
        calc.apply("rectangle_inertia", b=float(np.ptp(body.shape.rings[0][:, 1 - axis])))
        if len(bars):
            levels, row = np.unique(np.round(abs(bars[:, axis]), 6), return_inverse=True)
            calc.apply("bars_inertia", A_i=tuple(np.bincount(row, bars[:, 2])), y_i=tuple(levels))
    else:
        _, xx, yy, xy = area_moments(body.shape)
        tensors = {"I": np.array([(xx, xy), (xy, yy)])}
        if len(bars):
            tensors["I_s"] = (bars[:, :2].T * bars[:, 2]) @ bars[:, :2]
        for name, tensor in tensors.items():
            # A skew section buckles about its weak principal axis.
            skew = abs(xy) > 1e-6 * (xx + yy) or isinstance(member.section, Circle)
            calc.given(name, float(np.linalg.eigvalsh(tensor)[0] if skew else tensor[axis, axis]), _GEOMETRY)
    calc.apply("slenderness")


def is_determinate(body: Body, lengths: dict[str, Value]) -> bool:
    """Unless the job says, only a column as free as a cantilever is taken as statically determinate."""
    member = body.member
    if not isinstance(member, Column):
        return False
    return lengths["l_0"].number >= 2 * member.length if member.determinate is None else member.determinate
