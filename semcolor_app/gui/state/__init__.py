"""This package holds the open project, its history and its background work."""
