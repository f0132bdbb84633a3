"""Write the colors for analysis code: as a Python dict, a named R vector or a CSV table."""

from semcolor_app.formats.export.keys import Key, text_keys, typed_keys
from semcolor_app.formats.export.scheme import Scheme
from semcolor_app.formats.palettes.conventions import USES
from semcolor_app.formats.tables.cells import guarded
from semcolor_app.formats.tables.delimited import csv_text
from semcolor_app.formats.text.plain import dump_json

_VARIABLE = "category_colors"
# c() would take these labels for its own arguments.
_R_ARGUMENTS = ("recursive", "use.names")


def write_python(scheme: Scheme) -> str:
    """Write a dict from each label, and each value that the data has for it, to its color."""
    colors = typed_keys(scheme).colors
    lines = "".join(f'    {_python_key(key)}: "{color}",\n' for key, color in colors.items())
    return f"{_VARIABLE} = {{\n{lines}}}\n"


def _python_key(key: Key) -> str:
    return dump_json(key) if isinstance(key, str) else repr(key)


def write_r(scheme: Scheme) -> str:
    """Write a character vector of colors, named by each label and its spellings in the data."""
    colors = text_keys(scheme)
    # R reads a column of "True" and "False" as logical values, which it spells in capitals.
    for key, color in typed_keys(scheme).colors.items():
        if isinstance(key, bool):
            colors.setdefault(str(key).upper(), color)
    lines = ",\n".join(f'  {_r_string(key)} = "{color}"' for key, color in colors.items())
    if any(key in _R_ARGUMENTS for key in colors):
        return f"{_VARIABLE} <- unlist(list(\n{lines}\n))\n"
    return f"{_VARIABLE} <- c(\n{lines}\n)\n"


def _r_string(label: str) -> str:
    """Quote a label for R, whose strings cannot hold NUL."""
    return dump_json(label.replace("\0", "\ufffd"))


def write_csv(scheme: Scheme) -> str:
    """Write a row for each concept, with a column for each variant."""
    uses = [use for use in USES if any(use in entry.variants for entry in scheme.entries)]
    rows = [
        [guarded(entry.label), entry.hex, *(entry.variants.get(use, "") for use in uses)]
        for entry in scheme.entries
    ]
    return csv_text([["concept", "hex", *uses], *rows])
