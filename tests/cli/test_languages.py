import json
import pickle
import re
import sys

import pytest
import yaml

from codecheck.cli import speech
from codecheck.job.types import STARTS
from codecheck.phrases import Phrase, Sentence, plain
from tests.jobs import ROOT
from tests.released.interface import flags

SAMPLES = ROOT / "samples"
SLAB = ROOT / "templates" / "jobs" / "slab.yaml"
FORCES = "forces", SAMPLES / "forces" / "floor.csv", "--job", SAMPLES / "forces" / "frame.yaml"
COMMANDS = [name.split()[1:] for name in flags() if "-" not in name]


def russian(text):
    return bool(re.search("[а-я]{4}", text))


def english(text):
    """Common words, which no key, id or path is."""
    return re.findall(r"(?i)(?<![\w./-])(?:the|not|is|of|and|ok|fails|wrote|rows|passes|default|usage)\b", text)


@pytest.fixture
def russian_system(monkeypatch):
    monkeypatch.setenv("LC_ALL", "ru_RU.UTF-8")
    monkeypatch.delenv("LANGUAGE", raising=False)
    return lambda *streams: [monkeypatch.setattr(getattr(sys, name), "isatty", lambda: True) for name in streams]


@pytest.mark.parametrize(
    "arguments",
    [
        ("check", SLAB, SAMPLES / "joints.yaml", "missing.yaml"),
        ("design", SLAB, "-o", "chosen.yaml"),
        ("capacity", SLAB),
        FORCES,
        ("audit", SAMPLES / "audit.yaml"),
        ("report", SLAB, "-o", "note.html"),
        ("new", "slab", "-o", "job.yaml"),
        ("rules", "list", "crack"),
        ("rules", "show", "crack_width"),
        ("verify", "missing.pdf"),
        ("sheet", "missing.pdf"),
    ],
    ids=lambda arguments: arguments[0],
)
def test_every_command_speaks_russian(cli, arguments):
    said = "".join(cli("--lang", "ru", *arguments)[1:])
    assert russian(said) and english(said) == []


@pytest.mark.slow
def test_verify_explains_in_russian(cli):
    note = ROOT / "tests" / "released" / "format-1" / "issued.pdf"
    out = cli("verify", note, "--lang", "ru")[1]
    assert "РАСХОЖДЕНИЕ" in out and "База правил записки" in out and "the note has" not in out


def test_a_sentence_is_english_in_json_and_keeps_its_russian_between_processes():
    sentence = pickle.loads(pickle.dumps(Sentence(Phrase("recomputed.draft"))))
    assert (json.dumps(sentence), plain(sentence, "ru")) == ('"The note is a draft."', "Записка является черновиком.")


@pytest.mark.parametrize("command", COMMANDS, ids=" ".join)
def test_help_is_in_both_languages(cli, command):
    status, out, _ = cli(*command, "--help", "--lang", "ru")
    assert status == 0 and russian(out) and english(out) == [] and "--lang" in out
    assert not russian(cli(*command, "--help")[1])


def test_help_lists_the_commands_in_the_order_of_work(cli):
    listed = re.findall(r"(?m)^  ([a-z]+) ", cli("--help")[1])
    assert listed[:10] == [
        "serve",
        "new",
        "check",
        "design",
        "capacity",
        "forces",
        "audit",
        "report",
        "sheet",
        "verify",
    ]


def test_lang_stands_anywhere(cli):
    places = ("--lang", "ru", "check", SLAB), ("check", "--lang=ru", SLAB), ("check", SLAB, "--lang", "ru")
    (said,) = {cli(*arguments)[1] for arguments in places}
    assert "П1 (плита): все выполненные проверки пройдены" in said and "0,3\u00a0мм" in said
    assert cli("check", "--", "--lang")[2].startswith("--lang: cannot be read")
    assert cli("check", SLAB, "--lang", "de")[0] == 2


def test_the_systems_language_is_for_a_terminal_alone(cli, russian_system):
    english_run = cli("check", SLAB, "missing.yaml")
    assert "passes the checks made" in english_run[1] and "cannot be read" in english_run[2]
    russian_system("stderr")
    _, out, err = cli("check", SLAB, "missing.yaml")
    assert out == english_run[1] and "нет такого файла" in err
    russian_system("stdout")
    assert "проверки пройдены" in cli("check", SLAB)[1]
    assert "passes the checks made" in cli("check", SLAB, "--lang", "en")[1]


def test_json_is_the_same_in_any_language(cli):
    arguments = "check", SLAB, "missing.yaml", "--json"
    assert cli(*arguments, "--lang", "ru")[:2] == cli(*arguments)[:2]


def test_a_notes_lang_leaves_piped_output_english(cli, russian_system, tmp_path):
    assert cli("report", SLAB, "-o", "after.html", "--lang", "ru")[1].startswith("Wrote")
    assert cli("--lang", "ru", "report", SLAB, "-o", "before.html")[1].startswith("Записан")
    assert (tmp_path / "before.html").read_bytes() == (tmp_path / "after.html").read_bytes()
    russian_system("stdout")
    assert cli("report", SLAB, "-o", "both.html")[1].startswith("Записан")
    assert "Conclusion" in (tmp_path / "both.html").read_text(encoding="utf-8")


def test_jobs_in_other_processes_speak_it_too(cli):
    _, out, err = cli("check", SLAB, "missing.yaml", "--jobs", "2", "--lang", "ru")
    assert "проверки пройдены" in out and "не удалось прочитать" in err


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (("chek",), "имелось в виду 'check'"),
        (("check",), "не указан обязательный параметр JOB."),
        (("forces", "a.csv"), "обязательный параметр --job"),
        (("check", "a", "--jsn"), "параметра --jsn нет"),
        (("serve", "--port", "many"), "значение параметра --port"),
        (("new", "slab", "-o"), "значение параметра -o"),
        (("new", "my", "slab"), "лишние слова"),
    ],
)
def test_a_wrong_command_line_is_refused_in_russian(cli, arguments, words):
    status, out, err = cli("--lang", "ru", *arguments)
    assert (status, out) == (2, "") and words in err


@pytest.mark.parametrize("member_type", STARTS)
def test_a_new_job_differs_only_in_its_comments(cli, member_type):
    ours, theirs = (cli("new", member_type, "--lang", lang)[1] for lang in ("ru", "en"))
    assert yaml.safe_load(ours) == yaml.safe_load(theirs) and russian(ours.splitlines()[0])


@pytest.mark.parametrize(
    ("environment", "windows", "lang"),
    [
        ({"LANG": "ru_RU.UTF-8"}, 0, "ru"),
        ({"LANG": "ru_RU.UTF-8", "LC_MESSAGES": "en_GB"}, 0, "en"),
        ({"LANG": "en_GB", "LC_ALL": "ru_KZ"}, 0, "ru"),
        ({"LANG": "en_GB", "LANGUAGE": "kk:ru:en"}, 0, "ru"),
        ({"LANG": "C.UTF-8", "LANGUAGE": "ru"}, 0, "en"),
        ({"LANG": "de_DE"}, 0, "en"),
        ({}, 0x419, "ru"),
        ({}, 0x819, "ru"),
        ({}, 0x409, "en"),
        ({"LANG": "en_US"}, 0x419, "en"),
    ],
)
def test_the_systems_language(monkeypatch, environment, windows, lang):
    monkeypatch.setattr(speech, "_windows_language", lambda: windows)
    assert speech.system_language(environment) == lang
