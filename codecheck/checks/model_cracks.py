"""Cracks in a section of any shape under N and two moments, 8.2.14-8.2.18 with plane sections.

The code gives A_bt, A_s and σ_s,crc for bending in a plane of symmetry only. The rules here are ours: they measure
across the neutral axis, and give the code's own values for a rectangle with one row of bars at a face.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from codecheck.checks import cracks
from codecheck.checks.diagrams import concrete_branch, steel_branch
from codecheck.checks.materials import strain
from codecheck.engine.calculation import Calculation
from codecheck.engine.entries import Value
from codecheck.engine.evaluate import Numeric
from codecheck.engine.rows import Rows
from codecheck.fem.arrays import Array, NoEquilibrium
from codecheck.fem.elastic_section import Transformed
from codecheck.fem.section import Law, Section, Shape
from codecheck.phrases import Phrase

_MODEL, _GEOMETRY, _ACROSS = Phrase("origin.model"), Phrase("origin.geometry"), Phrase("origin.across_axis")
_ANGLES = np.linspace(0, 2 * np.pi, 48, endpoint=False)


@dataclass(frozen=True)
class Service:
    """One set of service forces on the uncracked section. `calc` holds them and their stresses."""

    calc: Calculation
    section: Transformed
    forces: Array  # one row, or a table's rows
    planes: Array
    in_rows: bool

    @classmethod
    def of(cls, calc: Calculation, section: Transformed, forces: Sequence[Numeric], index: str) -> "Service":
        table = np.column_stack(np.broadcast_arrays(*(np.asarray(force, dtype=float) for force in forces)))
        case = calc.case(N=Value(calc.book.symbols["N"].indexed(index), forces[0]))
        found = cls(case, section, table, section.whole(table), any(isinstance(force, Rows) for force in forces))
        bending = np.maximum(section.edge_stress(found.planes) - table[:, 0] / section.area, 0)
        case.given("sigma_M", found.each(bending), Phrase("origin.elastic_section"), index)
        case.chain("axial_stress_uncracked", "edge_stress_uncracked", index=index)
        return found

    def each(self, values: Array) -> Numeric:
        return values.view(Rows) if self.in_rows else float(values[0])

    @property
    def towards(self) -> Array:
        return self.section.towards_tension(self.planes)


def uncracked_section(calc: Calculation, shape: Shape) -> Transformed:
    section = Transformed(shape, calc.apply("modular_ratio").number)
    calc.given("A_red", section.area, _GEOMETRY)
    return section


def cracks_form(load: Service, is_rectangle: bool) -> bool:
    """A section that stays elastic is settled at once. Otherwise this sets gamma_pl."""
    calc = load.calc
    if calc.aside().holds("concrete_stays_elastic"):
        calc.holds("concrete_stays_elastic")
        return False
    plastic_factor(load, is_rectangle)
    return bool(calc.holds("cracks_form_at_edge") or (calc["N"] > 0 and calc.holds("cracks_form_throughout")))


def plastic_factor(load: Service, is_rectangle: bool) -> None:
    """That of (8.122), unless 8.2.14 gives less for this shape and direction."""
    calc = load.calc
    voids = "b_tot" in calc
    factor = calc.aside(W_red=1.0).chain("plastic_modulus", *["plastic_modulus_with_voids"] * voids).number
    origin = Phrase("origin.voids_bound" if voids else "origin.plastic_modulus")
    calc.given("gamma_pl" if is_rectangle else "gamma_W", factor, origin)
    if not is_rectangle:
        angle: Array = np.arctan2(-load.towards[:, 0], -load.towards[:, 1])
        factors: Array = np.interp(angle, _ANGLES, _model_factors(calc, load.section), period=2 * np.pi)
        calc.given("gamma_m", load.each(factors), _MODEL)
        calc.apply("plastic_factor")


def _model_factors(calc: Calculation, elastic: Transformed) -> Array:
    """M_crc of 8.2.14, with the diagrams of 6.1.24, over the elastic one, in each direction of bending."""
    concrete = Law.joined(
        concrete_branch(calc, "three-line", "short", calc["R_b_ser"]),
        concrete_branch(calc, "three-line", "short", calc["R_bt_ser"], tension=True),
    )
    steel = steel_branch(calc, calc["R_s_ser"])
    section = Section(elastic.shape, concrete, Law.joined(steel, steel), _ANGLES)
    moments = section.moment(section.stretched(strain(calc.aside(), "eps_bt2", "short").number))
    towards = -np.column_stack([np.sin(_ANGLES), np.cos(_ANGLES)])
    return moments * (section.depths[2] - towards @ elastic.centroid) / (calc["R_bt_ser"] * elastic.inertia(towards))


def crack_widths(calc: Calculation, total: Service, sustained: Service, diameters: Array) -> cracks.Widths | None:
    """None if no bars cross the crack. Each load holds its gamma_pl; `diameters` go with the shape's bars."""
    if not len(diameters):
        return None
    calc.remark("cracks.model_rules")
    cracks.cracked_moduli(calc, "short")
    section = Transformed(total.section.shape, calc["alpha_s1"])
    planes = _solved(section, total, total.forces)
    shares = _tension_zone(calc, total, section, planes, diameters)
    if not calc.aside().holds("bars_cross_crack"):
        calc.holds("bars_cross_crack")
        return None
    calc.set(N=total.calc.value("N"))
    depth = calc.apply("tension_depth_axial")
    towards = section.towards_tension(planes)
    level = (towards @ section.shape.rings[0].T).max(axis=1) - np.asarray(depth.number)
    calc.given("A_bt", total.each(section.beyond(towards, level)[:, 0, 0]), _GEOMETRY)

    def greatest(load: Service, found: Array) -> Numeric:
        return load.each(np.where(shares > 0, section.bar_stresses(found), 0).max(axis=1).clip(0))

    def stress(case: Calculation, suffix: str) -> None:
        load = sustained if suffix else total
        case.remark("cracks.sustained" if suffix else "cracks.total")
        case.given("sigma_s", greatest(load, _solved(section, load, load.forces) if suffix else planes), _MODEL, suffix)
        if case["N"] > 0:
            case.chain("cracking_share_by_stress", "stress_at_cracking")
        else:
            share = np.atleast_1d(np.asarray(case.apply("cracking_share_of_moments").number))
            at_cracking = _solved(section, load, load.section.with_moments_scaled(load.forces, share))
            case.given("sigma_s_crc", greatest(load, at_cracking), _MODEL)
        case.apply("strain_factor_by_stress", suffix)

    return cracks.widths_over_area(calc, total.calc, sustained.calc, stress)


