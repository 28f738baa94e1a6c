"""The concrete and the bars that a viewport sees. Offending bars are dark and ringed; the others are pale."""

import numpy as np
import shapely

from auditor.geometry.solids import Shape
from auditor.geometry.vectors import norm, unit
from auditor.report.drawing.canvas import FAULT, INK, WHITE, Area, Discs, Lines, Mark, Pen
from auditor.report.drawing.scene import Chords, Scene
from auditor.report.drawing.views import Viewport
from auditor.support.arrays import Bools, Floats, Ints, label, least_in_group, rows_by_group

OWN, OTHER = "#e3e6ea", "#f3f4f6"
STEEL, STEEL_EDGE = "#fbfbfc", "#7b838c"
OUTLINE, HIDDEN = Pen(INK, 0.35), Pen(INK, 0.18, 1.2)
OWN_EDGE, PALE_FAULT = Pen("#aab2bb", 0.12), "#f2b8ba"
END_ON = 0.97
WIDE = 0.8  # on paper: a wider bar is drawn with its two edges


def shape_marks(viewport: Viewport, shape: Shape, fill: str | None, pen: Pen | None) -> list[Mark]:
    """A plane figure in the view's axes. Where the window cuts it, it has no outline."""
    (width, height, _), marks = viewport.half, list[Mark]()
    if fill and not shape.is_empty:
        rings = shapely.get_rings(
            shapely.get_parts(shapely.orient_polygons(shapely.clip_by_rect(shape, -width, -height, width, height)))
        )
        marks.append(Area([viewport.placed(shapely.get_coordinates(ring)) for ring in rings], fill))
    if pen and not shape.is_empty:
        lines = shapely.get_parts(shapely.clip_by_rect(shape.boundary, -width, -height, width, height))
        points, line = shapely.get_coordinates(lines, return_index=True)
        marks.append(Lines(viewport.placed(np.stack([points[:-1], points[1:]], axis=1)[line[:-1] == line[1:]]), pen))
    return marks


def concrete_marks(scene: Scene, viewport: Viewport, member: int, whole: bool = False) -> tuple[list[Mark], list[int]]:
    """All the concrete that the plane cuts, as one, and its members. If `whole`, the member's shadow is its cut."""
    frame = viewport.view.frame
    # A hair off the plane, which may lie on a face.
    origin = frame.origin + 0.07 * frame.axes[2]
    reach = viewport.half[:2] @ np.abs(frame.axes[:2]) + 1
    cuts = {
        other: scene.bodies[other].solid.section(origin, frame.axes)
        for other in scene.members_in(origin - reach, origin + reach)
    }
    own = cuts.get(member, shapely.Polygon())
    shadow = scene.bodies[member].solid.outline(origin, frame.axes) if member >= 0 and (whole or own.is_empty) else own
    if whole:
        cuts[member] = own = shadow
    together = shapely.union_all([cut for cut in cuts.values() if not cut.is_empty], grid_size=0.01)
    marks = [*shape_marks(viewport, together, OTHER, None), *shape_marks(viewport, own, OWN, None)]
    marks += shape_marks(viewport, shadow, None, HIDDEN) if own.is_empty else shape_marks(viewport, own, None, OWN_EDGE)
    marks += shape_marks(viewport, together, None, OUTLINE._replace(width=0.25) if whole else OUTLINE)
    return marks, [other for other, cut in cuts.items() if not cut.is_empty]


def _clipped(viewport: Viewport, chords: Chords, radius: Floats) -> tuple[Floats, Ints, Bools, Bools]:
    """The chords' parts in the window as (chord, end, xyz); their rows; which are end-on; which cross the plane."""
    start, end = viewport.view.frame.local(chords.start), viewport.view.frame.local(chords.end)
    run = end - start
    # A bar's edges stay inside the window, while a bar that runs out of it is drawn right up to its side.
    half = viewport.half - radius[:, None] * np.sqrt(np.maximum(1 - unit(run) ** 2, 0)) * (1, 1, -1)
    safe = np.where(np.abs(run) < 1e-9, 1e-9, run)
    one, other = (-half - start) / safe, (half - start) / safe
    enters, leaves = (
        np.maximum(np.minimum(one, other).max(axis=1), 0),
        np.minimum(np.maximum(one, other).min(axis=1), 1),
    )
    rows = np.flatnonzero(enters < leaves)
    start, run = start[rows], run[rows]
    ends = start[:, None] + np.stack([enters[rows], leaves[rows]], axis=1)[:, :, None] * run[:, None]
    return ends, rows, np.abs(run[:, 2]) > END_ON * norm(run), (ends[:, 0, 2] < 0.07) != (ends[:, 1, 2] < 0.07)


