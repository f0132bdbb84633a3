"""This module makes names unique, for columns and for identifiers in code."""

from collections.abc import Sequence
from itertools import count


def made_unique(wanted: Sequence[str], joiner: str, suffixes: Sequence[str] = ()) -> list[str]:
    """Number the names that clash, in any letter case, with another or with its suffixed forms."""
    taken: set[str] = set()

    def claim(name: str) -> bool:
        family = {(name + suffix).casefold() for suffix in ("", *suffixes)}
        is_free = taken.isdisjoint(family)
        if is_free:
            taken.update(family)
        return is_free

    # Shortest first, so that "Mango" keeps its name beside "Mango small".
    by_length = sorted(range(len(wanted)), key=lambda index: len(wanted[index]))
    granted = {index for index in by_length if claim(wanted[index])}
    return [
        name if index in granted else next(filter(claim, (f"{name}{joiner}{n}" for n in count(2))))
        for index, name in enumerate(wanted)
    ]
