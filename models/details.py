"""Standard bar shapes, bent to NC 207 for 300 MPa steel."""

from collections.abc import Sequence

import numpy as np

from models.design import Array, Bar, Point, bar


def hook_mandrel(diameter: float) -> float:
    return (4 if diameter <= 16 else 6) * diameter


def hooked(
    mark: str, diameter: float, start: Point, end: Point, first: Point | None, last: Point | None, tail: float = 0
) -> Bar:
    """A straight bar with a 90° hook, towards the given direction, at either end."""
    mandrel = hook_mandrel(diameter)
    leg = (tail or 8 * diameter) + (mandrel + diameter) / 2
    before = [] if first is None else [np.add(start, np.multiply(first, leg))]
    after = [] if last is None else [np.add(end, np.multiply(last, leg))]
    return bar(mark, diameter, *before, start, end, *after, mandrel=mandrel)


def link(
    mark: str, diameter: float, y: Sequence[float], z: Sequence[float], mandrel: float = 0, tail: float = 0
) -> Bar:
    """A closed link with 135° hooks in the plane x = 0, whose outside spans these ranges of y and z."""
    mandrel, tail = mandrel or hook_mandrel(diameter), tail or 8 * diameter
    left, right, bottom, top = y[0] + diameter / 2, y[1] - diameter / 2, z[0] + diameter / 2, z[1] - diameter / 2
    radius = (mandrel + diameter) / 2
    # Each hook wraps the top left corner: two turns, of 45° and 90°, on one mandrel.
    setback, diagonal = radius * np.tan(np.pi / 8), np.array([1, -1]) / np.sqrt(2)
    first, last = np.array([left, top - radius - setback]), np.array([left + radius + setback, top])
    corners = [first + diagonal * (tail + setback), first, (left, top), (right, top), (right, bottom), (left, bottom)]
    corners += [(left, top), last, last + diagonal * (tail + setback)]
    return bar(mark, diameter, *((0, *corner) for corner in corners), mandrel=mandrel)


def helix(mark: str, diameter: float, radius: float, pitch: float, turns: float) -> Bar:
    """Round the z axis, as tangent arcs."""
    steps = 12
    angles = np.arange(round(turns * steps) + 1) * 2 * np.pi / steps
    reach = radius / np.cos(np.pi / steps)
    corners = np.column_stack([reach * np.cos(angles), reach * np.sin(angles), angles / (2 * np.pi) * pitch])
    corners[[0, -1]] = (corners[[0, -1]] + corners[[1, -2]]) / 2
    return Bar(mark, diameter, corners, 2 * radius - diameter)


def spaced(first: float, last: float, step: float) -> Array:
    """Positions a step apart, centred between two limits."""
    count = int((last - first) // step) + 1
    return (first + last) / 2 + step * (np.arange(count) - (count - 1) / 2)
