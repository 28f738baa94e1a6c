"""A plane through the model, and the place and scale at which it is put on paper."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from auditor.geometry.frames import Frame
from auditor.geometry.vectors import UP, across, cross, forward, norm, unit
from auditor.report.drawing.canvas import INK, QUIET, Box, Lines, Mark, Pen, Text
from auditor.support.arrays import Floats
from auditor.support.text import Phrase, number

STEPS = (2, 2.5, 3, 4, 5, 7.5, 10, 12.5, 15)
SCALES = [1, *(step * 10**power for power in range(6) for step in STEPS)]
CAPTION = 5.0  # the height under a view


@dataclass(frozen=True)
class View:
    """The frame's x runs to the right, its y up, and its z towards the eye."""

    title: Phrase
    frame: Frame
    size: Floats  # the width and height that must be seen
    depth: float  # bars are drawn this far before and behind the plane

    @classmethod
    def along(cls, title: Phrase, centre: Floats, normal: Floats, level: Floats, shown: Floats, depth: float) -> Self:
        """Upright, or from above with `level` to the right. It holds the `shown` points, and cuts at `centre`."""
        if abs(normal[2]) > 0.9:
            normal = normal * np.sign(normal[2])
            right = across(level, normal)
            right = forward(unit(right if norm(right) > 0.1 else across(np.array([1.0, 0.0, 0.0]), normal)))
            axes = np.array([right, cross(normal, right), normal])
        else:
            up = unit(across(UP, normal))
            right = forward(cross(up, normal))
            axes = np.array([right, up, cross(right, up)])
        seen = (shown - centre) @ axes[:2].T
        low, high = seen.min(axis=0), seen.max(axis=0)
        return cls(title, Frame(centre + (low + high) / 2 @ axes[:2], axes), np.maximum(high - low, 10), depth)

    def scale_in(self, box: Box) -> float:
        needed = max(self.size[0] / box.width, self.size[1] / (box.height - CAPTION))
        return next((scale for scale in SCALES if scale >= needed), float(needed))


class Viewport:
    def __init__(self, view: View, box: Box) -> None:
        self.view, self.scale = view, view.scale_in(box)
        self.box = Box(box.left + 0.1, box.top + 0.1, box.width - 0.2, box.height - CAPTION)  # room for its border
        self.half = np.array([self.box.width / 2 * self.scale, self.box.height / 2 * self.scale, view.depth])

    @property
    def bounds(self) -> tuple[Floats, Floats]:
        """Of all that is seen, in the model's axes."""
        reach = self.half @ np.abs(self.view.frame.axes)
        return self.view.frame.origin - reach, self.view.frame.origin + reach

    def placed(self, local: Floats) -> Floats:
        return self.box.centre + local[..., :2] * (1 / self.scale, -1 / self.scale)

    def paper(self, points: Floats) -> Floats:
        return self.placed(self.view.frame.local(points))

    @property
    def used(self) -> Box:
        """The part of the window that the view needs."""
        size = self.view.size / self.scale
        return Box(*(self.box.centre - size / 2), *size)

    def caption(self, lang: str) -> list[Mark]:
        """The view's name, its scale and a scale bar, which stays true on a screen."""
        box, right = self.box, self.view.frame.axes[0]
        title = f"{self.view.title.render(lang)}  1:{number(float(self.scale), lang)}"
        if np.abs(right).max() > 0.996 and box.width > 75:
            title += f"  → {'XYZ'[int(np.abs(right).argmax())]}"
        marks: list[Mark] = [Text((box.left, box.bottom + 3.4), title, 2.6, INK, is_bold=True)]
        if box.width > 52:
            length = max(
                step * 10**power for power in range(8) for step in (1, 2, 5) if step * 10**power <= 12 * self.scale
            )
            begin, end, y = box.right - length / self.scale, box.right, box.bottom + 2.7
            ticks = [[(x, y - 0.8), (x, y + 0.8)] for x in (begin, end - 0.15)]
            words = f"{length // 1000} m" if length >= 1000 else f"{length} mm"
            marks.append(Lines(np.array([[(begin, y), (end, y)], *ticks]), Pen(INK, 0.25)))
            marks.append(Text((begin - 1, y + 0.7), words, 2.2, QUIET, "end"))
        return marks
