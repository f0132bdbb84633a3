"""This module finds colors that are all distinct from each other, whatever they mean."""

import numpy as np
from numpy.typing import NDArray

_STEPS = 3000


def find_clique(compatible: NDArray[np.bool_], size: int) -> list[int] | None:
    """Return `size` mutually compatible indices, or None if a bounded search finds none.

    Branch and bound on bit sets, with greedy coloring as the bound (Tomita & Seki 2003).
    """
    order = np.argsort(-compatible.sum(1), kind="stable")
    rows = np.packbits(compatible[np.ix_(order, order)], axis=1, bitorder="little")
    friends = [int.from_bytes(row, "little") & ~(1 << at) for at, row in enumerate(rows)]
    steps = _STEPS

    def extend(members: list[int], candidates: int) -> list[int] | None:
        nonlocal steps
        if len(members) == size:
            return members
        steps -= 1
        # No clique has two members in one class, so only late classes can complete it.
        promising, left, classes = [], candidates, 0
        while left:
            classes += 1
            fitting = left
            while fitting:
                lowest = fitting & -fitting
                vertex = lowest.bit_length() - 1
                left ^= lowest
                fitting &= ~(friends[vertex] | lowest)
                if len(members) + classes >= size:
                    promising.append(vertex)
        for vertex in reversed(promising):
            if steps < 0:
                return None
            if found := extend([*members, vertex], candidates & friends[vertex]):
                return found
            candidates &= ~(1 << vertex)
        return None

    found = extend([], (1 << len(friends)) - 1)
    return None if found is None else order[found].tolist()
