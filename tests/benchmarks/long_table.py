"""Concepts from a million rows, against the csv module merely walking the same file."""

import csv
import random
import tempfile
import time
import tracemalloc
from collections import deque
from pathlib import Path

from semcolor_app.formats.concepts.read import read_concepts


def write_table(path, rows):
    chance = random.Random(0)
    fuels = ["Coal", "Natural gas", "Solar", "Wind", "Hydro", "Nuclear"]
    with path.open("w", encoding="utf-8") as file:
        file.write("Id,Year,Source,TWh\n")
        for row in range(rows):
            file.write(f"r{row},{2000 + row % 25},{chance.choice(fuels)},{chance.random():.3f}\n")


def walk(path):
    with path.open(encoding="utf-8", newline="") as file:
        deque(csv.reader(file), maxlen=0)


def seconds(read, path):
    start = time.process_time()
    read(path)
    return time.process_time() - start


def main():
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "table.csv")
        for rows in (100_000, 1_000_000):
            write_table(path, rows)
            ours, baseline = seconds(read_concepts, path), seconds(walk, path)
            tracemalloc.start()
            read_concepts(path)
            peak = tracemalloc.get_traced_memory()[1] / 1e6
            tracemalloc.stop()
            print(f"{rows:>9,} rows: {ours:.2f} s, {ours / baseline:.1f} x csv, peak {peak:.1f} MB")


if __name__ == "__main__":
    main()
