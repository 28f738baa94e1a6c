"""Open an IFC file, zipped or not, and refuse one that is not whole."""

import codecs
import hashlib
import re
import tempfile
import zipfile
import zlib
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import ifcopenshell
import numpy as np

from auditor.ifc import limits
from auditor.model import SourceFile
from auditor.support.errors import InputError, file_error
from auditor.support.text import Phrase

SCHEMA = re.compile(rb"FILE_SCHEMA\s*\(\s*\(\s*'([^']*)'", re.IGNORECASE)
END = re.compile(rb"ENDSEC\s*;(\s|/\*.*?\*/)*END-ISO-10303-21\s*;", re.DOTALL)
DAMAGE = re.compile(r"reference #\d+|unexpected|invalid|overwriting|terminated", re.IGNORECASE)
HEAD = 1 << 20


@dataclass(frozen=True)
class Opened:
    path: Path
    ifc: Any
    source: SourceFile
    damage: list[str]  # the parser's complaints of lines that are missing or garbled


def open_file(path: Path) -> Opened:
    try:
        _check_size(path, path.stat().st_size)
        stored = path.read_bytes()
    except OSError as error:
        raise file_error(path, error) from None
    data = _as_ascii(_unzipped(path) if stored.startswith(b"PK") else stored)
    _check_whole(path, data)
    found = SCHEMA.search(data, 0, HEAD)
    if not found:
        raise InputError(path, Phrase("Its header names no IFC schema."))
    label = found[1].decode().strip().upper()
    readable = _readable_schema(path, label).encode()
    if readable != found[1]:
        data = data[: found.start(1)] + readable + data[found.end(1) :]
    ifc, damage = _parse(path, None if data is stored else data)
    projects = ifc.by_type("IfcProject")
    name = (projects[0].LongName or projects[0].Name or "") if projects else ""
    source = SourceFile(path.name, hashlib.sha256(stored).hexdigest(), label, _exporter(ifc), str(name))
    return Opened(path, ifc, source, damage)


def likely_size(path: Path) -> int:
    """In bytes, once unzipped. 0 for a file that `open_file` will refuse."""
    try:
        return path.stat().st_size * (5 if path.suffix.lower().endswith("zip") else 1)
    except OSError:
        return 0


def _check_size(path: Path, size: int) -> None:
    if size > limits.MOST_FILE_BYTES:
        gibibytes = limits.MOST_FILE_BYTES / 1024**3
        raise InputError(path, Phrase("The model is larger than {limit} GiB. Export it in parts.", limit=gibibytes))


def _unzipped(path: Path) -> bytes:
    try:
        with zipfile.ZipFile(path) as archive:
            models = [
                entry
                for entry in archive.infolist()
                if entry.filename.lower().endswith(".ifc") and not entry.filename.startswith("__MACOSX/")
            ]
            if len(models) != 1:
                cause = Phrase("The archive must hold one .ifc file, and it holds {count}.", count=len(models))
                raise InputError(path, cause)
            # zipfile reads no further than the size that an entry declares.
            _check_size(path, models[0].file_size)
            with archive.open(models[0]) as entry:
                return entry.read(models[0].file_size + 1)
    except (zipfile.BadZipFile, zlib.error, EOFError, OSError):
        raise InputError(path, Phrase("The archive is cut off or damaged. Export or copy it again.")) from None
    except (RuntimeError, NotImplementedError):
        raise InputError(path, Phrase("The archive is encrypted or packed in an unknown way. Unzip it.")) from None


def _as_ascii(data: bytes) -> bytes:
    """IFC is ASCII with escapes, but editors and some exporters save accents as they are."""
    if data.isascii():
        return data
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        text = data.decode("utf-16", "replace")
    else:
        try:
            text = data.decode("utf-8-sig")
        except UnicodeDecodeError:
            text = data.decode("cp1252", "replace")
    return re.sub(r"[^\x00-\x7f]+", _escaped, text).encode("ascii")


def _escaped(found: re.Match[str]) -> str:
    if max(found[0]) > "\uffff":
        return f"\\X4\\{found[0].encode('utf-32-be').hex().upper()}\\X0\\"
    return f"\\X2\\{found[0].encode('utf-16-be').hex().upper()}\\X0\\"


def _check_whole(path: Path, data: bytes) -> None:
    head = data[:HEAD].lstrip()
    if not head:
        raise InputError(path, Phrase("The file is empty."))
    if head.startswith(b"version https://git-lfs"):
        raise InputError(path, Phrase("This is a Git LFS pointer, not the model. Fetch it with 'git lfs pull'."))
    if head.startswith(b"<") and b"ifcxml" in head[:4096].lower():
        raise InputError(path, Phrase("ifcXML is not read. Export the model as .ifc or .ifczip."))
    if not re.match(rb"(/\*.*?\*/\s*)*ISO-10303-21\s*;", head, re.DOTALL):
        raise InputError(path, Phrase("This is not an IFC file. Export the model as .ifc or .ifczip."))
    if not END.search(data[-65536:]):
        raise InputError(path, Phrase("The file is cut off: its closing line is missing. Export or copy it again."))
    if _deepest_list(data) > limits.DEEPEST_NESTING:
        raise InputError(path, Phrase("Its lists are nested more than {limit} deep.", limit=limits.DEEPEST_NESTING))


def _deepest_list(data: bytes) -> int:
    """The parser recurses into lists, and would overflow its stack."""
    marks = np.frombuffer(data.translate(None, bytes(set(range(256)) - set(b"();"))), dtype=np.uint8)
    depth = np.cumsum((marks == ord("(")).astype(np.int8) - (marks == ord(")")), dtype=np.int32)
    # Counted afresh in each line, since a bracket in a name need not be closed.
    starts = np.flatnonzero(np.append(True, marks[:-1] == ord(";")))
    return int((np.maximum.reduceat(depth, starts) - depth[starts]).max()) + 1


def _readable_schema(path: Path, label: str) -> str:
    """The nearest schema that IfcOpenShell has; bars and members are the same in its neighbours."""
    for prefix, schema in (("IFC2X3", "IFC2X3"), ("IFC4X1", "IFC4"), ("IFC4X", "IFC4X3_ADD2"), ("IFC4", "IFC4")):
        if label.startswith(prefix):
            return schema
    raise InputError(path, Phrase("Its schema is {schema}. Export it as IFC2X3, IFC4 or IFC4X3.", schema=label))


def _parse(path: Path, rewritten: bytes | None) -> tuple[Any, list[str]]:
    log = ifcopenshell.logger()
    log.output_format(log.FMT_INMEMORY)
    try:
        if rewritten is None:
            ifc = ifcopenshell.open(path, ".ifc", logger=log)
        else:
            with tempfile.TemporaryDirectory() as folder:
                copy = Path(folder, "model.ifc")
                copy.write_bytes(rewritten)
                ifc = ifcopenshell.open(copy, ".ifc", logger=log)
    except OSError as error:
        raise file_error(path, error) from None
    except (ifcopenshell.Error, RuntimeError):
        raise InputError(path, Phrase("The file is damaged: it is not valid IFC text. Export it again.")) from None
    ifc.log_in_use = log  # the file goes on writing to it
    return ifc, [entry.message for entry in log.log_messages() if DAMAGE.search(entry.message)]


def _exporter(ifc: Any) -> str:
    for application in ifc.by_type("IfcApplication"):
        if application.ApplicationFullName:
            name, version = str(application.ApplicationFullName), str(application.Version or "")
            return name if version in name else f"{name} {version}"
    try:
        return str(ifc.header.file_name.originating_system or "")
    except limits.MALFORMED:
        return ""
