"""Work out one of a pack's quantities. What is given may itself be a quantity."""

from auditor.engine.arithmetic import as_column, evaluate
from auditor.engine.loading import load_pack
from auditor.facts.catalogue import subjects

CHOICES = {name for subject in subjects().values() for name, fact in subject.facts.items() if fact.choices}


def value(code, name, **given):
    pack, values = load_pack(code), {}
    given = {"at_end_support": False} | given
    for used in pack.dependencies([name]):
        if used in given:
            values[used] = as_column(given[used])
        elif used in pack.formulas:
            values[used] = evaluate(pack.formulas[used], values, pack.tables)
        elif used not in pack.tables:
            default = pack.inputs[used].default if used in pack.inputs else None
            is_choice = used in CHOICES or (used in pack.inputs and pack.inputs[used].choices)
            values[used] = as_column(("" if is_choice else float("nan")) if default is None else default)
    return values[name].item()
