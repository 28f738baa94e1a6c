"""What the reading makes of sound details, and what it says of concrete that it cannot read."""

from dataclasses import replace

import numpy as np
import pytest

from models.design import Design, bar, box
from tests.support import beam, slab


def statuses(audited):
    return {item["name"]: item["status"] for item in audited.document["members"]}


def beside(design, name, y):
    return Design(
        parts=[box(name, "IfcBeam", (0, y, 0), (6000, y + 300, 500))],
        bars=[item.moved(0, y, 0) for item in design.bars],
    )


def test_each_member_is_cleared_held_or_open(audit):
    short_cover = beam().change("top", lambda bars: [item.moved(-40, 0, 0) for item in bars])
    design = beam(name="sound").add(beside(short_cover, "faulty", 2000)).add(beside(Design(), "bare", 4000))
    assert statuses(audit(design)) == {"sound": "cleared", "faulty": "held", "bare": "open"}


def test_a_member_of_unknown_material_with_no_bars_is_reported(audit):
    design = beam()
    design.parts.append(box("stray", "IfcBeam", (0, 3000, 0), (6000, 3300, 500), material=None))
    audited = audit(design)
    assert statuses(audited) == {"beam": "cleared", "stray": "open"}
    assert audited.status == "incomplete"


@pytest.mark.parametrize("overlap", [1000, 3600])
def test_bars_that_touch_and_both_go_on_are_a_lap_however_long(audit, overlap):
    def lapped(bars):
        y, z = bars[0].corners[0, 1:]
        left, right = 3000 - overlap / 2, 3000 + overlap / 2
        halves = [bar("bottom", 16, (50, y, z), (right, y, z)), bar("bottom", 16, (left, y, z + 16), (5950, y, z + 16))]
        return halves + bars[1:]

    audited = audit(beam().change("bottom", lapped))
    assert audited.counts("lap-length") == {"pass": 1}


def test_bottom_bars_that_all_stop_in_the_span_are_not_accounted_for(audit):
    def cut(bars):
        return [replace(item, corners=np.minimum(item.corners, [4800, np.inf, np.inf])) for item in bars]

    audited = audit(beam().change("bottom", cut))
    assert {round(item["location"][0]) for item in audited.found("curtailment", "review")} == {4800}


def test_three_bars_side_by_side_have_no_gap_between_the_outer_two(audit):
    design = slab()
    y = design.marked("main")[10].corners[0, 1]
    design.bars += [
        bar("extra", 10, (x, y + aside, 25), (x + 1200, y + aside, 25)) for x, aside in ((600, -10), (1200, 10))
    ]
    assert "clear-spacing" not in audit(design).failed_rules


@pytest.mark.parametrize("material", ["Brick masonry", "S275"])
def test_masonry_and_steel_are_simple_supports(audit, material):
    design = beam().change(
        "bottom", lambda bars: [replace(item, corners=item.corners + [[350, 0, 0], [0, 0, 0]]) for item in bars]
    )
    design.parts += [box("pier", "IfcColumn", (x, 0, -2000), (x + 400, 300, 0), material=material) for x in (0, 5600)]
    audited = audit(design)
    # The bottom bars stop at the face of one pier and 150 past the axis of the other. Nothing hogs over either.
    assert [measured for measured, _ in audited.values("support-embedment")] == [0, 150]
    assert audited.failed_rules == {"support-embedment"}
