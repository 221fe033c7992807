"""A pretensioned section from its materials to the force that is left after all losses."""

from dataclasses import dataclass
from functools import cached_property

from codecheck.checks import cracks, detailing, materials, voids
from codecheck.checks.geometry import Cage, Flanges, set_flanges
from codecheck.checks.prestress import ends, losses
from codecheck.checks.prestress.model import Strung
from codecheck.checks.prestress.steel import Steel
from codecheck.engine.calculation import Calculation
from codecheck.engine.entries import Value
from codecheck.job.beam import Beam
from codecheck.job.loaded import UNIT_WEIGHT
from codecheck.job.prestress import Prestress
from codecheck.job.section import Section
from codecheck.job.shapes import Profile
from codecheck.phrases import Phrase

Prestressed = Beam | Section


@dataclass(frozen=True)
class Figure:
    """A web and its flanges."""

    b: float
    flanges: Flanges

    def seen_from(self, calc: Calculation, face: str) -> Calculation:
        set_flanges(case := calc.case(b=self.b), face, self.flanges)
        return case


@dataclass(frozen=True)
class Element:
    member: Prestressed
    calc: Calculation  # holds the materials
    span: float | None
    strengths: materials.Strengths
    steel: Steel
    for_strength: Figure
    for_service: Figure
    weight: Value | None  # per length, if the span is known
    released: Calculation  # the section seen from its bottom, under the force after the first losses
    in_service: Calculation  # the same after all losses
    cracking: Value  # the most that M_crc may be, which the strength is held against (9.2.3)

    @property
    def prestress(self) -> Prestress:
        assert self.member.prestress
        return self.member.prestress

    @property
    def profile(self) -> Profile:
        return profile_of(self.member)

    @property
    def judge(self) -> str:
        """The Manual has no prestress."""
        return "sp63" if self.member.verdict_by == "manual" else self.member.verdict_by

    @cached_property
    def strung(self) -> Strung:
        flanges = {} if self.profile.voids else self.for_strength.flanges
        return Strung.of(self.profile, flanges, self.steel, self.member.side_cover, self.calc["element"] == "slab")

    @property
    def values(self) -> dict[str, Value]:
        main = self.steel.main.values
        found = {name: main[name] for name in ("sigma_sp_1", "sigma_sp_2")}
        found |= {"P_1": self.released.value("P_p"), "P": self.in_service.value("P_p")}
        return found | {name: self.in_service.value(name) for name in ("e_0p", "l_p", "M_crc")}

    def web(self) -> Calculation:
        """The section for shear: its least web, all the bottom steel, and the prestress."""
        section, shared = self.in_service, ("A_s", "a", "h_0", "d_s", "P_p", "l_p", "A", "alpha")
        web, flanged = self.calc.case(b=self.for_strength.b), self.for_strength.seen_from(self.calc.aside(), "bottom")
        web.set(**{name: flanged.value(name) for name in ("b_fc", "h_fc", "A_fc", "A_ft") if name in flanged})
        web.set(**{name: section.value(name) for name in shared}, A_s_tot=sum(one.area.number for one in self.steel))
        return web

    def restrains(self, cages: list[Cage]) -> bool:
        """Whether stirrups hold the ordinary top bars all along."""
        top = self.steel.bars.get("top")
        section = self.in_service.aside(b=self.for_strength.b, A_sc=top and top.area)
        return bool(top) and all(
            detailing.restrains(section, Cage((), self.member.top, one.stirrups), "top") for one in cages
        )


def profile_of(member: Prestressed) -> Profile:
    assert isinstance(member.section, Profile)
    return member.section


def has_ordinary_steel(member: Prestressed) -> bool:
    return bool(member.bottom or member.top or member.sides or member.stirrups or getattr(member, "zones", ()))


def set_materials(calc: Calculation, member: Prestressed) -> materials.Strengths:
    assert member.prestress
    calc.heading("heading.materials")
    main = next(one for one in member.tendons if one.face == "bottom")
    calc.set(humidity=member.humidity, tendon=main.steel, tendon_kind=main.kind)
    materials.set_concrete(calc, member.concrete)
    calc.given("R_bp", member.prestress.transfer_strength, Phrase("origin.job"))
    calc.chain("tendon_tension", "tendon_service", "tendon_modulus")
    if not has_ordinary_steel(member):
        calc.set(E_s=calc.value("E_sp"))
        return materials.design_strengths(calc)
    materials.set_steel(calc, member.steel)
    return materials.design_strengths(calc, member.steel)


def lay_out(calc: Calculation, member: Prestressed, strengths: materials.Strengths, span: float | None) -> Element:
    assert member.prestress
    profile = profile_of(member)
    calc.heading("heading.properties")
    concrete = voids.Concrete.of(calc, profile, {"top": span, "bottom": span})
    strong = Figure(calc["b"], concrete.flanges)
    stiff = Figure(concrete.service.b, concrete.service.flanges) if concrete.service else strong
    steel = Steel.of(calc, member.tendons, Cage(member.bottom, member.top, None))
    calc.remark("prestress.transformed")
    section = steel.seen_from(calc.case(b=stiff.b), "bottom", stiff.flanges)
    section.apply("gross_area")
    unbounded = cracks.section_moduli(section)
    calc.heading("heading.first_losses")
    for group in steel.tendons.values():
        losses.first_losses(calc, group, member.prestress, span)
    calc.remark("prestress.first_force")
    released = losses.with_force(section, ((one, one.values["sigma_sp_1"]) for one in steel.tendons.values()), "(1)")
    section.set(l_p=ends.transfer_length(calc, steel.main))
    calc.heading("heading.second_losses")
    weight = _weight(calc.case(), member, span)
    if weight:
        released.apply("simple_span_moment", "g", q=weight, l=span)
    losses.second_losses(released, steel, member.prestress)
    calc.add(losses.table(steel))
    calc.remark("prestress.last_force")
    in_service = losses.with_force(section, ((one, one.values["sigma_j"]) for one in steel if "sigma_j" in one.values))
    cracking = in_service.chain("core_distance", "prestressed_cracking_moment")
    if unbounded.number > section["W_pl"]:
        calc.remark("voids.brittle")
        cracking = in_service.case().apply("prestressed_cracking_moment", "max", W_pl=unbounded)
    return Element(member, calc, span, strengths, steel, strong, stiff, weight, released, in_service, cracking)


def _weight(calc: Calculation, member: Prestressed, span: float | None) -> Value | None:
    """Of the whole section, whether or not the job's loads hold it."""
    if not span:
        calc.remark("prestress.no_span")
        return None
    calc.remark("prestress.own_weight")
    profile = profile_of(member)
    if profile.voids:
        voids.true_area(calc, profile)
    else:
        set_flanges(calc, "bottom", profile.flanges)
        calc.apply("gross_area")
    return calc.apply("self_weight", "g", gamma_c=getattr(member, "unit_weight", UNIT_WEIGHT))
