"""Curves, solids, distances and sections, in millimetres. Knows nothing of concrete."""
