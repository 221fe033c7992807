"""What start.cmd does once it has found Python: set up if need be, and open the page. Standard library only.

Whoever reads this window has not chosen a language yet, so it speaks both.
"""

import argparse
import contextlib
import http.client
import os
import shutil
import socket
import subprocess
import sys
import tomllib
import webbrowser
from collections.abc import Iterator, Sequence
from pathlib import Path

ROOT = Path(__file__).absolute().parent.parent
WINDOWS = sys.platform == "win32"
HOST = "127.0.0.1"
# The browser keeps unsaved work by address, so a later port is taken only if the first cannot be had.
PORTS = range(8063, 8864, 200)  # far apart: Windows reserves ports by the hundred
PANGO = "mingw-w64-ucrt-x86_64-pango"
_NO_PANGO = 63
_PROBE = f"import sys; from codecheck.note.pango import can_make_pdf; sys.exit(0 if can_make_pdf() else {_NO_PANGO})"

WORDS = {
    "running": ("codecheck уже работает: {address}", "codecheck is already running: {address}"),
    "starting": (
        "codecheck уже запущен в другом окне. Страница откроется, когда он будет готов.",
        "codecheck has been started in another window. The page opens when it is ready.",
    ),
    "installing": (
        "Устанавливаются библиотеки. Это делается один раз, нужны интернет и несколько минут.",
        "Installing the libraries. This is done once, and takes the internet and a few minutes.",
    ),
    "no_environment": (
        "Не удалось подготовить папку {folder}. Перенесите codecheck в свою папку, например в «Документы».",
        "The folder {folder} could not be set up. Move codecheck to a folder of your own, such as Documents.",
    ),
    "not_installed": (
        "Библиотеки не установились, причина указана выше. Проверьте доступ в интернет и повторите запуск.\n"
        "Если не поможет, установите Python 3.13 и перенесите codecheck в папку с коротким путём.",
        "The libraries were not installed; the reason is above. Check the internet connection and start again.\n"
        "Failing that, install Python 3.13 and move codecheck to a folder with a short path.",
    ),
    "no_port": (
        "Порты {ports} заняты. Укажите другой: start.cmd --port 9063",
        "Ports {ports} are taken. Name another: start.cmd --port 9063",
    ),
    "offer_pango": (
        "Записки в Word уже доступны. Для PDF нужна библиотека Pango из пакета MSYS2 (около 1 ГБ на диске).\n"
        "Установить её сейчас? 1 - да, 0 - нет. Без ответа запуск продолжится через 15 секунд.",
        "Word notes work already. PDF needs the Pango library, from MSYS2 (about 1 GB of disk).\n"
        "Install it now? 1 - yes, 0 - no. With no answer, start-up goes on in 15 seconds.",
    ),
    "no_pango": (
        "Записки будут выпускаться в Word. Для PDF установите MSYS2 (https://www.msys2.org) и выполните в его окне:\n"
        f"  pacman -S {PANGO}",
        "Notes will be in Word. For PDF, install MSYS2 (https://www.msys2.org) and run that command in its window.",
    ),
}


class Stop(Exception):
    """Start-up cannot go on, and has said why."""


def say(key: str, **values: object) -> None:
    print(*(words.format(**values) for words in WORDS[key]), "", sep="\n", flush=True)


def stop(key: str, **values: object) -> Stop:
    say(key, **values)
    return Stop(key)


def run(*command: str | Path, quiet: bool = False) -> int:
    try:
        return subprocess.call(command, cwd=ROOT, stderr=subprocess.DEVNULL if quiet else None)
    except OSError:
        return -1


