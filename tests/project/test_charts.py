"""Several charts solved together."""

from dataclasses import replace

import numpy as np
import pytest

from semcolor_app.associations.personal import PersonalEntry
from semcolor_app.associations.ratings import Ratings
from semcolor_app.associations.words.structure import Order
from semcolor_app.color.difference import ciede2000
from semcolor_app.color.oklch import hex_to_oklch, hue_difference
from semcolor_app.color.spaces import chroma, hex_to_lab
from semcolor_app.palettes.builtin import builtin_palette
from semcolor_app.palettes.palette import Palette
from semcolor_app.project import chart_edits, edits
from semcolor_app.project.document import Document
from semcolor_app.project.fresh_choice import compare_with_fresh
from semcolor_app.project.library import Library
from semcolor_app.project.solve import TooFewColors, recolored, solve
from semcolor_app.project.sources import collect_sources


def project(palette="standard", **charts):
    lists = [(name, labels.split(", ")) for name, labels in charts.items()]
    return chart_edits.set_charts(Document(palette=builtin_palette(palette)), lists)


def colors(result):
    return dict(zip(result.labels, result.colors, strict=True))


def saved(document):
    return edits.keep_colors(document, solve(document).colors)


def advice(result, kind):
    return [(each.concepts, each.chart) for each in result.advice if each.kind == kind]


def is_monotonic(result):
    steps = np.diff(hex_to_lab(result.colors)[:, 0])
    return (steps > 1).all() or (steps < -1).all()


def test_a_concept_has_one_color_and_each_chart_its_own_result():
    result = solve(project(Power="Coal, Solar, Water", Land="Forest, Water, Desert"))
    power, land = result.charts
    assert (power.chart.name, land.labels) == ("Power", ("Forest", "Water", "Desert"))
    assert colors(power) | colors(land) == colors(result)
    assert colors(power)["Water"] == colors(land)["Water"]
    assert result.of_chart("land") is land
    assert land.readers.confusion.shape == (3, 3)
    assert result.readers.confusion[0, 3] == 0
    np.testing.assert_allclose(result.readers.confusion.sum(1), 1)


def test_a_lone_chart_is_its_own_project_and_an_empty_one_does_no_harm():
    alone = solve(project(A="Coal, Solar"))
    assert alone.charts == (alone,)
    with_empty = solve(chart_edits.add_chart(alone.document))
    assert (with_empty.colors, with_empty.charts[1].colors) == (alone.colors, ())
    assert with_empty.reader_accuracy == pytest.approx(alone.reader_accuracy)


def test_concepts_that_never_meet_keep_their_meaning_but_not_the_very_same_color():
    result = solve(project(A="Grass, Blood", B="Leaf, Tomato", C="Frog, Strawberry"))
    hues = hex_to_oklch(result.colors)[:, 2]
    assert hue_difference(hues, np.array([140, 20] * 3)).max() < 25
    assert len(set(result.colors)) == 6
    assert not result.problems


def test_a_small_palette_serves_chart_by_chart():
    document = project("tol-high-contrast", A="a, b, c", B="c, d, e", C="f, g, h")
    assert [len(set(chart.colors)) for chart in solve(document).charts] == [3, 3, 3]
    with pytest.raises(TooFewColors, match=r'4 concepts.*chart "B"'):
        solve(edits.add_concepts(document, ["x"], chart="B"))


def test_a_problem_belongs_to_the_chart_where_the_two_meet():
    locks = {"x": "#123456", "z": "#123457"}
    apart = edits.lock_colors(project(A="x, y", B="y, z"), locks)
    assert not solve(apart).problems
    result = solve(chart_edits.add_chart(apart, "C", ["x", "z"]))
    assert [len(chart.problems) for chart in result.charts] == [0, 0, 1]
    (problem,) = result.problems
    assert (problem.concepts, problem.chart, problem.message[:3]) == (("x", "z"), "C", "C: ")


def test_each_chart_has_its_own_topic_language_and_order():
    document = project(A="Apple, Dell", B="Wasser, Steinkohle, Wald", C="Pine, Oak, Elm, Ash")
    document = chart_edits.change_chart(document, "A", topic="brands")
    result = solve(chart_edits.change_chart(document, "C", order=Order("sequential")))
    assert [chart.collected.language for chart in result.charts] == ["en", "de", "en"]
    assert (result.charts[0].collected.topic, result.collected.topic) == ("brands", None)
    assert (result.collected.language, result.collected.read_as[2]) == (None, "water")
    assert [scale.steps for scale in result.collected.scales] == [(5, 6, 7, 8)]
    assert is_monotonic(result.charts[2])


def test_a_foreign_label_finds_ratings_and_clip_art_by_its_english_word():
    library = Library(ratings=(Ratings("gift", ("#ff0000",), (1,), "lab"),))
    document = chart_edits.change_chart(project(A="Gift, Mango, Banane"), "A", language="de")
    gift, mango, banana = collect_sources(document, library).sources
    assert gift.ratings is None
    assert (mango.ratings.concept, banana.bundled) == ("mango", True)


