"""A Python dict and an R named vector. `literals.py` reads both back."""

from semcolor_app.formats.export.scheme import Scheme
from semcolor_app.formats.text.plain import dump_json

_VARIABLE = "category_colors"
# c() would take these labels for its own arguments.
_R_ARGUMENTS = ("recursive", "use.names")


def write_python(scheme: Scheme) -> str:
    lines = "".join(f'    {dump_json(entry.label)}: "{entry.hex}",\n' for entry in scheme.entries)
    return f"{_VARIABLE} = {{\n{lines}}}\n"


def write_r(scheme: Scheme) -> str:
    lines = ",\n".join(f'  {_r_string(entry.label)} = "{entry.hex}"' for entry in scheme.entries)
    if any(entry.label in _R_ARGUMENTS for entry in scheme.entries):
        return f"{_VARIABLE} <- unlist(list(\n{lines}\n))\n"
    return f"{_VARIABLE} <- c(\n{lines}\n)\n"


def _r_string(label: str) -> str:
    """R's strings cannot hold NUL."""
    return dump_json(label.replace("\0", "\ufffd"))
