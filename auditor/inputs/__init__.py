"""What the model does not show: the project file, the command line, and designations in the model."""
