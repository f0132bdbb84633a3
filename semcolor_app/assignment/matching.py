"""The linear assignment problem, by SciPy's solver."""

import importlib.machinery
import importlib.util
import sys
from collections.abc import Callable
from functools import cache
from pathlib import Path

from semcolor_app.color.spaces import Floats, Indices

Solver = Callable[[Floats], tuple[Indices, Indices]]


@cache
def cheapest_matching() -> Solver:
    """`scipy.optimize.linear_sum_assignment`.

    Importing all of scipy.optimize takes longer than the rest of start-up together, so the one
    self-contained extension is loaded alone where it can be found.
    """
    scipy = importlib.util.find_spec("scipy")
    if scipy and scipy.origin and "scipy.optimize" not in sys.modules:
        folder = str(Path(scipy.origin).parent / "optimize")
        spec = importlib.machinery.PathFinder.find_spec("_lsap", [folder])
        if spec and spec.loader:
            try:
                module = importlib.util.module_from_spec(spec)
                spec.loader.exec_module(module)
                return module.linear_sum_assignment
            except (ImportError, AttributeError):
                pass
    from scipy.optimize import linear_sum_assignment

    return linear_sum_assignment


def best_matching(merit: Floats) -> Indices:
    """A different column for each row, with the greatest total."""
    return cheapest_matching()(-merit)[1]
