"""Where a member's depth changes abruptly: corbels, nibs, half joints and steps, each found by its re-entrant edge."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import shapely

from auditor.geometry.frames import Frame
from auditor.geometry.sections import edges_of, stretches
from auditor.geometry.solids import Shape, Solid
from auditor.geometry.vectors import UP, cross, dot, unit
from auditor.structure.bodies import HAIRLINE, MOST_FACES_OF_A_PLATE, Body
from auditor.structure.concrete import LONGEST_BRACKET, TALLEST_BRACKET, Concrete
from auditor.structure.presumed_stress import HOGGING, is_compressed
from auditor.structure.structure import Structure
from auditor.support.arrays import Floats, label, rows_by_group

SMALLEST = 90.0  # a lesser projection is a rebate or a moulding, on which nothing can bear
SHALLOWEST = 50.0  # a lesser step stays within the cover and the outer bars
LONGEST_NIB = 2.5  # of a half joint, in its own depths
CONTINUOUS = 3.0  # a bracket that is this many depths wide is a nib, which works as a slab does
NEAR_A_SUPPORT = 600.0


@dataclass(frozen=True)
class Ledge:
    """The frame's origin is the middle of the edge. Its x runs out along the shelf, and its z out of the shelf."""

    body: Body
    form: str  # corbel, nib, half-joint or step
    frame: Frame
    width: float
    projection: float
    depth: float  # under the shelf, at the edge
    tip_depth: float
    rise: float  # of the deeper part beyond the shelf


def behind_risers(ledges: list[Ledge], body: Body, reach: float) -> list[Shape]:
    """In a member's own x and y, where the bars of its deeper parts bend or stop. The ledges' own rows cover that."""
    corners = (
        ledge.frame.world(
            np.array([[x, y * (ledge.width / 2 + 1), 0] for x, y in ((1, -1), (1, 1), (-reach, 1), (-reach, -1))])
        )
        for ledge in ledges
        if ledge.body is body and ledge.form in ("half-joint", "step")
    )
    return [shapely.polygons(body.frame.local(points)[:, :2]) for points in corners]


def find_ledges(structure: Structure) -> list[Ledge]:
    found = []
    for bodies, solid in _stepped_solids(structure):
        for frame, width in _shelves(solid):
            inside = frame.world(np.array([[20.0, 0, -20]]))
            body = next((one for one in bodies if one.solid.contains(inside)[0]), None)
            if body and (ledge := _ledge(structure, body, solid, frame, width)):
                found.append(ledge)
    return found


def _stepped_solids(structure: Structure) -> Iterator[tuple[list[Body], Solid]]:
    """Each with the bodies that a ledge in it may belong to."""
    concrete = structure.concrete
    for body in concrete.bodies:
        if body.foundation or body.index in structure.tendons.along:
            continue
        if body.is_bracket:
            hosts = concrete.neighbours(body, "column", "wall", gap=HAIRLINE)
            yield [body], _with_shelf(body, hosts)
        elif body.whole and body.kind in ("column", "wall"):
            yield from _jutting_from(concrete, body, body.whole)
        elif (not body.is_prismatic and body.has_regular_shape) or (
            body.kind == "beam" and body.middle_profile.form != "rectangle"
        ):
            yield [body], body.solid
        for other in concrete.neighbours(body, body.kind, gap=HAIRLINE) if body.kind in ("slab", "beam") else ():
            is_parallel = np.abs(np.diag(body.frame.axes @ other.frame.axes.T))[2 if body.kind == "slab" else 0] > 0.999
            is_stepped = np.abs(body.solid.bounds[:, 2] - other.solid.bounds[:, 2]).max() > SHALLOWEST
            if other.index > body.index and is_parallel and is_stepped and concrete.cast_together(body, other):
                yield [body, other], Solid.fused([body.solid, other.solid], HAIRLINE)


def _jutting_from(concrete: Concrete, piece: Body, whole: Body) -> Iterator[tuple[list[Body], Solid]]:
    """What is left of an element beside a column or a wall in it goes with that."""
    others = [other.solid for other in concrete.neighbours(piece) if other.whole is whole]
    rest = Solid(whole.solid.manifold - Solid.union(others).grown(0.5).manifold) if others else whole.solid
    yield (
        [Body(piece.index, whole.member, piece.kind, False, piece.precast, piece.frame)],
        Solid.union([rest, piece.solid]),
    )


def _with_shelf(bracket: Body, hosts: list[Body]) -> Solid:
    """A bracket that is flush with its column's top has no re-entrant edge there, so the column is drawn on up."""
    solids = [host.solid for host in hosts]
    if max(solid.bounds[1, 2] for solid in solids) < bracket.solid.bounds[1, 2] + SHALLOWEST:
        solids += [Solid(solid.manifold.translate((0, 0, 2 * SMALLEST))) for solid in solids]
    return Solid.fused([bracket.solid, *solids], HAIRLINE)


