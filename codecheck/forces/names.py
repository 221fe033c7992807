"""What LIRA-SAPR, SCAD and our own layout call their columns."""

import re
import unicodedata
from contextlib import suppress
from typing import Any

_LOOK_ALIKE = str.maketrans("мхукт", "mxykt")
_CYRILLIC = str.maketrans("aceopxyё", "асеорхуе")
_FORCE = re.compile(r"([a-zσмт][a-zхук]{0,2}(?:[ _]side)?)(?:[\s,]*[(\[](.+)[)\]]|[\s,]+([^\s,].*))?", re.I)

BAR_NAMES = {
    "N": ("n",),
    "My": ("my", "m"),
    "Mz": ("mz", "m_side"),
    "Qz": ("qz", "q"),
    "Mk": ("mk", "mx", "t", "mkp"),
    "Qy": ("qy", "q_side"),
}
PLATE_NAMES = {
    **{name: (name.lower(),) for name in ("Mx", "My", "Mxy", "Qx", "Qy")},
    "Nx": ("nx", "sx", "σx"),
    "Ny": ("ny", "sy", "σy"),
    "Nxy": ("nxy", "txy"),
}
BARS, PLATES = ({word: name for name, words in names.items() for word in words} for names in (BAR_NAMES, PLATE_NAMES))
SOLIDS = ("sz", "σz", "nz", "txz", "tyz")
SOIL = ("ry", "rz")  # pressure under the element, which is no force in it

_LABELS = {
    "element": r"(номер)?эле?м(ент(а|ов)?)?|кэ|elem(ent)?(no|id|number)?",
    "section": r"(номер)?сеч(ен(ие|ия)?)?|нс|section|station",
    "case": r"(номер)?загр(уж(ен(ие|ия))?)?|(load)?case|lc",
    "combination": r"(номер)?(рсн|комбинаци[яи]|сочетани[ея])|comb(o|ination)?",
    "criterion": r"крит(ерий)?",
    "kind": r"тип|(тип|вид)(комбинации|сочетания)|kind",
    "group": r"группарсу",
    "mode": r"(номер)?форм[аы]",
    "other": r"типэлем(ента)?|составл|столбца|крансейсм|унг|ст|вид|значение|усилия",
}
# Columns that only say which group an element belongs to.
_TAGS = {
    "stiffness": r"(тип|номер)?жестк(ост[ьи])?|(stiffness|rigidity)(type|no|id)?",
    "name": r"(марка|имя|наименование|название|группа)(элем\w*|конструкции)?|конструкция|name|mark|member|group",
}
# In the order of KINDS. SCAD's letters are Latin, and are retyped in Cyrillic.
_KINDS = (
    r"design|[cс]|расчетн\w+",
    r"designlong|[cс]l|расчетн\w+длит\w*",
    r"service|n|нормативн\w+",
    r"servicelong|nl|нормативн\w+длит\w*",
)
OTHER_TABLES = {
    r"перемещени|displacement": "subject/displacements",
    r"реакци|reaction": "subject/reactions",
    r"армировани|арматур|reinforcement": "subject/reinforcement",
    r"главны[ех].*напряжени|principal": "subject/principal",
    r"объемн|solid": "subject/solids",
    r"продавливани": "subject/punching",
}


def tidy(cell: Any) -> str:
    text = str(cell)[:300]
    if re.search("[À-ÖØ-öø-ÿ]{2}|^¹|\\([òê]", text):  # cp1251 that was taken for cp1252
        with suppress(UnicodeError):
            text = text.encode("cp1252").decode("cp1251")
    text = unicodedata.normalize("NFKC", text.replace("№", "#"))
    return " ".join(re.sub("[\ufeff\u200b-\u200f]", "", text).split())


def folded(cell: Any) -> str:
    """In lower case, with no Latin letters inside Russian words."""
    text = tidy(cell).lower()
    return re.sub(r"\w*[а-яё]\w*", lambda word: word[0].translate(_CYRILLIC), text)


def force_named(cell: Any) -> tuple[str, str] | None:
    """A force's name in lower case, and its unit if the cell has one."""
    found = _FORCE.fullmatch(tidy(cell)) if isinstance(cell, str) else None
    if not found or (found[1] in ("m", "м", "t", "т") and not (found[2] or found[3])):  # a unit by itself
        return None
    word = found[1].lower().translate(_LOOK_ALIKE).replace(" ", "_")
    return (word, found[2] or found[3] or "") if word in (*BARS, *PLATES, *SOLIDS, *SOIL) else None


def label_named(cell: Any) -> str | None:
    if not isinstance(cell, str):
        return None
    word = re.sub(r"[\W_]", "", folded(cell))
    if tidy(cell).startswith("##"):  # the load cases that a design combination is made of
        return "combination"
    return next((name for name, pattern in _LABELS.items() if re.fullmatch(pattern, word)), None)


def tag_named(cell: Any) -> str | None:
    word = re.sub(r"[\W_]", "", folded(cell))
    return next((name for name, pattern in _TAGS.items() if re.fullmatch(pattern, word)), None)


def kind_named(cell: Any) -> int | None:
    word = re.sub(r"[\W_]", "", tidy(cell).lower().replace("ё", "е"))
    return next((n for n in (1, 3, 0, 2) if re.fullmatch(_KINDS[n], word)), None)
