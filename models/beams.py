"""Conforming beams of each kind, between columns."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from models.design import Array, Bar, Design, Part, Point, bar, placement, rectangle, turned
from models.details import hooked, link, spaced
from models.uprights import post

LEVEL = 3000.0  # of the beams' tops
LENGTH = 5000.0
UP, DOWN = (0, 0, 1), (0, 0, -1)
ACROSS = (-90.0, -30.0, 30.0, 90.0)
INTO_POST = 310.0


def main_bars(
    name: str, depth: float = 500, length: float = LENGTH, across: Sequence[float] = ACROSS, diameter: float = 16
) -> list[Bar]:
    """Along x from the face at 0, with the beam's top at z = 0."""
    inside, first, last = 40 + diameter / 2, -INTO_POST, length + INTO_POST
    top = [hooked(f"{name} top", diameter, (first, y, -inside), (last, y, -inside), DOWN, DOWN) for y in across]
    return top + [
        hooked(f"{name} bottom", diameter, (first, y, inside - depth), (last, y, inside - depth), UP, UP)
        for y in across
    ]


def stirrups(
    name: str, depth: float = 500, stations: Array | None = None, y: Sequence[float] = (-120, 120)
) -> list[Bar]:
    shape = link(f"{name} stirrups", 10, y, (30 - depth, -30))
    return [shape.moved(x, 0, 0) for x in (spaced(50, LENGTH - 50, 200) if stations is None else stations)]


def prism(name: str, section: list[Point], length: float = LENGTH, start: float = 0) -> Part:
    """A section in y and z, drawn along x."""
    return Part(name, "IfcBeam", section, length, placement((start, 0, 0), (0, 1, 0), (1, 0, 0)))


def plain(name: str, depth: float = 500) -> Design:
    return Design(
        parts=[prism(name, rectangle(-150, -depth, 150, 0))], bars=main_bars(name, depth) + stirrups(name, depth)
    )


def on_posts(name: str, beam: Design, places: list[Array] | None = None) -> Design:
    """The beam raised to its level, with a post at each place; by default, beyond each end."""
    design = Design().add(beam, turned(0, (0, 0, LEVEL)))
    bars = list(design.bars)
    for number, matrix in enumerate(places or [turned(0, (x, 0, 0)) for x in (-200, LENGTH + 200)], 1):
        near = [item.placed(np.linalg.inv(matrix)) for item in bars]
        top = max(
            point[2] for item in near for point in item.corners if np.abs(point[:2]).max() < 500 or "top" in item.mark
        )
        design.add(
            post(f"{name} post {number}", top + 250, [item for item in near if "stirrups" not in item.mark]), matrix
        )
    return design


def tee() -> Design:
    design = plain("T beam")
    design.parts = [
        prism(
            "T beam",
            [(-150, -500), (150, -500), (150, -160), (500, -160), (500, 0), (-500, 0), (-500, -160), (-150, -160)],
        )
    ]
    design.bars += [bar("T beam flange", 10, (x, -465, -35), (x, 465, -35)) for x in spaced(150, LENGTH - 150, 200)]
    return on_posts("T beam", design)


def ell() -> Design:
    """Its links are pairs of U bars."""
    section: list[Point] = [(-150, -500), (150, -500), (150, -150), (500, -150), (500, 0), (-150, 0)]
    bars = main_bars("L beam")
    for x in spaced(50, LENGTH - 50, 200):
        bars.append(
            bar("L beam stirrups", 10, (x, -115, -90), (x, -115, -465), (x, 115, -465), (x, 115, -90), mandrel=40)
        )
        bars.append(
            bar(
                "L beam stirrups",
                10,
                (x + 10, -115, -410),
                (x + 10, -115, -35),
                (x + 10, 115, -35),
                (x + 10, 115, -410),
                mandrel=40,
            )
        )
        bars.append(bar("L beam flange", 10, (x + 50, -115, -35), (x + 50, 465, -35)))
    return on_posts("L beam", Design(parts=[prism("L beam", section)], bars=bars))


