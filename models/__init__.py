"""Sample models, and the code that builds them. Run `python -m models` to write them again."""
