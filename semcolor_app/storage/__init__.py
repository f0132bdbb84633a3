"""This package reads and writes Semcolor's own files: projects, settings and the dictionary."""