def haunched() -> Design:
    stations, depths = (0, 1000, LENGTH - 1000, LENGTH), (700, 500, 500, 700)
    outline: list[Point] = [(0, 0), *((x, -depth) for x, depth in zip(stations, depths)), (LENGTH, 0)]
    part = Part("haunched beam", "IfcBeam", outline, 300, placement((0, 150, 0), z=(0, -1, 0)))
    bars = [item for item in main_bars("haunched beam") if "top" in item.mark]
    path = [
        (-INTO_POST, 700 - 168),
        (-INTO_POST, 700),
        *zip(stations, depths),
        (LENGTH + INTO_POST, 700),
        (LENGTH + INTO_POST, 700 - 168),
    ]
    mandrels = (64, 240, 240, 240, 240, 64)
    bars += [
        bar("haunched beam bottom", 16, *((x, y, 52 - depth) for x, depth in path), mandrel=mandrels) for y in ACROSS
    ]
    for x in spaced(50, LENGTH - 50, 200):
        bars += stirrups("haunched beam", float(np.interp(x, stations, depths)) - 2, np.array([x]))
    return on_posts("haunched beam", Design(parts=[part], bars=bars))


def sloping() -> Design:
    """It overlaps its columns."""
    design = plain("sloping beam")
    design.parts = [prism("sloping beam", rectangle(-150, -500, 150, 0), LENGTH + 200, -100)]
    design = Design().add(design, placement(x=(1, 0, 0.15)))
    return on_posts("sloping beam", design, [turned(0, (x, 0, 0)) for x in (-170, 5180)])


def curved() -> Design:
    radius, sweep = 7000.0, 40.0

    def at(degrees: float) -> Array:
        return turned(degrees, (radius * np.sin(np.radians(degrees)), radius * (1 - np.cos(np.radians(degrees))), 0))

    sides = [[(at(angle) @ (0, y, 0, 1))[:2] for angle in np.linspace(0, sweep, 81)] for y in (-150, 150)]
    design = Design(parts=[Part("curved beam", "IfcBeam", [*sides[0], *sides[1][::-1]], 500, placement((0, 0, -500)))])
    design.bars += [
        stirrups("curved beam", stations=np.zeros(1))[0].placed(at(angle)) for angle in spaced(0.5, sweep - 0.5, 1.6)
    ]
    for item in main_bars("curved beam", length=0):
        _, y, z = item.corners[1]
        apex = ((radius - y) * np.tan(np.radians(sweep / 2)), y, z)
        corners = [*item.corners[:2], apex, *item.placed(at(sweep)).corners[2:]]
        design.bars.append(bar(item.mark, 16, *corners, mandrel=(64, 2 * (radius - y) - 16, 64)))
    return on_posts("curved beam", design, [turned(0, (-200, 0, 0)), at(sweep) @ turned(0, (200, 0, 0))])


def continuous() -> Design:
    """One element over two spans and a cantilever. Two of its bottom bars are lapped, in turn."""
    name, tip = "continuous beam", 12300.0
    bars = [hooked(f"{name} top", 16, (-INTO_POST, y, -48), (tip - 50, y, -48), DOWN, None) for y in ACROSS]
    for y, middle in zip(ACROSS, (None, 1500, 3500, None)):
        bars.append(
            hooked(
                f"{name} bottom", 16, (-INTO_POST, y, -452), (middle + 250 if middle else tip - 50, y, -452), UP, None
            )
        )
        if middle:
            bars.append(bar(f"{name} lapped", 16, (middle - 250, y, -436), (tip - 50, y, -436)))
    stations = np.concatenate(
        [spaced(first + 50, last - 50, 200) for first, last in ((0, 5000), (5400, 10400), (10800, tip))]
    )
    design = Design(
        parts=[prism(name, rectangle(-150, -500, 150, 0), tip)], bars=bars + stirrups(name, stations=stations)
    )
    return on_posts(name, design, [turned(0, (x, 0, 0)) for x in (-200, 5200, 10600)])


