"""Text to SI floats and back. The only home of pint."""
