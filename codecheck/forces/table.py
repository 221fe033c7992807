"""A file's rows as one table in N and mm, with what was taken for granted in reading it."""

import re
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from codecheck.engine.entries import NotChecked
from codecheck.errors import Message
from codecheck.forces import names
from codecheck.forces.cells import AS_ABOVE, Part, error_in, mapped
from codecheck.forces.header import Layout
from codecheck.forces.options import MEASURES, Options
from codecheck.forces.other_sheets import Tagged
from codecheck.forces.scan import Scan
from codecheck.forces.sheets import MAX_ROWS, refusal, too_many_rows
from codecheck.phrases import Phrase, Series, Wording
from codecheck.results.forces import BAR, KINDS, PLATE, ForceTable, typed
from codecheck.units import UNITS, Amount, Measure
from codecheck.workbooks import is_error

_UNSAID, _UNKNOWN = -1, -2
_LIKE_A_FORCE = re.compile(r"(?i)^[mnqtsvfpм][\w_]{0,4}$|момент|\bсил|усили|попереч|moment|force|shear|axial|tor[qs]")
_BARE = Layout(False, 0, {}, {}, ())


class Reading(NamedTuple):
    table: ForceTable
    is_stress: Any  # like the table's forces: those that the thickness is still to multiply
    assumptions: list[Phrase]
    omissions: list[NotChecked]
    tags: dict[str, dict[int, str]]  # each element's stiffness type or name, if they were asked for


def read_table(path: Path, options: Options, tagged: bool = False) -> Reading:
    scan = Scan(path, options, tagged).run()
    parts = [(part, columns) for part in scan.parts if (columns := part.columns())]
    total = sum(len(columns["line"]) for _, columns in parts)
    if not total:
        raise refusal(path, Message("table/no_rows"))
    if total > MAX_ROWS:
        raise too_many_rows(path)
    forces, is_stress = np.zeros((len(PLATE), total)), np.zeros((len(PLATE), total), bool)
    faults: dict[int, Phrase] = {}
    labelled, start = [], 0
    for part, columns in parts:
        layout, rows = part.layout or _BARE, slice(start, start + len(columns["line"]))
        for at, name in enumerate(PLATE if layout.is_plate else BAR):
            if column := layout.forces.get(name):
                np.multiply(columns.pop(name), column.size * (-1 if name in options.flipped else 1), forces[at, rows])
                is_stress[at, rows] = column.is_stress
        labelled.append(_labels(part, columns))
        for way in layout.tags if tagged else ():
            scan.listed.append((way, labelled[-1]["element"].tolist(), _filled(columns[way], columns[way] == "")))
        positions = np.searchsorted(columns["line"], list(part.faults)) + start
        faults.update(zip(positions.tolist(), part.faults.values(), strict=True))
        start = rows.stop
    joined = {name: np.concatenate([labels[name] for labels in labelled]) for name in labelled[0]}
    said = joined["kind"]
    joined["kind"] = np.where(said < 0, options.default, said).astype(np.int8)
    table = ForceTable(path, scan.sheets, forces=forces, faults=faults, **joined)
    layouts = [part.layout for part, _ in parts if part.layout]
    assumptions = [*_units(layouts), *_signs(layouts, options), *_kinds(said, options), *scan.remarks]
    if dashes := sum(part.dashes for part, _ in parts):
        assumptions.append(Phrase("forces.dashes", n=dashes))
    return Reading(table, is_stress, list(dict.fromkeys(assumptions)), _omissions(layouts, options), _tags(scan.listed))


def _tags(listed: list[Tagged]) -> dict[str, dict[int, str]]:
    """A column that gives one element two names is naming something else, such as the combinations."""
    pairs: dict[str, set[tuple[int, str]]] = {}
    for way, elements, cells in listed:
        distinct = set(zip(elements, cells, strict=True))
        pairs.setdefault(way, set()).update((n, typed(cell).en) for n, cell in distinct if n >= 0)
    return {way: dict(found) for way, found in pairs.items() if len(dict(found)) == len(found)}


def _filled(values: Any, blank: Any) -> Any:
    """A blank cell means "as above"."""
    return values[np.maximum.accumulate(np.where(blank, 0, np.arange(len(values))))] if blank.any() else values


