"""For each subject of a rule, which views show its fault, and where its length was measured."""

import ast
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from auditor.engine.pack import Compiled, Pack
from auditor.geometry.vectors import UP, across, cross, norm, perpendicular, unit
from auditor.report.drawing.dimensions import Gauge
from auditor.report.drawing.sites import Site
from auditor.report.drawing.views import View
from auditor.structure.bar_shapes import Shapes
from auditor.support.arrays import Floats

AROUND_A_DETAIL = 600.0


@dataclass(frozen=True)
class Framing:
    """The dimensions go in the last view. `between` is a direction along which two of its bars are the length apart."""

    views: list[View]
    gauge: Gauge | None = None
    between: Floats | None = None


def measured_facts(pack: Pack, compiled: Compiled) -> set[str]:
    """The facts behind the measured side of a check, if that is a length with a name."""
    side = compiled.comparison[0] if compiled.comparison and compiled.check.unit == "mm" else None
    return set(pack.dependencies([side.id])) if isinstance(side, ast.Name) else set()


def framing_of(site: Site, facts: set[str]) -> Framing:
    subject = site.finding.compiled.check.subject
    # A length that a rule has worked out from a fact is not the fact's, and has no place in the drawing.
    drawn = {name for name in facts if _is_measured(site, name) or subject == "bend"}
    return FRAMINGS.get(subject, _section)(site, drawn if np.isfinite(site.finding.measured) else set())


def _is_measured(site: Site, name: str) -> bool:
    column = site.finding.table.columns.get(name)
    return column is not None and column.dtype.kind == "f" and abs(site.fact(name) - site.finding.measured) < 0.1


def _ends(site: Site, gauge: Gauge | None) -> list[Floats]:
    if gauge is None:
        return []
    lengths = (length for length in (0, site.finding.measured, site.finding.limit) if abs(length) < 1e5)
    return [gauge.anchor + gauge.direction * length for length in lengths]


def _close_up(site: Site, sight: Floats, gauge: Gauge | None, more: list[Floats] | None = None) -> Framing:
    points = [*_ends(site, gauge), *(more or [])]
    reach = max((float(norm(point - site.point)) for point in points), default=0)
    detail = site.detail(sight, points, 30 + 2 * site.radius + (0.7 if gauge and gauge.is_diameter else 0.3) * reach)
    return Framing([site.cut(sight), detail], gauge)


def _cover(site: Site, facts: set[str]) -> Framing:
    assert site.finding.table.normal is not None
    normal = site.finding.table.normal[site.finding.row]
    if not normal.any():
        return _bar(site, facts)
    is_edge = not site.is_linear and abs(normal @ site.axes[2]) < 0.7
    preferred = [] if site.is_linear else [cross(normal, site.axes[2]) if is_edge else site.tangent()]
    surface = site.point + normal * site.fact("cover")
    gauge = Gauge(surface, -normal, site.radius, is_from_face=True) if "cover" in facts else None
    return _close_up(site, site.square_to(normal, *preferred), gauge, [surface])


def _two_bars(site: Site, facts: set[str]) -> Framing:
    """A gap or a clash, between the points at which the two axes come nearest."""
    a, b = map(int, site.bars[:2])
    here, there = site.point, site.point
    for _ in range(3):
        here, tangent = site.scene.nearest(a, there)
        there, _ = site.scene.nearest(b, here)
    site.point, towards = (
        (here + there) / 2,
        unit(there - here) if norm(there - here) > 0.01 else perpendicular(tangent),
    )
    surface = here + towards * site.scene.bars.diameter[a] / 2
    gauge = Gauge(surface, -towards if "depth" in facts else towards, site.radius) if facts & {"gap", "depth"} else None
    return _close_up(site, site.square_to(towards, tangent), gauge if a != b else None, [here, there])


def _butt(site: Site, facts: set[str]) -> Framing:
    along = site.tangent()
    gauge = Gauge(site.point - along * site.fact("gap") / 2, along, site.radius) if "gap" in facts else None
    return _close_up(site, site.square_to(along), gauge)


