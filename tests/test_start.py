"""tools/start.py, with the programs that it would run played by a stand-in."""

import socket
import sys
from pathlib import Path

import pytest

from codecheck.cli.serve import PORT
from codecheck.note import pango
from codecheck.phrases import plain
from tests.jobs import ROOT
from tools import lowest, start


class Machine:
    """Notes each step by its name, and ends it with the status that `statuses` gives."""

    def __init__(self):
        self.steps, self.statuses, self.commands = [], {}, {}

    def run(self, *command, quiet=False):
        names = {"venv", "pip", "serve", "choice", "winget", "-lc"} & set(command)
        step = names.pop() if names else "probe" if command[-1] else "python"
        self.steps.append(step)
        self.commands[step] = command
        if step == "venv" and not self.statuses.get(step):
            command[-1].mkdir(exist_ok=True)
        status = self.statuses.get(step, 0)
        return status.pop(0) if isinstance(status, list) else status

    def start(self, *arguments):
        self.steps.clear()
        return start.main(arguments), " ".join(self.steps)


@pytest.fixture
def machine(monkeypatch, tmp_path):
    (root := tmp_path / "Мои расчёты").mkdir()
    (root / "pyproject.toml").write_text('[project]\ndependencies = ["numpy>=2"]')
    made = Machine()
    monkeypatch.setattr(start, "ROOT", root)
    monkeypatch.setattr(start, "run", made.run)
    monkeypatch.setattr(start, "PORTS", [free_port()])
    return made


def free_port():
    with socket.create_server((start.HOST, 0)) as listener:
        return listener.getsockname()[1]


def test_it_installs_once_and_again_when_the_needs_change(machine):
    assert machine.start() == (0, "venv pip probe serve")
    assert machine.start() == (0, "probe serve")
    (start.ROOT / "pyproject.toml").write_text('[project]\ndependencies = ["numpy>=3"]')
    assert machine.start() == (0, "python pip probe serve") and machine.commands["pip"][-1] == "numpy>=3"


def test_a_broken_environment_is_made_anew(machine):
    machine.start()
    machine.statuses["probe"] = [103, 0]
    assert machine.start() == (0, "probe venv pip probe serve")


@pytest.mark.parametrize(("step", "words"), [("venv", "Документы"), ("pip", "интернет"), ("probe", "Python 3.13")])
def test_a_failed_set_up_is_explained_and_tried_again(machine, capsys, step, words):
    machine.statuses[step] = 1
    status, steps = machine.start()
    assert status == 1 and steps.endswith(step) and words in capsys.readouterr().out
    machine.statuses.clear()
    assert machine.start() == (0, "venv pip probe serve")


def test_a_second_window_leaves_the_set_up_to_the_first(machine, capsys):
    with start.only_window():
        assert machine.start() == (1, "")
    assert "another window" in capsys.readouterr().out


def test_a_port_that_another_program_holds_is_passed_over(machine, monkeypatch):
    with socket.socket() as other:
        other.bind((start.HOST, 0))
        taken, spare = other.getsockname()[1], free_port()
        monkeypatch.setattr(start, "PORTS", [taken, spare])
        assert machine.start()[0] == 0 and str(spare) in machine.commands["serve"]
        assert machine.start("--port", str(taken)) == (1, "")


@pytest.mark.parametrize(
    ("msys2", "winget", "key", "steps"),
    [
        (False, "winget", 2, "choice winget -lc probe"),
        (True, "winget", 2, "choice -lc probe"),
        (True, None, 1, "choice"),
        (False, "winget", 255, "choice"),
        (False, None, 2, ""),
    ],
)
def test_pango_is_installed_only_on_a_yes(machine, monkeypatch, tmp_path, capsys, msys2, winget, key, steps):
    monkeypatch.setenv("SYSTEMDRIVE", str(tmp_path))
    monkeypatch.setattr(start.shutil, "which", lambda _: winget)
    if msys2:
        (tmp_path / "msys64/usr/bin/bash.exe").mkdir(parents=True)
    machine.statuses["choice"] = key
    start.offer_pango(start.Environment())
    assert " ".join(machine.steps) == steps and ("msys2.org" in capsys.readouterr().out) == (not steps)


def test_the_command_file_suits_cmd():
    content = (ROOT / "start.cmd").read_bytes()
    assert content.count(b"\n") == content.count(b"\r\n") and content.partition(b"chcp 65001")[0].isascii()
    assert start.PORTS[0] == PORT


def test_pango_is_looked_for_in_windows_usual_places(tmp_path):
    folders = "mine", "msys64/ucrt64/bin", "Program Files/GTK3-Runtime Win64/bin", "on path"
    for folder in folders:
        (tmp_path / folder).mkdir(parents=True)
        (tmp_path / folder / "libpangoft2-1.0-0.dll").touch()
    environment = {
        "PATH": f';.;{tmp_path};"{tmp_path}/on path"',
        "SYSTEMDRIVE": str(tmp_path),
        "PROGRAMFILES": f"{tmp_path}/Program Files",
        "WEASYPRINT_DLL_DIRECTORIES": f"{tmp_path}/mine",
    }
    found = [library.parent.relative_to(tmp_path) for library in pango.windows_libraries(environment)]
    assert found == list(map(Path, folders))


def test_without_pango_one_sentence_says_how_to_get_pdf(monkeypatch):
    assert pango.can_make_pdf()
    monkeypatch.setattr(sys, "platform", "win32")
    monkeypatch.setattr(pango, "windows_libraries", lambda _: [ROOT / "start.cmd"])  # there, but no library
    assert not pango.can_make_pdf() and "start.cmd" in plain(pango.how_to_get_pdf(), "ru")


def test_every_dependency_has_a_lowest_version():
    assert "pylatexenc==2.10" in lowest.pins()
