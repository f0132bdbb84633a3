"""Time and memory from image files to histograms, as ratios to baselines in the same run."""

import multiprocessing
import os
import shutil
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
from PIL import Image

from semcolor_app.associations.images.loading import load_pictures
from tests.evaluation.reference import evaluation_folder

SIDE = 150
REPEATS = 9
EDGES = [np.arange(-2.5, 103, 5), np.arange(-112.5, 113, 5), np.arange(-112.5, 113, 5)]


def plain_pipeline(files):
    from skimage.color import rgb2lab

    for file in files:
        with Image.open(file) as image:
            pixels = image.convert("RGB")
        pixels.thumbnail((SIDE, SIDE), reducing_gap=None)
        np.histogramdd(rgb2lab(np.asarray(pixels)).reshape(-1, 3), EDGES)


def reduced_decode(files):
    """No resizing, and the smallest draft whose longer side reaches 150 px."""
    for file in files:
        with Image.open(file) as image:
            image.draft("RGB", tuple(side * SIDE // max(image.size) for side in image.size))
            image.load()


def timed(jobs):
    """Wall and CPU time of each job, a row a round. Taking turns, they meet the same load."""
    times = {name: [] for name in jobs}
    for _ in range(REPEATS):
        for name, job in jobs.items():
            wall, cpu = time.perf_counter(), time.process_time()
            job()
            times[name].append((time.perf_counter() - wall, time.process_time() - cpu))
    return {name: np.array(runs) for name, runs in times.items()}


def peak_megabytes(folder):
    """Linux only: elsewhere a new process inherits its parent's peak."""
    # Libraries and tables load on first use, and both runs should count them.
    load_pictures([evaluation_folder() / "images" / "lemon"], cache=False, threads=2)
    load_pictures([folder], cache=False, threads=2)
    return int(Path("/proc/self/status").read_text().split("VmHWM:")[1].split()[0]) / 1000


def main():
    source = evaluation_folder() / "full-size"
    files = sorted(source.iterdir())
    with tempfile.TemporaryDirectory() as scratch:
        os.environ["SEMCOLOR_HOME"] = str(Path(scratch, "home"))
        tenfold = Path(scratch, "tenfold")
        for copy in range(10):
            shutil.copytree(source, tenfold / str(copy), copy_function=shutil.copyfile)
            (tenfold / str(copy)).chmod(0o700)
        times = timed(
            {
                "plain pipeline": lambda: plain_pipeline(files),
                "reduced decode": lambda: reduced_decode(files),
                "one thread": lambda: load_pictures(files, cache=False, threads=1),
                "two threads": lambda: load_pictures(files, cache=False, threads=2),
                "ten times": lambda: load_pictures([tenfold], cache=False, threads=2),
                "cached": lambda: load_pictures(files, threads=2),
            }
        )
        print(f"{len(files)} images{'wall':>38}{'CPU':>8}")
        for name, rounds in times.items():
            wall, cpu = np.median(rounds, 0)
            print(f"{name + ', ms':40}{wall * 1000:7.0f} {cpu * 1000:7.0f}")
        for slow, fast, target in (
            ("plain pipeline", "two threads", "5 or more"),
            ("plain pipeline", "one thread", "none"),
            ("one thread", "reduced decode", "1.3 or less"),
            ("ten times", "two threads", "11 or less"),
        ):
            wall, cpu = np.median(times[slow] / times[fast], 0)
            print(f"{slow + ' / ' + fast:40}{wall:7.2f} {cpu:7.2f}   target: {target}")
        if sys.platform == "linux":
            with multiprocessing.get_context("spawn").Pool(1, maxtasksperchild=1) as pool:
                once, ten = pool.map(peak_megabytes, [source, tenfold], chunksize=1)
            print(f"peak memory: {once:.0f} MB, and {ten:.0f} MB for ten times ({ten / once:.2f})")


if __name__ == "__main__":
    main()
