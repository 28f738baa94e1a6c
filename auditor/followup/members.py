"""Which member of this model an earlier finding was in, though its GlobalId, its name or its size may have changed."""

from collections import defaultdict

import numpy as np

from auditor.followup.previous import Earlier
from auditor.geometry.solids import bounds_of
from auditor.model import Model
from auditor.structure.bodies import Body
from auditor.support.arrays import Ints

SAME_PLACE = 20.0
MOSTLY = 0.4  # of the two boxes together, that they share
BESIDE = 100.0  # a finding's point may lie this far outside its member


def recognise(findings: list[Earlier], model: Model, bodies: dict[int, Body]) -> dict[str, int | None]:
    """For each earlier member's GlobalId, its row in this model; None if it is gone."""
    by_member = defaultdict(list)
    for finding in findings:
        if finding.member is not None:
            by_member[finding.member].append(finding)
    present = _Present(model, bodies)
    found = {member: present.in_its_place(own) for member, own in by_member.items()}
    taken = set(found.values())
    return {member: present.changed(by_member[member], taken) if row is None else row for member, row in found.items()}


class _Present:
    def __init__(self, model: Model, bodies: dict[int, Body]) -> None:
        self.rows = list(bodies)
        elements = [model.element_of(member) for member in bodies]
        self.ids = np.array([element.id for element in elements], dtype=str)
        self.names = np.array([element.title for element in elements], dtype=str)
        self.storeys = np.array([element.storey for element in elements], dtype=str)
        self.kinds = np.array([body.kind for body in bodies.values()], dtype=str)
        self.boxes = bounds_of([body.solid for body in bodies.values()]) + model.origin

    def in_its_place(self, findings: list[Earlier]) -> int | None:
        """Some exporters number their GlobalIds, so that one may come back on another member: the place goes first."""
        first = findings[0]
        in_place = self._placed_like(findings, np.flatnonzero(self.kinds == first.member_kind))[0]
        same_id = in_place[self.ids[in_place] == first.member]
        candidates = same_id if len(same_id) or not first.member_box else in_place
        return self.rows[candidates[0]] if len(candidates) else None

    def changed(self, findings: list[Earlier], taken: set[int | None]) -> int | None:
        """A member that was moved, resized or made another kind, among those that no other has taken."""
        first = findings[0]
        alike = np.flatnonzero(self.kinds == first.member_kind)
        overlapping = self._placed_like(findings, alike)[1]
        named = alike[(self.names[alike] == first.member_name) & (self.storeys[alike] == first.storey)]
        same_id = np.flatnonzero(self.ids == first.member)
        likeliest_first = (
            *same_id[(self.names[same_id] == first.member_name) | np.isin(same_id, overlapping)],
            *overlapping[np.isin(overlapping, named)],
            *(named if len(named) == 1 else ()),
            *overlapping,
            *same_id,
        )
        return next((self.rows[row] for row in likeliest_first if self.rows[row] not in taken), None)

    def _placed_like(self, findings: list[Earlier], alike: Ints) -> tuple[Ints, Ints]:
        """The members with the same box, and those with much the same, the likeliest first."""
        boxes = self.boxes[alike]
        if findings[0].member_box is None:
            # Where no box was stored, the findings' points show where the member was.
            points = np.reshape([item.location for item in findings if item.location], (-1, 1, 3))
            holds = ((points > boxes[:, 0] - BESIDE) & (points < boxes[:, 1] + BESIDE)).all(axis=2).sum(axis=0)
            held = alike[(holds == holds.max(initial=0)) & (holds > len(points) / 2)]
            return held, held
        box = np.array(findings[0].member_box)
        shared = np.maximum(np.minimum(boxes[:, 1], box[1]) - np.maximum(boxes[:, 0], box[0]), 0).prod(axis=1)
        share = shared / ((boxes[:, 1] - boxes[:, 0]).prod(axis=1) + (box[1] - box[0]).prod() - shared)
        order = np.argsort(-share, kind="stable")[: (share > MOSTLY).sum()]
        return alike[order[np.abs(boxes[order] - box).max(axis=(1, 2), initial=0) < SAME_PLACE]], alike[order]
