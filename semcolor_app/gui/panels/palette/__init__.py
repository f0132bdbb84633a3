"""This package holds the panel in which the style or palette is chosen."""
