"""Conforming columns, piles and walls, each on its foundation."""

from dataclasses import replace
from itertools import pairwise, product

import numpy as np

from models.design import Array, Bar, Design, Part, bar, box, placement, rectangle, turned
from models.details import helix, link, spaced

FLAT = placement(x=(0, 0, 1), z=(1, 0, 0))  # lays a link down: its y becomes −y and its z becomes x


def tie(mark: str, x: tuple[float, float], y: tuple[float, float]) -> Bar:
    return link(mark, 8, (-y[1], -y[0]), x).placed(FLAT)


def mat(mark: str, diameter: float, x: float, y: float, z: float, pitch: float, along_x: bool) -> list[Bar]:
    """Bars one way over a rectangle of these half sides, about the origin."""
    if along_x:
        return [bar(mark, diameter, (55 - x, at, z), (x - 55, at, z)) for at in spaced(70 - y, y - 70, pitch)]
    return [bar(mark, diameter, (at, 55 - y, z), (at, y - 55, z)) for at in spaced(70 - x, x - 70, pitch)]


def pad(name: str, half: float = 900) -> Design:
    """650 deep, with its top at z = 0."""
    bars = mat(f"{name} x", 16, half, half, -592, 120, True) + mat(f"{name} y", 16, half, half, -576, 120, False)
    return Design(parts=[box(name, "IfcFooting", (-half, -half, -650), (half, half, 0))], bars=bars)


def column(
    name: str, outline: list[Array] | float, top: float, bars: list[Array], ties: list[Bar], diameter: float = 25
) -> Design:
    """Its bars run from deep in the foundation to its top."""
    design = Design(parts=[Part(name, "IfcColumn", outline, top)])
    design.bars += [bar(f"{name} bars", diameter, (*at, -540), (*at, top - 40)) for at in bars]
    levels = [-400, -200, *np.arange(60, top - 50, 200)]
    design.bars += [replace(item, mark=item.mark or f"{name} ties").moved(0, 0, z) for z in levels for item in ties]
    return design


def post(name: str, top: float, beam_bars: list[Bar]) -> Design:
    """A 400 × 400 column on a pad. Its ties make way for the beam's bars, which are given in its coordinates."""
    design = column(
        name,
        rectangle(-200, -200, 200, 200),
        top,
        list(product((-148, 148), repeat=2)),
        [tie("", (-170, 170), (-170, 170))],
    )
    others = _points(beam_bars)
    others = others[np.abs(others[:, :2]).max(axis=1) < 220]

    def cleared(item: Bar) -> Bar:
        tries = (item.placed(turned(angle, (0, 0, z))) for z in (0, 30, -30, 60, -60, 90, -90) for angle in (0, 180))
        return next(one for one in tries if np.linalg.norm(_points([one])[:, None] - others, axis=2).min() > 15)

    return design.change(f"{name} ties", lambda ties: map(cleared, ties)).add(pad(f"{name} pad"))


def _points(bars: list[Bar]) -> Array:
    """Every 10 mm or so along some bars."""
    pieces = (piece for item in bars for segment in item.segments() for piece in pairwise(segment))
    return np.concatenate([np.linspace(a, b, int(np.linalg.norm(b - a) / 10) + 2) for a, b in pieces])


def long_column() -> Design:
    """400 × 700, with a cross-tie on its middle bars."""
    cross_tie = bar(
        "long column cross-ties",
        8,
        (-24, -85, 8),
        (-24, -165, 8),
        (24, -165, 8),
        (24, 165, 8),
        (-24, 165, 8),
        (-24, 85, 8),
        mandrel=40,
    )
    bars = list(product((-298, 0, 298), (-148, 148)))
    ties = [tie("", (-320, 320), (-170, 170)), cross_tie]
    return column("long column", rectangle(-350, -200, 350, 200), 3000, bars, ties).add(pad("long column pad", 1000))


def ell_column() -> Design:
    outline = [(0, 0), (600, 0), (600, 250), (250, 250), (250, 600), (0, 600)]
    bars = [(50, 50), (550, 50), (550, 200), (50, 200), (200, 50), (200, 550), (50, 550), (200, 200)]
    ties = [tie("", (30, 570), (30, 220)), tie("", (30, 220), (30, 570)).moved(0, 0, 8)]
    return column("L column", outline, 3000, bars, ties, 20).add(pad("L column pad", 1000), turned(0, (250, 250, 0)))


def _ring(radius: float) -> list[Array]:
    return [radius * np.array([np.cos(angle), np.sin(angle)]) for angle in np.radians(np.arange(22.5, 360, 45))]


def piled_column() -> Design:
    """A round column with hoops, on a cap on two piles with spirals."""
    design = column("round column", 225.0, 3000, _ring(175), [helix("", 8, 190, 9, 1.33)], 20)
    design.parts.append(box("pile cap", "IfcFooting", (-1200, -480, -700), (1200, 480, 0), predefined="PILE_CAP"))
    design.bars += [bar("pile cap x", 16, (-1145, y, -642), (1145, y, -642)) for y in np.arange(-3, 4) * 106]
    design.bars += [bar("pile cap y", 16, (x, -425, -626), (x, 425, -626)) for x in np.arange(-10, 11) * 106]
    for name, x in (("pile 1", -742), ("pile 2", 742)):
        bars = [bar(f"{name} bars", 20, (*at, -5920), (*at, -250)) for at in _ring(160)]
        bars += [helix(f"{name} spiral", 8, 175, 150, 34.5).moved(0, 0, -5900)]
        bars += helix(f"{name} hoops", 8, 175, 9, 1.33).moved(0, 0, -560).repeated(2, 0, 0, 200)
        design.add(
            Design(parts=[Part(name, "IfcPile", 250.0, 5300, placement((0, 0, -6000)))], bars=bars),
            turned(0, (x, 0, 0)),
        )
    return design


def wall(name: str, top: float, diameter: float = 16, pitch: float = 150, cover: float = 30) -> Design:
    """250 thick and 4500 long about the origin, along x, on a strip footing."""
    parts = [
        box(name, "IfcWall", (-2250, -125, 0), (2250, 125, top)),
        box(f"{name} footing", "IfcFooting", (-2700, -800, -500), (2700, 800, 0), predefined="STRIP_FOOTING"),
    ]
    bars = mat(f"{name} footing across", 16, 2700, 800, -442, 150, False) + mat(
        f"{name} footing along", 16, 2700, 800, -426, 200, True
    )
    for side in (-1, 1):
        outer = side * (125 - cover - diameter / 2)
        inner = outer - side * (diameter / 2 + 5)
        bars += [
            bar(f"{name} vertical", diameter, (x, outer, -400), (x, outer, top - 45))
            for x in spaced(-2175, 2175, pitch)
        ]
        bars += [bar(f"{name} horizontal", 10, (-2205, inner, z), (2205, inner, z)) for z in spaced(60, top - 60, 200)]
    return Design(parts=parts, bars=bars)


def retaining_wall() -> Design:
    """Earth may lie on either side, so its footing has top bars."""
    design = wall("retaining wall", 2500, 12, 90, 40)
    design.bars += [
        bar("retaining wall heel", 12, (x + 45, -745, -60), (x + 45, 745, -60)) for x in spaced(-2600, 2600, 180)
    ]
    return design
