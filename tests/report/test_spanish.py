import ast
import re
from pathlib import Path
from string import Formatter

import auditor
from auditor.facts.catalogue import choice_words, subjects
from auditor.support.resources import REPORTS
from auditor.support.text import translations
from tests.support import beam


def english_phrases():
    phrases = set()
    for path in Path(auditor.__file__).parent.rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "Phrase":
                phrases |= {argument.value for argument in node.args if isinstance(argument, ast.Constant)}
    for path in (REPORTS / "templates").glob("*.html"):
        phrases |= set(re.findall(r'\b_\("([^"]+)"', path.read_text("utf-8")))
    return {phrase for phrase in phrases if re.search("[a-zA-Z]", re.sub(r"{\w+}", "", phrase))}


def test_every_phrase_has_a_translation_with_the_same_blanks():
    def blanks(text):
        return {name for _, name, _, _ in Formatter().parse(text)} - {None}

    spanish = translations("es")
    assert set(spanish) == english_phrases()
    assert [phrase for phrase in spanish if blanks(phrase) != blanks(spanish[phrase])] == []


def test_reports_and_errors_in_spanish(run, saved, tmp_path):
    model = saved(beam())
    _, output, _ = run(
        "check", model, "--set", "exposure=agresivo", "--lang", "es", "--format", "html", "--out", tmp_path
    )
    page = (tmp_path / "report.html").read_text("utf-8")
    assert "No conforme" in output and "Recubrimiento" in page and "0,1\xa0mm" in page
    assert "no es verosímil" in run("check", model, "--set", "fck=250", "--lang", "es")[2]


def test_help_and_mistakes_on_the_command_line_in_spanish(run):
    assert (
        "Opciones:" in (output := run("check", "--lang", "es", "--help")[1]) and "La carpeta de los informes" in output
    )
    assert run("check", "a.ifc", "--fck", "--lang", "es")[::2] == (
        2,
        "No existe la opción --fck. Añada --help para ver cómo se usa la orden.\n",
    )


def test_a_failure_with_an_unknown_input_names_the_most_favourable_value(audit):
    document = audit(beam(), exposure="aggressive", aggregate=None).result.to_dict("es")
    cover = next(item for item in document["findings"] if item["rule"] == "cover")
    assert [step["source"] for step in cover["trace"] if step["name"] == "aggregate"] == [
        "no indicado; el valor más favorable"
    ]


def test_every_choice_of_a_fact_has_a_spanish_word():
    choices = {choice for subject in subjects().values() for fact in subject.facts.values() for choice in fact.choices}
    assert set(choice_words("es")) == choices
