"""Conforming places where members meet."""

from itertools import product

import numpy as np

from models import wall_cages as walls
from models.design import Bar, Design, bar, box, rectangle, turned
from models.details import spaced
from models.drafting import BEARING, dots, drawn, evenly, links, masonry, profile, span_bars, ties
from models.uprights import pad

SLAB, SLAB_DEPTH = "flat slab", 220.0
BAY_X, BAY_Y = 2240.0, 2200.0
EDGE_X, EDGE_Y = BAY_X + 265, BAY_Y + 355  # the edge bars pass outside the columns


def knee_frame() -> Design:
    """A portal whose beam's top bars turn down round the knees and lap the columns' outer bars."""
    name, axis, top = "knee frame", 2700.0, 3500.0
    face, soffit = axis - 200, top - 500
    design = Design(parts=[box(f"{name} beam", "IfcBeam", (-face, -150, soffit), (face, 150, top))])
    hook = [(axis + 105, soffit + 50), (axis + 105, soffit + 218)]
    # Each lies beside a column's bar. The middle ones lap lower down, which staggers the laps.
    for y, drop in ((-84, 0), (16, 1000), (84, 0)):
        knee = [(axis + 150, top - 50), (axis + 150, top - 880 - drop)]
        for mark, end, mandrel in (("top", knee, 192), ("bottom", hook, 64)):
            design.bars += drawn(f"{name} {mark}", 16, [*((-x, z) for x, z in end[::-1]), *end], [y], mandrel)
    design.bars += links(f"{name} stirrups", 300, (soffit, top), evenly(50 - face, face - 50, 220))
    for number, matrix in enumerate((turned(0, (-axis, 0, 0)), turned(180, (axis, 0, 0))), 1):
        label = f"{name} column {number}"
        column = Design(parts=[box(label, "IfcColumn", (-200, -150, 0), (200, 150, top))])
        for (side, x), y in product((("outer", -150), ("inner", 150)), (-100, 0, 100)):
            stop = top - (1130 if (side, y) == ("outer", 0) else 40)
            column.bars.append(bar(f"{label} {side}", 16, (x, y, -540), (x, y, stop)))
        column.bars += ties(f"{label} ties", 200, 150, [-400, -200, *evenly(50, soffit - 50, 190)])
        column.bars += ties(f"{label} joint ties", 200, 150, evenly(soffit + 100, top - 100, 150))
        design.add(column.add(pad(f"{label} pad")), matrix)
    return design


def wall_corner() -> Design:
    """A wall with a door, between an L corner and a T junction that are tied by U bars."""
    name, tee, end, half = "wall corner", 4200.0, 5050.0, walls.HALF
    left, right, head = 2050.0, 2950.0, 2100.0
    outline = rectangle(-half, 0, end, walls.HEIGHT)
    door = rectangle(left, -10, right, head)
    design = Design(parts=[profile(f"{name} front", "IfcWall", outline, 2 * half, openings=(door,))])
    is_cut = np.less(walls.LEVELS, head)
    beside, starts = walls.LEVELS[is_cut], walls.lap_starts(0, 1)
    grid = np.arange(walls.GRID, end, walls.GRID)
    design.bars += [
        *walls.verticals(f"{name} front vertical", [x for x in grid if x != tee and not left - 100 < x < right + 100]),
        *walls.horizontals(f"{name} front horizontal", starts, np.where(is_cut, left, end) - 35, walls.LEVELS),
        *walls.horizontals(f"{name} front horizontal", right + 35, end - 35, beside),
        *walls.junction_u_bars(f"{name} front U bars", 0, 1, walls.LEVELS),
    ]
    for side, jamb, way in (("left", left, -1), ("right", right, 1)):
        # The trimmers make up for the vertical bars that the door displaces.
        design.bars += walls.verticals(f"{name} {side} trimmers", jamb + way * np.array([52, 112, 190]))
        design.bars += walls.u_bars(f"{name} {side} U bars", jamb + way * 35, jamb + way * (35 + walls.LAP), beside)
    design.bars += drawn(f"{name} head trimmers", 20, [(left - 500, head + 80), (right + 500, head + 80)], (-30, 30))
    y, top = walls.VERTICAL, walls.HEIGHT - 35
    over = [(-y, top), (-y, head + 38), (y, head + 38), (y, top)]
    over_door = drawn(f"{name} head U bars", 16, over, -grid[(left < grid) & (grid < right)])
    design.bars += [item.placed(turned(90)) for item in over_door]
    for label, axis in ((f"{name} return", 0.0), (f"{name} tee", tee)):
        levels = walls.LEVELS + 50  # so that its bars pass the front wall's
        branch = Design(parts=[box(label, "IfcWall", (half, -half, 0), (1450, half, walls.HEIGHT))])
        branch.bars += [
            *walls.junction_bars(f"{label} junction bars", 0),
            *walls.verticals(f"{label} vertical", grid[grid < 1450]),
            *walls.horizontals(f"{label} horizontal", starts, 1415, levels),
            *walls.junction_u_bars(f"{label} U bars", 0, 1, levels),
        ]
        design.add(branch, turned(90, (axis, 0, 0)))
    return design.add(walls.base(f"{name} base", (-400, -400), (5400, 1800)))


