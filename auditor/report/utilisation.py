"""How much of each member's resistance the forces use, and under which of them."""

from collections import defaultdict
from dataclasses import dataclass

import numpy as np

from auditor.engine.findings import Outcome
from auditor.engine.pack import Compiled
from auditor.engine.verdicts import NONE, PASS, VERDICTS, Verdicts
from auditor.facts import Table
from auditor.support.arrays import Floats, least_in_group


@dataclass(frozen=True)
class Rating:
    """The row of a check that uses most of a member."""

    compiled: Compiled
    table: Table
    row: int
    verdict: str
    measured: float
    limit: float
    ratio: float


def ratios_of(result: Verdicts) -> Floats:
    """NaN where the check does not apply, or is met in another way than by its two sides."""
    with np.errstate(all="ignore"):
        ratio = np.where(
            result.limit > 0, result.measured / result.limit, np.where(result.measured > result.limit, np.inf, np.nan)
        )
    return np.where((result.verdict == NONE) | ((result.verdict == PASS) & (ratio > 1.001)), np.nan, ratio)


def ratings_of(outcomes: list[Outcome]) -> dict[int, list[Rating]]:
    """By member, one for each rule. The most used come first."""
    best: dict[int, dict[str, Rating]] = defaultdict(dict)
    for outcome in outcomes:
        for compiled, table, result in outcome.ratings:
            ratio = ratios_of(result)
            (rows,) = (~np.isnan(ratio)).nonzero()
            for row in rows[least_in_group(table.member[rows], -ratio[rows].round(6))].tolist():
                values = (float(column[row]) for column in (result.measured, result.limit, ratio))
                rating, own = (
                    Rating(compiled, table, row, VERDICTS[result.verdict[row]], *values),
                    best[int(table.member[row])],
                )
                if outcome.rule.rule not in own or rating.ratio > own[outcome.rule.rule].ratio:
                    own[outcome.rule.rule] = rating
    ranked = {member: sorted(own.values(), key=lambda rating: -rating.ratio) for member, own in sorted(best.items())}
    return dict(sorted(ranked.items(), key=lambda item: -round(min(item[1][0].ratio, 1e9), 6)))
