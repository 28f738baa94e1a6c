"""The steel of walls along x, and the base that walls which meet stand on."""

from collections.abc import Iterable
from itertools import product

import numpy as np

from models.design import Array, Bar, Design, Point, bar, box, turned
from models.details import spaced
from models.drafting import drawn, hairpin

# Walls that meet are 200 thick, and their axes and vertical bars keep to a grid of that size.
GRID, HALF, HEIGHT = 200.0, 100.0, 2700.0
HORIZONTAL, VERTICAL = 65.0, 48.0  # from the axis to each layer
LEVELS = np.arange(150, HEIGHT, 300)
LAP = 420.0
STUB_PITCH = 160.0


def verticals(mark: str, stations: Iterable[float]) -> list[Bar]:
    """From deep in the base."""
    return [item for x in stations for item in drawn(mark, 16, [(x, -330), (x, HEIGHT - 35)], (-VERTICAL, VERTICAL))]


def horizontals(mark: str, first: Array, last: Array, levels: Array) -> list[Bar]:
    """Each limit is one x, or one for each level."""
    rows = np.broadcast(first, last, levels)
    return [item for a, b, z in rows for item in drawn(mark, 10, [(a, z), (b, z)], (-HORIZONTAL, HORIZONTAL))]


def u_bars(mark: str, back: float, tips: Array, levels: Array) -> list[Bar]:
    """They lie on the horizontal bars that they lap."""
    return [hairpin(mark, 10, back, x, HORIZONTAL, z + 10) for x, z in np.broadcast(tips, levels)]


def lap_starts(axis: float, way: int) -> Array:
    """Where each level's horizontal bars start, going this way from a junction. The laps are staggered."""
    return axis + way * (HALF + 1.25 * LAP * (np.arange(len(LEVELS)) % 2 == (way > 0)))


def junction_u_bars(mark: str, axis: float, way: int, levels: Array) -> list[Bar]:
    """Round the far bars of the wall that crosses at `axis`."""
    return u_bars(mark, axis - way * HORIZONTAL, lap_starts(axis, way) + way * LAP, levels)


def junction_bars(mark: str, axis: float) -> list[Bar]:
    """The four that the U bars interlock round."""
    return verticals(mark, (axis - VERTICAL, axis + VERTICAL))


def base(name: str, low: Point, high: Point) -> Design:
    """It spans between the walls, so it has a mat at each face. Their bars pass between the walls'."""
    (x0, y0), (x1, y1) = low, high
    design = Design(parts=[box(name, "IfcFooting", (x0, y0, -420), (x1, y1, 0))])
    xs, ys = (np.arange(first + HALF, last, GRID) for first, last in zip(low, high))
    for face, outer, inner in (("bottom", -362, -346), ("top", -58, -74)):
        design.bars += drawn(f"{name} {face} x", 16, [(x0 + 55, outer), (x1 - 55, outer)], ys)
        design.bars += [bar(f"{name} {face} y", 16, (x, y0 + 55, inner), (x, y1 - 55, inner)) for x in xs]
    return design


def stub_cage(name: str, length: float, bottom: float, top: float, levels: Iterable[float]) -> list[Bar]:
    """Of a length of wall 250 thick that is cut off above and below. This one runs along y, about the origin."""
    half = length / 2 - 35
    bars = [
        bar(f"{name} vertical", 16, (x, y, bottom + 35), (x, y, top - 35))
        for x, y in product(spaced(-half, half, STUB_PITCH), (-77, 77))
    ]
    bars += [bar(f"{name} horizontal", 10, (-half, y, z), (half, y, z)) for z, y in product(levels, (-90, 90))]
    return [item.placed(turned(90)) for item in bars]
