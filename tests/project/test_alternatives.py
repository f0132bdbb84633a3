from semcolor_app.palettes.palette import Palette
from semcolor_app.project import edits
from semcolor_app.project.alternatives import next_best_colors
from semcolor_app.project.document import Document
from semcolor_app.project.solve import solve

RED, GREEN, BLUE, NEAR_WHITE = "#d92b2b", "#2e9e44", "#2a6fd0", "#fafafa"


def on_palette(colors, labels, locks=None):
    palette = Palette.of("Few", ((color, "") for color in colors))
    return solve(edits.add_concepts(Document(palette=palette), labels, locks))


def test_next_best_offers_fewer_colors_rather_than_one_that_fades():
    assert next_best_colors(on_palette([RED, BLUE, NEAR_WHITE], ["Tomato"]), 0) == [BLUE]


def test_next_best_offers_a_neighbors_color_unless_it_is_locked():
    colors, labels = [RED, GREEN, BLUE], ["Tomato", "Grass"]
    assert set(next_best_colors(on_palette(colors, labels), 0)) == {GREEN, BLUE}
    assert next_best_colors(on_palette(colors, labels, {"Grass": GREEN}), 0) == [BLUE]
