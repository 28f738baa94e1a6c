"""A figure as a PNG picture."""

import io
import unicodedata
from contextlib import suppress
from functools import cache

import numpy as np
from PIL import Image, ImageDraw, ImageFont

from auditor.geometry.vectors import norm, unit
from auditor.report.drawing.canvas import WHITE, Area, Discs, Figure, Lines, Pen, Text
from auditor.support.arrays import Floats, expand

PIXELS = 12  # a millimetre, before the picture is halved to smooth it
FONTS = {
    False: ("arial.ttf", "Arial.ttf", "LiberationSans-Regular.ttf", "DejaVuSans.ttf"),
    True: ("arialbd.ttf", "Arial Bold.ttf", "LiberationSans-Bold.ttf", "DejaVuSans-Bold.ttf"),
}
PLAIN = str.maketrans({"≥": ">=", "≤": "<=", "Ø": "d", "×": "x", "·": "-", "→": "->", "−": "-", "…": "..."})
ANCHORS = {"start": "ls", "middle": "ms", "end": "rs"}


def png_of(figure: Figure) -> bytes:
    image = Image.new("RGB", (round(figure.width * PIXELS), round(figure.height * PIXELS)), WHITE)
    draw = ImageDraw.Draw(image)
    for mark in figure.marks:
        if isinstance(mark, Area):
            _fill(image, draw, mark)
        elif isinstance(mark, Lines):
            _stroke(draw, mark.segments, mark.pen)
        elif isinstance(mark, Discs):
            _discs(draw, mark)
        else:
            _write(draw, mark)
    file = io.BytesIO()
    image.reduce(2).save(file, "PNG", compress_level=3)
    return file.getvalue()


def _fill(image: Image.Image, draw: ImageDraw.ImageDraw, area: Area) -> None:
    if len(area.rings) == 1:
        draw.polygon((area.rings[0] * PIXELS).ravel().tolist(), area.fill)
    elif area.rings:
        mask, sizes = Image.new("1", image.size), [_signed_area(ring) for ring in area.rings]
        outer = max(sizes, key=abs)
        for size, ring in sorted(zip(sizes, area.rings), key=lambda pair: -abs(pair[0])):
            ImageDraw.Draw(mask).polygon((ring * PIXELS).ravel().tolist(), int(size * outer > 0))
        image.paste(area.fill, mask=mask)


def _signed_area(ring: Floats) -> float:
    return float(ring[:-1, 0] @ ring[1:, 1] - ring[1:, 0] @ ring[:-1, 1]) / 2


def _stroke(draw: ImageDraw.ImageDraw, segments: Floats, pen: Pen) -> None:
    if pen.dash:
        run = segments[:, 1] - segments[:, 0]
        row, rank = expand(np.ceil(norm(run) / (1.6 * pen.dash)).astype(np.int64))
        along = np.minimum(np.stack([rank * 1.6, rank * 1.6 + 1], axis=1) * pen.dash, norm(run)[row, None])
        segments = segments[row, :1] + along[:, :, None] * unit(run)[row, None]
    width, at = max(round(pen.width * PIXELS), 1), None
    for x, y, to_x, to_y in (segments.reshape(-1, 4) * PIXELS).round().tolist():
        draw.line((x, y, to_x, to_y), pen.colour, width)
        if at == (x, y) and width > 3:
            draw.ellipse((x - width / 2 + 1, y - width / 2 + 1, x + width / 2 - 1, y + width / 2 - 1), pen.colour)
        at = to_x, to_y


def _discs(draw: ImageDraw.ImageDraw, discs: Discs) -> None:
    pen = discs.pen
    for (x, y), radius in zip((discs.centres * PIXELS).tolist(), (discs.radii * PIXELS).tolist()):
        bounds, width = (
            (x - radius, y - radius, x + radius, y + radius),
            max(round(pen.width * PIXELS), 1) if pen else 0,
        )
        if pen and pen.dash:
            for angle in range(0, 360, 20):
                draw.arc(bounds, angle, angle + 12, pen.colour, width)
        else:
            draw.ellipse(bounds, discs.fill, pen.colour if pen else None, width)


def _write(draw: ImageDraw.ImageDraw, text: Text) -> None:
    font, words = _font(round(text.size * PIXELS), text.is_bold), text.text
    if font is None:
        words = unicodedata.normalize("NFKD", words.translate(PLAIN)).encode("ascii", "ignore").decode()
    at, own = (text.at[0] * PIXELS, text.at[1] * PIXELS), font or ImageFont.load_default(text.size * PIXELS)
    draw.text(at, words, text.colour, own, ANCHORS[text.anchor])


@cache
def _font(size: int, is_bold: bool) -> ImageFont.FreeTypeFont | None:
    """One of the system's. Pillow's own has no Ø and no accents."""
    for name in FONTS[is_bold]:
        with suppress(OSError):
            return ImageFont.truetype(name, size)
    return None
