"""A solid of several members, such as a stair or a ribbed slab, taken apart into plates and bars.

Each piece is the concrete behind one flat face, as deep as it stays whole. Pieces overlap in their joints.
"""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
import shapely

from auditor.geometry.curves import Curves
from auditor.geometry.frames import Frame
from auditor.geometry.meshes import Mesh
from auditor.geometry.solids import Solid
from auditor.geometry.vectors import dot, perpendicular
from auditor.structure.bodies import MOST_FACES_OF_A_PLATE, Body, body_of
from auditor.support.arrays import Bools, Floats, distinct, label, rows_by_group, total

MOST_PLANES = 80  # that are tried; a curved wall has more, and none of them is a member's face
THINNEST = 40.0  # of a piece
MOSTLY_NEW = 0.3  # of a piece, that no earlier piece holds
MOST_LEFT = 0.3  # of the bars, in no piece: beyond this the pieces do not describe the member
STUB = 300.0  # about the edge of a plate
DEEPEST_RIB = 1000.0


def is_in_one_piece(body: Body) -> bool:
    """A flight's steps may be flat enough to pass for a face, so a sloping slab must be of even thickness."""
    has_steps = body.kind == "slab" and abs(body.frame.axes[2, 2]) < 0.98 and not body.is_prismatic
    return body.has_regular_shape and not has_steps


def pieces_of(whole: Body, bars: Curves) -> list[Body]:
    """The largest first; none if it cannot be taken apart. `bars` are short pieces of the bars in it."""
    if len(whole.solid.mesh.faces) >= MOST_FACES_OF_A_PLATE or not len(bars):
        return []
    left, is_left = whole.solid, np.ones(len(bars), dtype=bool)
    of_bar = label(bars.owner)
    count = np.bincount(of_bar, minlength=len(bars))
    pieces: list[Body] = []
    for inward, corners, areas in _flat_faces(whole.solid.mesh):
        probes = corners.mean(axis=1) + 5 * inward
        if areas @ left.contains(probes) < MOSTLY_NEW * areas.sum():
            continue
        for solid in _behind(whole.solid, inward, corners):
            new = Solid(solid.manifold ^ left.manifold)
            if not solid.contains(probes).any() or new.volume < MOSTLY_NEW * solid.volume:
                continue
            piece, holds = _as_member(whole, solid), solid.contains(bars.middle)
            stays_in = (total(of_bar, holds, len(bars)) > 0.8 * count)[of_bar]
            if _is_a_member(whole, piece, bars[holds & is_left], stays_in[holds & is_left], new.volume / solid.volume):
                pieces.append(piece)
                left, is_left = Solid(left.manifold - solid.grown(0.1).manifold), is_left & ~holds
    if not pieces or bars.length[is_left].sum() > MOST_LEFT * bars.length.sum():
        return []
    # Bars that pass through a step or a haunch, or lie in a stub at a joint, are still the pieces' own.
    for piece in pieces:
        local = piece.frame.local(bars.middle)
        beyond = np.maximum(piece.low - local, local - piece.high)
        past_an_edge = beyond[:, :2].max(axis=1)
        is_in_stub = (np.abs(past_an_edge) < STUB) & (beyond[:, 2] < piece.size[2] / 2)
        is_left &= ~is_in_stub | piece.is_linear
    has_loose_steel = bool((total(of_bar, is_left, len(bars)) > 0.5 * count).any())
    return [replace(piece, whole=whole, has_loose_steel=has_loose_steel) for piece in pieces]


def _flat_faces(mesh: Mesh) -> Iterator[tuple[Floats, Floats, Floats]]:
    """The planes with most surface in them: the way into the solid, and their triangles with their areas."""
    sound = np.flatnonzero(mesh.areas > 100)
    normals = mesh.normals[sound]
    level = dot(mesh.corners[sound, 0] - mesh.vertices.mean(axis=0), normals)
    plane = label(*(500 * normals + 0.123).round().T, (level / 2 + 0.123).round())
    groups = sorted((sound[rows] for _, rows in rows_by_group(plane)), key=lambda own: -mesh.areas[own].sum().round(-3))
    for own in groups[:MOST_PLANES]:
        yield -mesh.normals[own[mesh.areas[own].argmax()]], mesh.corners[own], mesh.areas[own]


def _behind(solid: Solid, inward: Floats, corners: Floats) -> list[Solid]:
    """The parts of the layer behind a plane, up to the depth at which the concrete begins to fall away."""
    frame = Frame.along(corners[0, 0], perpendicular(inward), inward)
    footprint = solid.section(frame.origin + inward, frame.axes)

    def area_at(depth: float) -> float:
        return solid.section(frame.origin + depth * inward, frame.axes).intersection(footprint).area

    depths = distinct(frame.local(solid.mesh.vertices)[:, 2].round(2))
    for depth in depths[depths > 1].tolist():
        before = area_at(depth - 1)
        if area_at(depth + 10) < 0.97 * before and area_at(depth + 150) < 0.65 * footprint.area:
            if depth < THINNEST or before < 0.7 * footprint.area:
                return []
            level = float(frame.origin @ inward)
            layer = solid.between(inward, level - 0.5, level + depth - 0.02)
            return [Solid(part) for part in layer.manifold.as_original().simplify(0.2).decompose()]
    return []


def _as_member(whole: Body, solid: Solid) -> Body:
    member = replace(whole.member, solid=solid)
    piece = body_of(whole.index, member, None, whole.precast)
    if whole.kind == "slab" and piece.kind == "wall" and piece.size[1] < DEEPEST_RIB and _hangs(whole, piece):
        piece = body_of(whole.index, member, "beam", whole.precast)
    if piece.kind != whole.kind:
        piece.member = replace(member, declared_kinds=())
    piece.foundation |= whole.foundation and piece.kind == "beam"
    return piece


def _hangs(whole: Body, piece: Body) -> bool:
    return bool(piece.solid.bounds[0, 2] < whole.solid.bounds[0, 2] + 1 and piece.centre[2] < whole.centre[2] + 1)


def _is_a_member(whole: Body, piece: Body, own_bars: Curves, stays_in: Bools, new_share: float) -> bool:
    """A solid strip that a rib's bars only cross is none. A rib with no bars is one, so that it is reported."""
    if piece.solid.volume > 0.98 * whole.solid.volume or not piece.has_regular_shape:
        return False
    # The side of a frame or of a cranked beam is flat too, but is no wall.
    if whole.is_linear and not piece.is_linear and shapely.buffer(piece.outline, -2 * piece.size[2]).is_empty:
        return False
    along = np.abs(own_bars.tangent @ piece.frame.axes[0 if piece.is_linear else 2])
    steel = own_bars.length[(along > 0.95) | stays_in if piece.is_linear else along < 0.1].sum()
    is_bare = not len(own_bars) and new_share > 2 * MOSTLY_NEW
    return bool(is_bare or steel > piece.size[0] * (0.5 if piece.is_linear else 2))
