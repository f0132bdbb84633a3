"""Find the readings of one label, as a whole or by its parts, before its chart has a say."""
