"""This package reads lists of concepts from typed text and from tables."""
