"""The command line: a thin door onto the API."""

import gc
import io
import sys

from codecheck.cli import capacity, issuing, serve
from codecheck.cli.commands import app

app.command()(capacity.capacity)
app.command()(issuing.verify)
app.command()(issuing.sheet)
app.command()(serve.serve)


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # Windows gives a redirected stream a code page that lacks σ and Ø
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    gc.freeze()  # the imports are here to stay; walking them costs a tenth of a short run
    app(prog_name="codecheck")
