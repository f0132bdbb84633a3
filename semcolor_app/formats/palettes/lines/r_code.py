"""Read the vectors of colors in R code, with R's own values for color names. Nothing is run."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from semcolor_app.color.notation import ParsedColor, from_channels, read_color
from semcolor_app.common.errors import SemcolorError
from semcolor_app.common.limits import MAX_NESTING
from semcolor_app.formats.palettes.named_colors import color_in
from semcolor_app.formats.palettes.parse_result import ParseResult
from semcolor_app.formats.palettes.source import Source, check_length
from semcolor_app.formats.text.literals import load_literal
from semcolor_app.formats.text.plain import too_deep

_STRING = r""""(?:[^"\\]|\\.)*+"|'(?:[^'\\]|\\.)*+'|`[^`\n]*+`|“[^”\n]*+”"""
_NOT_CODE = re.compile(rf"{_STRING}|#[^\n]*+")
# These are looked for once the strings have been taken out.
_SIGNS_OF_R = re.compile(
    r"(?<![\w.])c\(\s*+(?:[,)=]|[\w.]++\s*+[=,(])|^[ \t]*+[\w.$]++[ \t]*+<-", re.MULTILINE
)
_TOKEN = re.compile(
    rf"#[^\n]*+|(?:(?P<name>{_STRING}|[\w.]++)\s*+(?:<-|=(?!=)))"
    rf"|(?P<call>[\w.]*+)\(|(?P<value>{_STRING}|[\w.]++(?:/255)?)|(?P<sign>\S)",
    re.DOTALL,
)
_LABEL_ARGUMENTS = ("labels", "levels", "breaks", "limits", "names", "legend")
_CHANNEL_NAMES = {"red": 0, "r": 0, "green": 1, "g": 1, "blue": 2, "b": 2, "alpha": 3}


@dataclass
class _Call:
    """A function call. Each argument is a name, which may be empty, and a token or a call."""

    function: str
    name: str = ""
    arguments: list[tuple[str, "str | _Call"]] = field(default_factory=list)


def is_r(text: str, filename: str = "") -> bool:
    """Tell whether the text is R code: by its file's suffix, an arrow or a call of c()."""
    if filename.lower().endswith(".r"):
        return True
    may_be = "c(" in text or "<-" in text
    return may_be and _SIGNS_OF_R.search(_NOT_CODE.sub("", text[:200_000])) is not None


def is_r_source(source: Source) -> bool:
    """Tell whether the source is R code."""
    return is_r(source.text, source.filename)


def r_color(text: str) -> ParsedColor | None:
    """Read a color as R does, where "green" is #00ff00 and "grey50" and "steelblue3" are names."""
    return color_in("r", text.strip())


def read(source: Source, result: ParseResult) -> None:
    """Add each vector of colors as a palette, and the colors that stand alone as a further one."""
    check_length(source.text)
    script = _parse(source.text)
    variables = {name: value for name, value in script.arguments if name}
    loose = []
    for call in _calls(script):
        colors = [_color(value, variables) for _, value in call.arguments]
        if call.function not in ("c", "list"):
            loose += [
                (color, name if call is script else "")
                for color, (name, _) in zip(colors, call.arguments, strict=True)
                if color and re.search("" if call is script else "col|fill|low|mid|high", name)
            ]
        elif _is_palette(call, colors):
            result.start_group(call.name if call.name != "values" else "")
            for color, (name, value) in zip(colors, call.arguments, strict=True):
                written = _unquoted(value) if isinstance(value, str) else value.function + "()"
                result.add(color, name, written)
                if color and written[:1].isalpha() and read_color(written) not in (None, color):
                    result.note("Color names have R's values, some of which differ from CSS's.")
    result.start_group("Other colors" if result.groups else "")
    in_vectors = {color for group in result.groups for color in group.colors}
    for color, name in loose:
        if color.hex not in in_vectors:
            result.add(color, name)


def _is_palette(vector: _Call, colors: list[ParsedColor | None]) -> bool:
    """Tell a vector of colors from one of labels, some of which may be words such as "Gold"."""
    has_code = any(
        color and isinstance(value, str) and value[1:2] == "#"
        for color, (_, value) in zip(colors, vector.arguments, strict=True)
    )
    return has_code or (
        vector.name not in _LABEL_ARGUMENTS and sum(map(bool, colors)) * 2 >= len(colors)
    )


def _parse(text: str) -> _Call:
    """Return the script as one call, whose arguments are its statements."""
    open_calls, name = [_Call("")], ""
    for token in _TOKEN.finditer(text):
        if token["name"] is not None:
            name = _unquoted(token["name"])
        elif token["call"] is not None:
            if len(open_calls) > MAX_NESTING:
                raise too_deep("R code")
            parent = open_calls[-1]
            # In `pal <- rev(c(...))`, the vector is the one that is called pal.
            inherited = parent.name if not parent.arguments and parent.function != "list" else ""
            open_calls.append(_Call(token["call"], name or inherited))
            parent.arguments.append((name, open_calls[-1]))
            name = ""
        elif token["value"] is not None:
            open_calls[-1].arguments.append((name, token["value"]))
            name = ""
        elif token["sign"] == ")" and len(open_calls) > 1:
            _name_by_position(open_calls.pop())
    if len(open_calls) > 1:
        raise SemcolorError("The R code is cut short: a bracket is never closed.")
    return open_calls[0]


def _name_by_position(call: _Call) -> None:
    """Give a vector the names that setNames(), structure() or a scale's `breaks` pair it with."""
    vectors = {name: value for name, value in call.arguments if isinstance(value, _Call)}
    given = [value for _, value in call.arguments if isinstance(value, _Call)]
    if call.function in ("setNames", "structure") and len(given) == 2:
        colors, labels = given
    elif "values" in vectors and "breaks" in vectors:
        colors, labels = vectors["values"], vectors["breaks"]
    else:
        return
    labels.name = "names"
    if len(colors.arguments) == len(labels.arguments):
        colors.arguments = [
            (name or (_unquoted(label) if isinstance(label, str) else ""), color)
            for (name, color), (_, label) in zip(colors.arguments, labels.arguments, strict=True)
        ]


def _calls(call: _Call) -> Iterator[_Call]:
    yield call
    for _, value in call.arguments:
        if isinstance(value, _Call):
            yield from _calls(value)


def _unquoted(token: str) -> str:
    if token[0] not in "\"'`“":
        return token
    try:
        strings = load_literal(f"[{token}]")
    except SemcolorError:
        strings = None
    return str(strings[0]) if isinstance(strings, list) else token[1:-1]


def _color(value: "str | _Call", variables: dict[str, "str | _Call"]) -> ParsedColor | None:
    if isinstance(value, str):
        value = variables.get(value, value)
    if isinstance(value, str):
        return r_color(value[1:-1]) if value[0] in "\"'“" else None
    if value.function not in ("rgb", "gray", "grey"):
        return None
    full, shares = 1.0, []
    for place, (name, number) in enumerate(value.arguments):
        if not isinstance(number, str) or not re.fullmatch(r"[0-9]*\.?[0-9]+(?:/255)?", number):
            return None
        level = float(number.removesuffix("/255")) / (255 if "/" in number else 1)
        if name.startswith("m"):  # R takes any beginning of "maxColorValue".
            full = level or 1
        else:
            shares.append((_CHANNEL_NAMES.get(name, place), level))
    levels = [level / full for _, level in sorted(shares)]
    if value.function == "rgb":
        return from_channels("rgb", levels[:3], *levels[3:4])
    return from_channels("gray", levels[:1])
