"""This module says in plain words why a concept has its color, and on what evidence."""

import numpy as np

from semcolor_app.color.difference import ciede2000
from semcolor_app.color.names import color_names
from semcolor_app.color.oklch import GRAY_CHROMA, hex_to_oklch, hue_difference
from semcolor_app.color.spaces import hex_to_lab
from semcolor_app.gui.plots.curves import is_model_labelled
from semcolor_app.gui.widgets.controls import shortened
from semcolor_app.project.result import Result

_GOOD_FIT, _TOP_COLORS = 0.75, 6
# A curve is flat if half of all colors reach this share of its peak.
_FLAT = 0.6
_SAME_HUE, _SAME_LIGHTNESS = 25, 0.2
# Within this CIEDE2000, another concept's color counts as having taken a color.
_TAKEN = 14
_BRAND_ROLES = {
    "brand": "one of your brand's own colors",
    "tint": "a tint of one of your brand's colors",
    "shade": "a shade of one of your brand's colors",
    "companion": "a companion to your brand's colors",
}


def _usual_color(result: Result, row: int) -> tuple[str, str]:
    """Return the name that holds most of the top of a curve, and its strongest color."""
    curve = result.evidence[row].curve
    top = np.argsort(-curve, kind="stable")[:_TOP_COLORS]
    colors = [result.candidates[column] for column in top]
    names, weights = color_names(colors), (curve[top] / curve.max()) ** 4
    name = max(names, key=lambda each: weights[np.equal(names, each)].sum())
    return name, colors[names.index(name)]


def _share_a_hue(first: str, second: str) -> bool:
    lightness, chroma, hue = hex_to_oklch([first, second]).T
    # Brown and orange share a hue, but nobody takes one for the other.
    is_near = hue_difference(*hue) < _SAME_HUE and np.ptp(lightness) < _SAME_LIGHTNESS
    return bool(is_near and chroma.min() > GRAY_CHROMA)


def _association(result: Result, row: int, subject: str) -> str:
    evidence, meaning = result.evidence[row], result.collected.sources[row].meaning
    usual, strongest = _usual_color(result, row)
    own = color_names([result.colors[row]])[0]
    if evidence.source == "images":
        claim = f"pictures of {subject} are mostly "
    elif evidence.source == "ratings":
        claim = f"people link {subject} with "
    elif evidence.source == "inferred":
        claim = f"as a guess, {subject} suggests "
    elif meaning.topic == "countries":
        claim = f"the flag of {subject} has "
    elif meaning.topic in ("brands", "languages", "teams"):
        claim = f"the official color of {subject} is "
    elif meaning.topic == "colors":
        claim = f"{subject} names a color, so it is "
    elif np.median(evidence.curve) > _FLAT * evidence.curve.max():
        claim = f"{subject} has no strong color, and leans to "
    elif meaning.exact:
        claim = f"{subject} is usually shown in "
    else:
        claim = f"{subject} calls to mind "
    if result.document.concepts[row].lock:
        return f"you chose this color yourself; {claim}{usual}"
    fits = evidence.curve[result.chosen[row]] >= _GOOD_FIT * evidence.curve.max()
    if fits or own == usual or _share_a_hue(result.colors[row], strongest):
        return claim + own
    distances = ciede2000(hex_to_lab(result.colors), hex_to_lab([strongest]))[:, 0]
    distances[row] = np.inf
    if distances.min() < _TAKEN:
        at = int(distances.argmin())
        rival, held = shortened(result.labels[at], 30), color_names([result.colors[at]])[0]
        clash = f"went to “{rival}”" if held == usual else f"is too near the {held} of “{rival}”"
        return f"{claim}{usual}, but that {clash}, so it takes {own}"
    if result.document.concepts[row].kept:
        return f"{claim}{usual}, but it keeps the {own} that it had"
    return f"{claim}{usual}, but {own} works better with the other colors and the background"


def _reason(result: Result, row: int) -> str:
    collected, concept = result.collected, result.document.concepts[row]
    subject = f"“{shortened(concept.name, 30)}”"
    family = next((each for each in collected.families if row in each.members), None)
    has_evidence = result.evidence[row].source != "none"
    if concept.lock and (collected.scale_of(row) or not has_evidence):
        return "you chose this color yourself"
    if scale := collected.scale_of(row):
        place = f"{subject} is step {scale.steps.index(row) + 1} of {len(scale.steps)}"
        first, last = color_names([result.colors[scale.steps[at]] for at in (0, -1)])
        if scale.middle is not None and first != last:
            return f"{place} on a scale that runs from {first} to {last}"
        return f"{place} on a scale, whose shades follow its order"
    if family and not concept.lock:
        return f"{subject} shares a hue with the rest of the “{shortened(family.name, 30)}” family"
    if has_evidence:
        return _association(result, row, subject)
    if collected.sources[row].meaning.kind == "people":
        return "no color stands for a group of people, so it takes one that is easy to tell apart"
    return f"no color is tied to {subject}, so it takes one that is easy to tell apart"


def why(result: Result, row: int) -> str:
    """Say in one sentence why a concept of a chart has its color, after how it was read."""
    sentence, collected = _reason(result, row), result.collected
    gloss = collected.read_as[row] if collected.read_as else None
    if role := result.brand_roles[row]:
        sentence += f"; this is {_BRAND_ROLES[role]}"
    word = collected.sources[row].treat_as or gloss
    reading = f"Read as “{shortened(word, 40)}”. " if word else ""
    return f"{reading}{sentence[:1].upper()}{sentence[1:]}."


def source_line(result: Result, row: int) -> str:
    """Say what a concept's curve rests on."""
    evidence, meaning = result.evidence[row], result.collected.sources[row].meaning
    if meaning.kind == "people" and evidence.source == "none":
        return "No source of color evidence is used for groups of people."
    if evidence.source == "none":
        return "No color evidence. Add pictures to give it some."
    if result.chart.stated_order:
        return "Source: the order that you gave the chart."
    if is_model_labelled(result, row) and "model-labelled" not in evidence.grounds:
        lead = "a guess from the" if evidence.source == "inferred" else "the"
        return f"Source: {lead} model-labelled word list, {evidence.grounds}."
    return f"Source: {evidence.grounds}."
