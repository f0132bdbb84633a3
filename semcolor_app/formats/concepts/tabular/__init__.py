"""This package finds the concepts, their colors and their numbers in a table."""
