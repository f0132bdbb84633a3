"""This package is the public Python interface."""
