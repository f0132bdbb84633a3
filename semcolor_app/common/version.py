"""This module holds the version of Semcolor, which the packaging tools read too."""

__version__ = "2.0.0"
