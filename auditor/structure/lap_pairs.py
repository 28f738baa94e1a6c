"""Which two bar ends pass each other as a lap does."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from auditor.geometry.vectors import dot, norm
from auditor.structure.bar_shapes import Shapes
from auditor.structure.parallel_bars import SideBySide
from auditor.support.arrays import (
    Bools,
    Columns,
    Floats,
    Ints,
    greatest,
    label,
    least_in_group,
    total,
)

LONGEST_LAP = 150.0  # diameters


@dataclass(frozen=True)
class Splices(Columns):
    """Two bars whose ends pass each other. Each end is 0 for a bar's start and 1 for its finish."""

    a: Ints
    b: Ints
    leg_a: Ints
    leg_b: Ints
    end_a: Ints
    end_b: Ints
    tip_a: Floats
    tip_b: Floats
    length: Floats
    gap: Floats
    touches: Bools
    offset: Floats

    def __len__(self) -> int:
        return len(self.a)

    @cached_property
    def centre(self) -> Floats:
        return (self.tip_a + self.tip_b) / 2


def splice_candidates(shapes: Shapes, pairs: SideBySide) -> Splices:
    """Every two ends that pass each other while both bars go on, which sets a lap apart from a bundle."""
    legs, diameter = shapes.legs, shapes.bars.diameter
    run = _runs(shapes)
    count = int(run.max(initial=-1)) + 1
    first, last = least_in_group(run), least_in_group(run, -np.arange(len(run)))
    run_length = total(run, legs.length, count)
    tips = np.stack([legs.start[first], legs.end[last]], axis=1)
    is_free = np.stack([legs.is_first[first], legs.is_last[last]], axis=1)

    group = label(run[pairs.leg_a], run[pairs.leg_b])
    best = least_in_group(group, ~pairs.is_parallel, -pairs.overlap.round())
    overlap, touches = total(group, pairs.overlap, len(best)), greatest(group, pairs.touches * 1.0, len(best)) > 0
    pairs = pairs[best]
    run_a, run_b = run[pairs.leg_a], run[pairs.leg_b]
    # Of each bar's two ends, the one that lies beside the other bar.
    to_tips_a, to_tips_b = (norm(tips[own] - pairs.point[:, None]) for own in (run_a, run_b))
    end_a, end_b = to_tips_a.argmin(axis=1), to_tips_b.argmin(axis=1)
    same_way = dot(legs.tangent[pairs.leg_a], legs.tangent[pairs.leg_b]) > 0
    tip_a, tip_b = tips[run_a, end_a], tips[run_b, end_b]
    between = np.sqrt(np.maximum(norm(tip_a - tip_b) ** 2 - norm(pairs.offset) ** 2, 0))
    length = np.where(legs.is_arc[pairs.leg_a], overlap, between)
    thicker = np.maximum(diameter[pairs.a], diameter[pairs.b])
    shorter, longer = np.sort([run_length[run_a], run_length[run_b]], axis=0)
    is_splice = (
        is_free[run_a, end_a]
        & is_free[run_b, end_b]
        & ((end_a != end_b) == same_way)
        & (length < np.minimum(shorter - 2 * thicker, np.minimum(0.55 * longer, LONGEST_LAP * thicker)))
        & (overlap > 0.5 * length)
    )
    columns = (pairs.a, pairs.b, pairs.leg_a, pairs.leg_b, end_a, end_b, tip_a, tip_b, length, pairs.gap, touches)
    return Splices(*columns, pairs.offset)[is_splice]


def _runs(shapes: Shapes) -> Ints:
    """Number the stretches of legs that follow on from each other without turning a corner."""
    legs = shapes.legs
    follows = (norm(legs.start - np.roll(legs.end, 1, axis=0)) < 10) & (legs.kink < np.radians(60)) & ~legs.is_first
    return np.cumsum(~follows) - 1


def matched(candidates: Splices) -> Splices:
    """Each bar end laps with one other: the nearest."""
    taken: set[int] = set()
    kept = []
    ends = np.column_stack([2 * candidates.a + candidates.end_a, 2 * candidates.b + candidates.end_b])
    order = np.lexsort((ends[:, 1], ends[:, 0], -candidates.length.round(), candidates.gap.round()))
    for row, (first, second) in zip(order.tolist(), ends[order].tolist()):
        if first not in taken and second not in taken:
            taken |= {first, second}
            kept.append(row)
    return candidates[np.sort(np.array(kept, dtype=np.int64))]


def is_among(pairs: SideBySide, splices: Splices, count: int) -> Bools:
    return np.isin(pairs.a * count + pairs.b, splices.a * count + splices.b)
