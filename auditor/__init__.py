"""Audit IFC reinforcement models against concrete codes. Only the names exported here are public."""

from typing import TYPE_CHECKING, Any

from auditor.support.errors import InputError
from auditor.support.version import __version__

if TYPE_CHECKING:
    from auditor.pipeline import audit
    from auditor.result import Result

__all__ = ["InputError", "Result", "__version__", "audit"]


def __getattr__(name: str) -> Any:
    # The numerical libraries take a second to load, and `rebar-audit --help` needs none of them.
    if name in ("audit", "Result"):
        from auditor import pipeline

        return getattr(pipeline, name)
    raise AttributeError(name)
