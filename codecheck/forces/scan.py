"""Finds the tables in a file: each sheet may hold titles, a preamble, and several headers with their rows."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from itertools import chain, islice
from pathlib import Path
from typing import Any

from codecheck.errors import Invalid, JobError
from codecheck.forces import header, names, other_sheets
from codecheck.forces.cells import Part, number
from codecheck.forces.options import Options
from codecheck.forces.sheets import MAX_ROWS, Grid, Lines, read_sheets, refusal, too_many_rows
from codecheck.phrases import Phrase
from codecheck.results.forces import typed
from codecheck.workbooks import is_error

_SEARCHED = 1000  # rows of a sheet, for the file's first header
_LISTED = 10  # lines of text that are passed over
_DAMAGED = re.compile(r"^[-+]?[0-9]+(?:$|[,;|]| [-+]?[0-9])|[0-9][,;|][-+]?[0-9].*[,;|]")  # a row that came as one cell


@dataclass
class Scan:
    path: Path
    options: Options
    tagged: bool = False  # whether to read what groups the elements, which no check needs
    listed: list[other_sheets.Tagged] = field(default_factory=list)  # from the sheets that list the elements
    sheets: list[str] = field(default_factory=list)
    parts: list[Part] = field(default_factory=list)
    remarks: list[Phrase] = field(default_factory=list)
    titles: list[str] = field(default_factory=list)
    rows: int = 0

    def run(self) -> "Scan":
        for name, blocks in read_sheets(self.path):
            self.sheets.append(name)
            self.titles.append(name)
            _Sheet(self, name).read(self._unless_other(name, blocks) if name else blocks)
        if not self.has_header:
            raise self.no_table()
        return self

    def _unless_other(self, name: str, blocks: Iterable[Grid]) -> Iterable[Grid]:
        """A workbook's sheet, or nothing of it if it surely holds another kind of table."""
        rest = chain.from_iterable(blocks)
        rows = list(islice(rest, other_sheets.OPENING))
        if subject := other_sheets.subject_of(name, rows):
            rows += islice(rest, MAX_ROWS)
            if len(rows) < MAX_ROWS and not other_sheets.may_hold_forces(subject, name, rows):
                self.remarks.append(Phrase("forces.skipped_sheet", sheet=typed(name)))
                self.titles += [_joined(cells) for _, cells in rows[:20]]
                self.listed += other_sheets.tags(rows) if self.tagged else ()
                return []
        return [chain(rows, rest)]

    @property
    def has_header(self) -> bool:
        return any(part.layout for part in self.parts)

    def no_table(self) -> JobError:
        error = header.other_table(self.titles) or Invalid("table/no_header")
        return refusal(self.path, error.message)


class _Sheet:
    def __init__(self, scan: Scan, name: str) -> None:
        self.scan, self.name, self.delimiter = scan, name, ""
        self.preamble: list[str] = []
        self.texts: list[tuple[int, Sequence[Any]]] = []  # the rows since the last that held numbers
        self.part: Part | None = None

    def read(self, blocks: Iterable[Grid]) -> None:
        for block in blocks:
            if isinstance(block, Lines):
                self.delimiter = block.delimiter
                if self.part and not self.texts and self.part.add_lines(block):
                    continue
            for line, cells in block:
                self._row(line, cells)
        if self.part or any(map(_names_element, (cells for _, cells in self.texts))):
            self._settle()
        elif self.texts and self.name:
            self.scan.remarks.append(Phrase("forces.skipped_sheet", sheet=typed(self.name)))
        self.scan.titles += [_joined(cells) for _, cells in self.texts[:20]]

    def _row(self, line: int, cells: Sequence[Any]) -> None:
        if not any(cell != "" and str(cell).strip() for cell in cells):
            return
        self.scan.rows += 1
        if self.scan.rows > MAX_ROWS + _SEARCHED:
            raise too_many_rows(self.scan.path)
        # An error stands where a number was, so its row is never a caption or a comment.
        numbers = (cell for cell in cells if number(cell) is not None or is_error(cell))
        headed = self.part or any(_names_element(cells) for _, cells in self.texts[-3:])
        # Above any header, a title may well hold a number or two.
        if all(next(numbers, None) is not None for _ in range(1 if headed else 3)):
            if self.texts or not self.part:
                self._settle()
                if [number(cell) for cell in cells if cell != ""] == list(range(1, max(len(cells), 4) + 1)):
                    self.scan.remarks.append(Phrase("forces.column_numbers", n=line))
                    return
            (self.part or self._start(None)).add_row(line, cells)
        else:
            self.texts.append((line, cells))
        if self.scan.rows > _SEARCHED and not (self.part and self.part.layout) and not self.scan.has_header:
            raise self.scan.no_table()

    def _start(self, layout: header.Layout | None) -> Part:
        if layout and self.scan.tagged:
            layout = replace(layout, labels=layout.labels | layout.tags)
        self.part = Part(len(self.scan.sheets) - 1, layout, self.delimiter)
        self.scan.parts.append(self.part)
        return self.part

    def _settle(self) -> None:
        """Sort the rows of text into a header, the lines above it, and what is neither."""
        texts, self.texts = self.texts, []
        at = next((n for n in reversed(range(len(texts))) if _names_element(texts[n][1])), len(texts))
        above, rows = texts[:at], texts[at:]
        if rows and above and _names_forces(above[-1][1]) and not any(_names_forces(cells) for _, cells in rows):
            rows.insert(0, above.pop())
        lines = [_joined(cells) for _, cells in above]
        if not self.part:
            self.scan.titles += lines[:20]
        elif not rows and header.declared_units(lines):
            self._start(None)  # other units, and no header to apply them to
        self._pass_over(above if self.part else [], listed=not rows)
        self.preamble += lines[-100:]
        size = 1
        while size < min(len(rows), 3) and _continues_header(rows[size][1]):
            size += 1
        if rows:
            try:
                self._start(header.read_header([cells for _, cells in rows[:size]], self.preamble, self.scan.options))
            except Invalid as error:
                raise refusal(self.scan.path, error.message, rows[0][0], self.name) from None
            self._pass_over(rows[size:], listed=True)

    def _pass_over(self, rows: Sequence[tuple[int, Sequence[Any]]], listed: bool) -> None:
        """A caption is one cell of words. Anything else may be a damaged row, and is reported as one."""
        for line, cells in rows:
            text = _joined(cells)
            caption = sum(1 for cell in cells if str(cell).strip()) == 1 and not _DAMAGED.search(text)
            comment = re.match(r"#|\D+:", text) and "\t#" not in text  # a sheet shows #### where a number is too wide
            if not caption and not comment and self.part:
                self.part.add_row(line, cells)
            elif listed and len(self.scan.remarks) < _LISTED and re.search(r"\w", text):
                self.scan.remarks.append(Phrase("forces.skipped_line", n=line, text=typed(text)))


def _joined(cells: Sequence[Any]) -> str:
    return "\t".join(filter(None, map(names.tidy, cells)))


def _names_element(cells: Sequence[Any]) -> bool:
    return sum(1 for cell in cells if cell != "") > 1 and "element" in map(names.label_named, cells)


def _names_forces(cells: Sequence[Any]) -> bool:
    return any(map(names.force_named, cells))


def _continues_header(cells: Sequence[Any]) -> bool:
    """With the forces' names, or with their units."""
    return _names_forces(cells) or any(map(header.is_force_unit, map(names.tidy, cells)))
