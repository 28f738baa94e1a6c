"""The inputs of a member that its tendons state."""

from collections import defaultdict
from collections.abc import Iterator, Mapping

import numpy as np

from auditor.engine.findings import Setting
from auditor.engine.schema import Input, Value
from auditor.model import Element, Model
from auditor.model.tendons import GRADE, Tendon, mean_jacking_stress
from auditor.support.text import Phrase


def stated_by_tendons(model: Model, declared: Mapping[str, Input]) -> Iterator[tuple[str, int, Setting]]:
    """Each input, a member, and its value there. All the member's tendons must state it."""
    of_member = defaultdict(list)
    for tendon in model.tendons:
        for member in tendon.members:
            of_member[member].append(tendon)
    for member, tendons in of_member.items():
        for name, value, source in _statements(model, tendons):
            if name in declared and declared[name].allows(value):
                yield name, member, Setting(value, source)


def _statements(model: Model, tendons: list[Tendon]) -> Iterator[tuple[str, Value, Phrase]]:
    attribute = Phrase("model: the tendons' attributes")
    yield "jacking_stress", round(mean_jacking_stress(tendons), 1), attribute
    yield "friction", float(np.max([tendon.friction for tendon in tendons])), attribute
    yield "draw_in", float(np.max([tendon.slip for tendon in tendons])), attribute
    yield "duct_diameter", float(np.min([tendon.duct for tendon in tendons])), Phrase("model: the narrowest duct")
    if len(grades := {_strength(model.elements[tendon.element]) for tendon in tendons}) == 1:
        yield "tendon_strength", grades.pop(), Phrase("model: the tendons' grade")
    if all(tendon.duct > 0 or not np.isnan(tendon.anchors).all() for tendon in tendons):
        yield "tensioning", "post", Phrase("model: the tendons have ducts or anchors")
    if (ends := {tendon.stressed_ends for tendon in tendons}) in ({1}, {2}):
        yield "stressed_ends", "start" if ends == {1} else "both", Phrase("model: the anchors' types")


def _strength(element: Element) -> float:
    """From a European designation such as Y1860S7, in any of its labels that agree."""
    texts = (element.name, *(str(label.value) for label in element.labels))
    found = {float(match[1]) for text in texts for match in GRADE.finditer(text)}
    return found.pop() if len(found) == 1 else np.nan
