"""The concrete at transfer, read from the tables as for a class equal to R_bp."""

import numpy as np

from codecheck.engine.calculation import Calculation
from codecheck.phrases import Phrase


def at_transfer(calc: Calculation, *rule_ids: str) -> None:
    """Set the results of these tables of concrete."""
    for rule in (calc.book[rule_id] for rule_id in rule_ids):
        classes = calc.book.choices(rule.id)
        values = [calc.aside().apply(rule.id, concrete=name).number for name in classes]
        found = float(np.interp(calc["R_bp"], [float(name[1:]) for name in classes], values))
        calc.given(rule.target, found, Phrase("origin.at_transfer", table=rule.source.table), "p")
