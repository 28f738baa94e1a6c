"""Which two bar ends pass each other as a lap does: on any leg, round a corner, and however long."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from auditor.geometry.vectors import dot, norm
from auditor.structure.bar_shapes import Shapes
from auditor.structure.parallel_bars import SideBySide
from auditor.support.arrays import Bools, Columns, Floats, Ints, greatest, label, least_in_group, total

LONGEST_LAP = 150.0  # diameters
WELL_BEYOND = 60.0  # diameters; bars that touch and each go on this far are a lap of any length
MOST_LAPPED = 0.55  # of the longer bar: bars that are apart and overlap by more are staggered, not lapped
PAST_A_CORNER = 300.0  # a straight bar may go on this far beyond where the bar that takes over from it turns away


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
    turning: Ints  # 0 or 1 where a or b turns away at the other's tip, as an edge's U bar does; else -1

    def __len__(self) -> int:
        return len(self.a)

    @cached_property
    def centre(self) -> Floats:
        return (self.tip_a + self.tip_b) / 2

    @property
    def ends(self) -> Ints:
        """A number for each of the two bar ends."""
        return np.column_stack([2 * self.a + self.end_a, 2 * self.b + self.end_b])


def splice_candidates(shapes: Shapes, pairs: SideBySide) -> Splices:
    """Every two ends that pass each other while both bars go on, which sets a lap apart from a bundle."""
    runs = _Runs(shapes)
    group = label(runs.of_leg[pairs.leg_a], runs.of_leg[pairs.leg_b])
    best = least_in_group(group, ~pairs.is_parallel, -pairs.overlap.round())
    overlap, touches = total(group, pairs.overlap, len(best)), greatest(group, pairs.touches * 1.0, len(best)) > 0
    pairs = replace(pairs[best], overlap=overlap, touches=touches)
    pairs = pairs[
        runs.is_free[runs.of_leg[pairs.leg_a]].any(axis=1) | runs.is_free[runs.of_leg[pairs.leg_b]].any(axis=1)
    ]
    return Splices.joined([_along_one_leg(shapes, runs, pairs), _round_a_corner(shapes, runs, pairs)])


class _Runs:
    """Stretches of legs that follow on from each other without turning a corner."""

    def __init__(self, shapes: Shapes) -> None:
        legs = shapes.legs
        follows = (norm(legs.start - np.roll(legs.end, 1, axis=0)) < 10) & (legs.kink < np.radians(60)) & ~legs.is_first
        self.of_leg = np.cumsum(~follows) - 1
        first, last = least_in_group(self.of_leg), least_in_group(self.of_leg, -np.arange(len(legs)))
        self.length = total(self.of_leg, legs.length, len(first))
        self.tips = np.stack([legs.start[first], legs.end[last]], axis=1)
        self.is_free = np.stack([legs.is_first[first], legs.is_last[last]], axis=1)
        self.is_hooked = self.is_free & (shapes.hook_angles[legs.owner[first]] > 0)


def _lie_close(shapes: Shapes, pairs: SideBySide) -> Bools:
    return pairs.gap <= np.maximum(4 * np.maximum(shapes.bars.diameter[pairs.a], shapes.bars.diameter[pairs.b]), 50)


def _along_one_leg(shapes: Shapes, runs: _Runs, pairs: SideBySide) -> Splices:
    legs, diameter = shapes.legs, shapes.bars.diameter
    run_a, run_b = runs.of_leg[pairs.leg_a], runs.of_leg[pairs.leg_b]
    same_way = dot(legs.tangent[pairs.leg_a], legs.tangent[pairs.leg_b]) > 0
    # Of the two ways in which their ends could pass, the one with the tips nearer together.
    facing = [runs.tips[run_b, np.where(same_way, 1 - end, end)] for end in (0, 1)]
    end_a = (norm(runs.tips[run_a, 1] - facing[1]) < norm(runs.tips[run_a, 0] - facing[0])).astype(np.int64)
    end_b = np.where(same_way, 1 - end_a, end_a)
    tip_a, tip_b = runs.tips[run_a, end_a], runs.tips[run_b, end_b]
    between = np.sqrt(np.maximum(norm(tip_a - tip_b) ** 2 - norm(pairs.offset) ** 2, 0))
    length = np.where(legs.is_arc[pairs.leg_a], pairs.overlap, between)
    thicker = np.maximum(diameter[pairs.a], diameter[pairs.b])
    beyond = np.stack([runs.length[run_a], runs.length[run_b]]) - length
    goes_on = beyond > 2 * thicker
    # The short leg of an L bar reads as a hook, and takes over from a straight bar close beside it.
    is_close, sides = _lie_close(shapes, pairs), ((run_a, end_a, run_b, end_b), (run_b, end_b, run_a, end_a))
    turns = np.stack(
        [
            ~runs.is_free[run, 1 - end] | (runs.is_hooked[run, 1 - end] & is_close & ~runs.is_hooked[other, its_end])
            for run, end, other, its_end in sides
        ]
    )
    turns &= (beyond > -PAST_A_CORNER) & (beyond < 6 * thicker)
    turning = np.where(turns[0] & ~turns[1] & goes_on[1], 0, np.where(turns[1] & ~turns[0] & goes_on[0], 1, -1))
    length = length + np.minimum(beyond + 3 * thicker, 0).sum(axis=0)
    is_short = length < LONGEST_LAP * thicker
    is_little = length < MOST_LAPPED * np.maximum(runs.length[run_a], runs.length[run_b])
    takes_over = pairs.touches & (beyond > WELL_BEYOND * thicker).all(axis=0)
    is_straight = legs.is_arc[pairs.leg_a] | (
        dot(shapes.headings[pairs.a, end_a], shapes.headings[pairs.b, end_b]) < -0.98
    )
    is_splice = (
        runs.is_free[run_a, end_a]
        & runs.is_free[run_b, end_b]
        & (goes_on.all(axis=0) | (turning >= 0))
        & np.where(is_close, is_short | is_little | takes_over, is_short & is_little & is_straight)
        & (pairs.overlap > 0.5 * length)
    )
    columns = (pairs.a, pairs.b, pairs.leg_a, pairs.leg_b, end_a, end_b, tip_a, tip_b, length, pairs.gap, pairs.touches)
    return Splices(*columns, pairs.offset, turning)[is_splice]


def _round_a_corner(shapes: Shapes, runs: _Runs, pairs: SideBySide) -> Splices:
    """Two bars that turn a corner together, each ending beside a leg of the other that goes on."""
    legs, pairs = shapes.legs, pairs[_lie_close(shapes, pairs)]
    couple = label(pairs.a, pairs.b)
    several = np.bincount(couple)[couple] > 1
    pairs, couple = pairs[several], label(couple[several])
    # For each couple and each of its bars: the pair of legs at which that bar's end lies beside the other.
    count = int(couple.max(initial=-1)) + 1
    row, end = np.full((2, 2, count), -1)
    tips, at = np.zeros((2, count, 3)), np.zeros((2, count))
    heading = np.zeros((2, count), dtype=bool)
    for side, (own, other) in enumerate(((pairs.leg_a, pairs.leg_b), (pairs.leg_b, pairs.leg_a))):
        for which in (0, 1):
            tip, beside = runs.tips[runs.of_leg[own], which], legs[other]
            along = beside.nearest(tip)
            lands = runs.is_free[runs.of_leg[own], which] & (along > 1) & (along < beside.length - 1)
            rows = np.flatnonzero(lands & (norm(beside.point(along) - tip) < norm(pairs.offset) + 20))
            place = couple[rows]
            row[side, place], end[side, place], tips[side, place] = rows, which, tip[rows]
            at[side, place] = (shapes.leg_chainage[other] + along)[rows]
            heading[side, place] = (dot(legs.tangent[own], beside.tangent) > 0)[rows] == bool(which)
    first = pairs[np.maximum(row[0], 0)]
    begin, finish = shapes.trunk
    length = np.where(end[0] == 1, finish[first.a] - at[1], at[1] - begin[first.a])
    # Each tip heads away from the other bar's lapped end.
    is_splice = (row >= 0).all(axis=0) & (row[0] != row[1]) & (heading == (end[::-1] == 0)).all(axis=0)
    is_splice &= total(couple, pairs.overlap, count) > 0.6 * length
    is_splice &= length < np.minimum(shapes.length[first.a], shapes.length[first.b]) - 100
    columns = (first.a, first.b, first.leg_a, first.leg_b, end[0], end[1], tips[0], tips[1], length, first.gap)
    return Splices(*columns, first.touches, first.offset, np.full(count, -1))[is_splice]


def matched(candidates: Splices) -> Splices:
    """Each bar end laps with one other: the nearest."""
    taken: set[int] = set()
    kept = []
    ends = candidates.ends
    order = np.lexsort((ends[:, 1], ends[:, 0], -candidates.length.round(), candidates.gap.round()))
    for row, (first, second) in zip(order.tolist(), ends[order].tolist()):
        if first not in taken and second not in taken:
            taken |= {first, second}
            kept.append(row)
    return candidates[np.sort(np.array(kept, dtype=np.int64))]


def is_among(pairs: SideBySide, splices: Splices, count: int) -> Bools:
    return np.isin(pairs.a * count + pairs.b, splices.a * count + splices.b)
