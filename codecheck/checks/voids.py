"""The I sections that stand for a hollow-core section in the formulas. SP 63 has no rules of its own for voids.

Each function leaves `b_tot`, the whole width, in the calculation: bars given by their spacing are counted over it.
All of each flange's width counts, so take `profile.flanges` as they are, and not through `effective_flanges`.
"""

from collections.abc import Mapping
from dataclasses import dataclass

from codecheck.checks import cracks
from codecheck.checks.geometry import Cage, Flanges, effective_flanges, seen_from, set_flanges
from codecheck.engine.calculation import Calculation
from codecheck.engine.entries import Value
from codecheck.job.shapes import Profile
from codecheck.job.voids import Voids
from codecheck.phrases import Phrase


@dataclass(frozen=True)
class Concrete:
    """A profile as the formulas take it. The calculation holds its web `b` for strength."""

    flanges: Flanges  # for strength
    service: Profile | None = None  # if it is another section in service

    @classmethod
    def of(cls, calc: Calculation, profile: Profile, spans: Mapping[str, float | None]) -> "Concrete":
        """`spans` is for `effective_flanges`."""
        if not profile.voids:
            return cls(effective_flanges(calc, profile, spans))
        strength, service = for_strength(calc, profile), for_service(calc, profile)
        calc.remark("voids.model_true" if profile.voids.d else "voids.model_equivalent")
        calc.set(b=strength.b)
        return cls(strength.flanges, service)

    def seen_from(self, calc: Calculation, face: str, cage: Cage) -> tuple[Calculation, Calculation]:
        """With `face` in tension: the section for strength and the one in service, each with M_crc."""
        if not self.service:
            cracks.cracking_moment(section := seen_from(calc, face, cage, self.flanges))
            return section, section
        calc.remark("voids.for_strength")
        strength = seen_from(calc, face, cage, self.flanges)
        calc.remark("voids.for_service")
        service = strength.case(b=self.service.b)
        set_flanges(service, face, self.service.flanges)
        unbounded = cracks.section_moduli(service)
        service.apply("cracking_moment", N=None)
        strength.set(**{name: service.value(name) for name in ("alpha", "A_red", "W_red", "M_crc")})  # 8.1.3, 8.1.34
        if unbounded.number > service["W_pl"]:
            calc.remark("voids.brittle")
            strength.apply("cracking_moment", "max", W_pl=unbounded, N=None)
        return strength, service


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
        _from_figures(calc, case, voids)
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
        _from_figures(calc, case, voids)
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
    case = calc.case(h=profile.h, n_v=voids.count, d_v=voids.d)
    return case.case(y_v=voids.level(profile.h)) if voids.d else case


def _from_figures(calc: Calculation, case: Calculation, voids: Voids) -> None:
    """The voids are what the whole rectangle has beyond the maker's section. `calc` keeps them, to write them once."""
    if "I_v" in calc:
        return
    case.set(A=voids.area, I=voids.inertia)
    case.given("y_b", voids.centroid or case["h"] / 2, Phrase("origin.job" if voids.centroid else "origin.mid_depth"))
    case.chain("voids_area", "voids_centroid", "voids_inertia")
    calc.set(**{name: case.value(name) for name in ("A_v", "y_v", "I_v")})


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
