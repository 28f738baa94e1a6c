"""A pack's rules, listed and explained for the terminal."""

from textwrap import fill

from auditor.engine.pack import Compiled, Pack
from auditor.engine.schema import Input, Lookup, Quantity
from auditor.engine.syntax import parse
from auditor.engine.trace import printed
from auditor.errors import InputError, suggestion
from auditor.report import words
from auditor.report.terminal import table
from auditor.text import Phrase, show

WIDTH = 100


def rule_lines(pack: Pack, lang: str) -> list[str]:
    heading = [Phrase("Rule"), Phrase("Clause"), Phrase("Severity"), Phrase("Title")]
    rows = [
        [rule.rule, words.clause_name(rule.clause, lang), words.SEVERITY[rule.severity], rule.title]
        for rule in pack.rules.values()
    ]
    return [pack.manifest.title.render(lang), "", *table([heading, *rows], lang)]


def explanation(pack: Pack, name: str, lang: str) -> list[str]:
    rule = pack.rules.get(name.strip().lower().replace("_", "-"))
    if rule is None:
        raise InputError(
            name,
            Phrase("{pack} has no such rule. {hint}", pack=pack.id, hint=suggestion(name, pack.rules, most_listed=0)),
        )
    lines: list[object] = [
        f"{rule.rule}: {rule.title.render(lang)}",
        Phrase(
            "{pack}, clause {clause}; {severity}; {basis}.",
            pack=pack.id,
            clause=words.clause_name(rule.clause, lang),
            severity=words.SEVERITY[rule.severity],
            basis=words.BASIS[rule.basis],
        ),
        *(text for text in (rule.note, rule.relief) if text),
    ]
    checks = pack.checks[rule.rule]
    for compiled in checks:
        lines += ["", *_check_lines(compiled, lang)]
    names = list(dict.fromkeys(name for compiled in checks for name in compiled.names))
    facts = {name: fact for compiled in checks[::-1] for name, fact in compiled.subject.facts.items()}
    for heading, block in (
        (
            Phrase("Computed:"),
            [
                line
                for name in names[::-1]
                if name in pack.quantities
                for line in _quantity_lines(pack.quantities[name], lang)
            ],
        ),
        (
            Phrase("Tables:"),
            [line for name in names if name in pack.tables for line in _table_lines(pack.tables[name], lang)],
        ),
        (
            Phrase("Inputs:"),
            [f"  {name}: {input_words(pack.inputs[name], lang)}" for name in names if name in pack.inputs],
        ),
        (
            Phrase("Measured:"),
            [f"  {name}: {facts[name].render(lang)}{_in(facts[name].unit)}" for name in names if name in facts],
        ),
    ):
        lines += ["", heading, *block] if block else []
    return [
        fill(show(line, lang), WIDTH, subsequent_indent="      " if show(line, lang).startswith(" ") else "")
        for line in lines
    ]


def _in(*notes: str) -> str:
    return f" ({', '.join(filter(None, notes))})" if any(notes) else ""


def _check_lines(compiled: Compiled, lang: str) -> list[object]:
    check = compiled.check
    lines: list[object] = [Phrase("For each {subject}:", subject=check.subject)]
    if check.when != "True":
        lines.append(Phrase("  when     {formula}", formula=printed(compiled.when, lang)))
    lines.append(Phrase("  require  {formula}", formula=printed(compiled.require, lang) + _in(check.unit)))
    if check.unless != "False":
        lines.append(Phrase("  unless   {formula}", formula=printed(compiled.unless, lang)))
    for review, when in zip(check.review, compiled.reviews):
        lines.append(Phrase("  review   {formula}", formula=f"{printed(when, lang)}: {review.why.render(lang)}"))
    return lines


def _quantity_lines(quantity: Quantity, lang: str) -> list[str]:
    lines = [f"  {quantity.quantity}: {quantity.title.render(lang)}{_in(quantity.unit, quantity.clause)}"]
    if quantity.formula:
        return [*lines, f"    = {printed(parse(quantity.formula), lang)}"]
    for case in quantity.cases:
        condition = (
            Phrase("otherwise")
            if case.when == "True"
            else Phrase("if {formula}", formula=printed(parse(case.when), lang))
        )
        lines.append(f"    = {printed(parse(case.then), lang)}   {condition.render(lang)}")
    return lines


def _table_lines(lookup: Lookup, lang: str) -> list[str]:
    lines = [f"  {lookup.table}: {lookup.title.render(lang)}{_in(lookup.clause)}"]
    lines += [f"    {axis.name}: {show(axis.keys, lang)}" for axis in lookup.axes]
    rows = lookup.values if len(lookup.axes) > 1 else [lookup.values]
    return lines + [f"    [{show(row, lang).replace('None', '—')}]" for row in rows]


def input_words(declared: Input, lang: str) -> str:
    if declared.default is None:
        detail = Phrase("if not given, tried with {values}", values=declared.possible)
    else:
        detail = Phrase("default {value}", value=declared.default)
    return f"{declared.title.render(lang)}{_in(declared.unit)}; {detail.render(lang)}"
