"""The I sections that stand for a hollow-core section in the formulas. SP 63 has no rules of its own for voids.

Each function leaves `b_tot`, the whole width, in the calculation: bars given by their spacing are counted over it.
All of each flange's width counts, so take `profile.flanges` as they are, and not through `effective_flanges`.
"""

from codecheck.engine.calculation import Calculation
from codecheck.engine.entries import Value
from codecheck.job.shapes import Profile
from codecheck.job.voids import Voids
from codecheck.phrases import Phrase


def for_strength(calc: Calculation, profile: Profile) -> Profile:
    """The least web and the least flanges, which lie wholly within the true section."""
    if not (voids := profile.voids):
        return profile
    case = _described(calc, profile, voids)
    case.remark("voids.strength")
    if voids.d:
        web = case.apply("voids_least_web")
        return _i_section(profile, web, *_flanges(case, case.value("d_v")))
    web = case.given("b", voids.web or 0.0, Phrase("origin.job"))
    if not (voids.h_f and voids.h_f_bottom):
        case.remark("voids.ellipses")
        _from_figures(case, voids)
        case.apply("voids_ellipse_depth")
    top, bottom = (
        case.given(name, typed, Phrase("origin.job")) if typed else case.apply(rule_id)
        for name, typed, rule_id in (
            ("h_f_top", voids.h_f, "voids_top_flange"),
            ("h_f_bottom", voids.h_f_bottom, "voids_bottom_flange"),
        )
    )
    return _i_section(profile, web, top, bottom)


def for_service(calc: Calculation, profile: Profile) -> Profile:
    """The I with the true section's area, centroid and inertia."""
    if not (voids := profile.voids):
        return profile
    case = _described(calc, profile, voids)
    case.remark("voids.service")
    if voids.d:
        case.chain("round_voids_area", "round_voids_inertia")
    else:
        _from_figures(case, voids)
    depth = case.apply("voids_block_depth")
    return _i_section(profile, case.apply("voids_equivalent_web"), *_flanges(case, depth))


def true_area(calc: Calculation, profile: Profile) -> Value:
    """Of the concrete of a section with voids, for its weight. Sets `A`."""
    assert profile.voids
    if profile.voids.area:
        return calc.given("A", profile.voids.area, Phrase("origin.job"))
    case = _described(calc, profile, profile.voids)
    calc.set(A=case.chain("round_voids_area", "voided_area"))
    return calc.value("A")


def _described(calc: Calculation, profile: Profile, voids: Voids) -> Calculation:
    calc.set(b_tot=profile.b)
    return calc.case(h=profile.h, n_v=voids.count, d_v=voids.d, y_v=voids.level(profile.h))


def _from_figures(case: Calculation, voids: Voids) -> None:
    """The voids' area, centroid and own inertia: what the whole rectangle has beyond the maker's section."""
    case.set(A=voids.area, I=voids.inertia)
    case.given("y_b", voids.centroid or case["h"] / 2, Phrase("origin.job" if voids.centroid else "origin.mid_depth"))
    case.chain("voids_area", "voids_centroid", "voids_inertia")


def _flanges(case: Calculation, depth: Value) -> tuple[Value, Value]:
    return case.apply("voids_top_flange", h_v=depth), case.apply("voids_bottom_flange", h_v=depth)


def _i_section(profile: Profile, web: Value, top: Value, bottom: Value) -> Profile:
    return Profile.model_construct(
        b=float(web.number),
        h=profile.h,
        b_f=profile.b,
        h_f=float(top.number),
        b_f_bottom=profile.b,
        h_f_bottom=float(bottom.number),
        flange="cross-ribs",
    )
