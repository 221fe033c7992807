"""The real server, over a socket."""

import http.client
import json
import signal
import socket
import subprocess
import sys

import pytest

from codecheck import CodecheckError, web
from codecheck.web.app import MAX_UPLOAD
from tools import start


def ask(address, method, path, body=None, **headers):
    connection = http.client.HTTPConnection(address.split("/")[2], timeout=60)
    connection.request(method, path, body, {"Content-Type": "application/json", **headers})
    with connection.getresponse() as response:
        return response.status, response.read()


def test_the_guard_and_the_limits_hold_behind_waitress(address):
    assert ask(address, "GET", "/")[0] == 200
    assert ask(address, "GET", "/", Host="other.invalid")[0] == 403
    assert ask(address, "POST", "/save", "{}", Origin="http://other.invalid")[0] == 403
    status, answer = ask(address, "POST", "/open?lang=en", bytes(2 * MAX_UPLOAD))
    assert status == 413 and b"30 MB" in answer
    assert ask(address, "POST", "/open", **{"Content-Length": str(10 * MAX_UPLOAD)})[0] == 413


@pytest.mark.parametrize(("number", "words"), [(10048, "is in use"), (10013, "is reserved"), (13, "denied")])
def test_a_port_that_cannot_be_had_is_explained(monkeypatch, number, words):
    def refuse(_):
        raise OSError(number, "denied")

    monkeypatch.setattr(socket, "create_server", refuse)
    with pytest.raises(CodecheckError, match=f"{words}.*--port"):
        web.server(8063)


@pytest.mark.skipif(sys.platform == "win32", reason="a test cannot press Ctrl-C there")
def test_ctrl_c_stops_the_server_and_its_long_work(tmp_path, monkeypatch):
    monkeypatch.setenv("TMPDIR", str(tmp_path))
    command = [sys.executable, "-m", "codecheck", "serve", "--port", "0", "--no-browser"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    with subprocess.Popen(command, **pipes, preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)) as server:
        address = server.stdout.readline().split()[3]
        job = json.loads(ask(address, "GET", "/start/sample-flat-slab")[1])["job"]
        assert ask(address, "POST", "/tasks/run", json.dumps({"job": job}))[0] == 200
        server.send_signal(signal.SIGINT)
        # The pipes close only when the task's process has gone too.
        assert server.communicate(timeout=120) == ("", "") and server.returncode == 0
    assert not list(tmp_path.glob("codecheck-*"))


def test_a_second_double_click_opens_the_page_that_is_running(address, monkeypatch):
    opened = []
    monkeypatch.setattr(start.webbrowser, "open", opened.append)
    monkeypatch.setattr(start, "run", pytest.fail)
    assert start.main(["--port", address.strip("/").rpartition(":")[2]]) == 0 and opened == [address]
