"""The model as fact tables, a table a subject."""

from dataclasses import dataclass, replace

import numpy as np

from auditor.arrays import Floats
from auditor.facts import Table
from auditor.measure import cover, neighbours
from auditor.measure.anchorage import measure_anchorage
from auditor.measure.by_bar import ByBar
from auditor.measure.concrete import Judgements
from auditor.measure.laps import find_laps
from auditor.measure.links import link_table
from auditor.measure.proportions import span_table
from auditor.measure.sections import section_table
from auditor.measure.strips import strip_table
from auditor.measure.structure import Structure
from auditor.measure.wholes import member_table, model_table, unread_table
from auditor.model import Model


@dataclass(frozen=True)
class Measured:
    """In the tables, `member` is a row of the model's members."""

    tables: dict[str, Table]
    kinds: dict[int, str]  # of the members that are concrete
    centres: dict[int, Floats]


def measure(model: Model, judgements: Judgements) -> Measured:
    structure = Structure(model, judgements)
    laps = find_laps(structure)
    bundles = neighbours.find_bundles(structure.shapes, structure.pairs, laps.splices)
    exposure = cover.measure_exposure(structure)
    by_bar = ByBar(structure, bundles)
    bends = by_bar.bends()
    ends, supports = measure_anchorage(structure, laps)
    tables = {
        "model": model_table(structure),
        "unread": unread_table(model),
        "member": member_table(structure, bends.member[bends.columns["is_bent_up"]], judgements.grade),
        "bar": by_bar.bars(exposure),
        "cover": by_bar.covers(exposure),
        "bend": bends,
        "end": by_bar.ends(ends),
        "butt": by_bar.butts(),
        "clash": by_bar.clashes(),
        "pair": by_bar.pairs(laps),
        "lap": by_bar.laps(laps),
        "section": section_table(structure, laps, bundles),
        "link_gap": link_table(structure),
        "span": span_table(structure),
        "support": supports,
        "strip": strip_table(structure, laps),
    }
    members = structure.concrete.members.tolist()
    return Measured(
        {subject: _with_member_facts(structure, table) for subject, table in tables.items()},
        {member: body.kind for member, body in zip(members, structure.bodies)},
        {member: body.centre for member, body in zip(members, structure.bodies)},
    )


def _with_member_facts(structure: Structure, table: Table) -> Table:
    bodies = structure.bodies
    shared = {
        "kind": structure.of_members([body.kind for body in bodies], table.member, "none"),
        "in_foundation": structure.of_members([body.foundation for body in bodies], table.member, False),
    }
    in_model = np.append(structure.concrete.members, -1)
    host = None if table.host is None else in_model[table.host]
    # Rounding keeps a 45° bar at 45°, however the model is turned and however few digits its file has.
    columns = {name: column.round(2) if column.dtype.kind == "f" else column for name, column in table.columns.items()}
    return replace(table, columns=columns | shared, member=in_model[table.member], host=host)
