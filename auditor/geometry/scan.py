"""The two searches that visit every segment of every bar. They need only arrays, so another process can do them."""

from dataclasses import dataclass

from auditor.arrays import Floats, Ints
from auditor.geometry.collisions import Collisions, collisions_of
from auditor.geometry.curves import Curves
from auditor.geometry.depths import Covers, covers_of
from auditor.geometry.surface import Surface


@dataclass(frozen=True)
class Scan:
    covers: Covers
    stretches: Curves
    collisions: Collisions


def scan(axes: Curves, radius: Floats, group: Ints, surface: Surface | None, ranks: Ints) -> Scan:
    collisions = collisions_of(axes, radius, group)
    if surface is None or not len(axes):
        return Scan(Covers.joined([]), axes[:0], collisions)
    return Scan(*covers_of(axes, radius, surface, ranks), collisions)
