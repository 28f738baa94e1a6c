"""Write files so that an interruption or a full disk leaves the earlier ones whole."""

import os
from pathlib import Path

from auditor.support.errors import InputError, cause_of
from auditor.support.text import Phrase


def save(folder: Path, files: dict[str, bytes]) -> list[Path]:
    drafts = {name: folder / f".{name}.{os.getpid()}.part" for name in files}
    target = folder
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for name, content in files.items():
            target = folder / name
            drafts[name].write_bytes(content)
            # On Windows a report that is open in a viewer cannot be replaced; find that out before replacing any.
            if target.exists():
                target.open("ab").close()
        for name, draft in drafts.items():
            target = folder / name
            draft.replace(target)
    except OSError as error:
        cause = Phrase(
            "It cannot be written: {cause}. If it is open in another program, close it.",
            cause=cause_of(error),
        )
        raise InputError(target, cause) from None
    finally:
        for draft in drafts.values() if folder.is_dir() else ():
            draft.unlink(missing_ok=True)
    return [folder / name for name in files]
