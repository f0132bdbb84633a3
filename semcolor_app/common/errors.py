"""This module defines the error that users see, and helps to word its messages."""


class SemcolorError(ValueError):
    """Reports bad input or a failed operation, in one line that names the cause."""


def quoted(text: object, most: int = 60) -> str:
    """Put a user's text in quotes for a message, on one line and cut to `most` characters."""
    line = " ".join(str(text).split())
    line = "".join(char if char.isprintable() else "?" for char in line[: most + 1])
    return f'"{line[:most]}…"' if len(line) > most else f'"{line}"'


def reason(error: OSError) -> str:
    """Return the system's words for a failure, without its number and path."""
    return (error.strerror or str(error)).lower()
