"""A conforming frame on pad footings, one bay deep, with any spans along it and any number of storeys."""

from dataclasses import replace
from itertools import accumulate, pairwise, product

import numpy as np

from models.design import Design, bar, box, placement, turned
from models.details import hooked, link

STOREY = 3000.0
COLUMN, BEAM_WIDTH, BEAM_DEPTH, SLAB = 350.0, 250.0, 500.0, 150.0
CONCRETE = "Concrete C25/30"
PITCH = 150.0  # of stirrups and slab bars, which alternate so that they never meet
COLUMN_LAP, STAGGER = 600.0, 750.0
UP, DOWN = (0, 0, 1), (0, 0, -1)


def frame(name: str, spans: list[float], width: float, storeys: int) -> Design:
    """The spans and the width are multiples of the pitch."""
    design = Design(name, steel="G-40")
    lines = {str(number): x for number, x in enumerate(accumulate(spans, initial=0.0), 1)}
    rows = {"A": 0.0, "B": width}
    floors = {f"Level {number}": number * STOREY for number in range(1, storeys + 1)}
    for (row, y), (line, x) in product(rows.items(), lines.items()):
        design.add(_footing(f"F{row}{line}"), turned(0, (x, y, 0)))
        design.add(_column(f"C{row}{line}", floors), turned(0, (x, y, 0)))
    for number, (storey, level) in enumerate(floors.items(), 1):
        is_roof = number == storeys
        for row, y in rows.items():
            design.add(_beam(f"B{number}{row}", storey, list(lines.values()), 0, is_roof), turned(0, (0, y, level)))
        for line, x in lines.items():
            # These cross the others at the columns, so their cages sit one bar lower.
            design.add(_beam(f"B{number}{line}", storey, list(rows.values()), 16, is_roof), turned(90, (x, 0, level)))
        design.add(_floor(f"S{number}", storey, list(lines.values()), width), turned(0, (0, 0, level)))
    return design


def _footing(name: str) -> Design:
    parts = [
        box(name, "IfcFooting", (-800, -800, -550), (800, 800, 0), material=CONCRETE, predefined="PAD_FOOTING"),
        box(f"{name} blinding", "IfcSlab", (-900, -900, -650), (900, 900, -550), material="Lean concrete"),
    ]
    along_x = bar(f"{name} x", 16, (-745, -700, -492), (745, -700, -492)).repeated(11, 0, 140, 0)
    along_y = bar(f"{name} y", 16, (-700, -745, -476), (-700, 745, -476)).repeated(11, 140, 0, 0)
    return Design(parts=parts, bars=along_x + along_y)


def _column(name: str, floors: dict[str, float]) -> Design:
    design, half = Design(), COLUMN / 2
    corners = [np.array([x, y, 0.0]) for x, y in product((-1, 1), repeat=2)]
    outer, inner = half - 50, half - 50 - 20 / np.sqrt(2)
    tie = link("", 8, (30 - half, half - 30), (30 - half, half - 30)).placed(placement(x=UP, z=(1, 0, 0)))
    # Neighbouring bars lap at different heights.
    laps = [(way, 0.0 if way[0] == way[1] else STAGGER) for way in corners]
    design.bars += [
        bar(f"{name} starters", 20, way * outer - (0, 0, 460), way * outer + (0, 0, rise + COLUMN_LAP))
        for way, rise in laps
    ]
    design.bars += replace(tie, mark=f"{name} starter ties").moved(0, 0, -400).repeated(2, 0, 0, 200)
    for number, ((storey, top), base) in enumerate(zip(floors.items(), (0.0, *floors.values())), 1):
        mark = f"{name}-{number}"
        design.parts.append(
            box(mark, "IfcColumn", (-half, -half, base), (half, half, top), material=CONCRETE, storey=storey)
        )
        for way, rise in laps:
            # Each bar laps inside the one from below, then cranks out to the corner.
            lapped, finish = base + rise + COLUMN_LAP, top + rise + COLUMN_LAP if number < len(floors) else top - 40
            path = [(inner, base + rise), (inner, lapped + 50), (outer, lapped + 290), (outer, finish)]
            design.bars.append(bar(f"{mark} bars", 20, *(way * reach + (0, 0, z) for reach, z in path), mandrel=300))
        # A joint has a tie under the beams' bars, two between their hooks, and the next storey's first over them.
        levels = [*np.linspace(base - 15 if number > 1 else 25, top - BEAM_DEPTH + 15, 20), top - 258, top - 242]
        design.bars += [replace(tie, mark=f"{mark} ties").moved(0, 0, z) for z in levels]
    return design


def _beam(name: str, storey: str, columns: list[float], drop: float, is_roof: bool) -> Design:
    """Along x, with its top at z = 0. It is one element a span, and its bars run through."""
    design, side = Design(), BEAM_WIDTH / 2
    top, bottom = -30 - drop, 30 + drop - BEAM_DEPTH
    for number, (left, right) in enumerate(pairwise(columns), 1):
        mark, begin, finish = f"{name}-{number}", left + COLUMN / 2, right - COLUMN / 2
        design.parts.append(
            box(mark, "IfcBeam", (begin, -side, -BEAM_DEPTH), (finish, side, 0), material=CONCRETE, storey=storey)
        )
        stirrup = link(f"{mark} stirrups", 8, (30 - side, side - 30), (bottom, top))
        design.bars += [stirrup.moved(x, 0, 0) for x in np.arange(left + 225, finish, PITCH)]
    first, last = columns[0] - 115, columns[-1] + 115
    # At a roof the top bars turn further down the columns, outside the bottom bars' hooks.
    tail, out = (200, 15.5) if is_roof else (0, 0)
    for y in np.linspace(48 - side, side - 48, 4 if drop else 3):
        design.bars.append(
            hooked(f"{name} top", 16, (first - out, y, top - 18), (last + out, y, top - 18), DOWN, DOWN, tail)
        )
        design.bars.append(hooked(f"{name} bottom", 16, (first, y, bottom + 18), (last, y, bottom + 18), UP, UP))
    return design


def _floor(name: str, storey: str, columns: list[float], width: float) -> Design:
    design, side = Design(), BEAM_WIDTH / 2
    length = columns[-1]
    for number, (left, right) in enumerate(pairwise(columns), 1):
        low, high = (left + side, side, -SLAB), (right - side, width - side, 0)
        design.parts.append(box(f"{name}-{number}", "IfcSlab", low, high, material=CONCRETE, storey=storey))
        for x in np.arange(left + 300, right - 200, PITCH):
            design.bars.append(
                hooked(f"{name}-{number} top y", 10, (x - 20, -52, -25), (x - 20, width + 52, -25), DOWN, DOWN)
            )
            design.bars.append(
                hooked(
                    f"{name}-{number} bottom y", 10, (x + 20, -52, -125), (x + 20, width + 52, -125), DOWN, DOWN, 100
                )
            )
    for y in np.arange(300, width - 200, PITCH):
        design.bars.append(hooked(f"{name} top x", 10, (-52, y - 20, -35), (length + 52, y - 20, -35), DOWN, DOWN))
        design.bars.append(
            hooked(f"{name} bottom x", 10, (-52, y + 20, -115), (length + 52, y + 20, -115), DOWN, DOWN, 100)
        )
    return design
