"""The local page: a thin door onto the same checks."""

import errno
import logging
import socket
from typing import Any

from waitress import wasyncore
from waitress.server import create_server

from codecheck.errors import CodecheckError
from codecheck.web.app import create_app

HOST = "127.0.0.1"
_THREADS = 12  # a browser opens six connections, and each task that it follows holds one
# Windows has numbers of its own: 10048 for a port in use, 10013 for one that is reserved or held exclusively.
_PORT_FAULTS = {errno.EADDRINUSE: "page/port_in_use", 10048: "page/port_in_use", 10013: "page/port_reserved"}


class Server:
    """Waitress, on a socket that is already bound."""

    def __init__(self, listener: socket.socket) -> None:
        self.socket = listener
        self.port: int = listener.getsockname()[1]
        self._channels: dict[int, Any] = {}
        app = create_app(self.port)
        logging.getLogger("waitress.queue").setLevel(logging.ERROR)  # a request that waits its turn is no news
        self._waitress = create_server(
            app,
            self._channels,
            sockets=[listener],
            threads=_THREADS,
            ident="codecheck",
            # Waitress stores a body before the page sees it. Up to this size the refusal is the page's own, in words.
            max_request_body_size=4 * app.config["MAX_CONTENT_LENGTH"],
        )

    def serve_forever(self) -> None:
        """Until Ctrl-C."""
        try:
            self._waitress.run()
        finally:
            self.server_close()

    def server_close(self) -> None:
        self._waitress.task_dispatcher.set_thread_count(0)
        wasyncore.close_all(self._channels)


def server(port: int) -> Server:
    """Bound to loopback and not yet serving. Port 0 takes any free one."""
    try:
        listener = socket.create_server((HOST, port))
    except OSError as error:
        fault = _PORT_FAULTS.get(error.errno or 0, "page/port")
        raise CodecheckError.of(fault, port=port, reason=error.strerror) from None
    return Server(listener)
