"""A conforming works with each kind of member, as exhibits that stand side by side."""

from collections.abc import Callable

from models import beams, plates, uprights
from models.design import Design, turned

EXHIBITS: dict[str, Callable[[], Design]] = {
    build.__name__: build
    for build in (
        *(beams.tee, beams.ell, beams.haunched, beams.sloping, beams.curved, beams.continuous, beams.deep, beams.wide),
        *(beams.bent_up, beams.grillage, beams.two_storey_tie),
        *(uprights.long_column, uprights.ell_column, uprights.piled_column, uprights.retaining_wall),
        *(plates.floor, plates.mesh_floor, plates.stepped_slab, plates.skewed_slab, plates.raft),
    )
}
INPUTS = "fck: 25\naggregate: 19\nexposure: normal\nblinding: yes\nbar_stress: compression\n"
OVERRIDES = {
    "two_storey_tie": "  - {select: Name=tie, tension_member: yes}\n",
    "retaining_wall": (
        "  - {select: 'Name=\"retaining wall\"', retaining: yes, bar_stress: tension}\n"
        "  - {select: 'Name=\"retaining wall\"', faces: side, earth_contact: yes}\n"
    ),
}


def conforming() -> Design:
    design = Design("Gallery of members", steel="G-40")
    for number, build in enumerate(EXHIBITS.values()):
        design.add(build(), turned(0, (16000 * (number % 4), 9000 * (number // 4), 0)))
    return design


def project(*exhibits: str) -> str:
    """The project file for these exhibits; by default, for all."""
    return INPUTS + "overrides:\n" + "".join(OVERRIDES.get(name, "") for name in exhibits or EXHIBITS)
