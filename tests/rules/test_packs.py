"""The European packs on whole models."""

from dataclasses import replace

import pytest

import auditor
from auditor.support.resources import SAMPLE
from models import uprights
from models.design import Design, bar, box, placement
from tests.support import area, beam, column, mat, slab

EUROCODE = {"code": "en-1992", "fyk": 500, "exposure": "XC1", "steel_stress": 150}
EHE = {"code": "ehe-08", "fyk": 500, "exposure": "I", "cement": "CEM I", "bond_certified": True}


@pytest.mark.parametrize(
    ("code", "written", "valid"),
    [("ehe-08", "XC4", "IIIa"), ("ce-2021", "IIa", "XC4"), ("en-1992", "normal", "XS3"), ("en-1992", "XC2+Qa", "XA1")],
)
def test_another_codes_exposure_is_refused_with_the_valid_ones(audit, code, written, valid):
    with pytest.raises(auditor.InputError, match=f"not a value of exposure.*{valid}"):
        audit(beam(), code=code, exposure=written)


@pytest.mark.parametrize("written", ["XC4+XS1", "xs1, xc4", "XC4/XS1", "XC4 y XS1"])
def test_the_strictest_of_several_classes_counts(audit, written):
    audited = audit(beam(), code="ce-2021", exposure=written, cement="cem ii/b-s 42,5 R", fyk=500)
    assert audited.values("cover") == [(30, 40)]
    assert [item["value"] for item in audited.document["inputs"] if item["name"] == "exposure"] == ["XC4+XS1"]


def test_a_designation_gives_the_classes_of_its_own_code_only(audit):
    design = replace(beam(), parts=[replace(beam().parts[0], material="HA-30/B/20/IIa+Qa")])
    inputs = {"fck": None, "aggregate": None, "exposure": None, "cement": "CEM III/A"}
    assert {limit for _, limit in audit(design, code="ehe-08", **inputs).values("cover")} == {50}
    under_the_successor = audit(design, code="ce-2021", **inputs)
    assert under_the_successor.found("cover") == []
    assert any("cannot use" in notice for notice in under_the_successor.document["notices"])


def test_eh_73_says_that_it_checks_neither_cover_nor_cracks(audit):
    document = audit(beam(), code="eh-73", fck="H-200", fyk="4200 kp/cm2", exposure="IIa").document
    assert "no rule on cover or cracking" in document["code_status_note"]
    assert document["notices"] == ["This rule pack has no use for these inputs: aggregate, exposure."]


def test_a_lap_is_shortened_by_the_cover_and_the_room_that_it_really_has(audit):
    def lapped(side):
        bars = [
            bar("a", 16, (50, side, 48), (3200, side, 48)),
            bar("b", 16, (2800, side + 16, 48), (5950, side + 16, 48)),
        ]
        return beam().change("bottom", lambda _: bars)

    # 1.5 × 645.7 × (1 − 0.15 × (cd − 16) / 16), with cd = 40 below the bar and then 32 beside it.
    assert audit(lapped(140), **EUROCODE).values("lap-length") == [(400, pytest.approx(750.6, abs=0.2))]
    assert audit(lapped(40), **EUROCODE).values("lap-length") == [(400, pytest.approx(823.3, abs=0.2))]


def test_ties_must_be_closer_next_to_a_floor(audit):
    floor = Design().add(slab(3000, 3000), placement((-1300, -1300, 3000)))
    assert audit(column(pitch=300), **EUROCODE).found("tie-spacing") == []
    (finding,) = audit(column(pitch=300).add(floor), **EUROCODE).found("tie-spacing")
    assert (finding["measured"], finding["limit"]) == (300, 0.6 * 400) and finding["location"][2] > 2600


def test_the_core_and_the_bars_of_a_column(audit):
    wide = audit(column(pitch=360), code="eh-73", fck="H-200", fyk=412)
    assert wide.values("tie-spacing") == [(360, pytest.approx(340, abs=1))]
    assert [item["measured"] for item in audit(column(), **EHE).found("spacing-max")] == []
    assert audit(column(diameter=10), **EUROCODE | {"code": "ce-2021"}).values("column-bars") == [(10, 12)]


def test_secondary_steel_is_a_fifth_of_the_main_steel_beside_it(audit):
    bars = mat("main", 16, (0, 0), (3000, 7000), 30, 100, 0) + mat("cross", 8, (0, 0), (3000, 7000), 42, 200, 1)
    audited = audit(Design(parts=[box("slab", "IfcSlab", (0, 0, 0), (3000, 7000, 200))], bars=bars), **EUROCODE)
    assert audited.values("distribution-min") == [(round(area(8, 5), 1), round(area(16, 10) / 5, 1))]


def test_a_walls_horizontal_steel_may_be_less_only_in_its_upper_part(audit):
    def wall(lower, upper):
        levels = [(z, lower if z < 3300 else upper) for z in range(100, 6000, 200)]
        bars = [bar("h", size, (50, y, z), (3950, y, z)) for y in (35, 215) for z, size in levels]
        bars += [bar("v", 10, (x, y, 50), (x, y, 5950)) for y in (47, 203) for x in range(100, 4000, 200)]
        return Design(parts=[box("wall", "IfcWall", (0, 0, 0), (4000, 250, 6000))], bars=bars)

    assert audit(wall(12, 8), **EHE).found("geometric-min") == []
    assert audit(wall(8, 12), **EHE).values("geometric-min") == [
        (pytest.approx(area(8, 10), abs=0.1), 0.0032 * 250_000)
    ]


def test_a_pile_caps_edge_and_a_two_way_slabs_depth_are_measured(audit):
    assert [item["title"] for item in audit(uprights.piled_column(), **EHE).found("footing-depth")] == [
        "From the piles to the cap's edge"
    ]
    posts = [box("post", "IfcColumn", (x, y, -2000), (x + 300, y + 300, 0)) for x in (0, 5700) for y in (0, 5700)]
    flat = audit(slab(6000, 6000).add(Design(parts=posts)), **EHE)
    assert flat.values("depth-min", "review") == [(150, round(5700 / 32, 1))]


@pytest.mark.parametrize("code", ["en-1992", "ce-2021", "ehe-08"])
def test_the_samples_planted_faults_are_found_under_each_pack(code):
    sound, faulty = (
        {(item["rule"], item["member_name"]) for item in result.findings if item["verdict"] == "fail"}
        for name in ("conforming", "faulty")
        for result in [auditor.audit(SAMPLE / f"{name}.ifc", project=SAMPLE / f"project-{code}.yaml")]
    )
    assert {
        ("cover", "B1A-1"),
        ("clear-spacing", "B13-1"),
        ("layer-spacing", "B1B-2"),
        ("hook-mandrel", "B1B-1"),
    } <= faulty - sound


def test_the_demo_runs_under_another_pack(run, tmp_path):
    code, output, _ = run("demo", "--code", "eh-73", "--format", "html", "--out", tmp_path)
    assert code == 0 and "code eh-73" in output and "Missing inputs" not in output
