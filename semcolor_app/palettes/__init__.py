"""This package holds fixed palettes, styles, palettes grown from a brand, and ramps."""
