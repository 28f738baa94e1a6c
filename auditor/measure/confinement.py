"""The concrete round an anchorage or a lap: its cover, and the room to the next bar."""

from collections.abc import Sequence

import numpy as np

from auditor.geometry.boxes import overlapping
from auditor.geometry.depths import REACH
from auditor.geometry.vectors import UP, across, cross, dot, norm, unit
from auditor.measure.cover import sideways_cover
from auditor.structure.structure import Structure
from auditor.support.arrays import Column, Floats, Ints, least

FACTS = ("cover", "neighbour_gap")
DIAGONAL = np.sqrt(0.5)


def cover_round(structure: Structure, member: Ints, bar: Ints, points: Floats, direction: Floats) -> Floats:
    """The least cover at right angles to bars at these points; in round members it is looked for diagonally too."""
    axes = np.array([*(body.frame.axes[2] for body in structure.bodies), UP])[member]
    first = across(axes, direction)
    first = unit(np.where(norm(first)[:, None] > 0.1, first, across(np.roll(axes, 1, axis=1), direction)))
    second = cross(direction, first)
    cover = np.minimum(*(sideways_cover(structure, points, way) for way in (first, second)))
    is_plain = [not body.is_linear or body.middle_profile.form == "rectangle" for body in structure.bodies]
    rows = np.flatnonzero(~structure.of_members(list(is_plain), member, True))
    for way in (first + second, first - second):
        cover[rows] = np.minimum(cover[rows], sideways_cover(structure, points[rows], DIAGONAL * way[rows]))
    return np.clip(cover - structure.bars.diameter[bar] / 2, 0, REACH)


def confinement_columns(
    structure: Structure, gaps: Floats, member: Ints, bars: list[Ints], points: Sequence[Floats], direction: Floats
) -> dict[str, Column]:
    """For one bar a row or two, each with a point on its axis. `gaps` has each bar's gap to the next in its layer."""
    if not structure.wants(*FACTS, of=("end", "lap")):
        return {}
    covers = [cover_round(structure, member, *own, direction) for own in zip(bars, points)]
    return {"cover": np.min(covers, axis=0), "neighbour_gap": np.min([gaps[bar] for bar in bars], axis=0)}


def wider_gaps(structure: Structure, bar: Ints, points: Floats, towards: Floats, gaps: Floats) -> Floats:
    """Where no bar is within reach, the gap to the next one that is anchored beside it, up to twice that reach."""
    radius = structure.bars.diameter[bar] / 2
    i, j = overlapping((points - (REACH + radius)[:, None], points + (REACH + radius)[:, None]))
    beside = (bar[i] != bar[j]) & (np.abs(dot(towards[i], towards[j])) > 0.9)
    i, j = i[beside], j[beside]
    clear = norm(across(points[i] - points[j], towards[i])) - radius[i] - radius[j]
    wider = least(np.concatenate([i, j]), np.tile(clear, 2), len(bar), 2 * REACH)
    return np.where(gaps < REACH, gaps, np.maximum(wider, REACH))
