import pytest

from semcolor_app.assignment.legibility import DARK, Requirements
from semcolor_app.color.size import Mark
from semcolor_app.palettes.builtin import builtin_palette
from semcolor_app.project import edits
from semcolor_app.project.alternatives import score_colors
from semcolor_app.project.document import Document
from semcolor_app.project.library import Library
from semcolor_app.project.solve import solve

AGREEMENT = "Strongly disagree", "Disagree", "Neutral", "Agree", "Strongly agree"


def scored(labels, colors, **requirements):
    document = edits.add_concepts(Document(requirements=Requirements(**requirements)), labels)
    return score_colors(document, colors, Library())


def problems(labels, colors, **requirements):
    return [(p.kind, p.concepts) for p in scored(labels, colors, **requirements).problems]


def test_two_reds_that_pass_the_size_model_are_still_one_category():
    result = scored(["Q", "Z"], ["#ea3b2e", "#ee5f5b"])
    assert "read as one color" in result.problems[0].message
    assert "larger-mark" not in [fix.remedy for fix in result.problems[0].fixes]


def test_neighbors_in_a_ramp_need_only_the_size_model():
    assert not problems(["Low", "Medium", "High"], ["#f8dc68", "#ee5f5b", "#ea3b2e"])


def test_red_and_green_arms_are_not_color_blind_safe():
    colors = ["#5a1119", "#ee5f5b", "#dedede", "#7acb72", "#1f7a34"]
    ends = "too-similar", ("Strongly disagree", "Strongly agree")
    assert ends in problems(AGREEMENT, colors, colorblind_safe=True)
    assert not problems(AGREEMENT, colors)


def test_a_published_color_blind_safe_palette_keeps_its_categories_apart():
    colors = builtin_palette("okabe-ito").colors
    found = scored(list("abcdefgh"), colors, colorblind_safe=True, mark=Mark("bar", 50)).problems
    assert not [problem for problem in found if "one color" in problem.message]


def test_a_thin_dark_line_on_dark_fades():
    line = {"mark": Mark("line", 2), "background": DARK}
    assert problems(["Coal"], ["#4c4c4c"], **line) == [("low-contrast", ("Coal",))]
    assert not problems(["Coal"], ["#4c4c4c"], background=DARK)
    assert not problems(["Coal"], ["#707070"], **line)


@pytest.mark.parametrize(
    ("labels", "least", "most"),
    [
        ("Banana, Tomato, Ocean, Grass", 0.8, 0.9),
        ("Coal, Natural gas, Nuclear, Hydro, Wind, Solar, Biomass", 0.4, 0.7),
        ("Haskell, Elixir, Kotlin, Rust", 0.25, 0.55),
        ("Q1 team, Zorblax, Qwrt, Plimb", 0.22, 0.28),
    ],
)
def test_readers_are_credited_only_with_what_they_know(labels, least, most):
    assert least < solve(edits.add_concepts(Document(), labels.split(", "))).reader_accuracy < most


@pytest.mark.parametrize(("count", "is_many"), [(12, False), (30, True)])
def test_a_crowd_is_called_too_many_for_a_legend(count, is_many):
    result = solve(edits.add_concepts(Document(), [f"Cluster {n}" for n in range(count)]))
    assert ("many-concepts" in [advice.kind for advice in result.advice]) == is_many
