"""Declaring inputs, reading them into a case, and the rules between them."""