def deep() -> Design:
    """With side bars, and a second layer at the bottom."""
    name = "deep beam"
    design = plain(name, 1050)
    design.bars += [bar(f"{name} second layer", 16, (300, y, -960), (LENGTH - 300, y, -960)) for y in ACROSS[::3]]
    design.bars += [
        bar(f"{name} side", 10, (40, y, z), (LENGTH - 40, y, z))
        for y in (-105, 105)
        for z in np.arange(-840, -100, 140)
    ]
    return on_posts(name, design)


def wide() -> Design:
    """With double stirrups, over the tops of its columns."""
    name, across = "wide beam", (-185, -111, -37, 37, 111, 185)
    bars = [item for item in main_bars(name, 600, across=across) if "bottom" in item.mark]
    # Its ends are knees, so the top bars turn down further than a hook does.
    bars += [
        hooked(f"{name} top", 16, (-INTO_POST, y, -48), (LENGTH + INTO_POST, y, -48), DOWN, DOWN, 220) for y in across
    ]
    bars += stirrups(name, 600, y=(-215, 67))
    bars += [item.moved(10, 0, 0) for item in stirrups(name, 600, y=(-67, 215))]
    design = Design().add(
        Design(parts=[prism(name, rectangle(-245, -600, 245, 0), LENGTH + 800, -400)], bars=bars),
        turned(0, (0, 0, LEVEL)),
    )
    for number, x in enumerate((-200, LENGTH + 200), 1):
        upright = post(
            f"{name} post {number}",
            LEVEL,
            [item.moved(-x, 0, 0) for item in design.marked(f"{name} top") + design.marked(f"{name} bottom")],
        )
        upright.parts[0] = replace(upright.parts[0], depth=LEVEL - 600)
        design.add(upright, turned(0, (x, 0, 0)))
    return design


def bent_up() -> Design:
    """Two more bars run along the bottom at mid-span and rise towards the supports. The corner bars are bundled."""
    name, outer = "bent-up beam", (-90.0, 0.0, 90.0)
    bars = main_bars(name, across=outer) + stirrups(name)
    path = [
        (-INTO_POST, -216),
        (-INTO_POST, -48),
        (650, -48),
        (1054, -452),
        (LENGTH - 1054, -452),
        (LENGTH - 650, -48),
        (LENGTH + INTO_POST, -48),
        (LENGTH + INTO_POST, -216),
    ]
    bars += [
        bar(f"{name} bent", 16, *((x, y, z) for x, z in path), mandrel=(64, 160, 160, 160, 160, 64)) for y in (-45, 45)
    ]
    bars += [bar(f"{name} bundled", 16, (1200, y, -436), (LENGTH - 1200, y, -436)) for y in (-90, 90)]
    return on_posts(name, Design(parts=[prism(name, rectangle(-150, -500, 150, 0))], bars=bars))


def grillage() -> Design:
    """A secondary beam that hangs from two main beams."""
    design = Design()
    for number, y in enumerate((0, 3300), 1):
        main = plain(f"main beam {number}", 600)
        hangers = stirrups(f"main beam {number}", 600, np.array([2400, 2800]))
        main.bars += [replace(item, mark=f"main beam {number} hangers") for item in hangers]
        design.add(on_posts(f"main beam {number}", main), turned(0, (0, y, 0)))
    name = "secondary beam"
    bars = [hooked(f"{name} top", 16, (-215, y, -64), (3215, y, -64), DOWN, DOWN) for y in (-70, -23, 23, 70)]
    bars += [hooked(f"{name} bottom", 16, (-215, y, -452), (3215, y, -452), UP, UP) for y in (-70, 0, 70)]
    bars += [item.moved(0, 0, -16) for item in stirrups(name, 484, spaced(50, 2950, 200), (-95, 95))]
    secondary = Design(parts=[prism(name, rectangle(-125, -500, 125, 0), 3000)], bars=bars)
    return design.add(secondary, turned(90, (2600, 150, LEVEL)))


def two_storey_tie() -> Design:
    """Columns that are one element through two storeys. The lower beam is a tie."""
    return on_posts("two storeys", plain("tie").add(plain("roof beam"), turned(0, (0, 0, 2800))))
