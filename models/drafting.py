"""Parts and bars as they are drawn in elevation: in x and z, and repeated or extruded along y."""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import Any

import numpy as np

from models.beams import UP
from models.design import Array, Bar, Part, Point, bar, box, placement
from models.details import hook_mandrel, hooked, link
from models.uprights import tie

COVER = 30.0
BEARING = 400.0  # on masonry: enough for a bar to pass its axis by the shortest anchorage


def profile(name: str, ifc_class: str, outline: Iterable[Point], width: float, **options: Any) -> Part:
    return Part(name, ifc_class, list(outline), width, placement((0, width / 2, 0), z=(0, -1, 0)), **options)


def masonry(name: str, width: float, *seats: Point, length: float = BEARING) -> list[Part]:
    """A stub of wall under each seat, which is given by its least x and its z."""
    return [
        box(
            f"{name} wall {number}",
            "IfcWall",
            (x, -width / 2, z - 1500),
            (x + length, width / 2, z),
            material="Masonry",
        )
        for number, (x, z) in enumerate(seats, 1)
    ]


def drawn(
    mark: str, diameter: float, path: Sequence[Point], ys: Iterable[float], mandrel: float | tuple[float, ...] = 0
) -> list[Bar]:
    mandrel = mandrel or hook_mandrel(diameter)
    return [bar(mark, diameter, *((x, y, z) for x, z in path), mandrel=mandrel) for y in ys]


def dots(mark: str, diameter: float, places: Iterable[Point], width: float) -> list[Bar]:
    """The bars that an elevation shows end on, across a member of this width."""
    return [bar(mark, diameter, (x, COVER - width / 2, z), (x, width / 2 - COVER, z)) for x, z in places]


def hairpin(mark: str, diameter: float, back: float, tips: float, half: float, z: float) -> Bar:
    """A U bar that lies flat, with its legs along x at y = ±half."""
    corners = (tips, -half, z), (back, -half, z), (back, half, z), (tips, half, z)
    return bar(mark, diameter, *corners, mandrel=hook_mandrel(diameter))


def evenly(first: float, last: float, most: float) -> Array:
    """Positions from one limit to the other, no further apart than `most`."""
    return np.linspace(first, last, int(np.ceil(abs(last - first) / most)) + 1)


def offset(path: Sequence[Point], depth: float) -> Array:
    """The line that runs this far under a path which is drawn from left to right."""
    ways = [np.subtract(end, start) / np.linalg.norm(np.subtract(end, start)) for start, end in pairwise(path)]
    normals = [np.array([z, -x]) for x, z in (ways[0], *ways, ways[-1])]
    return np.array([at + depth * (a + b) / (1 + a @ b) for at, (a, b) in zip(np.array(path), pairwise(normals))])


def inset(diameter: float, link_diameter: float = 8) -> float:
    """From a member's faces to the axis of a bar that sits in the bend of a link."""
    radius = hook_mandrel(link_diameter) / 2
    return float(np.ceil(COVER + link_diameter + radius - (radius - diameter / 2) / np.sqrt(2)))


def links(mark: str, width: float, z: Sequence[float], stations: Iterable[float], diameter: float = 8) -> list[Bar]:
    """In concrete of this width that spans this range of z."""
    shape = link(mark, diameter, (COVER - width / 2, width / 2 - COVER), (z[0] + COVER, z[1] - COVER))
    return [shape.moved(x, 0, 0) for x in stations]


def ties(mark: str, x: float, y: float, levels: Iterable[float]) -> list[Bar]:
    """In a column of these half sides, about the origin."""
    shape = tie(mark, (COVER - x, x - COVER), (COVER - y, y - COVER))
    return [shape.moved(0, 0, z) for z in levels]


def span_bars(
    name: str, length: float, width: float, depth: float, count: int, diameter: float, link_diameter: float = 8
) -> list[Bar]:
    """Of a simply supported beam from x = 0, with its top at z = 0. The top bars only carry its links."""
    low, high = inset(diameter, link_diameter), inset(10, link_diameter)
    bottom = [
        hooked(f"{name} bottom", diameter, (45, y, low - depth), (length - 45, y, low - depth), UP, UP)
        for y in np.linspace(low - width / 2, width / 2 - low, count)
    ]
    return bottom + drawn(f"{name} top", 10, [(35, -high), (length - 35, -high)], (high - width / 2, width / 2 - high))