def _bend(site: Site, facts: set[str]) -> Framing:
    shapes = Shapes(site.scene.alone(int(site.bars[0])))
    row = int(norm(shapes.bends.point - site.point).argmin())
    begin, finish, normal = shapes.bends.begin[row], shapes.bends.finish[row], shapes.bends.normal[row]
    before, site.point, after = shapes.point_at(
        np.zeros(3, dtype=np.int64), np.array([begin - 5, (begin + finish) / 2, finish + 5])
    )
    inward = unit(unit(before - site.point) + unit(after - site.point))
    tip = shapes.tips[0, 0 if shapes.at_start[row] else 1]
    tail = [tip] if shapes.is_hook[row] else []
    if "side_cover" in facts:
        reach = site.radius + site.fact("side_cover")
        beyond = site.point + np.array([[1.0], [-1.0]]) * normal * (reach + 3)
        held = [
            site.scene.bodies[member].solid.contains(beyond[:1])[0]
            for member in site.scene.members_in(beyond[0], beyond[0])
        ]
        outward = -normal if any(held) else normal
        gauge = Gauge(site.point + outward * reach, -outward, site.radius, is_from_face=True)
        return _close_up(site, site.square_to(normal), gauge)
    if "tail" in facts:
        direction = unit(tip - (before if shapes.at_start[row] else after))
        return _close_up(site, normal, Gauge(tip - direction * site.finding.measured, direction, site.radius), [tip])
    mandrel = (
        Gauge(site.point + inward * site.radius, inward, site.radius, is_diameter=True) if "mandrel" in facts else None
    )
    return _close_up(site, normal, mandrel, [before, after, *([] if mandrel else tail)])


def _end(site: Site, facts: set[str]) -> Framing:
    along = site.tangent() if site.along is None else site.along
    shapes, length = Shapes(site.scene.alone(int(site.bars[0]))), site.fact("length")
    ends = shapes.point_at(np.zeros(2, dtype=np.int64), np.array([length, shapes.length[0] - length]))
    is_forwards = norm(ends[1] - site.point) < norm(ends[0] - site.point)
    # From the face, or from the support's axis, to the bar's end.
    left = np.linspace(site.finding.measured if "past_axis" in facts else length, 0, 60)
    path = shapes.point_at(np.zeros(len(left), dtype=np.int64), shapes.length[0] - left if is_forwards else left)
    hook = across(path[-1] - site.point, along)
    is_turned = site.fact("hook_angle") > 0 and norm(hook) > 1 and left[0] > 1
    sight = site.square_to(along, *([unit(cross(along, hook))] if is_turned else []))
    gauge, shown = None, [path[-1]] if length < 2000 else []
    if is_turned and facts & {"length", "past_axis"} and "straight_length" not in facts:
        gauge = Gauge(path[0], unit(path[1] - path[0]), site.radius, path=path)
        shown += [path[-1] + unit(path[-1] - path[-2]) * max(np.nan_to_num(site.finding.limit) - left[0], 0)]
    elif facts & {"length", "straight_length", "projected_length", "past_axis"}:
        anchor = site.point + along * (length - site.fact("past_axis") if "past_axis" in facts else 0)
        gauge = Gauge(anchor, along, site.radius + 10)
        shown += _ends(site, gauge)
    whole = site.cut(sight, shown, 60)
    close = site.detail(sight, shown, 60 + 6 * site.radius, 60)
    return Framing([whole, close] if gauge and close.size.max() < whole.size.max() / 2 else [whole], gauge)


def _lap(site: Site, facts: set[str]) -> Framing:
    assert site.along is not None
    half = site.along * site.fact("length") / 2
    tips = [site.point - half, site.point + half]
    here, there = (site.scene.nearest(int(bar), site.point)[0] for bar in site.bars[:2])
    sight = site.square_to(site.along, unit(cross(site.along, there - here)))
    if "gap" in facts:
        close = _two_bars(site, facts)
        return Framing([site.cut(sight, tips, 60), close.views[-1]], close.gauge)
    clear = float(norm(there - here)) / 2 + site.radius
    anchor = tips[0] if "length" in facts else site.point
    gauge = Gauge(anchor, site.along, clear) if facts & {"length", "stagger"} else None
    if "stagger" in facts and not site.is_linear:
        sight = site.square_to(site.along, site.axes[2])
    detail = site.detail(sight, [*tips, *_ends(site, gauge)], 60 + 4 * clear, 25 + clear)
    return Framing([site.cut(site.along), detail], gauge)


def _link_gap(site: Site, facts: set[str]) -> Framing:
    x, y, _ = site.axes
    spacing = min(site.fact("spacing"), 1e4)
    section = site.cut(x, depth=max(160, min(spacing / 2 + 40, 600)))
    gauge = Gauge(site.point - x * spacing / 2, x) if "spacing" in facts else None
    side = site.cut(
        y,
        [site.point - x * spacing * 0.7, site.point + x * spacing * 0.7, *_ends(site, gauge)],
        site.fact("least_side"),
    )
    if gauge or site.finding.compiled.check.unit == "mm²/m":
        return Framing([section, side], gauge)
    return Framing([section], between=y if "leg_spacing" in facts else None)


def _support(site: Site, facts: set[str]) -> Framing:
    along = site.axes[0] if site.along is None else site.along
    return Framing([site.cut(site.square_to(along), [site.point + along * 500], 200)])


