"""Programs, jobs and notes made for a release keep working. Never write a release's folder again: users hold it."""

import json
from pathlib import Path

import pytest

import codecheck
from codecheck.engine.book import editions
from codecheck.phrases import catalogue
from codecheck.proof import Note
from tests.released import interface

HERE = Path(__file__).parent
FIRST = HERE / "format-1"
RELEASES = {
    path.parent.name: json.loads(path.read_text(encoding="utf-8")) for path in sorted(HERE.glob("*/interface.json"))
}


def each(part):
    return [(release, name) for release, saved in RELEASES.items() for name in saved[part]]


@pytest.mark.parametrize(
    ("part", "now"),
    [
        ("names", lambda: codecheck.__all__),
        ("flags", interface.flags),
        ("routes", interface.routes),
        ("job_keys", interface.job_keys),
        ("editions", editions),
        ("phrases", catalogue),  # an office's saved wording names them
    ],
)
@pytest.mark.parametrize("release", RELEASES)
def test_nothing_public_is_gone(release, part, now):
    assert set(RELEASES[release][part]) - set(now()) == set()


@pytest.mark.parametrize(("release", "name"), each("functions"))
def test_a_function_takes_its_old_arguments_and_needs_no_new_one(release, name):
    old, new = RELEASES[release]["functions"][name], interface.functions()[name]
    named = [one for one in old if not one.startswith("*")]
    assert new[: len(named)] == named and set(old) <= set(new)
    assert all("=" in one or one.startswith("*") for one in new[len(named) :])


@pytest.mark.parametrize("release", RELEASES)
def test_a_rule_keeps_its_id_its_result_and_its_inputs(release):
    now = interface.rules()
    for rule_id, old in RELEASES[release]["rules"].items():
        was, has = set(old.split()), set(now[rule_id].split())
        assert all(name in has or f"{name}?" in has for name in was), rule_id
        assert all(name.endswith("?") for name in has - was), rule_id


@pytest.mark.parametrize(("release", "name"), each("results"))
def test_a_saved_job_opens_and_its_result_keeps_every_key_check_and_verdict(release, name):
    old, new = RELEASES[release]["results"][name], interface.result(HERE / release / "samples" / name)
    assert set(old["keys"]) - set(new["keys"]) == set()
    assert set(old["checks"]) - set(new["checks"]) == set()
    assert new["verdicts"] == old["verdicts"]


def test_the_documented_attributes_of_results_and_errors_remain(tmp_path):
    member = codecheck.check(codecheck.load(FIRST / "samples" / "new" / "slab.yaml")).members[0]
    check = member.checks[0]
    assert (member.type, member.ok, member.verdict, check.id, check.ok) == ("slab", True, "passes", "bending", True)
    assert check.utilization == pytest.approx((check.demand.quantity / check.capacity.quantity).m_as(""))
    assert member.steps[0].result.m_as("MPa") > 0 and "<" in member._repr_html_()
    (tmp_path / "bad.yaml").write_text("format: 1\nmembers:\n  - {id: A, type: slub}\n", encoding="utf-8")
    with pytest.raises(codecheck.JobError) as raised:
        codecheck.load(tmp_path / "bad.yaml")
    problem = raised.value.problems[0]
    assert (Path(problem.file).name, problem.line) == ("bad.yaml", 3) and "type" in problem.key
    assert isinstance(problem.cause, str) and "slub" in problem.cause and problem.cure == "Did you mean 'slab'?"


@pytest.mark.parametrize("path", sorted(HERE.glob("*/*.pdf")), ids=lambda path: path.parent.name)
def test_a_saved_note_opens_whole(path):
    job, saved = Note(path).job(), codecheck.load(path.parent / "samples" / f"{path.stem}.yaml")
    assert job.members == saved.members and job.files == saved.files
    found = codecheck.verify(path)
    assert found.altered == [] and not any(line.startswith("The job") for line in found.differences)
    assert found.cause in (None, "rule_book", "program", "installation")
