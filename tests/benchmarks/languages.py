"""What other languages cost: the first solve of a foreign chart, beside an English one's."""

import statistics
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
_RUNS = 7
_FRESH_PROCESS = """
import sys, time
from semcolor_app import suggest
from semcolor_app.associations.languages.table import load_table
start = time.process_time()
suggest(sys.argv[1].split(", "))
print(time.process_time() - start, load_table.cache_info().currsize)
"""


def first_solve(labels):
    """Return the median CPU time of a fresh process's first solve, and the tables it loads."""
    command = [sys.executable, "-c", _FRESH_PROCESS, labels]
    runs = [subprocess.check_output(command, text=True).split() for _ in range(_RUNS)]
    return statistics.median(float(seconds) for seconds, _ in runs), int(runs[0][1])


def main():
    results = {name: first_solve(labels) for name, labels in CHARTS.items()}
    for name, (seconds, tables) in results.items():
        ratio = seconds / results["English"][0]
        print(f"{name}: {1000 * seconds:.0f} ms, {ratio:.2f} times English, {tables} tables loaded")


if __name__ == "__main__":
    main()
