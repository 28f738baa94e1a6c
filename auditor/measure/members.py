"""Each member as a whole."""

from dataclasses import replace

import numpy as np
import shapely

from auditor.facts import Part, Table
from auditor.measure.plate_sizes import FACTS, plate_facts
from auditor.measure.rows import single_rows
from auditor.structure.structure import Structure
from auditor.support.arrays import Floats, Ints, distinct, least_in_group
from auditor.support.text import Phrase


def member_table(structure: Structure, with_bent_up_bars: Ints, grade: Floats) -> Table:
    bodies = structure.bodies
    index = np.arange(len(bodies))
    has_bars = np.array([structure.has_steel(cage) for cage in structure.cages], dtype=bool)
    columns = {
        "has_bars": has_bars,
        "has_links": np.array([len(cage.links) > 0 for cage in structure.cages], dtype=bool),
        "has_bent_up_bars": np.isin(index, with_bent_up_bars),
        "main_grades": np.array([_count(grade[cage.steel.bar]) for cage in structure.cages], dtype=float),
        "link_grades": np.array([_count(grade[cage.links]) for cage in structure.cages], dtype=float),
        "bare_length": np.array([_bare_length(structure, body.index) for body in bodies], dtype=float),
        "can_section": np.array(
            [has and structure.can_section(body.index) for body, has in zip(bodies, has_bars)], dtype=bool
        ),
        "is_true_shape": np.array([body.member.flaw is None for body in bodies], dtype=bool),
    }
    centres = np.reshape([body.centre for body in bodies], (-1, 3))
    parts = [Part("member", body.member.flaw or Phrase("whole member")) for body in bodies]
    if structure.wants(*FACTS, of=("member",)):
        sizes = [plate_facts(structure, body) for body in bodies]
        columns |= {name: np.array([facts.get(name, np.nan) for facts in sizes], dtype=float) for name in FACTS}
    # The thickest of a member's own bars stands for its steel.
    bar, own = np.full(len(bodies) + 1, -1), least_in_group(structure.hosts.member, -structure.bars.diameter)
    bar[structure.hosts.member[own]] = own
    return replace(single_rows(columns, index, centres, index, parts), bar=bar[:-1])


def _count(grades: Floats) -> int:
    return len(distinct(grades[~np.isnan(grades)]))


def _bare_length(structure: Structure, index: int) -> float:
    """How far the concrete goes on beyond its own steel."""
    body = structure.bodies[index]
    if index in structure.panels:
        panel = structure.panels[index]
        return float(
            shapely.distance(shapely.points(shapely.get_coordinates(panel.free)), panel.reinforced).max(initial=0)
        )
    if not body.is_linear and index in structure.tendons.along:
        return 0.0
    extent = structure.steel_extent(index) if body.is_linear else None
    return max(extent[0] - body.low[0], body.high[0] - extent[1]) if extent else float(body.size[:2].max())
