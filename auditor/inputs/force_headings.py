"""Which column of a forces file is which, in what unit; and which combination a name stands for."""

import re
from dataclasses import dataclass

from auditor.inputs.force_format import IGNORE, KIND_OF, UNITS, ForceFormat, unit_factor
from auditor.inputs.values import BadValue, simplified
from auditor.model.forces import COMPONENTS
from auditor.support.spreadsheets import Cell, text_of
from auditor.support.text import Phrase

# The likelier first: of two columns that could be the member's, the later is left alone.
HEADINGS = {
    "member": "member globalid guid elemento element miembro pieza frame barra bar beam viga column columna pilar "
    "name nombre tag label etiqueta mark marca",
    "station": "station estacion x posicion position distancia distance abscisa location pos dist",
    "combination": "combination combinacion limitstate estadolimite combo comb loadcombination",
    "case": "case caso loadcase hipotesis outputcase",
    "N": "n ned nd axial axil normal",
    "Vy": "vy vyed vyd qy cortantey sheary",
    "Vz": "vz vzed vzd qz cortantez shearz v ved vd cortante shear",
    "T": "t ted td mt mtor torsion torsor",
    "My": "my myed myd momentoy momenty m med md momento moment flector",
    "Mz": "mz mzed mzd momentoz momentz",
    "direction": "direction direccion",
    "offset": "offset desplazamiento",
}
# Programs that number a member's axes 1, 2 and 3 have these signs too.
NUMBERED = {"p": "N", "v2": "Vz", "v3": "Vy", "m3": "My", "m2": "Mz"}
LOOKS_LIKE_A_FORCE = re.compile(r"[fmnpqv][xyz123]{0,2}")
WITH_UNIT = re.compile(r"(.+?)\s*[(\[{](.*)[)\]}]\s*|(.+?)(?:\s+(?:in|en)\s+|[\s_,/]+)(.+)", re.DOTALL)
COMBINATION_WORDS = {
    "quasi-permanent": r"(quasi|casi|cuasi)_?perm\w*|qp|cuasi|quasi",
    "frequent": r"fre[cq](uente?)?",
    "characteristic": r"c(h)?ar(ac(t(eristic[ao]?)?)?)?|rar[ea]|poco_probable",
    "ULS": r"uls|elu|ultimate|ultim[oa]",
    "permanent": r"perm(anente?)?",
}


@dataclass(frozen=True)
class Header:
    columns: dict[str, int]
    units: dict[str, str]  # as they are written
    others: dict[int, str]

    @property
    def is_complete(self) -> bool:
        return "member" in self.columns and any(name in self.columns for name in COMPONENTS)


def header_of(row: list[Cell], stated: ForceFormat) -> Header:
    texts = [text_of(cell) for cell in row]
    is_numbered = any(_letters(_split(text)[0]) == "m3" for text in texts)
    offers, others = [], {}
    for index, text in enumerate(texts):
        name, unit = _split(text)
        if ours := stated.columns.get(simplified(text)) or stated.columns.get(simplified(name)):
            offers += [] if ours == IGNORE else [(-1, ours, index, unit)]
            continue
        others[index] = text
        if is_numbered and _letters(name) in NUMBERED:
            offers.append((0, NUMBERED[_letters(name)], index, unit))
        for ours, headings in HEADINGS.items():
            if _letters(name) in headings.split():
                offers.append((headings.split().index(_letters(name)), ours, index, unit))
    columns: dict[str, int] = {}
    units = {}
    for _, ours, index, unit in sorted(offers):
        if ours not in columns and index not in columns.values():
            columns[ours], units[ours] = index, unit
    if "case" in columns and "combination" not in columns:
        columns["combination"] = columns.pop("case")
    return Header(columns, units, {index: text for index, text in others.items() if index not in columns.values()})


def _letters(text: str) -> str:
    return re.sub(r"[^a-z0-9]", "", simplified(text))


def _split(text: str) -> tuple[str, str]:
    """A heading's name and its unit. In brackets anything is taken for a unit, so that a strange one is refused."""
    found = WITH_UNIT.fullmatch(text.strip())
    if found and found[1]:
        return found[1], found[2].strip()
    return (found[3], found[4]) if found and any(unit_factor(kind, found[4]) for kind in UNITS) else (text, "")


def looks_like_a_force(heading: str) -> bool:
    name = _letters(_split(heading)[0])
    return bool(LOOKS_LIKE_A_FORCE.fullmatch(name)) or any(name in HEADINGS[ours].split() for ours in COMPONENTS)


def units_in(row: list[Cell], header: Header) -> dict[str, str]:
    """If this is a row of units under the headings."""
    cells = {
        name: text_of(row[index]).strip("()[] ")
        for name, index in header.columns.items()
        if name in KIND_OF and index < len(row) and row[index] != ""
    }
    return cells if any(unit_factor(KIND_OF[name], text) for name, text in cells.items()) else {}


def factor_of(name: str, written: str, stated: ForceFormat) -> float:
    kind = KIND_OF[name]
    factor = unit_factor(kind, written) if written else stated.units.get(kind, 1.0)
    if factor is None and kind in stated.units:
        factor = stated.units[kind]
    if factor is None:
        hint = Phrase("Examples: mm, m; kN, t, kgf; kN·m, t·m, N·mm.")
        raise BadValue(Phrase("'{unit}' is not a unit of {name}. {hint}", unit=written, name=name, hint=hint))
    if factor != stated.units.get(kind, factor):
        raise BadValue(
            Phrase("{name} is in {unit} here, and in another unit in the project file.", name=name, unit=written)
        )
    return factor * stated.signs.get(name, 1.0)


def combination_of(text: str, stated: ForceFormat) -> str | None:
    """From a name such as "ELU 12" or "SLS frequent"."""
    if ours := stated.combination_of(text):
        return ours
    plain = re.sub(r"[^a-z]+", "_", simplified(text).replace(".", ""))
    return next((ours for ours, words in COMBINATION_WORDS.items() if re.search(f"(^|_)({words})(_|$)", plain)), None)
