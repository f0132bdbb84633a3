"""Read the color cycle of a matplotlib style sheet, or of Python code that sets one."""

import re

from semcolor_app.color.notation import ParsedColor, from_channels, read_color
from semcolor_app.common.errors import SemcolorError
from semcolor_app.formats.palettes.parse_result import ParseResult
from semcolor_app.formats.palettes.source import Source, check_length
from semcolor_app.formats.palettes.values import color_of
from semcolor_app.formats.text.literals import load_literal
from semcolor_app.palettes.builtin import builtin_palette

_COMMENT = re.compile(r"""("[^"\n]*+"|'[^'\n]*+')|#[^\n]*+""")
_CYCLE = re.compile(
    r"""\bcycler\s*+\((?:[^()]{0,200}?,)??\s*+(?:["'](?:color|c)["']\s*+,|(?:color|c)\s*+=)\s*+"""
    r"""(?P<colors>\[(?:[^][]|\[[^][]*+\])*+\]|\((?:[^()]|\([^()]*+\))*+\)|["'][a-z]++["'])"""
    r"|^[ \t]*+axes\.color_cycle[ \t]*+:(?P<old>[^\n]*+)",
    re.MULTILINE,
)
_SETTING = re.compile(r"^[ \t]*+axes\.(?:prop|color)_cycle[ \t]*+:", re.MULTILINE)
_LETTERS = {
    **{"b": (0, 0, 1), "g": (0, 0.5, 0), "r": (1, 0, 0), "k": (0, 0, 0), "w": (1, 1, 1)},
    **{"c": (0, 0.75, 0.75), "m": (0.75, 0, 0.75), "y": (0.75, 0.75, 0)},
}


def is_style(source: Source) -> bool:
    """Tell whether the file is named as a style sheet, or sets a cycle of colors."""
    if source.suffix == ".mplstyle" or source.filename.lower() == "matplotlibrc":
        return True
    return bool(_SETTING.search(source.text) or ("cycler" in source.text and _cycles(source.text)))


def _cycles(text: str) -> list[re.Match[str]]:
    check_length(text)
    return list(_CYCLE.finditer(_COMMENT.sub(r"\1", text)))


def read(source: Source, result: ParseResult) -> None:
    """Add each cycle as a palette. The colors of axes, grids and text are no data colors."""
    cycles = _cycles(source.text)
    if not cycles:
        raise SemcolorError("This matplotlib style lists no colors in axes.prop_cycle.")
    for cycle in cycles:
        result.start_group("")
        for item in _items(cycle):
            result.add(matplotlib_color(item), source=str(item))


def _items(cycle: re.Match[str]) -> list[object]:
    if cycle["old"] is not None:
        return [item.strip(" \t\r'\"") for item in cycle["old"].split(",")]
    if cycle["colors"][0] in "'\"":  # Each letter of "bgrcmyk" is a color.
        return list(cycle["colors"][1:-1])
    items = load_literal(f"[{cycle['colors'][1:-1]}]")
    return items if isinstance(items, list) else [cycle["colors"]]


def matplotlib_color(item: object) -> ParsedColor | None:
    """Read matplotlib's notations: hex without "#", a letter, "tab:blue", and "0.5" for a gray."""
    if not isinstance(item, str):
        return color_of(item)
    if item in _LETTERS:
        return from_channels("rgb", _LETTERS[item])
    if re.fullmatch(r"[01]|[01]?\.[0-9]+", item):
        return from_channels("gray", [float(item)])
    if item.startswith("tab:"):
        codes = {name: code for code, name in builtin_palette("tableau10").swatches.items()}
        return read_color(codes.get(item.removeprefix("tab:").replace("grey", "gray"), ""))
    return read_color("#" + item if re.fullmatch("[0-9a-fA-F]{8}", item) else item)
