"""The report as one self-contained page, which is also what the PDF is printed from."""

from functools import partial
from typing import Any

import jinja2

from auditor.report import words
from auditor.report.document import Json
from auditor.report.sheets import sheets_of, wanted_inputs
from auditor.resources import REPORTS
from auditor.text import Phrase, show

MOST_PRINTED_LINES = 25


def render_html(document: Json, for_print: bool = False) -> str:
    lang = document["language"]
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(REPORTS / "templates"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )

    def translated(template: str, **values: Any) -> str:
        return Phrase(template, **values).render(lang)

    environment.globals |= {"_": translated, "words": words, "most_lines": MOST_PRINTED_LINES if for_print else None}
    environment.filters |= {
        "show": partial(show, lang=lang),
        "amount": partial(words.amount, lang=lang),
        "clause": partial(words.clause_name, lang=lang),
    }
    return environment.get_template("report.html").render(
        audit=document,
        failures=sheets_of(document, "fail", "N"),
        reviews=sheets_of(document, "review", "R"),
        undecided=sheets_of(document, "needs-data", "D"),
        wanted=wanted_inputs(document),
    )
