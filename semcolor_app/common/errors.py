"""The one error that users see."""


class SemcolorError(ValueError):
    """Bad input or a failed operation, with a one-line message that names the cause."""


def quoted(text: object, most: int = 60) -> str:
    """Quote users' text for a message: on one line, and short."""
    line = " ".join(str(text).split())
    line = "".join(char if char.isprintable() else "?" for char in line[: most + 1])
    return f'"{line[:most]}…"' if len(line) > most else f'"{line}"'


def reason(error: OSError) -> str:
    """The system's words for a failure, without its number and path."""
    return (error.strerror or str(error)).lower()
