"""Read design tokens: DTCG 2025.10, Tokens Studio, and older files with plain hex values."""

from collections.abc import Iterator
from typing import Any, NamedTuple
from urllib.parse import unquote

from semcolor_app.color.notation import ParsedColor, read_color
from semcolor_app.common.limits import MAX_NESTING
from semcolor_app.formats.palettes.conventions import TOKEN_EXTENSION
from semcolor_app.formats.palettes.parse_result import ParseResult, Remark
from semcolor_app.formats.palettes.values import color_of, numbers_of

_Path = tuple[str, ...]

_CSS_FUNCTIONS = {
    "hsl": "hsl({} {}% {}%",
    "hwb": "hwb({} {}% {}%",
    **{space: space + "({} {} {}" for space in ("lab", "lch", "oklab", "oklch")},
}


class _Token(NamedTuple):
    kind: object
    value: object
    extension: dict[str, Any]


def _tokens(group: object, path: _Path = (), kind: object = None) -> Iterator[tuple[_Path, _Token]]:
    if not isinstance(group, dict):
        return
    kind = group.get("$type", kind)
    if "$value" in group or "$ref" in group:
        extensions = group.get("$extensions")
        ours = extensions.get(TOKEN_EXTENSION) if isinstance(extensions, dict) else None
        yield path, _Token(kind, group.get("$value", group), ours if isinstance(ours, dict) else {})
    elif "value" in group and isinstance(group.get("type"), str):  # Tokens Studio.
        yield path, _Token(group["type"], group["value"], {})
    else:
        for key, child in group.items():
            if key == "$root" or not key.startswith("$"):
                yield from _tokens(child, (*path, key), kind)


def is_tokens(content: object) -> bool:
    """Tell whether the content holds a token that may be a color."""
    return any(
        token.kind == "color" or (token.kind is None and path) for path, token in _tokens(content)
    )


def read(content: object, result: ParseResult) -> None:
    """Add the color tokens, following their aliases."""
    tokens = dict(_tokens(content))
    colors = {path: _color(_resolved(token.value, tokens)) for path, token in tokens.items()}
    colors = {path: color for path, color in colors.items() if tokens[path].kind in ("color", None)}
    # A group that holds every color adds nothing to their names.
    shared = int(len({path[:-1][:1] for path in colors}) == 1 and min(map(len, colors)) > 1)
    for path, token in tokens.items():
        encoded = token.extension.get("encodedLabel")
        label = unquote(encoded) if isinstance(encoded, str) else token.extension.get("label")
        if "variant" in token.extension:
            result.remark(Remark.VARIANT, ".".join(path))
        elif isinstance(label, str):
            result.labelled = True
            result.add(colors.get(path), label)
        else:
            name = " ".join(part for part in path[shared:] if part != "$root")
            result.add(colors.get(path), name, ".".join(path))


def _resolved(value: object, tokens: dict[_Path, _Token]) -> object:
    for _ in range(MAX_NESTING):  # Aliases may form a ring.
        if isinstance(value, str) and value.startswith("{") and value.endswith("}"):
            path = value[1:-1].split(".")
        elif isinstance(value, dict) and isinstance(pointer := value.get("$ref"), str):
            parts = pointer.removesuffix("/$value").split("/")[1:]
            path = [part.replace("~1", "/").replace("~0", "~") for part in parts]
        else:
            return value
        target = tokens.get(tuple(path))
        value = target.value if target else None
    return None


def _color(value: object) -> ParsedColor | None:
    if not isinstance(value, dict) or not isinstance(value.get("components"), list):
        return color_of(value)
    space = str(value.get("colorSpace"))
    numbers = numbers_of([0 if part == "none" else part for part in value["components"]])
    (alpha,) = numbers_of([value.get("alpha")]) or [1]
    if not numbers or len(numbers) != 3:
        return color_of(value.get("hex"))
    parts = [f"{number:.8f}" for number in numbers]
    css = _CSS_FUNCTIONS.get(space, "color({space} {} {} {}").format(*parts, space=space)
    return read_color(f"{css} / {alpha:.4f})") or color_of(value.get("hex"))
