"""The Typer commands. They read options, run them as a Python call would, and choose an output."""
