"""Compression, extension and torsion springs, from their wire and their coils."""
