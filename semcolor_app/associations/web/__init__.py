"""This package holds all that uses the network: image search and the ratings download."""
