"""Lists of concepts, from typed text and from tables."""
