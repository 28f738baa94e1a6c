"""Which of a section's bars are a face's steel."""

import numpy as np

from auditor.geometry.sections import Profile
from auditor.structure.cages import Cage
from auditor.support.arrays import Bools, Floats, Ints


def tension_steel(depths: Floats, diameters: Floats, section_depth: float) -> Bools:
    """The layers that follow each other from a face. Side bars and the other face's bars are left out."""
    working = np.zeros(len(depths), dtype=bool)
    reached = thickest = 0.0
    order = depths.round(1).argsort(kind="stable")
    for row, depth, diameter in zip(order.tolist(), depths[order].tolist(), diameters[order].tolist()):
        follows = depth - reached <= 3.5 * diameter + 30
        is_main = depth < section_depth / 4 and depth - reached < 130 and diameter > 0.75 * thickest
        if depth < section_depth / 2 and (follows or is_main or not thickest):
            working[row], reached, thickest = True, depth, max(thickest, diameter)
    return working


def depths_from(profile: Profile, face: str, points: Floats) -> Floats:
    return profile.bounds[3] - points[:, 2] if face == "top" else points[:, 2] - profile.bounds[1]


def face_steel(cage: Cage, face: str, station: float) -> tuple[Ints, Floats]:
    """The legs that are a face's steel at a station, and where they cross it."""
    legs, points = cage.steel.at(station)
    profile = cage.profile(station)
    working = tension_steel(depths_from(profile, face, points), cage.steel.diameter[legs], profile.depth)
    return legs[working], points[working]