def _solved(section: Transformed, load: Service, forces: Array) -> Array:
    planes = section.cracked(forces)
    if np.isnan(load.each(planes[:, 0])):
        raise NoEquilibrium("convergence")
    return planes


def _tension_zone(calc: Calculation, load: Service, section: Transformed, planes: Array, diameters: Array) -> Array:
    """Set h, y_t, a, A_s and d_s, and return the share with which each bar counts.

    The bars of the stretched half count in proportion to their stress; one on its border, by its part within.
    """
    towards, bars = section.towards_tension(planes), section.shape.bars
    outline, levels = towards @ section.shape.rings[0].T, towards @ bars[:, :2].T
    edge, back = outline.max(axis=1), outline.min(axis=1)
    border = np.minimum((edge + back) / 2, (levels - diameters / 2).max(axis=1))
    stresses = section.bar_stresses(planes)
    most = stresses.max(axis=1, keepdims=True)
    by_stress = np.where(most > 0, stresses.clip(0) / np.maximum(most, 1e-300), 1.0)
    shares = by_stress * np.clip(0.5 + (levels - border[:, None]) / diameters, 0, 1)
    area = shares @ bars[:, 2]
    calc.given("h", load.each(edge - back), _ACROSS)
    calc.given("y_t", load.each(edge - towards @ load.section.centroid), _ACROSS)
    calc.given("a", load.each(edge - (shares * levels) @ bars[:, 2] / area), _ACROSS)
    calc.given("A_s", load.each(area), Phrase("origin.bars_by_stress"))
    calc.given("d_s", load.each(np.where(shares > 0, diameters, 0).max(axis=1)), Phrase("origin.largest_stretched"))
    return shares
