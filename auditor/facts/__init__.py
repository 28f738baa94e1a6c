"""What was measured, as column tables with one row a subject. Rules are written against these."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from auditor.support.arrays import Column, Floats, Ints
from auditor.support.text import Phrase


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
    involved: tuple[Ints, Ints]  # a row and a bar, for every bar that the row is about
    normal: Floats | None = None  # of the concrete face that the row is about, where there is one
    host: Ints | None = None  # the member to report the row under, where that is not `member`
    along: Floats | None = None  # the way that the row's length or its bars run, where the member's axes do not tell
    element: Ints | None = None  # for rows that are about an element with no bars that could be read
    force: Ints | None = None  # the row of the design forces that each row comes from, or -1

    def __len__(self) -> int:
        return len(self.member)

    @property
    def reported_under(self) -> Ints:
        return self.member if self.host is None else self.host

    def bars_of(self, row: int) -> Ints:
        return self.involved[1][self.involved[0] == row]


def one_each(*bars: Ints) -> tuple[Ints, Ints]:
    """`involved` for rows that are each about one bar from each of these columns."""
    return np.tile(np.arange(len(bars[0])), len(bars)), np.concatenate(bars)
