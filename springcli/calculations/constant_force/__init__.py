"""`constant-force`: a coiled strip, checked or sized."""