def _labels(part: Part, columns: dict[str, Any]) -> dict[str, Any]:
    line, is_plate = columns["line"], bool(part.layout and part.layout.is_plate)

    def text(*choices: str) -> Any:
        cells = next((columns[name] for name in choices if name in columns), None)
        if cells is None:
            return np.full(len(line), "", object)
        cells = _filled(cells, cells == "")
        for row in np.flatnonzero(mapped(cells, is_error)) if part.has_errors else ():
            part.faults.setdefault(int(line[row]), error_in(cells[row]))
        return cells

    def refuse(rows: Any, key: str, cells: Any) -> None:
        for row in np.flatnonzero(rows):
            part.faults.setdefault(int(line[row]), Phrase(f"forces.bad.{key}", text=typed(cells[row])))

    element = _filled(columns["element"], columns["element"] == AS_ABOVE)
    refuse(element < 0, "element", element)
    kind = np.full(len(line), _UNSAID)
    if "kind" in columns:
        kind = mapped(cells := text("kind"), _kind)
        refuse(kind == _UNKNOWN, "kind", cells)
    elif "group" in columns:
        kind = mapped(text("group"), _group)
    if "mode" in columns:
        modal = mapped(columns["mode"], lambda cell: names.tidy(cell).upper() not in ("", "-", "LS+SD"))
        refuse(modal, "mode", columns["mode"])
    return {
        "sheet": np.full(len(line), part.sheet, np.int32),
        "line": line,
        "element": element,
        "section": text("section"),
        "combination": text("combination", "case", "criterion"),
        "kind": kind,
        "is_plate": np.full(len(line), is_plate),
    }


def _kind(cell: Any) -> int:
    named = names.kind_named(cell)
    return named if named is not None else _UNKNOWN if names.tidy(cell) else _UNSAID


def _group(cell: Any) -> int:
    """LIRA-SAPR's groups A2, B2 and so on are those of the second limit state."""
    return KINDS.index("service") if re.fullmatch(r"\w ?2", names.tidy(cell)) else _UNSAID


def _units(layouts: list[Layout]) -> list[Phrase]:
    found = []
    for layout in layouts:
        shape = Phrase("forces.plates" if layout.is_plate else "forces.bars")
        by_unit: dict[tuple[str, float, str], list[str]] = {}
        for name, column in layout.forces.items():
            ours = "kPa" if column.is_stress else (PLATE if layout.is_plate else BAR)[name]
            by_unit.setdefault((column.unit, column.size, ours), []).append(name)
        units = [
            Phrase("forces.unit", names=", ".join(listed), unit=Wording(UNITS[ours].ru, UNITS[ours].en))
            if size == UNITS[ours].size
            else Phrase("forces.unit_converted", names=", ".join(listed), unit=typed(unit), ours=Amount(size, ours, 6))
            for (unit, size, ours), listed in by_unit.items()
        ]
        origins = dict.fromkeys(Phrase(f"forces.from.{column.origin}") for column in layout.forces.values())
        found.append(
            Phrase("forces.units", shape=shape, origin=Series(tuple(origins)), units=Series(tuple(units), "; "))
        )
        if any(column.is_stress for column in layout.forces.values()):
            found.append(Phrase("forces.stresses"))
        if layout.unread:
            found.append(Phrase("forces.unread", names=Series(tuple(map(typed, layout.unread)), "; ")))
    return found


def _signs(layouts: list[Layout], options: Options) -> list[Phrase]:
    found = [Phrase("forces.signs.plate" if layout.is_plate else "forces.signs.bar") for layout in layouts]
    return found + [Phrase("forces.flipped", names=", ".join(options.flipped))] * bool(options.flipped)


def _kinds(said: Any, options: Options) -> list[Phrase]:
    _, unsaid, *counts = np.bincount(said - _UNKNOWN, minlength=len(KINDS) - _UNKNOWN).tolist()
    kinds = [("file", kind, count) for kind, count in zip(KINDS, counts, strict=True)]
    kinds.append(("option" if options.kind else "default", KINDS[options.default], unsaid))
    return [Phrase(f"forces.kind.{source}", kind=Phrase(f"combination.{kind}"), n=n) for source, kind, n in kinds if n]


def _omissions(layouts: list[Layout], options: Options) -> list[NotChecked]:
    found = []
    for layout in layouts:
        if missing := [name for name in (PLATE if layout.is_plate else BAR) if name not in layout.forces]:
            # An unread column beside a missing force may be that force, misspelt.
            unknown = (name for name in layout.unread if not names.tag_named(name))
            doubted = [name for name in unknown if _LIKE_A_FORCE.search(name) or "My" in missing]
            required = bool(doubted) or (layout.is_plate and len({"Mx", "My", "Mxy"} & {*missing}) in (1, 2))
            words = {"names": ", ".join(missing), "unread": Series(tuple(map(typed, doubted)), "; ")}
            why = Phrase("forces.skip.doubted" if doubted else "forces.skip.columns", **words)
            found.append(NotChecked("columns", why, required))
        if layout.labels.keys() & {"case", "combination", "criterion", "kind"} == {"case"} and not options.kind:
            found.append(NotChecked("combinations", Phrase("forces.skip.load_cases"), required=True))
    for name, limit in options.ignored.items():
        why = Phrase("forces.skip.ignored", name=name)
        if isinstance(limit, Measure):
            unit = next(unit for unit, kind in MEASURES.items() if kind is limit.kind)
            why = Phrase("forces.skip.ignored_below", name=name, limit=Amount(limit, unit))
        found.append(NotChecked("ignored", why))
    return list(dict.fromkeys(found))
