from dataclasses import replace
from itertools import combinations, permutations

import numpy as np
import pytest
from coloraide import Color
from skimage.color import rgb2lab

from semcolor_app.assignment.clique import find_clique
from semcolor_app.assignment.legibility import Requirements, check_legibility, smallest_safe_mark
from semcolor_app.assignment.merit import affinity, merit
from semcolor_app.assignment.methods import METHODS, choose
from semcolor_app.assignment.objective import build_objective
from semcolor_app.assignment.problem import AssignmentProblem
from semcolor_app.color.size import Mark, thresholds
from semcolor_app.color.spaces import hex_to_lab, lab_to_hex, rgb_to_hex
from semcolor_app.palettes.builtin import builtin_palette

WIDE = builtin_palette("wide").colors
REQUIREMENTS = [
    Requirements(),
    Requirements(Mark("line", 2), colorblind_safe=True),
    Requirements(Mark("dot", 4), "#1e1e1e"),
    Requirements(Mark("dot", 6), "#585858", colorblind_safe=True),
]


def random_task(seed, concepts=4, colors=8, **fields):
    generator = np.random.default_rng(seed)
    palette = WIDE if colors is None else tuple(rgb_to_hex(generator.random((colors, 3))))
    curves = generator.random((concepts, len(palette)))
    return AssignmentProblem(
        curves, palette, tuple(range(len(palette))), requirements=REQUIREMENTS[seed % 4], **fields
    )


def every_assignment(problem):
    for chosen in permutations(range(len(problem.colors)), len(problem.associations)):
        if all(
            problem.fixed.get(row, c if c in problem.available else None) == c
            for row, c in enumerate(chosen)
        ):
            yield np.array(chosen)


def legible(problem, chosen):
    return check_legibility(
        [problem.colors[column] for column in chosen], problem.requirements
    ).legible


def independently_legible(colors, requirements):
    """From hex codes, with other people's simulations and CIELAB."""
    filters = [("protan", "machado"), ("deutan", "machado"), ("tritan", "brettel")]
    views = [[Color(color) for color in colors]]
    if requirements.colorblind_safe:
        views += [
            [c.clone().filter(name, method=m).convert("srgb").clip() for c in views[0]]
            for name, m in filters
        ]
    for view in views:
        lab = rgb2lab(np.array([Color(c.to_string(hex=True)).coords() for c in view]))
        if any(
            np.linalg.norm((a - b) / thresholds(requirements.mark)) < 1
            for a, b in combinations(lab, 2)
        ):
            return False
    lightness = rgb2lab(np.array([Color(c).coords() for c in (requirements.background, *colors)]))[
        :, 0
    ]
    return np.abs(lightness[1:] - lightness[0]).min() >= (
        10 if requirements.mark.shape == "bar" else 20
    )


@pytest.mark.parametrize("seed", range(24))
def test_readable_equals_brute_force(seed):
    problem = random_task(seed, colors=7, fixed={1: 6} if seed % 3 == 0 else {})
    problem = replace(problem, available=tuple(range(seed % 2, 6 + (seed % 3 > 0))))
    objective, solution, options = (
        build_objective(problem),
        choose(problem),
        list(every_assignment(problem)),
    )
    assert solution.proven
    assert objective.value(solution.chosen) == pytest.approx(max(map(objective.value, options)))
    # And in plain terms: legible if possible, and aesthetics break near-ties only.
    if allowed := [chosen for chosen in options if legible(problem, chosen)]:
        worth = merit(problem.associations, problem.balance)
        assert legible(problem, solution.chosen)
        assert (
            worth[range(4), solution.chosen].sum()
            > max(worth[range(4), c].sum() for c in allowed) - 0.15
        )


@pytest.mark.parametrize("method", ["affinity", "balanced", "isolated"])
@pytest.mark.parametrize("seed", range(4))
def test_the_papers_methods_are_exact_and_ignore_legibility(method, seed):
    problem = random_task(seed, colors=6, fixed={0: 2} if seed % 2 else {})
    curves = problem.associations
    worth = affinity(curves) if method == "affinity" else merit(curves, method == "balanced")
    best = max(every_assignment(problem), key=lambda chosen: worth[range(4), chosen].sum())
    assert choose(problem, method).chosen.tolist() == best.tolist()


@pytest.mark.parametrize("seed", range(24))
def test_what_is_called_legible_is_legible(seed):
    problem = random_task(seed, concepts=5, colors=None)
    colors = [problem.colors[column] for column in choose(problem).chosen]
    assert check_legibility(colors, problem.requirements).legible
    assert independently_legible(colors, problem.requirements)


def test_a_rare_legible_set_is_found():
    problem = random_task(1, concepts=10, colors=None)
    assert legible(problem, choose(problem).chosen)


