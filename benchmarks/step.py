"""Write a design with one element for each bar, as Revit does. IfcOpenShell would take minutes over so many."""

from collections.abc import Iterator
from functools import cache
from pathlib import Path

import ifcopenshell.guid
import numpy as np

from models.design import Array, Bar, Design
from models.writer import Writer

CLOSING = b"ENDSEC;\nEND-ISO-10303-21;\n"


def write_bar_of_bars(design: Design, path: Path) -> Path:
    writer = Writer(design.name)
    for part in design.parts:
        writer.add_part(part)
    steel, origin = (
        writer.new("IfcMaterial", design.steel),
        writer.new("IfcLocalPlacement", None, writer.axes(np.eye(4))),
    )
    head = writer.save(path).read_bytes()
    first, elements = writer.file.get_max_id() + 1, []
    lines: list[str] = []
    for item in design.bars:
        lines += _bar_lines(item, first + len(lines), writer.context.id(), origin.id())
        elements.append(f"#{first + len(lines) - 1}")
    last = first + len(lines)
    lines.append(f"#{last}=IFCRELASSOCIATESMATERIAL('{_guid(last)}',$,$,$,({','.join(elements)}),#{steel.id()});\n")
    path.write_bytes(head[: head.rindex(b"ENDSEC;")] + "".join(lines).encode() + CLOSING)
    return path


def _guid(number: int) -> str:
    return ifcopenshell.guid.compress(f"{number:032x}")


def _numbers(point: Array) -> str:
    return "({:.6f},{:.6f},{:.6f})".format(*point)


@cache
def _curve(corners: bytes, diameter: float, mandrel: float | tuple[float, ...]) -> tuple[str, str]:
    segments = Bar("", diameter, np.frombuffer(corners).reshape(-1, 3), mandrel).segments()
    points = np.concatenate([segments[0][:1], *(segment[1:] for segment in segments)])
    firsts = np.cumsum([1, *(len(segment) - 1 for segment in segments)]).tolist()
    indices = [
        f"IFC{'ARC' if len(segment) == 3 else 'LINE'}INDEX(({','.join(map(str, range(first, first + len(segment))))}))"
        for first, segment in zip(firsts, segments)
    ]
    return ",".join(map(_numbers, points)), ",".join(indices)


def _bar_lines(item: Bar, n: int, context: int, origin: int) -> Iterator[str]:
    points, indices = _curve((item.corners - item.corners[0]).round(6).tobytes(), item.diameter, item.mandrel)
    yield f"#{n}=IFCCARTESIANPOINTLIST3D(({points}));\n"
    yield f"#{n + 1}=IFCINDEXEDPOLYCURVE(#{n},({indices}),.F.);\n"
    yield f"#{n + 2}=IFCSWEPTDISKSOLID(#{n + 1},{item.diameter / 2:.3f},$,$,$);\n"
    yield f"#{n + 3}=IFCSHAPEREPRESENTATION(#{context},'Body','AdvancedSweptSolid',(#{n + 2}));\n"
    yield f"#{n + 4}=IFCPRODUCTDEFINITIONSHAPE($,$,(#{n + 3}));\n"
    yield f"#{n + 5}=IFCCARTESIANPOINT({_numbers(item.corners[0])});\n"
    yield f"#{n + 6}=IFCAXIS2PLACEMENT3D(#{n + 5},$,$);\n"
    yield f"#{n + 7}=IFCLOCALPLACEMENT(#{origin},#{n + 6});\n"
    attributes = f"'{_guid(n)}',$,'{item.mark}',$,$,#{n + 7},#{n + 4},$,$,{item.diameter:.3f},$,$,$,$"
    yield f"#{n + 8}=IFCREINFORCINGBAR({attributes});\n"
