"""Merit, the solver, the reader model and the legibility checks."""
