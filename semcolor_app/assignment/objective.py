"""This module builds the default method's objective: merit and aesthetics, less all penalties."""

from enum import IntEnum
from itertools import pairwise

import numpy as np

from semcolor_app.assignment import aesthetics
from semcolor_app.assignment.legibility import same_hue_to_dichromats
from semcolor_app.assignment.merit import merit
from semcolor_app.assignment.penalties import contrast_penalties, similarity_penalties
from semcolor_app.assignment.problem import AssignmentProblem
from semcolor_app.assignment.search import Objective
from semcolor_app.color.spaces import Floats, Indices, hex_to_lab

# The CIEDE2000 from which two colors are comfortably apart, and far apart.
_COMFORTABLE, _FAR = 17, 30
# The least delta L* between neighbors in a ramp.
_RAMP_STEP = 3
# An association is weak under the first of these strengths, and gives way wholly under the second.
_WEAK, _DRAB = 0.7, 0.155


class _Pair(IntEnum):
    """How two concepts stand to each other, which decides the penalties on their colors."""

    FIRM = 0
    VAGUE = 1
    NEVER_MEET = 2
    IN_ONE_SCALE = 3
    IN_ONE_FAMILY = 4
    LIGHTER_STEP = 5
    DARKER_STEP = 6
    OPPOSITE_ENDS = 7
    BESIDE_A_FAMILY = 8


def merit_in_charts(problem: AssignmentProblem, balance: float) -> Floats:
    """Return each concept's merit against the rivals with evidence that share a chart with it."""
    merits = np.array(problem.associations)
    for chart in problem.charts or [range(len(merits))]:
        rows = [row for row in chart if row not in problem.blank]
        merits[rows] = np.minimum(merits[rows], merit(problem.associations[rows], balance))
    return merits


def gains(problem: AssignmentProblem) -> Floats:
    """Return what each color is worth to each concept, whatever colors the others take."""
    weights, prototypes, curves = problem.weights, problem.prototypes, problem.associations
    gain = merit_in_charts(problem, problem.balance)
    mismatch = aesthetics.mismatch(prototypes, curves, weights)

    late = aesthetics.lateness([swatch.rank for swatch in problem.swatches] or range(gain.shape[1]))
    drab = weights.drab * aesthetics.drabness(prototypes)
    if problem.strengths is not None:
        strength = problem.strengths[:, None]
        gain = strength * gain - (1 - strength) * weights.give_way * late
        gain -= weights.extreme * aesthetics.extremeness(prototypes) * np.minimum(strength + 0.3, 1)
        gain -= np.interp(strength, [0.35, 0.5], [0.6, 0]) * drab
        # Even a loose association is better kept than contradicted.
        mismatch *= np.interp(strength, [_DRAB, _DRAB + 0.01, 0.6], [0, 0.25, 1])
    gain -= mismatch

    # A style's sequence has its light and dark colors by design.
    gain[list(problem.blank)] = -weights.late * late - (0 if problem.swatches else drab)
    if problem.people:
        loaded = aesthetics.is_stereotype(prototypes) | aesthetics.is_stereotype(problem.colors)
        gain[list(problem.people)] -= weights.stereotype * loaded

    if problem.broad:
        gain[list(problem.broad)] -= weights.extreme * aesthetics.extremeness(prototypes)
    if problem.swatches:
        gain -= weights.departure * np.array([swatch.departure for swatch in problem.swatches])
    if problem.bonus is not None:
        gain += problem.bonus
    return gain - contrast_penalties(problem.colors, problem.requirements, len(gain))


def _pair_kinds(problem: AssignmentProblem) -> Indices:
    if problem.strengths is None:
        is_vague = aesthetics.is_vague(problem.associations)
    else:
        is_vague = problem.strengths < _WEAK
    is_vague[list(problem.blank)] = True
    kinds = np.where(is_vague[:, None] | is_vague, _Pair.VAGUE, _Pair.FIRM)
    # A palette's own sequence is designed to be far apart already.
    kinds[np.ix_(*[list(problem.blank)] * 2)] = _Pair.FIRM
    for row in problem.broad:
        kinds[row] = kinds[:, row] = _Pair.BESIDE_A_FAMILY
    for family in problem.families:
        kinds[np.ix_(family, family)] = _Pair.IN_ONE_FAMILY
    for ramp in problem.ramps:
        kinds[np.ix_(ramp, ramp)] = _Pair.IN_ONE_SCALE
    for ramp in problem.ramps:
        for lighter, darker in pairwise(ramp):
            kinds[lighter, darker], kinds[darker, lighter] = _Pair.LIGHTER_STEP, _Pair.DARKER_STEP
    for low, high in problem.arm_ends:
        kinds[low, high] = kinds[high, low] = _Pair.OPPOSITE_ENDS
    return np.where(problem.meets, kinds, _Pair.NEVER_MEET)


def _pair_penalties(problem: AssignmentProblem, kinds: Indices) -> Floats:
    colors, weights, count = problem.colors, problem.weights, len(problem.associations)
    related, unrelated = similarity_penalties(colors, problem.requirements, count)
    # The more concepts a chart has, the more of them must be near, and share a hue.
    largest = problem.meets.sum(1).max()
    room = min(7 / largest, 1)
    aim = _COMFORTABLE + (max(7 - max(largest, 3), 0) if problem.swatches else 0)
    crowding = weights.close * aesthetics.nearness(colors, aim) ** 1.5
    crowding += room * weights.same_hue * aesthetics.same_hue(problem.prototypes)

    penalties = np.empty((kinds.max() + 1, len(colors), len(colors)))
    for kind in set(kinds.ravel().tolist()):
        match kind:
            case _Pair.FIRM:
                penalties[kind] = unrelated + crowding
            case _Pair.VAGUE:
                near = weights.vague_near * aesthetics.nearness(colors, _FAR)
                near *= aesthetics.both_have_hue(problem.prototypes)
                one_hue = aesthetics.same_hue(problem.prototypes, any_lightness=True)
                near += weights.weak_same_hue * one_hue
                penalties[kind] = unrelated + crowding + room * near
            case _Pair.BESIDE_A_FAMILY:
                one_hue = aesthetics.same_hue(problem.prototypes, any_lightness=True)
                penalties[kind] = unrelated + crowding + weights.family_hue * one_hue
            case _Pair.NEVER_MEET:
                penalties[kind] = weights.reused * np.eye(len(colors))
            case _Pair.IN_ONE_SCALE:
                penalties[kind] = unrelated
            case _Pair.IN_ONE_FAMILY:
                penalties[kind] = related
            case _Pair.OPPOSITE_ENDS:
                penalties[kind] = unrelated + weights.out_of_order * same_hue_to_dichromats(colors)
            case _:
                lightness = hex_to_lab(colors)[:, 0]
                lacking = np.clip(_RAMP_STEP - (lightness[:, None] - lightness), 0, None)
                disorder = weights.out_of_order * (lacking > 0) + lacking / 100
                penalties[kind] = related + (disorder if kind == _Pair.LIGHTER_STEP else disorder.T)
    return penalties


def build_objective(problem: AssignmentProblem) -> Objective:
    """Return the objective that the default method maximizes."""
    kinds = _pair_kinds(problem)
    gain = problem.forbid_unavailable(gains(problem))
    return Objective(gain, _pair_penalties(problem, kinds), kinds)
