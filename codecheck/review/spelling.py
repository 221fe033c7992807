"""One key for all the ways in which people spell a symbol."""

import re
import unicodedata
from functools import lru_cache
from itertools import permutations, product

from codecheck.engine.symbols import GREEK, Symbol

_LETTERS = str.maketrans(
    dict(zip("АВСЕНКМРТХавсекорух’′`", "ABCEHKMPTXabcekopyx'''", strict=True))
    | {letter: name for name, letter in GREEK.items() if len(letter) == 1}
    | {"н": "n", "κ": "kappa", "Ψ": "psi", "ℓ": "l"}
)
_ALIASES = {
    "ho": "h0",
    "Rbn": "Rbser",
    "Rbtn": "Rbtser",
    "Rsn": "Rsser",
    "Mn": "Mser",
    "qn": "qser",
    "Mmax": "M",
    "Mu": "Mult",
    "fu": "fult",
    "W": "Wred",
    "I": "Ired",
}
# What authors write for a part of an index of ours.
_INDICES = {
    "ult": ("u", "пред", "пр", "сеч", "lim", "доп"),
    "req": ("тр", "треб", "cal", "расч"),
    "ser": ("n", "норм"),
    "l": ("дл", "long"),
    "red": ("прив", "пр"),
    "crc": ("cr", "тр", "трещ"),
    "max": ("макс",),
    "min": ("мин",),
    "tot": ("total", "общ"),
    "b": ("б",),
    "s": ("a",),
    "0": ("o",),
}
_MOST_INDICES = 4


@lru_cache(4096)
def key(spelt: str) -> str:
    """Only the first letter keeps its case: it tells M from m."""
    text = re.sub(r"\(?1/r\)?", "kappa", unicodedata.normalize("NFKC", spelt)).translate(_LETTERS)
    prime = "'" * ("'" in text)
    if text.startswith(("Δ", "dsigma", "d_sigma")):  # Δσsp(1) is all the first losses, and Δσsp1 one of them
        text = text.replace("(1)", "first").replace("(2)", "all")
    text = re.sub(r"[\W_]", "", text).replace("epsilon", "eps")
    text = text[:1] + text[1:].lower() + prime
    return _ALIASES.get(text) or re.sub("^eop", "e0p", text)


def full_name(symbol: Symbol) -> str:
    return "_".join(filter(None, (symbol.name, symbol.index)))


def exact_keys(symbol: Symbol) -> set[str]:
    return {key(full_name(symbol)), key(symbol.form)}


def loose_keys(symbol: Symbol) -> set[str]:
    """With some of the index left out, as an author who has only one such quantity writes it."""
    stems = {symbol.name, symbol.form.removesuffix(symbol.index)}
    # A bare a_crc is a width that is checked, never one of the short-term terms that it is summed from.
    if re.fullmatch(r"a_crc_1|kappa_\d", symbol.name):
        stems.add(symbol.name[:-2])
    return {key(stem + part) for stem in stems for part in ("", *symbol.index.split(","))}


def other_keys(symbol: Symbol) -> set[str]:
    """With the index's parts in any order, and in the authors' own words: M_bx,ult, F_b,пред, M_ser,дл."""
    stem, *parts = re.split("[_,]", full_name(symbol))
    if len(parts) > _MOST_INDICES:
        return set()
    spelt = product(*((part, *_INDICES.get(part, ())) for part in parts))
    return {key(stem + "".join(order)) for words in spelt for order in permutations(words)}
