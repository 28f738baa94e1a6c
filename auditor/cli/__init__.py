"""The commands, and all that is printed to a terminal."""

from auditor.cli.commands import app, main, tune_process

__all__ = ["app", "main", "tune_process"]
