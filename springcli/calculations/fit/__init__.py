"""`fit`: from a test file to a spring model."""
