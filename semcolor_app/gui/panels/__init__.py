"""This package holds the parts of the main window. No panel imports another."""
