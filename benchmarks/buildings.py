"""Large models to time."""

import random
from dataclasses import replace
from itertools import pairwise

import numpy as np

from models.design import Design, bar, box, turned
from models.frames import frame

STOREYS = 4


def buildings(bars: int) -> Design:
    """Conforming blocks, each with its own spans and bearing, so that no two members are measured alike."""
    chance, design, number = random.Random(1), Design("Benchmark buildings", steel="G-40"), 0
    while (missing := bars - len(design.bars)) > 300:
        spans = [150.0 * chance.randint(36, 48) for _ in range(3)]
        block = frame("", spans, 150.0 * chance.randint(36, 48), min(STOREYS, max(round(missing / 1100), 1)))
        design.add(block, turned(chance.choice((0, 0, 90, 25)), (40_000 * (number % 12), 40_000 * (number // 12), 0)))
        number += 1
    return design


def failing(bars: int) -> Design:
    """The same with every bar thinned and lowered, so that each fails something."""
    design = buildings(bars)
    lowered = [replace(item, diameter=0.6 * item.diameter, mandrel=10.0).moved(0, 0, -28) for item in design.bars]
    return replace(design, bars=lowered)


def raft(bars: int) -> Design:
    """One square member with a mat at each face, in 6 m bars whose laps are staggered."""
    pitch, step, lap = 150.0, 5000.0, 900.0
    side = float(np.sqrt(bars * pitch * step / 4) - step / 2)
    design = Design(
        "Benchmark raft", [box("raft", "IfcFooting", (0, 0, 0), (side, side, 450), material="C25/30")], steel="G-40"
    )
    for z, order in ((58, 1), (74, -1), (376, -1), (392, 1)):
        for row, across in enumerate(np.arange(100, side - 100, pitch)):
            joints = [55 + lap / 2, *np.arange(step * (0.5 + row % 2 / 2), side - 2000, step), side - 55 - lap / 2]
            for piece, (first, last) in enumerate(pairwise(joints)):
                ends = [
                    (*(along, across + 16 * (piece % 2))[::order], z) for along in (first - lap / 2, last + lap / 2)
                ]
                design.bars.append(bar(f"raft {z}", 16, *ends))
    return design
