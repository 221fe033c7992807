"""From a member of a job to its result: loads, forces, checks, and the comparison of methods."""

from importlib import import_module
from typing import Any

from codecheck.engine.book import book
from codecheck.job.member import Member
from codecheck.results import MemberResult

_FOLDERS = {"slab": "beam", "column": "section", "punching": "joint", "bearing": "joint"}


def check_member(member: Member, edition: str, **options: Any) -> MemberResult:
    # A type's module is loaded only when a job has such a member.
    folder = _FOLDERS.get(member.type, member.type)
    name = f"{folder}.{member.type if folder == 'joint' else 'check'}"
    if getattr(member, "tendons", ()):
        name = "prestressed.span" if folder == "beam" else "prestressed.section"
    elif member.is_plain:
        name = "plain.check"
    return import_module(f"{__name__}.{name}").check(member, book(edition), **options)
