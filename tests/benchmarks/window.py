"""Edits, stalls and memory in a live window. Memory is read from /proc, so Linux only."""

import gc
import io
import os
import random
import tempfile
import time
from functools import partial
from itertools import cycle
from pathlib import Path

import numpy as np
from PIL import Image
from PySide6.QtCore import QEventLoop, QTimer
from PySide6.QtWidgets import QAbstractSlider, QApplication

from semcolor_app.gui.application import create_application, open_window
from semcolor_app.gui.state.open_project import OpenProject
from semcolor_app.project import edits
from semcolor_app.project.document import Document
from tests.benchmarks.timing import medians, report, seconds
from tests.evaluation.legibility import lexicon_concepts


def settle(window):
    """Run until the work is done and painted; gives the longest stall, in seconds."""
    loop, ticks = QEventLoop(), [time.perf_counter()]

    def tick():
        ticks.append(time.perf_counter())
        if window.session.workers.idle and window.session.is_solved:
            loop.quit()

    timer = QTimer(interval=1)
    timer.timeout.connect(tick)
    timer.start()
    loop.exec()
    timer.stop()
    loop.processEvents()
    return np.diff([*ticks, time.perf_counter()]).max()


def wait_for_repaint(window):
    """Without settle's polling, which takes the interpreter from the solver."""
    loop = QEventLoop()
    window.session.solved.connect(loop.quit)
    loop.exec()
    window.session.solved.disconnect(loop.quit)
    loop.processEvents()


def megabytes():
    return int(Path("/proc/self/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE") / 1e6


def write_photos(folder, count):
    folder.mkdir()
    noise = np.random.default_rng(count).integers(0, 255, (12, 16, 3), np.uint8)
    data = io.BytesIO()
    Image.fromarray(noise).resize((1200, 900), Image.Resampling.BICUBIC).save(data, "JPEG")
    for number in range(count):
        # A different tail makes each a new file to the cache.
        (folder / f"{number}.jpg").write_bytes(data.getvalue() + f"{folder}{number}".encode())
    return folder


def drag_balance(window):
    slider, steps = window.palettes.balance, iter([*range(21), *range(21)[::-1]] * 2)
    loop, ticks = QEventLoop(), []
    mover, watch = QTimer(interval=16), QTimer(interval=1)
    mover.timeout.connect(
        lambda: loop.quit() if (at := next(steps, None)) is None else slider.setValue(at)
    )
    watch.timeout.connect(lambda: ticks.append(time.perf_counter()))
    mover.start()
    watch.start()
    loop.exec()
    mover.stop()
    watch.stop()
    return max(np.diff(ticks).max(), settle(window))


def rested(window, work):
    """Time an edit as a person makes it: after the styles of the last one have been solved."""
    loop = QEventLoop()
    QTimer.singleShot(300, loop.quit)
    loop.exec()
    settle(window)
    return seconds(work), seconds(window.repaint)


def against_repaint(window, work, rounds):
    return np.median([rested(window, work) for _ in range(rounds)], axis=0)


def drag_lightness(window):
    """Give the median times of one step of a drag, painted, and of a bare repaint."""
    slider = next(
        w for w in window.findChildren(QAbstractSlider) if w.accessibleName() == "Lightness"
    )
    start = slider.value()
    values = cycle(
        start + slider.singleStep() * step for step in (*range(-8, 8), *range(8, -8, -1))
    )

    def step():
        slider.setValue(next(values))
        QApplication.processEvents()

    slider.setSliderDown(True)
    times = medians(step, window.repaint, rounds=63)
    slider.setSliderDown(False)
    return times


def measure(window, scratch):
    session, words = window.session, lexicon_concepts()
    random.Random(0).shuffle(words)
    new_words, balances = cycle(words[200:]), cycle([0.3, 0.7, 0.45, 0.6, 0.2])

    def start(count):
        session.start_over(OpenProject(edits.add_concepts(Document(), words[:count])))
        settle(window)

    def rename():
        label = session.document.labels[2]
        session.edit(
            "Rename", partial(edits.rename_concept, label=label, new_label=next(new_words))
        )
        wait_for_repaint(window)

    def add():
        window.commands.imports.concepts.add_typed(next(new_words))
        wait_for_repaint(window)

    def rebalance():
        session.configure("Balance", balance=next(balances))
        wait_for_repaint(window)

    start(10)
    edit, bare = against_repaint(window, rename, 21)
    report("a new word among 10 / a bare repaint", edit, bare, "at most 3")
    report("a new balance among 10 / a bare repaint", *against_repaint(window, rebalance, 11), "")
    report("longest stall in a drag of the balance / a repaint", drag_balance(window), bare, "")
    report(
        "a step of the lightness slider / a bare repaint", *drag_lightness(window), "at most 1.5"
    )
    start(10)
    labels = session.document.labels[:2]
    session.select(labels[0])
    window.commands.imports.pictures.add_files(
        {label: [write_photos(scratch / str(at), 300)] for at, label in enumerate(labels)}
    )
    report("longest stall as 600 images load / a repaint", settle(window), bare, "under 50 ms")

    start(20)
    memory = []
    for _ in range(4):
        for edit in [rename, rebalance] * 50:
            edit()
        memory.append(f"{megabytes():.0f}")
    print(f"20 concepts, after 100 to 400 edits: {', '.join(memory)} MB (under 400, flat)")
    start(100)
    report("a new word among 100 / a bare repaint", *against_repaint(window, add, 3), "")
    window.commands.palettes.keep_colors()
    report("the same, with colors kept", *against_repaint(window, add, 5), "at most 8")
    print(f"100 concepts: {megabytes():.0f} MB")


def main():
    with tempfile.TemporaryDirectory() as scratch:
        os.environ["SEMCOLOR_HOME"] = scratch
        application = create_application()
        window = open_window()
        window.resize(1280, 720)
        application.processEvents()
        gc.freeze()  # As run_window does.
        measure(window, Path(scratch))
        window.close()


if __name__ == "__main__":
    main()
