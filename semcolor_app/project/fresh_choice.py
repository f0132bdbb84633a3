"""This module says when choosing again would clearly beat the colors that are being kept."""

from dataclasses import replace

import numpy as np

from semcolor_app.project.edits import choose_again
from semcolor_app.project.notices import Fix, Notice, listed
from semcolor_app.project.result import Result
from semcolor_app.project.solve import TooFewColors, solve

# Changing published colors has a price, so a small gain is not worth mentioning.
_CLEAR_GAIN_IN_FIT = 0.3
_CLEAR_GAIN_IN_READERS = 0.1
_MOST_CONCEPTS_FOR_READERS = 20


def _faults(result: Result) -> int:
    return len(result.problems) + sum(advice.kind == "out-of-order" for advice in result.advice)


def _gain(kept: Result, fresh: Result) -> str | None:
    """Say what one chart would gain from the fresh colors, if it would clearly gain."""
    if kept.colors == fresh.colors or _faults(fresh) > _faults(kept):
        return None
    if mended := _faults(kept) - _faults(fresh):
        return f"solve {mended} problem{'' if mended == 1 else 's'}"
    # A step of a scale needs only its place in the order, not the shade that a new ramp would have.
    is_step = [kept.collected.scale_of(row) is not None for row in range(len(kept.labels))]
    gains = np.where(is_step, 0, fresh.fits - kept.fits)
    helped = [kept.labels[row] for row, gain in enumerate(gains) if gain >= _CLEAR_GAIN_IN_FIT]
    if helped and gains.sum() >= _CLEAR_GAIN_IN_FIT:
        return (
            f"give {listed(helped)} {'a color' if len(helped) == 1 else 'colors'} with more meaning"
        )
    has_readers = len(kept.labels) <= _MOST_CONCEPTS_FOR_READERS and not any(is_step)
    if has_readers and fresh.reader_accuracy - kept.reader_accuracy >= _CLEAR_GAIN_IN_READERS:
        return "let clearly more readers match the colors without a legend"
    return None


def _advised(kept: Result, fresh: Result) -> Result:
    if not (gain := _gain(kept, fresh)):
        return kept
    colors = zip(kept.labels, kept.colors, fresh.colors, strict=True)
    moved = tuple(label for label, old, new in colors if old != new)
    message = f"Choosing again would {gain}. It would change the color of {listed(moved)}."
    notice = Notice("choose-again", moved, message, (Fix("choose-again", "choose again"),))
    return replace(kept, advice=(notice, *kept.advice))


def compare_with_fresh(result: Result) -> Result:
    """Add advice to each chart that would be clearly better if the colors were chosen again.

    This takes a whole solve of its own, which is why `solve` does not do it.
    """
    if not result.document.keeps_colors:
        return result
    try:
        fresh = solve(choose_again(result.document), result.library)
    except TooFewColors:
        return result
    if _faults(fresh) > _faults(result):
        return result
    return result.with_charts(tuple(map(_advised, result.charts, fresh.charts)))
