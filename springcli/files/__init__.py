"""Reading and writing files: text, tables, measurements and design files."""