def bar_marks(scene: Scene, viewport: Viewport, bars: Ints, offending: bool, whole: bool = False) -> list[Mark]:
    """In a cut, a bar that is seen end-on is drawn only if it crosses the plane."""
    chords = scene.chords(bars, 45 if whole else 7.5 if viewport.scale < 8 else 15)
    diameter = scene.bars.diameter[chords.bar]
    ends, rows, is_end_on, crosses = _clipped(viewport, chords, diameter / 2)
    width, on_paper = diameter[rows] / viewport.scale, viewport.placed(ends)
    is_line = ~is_end_on & (norm(on_paper[:, 1] - on_paper[:, 0]) > (0.3 if whole else 0.02))
    marks: list[Mark] = []
    lines = _distinct(np.flatnonzero(is_line), on_paper.reshape(-1, 4), width)
    for _, alike in rows_by_group(label(width[lines])) if len(lines) else ():
        marks += _strokes(on_paper[lines[alike]], float(width[lines[alike[0]]]), offending)
    is_dot = is_end_on & (crosses | offending | whole) & ~np.isin(chords.bar[rows], chords.bar[rows][is_line & whole])
    rise = ends[:, 1, 2] - ends[:, 0, 2]
    share = np.clip(-ends[:, 0, 2] / np.where(is_end_on, rise, 1), 0, 1)[:, None]
    centres = on_paper[:, 0] + share * (on_paper[:, 1] - on_paper[:, 0])
    dots = _distinct(np.flatnonzero(is_dot), centres, width)
    radii = np.maximum(width[dots] / 2, 0.25)
    if not offending:
        return [*marks, Discs(centres[dots], radii, STEEL, Pen(INK, 0.15))]
    rings = [] if whole else [Discs(centres[dots], radii + 0.55, None, Pen(FAULT, 0.18))]
    return [*marks, *rings, Discs(centres[dots], radii, FAULT, Pen(WHITE if whole else INK, 0.12))]


def _distinct(rows: Ints, places: Floats, width: Floats) -> Ints:
    """Links one behind another are drawn once."""
    if not len(rows):
        return rows
    return np.sort(rows[least_in_group(label(*(places[rows] * 10).round().T, width[rows]))])


def _strokes(segments: Floats, width: float, offending: bool) -> list[Mark]:
    if width < WIDE:
        return [Lines(segments, Pen(FAULT, max(width, 0.35)) if offending else Pen(STEEL_EDGE, max(width * 0.7, 0.12)))]
    edge, core = (INK, FAULT) if offending else (STEEL_EDGE, STEEL)
    return [Lines(segments, Pen(edge, width)), Lines(segments, Pen(core, width - 0.3))]


def pair_marks(scene: Scene, viewport: Viewport, first: Ints, second: Ints) -> list[Mark]:
    """The second is pale, and the first shows through it, so that both are seen where they touch or coincide."""
    under, over = (bar_marks(scene, viewport, bars, offending=True) for bars in (first, second))
    pale = [_with_core(mark, PALE_FAULT, 1) or mark for mark in over]
    return [*under, *pale, *filter(None, (_with_core(mark, FAULT, 0.5) for mark in under))]


def _with_core(mark: Mark, colour: str, share: float) -> Mark | None:
    if isinstance(mark, Lines) and mark.pen.colour == FAULT and mark.pen.width > WIDE / 2:
        return mark._replace(pen=Pen(colour, mark.pen.width * share))
    return mark._replace(fill=colour) if isinstance(mark, Discs) and mark.fill == FAULT else None


def bars_cut(scene: Scene, viewport: Viewport, bars: Ints) -> Floats:
    """Where these bars pass through the plane."""
    chords = scene.chords(bars, 15)
    ends, _, _, crosses = _clipped(viewport, chords, np.zeros(len(chords.bar)))
    start, run = ends[crosses, 0], ends[crosses, 1] - ends[crosses, 0]
    return viewport.view.frame.world(start - run * start[:, 2:] / run[:, 2:])
