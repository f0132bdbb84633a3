"""This module says how firm a meaning's colors are: for choosing, and for ordinary readers.

The two differ. Energy charts draw nuclear power in purple, which is a good reason to choose
purple; but few readers would guess it. Both figures run from 0 to 1, and are model-labelled.
"""

import numpy as np

from semcolor_app.associations.words.meaning import Meaning
from semcolor_app.color.oklch import GRAY_CHROMA, hex_to_oklch

# Things and ideas of daily life, whose curves are calibrated on people's ratings.
_EVERYDAY_FAMILIES = ("food", "nature", "things", "life", "ideas", "colors", "")
# What is gray or black in these families is so by nature.
_RIGHTLY_DRAB_FAMILIES = ("food", "nature", "colors", "earth")
_OWNED_TOPICS = ("politics", "teams", "transit-lines")
_OWNERS_KNOWN = {"brands": 0.65, "politics": 0.6, "teams": 0.4, "countries": 0.35}
_LITTLE_KNOWN, _FIELD_KNOWN, _GUESS_KNOWN = 0.15, 0.6, 0.4
_FLAG_STRENGTH, _OWNER_STRENGTH, _GUESS_STRENGTH, _DRAB_STRENGTH = 0.42, 0.6, 0.7, 0.15
_REGION_STRENGTH = 0.25
_DRAB_CHROMA = GRAY_CHROMA + 0.005


def has_own_code(meaning: Meaning) -> bool:
    """Say whether an owner has laid down one exact code, as for a brand, a party or a team."""
    is_owned = meaning.family in ("brands", "politics") or meaning.topic in _OWNED_TOPICS
    return meaning.exact and is_owned


def _lead_weight(meaning: Meaning) -> float:
    return meaning.colors[0][1]


def familiarity(meaning: Meaning) -> float:
    """Return how much of the meaning's association an ordinary reader has."""
    if meaning.registered or meaning.topic == "languages":
        known = _LITTLE_KNOWN
    elif has_own_code(meaning) or meaning.topic == "countries":
        known = _OWNERS_KNOWN.get(meaning.topic, _OWNERS_KNOWN["politics"])
    elif meaning.exact:
        # An exact curve peaks as high for a loose convention as for a firm one.
        known = float(np.interp(_lead_weight(meaning), [5, 7, 9], [0.1, 0.45, 1]))
    else:
        known = 1 if meaning.family in _EVERYDAY_FAMILIES else _FIELD_KNOWN
    return known * (_GUESS_KNOWN if meaning.kind == "inferred" else 1)


def strength(meaning: Meaning) -> float:
    """Return how firmly a concept should hold to its colors against a style's handsomer ones."""
    if meaning.topic == "countries":
        # China's flag is red, while Britain's is only partly so.
        share = _lead_weight(meaning) / sum(weight for _, weight in meaning.colors)
        return _FLAG_STRENGTH * (1 + share) / 2
    if has_own_code(meaning):
        return _OWNER_STRENGTH
    if meaning.family == "places":
        return _REGION_STRENGTH
    weight = _lead_weight(meaning)
    firm = float(np.interp(weight, [3, 5, 8], [0.25, 0.5, 1]))
    is_drab = hex_to_oklch([meaning.colors[0][0]])[0, 1] < _DRAB_CHROMA
    if is_drab and not (meaning.family in _RIGHTLY_DRAB_FAMILIES or meaning.exact or weight >= 9):
        firm *= _DRAB_STRENGTH
    return firm * (_GUESS_STRENGTH if meaning.kind == "inferred" else 1)
