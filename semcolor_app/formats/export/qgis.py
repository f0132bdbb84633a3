"""Write a color map text that QGIS loads for paletted and for pseudocolor rasters."""

import re

from semcolor_app.formats.export.scheme import Scheme
from semcolor_app.formats.palettes.conventions import LABEL_COMMENT
from semcolor_app.formats.text.plain import dump_json, one_line, trimmed

# QGIS takes any line that holds this word for the header, unless a word joiner breaks it up.
_HEADER_WORD = re.compile("(?<=inter)(?=polation)", re.IGNORECASE)


def own_values(scheme: Scheme) -> list[int] | None:
    """Return the labels as pixel values if all are whole numbers, as a raster's classes are."""
    labels = [entry.label for entry in scheme.entries]
    if all(re.fullmatch("0|-?[1-9][0-9]{0,8}", label) for label in labels):
        return list(map(int, labels))
    return None


def write(scheme: Scheme) -> str:
    """Write a line of value, red, green, blue, alpha and label for each concept."""
    values = own_values(scheme) or range(1, len(scheme.entries) + 1)
    lines = ["# QGIS color map written by Semcolor", "INTERPOLATION:EXACT"]
    for value, entry in zip(values, scheme.entries, strict=True):
        label = _HEADER_WORD.sub("\u2060", trimmed(one_line(entry.label))) or str(value)
        if label != entry.label or label[0] in ',;:"' or label[-1] in ",;":
            lines.append(LABEL_COMMENT + dump_json(entry.label))
        red, green, blue = bytes.fromhex(entry.hex[1:])
        lines.append(f"{value},{red},{green},{blue},255,{label}")
    return "\n".join(lines) + "\n"
