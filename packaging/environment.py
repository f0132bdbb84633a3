"""This module sets up a virtual environment with the dependencies, but no copy of Semcolor."""

import contextlib
import importlib.util
import json
import os
import shutil
import subprocess
import sys
import tomllib
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent

_PYTHON = f"{sys.version_info.major}.{sys.version_info.minor}"
_CORE = "dependencies"
_MISLEADING_VARIABLES = ("PYTHONHOME", "PIP_TARGET", "PIP_PREFIX")

Groups = dict[str, list[str]]


def variables() -> dict[str, str]:
    """Return the environment variables with which a process finds this checkout and no other."""
    kept = {name: text for name, text in os.environ.items() if name not in _MISLEADING_VARIABLES}
    return kept | {"PYTHONPATH": str(ROOT), "PIP_USER": "0"}


def say(message: str) -> None:
    """Print to standard error, since the JSON on standard output may be piped."""
    print(message, file=sys.stderr, flush=True)


def _declared() -> Groups:
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    return {_CORE: project[_CORE], **project["optional-dependencies"]}


class Environment:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.python = folder / ("Scripts/python.exe" if sys.platform == "win32" else "bin/python")
        # What is installed. It is absent during an install, and so after an interrupted one.
        self._record = folder / "semcolor-installed.json"
        # Only a folder that has this mark is ever emptied.
        self._mark = folder / "semcolor-made-this"
        self._lock = folder / "semcolor-lock"

    def provide(self, extras: list[str]) -> None:
        """Install the dependencies and these extras, unless that is already done."""
        declared = _declared()
        for extra in extras:
            if extra not in declared:
                sys.exit(f'There is no extra "{extra}". There are: {", ".join([*declared][1:])}.')
        wanted = {name: declared[name] for name in (_CORE, *extras)}
        if wanted.items() <= self._installed().items():
            return
        try:
            self._claim()
            with self._locked():
                installed = self._installed()  # Another launch may have done the work meanwhile.
                if not wanted.items() <= installed.items():
                    kept = {name: declared[name] for name in installed if name in declared}
                    self._install(kept | wanted, installed)
        except OSError as error:
            sys.exit(
                f"Cannot set up {self.folder}: {error.strerror or error}. "
                "SEMCOLOR_VENV can name another folder."
            )

    def _installed(self) -> Groups:
        try:
            groups: Groups = json.loads(self._record.read_bytes())[_PYTHON]
        except (OSError, ValueError, KeyError):
            return {}
        return groups if self.python.exists() else {}

    def _claim(self) -> None:
        self.folder.mkdir(parents=True, exist_ok=True)
        if not any(self.folder.iterdir()):
            self._mark.touch()
        elif not self._mark.exists() and not self.python.exists():
            sys.exit(
                f"{self.folder} holds other files and no working environment. "
                "Set SEMCOLOR_VENV to a new or empty folder."
            )

    @contextlib.contextmanager
    def _locked(self) -> Iterator[None]:
        """Hold a lock on the environment, which the system frees however this process ends."""
        with self._lock.open("w") as file:
            if sys.platform == "win32":
                import errno
                import msvcrt

                while True:
                    try:
                        msvcrt.locking(file.fileno(), msvcrt.LK_LOCK, 1)
                        break
                    except OSError as error:
                        if error.errno != errno.EDEADLOCK:  # It gives up every ten seconds.
                            raise
            else:
                import fcntl

                fcntl.flock(file, fcntl.LOCK_EX)
                # A pip that outlives a killed launcher must go on holding it.
                os.set_inheritable(file.fileno(), True)
            yield

    def _install(self, groups: Groups, before: Groups) -> None:
        say(f"Setting up {self.folder}. This takes a minute or two, once.")
        self._record.unlink(missing_ok=True)
        if not before and self._mark.exists():
            self._create()
        requirements = [requirement for group in groups.values() for requirement in group]
        pip = ["-m", "pip", "install", "--disable-pip-version-check", "--prefer-binary"]
        status = self._run([str(self.python), "-P", *pip, *requirements])
        # pip that fails by itself, say offline, leaves what worked before. Killed, it may not.
        if status == 0 or (status == 1 and before):
            self._record.write_text(json.dumps({_PYTHON: before if status else groups}), "utf-8")
        if status:
            sys.exit("pip could not install Semcolor's libraries; see above. Then run this again.")

    def _create(self) -> None:
        if not all(map(importlib.util.find_spec, ("venv", "ensurepip"))):
            sys.exit(
                "This Python lacks its venv module. On Debian and Ubuntu, install it with:\n"
                f"  sudo apt-get update && sudo apt-get install python{_PYTHON}-venv"
            )
        for path in set(self.folder.iterdir()) - {self._mark, self._lock}:
            if path.is_dir() and not path.is_symlink():
                shutil.rmtree(path)
            else:
                path.unlink()
        # sys.executable may have been one of the files just removed.
        base = getattr(sys, "_base_executable", sys.executable)
        if self._run([base, "-P", "-m", "venv", str(self.folder)]):
            sys.exit(f"Python could not make an environment in {self.folder}; see above.")

    def _run(self, command: list[str]) -> int:
        # Standard input is left to the program too.
        return subprocess.call(
            command, stdin=subprocess.DEVNULL, stdout=sys.stderr, env=variables(), close_fds=False
        )
