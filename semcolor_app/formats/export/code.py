"""Write the colors for analysis code: as a Python dict, a named R vector or a CSV table."""

from semcolor_app.formats.export.scheme import Scheme
from semcolor_app.formats.palettes.conventions import USES
from semcolor_app.formats.tables.cells import guarded
from semcolor_app.formats.tables.delimited import csv_text
from semcolor_app.formats.text.plain import dump_json

_VARIABLE = "category_colors"
# c() would take these labels for its own arguments.
_R_ARGUMENTS = ("recursive", "use.names")


def write_python(scheme: Scheme) -> str:
    """Write a dict from label to color."""
    lines = "".join(f'    {dump_json(entry.label)}: "{entry.hex}",\n' for entry in scheme.entries)
    return f"{_VARIABLE} = {{\n{lines}}}\n"


def write_r(scheme: Scheme) -> str:
    """Write a character vector of colors, named by label."""
    lines = ",\n".join(f'  {_r_string(entry.label)} = "{entry.hex}"' for entry in scheme.entries)
    if any(entry.label in _R_ARGUMENTS for entry in scheme.entries):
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
