"""The routes that serve the form. The page's guards and its handling of refusals cover them too."""

from typing import Any

from flask import Blueprint, abort

from codecheck.errors import JobError
from codecheck.job.waffle import Waffle
from codecheck.sizing.drafts import with_some_bars, with_stock_steel
from codecheck.sizing.members import is_covered
from codecheck.sizing.plate.drafts import is_plate
from codecheck.web.context import body

blueprint = Blueprint("entry", __name__, url_prefix="/form")


@blueprint.post("/design")
def design_offer() -> Any:
    """Whether bars can be chosen for the job's one member, which need have none yet."""
    asked = body()
    members = asked.job.get("members")
    if not isinstance(members, list) or len(members) != 1:
        abort(400)
    draft = with_some_bars(with_stock_steel(members[0], asked.job.get("stock")))
    try:
        (member,) = asked.model_copy(update={"job": asked.job | {"members": [draft]}}).read().members
    except JobError:
        return {"offered": False}
    waits_for_table = not getattr(member, "forces", True)
    return {"offered": is_plate(draft) or isinstance(member, Waffle) or (is_covered(member) and not waits_for_table)}


@blueprint.post("/project")
def project_faults() -> Any:
    """Refuses a job whose own keys are wrong. A member's faults are found when it is checked."""
    try:
        body().read()
    except JobError as error:
        if own := [one for one in error.problems if not one.key.startswith("members[")]:
            raise JobError(*own) from None
    return {}
