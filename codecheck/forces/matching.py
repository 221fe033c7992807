"""Which member of the job each row of a table belongs to."""

from itertools import pairwise
from typing import Any

import numpy as np

from codecheck.errors import JobError, Message
from codecheck.job.elements import Elements
from codecheck.job.plate import Plate
from codecheck.job.plate_parts import Taper
from codecheck.job.reader import Job
from codecheck.job.section import Section
from codecheck.results.forces import ForceTable

Range = tuple[int, int, int]  # the first element, the last, and the member
_ALL = ((0, np.iinfo(np.int64).max),)


def ranges_of(job: Job) -> list[Range]:
    """In rising order. Refuses a job that cannot take a table."""

    def refuse(message: Message, *path: str | int) -> JobError:
        return JobError(job.source.problem(("members", *path), message))

    found: list[Range] = []
    for index, member in enumerate(job.members):
        elements = getattr(member, "elements", None)
        if not isinstance(elements, Elements) and len(job.members) > 1:
            continue
        if not isinstance(member, Section | Plate):
            raise refuse(Message("table/member_type", type=member.type), index, "type")
        if getattr(member, "tendons", ()):  # its rows would be checked as if it had none
            raise refuse(Message("tendon/not_with"), index, "tendons")
        if isinstance(member, Plate) and (member.zones or member.thickenings or isinstance(member.h, Taper)):
            raise refuse(Message("table/zones"), index)
        if isinstance(member, Plate) and not member.has_bars:
            raise refuse(Message("table/bare_plate"), index)
        if member.is_plain:
            raise refuse(Message("plain/table"), index)
        found += [(*ends, index) for ends in _merged(elements.ranges if isinstance(elements, Elements) else _ALL)]
    if not found:
        raise refuse(Message("table/no_elements"))
    for before, after in pairwise(found := sorted(found)):
        if after[0] <= before[1]:
            raise refuse(
                Message("table/shared_element", value=after[0], id=job.members[before[2]].id), after[2], "elements"
            )
    return found


def _merged(ranges: Any) -> list[tuple[int, int]]:
    merged: list[tuple[int, int]] = []
    for first, last in sorted(ranges):
        if merged and first <= merged[-1][1]:
            merged[-1] = merged[-1][0], max(merged[-1][1], last)
        else:
            merged.append((first, last))
    return merged


def match(table: ForceTable, job: Job, ranges: list[Range]) -> Any:
    """By row, the member's position in the job, or -1. A bar's row never goes to a plate, nor a plate's to a bar."""
    first, last, member = np.array(ranges).T
    is_plate = np.array([isinstance(one, Plate) for one in job.members])[member]
    at = np.searchsorted(first, table.element, side="right") - 1
    found = np.where((at >= 0) & (table.element <= last[at]) & (is_plate[at] == table.is_plate), member[at], -1)
    found[list(table.faults)] = -1
    return found.astype(np.int16)
