"""Whose face each bar's cover is to, and how much of each bar is outside the concrete."""

from dataclasses import dataclass

import numpy as np

from auditor.arrays import Floats, Ints, distinct, least_in_group, total
from auditor.geometry.curves import Curves
from auditor.geometry.depths import REACH, Covers, sideways
from auditor.geometry.vectors import dot
from auditor.measure.bodies import HAIRLINE
from auditor.measure.structure import Structure

BATCH = 300_000
PRECEDENCE = ("pile", "footing", "column", "wall", "beam", "slab")


@dataclass(frozen=True)
class Exposure:
    covers: Covers
    outside: Floats  # each bar's length outside the concrete
    outside_at: Floats


def measure_exposure(structure: Structure, covers: Covers, stretches: Curves) -> Exposure:
    """From what `covers_of` found. Of the stretches between crossings, those that no member holds are outside."""
    shapes = structure.shapes
    outside, outside_at = np.where(structure.hosts.is_embedded, 0.0, shapes.length), shapes.centre.copy()
    if not structure.bodies:
        return Exposure(covers, outside, outside_at)
    out = stretches[~np.isin(np.arange(len(stretches)), structure.concrete.holders(stretches.middle)[0])]
    crossing = distinct(stretches.owner)
    outside[crossing] = total(out.owner, out.length, len(outside))[crossing]
    longest = least_in_group(out.owner, -out.length.round())
    outside_at[out.owner[longest]] = out.middle[longest]
    batches = np.array_split(np.arange(len(covers.bar)), len(covers.bar) // BATCH + 1)
    covers = Covers.joined([_owned(structure, covers[rows]).least_by_face() for rows in batches]).least_by_face()
    return Exposure(covers[outside[covers.bar] < shapes.length[covers.bar] - 1], outside, outside_at)


def sideways_cover(structure: Structure, points: Floats, directions: Floats) -> Floats:
    if not structure.bodies or not len(points):
        return np.full(len(points), np.nan)
    return sideways(structure.concrete.surface, points, directions, REACH + structure.bars.diameter.max())


def ranks(structure: Structure) -> Ints:
    return np.array([PRECEDENCE.index(body.kind) for body in structure.bodies], dtype=np.int64)


def _owned(structure: Structure, covers: Covers) -> Covers:
    """Settle whose face it is where that would hang on how the modeller divided the concrete."""
    host, owner = structure.hosts.member[covers.bar], covers.owner.copy()
    rows = np.flatnonzero((owner != host) & (host >= 0))
    point, holder = structure.concrete.holders(covers.point[rows] - covers.normal[rows] * HAIRLINE / 4)
    best = least_in_group(point, holder != host[rows[point]], ranks(structure)[holder], holder)
    owner[rows[point[best]]] = holder[best]

    # A floor is one surface: over a beam or a wall, a slab's bars are still under the slab's face.
    bodies = structure.bodies
    is_slab, founded = np.array([(body.kind == "slab", body.foundation) for body in bodies]).T
    rows = rows[is_slab[host[rows]] & ~founded[owner[rows]]]
    up = structure.up(host[rows])
    levels = np.array([body.frame.origin @ body.frame.axes[2] + [body.low[2], body.high[2]] for body in bodies])
    is_flush = np.abs(levels[host[rows]] - dot(covers.point[rows], up)[:, None]).min(axis=1, initial=np.inf) < HAIRLINE
    rows = rows[is_flush & (np.abs(dot(covers.normal[rows], up)) > 0.999)]
    owner[rows] = host[rows]
    return Covers(covers.bar, owner, covers.cover, covers.point, covers.normal)