def _shelves(solid: Solid) -> Iterator[tuple[Frame, float]]:
    """The level re-entrant edges between a level face and a plumb one, each with its length."""
    mesh = solid.mesh
    if len(mesh.faces) >= MOST_FACES_OF_A_PLATE:
        return
    a, b = mesh.twins
    ends, normals = mesh.vertices[mesh.edges[a]], mesh.normals[np.column_stack([a // 3, b // 3])]
    is_re_entrant = dot(mesh.corners[b // 3, (b % 3 + 2) % 3] - ends[:, 0], normals[:, 0]) > 0.1
    order = np.abs(normals[:, :, 2]).argsort(axis=1)
    riser, shelf = np.take_along_axis(normals, order[:, :, None], axis=1).swapaxes(0, 1)
    kept = is_re_entrant & (np.abs(shelf[:, 2]) > 0.99) & (np.abs(riser[:, 2]) < 0.2)
    ends, up, out = ends[kept], np.sign(shelf[kept, 2]), unit(riser[kept] * [1, 1, 0])
    line = label(
        up,
        *(100 * out[:, :2]).round().T,
        (dot(ends[:, 0] - solid.bounds[0], out) / 5).round(),
        (ends[:, 0, 2] / 5).round(),
    )
    for _, rows in rows_by_group(line):
        x, z = out[rows[0]], up[rows[0]] * UP
        frame = Frame(ends[rows[0], 0], np.array([x, cross(z, x), z]))
        y = np.sort(frame.local(ends[rows])[:, :, 1], axis=1)
        for low, _, high, _ in shapely.bounds(
            shapely.get_parts(shapely.union_all(shapely.box(y[:, 0] - 1, 0, y[:, 1] + 1, 1)))
        ):
            if high - low > SMALLEST:
                yield Frame(frame.world(np.array([0, (low + high) / 2, 0])), frame.axes), float(high - low - 2)


def _ledge(structure: Structure, body: Body, solid: Solid, frame: Frame, width: float) -> Ledge | None:
    x, y, z = frame.axes
    edges = edges_of(solid.section(frame.origin + 0.37 * y, np.array([x, z, -y])))

    def extent(lines: Floats, at: float, through: float) -> tuple[float, float]:
        return next(((low, high) for low, high in stretches(lines, at).tolist() if low < through < high), (0.0, 0.0))

    projection, depth = extent(edges[:, :, ::-1], -5, 2)[1], -extent(edges, 5, -5)[0]
    below, rise = extent(edges, -20, -5)
    if projection < SMALLEST or rise < SHALLOWEST or depth < SHALLOWEST:
        return None
    body = structure.bodies[body.index]
    form = _form(structure, body, frame, width, projection, depth, goes_on_below=-below > depth + SHALLOWEST)
    if form is None or _is_filled(structure.concrete, body, frame, form):
        return None
    return Ledge(body, form, frame, width, projection, depth, -extent(edges, projection - 5, -5)[0], rise)


def _form(
    structure: Structure, body: Body, frame: Frame, width: float, projection: float, depth: float, goes_on_below: bool
) -> str | None:
    out, looks_up = frame.axes[0], frame.axes[2, 2] > 0
    is_bracket = looks_up and projection < LONGEST_BRACKET * depth and depth < TALLEST_BRACKET
    if body.is_bracket or body.kind in ("column", "wall"):
        is_on_a_face = body.is_bracket or body.kind == "column" or abs(out @ body.frame.axes[2]) > 0.9
        if not (is_bracket and is_on_a_face and (goes_on_below or body.is_bracket)):
            return None
        return "nib" if width > CONTINUOUS * depth else "corbel"
    station = float(body.frame.local(frame.origin)[0])
    if body.kind == "beam" and abs(out @ body.frame.axes[0]) < 0.9:
        profile = body.middle_profile
        return "nib" if is_bracket and profile.widths[-1] < 1.2 * profile.web_width else None
    if any(hole.begin - 5 < station < hole.finish + 5 for hole in body.holes) or not _is_stretched(
        structure, body, frame
    ):
        return None
    beyond = structure.concrete.holders(frame.world(np.array([[projection + 10, 0, -depth / 2]])))[0]
    return "half-joint" if projection < LONGEST_NIB * depth and not len(beyond) else "step"


def _is_stretched(structure: Structure, body: Body, frame: Frame) -> bool:
    """A step opens only in a face that is in tension. A drop or a haunch at a support closes."""
    point, is_top = frame.origin[None], frame.axes[2, 2] > 0
    if is_compressed(structure, np.array([body.index]), point, frame.axes[:1], np.array([is_top]))[0]:
        return False
    local = body.frame.local(point)
    if body.kind == "beam":
        x = local[0, 0]
        spans = [span for span in structure.spans[body.index] if span.begin - 1 < x < span.finish + 1]
        ends = [(end, held) for span in spans for end, held in ((span.begin, span.before), (span.finish, span.after))]
        is_haunch = any(held and held.monolithic and abs(x - end) < HOGGING * spans[0].length for end, held in ends)
        return bool(spans) and (is_top or not is_haunch)
    if (panel := structure.panels.get(body.index)) is None:
        return False
    bending = panel.bending(panel.ways[panel.nearest_ways(frame.axes[:1])[0]], local)
    behind = body.frame.local(frame.world(np.array([[0.0, 0, 0], [-NEAR_A_SUPPORT, 0, 0]])))[:, :2]
    if is_top:
        return bool(bending.hogs[0] or (bending.sags[0] and bending.from_support[0] < HOGGING))
    return bool(
        bending.sags[0]
        and bending.from_support[0] > HOGGING
        and not panel.carried.intersects(shapely.linestrings(behind))
    )


def _is_filled(concrete: Concrete, body: Body, frame: Frame, form: str) -> bool:
    """By concrete that is cast with it. A beam on a corbel still bears on it."""
    probe = frame.world(np.array([[SMALLEST / 2, 0, SHALLOWEST / 2]]))
    return any(
        concrete.cast_together(body, other) and other.solid.contains(probe)[0]
        for other in concrete.neighbours(body, gap=HAIRLINE)
        if not other.is_bracket and not (form in ("corbel", "nib") and body.kind != "beam" and other.kind == "beam")
    )
