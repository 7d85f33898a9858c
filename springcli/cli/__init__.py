"""The Typer commands. They read options, call the Python interface, and choose an output."""
