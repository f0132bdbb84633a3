"""These modules read palettes that are stored in XML."""
