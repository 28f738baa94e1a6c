"""A two-storey frame of two bays on pad footings, which conforms to NC 207, and the same with a dozen faults."""

from dataclasses import dataclass, replace
from itertools import pairwise, product

import numpy as np

from models.design import Bar, Design, bar, box, placement, rectangle, turned
from models.details import hooked, link

GRID_X = {"1": 0.0, "2": 4500.0, "3": 9000.0}
GRID_Y = {"A": 0.0, "B": 4200.0}
FLOORS = {"Level 1": 3000.0, "Level 2": 6000.0}
COLUMN, BEAM_WIDTH, BEAM_DEPTH, SLAB = 350.0, 250.0, 500.0, 150.0
CONCRETE = "Concrete C25/30"
PITCH = 150.0  # of stirrups and slab bars, which alternate so that they never meet
COLUMN_LAP, STAGGER = 600.0, 750.0
UP, DOWN = (0, 0, 1), (0, 0, -1)


def conforming() -> Design:
    design = Design("Two-storey sample frame", steel="G-40")
    for (row, y), (line, x) in product(GRID_Y.items(), GRID_X.items()):
        design.add(_footing(f"F{row}{line}"), turned(0, (x, y, 0)))
        design.add(_column(f"C{row}{line}"), turned(0, (x, y, 0)))
    for number, (storey, level) in enumerate(FLOORS.items(), 1):
        for row, y in GRID_Y.items():
            design.add(_beam(f"B{number}{row}", storey, list(GRID_X.values()), 0), turned(0, (0, y, level)))
        for line, x in GRID_X.items():
            # These cross the others at the columns, so their cages sit one bar lower.
            design.add(_beam(f"B{number}{line}", storey, list(GRID_Y.values()), 16), turned(90, (x, 0, level)))
        design.add(_floor(f"S{number}", storey), turned(0, (0, 0, level)))
    return design


def _footing(name: str) -> Design:
    parts = [
        box(name, "IfcFooting", (-800, -800, -550), (800, 800, 0), material=CONCRETE, predefined="PAD_FOOTING"),
        box(f"{name} blinding", "IfcSlab", (-900, -900, -650), (900, 900, -550), material="Lean concrete"),
    ]
    along_x = bar(f"{name} x", 16, (-745, -700, -492), (745, -700, -492)).repeated(11, 0, 140, 0)
    along_y = bar(f"{name} y", 16, (-700, -745, -476), (-700, 745, -476)).repeated(11, 140, 0, 0)
    return Design(parts=parts, bars=along_x + along_y)


def _column(name: str) -> Design:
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
    for number, ((storey, top), base) in enumerate(zip(FLOORS.items(), (0.0, *FLOORS.values())), 1):
        mark = f"{name}-{number}"
        design.parts.append(
            box(mark, "IfcColumn", (-half, -half, base), (half, half, top), material=CONCRETE, storey=storey)
        )
        for way, rise in laps:
            # Each bar laps inside the one from below, then cranks out to the corner.
            lapped, finish = base + rise + COLUMN_LAP, top + rise + COLUMN_LAP if number < len(FLOORS) else top - 40
            path = [(inner, base + rise), (inner, lapped + 50), (outer, lapped + 290), (outer, finish)]
            design.bars.append(bar(f"{mark} bars", 20, *(way * reach + (0, 0, z) for reach, z in path), mandrel=300))
        # In the joint there is room for two ties, between the hooks of the beams' bars.
        levels = [*np.arange(base + 25, top - BEAM_DEPTH, 130), top - 258, top - 242]
        design.bars += [replace(tie, mark=f"{mark} ties").moved(0, 0, z) for z in levels]
    return design


def _beam(name: str, storey: str, columns: list[float], drop: float) -> Design:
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
    for y in np.linspace(48 - side, side - 48, 4 if drop else 3):
        design.bars.append(hooked(f"{name} top", 16, (first, y, top - 18), (last, y, top - 18), DOWN, DOWN))
        design.bars.append(hooked(f"{name} bottom", 16, (first, y, bottom + 18), (last, y, bottom + 18), UP, UP))
    return design


