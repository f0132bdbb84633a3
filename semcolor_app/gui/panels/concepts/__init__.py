"""This package holds the panel in which concepts and charts are entered and arranged."""
