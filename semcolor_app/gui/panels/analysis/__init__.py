"""This package shows the measures behind the colors, in the terms of the papers."""
