"""This module writes data to standard output and messages to standard error."""

import sys

from semcolor_app.common.errors import SemcolorError, reason
from semcolor_app.formats.text.plain import one_line


def emit(data: bytes) -> None:
    """Write bytes to standard output."""
    if sys.stdout is None:
        raise SemcolorError("Standard output is closed. Name a file with -o.")
    try:
        sys.stdout.buffer.write(data)
        sys.stdout.buffer.flush()
    except BrokenPipeError:
        raise
    except OSError as error:
        raise SemcolorError(f"Cannot write to standard output: {reason(error)}.") from error


def tell(message: str) -> None:
    """Print a message on one line of standard error."""
    print(f"semcolor: {one_line(message)}", file=sys.stderr)
