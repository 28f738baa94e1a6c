import zipfile

import numpy as np
import pytest

from auditor.ifc import limits
from auditor.support.errors import InputError
from models.design import Design, turned
from models.writer import Writer
from tests.support import beam


@pytest.fixture
def sound(saved):
    return saved(beam())


def rewritten(path, old, new):
    assert old in path.read_bytes()
    path.write_bytes(path.read_bytes().replace(old, new))
    return path


@pytest.mark.parametrize("label", ["IFC4X3", "IFC4X1", "IFC4X2", "IFC4X3_RC1", "IFC4X3_ADD1", "IFC4_ADD2", "ifc4"])
def test_schema_labels_that_ifcopenshell_refuses(audit, sound, label):
    assert audit(rewritten(sound, b"(('IFC4'))", f"(('{label}'))".encode())).status == "pass"


def test_a_zipped_model(audit, sound, tmp_path):
    with zipfile.ZipFile(tmp_path / "model.IFCZIP", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.write(sound, "folder/Model.IFC")
    assert audit(tmp_path / "model.IFCZIP").status == "pass"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp1252", "utf-16"])
def test_accents_that_were_not_escaped(read, sound, encoding):
    sound.write_bytes(sound.read_text().replace("'beam'", "'Viga cañón'").replace("\n", "\r\n").encode(encoding))
    model = read(sound)
    assert model.elements[model.members[0].element].name == "Viga cañón"


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda data: b"", "empty"),
        (lambda data: data[: len(data) // 2], "cut off"),
        (lambda data: data[: data.rindex(b"ENDSEC")], "cut off"),
        (lambda data: data[: len(data) // 2] + bytes(5000), "cut off"),
        (lambda data: b"%PDF-1.7 \xe2\xe3\xcf", "not an IFC file"),
        (lambda data: b"<?xml version='1.0'?><ifcXML/>", "ifcXML"),
        (lambda data: b"PK\x03\x04 and no more", "archive"),
        (lambda data: data.replace(b"'IFC4'", b"'AUTOMOTIVE_DESIGN'"), "AUTOMOTIVE_DESIGN"),
        (lambda data: data.replace(b"DATA;", b"DATA;#9999=IFCPOLYLINE(" + b"(" * 9000 + b")" * 9000 + b");"), "nested"),
        (
            lambda data: data.replace(b"DATA;", b"DATA;#9999=IFCPOLYLINE(" + b"( " * 9000 + b")" * 9000 + b");"),
            "nested",
        ),
    ],
)
def test_unusable_files_exit_2_with_their_name_and_the_cause(run, sound, tmp_path, spoil, cause):
    sound.write_bytes(spoil(sound.read_bytes()))
    code, _, errors = run("check", sound, "--out", tmp_path / "out")
    assert code == 2
    assert sound.name in errors and cause in errors
    assert not (tmp_path / "out").exists()


def test_a_missing_file_and_a_folder(run, tmp_path):
    assert run("check", tmp_path / "absent.ifc")[::2] == (2, f"{tmp_path / 'absent.ifc'}: There is no such file.\n")
    assert run("schedule", tmp_path)[0] == 2


@pytest.mark.parametrize("lost", [b"IFCREINFORCINGBAR", b"IFCMAPPEDITEM", b"IFCCARTESIANTRANSFORMATIONOPERATOR3D"])
def test_a_file_with_a_line_missing_never_passes(audit, sound, lost):
    lines = sound.read_bytes().splitlines(keepends=True)
    del lines[max(number for number, line in enumerate(lines) if lost in line)]
    sound.write_bytes(b"".join(lines))
    assert any("missing or garbled" in item["part"] for item in audit(sound).found("bar-unread", "review"))


def test_limits_on_size(read, sound, tmp_path, monkeypatch):
    with zipfile.ZipFile(tmp_path / "small.ifczip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.write(sound, "model.ifc")
    monkeypatch.setattr(limits, "MOST_FILE_BYTES", sound.stat().st_size - 1)
    for path in (sound, tmp_path / "small.ifczip"):
        with pytest.raises(InputError, match="larger than"):
            read(path)


@pytest.mark.parametrize("kind", ["IfcReinforcingBar", "IfcBeam"])
def test_maps_that_multiply_beyond_the_limit_are_refused_before_they_are_placed(read, kind):
    writer = Writer()
    items = [writer.swept(writer.polyline([(0, 0, 0), (900, 0, 0)]), 12)]
    for _ in range(12):
        items = writer.mapped(items, np.zeros((10, 3)))
    writer.element(kind, "many", items)
    with pytest.raises(InputError, match="more than"):
        read(writer)


@pytest.mark.parametrize("kind", ["IfcReinforcingBar", "IfcBeam"])
@pytest.mark.parametrize("loop", ["map", "placement"])
def test_geometry_that_contains_itself(read, kind, loop):
    writer = Writer()
    items = writer.mapped([writer.swept(writer.polyline([(0, 0, 0), (900, 0, 0)]), 12)], [(0, 0, 0)])
    element = writer.element(kind, "loop", items)
    if loop == "map":
        items[0].MappingSource.MappedRepresentation.Items = items
    else:
        element.ObjectPlacement.PlacementRelTo = element.ObjectPlacement
    with pytest.raises(InputError, match="nested"):
        read(writer)


def test_concrete_and_bars_in_separate_files_with_different_units(audit, saved):
    whole = beam()
    concrete, bars = saved(Design("a", parts=whole.parts), unit="m"), saved(Design("b", bars=whole.bars), unit="ft")
    assert audit(concrete, bars).document["rules"] == audit(whole).document["rules"]


def mapped_to(design, unit, east, north, degrees):
    writer = Writer(design.name, unit=unit)
    for part in design.parts:
        writer.add_part(part)
    writer.add_bars(design.bars)
    crs = writer.new(
        "IfcProjectedCRS", "EPSG:25830", MapUnit=writer.new("IfcSIUnit", UnitType="LENGTHUNIT", Name="METRE")
    )
    angle = np.radians(degrees)
    writer.new(
        "IfcMapConversion", writer.context, crs, east, north, 0.0, np.cos(angle), np.sin(angle), writer.scale / 1000
    )
    return writer


def test_files_with_different_map_conversions_meet(audit):
    whole = beam()
    concrete = mapped_to(Design("a", parts=whole.parts), "mm", 440000.0, 4470000.0, 30)
    # The second file's origin is 7 m east of the first's, and its axes are the map's.
    bars = Design("b").add(Design(bars=whole.bars), turned(30, (-7000, 0, 0)))
    assert audit(concrete, mapped_to(bars, "m", 440007.0, 4470000.0, 0)).status == "pass"


@pytest.mark.parametrize("matrix", [turned(0), turned(30, (4.4e8, 4.47e9, 0))], ids=["local", "on the map"])
def test_a_file_with_no_conversion_beside_one_that_has_it(audit, matrix):
    concrete = mapped_to(Design("a", parts=beam().parts), "mm", 440000.0, 4470000.0, 30)
    assert audit(concrete, Design("b").add(Design(bars=beam().bars), matrix)).status == "pass"


def test_repeated_global_ids_lose_no_bar(read):
    writer = Writer()
    writer.add_bars(beam().bars)
    for element in writer.file.by_type("IfcReinforcingBar"):
        element.GlobalId = "0" * 22
    model = read(writer)
    assert len(model.bars) == 46
    assert "more than once" in str(model.notices[0])


def test_the_same_file_twice_is_refused(read, sound):
    with pytest.raises(InputError, match="same model"):
        read(sound, sound)
