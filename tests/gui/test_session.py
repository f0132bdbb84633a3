import subprocess
import sys
import threading

from semcolor_app.gui.state import solver


def test_an_edit_clears_what_could_be_redone(app):
    app.type("Coal").type("Solar").press("Undo").type("Wind")
    app.session.redo()
    assert app.result.labels == ("Coal", "Wind")


def test_undo_and_redo_retrace_the_edits(app):
    session = app.type("Coal").type("Solar").session
    session.undo()
    assert app.result.labels == ("Coal",)
    session.redo()
    assert app.result.labels == ("Coal", "Solar")


def test_a_late_result_does_not_replace_a_newer_one(app, monkeypatch):
    solve, may_finish = solver.solve, threading.Event()

    def slow_off_the_window(document, library):
        if threading.current_thread() is not threading.main_thread():
            may_finish.wait(30)
        return solve(document, library)

    monkeypatch.setattr(solver, "solve", slow_off_the_window)
    session, shown = app.session, []
    session.solved.connect(lambda: shown.append(session.result.document.balance))
    session.configure("Balance", balance=0.1)
    session.configure("Balance", balance=0.9)
    session.settled()
    may_finish.set()
    app.settle()
    assert shown == [0.9]


def test_scipy_is_loaded_off_the_windows_thread():
    script = """
import os, sys, threading
class Watcher:
    def find_spec(self, name, path, target=None):
        if name == "scipy.optimize":
            print(threading.current_thread() is threading.main_thread(), flush=True)
            os._exit(0)
sys.meta_path.insert(0, Watcher())
from semcolor_app.__main__ import main
main([])
"""
    run = subprocess.run([sys.executable, "-c", script], capture_output=True, timeout=90)
    assert run.stdout.split() == [b"False"]
