"""A prestressed member's tendons in elevation, and under them their force after each loss."""

from collections import defaultdict
from itertools import cycle

import numpy as np

from auditor.engine.pack import Pack
from auditor.report.drawing.canvas import INK, LIMIT, QUIET, Box, Figure, Mark, Pen, Text, polyline
from auditor.report.drawing.charts import SMALL, Chart
from auditor.report.losses import Losses
from auditor.support.arrays import Floats
from auditor.support.text import Phrase, number

WIDTH, CHARTS, PROFILE, FORCES = 178.0, 118.0, 34.0, 62.0
CONCRETE, CENTROID, TENDON = Pen("#aab2bb", 0.9), Pen(QUIET, 0.15, 1.6), Pen(LIMIT, 0.4)
PENS = (
    Pen("#aab2bb", 0.8),
    Pen(INK, 0.25, 0.6),
    Pen(INK, 0.25, 2.2),
    Pen(INK, 0.3),
    Pen(INK, 0.45, 1.0),
    Pen(INK, 0.65),
)
DESIGN_PENS = (Pen(LIMIT, 0.55, 2.8), Pen(LIMIT, 0.3, 1.3))
ROW = 4.2


def prestress_figure(losses: Losses, pack: Pack, title: str, lang: str) -> Figure:
    x = losses.fact("station") / 1000
    marks = _profile(losses, x, lang)
    forces = {name: values for name, values in losses.forces.items() if np.isfinite(values).any()}
    if not forces:
        return Figure(WIDTH, PROFILE, title, marks)
    chart = Chart.within(Box(0, PROFILE, CHARTS, FORCES), x, np.concatenate([*forces.values()]), from_zero=False)
    marks += chart.axes(Phrase("Force in the tendons, kN").render(lang), Phrase("station, m").render(lang), lang)
    top = chart.plot.top + 1
    for right, heading in ((WIDTH - 10, Phrase("least")), (WIDTH, Phrase("most"))):
        marks.append(Text((right, top), heading.render(lang), SMALL, QUIET, "end"))
    for row, (name, pen) in enumerate(zip(losses.forces, cycle(PENS + DESIGN_PENS)), 1):
        if name in forces:
            marks.append(chart.curve(x, forces[name], pen))
            marks += _entry(top + ROW * row, pen, pack.quantities[name].title.render(lang))
            for right, value in ((WIDTH - 10, np.nanmin(forces[name])), (WIDTH, np.nanmax(forces[name]))):
                marks.append(Text((right, top + ROW * row), number(float(round(value)), lang), SMALL, anchor="end"))
    return Figure(WIDTH, PROFILE + FORCES, title, marks)


def _entry(baseline: float, pen: Pen, name: str) -> list[Mark]:
    sample = polyline([(CHARTS - 1, baseline - 0.8), (CHARTS + 6, baseline - 0.8)], pen)
    return [sample, Text((CHARTS + 7, baseline), name, SMALL)]


def _profile(losses: Losses, x: Floats, lang: str) -> list[Mark]:
    depth = losses.fact("depth")
    centroid = depth - losses.fact("centroid_depth")
    levels: dict[int, Floats] = defaultdict(lambda: np.full(len(x), np.nan))
    for row, section in enumerate(losses.fact("cross_section").tolist()):
        for tendon in section.tendons:
            levels[id(tendon.path)][row] = centroid[row] - tendon.point[1]
    chart = Chart.within(Box(0, 0, CHARTS, PROFILE), x, depth, runs_down=True)
    marks = chart.axes(Phrase("Depth from the top, mm").render(lang), "", lang)
    marks += [chart.curve(x, level, CONCRETE) for level in (0 * x, depth)] + [chart.curve(x, centroid, CENTROID)]
    marks += [chart.curve(x, level, TENDON) for level in {one.tobytes(): one for one in levels.values()}.values()]
    entries = ((TENDON, Phrase("Tendons")), (CENTROID, Phrase("Centroid")), (CONCRETE, Phrase("Concrete")))
    for row, (pen, name) in enumerate(entries, 1):
        marks += _entry(chart.plot.top + ROW * row, pen, name.render(lang))
    return marks
