"""This module runs one command, and turns bad input into one line and exit status 2."""

import os
import sys
from collections.abc import Callable, Sequence

from semcolor_app.cli.arguments import COMMANDS, parse
from semcolor_app.cli.output import tell
from semcolor_app.common.errors import SemcolorError, quoted

_BAD_INPUT, _INTERRUPTED = 2, 130


def _window_file(name: str, *rest: str) -> str:
    # Unlike Path.is_file, this does not raise for a name that is too long.
    if rest or not (name.lower().endswith(".semcolor") or os.path.isfile(name)):  # noqa: PTH113
        raise SemcolorError(f"{quoted(name)} is not a command. Choose from {', '.join(COMMANDS)}.")
    return name


def run(arguments: Sequence[str], open_window: Callable[[str | None], int]) -> int:
    """Run a command, or open the window if none is named, and return the exit status."""
    try:
        if not arguments:
            return open_window(None)
        if arguments[0] not in COMMANDS and not arguments[0].startswith("-"):
            return open_window(_window_file(*arguments))
        options = parse(arguments)
        from semcolor_app.cli.commands import HANDLERS

        # Notes wait for success, so that a failure is the only line.
        notes: list[str] = []
        HANDLERS[options.command](options, notes)
        for note in dict.fromkeys(notes):
            tell(note)
    except SemcolorError as error:
        tell(str(error))
        return _BAD_INPUT
    except BrokenPipeError:
        # The reader, such as `head`, has had enough; keep Python's last flush quiet too.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except KeyboardInterrupt:
        return _INTERRUPTED
    return 0
