"""What was measured, as column tables with one row a subject. Rules are written against these."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from auditor.arrays import Column, Floats, Ints
from auditor.text import Phrase


class Part(NamedTuple):
    """The thing to fix within a member, such as a bar set or a face. The key goes into a finding's id."""

    key: str
    name: Phrase


@dataclass(frozen=True)
class Table:
    columns: dict[str, Column]
    member: Ints  # -1 where there is no concrete
    bar: Ints  # the bar whose steel the row is about, or -1
    location: Floats
    part: Ints
    parts: list[Part]
    counted: Ints  # rows with the same number count as one thing, with the worst of their verdicts
    involved: tuple[Ints, Ints]  # a row and an element, for every element that the row is about
    normal: Floats | None = None  # of the concrete face that the row is about, where there is one
    host: Ints | None = None  # the member to report the row under, where that is not `member`

    def __len__(self) -> int:
        return len(self.member)


def one_each(*elements: Ints) -> tuple[Ints, Ints]:
    """`involved` for rows that are each about one element from each of these columns."""
    return np.tile(np.arange(len(elements[0])), len(elements)), np.concatenate(elements)
