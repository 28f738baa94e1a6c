"""Bar sets as an engineer names them, such as "Ø16 bottom bars"."""

import numpy as np

from auditor.facts import Part
from auditor.geometry.vectors import forward
from auditor.structure.part_names import direction_part, face_part
from auditor.structure.structure import Structure
from auditor.support.arrays import Ints, label, least_in_group
from auditor.support.text import Phrase

BOTTOM, MIDDLE, TOP = 0, 1, 2


def bar_sets(structure: Structure) -> tuple[Ints, list[Part]]:
    """Each bar's set, and the sets."""
    bars, legs, hosts = structure.bars, structure.shapes.legs, structure.hosts
    longest = least_in_group(legs.owner, -legs.length.round())
    point, direction = structure.shapes.centre.copy(), bars.axes.tangent[bars.axes.is_first]
    point[legs.owner[longest]], direction[legs.owner[longest]] = legs.middle[longest], legs.tangent[longest]
    kind = structure.kinds[hosts.member]
    is_layered = ~hosts.is_link & hosts.is_embedded & ~np.isin(kind, ("column", "pile", ""))
    under, over = structure.heights(np.where(is_layered, hosts.member, -1), point)
    height = np.nan_to_num(under / (under + over), nan=0.5)
    margin = np.where(kind == "beam", 0.15, 0.001)
    layer = np.where(height < 0.5 - margin, BOTTOM, np.where(height > 0.5 + margin, TOP, MIDDLE))

    way = np.full(len(bars), -1)
    for index, panel in structure.panels.items():
        for number, mat in enumerate(panel.ways):
            own = mat.steel.bar[(hosts.member[mat.steel.bar] == index) & is_layered[mat.steel.bar]]
            way[own[np.abs(direction[own] @ mat.direction) > 0.9]] = number
    layer[(kind != "beam") & (way < 0)] = MIDDLE
    of_bar = label(hosts.member, hosts.is_link, bars.diameter, is_layered, layer, way)
    parts = [_part(structure, int(bar), layer[bar], way[bar], is_layered[bar]) for bar in least_in_group(of_bar)]
    numbers = {part: number for number, part in enumerate(dict.fromkeys(parts))}
    return np.array([numbers[part] for part in parts], dtype=np.int64)[of_bar], list(numbers)


def _part(structure: Structure, bar: int, layer: int, way: int, is_layered: bool) -> Part:
    index, diameter = structure.hosts.member[bar], float(structure.bars.diameter[bar])
    body = structure.bodies[index] if index >= 0 else None
    key, name = "bars", Phrase("Ø{diameter} bars", diameter=diameter)
    if structure.hosts.is_link[bar]:
        key, name = "links", Phrase("Ø{diameter} links", diameter=diameter)
    elif body and body.kind == "beam" and is_layered:
        key, name = (
            ("bottom", Phrase("Ø{diameter} bottom bars", diameter=diameter)),
            ("side", Phrase("Ø{diameter} side bars", diameter=diameter)),
            ("top", Phrase("Ø{diameter} top bars", diameter=diameter)),
        )[layer]
    elif body and way >= 0:
        along = direction_part(forward(structure.panels[body.index].ways[way].direction))
        face = (
            Part("middle", Phrase("mid-depth"))
            if layer == MIDDLE
            else face_part(body, "top" if layer == TOP else "bottom")
        )
        key, name = (
            f"{face.key}/{along.key}",
            Phrase("{bars} {direction}, {face}", bars=name, direction=along.name, face=face.name),
        )
    return Part(f"{key}/{diameter:g}", name)
