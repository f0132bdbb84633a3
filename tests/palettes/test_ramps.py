from itertools import permutations

import numpy as np
import pytest
from coloraide import Color

from semcolor_app.assignment.legibility import Requirements
from semcolor_app.palettes.builtin import builtin_palette
from semcolor_app.project.candidates import ramp_designer


@pytest.mark.parametrize("tones", [*permutations([-1, 0, 1]), (0.3, 1, -1, -0.3)])
def test_a_familys_shades_follow_its_tones_in_any_order(tones):
    shades = ramp_designer(builtin_palette(), Requirements()).family("#2a6fd0", tones)
    darkness = [-Color(shade).luminance() for shade in shades]
    assert np.argsort(darkness).tolist() == np.argsort(tones).tolist()
