"""Write the reference pages that come from the fact catalogue and the rule packs."""

from collections.abc import Iterable
from pathlib import Path

from auditor.engine.loading import bundled_packs, load_pack
from auditor.engine.pack import Pack
from auditor.facts.catalogue import subjects
from auditor.mechanics.functions import SECTION_FUNCTIONS
from auditor.report.schemas import schema_files
from auditor.report.words import CODE_STATUS, UNCHECKED
from auditor.support.text import show

FOLDER = Path(__file__).parent
NOTE = "<!-- Written by `make generated`. -->"


def _table(heading: str, rows: Iterable[Iterable[object]]) -> str:
    lines = ["| " + " | ".join(show(cell, "en") for cell in row) + " |" for row in rows]
    return "\n".join([f"| {heading} |", "|---" * len(heading.split("|")) + "|", *lines])


def _facts_page() -> str:
    blocks = [
        "# Facts",
        "Rules are written against these tables, one row a subject. [Method](method.md) says how they are measured. "
        "The tolerance applies to the lengths marked ±. A fact that does not apply to a row is unknown.",
    ]
    for subject in subjects().values():
        rows = [
            (f"`{name}`", list(fact.choices) or fact.unit + " ±" * fact.is_measured or fact.type, fact)
            for name, fact in subject.facts.items()
        ]
        blocks += [f"## `{subject.name}`", subject.about, _table("Fact | Unit or values | Meaning", rows)]
    functions = [(f"`{name}(section, {', '.join(one.numbers)})`", one.about) for name, one in SECTION_FUNCTIONS.items()]
    blocks += [
        "## Functions of a section",
        "They take the fact `cross_section`, or a section that one of them gives. Forces are in kN and kN·m.",
        _table("Function | Result", functions),
    ]
    return "\n\n".join(blocks)


def _pack_page(pack: Pack) -> str:
    rules = [
        (
            rule.clause,
            f"`{name}`",
            rule.title,
            rule.severity,
            [*dict.fromkeys(one.basis for one in pack.checks[name])],
            rule.note or "",
        )
        for name, rule in pack.rules.items()
    ]
    manifest = pack.manifest
    status = f"{show(CODE_STATUS[manifest.status or ''], 'en').capitalize()}. {show(manifest.status_note, 'en')}"
    blocks = [
        f"# {manifest.title.en}",
        status,
        f"`rebar-audit explain RULE --code {pack.id}` prints a rule's formulas.",
    ]
    blocks += ["## Checked", _table("Clause | Rule | Title | Severity | Basis | Reading", rules), "## Not checked"]
    for why, heading in UNCHECKED.items():
        if items := [(item.clause, item.title) for item in pack.manifest.unchecked if item.why == why]:
            blocks += [f"{heading}:", _table("Clause | Subject", items)]
    inputs = [
        (
            f"`{name}`",
            item.title,
            list(item.choices)
            or (f"{item.range[0]:g} to {item.range[1]:g} {item.unit}".strip() if item.range else "yes, no"),
            f"tried with {show(item.possible, 'en')}" if item.default is None else item.default,
            item.of,
        )
        for name, item in pack.inputs.items()
    ]
    return "\n\n".join([*blocks, "## Inputs", _table("Input | Meaning | Values | If not given | Set per", inputs)])


def pages() -> dict[str, str]:
    texts = {"facts.md": _facts_page(), **{f"{name}.md": _pack_page(load_pack(name)) for name in bundled_packs()}}
    schemas = {f"schemas/{name}": text for name, text in schema_files([*map(load_pack, bundled_packs())]).items()}
    return {name: f"{NOTE}\n{text}\n" for name, text in texts.items()} | schemas


if __name__ == "__main__":
    for name, text in pages().items():
        (FOLDER / name).write_bytes(text.encode())
