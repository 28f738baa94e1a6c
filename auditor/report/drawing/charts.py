"""Axes with round numbers on them, and the curves and points of a chart."""

from dataclasses import dataclass

import numpy as np

from auditor.report.drawing.canvas import (
    FAULT,
    INK,
    QUIET,
    WHITE,
    Box,
    Discs,
    Lines,
    Mark,
    Pen,
    Text,
    polyline,
)
from auditor.support.arrays import Bools, Floats
from auditor.support.text import number

GRID, AXIS = Pen("#d5dae0", 0.12), Pen(INK, 0.2)
SMALL = 2.3


def _ticks(values: Floats, count: int, with_zero: bool) -> Floats:
    values = np.append(values[np.isfinite(values)], [0.0] * with_zero)
    low, high = (values.min(), values.max()) if len(values) else (0.0, 1.0)
    rough = max(high - low, 1e-3 * abs(high), 1e-3) / count
    decade = 10 ** np.floor(np.log10(rough))
    step = decade * next(size for size in (1, 2, 2.5, 5, 10) if size * decade >= rough * 0.999)
    first = np.floor(low / step + 1e-6)
    return step * np.arange(first, max(np.ceil(high / step - 1e-6), first + 1) + 1)


@dataclass(frozen=True)
class Chart:
    plot: Box
    across: Floats
    upward: Floats
    runs_down: bool

    @classmethod
    def within(cls, box: Box, x: Floats, y: Floats, runs_down: bool = False, from_zero: bool = True) -> "Chart":
        """Large enough for these values."""
        plot = Box(box.left + 10, box.top + 5, box.width - 14, box.height - 13)
        return cls(plot, _ticks(x, int(plot.width // 13), True), _ticks(y, int(plot.height // 7), from_zero), runs_down)

    def paper(self, x: Floats, y: Floats) -> Floats:
        right, up = ((values - ticks[0]) / np.ptp(ticks) for values, ticks in ((x, self.across), (y, self.upward)))
        down = np.clip(up if self.runs_down else 1 - up, 0, 1)
        return np.column_stack([self.plot.left + right * self.plot.width, self.plot.top + down * self.plot.height])

    def axes(self, title: str, x_name: str, lang: str) -> list[Mark]:
        plot, marks = self.plot, list[Mark]()
        for value, (x, _) in zip(self.across.tolist(), self.paper(self.across, 0 * self.across).tolist()):
            marks.append(polyline([(x, plot.top), (x, plot.bottom)], GRID if value else AXIS))
            marks.append(Text((x, plot.bottom + 3), number(value, lang), SMALL, QUIET, "middle"))
        for value, (_, y) in zip(self.upward.tolist(), self.paper(0 * self.upward, self.upward).tolist()):
            marks.append(polyline([(plot.left, y), (plot.right, y)], GRID if value else AXIS))
            marks.append(Text((plot.left - 1, y + 0.8), number(value, lang), SMALL, QUIET, "end"))
        return [
            *marks,
            Text((plot.left - 9, plot.top - 2.2), title, is_bold=True),
            Text((plot.right, plot.bottom + 6.3), x_name, SMALL, QUIET, "end"),
        ]

    def curve(self, x: Floats, y: Floats, pen: Pen) -> Lines:
        """Broken where a value is unknown."""
        points = self.paper(x, y)
        segments = np.stack([points[:-1], points[1:]], axis=1)
        return Lines(segments[np.isfinite(segments).all(axis=(1, 2))], pen)

    def points(self, x: Floats, y: Floats, is_over: Bools) -> list[Mark]:
        """Dots, and crosses for those that are over their limit."""
        placed = self.paper(x, y)
        dots, crosses = (np.unique(placed[rows].round(1), axis=0) for rows in (~is_over, is_over))
        arms = 0.9 * np.array([[[-1, -1], [1, 1]], [[-1, 1], [1, -1]]])
        return [
            Discs(dots, np.full(len(dots), 0.7), INK, Pen(WHITE, 0.1)),
            Lines((crosses[:, None, None] + arms).reshape(-1, 2, 2), Pen(FAULT, 0.45)),
        ]
