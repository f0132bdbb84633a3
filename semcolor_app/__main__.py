"""This module starts the `semcolor` command: a subcommand, or else the window."""

import gc
import os
import sys
from collections.abc import Sequence


def main(arguments: Sequence[str] | None = None) -> int:
    """Run the command with these arguments, and return its exit status."""
    # Our matrices are small: a pool of BLAS threads costs more than it gives.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    from semcolor_app.cli.main import run

    return run(sys.argv[1:] if arguments is None else arguments, _open_window)


def _open_window(file: str | None) -> int:
    # The imports make no garbage, and later the window collects on its own thread.
    gc.disable()
    from semcolor_app.gui.application import run_window

    return run_window(file)


if __name__ == "__main__":
    sys.exit(main())