def test_a_stated_order_holds_whatever_the_source_of_evidence():
    document = replace(project(A="Low, Medium, High"), source="images")
    assert not collect_sources(document, Library()).scales
    stated = chart_edits.change_chart(document, "A", order=Order("sequential"))
    assert is_monotonic(solve(stated))


def test_a_stated_order_wins_over_an_inferred_one_that_contradicts_it():
    document = project(A="Low, Medium, High", B="Medium, Low, High")
    result = solve(chart_edits.change_chart(document, "B", order=Order("sequential")))
    assert is_monotonic(result.charts[1])
    assert [chart for _, chart in advice(result, "out-of-order")] == ["A"]


def test_a_chart_that_knows_a_label_decides_its_meaning_and_people_are_never_color_coded():
    document = project(Paint="White, Black, Red", Census="White, Black, Asian, Hispanic")
    result = solve(document)
    assert [found.source for found in result.evidence[:2]] == ["none", "none"]
    assert advice(result, "two-meanings") == [(("White",), "Paint"), (("Black",), "Paint")]


def test_a_label_with_two_meanings_is_named_and_can_be_parted():
    document = project(Fruit="Apple, Banana, Pear", Tech="Apple, Google, Microsoft")
    assert advice(solve(document), "two-meanings") == [(("Apple",), "Tech")]
    assert not advice(solve(edits.lock_colors(document, {"Apple": "#888888"})), "two-meanings")
    assert not advice(
        solve(document, Library((PersonalEntry("apple", "#888888"),))), "two-meanings"
    )
    before = saved(document)
    result = solve(chart_edits.part_concept(before, "Apple", "Tech"))
    assert not advice(result, "two-meanings")
    fruit, brand = chroma(hex_to_lab([colors(result)[x] for x in ("Apple", "Apple (Tech)")]))
    assert brand < 15 < fruit
    assert colors(result).items() > colors(solve(before)).items()


def test_a_step_of_two_scales_is_named_unless_one_is_part_of_the_other():
    two = project(Risk="Low, Medium, High", Size="Small, Medium, Large")
    assert advice(solve(two), "two-meanings") == [(("Medium",), "Size")]
    assert all(map(is_monotonic, solve(chart_edits.part_concept(two, "Medium", "Size")).charts))
    nested = project(A="Low, Medium, High", B="Very low, Low, Medium, High, Very high")
    assert not advice(solve(nested), "two-meanings")
    assert all(map(is_monotonic, solve(nested).charts))


def test_scales_that_overlap_are_drawn_as_one():
    result = solve(project(A="2021, 2022, 2023", B="2024, 2025, 2026", C="2022, 2023, 2024, 2025"))
    assert [scale.steps for scale in result.collected.scales] == [(0, 1, 2, 3, 4, 5)]
    assert is_monotonic(result)
    assert not (result.problems or result.advice)


def test_diverging_scales_share_their_neutral_point():
    document = project(A="Disagree, Neutral, Agree", B="Dissatisfied, Neutral, Satisfied")
    assert not advice(solve(document), "two-meanings")


def test_a_saved_scale_is_chosen_again_only_to_keep_its_order():
    document = edits.keep_colors(
        project(A="Small, Medium, Large"), ["#c5d9f1", "#8ab0e0", "#4f86c6"]
    )
    fits = compare_with_fresh(solve(edits.add_concepts(document, ["Very large"])))
    assert not advice(fits, "choose-again")
    document = edits.keep_colors(document, ["#c5d9f1", "#4f86c6", "#8ab0e0"])
    assert advice(compare_with_fresh(solve(document)), "choose-again")


def test_a_shared_label_with_one_meaning_needs_no_parting():
    assert not advice(solve(project(A="Coal, Solar, Other", B="Coal, Gas, Other")), "two-meanings")


def test_adding_a_chart_or_a_concept_moves_no_saved_color():
    before = saved(project(Plans="Free, Pro, Enterprise", Status="Active, Churned"))
    grown = chart_edits.add_chart(before, "More", ["Active", "Grass", "Blood"])
    result = solve(edits.add_concepts(grown, ["Team"], chart="Plans"))
    assert colors(result).items() > colors(solve(before)).items()
    lab = hex_to_lab(result.of_chart("More").colors)
    assert ciede2000(lab, lab)[np.triu_indices(3, 1)].min() >= 10


def test_choosing_again_is_advised_only_for_the_chart_that_would_clearly_gain():
    document = saved(project(A="Grass, Sky", B="Leaf, Blood"))
    assert not advice(compare_with_fresh(solve(document)), "choose-again")
    grass, sky, _, blood = solve(document).colors
    alike = edits.keep_colors(document, [grass, sky, grass, blood])
    joined = compare_with_fresh(solve(chart_edits.add_chart(alike, "C", ["Grass", "Leaf"])))
    assert [chart for _, chart in advice(joined, "choose-again")] == ["C"]
    assert "solve 1 problem" in joined.charts[2].advice[0].message


