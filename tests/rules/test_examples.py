import pytest

from auditor.engine.examples import run_example
from auditor.engine.loading import bundled_packs, load_pack
from auditor.engine.schema import Words

PACKS = [load_pack(name) for name in bundled_packs()]
RULES = [pytest.param(pack, rule, id=f"{pack.id}/{name}") for pack in PACKS for name, rule in pack.rules.items()]
EXAMPLES = [
    pytest.param(*case.values, example, id=f"{case.id}/{number}")
    for case in RULES
    for number, example in enumerate(case.values[1].examples, 1)
]


@pytest.mark.parametrize(("pack", "rule", "example"), EXAMPLES)
def test_example(pack, rule, example):
    assert run_example(pack, rule, example) == []


@pytest.mark.parametrize(("pack", "rule"), RULES)
def test_each_rule_has_an_example_that_passes_and_one_that_does_not(pack, rule):
    verdicts = {example.verdict for example in rule.examples}
    never_fails = rule.basis == "unconfirmed" or any(review.when == "True" for review in rule.review)
    # Good practice fails only in a pack whose code has the clause.
    never_fails |= rule.basis == "model" and any("_coded" in review.when for review in rule.review)
    assert ("review" if never_fails else "fail") in verdicts
    assert "pass" in verdicts or rule.require == "False"


def words_in(entry):
    if isinstance(entry, Words):
        yield entry
    elif isinstance(entry, list | dict):
        for item in entry.values() if isinstance(entry, dict) else entry:
            yield from words_in(item)
    elif hasattr(entry, "model_dump"):
        yield from words_in(vars(entry))


@pytest.mark.parametrize("pack", PACKS, ids=bundled_packs())
def test_all_of_a_pack_is_in_spanish_too(pack):
    words = list(words_in([pack.manifest, pack.inputs, pack.tables, pack.quantities, pack.rules]))
    assert words
    assert [item.en for item in words if not item.es] == []
