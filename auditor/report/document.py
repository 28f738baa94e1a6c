"""The audit as plain data in one language. This is findings.json, and every other format is made from it."""

import datetime
import hashlib
import math
import os
from collections import Counter
from typing import Any

import numpy as np

from auditor.engine.findings import LENIENT, STRICT, Finding, Outcome, Setting, status_of
from auditor.engine.schema import Input
from auditor.engine.trace import Step, Trace, printed
from auditor.inputs.resolving import ASSUMED
from auditor.report.record import Record
from auditor.report.words import SEVERITY, amount
from auditor.text import show
from auditor.version import __version__

FORMAT = 1
VERDICTS = ("fail", "review", "needs-data")

Json = dict[str, Any]


def document_of(record: Record, lang: str) -> Json:
    model, manifest = record.model, record.pack.manifest
    return {
        "format": FORMAT,
        "status": status_of(record.outcomes),
        "code": manifest.pack,
        "code_title": manifest.title.render(lang),
        "code_version": manifest.version,
        "tool_version": __version__,
        "date": _today(),
        "language": lang,
        "project": record.inputs.project.name or model.files[0].project,
        "files": [
            {"name": file.name, "sha256": file.sha256, "schema": file.schema, "exporter": file.exporter}
            for file in model.files
        ],
        "model": {
            "bars": len(model.bars),
            "unread": len(model.unread),
            "members": dict(sorted(Counter(record.kinds.values()).items())),
        },
        "tolerance": record.tolerance,
        "rules": [_rule(record, outcome, lang) for outcome in record.outcomes],
        "findings": _Findings(record, lang).all(),
        "inputs": _inputs(record, lang),
        "presumptions": [words.render(lang) for words in manifest.presumptions],
        "notices": [notice.render(lang) for notice in (*model.notices, *record.inputs.remarks())],
        "unchecked": [
            {"clause": item.clause, "title": item.title.render(lang), "why": item.why} for item in manifest.unchecked
        ],
    }


def _today() -> str:
    stamp = os.environ.get("SOURCE_DATE_EPOCH", "")
    return str(
        datetime.datetime.fromtimestamp(int(stamp), datetime.UTC).date() if stamp.isdigit() else datetime.date.today()
    )


def _plain(value: Any) -> Any:
    """JSON has no NaN and no infinity."""
    if isinstance(value, float):
        return round(value, 4) + 0.0 if math.isfinite(value) else None
    return value


def _rule(record: Record, outcome: Outcome, lang: str) -> Json:
    rule = outcome.rule
    return {
        "rule": rule.rule,
        "clause": rule.clause,
        "title": rule.title.render(lang),
        "severity": rule.severity,
        "basis": rule.basis,
        "note": rule.note and rule.note.render(lang),
        "relief": rule.relief and rule.relief.render(lang),
        "counts": {verdict: outcome.counts[verdict] for verdict in ("pass", "fail", "needs-data", "review")},
        "counted": list(dict.fromkeys(check.subject.counts[lang] for check in record.pack.checks[rule.rule])),
    }


def _inputs(record: Record, lang: str) -> list[Json]:
    """Each value that a rule used, with its source."""
    inputs = record.inputs
    used = {(name, inputs.settings(name)[code]) for outcome in record.outcomes for name, code in outcome.settings_used}
    for name in record.MEMBER_INPUTS:
        settings = inputs.for_members(name)
        used |= {(name, settings[member]) for member in record.kinds if settings[member].value != "auto"}
    rows = [
        _input(declared, setting, lang)
        for name, declared in record.pack.inputs.items()
        for setting in inputs.settings(name)
        if (name, setting) in used and name != "tolerance"
    ]
    return [*rows, _input(record.pack.inputs["tolerance"], inputs.for_audit("tolerance"), lang)]


def _input(declared: Input, setting: Setting, lang: str) -> Json:
    choice = declared.choices.get(str(setting.value))
    return {
        "name": declared.input,
        "title": declared.title.render(lang),
        "value": setting.value,
        "meaning": choice and choice.render(lang),
        "unit": declared.unit,
        "source": setting.source.render(lang),
        "assumed": setting.source == ASSUMED,
        "candidates": declared.possible if setting.value is None else [],
    }


