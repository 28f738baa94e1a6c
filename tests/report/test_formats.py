import errno
import hashlib
import json
import sys
from dataclasses import replace
from pathlib import Path

import jsonschema
import pytest
from pypdf import PdfReader

import auditor
from auditor.result import FILES
from auditor.support.resources import REPORTS, SAMPLE
from models.design import Design, placement
from models.writer import Writer
from tests.support import INPUTS, beam

AGGRESSIVE = INPUTS | {"exposure": "aggressive"}
SCHEMA = json.loads((REPORTS / "findings.schema.json").read_text("utf-8"))


def pdf_text(path):
    return " ".join(" ".join(page.extract_text() for page in PdfReader(path).pages).split())


def test_findings_follow_the_published_schema(saved):
    unread = Writer()
    unread.element("IfcReinforcingBar", "no body", [])
    for model in (SAMPLE / "faulty.ifc", saved(unread), saved(Design(bars=beam().bars))):
        document = auditor.audit(model).to_dict()
        jsonschema.validate(document, SCHEMA)
        assert len({item["id"] for item in document["findings"]}) == len(document["findings"]) > 0


def test_the_report_has_what_a_reviewer_needs(saved, tmp_path):
    auditor.audit(saved(beam()), inputs=AGGRESSIVE).write(tmp_path)
    text = pdf_text(tmp_path / "report.pdf")
    for part in (
        "Does not conform",
        "Level 0",
        "18.3.1",
        "30 mm",
        "≥ 40 mm",
        "Move the bars in",
        "Not checked",
        "command line",
        "assumed",
    ):
        assert part in text
    page = (tmp_path / "report.html").read_text("utf-8")
    assert "<link" not in page and "src=" not in page


@pytest.mark.parametrize(
    ("lang", "paper", "points", "parts"),
    [
        ("en", "a4", (595, 842), ("Page 1 of {}", "Main causes", "Signature", "not the built work", "Key plans")),
        (
            "es",
            "letter",
            (612, 792),
            ("Página 1 de {}", "Causas principales", "Firma", "no la obra", "Planos de situación"),
        ),
    ],
)
def test_the_pdf_has_a_cover_to_sign_and_a_bookmarked_sheet_for_each_fault(saved, tmp_path, lang, paper, points, parts):
    model = saved(Design().add(beam(name="B1")).add(beam(name="B2"), placement((0, 2000, 0))))
    auditor.audit(model, inputs=AGGRESSIVE).write(tmp_path, ["pdf"], lang, paper)
    reader = PdfReader(tmp_path / "report.pdf")
    cover = " ".join(reader.pages[0].extract_text().split())
    assert tuple(round(side) for side in reader.pages[0].mediabox[2:]) == points
    assert hashlib.sha256(model.read_bytes()).hexdigest() in cover
    for part in parts[:-1]:
        assert part.format(len(reader.pages)).lower() in cover.lower()
    bookmarks = [mark for item in reader.outline for mark in (item if isinstance(item, list) else [item])]
    assert parts[-1] in [mark.title for mark in bookmarks]
    (sheet,) = (mark for mark in bookmarks if "Cover" in mark.title or "Recubrimiento" in mark.title)
    assert "B1, B2" in " ".join(reader.pages[reader.get_destination_page_number(sheet)].extract_text().split())


def test_a_report_with_no_findings_or_no_concrete_is_written_in_every_format(saved, tmp_path):
    unread = Writer()
    unread.element("IfcReinforcingBar", "no body", [])
    for model in (beam(), unread, Design(bars=beam().bars), Design(parts=beam().parts)):
        written = auditor.audit(saved(model), inputs=INPUTS).write(tmp_path, list(FILES))
        assert [path.name for path in written.paths if path.stat().st_size] == list(FILES.values())


def test_the_same_inputs_give_the_same_bytes(saved, tmp_path, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1767225600")
    model = saved(beam())
    first, second = (auditor.audit(model, inputs=AGGRESSIVE).write(tmp_path / name, list(FILES)).paths for name in "ab")
    assert [path.read_bytes() for path in first] == [path.read_bytes() for path in second]


def test_ids_do_not_change_with_global_ids(saved):
    first, second = (auditor.audit(saved(replace(beam(), name=name)), inputs=AGGRESSIVE).findings for name in "ab")
    assert first[0]["member"] != second[0]["member"]
    assert [item["id"] for item in first] == [item["id"] for item in second]


def test_names_from_the_model_stay_text(saved, tmp_path):
    name = '<script>x</script><img src="file:///a">{{ 7 * 7 }}'
    design = replace(beam(name=name), name=name)
    auditor.audit(saved(design), inputs=AGGRESSIVE).write(tmp_path)
    page = (tmp_path / "report.html").read_text("utf-8")
    assert "<script>x" not in page and "<img" not in page
    assert "<script>x</script>" in pdf_text(tmp_path / "report.pdf")


def test_without_weasyprints_libraries_the_other_formats_are_written(run, tmp_path, saved, monkeypatch):
    monkeypatch.setitem(sys.modules, "weasyprint", None)
    code, _, errors = run("check", saved(beam()), "--out", tmp_path / "out")
    assert code == 3 and "pango" in errors
    assert sorted(path.name for path in (tmp_path / "out").iterdir()) == ["findings.json", "report.html"]


def test_a_full_disk_leaves_the_earlier_reports_whole(saved, tmp_path, monkeypatch):
    model, out = saved(beam()), tmp_path / "out"
    before = {
        path: path.read_bytes() for path in auditor.audit(model, inputs=INPUTS).write(out, ["html", "json"]).paths
    }
    write = Path.write_bytes

    def fills_up(path, content):
        if "findings" in path.name:
            write(path, content[:100])
            raise OSError(errno.ENOSPC, "No space left on device")
        return write(path, content)

    monkeypatch.setattr(Path, "write_bytes", fills_up)
    with pytest.raises(auditor.InputError, match="No space left"):
        auditor.audit(model, inputs=AGGRESSIVE).write(out, ["html", "json"])
    assert {path: path.read_bytes() for path in out.iterdir()} == before
