"""The names of faces, directions and spans."""

import numpy as np

from auditor.facts import Part
from auditor.structure.bodies import Body
from auditor.structure.spans import Span
from auditor.support.arrays import Floats
from auditor.support.text import Phrase


def bearing(direction: Floats) -> int:
    """In plan from X, in whole degrees from 0 to 359."""
    return round(float(np.degrees(np.arctan2(direction[1], direction[0])))) % 360


def direction_part(direction: Floats) -> Part:
    if abs(direction[2]) > 0.7:
        return Part("z", Phrase("vertical"))
    angle = bearing(direction) % 180
    if angle in (0, 90):
        return Part(str(angle), Phrase("along {axis}", axis="XY"[angle // 90]))
    return Part(str(angle), Phrase("at {angle}° to X", angle=angle))


def face_part(body: Body, face: str) -> Part:
    """A plate's or a beam's face. A wall's is named by the way that it looks."""
    if face == "both":
        return Part(face, Phrase("both faces"))
    if body.kind != "wall":
        return Part(face, Phrase("bottom face") if face == "bottom" else Phrase("top face"))
    normal = body.frame.axes[2] * (1 if face == "top" else -1)
    axis = int(np.abs(normal[:2]).argmax())
    towards = f"{'+' if normal[axis] > 0 else '−'}{'XY'[axis]}"
    return Part(towards, Phrase("face towards {axis}", axis=towards))


def span_name(body: Body, spans: list[Span], span: Span) -> Phrase | str:
    """To follow the name of something in one of a member's spans or clear heights."""
    if body.kind == "beam" and span.is_cantilever:
        return Phrase(", cantilever")
    number = spans.index(span) + 1
    named = (
        Phrase(", span {number}", number=number)
        if body.kind == "beam"
        else Phrase(", clear height {number}", number=number)
    )
    return named if len(spans) > 1 else ""
