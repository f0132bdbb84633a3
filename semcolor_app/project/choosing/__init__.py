"""This package states a Document as an assignment problem, and has the solver choose colors."""
