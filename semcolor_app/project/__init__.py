"""This package defines the Document, its edits, and `solve`, which turns it into a Result."""
