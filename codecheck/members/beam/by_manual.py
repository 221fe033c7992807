"""A slab or a beam by the Manual: its part of the note, and its row of the comparison."""

from dataclasses import dataclass, replace

import numpy as np

from codecheck.checks import cracks
from codecheck.checks.deflection import check_deflection
from codecheck.checks.manual import Manual
from codecheck.engine.calculation import Calculation
from codecheck.engine.entries import Check
from codecheck.loads.states import SERVICE, SUSTAINED
from codecheck.members.beam.by_scheme import Scheme
from codecheck.members.beam.service import Method
from codecheck.members.beam.strip import Strip
from codecheck.members.inputs import method_name
from codecheck.phrases import Phrase
from codecheck.results import MethodResult
from codecheck.results.drawings import Line
from codecheck.units import Amount

_POINTS = 30
_DEFLECTIONS = ("deflection", "deflection_total", "deflection_job")


@dataclass(frozen=True)
class ManualResult:
    row: MethodResult
    line: Line | None  # deflection against load
    integrated: float  # the deflection if its own curvatures are integrated
    calc: Calculation | None  # the section of a simple span
    judges: bool = True  # whether it could give the verdict


def asked_for(strip: Strip) -> bool:
    """Whether the job names the Manual, so that its every step is written out."""
    member = strip.member
    return bool(member.manual or member.verdict_by == "manual" or (member.claims and member.claims.method == "manual"))


def _is_simple(strip: Strip) -> bool:
    one_section = len(strip.layout.cages) == 1 and "bottom" not in strip.flanges
    return strip.loading.simple_uniform and one_section and bool(strip.layout.cages[0].bottom)


def write_manual(general: Method) -> ManualResult | None:
    scheme, strip = Scheme(general), general.strip
    if not scheme.carried:
        return None
    strip.calc.heading("heading.manual")
    spans = range(len(strip.member.spans))
    span = max(spans, key=lambda one: scheme.deflection(strip.calc.aside(), one))
    result = _simple_span(strip) if _is_simple(strip) else _by_scheme(scheme, span)
    _write_shear_deflection(scheme)
    return result


def _made(strip: Strip, *check_ids: str) -> list[Check]:
    """By the general formulas."""
    checks = (entry for entry in strip.calc.entries or () if isinstance(entry, Check))
    return [check for check in checks if check.id in check_ids and check.method == "sp63"]


def _by_scheme(scheme: Scheme, span: int) -> ManualResult:
    strip, moment, member = scheme.strip, scheme.total.moment, scheme.strip.member
    calc, traced, plain = strip.calc.by("manual", member.verdict_by), asked_for(strip), scheme.is_plain
    judging = plain and not calc.advisory
    calc.remark("manual.by_factor" if judging else "manual.by_scheme")
    if crack := scheme.widest(traced):
        _write_governing_width(strip, crack.section)
    if judging:
        face = strip.faces[0]
        case = face.calc.like(calc)
        cracks.check_cracks(case, crack.widths if crack else cracks.no_cracks(case), member, face.place)
    if place := strip.span_place(span):
        calc.heading("heading.place", 2, place=place)
    deflection = scheme.deflection(calc, span, traced)
    if plain:
        section = scheme.lasting(judging)
        if judging:
            lasting = section.apply("manual_deflection_by_scheme", "l", to="f")
            whole = calc.given("f", deflection, Phrase("origin.found_above"))
            check_deflection(calc, lasting, whole, section["l"], "free" in member.supports, member.room_height, None)
        _write_shortcuts(strip, calc, section)
    cracking = scheme.manual(*scheme.general.peak(moment)).calc["M_crc"]
    width = crack.widths.short.number if crack else 0.0
    row = MethodResult("manual", deflection, float(abs(moment).max()), cracking, width)
    return ManualResult(row, None, float(abs(strip.beam.deflection(scheme.curvature)).max()), None, plain)


