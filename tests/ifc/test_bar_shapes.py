from functools import partial

import numpy as np
import pytest

from auditor.structure.bar_shapes import Shapes
from models.design import bar, placement
from models.details import helix, link
from models.writer import Writer
from tests.ifc import encodings

# Legs of 200, 1000 and 200 between corners, bent on 64 mm: the axis has a radius of 40.
U_BAR = bar("U", 16, (0, 0, 200), (0, 0, 0), (1000, 0, 0), (1000, 0, 200), mandrel=64)
U_LENGTH = 1400 - 4 * 40 + np.pi * 40
STIRRUP = link("stirrup", 10, (30, 270), (30, 470))

WAYS = {
    "indexed": encodings.indexed,
    "composite": encodings.composite,
    "trimmed lines": partial(encodings.composite, trimmed_lines=True),
    "trimmed by points": partial(encodings.composite, trimmed_lines=True, by_points=True),
    "reversed segments": partial(encodings.composite, backwards=True),
    "facets": encodings.facets,
    "coarse facets": partial(encodings.facets, step=22.5),
    "polygonal": encodings.polygonal,
    "a solid a segment": encodings.in_pieces,
    "b-rep": encodings.brep,
    "hexagonal b-rep": partial(encodings.brep, sides=6),
    "open surface": encodings.open_surface,
    "triangle soup": encodings.triangle_soup,
    "polygon set": encodings.polygon_set,
    "kernel mesh": encodings.kernel_mesh,
}


def written(encode, item, kind="IfcReinforcingBar", matrix=None, **options):
    writer = Writer(**options)
    writer.element(kind, item.mark, encode(writer, item), matrix)
    return writer


def assert_is_the_u_bar(model, count=1):
    shapes = Shapes(model.bars)
    assert model.unread == []
    assert model.bars.diameter == pytest.approx([16] * count, abs=0.02)
    assert model.bars.length == pytest.approx([U_LENGTH] * count, abs=1)
    assert shapes.bends.radius == pytest.approx([40, 40] * count, abs=0.3)
    assert np.degrees(shapes.bends.angle) == pytest.approx([90, 90] * count, abs=0.5)
    assert shapes.tail == pytest.approx([160, 160] * count, abs=0.5)


@pytest.mark.parametrize("way", WAYS)
def test_each_encoding_gives_the_same_bar(read, way):
    assert_is_the_u_bar(read(written(WAYS[way], U_BAR)))


@pytest.mark.parametrize("way", [way for way in WAYS if way != "kernel mesh"])
def test_a_stirrup_whose_hooks_overlap_and_are_two_arcs_each(read, way):
    model = read(written(WAYS[way], STIRRUP))
    shapes = Shapes(model.bars)
    assert len(model.bars) == 1
    assert np.degrees(shapes.bends.angle) == pytest.approx([135, 90, 90, 90, 135], abs=0.5)
    assert shapes.bends.radius == pytest.approx([25] * 5, abs=0.3)
    assert shapes.tail[[0, -1]] == pytest.approx([80, 80], abs=0.5)


@pytest.mark.parametrize("unit", ["mm", "cm", "m", "ft"])
@pytest.mark.parametrize("degrees", [False, True])
@pytest.mark.parametrize("way", ["trimmed lines", "polygonal", "b-rep"])
def test_units(read, unit, degrees, way):
    assert_is_the_u_bar(read(written(WAYS[way], U_BAR, unit=unit, degrees=degrees)))


@pytest.mark.parametrize("schema", ["IFC2X3", "IFC4", "IFC4X3_ADD2"])
def test_schemas(read, schema):
    assert_is_the_u_bar(read(written(encodings.composite, U_BAR, schema=schema)))


def test_thousands_of_kilometres_from_the_origin(read):
    far = (3.28e9, 7.5e9, 1e6)
    for source in (
        written(encodings.indexed, U_BAR, matrix=placement(far), unit="m"),
        written(encodings.indexed, U_BAR.moved(*far)),
    ):
        model = read(source)
        assert_is_the_u_bar(model)
        assert model.bars.axes.start[0] + model.origin == pytest.approx(np.add(far, (0, 0, 200)), abs=0.01)


def test_a_set_as_several_solids_in_one_element(read):
    def three(writer, item):
        return [solid for one in item.repeated(3, 0, 100, 0) for solid in encodings.indexed(writer, one)]

    assert_is_the_u_bar(read(written(three, U_BAR)), count=3)


def test_nested_and_mirrored_mapped_items(read):
    writer = Writer()
    pair = writer.mapped(encodings.indexed(writer, U_BAR.moved(0, 50, 0)), [(0, 0, 0), (0, 100, 0)])
    plain, mirrored = writer.mapped(pair, [(0, 0, 0), (0, 0, 500)])
    mirrored.MappingTarget.Axis2 = writer.direction((0, -1, 0))
    writer.element("IfcReinforcingBar", "set", [plain, mirrored])
    model = read(writer)
    assert_is_the_u_bar(model, count=4)
    starts = model.bars.axes.start[model.bars.axes.is_first] + model.origin
    assert starts == pytest.approx(np.array([[0, 50, 200], [0, 150, 200], [0, -50, 700], [0, -150, 700]]))


