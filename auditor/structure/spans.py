"""Each beam's supports, spans and cantilevers, from which concrete touches which."""

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

import numpy as np
import shapely

from auditor.geometry.frames import RingFrame
from auditor.structure.bodies import HAIRLINE, Body
from auditor.structure.concrete import BEARING, Concrete
from auditor.support.arrays import components, rows_by_group

IN_LINE = np.cos(np.radians(20))
KINKED = np.cos(np.radians(10))
REACH = 3000.0  # how far past a beam's end its support is traced
# The odd hundredths keep round dimensions off these thresholds, where rounding errors would decide.
END_ZONE = 200.01  # bars end and hook this near a member's end or a support's face
SHORTEST = 400.01  # a shorter clear length is a stub or a joint, not a span
UPRIGHTS = ("column", "wall", "pile", "footing")


@dataclass(frozen=True)
class Support:
    """Its faces, as stations of the beam."""

    begin: float
    finish: float
    monolithic: bool
    by: int  # -1 if it is not concrete
    is_beam: bool = False


@dataclass(frozen=True)
class Span:
    """A clear length. With one support it is a cantilever; with none it is simply supported at its ends."""

    begin: float
    finish: float
    before: Support | None
    after: Support | None
    goes_on: tuple[bool, bool] = (False, False)  # into another span, before it and after it
    overhangs: tuple[float, float] = (0.0, 0.0)  # from each face to the tip of a cantilever beyond that support

    @property
    def length(self) -> float:
        return self.finish - self.begin

    @property
    def is_cantilever(self) -> bool:
        return (self.before is None) != (self.after is None)

    def towards_support(self, x: float) -> int:
        """The way along x to the nearer one."""
        return -1 if (self.before is not None if self.is_cantilever else x - self.begin < self.finish - x) else 1


class _Track:
    """A beam's centre line in plan, drawn on past its ends."""

    def __init__(self, body: Body) -> None:
        self.body = body
        reach = REACH
        if isinstance(body.frame, RingFrame):
            reach = min(reach, max(np.pi * body.frame.radius - body.size[0] / 2 - 1, 0))
        self.stations = np.linspace(
            body.low[0] - reach, body.high[0] + reach, 200 if isinstance(body.frame, RingFrame) else 2
        )
        middle = (body.low + body.high) / 2
        self.points = body.frame.world(np.array([(station, middle[1], middle[2]) for station in self.stations]))
        self.line = shapely.linestrings(self.points[:, :2])

    @cached_property
    def strip(self) -> shapely.Polygon:
        return self.line.buffer(self.body.size[1] / 2 + HAIRLINE + 1, cap_style="flat")

    def over(self, other: Body) -> list[tuple[float, float]]:
        """The stations between which the beam, or its line, lies over another body."""
        shared = self.line.intersection(other.plan)
        shared = self.strip.intersection(other.plan) if shared.length < 1 else shared
        ranges = []
        for part in shapely.get_parts(shared):
            if not part.is_empty:
                shares = shapely.line_locate_point(
                    self.line, shapely.points(shapely.get_coordinates(part)), normalized=True
                )
                begin, finish = self.stations[0] + np.ptp(self.stations) * np.array([shares.min(), shares.max()])
                if finish > max(begin + 5, self.body.low[0] - BEARING) and begin < self.body.high[0] + BEARING:
                    ranges.append((float(begin), float(finish)))
        return ranges

    def rests_on(self, other: Body, begin: float, finish: float) -> bool:
        """What only stands on the beam is a load, and what meets it only along an edge is nothing."""
        body, (bottom, top) = self.body, other.solid.bounds[:, 2]
        soffit = float(np.interp((begin + finish) / 2, self.stations, self.points[:, 2])) - body.size[2] / 2
        is_beside = top > soffit + BEARING
        return bottom < soffit + body.size[2] / 4 and (is_beside or body.plan.intersection(other.plan).area > 1000)


def find_spans(concrete: Concrete) -> dict[int, list[Span]]:
    beams = [body for body in concrete.bodies if body.kind == "beam"]
    tracks = {beam.index: _Track(beam) for beam in beams}
    chains = _chains(concrete, beams)
    supports = {beam.index: _upright_supports(concrete, tracks[beam.index]) for beam in beams}
    for chain in chains:
        _add_bearers(concrete, chain, tracks, supports)
    _add_carrying_beams(concrete, chains, tracks, supports)
    spans = {}
    for chain in chains:
        for beam in chain:
            merged = _merged(beam, chain, supports)
            if concrete.support[beam.index] == "simple":
                merged = [replace(support, monolithic=False) for support in merged]
            ends = [_station(beam, other, end) for other in chain for end in (other.low[0], other.high[0])]
            spans[beam.index] = _spans(beam, merged, min(ends), max(ends), concrete.support[beam.index] == "simple")
    return spans


