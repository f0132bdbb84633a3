"""These modules read palettes that are stored in binary files, archives and images."""
