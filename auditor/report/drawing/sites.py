"""The place of a finding's worst case, and the views that can be taken of it."""

from itertools import product

import numpy as np

from auditor.engine.findings import Finding
from auditor.geometry.frames import Frame, RingFrame
from auditor.geometry.vectors import UP, across, norm, perpendicular, unit
from auditor.report.drawing.scene import Scene
from auditor.report.drawing.views import View
from auditor.support.arrays import Floats
from auditor.support.text import Phrase

SECTION, ELEVATION, PLAN, DETAIL = Phrase("Section"), Phrase("Elevation"), Phrase("Plan"), Phrase("Detail")
CORNERS = np.array(list(product((0, 1), repeat=3)))
AROUND = np.concatenate([np.eye(3), -np.eye(3)])
LARGEST_SECTION = 3000.0
PLATE_WIDTH = 1250.0


class Site:
    def __init__(self, scene: Scene, finding: Finding) -> None:
        table, row = finding.table, finding.row
        self.scene, self.finding, self.point = scene, finding, finding.location
        self.body = scene.bodies.get(finding.member)
        self.bars = finding.bars[:0] if not len(finding.bars) else table.bars_of(row)
        self.along = None if table.along is None or not table.along[row].any() else table.along[row]
        if self.body:
            self.axes = self.body.frame.axes_at(self.body.frame.local(self.point[None]))[0]
        else:
            self.axes = Frame.along(self.point, self.tangent() if len(self.bars) else np.eye(3)[0], UP).axes

    def fact(self, name: str) -> float:
        column = self.finding.table.columns.get(name)
        return np.nan if column is None else float(column[self.finding.row])

    @property
    def radius(self) -> float:
        return float(self.scene.bars.diameter[self.bars].max(initial=0)) / 2

    @property
    def is_linear(self) -> bool:
        return self.body is None or self.body.is_linear

    def tangent(self) -> Floats:
        return self.scene.nearest(int(self.bars[0]), self.point)[1]

    def square_to(self, direction: Floats, *preferred: Floats) -> Floats:
        """A line of sight in which a direction is seen at its true length: the first that nearly is, set square."""
        x, y, z = self.axes
        usual = (x, y, z) if self.is_linear else (x, y)
        sight = next((axis for axis in (*preferred, *usual) if norm(across(axis, direction)) > 0.8), None)
        return perpendicular(direction) if sight is None else unit(across(sight, direction))

    def name_of(self, sight: Floats) -> Phrase:
        is_across = abs(sight @ self.axes[0]) > 0.7 if self.is_linear else abs(sight @ self.axes[2]) < 0.7
        return SECTION if is_across else PLAN if abs(sight[2]) > 0.9 else ELEVATION

    def view(self, title: Phrase, sight: Floats, shown: Floats, depth: float, centre: Floats | None = None) -> View:
        level = self.axes[1] if abs(self.axes[0, 2]) > 0.9 else self.axes[0]
        return View.along(title, self.point if centre is None else centre, sight, level, shown, depth)

    def detail(self, sight: Floats, points: list[Floats], margin: float, depth: float = 0.0) -> View:
        shown = (np.array([self.point, *points])[:, None] + AROUND * margin).reshape(-1, 3)
        return self.view(DETAIL, sight, shown, depth or (160 if self.name_of(sight) == SECTION else 50))

    def cut(self, sight: Floats, points: list[Floats] | None = None, depth: float = 160.0) -> View:
        """Through the place, with the member's whole depth in it, and any more points."""
        shown = np.array([self.point, *(points or [])])
        if self.body is None:
            return self.view(self.name_of(sight), sight, (shown[:, None] + AROUND * 400).reshape(-1, 3), depth)
        frame = Frame(self.point, self.axes)
        here = self.body.frame.local(self.point)
        low, high = (
            np.clip(bound - here, -LARGEST_SECTION, LARGEST_SECTION) for bound in self.scene.extent(self.finding.member)
        )
        if self.is_linear:
            low[0], high[0] = np.array([-0.6, 0.6]) * max(high[1:] - low[1:])
        else:
            low[2], high[2] = (face[0] - here[2] for face in self.body.faces_at(here[None]))
            low[:2], high[:2] = np.array([[-0.5], [0.5]]) * max(PLATE_WIDTH, high[2] - low[2])
            low[:2], high[:2] = np.maximum(low, self.body.low - here)[:2], np.minimum(high, self.body.high - here)[:2]
        seen = frame.local(shown)
        low, high = np.minimum(low, seen.min(axis=0)), np.maximum(high, seen.max(axis=0))
        margin = 45 + 0.11 * float(np.sort(high - low)[1 if self.is_linear else 0])
        corners = frame.world(low - margin + CORNERS * (high - low + 2 * margin))
        # The plane is kept inside a member's end, where it would cut nothing.
        station = np.clip(here[0], self.body.low[0] + 2, self.body.high[0] - 2) - here[0]
        centre = self.point + self.axes[0] * (station if self.is_linear and abs(station) < 60 else 0)
        return self.view(self.name_of(sight), sight, corners, depth, centre)

    def overview(self) -> View:
        """The whole member from its side; or, with no member, the bars."""
        if self.body is None:
            chords = self.scene.chords(self.finding.bars, 90)
            shown, sight = np.concatenate([chords.start, chords.end, self.point[None]]), self.axes[1]
            sight, centre = UP if np.ptp(shown[:, 2]) < 100 else sight, self.point
        else:
            low, high = self.scene.extent(self.finding.member)
            is_ring = isinstance(self.body.frame, RingFrame)
            shown = self.body.solid.mesh.vertices if is_ring else self.body.frame.world(low + CORNERS * (high - low))
            shown, centre = np.concatenate([shown, self.point[None]]), self.body.centre
            sight = UP if is_ring else self.axes[1 if self.is_linear else 2]
        margin = 0.02 * float(np.ptp(shown, axis=0).max()) + 60
        title = PLAN if abs(sight[2]) > 0.9 else ELEVATION
        return self.view(title, sight, (shown[:, None] + AROUND * margin).reshape(-1, 3), 1e7, centre)