def _chains(concrete: Concrete, beams: list[Body]) -> list[list[Body]]:
    """Beams that continue each other, end to end or through a joint, work as one."""
    pairs = []
    for beam in beams:
        joints = [
            other for other in concrete.neighbours(beam, *UPRIGHTS, "beam") if concrete.cast_together(beam, other)
        ]
        beyond = {far for joint in joints for far in (joint, *concrete.neighbours(joint, "beam"))}
        pairs += [
            (beam.index, far.index)
            for far in beyond
            if far.kind == "beam"
            and _continues(beam, far)
            and not (concrete.sits_on_nib(beam, far) or concrete.sits_on_nib(far, beam))
        ]
    a, b = np.array(pairs, dtype=np.int64).reshape(-1, 2).T
    chain = components(len(concrete.bodies), a, b)[[beam.index for beam in beams]]
    return [[beams[row] for row in rows] for _, rows in rows_by_group(chain)]


def _continues(a: Body, b: Body) -> bool:
    if a is b or a.precast or b.precast:
        return False
    is_straight = not isinstance(a.frame, RingFrame) and not isinstance(b.frame, RingFrame)
    # A cranked beam is in line in plan.
    if a.is_bracket or b.is_bracket or (is_straight and abs(a.frame.axes[1] @ b.frame.axes[1]) <= IN_LINE):
        return False
    is_kinked = is_straight and abs(a.frame.axes[0] @ b.frame.axes[0]) < KINKED
    if is_kinked and abs(a.frame.local(b.centre)[1]) < a.size[1] / 2:
        return bool(a.solid.gap_to(b.solid, 2 * HAIRLINE) <= HAIRLINE)
    middle_a, middle_b = (a.low + a.high) / 2, (b.low + b.high) / 2
    for station in (b.low[0], b.high[0]):
        end = np.array([[station, *middle_b[1:]]])
        seen = a.frame.local(b.frame.world(end))
        aligned = abs(a.frame.axes_at(seen)[0, 1] @ b.frame.axes_at(end)[0, 1]) > IN_LINE
        from_end = min(abs(seen[0, 0] - a.low[0]), abs(seen[0, 0] - a.high[0]))
        if aligned and from_end < 1500 and (np.abs(seen[0, 1:] - middle_a[1:]) < (a.size + b.size)[1:] / 2.5).all():
            return True
    return False


def _station(beam: Body, other: Body, station: float) -> float:
    """A station of another beam of the chain, as a station of this one."""
    if other is beam:
        return float(station)
    return float(beam.frame.local(other.frame.world(np.array([station, *(other.low + other.high)[1:] / 2])))[0])


def _upright_supports(concrete: Concrete, track: _Track) -> list[Support]:
    beam = track.body
    return [
        Support(begin, finish, concrete.cast_together(beam, other), other.index)
        for other in concrete.neighbours(beam, *UPRIGHTS)
        if not other.is_bracket
        for begin, finish in track.over(other)
        if track.rests_on(other, begin, finish)
    ]


def _add_bearers(
    concrete: Concrete, chain: list[Body], tracks: dict[int, _Track], supports: dict[int, list[Support]]
) -> None:
    """Corbels, masonry and steel are simple supports. Infill, between supports or all along a beam, is none."""
    found = []
    for beam in chain:
        held, track = _merged(beam, chain, supports), tracks[beam.index]
        near = concrete.neighbours(beam)
        corbels = [
            other for other in near if (other.is_bracket and not beam.is_bracket) or concrete.sits_on_nib(beam, other)
        ]
        for other in (*corbels, *concrete.bearers(beam)):
            for begin, finish in track.over(other):
                under = min(finish, beam.high[0]) - max(begin, beam.low[0])
                is_between = any(one.finish <= finish for one in held) and any(one.begin >= begin for one in held)
                if other.kind == "beam" and other.index >= 0 and not other.is_bracket:
                    begin, finish = max(begin, beam.low[0]), min(finish, beam.high[0])
                    found.append((beam.index, Support(begin, finish, False, other.index)))
                elif under < beam.size[0] / 2 and not is_between and _is_under(other, beam, (begin + finish) / 2):
                    found.append((beam.index, Support(begin, finish, False, other.index)))
    for index, support in found:
        supports[index].append(support)


