"""Which boxes overlap: the broad phase of every search for neighbours."""

from dataclasses import dataclass

import numpy as np

from auditor.arrays import Floats, Ints, distinct, expand

Boxes = tuple[Floats, Floats]

BATCH = 1_000_000  # candidate pairs held at once
MOST_CELLS_A_BOX = 40  # on average; beyond it the grid is made coarser


@dataclass(frozen=True)
class _Entries:
    """A row for each box and grid cell that it enters, sorted by cell and then by where the box begins in x."""

    box: Ints
    begin: Floats
    finish: Floats
    bounds: Floats
    is_first: Ints  # a bit for each axis along which this is the box's first cell


def overlapping(a: Boxes, b: Boxes | None = None, cell: float = 700.0) -> tuple[Ints, Ints]:
    """Each pair of a box of `a` and a box of `b` that overlap; with no `b`, each such pair within `a`, once."""
    sets = [a] if b is None else [a, b]
    if not all(len(low) for low, _ in sets):
        return np.zeros(0, dtype=np.int64), np.zeros(0, dtype=np.int64)
    allowed = MOST_CELLS_A_BOX * sum(len(low) for low, _ in sets) + 100_000
    while sum(np.prod((high - low) / cell + 1, axis=1).sum() for low, high in sets) > allowed:
        cell *= 1.5
    first, *others = _enter(sets, cell)
    if not others:
        i, j = _sweep(first, first, np.arange(len(first.box)) + 1)
        return np.minimum(i, j), np.maximum(i, j)
    i, j = _sweep(first, others[0], np.searchsorted(others[0].begin, first.begin, "left"))
    k, m = _sweep(others[0], first, np.searchsorted(first.begin, others[0].begin, "right"))
    return np.concatenate([i, m]), np.concatenate([j, k])


def _enter(sets: list[Boxes], cell: float) -> list[_Entries]:
    origin = np.min([low.min(axis=0) for low, _ in sets], axis=0)
    size = ((np.max([high.max(axis=0) for _, high in sets], axis=0) - origin) // cell).astype(np.int64) + 1
    entered = []
    for low, high in sets:
        first = ((low - origin) // cell).astype(np.int64)
        span = ((high - origin) // cell).astype(np.int64) - first + 1
        box, rank = expand(span.prod(axis=1))
        rest, z = np.divmod(rank, span[box, 2])
        x, y = np.divmod(rest, span[box, 1])
        column = first[box, 0] + x
        key = (column * size[1] + first[box, 1] + y) * size[2] + first[box, 2] + z
        is_first = ((x == 0) + 2 * (y == 0) + 4 * (z == 0)).astype(np.int8)
        entered.append((box, key, origin[0] + column * cell, is_first))
    cells = distinct(np.concatenate([key for _, key, _, _ in entered]))
    result = []
    for (low, high), (box, key, left, is_first) in zip(sets, entered):
        # The cells are laid end to end along x, so that one sweep serves them all.
        shift = np.searchsorted(cells, key) * 2 * cell
        begin = shift + np.maximum(low[box, 0] - left, 0)
        order = np.argsort(begin, kind="stable")
        finish = shift + np.minimum(high[box, 0] - left, cell)
        box = box[order]
        bounds = np.stack([low[box, 1], high[box, 1], low[box, 2], high[box, 2]])
        result.append(_Entries(box, begin[order], finish[order], bounds, is_first[order]))
    return result


def _sweep(a: _Entries, b: _Entries, first: Ints) -> tuple[Ints, Ints]:
    """Pair each entry of `a` with those of `b`, from `first` on, that begin before it finishes."""
    counts = np.maximum(np.searchsorted(b.begin, a.finish, "right") - first, 0)
    cuts = np.searchsorted(np.cumsum(counts), np.arange(BATCH, counts.sum(), BATCH))
    found_a, found_b = [], []
    for rows in np.split(np.arange(len(counts)), cuts):
        index, rank = expand(counts[rows])
        i = rows[index]
        j = first[i] + rank
        # Two boxes may share many cells; only the one where their overlap begins reports them.
        keep = (a.is_first[i] | b.is_first[j]) == 7
        for low, high in ((0, 1), (2, 3)):
            i, j = i[keep], j[keep]
            keep = (a.bounds[low][i] <= b.bounds[high][j]) & (b.bounds[low][j] <= a.bounds[high][i])
        found_a.append(a.box[i[keep]])
        found_b.append(b.box[j[keep]])
    return np.concatenate(found_a), np.concatenate(found_b)


def boxes_round(corners: Floats, margin: float = 0.0) -> Boxes:
    """Boxes round shapes given as (shape, corner, xyz)."""
    return corners.min(axis=1) - margin, corners.max(axis=1) + margin
