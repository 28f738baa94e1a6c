"""What the model is, as an engineer reads it. It makes no table, and holds no limit of any code."""
