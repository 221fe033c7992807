"""Long jobs, each in a process of its own: the page stays quick meanwhile, and cancelling stops one at any point."""

import multiprocessing
import signal
import tempfile
import threading
import traceback
from collections.abc import Callable
from multiprocessing.connection import wait
from typing import Any

from codecheck.errors import CodecheckError
from codecheck.phrases import catalogue
from codecheck.web import drawing, issuing, tables, work
from codecheck.web.requests import Request
from codecheck.web.work import Outcome, Progress

TASKS: dict[str, Callable[[Request, Progress], Outcome]] = {
    "linear": work.linear,
    "run": work.run,
    "capacity": work.capacity,
    "design": work.design,
    "audit": work.audit,
    "drawing": drawing.read,
    "groups": tables.groups,
    "forces": tables.check,
    "table_design": tables.design,
    "note": issuing.note,
    "sheet": issuing.sheet,
    "verify": issuing.verify,
}
# A fork server has the package loaded already, so a task starts at once. Windows has none.
_METHOD = "forkserver" if "forkserver" in multiprocessing.get_all_start_methods() else "spawn"
_CONTEXT: Any = multiprocessing.get_context(_METHOD)
if _METHOD == "forkserver":
    _CONTEXT.set_forkserver_preload([__name__, "codecheck.members.plate.check"])


class Task:
    def __init__(self, kind: str, request: Request) -> None:
        self.progress: tuple[str, float] = ("", -1)  # a name, and the share done if it is known
        self.outcome: Outcome | CodecheckError | None = None
        self.finished = threading.Event()
        # Ours to remove: a cancelled process would leave its uploads behind.
        self._scratch = tempfile.TemporaryDirectory(prefix="codecheck-", ignore_cleanup_errors=True)
        self._pipe, theirs = _CONTEXT.Pipe(duplex=False)
        self._process = _CONTEXT.Process(target=_work, args=(kind, request, theirs, self._scratch.name), daemon=True)
        self._process.start()
        theirs.close()
        threading.Thread(target=self._listen, daemon=True).start()

    def cancel(self) -> None:
        if not self.finished.is_set():
            self._process.terminate()
            self.finished.wait()

    def _listen(self) -> None:
        with self._pipe, self._scratch:
            try:
                while isinstance(message := self._receive(), tuple):
                    self.progress = message
                self.outcome = message
            except (EOFError, OSError):
                self.outcome = CodecheckError.of("page/stopped")
            self._process.join()
        self.finished.set()

    def _receive(self) -> Any:
        """On Windows, a process that ends before it has taken its end of the pipe leaves that end open."""
        wait([self._pipe, self._process.sentinel])
        if not self._pipe.poll():
            raise EOFError
        return self._pipe.recv()


def _worded(name: str, lang: str) -> str:
    """A run reports itself in English, as "id: method"."""
    mark, colon, method = name.rpartition(": ")
    keys = (key for key in catalogue() if key.startswith("method.") and catalogue()[key]["en"] == method)
    return mark + colon + next((catalogue()[key][lang] for key in keys), method)


def _work(kind: str, request: Request, pipe: Any, scratch: str) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the server's to handle
    tempfile.tempdir = scratch
    try:
        pipe.send(TASKS[kind](request, lambda name, share: pipe.send((_worded(name, request.lang), float(share)))))
    except CodecheckError as error:
        pipe.send(error)
    except Exception:
        traceback.print_exc()
        pipe.send(CodecheckError.of("page/failed"))
