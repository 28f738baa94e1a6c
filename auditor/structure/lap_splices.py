"""The laps, and the member that each is in."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from auditor.geometry.vectors import dot, norm
from auditor.structure.cages import Steel
from auditor.structure.lap_pairs import Splices, matched, splice_candidates
from auditor.structure.structure import Structure
from auditor.support.arrays import Bools, Floats, Ints, least_in_group, rows_by_group


@dataclass(frozen=True)
class Laps:
    splices: Splices
    member: Ints
    is_top: Bools
    is_lap: Bools  # False where two spans' bars only pass each other inside their support
    bar_count: int

    @cached_property
    def _at_ends(self) -> Ints:
        """The lap at each bar's start and at its finish, or -1."""
        laps, splices = np.full((self.bar_count, 2), -1), self.splices
        laps[splices.a, splices.end_a] = laps[splices.b, splices.end_b] = np.arange(len(splices))
        return laps

    @cached_property
    def _reach(self) -> Floats:
        return np.hypot(self.splices.length / 2, self.splices.gap + 50)

    def _laps_at(self, bars: Ints, points: Floats) -> tuple[Ints, Ints]:
        laps = self._at_ends[bars]
        row, end = np.nonzero(laps >= 0)
        lap = laps[row, end]
        if not len(lap):
            return row, lap
        here = norm(points[row] - self.splices.centre[lap]) < self._reach[lap]
        return row[here], lap[here]

    def is_lapped_at(self, bars: Ints, points: Floats) -> Bools:
        return np.bincount(self._laps_at(bars, points)[0], minlength=len(bars)) > 0

    def counted_twice(self, steel: Steel, rows: Ints, in_world: Floats) -> Bools:
        """Among some legs that cross a section at these points, the one bar of each lap that adds no area."""
        twice = np.zeros(len(rows), dtype=bool)
        row, lap = self._laps_at(steel.bar[rows], in_world)
        if len(lap):
            lap = lap - lap.min()
            thinner = least_in_group(lap, steel.diameter[rows[row]], -steel.bar[rows[row]])
            twice[row[thinner[np.bincount(lap)[lap[thinner]] > 1]]] = True
        return twice


def find_laps(structure: Structure) -> Laps:
    candidates = splice_candidates(structure.shapes, structure.pairs)
    member = _members(structure, candidates)
    kind = structure.of_members([body.kind for body in structure.bodies], member, "")
    under, over = structure.heights(member, candidates.centre)
    half_step = np.abs(dot(candidates.offset, structure.up(member))) / 2
    # A top bar does not lap with a bottom bar, however thin the slab.
    across_middle = (np.abs(under - over) / 2 < half_step) & ~candidates.touches & ~np.isin(kind, ("column", "pile"))
    splices = matched(candidates[~across_middle])
    member = _members(structure, splices)
    under, over = structure.heights(member, splices.centre)
    is_top = over < under - 1
    return Laps(splices, member, is_top, ~_are_anchorages(structure, splices, member, is_top), len(structure.bars))


def _members(structure: Structure, splices: Splices) -> Ints:
    """The member whose steel the lap is. A starter bar belongs to the footing, but its lap to the column."""
    first, second = (structure.member_at(bars, splices.centre) for bars in (splices.a, splices.b))
    off = np.full((2, len(splices)), np.inf)
    for side, member in enumerate((first, second)):
        for index, rows in rows_by_group(member):
            if index >= 0:
                body = structure.bodies[index]
                local = body.frame.local(splices.centre[rows])
                off[side, rows] = norm(local - np.clip(local, body.low, body.high)).round()
    length = structure.shapes.length.round()
    return np.where((off[0] < off[1]) | ((off[0] == off[1]) & (length[splices.a] >= length[splices.b])), first, second)


def _are_anchorages(structure: Structure, splices: Splices, member: Ints, is_top: Bools) -> Bools:
    """Bottom bars, and hooked top bars, that end inside a support are anchored there, not lapped."""
    within = np.zeros(len(splices), dtype=bool)
    for index, rows in rows_by_group(member):
        if index >= 0:
            within[rows] = over_support(structure, index, splices.tip_a[rows]) & over_support(
                structure, index, splices.tip_b[rows]
            )
    hooked = structure.shapes.hook_angles
    return within & (~is_top | ((hooked[splices.a, splices.end_a] > 0) & (hooked[splices.b, splices.end_b] > 0)))


def over_support(structure: Structure, index: int, points: Floats) -> Bools:
    local = structure.bodies[index].frame.local(points)
    if index in structure.panels:
        return shapely.intersects_xy(structure.panels[index].carried, local[:, 0], local[:, 1])
    over = np.zeros(len(points), dtype=bool)
    for span in structure.spans[index] if structure.bodies[index].kind == "beam" else ():
        for support in filter(None, (span.before, span.after)):
            over |= (local[:, 0] > support.begin - 1) & (local[:, 0] < support.finish + 1)
    return over
