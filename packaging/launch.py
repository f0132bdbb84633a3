"""Run Semcolor from this checkout, in an environment that is set up on first use.

    python3 packaging/launch.py                      open the window
    python3 packaging/launch.py assign coal solar    any other command line of `semcolor`
    python3 packaging/launch.py --test [ARGUMENTS]   run the tests; the arguments go to pytest
    python3 packaging/launch.py --setup [EXTRA ...]  only install, with pyproject.toml's extras

The environment is .venv in the checkout, or the folder that SEMCOLOR_VENV names.
"""

# An old Python must get as far as the message, so this file keeps to the syntax of 3.6.
import sys

if sys.version_info < (3, 11):  # noqa: UP036
    sys.exit(
        f"Semcolor needs Python 3.11 or later, and this is {sys.version.split()[0]}. "
        "Install a newer one from your system's packages or python.org, and run this with it."
    )

import os
import subprocess
from pathlib import Path
from typing import NoReturn

from environment import ROOT, Environment, variables
from system_libraries import provide_qt_libraries


def opens_window(arguments: list[str]) -> bool:
    """Tell whether the arguments open the window, and so name no subcommand."""
    return not arguments or (bool(Path(arguments[0]).suffix) and arguments[0][0] != "-")


def hand_over(command: list[str]) -> NoReturn:
    if sys.platform == "win32":
        # There, exec would return to the prompt at once and lose the exit status.
        sys.exit(subprocess.call(command, env=variables()))
    os.execve(command[0], command, variables())


def main(arguments: list[str]) -> None:
    folder = Path(os.environ.get("SEMCOLOR_VENV") or ROOT / ".venv").expanduser().absolute()
    environment = Environment(folder)
    # -P: no module of the same name in the working directory may stand in for one of ours.
    run_module = [str(environment.python), "-P", "-m"]
    if arguments[:1] == ["--setup"]:
        environment.provide(arguments[1:])
        provide_qt_libraries(needs_x11=False)
    elif arguments[:1] == ["--test"]:
        environment.provide(["test"])
        provide_qt_libraries(needs_x11=False)
        os.chdir(ROOT)
        hand_over([*run_module, "pytest", "-n", "auto", *arguments[1:]])
    else:
        environment.provide([])
        if opens_window(arguments):
            default = "wayland" if os.environ.get("WAYLAND_DISPLAY") else "xcb"
            provide_qt_libraries(needs_x11=os.environ.get("QT_QPA_PLATFORM", default) == "xcb")
        hand_over([*run_module, "semcolor_app", *arguments])


if __name__ == "__main__":
    try:
        main(sys.argv[1:])
    except KeyboardInterrupt:
        sys.exit(130)
