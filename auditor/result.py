"""What `audit` returns."""

import json
from collections.abc import Sequence
from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from typing import Any

from auditor.engine.findings import status_of
from auditor.errors import InputError, suggestion
from auditor.report.document import document_of
from auditor.report.record import Record
from auditor.report.saving import save
from auditor.text import LANGUAGES, Phrase

FILES = {"html": "report.html", "pdf": "report.pdf", "json": "findings.json"}


@dataclass(frozen=True)
class Written:
    paths: list[Path]
    warnings: list[str]


def check_formats(formats: Sequence[str]) -> None:
    for name in formats or [""]:
        if name not in FILES:
            raise InputError(
                f"--format {name}", Phrase("There is no such format. {hint}", hint=suggestion(name, FILES))
            )


class Result:
    def __init__(self, record: Record) -> None:
        self._record = record
        self._documents: dict[str, dict[str, Any]] = {}

    @property
    def status(self) -> str:
        """`pass`, `fail` or `incomplete`."""
        return status_of(self._record.outcomes)

    @property
    def findings(self) -> list[dict[str, Any]]:
        """As in findings.json, in English."""
        return self.to_dict()["findings"]

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        """The content of findings.json."""
        if lang not in LANGUAGES:
            raise InputError(f"--lang {lang}", suggestion(lang, LANGUAGES))
        if lang not in self._documents:
            self._documents[lang] = document_of(self._record, lang)
        return self._documents[lang]

    def write(self, folder: str | PathLike[str], formats: Sequence[str] = tuple(FILES), lang: str = "en") -> Written:
        """Write the reports. If a PDF cannot be made on this machine, the others are written, with a warning."""
        check_formats(formats)
        document, files, warnings = self.to_dict(lang), {}, []
        if "html" in formats:
            from auditor.report.html import render_html

            files[FILES["html"]] = render_html(document).encode()
        if "pdf" in formats:
            from auditor.report.pdf import PdfUnavailable, render_pdf

            try:
                files[FILES["pdf"]] = render_pdf(document)
            except PdfUnavailable as error:
                warnings.append(error.advice.render(lang))
                if (earlier := Path(folder, FILES["pdf"])).exists():
                    warnings.append(Phrase("{file} is from an earlier audit.", file=str(earlier)).render(lang))
        if "json" in formats:
            files[FILES["json"]] = _json_text(document).encode()
        return Written(save(Path(folder), files), warnings)


def _json_text(document: dict[str, Any]) -> str:
    """A line for each rule, finding and input, so that two audits compare well line by line."""

    def dumped(value: Any) -> str:
        return json.dumps(value, ensure_ascii=False, allow_nan=False)

    def block(value: Any) -> str:
        return (
            "[\n  " + ",\n  ".join(map(dumped, value)) + "\n ]" if value and isinstance(value, list) else dumped(value)
        )

    return "{\n" + ",\n".join(f" {dumped(key)}: {block(value)}" for key, value in document.items()) + "\n}\n"
