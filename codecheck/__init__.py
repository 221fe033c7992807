"""Reinforced-concrete checks to SP 63.13330, with every formula traced. The names in `__all__` are the public API."""

from codecheck.api import audit, capacity, certifying_sheet, check, check_forces, comment, load, report, rule, verify
from codecheck.errors import CodecheckError, JobError, RuleError
from codecheck.own import Calculation
from codecheck.version import __version__

__all__ = [
    "Calculation",
    "CodecheckError",
    "JobError",
    "RuleError",
    "__version__",
    "audit",
    "capacity",
    "certifying_sheet",
    "check",
    "check_forces",
    "comment",
    "load",
    "report",
    "rule",
    "verify",
]
