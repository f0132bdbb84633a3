"""This package draws charts, curves and analysis plots."""
