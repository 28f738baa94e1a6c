"""Each bar followed from a point to its end."""

from dataclasses import dataclass, replace

import numpy as np

from auditor.geometry.vectors import dot
from auditor.structure.bar_shapes import TURNS_ASIDE
from auditor.structure.lap_splices import Laps
from auditor.structure.structure import Structure
from auditor.support.arrays import Bools, Columns, Floats, Ints


@dataclass(frozen=True)
class Onward(Columns):
    """A bar from a point to its end."""

    length: Floats
    straight: Floats  # to where it turns aside
    turn: Floats
    ends_in_hook: Bools
    is_spliced: Bools
    bend: Ints  # where it turns aside, or -1
    radius: Floats  # of that bend
    end: Ints  # 0 for the bar's start, 1 for its finish


def follow(structure: Structure, spliced: Bools, legs: Ints, points: Floats, towards: Floats) -> Onward:
    shapes = structure.shapes
    own = shapes.legs[legs]
    along = own.nearest(points)
    forwards = dot(own.direction(along), towards) > 0
    onward = follow_from(structure, spliced, own.owner, shapes.leg_chainage[legs] + along, forwards)
    # A point may lie off the end of its leg, beside the bend there.
    off = dot(points - own.point(along), own.direction(along)) * np.where(forwards, 1, -1) * ~own.is_arc
    return replace(onward, length=onward.length - off, straight=onward.straight - off)


def follow_from(structure: Structure, spliced: Bools, bar: Ints, here: Floats, forwards: Bools) -> Onward:
    shapes = structure.shapes
    length = np.where(forwards, shapes.length[bar] - here, here)
    turns = np.flatnonzero(shapes.bends.angle >= TURNS_ASIDE)
    before = np.cumsum(shapes.length + 1) - shapes.length
    place = (
        np.searchsorted(before[shapes.bends.bar[turns]] + shapes.bends.begin[turns], before[bar] + here - 1e-6)
        - ~forwards
    )
    bend = np.append(turns, -1)[np.where((place < 0) | (place >= len(turns)), -1, place)]
    of_bend = (shapes.bends.bar, shapes.bends.begin, shapes.bends.finish, shapes.bends.angle, shapes.is_hook)
    bend_bar, begin, finish, angle, is_hook = (np.append(column, -1)[bend] for column in of_bend)
    turns_aside = bend_bar == bar
    straight = np.where(turns_aside, np.where(forwards, begin - here, here - finish), length)
    turn = np.where(turns_aside, np.degrees(angle), 0)
    is_spliced = spliced[bar, forwards.astype(np.int64)]
    bend = np.where(turns_aside, bend, -1)
    radius, end = np.append(shapes.bends.radius, np.nan)[bend], forwards.astype(np.int64)
    return Onward(length, straight, turn, turns_aside & (is_hook == 1), is_spliced, bend, radius, end)


def spliced_ends(structure: Structure, laps: Laps) -> Bools:
    """For each bar's start and finish, whether it is lapped or butted there."""
    spliced = np.zeros((len(structure.bars), 2), dtype=bool)
    splices = laps.splices[laps.is_lap]
    spliced[splices.a, splices.end_a] = spliced[splices.b, splices.end_b] = True
    spliced[structure.butts.bars, structure.butts.ends] = True
    return spliced
