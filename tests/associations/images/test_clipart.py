import io
import json
import subprocess
import sys

import pytest
from PIL import Image

from semcolor_app.associations.images.calibrated import calibrated_curve
from semcolor_app.associations.images.clipart import clipart_for, flag_for
from semcolor_app.associations.images.picture import picture_from_record, picture_to_record
from semcolor_app.common.paths import resource

BASIC = {
    "red": "#d62728",
    "orange": "#ff8c1a",
    "yellow": "#f7d917",
    "green": "#4caf3c",
    "blue": "#2b6fd6",
    "purple": "#8040b0",
    "pink": "#f7a1c0",
    "brown": "#7a4a28",
    "gray": "#999999",
    "black": "#222222",
    "white": "#ffffff",
}


def names(word):
    return {picture.name for picture in clipart_for(word)}


def basic_color(pictures):
    return list(BASIC)[calibrated_curve(pictures, list(BASIC.values())).argmax()]


def test_a_word_finds_what_it_names_and_nothing_else():
    assert names("apple") == {"red apple", "green apple"}
    assert names("dog") == {"dog", "dog face"}
    assert names("glasses") == {"glasses"}


@pytest.mark.parametrize(
    ("typed", "name"),
    [("Cherry", "cherries"), ("TOMATOES", "tomato"), ("hot-dogs", "hot dog"), ("Piñata", "piñata")],
)
def test_spelling_is_forgiven(typed, name):
    assert names(typed) == {name}


@pytest.mark.parametrize(
    "word",
    [
        "happy",
        "angry",
        "love",
        "doctor",
        "woman",
        "hand",
        "cancer",
        "glass",
        "fruit",
        "bug",
        "",
        "?",
    ],
)
def test_feelings_people_symbols_and_related_words_find_nothing(word):
    assert clipart_for(word) == ()


@pytest.mark.parametrize(
    ("color", "things"),
    {
        "red": "tomato strawberry lobster",
        "orange": "carrot fox basketball",
        "yellow": "banana lemon star",
        "green": "broccoli frog cactus",
        "blue": "jeans blueberry",
        "purple": "grape eggplant",
        "pink": "pig flamingo",
        "brown": "coconut beaver",
        "gray": "elephant rock",
        "black": "crow ant",
        "white": "swan cloud",
    }.items(),
)
def test_drawings_peak_at_the_color_of_the_thing(color, things):
    assert {basic_color(clipart_for(thing)) for thing in things.split()} == {color}


def test_flags():
    colors = [basic_color(flag_for(code)) for code in ("CN", "br", "SE", "eu")]
    assert colors == ["red", "green", "blue", "blue"]
    assert flag_for("zz") == flag_for("") == ()


def test_the_whole_set_is_sound_credited_and_small():
    index = json.loads(resource("clipart", "index.json").read_bytes())
    things = [clipart_for(word) for word in index["words"]]
    flags = [flag_for(code) for code in index["flags"]]
    assert len({picture.name for thing in things for picture in thing}) >= 1200
    assert all(len({picture.credit for picture in thing}) >= 2 for thing in things)
    assert len(flags) >= 249
    pictures = {picture for group in things + flags for picture in group}
    assert len({picture.digest for picture in pictures}) == len(pictures)
    for picture in pictures:
        assert picture.credit
        assert picture_from_record(picture_to_record(picture), picture.thumbnail) == picture
        with Image.open(io.BytesIO(picture.thumbnail)) as image:
            assert image.convert("RGBA").getbbox(), picture
    assert sum(path.stat().st_size for path in resource("clipart").iterdir()) <= 8_000_000


def test_clip_art_to_curve_loads_neither_pillow_nor_scipy():
    script = (
        "import sys\n"
        "from semcolor_app.associations.images import calibrated, clipart, loading, mask\n"
        "calibrated.calibrated_curve(clipart.clipart_for('pear'), ['#00ff00'])\n"
        "sys.exit(bool({'PIL', 'scipy'} & set(sys.modules)))"
    )
    assert subprocess.run([sys.executable, "-c", script], cwd=resource().parent).returncode == 0