def _simple_span(strip: Strip) -> ManualResult:
    member, face = strip.member, strip.faces[0]
    calc = face.calc.by("manual", member.verdict_by).case(l=member.spans[0])
    calc.remark("manual.tabulated" if member.manual else "manual.derived")
    manual = Manual(calc, member.manual)
    total, sustained = face.moments[SERVICE], face.moments[SUSTAINED]
    case = calc.case()
    widths = manual.widths(case, total, sustained) if calc.holds("cracks_form", M=total) else cracks.no_cracks(case)
    cracks.check_cracks(case, widths, member, face.place)
    if widths.stress:
        _write_governing_width(strip, calc.case(M=total, M_l=sustained))
    whole = lasting = manual.deflection(calc, total, sustained, whole=False, suffix="l" * (total is not sustained))
    if total is not sustained:
        calc.remark("manual.total")
        whole = manual.deflection(calc, total, sustained, whole=True)
    check_deflection(calc, lasting, whole, member.spans[0], False, member.room_height, None)
    quiet = Manual(calc.aside(), member.manual)
    section = calc.aside(kappa=quiet.curvature(total, sustained, whole=False))
    section.apply("uniform_load_factor")
    _write_shortcuts(strip, calc, section)
    shares = np.linspace(min(1.001 * calc["M_crc"] / total.number, 1), 1, _POINTS)
    scaled = [replace(moment, number=shares * moment.number) for moment in (total, sustained)]
    curve = quiet.deflection(calc.aside(), scaled[0], scaled[1], whole=True).number
    line = Line(np.r_[0.0, curve], np.r_[0.0, shares], method_name("manual"))
    moments = (strip.loading.unit.combined(factors).at_points for factors in strip.loading.everywhere())
    integrated = float(strip.beam.deflection(quiet.curvatures(*moments)).max())
    row = MethodResult("manual", whole.number, total.number, calc["M_crc"], widths.short.number)
    return ManualResult(row, line, integrated, case)


def _write_shortcuts(strip: Strip, calc: Calculation, section: Calculation) -> None:
    """The sustained deflection by S, and the same as a limit of span to depth. `section` holds S and the curvature."""
    limits = [check.capacity for check in _made(strip, "deflection")]
    if limits and section["kappa"] > 0:
        case = section.aside(f_ult=limits[0])
        calc.remark(
            "manual.shortcuts",
            f=Amount(case.apply("manual_deflection_by_scheme").number, "mm", digits=3),
            limit=Amount(case.apply("manual_span_to_depth").number, decimals=1),
            ratio=Amount(case["l"] / case["h_0"], decimals=1),
        )


def _write_governing_width(strip: Strip, section: Calculation) -> None:
    """The Manual checks one width only, and tells which from the moments."""
    limits = {check.id: check.capacity.number for check in _made(strip, "crack_long", "crack_short")}
    if len(limits) < 2 or limits["crack_long"] > limits["crack_short"]:
        return
    case = section.aside(a_crc_ult_l=limits["crack_long"], a_crc_ult=limits["crack_short"])
    share, least = (case.apply(rule_id).number for rule_id in ("manual_long_share", "manual_long_share_limit"))
    strip.calc.remark(
        "manual.long_governs" if case.holds("manual_long_width_governs") else "manual.short_governs",
        share=Amount(share, decimals=2),
        least=Amount(least, decimals=2),
    )


def _write_shear_deflection(scheme: Scheme) -> None:
    """Of the short span that it brings nearest to a limit, beside that span's deflection by the general formulas."""
    strip, found = scheme.strip, []
    for span, length in enumerate(strip.member.spans):
        checks = [one for one in _made(strip, *_DEFLECTIONS) if one.place == strip.span_place(span)]
        if checks and strip.calc.aside(l=length).holds("manual_shear_matters"):
            extra = scheme.shear_deflection(span)
            uses = [(one.demand.number + extra) / one.capacity.number for one in checks]
            found.append((max(uses), span, extra, checks))
    if not found:
        return
    use, span, extra, checks = max(found, key=lambda one: one[0])
    bent = max(one.demand.number for one in checks)
    if place := strip.span_place(span):
        strip.calc.remark("manual.short_span", place=place)
    strip.calc.remark("manual.shear_deflection", f=Amount(extra, "mm", digits=3))
    strip.calc.remark("manual.with_shear", f=Amount(bent, "mm", digits=3), total=Amount(bent + extra, "mm", digits=3))
    if use > 1 and all(one.ok for one in checks):
        strip.calc.warn("manual.shear_may_fail", f=Amount(extra, "mm", digits=3))
