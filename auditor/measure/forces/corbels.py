"""Corbels, whether part of a column's solid or a stub of a beam: their sizes, and the steel across their root."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import shapely

from auditor.facts import Part, Table
from auditor.geometry.vectors import UP, cross
from auditor.measure.forces.placing import Loaded, Placing
from auditor.measure.rows import Rows
from auditor.model.forces import MY, VZ, N
from auditor.structure.bodies import Body
from auditor.structure.clear_heights import corbels_of
from auditor.structure.face_steel import tension_steel
from auditor.structure.structure import Structure
from auditor.support.arrays import Floats
from auditor.support.text import Phrase

SHORTEST, LONGEST = 100.0, 1.5  # mm, and depths


@dataclass(frozen=True)
class _Corbel:
    body: Body
    root: Floats  # in the middle of the face that it springs from
    outward: Floats
    projection: float
    height: float


def corbel_table(placing: Placing) -> Table:
    structure = placing.setting.structure
    rows, loaded_of = Rows("corbel", structure.bars), {one.track.body.index: one for one in placing.loaded}
    for body in (cage.body for cage in structure.sectioned):
        for corbel in _of_beam(structure, body) if body.kind == "beam" else _of_column(body):
            _add(rows, structure, corbel, loaded_of.get(body.index) if body.kind == "beam" else None)
    return rows.table()


def _of_column(body: Body) -> Iterator[_Corbel]:
    for swell in corbels_of(body) if body.frame.axes[0, 2] > 0.99 else ():
        shaft = body.own_profile(swell.begin - 5 if swell.begin > body.low[0] + 5 else swell.finish + 5)
        widest = body.own_profile(swell.finish - 5)
        reaches = (np.array(widest.bounds) - shaft.bounds) * [-1, -1, 1, 1]
        # On all four sides it is a capital.
        for side in np.flatnonzero(reaches > SHORTEST) if (reaches > SHORTEST).sum() < 4 else ():
            root = np.array([(swell.begin + swell.finish) / 2, *shaft.centroid])
            root[1 + side % 2] = shaft.bounds[side]
            outward = body.frame.axes[1 + side % 2] * (1 if side > 1 else -1)
            yield _Corbel(body, body.frame.world(root), outward, reaches[side], swell.finish - swell.begin)


def _of_beam(structure: Structure, body: Body) -> Iterator[_Corbel]:
    if body.size[0] > 4 * body.size[2] or abs(body.frame.axes[0, 2]) > 0.1:
        return
    columns = structure.concrete.neighbours(body, "column", "wall")
    if not columns or any(span.before and span.after for span in structure.spans[body.index]):
        return
    stations = np.concatenate([body.frame.local(column.solid.mesh.vertices)[:, 0] for column in columns])
    for sign, face, tip in ((-1, stations.min(), body.low[0]), (1, stations.max(), body.high[0])):
        if SHORTEST < (projection := sign * (tip - face)) < LONGEST * body.size[2]:
            root = body.frame.world(np.array([face, *(body.low + body.high)[1:] / 2]))
            yield _Corbel(body, root, sign * body.frame.axes[0], projection, body.size[2])


def _add(rows: Rows, structure: Structure, corbel: _Corbel, loaded: Loaded | None) -> None:
    axes = np.array([cross(UP, corbel.outward), UP, corbel.outward])
    window = shapely.box(-1e4, -corbel.height / 2, 1e4, corbel.height / 2)
    root, tip = (
        corbel.body.solid.section(corbel.root + out * corbel.outward, axes) & window
        for out in (5, corbel.projection - 5)
    )
    if not root.area or not tip.area:
        return
    left, bottom, right, top = root.bounds
    samples, (low, high) = structure.samples, structure.sample_boxes
    reach = corbel.height + right - left
    (near,) = ((low < corbel.root + reach) & (high > corbel.root - reach)).all(axis=1).nonzero()
    start, end = ((points[near] - corbel.root) @ axes.T - [0, 0, 5] for points in (samples.start, samples.end))
    through = ((start[:, 2] < 0) != (end[:, 2] < 0)) & (np.abs(samples.tangent[near] @ corbel.outward) > 0.9)
    through &= shapely.intersects_xy(root, start[:, 0], start[:, 1]) & ~structure.shapes.is_copy[samples.owner[near]]
    bars, below_top = samples.owner[near[through]], top - start[through, 1]
    diameter = structure.bars.diameter[bars]
    area, is_main = np.pi / 4 * diameter**2, tension_steel(below_top, diameter, (top - bottom) / 2)
    is_main &= diameter > 0.7 * diameter[is_main].max(initial=0)
    d = (
        top
        - bottom
        - (np.average(below_top[is_main], weights=area[is_main]) if is_main.any() else 0.1 * (top - bottom))
    )
    facts = {
        "projection": corbel.projection,
        "depth": top - bottom,
        "tip_depth": tip.bounds[3] - tip.bounds[1],
        "web_width": right - left,
        "effective_depth": d,
        "steel_area": float(area[is_main].sum()),
        "secondary_area": float(area[~is_main & (below_top <= top - bottom - d / 3 + 1)].sum()),
        **(_forces(loaded, corbel) if loaded else {}),
    }
    angle = round(float(np.degrees(np.arctan2(corbel.outward[1], corbel.outward[0])))) % 360
    level = corbel.root[2] + top - corbel.body.solid.bounds[0, 2]
    name = Phrase("corbel at {angle}° to X, {level} mm up", angle=angle, level=round(level))
    rows.add(
        corbel.body.index,
        Part(f"corbel/{angle}/{level // 100:.0f}", name),
        corbel.root,
        bars,
        facts,
        along=corbel.outward,
    )


def _forces(loaded: Loaded, corbel: _Corbel) -> dict[str, float]:
    """From the ultimate row with the greatest shear on the corbel's side."""
    frame = corbel.body.frame
    out = (loaded.x - frame.local(corbel.root)[0]) * np.sign(frame.axes[0] @ corbel.outward)
    shear = np.abs(loaded.values[:, VZ]) * (loaded.combination == "ULS") * (out > -corbel.height)
    if not shear[row := shear.argmax()]:
        return {}
    arm = out[row] + 1000 * abs(loaded.values[row, MY]) / shear[row]
    return {"shear_force": shear[row], "arm": max(arm, 0), "axial_force": loaded.values[row, N]}
