"""From the model to fact tables, a file a subject. Knows no code's numbers."""
