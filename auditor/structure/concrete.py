"""The concrete as a whole: which members there are, which touch, and its free surface."""

from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from auditor.geometry.boxes import overlapping
from auditor.geometry.curves import Curves
from auditor.geometry.solids import bounds_of, inside
from auditor.geometry.surface import Surface
from auditor.model import Model
from auditor.structure.bodies import HAIRLINE, Body, body_of
from auditor.support.arrays import Floats, Ints, total

BEARING = 30.0  # the thickest pad or mortar bed through which one member still rests on another


@dataclass(frozen=True)
class Judgements:
    """What the geometry does not show of the model's members and bars. "auto" leaves it to the geometry."""

    kind: list[str]
    precast: list[bool]
    tension_face: list[str]
    support: list[str]
    grade: Floats  # each bar's strength, or NaN
    tendon_area: Floats  # the steel of each of a member's tendons, or 0 to take the model's


class Concrete:
    def __init__(self, model: Model, judgements: Judgements, samples: Curves) -> None:
        """`samples` are short pieces of all the bars."""
        sample, holder = inside([member.solid for member in model.members], samples.middle)
        kept = _concrete_members(model, samples, sample, holder)
        self.members = kept
        self.bodies = []
        for index, member in enumerate(kept):
            kind = None if judgements.kind[member] == "auto" else judgements.kind[member]
            self.bodies.append(body_of(index, model.members[member], kind, judgements.precast[member]))
        self.tension_face = [judgements.tension_face[member] for member in kept]
        self.support = [judgements.support[member] for member in kept]
        held = np.isin(holder, kept)
        self.occupancy = sample[held], np.searchsorted(kept, holder[held])
        self.bounds = bounds_of([body.solid for body in self.bodies])
        self._gaps: dict[tuple[int, int], float] = {}
        for body in self.bodies:
            if not body.member.declared_kinds and judgements.kind[kept[body.index]] == "auto" and self._is_base(body):
                body.kind, body.foundation = "footing", True

    @cached_property
    def _beside(self) -> dict[int, list[Body]]:
        beside = defaultdict(list)
        for a, b in sorted(zip(*overlapping((self.bounds[:, 0] - BEARING, self.bounds[:, 1]), cell=3000.0))):
            beside[int(a)].append(self.bodies[b])
            beside[int(b)].append(self.bodies[a])
        return beside

    def gap(self, a: Body, b: Body) -> float:
        key = (min(a.index, b.index), max(a.index, b.index))
        if key not in self._gaps:
            self._gaps[key] = a.solid.gap_to(b.solid, 2 * BEARING)
        return self._gaps[key]

    def neighbours(self, body: Body, *kinds: str, gap: float = BEARING) -> list[Body]:
        beside = (other for other in self._beside.get(body.index, ()) if not kinds or other.kind in kinds)
        return [other for other in beside if self.gap(body, other) <= gap]

    def cast_together(self, a: Body, b: Body) -> bool:
        same_pour = a.member.unit == b.member.unit or not (a.precast or b.precast)
        return same_pour and self.gap(a, b) <= HAIRLINE

    def posts_under_drop(self, body: Body) -> list[Body]:
        """If this is a drop panel, a small slab between a larger one and its columns, those columns."""
        if body.kind != "slab" or not self.neighbours(body, "slab", gap=HAIRLINE):
            return []
        level, area = body.centre[2], body.plan.area
        is_drop = any(
            other.centre[2] > level
            and other.plan.area > 4 * area
            and other.plan.intersection(body.plan).area > 0.9 * area
            for other in self.neighbours(body, "slab", gap=HAIRLINE)
        )
        return [post for post in self.neighbours(body, "column", "pile") if post.centre[2] < level] if is_drop else []

    def holders(self, points: Floats) -> tuple[Ints, Ints]:
        """Every pair of a point and a body that holds it, hairline gaps included."""
        return inside([body.grown for body in self.bodies], points)

    def _is_base(self, body: Body) -> bool:
        """An unclassed slab that carries columns or walls and rests on none is a footing."""
        if body.kind != "slab" or self.neighbours(body, "beam"):
            return False
        uprights = self.neighbours(body, "column", "wall")
        return bool(uprights) and all(other.solid.bounds[0, 2] > body.solid.bounds[0, 2] - 1 for other in uprights)

    @cached_property
    def surface(self) -> Surface:
        """All the concrete together, except that a precast unit keeps the faces that meet other precast units."""
        growth = HAIRLINE / 2
        units = defaultdict(list)
        for body in self.bodies:
            if body.precast:
                units[body.member.unit].append(body)
        in_place = [body.index for body in self.bodies if not body.precast]
        parts = []
        if in_place:
            parts.append(Surface.of({body.index: body.grown for body in self.bodies}, growth, in_place))
        for unit in units.values():
            around = [other for body in unit for other in self.neighbours(body, gap=HAIRLINE) if not other.precast]
            solids = {body.index: body.grown for body in unit + around}
            parts.append(Surface.of(solids, growth, [body.index for body in unit]))
        return Surface.joined(parts)


def _concrete_members(model: Model, samples: Curves, sample: Ints, holder: Ints) -> Ints:
    """A member of no known material is concrete if bars lie in it that lie in no known concrete.

    One that is named like blinding or steel must hold the greater part of such a bar.
    """
    material = np.array([member.material for member in model.members], dtype=str)
    kept = material == "concrete"
    for doubt, share in (("unknown", 0.0), ("doubtful", 0.5)):
        rows = (material[holder] == doubt) & ~np.isin(sample, sample[kept[holder]])
        keys, pair = np.unique(holder[rows] * len(model.bars) + samples.owner[sample[rows]], return_inverse=True)
        member, bar = np.divmod(keys, max(len(model.bars), 1))
        kept[member[total(pair, samples.length[sample[rows]], len(keys)) > share * model.bars.length[bar]]] = True
    return np.flatnonzero(kept)
