"""Read a table of the code, as it says to between and beyond its entries."""

from functools import reduce
from itertools import product

import numpy as np

from auditor.engine.schema import AND, Axis, Lookup
from auditor.support.arrays import Column, Floats, Ints


def parts_of(choice: Column) -> list[Column]:
    """The values of a choice that has several. Only what a user gives can, and that is one value for all rows."""
    return [np.array(part) for part in choice.item().split(AND)] if choice.size == 1 else [choice]


def look_up(table: Lookup, arguments: list[Column]) -> Floats:
    """NaN where the table gives no value. Of a choice's several values, those with no entry are passed over."""
    for place, (axis, argument) in enumerate(zip(table.axes, arguments)):
        if (
            argument.dtype.kind == "U"
            and AND not in "".join(map(str, axis.keys))
            and len(parts := parts_of(argument)) > 1
        ):
            found = (look_up(table, [*arguments[:place], part, *arguments[place + 1 :]]) for part in parts)
            return reduce(np.fmax if axis.several == "greatest" else np.fmin, found)
    values = np.array(table.values, dtype=float)
    result = np.zeros(())
    for corner in product(*(_weights(axis, argument) for axis, argument in zip(table.axes, arguments))):
        weight = np.ones(())
        for _, part in corner:
            weight = weight * part
        result = result + np.where(weight == 0, 0, weight * values[tuple(index for index, _ in corner)])
    return result


def _weights(axis: Axis, argument: Column) -> list[tuple[Ints, Floats]]:
    """The entries that an argument reads, each with its weight."""
    if not isinstance(axis.keys[0], float):
        equal = argument[..., None] == np.array(axis.keys)
        return [(equal.argmax(axis=-1), np.where(equal.any(axis=-1), 1.0, np.nan))]
    keys = np.array(axis.keys, dtype=float)
    valid = ~np.isnan(argument) & ((argument >= keys[0]) | (axis.below == "first"))
    valid &= (argument <= keys[-1]) | (axis.above == "last")
    value = np.clip(np.nan_to_num(argument), keys[0], keys[-1])
    before, after = np.searchsorted(keys, value, "right") - 1, np.searchsorted(keys, value, "left")
    weight = np.where(valid & ((before == after) | (axis.between != "none")), 1.0, np.nan)
    if axis.between != "linear":
        return [(after if axis.between == "next" else before, weight)]
    share = (value - keys[before]) / np.maximum(keys[after] - keys[before], 1e-300)
    return [(before, weight * (1 - share)), (after, weight * share)]
