import random

import pytest

from tests.samples.blind_mutants import mutants
from tests.samples.survivors import why_it_survives

SAMPLE = random.Random(1).sample(mutants(), 80)


@pytest.mark.parametrize("mutant", SAMPLE, ids=str)
def test_a_mutant_is_noticed_at_its_place_unless_its_steel_was_not_needed(mutant, tmp_path):
    assert not mutant.is_a_change or mutant.alarms(tmp_path) or why_it_survives(mutant)
