"""The model as fact tables, a table a subject."""

from dataclasses import dataclass, replace

import numpy as np
import shapely

from auditor.arrays import Column, Floats, Ints
from auditor.facts import Part, Table, one_each
from auditor.measure import cover, neighbours
from auditor.measure.concrete import Judgements
from auditor.measure.laps import Laps, find_laps, lap_columns
from auditor.measure.sections import section_table, steel_extent
from auditor.measure.sets import bar_sets
from auditor.measure.spacing import measure_gaps
from auditor.measure.strips import strip_table
from auditor.measure.structure import Structure
from auditor.model import Model
from auditor.text import Phrase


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
    by_bar = _ByBar(structure, bundles)
    tables = {
        "model": _model_table(structure),
        "unread": _unread_table(model),
        "member": _member_table(structure),
        "bar": by_bar.bars(exposure),
        "cover": by_bar.covers(exposure),
        "bend": by_bar.bends(),
        "pair": by_bar.pairs(laps),
        "lap": by_bar.laps(laps),
        "section": section_table(structure, laps, bundles),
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


class _ByBar:
    """The tables whose rows are bars, or parts of bars, and whose findings are grouped by bar set."""

    def __init__(self, structure: Structure, bundles: neighbours.Bundles) -> None:
        self.structure = structure
        self.bundles = bundles
        self.set_of, self.sets = bar_sets(structure)

    def table(self, bar: Ints, location: Floats, columns: dict[str, Column], *others: Ints) -> Table:
        bars, hosts = self.structure.bars, self.structure.hosts
        shared = {
            "diameter": bars.diameter[bar],
            "is_link": hosts.is_link[bar],
            "in_mesh": bars.in_mesh[bar],
            "bundle_size": self.bundles.size[bar],
            "bundle_diameter": self.bundles.diameter[bar],
        }
        involved = one_each(*(bars.element[column] for column in (bar, *others)))
        return Table(
            shared | columns,
            self.structure.member_at(bar, location),
            bar,
            location,
            self.set_of[bar],
            self.sets,
            bar,
            involved,
        )

    def bars(self, exposure: cover.Exposure) -> Table:
        structure = self.structure
        count = len(structure.bars)
        columns = {
            "length": structure.shapes.length,
            "length_outside": exposure.outside,
            "model_has_concrete": np.full(count, bool(structure.bodies)),
            "concrete_is_unread": np.full(count, any(item.is_concrete for item in structure.model.unread)),
        }
        return self.table(np.arange(count), exposure.outside_at, columns)

    def covers(self, exposure: cover.Exposure) -> Table:
        structure, covers = self.structure, exposure.covers
        deep = np.setdiff1d(np.flatnonzero(structure.hosts.is_embedded), covers.bar)
        at_reach = (np.full(len(deep), cover.REACH), structure.shapes.centre[deep], np.zeros((len(deep), 3)))
        covers = cover.Covers.joined([covers, cover.Covers(deep, structure.hosts.member[deep], *at_reach)])
        rise = covers.normal[:, 2]
        columns = {"cover": covers.cover, "face": np.where(rise > 0.7, "top", np.where(rise < -0.7, "bottom", "side"))}
        table = self.table(covers.bar, covers.point - covers.normal * covers.cover[:, None], columns)
        return replace(table, member=covers.owner, normal=covers.normal, host=table.member)

    def bends(self) -> Table:
        shapes, bars = self.structure.shapes, self.structure.bars
        bends = shapes.bends
        is_sharp = np.isnan(bends.radius)
        columns = {
            "angle": np.degrees(bends.angle),
            "is_sharp": is_sharp,
            "mandrel": np.where(is_sharp, bars.stated_mandrel[bends.bar], 2 * bends.radius - bars.diameter[bends.bar]),
            "is_last": ~np.isnan(shapes.tail),
            "is_hook": shapes.is_hook,
            "tail": shapes.tail,
        }
        return self.table(bends.bar, bends.point, columns)

    def pairs(self, laps: Laps) -> Table:
        a, b, gap, relation, point = measure_gaps(self.structure, laps, self.bundles)
        columns = {"gap": gap, "relation": relation}
        for name, values in (("diameter", self.structure.bars.diameter), ("bundle_diameter", self.bundles.diameter)):
            columns[name] = np.maximum(values[a], values[b])
        # Both bars of a pair report it under the same set, so that one fault is one finding.
        first = np.where(self.set_of[a] <= self.set_of[b], a, b)
        return replace(self.table(first, point, columns, a + b - first), counted=a)

    def laps(self, laps: Laps) -> Table:
        kept, splices = laps.is_lap, laps.splices[laps.is_lap]
        columns = {name: column[kept] for name, column in lap_columns(self.structure, laps).items()}
        member, host = laps.member[kept], self.structure.hosts.member
        own = np.where((host[splices.a] == member) | (host[splices.b] != member), splices.a, splices.b)
        table = self.table(own, splices.centre, columns, splices.a + splices.b - own)
        return replace(table, member=member, counted=np.arange(len(own)))


def _single_rows(
    columns: dict[str, Column],
    member: Ints,
    location: Floats,
    part: Ints,
    parts: list[Part],
    involved: tuple[Ints, Ints],
) -> Table:
    return Table(columns, member, np.full(len(member), -1), location, part, parts, np.arange(len(member)), involved)


def _model_table(structure: Structure) -> Table:
    columns = {
        "bar_count": np.array([len(structure.bars)], float),
        "member_count": np.array([len(structure.bodies)], float),
    }
    none, first = np.zeros(0, dtype=np.int64), np.zeros(1, dtype=np.int64)
    return _single_rows(
        columns, first - 1, np.full((1, 3), np.nan), first, [Part("model", Phrase("whole model"))], (none, none)
    )


def _unread_table(model: Model) -> Table:
    reasons = list(dict.fromkeys(item.reason for item in model.unread))
    part = np.array([reasons.index(item.reason) for item in model.unread], dtype=np.int64)
    columns = {"is_concrete": np.array([item.is_concrete for item in model.unread], dtype=bool)}
    involved = one_each(np.array([item.element for item in model.unread], dtype=np.int64))
    parts = [Part(str(reason), reason) for reason in reasons]
    return _single_rows(columns, np.full(len(part), -1), np.full((len(part), 3), np.nan), part, parts, involved)


def _member_table(structure: Structure) -> Table:
    bodies = structure.bodies
    index = np.arange(len(bodies))
    has_bars = np.array([len(cage.steel) + len(cage.links) > 0 for cage in structure.cages], dtype=bool)
    columns = {
        "has_bars": has_bars,
        "bare_length": np.array([_bare_length(structure, body.index) for body in bodies], dtype=float),
        "can_section": np.array(
            [has and structure.can_section(body.index) for body, has in zip(bodies, has_bars)], dtype=bool
        ),
        "is_true_shape": np.array([body.member.flaw is None for body in bodies], dtype=bool),
    }
    none = np.zeros(0, dtype=np.int64)
    centres = np.reshape([body.centre for body in bodies], (-1, 3))
    parts = [Part("member", body.member.flaw or Phrase("whole member")) for body in bodies]
    return _single_rows(columns, index, centres, index, parts, (none, none))


def _bare_length(structure: Structure, index: int) -> float:
    """How far the concrete goes on beyond its own steel."""
    body = structure.bodies[index]
    if index in structure.panels:
        panel = structure.panels[index]
        return float(
            shapely.distance(shapely.points(shapely.get_coordinates(panel.free)), panel.reinforced).max(initial=0)
        )
    extent = steel_extent(structure, structure.cages[index]) if body.is_linear else None
    return max(extent[0] - body.low[0], body.high[0] - extent[1]) if extent else float(body.size[:2].max())
