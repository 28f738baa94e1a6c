"""The tendons, ducts and anchors of one file: each read, or listed with the reason why not."""

import math
from dataclasses import dataclass, field

import numpy as np

from auditor.geometry.vectors import norm, transformed
from auditor.ifc import limits, sizes
from auditor.ifc.labels import plain
from auditor.ifc.limits import Entity, Unreadable
from auditor.ifc.members import meshes_of
from auditor.ifc.rods import Rods, axis_of, body_of
from auditor.ifc.source import Source
from auditor.model import Element, Unread
from auditor.model.tendons import Tendon
from auditor.support.arrays import Floats
from auditor.support.text import Phrase

CLASSES = ("IfcTendon", "IfcTendonConduit", "IfcTendonAnchor")
FITTINGS = ("COUPLER", "GROUTING_DUCT", "TRUMPET", "DIABOLO")
FORMS = {"STRAND": "strand", "COATED": "strand", "WIRE": "wire", "BAR": "bar"}
STRAND_FILL = 0.77  # a seven-wire strand's steel, over its circle
THINNEST_STRAND, THICKEST_STRAND, WIDEST = 9.2, 18.5, 300.0
SHORTEST = 300.0


@dataclass(frozen=True)
class Anchor:
    element: int
    centre: Floats
    side: float
    role: str  # its PredefinedType


@dataclass
class Prestress:
    """A duct is a tendon that has nothing but a path and a diameter."""

    tendons: list[Tendon] = field(default_factory=list)
    ducts: list[Tendon] = field(default_factory=list)
    anchors: list[Anchor] = field(default_factory=list)


def read_prestress(source: Source, to_local: Floats, found: Prestress) -> None:
    entities = [entity for entity in source.ifc.by_type("IfcReinforcingElement") if entity.is_a() in CLASSES]
    rods = Rods(source.ifc, source.units, source.placements, source.file.exporter)
    rods.directrices.reads_splines = True
    anchors = [entity for entity in entities if entity.is_a("IfcTendonAnchor")]
    meshes = dict(meshes_of(source, [entity for entity in anchors if body_of(entity)]))
    fittings = 0
    for entity, element in [(entity, source.labels.element(entity)) for entity in entities] + source.strands:
        index, stated = source.add(entity, element), _Stated(source, entity, element)
        try:
            matrix = to_local @ source.placements.of(entity.ObjectPlacement)
            if entity.is_a("IfcTendonAnchor"):
                parts = [mesh.placed(to_local @ own).vertices for mesh, own in meshes.get(entity.id(), [])]
                points = np.concatenate(parts) if parts else matrix[None, :3, 3]
                side = float(np.sort(np.ptp(points, axis=0))[1])
                found.anchors.append(Anchor(index, (points.min(axis=0) + points.max(axis=0)) / 2, side, stated.kind))
            elif stated.kind in FITTINGS:
                fittings += 1
            else:
                is_duct = entity.is_a() == "IfcTendonConduit"
                own = [_tendon(index, *rod, stated, is_duct) for rod in _rods(rods, entity, matrix)]
                (found.ducts if is_duct else found.tendons).extend(own)
        except (Unreadable, *limits.MALFORMED) as error:
            source.unread.append(Unread(index, limits.reason_for(error)))
    if source.strands:
        source.notices.append(
            Phrase("Bars that are read as tendons, by their name or their grade: {count}.", count=len(source.strands))
        )
    if fittings:
        source.notices.append(
            Phrase("Couplers, trumpets and vents of ducts, which are not checked: {count}.", count=fittings)
        )


