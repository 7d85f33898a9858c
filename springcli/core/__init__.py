"""Spring physics on SI floats. No units, files or printing."""
