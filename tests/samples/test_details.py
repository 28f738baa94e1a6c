"""One fault in a junction or a disturbed region of the gallery, and the rule that must name it."""

from dataclasses import replace

import numpy as np
import pytest

from models import gallery
from tests.report.figures import assert_drawn_on_paper
from tests.samples.blind_mutants import Mutant, exhibit

FROM_THE_PROJECT = dict.fromkeys(("fck", "fyk", "aggregate", "exposure"))


@pytest.mark.parametrize(
    ("name", "mark", "change", "rule"),
    [
        ("wall_corner", "wall corner return U bars", "deleted", "corner-continuity"),
        ("wall_corner", "wall corner return junction bars", "deleted", "corner-continuity"),
        ("wall_corner", "wall corner head trimmers", "deleted", "opening-trim"),
        ("knee_frame", "knee frame column 1 joint ties", "start cut", "bar-end"),
        ("flat_slab", "flat slab U bars x", "deleted", "free-edge"),
        ("flat_slab", "flat slab bottom edge x", "deleted", "free-edge"),
        ("flat_slab", "flat slab punching ring 1", "deleted", "punching-links"),
        ("flat_slab", "flat slab punching ring 2", "end cut", "punching-links"),
        ("half_joint", "half joint left hangers", "deleted", "half-joint-hangers"),
        ("half_joint", "half joint left nib links", "deleted", "half-joint-hangers"),
        ("half_joint", "half joint left U bar", "deleted", "half-joint-anchorage"),
        ("web_opening", "web opening upper chord links", "deleted", "opening-trim"),
        ("nib", "nib along", "deleted", "cross-bars"),
        ("lintel", "lintel top", "end cut", "bar-end"),
        ("tee", "T beam stirrups", "start cut", "link-enclosure"),
        ("skewed_slab", "skewed slab cross", "moved", "cross-bars"),
        ("ribbed_slab", "ribbed slab rib 2 bottom", "deleted", "flexure-min"),
    ],
)
def test_a_fault_is_named_by_its_rule(tmp_path, name, mark, change, rule):
    assert rule in Mutant(name, mark, change).alarms(tmp_path)


@pytest.mark.parametrize(
    ("name", "mark"),
    [
        ("wall_corner", "wall corner return U bars"),
        ("flat_slab", "flat slab U bars x"),
        ("half_joint", "half joint left hangers"),
        ("web_opening", "web opening upper chord links"),
    ],
)
def test_a_detail_is_drawn(audit, name, mark):
    audited = audit(exhibit(name).change(mark, lambda _: []), project=gallery.project(name), **FROM_THE_PROJECT)
    assert_drawn_on_paper(audited, audited.found(verdict="review")[0])


@pytest.mark.parametrize("name", ["stair", "stair_in_pieces"])
def test_a_stair_is_checked_as_slabs_however_it_is_cut(audit, name):
    thin = exhibit(name)
    for mark in {item.mark for item in thin.bars if "cross" not in item.mark}:
        thin = thin.change(mark, lambda bars: bars[::4])
    audited = audit(thin, project=gallery.project(name), **FROM_THE_PROJECT)
    assert "flexure-min" in audited.failed_rules
    assert not audited.found("member-shape", "review")


def test_a_flat_slab_needs_bottom_bars_through_its_inner_column(audit):
    def is_clear_of_the_column(item):
        return abs(item.corners[0, 1]) > 200

    design = exhibit("flat_slab").change("flat slab bottom x", lambda bars: filter(is_clear_of_the_column, bars))
    found = audit(design, project=gallery.project("flat_slab"), **FROM_THE_PROJECT).found("integrity-bars", "review")
    assert [(item["measured"], item["limit"]) for item in found] == [(0, 2)]


def test_a_cantilever_s_top_bars_at_mid_depth_are_for_review(audit):
    sound = exhibit("balcony")
    level = np.mean([item.corners[:, 2].max() for item in sound.bars if item.mark.endswith("cross")])

    def sunk(bars):
        return [replace(item, corners=np.minimum(item.corners, [np.inf, np.inf, level + 10])) for item in bars]

    audited = audit(sound.change("balcony top", sunk), project=gallery.project("balcony"), **FROM_THE_PROJECT)
    assert audited.found("earth-face-steel", "review")
