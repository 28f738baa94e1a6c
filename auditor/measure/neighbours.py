"""Bars that run side by side, and which of them are laps and which bundles."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from auditor.arrays import (
    Bools,
    Columns,
    Floats,
    Ints,
    components,
    distinct,
    greatest,
    label,
    least,
    least_in_group,
    total,
)
from auditor.geometry.boxes import overlapping
from auditor.geometry.distances import nearest_between
from auditor.geometry.vectors import across, dot, norm, unit
from auditor.measure.hosts import Hosts
from auditor.measure.shapes import Shapes

REACH = 150.0  # the widest clear gap that is measured
ALONGSIDE = np.cos(np.radians(11))
PARALLEL = np.cos(np.radians(3))
CONTACT = 2.0
LONGEST_LAP = 150.0  # diameters
PIECE = 1500.0


@dataclass(frozen=True)
class SideBySide(Columns):
    """A row for each two legs, of different bars, that run beside each other."""

    leg_a: Ints
    leg_b: Ints
    a: Ints
    b: Ints
    gap: Floats  # clear, where they are nearest
    overlap: Floats
    is_parallel: Bools
    touches: Bools
    point: Floats
    offset: Floats  # from a's axis to b's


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


def side_by_side(shapes: Shapes, hosts: Hosts) -> SideBySide:
    legs, bars = shapes.legs, shapes.bars
    rows = np.flatnonzero(~(hosts.is_link | shapes.is_copy | shapes.is_chair)[legs.owner] & ~shapes.leg_is_crank)
    pieces, source = legs[rows].split(PIECE)
    i, j = overlapping(pieces.boxes((REACH + bars.diameter[pieces.owner]) / 2), cell=PIECE)
    cosine = np.zeros(len(i))
    for part in unit(pieces.end - pieces.start).T.copy():  # an axis at a time, since there are millions of pairs
        cosine += part.take(i) * part.take(j)
    alike = np.flatnonzero(np.abs(cosine) > ALONGSIDE)
    alike = alike[pieces.owner[i[alike]] != pieces.owner[j[alike]]]
    leg_a, leg_b = np.divmod(distinct(rows[source[i[alike]]] * len(legs) + rows[source[j[alike]]]), max(len(legs), 1))

    first, second = legs[leg_a], legs[leg_b]
    along_a, along_b = nearest_between(first, second)
    point, direction = first.point(along_a), first.direction(along_a)
    offset = across(second.point(along_b) - point, direction)
    a, b = first.owner, second.owner
    gap = (norm(offset) - (bars.diameter[a] + bars.diameter[b]) / 2).round(3)
    overlap = np.abs(first.nearest(second.end) - first.nearest(second.start)).round(3)
    is_parallel = np.abs(dot(direction, second.direction(along_b))) > PARALLEL
    # Bars that are drawn over their ribs touch while their nominal cores do not.
    ribs = np.clip(bars.drawn_diameter - bars.diameter, 0, 0.3 * bars.diameter) / 2
    touches = gap <= CONTACT + ribs[a] + ribs[b]
    found = SideBySide(leg_a, leg_b, a, b, gap, overlap, is_parallel, touches, point + offset / 2, offset)
    return found[(gap <= REACH) & (overlap > 1)]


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


@dataclass(frozen=True)
class Bundles:
    """By bar. A lone bar is a bundle of one."""

    group: Ints
    size: Floats
    diameter: Floats  # of one bar with the bundle's area
    thickest: Floats
    is_triangle: Bools  # each of its bars touches two others


def is_among(pairs: SideBySide, splices: Splices, count: int) -> Bools:
    return np.isin(pairs.a * count + pairs.b, splices.a * count + splices.b)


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
