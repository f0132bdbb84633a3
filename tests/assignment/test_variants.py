import random

import numpy as np
import pytest
from coloraide import Color

from semcolor_app.assignment.legibility import Requirements, separations
from semcolor_app.assignment.variants import USES, derive_variant
from semcolor_app.color.size import Mark
from semcolor_app.color.spaces import chroma, hex_to_lab
from semcolor_app.palettes.builtin import builtin_palette


@pytest.mark.parametrize("background", ["#ffffff", "#1e1e1e", "#f4ecd8", "#777777"])
@pytest.mark.parametrize("seed", range(3))
def test_each_variant_suits_its_use_and_keeps_its_hue(seed, background):
    colors = [*random.Random(seed).sample(builtin_palette("wide").colors, 5), "#000000"]
    variants = {
        use: derive_variant(colors, use, Requirements(background=background)) for use in USES
    }
    ground = hex_to_lab([background])[0, 0]
    assert min(Color(text).contrast(background) for text in variants["text"].colors) >= 4.499
    assert np.abs(hex_to_lab(variants["text"].colors)[:, 0] - ground).min() >= 30
    fills = hex_to_lab(variants["fill"].colors)[:, 0]
    assert 90 <= fills.min() <= fills.max() <= 96
    assert not variants["small"].verdict.low_contrasts
    if ground > 50:
        assert not variants["dark"].verdict.low_contrasts
    for variant in variants.values():
        for before, after in zip(colors, variant.colors, strict=True):
            first, second = Color(before).convert("oklch"), Color(after).convert("oklch")
            if min(first["c"], second["c"]) > 0.03:
                assert abs((first["h"] - second["h"] + 180) % 360 - 180) < 6


def test_small_marks_are_darker_more_colorful_and_further_apart():
    colors, requirements = (
        ["#aec7e8", "#c5b0d5", "#98df8a", "#ff9896"],
        Requirements(Mark("dot", 6)),
    )
    small = derive_variant(colors, "small", requirements)
    before, after = hex_to_lab(colors), hex_to_lab(small.colors)
    assert (after[:, 0] <= before[:, 0]).all()
    assert chroma(after).mean() > chroma(before).mean()
    assert (
        separations(colors, requirements)[0, 0, 1]
        < 1
        <= separations(small.colors, requirements)[0, 0, 1]
    )


@pytest.mark.parametrize("seed", range(8))
def test_a_vivid_color_never_turns_gray_to_stay_distinct(seed):
    colors = ["#d92b2b", *random.Random(seed).sample(builtin_palette("wide").colors, 6)]
    vivid = chroma(hex_to_lab(colors)) > 40
    for use in USES:
        variant = derive_variant(colors, use, Requirements())
        assert chroma(hex_to_lab(variant.colors))[vivid].min() > 5
