"""A two-storey frame of two bays on pad footings, which conforms to NC 207, and the same with a dozen faults."""

from dataclasses import dataclass, replace

from models.design import Bar, Design, bar, rectangle
from models.details import link
from models.frames import frame


def conforming() -> Design:
    return frame("Two-storey sample frame", [4500, 4500], 4200, 2)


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
