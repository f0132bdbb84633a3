"""How long the lexicon takes to load, to read a label and to make its curve, in CPU time."""

import statistics
import subprocess
import sys
import time

from semcolor_app.associations.words.calibration import meaning_curve
from semcolor_app.associations.words.context import interpret
from semcolor_app.palettes.builtin import builtin_palette

LABELS = {
    "entries": "Banana, Coal, Overdue, Labour, Wetlands, Firefox, Brazil, Onions (raw), Teal",
    "WordNet": "Natterjack, Schooner, Bullfinch, Gabardine, Marimba, Tureen, Escarpment",
    "phrases": "Wooden garden chairs, Sales of frozen peas, Blue team, Not yet invoiced, Coal 2024",
    "misspellings": "Bananna, Brocoli, Strawbery, Natural gass, Tommatoe, Xylqzzarbor, Product A",
}
_FRESH_PROCESS = """
import time
start = time.process_time()
import numpy
baseline = time.process_time()
from semcolor_app.associations.words.context import interpret
imported = time.process_time()
interpret(["Coal", "Natterjack", "Teal"])
print(baseline - start, imported - baseline, time.process_time() - imported)
"""


def milliseconds(action, *arguments):
    start = time.process_time()
    action(*arguments)
    return 1000 * (time.process_time() - start)


def main():
    runs = [subprocess.check_output([sys.executable, "-c", _FRESH_PROCESS]) for _ in range(5)]
    columns = zip(*(map(float, run.split()) for run in runs), strict=True)
    numpy, imports, load = (1000 * statistics.median(column) for column in columns)
    print(f"Baseline, importing numpy: {numpy:.0f} ms")
    print(f"Importing the modules: {imports:.0f} ms ({imports / numpy:.2f} x baseline)")
    print(f"Loading, with the first lookup: {load:.0f} ms ({load / numpy:.2f} x baseline)")

    interpret(["Coal", "Natterjack", "Teal"])
    for kind, labels in LABELS.items():
        times = [milliseconds(interpret, [label]) for label in labels.split(", ")]
        mean = statistics.mean(times)
        print(
            f"First lookup, {kind}: mean {mean:.2f} ms ({mean / numpy:.4f} x baseline), "
            f"slowest {max(times):.2f} ms"
        )

    colors = builtin_palette().colors
    first, *meanings = interpret(LABELS["entries"].split(", ")).meanings
    print(
        f"First curve on {len(colors)} colors: {milliseconds(meaning_curve, first, colors):.0f} ms"
    )
    mean = statistics.mean(milliseconds(meaning_curve, meaning, colors) for meaning in meanings)
    print(f"Each further curve: {mean:.2f} ms ({mean / numpy:.4f} x baseline)")


if __name__ == "__main__":
    main()
