"""The model's bars and concrete, ready to be picked by place."""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from auditor.geometry.curves import Curves
from auditor.geometry.solids import bounds_of
from auditor.geometry.vectors import norm
from auditor.model import Bars, Model
from auditor.structure.bodies import Body
from auditor.support.arrays import Floats, Ints, expand, rows_by_group

NO_BARS = np.zeros(0, dtype=np.int64)
BEYOND = np.array([1200.0, 300.0, 300.0])  # how far past a linear member its own bars are shown


class Chords(NamedTuple):
    start: Floats
    end: Floats
    bar: Ints


class Scene:
    def __init__(self, model: Model, bodies: dict[int, Body], host: Ints) -> None:
        self.model, self.bars, self.bodies, self.host = model, model.steel, bodies, host
        self._members = np.array(list(bodies), dtype=np.int64)
        self._member_boxes = bounds_of([body.solid for body in bodies.values()]).reshape(-1, 6).T
        self._cages = dict(rows_by_group(host))
        self._extents: dict[int, tuple[Floats, Floats]] = {}
        self._first = np.searchsorted(self.bars.axes.owner, np.arange(len(self.bars) + 1))

    @cached_property
    def _bar_boxes(self) -> Floats:
        axes = self.bars.axes
        if not len(axes):
            return np.zeros((6, 0))
        # An arc lies within half its length of its ends.
        margin = np.where(axes.is_arc, axes.length / 2, 0) + self.bars.diameter[axes.owner]
        columns = [
            extreme.reduceat(extreme(axes.start[:, axis], axes.end[:, axis]) + sign * margin, self._first[:-1])
            for extreme, sign in ((np.minimum, -1), (np.maximum, 1))
            for axis in range(3)
        ]
        return np.array(columns)

    def bars_in(self, low: Floats, high: Floats) -> Ints:
        return _meeting(self._bar_boxes, low, high)

    def members_in(self, low: Floats, high: Floats) -> list[int]:
        return self._members[_meeting(self._member_boxes, low, high)].tolist()

    def cage(self, member: int) -> Ints:
        return self._cages.get(member, NO_BARS)

    def axes_of(self, bars: Ints) -> Curves:
        row, rank = expand(self._first[bars + 1] - self._first[bars])
        return self.bars.axes[self._first[bars][row] + rank]

    def chords(self, bars: Ints, degrees: float) -> Chords:
        pieces = self.axes_of(bars).split(np.inf, np.radians(degrees))[0]
        return Chords(pieces.start, pieces.end, pieces.owner)

    def alone(self, bar: int) -> Bars:
        axes, rows = self.axes_of(np.array([bar])), slice(bar, bar + 1)
        own = Curves(axes.start, axes.tangent, axes.inward, axes.length, axes.curvature, axes.owner * 0)
        return Bars(own, *(getattr(self.bars, name)[rows] for name in list(Bars.__dataclass_fields__)[1:]))

    def nearest(self, bar: int, point: Floats) -> tuple[Floats, Floats]:
        """The point of a bar's axis that is nearest to another, and the axis's direction there."""
        axes = self.bars.axes[self._first[bar] : self._first[bar + 1]]
        along = axes.nearest(np.broadcast_to(point, axes.start.shape))
        points = axes.point(along)
        row = int(norm(points - point).argmin())
        return points[row], axes.direction(along)[row]

    def extent(self, member: int) -> tuple[Floats, Floats]:
        """The box, in a member's own axes, that holds it and most of its steel."""
        if member not in self._extents:
            body = self.bodies[member]
            low, high = body.low, body.high
            if body.is_linear and len(axes := self.axes_of(self.cage(member))):
                points = np.clip(body.frame.local(np.concatenate([axes.start, axes.end])), low - BEYOND, high + BEYOND)
                low, high = np.minimum(low, points.min(axis=0)), np.maximum(high, points.max(axis=0))
            self._extents[member] = low, high
        return self._extents[member]


def _meeting(boxes: Floats, low: Floats, high: Floats) -> Ints:
    """`boxes` has a row for each of the least x, y and z, then of the greatest."""
    rows = np.flatnonzero((boxes[0] <= high[0]) & (boxes[3] >= low[0]) & (boxes[1] <= high[1]) & (boxes[4] >= low[1]))
    return rows[(boxes[2, rows] <= high[2]) & (boxes[5, rows] >= low[2])]
