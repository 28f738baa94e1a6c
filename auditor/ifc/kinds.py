"""What kind of member an element's class says that it is. Its shape has the last word."""

import re

from auditor.ifc.labels import Labels, plain
from auditor.ifc.limits import Entity

BY_CLASS = {
    "IfcBeam": "beam",
    "IfcColumn": "column",
    "IfcSlab": "slab",
    "IfcRoof": "slab",
    "IfcRamp": "slab",
    "IfcRampFlight": "slab",
    "IfcStair": "slab",
    "IfcStairFlight": "slab",
    "IfcWall": "wall",
    "IfcFooting": "footing",
    "IfcPile": "pile",
}
BY_TYPE = {"BASESLAB": "footing", "FOOTING_BEAM": "ground-beam"}
BY_NAME = {
    "footing": re.compile(r"footing|pilecap|zapata|sapata|encepado|fundament|pfahlkopf|semelle"),
    "pile": re.compile(r"^(bored)?pile(?!cap)|pilote|estaca|pfahl(?!kopf)"),
}


def declared_kinds(entity: Entity, parents: list[Entity], labels: Labels) -> tuple[str, ...]:
    """Tekla makes a pile cap of a beam under a bodiless footing, so a bodiless parent's class comes first."""
    holders = [*(parent for parent in parents[:1] if not parent.Representation), entity, *parents]
    kinds = [kind for holder in holders for kind in _kinds_of(holder, labels)]
    if not kinds:
        kinds = [kind for kind, words in BY_NAME.items() if words.search(plain(str(entity.Name or "")))]
    return tuple(dict.fromkeys(kinds))


def _kinds_of(entity: Entity, labels: Labels) -> list[str]:
    predefined = [getattr(holder, "PredefinedType", None) for holder in (entity, labels.type_of.get(entity.id()))]
    by_type = [BY_TYPE[name] for name in predefined if name in BY_TYPE]
    return by_type + [kind for name, kind in BY_CLASS.items() if entity.is_a(name)]