class _Findings:
    def __init__(self, record: Record, lang: str) -> None:
        self.record = record
        self.lang = lang
        self._traces: dict[int, list[Json]] = {}
        self._ids: Counter[str] = Counter()

    def all(self) -> list[Json]:
        """The gravest first; within a rule, the worst first."""
        ranked = [
            (VERDICTS.index(finding.verdict), list(SEVERITY).index(outcome.rule.severity), number, finding)
            for number, outcome in enumerate(self.record.outcomes)
            for finding in outcome.findings
        ]
        ranked.sort(key=lambda item: (*item[:3], round(float(np.nan_to_num(item[3].margin)), 3)))
        return [self._one(finding) for *_, finding in ranked]

    def _one(self, finding: Finding) -> Json:
        model, lang, compiled = self.record.model, self.lang, finding.compiled
        member = model.elements[model.members[finding.member].element] if finding.member >= 0 else None
        elements = [model.elements[index] for index in finding.elements]
        unit, location = compiled.check.unit, finding.location + model.origin
        remedy = (compiled.check.remedy or compiled.rule.remedy).render(lang)
        return {
            "id": self._id(finding),
            "rule": compiled.rule.rule,
            "clause": compiled.clause,
            "verdict": finding.verdict,
            "severity": compiled.rule.severity,
            "member": member and member.id,
            "member_name": member and (member.name or f"{member.ifc_class} {member.tag or member.id}"),
            "member_kind": self.record.kinds.get(finding.member),
            "storey": next((item.storey for item in (member, *elements[:1]) if item and item.storey), ""),
            "part": finding.part.name.render(lang),
            "elements": list(dict.fromkeys(element.id for element in elements if element.id)),
            "count": finding.count,
            "counted": compiled.subject.counts[lang],
            "location": None if np.isnan(location).any() else (location.round(1) + 0.0).tolist(),
            "measured": _plain(finding.measured),
            "limit": _plain(finding.limit),
            "lenient_limit": _plain(finding.lenient_limit),
            "bound": compiled.comparison and ("min" if compiled.is_minimum else "max"),
            "unit": unit,
            "missing": finding.missing,
            "reason": finding.reason and finding.reason.render(lang),
            "remedy": remedy.format(
                measured=amount(finding.measured, unit, lang), limit=amount(_to_build(finding), unit, lang)
            ),
            "trace": self._trace(finding.trace),
        }

    def _id(self, finding: Finding) -> str:
        """From what and where the fault is, never from a GlobalId, which may change with each export."""
        record = self.record
        place = (
            (record.centres[finding.member] + record.model.origin + 0.5) // 10 if finding.member >= 0 else np.zeros(0)
        )
        kind = record.kinds.get(finding.member)
        key = f"{finding.compiled.rule.rule}|{kind}|{place.astype(int).tolist()}|{finding.part.key}"
        self._ids[key] += 1
        return hashlib.sha256(f"{key}|{self._ids[key]}".encode()).hexdigest()[:12]

    def _trace(self, trace: Trace) -> list[Json]:
        if id(trace) not in self._traces:
            self._traces[id(trace)] = [self._step(step, trace) for step in trace.steps]
        return self._traces[id(trace)]

    def _step(self, step: Step, trace: Trace) -> Json:
        row = {
            "role": step.role,
            "name": step.name,
            "title": show(step.title, self.lang),
            "value": _plain(step.value),
            "unit": step.unit,
        }
        if step.value == math.inf:
            row["value"] = "∞"
        if step.formula is not None:
            row |= {
                "formula": printed(step.formula, self.lang),
                "numbers": printed(step.formula, self.lang, trace.values),
            }
        if step.because is not None and not isinstance(step.value, bool):
            row["because"] = printed(step.because, self.lang)
        if step.source is not None:
            row |= {"source": show(step.source, self.lang), "is_candidate": step.source in (LENIENT, STRICT)}
        return row | ({"clause": step.clause} if step.clause else {})


def _to_build(finding: Finding) -> float:
    """The limit as a builder takes it: in whole units, on the safe side."""
    if not 10 <= finding.limit < math.inf:
        return finding.limit
    return float(math.ceil(finding.limit - 1e-3) if finding.compiled.is_minimum else math.floor(finding.limit + 1e-3))
