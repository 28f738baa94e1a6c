"""Steel that stops short, or is not there at all, must never pass in silence."""

from dataclasses import replace

import numpy as np
import pytest

from models.design import Design, bar, box
from tests.support import area, beam, column, mat, slab, stirrups


def wall(name, bottom, top, bars_from):
    verticals = [
        bar(name, 16, (x, y, bars_from), (x, y, top - 40)) for x in np.arange(75, 3000, 150) for y in (50, 200)
    ]
    return Design(parts=[box(name, "IfcWall", (0, 0, bottom), (3000, 250, top))], bars=verticals)


@pytest.mark.parametrize("short", [100, 250, 900])
def test_a_cage_that_stops_short_of_its_columns(audit, short):
    design = beam(6000 - 2 * short)
    posts = [box("post", "IfcColumn", (x, 0, -3000), (x + 400, 300, 500)) for x in (-short - 400, 6000 - short)]
    design.parts = [box("beam", "IfcBeam", (-short, 0, 0), (6000 - short, 300, 500)), *posts]
    audited = audit(design)
    assert audited.values("support-steel") == [(0, 33)]
    assert {item["measured"] for item in audited.found("anchorage")} == {0}


@pytest.mark.parametrize("short", [100, 250, 900])
def test_a_column_cage_that_starts_above_its_footing(audit, short):
    design = column()
    design.parts = [
        box("column", "IfcColumn", (0, 0, -short), (400, 400, 3000)),
        box("pad", "IfcFooting", (-800, -800, -short - 600), (1200, 1200, -short)),
    ]
    assert audit(design, bar_stress="compression").values("anchorage") == [(0, 500)]  # 20 diameters


@pytest.mark.parametrize("short", [40, 280])
@pytest.mark.parametrize(
    "base",
    [
        box("base", "IfcWall", (0, 0, -3000), (3000, 250, 0)),
        box("base", "IfcSlab", (-2000, -2000, -400), (5000, 2000, 0), predefined="FLOOR"),
        box("base", "IfcBeam", (0, -50, -700), (3000, 300, 0)),
    ],
    ids=lambda part: part.ifc_class,
)
def test_a_wall_needs_dowels_into_what_it_stands_on(audit, base, short):
    loose, dowelled = wall("wall", 0, 3000, short), wall("wall", 0, 3000, -340)
    for design in (loose, dowelled):
        design.parts.append(base)
    assert audit(loose, bar_stress="compression").values("anchorage") == [(0, 320)]
    assert audit(dowelled, bar_stress="compression").passes("anchorage")


def test_a_mat_that_leaves_the_ends_of_a_slab_bare(audit):
    design = slab()
    assert audit(design).passes("member-unreinforced")
    design.parts = [box("slab", "IfcSlab", (0, -600, 0), (3000, 6000, 150))]
    assert len(audit(design).found("member-unreinforced", "review")) == 1


def test_drop_panels_do_not_hide_the_columns(audit):
    grid = [(x, y) for x in (1000, 7000) for y in (1000, 7000)]
    parts = [box("slab", "IfcSlab", (0, 0, 0), (8000, 8000, 220))]
    parts += [box("drop", "IfcSlab", (x - 900, y - 900, -120), (x + 900, y + 900, 0)) for x, y in grid]
    parts += [box("post", "IfcColumn", (x - 200, y - 200, -3000), (x + 200, y + 200, -120)) for x, y in grid]
    bars = mat("x", 12, (0, 0), (8000, 8000), 26, 125, 0) + mat("y", 12, (0, 0), (8000, 8000), 38, 125, 1)
    found = audit(Design(parts=parts, bars=bars)).found("flexure-min")
    assert [(item["measured"], "top" in item["part"]) for item in found] == [(0, True)] * 2


def test_a_combined_footing_needs_top_steel_between_its_columns(audit):
    parts = [box("footing", "IfcFooting", (0, 0, -600), (6000, 2000, 0))]
    parts += [box("post", "IfcColumn", (x, 800, 0), (x + 400, 1200, 3000)) for x in (100, 5500)]
    bars = mat("x", 20, (0, 0), (6000, 2000), -540, 150, 0) + mat("y", 20, (0, 0), (6000, 2000), -520, 150, 1)
    (found,) = audit(Design(parts=parts, bars=bars)).found("flexure-min", "review")
    assert (found["measured"], found["part"]) == (0, "steel along X, top face")
    bars += mat("top", 20, (0, 0), (6000, 2000), -60, 150, 0)
    assert area(20) / 0.15 > 0.04 * 25 / 1.5 * 1000 * 540 / 250
    assert audit(Design(parts=parts, bars=bars)).passes("flexure-min")


def test_stirrups_that_do_not_reach_the_top_bars(audit):
    assert audit(beam()).passes("link-enclosure")
    low = beam().change("stirrups", lambda _: stirrups(75, 5950, height=330))
    assert audit(low).values("link-enclosure", "review") == [(454 - 295, 0)]


def test_open_stirrups_need_hooks_or_a_lap(audit):
    def open_link(x, tips, base):
        return bar("stirrups", 10, (x, 35, tips), (x, 35, base), (x, 265, base), (x, 265, tips), mandrel=40)

    stations = np.arange(75, 5950, 150)
    bare = beam().change("stirrups", lambda _: [open_link(x, 465, 35) for x in stations])
    assert len(audit(bare).found("link-enclosure", "review")) == 1
    paired = replace(bare, bars=bare.bars + [open_link(x + 10, 100, 465) for x in stations])
    assert audit(paired).passes("link-enclosure")
