"""Prestressed members of other forms than the sample's."""

from dataclasses import replace

import numpy as np
from pytest import approx

from models.design import Design, Tendon, box, placement, rectangle
from models.details import link
from models.prestressed import parabola, post_tensioned, pretensioned
from models.writer import Writer
from tests.forces.designs import span_rows
from tests.prestress.beams import POST, PRE, forces_in, with_paths
from tests.support import area, slab


def strand(*points):
    return Tendon("Y1860S7", np.array(points, float), 140, stress=1395)


def with_tails(design, length):
    out = np.array([length, 0, 0])
    tendons = [
        replace(one, points=np.vstack([one.points[0] - out, one.points, one.points[-1] + out]), anchor=None)
        for one in design.tendons
    ]
    return replace(design, tendons=tendons)


def test_tails_for_the_jack_hide_no_end_zone_and_pass_on_no_force(audit):
    assert len(audit(with_tails(post_tensioned(end_pitch=200), 950), **POST).found("end-zone")) >= 2
    row = "PR-1,150,ULS,0,0,0,0,50,0\n"
    flush, projecting = (
        audit(design, forces=row, **PRE).rating("bending")["limit"]
        for design in (pretensioned(), with_tails(pretensioned(), 300))
    )
    assert projecting == approx(flush, rel=0.01)


def test_a_pretensioned_beam_takes_its_prestress_before_the_slab_is_cast(audit):
    tall = link("stirrups", 10, (-120, 120), (30, 750))
    alone = pretensioned(levels=(55, 100)).change(
        "PR-1 stirrups", lambda links: [tall.moved(one.corners[0, 0], 0, 0) for one in links]
    )
    decked = Design().add(alone).add(Design(parts=[box("deck", "IfcSlab", (0, -1500, 600), (10_000, 1500, 800))]))
    rows = span_rows(9, "quasi-permanent", "PR-1", finish=10_000) + span_rows(10, "frequent", "PR-1", finish=10_000)
    with_deck = audit(decked, forces=rows, **PRE)
    assert with_deck.values("crack-formation") == audit(alone, **PRE).values("crack-formation") != []
    assert "stages" in with_deck.found("prestress-service-unchecked", "review")[0]["reason"]


def test_a_member_with_no_forces_in_service_is_said(audit):
    audited = audit(pretensioned(), forces=span_rows(17, name="PR-1", finish=10_000), **PRE)
    assert audited.found("prestress-service-unchecked", "review") and audited.status == "incomplete"


def test_a_slab_s_tendons_work_for_each_metre_and_not_far_from_them(audit):
    even = replace(slab(), tendons=[strand((0, y, 65), (3000, y, 65)) for y in np.arange(500, 6000, 1000)])
    assert forces_in(audit(even, **PRE))[1]["jacking_force"] == approx(195.3, rel=0.01)
    one_side = replace(even, tendons=even.tendons[:2])
    for offset in ("5000", ""):
        rows = f"member,station,combination,direction,offset,My\nslab,1500,ULS,x,{offset},30\n"
        of_barss = area(10) / 0.15 * 250 * (125 - area(10) / 0.15 * 250 / (2000 * 40 / 1.5)) / 1e6
        assert audit(one_side, forces=rows, **PRE).values("bending") == [(30, approx(of_barss, rel=0.02))]


def test_a_continuous_beam_is_not_taken_to_hang_from_its_ends(audit):
    def two_spans(y):
        left, right = parabola(y, 300, 700, 7500), parabola(y, 300, 700, 7500) + (7500, 0, 0)
        return np.vstack([left, right[1:]])

    audited = audit(with_paths(post_tensioned(stress=1450), two_spans), **POST | {"transfer_strength": 20})
    assert not audited.found("transfer-stress") and not audited.found("crack-formation")
    assert "restrained" in audited.found("transfer-stress", "review")[0]["reason"]


def test_a_hollow_core_plank_is_a_straight_beam(audit):
    writer = Writer()
    solid = writer.extrusion(rectangle(-600, 0, 600, 250), 8000, placement((0, 0, 0), (0, 1, 0), (1, 0, 0)))
    centres = (writer.new("IfcAxis2Placement2D", writer.point((y, 125))) for y in np.arange(-475, 476, 190))
    voids = [writer.new("IfcCircle", centre, 75.0) for centre in centres]
    solid.SweptArea = writer.new("IfcArbitraryProfileDefWithVoids", "AREA", None, solid.SweptArea.OuterCurve, voids)
    writer.element("IfcSlab", "plank", [solid], material="Concrete")
    for y in np.arange(-380, 381, 190):
        writer.add_tendon(strand((0, y, 45), (8000, y, 45)))
    assert "set kind to beam" in audit(writer, **PRE).found("tendon-unchecked", "review")[0]["reason"]
    audited = audit(writer, kind="beam", **PRE)
    assert (
        not audited.found() and audited.passes("transfer-stress") and forces_in(audited)[0][-1] == approx(8000, abs=10)
    )
