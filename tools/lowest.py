"""Prints pip's constraints for the lowest version of each dependency in pyproject.toml."""

import re
import tomllib
from pathlib import Path

PROJECT = Path(__file__).parent.parent / "pyproject.toml"


def pins() -> list[str]:
    needed = tomllib.loads(PROJECT.read_text(encoding="utf-8"))["project"]["dependencies"]
    found = {one: re.match(r"([\w.-]+)>=([\w.]+)", one) for one in needed}
    if unbounded := [one for one, bound in found.items() if not bound]:
        raise SystemExit(f"No lowest version is declared for {', '.join(unbounded)}")
    return [f"{bound[1]}=={bound[2]}" for bound in found.values() if bound]


if __name__ == "__main__":
    print(*pins(), sep="\n")
