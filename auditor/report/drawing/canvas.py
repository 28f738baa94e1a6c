"""What a figure is made of. Lengths are millimetres of paper, from the top left corner."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from auditor.support.arrays import Floats

INK, QUIET, WHITE = "#1a1f24", "#555555", "#ffffff"
FAULT, LIMIT = "#b3141a", "#17375e"
LETTER = 0.58  # of a font's size: a little over the mean width of a letter

Point = tuple[float, float]
Anchor = Literal["start", "middle", "end"]


class Pen(NamedTuple):
    colour: str
    width: float
    dash: float = 0.0  # the length of a dash; a gap is 0.6 of it


THIN = Pen(INK, 0.15)


class Area(NamedTuple):
    rings: list[Floats]  # a hole runs the other way round
    fill: str


class Lines(NamedTuple):
    segments: Floats  # (segment, end, xy); those that follow on are joined
    pen: Pen


class Discs(NamedTuple):
    centres: Floats
    radii: Floats
    fill: str | None
    pen: Pen | None


class Text(NamedTuple):
    at: Point  # on the baseline
    text: str
    size: float = 2.6
    colour: str = INK
    anchor: Anchor = "start"
    is_bold: bool = False
    link: str = ""  # what a click on it stands for


Mark = Area | Lines | Discs | Text


class Box(NamedTuple):
    left: float
    top: float
    width: float
    height: float

    @property
    def right(self) -> float:
        return self.left + self.width

    @property
    def bottom(self) -> float:
        return self.top + self.height

    @property
    def centre(self) -> Floats:
        return np.array([self.left + self.width / 2, self.top + self.height / 2])

    @property
    def ring(self) -> Floats:
        left, top, right, bottom = self.left, self.top, self.right, self.bottom
        return np.array([(left, top), (right, top), (right, bottom), (left, bottom), (left, top)])

    def within(self, outer: "Box") -> "Box":
        """Moved as little as keeps it inside another."""
        left = max(min(self.left, outer.right - self.width), outer.left)
        return self._replace(left=left, top=max(min(self.top, outer.bottom - self.height), outer.top))


@dataclass
class Figure:
    width: float
    height: float
    title: str  # for those who cannot see it
    marks: list[Mark] = field(default_factory=list)


def polyline(points: ArrayLike, pen: Pen) -> Lines:
    corners = np.asarray(points, dtype=float)
    return Lines(np.stack([corners[:-1], corners[1:]], axis=1), pen)


def circle(centre: Floats | Point, radius: float, pen: Pen | None, fill: str | None = None) -> Discs:
    return Discs(np.array([centre]), np.array([radius]), fill, pen)


def text_width(text: str, size: float) -> float:
    return size * (LETTER * len(text) + 0.32 * sum(letter in "mwMW%…" for letter in text))
