"""The blind mutants that raise nothing, and why the steel that they take away was not needed."""

from fnmatch import fnmatch

REASONS = {}


def why_it_survives(mutant):
    return next((why for why, patterns in REASONS.items() if any(fnmatch(str(mutant), one) for one in patterns)), None)
