"""Where a wall ends in another member, and where a slab or a beam kinks into the next."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import shapely

from auditor.geometry.frames import Frame, RingFrame
from auditor.geometry.solids import Shape
from auditor.geometry.vectors import across, cross, norm, unit
from auditor.structure.bodies import HAIRLINE, Body
from auditor.structure.concrete import Concrete
from auditor.support.arrays import Bools, Floats

KINK = np.radians(10)  # bars follow a lesser change of direction, and the two members are one
OUTSIDE = 5.0  # of a face, where the other member is looked for
STUB = 300.0  # a member that goes on less than this beyond another ends there
NARROWEST = 500.0  # a beam that only crosses the top of a wall meets less of it


@dataclass(frozen=True)
class Junction:
    """One member's side of it. The frame's x runs into the other member, from where that begins; z is the member's."""

    body: Body
    other: Body
    form: str  # corner, head or base of a wall; or kink
    frame: Frame
    width: float  # about the frame's origin, along its y
    reach: float  # how far the member goes on into the junction
    depth: float  # of the other member, that way
    length: float  # of the member behind it

    def holds(self, points: Floats, margin: float) -> Bools:
        x, y, z = self.frame.local(points).T
        return (
            (x > -margin) & (x < self.reach + margin) & (np.abs(y) < self.width / 2) & (np.abs(z) < self.body.size[2])
        )

    def zone(self, margin: float) -> Shape:
        """In the member's own x and y, from a margin before the junction to beyond the member's end."""
        far, side = self.reach + STUB, self.width / 2 + 10
        corners = np.array([[-margin, -side, 0], [far, -side, 0], [far, side, 0], [-margin, side, 0]])
        return shapely.polygons(self.body.frame.local(self.frame.world(corners))[:, :2])


def find_junctions(concrete: Concrete) -> list[Junction]:
    found: list[Junction] = []
    for body in concrete.bodies:
        if body.kind in ("wall", "slab", "beam") and not body.is_bracket and not isinstance(body.frame, RingFrame):
            for other in concrete.neighbours(body, *(() if body.kind == "wall" else (body.kind,)), gap=HAIRLINE):
                if concrete.cast_together(body, other) and not other.is_bracket and _may_end_in(body, other):
                    found += _junctions(body, other)
    return found


def _may_end_in(body: Body, other: Body) -> bool:
    if body.kind == "wall":
        return body.has_regular_shape
    is_kinked = np.cos(np.radians(80)) < body.frame.axes[2] @ other.frame.axes[2] < np.cos(KINK)
    is_in_line = body.kind == "slab" or abs(body.frame.axes[1] @ other.frame.axes[1]) > 0.95
    return bool(is_kinked and is_in_line and body.has_regular_shape)


def _junctions(body: Body, other: Body) -> Iterator[Junction]:
    met = _met(body, other)
    if met.is_empty:
        return
    normal = body.frame.axes[2]
    square = across(other.frame.axes[2], normal)
    is_plate = not other.is_linear or body.kind == "beam"
    ways = [unit(square)] if is_plate and norm(square) > np.sin(KINK) / 2 else list(body.frame.axes[:2])
    own = body.outline if not body.is_linear else shapely.box(*body.low[:2], *body.high[:2])
    for way in (sign * way for way in ways for sign in (1, -1)):
        axes = np.array([way, cross(normal, way), normal])
        turn = (axes @ body.frame.axes.T)[:2, :2]
        mine, theirs = (shapely.transform(shape, lambda points, turn=turn: points @ turn.T) for shape in (own, met))
        contact = mine.buffer(STUB / 3, join_style="mitre") & theirs
        if contact.is_empty:
            continue
        begin, left, finish, right = contact.bounds
        strip = shapely.box(-1e7, left + 1, 1e7, right - 1)
        band, finish = mine & strip, max(finish, (theirs & strip).bounds[2])
        if band.is_empty:
            continue
        first, left, last, right = band.bounds
        is_wide = right - left > max(NARROWEST, (min(finish, last) - begin) / 2) or body.kind != "wall"
        if is_wide and last < finish + STUB and first < begin - STUB and begin < last + STUB / 3:
            origin = body.frame.origin + np.array([begin, (left + right) / 2, (body.low[2] + body.high[2]) / 2]) @ axes
            form = "kink" if body.kind != "wall" else "head" if way[2] > 0.7 else "base" if way[2] < -0.7 else "corner"
            if form != "corner" or other.kind in ("wall", "column"):
                sizes = (right - left, max(last - begin, 0), finish - begin, begin - first)
                yield Junction(body, other, form, Frame(origin, axes), *sizes)


def _met(body: Body, other: Body) -> Shape:
    """The other member where it stands out from this one's faces, or else where it is flush with them."""
    low, high, frame = body.low[2], body.high[2], body.frame
    for levels in ((low - OUTSIDE, high + OUTSIDE), ((low + high) / 2 + 0.37,)):
        met = shapely.union_all([other.solid.section(frame.origin + z * frame.axes[2], frame.axes) for z in levels])
        if met.area > 1:
            break
    return met
