"""This package shows the selected concept: its color to edit, and why it has that color."""
