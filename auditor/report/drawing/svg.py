"""A figure as SVG. Its unit is a twentieth of a millimetre, so that every number is whole."""

from html import escape

import numpy as np

from auditor.report.drawing.canvas import Area, Discs, Figure, Lines, Mark, Pen
from auditor.support.arrays import Floats
from auditor.support.text import printable

UNITS = 20
FONT = "Arial,'Liberation Sans','DejaVu Sans',sans-serif"


def svg_of(figure: Figure) -> str:
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{figure.width:g}mm" height="{figure.height:g}mm" '
        f'viewBox="0 0 {figure.width * UNITS:g} {figure.height * UNITS:g}" role="img" '
        f'aria-label="{_escaped(figure.title)}" font-family="{FONT}" fill="none" stroke-linejoin="round">'
        f"{''.join(map(_element, figure.marks))}</svg>"
    )


def _escaped(text: str) -> str:
    return escape(printable(text))


def _element(mark: Mark) -> str:
    if isinstance(mark, Area):
        path = "".join(_path(np.stack([ring[:-1], ring[1:]], axis=1)) + "z" for ring in mark.rings)
        return f'<path d="{path}" fill="{mark.fill}"/>' if path else ""
    if isinstance(mark, Lines):
        return f'<path d="{_path(mark.segments)}"{_stroke(mark.pen)}/>' if len(mark.segments) else ""
    if isinstance(mark, Discs):
        numbers = (np.column_stack([mark.centres, mark.radii]) * UNITS).round().astype(int).tolist()
        circles = "".join(f'<circle cx="{x}" cy="{y}" r="{radius}"/>' for x, y, radius in numbers)
        return f'<g fill="{mark.fill or "none"}"{_stroke(mark.pen)}>{circles}</g>' if circles else ""
    options = f' text-anchor="{mark.anchor}"' if mark.anchor != "start" else ""
    options += ' font-weight="bold"' if mark.is_bold else ""
    options += f' data-link="{_escaped(mark.link)}"' if mark.link else ""
    x, y, size = (round(value * UNITS) for value in (*mark.at, mark.size))
    return f'<text x="{x}" y="{y}" font-size="{size}" fill="{mark.colour}"{options}>{_escaped(mark.text)}</text>'


def _stroke(pen: Pen | None) -> str:
    if pen is None:
        return ""
    dashes = f' stroke-dasharray="{pen.dash * UNITS:.0f} {pen.dash * UNITS * 0.6:.0f}"' if pen.dash else ""
    return f' stroke="{pen.colour}" stroke-width="{pen.width * UNITS:.3g}"{dashes}'


def _path(segments: Floats) -> str:
    parts, at = [], None
    for x, y, to_x, to_y in (segments.reshape(-1, 4) * UNITS).round().astype(int).tolist():
        parts.append(f" {to_x - x} {to_y - y}" if at == (x, y) else f"M{x} {y}l{to_x - x} {to_y - y}")
        at = to_x, to_y
    return "".join(parts)
