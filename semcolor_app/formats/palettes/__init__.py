"""This package reads palettes from other programs' files and from pasted text."""
