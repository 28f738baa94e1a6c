"""Run a rule's examples, which are worked out from its clause."""

import math

import numpy as np

from auditor.engine.pack import Pack
from auditor.engine.schema import Example, Rule
from auditor.engine.verdicts import VERDICTS, judge

TOLERANCE = 1.0
AGREES = 0.002


def run_example(pack: Pack, rule: Rule, example: Example) -> list[str]:
    """How the rule departs from the example. A fact that is not given is unknown, and so is an input given as null."""
    given, results = rule.given | example.given, []
    for compiled in pack.checks[rule.rule]:
        if compiled.check.subject == (example.subject or rule.subject):
            facts = {
                name: np.array([("" if fact.choices else np.nan) if given.get(name) is None else given[name]])
                for name, fact in compiled.subject.facts.items()
            }
            inputs = {name: given.get(name, pack.inputs[name].default) for name in pack.inputs_of(compiled)}
            results.append((judge(pack, compiled, facts, 1, inputs, TOLERANCE), pack.inputs_of(compiled)))
    result, names = max(results, key=lambda pair: pair[0].verdict[0])
    faults = []
    if VERDICTS[result.verdict[0]] != example.verdict:
        faults.append(f"the verdict is {VERDICTS[result.verdict[0]]}, not {example.verdict}")
    for name in ("measured", "limit"):
        found, expected = getattr(result, name)[0], getattr(example, name)
        if expected is not None and not math.isclose(found, expected, rel_tol=AGREES):
            faults.append(f"{name} is {found:.5g}, not {expected:.5g}")
    missing = sorted(name for bit, name in enumerate(names) if result.missing[0] >> bit & 1)
    if example.missing is not None and missing != sorted(example.missing):
        faults.append(f"missing are {missing}, not {example.missing}")
    return faults
