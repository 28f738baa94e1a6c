"""The ties of a column where it passes through a floor, or ends in one, and where a corbel springs from it."""

from collections.abc import Iterator

import numpy as np

from auditor.facts import Part, Table
from auditor.geometry.frames import Frame
from auditor.geometry.vectors import unit
from auditor.measure.rows import Rows
from auditor.structure.cages import Cage
from auditor.structure.gates import Gate, bars_through
from auditor.structure.lap_splices import Laps
from auditor.structure.spans import Support
from auditor.structure.structure import Structure
from auditor.support.arrays import Floats
from auditor.support.text import Phrase

AROUND = 600.0  # above a joint and below it, where the nearest ties are looked for
OUTSIDE = 30.0
TOP_OF_THE_CAGE = 100.0  # below the top of a roof, where the bars turn or stop


def joint_table(structure: Structure, laps: Laps) -> Table:
    rows, joints = Rows("joint", structure.bars), list(_joints(structure))
    gates = [
        Gate.at(
            _across(cage), 0.37, (cage.body.low[2], cage.body.high[2]), (joint.begin - AROUND, joint.finish + AROUND)
        )
        for cage, _, joint in joints
    ]
    probes = np.reshape([_probes(cage, joint) for cage, _, joint in joints], (-1, 3))
    is_held = np.isin(np.arange(len(probes)), structure.concrete.holders(probes)[0]).reshape(len(joints), 2, 13)
    for (cage, number, joint), bars, held in zip(joints, bars_through(structure, laps, gates), is_held):
        body, steel = cage.body, cage.steel
        lies_flat = np.abs(unit(structure.shapes.winding[bars.bar]) @ body.frame.axes[0]) > 0.8
        ties = bars[lies_flat & (bars.cosine > 0.7)]
        finish = joint.finish + (AROUND if held[0, 12] else -TOP_OF_THE_CAGE)
        marks = np.sort(np.concatenate([[joint.begin - AROUND, finish], ties.z[ties.z < finish]]))
        inside = np.diff(np.clip(marks, joint.begin, joint.finish))
        widest = int(np.lexsort((np.diff(marks) * (inside > 1), inside.round()))[-1])
        there, _ = steel.at(joint.begin - 100)
        if not len(there):
            continue
        profile = cage.profile(joint.begin - 100)
        facts = {
            "spacing": marks[widest + 1] - marks[widest],
            "bare_length": inside[widest],
            "free_faces": float((~held[:, :4].all(axis=0)).sum()),
            "is_enclosed": bool(held[:, :12].all()),
            "thinnest_bar": steel.diameter[there].min(),
            "least_side": min(profile.width, profile.depth),
            "link_diameter": ties.diameter.min() if len(ties) else np.nan,
        }
        station = np.clip(marks[widest : widest + 2], joint.begin, joint.finish).mean()
        part = Part(f"joint/{number}", Phrase("joint {number}", number=number))
        rows.add(body.index, part, body.frame.world(np.array([station, *profile.centroid])), ties.bar, facts)
    return rows.table()


def _joints(structure: Structure) -> Iterator[tuple[Cage, int, Support]]:
    """Each belongs to the column under it."""
    for cage in structure.sectioned:
        for number, height in enumerate(structure.spans[cage.body.index] if cage.body.kind == "column" else (), 1):
            if (joint := height.after) and joint.finish - joint.begin > TOP_OF_THE_CAGE:
                other = structure.bodies[joint.by]
                if joint.monolithic or other is cage.body or other.is_bracket:
                    yield cage, number, joint


def _across(cage: Cage) -> Frame:
    """Its x is the column's y, through the middle of the shaft, and its z runs up the column."""
    frame = cage.body.frame
    return Frame(frame.world(np.array([0, cage.body.middle_profile.centroid[0], 0])), frame.axes[[1, 2, 0]])


def _probes(cage: Cage, joint: Support) -> Floats:
    """At two levels: outside the middle of each face, then outside its ends; and last, over the joint."""
    left, bottom, right, top = cage.profile(joint.begin - 100).bounds
    y, z = (left + right) / 2, (bottom + top) / 2
    out_y, out_z = (left - OUTSIDE, right + OUTSIDE), (bottom - OUTSIDE, top + OUTSIDE)
    places = [*((at, z) for at in out_y), *((y, at) for at in out_z)]
    places += [(at, end) for at in out_y for end in (bottom + 10, top - 10)]
    places += [(end, at) for at in out_z for end in (left + 10, right - 10)]
    levels = joint.begin + (joint.finish - joint.begin) * np.array([0.35, 0.65])
    points = [[*((level, *place) for place in places), (joint.finish + 2 * TOP_OF_THE_CAGE, y, z)] for level in levels]
    return cage.body.frame.world(np.reshape(points, (-1, 3)))
