"""The report's vocabulary."""

import math

from auditor.text import Phrase, number

STATUS = {
    "pass": Phrase("Conforms"),
    "fail": Phrase("Does not conform"),
    "incomplete": Phrase("Incomplete"),
}
VERDICT = {
    "pass": Phrase("pass"),
    "fail": Phrase("fail"),
    "needs-data": Phrase("needs data"),
    "review": Phrase("review"),
}
SEVERITY = {
    "critical": Phrase("critical"),
    "major": Phrase("major"),
    "minor": Phrase("minor"),
    "advisory": Phrase("advisory"),
}
BASIS = {
    "text": Phrase("read in the code's own text"),
    "secondary": Phrase("taken from secondary sources"),
    "unconfirmed": Phrase("not confirmed against the code's text"),
    "model": Phrase("a check of the model itself"),
}
KIND = {
    "beam": Phrase("beams"),
    "column": Phrase("columns"),
    "pile": Phrase("piles"),
    "slab": Phrase("slabs"),
    "wall": Phrase("walls"),
    "footing": Phrase("footings"),
}
UNCHECKED = {
    "needs-forces": Phrase("They need design forces, and are out of this audit's scope"),
    "not-covered": Phrase("This rule pack has no rule for them"),
    "not-in-a-model": Phrase("A model cannot show them"),
}


def amount(value: float | None, unit: str, lang: str) -> str:
    if value is None or math.isnan(value):
        return "—"
    return f"{number(float(value), lang)}{'' if unit in ('', '°') else chr(160)}{unit}"


def clause_name(clause: str, lang: str) -> str:
    return Phrase("model").render(lang) if clause == "model" else clause
