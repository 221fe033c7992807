"""Tells the sheets that a program exports beside its forces. In doubt, a sheet is read as forces."""

import re
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from codecheck.forces import header, names
from codecheck.forces.cells import element_number, number

Rows = Sequence[tuple[int, Sequence[Any]]]
Tagged = tuple[str, Sequence[int], Sequence[Any]]  # a way of grouping, the elements, and the cell of each
OPENING = 40  # rows that hold a sheet's title and header


class Subject(NamedTuple):
    title: str
    heading: str  # of a column that such a table has
    by_element: bool = False
    has_force_units: bool = False
    is_ragged: bool = False  # a list of nodes runs on past its heading


_NODE = r"^(номер|#)? ?уз(ел|ла)$|^node"
_SUBJECTS = (
    Subject(r"перемещени|displacement", _NODE),
    Subject(r"реакци|reaction", _NODE, has_force_units=True),
    Subject(r"^[\W\d]*(узлы|nodes)$|координат|coordinates", _NODE),
    Subject(r"^[\W\d]*(элементы|elements)$", r"жесткост|узл(ы|ов)$|stiffness|nodes$", by_element=True, is_ragged=True),
    Subject(r"армировани|арматур|reinforcement", r"^as\w{0,2}\b", by_element=True),
)
_FORCE = re.compile(r"^[MNQVМ](?!o\b)[a-z0-9_]{0,2}\b|(?i:усили|момент|\bсил[аы]?\b|напряж|force|moment|shear|stress)")


def subject_of(name: str, opening: Rows) -> Subject | None:
    """By both its title and its header."""
    above = _above_numbers(opening)
    titles = [names.folded(title) for title in (name, *(cells[0] for cells in above if len(cells) == 1))]
    headings = [names.folded(cell) for cells in above if len(cells) > 1 for cell in cells]
    for subject in _SUBJECTS:
        if any(re.search(subject.title, t) for t in titles) and any(re.search(subject.heading, h) for h in headings):
            return subject
    return None


def may_hold_forces(subject: Subject, name: str, rows: Rows) -> bool:
    """Anywhere on the sheet: one table may stand below or beside another."""
    widths = [max((n for n, cell in enumerate(cells) if cell != ""), default=0) for _, cells in rows]
    if not subject.is_ragged and max(widths) > max(widths[: len(_above_numbers(rows))]):
        return True
    texts = {cell for _, cells in rows for cell in cells if isinstance(cell, str)}
    return any(_suggests_forces(subject, names.tidy(text)) for text in (name, *texts) if number(text) is None)


def tags(rows: Rows) -> Iterator[Tagged]:
    """What a sheet that lists the elements says of their stiffness types and names."""
    top = len(_above_numbers(rows))
    for _, headings in rows[:top]:
        labels = list(map(names.label_named, headings))
        for at, heading in enumerate(headings) if "element" in labels else ():
            if way := names.tag_named(heading):
                first = labels.index("element")
                body = [cells for _, cells in rows[top:] if len(cells) > max(at, first)]
                yield way, [element_number(cells[first]) for cells in body], [cells[at] for cells in body]


def _above_numbers(rows: Rows) -> list[list[Any]]:
    found = []
    for _, cells in rows:
        if any(number(cell) is not None for cell in cells):
            break
        found.append([cell for cell in cells if str(cell).strip()])
    return found


def _suggests_forces(subject: Subject, text: str) -> bool:
    if header.declared_units([text]):  # a preamble may list the units of the whole model
        return False
    if named := names.force_named(text):
        return named[0] not in names.SOIL
    has_unit = header.is_force_unit(text) or header.ends_in_force_unit(text)
    return bool(
        _FORCE.search(text)
        or (has_unit and not subject.has_force_units)
        or (names.label_named(text) == "element" and not subject.by_element)
    )
