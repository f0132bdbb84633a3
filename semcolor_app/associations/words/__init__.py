"""Find what each label means, offline, and turn that meaning into an association curve."""
