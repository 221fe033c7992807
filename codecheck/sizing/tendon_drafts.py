"""A pretensioned member before design, whose tendons may have no `bars`."""

from contextlib import suppress
from typing import Any

from pydantic import ValidationError

from codecheck.engine.book import book
from codecheck.job.prestress import Tendon
from codecheck.job.stock import Strand

AMOUNT = ("bars", "area", "d")  # the keys of a row that say how much steel it has
_SIZES = (10, 8, 7, 5, 3)  # mm: each class of bars or wire is made in one of them


def has_tendons(entry: Any) -> bool:
    return isinstance(entry, dict) and bool(entry.get("tendons"))


def listed(rows: Any) -> list[Any]:
    """A job may give one row without a list round it."""
    return rows if isinstance(rows, list) else [rows] if rows else []


def is_bare(row: Any) -> bool:
    """Whether a row gives a place and no steel."""
    return isinstance(row, dict) and row.keys().isdisjoint(AMOUNT)


def strand_keys(count: int, strand: Strand) -> dict[str, str]:
    return {"bars": f"{count}d{strand.d:g}", "area": f"{strand.area:g} mm2"}


def with_some_tendons(entry: dict[str, Any], stock: dict[str, Any]) -> dict[str, Any]:
    """Stand-ins in the bottom rows that are bare. `stock` is as the job has it, not yet read."""
    sizes = [{"bars": f"1d{d}"} for d in _SIZES]
    for strand in listed(stock.get("strands")):
        with suppress(ValidationError):
            sizes.append(strand_keys(1, Strand.model_validate(strand)))

    def filled(row: Any) -> Any:
        if not is_bare(row) or row.get("face", "bottom") != "bottom":
            return row
        for size in sizes:
            with suppress(ValidationError):
                Tendon.model_validate(size | row, context={"book": book()})
                return size | row
        return sizes[0] | row  # the reader says what else is wrong

    rows = entry["tendons"]
    return entry | {"tendons": [filled(row) for row in rows] if isinstance(rows, list) else filled(rows)}
