import numpy as np

from semcolor_app.assignment.legibility import Requirements
from semcolor_app.assignment.methods import choose
from semcolor_app.assignment.problem import AssignmentProblem
from semcolor_app.color.size import Mark

RED, GREEN, BLUE = "#d92b2b", "#2e9e44", "#2a6fd0"


def test_reordered_concepts_take_their_curves_and_strengths_with_them():
    curves, strengths = np.eye(3), np.array([0.1, 0.5, 0.9])
    problem = AssignmentProblem(curves, (RED, GREEN, BLUE), (0, 1, 2), strengths=strengths)
    part = problem.of_rows([2, 0])
    assert part.associations.tolist() == [[0, 0, 1], [1, 0, 0]]
    assert part.strengths.tolist() == [0.9, 0.1]


def test_a_locked_color_outside_the_palette_stays_unavailable_in_a_shortlist():
    problem = AssignmentProblem(np.eye(3)[:2], (RED, GREEN, BLUE), (0, 1), fixed={0: 2})
    part = problem.of_columns([1, 2])
    assert [part.colors[column] for column in part.available] == [GREEN]
    assert part.colors[part.fixed[0]] == BLUE


def test_a_concept_in_another_chart_is_no_rival():
    curves = np.array([[0.9, 0.7, 0.1], [0.9, 0.1, 1.0]])
    problem = AssignmentProblem(curves, (RED, GREEN, BLUE), (0, 1, 2), charts=((0,), (1,)))
    assert choose(problem, "balanced").chosen.tolist() == [0, 2]


def test_the_colors_suit_every_required_mark():
    colors = "#303030", "#606060", "#b0b0b0"
    curves = np.array([[0.9, 0.1, 0.1], [0.1, 0.9, 0.3]])

    def chosen(requirements):
        problem = AssignmentProblem(curves, colors, (0, 1, 2), requirements=requirements)
        return choose(problem).chosen.tolist()

    assert chosen(Requirements()) == [0, 1]
    assert chosen(Requirements(also=(Mark("line", 1),))) == [0, 2]