def _column_stub(name: str) -> Design:
    """A stub above and below the floor, with a tie in the slab's depth."""
    bottom, top = -SLAB_DEPTH - 400, 400
    bars = [
        item for x in (-100, 100) for item in drawn(f"{name} bars", 20, [(x, bottom + 35), (x, top - 35)], (-150, 150))
    ]
    levels, joint = evenly(bottom + 50, top - 50, 240), -SLAB_DEPTH / 2
    bars += ties(f"{name} ties", 150, 200, levels[levels != joint]) + ties(f"{name} joint tie", 150, 200, [joint])
    return Design(parts=[box(name, "IfcColumn", (-150, -200, bottom), (150, 200, top))], bars=bars)


def _one_way(
    way: str, diameter: float, pitch: float, inside: float, edge_inside: float, x: float, y: float
) -> list[Bar]:
    """The bars along x in a slab of these half sides. Two of the bottom ones pass through each column."""
    first, *lines, last = spaced(50 - y, y - 50, pitch)
    top, bottom, end = -inside, inside - SLAB_DEPTH, x - 20 - diameter / 2
    bars = drawn(f"{SLAB} bottom {way}", diameter, [(-end, bottom), (end, bottom)], lines)
    bars += drawn(f"{SLAB} top {way}", diameter, [(-850, top), (850, top)], lines)
    for face, z in (("top", -edge_inside), ("bottom", edge_inside - SLAB_DEPTH)):
        bars += drawn(f"{SLAB} {face} edge {way}", diameter, [(-end, z), (end, z)], (first, last))
    # Their long legs are the top steel over the outer columns.
    loop = [(end - 1050, top), (end, top), (end, bottom), (end - 450, bottom)]
    u_bars = drawn(f"{SLAB} U bars {way}", diameter, loop, np.add(lines, diameter))
    return bars + u_bars + [item.placed(turned(180)) for item in u_bars]


def _punching_links() -> list[Bar]:
    """Three rings, the first within d/2 of the column and the others 3d/4 apart. Each leg hooks round bars along y."""
    path = [(-24, -102), (-24, -28), (24, -28), (24, 28 - SLAB_DEPTH), (-24, 28 - SLAB_DEPTH), (-24, 102 - SLAB_DEPTH)]
    bars: list[Bar] = []
    rings = (((70, 210), 270, (0,)), ((70, 350), 410, (-137, 137)), ((70, 210, 490), 550, (-270, 0, 270)))
    for number, (xs, y, between) in enumerate(rings, 1):
        leg = bar(f"{SLAB} punching ring {number}", 8, *((x, 0, z) for x, z in path), mandrel=40)
        half = [leg.moved(*at, 0) for at in (*product(xs, (-y, y)), *product(xs[-1:], between))]
        bars += half + [item.placed(turned(180)) for item in half]
    return bars


def flat_slab() -> Design:
    """Two bays each way, with punching links at the inner column and U bars along the free edges."""
    design = Design(parts=[box(SLAB, "IfcSlab", (-EDGE_X, -EDGE_Y, -SLAB_DEPTH), (EDGE_X, EDGE_Y, 0))])
    design.bars += _one_way("x", 12, 200, 26, 48, EDGE_X, EDGE_Y) + _punching_links()
    design.bars += [item.placed(turned(90)) for item in _one_way("y", 10, 140, 37, 37, EDGE_Y, EDGE_X)]
    for number, (x, y) in enumerate(product((-BAY_X, 0, BAY_X), (-BAY_Y, 0, BAY_Y)), 1):
        design.add(_column_stub(f"{SLAB} column {number}"), turned(0, (x, y, 0)))
    return design


