import errno
import json
import sys
from dataclasses import replace
from pathlib import Path

import jsonschema
import pytest
from pypdf import PdfReader

import auditor
from auditor.resources import REPORTS, SAMPLE
from models.design import Design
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


def test_the_same_inputs_give_the_same_bytes(saved, tmp_path, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1767225600")
    model = saved(beam())
    first, second = (auditor.audit(model, inputs=AGGRESSIVE).write(tmp_path / name).paths for name in "ab")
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
    assert "<script" not in page and "<img" not in page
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
