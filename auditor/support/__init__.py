"""Arrays, text, errors, files and workers. Nothing here knows concrete."""
