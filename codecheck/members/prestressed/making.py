"""A pretensioned member before it is in place: at transfer, in lifting and in transport."""

from codecheck.checks.prestress import bending, transfer
from codecheck.checks.prestress.concrete import at_transfer
from codecheck.engine.calculation import Calculation
from codecheck.members.prestressed.element import Element
from codecheck.phrases import Phrase


def check_making(element: Element) -> None:
    calc, steel = element.calc.case(**element.strengths["short"]), element.steel
    calc.heading("heading.transfer")
    transfer.check_stress(element.released)
    lifted = _lifted(calc.case(), element)
    hogging = lifted.apply("lifting_moment", "h") if lifted else None
    calc.remark("transfer.top")
    stiff = element.for_service
    top = transfer.top_section(steel.seen_from(calc.case(b=stiff.b), "top", stiff.flanges), element.released)
    transfer.check_top_cracks(top.case(M=hogging), element.member, steel)
    calc.remark("transfer.strength")
    at_transfer(calc, "concrete_compression")
    transfer.check_strength(element.for_strength.seen_from(calc, "top"), top, steel, hogging)
    if lifted and lifted.aside().apply("moment_between_loops").number > 0:
        calc.remark("transfer.between_loops")
        section = bending.prepare(element.for_strength.seen_from(calc.aside(), "bottom"), steel)
        capacity = bending.capacity(section, "", False, False)["M_ult"]
        lifted.given("M_ult", capacity, Phrase("origin.at_transfer_strength"), "p")
        lifted.apply("moment_between_loops", "h")
        lifted.check("transfer_strength", "lifted_span_check")


def _lifted(calc: Calculation, element: Element) -> Calculation | None:
    """The factor for transport is the larger; with the concrete as at transfer, it covers lifting too."""
    if not element.weight:
        return None
    calc.remark("transfer.lifting")
    calc.set(l=element.span, q=element.weight, handling="transport")
    if element.prestress.lifting_point:
        calc.given("l_loop", element.prestress.lifting_point, Phrase("origin.job"))
    else:
        calc.apply("usual_lifting_point")
    calc.apply("dynamic_factor")
    calc.given("gamma_f", calc.aside(material="concrete").apply("weight_factor").number, Phrase("origin.own_weight"))
    calc.apply("handling_load", "h")
    return calc
