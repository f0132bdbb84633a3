"""These modules read palettes that are stored in lines of text."""