class Environment:
    """Holds the libraries alone. codecheck runs from its own folder, which may then be moved or have any name."""

    def __init__(self) -> None:
        self.folder = ROOT / ".venv-start"
        self.python = self.folder / ("Scripts/python.exe" if WINDOWS else "bin/python")
        self._installed = self.folder / "installed.txt"

    def prepare(self) -> bool:
        """Installs what is missing or has changed. Tells whether PDF can be made."""
        needed = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]["dependencies"]
        listed = "\n".join(needed)
        installed = self._installed.read_text(encoding="utf-8") if self._installed.exists() else None
        if installed == listed and (state := self.probe(quiet=True)) in (0, _NO_PANGO):
            return state == 0
        say("installing")
        # What was left unfinished or has broken, as when its Python is removed, is made anew.
        anew = installed in (None, listed) or run(self.python, "-c", "", quiet=True)
        if anew and run(sys.executable, "-m", "venv", "--clear", self.folder):
            raise stop("no_environment", folder=self.folder)
        failed = run(self.python, "-m", "pip", "install", "--prefer-binary", "--disable-pip-version-check", *needed)
        if failed or (state := self.probe()) not in (0, _NO_PANGO):
            raise stop("not_installed")
        self._installed.write_text(listed, encoding="utf-8")
        return state == 0

    def probe(self, quiet: bool = False) -> int:
        return run(self.python, "-c", _PROBE, quiet=quiet)


def offer_pango(environment: Environment) -> None:
    """Nothing is installed without a yes, and the page opens whatever comes of it."""
    shell = Path(os.environ.get("SYSTEMDRIVE", "C:") + "/msys64/usr/bin/bash.exe")
    winget = shutil.which("winget")
    if shell.exists() or winget:
        say("offer_pango")
        if run("choice", "/c", "01", "/n", "/t", "15", "/d", "0") != 2:  # the place of the key that was pressed
            return
        if winget and not shell.exists():
            run(winget, "install", "--exact", "--id", "MSYS2.MSYS2", "--source", "winget")
        install = f"--needed --noconfirm {PANGO}"
        run(shell, "-lc", f"pacman -S {install} || pacman -Sy {install}")  # its list of packages may be stale
        if environment.probe() == 0:
            return
    say("no_pango")


def is_free(port: int) -> bool:
    try:
        socket.create_server((HOST, port)).close()
    except OSError:
        return False
    return True


def is_ours(port: int) -> bool:
    with contextlib.closing(http.client.HTTPConnection(HOST, port, timeout=3)) as connection:
        try:
            connection.request("OPTIONS", "/")
            return connection.getresponse().getheader("Server") == "codecheck"
        except (OSError, http.client.HTTPException):
            return False


@contextlib.contextmanager
def only_window() -> Iterator[None]:
    """Two set-ups in one folder would spoil each other. The system frees the lock however its holder ends."""
    try:
        file = (ROOT / ".start.lock").open("ab")
    except OSError:
        raise stop("no_environment", folder=ROOT) from None
    with file:
        try:
            if WINDOWS:
                import msvcrt

                msvcrt.locking(file.fileno(), msvcrt.LK_NBLCK, 1)
            else:
                import fcntl

                fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except OSError:
            raise stop("starting") from None
        yield


def start(ports: Sequence[int], browser: bool) -> int:
    free = list(filter(is_free, ports))
    if running := next((port for port in ports if port not in free and is_ours(port)), None):
        say("running", address=(address := f"http://{HOST}:{running}/"))
        if browser:
            webbrowser.open(address)
        return 0
    if not free:
        raise stop("no_port", ports=", ".join(map(str, ports)))
    with only_window():
        environment = Environment()
        if not environment.prepare() and WINDOWS:
            offer_pango(environment)
        opening = "--browser" if browser else "--no-browser"
        return run(environment.python, "-m", "codecheck", "serve", "--port", str(free[0]), opening)


def main(arguments: Sequence[str]) -> int:
    parser = argparse.ArgumentParser("start.cmd", description="Set codecheck up if need be, and open its page.")
    parser.add_argument("--port", type=int, choices=range(1, 65536), metavar="N")
    parser.add_argument("--no-browser", action="store_true")
    options = parser.parse_args(arguments)
    try:
        return start([options.port] if options.port else PORTS, not options.no_browser)
    except Stop:
        return 1
    except KeyboardInterrupt:
        return 0


if __name__ == "__main__":
    sys.stdout.reconfigure(encoding="utf-8")  # redirected, it would take a code page that may lack Cyrillic
    sys.exit(main(sys.argv[1:]))
