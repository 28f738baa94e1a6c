"""Prestressed members under each pack: planted faults are found, and sound beams raise no alarm."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

import auditor
from auditor.support.resources import PRESTRESSED_SAMPLE as SAMPLE
from models import prestressed
from models.design import Design, bar, turned
from models.prestressed import parabola, post_tensioned, pretensioned
from models.writer import write
from tests.forces.designs import span_rows
from tests.prestress.beams import POST, forces_in, with_paths, with_tendons
from tests.report.figures import assert_drawn_on_paper
from tests.support import Audited, beam


def sample(model, project="project.yaml", forces=SAMPLE / "forces.csv"):
    return Audited(auditor.audit(SAMPLE / model, project=SAMPLE / project, forces=forces))


def rows(load, combination="ULS"):
    return span_rows(load, combination, "PT-1", finish=15_000, stations=11)


def test_the_sample_files_are_what_the_builder_writes(tmp_path):
    for name, design in (("conforming.ifc", prestressed.conforming()), ("faulty.ifc", prestressed.faulty())):
        assert write(design, tmp_path / name).read_bytes() == (SAMPLE / name).read_bytes()
    assert prestressed.forces() == (SAMPLE / "forces.csv").read_text()


@pytest.mark.parametrize("project", ["project.yaml", "project-ep-77.yaml"])
@pytest.mark.parametrize("forces", [None, SAMPLE / "forces.csv"])
def test_the_conforming_beams_pass(project, forces):
    audited = sample("conforming.ifc", project, forces)
    assert audited.status == "pass"
    assert {item["rule"] for item in audited.document["findings"]} <= {"final-stress"}
    assert audited.passes("jacking-stress") and audited.passes("prestress-force")


def test_the_faulty_beams_have_exactly_the_planted_faults():
    audited = sample("faulty.ifc")
    found = {(item["member_name"], item["rule"]) for item in audited.document["findings"]}
    assert found == {(name, rule) for name, rules in prestressed.PLANTED.items() for rule in rules}
    assert audited.values("tendon-cover") == [(approx(22 - 6.35, abs=0.06), 30), (78 - 30, 60)]
    assert (100 - 60, 60) in audited.values("tendon-spacing")
    # Five links; C = 0.5, and half the force less what lies behind the 125 mm plates.
    needed = 0.5 * 0.5 * (1 - 125 / 900) * 1.05 * 1530 * 1680 / 250
    assert audited.values("end-zone") == [(1131, approx(needed, rel=0.005))]
    for finding in audited.found():
        assert_drawn_on_paper(audited, finding)


def test_a_tight_or_steep_curve_is_found(audit):
    def hooked_up(y):
        angle = np.radians(np.linspace(0, 35, 15))
        curve = np.column_stack([13_200 + 3000 * np.sin(angle), 0 * angle + y, 3160 - 3000 * np.cos(angle)])
        return [(0, y, 160), *curve]

    audited = audit(with_paths(post_tensioned(), hooked_up), **POST)
    assert audited.values("tendon-radius") == [(approx(3000, rel=0.03), 6000)]
    assert audited.values("tendon-angle") == [(approx(35, abs=1.5), 30)]


def test_ducts_in_contact_need_more_cover_and_must_be_of_metal(audit):
    touching = post_tensioned(apart=60, low=146)
    assert audit(touching, **POST).values("tendon-cover") == [(115, 120)]
    assert audit(touching, **POST).passes("tendon-spacing")
    assert audit(touching, **POST | {"plastic_ducts": True}).values("tendon-spacing") == [(2, 1)]


def test_a_bar_through_a_duct_is_a_clash(audit):
    across = Design(bars=[bar("across", 12, (7500, -130, 160), (7500, 130, 160))])
    assert audit(post_tensioned().add(across), **POST).found("tendon-clash")


@pytest.mark.parametrize("grouted", [True, False])
def test_bending_counts_a_bonded_tendon_to_its_strength_and_an_unbonded_one_at_its_force(audit, grouted):
    audited = audit(post_tensioned(), forces="PT-1,7500,ULS,0,0,0,0,1600,0\n", **POST | {"grouted": grouted})
    x, forces = forces_in(audited)
    tendons = 1680 * 0.9 * 1860 / 1.15 if grouted else 900 * forces["least_force"][x == 7500][0]
    bars = 226.2 * 250
    half_block = tendons / (2 * 350 * 40 / 1.5)  # the top bars balance the bottom ones
    by_hand = (tendons * (740 - half_block) + bars * (849 - 51)) / 1e6
    assert audited.values("bending") == [(1600, approx(by_hand, rel=0.015))]


def test_a_moment_against_the_tendons_meets_the_greatest_prestress(audit):
    audited = audit(post_tensioned(), forces="PT-1,7500,ULS,0,0,0,0,-158,0\n", **POST | {"grouted": False})
    x, forces = forces_in(audited)
    tendons = 1000 * forces["greatest_force"][x == 7500][0]
    by_hand = (tendons * (160 - tendons / (2 * 350 * 40 / 1.5)) + 226.2 * 250 * (849 - 51)) / 1e6
    assert audited.values("bending") == [(158, approx(by_hand, rel=0.02))]
    assert audited.found("bending")


def test_sloping_tendons_carry_shear_and_their_ducts_weaken_the_web(audit):
    audited = audit(post_tensioned(), forces="PT-1,1500,ULS,0,0,300,0,450,0\n", **POST)
    x, forces = forces_in(audited)
    slope = 4 * 290 / 15_000 * 0.8
    assert audited.rating("shear")["measured"] == approx(300 - 0.9 * forces["least_force"][x == 1500][0] * slope, abs=2)
    assert audited.rating("shear-web")["limit"] == approx(0.25 * 40 / 1.5 * (350 - 60) * 720 / 1000, abs=0.5)


@pytest.mark.parametrize(
    ("load", "inputs", "failed"),
    [
        (25, {}, set()),
        (34, {}, {"crack-formation"}),
        (30, {"exposure": "aggressive"}, {"decompression"}),
        (30, {"grouted": False}, {"decompression"}),
        (50, {"exposure": "protected"}, {"crack-width", "concrete-stress"}),
    ],
)
def test_the_exposure_and_the_bond_choose_the_limit_state_in_service(audit, load, inputs, failed):
    audited = audit(post_tensioned(), forces=rows(load, "quasi-permanent"), **POST | inputs)
    assert audited.failed_rules - {"cover", "tendon-cover"} == failed


@pytest.mark.parametrize("code", ["ehe-08", "en-1992", "ce-2021", "eh-73"])
def test_a_pack_with_no_prestress_says_so_and_raises_no_alarm_about_the_few_bars(audit, code):
    audited = audit(post_tensioned(), code=code, forces=rows(38), fck=40, fyk=500, exposure=None)
    assert len(audited.found("tendon-unchecked", "review")) == 2
    assert audited.failed_rules <= {"hook-mandrel", "hook-tail", "skin-area", "stirrup-min"}


def test_a_reinforced_beam_beside_a_prestressed_one_keeps_its_rules(audit):
    light = beam().change("bottom", lambda bars: [replace(bars[0], diameter=8)])
    audited = audit(post_tensioned().add(light, turned(0, (0, 5000, 0))), **POST)
    assert {item["member_name"] for item in audited.found("flexure-min")} == {"beam"}


def test_a_tie_s_least_steel_holds_its_prestress_under_ehe_08(audit):
    tie = with_paths(post_tensioned(), lambda y: [(0, y, 450), (15_000, y, 450)])
    given = {"fck": 40, "fyk": 500, "exposure": None, "proof_ratio": 0.9, "transfer_strength": 30, "grouted": True}
    audited = audit(tie, code="ehe-08", tension_member=True, draw_in=0, stressing_stages=1, **given)
    force = 1680 * 1395 * np.exp(-0.22 * 0.007 * 1.5)  # at the first station past the end zone
    resisted, cracking = 1680 * 1674 / 1.15 + 452.4 * 500 / 1.15, force + 315_000 * 0.3 * 40 ** (2 / 3)
    assert audited.values("tension-min") == [(approx(resisted / 1000, abs=1), approx(cracking / 1000, abs=1))]


def test_what_the_model_does_not_state_is_asked_for(audit):
    bare = with_tendons(pretensioned(), stress=None, mark="strand")
    audited = audit(bare, forces=span_rows(17, name="PR-1", finish=10_000), fck=40)
    assert not audited.found() and audited.status == "incomplete"
    for rule in ("jacking-stress", "bending"):
        assert {"jacking_stress", "tendon_strength"} <= set(audited.found(rule, "needs-data")[0]["missing"])
    assert "jacking_stress" in audited.document["prestress"][0]["missing"]


def test_a_duct_with_no_steel_is_not_checked_until_its_steel_is_given(audit):
    empty = with_tendons(post_tensioned(), area=None, diameter=60)
    assert len(audit(empty, **POST).found("tendon-unchecked", "review")) == 2
    assert not audit(empty, forces=rows(38), **POST).found()
    assert audit(empty, steel_of_a_tendon=840, duct_diameter=60, **POST).status == "pass"


def test_a_tendon_that_leaves_the_concrete_is_said(audit):
    audited = audit(with_paths(post_tensioned(), lambda y: parabola(y, -200)), **POST)
    assert "outside the concrete" in audited.found("tendon-unchecked", "review")[0]["reason"]
