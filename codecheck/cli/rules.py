"""`codecheck rules`: the rule book."""

from typing import Annotated

import typer

from codecheck.cli.parsing import App, Group
from codecheck.cli.speech import OUT
from codecheck.cli.terminal import console, headings, table
from codecheck.engine import dimensions
from codecheck.engine.book import DEFAULT_EDITION, book, editions
from codecheck.engine.layout import as_text
from codecheck.engine.lines import rule_lines
from codecheck.engine.rule import Rule
from codecheck.errors import RuleError
from codecheck.phrases import LANGUAGES, Phrase, plain
from codecheck.units import Amount

app = App(cls=Group)

Edition = Annotated[str, typer.Option("--code")]
Search = Annotated[list[str] | None, typer.Argument(metavar="[WORD...]")]


def _matches(rule: Rule, word: str) -> bool:
    said = (plain(words, lang) for words in (rule.title, rule.source.citation) for lang in LANGUAGES)
    text = " ".join((rule.id, rule.target, *said))
    return word.casefold().replace("ё", "е") in text.casefold().replace("ё", "е")


def _evidence(rule: Rule) -> Phrase:
    return Phrase(f"terminal.evidence.{rule.source.checked}")


@app.command("list")
def list_rules(words: Search = None, code: Edition = DEFAULT_EDITION) -> None:
    wanted = " ".join(words or ()).split()
    found = [rule for rule in book(code).values() if all(_matches(rule, word) for word in wanted)]
    if not found:
        OUT.say(Phrase("terminal.rules.none"))
        raise typer.Exit(1)
    rules = table(*headings("rule", "title", "source", "evidence"))
    rules.columns[0].no_wrap = True
    for rule in found:
        rules.add_row(*OUT.cells(rule.id, rule.title, rule.source.citation, _evidence(rule)))
    console().print(rules)


@app.command()
def show(rule_id: Annotated[str, typer.Argument(metavar="ID")], code: Edition = DEFAULT_EDITION) -> None:
    rule = book(code)[rule_id]
    titles = (plain(rule.title, lang) for lang in dict.fromkeys((OUT.lang, "ru")))
    print(f"{rule.id}: {' / '.join(titles)}")
    source = OUT.text(rule.source.citation) or Phrase("terminal.rules.mechanics")
    OUT.say(Phrase("terminal.rules.source", source=source, evidence=_evidence(rule)))
    print()
    for formula, when in rule_lines(rule, OUT.lang):
        print(f"  {as_text(formula)}" + (f"    {OUT.text(Phrase('note.when'))} {as_text(when)}" if when else ""))
    for key, value in rule.table.items():
        print(f"  {', '.join(key)}: {OUT.text(Amount(value, rule.symbols[rule.target].unit.id))}")
    if rule.limits:
        print("  " + OUT.text(Phrase("terminal.rules.limits", limits=rule.limits)))
    symbols = table(*headings("name", "printed", "unit", "meaning"))
    for symbol in (rule.symbols[name] for name in dict.fromkeys([rule.target, *rule.names]) if name):
        optional = Phrase("terminal.rules.optional", meaning=symbol.meaning)
        meaning = OUT.text(optional if symbol.name in rule.optional else symbol.meaning)
        symbols.add_row(symbol.name, symbol.form, symbol.unit.label(OUT.lang), meaning)
    console().print("", symbols, sep="\n")


@app.command()
def verify() -> None:
    faults = 0
    for edition in editions():
        for rule_id in book(edition):
            try:
                dimensions.verify(book(edition)[rule_id])
            except RuleError as error:
                print(f"{edition}: {error.text(OUT.lang)}")
                faults += 1
    key = "terminal.rules.faults" if faults else "terminal.rules.sound"
    OUT.say(Phrase(key, rules=len(book()), editions=len(editions()), n=faults))
    raise typer.Exit(bool(faults))
