"""The commented jobs that `codecheck new` gives."""

import re

import yaml

from codecheck.errors import CodecheckError, suggestion
from codecheck.files import TEMPLATES, TextLoader
from codecheck.job.types import STARTS


def start(member_type: str, lang: str) -> str:
    """The same job in either language: only its comments differ."""
    if member_type not in STARTS:
        raise CodecheckError.of("command/member_type", member_type=member_type, cure=suggestion(member_type, STARTS))
    text = (TEMPLATES / "jobs" / f"{member_type}.yaml").read_text(encoding="utf-8")
    if lang == "en":
        return text
    remarks = yaml.load((TEMPLATES / f"remarks.{lang}.yaml").read_text(encoding="utf-8"), TextLoader)

    def translated(remark: re.Match[str]) -> str:
        return ". ".join(remarks.get(sentence, sentence) for sentence in remark[0].split(". "))

    return re.sub(r"(?m)(?<=# )[^#\n]*?(?=\.?$)", translated, text)
