"""Everything that an audit found out, before it is put into any language or format."""

from dataclasses import dataclass
from typing import ClassVar

from auditor.arrays import Floats
from auditor.engine.findings import Outcome
from auditor.engine.pack import Pack
from auditor.inputs.resolving import Inputs
from auditor.model import Model


@dataclass(frozen=True)
class Record:
    MEMBER_INPUTS: ClassVar = ("member_kind", "precast", "tension_face", "support")  # these steer the measuring

    pack: Pack
    model: Model
    inputs: Inputs
    kinds: dict[int, str]
    centres: dict[int, Floats]
    outcomes: list[Outcome]
    tolerance: float
