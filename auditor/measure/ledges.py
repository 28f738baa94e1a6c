"""Corbels, nibs, half joints and steps: the tie along the shelf, its two ends, and what hangs it up."""

from typing import Any

import numpy as np

from auditor.facts import Part, Table
from auditor.geometry.vectors import unit
from auditor.measure.anchorage import Tie
from auditor.measure.rows import Rows
from auditor.structure.face_steel import tension_steel
from auditor.structure.gates import Gate, Passing, through_each
from auditor.structure.lap_splices import Laps
from auditor.structure.ledges import Ledge
from auditor.structure.part_names import bearing
from auditor.structure.structure import Structure
from auditor.support.arrays import Bools
from auditor.support.text import Phrase

ROOT = 5.0  # out from the edge, where the root is cut
BEFORE_THE_RISER = 250.0  # where the bars of the deeper part have not yet begun to bend
NARROWEST_HANGER_ZONE = 200.0
FROM_AN_END = 300.0  # of a nib, where the bars along it must have begun
LAPS = 35.0  # diameters
ANCHORED = 25.0  # diameters of a straight hanger beyond the shelf


def ledge_table(structure: Structure, laps: Laps, ledges: list[Ledge], is_closed: Bools) -> tuple[Table, list[Tie]]:
    rows, ties = Rows("ledge", structure.bars), []
    ledges = [
        ledge for ledge in ledges if ledge.body.is_bracket or structure.has_steel(structure.cages[ledge.body.index])
    ]
    for ledge, (root, upright, hung, deep, *along) in zip(
        ledges, through_each(structure, laps, [*map(_gates, ledges)])
    ):
        tie, facts = root_facts(ledge, root)
        facts |= {
            "form": ledge.form,
            "rise": ledge.rise,
            "bars_along": min(len(bars.square) for bars in along),
            **_tip_facts(ledge, tie),
            **_link_facts(structure, ledge, upright),
        }
        if ledge.form in ("half-joint", "step") or (ledge.body.kind == "beam" and not ledge.body.is_bracket):
            holds = [(way.turn > 0) | (way.length > ANCHORED * hung.diameter) for way in (hung.ahead, hung.behind)]
            hangers = hung[(hung.cosine > 0.5) & (hung.is_link | (holds[0] & holds[1]))]
            facts |= {"hanger_area": float(hangers.area @ hangers.cosine), **_riser_facts(ledge, deep.square)}
        rows.add(ledge.body.index, ledge_part(ledge), ledge.frame.origin, root.bar, facts, along=ledge.frame.axes[0])
        role = "nib" if ledge.form in ("half-joint", "step") else "corbel"
        drop = ledge.rise if ledge.form == "half-joint" else 0.0
        ties.append(Tie(ledge.body.index, role, tie[~is_closed[tie.bar]].reversed, ROOT, tie.steel, drop))
    return rows.table(), ties


def root_gate(ledge: Ledge) -> Gate:
    return Gate.at(ledge.frame, ROOT, (-ledge.width / 2, ledge.width / 2), (-ledge.depth, 0))


def _gates(ledge: Ledge) -> list[Gate]:
    frame, across = ledge.frame, (-ledge.width / 2, ledge.width / 2)
    zone = max(NARROWEST_HANGER_ZONE, (ledge.depth + ledge.rise) / 3)
    near_end = max(ledge.width / 2 - FROM_AN_END, 0)
    return [
        root_gate(ledge),
        Gate.level(frame, -0.5 * min(ledge.depth, ledge.tip_depth), (0, ledge.projection), across),
        Gate.level(frame, -ROOT, (-zone, 0), across),
        Gate.at(frame, -BEFORE_THE_RISER, across, (0, ledge.rise)),
        *(Gate.sideways(frame, y, (-ledge.depth, 0), (0, ledge.projection)) for y in (-near_end, 0, near_end)),
    ]


