"""Design forces as they were read, in kN, kN·m and mm."""

from dataclasses import dataclass

from auditor.support.arrays import Column, Columns, Floats, Ints
from auditor.support.text import Phrase

COMBINATIONS = ("ULS", "characteristic", "frequent", "quasi-permanent", "permanent")
COMPONENTS = ("N", "Vy", "Vz", "T", "My", "Mz")
N, VY, VZ, T, MY, MZ = range(6)


@dataclass(frozen=True)
class ForceRows(Columns):
    name: Column  # of the member, as it is written
    station: Floats
    combination: Column
    values: Floats  # a column for each of the components
    case: Column  # the name that the analysis gives the combination
    direction: Column  # in a slab, a wall or a footing: "x", "y", "z", or "" for the main bars'
    offset: Floats  # across a plate; NaN for its weakest strip
    line: Ints
    sheet: Column

    def __len__(self) -> int:
        return len(self.line)


@dataclass(frozen=True)
class Forces:
    file: str
    sha256: str
    rows: ForceRows
    notices: list[Phrase]
