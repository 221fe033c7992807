"""Typed lines with their wrapped formulas joined, and one spelling for each sign and unit."""

import re
import unicodedata
from collections.abc import Iterable

_SIGNS = str.maketrans(
    dict.fromkeys("·×∙⋅•", "*")
    | dict.fromkeys("−–—‑", "-")
    | dict.fromkeys("’′", "'")
    | dict.fromkeys("≤⩽", "<=")
    | dict.fromkeys("≥⩾", ">=")
    | {"⇒": "→", "∆": "Δ"}
)
_RESPELT = (
    (r"(?<=\d) ?[xх] ?(?=\d)", "*"),
    (r"\*\*", "^"),
    (r"\^[({]([-+]?\d+)[)}]", r"^\1"),
    (r"[=-]>", "→"),
    (r"Δ σ", "Δσ"),
    (r"(?<=[pрs])\}(?:_\{(\([12]\))\}|(\([12]\)))", r"\1\2}"),
    (r"/ ?(?:п(?:ог)?\.? ?м|м\.? ?п)\b", "/м"),
    (r"\bкв\.? ?([см]?м)\b", r"\1^2"),
)


def joined(lines: Iterable[tuple[int, str]]) -> list[tuple[int, str]]:
    """A formula wraps at a sign, which Russian practice repeats on the next line. A leading dash is a bullet."""
    found: list[tuple[int, str]] = []
    for number, line in lines:
        if not (text := " ".join(line.split())):
            continue
        before = found[-1][1] if found else ""
        last, first = before[-1:].translate(_SIGNS), text[0].translate(_SIGNS)
        trailing = last == "=" or ("=" in before and last in ("+", "-", "*"))
        leading = first == "=" or ("=" in before and text[0] in "+·×" and not re.match(r". ?[^=\d(]*=", text))
        if before and (trailing or leading):
            number, _ = found.pop()
            text = f"{before} {text[1:].lstrip() if trailing and first == last else text}"
        found.append((number, text))
    return found


def tidied(text: str) -> str:
    text = "".join(c for c in text if unicodedata.category(c) != "Cf")
    text = unicodedata.normalize("NFKC", re.sub("[⁻⁰¹²³⁴-⁹]+", lambda power: "^" + power[0], text)).translate(_SIGNS)
    for pattern, spelling in _RESPELT:
        text = re.sub(pattern, spelling, text)
    return text
