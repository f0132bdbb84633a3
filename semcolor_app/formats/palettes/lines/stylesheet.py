"""Read the colors of CSS, Sass and Less: variables, Sass maps and ordinary rules."""

import re
from collections.abc import Iterator
from typing import Any

import tinycss2

from semcolor_app.color.notation import ParsedColor, read_color
from semcolor_app.common.errors import SemcolorError
from semcolor_app.formats.palettes.conventions import USES
from semcolor_app.formats.palettes.lines.pasted import CODE
from semcolor_app.formats.palettes.parse_result import MAX_ENTRIES, ParseResult, Remark
from semcolor_app.formats.palettes.source import Source, check_length
from semcolor_app.formats.text.plain import load_label

# The name, with any "--", "$" or "@"; the value; and the label in our comment.
_Declaration = tuple[str, str, str | None]

# Without its semicolon, "@Anna: ..." is a line of a chat and not a Less variable.
_VARIABLE = re.compile(
    r"(?:^|[{;]|\*/)[ \t]*(?:--|\$|@(?=[^\n;]{1,900}+;))[^\s:;{}$@]{1,900}+[ \t]*:", re.MULTILINE
)
_SHEET_START = re.compile(
    r"(?:\s|/\*.*?\*/|//[^\n]*+|@(?:import|charset|use)[^;]*+;)*+"
    r"(?:(?::root|@theme)[ \w]*+\s*+\{|(?:--|\$)[^\s:;]++:[^;\n]++;)",
    re.DOTALL,
)
_RULE = re.compile(
    r"\{\s*+[\w-]++\s*+:[^{};,\"']*+(?:;|\})|(?:color|fill|background)\s*:[^;\n]{3,80};"
)
# Sass and Less have line comments, which CSS lacks. In a string or an address, "//" is none.
_LINE_COMMENT = re.compile(r"""/\*.*?(?:\*/|\Z)|"[^"\n]*+"|url\([^)]*+|//([^\n]*+)""", re.DOTALL)
_SIGIL = re.compile(r"^(?:--|\$|@)")
_REFERENCE = re.compile(r"var\(\s*(--[^\s,)]+).*\)|([$@]\S+)")
_BARE_HSL = re.compile(r"[0-9.]++(?:deg)?[ ,]++[0-9.]++%[ ,]++[0-9.]++%")
_COLOR_PROPERTY = re.compile(r"color|background|fill|stroke|border|outline")


def is_variable_sheet(source: Source) -> bool:
    """Tell whether the source begins as a sheet of variables, which no list of labels does."""
    return _SHEET_START.match(source.text) is not None


def is_stylesheet(source: Source) -> bool:
    """Tell whether the source is named as a style sheet, or holds a variable or a style rule."""
    if source.suffix in (".css", ".scss", ".sass", ".less") and ":" in source.text:
        return True
    return bool(_VARIABLE.search(source.text) or _RULE.search(source.text))


def read(source: Source, result: ParseResult) -> None:
    """Add the sheet's colors. A file must be whole, but a paste may be any part of a sheet."""
    text = source.text
    check_length(text, 12 * MAX_ENTRIES)
    css = _LINE_COMMENT.sub(lambda m: f"/*{m[1].replace('*/', '')} */" if m[1] else m[0], text)
    try:
        # The added semicolon is the last token only if every bracket has been closed.
        tokens = tinycss2.parse_component_value_list(css + "\n/**/;")
        declarations = list(_declarations(tokens))
    except (RecursionError, ValueError) as error:
        raise SemcolorError("The style sheet is nested too deep or has a huge number.") from error
    if source.filename and tokens[-1] != ";":
        raise SemcolorError("The style sheet is cut short: a bracket is never closed.")
    labelled = {name for name, _, label in declarations if label is not None}
    result.labelled = bool(labelled)
    variants = labelled | {f"{name}-{use}" for name in labelled for use in USES}
    declared = {name for name, _, _ in declarations}
    for written, value, label in declarations:
        name = _SIGIL.sub("", written)
        if label is not None:
            result.add(_color(value), label)
        elif name == written:
            for color in _colors_in(name, value):
                result.add(color)
        elif written in variants:
            result.remark(Remark.VARIANT, name)
        elif value.startswith("("):
            for key, item in _map_items(tinycss2.parse_component_value_list(value)):
                result.add(_color(item), key, f"{key}: {item}")
        elif (alias := _REFERENCE.fullmatch(value)) and (alias[1] or alias[2]) in declared:
            result.remark(Remark.REPEAT, name)
        else:
            result.add(_color(value), name.removeprefix("color-"), f"{name}: {value}")


def _declarations(tokens: list[Any]) -> Iterator[_Declaration]:
    """Yield the declarations among the tokens and in their blocks, in order."""
    statement: list[Any] = []
    for place, token in enumerate(tokens + tinycss2.parse_component_value_list(";")):
        after = tokens[place + 1 : place + 3]
        # Indented Sass has no semicolons, and pasted lines may have lost theirs.
        if token == ";" or (_is_line_end(token) and _text(after[:1]).startswith(("--", "$"))):
            if ":" in statement:
                colon = statement.index(":")
                remarks = [t.value for t in after if t.type == "comment"]
                label = load_label(remarks[0]) if remarks and not _is_line_end(after[0]) else None
                yield _text(statement[:colon]), _text(statement[colon + 1 :]), label
            statement = []
        elif token.type == "{} block" and statement[-1:] != ["#"]:  # Sass interpolates #{...}.
            yield from _declarations(token.content)
            statement = []
        elif token.type not in ("comment", "url") and getattr(token, "lower_name", "") != "url":
            statement.append(token)


def _is_line_end(token: Any) -> bool:
    return token.type == "whitespace" and "\n" in token.value


def _text(tokens: list[Any]) -> str:
    """Return the tokens as they were written, without flags such as !important."""
    return re.sub(r"![a-z]+", "", "".join(token.serialize() for token in tokens)).strip()


def _map_items(tokens: list[Any]) -> Iterator[tuple[str, str]]:
    """Yield each key of a Sass map with its value, also from the maps nested in it."""
    solid = [token for token in tokens if token.type not in ("whitespace", "comment")]
    for place, token in enumerate(solid):
        if token.type == "() block":
            yield from _map_items(token.content)
        elif place > 1 and solid[place - 1] == ":":
            yield solid[place - 2].serialize().strip('"'), token.serialize()


def _color(value: str) -> ParsedColor | None:
    if re.fullmatch(r"\w*[0-9]\w*|transparent", value):  # 700 is a weight.
        return None
    return read_color(f"hsl({value})" if _BARE_HSL.fullmatch(value) else value)


def _colors_in(property_name: str, value: str) -> list[ParsedColor]:
    codes = CODE.findall(value)
    if not codes and _COLOR_PROPERTY.search(property_name.lower()):
        codes = value.split()[-1:]
    return list(filter(None, map(_color, codes)))
