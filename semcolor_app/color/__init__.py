"""This package holds color spaces, names, vision and size models. A color is a "#rrggbb"."""
