import json
import zipfile

import pytest

from semcolor_app.common.errors import SemcolorError
from semcolor_app.common.limits import MAX_PALETTE_BYTES
from semcolor_app.formats.palettes.lookup import find_palette
from semcolor_app.palettes.palette import Palette
from tests.formats.builders import TRIP, office_theme, saved


@pytest.fixture
def file(tmp_path):
    names = ("Brand / Light", "Brand / Dark", "Dark")
    content = {name: [color] for name, color in zip(names, TRIP, strict=True)}
    return str(saved(tmp_path, "modes.json", json.dumps(content)))


def test_the_first_palette_is_used_and_the_others_are_named(file):
    palette, (note,) = find_palette(file)
    assert palette.colors == TRIP[:1]
    assert note.endswith('--pick takes another: "Brand / Dark", "Dark".')


@pytest.mark.parametrize(
    ("pick", "place"), [("brand / DARK", 1), ("dark", 2), ("2", 1), ("light", 0)]
)
def test_a_palette_is_picked_by_name_number_or_word(file, pick, place):
    palette, notes = find_palette(file, pick=pick)
    assert (palette.colors, notes) == ((TRIP[place],), ())


@pytest.mark.parametrize(
    ("pick", "cause"), [("brand", "several"), ("ligh", "none"), ("4", "none"), ("", "none")]
)
def test_a_pick_that_is_unclear_lists_the_choices(file, pick, cause):
    with pytest.raises(SemcolorError, match=f'{cause}.*"Brand / Light", "Brand / Dark"'):
        find_palette(file, pick=pick)


def test_a_pick_needs_a_file():
    with pytest.raises(SemcolorError, match=r"--pick.*no file"):
        find_palette("tableau10", pick="cool")


def test_one_color_name_is_a_palette_but_a_slip_is_not():
    assert find_palette("navy")[0].colors == ("#000080",)
    with pytest.raises(SemcolorError, match="neither"):
        find_palette("bad")


def test_the_palette_that_could_once_not_be_chosen(reference):
    path = reference / "samples/misread/first-palette-only.json"
    assert find_palette(str(path), pick="cool")[0].colors == ("#0000aa", "#0088cc", "#00aa88")


def test_an_imported_palette_keeps_its_name_if_a_style_has_it_too():
    own = Palette.of("Pastel", [(color, "") for color in TRIP])
    palette, (note,) = find_palette("pastel", (own,))
    assert palette == own
    assert "not the style" in note


def test_only_the_themes_of_a_deck_count_against_the_size_limit(tmp_path):
    theme = office_theme("Trip", TRIP)
    deck = tmp_path / "deck.pptx"
    with zipfile.ZipFile(deck, "w") as package:
        package.writestr("ppt/theme/theme1.xml", theme)
        package.writestr("ppt/media/film.mp4", bytes(MAX_PALETTE_BYTES + 1))
    assert find_palette(str(deck))[0].colors == TRIP
