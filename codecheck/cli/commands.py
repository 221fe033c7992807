"""The commands that work on jobs."""

import json
import sys
from collections.abc import Callable
from contextlib import closing
from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from codecheck import api
from codecheck.cli import audit, batch, forces, rules, terminal
from codecheck.cli.parsing import App, Program
from codecheck.cli.speech import ERR, OUT, wrote
from codecheck.cli.starts import start
from codecheck.errors import CodecheckError
from codecheck.outputs import write_atomically
from codecheck.phrases import Phrase, Series
from codecheck.version import __version__

app = App(cls=Program, add_completion=False, pretty_exceptions_enable=False)
app.add_typer(rules.app, name="rules")
app.command()(audit.audit)
app.command()(forces.forces)

JobPath = Annotated[Path, typer.Argument(metavar="JOB")]
JobPaths = Annotated[list[Path], typer.Argument(metavar="JOB...")]
Output = Annotated[Path | None, typer.Option("--output", "-o")]
Processes = Annotated[int, typer.Option("--jobs", "-j", metavar="N", min=1, max=256)]


def _version(asked: bool) -> None:
    if asked:
        print(f"codecheck {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[bool, typer.Option("--version", callback=_version, is_eager=True)] = False,
) -> None:
    pass


@app.command()
def check(
    jobs: JobPaths,
    as_json: Annotated[bool, typer.Option("--json")] = False,
    processes: Processes = 1,
) -> None:
    paths, many = batch.job_files(jobs), len(jobs) > 1 or jobs[0].is_dir()
    outcomes = _run(partial(batch.check_one, as_json=as_json), paths, processes)
    statuses = [one.status for one in outcomes.values()]
    if as_json and many:
        documents = [
            (one.document or {"ok": False, "errors": one.errors["en"]}) | {"job": str(path)}
            for path, one in outcomes.items()
        ]
        print(json.dumps(documents, ensure_ascii=False, allow_nan=False))
    elif document := outcomes[paths[0]].document:
        print(json.dumps(document, ensure_ascii=False, allow_nan=False))
    elif many:
        OUT.say(Phrase("terminal.tally", passed=statuses.count(0), failed=statuses.count(1), refused=statuses.count(2)))
    raise typer.Exit(max(statuses))


@app.command()
def report(
    jobs: JobPaths,
    output: Output = None,
    lang: str = "both",
    detail: str = "full",
    suffix: Annotated[str, typer.Option("--format")] = "pdf",
    processes: Processes = 1,
) -> None:
    paths = batch.job_files(jobs)
    named = output if output and output.suffix and not output.is_dir() else None
    if named and len(paths) > 1:
        raise CodecheckError.of("command/several_notes", output)
    jobs_by_note: dict[Path, Path] = {}
    for path in paths:
        target = named or (output or path.parent) / f"{path.stem}.{suffix.lstrip('.')}"
        if jobs_by_note.setdefault(target, path) != path:
            raise CodecheckError.of("command/same_note", path=path, value=jobs_by_note[target], target=target)
        api.note_path(target if output else target.name, lang, detail)
    targets = {path: target for target, path in jobs_by_note.items()}
    outcomes = _run(partial(batch.report_one, targets=targets, lang=lang, detail=detail), paths, processes)
    raise typer.Exit(max(one.status for one in outcomes.values()))


def _run(work: Callable[[Path, bool], batch.Outcome], paths: list[Path], processes: int) -> dict[Path, batch.Outcome]:
    outcomes = {}
    with closing(batch.run(work, paths, processes)) as running:
        for path, outcome in running:
            print(outcome.text, end="", flush=True)
            for error in outcome.errors.get(ERR.lang, ()):
                print(error, file=sys.stderr)
            outcomes[path] = outcome
    return outcomes


@app.command()
def new(
    member_type: Annotated[str, typer.Argument(metavar="TYPE")],
    output: Output = None,
) -> None:
    _put(start(member_type, OUT.lang), output)


@app.command()
def design(
    job: JobPath,
    output: Output = None,
    table: Annotated[Path | None, typer.Option("--forces", metavar="TABLE")] = None,
    kind: str | None = None,
    units: str | None = None,
    flip: str | None = None,
    ignore: str | None = None,
) -> None:
    from codecheck import sizing
    from codecheck.forces.options import Options

    _refuse_existing(output)
    text, choices = sizing.design(job, table, Options(kind, units, flip, ignore))
    for member_id, choice in choices.items():
        ERR.say(Series((member_id, choice.words if choice else Phrase("terminal.design.left")), ": "))
        if choice and choice.stop:
            ERR.say(Series(("  ", Phrase("terminal.design.stopped", stop=choice.stop)), ""))
        elif choice and choice.steel:
            terminal.console(stderr=True).print(terminal.steel_table(choice.steel), "")
    if any(choice and choice.stop for choice in choices.values()):
        raise typer.Exit(1)
    _put(text, output)


@app.command()
def export(
    job: JobPath,
    output: Output = None,
) -> None:
    from codecheck.note.vtu import to_vtu

    loaded, target = api.load(job), output or job.with_suffix(".vtu")
    plates = tuple(member for member in loaded.members if member.type == "plate")
    if not plates or target.suffix.lower() != ".vtu":
        raise CodecheckError.of("command/not_vtu", target) if plates else CodecheckError.of("command/no_plate", job)
    result = terminal.check_showing_progress(loaded)
    write_atomically(target, to_vtu([member.fields for member in result.members if member.fields]), loaded.inputs)
    OUT.say(wrote(target))


@app.command()
def claims(
    job: JobPath,
    output: Output = None,
    member: str | None = None,
    method: str = "sp63",
) -> None:
    _refuse_existing(output)
    _put(audit.claims_of(job, member, method), output)


def _refuse_existing(output: Path | None) -> None:
    """A job is somebody's work, so it never replaces a file."""
    if output and output.exists():
        raise CodecheckError.of("command/exists", output)


def _put(text: str, output: Path | None) -> None:
    if output is None:
        print(text, end="")
        return
    _refuse_existing(output)
    write_atomically(output, text.encode())
    OUT.say(wrote(output))