def test_choosing_again_is_advised_when_a_newcomers_color_is_taken():
    start = edits.keep_colors(project("tableau10", A="Q7, Sky"), ["#2ca02c", "#1f77b4"])
    start = replace(start, excluded=frozenset({"#bcbd22", "#17becf"}))
    result = solve(edits.add_concepts(start, ["Grass"]))
    (notice,) = compare_with_fresh(result).advice[:1]
    assert (notice.kind, "give Grass a color" in notice.message) == ("choose-again", True)
    locked = solve(edits.lock_colors(result.document, {"Q7": "#2ca02c"}))
    assert not advice(compare_with_fresh(locked), "choose-again")


def test_a_dragged_color_is_judged_as_a_solve_would_judge_it():
    result = solve(saved(project(A="Coal, Solar", B="Solar, Water", C="Rose, Leaf")))
    color = result.colors[2][:-1] + ("0" if result.colors[2][-1] != "0" else "1")
    document = edits.lock_colors(result.document, {"Solar": color})
    solved = solve(document)
    quick = recolored(result, document, solved.colors)
    assert quick.problems == solved.problems != ()
    assert [chart.colors for chart in quick.charts] == [chart.colors for chart in solved.charts]


def collected(document, library=None):
    return collect_sources(document, library or Library())


def test_a_scale_or_else_a_known_meaning_decides_a_shared_label():
    document = project(A="Oak, Pear", B="Seed, Oak, Ash")
    stated = chart_edits.change_chart(document, "B", order=Order("sequential"))
    assert (collected(document).deciding_charts[0], collected(stated).deciding_charts[0]) == (0, 1)
    unread = collected(chart_edits.change_chart(document, "A", language="sv"))
    assert (unread.deciding_charts[0], unread.supported) == (1, False)


def test_a_reversed_scale_agrees_with_its_mirror_image():
    document = chart_edits.change_chart(
        project(A="x, y, z", B="z, y, w"), "A", order=Order("sequential")
    )
    document = chart_edits.change_chart(document, "B", order=Order("sequential", reverse=True))
    assert [scale.steps for scale in collected(document).scales] == [(0, 1, 2), (2, 1, 3)]


def test_a_stated_family_is_found_in_a_later_chart_whatever_the_source():
    document = replace(project(A="x, y", B="Zorp, Blip, Quux"), source="images")
    (family,) = collected(chart_edits.set_family(document, "B", ["Zorp", "Quux"], "f")).families
    assert family.members == (2, 4)


def test_two_meanings_with_much_the_same_color_need_no_parting():
    result = solve(project(A="Orange, Banana, Pear", B="Orange, Vodafone, Verizon"))
    assert len({chart.sources[0].meaning.sense for chart in result.collected.charts}) == 2
    assert not advice(result, "two-meanings")


def test_a_group_of_people_takes_no_published_ratings():
    library = Library(ratings=(Ratings("asian", ("#ffff00",), (1,), "lab"),))
    assert collected(project(A="Asian, Hispanic, White"), library).sources[0].ratings is None


def test_a_word_to_treat_a_concept_as_is_english_in_any_chart():
    document = chart_edits.change_chart(project(A="Wasser, Zorp"), "A", language="de")
    found = collected(edits.change_evidence(document, "Zorp", treat_as="gift"))
    assert found.sources[1].meaning.headword.lower() == "gift"


def test_the_dictionary_knows_a_parted_concept_by_the_label_that_was_typed():
    document = chart_edits.part_concept(project(A="Zorp", B="Zorp"), "Zorp", "B")
    library = Library((PersonalEntry("Zorp", "#123456"), PersonalEntry("Zorp (B)", "#654321")))
    assert collected(document, library).sources[1].own_color == "#123456"


RED, BLUE, NEAR_RED = "#d62728", "#1f77b4", "#d62729"


def rated(document, **values):
    """The document on three colors, with these ratings of them."""
    colors = RED, BLUE, NEAR_RED
    ratings = tuple(Ratings(label, colors, row, "test") for label, row in values.items())
    return replace(document, palette=Palette("Three", colors, ("",) * 3), ratings=ratings)


@pytest.mark.parametrize(("rival", "is_advised"), [(0.55, True), (0.69, False)])
def test_choosing_again_is_advised_for_clearly_more_readers(rival, is_advised):
    document = rated(project(A="x, y"), x=(0.7, rival, 0.7), y=(rival, 0.7, rival))
    result = compare_with_fresh(solve(edits.keep_colors(document, [BLUE, RED])))
    assert any("readers match" in each.message for each in result.advice) == is_advised


def test_choosing_again_is_not_advised_if_another_chart_would_get_a_problem():
    document = rated(project(A="x, y", B="z"), x=(1, 0, 0.9), y=(0.9, 0, 1), z=(0, 1, 0))
    document = edits.keep_colors(replace(document, method="isolated"), [RED, BLUE, NEAR_RED])
    assert not advice(compare_with_fresh(solve(document)), "choose-again")
