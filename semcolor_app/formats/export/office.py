"""Write the theme colors that PowerPoint, Excel and Word load (ECMA-376, a:clrScheme)."""

from semcolor_app.color.spaces import delta_e, hex_to_lab
from semcolor_app.formats.export.scheme import Scheme
from semcolor_app.formats.text.markup import xml_comment, xml_line
from semcolor_app.palettes.builtin import builtin_palette

ACCENTS = 6

_NAMESPACE = "http://schemas.openxmlformats.org/drawingml/2006/main"
_MID_LIGHTNESS = 50


def write(scheme: Scheme) -> str:
    """Write the twelve slots in the schema's order. The first six concepts are the accents."""
    entries = scheme.entries[:ACCENTS]
    accents = _filled([entry.hex for entry in entries], scheme.background)
    is_dark = hex_to_lab([scheme.background])[0, 0] < _MID_LIGHTNESS
    slots = {
        "dk1": scheme.background if is_dark else "#000000",
        "lt1": "#ffffff" if is_dark else scheme.background,
        "dk2": "#404040",
        "lt2": "#f2f2f2",
        **{f"accent{number}": color for number, color in enumerate(accents, 1)},
        "hlink": "#0563c1",
        "folHlink": "#954f72",
    }
    labels = {f"accent{n}": " " + xml_comment(entry.label) for n, entry in enumerate(entries, 1)}
    lines = [
        '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>',
        f'<a:clrScheme xmlns:a="{_NAMESPACE}" name="{xml_line(scheme.name) or "Semcolor"}">',
    ]
    for slot, color in slots.items():
        value = f'<a:srgbClr val="{color[1:].upper()}"/>'
        lines.append(f"  <a:{slot}>{value}</a:{slot}>{labels.get(slot, '')}")
    return "\n".join([*lines, "</a:clrScheme>\n"])


def _filled(accents: list[str], background: str) -> list[str]:
    """Fill the spare accents, which the schema requires, with the colors farthest from the rest."""
    spare = builtin_palette("tableau10").colors
    while len(accents) < ACCENTS:
        distance = delta_e(hex_to_lab(spare), hex_to_lab([*accents, background])).min(1)
        accents = [*accents, spare[int(distance.argmax())]]
    return accents
