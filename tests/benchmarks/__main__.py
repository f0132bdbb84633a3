"""Run every benchmark: python -m tests.benchmarks"""

from tests.run_modules import run_modules

run_modules(
    __package__, "startup", "solver", "lookup", "languages", "images", "long_table", "window"
)
