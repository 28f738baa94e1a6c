"""The one error that users see."""

import errno
from collections.abc import Iterable
from difflib import get_close_matches
from os import PathLike

from auditor.support.text import Phrase

CAUSES: dict[int | None, Phrase] = {
    errno.EACCES: Phrase("Permission denied"),
    errno.ENOSPC: Phrase("No space left on device"),
    errno.EROFS: Phrase("The disk is read-only"),
    errno.ENAMETOOLONG: Phrase("The name is too long"),
    **dict.fromkeys((errno.EEXIST, errno.ENOTDIR), Phrase("A file has the folder's name")),
    errno.EISDIR: Phrase("A folder has the file's name"),
}


class InputError(Exception):
    """Unusable input: where it is and what is wrong with it."""

    def __init__(self, place: str | PathLike[str], cause: Phrase, line: int | None = None) -> None:
        self.place = str(place)
        self.cause = cause
        self.line = line
        super().__init__(self.render("en"))

    def render(self, lang: str) -> str:
        if self.line is None:
            return f"{self.place}: {self.cause.render(lang)}"
        return Phrase("{place}, line {line}: {cause}", place=self.place, line=self.line, cause=self.cause).render(lang)


def suggestion(word: str, known: Iterable[str], most_listed: int = 30) -> Phrase:
    """The nearest known word, or all of them when none is near."""
    by_lower_case = {name.lower(): name for name in known}
    transposed = [name for name in by_lower_case if sorted(name) == sorted(word.lower())]
    nearest = transposed or get_close_matches(word.lower(), by_lower_case, n=1, cutoff=0.6)
    if nearest:
        return Phrase("Did you mean '{name}'?", name=by_lower_case[nearest[0]])
    if len(by_lower_case) > most_listed:
        return Phrase("Check its spelling.")
    return Phrase("Use one of: {names}.", names=list(by_lower_case.values()))


def cause_of(error: OSError) -> Phrase | str:
    return CAUSES.get(error.errno) or error.strerror or str(error)


def file_error(path: str | PathLike[str], error: OSError) -> InputError:
    if isinstance(error, FileNotFoundError):
        return InputError(path, Phrase("There is no such file."))
    if isinstance(error, IsADirectoryError):
        return InputError(path, Phrase("This is a folder, not a file."))
    return InputError(path, Phrase("The file cannot be read: {cause}.", cause=cause_of(error)))
