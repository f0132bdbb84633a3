"""Run every evaluation: python -m tests.evaluation"""

from tests.run_modules import run_modules

run_modules(
    __package__,
    "lexicon",
    "real_charts",
    "routes",
    "looks",
    "images",
    "blend",
    "theory",
    "readers",
    "legibility",
)
