"""Undo what exporters do to a curve: stray slivers, lines in pieces, and arcs cut into facets."""

import numpy as np

from auditor.geometry.curves import Curves
from auditor.geometry.vectors import cross, dot, norm, unit
from auditor.support.arrays import Bools, Floats, Ints, expand, greatest, starts_of, total

SLIVER = 0.05
IN_LINE = np.radians(0.06)
COARSEST_FACET = np.radians(47)
UNEVEN_FACETS = 1.25  # the ratio of lengths up to which neighbouring chords belong to one arc
OFF_CIRCLE = 0.3
LONGEST_CHAMFER = 3.0  # diameters: a longer piece between two corners is a straight leg
WIDEST_ARC = np.radians(200)


def tidy(curves: Curves, diameter: Floats) -> Curves:
    """The same curves as few true lines and arcs. `diameter` is each owner's thickness, which sets the scale."""
    curves = curves[curves.length > SLIVER]
    curves = curves[~_is_backtrack(curves, diameter[curves.owner])]
    curves = _join_lines(curves)
    return _round_facets(curves, diameter[curves.owner])


def _is_backtrack(curves: Curves, diameter: Floats) -> Bools:
    """Tekla builds a spiral from overlapping arcs, with a short line running backwards between them."""
    reversal = curves.kink > np.radians(150)
    return reversal & np.roll(reversal, -1) & (curves.length < 2 * diameter)


def _join_lines(curves: Curves) -> Curves:
    continues = ~curves.is_first & ~curves.is_arc & ~np.roll(curves.is_arc, 1) & (curves.kink < IN_LINE)
    if not continues.any():
        return curves
    first, last = np.flatnonzero(~continues), np.flatnonzero(~np.roll(continues, -1))
    via = np.where(curves.is_arc[first, None], curves.middle[first], curves.start[first])
    return Curves.through(curves.start[first], via, curves.end[last], curves.owner[first])


def _round_facets(curves: Curves, diameter: Floats) -> Curves:
    """Replace each run of chords by the arc through its vertices."""
    gentle = ~curves.is_first & ~curves.is_arc & ~np.roll(curves.is_arc, 1) & (curves.kink < COARSEST_FACET)
    if not gentle.any():
        return curves
    turn_axis = unit(cross(np.roll(curves.tangent, 1, axis=0), curves.tangent))
    gentle_end = np.roll(gentle, -1)
    between_turns = gentle & gentle_end & (dot(turn_axis, np.roll(turn_axis, -1, axis=0)) > 0.5)
    may_be_chord = between_turns | (curves.is_first & gentle_end) | (curves.is_last & gentle)
    ratio = curves.length / np.roll(curves.length, 1)
    continues = gentle & may_be_chord & np.roll(may_be_chord, 1) & (np.maximum(ratio, 1 / ratio) < UNEVEN_FACETS)
    run = np.cumsum(~continues) - 1
    count = np.bincount(run)
    # Equal legs with one or two corners between them are a bent bar, not an arc.
    is_long = greatest(run, curves.length / diameter, len(count)) > 2 * LONGEST_CHAMFER
    run = np.cumsum(~continues | ((count < 4) & is_long)[run]) - 1
    run = _split_into_arcs(curves, run)

    first = np.flatnonzero(starts_of(run))
    count = np.bincount(run)
    via = np.where(curves.is_arc[first, None], curves.middle[first], curves.start[first + count // 2])
    end_kink = np.roll(curves.kink, -1)
    chamfer = between_turns & (curves.length < LONGEST_CHAMFER * diameter) & (np.abs(curves.kink - end_kink) < 0.05)
    is_leg = count[run] == 1
    for step in (1, -1):
        chamfer &= np.roll(is_leg, step) & (np.roll(curves.length, step) > curves.length)
    alone = chamfer[first] & (count == 1)
    via[alone] = _tangent_arc_middle(curves, first[alone])
    return Curves.through(curves.start[first], via, curves.end[first + count - 1], curves.owner[first])


def _split_into_arcs(curves: Curves, run: Ints) -> Ints:
    """Halve the runs that no one arc fits, such as a ring or a helix, until each does."""
    while True:
        first, count = np.flatnonzero(starts_of(run)), np.bincount(run)
        arcs = Curves.through(
            curves.start[first], curves.start[first + count // 2], curves.end[first + count - 1], first
        )
        fitted = arcs[run]
        miss = greatest(run, norm(fitted.point(fitted.nearest(curves.start)) - curves.start), len(first))
        turned = total(run, np.where(starts_of(run), 0, curves.kink), len(first))
        unfit = (count > 2) & ((miss > OFF_CIRCLE) | (turned > WIDEST_ARC))
        if not unfit.any():
            return run
        rank = expand(count)[1]
        even_half = np.maximum(count // 4 * 2, 2)
        run = np.cumsum((rank == 0) | (unfit[run] & (rank == even_half[run]))) - 1


def _tangent_arc_middle(curves: Curves, rows: Ints) -> Floats:
    """The middle of the arc on a single chord that leaves the leg before it smoothly."""
    outward = unit(curves.tangent[rows - 1] - curves.tangent[rows + 1])
    return curves.middle[rows] + outward * (curves.length[rows] / 2 * np.tan(curves.kink[rows] / 2))[:, None]
