import numpy as np
import pytest

from semcolor_app.assignment.reader import predict_readers


@pytest.mark.parametrize(("count", "guessing"), [(2, 0.32), (4, 0.15)])
def test_a_perfect_match_is_missed_only_by_the_readers_who_guess(count, guessing):
    # The shares of guessers are those that docs/methods.md states.
    expected = 1 - guessing + guessing / count
    assert predict_readers(np.eye(count)).calibrated_shares.mean() == pytest.approx(expected)
