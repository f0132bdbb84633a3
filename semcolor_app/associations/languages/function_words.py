"""These are the English function words that a gloss can be, by what they do in a phrase."""


def _listed(words: str) -> frozenset[str]:
    return frozenset(words.split(", "))


# These words grade or negate the word that follows them.
MODIFIERS = _listed(
    "not, non, without, not at all, not very, at all, very, extremely, completely, totally,"
    " strongly, highly, quite, fairly, rather, somewhat, slightly, moderately, mostly, partially,"
    " almost, too, much, more, less, most, least, light, dark, pale, bright"
)
# These words part a label into phrases, each of which keeps its place.
LINKS = _listed(
    "and, or, nor, to, in, on, at, for, from, with, by, per, vs, between, than, including,"
    " excluding, under, over, up to, at least, less than, more than, or more, or less"
)
OF = "of"
# These adjectives come before their noun even in languages that put most adjectives after it.
LEADING_ADJECTIVES = _listed(
    "other, all, total, new, high, medium, low, good, poor, bad, big, large, small, first, last"
)
FUNCTION_WORDS = (MODIFIERS | LINKS | {OF, ""}) - {"light", "dark", "pale", "bright"}
MULTIPLIERS = {
    "hundred": 10**2,
    "thousand": 10**3,
    "ten thousand": 10**4,
    "million": 10**6,
    "hundred million": 10**8,
    "billion": 10**9,
    "trillion": 10**12,
}
