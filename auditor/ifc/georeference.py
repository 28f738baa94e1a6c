"""Bring several files into the first one's coordinates, by way of the map where they say where they are on it."""

import math
from typing import Any

import numpy as np

from auditor.ifc.units import Units, si_factor
from auditor.support.arrays import Floats


def to_map(ifc: Any, units: Units) -> Floats | None:
    """From the file's world to the map, both in millimetres; None if the file does not say."""
    conversions = [] if ifc.schema == "IFC2X3" else ifc.by_type("IfcMapConversion")
    if not conversions:
        return None
    conversion = conversions[0]
    map_unit = getattr(conversion.TargetCRS, "MapUnit", None)
    if map_unit:
        scale = si_factor(map_unit) * 1000
    elif conversion.Scale and abs(math.log10(abs(conversion.Scale))) > 0.1:
        scale = units.length / conversion.Scale
    else:
        # The standard says the project's unit, but maps are in metres, and a northing shows which was meant.
        scale = units.length if max(abs(conversion.Eastings), abs(conversion.Northings)) > 2e7 else 1000.0
    # The projection's own scale factor is left out: it would change the size of the bars.
    angle = math.atan2(
        conversion.XAxisOrdinate or 0.0, 1.0 if conversion.XAxisAbscissa is None else conversion.XAxisAbscissa
    )
    matrix = np.eye(4)
    matrix[:2, :2] = [[math.cos(angle), -math.sin(angle)], [math.sin(angle), math.cos(angle)]]
    matrix[:3, 3] = np.array([conversion.Eastings, conversion.Northings, conversion.OrthogonalHeight or 0.0]) * scale
    return matrix


def to_common(maps: list[Floats | None], places: list[Floats]) -> list[Floats]:
    """A matrix a file. `places` has a point of each file's contents, in its own world.

    A file with no conversion is either drawn on the map or in the others' local system: whichever puts it nearer.
    """
    anchor = next((index for index, matrix in enumerate(maps) if matrix is not None), None)
    local = None if anchor is None else maps[anchor]
    if anchor is None or local is None:
        return [np.eye(4) for _ in maps]
    target = local @ np.append(places[anchor], 1)
    on_map = [
        min((local, np.eye(4)), key=lambda guess: float(np.linalg.norm(guess @ np.append(place, 1) - target)))
        if matrix is None
        else matrix
        for matrix, place in zip(maps, places)
    ]
    return [np.linalg.inv(on_map[0]) @ matrix for matrix in on_map]
