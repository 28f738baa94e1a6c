import json
from dataclasses import replace
from pathlib import Path

import jsonschema
import pytest

import auditor
from auditor.support.resources import REPORTS, SAMPLE
from models.design import Design, bar, placement
from models.writer import Writer
from tests.support import beam

STORED = Path(__file__).parent / "stored"
SCHEMA = json.loads((REPORTS / "findings.schema.json").read_text("utf-8"))
PACK = "format: 1\npack: nc-207\ntitle: {en: No rules}\nversion: '2'\n"


def low(name="B1", drop=25, diameter=16):
    """One bottom bar has 40 − `drop` mm of cover."""
    return beam(name=name).change(
        "bottom", lambda bars: [bars[0], replace(bars[1].moved(0, 0, -drop), diameter=diameter), *bars[2:]]
    )


def row_of(*beams, export="first"):
    """Another `export` has other GlobalIds."""
    design = Design(name=export)
    for number, one in enumerate(beams):
        design.add(one or Design(), placement((0, 2000 * number, 0)))
    return design


@pytest.fixture
def resubmit(audit, tmp_path):
    """What became of each finding on cover, by its member's name."""

    def run(first, *later, rule="cover", **options):
        audited = audit(first)
        for design in later:
            (path,) = audited.result.write(tmp_path, ["json"], "es").paths
            audited = audit(design, previous=path, **options)
        run.document = audited.document
        jsonschema.validate(run.document, SCHEMA)
        every = [*run.document["findings"], *run.document["comparison"]["closed"]]
        return {item["member_name"]: item["history"] for item in every if item["rule"] == rule}

    return run


def test_the_four_fates_in_an_export_with_new_global_ids(resubmit):
    first = row_of(low("A"), low("B"), low("C"), beam(name="D"))
    second = row_of(low("A", drop=20), beam(name="B"), None, low("D"), export="second")
    assert resubmit(first, second) == {"A": "persisting", "B": "resolved", "C": "gone", "D": "new"}
    kept = next(
        item for item in resubmit.document["findings"] if item["history"] == "persisting" and item["rule"] == "cover"
    )
    assert (kept["measured"], kept["previous"]["measured"], kept["previous"]["id"]) == (20, 15, kept["id"])


def test_a_global_id_that_passes_to_another_member_does_not_mislead(resubmit):
    assert resubmit(row_of(low("A"), low("B")), row_of(None, low("B"))) == {"A": "gone", "B": "persisting"}


@pytest.mark.parametrize("change", ["renamed", "moved", "widened", "thicker bar"])
def test_a_finding_persists_though_its_member_changes(resubmit, change):
    wide = replace(low(), parts=[replace(beam(name="B1").parts[0], outline=[(0, 0), (6000, 0), (6000, 380), (0, 380)])])
    changed = {
        "renamed": row_of(low("V-7"), export="second"),
        "moved": row_of(None, low(), export="second"),
        "widened": row_of(wide, export="second"),
        "thicker bar": row_of(low(diameter=20), export="second"),
    }[change]
    assert list(resubmit(row_of(low()), changed).values()) == ["persisting"]


def test_a_rule_that_was_not_run_resolves_nothing_in_any_later_audit(resubmit, tmp_path):
    (tmp_path / "pack").mkdir()
    (tmp_path / "pack" / "pack.yaml").write_text(PACK)
    bare = dict.fromkeys(("fck", "fyk", "aggregate", "exposure"))
    assert resubmit(low(), low(), low(), code=str(tmp_path / "pack"), **bare) == {"B1": "not-checked"}
    assert resubmit.document["comparison"]["counts"]["resolved"] == 0


def test_bars_that_were_left_out_or_cannot_be_read_resolve_nothing(resubmit):
    assert resubmit(low(), Design(parts=low().parts)) == {"B1": "not-checked"}
    assert resubmit(low(), low().change("bottom", lambda bars: [])) == {"B1": "not-checked"}
    unread = Writer("second")
    unread.element("IfcReinforcingBar", "no body", [])
    assert resubmit(low(), unread) == {"B1": "not-checked"}


def test_a_lap_that_is_replaced_by_a_whole_bar_is_resolved(resubmit):
    lapped = [bar("a", 16, (50, 60, 48), (3150, 60, 48)), bar("b", 16, (2850, 76, 48), (5950, 76, 48))]
    assert resubmit(beam().change("bottom", lambda bars: [*lapped, *bars[1:]]), beam(), rule="lap-length") == {
        "beam": "resolved"
    }


def test_a_milder_input_is_named_beside_what_it_resolves(audit, tmp_path):
    audit(beam(), exposure="aggressive").result.write(tmp_path, ["json"])
    comparison = audit(beam(), previous=tmp_path).document["comparison"]
    assert comparison["changed_inputs"] == [{"name": "exposure", "was": ["aggressive"], "now": ["normal"]}]
    assert {item["why"] for item in comparison["closed"]} == {"Its inputs have changed: exposure."}


@pytest.mark.parametrize(("model", "fate"), [("faulty", "persisting"), ("conforming", "resolved")])
def test_a_findings_file_with_only_the_first_keys_of_format_1_is_read_whole(run, tmp_path, model, fate):
    stored = STORED / "findings-without-boxes.json"
    options = ("--project", SAMPLE / "project.yaml", "--previous", stored, "--format", "json,html,xlsx")
    _, output, _ = run("check", SAMPLE / f"{model}.ifc", *options, "--out", tmp_path)
    counts = json.loads((tmp_path / "findings.json").read_text("utf-8"))["comparison"]["counts"]
    assert {name: count for name, count in counts.items() if count} == {fate: 13}
    assert f"{fate} 13" in output


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "not a whole findings.json"),
        ('{"format": 1,\n"findings": [{"id', "line 2"),
        ("[]", "not an audit's findings.json"),
        ('{"format": 1, "bars": []}', "'code' is missing"),
        ('{"format": 2}', "Install the latest"),
    ],
)
def test_a_bad_previous_file_is_refused_before_the_model_is_read(tmp_path, text, cause):
    (tmp_path / "old.json").write_text(text)
    with pytest.raises(auditor.InputError, match=f"old.json.*{cause}"):
        auditor.audit(tmp_path / "absent.ifc", previous=tmp_path / "old.json")