def _rods(rods: Rods, entity: Entity, matrix: Floats) -> list[tuple[Floats, float]]:
    body = body_of(entity) or axis_of(entity)
    if body is None or not body.Items:
        if entity.IsDecomposedBy:
            return []
        raise Unreadable(Phrase("It has no geometry."))
    try:
        placed = rods.of(body.Items, None)
    except Unreadable:
        if (axis := axis_of(entity)) is None:
            raise
        placed = rods.of(axis.Items, None)
    limits.check_bar_count(len(placed.rods))
    found: list[tuple[Floats, float]] = []
    for rod, own in zip(placed.rods, matrix @ placed.matrices):
        segments, size = transformed(rods.segments[rod], own), rods.diameters[rod] * float(norm(own[:3, 0]))
        if found and norm(found[-1][0][-1, 2] - segments[0, 0]) < 2:  # one tendon in several solids
            segments = np.concatenate([found.pop()[0], segments])
        found.append((segments[norm(segments[:, 2] - segments[:, 0]) > 0.01], size))
    for segments, _ in found:
        if (
            not SHORTEST < norm(segments[:, 2] - segments[:, 0]).sum() < limits.LONGEST_BAR
            or np.abs(segments).max() > 1e13
        ):
            raise Unreadable(Phrase("It is too short for a tendon, or kilometres long."))
    return found


class _Stated:
    """An element's attributes, then its type's, then its properties."""

    def __init__(self, source: Source, entity: Entity, element: Element) -> None:
        self.units, self.element = source.units, element
        self.holders = [holder for holder in (entity, source.labels.type_of.get(entity.id())) if holder is not None]
        kinds = (getattr(holder, "PredefinedType", None) for holder in self.holders)
        self.kind = next((str(kind) for kind in kinds if kind not in (None, "NOTDEFINED", "USERDEFINED")), "")

    def number(self, name: str, scales: tuple[float, ...], low: float, high: float) -> float:
        """In the first of these units that makes it plausible, since exporters ignore the units that they declare."""
        written = [getattr(holder, name, None) for holder in self.holders]
        written += [sizes.number_in(label.value) for label in self.element.labels if plain(label.key) == name.lower()]
        numbers = (value * scale for value in written if isinstance(value, int | float) for scale in scales)
        return next((round(float(number), 4) for number in numbers if low <= number <= high), math.nan)


def _tendon(element: int, segments: Floats, drawn: float, stated: _Stated, is_duct: bool) -> Tendon:
    units, lengths = stated.units, (stated.units.length, 1.0)
    nominal, duct = (
        stated.number("NominalDiameter", lengths, 2, WIDEST),
        stated.number("SheathDiameter", lengths, 10, WIDEST),
    )
    drawn = nominal if math.isnan(drawn) else round(drawn, 2)
    if not np.fmax(drawn, duct) <= WIDEST:
        raise Unreadable(Phrase("It has no diameter, or one that no tendon has."))
    if is_duct:
        return Tendon(element, segments, drawn, duct=float(np.fmax(drawn, duct)))
    form, diameter = FORMS.get(stated.kind, ""), drawn if math.isnan(nominal) else nominal
    area = stated.number("CrossSectionArea", (units.area, 1.0, 1e6, 100.0), 5, 30_000)
    if stated.element.ifc_class == "IfcReinforcingBar":
        form = "wire" if diameter < THINNEST_STRAND else "strand" if diameter < THICKEST_STRAND else ""
        # An exporter of bars works the area out from the whole circle.
        area = area if area < 0.9 * math.pi / 4 * diameter**2 else math.nan
    if math.isnan(area) and form and (form == "bar" or diameter < THICKEST_STRAND) and not duct > 2 * diameter:
        area = math.pi / 4 * diameter**2 * (STRAND_FILL if form == "strand" else 1)
    if math.isnan(duct) and drawn > THICKEST_STRAND and math.pi / 4 * drawn**2 > 1.6 * area:
        duct = drawn  # far more than its steel, so it is the duct that is drawn
    if form != "bar" and diameter > THICKEST_STRAND:
        diameter = math.nan
    stresses = (300, 2500)
    return Tendon(
        element,
        segments,
        drawn,
        duct,
        diameter,
        area,
        form,
        stated.number("PreStress", (units.pressure, 1.0, 1e-3, 1e-6), *stresses),
        stated.number("TensionForce", (units.force, 1.0, 1e3), *(np.nan_to_num(area) * np.array(stresses))),
        stated.number("FrictionCoefficient", (1.0,), 0.01, 0.8),
        stated.number("AnchorageSlip", lengths, 0.1, 50),
        stated.number("MinCurvatureRadius", (*lengths, 1000.0), 300, 1e6),
    )
