from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest

from semcolor_app.assignment.legibility import Requirements
from semcolor_app.associations.images.loading import read_picture
from semcolor_app.associations.personal import PersonalEntry
from semcolor_app.associations.ratings import Ratings
from semcolor_app.color.names import color_names
from semcolor_app.color.size import Mark
from semcolor_app.color.spaces import hex_to_lab
from semcolor_app.common.errors import SemcolorError
from semcolor_app.palettes.builtin import builtin_palette
from semcolor_app.palettes.palette import Palette
from semcolor_app.project import edits
from semcolor_app.project.alternatives import (
    alternatives,
    best_rearrangement,
    next_best,
    published,
    score_colors,
)
from semcolor_app.project.document import Concept, Document
from semcolor_app.project.library import Library
from semcolor_app.project.solve import solve
from semcolor_app.project.web_query import web_query
from tests.pictures import photo

WIDE = builtin_palette("wide")


def document(labels, **settings):
    return edits.add_concepts(Document(**settings), labels.split(", ") if labels else [])


def names(result):
    return [name.split()[-1] for name in color_names(result.colors)]


def sources(result):
    return [evidence.source for evidence in result.evidence]


def test_things_get_their_colors():
    result = solve(document("Banana, Coal, Avocado, Sapphire, Tomato"))
    assert names(result) == ["yellow", "gray", "olive", "blue", "red"]
    assert hex_to_lab(result.colors)[1, 0] < 32
    assert sources(result) == ["lexicon", "lexicon", "ratings", "lexicon", "lexicon"]
    assert result.readers.accuracy > result.default_readers.accuracy
    assert not result.problems


def test_no_concept_and_one():
    assert solve(document("")).colors == ()
    assert names(solve(document("Banana"))) == ["yellow"]


def test_the_order_of_concepts_does_not_matter():
    labels = ["Apple", "Cherry", "Strawberry", "Lemon", "Banana", "Q1", "Q2", "Q3"]
    forward, backward = (solve(document(", ".join(order))) for order in (labels, labels[::-1]))
    assert forward.colors == backward.colors[::-1]


def test_more_concepts_than_colors():
    with pytest.raises(
        SemcolorError, match=r'4 concepts need a color.*"Tol high-contrast" has only 3'
    ):
        solve(document("a, b, c, d", palette=builtin_palette("tol-high-contrast")))


def test_two_locks_on_one_color():
    with pytest.raises(SemcolorError, match='"Coal" and "Oil" cannot both be locked'):
        edits.lock_colors(document("Coal, Oil"), {"coal": "#000000", "oil": "#000000"})


def test_limits():
    with pytest.raises(SemcolorError, match="limit of 200"):
        edits.add_concepts(Document(), map(str, range(201)))
    with pytest.raises(SemcolorError, match="limit of 200 characters"):
        Concept("x" * 201)


def test_locks_stand_even_when_illegible_and_the_problem_says_how_out():
    locks = {"Coal": "#123456", "Oil": "#123457", "Snow": "#fefefe"}
    result = solve(edits.lock_colors(document("Coal, Oil, Snow, Ocean"), locks))
    assert result.colors[:3] == tuple(locks.values())
    assert [(p.kind, p.concepts) for p in result.problems] == [
        ("low-contrast", ("Snow",)),
        ("too-similar", ("Coal", "Oil")),
    ]
    assert {way.remedy for problem in result.problems for way in problem.fixes} == {"unlock"}


def test_an_impossible_requirement_lists_its_ways_out():
    requirements = Requirements(Mark("dot", 2))
    result = solve(
        document(
            "a, b, c, d, e, f, g, h",
            palette=builtin_palette("tableau10"),
            requirements=requirements,
        )
    )
    remedies = {way.remedy for way in result.problems[0].fixes}
    assert remedies == {"larger-mark", "grow-palette", "fewer-concepts"}


def test_an_excluded_color_is_not_used():
    start = document("Banana, Coal")
    first = solve(start).colors[0]
    assert first not in solve(edits.toggle_exclusion(start, first)).colors


def test_kept_colors_stay_when_a_rival_is_added():
    start = document("Banana, Apple", palette=WIDE)
    colors = solve(start).colors
    grown = edits.add_concepts(edits.keep_colors(start, colors), ["Lemon", "Cherry"])
    assert solve(grown).colors[:2] == colors != solve(edits.choose_again(grown)).colors[:2]


def test_groups_of_people_take_no_evidence_and_no_skin_color():
    result = solve(document("White, Black, Asian, Hispanic"))
    assert set(sources(result)) == {"none"}
    assert not {"white", "black", "yellow", "brown", "tan", "red", "pink"} & set(names(result))


def test_a_scale_is_read_from_light_to_dark():
    lightness = hex_to_lab(solve(document("Often, Never, Always, Sometimes")).colors)[:, 0]
    assert (np.diff(lightness[[1, 3, 0, 2]]) < 0).all()


def test_the_users_word_beats_ratings_which_beat_the_lexicon():
    ratings = Ratings("coal", ("#ff0000", "#000000", "#0000ff", "#00aa00"), (1, 0, 0, 0), "mine")
    rated = document("Coal, Zorblax", ratings=(ratings,))
    assert (sources(solve(rated)), names(solve(rated))[0]) == (["ratings", "none"], "red")
    words = PersonalEntry("COAL", color="#2e9e44"), PersonalEntry("zorblax", treat_as="banana")
    result = solve(rated, Library(words))
    assert (sources(result), names(result)) == (["user", "user"], ["green", "yellow"])


