"""Follow a rod's mesh from ring to ring. Most exporters sweep one polygon along the axis."""

import numpy as np

from auditor.geometry.meshes import Mesh
from auditor.geometry.vectors import norm
from auditor.support.arrays import Floats, Ints

Ring = frozenset[int]

MOST_FORKS = 64


def ring_centres(mesh: Mesh, first: Ints, radius: float) -> Floats | None:
    """The centres of the rings in order, from the one on an end cap; None if the mesh is not made of rings."""
    links = _ring_graph(mesh, frozenset(first.tolist()))
    if links is None:
        return None
    points = {ring: mesh.vertices[list(ring)] for ring in links}
    centres = {ring: vertices.mean(axis=0) for ring, vertices in points.items()}
    # A ring on a mitre is an ellipse, but no ring is narrower than the rod.
    if not all(0.8 < norm(points[ring] - centres[ring]).min() / radius < 1.3 for ring in links):
        return None
    path = _walk(links, centres)
    return None if path is None else np.array([centres[ring] for ring in path])


def _ring_graph(mesh: Mesh, first: Ring) -> dict[Ring, set[Ring]] | None:
    neighbours: list[set[int]] = [set() for _ in mesh.vertices]
    for a, b in mesh.edges.tolist():
        neighbours[a].add(b)
        neighbours[b].add(a)
    links: dict[Ring, set[Ring]] = {first: set()}
    waiting, seen = [first], set(first)
    while waiting:
        ring = waiting.pop()
        beside = set().union(*(neighbours[vertex] for vertex in ring)) - ring
        for other in _connected(beside, neighbours):
            if len(other) == 1:
                continue  # the middle of a cap
            if len(other) != len(first) or (other not in links and other & seen):
                return None
            if other not in links:
                links[other] = set()
                waiting.append(other)
                seen |= other
            links[ring].add(other)
    return links if len(seen) >= len(mesh.vertices) - 2 else None


def _connected(vertices: set[int], neighbours: list[set[int]]) -> list[Ring]:
    parts = []
    while vertices:
        part, edge = set(), {min(vertices)}
        while edge:
            part |= edge
            vertices = vertices - edge
            edge = set().union(*(neighbours[vertex] for vertex in edge)) & vertices
        parts.append(frozenset(part))
    return parts


def _walk(links: dict[Ring, set[Ring]], centres: dict[Ring, Floats]) -> list[Ring] | None:
    """The shortest way through every ring that never doubles back. Overlapping hooks share rings, and fork."""
    paths = [[next(iter(links))]]
    for _ in range(MOST_FORKS):
        if not paths:
            break
        path = paths.pop(0)
        while len(path) <= 2 * len(links):
            here = path[-1]
            onward = [ring for ring in links[here] if len(path) == 1 or ring != path[-2]]
            if len(onward) > 1 and len(path) > 1:
                heading = centres[here] - centres[path[-2]]
                onward = [ring for ring in onward if (centres[ring] - centres[here]) @ heading > 0]
            if len(onward) != 1:
                if not onward and len(set(path)) == len(links):
                    return path
                paths += [[*path, ring] for ring in sorted(onward, key=min)]
                break
            path.append(onward[0])
    return None
