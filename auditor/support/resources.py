"""Where the rule packs, templates and the sample are, in a wheel or in a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parents[1]
_ROOT = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent

RULES = _ROOT / "rules"
REPORTS = _ROOT / "reports"
SAMPLE = _ROOT / "models" / "frame"
PRESTRESSED_SAMPLE = _ROOT / "models" / "prestress"
