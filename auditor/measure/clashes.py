"""Steel drawn through steel."""

from dataclasses import dataclass

import numpy as np

from auditor.geometry.collisions import Collisions
from auditor.structure.lap_splices import Laps
from auditor.structure.structure import Structure
from auditor.support.arrays import Bools, Floats, Ints, least_in_group


@dataclass(frozen=True)
class Clashes:
    """For each bar, its deepest. A bar with none has itself as `other`."""

    other: Ints
    depth: Floats
    point: Floats
    is_duplicate: Bools
    is_lap: Bools


def find_clashes(structure: Structure, laps: Laps, found: Collisions) -> Clashes:
    bars, shapes, butted = structure.bars, structure.shapes, np.sort(structure.butts.bars, axis=1)
    kept = ~shapes.is_copy[found.a] & ~shapes.is_copy[found.b]
    kept &= ~np.isin(found.a * len(bars) + found.b, butted[:, 0] * len(bars) + butted[:, 1])
    a, b, every = found.a[kept], found.b[kept], np.arange(len(bars))
    own, other = np.concatenate([every, a, b]), np.concatenate([every, b, a])
    depth = np.concatenate([np.zeros(len(bars)), *[found.depth[kept]] * 2])
    point = np.concatenate([shapes.point_at(every, shapes.length / 2), *[found.point[kept]] * 2])
    share = depth / np.minimum(bars.diameter[own], bars.diameter[other])
    lapped = np.sort([laps.splices.a, laps.splices.b], axis=0)
    is_lap = np.isin(np.minimum(own, other) * len(bars) + np.maximum(own, other), lapped[0] * len(bars) + lapped[1])
    # A true clash goes before a lap that is drawn on one axis.
    deepest = least_in_group(own, -np.where(is_lap, share / 4, share).round(2), other)
    return Clashes(
        np.where(shapes.is_copy, shapes.original, other[deepest]),
        depth[deepest],
        point[deepest],
        shapes.is_copy,
        is_lap[deepest],
    )
