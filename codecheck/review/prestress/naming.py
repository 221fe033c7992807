"""Which of a pretensioned member's namesakes a claim may stand for."""

import re
from collections.abc import Sequence

from codecheck.review.prestress.spelling import ADOPTED, SPELLINGS, meaning
from codecheck.review.sheet import Cell, Sheet
from codecheck.review.spelling import full_name, key
from codecheck.review.statements import Statement

_LETTERS = ("a", "c", "d", "D", "y", "l", "n", "k", "r", "P")  # each of which has several meanings here
_OF_PRESTRESS = re.compile(r"(?i)обжат|напряж|потер|prestress|σ|sigma|ядр")
_OF_LOAD = re.compile(r"(?i)сосредоточ|нагрузк|\bload")
# Where its brackets are lost, a sum of losses is spelt as one of its terms.
_UNBRACKETED = {key("Δσsp1"): "d_sigma_first", key("Δσsp2"): "d_sigma_all"}


def further_names(sheet: Sheet, written: set[str]) -> dict[str, list[Cell]]:
    named: dict[str, list[Cell]] = {}
    for cell in sheet.cells:
        name = full_name(cell.symbol)
        spellings = SPELLINGS.get(name, ())
        for spelt in (*spellings, *(k for k, v in _UNBRACKETED.items() if v == name and written.isdisjoint(spellings))):
            named.setdefault(spelt, []).append(cell)
    return named


def narrowed(sheet: Sheet, claim: Statement, cells: Sequence[Cell]) -> list[Cell]:
    """Without the steps before a factor or a limit, where the author's value is final."""
    name = meaning(claim.key)
    if claim.key == "P" and _OF_LOAD.search(claim.lead) and not _tells_of_prestress(claim):
        return []
    if name in ("R_sp", "R_sp_n", "E_sp") and claim.context.steel == (sheet.word("tendon"),):
        return [cell for cell in cells if cell.symbol.name == name]
    if name == "sigma_sp" and not claim.parts and not any(map(claim.text.__contains__, ("γ", "потер"))):
        return [cell for cell in cells if cell.symbol.name == name]
    final = ["shrinkage_loss_heat_cured", "creep_loss_heat_cured"] * (not claim.reduced)
    final += ["least_losses"] * bool(ADOPTED.search(claim.lead) and not claim.parts)
    passed = {
        cell.formula.inputs[cell.symbol.name] for rule_id in final for cell in sheet.by_rule(rule_id) if cell.formula
    }
    return [cell for cell in cells if cell not in passed]


def is_doubtful(claim: Statement) -> bool:
    """Whether only its agreeing with ours can show that it is the same quantity."""
    return claim.key in _LETTERS and not (claim.key in ("P", "r") and _tells_of_prestress(claim))


def _tells_of_prestress(claim: Statement) -> bool:
    return bool(_OF_PRESTRESS.search(" ".join((claim.lead, *claim.parts))))
