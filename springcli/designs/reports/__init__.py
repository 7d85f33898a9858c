"""The outcome of checking design files, for people and for CI services."""
