"""Which stretch of its path a solid sweeps. Exporters mean five different things by StartParam and EndParam."""

import math

import numpy as np

from auditor.geometry.curves import Curves
from auditor.ifc.directrix import Path
from auditor.ifc.units import Units
from auditor.support.arrays import Floats

FITS = 0.002
NEAR_STATED = 0.08  # a stated length may be measured outside the bends


def swept_part(
    path: Path, start: float, end: float | None, units: Units, stated_length: float | None, meaningless: bool
) -> Path:
    """The whole path if the range fits it in any convention, else the part that agrees with the evidence.

    `meaningless` says that this exporter's ranges are known not to trim.
    """
    if end is None and start == 0:
        return path
    curves = Curves.of(path.segments, np.zeros(len(path.segments), dtype=np.int64))
    conventions = _conventions(path, curves, units)
    if start == 0 and any(math.isclose(end or 0, spans.sum(), rel_tol=FITS) for spans in conventions.values()):
        is_whole = True
    else:
        is_whole = meaningless or (end is not None and end <= start)
    whole = float(curves.length.sum())
    chainage = np.r_[0, np.cumsum(curves.length)]
    parts = [
        np.interp([start, spans.sum() if end is None else end], np.r_[0, np.cumsum(spans)], chainage)
        for spans in conventions.values()
        if max(start, end or 0) <= spans.sum() * (1 + FITS)
    ]
    if stated_length and abs(whole - stated_length) <= NEAR_STATED * stated_length:
        best = min(parts, key=lambda part: abs(np.ptp(part) - stated_length), default=None)
        exact = best is not None and abs(np.ptp(best) - stated_length) < 1 < abs(whole - stated_length)
        return _between(curves, *best) if best is not None and exact and not is_whole else path
    for part in parts if stated_length else ():
        if math.isclose(np.ptp(part), stated_length or 0, rel_tol=NEAR_STATED):
            return _between(curves, *part)
    # With no other evidence the standard's own convention comes first.
    return path if is_whole or not parts else _between(curves, *parts[0])


def _conventions(path: Path, curves: Curves, units: Units) -> dict[str, Floats]:
    """Each segment's range of parameter, in each convention."""
    length, angle, is_arc = curves.length / units.length, curves.angle, curves.is_arc
    return {
        "standard": np.array(path.spans) if path.spans else np.where(is_arc, angle / units.angle, 1.0),
        "length": length,
        "share of the whole": length / max(length.sum(), 1e-12),
        "one a segment": np.ones(len(length)),
        "one a line, arcs in degrees": np.where(is_arc, np.degrees(angle), 1.0),
        "line lengths, arcs in radians": np.where(is_arc, angle, length),
    }


def _between(curves: Curves, begin: float, finish: float) -> Path:
    low, high = (np.clip(limit - curves.chainage, 0, curves.length) for limit in (begin, finish))
    part = curves.part(low, high)[high - low > 1e-6]
    return Path(np.stack([part.start, np.where(part.is_arc[:, None], part.middle, part.start), part.end], axis=1))
