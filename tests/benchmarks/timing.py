"""Timing that takes turns, so that a busy machine slows both sides of a ratio alike."""

import statistics
import time


def seconds(work):
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def medians(*works, rounds):
    times = [[seconds(work) for work in works] for _ in range(rounds + 1)][1:]
    return [statistics.median(column) for column in zip(*times, strict=True)]


def report(name, ours, baseline, target):
    times = f"{ours * 1000:.1f} ms / {baseline * 1000:.1f} ms"
    print(f"{name}: {times} = {ours / baseline:.2f} ({target})")
