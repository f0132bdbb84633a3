"""A module per image service: what to ask it, and how to read its answer."""
