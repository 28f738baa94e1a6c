"""Tendons as they were read, in millimetres and megapascals. What the model does not state is NaN."""

import re
from dataclasses import dataclass

import numpy as np

from auditor.support.arrays import Floats

JACKING_TAIL = 1000.0  # a tendon may stand this far out of the concrete at each end
GRADE = re.compile(r"\bY ?-?([12]\d{3})(?=[ -]?[SCH]|\b)")  # as in Y1860S7


@dataclass(frozen=True)
class Tendon:
    """Strands that share a duct are one tendon. It starts at its stressing end, if it has just one."""

    element: int
    segments: Floats  # as (segment, start|via|end, xyz)
    drawn: float
    duct: float = np.nan
    diameter: float = np.nan  # of one strand, wire or bar
    area: float = np.nan
    form: str = ""  # strand, wire or bar
    stress: float = np.nan
    force: float = np.nan  # in newtons
    friction: float = np.nan
    slip: float = np.nan
    least_radius: float = np.nan
    anchors: tuple[float, float] = (np.nan, np.nan)  # the side of the anchor at each end; 0 for one with no shape
    stressed_ends: int = 0  # 0 if the anchors do not tell
    members: tuple[int, ...] = ()  # that it passes through, the one that holds most of it first

    @property
    def outer(self) -> float:
        return float(np.fmax(self.duct, self.drawn))

    @property
    def jacking_stress(self) -> float:
        """IFC means the force as the most that is allowed, but exporters put the jack's force there."""
        return self.stress if self.stress > 0 else self.force / self.area if self.area > 0 else np.nan


def mean_jacking_stress(tendons: list[Tendon]) -> float:
    return float(np.mean([tendon.jacking_stress for tendon in tendons]))
