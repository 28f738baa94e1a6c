"""A conforming works with each kind of member, as exhibits that stand side by side."""

from collections.abc import Callable

from models import beams, disturbed_regions, folded, junctions, plates, uprights
from models.design import Design, turned

EXHIBITS: dict[str, Callable[[], Design]] = {
    build.__name__: build
    for build in (
        *(beams.tee, beams.ell, beams.haunched, beams.sloping, beams.curved, beams.continuous, beams.deep, beams.wide),
        *(beams.bent_up, beams.grillage, beams.two_storey_tie),
        *(uprights.long_column, uprights.ell_column, uprights.piled_column, uprights.retaining_wall),
        *(plates.floor, plates.mesh_floor, plates.stepped_slab, plates.skewed_slab, plates.raft),
        *(junctions.knee_frame, junctions.wall_corner, junctions.flat_slab, junctions.balcony),
        *(junctions.cantilever_wall, junctions.lintel),
        *(disturbed_regions.corbel, disturbed_regions.half_joint, disturbed_regions.web_opening),
        *(disturbed_regions.nib, disturbed_regions.soffit_step),
        *(folded.stair, folded.stair_in_pieces, folded.cranked_beam, folded.ribbed_slab, folded.box_walls),
    )
}
INPUTS = "fck: 25\naggregate: 19\nexposure: normal\nblinding: yes\nbar_stress: compression\n"
OVERRIDES = {
    "two_storey_tie": "  - {select: Name=tie, tension_member: yes}\n",
    "retaining_wall": (
        "  - {select: 'Name=\"retaining wall\"', retaining: yes, bar_stress: tension}\n"
        "  - {select: 'Name=\"retaining wall\"', faces: side, earth_contact: yes}\n"
    ),
    "cantilever_wall": (
        "  - {select: 'Name=\"cantilever wall\"', retaining: yes, bar_stress: tension}\n"
        "  - {select: 'Name=\"cantilever wall\"', faces: EARTH, earth_contact: yes}\n"
    ),
    "corbel": "  - {select: Name=corbel, corbel_load: 140, corbel_arm: 200}\n",
}


def conforming() -> Design:
    design = Design("Gallery of members", steel="G-40")
    for number, build in enumerate(EXHIBITS.values()):
        design.add(build(), turned(0, (16000 * (number % 4), 9000 * (number // 4), 0)))
    return design


def project(*exhibits: str, turn: float = 0) -> str:
    """The project file for these exhibits, turned in plan by some degrees; by default, for all."""
    overrides = "".join(OVERRIDES.get(name, "") for name in exhibits or EXHIBITS)
    return INPUTS + "overrides:\n" + overrides.replace("EARTH", f"{(90 + turn) % 360:.1f}°")
