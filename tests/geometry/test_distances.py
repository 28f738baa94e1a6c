"""The exact distances against brute force: many points on the rod's surface."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from auditor.geometry.boxes import overlapping
from auditor.geometry.curves import Curves
from auditor.geometry.distances import nearest_between, rod_under_triangle, triangle_planes
from auditor.support.arrays import components

seeds = st.integers(0, 10**6).map(np.random.default_rng)


def random_segment(random, is_arc):
    start, end = random.uniform(-100, 100, (2, 1, 3))
    aside = np.cross(end - start, random.normal(size=3))
    via = (start + end) / 2 + aside / np.linalg.norm(aside) * np.linalg.norm(end - start) * random.uniform(0.02, 0.2)
    return Curves.through(start, via if is_arc else start, end, np.zeros(1, int))


def along(segment, count):
    many = segment[np.zeros(count, int)]
    distance = np.linspace(0, segment.length[0], count)
    return many.point(distance), many.direction(distance)


def test_a_quarter_circle():
    arc = Curves.through(*np.array([[[50.0, 0, 0]], [[30, 40, 0]], [[0, 50, 0]]]), np.zeros(1, int))
    assert (arc.radius[0], arc.angle[0], arc.length[0]) == pytest.approx((50, np.pi / 2, 25 * np.pi))
    assert np.concatenate([arc.tangent, arc.end_tangent]) == pytest.approx(np.array([[0, 1, 0], [-1, 0, 0]]))


@given(seeds, st.booleans())
def test_depth_of_a_rod_under_a_face(random, is_arc):
    rod, radius = random_segment(random, is_arc), 12.0
    points, tangents = along(rod, 400)
    u = np.cross(tangents, random.normal(size=3))
    u /= np.linalg.norm(u, axis=1, keepdims=True)
    angles = np.linspace(0, 2 * np.pi, 200)[:, None, None]
    skin = points + radius * (np.cos(angles) * u + np.sin(angles) * np.cross(tangents, u))
    planes = triangle_planes(np.array([[[-1e4, -1e4, 300], [1e4, -1e4, 300], [0, 1e4, 300]]]), np.array([[0.0, 0, 1]]))
    depth, _ = rod_under_triangle(rod, np.array([radius]), planes)
    assert depth[0] == pytest.approx(300 - skin[..., 2].max(), abs=0.02)


@given(seeds, st.booleans(), st.booleans())
def test_nearest_points_of_two_segments(random, first_is_arc, second_is_arc):
    a, b = random_segment(random, first_is_arc), random_segment(random, second_is_arc)
    on_a, on_b = nearest_between(a, b)
    brute = np.linalg.norm(along(a, 700)[0][:, None] - along(b, 700)[0], axis=2).min()
    assert np.linalg.norm(a.point(on_a) - b.point(on_b)) == pytest.approx(brute, abs=0.25)


@given(seeds, st.sampled_from([30.0, 700.0]))
def test_overlapping_boxes_are_found_once_each(random, cell):
    def boxes(count):
        low = random.integers(0, 40, (count, 3)) * 25.0
        return low, low + random.integers(0, 12, (count, 3)) * 25.0

    a, b = boxes(random.integers(20, 300)), boxes(200)

    def brute(first, second):
        return np.argwhere(((first[0][:, None] <= second[1]) & (second[0] <= first[1][:, None])).all(axis=2)).tolist()

    assert sorted(np.column_stack(overlapping(a, b, cell)).tolist()) == brute(a, b)
    assert sorted(np.column_stack(overlapping(a, cell=cell)).tolist()) == [[i, j] for i, j in brute(a, a) if i < j]


@given(seeds)
def test_components_agree_with_networkx(random):
    import networkx as nx

    a, b = random.integers(0, 80, (2, 60))
    graph = nx.empty_graph(80)
    graph.add_edges_from(zip(a.tolist(), b.tolist()))
    labels = components(80, a, b)
    found = {frozenset(np.flatnonzero(labels == number).tolist()) for number in set(labels)}
    assert found == set(map(frozenset, nx.connected_components(graph)))
