import tomllib

import pytest
from packaging.requirements import Requirement

from tests.jobs import ROOT

BROKEN = {"pypdf": "6.1.0", "pint": "0.24", "shapely": "2.0.0", "weasyprint": "68.0", "jinja2": "3.1.0"}
BROKEN |= {"numpy": "2.0.0", "scipy": "1.13.0"}  # `unique` and a sparse `argmax` give columns
BROKEN |= {"typer": "0.16"}  # with a new Click it lets a required option be left out


@pytest.mark.parametrize(("name", "version"), BROKEN.items())
def test_versions_known_to_break_cannot_be_installed(name, version):
    listed = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]["dependencies"]
    (needed,) = (one for one in map(Requirement, listed) if one.name == name)
    assert version not in needed.specifier
