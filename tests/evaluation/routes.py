"""Measure how often each indirect route finds a word's hue, when the word's entry is hidden.

Real charts have too few such labels to measure. Here the truth is the hidden entry's first
color, which is model-labelled, and no chart is there to support or to doubt the reading.
"""

import random
from collections import defaultdict
from statistics import mean
from unittest.mock import patch

from semcolor_app.associations.words import lexicon, readings, wordnet
from semcolor_app.associations.words.labels.lookup import look_up
from tests.evaluation.chart_scores import same_hue

INDIRECT_ROUTES = ("qualified", "phrase", "synonym", "broader", "distant", "remote", "absence")


def reading_without(entry):
    """Return the first reading of an entry's headword, as if no entry had that name."""
    hidden = lexicon.name_key(entry.headword)

    def matches(key):
        found = [] if key == hidden else lexicon.matches(key)
        return [match for match in found if match.entry != entry]

    readings.readings_of.cache_clear()
    look_up.cache_clear()
    with patch.object(readings, "matches", matches), patch.object(wordnet, "matches", matches):
        return next(iter(look_up(entry.headword).readings), None)


def main():
    entries = [
        entry
        for entry in lexicon.entries()
        if entry.file.origin == "labelled" and entry.colors and entry.names[0][0].islower()
    ]
    pairs = defaultdict(list)
    for entry in entries:
        reading = reading_without(entry)
        if reading and reading.meaning.route in INDIRECT_ROUTES:
            pairs[reading.meaning.route].append((reading.meaning.colors[0][0], entry.colors[0][0]))
    colors, pick = [entry.colors[0][0] for entry in entries], random.Random(0).choice
    print(f"By chance: {mean(same_hue(color, pick(colors)) for color in colors):.0%}")
    for route in INDIRECT_ROUTES:
        right = mean(same_hue(*pair) for pair in pairs[route])
        print(f"{route:<12}{right:>5.0%} of {len(pairs[route])} words")


if __name__ == "__main__":
    main()
