"""Whether a bar is in tension at a place, as the supports suggest where no forces say."""

import numpy as np

from auditor.structure.spans import Span
from auditor.structure.structure import Structure
from auditor.support.arrays import Bools, Column, Floats, Ints, rows_by_group

HOGGING, SAGGING = 0.15, 0.25  # shares of the span from a support, between which the top's stress is not presumed


def top_stress(from_support: Floats) -> Column:
    return np.where(from_support < HOGGING, "tension", np.where(from_support < SAGGING, "unknown", "compression"))


def beam_stress(spans: list[Span], ends: Floats, is_top: Bools, stated_face: str) -> Column:
    """For stretches of a beam's bars, each given by its two stations."""
    if stated_face != "auto":
        return np.where((stated_face == "both") | (is_top == (stated_face == "top")), "tension", "compression")
    from_support, sags = np.full(len(ends), np.inf), np.zeros(len(ends), dtype=bool)
    for span in spans:
        within = (ends[:, 1] > span.begin) & (ends[:, 0] < span.finish)
        if span.is_cantilever:
            from_support[within] = 0
        else:
            sags |= within
        for support, goes_on in zip((span.before, span.after), span.goes_on):
            if support and (support.monolithic or goes_on):
                clear = np.maximum(support.begin - ends[:, 1], ends[:, 0] - support.finish)
                from_support = np.minimum(from_support, clear / span.length)
    return np.where(is_top, top_stress(from_support), np.where(sags, "tension", "compression"))


def is_compressed(structure: Structure, member: Ints, points: Floats, directions: Floats, is_top: Bools) -> Bools:
    """At the top of a span, away from where it hogs, and at the bottom of a cantilever."""
    found = np.zeros(len(member), dtype=bool)
    for index, rows in rows_by_group(member):
        if index < 0:
            continue
        body, top = structure.bodies[index], is_top[rows]
        local = body.frame.local(points[rows])
        if body.kind == "beam":
            spans, stated, x = structure.spans[index], structure.concrete.tension_face[index], local[:, 0]
            in_a_span = np.any([(x > span.begin) & (x < span.finish) for span in spans], axis=0)
            found[rows] = in_a_span & (beam_stress(spans, local[:, [0, 0]], top, stated) == "compression")
        elif body.kind == "slab" and (panel := structure.panels.get(index)):
            for number, own in rows_by_group(panel.nearest_ways(directions[rows])):
                bending = panel.bending(panel.ways[number], local[own])
                sagging = bending.sags & (bending.from_support > SAGGING)
                found[rows[own]] = np.where(top[own], sagging, bending.hogs & ~bending.sags)
    return found