def test_ratings_of_the_fruit_do_not_color_the_brand():
    assert sources(solve(document("Orange, Vodafone, Verizon")))[0] == "lexicon"
    assert sources(solve(document("Orange, Banana, Pear")))[0] == "ratings"


@pytest.mark.parametrize("label", ["Zorblax 3000", "Ocean"])
def test_the_users_pictures_lead_whatever_the_word_means(label):
    pictures = [read_picture(photo("#f08010", n), f"{n}.png") for n in range(3)]
    pictured = edits.add_pictures(document(label), label, pictures)
    assert (sources(solve(pictured)), names(solve(pictured))) == (["images"], ["orange"])
    for picture in pictures:
        pictured = edits.toggle_picture(pictured, label, picture)
    assert solve(pictured).colors == solve(document(label, use_clipart=False)).colors


def test_clip_art_and_flags_are_there_offline():
    result = solve(document("Banana, Japan, Q3", source="images"))
    assert sources(result) == ["images", "images", "none"]


def test_a_misspelling_is_offered_and_not_taken():
    result = solve(document("Stawberry, Banana"))
    assert sources(result)[0] == "none"
    assert "strawberry" in result.advice[0].message.lower()


def test_advice_from_the_theory():
    alike = solve(document("Eggplant, Grape, Ocean")).advice
    assert [(a.kind, a.concepts) for a in alike] == [("too-alike", ("Eggplant", "Grape"))]
    narrow = solve(document("Coal, Banana, Chocolate", palette=builtin_palette("pastel2")))
    assert "wider-palette" in [advice.kind for advice in narrow.advice]


def test_alternatives_differ_visibly_and_respect_locks():
    start = edits.lock_colors(document("Forest, Water, Desert, Urban, Crops"), {"Urban": "#aa0000"})
    result = solve(start)
    options = list(alternatives(result))
    assert len(options) == 5
    for first, second in combinations([result.colors, *(o.colors for o in options)], 2):
        assert (np.linalg.norm(hex_to_lab(first) - hex_to_lab(second), axis=1) > 15).sum() >= 2
    assert {(o.colors[3], o.faults) for o in options} == {("#aa0000", 0)}
    assert next(published(result)).colors == solve(replace(start, method="affinity")).colors


def test_every_alternative_is_still_meaningful():
    land = document("Forest, Grassland, Cropland, Wetlands, Urban, Water, Bare ground")
    fits = [option.fit for option in alternatives(solve(land))]
    assert fits[0] > 0.85
    assert min(fits) > 0.6


def test_a_color_that_means_little_is_named_unless_the_user_locked_it():
    start = document("Blood, Tomato", palette=Palette("Two", ("#4aa3df", "#d92b2b"), ("", "")))
    result = solve(start)
    blue = result.labels[result.colors.index("#4aa3df")]
    assert ("weak-match", (blue,)) in [(a.kind, a.concepts) for a in result.advice]
    locked = solve(edits.lock_colors(start, {blue: "#4aa3df"}))
    assert "weak-match" not in [advice.kind for advice in locked.advice]


def test_hard_requirements_leave_most_concepts_their_meaning():
    requirements = Requirements(Mark("line", 2), "#1e1e1e", colorblind_safe=True)
    result = solve(
        document(
            "Coal, Natural gas, Nuclear, Hydro, Wind, Solar, Biomass",
            requirements=requirements,
        )
    )
    assert not result.problems
    assert (result.fits > 0.6).sum() >= 5


def test_a_vague_concept_keeps_to_its_own_colors():
    result = solve(document("Awake, REM, Light sleep, Deep sleep, Napping", palette=WIDE))
    assert (result.associations > result.curves.mean(1)).all()


def test_next_best_colors_say_what_locking_them_does():
    start = document("Apple, Banana, Grape")
    for option in next_best(solve(start), 0):
        locked = solve(edits.lock_colors(start, {"Apple": option.colors[0]}))
        assert (locked.colors, locked.reader_accuracy) == (option.colors, option.accuracy)


def test_next_best_offers_no_color_that_fades_into_the_background():
    requirements = Requirements(Mark("line", 2))
    options = list(next_best(solve(document("Snow, Coal", requirements=requirements)), 0))
    assert len(options) == 5
    assert hex_to_lab([option.colors[0] for option in options])[:, 0].max() <= 80


def test_renaming_drops_what_was_said_of_the_old_word_and_keeps_the_lock():
    apple = Concept("Apple", "#123456", sense="food/fruit:apple", treat_as="sun", query="gala")
    start = Document((apple,))
    assert edits.rename_concept(start, "Apple", "Pear").concepts == (Concept("Pear", "#123456"),)
    assert edits.rename_concept(start, "Apple", "APPLE").concepts[0].sense == apple.sense


def test_a_scrambled_palette_is_put_right():
    scored = score_colors(
        document("Banana, Sky, Blood"), ["#cc0000", "#ffdd00", "#66aaff"], Library()
    )
    assert scored.readers.accuracy < 0.2
    assert best_rearrangement(scored).colors == ("#ffdd00", "#66aaff", "#cc0000")


def test_an_ambiguous_word_is_searched_with_its_topic():
    result = solve(document("Apple, Banana, Pear"))
    meaning, topic = result.collected.sources[0].meaning, result.collected.topic
    assert web_query(Concept("Apple"), meaning, topic) == "Apple fruit"
    assert web_query(Concept("Apple", query="gala"), meaning, topic) == "gala"