def root_facts(ledge: Ledge, passing: Passing) -> tuple[Passing, dict[str, Any]]:
    """The tie, and the sizes and the steel of the root."""
    bars = passing[passing.cosine > 0.9]
    is_main = tension_steel(-bars.z, bars.diameter, ledge.depth / (2 if ledge.form == "corbel" else 1))
    is_main &= bars.diameter > 0.7 * bars.diameter[is_main].max(initial=0)
    tie = bars[is_main]
    effective = ledge.depth + (np.average(tie.z, weights=tie.area) if len(tie) else -0.1 * ledge.depth)
    return tie, {
        "projection": ledge.projection,
        "depth": ledge.depth,
        "tip_depth": ledge.tip_depth,
        "web_width": ledge.width,
        "effective_depth": effective,
        "steel_area": float(tie.area.sum()),
        "opposite_area": float(bars.area[-bars.z > 2 / 3 * ledge.depth].sum()),
        "secondary_area": float(bars.area[~is_main & (-bars.z <= ledge.depth - effective / 3 + 1)].sum()),
    }


def ledge_part(ledge: Ledge) -> Part:
    angle = bearing(ledge.frame.axes[0])
    level = round(float(ledge.frame.origin[2] - ledge.body.solid.bounds[0, 2]))
    name = {
        "corbel": Phrase("corbel at {angle}° to X, {level} mm up", angle=angle, level=level),
        "nib": Phrase("nib at {angle}° to X, {level} mm up", angle=angle, level=level),
        "half-joint": Phrase("half joint at {angle}° to X", angle=angle),
        "step": Phrase("step at {angle}° to X", angle=angle),
    }[ledge.form]
    return Part(f"{ledge.form}/{angle}/{level // 100}", name)


def _tip_facts(ledge: Ledge, tie: Passing) -> dict[str, float]:
    """Of the tie's area, what turns near the tip; and how far short of the tip the tie stops."""
    if ledge.form == "step" or not len(tie):
        return {}
    turns = (tie.ahead.turn >= 60) | tie.ahead.is_spliced
    reach = ROOT + tie.ahead.straight + np.nan_to_num(tie.ahead.radius) + tie.diameter / 2
    reach = np.where(tie.ahead.is_spliced, reach.max(), reach)
    return {
        "turned_share": 100 * float(tie.area[turns].sum() / tie.area.sum()),
        "tip_gap": max(ledge.projection - float(np.median(reach)), 0),
        "diameter": float(tie.diameter.max()),
        "tie_length": float(np.median(reach)),
    }


def _link_facts(structure: Structure, ledge: Ledge, passing: Passing) -> dict[str, float]:
    """The links that stand across the ledge."""
    stands_across = np.abs(unit(structure.shapes.winding[passing.bar]) @ ledge.frame.axes[0]) > 0.8
    links = passing[stands_across & (passing.cosine > 0.7)]
    marks = np.sort(np.concatenate([[0], links.y, [ledge.projection]]))
    return {
        "link_area": float(links.area.sum()),
        "link_spacing": float(np.diff(marks).max()),
        "link_diameter": float(links.diameter.min()) if len(links) else np.nan,
    }


def _riser_facts(ledge: Ledge, bars: Passing) -> dict[str, float]:
    """The deeper part's main bars stop at the riser, and some steel there must turn to anchor them."""
    main = bars[tension_steel(ledge.rise - bars.z, bars.diameter, ledge.depth + ledge.rise)]
    if not len(main) or ledge.form == "nib":
        return {}
    turned = bars[(bars.ahead.turn >= 30) | (bars.ahead.length > BEFORE_THE_RISER + 100)]
    straight = main[~np.isin(main.bar, turned.bar)]
    # A U bar takes over only if both its legs are long enough to lap.
    is_short = turned.behind.length + turned.ahead.straight < LAPS * turned.diameter
    turned = turned[~np.isin(turned.bar, turned.bar[is_short & (turned.behind.turn == 0)])]
    return {"riser_share": min(100 * float(turned.area.sum()) / max(float(straight.area.sum()), 1), 100)}
