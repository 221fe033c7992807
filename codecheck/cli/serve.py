"""`codecheck serve`."""

import threading
import webbrowser
from typing import Annotated

import typer

from codecheck.cli.speech import OUT
from codecheck.phrases import Phrase

# The browser keeps unsaved work by address, so the port stays the same from run to run.
PORT = 8063


def serve(
    port: Annotated[int, typer.Option(min=0, max=65535)] = PORT,
    browser: bool = True,
) -> None:
    from codecheck import web

    server = web.server(port)
    address = f"http://{web.HOST}:{server.port}/"
    OUT.say(Phrase("terminal.serving", address=address))
    if browser:
        threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()
    server.serve_forever()
