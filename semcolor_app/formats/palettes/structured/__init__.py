"""These modules read palettes that are stored in JSON and in the lists and mappings of code."""
