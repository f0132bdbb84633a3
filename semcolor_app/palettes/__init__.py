"""The candidate palettes."""
