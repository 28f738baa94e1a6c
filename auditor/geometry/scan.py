"""The two searches that visit every segment of every bar. They need only arrays, so another process can do them."""

from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from auditor.geometry.collisions import Collisions, collisions_of
from auditor.geometry.curves import Curves
from auditor.geometry.depths import Covers, covers_of
from auditor.geometry.solids import Solid, inside
from auditor.geometry.surface import Surface
from auditor.support.arrays import Floats, Ints, least_in_group

JUST_INSIDE = 0.5


@dataclass(frozen=True)
class Scan:
    covers: Covers
    stretches: Curves
    collisions: Collisions


@dataclass(frozen=True)
class Owners:
    """The solids that the surface is made of, their order of precedence, and the one that each bar belongs to."""

    solids: list[Solid]
    ranks: Ints
    of_bar: Ints


def scan(axes: Curves, radius: Floats, group: Ints, surface: Surface | None, owners: Owners) -> Scan:
    collisions = collisions_of(axes, radius, group)
    if surface is None or not len(axes):
        return Scan(Covers.joined([]), axes[:0], collisions)
    covers, stretches = covers_of(axes, radius, surface, owners.ranks, partial(_settled, owners))
    return Scan(covers, stretches, collisions)


def _settled(owners: Owners, covers: Covers) -> Covers:
    """Where solids overlap, a face is that of the bar's own, or else of the first in precedence."""
    host, owner = owners.of_bar[covers.bar], covers.owner.copy()
    rows = np.flatnonzero((owner != host) & (host >= 0))
    point, holder = inside(owners.solids, covers.point[rows] - covers.normal[rows] * JUST_INSIDE)
    best = least_in_group(point, holder != host[rows[point]], owners.ranks[holder], holder)
    owner[rows[point[best]]] = holder[best]
    return replace(covers, owner=owner).least_by_plane()