def _is_under(other: Body, beam: Body, station: float) -> bool:
    """Under the soffit there, which at a half joint is the nib's."""
    station = float(np.clip(station, beam.low[0] + 5, beam.high[0] - 5))
    left, bottom, right, _ = beam.own_profile(station).bounds
    below = beam.frame.world(np.array([station, (left + right) / 2, bottom]))[2]
    is_over = beam.plan.intersection(other.plan).area > 1000 or other.solid.bounds[1, 2] > below + BEARING
    return bool(other.solid.bounds[0, 2] < below - BEARING and is_over)


def _add_carrying_beams(
    concrete: Concrete, chains: list[list[Body]], tracks: dict[int, _Track], supports: dict[int, list[Support]]
) -> None:
    """A beam rests on a crossing beam that is already held up there; failing that, on one that cantilevers to it."""
    chain_of = {beam.index: chain for chain in chains for beam in chain}
    crossings = [
        (beam, other, mine, theirs[0])
        for beam in (beam for chain in chains for beam in chain)
        for other in concrete.neighbours(beam, "beam")
        if chain_of[other.index] is not chain_of[beam.index] and not other.is_bracket
        for mine in tracks[beam.index].over(other)
        if mine[1] - mine[0] < 3 * other.size[1] and (theirs := tracks[other.index].over(beam))
    ]

    def sides_held(beam: Body, at: tuple[float, float]) -> int:
        held = _merged(beam, chain_of[beam.index], supports)
        return any(support.begin <= at[1] + 1 for support in held) + any(
            support.finish >= at[0] - 1 for support in held
        )

    def is_carried(beam: Body, other: Body, mine: tuple[float, float], theirs: tuple[float, float], rank: int) -> bool:
        own, carrier = sides_held(beam, mine), sides_held(other, theirs)
        if own == 2:
            return (
                rank == 2
                and carrier == 2
                and other.size[2] > 1.25 * beam.size[2]
                and _is_clear(mine, supports[beam.index])
            )
        return carrier >= rank and own < rank

    while crossings:
        for rank in (2, 1):
            carried = [crossing for crossing in crossings if is_carried(*crossing, rank)]
            if carried:
                break
        else:
            return
        for beam, other, mine, _ in carried:
            supports[beam.index].append(Support(*mine, concrete.cast_together(beam, other), other.index, is_beam=True))
        settled = {frozenset((beam.index, other.index)) for beam, other, _, _ in carried}
        crossings = [item for item in crossings if frozenset((item[0].index, item[1].index)) not in settled]


def _is_clear(stretch: tuple[float, float], supports: list[Support]) -> bool:
    return all(support.begin > stretch[1] + SHORTEST or support.finish < stretch[0] - SHORTEST for support in supports)


def _merged(beam: Body, chain: list[Body], supports: dict[int, list[Support]]) -> list[Support]:
    """The whole chain's supports in this beam's stations, with those that overlap made one."""
    seen = []
    for other in chain:
        for support in supports[other.index]:
            begin, finish = sorted(_station(beam, other, end) for end in (support.begin, support.finish))
            seen.append(replace(support, begin=begin, finish=finish))
    merged: list[Support] = []
    for support in sorted(seen, key=lambda support: (round(support.begin), support.by)):
        if merged and support.begin <= merged[-1].finish + BEARING:
            last = merged[-1]
            monolithic = last.monolithic or support.monolithic
            kept = support if last.is_beam else last
            merged[-1] = replace(kept, begin=last.begin, finish=max(last.finish, support.finish), monolithic=monolithic)
        else:
            merged.append(support)
    return merged


def _spans(beam: Body, supports: list[Support], begin: float, finish: float, simple: bool) -> list[Span]:
    if not supports:
        return [Span(begin, finish, None, None)]
    spans = [Span(begin, supports[0].begin, None, supports[0])]
    spans += [Span(before.finish, after.begin, before, after) for before, after in pairwise(supports)]
    spans.append(Span(supports[-1].finish, finish, supports[-1], None))
    spans = [span for span in spans if span.length > SHORTEST]
    if simple and len(supports) == 1:
        # The user says that it is simply supported, so its far end rests on something that is not modelled.
        spans = [replace(span, before=None, after=None) for span in spans]
    if not simple or any(span.is_cantilever for span in spans):
        spans = [replace(span, goes_on=(index > 0, index < len(spans) - 1)) for index, span in enumerate(spans)]
    if len(spans) > 1:
        if spans[0].is_cantilever:
            spans[1] = replace(spans[1], overhangs=(spans[1].begin - spans[0].begin, 0.0))
        if spans[-1].is_cantilever:
            spans[-2] = replace(spans[-2], overhangs=(spans[-2].overhangs[0], spans[-1].finish - spans[-2].finish))
    return [span for span in spans if span.finish > beam.low[0] + 1 and span.begin < beam.high[0] - 1]
