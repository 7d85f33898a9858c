"""Reading and writing files: text, tables and measurements."""
