"""Runs evaluations or benchmarks one after another, each in a fresh process and home."""

import os
import subprocess
import sys
import tempfile


def run_modules(package, *names):
    failed = False
    for name in names:
        print(f"\n== {name}", flush=True)
        with tempfile.TemporaryDirectory() as home:
            command = [sys.executable, "-m", f"{package}.{name}"]
            failed |= bool(subprocess.call(command, env=os.environ | {"SEMCOLOR_HOME": home}))
    sys.exit(failed)
