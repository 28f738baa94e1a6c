"""IFC files in, one model out."""

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np

from auditor.ifc import limits
from auditor.ifc.bars import read_bars
from auditor.ifc.cables import assemble
from auditor.ifc.files import Opened, likely_size, open_file
from auditor.ifc.georeference import to_common, to_map
from auditor.ifc.members import read_members
from auditor.ifc.selecting import select
from auditor.ifc.source import Source
from auditor.ifc.tendons import Prestress, read_prestress
from auditor.model import Bars, Element, Member, Model, Unread
from auditor.support.arrays import Floats, distinct
from auditor.support.errors import InputError
from auditor.support.text import Phrase
from auditor.support.worker import worker

LARGE = 40_000_000  # bytes


def read_model(paths: Sequence[Path], with_concrete: bool = True, selectors: Sequence[str] = ()) -> Model:
    """IfcOpenShell never gives a file's memory back, so large files are read in a process that then ends."""
    with worker(__name__, sum(map(likely_size, paths)) > LARGE) as apart:
        return apart.submit(partial(_read, paths, with_concrete, selectors))()


def _read(paths: Sequence[Path], with_concrete: bool, selectors: Sequence[str]) -> Model:
    elements: list[Element] = []
    opened = _opened(paths)
    sources, bars, maps = [], [], []
    for file in opened:
        with _refusing(file.path):
            sources.append(source := Source(file, elements))
            _note_damage(file, source)
            bars.append(read_bars(source))
            maps.append(to_map(source.ifc, source.units) if len(opened) > 1 else None)
            limits.check_bar_count(sum(map(len, bars)))

    places = [_place(source, part) for source, part in zip(sources, bars)]
    matrices = to_common(maps, places)
    origin = np.round(places[0], -3)
    members: list[Member] = []
    prestress = Prestress()
    for index, (file, source, matrix) in enumerate(zip(opened, sources, matrices)):
        matrix[:3, 3] -= origin
        bars[index] = _placed(source, bars[index], matrix)
        with _refusing(file.path):
            members += read_members(source, matrix) if with_concrete else []
            read_prestress(source, matrix, prestress)
    bearers = [member for member in members if member.material == "other"]
    members = [member for member in members if member.material != "other"]
    tendons, loose_anchors = assemble(prestress, members)

    notices = [
        Phrase("{file}: {notice}", file=source.file.name, notice=notice) if len(sources) > 1 else notice
        for source in sources
        for notice in source.notices
    ]
    if repeated := sum(count > 1 for count in Counter(element.id for element in elements).values()):
        notices.append(Phrase("GlobalIds used more than once: {count}. Every such element is read.", count=repeated))
    unread = [item for source in sources for item in source.unread] + loose_anchors
    files = [source.file for source in sources]
    selected = {selector: select(sources, selector) for selector in selectors}
    return Model(files, origin, elements, Bars.joined(bars), members, unread, notices, selected, tendons, bearers)


def _opened(paths: Sequence[Path]) -> list[Opened]:
    files: dict[str, Opened] = {}
    for path in paths:
        with _refusing(path):
            file = open_file(path)
        if (twin := files.setdefault(file.source.sha256, file)) is not file:
            raise InputError(path, Phrase("It is the same model as {other}. Give it once.", other=str(twin.path)))
    return list(files.values())


@contextmanager
def _refusing(path: Path) -> Iterator[None]:
    try:
        yield
    except limits.BeyondLimit as error:
        raise InputError(path, error.reason) from None
    except limits.MALFORMED as error:
        cause = Phrase("The file is damaged: its units or relations cannot be read ({cause}).", cause=str(error))
        raise InputError(path, cause) from error


def _note_damage(file: Opened, source: Source) -> None:
    if not source.units.length_is_stated:
        source.notices.append(Phrase("The file states no unit of length; metres are assumed."))
    if file.damage:
        reason = Phrase(
            "Lines of the file are missing or garbled, so bars may be lost. Faults: {count}; the first: {first}",
            count=len(file.damage),
            first=file.damage[0][:200],
        )
        source.elements.append(Element("", file.source.name, "", "", "", file.source.name))
        source.unread.append(Unread(len(source.elements) - 1, reason))


def _place(source: Source, bars: Bars) -> Floats:
    """A point among the file's contents."""
    if len(bars):
        return np.quantile(bars.axes.start, 0.5, axis=0, method="lower")
    for entity in source.ifc.by_type("IfcElement"):
        try:
            return source.placements.of(entity.ObjectPlacement)[:3, 3]
        except (limits.Unreadable, limits.BeyondLimit, *limits.MALFORMED):
            continue
    return np.zeros(3)


def _placed(source: Source, bars: Bars, matrix: Floats) -> Bars:
    axes, rotation = bars.axes, matrix[:3, :3].T
    start = axes.start @ rotation + matrix[:3, 3]
    bars = replace(
        bars, axes=replace(axes, start=start, tangent=axes.tangent @ rotation, inward=axes.inward @ rotation)
    )
    lost = distinct(axes.owner[~(np.abs(start) < 1e13).all(axis=1)])
    reason = Phrase("Its coordinates are not a place on Earth.")
    source.unread += [Unread(int(index), reason) for index in distinct(bars.element[lost])]
    return bars.only(~np.isin(np.arange(len(bars)), lost)) if len(lost) else bars
