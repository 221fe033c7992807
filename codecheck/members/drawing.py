"""What a member says of the drawing that its plan was read from."""

from collections.abc import Iterator

from codecheck.engine.calculation import Calculation
from codecheck.engine.entries import Table
from codecheck.job.drawn import Drawn
from codecheck.job.member import Member
from codecheck.job.plan import STOREY, Plan
from codecheck.phrases import Phrase, Series, Text, Words, length
from codecheck.units import Amount

_LISTED = 8  # places or layers in one sentence


def _plan(member: Member) -> Plan | None:
    return getattr(member, "plan", None)


def _typed(words: str) -> Text:
    return Text(words, words)


def _point(at: tuple[float, float]) -> Phrase:
    return Phrase("input.point", x=Amount(at[0], decimals=0), y=Amount(at[1], decimals=0))


def _some(items: list[Words], most: int = _LISTED) -> Series:
    return Series((*items[:most], *["…"] * (len(items) > most)), "; ")


def _summary(plan: Plan) -> Phrase:
    drawn = plan.drawn
    counts = {key: len(getattr(drawn, key)) for key in ("openings", "walls", "columns", "beams")}
    return Phrase(
        "drawing.read",
        file=_typed(plan.file),
        units=Phrase(f"drawing.{drawn.units}"),
        origin=_point(drawn.origin),
        axes=sum(map(len, drawn.axes)),
        **counts,
    )


def _others(plan: Plan) -> list[Phrase]:
    others: list[Words] = [
        Series((_typed(one.name), one.ignored), " – ") for one in plan.drawn.layers if one.role is None
    ]
    return [Phrase("drawing.others", layers=_some(others, 5 * _LISTED))] if others else []


def account(member: Member) -> list[Words]:
    """For the terminal, which shows no table of inputs."""
    if not (plan := _plan(member)):
        return []
    layers = (
        Phrase(
            "drawing.layer_counts",
            name=_typed(one.name),
            role=Phrase(f"drawing.{one.role}"),
            taken=one.taken,
            passed=one.ignored + one.dropped,
        )
        for one in plan.drawn.layers
        if one.role
    )
    return [_summary(plan), *layers, *_others(plan)]


def assumed(member: Member) -> dict[str, Words]:
    plan = _plan(member)
    return {"plan.columns": Phrase("assumed.storey", height=length(STOREY))} if plan and plan.assumes_storey else {}


def write(calc: Calculation, plan: Plan) -> None:
    drawn = plan.drawn
    for sentence in (_summary(plan), *_others(plan)):
        calc.remark(sentence.key, **sentence.values)
    header = [Phrase(f"drawing.{key}") for key in ("layer", "role", "taken", "notes", "dropped")]
    rows = [
        [_typed(one.name), Phrase(f"drawing.{one.role}"), one.taken, one.ignored, one.dropped]
        for one in drawn.layers
        if one.role
    ]
    calc.add(Table(Phrase("table.layers"), header, rows, words=range(2)))
    for caution in cautions(drawn, bool(plan.beams)):
        calc.warn(caution.key, **caution.values)


def cautions(drawn: Drawn, with_beams: bool) -> Iterator[Phrase]:
    if drawn.guessed:
        yield Phrase("drawing.guessed", units=Phrase(f"drawing.{drawn.units}"))
    for one in (one for one in drawn.layers if one.dropped):
        if one.role == "beams" and not with_beams:
            yield Phrase("drawing.no_beams", name=_typed(one.name))
        elif one.first_dropped:
            yield Phrase("drawing.lost_at", name=_typed(one.name), n=one.dropped, at=_point(one.first_dropped))
        else:
            yield Phrase("drawing.lost", name=_typed(one.name), n=one.dropped)
    for kind in dict.fromkeys(kind for kind, _ in drawn.changes):
        yield Phrase(f"drawing.{kind}", at=_some([_point(at) for own, at in drawn.changes if own == kind]))
