"""Many jobs in one command, in one process or several. What goes wrong with one job stays with it."""

import signal
import traceback
from collections.abc import Callable, Generator, Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from codecheck import api
from codecheck.cli import terminal
from codecheck.cli.speech import ERR, OUT, error_lines, use_utf8, wrote
from codecheck.errors import CodecheckError, Message
from codecheck.phrases import LANGUAGES, Phrase, Words
from codecheck.results.notices import file_notices

_SUFFIXES = (".yaml", ".yml", ".json")
_START = "spawn"  # the same on every system, and safe beside the progress bar's thread


@dataclass(frozen=True)
class Outcome:
    """Plain data, since it may come from another process."""

    status: int
    text: str = ""
    document: dict[str, Any] | None = None
    errors: Mapping[str, Sequence[str]] = field(default_factory=dict)  # by language: JSON takes the English


def job_files(paths: Sequence[Path]) -> list[Path]:
    """A folder stands for the jobs directly in it. A job that is named twice is taken once."""
    found: dict[Path, Path] = {}
    for path in paths:
        try:
            inside = sorted(filter(_is_job, path.iterdir())) if path.is_dir() else [path]
        except OSError as error:
            raise CodecheckError.of("command/unreadable_folder", path, reason=error.strerror) from None
        if not inside:
            raise CodecheckError.of("command/no_jobs", path, choices=", ".join(_SUFFIXES))
        for one in inside:
            found.setdefault(one.absolute(), one)
    return list(found.values())


def _is_job(path: Path) -> bool:
    return path.suffix.lower() in _SUFFIXES and not path.name.startswith((".", "~")) and not path.is_dir()


def check_one(path: Path, alone: bool, as_json: bool) -> Outcome:
    result = (terminal.check_showing_progress if alone else api.check)(api.load(path))
    status = int(not result.ok)
    return Outcome(status, document=result.to_dict()) if as_json else Outcome(status, terminal.shown(result, path))


def report_one(path: Path, alone: bool, targets: dict[Path, Path], lang: str, detail: str) -> Outcome:
    result = (terminal.check_showing_progress if alone else api.check)(api.load(path))
    api.report(result, targets[path], lang, detail)
    lines: list[Words] = [wrote(targets[path]), *map(terminal.verdict, result.members)]
    lines += terminal.notice_lines([*result.notices, *file_notices(result.job.project, targets[path])])
    return Outcome(0, "".join(OUT.text(line) + "\n" for line in lines))


def _guarded(work: Callable[[Path, bool], Outcome], path: Path, alone: bool = False) -> Outcome:
    try:
        return work(path, alone)
    except CodecheckError as error:
        return _refused(error)
    except Exception as error:
        if alone:
            raise
        return _failed(path, traceback.format_exception_only(error)[-1].strip())


def _refused(error: CodecheckError) -> Outcome:
    return Outcome(2, errors={lang: error_lines(error, lang) for lang in LANGUAGES})


def _failed(path: Path, reason: Message | str) -> Outcome:
    return _refused(CodecheckError.of("command/failed", path, reason=reason))


def run(
    work: Callable[[Path, bool], Outcome], paths: Sequence[Path], processes: int
) -> Generator[tuple[Path, Outcome], None, None]:
    """In the order given."""
    if len(paths) == 1:
        yield paths[0], _guarded(work, paths[0], alone=True)
        return
    outcomes = _pooled(work, paths, processes) if processes > 1 else (_guarded(work, path) for path in paths)
    with closing(outcomes):
        bar = terminal.progress_bar()
        task = bar.add_task(ERR.text(Phrase("terminal.jobs")), total=len(paths))
        for path in paths:
            with bar:  # taken down between jobs, so that their results print as they are
                outcome = next(outcomes)
            bar.advance(task)
            yield path, outcome


def _pooled(
    work: Callable[[Path, bool], Outcome], paths: Sequence[Path], processes: int
) -> Generator[Outcome, None, None]:
    import multiprocessing
    from concurrent.futures.process import BrokenProcessPool, ProcessPoolExecutor

    done, suspect = 0, False
    while done < len(paths):
        # A process that dies takes the pool with it. The first job left is then tried alone, as the likely cause.
        batch = paths[done : done + 1] if suspect else paths[done:]
        others = set(multiprocessing.active_children())
        context = multiprocessing.get_context(_START)
        pool = ProcessPoolExecutor(min(processes, len(batch), 61), context, _in_worker, (OUT.lang,))
        try:
            for future in [pool.submit(_guarded, work, path) for path in batch]:
                yield future.result()
                done += 1
            suspect = False
        except BrokenProcessPool:
            if suspect:
                yield _failed(paths[done], Message("command/ended"))
                done += 1
            suspect = not suspect
        finally:
            for worker in set(multiprocessing.active_children()) - others if done < len(paths) else ():
                worker.terminate()
            pool.shutdown(cancel_futures=True)


def _in_worker(lang: str) -> None:
    use_utf8()  # Rich draws its tables by the encoding
    OUT.lang = lang
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the parent, which then ends the workers
