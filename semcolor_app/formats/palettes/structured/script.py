"""Read the lists and mappings of colors that stand within Python, JavaScript or other code."""

import re

from semcolor_app.formats.palettes.parse_result import ParseResult
from semcolor_app.formats.palettes.source import Source
from semcolor_app.formats.palettes.structured import json_values
from semcolor_app.formats.palettes.values import color_of
from semcolor_app.formats.text.literals import literals_in

_LONGEST_SCRIPT = 500_000
_QUOTED_CODE = re.compile(r"""(?:(\w++)["']?[ \t]*+[:=][ \t]*+)?["'](#[0-9a-fA-F]{3,8})["']""")
_COLOR_WORD = re.compile("colou?r|palette|cmap|range", re.IGNORECASE)


def _palettes(code: str) -> list[tuple[str, object]]:
    """Return each list or mapping that holds a code and a further color, or is named for colors."""
    palettes = []
    for name, value in literals_in(code):
        items = list(value.values()) if isinstance(value, dict) else value
        if not isinstance(items, list):
            continue
        colors = sum(isinstance(item, str) and color_of(item) is not None for item in items)
        codes = len(_QUOTED_CODE.findall(str(value)))
        if codes > 1 or (colors > 1 and (codes or _COLOR_WORD.search(name))):
            palettes.append((name, value))
    return palettes


def is_script(source: Source) -> bool:
    """Tell whether the text is more than one literal, and holds a list or mapping of colors."""
    text = source.text
    if source.value is not None or text.startswith(("[", "{")) or len(text) > _LONGEST_SCRIPT:
        return False
    is_cut = source.value_error and sum(map(text.count, "[{")) > sum(map(text.count, "]}"))
    return not is_cut and re.search("[\"']", text) is not None and bool(_palettes(text))


def read(source: Source, result: ParseResult) -> None:
    """Add each such list or mapping as a palette, and the codes that stand alone as another."""
    for name, value in _palettes(source.text):
        if isinstance(value, dict):
            result.start_group(name)
        json_values.read_any(value, name if isinstance(value, list) else "", result)
    listed = {color for group in result.groups for color in group.colors}
    result.start_group("Other colors")
    for name, code in _QUOTED_CODE.findall(source.text):
        if (color := color_of(code)) and color.hex not in listed:
            result.add(color, name)