def balcony() -> Design:
    """A slab that cantilevers beyond a wall, with its top bars carried well into the back span."""
    name, width, back, tip = "balcony", 2400.0, -4000.0, 1525.0
    design = Design(parts=[profile(name, "IfcSlab", rectangle(back - 125, -180, tip, 0), width)])
    for number, x in enumerate((0, back), 1):
        label = f"{name} wall {number}"
        wall = profile(label, "IfcWall", rectangle(-125, -1080, 125, 900), width)
        cage = walls.stub_cage(label, width, -1080, 900, [*evenly(-1020, -240, 300), *evenly(60, 840, 300)])
        design.add(Design(parts=[wall], bars=cage), turned(0, (x, 0, 0)))
    # They pass to either side of the walls' vertical bars.
    across = spaced(35 - width / 2, width / 2 - 35, walls.STUB_PITCH)
    upper, lower = across + 30, across - 30
    reach, edge = -125 - 1.5 * (tip - 125), back - 88
    design.bars += [
        *drawn(f"{name} top", 12, [(reach, -26), (tip - 30, -26), (tip - 30, -152)], upper),
        *drawn(f"{name} back top", 10, [(edge, -130), (edge, -25), (back + 1150, -25)], upper),
        *drawn(f"{name} bottom", 10, [(edge, -50), (edge, -155), (170, -155)], lower),
    ]
    tops = [*evenly(back + 200, back + 1100, 250), *evenly(reach + 50, -200, 250), *evenly(200, tip - 70, 250)]
    design.bars += dots(f"{name} top cross", 10, product(tops, [-37]), width)
    design.bars += dots(f"{name} bottom cross", 10, product(evenly(back + 200, -200, 250), [-145]), width)
    return design


def cantilever_wall() -> Design:
    """A retaining wall with a toe and a heel. The earth is at +y, and every other starter is longer."""
    name, length, top, toe, heel = "cantilever wall", 2700.0, 3000.0, -850.0, 1650.0
    parts = [
        profile(name, "IfcWall", rectangle(-150, 0, 150, top), length),
        profile(f"{name} base", "IfcFooting", rectangle(toe, -450, heel, 0), length, predefined="STRIP_FOOTING"),
    ]
    grid = spaced(-1260, 1260, 90)
    bars: list[Bar] = []
    # The earth face's starters turn towards the toe, which takes their moment.
    for face, diameter, x, stations, foot in (
        ("earth", 12, 104, grid, [(-450, -366), (104, -366)]),
        ("front", 10, -115, grid[1::2] + 45, [(-115, -300)]),
    ):
        for ys, start in ((stations[::2], 20), (stations[1::2], 520)):
            bars += drawn(f"{name} {face} starters", diameter, [*foot, (x, start + 400)], ys, 10 * diameter)
            bars += drawn(f"{name} {face} vertical", diameter, [(x, start), (x, top - 45)], ys - diameter)
        inner = x - np.sign(x) * (diameter / 2 + 5)
        bars += dots(f"{name} {face} horizontal", 10, product([inner], evenly(70, top - 70, 300)), length - 30)
    for face, outer, inner in (("bottom", -392, -378), ("top", -58, -72)):
        bars += drawn(f"{name} base {face}", 16, [(toe + 55, outer), (heel - 55, outer)], grid[::2] + 30)
        along = product(evenly(toe + 70, heel - 70, 270), [inner])
        bars += dots(f"{name} base {face} along", 12, along, length - 50)
    return Design().add(Design(parts=parts, bars=bars), turned(90))


def lintel() -> Design:
    """A beam over an opening between two masonry walls."""
    name, length, depth = "lintel", 1800 + 2 * BEARING, 300.0
    parts = [profile(name, "IfcBeam", rectangle(0, -depth, length, 0), 200)]
    parts += masonry(name, 200, (BEARING - 1000, -depth), (length - BEARING, -depth), length=1000)
    bars = span_bars(name, length, 200, depth, 2, 12)
    return Design(parts=parts, bars=bars + links(f"{name} links", 200, (-depth, 0), evenly(100, length - 100, 125)))
