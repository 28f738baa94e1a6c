"""How fast an audit is. Run `python -m benchmarks`."""
