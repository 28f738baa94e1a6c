"""Conforming corbels, notches, openings and steps, where plane sections do not stay plane."""

from itertools import product

import numpy as np

from models import wall_cages as walls
from models.design import Design, Point, rectangle, turned
from models.details import spaced
from models.drafting import BEARING, dots, drawn, evenly, hairpin, links, masonry, offset, profile, span_bars, ties
from models.uprights import tie


def corbel() -> Design:
    """One solid with its column. Its tie loops down the front, and turns down the column's far side."""
    name, bottom, top = "corbel", -1500.0, 900.0
    edge: list[Point] = [(200, 0), (550, 0), (550, -250), (200, -500)]
    outline = [(-200, bottom), (-200, top), (200, top), *edge, (200, bottom)]
    design = Design(parts=[profile(name, "IfcColumn", outline, 300)])
    for side, x in (("far", -150), ("near", 150)):
        design.bars += drawn(f"{name} column {side}", 20, [(x, bottom + 35), (x, top - 35)], (-100, 100))
    _, nose, chin, root = offset(edge, 50)
    path = [(-115, -550), (-115, -50), nose, chin, chin + 1.6 * (root - chin)]
    design.bars += drawn(f"{name} tie", 16, path, (-70, 0, 70), (160, 96, 160))
    for z in (-110, -180, -250, -320):
        front = min(nose[0] + 16, np.interp(z, (root[1], chin[1]), (root[0], chin[0])) + 25)
        # Turned so that its hooks are in the column.
        design.bars.append(tie(f"{name} links", (-front, 170), (-120, 120)).placed(turned(180, (0, 0, z))))
    levels = [*evenly(bottom + 50, -540, 240), -410, *evenly(10, top - 50, 240)]
    design.bars += ties(f"{name} column ties", 200, 150, levels)
    return design


def half_joint() -> Design:
    """A beam that is notched at both ends, where hangers lift its load to the nibs."""
    name, end, notch, depth, nib_depth = "half joint", 3000.0, 2650.0, 700.0, 350.0
    right = [(notch, -depth), (notch, -nib_depth), (end, -nib_depth), (end, 0)]
    parts = [profile(name, "IfcBeam", [*right, *((-x, z) for x, z in right[::-1])], 300)]
    parts += masonry(name, 600, (-end, -nib_depth), (end - 300, -nib_depth), length=300)
    design = Design(parts=parts)
    design.bars += [
        *drawn(f"{name} top", 12, [(35 - end, -50), (end - 35, -50)], (-100, 100)),
        *drawn(f"{name} bottom", 16, [(30 - notch, 50 - depth), (notch - 30, 50 - depth)], (-95, 0, 95)),
        *links(f"{name} links", 300, (-depth, 0), evenly(350 - notch, notch - 350, 240)),
    ]
    for side, angle in (("right", 0), ("left", 180)):
        bars = [
            *links(f"{name} {side} hangers", 300, (-depth, 0), notch - 40 - 50 * np.arange(4), 10),
            *links(f"{name} {side} nib links", 300, (-nib_depth, 0), evenly(notch + 50, end - 90, 110)),
            # It is anchored beyond a crack that rises at 45° from the bottom corner.
            hairpin(f"{name} {side} nib loop", 16, end - 40, notch - 850, 95, 50 - nib_depth),
            hairpin(f"{name} {side} U bar", 16, notch - 40, notch - 820, 95, 66 - depth),
        ]
        design.add(Design(bars=bars), turned(angle))
    return design


def web_opening() -> Design:
    """A beam with a large opening that is trimmed all round, and a sleeve that needs no trimming."""
    name, length, depth, chord, left, right = "web opening", 6000.0, 750.0, 250.0, 1800.0, 2400.0
    before, after = evenly(100, left - 250, 240), evenly(right + 250, length - 100, 240)
    centre = after[7:9].mean()  # between two links
    sleeve: list[Point] = [(centre + 25 * np.cos(a), 25 * np.sin(a) - depth / 2) for a in np.arange(16) * np.pi / 8]
    openings = (rectangle(left, chord - depth, right, -chord), sleeve)
    parts = [profile(name, "IfcBeam", rectangle(0, -depth, length, 0), 300, openings=openings)]
    parts += masonry(name, 600, (0, -depth), (length - BEARING, -depth))
    bars = span_bars(name, length, 300, depth, 3, 16) + links(f"{name} links", 300, (-depth, 0), [*before, *after])
    for side, stations in (("left", (left - 90, left - 40)), ("right", (right + 40, right + 90))):
        bars += links(f"{name} {side} links", 300, (-depth, 0), stations)
    for side, z, limits in (("upper", 50 - chord, (-chord, 0)), ("lower", chord - depth - 50, (-depth, chord - depth))):
        bars += drawn(f"{name} {side} trimmers", 16, [(left - 500, z), (right + 500, z)], (-100, 100))
        bars += links(f"{name} {side} chord links", 300, limits, evenly(left + 50, right - 50, 100))
    return Design(parts=parts, bars=bars)


def nib() -> Design:
    """A continuous nib in one solid with its wall. Its bars loop round it, and turn down the wall's far face."""
    name, length, bottom, top = "nib", 2400.0, -1100.0, 900.0
    outline = [(-125, bottom), (125, bottom), (125, -200), (325, -200), (325, 0), (125, 0), (125, top), (-125, top)]
    bars = walls.stub_cage(f"{name} wall", length, bottom, top, evenly(bottom + 50, top - 50, 300))
    between = spaced(115 - length / 2, length / 2 - 115, walls.STUB_PITCH)
    bars += drawn(f"{name} loops", 10, [(-77, -300), (-77, -35), (290, -35), (290, -165), (-40, -165)], between)
    bars += dots(f"{name} along", 10, [(274, -51), (274, -149)], length)
    return Design(parts=[profile(name, "IfcWall", outline, length)], bars=bars)


def soffit_step() -> Design:
    """A simply supported slab with a step in its soffit. The bars of each side are anchored past the step."""
    name, width, first, last, thick, thin = "soffit step", 2000.0, -1600.0, 2800.0, 280.0, 180.0
    outline = [(first, -thick), (0, -thick), (0, -thin), (last, -thin), (last, 0), (first, 0)]
    parts = [profile(name, "IfcSlab", outline, width)]
    parts += masonry(name, width, (first, -thick), (last - BEARING, -thin))
    across = spaced(35 - width / 2, width / 2 - 35, 160)
    # The lower bars rise behind the step, and so hang their pull from the top of the slab.
    rise = [(first + 25, 26 - thick), (-26, 26 - thick), (-26, -26), (-330, -26)]
    lower = [*product(evenly(first + 50, -60, 180), [37 - thick]), (-60, -37)]
    bars = [
        *drawn(f"{name} lower", 12, rise, across),
        *drawn(f"{name} upper", 12, [(-650, 26 - thin), (last - 25, 26 - thin)], across + 12),
        *dots(f"{name} lower cross", 10, lower, width),
        *dots(f"{name} upper cross", 10, product(evenly(60, last - 50, 250), [37 - thin]), width),
    ]
    return Design(parts=parts, bars=bars)
