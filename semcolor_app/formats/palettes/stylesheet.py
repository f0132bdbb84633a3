"""CSS custom properties, Sass variables and a Tailwind theme."""

import re
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from semcolor_app.color.notation import ParsedColor, read_color
from semcolor_app.common.errors import SemcolorError
from semcolor_app.formats.export.identifiers import USES, identifiers
from semcolor_app.formats.export.scheme import Scheme
from semcolor_app.formats.palettes.parse_result import MAX_ENTRIES, ParseResult, Remark
from semcolor_app.formats.palettes.pasted import CODE
from semcolor_app.formats.text.plain import JSON_STRING, dump_json, load_label

_VARIABLE = re.compile(r"(?:^|[{;]|\*/)[ \t]*(?:--|\$|@)[^\s:;{}$@]{1,900}+[ \t]*:", re.MULTILINE)
_SHEET_START = re.compile(
    r"(?:\s|/\*.*?\*/|//[^\n]*+|@(?:import|charset|use)[^;]*+;)*+"
    r"(?:(?::root|@theme)[ \w]*+\s*+\{|(?:--|\$)[^\s:;]++:[^;\n]++;)",
    re.DOTALL,
)
_RULE = re.compile(
    r"\{\s*+[\w-]++\s*+:[^{};,\"']*+(?:;|\})|(?:color|fill|background)\s*:[^;\n]{3,80};"
)
_PIECE = re.compile(
    r"""(?P<comment>/\*.*?(?:\*/|\Z)|//[^\n]*+)|(?P<url>url\([^)]*+\)?)|(?P<end>[;{}])"""
    r"""|"[^"\n]*+"|'[^'\n]*+'|\#\{[^}]*+\}?|[^/;{}"'u#]++|.""",
    re.DOTALL,
)
_LABEL = re.compile(rf"[ \t]*(?:/\*|//) ({JSON_STRING})(?: \*/|[ \t\r]*$)", re.MULTILINE)
_DECLARATION = re.compile(r"\s*+(--|\$|@)?+([^\s:]++)\s*+:(.*)", re.DOTALL)
_REFERENCE = re.compile(r"var\(\s*--([^\s,)]+).*\)|[$@](\S+)")
_MAP_ITEM = re.compile(
    r"""[(,]\s*+["']?+([^"':,()]++)["']?+\s*+:\s*+([\w-]++\([^()]*+\)|[^,()]++)"""
)
_BARE_HSL = re.compile(r"[0-9.]++(?:deg)?[ ,]++[0-9.]++%[ ,]++[0-9.]++%")
_COLOR_PROPERTY = re.compile(r"color|background|fill|stroke|border|outline")


class _Declaration(NamedTuple):
    name: str
    value: str
    is_variable: bool
    label: str | None


def has_variables(text: str) -> bool:
    """Whether it begins as a sheet of variables does, which no list of concepts would."""
    return _SHEET_START.match(text) is not None


def is_stylesheet(text: str) -> bool:
    return bool(_VARIABLE.search(text) or _RULE.search(text))


def read(text: str, findings: ParseResult, *, whole: bool) -> None:
    """`whole` is false for a paste, which may be any part of a sheet."""
    declarations = list(islice(_declarations(text, whole), MAX_ENTRIES + 1))
    if len(declarations) > MAX_ENTRIES:
        raise SemcolorError(f"The style sheet is over the limit of {MAX_ENTRIES:,} declarations.")
    labelled = {item.name for item in declarations if item.label is not None}
    findings.labelled = bool(labelled)
    variants = labelled | {f"{name}-{use}" for name in labelled for use in USES}
    variables = {item.name for item in declarations if item.is_variable}
    for name, value, is_variable, label in declarations:
        if label is not None:
            findings.add(_color(value), label)
        elif not is_variable:
            for color in _colors_in(name, value):
                findings.add(color)
        elif name in variants:
            findings.remark(Remark.VARIANT, name)
        elif value.startswith("("):
            for key, item in _MAP_ITEM.findall(value):
                findings.add(_color(item.strip()), key.strip(), f"{key}: {item}")
        elif (alias := _REFERENCE.fullmatch(value)) and (alias[1] or alias[2]) in variables:
            findings.remark(Remark.REPEAT, name)
        else:
            findings.add(_color(value), name.removeprefix("color-"), f"{name}: {value}")


def _declarations(text: str, whole: bool) -> Iterator[_Declaration]:
    depth, pieces = 0, list[str]()
    for piece in _PIECE.finditer(text + "\n;"):
        if piece.lastgroup is None:
            pieces.append(piece[0])
        elif piece.lastgroup == "end":
            depth += (piece[0] == "{") - (piece[0] == "}")
            comment = _LABEL.match(text, piece.end())
            # Indented Sass, and lines pasted without their semicolons.
            parts = re.split(r"\n(?=[ \t]*+(?:--|\$))", "".join(pieces))
            pieces = []
            for match in filter(None, map(_DECLARATION.match, parts if piece[0] != "{" else [])):
                value = re.sub(r"![a-z]+", "", match[3]).strip()
                label = load_label(comment[1]) if comment else None
                yield _Declaration(match[2], value, bool(match[1]), label)
    if whole and depth > 0:
        raise SemcolorError('The style sheet is cut short: a "{" is never closed.')


def _color(value: str) -> ParsedColor | None:
    if re.fullmatch(r"\w*[0-9]\w*|transparent", value):  # 700 is a weight.
        return None
    return read_color(f"hsl({value})" if _BARE_HSL.fullmatch(value) else value)


def _colors_in(property_name: str, value: str) -> list[ParsedColor]:
    codes = CODE.findall(value)
    if not codes and _COLOR_PROPERTY.search(property_name.lower()):
        codes = value.split()[-1:]
    return list(filter(None, map(_color, codes)))


def _label_comment(label: str) -> str:
    return dump_json(label).replace("*/", "*\\/").replace("/*", "/\\u002a")


def _custom_properties(scheme: Scheme, selector: str, prefix: str) -> str:
    names = identifiers([entry.label for entry in scheme.entries])
    lines, dark = [], []
    for name, entry in zip(names, scheme.entries, strict=True):
        lines.append(f"  {prefix}{name}: {entry.hex}; /* {_label_comment(entry.label)} */\n")
        for use in filter(entry.variants.__contains__, USES):
            if use == "dark":
                dark.append(f"    {prefix}{name}: {entry.variants[use]};\n")
            else:
                lines.append(f"  {prefix}{name}-{use}: {entry.variants[use]};\n")
    sheet = f"{selector} {{\n{''.join(lines)}}}\n"
    if dark:
        sheet += f"\n@media (prefers-color-scheme: dark) {{\n  :root {{\n{''.join(dark)}  }}\n}}\n"
    return sheet


def write_css(scheme: Scheme) -> str:
    return _custom_properties(scheme, ":root", "--")


def write_tailwind(scheme: Scheme) -> str:
    return _custom_properties(scheme, "@theme", "--color-")


def write_scss(scheme: Scheme) -> str:
    names = identifiers([entry.label for entry in scheme.entries])
    lines = []
    for name, entry in zip(names, scheme.entries, strict=True):
        # Sass would evaluate #{...} inside a block comment.
        lines.append(f"${name}: {entry.hex}; // {_label_comment(entry.label)}\n")
        lines += [
            f"${name}-{use}: {entry.variants[use]};\n" for use in USES if use in entry.variants
        ]
    return "".join(lines)
