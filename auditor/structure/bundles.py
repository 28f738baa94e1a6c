"""Bars that touch along their length, and work as one."""

from dataclasses import dataclass

import numpy as np

from auditor.geometry.vectors import dot
from auditor.structure.bar_shapes import Shapes
from auditor.structure.lap_pairs import Splices, is_among
from auditor.structure.parallel_bars import SideBySide
from auditor.support.arrays import (
    Bools,
    Floats,
    Ints,
    components,
    greatest,
    label,
    least,
    least_in_group,
    total,
)


@dataclass(frozen=True)
class Bundles:
    """By bar. A lone bar is a bundle of one."""

    group: Ints
    size: Floats
    diameter: Floats  # of one bar with the bundle's area
    thickest: Floats
    is_triangle: Bools  # each of its bars touches two others


def find_bundles(shapes: Shapes, pairs: SideBySide, splices: Splices) -> Bundles:
    diameter, count = shapes.bars.diameter, len(shapes.bars)
    thinner = np.minimum(diameter[pairs.a], diameter[pairs.b])
    # Bars drawn through each other are a clash, not a bundle.
    contacts = pairs[pairs.touches & pairs.is_parallel & (pairs.gap > -thinner / 2) & ~is_among(pairs, splices, count)]
    pair = label(contacts.a, contacts.b)
    first = least_in_group(pair)
    shorter = np.minimum(shapes.length[contacts.a], shapes.length[contacts.b])[first]
    contacts = contacts[first[total(pair, contacts.overlap, len(first)) > 0.5 * shorter]]
    group = components(count, contacts.a, contacts.b)
    lapped = greatest(np.concatenate([splices.a, splices.b]), np.tile(splices.length, 2), count, 0.0)
    size, squares = _most_at_a_section(shapes, group, lapped)
    touched = np.bincount(np.concatenate([contacts.a, contacts.b]), minlength=count).astype(float)
    return Bundles(
        group, size, np.sqrt(squares), greatest(group, diameter, count)[group], least(group, touched, count)[group] > 1
    )


def _most_at_a_section(shapes: Shapes, group: Ints, lapped: Floats) -> tuple[Floats, Floats]:
    """A long bar may be bundled with one short bar here and another there: count those that lie together."""
    diameter, legs = shapes.bars.diameter, shapes.legs
    size, squares = np.ones(len(group)), diameter**2
    rows = np.flatnonzero(np.bincount(group)[group[legs.owner]] > 1) if len(group) else np.zeros(0, dtype=np.int64)
    if not len(rows):
        return size, squares
    bars, bar = np.unique(legs.owner[rows], return_inverse=True)
    bundle = label(group[bars])
    axis = legs.tangent[rows[least_in_group(bundle[bar], -legs.length[rows])]][bundle[bar]]
    ends = np.stack([dot(legs.start[rows], axis), dot(legs.end[rows], axis)])
    begin, finish = least(bar, ends.min(axis=0), len(bars)), greatest(bar, ends.max(axis=0), len(bars))
    # Each bar is cut back to the middle of its laps, so that they do not add to the bundle.
    trim = np.minimum(lapped[bars] / 2 + 5, 0.45 * (finish - begin))
    inner = np.concatenate([begin + trim, finish - trim])
    order = np.lexsort((inner, np.tile(bundle, 2)))
    owner = np.tile(bundle, 2)[order]
    for result, weight in ((size, np.ones(len(bars))), (squares, diameter[bars] ** 2)):
        result[bars] = greatest(owner, np.cumsum(np.concatenate([weight, -weight])[order]), len(bars))[bundle]
    return np.maximum(size, 1), squares
