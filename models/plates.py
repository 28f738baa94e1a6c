"""Conforming slabs and a raft."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from models import beams, uprights
from models.beams import DOWN, LENGTH, LEVEL
from models.design import Bar, Design, Part, Point, bar, box, placement, rectangle, turned
from models.details import hooked, spaced

WIDTH = 2600.0  # between the axes of a floor's two supports


def _cut(bars: list[Bar], along: int, opening: tuple[Point, Point]) -> Iterator[Bar]:
    """Bars that meet an opening stop short of it on both sides."""
    (low, high), across = np.array(opening, float), 1 - along
    for item in bars:
        if not low[across] - 30 < item.corners[0, across] < high[across] + 30:
            yield item
            continue
        half = len(item.corners) // 2
        before, after = item.corners[: half + 1].copy(), item.corners[half - 1 :].copy()
        before[-1, along], after[0, along] = low[along] - 30, high[along] + 30
        yield from (replace(item, corners=before), replace(item, corners=after))


def floor() -> Design:
    """A one-way slab with an opening. One of its beams is modelled under it, and the other overlaps it."""
    downstand = beams.plain("downstand beam")
    downstand.parts = [beams.prism("downstand beam", rectangle(-150, -500, 150, -150))]
    design = beams.on_posts("downstand beam", downstand)
    design.add(beams.on_posts("overlapping beam", beams.plain("overlapping beam")), turned(0, (0, WIDTH, 0)))
    opening = ((2000, 1000), (2600, 1600))
    slab = box(
        "floor", "IfcSlab", (0, -150, -150), (LENGTH, WIDTH + 150, 0), openings=(rectangle(*opening[0], *opening[1]),)
    )
    stations = np.arange(150, LENGTH - 100, 100)
    top = [hooked("floor top", 10, (x - 20, -60, -25), (x - 20, WIDTH + 60, -25), DOWN, DOWN) for x in stations]
    bottom = [hooked("floor bottom", 10, (x + 20, -60, -125), (x + 20, WIDTH + 60, -125), DOWN, DOWN) for x in stations]
    cross = [bar("floor cross", 10, (30, y, -115), (LENGTH - 30, y, -115)) for y in spaced(250, WIDTH - 250, 200)]
    bars = [*_cut(top + bottom, 1, opening), *_cut(cross, 0, opening)]
    bars += [bar("floor trimmers", 12, (x, 600, -124), (x, 2000, -124)) for x in (1820, 1920, 2720, 2820)]
    bars += [bar("floor cross trimmers", 10, (1650, y, -113), (2950, y, -113)) for y in (950, 1650)]
    return design.add(Design(parts=[slab], bars=bars), turned(0, (0, 0, LEVEL)))


def mesh_floor() -> Design:
    """A slab on two walls, with a welded mesh at each face."""
    design = Design()
    for number, y in enumerate((0, WIDTH), 1):
        upright = uprights.wall(f"wall {number}", LEVEL - 30).change(
            f"wall {number} horizontal", lambda bars: [item for item in bars if item.corners[0, 2] < LEVEL - 300]
        )
        upright.parts[0] = replace(upright.parts[0], depth=LEVEL - 200)
        design.add(upright, turned(0, (0, y, 0)))
    slab = Design(parts=[box("mesh floor", "IfcSlab", (-2250, -125, -200), (2250, WIDTH + 125, 0))])
    for face, z, inward, shift in (("top", -25, -9, -15), ("bottom", -175, 9, 15)):
        main = [
            hooked(f"mesh {face}", 10, (x, -60, z), (x, WIDTH + 60, z), DOWN, DOWN)
            for x in spaced(-2100, 2100, 150) + shift
        ]
        cross = [
            bar(f"mesh {face} cross", 8, (-2220, y, z + inward), (2220, y, z + inward))
            for y in spaced(20, WIDTH - 20, 200)
        ]
        slab.bars += [replace(item, mesh=f"mesh {face}") for item in main + cross]
    return design.add(slab, turned(0, (0, 0, LEVEL)))


def stepped_slab() -> Design:
    """220 thick on one side of a step in its top, and 150 on the other."""
    section: list[Point] = [(0, 0), (6000, 0), (6000, 150), (3000, 150), (3000, 220), (0, 220)]
    part = Part("stepped slab", "IfcSlab", section, 2800, placement((0, 2800, 0), z=(0, -1, 0)))
    bars = [
        bar("stepped slab main", 10, (x, 30, 25), (x, 2770, 25))
        for x in [*np.arange(60, 3100, 125), *np.arange(3240, 5960, 180)]
    ]
    bars += [bar("stepped slab cross", 10, (30, y, 35), (5970, y, 35)) for y in spaced(50, 2750, 200)]
    return Design(parts=[part], bars=bars)


def skewed_slab() -> Design:
    """A parallelogram whose mats follow its edges, at 70° to each other."""
    a, b = np.array([6000.0, 0, 0]), 2800 * np.array([np.cos(np.radians(70)), np.sin(np.radians(70)), 0])
    part = Part("skewed slab", "IfcSlab", [corner[:2] for corner in (0 * a, a, a + b, b)], 160)
    bars = [
        bar("skewed slab main", 10, u * a + 0.015 * b + (0, 0, 25), u * a + 0.985 * b + (0, 0, 25))
        for u in np.linspace(0.01, 0.99, 40)
    ]
    bars += [
        bar("skewed slab cross", 10, v * b + 0.007 * a + (0, 0, 35), v * b + 0.993 * a + (0, 0, 35))
        for v in np.linspace(0.02, 0.98, 19)
    ]
    return Design(parts=[part], bars=bars)


def raft() -> Design:
    """With a mat at each face, and laps that are staggered."""
    design = Design(parts=[box("raft", "IfcSlab", (-4000, -2500, -400), (4000, 2500, 0), predefined="BASESLAB")])
    for face, outer, inner in (("bottom", -342, -326), ("top", -58, -74)):
        for number, item in enumerate(uprights.mat(f"raft {face} x", 16, 4000, 2500, outer, 200, True)):
            (first, y, z), (last, _, _) = item.corners
            middle = 700 * (-1) ** number
            design.bars += [
                bar(item.mark, 16, (first, y, z), (middle + 450, y, z)),
                bar(item.mark, 16, (middle - 450, y + 16, z), (last, y + 16, z)),
            ]
        design.bars += uprights.mat(f"raft {face} y", 16, 4000, 2500, inner, 200, False)
    return design
