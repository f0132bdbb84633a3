"""This package chooses a color for each concept, and predicts how readers fare with them."""