@pytest.mark.parametrize("end", [5, 3 + np.pi, 183, U_LENGTH, 1240 + np.pi, 1, 3500, 99999])
def test_each_convention_for_the_whole_curve(read, end):
    assert_is_the_u_bar(read(written(lambda writer, item: encodings.indexed(writer, item, 0.0, float(end)), U_BAR)))


@pytest.mark.parametrize(
    ("start", "end", "stated", "length"),
    [
        (0, 2000, 2000, 2000),
        (0, 2000, None, 2000),
        (0, 2000, 12000, 12000),
        (1000, 3000, 2000, 2000),
        (0.25, 0.5, None, 3000),
    ],
)
def test_a_range_that_really_trims(read, start, end, stated, length):
    writer = Writer()
    solid = writer.swept(writer.polyline([(0, 0, 0), (12000, 0, 0)]), 16, float(start), float(end))
    writer.element("IfcReinforcingBar", "bar", [solid], BarLength=stated)
    assert read(writer).bars.length == pytest.approx([length])


def test_a_mesh_with_one_end_param_on_every_wire_drawn_twice_as_thick(read):
    writer = Writer()
    wires = [
        writer.swept(writer.polyline([(0, y, 0), (length, y, 0)]), 19, 0.0, 3500.0)
        for y, length in ((0, 1334), (150, 6096))
    ]
    writer.element("IfcReinforcingMesh", "mesh", wires, LongitudinalBarNominalDiameter=9.5, MeshLength=20.0)
    model = read(writer)
    assert (model.bars.length.tolist(), model.bars.diameter.tolist()) == ([1334, 6096], [9.5, 9.5])
    assert model.bars.in_mesh.all()


@pytest.mark.parametrize("way", ["indexed", "facets"])
def test_a_spiral_is_one_curved_bar_with_no_bends(read, way):
    model = read(written(WAYS[way], helix("spiral", 10, 250, 100, 8)))
    shapes = Shapes(model.bars)
    assert model.bars.length == pytest.approx([(8 - 1 / 12) * np.hypot(500 * np.pi, 100)], rel=0.005)
    assert len(shapes.bends.bar) == 0
    assert shapes.is_loop.all()


def test_a_spiral_of_overlapping_arcs_with_lines_running_back(read):
    def on_circle(degrees):
        return (250 * np.cos(np.radians(degrees)), 250 * np.sin(np.radians(degrees)), degrees / 3.6)

    segments = []
    for first in range(0, 1440, 16):
        segments += [
            np.array([on_circle(first + step) for step in (0, 8.2, 16.4)]),
            np.array([on_circle(first + 16.4), on_circle(first + 16)]),
        ]
    writer = Writer()
    writer.element("IfcReinforcingBar", "spiral", [writer.swept(writer.indexed_curve(segments[:-1]), 12)])
    assert len(Shapes(read(writer).bars).bends.bar) == 0


def test_a_straight_bar_as_an_extrusion(read):
    writer = Writer()
    writer.element(
        "IfcReinforcingBar", "bar", [writer.extrusion(10.0, 2500, placement((5, 6, 7), (0, 1, 0), (1, 0, 0)))]
    )
    model = read(writer)
    assert (model.bars.diameter[0], model.bars.length[0]) == (20, 2500)
    assert model.bars.axes.end[0] + model.origin == pytest.approx([2505, 6, 7])


def test_a_proxy_is_a_bar_by_its_shape_or_its_name_but_a_handrail_is_not(read):
    assert_is_the_u_bar(read(written(encodings.indexed, U_BAR, "IfcBuildingElementProxy")))
    writer = Writer()
    writer.element("IfcBuildingElementProxy", "Rebar 16", encodings.brep(writer, U_BAR))
    writer.element("IfcBuildingElementProxy", "Handrail", encodings.indexed(writer, U_BAR), material="Stainless steel")
    assert_is_the_u_bar(read(writer))


@pytest.mark.parametrize("way", ["indexed", "b-rep"])
def test_sharp_corners_have_no_radius(read, way):
    shapes = Shapes(read(written(WAYS[way], bar("L", 12, (0, 0, 300), (0, 0, 0), (900, 0, 0)))).bars)
    assert np.isnan(shapes.bends.radius).tolist() == [True]
    assert shapes.tail == pytest.approx([300])


def test_each_bad_bar_is_listed_and_the_rest_are_read(read):
    writer = Writer()
    writer.element("IfcReinforcingBar", "good", encodings.indexed(writer, U_BAR))
    writer.element("IfcReinforcingBar", "no body", [])
    writer.element("IfcReinforcingBar", "block", [writer.extrusion([(0, 0), (300, 0), (300, 500), (0, 500)], 100)])
    writer.element("IfcReinforcingBar", "point", [writer.swept(writer.polyline([(0, 0, 0), (0, 0, 0)]), 12)])
    writer.element("IfcReinforcingBar", "no axis", [writer.swept(None, 12)])
    writer.element("IfcReinforcingBar", "pipe", [writer.swept(writer.polyline([(0, 0, 0), (900, 0, 0)]), 400)])
    model = read(writer)
    assert len(model.bars) == 1
    assert {model.elements[item.element].name for item in model.unread} == {
        "no body",
        "block",
        "point",
        "no axis",
        "pipe",
    }
