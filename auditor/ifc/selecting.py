"""Elements by IfcOpenShell's selector syntax."""

import re

from auditor.ifc.source import Source

KEYWORDS = ("Name", "Tag", "GlobalId", "ObjectType", "PredefinedType", "Description", "location", "material", "type")
SPELLING = {word.lower(): word for word in KEYWORDS}
# A quoted text or a pattern, which is left alone; or the first word of a filter.
WORD = re.compile(r'"[^"]*"|/[^/]*/|(?P<before>(?:^|[,+])\s*!?\s*)(?P<word>[A-Za-z]+)(?![\w.])')


def select(sources: list[Source], query: str) -> set[int] | None:
    """The elements that match, and the parts of those that do. None if the query is not valid."""
    from ifcopenshell.util.selector import filter_elements

    chosen: set[int] = set()
    for source in sources:
        try:
            keys = {entity.id() for entity in filter_elements(source.ifc, WORD.sub(_respelt, query))}
        except Exception:  # the selector's parser has no error class of its own
            return None
        chosen |= {
            index
            for key, index in source.index_of.items()
            if key in keys or any(parent.id() in keys for parent in source.labels.ancestors(key))
        }
    return chosen


def _respelt(found: re.Match[str]) -> str:
    """Classes and keywords may be typed in any letter case."""
    if not (word := found["word"]):
        return found[0]
    return found["before"] + ("Ifc" + word[3:] if word.lower().startswith("ifc") else SPELLING.get(word.lower(), word))
