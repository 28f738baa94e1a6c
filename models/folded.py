"""Conforming members that are not one prism or one plate: stairs, cranks, ribs and shafts."""

from dataclasses import replace
from itertools import pairwise, product

import numpy as np

from models import wall_cages as walls
from models.beams import prism
from models.design import Array, Bar, Design, Part, Point, placement, rectangle, turned
from models.details import spaced
from models.drafting import BEARING, dots, drawn, evenly, links, masonry, offset, profile, span_bars

RISERS, RISE, GOING, WAIST, STAIR_WIDTH = 8, 170.0, 280.0, 200.0, 1200.0
# The top of the landings and of the waist, which the steps stand on.
PITCH_LINE: list[Point] = [(-1300, 0), (0, 0), (RISERS * GOING, RISERS * RISE), (RISERS * GOING + 1300, RISERS * RISE)]
STEPS: list[Point] = [(step * GOING, (step + up) * RISE) for step in range(RISERS) for up in (0, 1)]


def _way(start: Array, end: Array) -> Array:
    return (end - start) / np.linalg.norm(end - start)


def _seats(soffit: Array) -> tuple[Point, Point]:
    return soffit[0], soffit[-1] - (BEARING, 0)


def _stair(name: str, parts: list[Part]) -> Design:
    start, foot, knee, end = offset(PITCH_LINE, WAIST - 26)
    slope, level = _way(foot, knee), np.array([1, 0])
    # Bent round the knee, the bars would burst out of it. So they cross, and run on to the far face.
    through = (WAIST - 26 - 32) / slope[1]
    up, back = knee + through * slope, knee - through * level
    across = spaced(50 - STAIR_WIDTH / 2, STAIR_WIDTH / 2 - 50, 150)
    bars = drawn(f"{name} flight", 12, [start + 25 * level, foot, up, up + 280 * level], across - 6, 180)
    bars += drawn(f"{name} landing", 12, [back - 280 * slope, back, end - 25 * level], across + 6, 180)
    for part, (first, last) in zip(("lower", "flight", "upper"), pairwise(offset(PITCH_LINE, WAIST - 37))):
        places = first + np.outer(evenly(60, float(np.linalg.norm(last - first)) - 60, 200), _way(first, last))
        bars += dots(f"{name} {part} cross", 10, places, STAIR_WIDTH)
    return Design(parts=parts + masonry(name, STAIR_WIDTH, *_seats(offset(PITCH_LINE, WAIST))), bars=bars)


def stair() -> Design:
    """A flight and its two landings in one solid, whose bottom bars cross at the re-entrant knee."""
    outline = [PITCH_LINE[0], *STEPS, PITCH_LINE[-1], *offset(PITCH_LINE, WAIST)[::-1]]
    return _stair("stair", [profile("stair", "IfcStair", outline, STAIR_WIDTH)])


def stair_in_pieces() -> Design:
    """The same stair, with the flight and each landing as a solid of its own."""
    name, soffit = "stair in pieces", offset(PITCH_LINE, WAIST)
    parts = [profile(f"{name} flight", "IfcStairFlight", [*STEPS, PITCH_LINE[2], soffit[2], soffit[1]], STAIR_WIDTH)]
    for label, ends in (("lower", slice(0, 2)), ("upper", slice(2, 4))):
        outline = [*PITCH_LINE[ends], *soffit[ends][::-1]]
        parts.append(profile(f"{name} {label} landing", "IfcSlab", outline, STAIR_WIDTH, predefined="LANDING"))
    return _stair(name, parts)


