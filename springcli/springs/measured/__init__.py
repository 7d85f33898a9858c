"""A spring that is known from a test file."""
