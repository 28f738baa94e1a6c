"""The parts of the report that forces and tendons add."""

import json
import re

import jsonschema
import pytest
from pypdf import PdfReader

from auditor.support.resources import PRESTRESSED_SAMPLE, REPORTS, SAMPLE
from models.design import turned
from models.prestressed import post_tensioned
from tests.forces.designs import FACTORS, FOUR_BARS, span_rows
from tests.prestress.beams import POST
from tests.support import beam, column


def section_of(audited, name, folder, lang="en"):
    (path,) = audited.result.write(folder, ["html"], lang=lang).paths
    return re.search(f'<section id="{name}".*?</section>', path.read_text("utf-8"), re.DOTALL)[0]


def test_each_loaded_member_has_its_utilisation_and_its_diagrams(audit, tmp_path):
    design = beam().add(column(), turned(0, (0, 4000, 0)))
    rows = span_rows(10) + "column,1500,ULS,-900,0,0,0,60,0\n"
    html = section_of(audit(design, forces=rows, buckling_factor=1, **FACTORS), "strength", tmp_path)
    assert f">{45 / FOUR_BARS:.2f}<" in html and re.search(r">3000\smm<", html)
    assert [html.count(title) for title in ("Moment My, kN·m", "Shear Vz, kN", "Compression, kN")] == [1, 1, 1]


def test_the_losses_are_drawn_and_what_they_lack_is_said(audit, tmp_path):
    whole = section_of(audit(post_tensioned(), **POST), "prestress", tmp_path, "es")
    assert "Tras el rozamiento" in whole and ">2344<" in whole and "provisionales" not in whole  # 1680 × 1395
    assert "<code>age</code>" in section_of(audit(post_tensioned(), **POST | {"age": None}), "prestress", tmp_path)


def test_a_pack_with_no_prestress_still_draws_the_tendons(audit, tmp_path):
    html = section_of(audit(post_tensioned(), code="eh-73", exposure=None), "prestress", tmp_path)
    assert "Depth from the top" in html and "Force in the tendons" not in html


@pytest.mark.parametrize(("code", "heading"), [("nc-207", "Utilisation under"), ("ep-77", "Tendons and their losses")])
def test_the_demo_has_forces_in_every_format(run, tmp_path, code, heading):
    assert run("demo", "--code", code, "--format", "html,pdf,json,bcf,xlsx", "--out", tmp_path)[0] == 0
    document = json.loads((tmp_path / "findings.json").read_text("utf-8"))
    jsonschema.validate(document, json.loads((REPORTS / "findings.schema.json").read_text("utf-8")))
    assert document["forces"]["rows"] > 100
    assert any(heading in page.extract_text() for page in PdfReader(tmp_path / "report.pdf").pages)


def test_init_asks_about_prestress_only_where_there_are_tendons(run, tmp_path):
    for name, folder in (("frame", SAMPLE), ("beams", PRESTRESSED_SAMPLE)):
        run("init", folder / "conforming.ifc", "--out", tmp_path / f"{name}.yaml")
    frame, beams = ((tmp_path / f"{name}.yaml").read_text("utf-8") for name in ("frame", "beams"))
    assert "tendon" not in frame and "\n# gamma_s1:" in frame and "\nexposure:" in frame
    assert "\nlow_relaxation:" in beams and "# jacking_stress: 1395 MPa" in beams
    assert (
        run(
            "check",
            PRESTRESSED_SAMPLE / "conforming.ifc",
            "--project",
            tmp_path / "beams.yaml",
            "--format",
            "json",
            "--out",
            tmp_path,
        )[0]
        == 3
    )
