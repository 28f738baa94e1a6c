"""A pack's entries, gathered from the pack that it extends, the sets that it includes, and its own files."""

from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from auditor.engine.compiling import Origin
from auditor.engine.schema import KINDS, MANIFEST
from auditor.support.documents import Document, parse_yaml, read_text
from auditor.support.errors import suggestion
from auditor.support.text import Phrase

# These say where a rule comes from and how it is worded, and change no result.
WORDING = {"clause", "note", "relief", "remedy", "aliases", "severity", "given", "examples", *KINDS}

Key = tuple[bool, str]  # whether it is a rule, and its name


@dataclass(frozen=True)
class Written:
    kind: str
    data: dict[str, Any]
    origin: Origin
    changed_in: int  # the number of the last layer that changed what it gives
    examples_in: int


@dataclass
class Layers:
    entries: dict[Key, Written] = field(default_factory=dict)
    removed: list[Written] = field(default_factory=list)
    count: int = 0

    def add(self, folder: Path) -> None:
        """An entry with a title replaces any of its name. One without changes only the keys that it has."""
        self.count += 1
        own: dict[Key, Written] = {}
        files = (path for pattern in ("*.yaml", "*.yml") for path in folder.glob(pattern) if path.name != MANIFEST)
        for path in sorted(path for path in files if not path.name.startswith(".")):
            document = read_document(path)
            # An empty file is refused, since a failed save would otherwise drop its rules unseen.
            for index, item in enumerate(document.data if isinstance(document.data, list) else [None]):
                key, written = self._written(item, Origin(document, index))
                if key in own:
                    raise written.origin.error((), Phrase("'{key}' is given twice.", key=key[1]))
                own[key] = written
        self.entries = own | {key: written for key, written in self.entries.items() if key not in own}
        for key in [key for key, written in own.items() if written.data.get("remove") is True]:
            self.removed.append(self.entries.pop(key))

    def _written(self, item: Any, origin: Origin) -> tuple[Key, Written]:
        kind = next((kind for kind in KINDS if isinstance(item, dict) and isinstance(item.get(kind), str)), None)
        if kind is None:
            raise origin.error((), Phrase("Each entry starts with '- rule:', '- quantity:', '- table:' or '- input:'."))
        key = (kind == "rule", item[kind])
        if "title" in item and "remove" not in item:
            return key, Written(kind, item, origin, self.count, self.count)
        inherited = self.entries.get(key)
        if inherited is None or inherited.kind != kind:
            known = [name for (_, name), written in self.entries.items() if written.kind == kind]
            cause = Phrase(
                "A new entry needs a title, and no inherited one is named '{name}'. {hint}",
                name=key[1],
                hint=suggestion(key[1], known, most_listed=0),
            )
            raise origin.error((), cause)
        dropped = {"formula", "cases"} if {"formula", "cases"} & item.keys() else set()
        data = {name: value for name, value in inherited.data.items() if name not in dropped} | item
        if all(isinstance(entry.get("given"), dict) for entry in (inherited.data, item)):
            data["given"] = inherited.data["given"] | item["given"]
        changed_in = self.count if item.keys() - WORDING else inherited.changed_in
        return key, Written(kind, data, origin, changed_in, self.count if "examples" in item else inherited.examples_in)

    def prefix_clauses(self, prefix: str) -> None:
        def prefixed(data: Any) -> Any:
            clause = data.get("clause") if isinstance(data, dict) else None
            return data | {"clause": f"{prefix} {clause}"} if clause not in (None, "", "model") else data

        for key, written in self.entries.items():
            also = {"also": [*map(prefixed, written.data["also"])]} if written.data.get("also") else {}
            self.entries[key] = replace(written, data=prefixed(written.data) | also)


def read_document(path: Path) -> Document:
    return parse_yaml(path, read_text(path), typed=True)
