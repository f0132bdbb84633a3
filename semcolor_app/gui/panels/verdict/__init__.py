"""This package holds the one verdict on whether the colors meet the requirements."""
