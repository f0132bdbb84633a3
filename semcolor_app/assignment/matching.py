"""This module solves the linear assignment problem with SciPy."""

from semcolor_app.color.spaces import Floats, Indices


def best_matching(merit: Floats) -> Indices:
    """Return a different column for each row, such that the total merit is greatest."""
    # SciPy takes long to import, so the window first loads it on the solver's thread.
    from scipy.optimize import linear_sum_assignment

    return linear_sum_assignment(-merit)[1]
