"""Finds Pango, the one library that a PDF needs and pip cannot install."""

import ctypes
import os
import sys
from collections.abc import Iterator, Mapping
from pathlib import Path

from codecheck.phrases import Phrase

_SETTING = "WEASYPRINT_DLL_DIRECTORIES"
# This part of Pango loads the rest: GLib, HarfBuzz and Fontconfig.
_WINDOWS_NAMES = ("libpangoft2-1.0-0.dll", "pangoft2-1.0-0.dll")
_NAME = "libpangoft2-1.0.dylib" if sys.platform == "darwin" else "libpangoft2-1.0.so.0"
_MSYS2 = (("SYSTEMDRIVE", "/msys64"), ("SYSTEMDRIVE", "/tools/msys64"), ("USERPROFILE", "/scoop/apps/msys2/current"))
_USUAL = (
    *((root, f"{folder}/{kind}/bin") for root, folder in _MSYS2 for kind in ("ucrt64", "mingw64", "clang64")),
    ("PROGRAMFILES", "/GTK3-Runtime Win64/bin"),
)


def can_make_pdf() -> bool:
    """Whether Pango loads, without importing WeasyPrint. On Windows it also tells WeasyPrint where Pango is."""
    if sys.platform != "win32":
        return _loads(_NAME)
    found = next(filter(_loads, windows_libraries(os.environ)), None)
    if found:
        os.environ[_SETTING] = str(found.parent)
    return found is not None


def how_to_get_pdf() -> Phrase:
    """One sentence, for this system."""
    return Phrase({"win32": "pango.windows", "darwin": "pango.macos"}.get(sys.platform, "pango.linux"))


def windows_libraries(environment: Mapping[str, str]) -> Iterator[Path]:
    """In the folders that the user names, then in those of MSYS2 and GTK, then on PATH."""
    usual = [environment[root] + folder for root, folder in _USUAL if root in environment]
    for folder in (*environment.get(_SETTING, "").split(";"), *usual, *environment.get("PATH", "").split(";")):
        for library in (Path(folder.strip('"'), name) for name in _WINDOWS_NAMES):
            if library.is_absolute() and os.access(library, os.R_OK):
                yield library


def _loads(library: str | Path) -> bool:
    try:
        ctypes.CDLL(str(library))
    except OSError:
        return False
    return True