def cranked_beam() -> Design:
    """One solid that rises between two level ends. Its bottom bars cross at the re-entrant kink."""
    name, depth, angle = "cranked beam", 450.0, np.radians(30)
    rise = 2000 * np.tan(angle)
    top: list[Point] = [(-1700, 0), (0, 0), (2000, rise), (3900, rise)]
    soffit = offset(top, depth)
    design = Design(parts=[profile(name, "IfcBeam", [*top, *soffit[::-1]], 300), *masonry(name, 600, *_seats(soffit))])
    start, foot, knee, end = offset(top, depth - 50)
    lower = [start + (45, 168), start + (45, 0), foot, knee + 500 * _way(foot, knee)]
    design.bars += drawn(f"{name} lower bottom", 16, lower, (-100, 0, 100), (64, 240))
    design.bars += drawn(f"{name} upper bottom", 16, [knee - (500, 0), end - (45, 0), end + (-45, 168)], (-84, 16, 84))
    # These are in compression, so they may follow the top round its re-entrant kink.
    design.bars += drawn(f"{name} top", 12, offset(top, 50) + [(35, 0), (0, 0), (0, 0), (-35, 0)], (-100, 100), 180)

    def square_to(way: Array, at: Point, bars: list[Bar]) -> list[Bar]:
        return [item.placed(placement((at[0], 0, at[1]), (way[0], 0, way[1]))) for item in bars]

    # Each run of links starts clear of the mitre, on whichever face is the shorter.
    mitre = depth * np.tan(angle / 2)
    for (first, last), (lead, trail) in zip(pairwise(np.array(top)), ((100, 50), (50, 50 + mitre), (50 + mitre, 100))):
        stations = evenly(lead, float(np.linalg.norm(last - first)) - trail, 200)
        design.bars += square_to(_way(first, last), first, links(f"{name} links", 300, (-depth, 0), stations))
    # A link on each mitre holds the bars that bend there. It stands back a little from the salient edge.
    height = depth / np.cos(angle / 2)
    for label, kink, limits in (("lower", top[1], (2 - height, 0)), ("upper", top[2], (-height, -2))):
        mitred = links(f"{name} {label} kink link", 300, limits, [0])
        design.bars += square_to(np.array([np.cos(angle / 2), np.sin(angle / 2)]), kink, mitred)
    return design


def ribbed_slab() -> Design:
    """Four ribs with links and their topping in one solid, with a welded mesh that rests on the links."""
    name, length, depth, topping, rib = "ribbed slab", 4600.0, 300.0, 70.0, 160.0
    axes = np.array([-900, -300, 300, 900])
    width = np.ptp(axes) + rib
    corners = ((-rib / 2, -topping), (-rib / 2, -depth), (rib / 2, -depth), (rib / 2, -topping))
    soffit = [(axis + y, z) for axis in axes for y, z in corners][1:-1]
    slab = replace(prism(name, [*soffit, (width / 2, 0), (-width / 2, 0)], length), ifc_class="IfcSlab")
    design = Design(parts=[slab, *masonry(name, width, (0, -depth), (length - BEARING, -depth))])
    for number, axis in enumerate(axes, 1):
        label = f"{name} rib {number}"
        bars = span_bars(label, length, rib, depth, 2, 12, 6)
        bars += links(f"{label} links", rib, (-depth, 0), evenly(100, length - 100, 125), 6)
        design.add(Design(bars=bars), turned(0, (0, axis, 0)))
    wires = dots(f"{name} mesh across", 6, product(spaced(50, length - 50, 200), [-27]), width)
    wires += drawn(f"{name} mesh along", 6, [(30, -33), (length - 30, -33)], spaced(-800, 800, 200))
    design.bars += [replace(item, mesh=f"{name} mesh") for item in wires]
    return design


def box_walls() -> Design:
    """Four walls round a shaft in one solid, with U bars that interlock at each corner."""
    name, x, y, half = "box walls", 1400.0, 1200.0, walls.HALF
    outline, shaft = (rectangle(-x - out, -y - out, x + out, y + out) for out in (half, -half))
    design = Design(parts=[Part(name, "IfcWall", outline, walls.HEIGHT, openings=(shaft,))])
    for number, side in enumerate(("south", "east", "north", "west")):
        # The bars of neighbouring walls are at different levels, so that they pass each other.
        along, away, levels = (y, x, walls.LEVELS + 50) if number % 2 else (x, y, walls.LEVELS)
        label = f"{name} {side}"
        bars = [
            *walls.junction_bars(f"{label} corner bars", along),
            *walls.verticals(f"{label} vertical", np.arange(walls.GRID - along, along, walls.GRID)),
            *walls.horizontals(f"{label} horizontal", walls.lap_starts(-along, 1), walls.lap_starts(along, -1), levels),
            *walls.junction_u_bars(f"{label} left U bars", -along, 1, levels),
            *walls.junction_u_bars(f"{label} right U bars", along, -1, levels),
        ]
        design.add(Design(bars=bars), turned(90 * number) @ turned(0, (0, -away, 0)))
    return design.add(walls.base(f"{name} base", (-x - 400, -y - 400), (x + 400, y + 400)))
