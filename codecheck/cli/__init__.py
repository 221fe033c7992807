"""The command line: a thin door onto the API."""

import gc

from codecheck.cli import capacity, issuing, serve, speech
from codecheck.cli.commands import app

app.command()(capacity.capacity)
app.command()(issuing.verify)
app.command()(issuing.sheet)
app.command()(serve.serve)


def main() -> None:
    speech.use_utf8()
    gc.freeze()  # the imports are here to stay; walking them costs a tenth of a short run
    app(prog_name="codecheck")
