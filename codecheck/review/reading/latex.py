"""LaTeX's formulas, as Markdown, HTML and notebooks hold them."""

import re
from collections.abc import Iterable, Iterator
from typing import Any

from pylatexenc import latexwalker
from pylatexenc.latex2text import LatexNodes2Text

from codecheck.review.reading import UNREAD, Reading, linear

MAX_LENGTH = 5000
_FORMULA = re.compile(
    r"\$\$([^$]+)\$\$|(?<![\\$])\$([^$]+)\$|\\\(((?:[^\\]|\\[^()])+)\\\)|\\\[((?:[^\\]|\\[^\[\]])+)\\\]"
    r"|(\\begin\{(?:equation|align|gather)\*?\}(?:(?!\\begin\{(?:equation|align|gather))[^$])*?"
    r"\\end\{(?:equation|align|gather)\*?\})"
)
_RESPELT = (
    (r"\\[dtc]frac", r"\\frac"),
    (r"\\(?:left|right)\.|\\(?:left|right|[bB]igg?[lr]?|displaystyle|textstyle|limits|rm|it|bf)(?![a-zA-Z])|\\!", ""),
    (r"\\(?:tag|label|color|textcolor|hspace)\*?\{[^{}]*\}|(?<=\\begin\{array\})\{[^{}]*\}|(?<=\\\\)\[\w+\]", ""),
    (r"\\(?:text(?:rm|it|bf|normal)?|math(?:rm|it|bf|sf)|operatorname|mbox|boxed|boldsymbol)(?![a-zA-Z])", ""),
    (r"(?<!\\)\\([\[\]])", r"\1"),  # escaped for Markdown's sake
    (r"(?<!\\)%", r"\\%"),
    (r"(?<!\\)\\[,;: ]|~|\\q?quad", " "),
)
_SIGNS = {"\\": "\n", "cdot": "·", "le": "≤", "ge": "≥", "prime": "'", "varnothing": "Ø", "div": "/", "varphi": "φ"}
_SIGNS |= {"phi": "φ", "epsilon": "ε", "varepsilon": "ε", "leqslant": "≤", "geqslant": "≥", "lt": "<", "gt": ">"}
_FUNCTIONS = ("min", "max", "sin", "cos", "tan", "tg", "ctg", "cot", "arctan", "ln", "log", "exp")
_NAMES = LatexNodes2Text()


def with_formulas(text: str, reading: Reading) -> Iterator[tuple[str, str | None]]:
    """The text in pieces: each as typed, and on one line if it is a formula."""
    end = 0
    for found in _FORMULA.finditer(text):
        yield text[end : found.start()], None
        formula = from_latex(found[found.lastindex or 0], reading)
        yield found[0], f"[{formula}]" if _is_bracket(found) else formula
        end = found.end()
    yield text[end:], None


def _is_bracket(found: re.Match[str]) -> bool:
    """Whether it is a term of a typed formula in escaped brackets, and no displayed formula."""
    before, after = found.string[max(found.start() - 3, 0) : found.start()], found.string[found.end() : found.end() + 3]
    within = re.search(r"(?:[=/·×+−]|\S ?\*) ?\Z|[\d)]\Z", before) or re.match(r" ?[=/·×^]|\*[^*]", after)
    return found[0].startswith("\\[") and "=" not in found[0] and bool(within)


def from_latex(source: str, reading: Reading) -> str:
    if len(source) > MAX_LENGTH:
        return reading.skip("formulas")
    source = " ".join(source.split())
    for pattern, spelling in _RESPELT:
        source = re.sub(pattern, spelling, source)
    try:
        nodes = latexwalker.LatexWalker(source, tolerant_parsing=False).get_latex_nodes()[0]
        return linear.finished(_text(nodes))
    except (latexwalker.LatexWalkerError, RecursionError, ValueError, IndexError):
        return reading.skip("formulas")


def _text(nodes: Iterable[Any]) -> str:
    atoms, text = (atom for node in nodes for atom in _atoms(node)), ""
    for atom in atoms:
        if script := {"_": linear.index, "^": linear.power}.get(atom):
            text = text.rstrip(" ") + script(next((one for one in atoms if one != " "), ""))
        else:
            text += atom
    return text


def _atoms(node: Any) -> Iterable[str]:
    """What a script can take as a whole: a character, a group or a command."""
    match node:
        case latexwalker.LatexCharsNode():
            return node.chars
        case latexwalker.LatexGroupNode() | latexwalker.LatexEnvironmentNode() | latexwalker.LatexMathNode():
            return [_text(node.nodelist)]
        case latexwalker.LatexSpecialsNode():
            return node.specials_chars.replace("&", " ")
        case latexwalker.LatexMacroNode():
            return [_command(node)]
    return []


def _command(node: Any) -> str:
    name, arguments = node.macroname, [_text([one]) for one in getattr(node.nodeargd, "argnlist", ())]
    if name == "frac":
        return linear.fraction(*arguments)
    if name == "sqrt":
        return linear.root(arguments[1], arguments[0])
    if name in ("bar", "overline", "hat", "tilde"):
        return "".join(arguments) + linear.index("bar")
    if name in _FUNCTIONS:
        return f" {name} "
    return _SIGNS.get(name) or _NAMES.nodelist_to_text([node]).strip() or UNREAD
