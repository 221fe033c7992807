"""Which cells of the sheet each claim may stand for."""

import re
from bisect import bisect_left
from collections.abc import Sequence

from codecheck.review.copying import Data
from codecheck.review.notation import NAME
from codecheck.review.prestress.naming import further_names, is_doubtful, narrowed
from codecheck.review.sheet import Cell, Sheet, World
from codecheck.review.spelling import exact_keys, full_name, key, loose_keys, other_keys
from codecheck.review.statements import Side, Statement

# What authors also call a quantity of ours, and what they call it if we have nothing else by that name.
_ALSO = {"C": ("c",), "C_0": ("c0",), "s_w": ("s",), "N_c": ("N",), "u": ("U", "Ub", "ub", "um", "Um")}
_ALSO |= {
    "W_bx": ("Wx",),
    "W_by": ("Wy",),
    "alpha_m": ("A0", "am"),
    "z_s": ("z",),
    "s_w_max": ("smax",),
    "eps_Q_lim": ("εгр",),
}
_FAILING_THAT = {"l": ("l0",)}
# These mean the same in every textbook. A formula's b may be a flange's width, and its h a flange's depth.
_DATA: dict[str, tuple[str, ...]] = {
    name: (name,) for name in ("R_b", "R_bt", "R_s", "R_sw", "R_b_ser", "R_bt_ser", "E_s", "E_b", "h_0")
}
_DATA |= {"R_s": ("R_s", "R_sp"), "E_s": ("E_s", "E_sp")}
_DATA |= {"b": ("b", "b_fc"), "h": ("h", "h_fc")}
_SIZED = ("A_s", "A_sp", "A_sc", "A_s_tot", "A_sw", "q_sw", "s_w")
_OF_FORCES = re.compile(r"[MNQ]|alpha[mns]|xi|zeta|eps|qsw")
_AGREES = 0.02
_MOST_BACK = 8  # lines through which a comparison tells what an earlier symbol stands for


def data_of(sheet: Sheet) -> Data:
    found = {
        key(name): [cell.amount for cell in sheet.cells if cell.symbol.name in names and cell.number]
        for name, names in _DATA.items()
    }
    return {name: values for name, values in found.items() if values}


class Names:
    def __init__(self, sheet: Sheet, claims: Sequence[Statement]) -> None:
        self._claims = claims
        self._places: dict[str, list[int]] = {}
        for index, claim in enumerate(claims):
            if claim.result:
                self._places.setdefault(claim.key, []).append(index)
        self._restricted: set[int] = set()
        self._sides = [(sheet.find(check.demand), sheet.find(check.capacity)) for check, _ in sheet.checks]
        named = _by_key(sheet, {claim.key for claim in claims})
        self.cells = [named.get(claim.key, []) if claim.symbol else [] for claim in claims]
        self.doubtful: set[int] = set()  # the claims that are ours only if they agree
        if sheet.word("tendon"):
            self.cells = [narrowed(sheet, claim, cells) for claim, cells in zip(claims, self.cells, strict=True)]
            self.doubtful = {index for index, claim in enumerate(claims) if is_doubtful(claim)}
        self.guessed: set[int] = set()  # the claims that only a comparison names
        self.sizing = {index for index, claim in enumerate(claims) if _sizes(claim, self.cells[index])}
        for index in self.sizing:
            self.cells[index] = [cell for cell in self.cells[index] if cell.symbol.index == "req"]
        for index, claim in enumerate(claims):
            if claim.sides:
                left, right = (self._claim_of(side, index) for side in claim.sides)
                if left is not None and right is not None:
                    self._narrow(*((left, right) if claim.sign[0] == "<" else (right, left)))

    def _claim_of(self, side: Side, index: int) -> int | None:
        return index - side.back if side.back else self._latest(key(side.symbol), index) if side.symbol else None

    def _latest(self, name: str, before: int) -> int | None:
        places = self._places.get(name, [])
        return places[at - 1] if (at := bisect_left(places, before)) else None

    def _narrow(self, *pair: int) -> None:
        """The M that is set against M_ult must be a design moment, and what stands against M may be M_ult."""
        if not self.cells[pair[1]]:
            self.cells[pair[1]] = [more for less, more in self._sides if more and less in self.cells[pair[0]]]
            self.guessed.add(pair[1])
        for less, more in (pair, pair[::-1]):  # the sign written may be the one that fails
            demands = [one for one, other in self._sides if one and other in self.cells[more]]
            if more not in self.guessed and (kept := [cell for cell in self.cells[less] if cell in demands]):
                self._restrict(less, kept)

    def _restrict(self, index: int, cells: list[Cell], back: int = 0) -> None:
        """Where the claim is none of the cells, the same goes for the lines that it comes from."""
        self.cells[index], claim = cells, self._claims[index]
        if not (result := claim.result) or any(abs(result.value - c.number) <= _AGREES * abs(c.number) for c in cells):
            return
        if back > _MOST_BACK or index in self._restricted:
            return
        self._restricted.add(index)
        self.cells[index] = cells = [cell for cell in cells if claim.key in exact_keys(cell.symbol)] or cells
        reach = {one for cell in cells for one in World({}).reach(cell)}
        names = {key(name) for part in claim.parts for name in re.findall(NAME, part)}
        for name in names if claim.parts else {claim.key}:
            earlier = self._latest(name, index)
            if earlier is None or not (claim.parts or self._is_copy(result.value, earlier)):
                continue
            if kept := [cell for cell in self.cells[earlier] if cell in reach]:
                self._restrict(earlier, kept, back + 1)

    def _is_copy(self, value: float, index: int) -> bool:
        result = self._claims[index].result
        return result is not None and abs(result.value - value) <= _AGREES * abs(value)


def _sizes(claim: Statement, cells: Sequence[Cell]) -> bool:
    """Whether it finds steel from the forces, and so tells what is required and not what is provided."""
    names = (key(name) for part in claim.parts for name in re.findall(NAME, part))
    return any(cell.symbol.name in _SIZED for cell in cells) and any(map(_OF_FORCES.match, names))


def _by_key(sheet: Sheet, written: set[str]) -> dict[str, list[Cell]]:
    named: dict[str, list[Cell]] = {}
    for cell in (cell for cell in sheet.cells if not cell.symbol.choice):
        exact, index = exact_keys(cell.symbol), cell.symbol.index
        # An author who writes M_ser means something else by M. Q_max and Q are the same to most.
        loose = set() if index == "min" or (exact & written and index not in ("", "max")) else loose_keys(cell.symbol)
        for name in exact | loose | set(map(key, _ALSO.get(full_name(cell.symbol), ()))):
            named.setdefault(name, []).append(cell)
    spelt: dict[str, list[Cell]] = {}
    for cell in (cell for cell in sheet.cells if not cell.symbol.choice):
        for name in other_keys(cell.symbol) & written:
            spelt.setdefault(name, []).append(cell)
    named = spelt | named
    for name, cells in further_names(sheet, written).items() if sheet.word("tendon") else ():
        named[name] = list(dict.fromkeys([*named.get(name, ()), *cells]))
    for name, others in _FAILING_THAT.items():
        for other in others:
            named.setdefault(other, named.get(name, []))
    return named
