"""Findings gathered for reading: one sheet for each fault, however many members have it."""

from collections import Counter, defaultdict
from dataclasses import dataclass
from typing import Any

from auditor.report.document import Json
from auditor.report.words import KIND
from auditor.text import Phrase


@dataclass(frozen=True)
class Line:
    """Findings that differ only in their member."""

    findings: list[Json]

    @property
    def first(self) -> Json:
        return self.findings[0]

    @property
    def count(self) -> int:
        return sum(finding["count"] for finding in self.findings)

    @property
    def names(self) -> tuple[str, list[str]]:
        """What the members' names share, such as Revit's family and type, and the rest of each."""
        counts = Counter(
            name for _, name in dict.fromkeys((item["member"], item["member_name"] or "—") for item in self.findings)
        )
        prefixes = {name[: name.rfind(":") + 1] for name in counts}
        shared = prefixes.pop() if len(prefixes) == 1 < len(counts) else ""
        return shared, [
            name[len(shared) :] + (f" (×{count})" if count > 1 else "") for name, count in sorted(counts.items())
        ]


@dataclass(frozen=True)
class Sheet:
    label: str
    rule: Json
    findings: list[Json]  # the worst first

    @property
    def worst(self) -> Json:
        return self.findings[0]

    @property
    def members(self) -> int:
        return len({finding["member"] for finding in self.findings} - {None})

    @property
    def kinds(self) -> list[Phrase]:
        present = {finding["member_kind"] for finding in self.findings}
        return [name for kind, name in KIND.items() if kind in present]

    @property
    def lines(self) -> list[Line]:
        def key(finding: Json) -> tuple[Any, ...]:
            values = (
                None if finding[name] is None else float(f"{finding[name]:.4g}") for name in ("measured", "limit")
            )
            return finding["member_kind"], finding["storey"], finding["part"], *values

        return [Line(findings) for findings in _grouped(self.findings, key)]


@dataclass(frozen=True)
class Wanted:
    """An input that is missing, and how many findings of which rules wait for it."""

    input: Json
    findings: Counter[str]


def _grouped(findings: list[Json], key: Any) -> list[list[Json]]:
    groups = defaultdict(list)
    for finding in findings:
        groups[key(finding)].append(finding)
    return list(groups.values())


def sheets_of(document: Json, verdict: str, prefix: str) -> list[Sheet]:
    rules = {rule["rule"]: rule for rule in document["rules"]}
    findings = [finding for finding in document["findings"] if finding["verdict"] == verdict]

    def key(finding: Json) -> tuple[Any, ...]:
        return finding["rule"], finding["clause"], finding["unit"], finding["reason"]

    return [
        Sheet(f"{prefix}{number}", rules[group[0]["rule"]], group)
        for number, group in enumerate(_grouped(findings, key), 1)
    ]


def wanted_inputs(document: Json) -> list[Wanted]:
    titles = {rule["rule"]: rule["title"] for rule in document["rules"]}
    waiting: dict[str, Counter[str]] = defaultdict(Counter)
    for finding in document["findings"]:
        for name in finding["missing"]:
            waiting[name][titles[finding["rule"]]] += 1
    return [
        Wanted(row, waiting[row["name"]])
        for row in document["inputs"]
        if row["value"] is None and row["name"] in waiting
    ]
