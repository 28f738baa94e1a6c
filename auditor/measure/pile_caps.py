"""A pile cap's tie, from where the outer piles begin to press on it."""

import numpy as np

from auditor.geometry.frames import Frame
from auditor.geometry.vectors import cross
from auditor.measure.anchorage import Tie
from auditor.structure.gates import Gate, bars_through
from auditor.structure.lap_splices import Laps
from auditor.structure.structure import Structure

IN_A_ROW = 300.0  # piles whose centres are this nearly abreast
BEFORE = 300.0  # a pile's inner face, so that a bar that stops short of it is still seen


def pile_ties(structure: Structure, laps: Laps) -> list[Tie]:
    gates, members = [], []
    for index, panel in structure.panels.items():
        body = panel.body
        for way in panel.ways if len(panel.piles) > 1 and structure.can_section(index) else ():
            for sign in (-1, 1):
                boxes = np.array(
                    [
                        [edges.min(axis=0), edges.max(axis=0)]
                        for edges in (sign * way.edges(pile)[:, 0] for pile in panel.piles)
                    ]
                )
                centres = boxes[:, :, 0].mean(axis=1)
                x, up = sign * way.direction, body.frame.axes[2]
                frame = Frame(body.frame.origin, np.array([x, cross(up, x), up]))
                for (inner, left), (_, right) in (
                    boxes[centres > centres.max() - IN_A_ROW] if np.ptp(centres) > IN_A_ROW else ()
                ):
                    gates.append(
                        Gate.at(frame, inner - BEFORE, (left, right), (body.low[2], (body.low[2] + body.high[2]) / 2))
                    )
                    members.append(index)
    passing = (bars.main for bars in bars_through(structure, laps, gates))
    return [Tie(member, "pile", bars, BEFORE, bars.steel) for member, bars in zip(members, passing)]
