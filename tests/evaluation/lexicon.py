"""The lexicon against people's ratings, beside its peers, and how many words it covers.

Each concept's curve comes from a calibration that was fitted without that concept. The labeller
is a language model, which may have met these ratings in its training, and the form of the
calibration was chosen on the same 43 concepts.
"""

from collections import Counter

import numpy as np

from semcolor_app.associations.words.candidate import usual
from semcolor_app.associations.words.color_words import named_colors
from semcolor_app.associations.words.lexicon import entries
from semcolor_app.associations.words.normalize import fold
from semcolor_app.associations.words.readings import readings_of
from semcolor_app.common.paths import resource
from tests.evaluation.lexicon_fit import held_out_curves, rated_sets
from tests.evaluation.reference import PEERS, pearson, read_ratings


def correlations(curves, examples):
    return {e.concept: pearson(curves[e.concept], e.ratings) for e in examples}


def mean_r(curves, examples):
    return float(np.mean(list(correlations(curves, examples).values())))


def print_ratings():
    sets = rated_sets()
    held_out = held_out_curves(sets)
    examples, curves = sets["UW-71"], held_out["UW-71"]
    error = np.sqrt(np.mean([(curves[e.concept] - e.ratings) ** 2 for e in examples]))
    print(f"Mean r against people, {len(examples)} concepts x UW-71")
    print(f"  {'Lexicon':<16}{mean_r(curves, examples):.3f}  (RMSE {error:.3f})")
    for peer, name in PEERS.items():
        print(f"  {peer:<16}{mean_r(read_ratings(name)[1], examples):.3f}")
    each = correlations(curves, examples)
    worst = ", ".join(
        f"{concept} {each[concept]:.2f}" for concept in sorted(each, key=each.get)[:4]
    )
    spread = np.std(list(each.values()), ddof=1) / np.sqrt(len(each))
    print(f"  Lexicon: median {np.median(list(each.values())):.3f}; standard error {spread:.3f}")
    print(f"  Its worst: {worst}")
    for title, others in sets.items():
        if others is not examples:
            print(f"{title}, {len(others)} concepts: r = {mean_r(held_out[title], others):.3f}")


def finds_colors(word):
    found = usual(readings_of(word))
    return bool(found and found.meaning.colors)


def print_coverage():
    labelled = [entry for entry in entries() if entry.file.origin == "labelled"]
    names = sum(len(entry.names) for entry in labelled)
    print(f"Model-labelled: {len(labelled):,} entries with {names:,} names")
    listed = Counter(entry.file.topic for entry in entries() if entry.file.origin == "registry")
    print("From registries:", ", ".join(f"{count:,} {topic}" for topic, count in listed.items()))
    table = resource("words", "wordnet-words.txt").read_text("ascii").splitlines()
    words = [line.partition("\t")[0] for line in table]
    colored = Counter(" " in word for word in words if finds_colors(word))
    print(f"Of WordNet, {colored[False]:,} words and {colored[True]:,} phrases find colors")
    listed_names = (name for entry in entries() for name in entry.names)
    known = {fold(name).strip() for name in (*words, *listed_names, *named_colors())}
    single = sum(word.isalpha() and finds_colors(word) for word in known)
    print(f"From all sources, {single:,} distinct single words find colors")


def main():
    print_ratings()
    print_coverage()


if __name__ == "__main__":
    main()
