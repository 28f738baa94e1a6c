"""A progress bar on one line of a terminal. A pipe or a log gets none."""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import takewhile
from typing import TextIO

from auditor.support.stages import Progress, Stage, unseen

CELLS = 20


@contextmanager
def progress_bar(stream: TextIO, lang: str) -> Iterator[Progress]:
    if not stream.isatty():
        yield unseen
        return
    width = min(shutil.get_terminal_size().columns - 1, 70)

    def show(text: str) -> None:
        # Plain characters and a carriage return, which every Windows console has.
        print(f"\r{text:{width}.{width}}\r", end="", file=stream, flush=True)

    def advance(stage: Stage) -> None:
        done = sum(earlier.share for earlier in takewhile(lambda other: other is not stage, Stage))
        show(f"[{'#' * (done * CELLS // 100):.<{CELLS}}] {done:2} %  {stage.title.render(lang)}")

    try:
        yield advance
    finally:
        show("")
