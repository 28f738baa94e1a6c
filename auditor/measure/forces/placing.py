"""Which member each row of forces is for, and where along it; and the rows that cannot be placed."""

from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from auditor.measure.forces.linear_tracks import Bearings, LinearTrack
from auditor.measure.forces.plate_tracks import PlateTrack, way_of
from auditor.measure.forces.tracks import Setting, Track, follow_bars
from auditor.model.forces import MY, MZ, VY, VZ, ForceRows, T
from auditor.structure.force_envelopes import Envelope
from auditor.support.arrays import Bools, Column, Floats, Ints, label, rows_by_group

BEYOND = 30.0  # a station may be this far past a member's end, as analyses round their lengths


@dataclass(frozen=True)
class Loading:
    """The forces, and what the project file says of how they fit the model."""

    rows: ForceRows
    renamed: dict[str, str]
    bearings: list[Bearings]  # for each of the model's members


@dataclass(frozen=True)
class Loaded:
    """A track and the forces on it."""

    track: Track
    rows: Ints  # of the forces file
    x: Floats
    combination: Column
    values: Floats

    def envelope(self, combination: str = "ULS") -> Envelope | None:
        return self._envelopes.get(combination)

    @cached_property
    def _envelopes(self) -> dict[str, Envelope]:
        own = {name: self.combination == name for name in set(self.combination.tolist())}
        return {name: Envelope(self.x[rows], self.values[rows]) for name, rows in own.items()}


class Placing:
    def __init__(self, setting: Setting, loading: Loading) -> None:
        self.setting, self.loading, self.forces = setting, loading, loading.rows
        self.problem = np.full(len(self.forces), "", dtype="U16")
        self.member = np.full(len(self.forces), -1)
        self._match()
        self.loaded: list[Loaded] = []
        for index, rows in rows_by_group(self.member):
            if index >= 0:
                self._place(index, rows)
        beams = (loaded for loaded in self.loaded if loaded.track.body.kind == "beam")
        setting.structure.envelopes = {one.track.body.index: found for one in beams if (found := one.envelope())}
        follow_bars(setting, [loaded.track for loaded in self.loaded])

    def _match(self) -> None:
        structure, by_id, by_name = self.setting.structure, defaultdict(set), defaultdict(set)
        for body in (structure.bodies[index] for index in structure.concrete.skins):
            element = structure.model.elements[body.member.element]
            by_id[element.id].add(body.index)
            for name in filter(None, (element.name, element.tag)):
                by_name[_plain(name)].add(body.index)
        names, which = np.unique(self.forces.name, return_inverse=True)
        meant = (self.loading.renamed.get(name.casefold(), name) for name in names.tolist())
        found = [by_id.get(name) or by_name.get(_plain(name), set()) for name in meant]
        self.member = np.array([min(own) if len(own) == 1 else -1 for own in found])[which]
        self.problem[:] = np.array([("no-member", "", "several-members")[min(len(own), 2)] for own in found])[which]

    def _place(self, index: int, rows: Ints) -> None:
        structure = self.setting.structure
        cage, bearings = structure.cages[index], self.loading.bearings[structure.concrete.members[index]]
        is_one = (structure.concrete.members == structure.concrete.members[index]).sum() == 1
        if not (is_one and (len(cage.steel) or index in structure.tendons.along) and structure.can_section(index)):
            self.problem[rows] = "no-section"
        elif cage.body.is_linear:
            self._add(LinearTrack(self.setting, cage, bearings), rows, self.forces.values[rows])
        else:
            strip = label(self.forces.direction[rows], np.nan_to_num(self.forces.offset[rows], nan=-np.inf))
            for own in (rows[places] for _, places in rows_by_group(strip)):
                if (way := way_of(structure.panels[index], self.forces.direction[own[0]])) is None:
                    self.problem[own] = "no-direction"
                    continue
                values = self.forces.values[own]
                self.problem[
                    own[np.abs(values[:, [VY, T, MZ]]).max(axis=1) > 0.02 * np.abs(values[:, [VZ, MY]]).max()]
                ] = "in-plane"
                values[:, [VY, T, MZ]] = 0
                self._add(PlateTrack(self.setting, way, self.forces.offset[own[0]], bearings.is_reversed), own, values)

    def _add(self, track: Track, rows: Ints, values: Floats) -> None:
        x = track.start + track.sign * self.forces.station[rows]
        before, after = track.spans[0].before, track.spans[-1].after
        low, high = min(track.extent[0], before.begin if before else np.inf), track.extent[1]
        within = (x >= low - BEYOND) & (x <= max(high, after.finish if after else high) + BEYOND)
        self.problem[rows[~within]] = "outside"
        if within.any():
            rows = rows[within]
            self.loaded.append(Loaded(track, rows, x[within], self.forces.combination[rows], values[within]))


def is_loaded(placing: Placing | None, member: Ints, along: Floats | None) -> Bools:
    """Whether ultimate forces describe every span of each row's member, the way that its bars run."""
    found, rows_of = np.zeros(len(member), dtype=bool), dict(rows_by_group(member)) if placing else {}
    for loaded in placing.loaded if placing else ():
        track, envelope = loaded.track, loaded.envelope()
        if envelope and track.body.index in rows_of and all(map(envelope.describes, track.spans)):
            rows = rows_of[track.body.index]
            found[rows] |= track.body.is_linear or along is None or np.abs(along[rows] @ track.along) > 0.9
    return found


def _plain(name: str) -> str:
    return " ".join(name.casefold().split())
