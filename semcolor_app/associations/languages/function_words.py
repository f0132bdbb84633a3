"""These are the English function words that a gloss can be, by what they do in a phrase."""


def _listed(words: str) -> frozenset[str]:
    return frozenset(words.split(", "))


# These words grade or negate the word that follows them.
MODIFIERS = _listed(
    "not, non, without, not at all, not very, at all, very, extremely, completely, totally,"
    " strongly, highly, quite, fairly, rather, somewhat, slightly, moderately, mostly, partially,"
    " almost, too, much, more, less, most, least, light, dark, pale, bright"
)
BOUNDS = _listed("under, over, up to, at least, less than, more than, or more, or less")
# These words part a label into phrases, each of which keeps its place.
LINKS = BOUNDS | _listed(
    "and, or, nor, to, in, on, at, for, from, with, by, per, vs, between, than, including,"
    " excluding, before, after, during, within"
)
OF = "of"
# These words part a label too, but mean something alone.
PREPOSITIONS = _listed("outside, near, against, about, awaiting")
# These adjectives come before their noun even in languages that put most adjectives after it.
LEADING_ADJECTIVES = _listed(
    "other, all, total, new, old, young, high, medium, low, good, poor, bad, best, worst, big,"
    " large, great, small, long, short, strong, weak, full, main, same, next, previous, last,"
    " higher, lower, few, many, some, several, each, simple, double, slight, former, first,"
    " second, third, fourth, fifth, sixth, seventh, eighth, ninth, tenth"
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
_COUNTING = "zero one two three four five six seven eight nine ten eleven twelve"
NUMBER_WORDS = {word: value for value, word in enumerate(_COUNTING.split())}
NUMBER_WORDS |= {"fifteen": 15, "twenty": 20, "thirty": 30, "forty": 40, "fifty": 50, "sixty": 60}
TIME_UNITS = _listed("seconds, minutes, hours, days, weeks, months, years, times")
