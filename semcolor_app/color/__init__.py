"""Color spaces, names, color vision and size thresholds. A color is a "#rrggbb" string."""