def _floor(name: str, storey: str) -> Design:
    design, side = Design(), BEAM_WIDTH / 2
    length, width = max(GRID_X.values()), max(GRID_Y.values())
    for number, (left, right) in enumerate(pairwise(GRID_X.values()), 1):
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


@dataclass(frozen=True)
class Fault:
    """What is planted, and the finding that it must give."""

    rule: str
    member: str
    measured: float
    limit: float


def faulty() -> tuple[Design, list[Fault]]:
    design = conforming()
    faults: list[Fault] = []

    def plant(mark: str, bars: list[Bar], *found: Fault) -> None:
        nonlocal design
        design = design.change(mark, lambda _: [replace(item, mark=mark) for item in bars])
        faults.extend(found)

    def stirrups(mark: str, bottom: float = -470, **bending: float) -> list[Bar]:
        shape = link(mark, 8, (-95, 95), (bottom, -30), **bending)
        return [shape.moved(*item.corners[3] - shape.corners[3]) for item in design.marked(mark)]

    def resized(mark: str, diameter: float) -> list[Bar]:
        return [replace(item, diameter=diameter) for item in design.marked(mark)]

    plant("B1A-1 stirrups", stirrups("B1A-1 stirrups", bottom=-480), Fault("cover", "B1A-1", 20, 30))
    plant("FA1 x", [item.moved(0, 0, -15) for item in design.marked("FA1 x")], Fault("cover", "FA1", 35, 50))
    plant("B1B-1 stirrups", stirrups("B1B-1 stirrups", mandrel=20), Fault("hook-mandrel", "B1B-1", 20, 30))
    plant("B2A-2 stirrups", stirrups("B2A-2 stirrups", tail=45), Fault("hook-tail", "B2A-2", 45, 64))

    # 0.04 × 16.67 × 1000 × 476 / 250 on the footing, and 1 % of a column that is widened to 380 × 380.
    plant("FB3 y", resized("FB3 y", 14), Fault("flexure-min", "FB3", 1099.6, 1269.3))
    design.parts = [
        replace(part, outline=rectangle(-190, -190, 190, 190)) if part.name == "CB1-2" else part
        for part in design.parts
    ]
    faults.append(Fault("column-min", "CB1-2", 1256.6, 1444))

    # ld = 20 / 4 × 250 / 2.806, with K = 1 in compression.
    cut = [replace(item, corners=item.corners - [(0, 0, 0), (0, 0, 200)]) for item in design.marked("CA3 starters")]
    plant("CA3 starters", cut, Fault("lap-length", "CA3-1", 400, 445.5))

    first, second, *others = design.marked("B13 bottom")
    plant(
        "B13 bottom",
        [first, second.moved(first.corners[0, 0] - 30 - second.corners[0, 0], 0, 0), *others],
        Fault("clear-spacing", "B13-1", 14, 23.75),
    )
    extra = [bar("", 16, (4900, y, 2578), (8600, y, 2578)) for y in (4123, 4277)]
    plant("B1B bottom", design.marked("B1B bottom") + extra, Fault("layer-spacing", "B1B-2", 14, 20))

    # Three bars left: Ak = 2 × 250 × 64 / 3, and 1.32e-5 × 180 × ∛(64 Ak).
    first, _, _, last = design.marked("B21 bottom")
    plant("B21 bottom", [first, first.moved(-77, 0, 0), last], Fault("crack-width", "B21-1", 0.2092, 0.2))

    # 10 mm at 140 misses both minimums: 0.0015 × 1000 × 550, and 0.04 × 16.67 × 1000 × 492 / 250.
    thin = bar("", 10, (3755, 3500, -492), (5245, 3500, -492)).repeated(11, 0, 140, 0)
    plant("FB2 x", thin, Fault("distribution-min", "FB2", 561.0, 825), Fault("flexure-min", "FB2", 561.0, 1312))

    stray = bar("", 12, (1000, -400, 2700), (3000, -400, 2700))
    plant("B1A top", [*design.marked("B1A top"), stray], Fault("bar-outside", "B1A-1", 2000, 0))
    return replace(design, name="Two-storey sample frame, with planted faults"), faults
