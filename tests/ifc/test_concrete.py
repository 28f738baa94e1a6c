import numpy as np
import pytest

from auditor.ifc.materials import substance_of
from models.design import Design, box, placement, rectangle
from models.writer import Writer
from tests.ifc import encodings
from tests.support import beam, slab

CORNERS = np.array([(x, y, z) for x in (0, 6000) for y in (0, 300) for z in (0, 500)], float)
FACES = [[0, 1, 3, 2], [4, 6, 7, 5], [0, 4, 5, 1], [2, 3, 7, 6], [0, 2, 6, 4], [1, 5, 7, 3]]


def with_bars(design=None):
    writer = Writer()
    writer.add_bars((design or beam()).bars)
    return writer


@pytest.mark.parametrize(
    ("name", "substance"),
    [
        ("Concreto - Moldado in loco - Cinza", "concrete"),
        ("Stahlbeton", "concrete"),
        ("Steel reinforced concrete", "concrete"),
        ("CONCRETE/C45/55", "concrete"),
        ("HA-25/B/20/IIa", "concrete"),
        ("Magerbeton", "blinding"),
        ("Hormigón de limpieza", "blinding"),
        ("HL-150/B/20", "blinding"),
        ("Concrete, Sand/Cement Screed", "blinding"),
        ("Concrete Masonry Units", "other"),
        ("Timber C24", "other"),
        ("STEEL/S235JR", "other"),
        ("Betonstahl B500B", "rebar"),
        ("Default", "unknown"),
    ],
)
def test_materials_by_name(name, substance):
    assert substance_of(name) == substance


def test_parts_under_a_bodiless_parent_take_its_class_and_material(audit):
    writer = with_bars()
    parent = writer.element("IfcBeam", "B7", [], material="Concrete")
    part = writer.element(
        "IfcBuildingElementPart", "", [writer.extrusion(rectangle(0, 0, 6000, 300), 500)], storey=None
    )
    writer.rooted("IfcRelAggregates", RelatingObject=parent, RelatedObjects=[part])
    audited = audit(writer, exposure="aggressive")
    assert {(item["member_name"], item["member_kind"], item["storey"]) for item in audited.found("cover")} == {
        ("B7", "beam", "Level 0")
    }


@pytest.mark.parametrize("material", ["S355", "Massivholz", "Magerbeton", None])
def test_steel_timber_blinding_and_empty_unknowns_give_no_cover(audit, material):
    design = beam().change("stirrups", lambda bars: [item.moved(0, 0, -8) for item in bars])
    design.parts.append(box("under", "IfcBeam", (0, 0, -200), (6000, 300, 0), material=material))
    audited = audit(design)
    assert audited.values("cover") == [(22, 30)]
    assert audited.document["model"]["members"] == {"beam": 1}


def test_a_member_with_no_material_is_concrete_if_bars_lie_in_it(audit):
    assert (
        audit(
            Design(parts=[box("beam", "IfcBeam", (0, 0, 0), (6000, 300, 500), material=None)], bars=beam().bars)
        ).status
        == "pass"
    )


@pytest.mark.parametrize(
    "faces",
    [FACES[1:], FACES[:-1], [FACES[0][::-1], *FACES[1:]], [face[::-1] for face in FACES], [*FACES, FACES[2]]],
    ids=["no end", "no top", "one face inside out", "all inside out", "a face twice"],
)
@pytest.mark.parametrize("as_triangles", [False, True])
def test_solids_that_are_not_watertight(audit, faces, as_triangles):
    writer = with_bars()
    items = [writer.new("IfcFacetedBrep", encodings.shell(writer, CORNERS, faces))]
    if as_triangles:
        items = encodings.face_set(writer, CORNERS, [[face[0], face[k], face[k + 1]] for face in faces for k in (1, 2)])
    writer.element("IfcBeam", "beam", items, material="Concrete")
    audited = audit(writer, exposure="aggressive")
    assert audited.values("cover") == [(30, 40)]
    assert audited.found(verdict="review") == []


def test_faces_that_miss_each_other_at_their_seams(audit):
    writer = with_bars()
    points = CORNERS[np.ravel(FACES)] + np.random.default_rng(1).uniform(-0.1, 0.1, (24, 3))
    triangles = [[first, first + k, first + k + 1] for first in range(0, 24, 4) for k in (1, 2)]
    writer.element("IfcBeam", "beam", encodings.face_set(writer, points, triangles), material="Concrete")
    assert audit(writer).status == "pass"


@pytest.mark.parametrize("gap", [-100, 0, 0.01, 1.5])
@pytest.mark.parametrize("one_element", [False, True])
def test_solids_that_overlap_or_miss_by_a_hair_have_no_surface_between_them(audit, gap, one_element):
    writer = with_bars()
    halves = [writer.extrusion(rectangle(left, 0, right, 300), 500) for left, right in ((0, 2935), (2935 + gap, 6000))]
    for items in [halves] if one_element else [halves[:1], halves[1:]]:
        writer.element("IfcBeam", "beam", items, material="Concrete")
    audited = audit(writer)
    assert audited.passes("cover") and audited.passes("bar-outside")


def test_a_layer_of_screed_in_the_same_solid_is_no_cover(audit):
    writer = with_bars(Design(bars=[item.moved(0, 0, 100) for item in slab().bars]))
    element = writer.element("IfcSlab", "floor", [writer.extrusion(rectangle(0, 0, 3000, 6000), 200)])
    layers = [
        writer.new("IfcMaterialLayer", writer.new("IfcMaterial", name), depth)
        for name, depth in (("Concrete", 150.0), ("Screed", 50.0))
    ]
    usage = writer.new("IfcMaterialLayerSetUsage", writer.new("IfcMaterialLayerSet", layers), "AXIS3", "POSITIVE", 0.0)
    relation = writer.rooted("IfcRelAssociatesMaterial", RelatedObjects=[element], RelatingMaterial=usage)
    assert audit(writer).values("cover") == [(10, 20)]
    relation.RelatingMaterial = usage.ForLayerSet
    assert "several materials" in audit(writer).found("member-shape", "review")[0]["part"]


def test_bars_and_concrete_agree_on_a_shifted_world_coordinate_system(audit):
    writer = with_bars()
    writer.add_part(beam().parts[0])
    writer.context.WorldCoordinateSystem = writer.axes(placement((9000, 2000, 0), (0, 1, 0)))
    assert audit(writer).status == "pass"


def test_concrete_that_cannot_be_built_is_listed_and_its_bars_are_not_failed(audit):
    writer = with_bars()
    writer.element("IfcBeam", "flat", encodings.face_set(writer, CORNERS, [[0, 1, 3]]), material="Concrete")
    writer.add_part(box("other", "IfcBeam", (0, 9000, 0), (6000, 9300, 500)))
    audited = audit(writer)
    assert audited.counts("bar-unread")["review"] == 1
    assert audited.status == "incomplete"


def test_with_no_concrete_bends_and_spacings_are_still_checked(audit):
    design = beam().change("bottom", lambda bars: bars[0].repeated(4, 0, 30, 0))
    audited = audit(Design(bars=design.bars))
    assert audited.values("clear-spacing") == [(14, 23.8)]
    assert audited.passes("hook-mandrel") and audited.counts("bar-outside") == {}
    assert audit(Design(bars=beam().bars)).status == "incomplete"


@pytest.mark.parametrize("parts", [beam().parts, []])
def test_a_model_with_no_bars_is_incomplete(audit, parts):
    audited = audit(Design(parts=parts))
    assert audited.status == "incomplete"
    assert "no bars" in audited.found("model-content", "review")[0]["reason"]
