"""This package holds the small controls that panels and dialogs share."""