def _section(site: Site, facts: set[str]) -> Framing:
    x, _, z = site.axes
    sight = x if site.along is None else site.along
    if site.body and facts & {"depth", "flange_depth"} and site.finding.table.force is None:
        here = site.body.frame.local(site.point)
        is_slab = not site.is_linear
        top = site.body.faces_at(here[None])[1][0] if is_slab else site.body.low[2] + site.fact("depth")
        gauge = Gauge(site.point + z * (top - here[2]), -z, 0 if is_slab else site.body.size[1] / 2)
        return Framing([site.cut(sight, _ends(site, gauge))], gauge)
    if "flange_bar_spacing" in facts:
        gauge = Gauge(site.point - x * site.finding.measured / 2, x, 100)
        return Framing([site.cut(x), site.cut(site.axes[1], _ends(site, gauge))], gauge)
    if not site.is_linear and site.finding.table.normal is not None:
        site.point = site.point + site.finding.table.normal[site.finding.row] * 0.3 * np.nan_to_num(site.fact("depth"))
    between = (
        z
        if facts & {"skin_spacing", "tension_skin_spacing"}
        else cross(z, sight)
        if facts & {"spacing", "bar_spacing"}
        else None
    )
    return Framing([site.cut(sight, depth=160 if site.is_linear else 110)], between=between)


def _bar(site: Site, facts: set[str]) -> Framing:
    tangent = site.tangent()
    if "length_outside" in facts:
        is_link = site.body is not None and site.is_linear and site.fact("is_link")
        along = site.axes[0] if is_link else tangent
        reach = along * min(site.fact("length_outside") / 2 + 100, 1500)
        return Framing([site.cut(along), site.cut(site.square_to(along), [site.point - reach, site.point + reach])])
    return _close_up(site, tangent, None)


def _shear(site: Site, facts: set[str]) -> Framing:
    if not site.is_linear or "perimeter_spacing" in facts:
        return _section(site, set())
    x, y, _ = site.axes
    reach = x * site.fact("effective_depth")
    return Framing([site.cut(x), site.cut(y, [site.point - reach, site.point + reach], site.fact("size_y"))])


def _corbel(site: Site, facts: set[str]) -> Framing:
    assert site.along is not None
    tip = site.point + site.along * site.fact("projection")
    return Framing([site.cut(site.square_to(site.along), [tip], site.fact("web_width"))])


def _in_profile(site: Site, facts: set[str]) -> Framing:
    """A bar's end, a junction, a ledge or an edge, with the steel on both sides of it."""
    along, table = site.axes[0] if site.along is None else site.along, site.finding.table
    normal = UP if table.normal is None else table.normal[site.finding.row]
    sight = site.square_to(along, unit(cross(along, normal)))
    return Framing([site.cut(sight, [site.point - along * AROUND_A_DETAIL, site.point + along * AROUND_A_DETAIL], 300)])


def _face_on(site: Site, facts: set[str]) -> Framing:
    """A joint, an opening or a column's head, in elevation or in plan."""
    x, y, z = site.axes
    reach = (x if site.is_linear else x + y) * AROUND_A_DETAIL * (1 if site.is_linear else 2)
    return Framing([site.cut(y if site.is_linear else z, [site.point - reach, site.point + reach], 600)])


def _tendon(site: Site, facts: set[str]) -> Framing:
    tangent = site.tangent()
    along = site.axes[0] if site.is_linear else tangent
    return Framing(
        [site.cut(along), site.cut(site.square_to(along), [site.point - along * 1500, site.point + along * 1500])]
    )


def _end_zone(site: Site, facts: set[str]) -> Framing:
    x, y, _ = site.axes
    reach = x * site.fact("zone_length")
    return Framing([site.cut(x), site.cut(y, [site.point - reach, site.point + reach], site.fact("zone_length"))])


FRAMINGS: dict[str, Callable[[Site, set[str]], Framing]] = {
    "bar": _bar,
    "bar_end": _in_profile,
    "bend": _bend,
    "butt": _butt,
    "clash": _two_bars,
    "column_head": _face_on,
    "corbel": _corbel,
    "cover": _cover,
    "end": _end,
    "joint": _face_on,
    "junction": _in_profile,
    "lap": _lap,
    "ledge": _in_profile,
    "link_gap": _link_gap,
    "opening": _face_on,
    "pair": _two_bars,
    "shear": _shear,
    "slab_edge": _in_profile,
    "support": _support,
    "tendon": _tendon,
    "tendon_cover": _cover,
    "tendon_end": _end_zone,
    "tendon_pair": _two_bars,
}
