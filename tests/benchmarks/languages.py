"""What other languages cost: the first solve of a foreign chart, beside an English one's."""

import subprocess
import sys

CHARTS = {
    "English": "Hard coal, Lignite, Natural gas, Nuclear, Wind power, Solar, Hydro, Other",
    "English, technical": "resnet, xgboost, lightgbm, catboost, baseline, convnext",
    "German": "Steinkohle, Braunkohle, Erdgas, Kernenergie, Windenergie, Solar, Wasser, Sonstige",
    "Spanish": "Carbón, Lignito, Gas natural, Nuclear, Eólica, Solar, Hidráulica, Otras",
    "Russian": "Уголь, Бурый уголь, Природный газ, АЭС, Ветер, Солнце, ГЭС, Прочее",
    "Chinese": "煤炭, 褐煤, 天然气, 核电, 风电, 光伏, 水电, 其他",
}
_RUNS = 5
_FRESH_PROCESS = """
import sys, time
from semcolor_app import suggest
from semcolor_app.associations.languages.table import load_table
start = time.process_time()
suggest(sys.argv[1].split(", "))
print(time.process_time() - start, load_table.cache_info().currsize)
"""


def first_solve(labels):
    """Return the CPU time of a fresh process's first solve, and how many tables it loads."""
    command = [sys.executable, "-c", _FRESH_PROCESS, labels]
    seconds, tables = subprocess.check_output(command, text=True).split()
    return float(seconds), int(tables)


def main():
    # The charts take turns and the best run counts, so that a busy machine favors none.
    rounds = [{name: first_solve(labels) for name, labels in CHARTS.items()} for _ in range(_RUNS)]
    best = {name: min(results[name] for results in rounds) for name in CHARTS}
    for name, (seconds, tables) in best.items():
        ratio = seconds / best["English"][0]
        print(f"{name}: {1000 * seconds:.0f} ms, {ratio:.2f} times English, {tables} tables loaded")


if __name__ == "__main__":
    main()