@pytest.mark.parametrize("seed", range(6))
def test_concepts_without_evidence_disturb_no_other(seed):
    problem = replace(random_task(seed, colors=None), requirements=Requirements())
    curves = np.vstack([problem.associations, np.full((2, len(WIDE)), 0.3)])
    chosen = choose(replace(problem, associations=curves, blank=frozenset({4, 5}))).chosen
    assert chosen[:4].tolist() == choose(problem).chosen.tolist()
    lab = hex_to_lab([WIDE[column] for column in chosen])
    assert min(np.linalg.norm(lab[5] - other) for other in lab[:5]) > 30


def test_legibility_comes_before_being_undisturbed():
    colors = ("#808080", "#6c6c6c", "#949494")
    curves = np.array([[0.9, 0.5, 0.1], [0.3, 0.3, 0.3]])
    problem = AssignmentProblem(curves, colors, (0, 1, 2), blank=frozenset({1}))
    assert choose(problem).chosen.tolist() == [1, 2]


def test_a_scale_darkens_in_order_against_the_evidence():
    problem = replace(random_task(0, colors=None), ramps=((2, 0, 3, 1),))
    lightness = hex_to_lab([WIDE[column] for column in choose(problem).chosen])[:, 0]
    assert (np.diff(lightness[[2, 0, 3, 1]]) < 0).all()


def test_a_bounded_search_says_so_and_repeats_itself():
    problem = random_task(1, concepts=40, colors=None)
    first, second = choose(problem), choose(problem)
    assert not first.proven
    assert first.chosen.tolist() == second.chosen.tolist()
    assert len(set(first.chosen)) == 40


def test_a_huge_palette_is_solved_from_a_shortlist():
    problem = random_task(0, colors=2000, fixed={0: 1999}, blank=frozenset({3}))
    for method in ("readable", "isolated"):
        chosen = choose(problem, method).chosen
        assert chosen[0] == 1999
        assert len(set(chosen)) == 4
    assert problem.associations[1, chosen[1]] == problem.associations[1].max()


@pytest.mark.parametrize("seed", range(8))
def test_cliques_equal_brute_force(seed):
    edges = np.triu(np.random.default_rng(seed).random((11, 11)) < 0.5, 1)
    edges |= edges.T
    cliques = [c for c in combinations(range(11), 4) if all(edges[p] for p in combinations(c, 2))]
    found = find_clique(edges, 4)
    assert tuple(sorted(found)) in cliques if cliques else found is None


def test_verdicts_name_the_pair_and_the_vision():
    colors = ["#d62728", "#6b8e23", "#ffff99"]
    verdict = check_legibility(colors, REQUIREMENTS[1])
    assert [(m.first, m.second, m.vision) for m in verdict.similar_pairs] == [
        (0, 1, "deuteranopia")
    ]
    assert [fade.index for fade in verdict.low_contrasts] == [2]
    assert not check_legibility(colors, Requirements(Mark("line", 2))).similar_pairs


def test_smallest_safe_size():
    colors = ["#1f77b4", "#9467bd"]
    mark = smallest_safe_mark(colors, "dot", Requirements())
    assert check_legibility(colors, Requirements(mark)).legible
    assert not check_legibility(colors, Requirements(Mark("dot", mark.pixels - 1))).legible
    assert smallest_safe_mark(["#ffff00", "#000000"], "dot", Requirements()) is None


@pytest.mark.parametrize("seed", range(6))
def test_concepts_that_never_meet_share_a_color_only_when_the_palette_runs_out(seed):
    colors = ("#111111", "#d92b2b", "#2a6fd0", "#f2bd12")
    curves = np.random.default_rng(seed).random((6, 4))
    charts = (0, 1, 2), (2, 3, 4), (5,)
    problem = AssignmentProblem(curves, colors, (0, 1, 2, 3), charts=charts)
    for method in METHODS:
        chosen = choose(problem, method).chosen
        assert all(len(set(chosen[list(chart)])) == len(chart) for chart in charts)
        assert len(set(chosen)) == 4


def test_concepts_that_never_meet_may_have_near_colors():
    colors = ("#2e9e44", "#33a34a", "#d92b2b")
    curves = np.array([[0.9, 0.8, 0.1], [0.9, 0.88, 0.1]])
    apart = AssignmentProblem(curves, colors, (0, 1, 2), charts=((0,), (1,)))
    assert choose(apart).chosen.tolist() == [0, 1]
    assert 2 in choose(replace(apart, charts=())).chosen


def test_the_clique_search_finds_a_legible_set_that_meaning_leads_away_from():
    # Five grays are distinct as lines only at L* 0, 20, 40, 60 and 80, which no concept wants.
    grays = tuple(lab_to_hex([(lightness, 0, 0) for lightness in np.linspace(0, 79.5, 17)]))
    curves = np.tile(np.where(np.arange(17) % 4 == 2, 0.9, 0.1), (5, 1))
    requirements = Requirements(Mark("line", 2.2))
    problem = AssignmentProblem(curves, grays, tuple(range(17)), requirements=requirements)
    assert legible(problem, choose(problem, effort=0.001).chosen)
