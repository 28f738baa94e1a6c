"""Steel drawn through steel."""

from dataclasses import dataclass

import numpy as np

from auditor.arrays import Bools, Floats, Ints, least_in_group
from auditor.geometry.boxes import overlapping
from auditor.geometry.distances import nearest_between, rod_to_point
from auditor.measure.structure import Structure

BATCH = 300_000
GRAZE = 0.5


@dataclass(frozen=True)
class Clashes:
    """For each bar, its deepest. A bar with none has itself as `other`."""

    other: Ints
    depth: Floats
    point: Floats
    is_duplicate: Bools


def find_clashes(structure: Structure) -> Clashes:
    samples, bars, shapes = structure.samples, structure.bars, structure.shapes
    low, high = structure.sample_boxes
    i, j = overlapping((low + GRAZE, high - GRAZE), cell=400.0)
    a, b = samples.owner[i], samples.owner[j]
    # The wires of one mesh are welded, and often drawn in one plane.
    apart = (
        (a != b) & ~shapes.is_copy[a] & ~shapes.is_copy[b] & ~(bars.in_mesh[a] & (bars.element[a] == bars.element[b]))
    )
    butted = np.sort(structure.butts.bars, axis=1)
    apart &= ~np.isin(a * len(bars) + b, butted[:, 0] * len(bars) + butted[:, 1])
    i, j = i[apart], j[apart]

    every = np.arange(len(bars))
    found: list[tuple[Ints, Ints, Floats, Floats]] = [
        (every, every, np.zeros(len(bars)), shapes.point_at(every, shapes.length / 2))
    ]
    for first in range(0, len(i), BATCH):
        a, b, depth, point = _depths(structure, i[first : first + BATCH], j[first : first + BATCH])
        found += [(a, b, depth, point), (b, a, depth, point)]
    own, other, depth, point = (np.concatenate(column) for column in zip(*found))
    share = depth / np.minimum(bars.diameter[own], bars.diameter[other])
    deepest = least_in_group(own, -share.round(2), other)
    return Clashes(
        np.where(shapes.is_copy, shapes.original, other[deepest]), depth[deepest], point[deepest], shapes.is_copy
    )


def _depths(structure: Structure, i: Ints, j: Ints) -> tuple[Ints, Ints, Floats, Floats]:
    samples, diameter = structure.samples, structure.bars.diameter
    first, second = samples[i], samples[j]
    on_first, on_second = nearest_between(first, second)
    point = first.point(on_first)
    offset = second.point(on_second) - point
    radii = diameter[first.owner] / 2, diameter[second.owner] / 2
    # Ends are flat, so of the two rods, the one that reaches less far towards the other decides.
    gap = np.maximum(
        rod_to_point(offset, first.direction(on_first), radii[0]) - radii[1],
        rod_to_point(-offset, second.direction(on_second), radii[1]) - radii[0],
    )
    depth = np.minimum(-gap, 2 * np.minimum(*radii))
    through = depth > GRAZE
    return first.owner[through], second.owner[through], depth[through], (point + offset / 2)[through]
