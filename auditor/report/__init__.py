"""One writer a format, all from the one result."""
