"""This module reads files within a limit, and writes them so that a crash loses nothing."""

import contextlib
import os
import stat
import time
from pathlib import Path

from semcolor_app.common.errors import SemcolorError, quoted, reason
from semcolor_app.common.limits import MEGABYTE

_PATH_LENGTH_SHOWN = 300
_RETRY_SECONDS = (0.02, 0.05, 0.1, 0.2, 0.4, 0.8)


def read_bytes(path: Path, limit: int, what: str) -> bytes:
    """Return the file's content, or refuse a file of more than `limit` bytes.

    `what`, such as "a palette file", names the limit in the refusal.
    """
    try:
        with path.open("rb") as file:
            status = os.fstat(file.fileno())
            # A pipe has no size to check beforehand.
            expected = status.st_size if stat.S_ISREG(status.st_mode) else limit
            if expected <= limit and len(data := file.read(expected + 1)) <= limit:
                return data
    except OSError as error:
        shown = quoted(path, _PATH_LENGTH_SHOWN)
        raise SemcolorError(f"Cannot read {shown}: {reason(error)}.") from error
    raise SemcolorError(f"{quoted(path.name)} is over the {limit // MEGABYTE} MB limit for {what}.")


def write_atomically(path: Path, data: bytes, *, make_folder: bool = False) -> None:
    """Replace the file in one step, keeping its permissions and any link that leads to it."""
    try:
        if make_folder:
            path.parent.mkdir(parents=True, exist_ok=True)
        if path.exists() and not path.is_file():
            # A device or pipe, such as /dev/stdout, must be written to and never replaced.
            path.write_bytes(data)
        else:
            _replace(Path(os.path.realpath(path)), data)
    except OSError as error:
        shown = quoted(path, _PATH_LENGTH_SHOWN)
        raise SemcolorError(f"Cannot write {shown}: {reason(error)}.") from error


def _replace(target: Path, data: bytes) -> None:
    if target.exists() and not os.access(target, os.W_OK):
        raise PermissionError("the file is read-only")
    temporary = target.with_name(f".{os.urandom(8).hex()}.semcolor-tmp")
    try:
        with temporary.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        with contextlib.suppress(OSError):
            temporary.chmod(stat.S_IMODE(target.stat().st_mode))
        _move_into_place(temporary, target)
    except BaseException:
        with contextlib.suppress(OSError):
            temporary.unlink()
        raise


def _move_into_place(temporary: Path, target: Path) -> None:
    """Replace the target, and try again for a moment if another program is holding either file.

    Windows refuses the move while a virus scanner, an indexer or OneDrive has the file open.
    """
    for seconds in _RETRY_SECONDS:
        try:
            temporary.replace(target)
        except PermissionError:
            time.sleep(seconds)
        else:
            return
    try:
        temporary.replace(target)
    except PermissionError as error:
        raise PermissionError(f"{reason(error)}; another program may have it open") from error


def set_aside(path: Path) -> None:
    """Move a damaged file out of the way, so that it is rebuilt and can still be looked at."""
    with contextlib.suppress(OSError):
        path.replace(path.with_name(f"{path.name}.{os.urandom(3).hex()}.damaged"))
