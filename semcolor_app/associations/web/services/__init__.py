"""This package has a module for each image service: what to ask, and how to read the answer."""
