"""Read design tokens: DTCG 2025.10, Tokens Studio, and older files with plain hex values."""

import re
from collections.abc import Iterator
from pathlib import PurePosixPath
from typing import Any, NamedTuple
from urllib.parse import unquote
from zipfile import ZipFile

from semcolor_app.color.notation import ParsedColor, read_color
from semcolor_app.common.limits import MAX_NESTING
from semcolor_app.formats.palettes.conventions import TOKEN_EXTENSION
from semcolor_app.formats.palettes.parse_result import (
    MAX_ENTRIES,
    ParseResult,
    Remark,
    too_many_entries,
)
from semcolor_app.formats.palettes.structured.modifiers import modified
from semcolor_app.formats.palettes.values import color_of, numbers_of, text_of
from semcolor_app.formats.text.archive import read_member
from semcolor_app.formats.text.plain import decode_text, load_json

_Path = tuple[str, ...]

_CSS_FUNCTIONS = {
    "hsl": "hsl({} {}% {}%",
    "hwb": "hwb({} {}% {}%",
    **{space: space + "({} {} {}" for space in ("lab", "lch", "oklab", "oklch")},
}
_ALIAS = re.compile(r"\{([^{}]+?)(?:\.\$?value)?\}|\$([^\s,()]+)")
_WITH_ALPHA = re.compile(r"rgba\(\s*+(\{[^{}]++\}|#\w++)\s*+,[^,]++\)")


class _Token(NamedTuple):
    kind: object
    value: object
    extensions: dict[str, Any]


# The tokens of one set or mode, by their path.
_Set = dict[_Path, _Token]


def _object(value: object) -> dict[str, Any]:
    return value if isinstance(value, dict) else {}


def _tokens(group: object, path: _Path = (), kind: object = None) -> Iterator[tuple[_Path, _Token]]:
    if not isinstance(group, dict):
        return
    kind, extensions = group.get("$type", kind), _object(group.get("$extensions"))
    if "$value" in group or "$ref" in group:
        yield path, _Token(kind, group.get("$value", group), extensions)
    elif "value" in group and isinstance(group.get("type"), str):  # Tokens Studio.
        yield path, _Token(group["type"].strip().lower(), group["value"], extensions)
    elif path and re.match(r"#|\{|rgb|hsl", text_of(group.get("value"))):  # Style Dictionary 3.
        yield path, _Token(None, group["value"], extensions)
    else:
        for key, child in group.items():
            if key == "$root" or not key.startswith("$"):
                yield from _tokens(child, (*path, key), kind)


def _merged(content: object) -> object:
    """Join a list of collections, as Figma's plugins export them, into one object."""
    if not isinstance(content, list):
        return content
    return {key: value for item in content[:100] for key, value in _object(item).items()}


def is_tokens(content: object) -> bool:
    """Tell whether the content holds a token that may be a color."""
    if isinstance(content, list):
        return any("modes" in path for path, _ in _tokens(_merged(content)))
    return any(
        token.kind == "color"
        or (token.kind is None and path and "$ref" not in _object(token.value))
        for path, token in _tokens(content)
    )


def _members(archive: ZipFile) -> list[str]:
    names = [name for name in archive.namelist() if not name.startswith("__MACOSX")]
    return [name for name in names if name.lower().endswith((".tokens.json", ".tokens"))]


def is_package(archive: ZipFile) -> bool:
    """Tell whether the archive holds token files, as Figma's export of all modes does."""
    return bool(_members(archive))


def read_package(archive: ZipFile, result: ParseResult) -> None:
    """Add each token file as a palette, named by its mode or else by the file."""
    sets = {}
    for name in _members(archive):
        for title, tokens in _sets(load_json(decode_text(read_member(archive, name)))).items():
            stem = re.sub(r"\.tokens(?:\.json)?$", "", str(PurePosixPath(name)), flags=re.I)
            sets[title if title and title not in sets else stem] = tokens
    _read_sets(sets, result)


def read(content: object, result: ParseResult) -> None:
    """Add the color tokens, with a palette for each set or mode."""
    _read_sets(_sets(content), result)


def _sets(content: object) -> dict[str, _Set]:
    """Part the tokens into their sets or modes. A plain file is one set without a name."""
    root = _object(_merged(content))
    groups = {key.lower() for key in root if not key.startswith("$")}
    has_sets = "$themes" in root or "$metadata" in root or groups == {"light", "dark"}
    own_mode = text_of(_object(root.get("$extensions")).get("com.figma.modeName"))
    order = _object(root.get("$metadata")).get("tokenSetOrder")
    if isinstance(order, list):
        root = {**{name: root[name] for name in map(text_of, order) if name in root}, **root}
    sets: dict[str, _Set] = {}
    for path, token in _tokens(root):
        title = own_mode
        if len(path) > 3 and path[1] == "modes":
            title, path = path[2] if len(groups) == 1 else f"{path[0]} / {path[2]}", path[3:]
        elif has_sets and len(path) > 1:
            title, path = path[0], path[1:]
        sets.setdefault(title, {})[path] = token
    return {
        f"{title} {mode}".strip(): in_mode
        for title, tokens in sets.items()
        for mode, in_mode in _split_modes(tokens).items()
    }


def _split_modes(tokens: _Set) -> dict[str, _Set]:
    """Return the tokens with their plain values, under "", and with those of each mode."""
    by_mode = {path: _modes(token) for path, token in tokens.items()}
    names = dict.fromkeys(mode for values in by_mode.values() for mode in values)
    if len(names) * len(tokens) > MAX_ENTRIES:
        raise too_many_entries()
    modes = {
        mode: {p: t._replace(value=by_mode[p].get(mode, t.value)) for p, t in tokens.items()}
        for mode in names
    }
    is_needless = tokens in modes.values() or any(map(_is_by_mode, tokens.values()))
    return modes if is_needless else {"": tokens, **modes}


def _is_by_mode(token: _Token) -> bool:
    """Tell whether the value itself is a mapping from modes to colors or aliases."""
    values = _object(token.value).values()
    is_plain = token.kind != "color" or not values or _color(token.value) or _target(token.value)
    return not is_plain and all(_target(value) or _color(value) for value in values)


def _modes(token: _Token) -> dict[str, Any]:
    if _is_by_mode(token):
        return _object(token.value)
    return _object(token.extensions.get("mode", token.extensions.get("modes")))


def _read_sets(sets: dict[str, _Set], result: ParseResult) -> None:
    if sum(map(len, sets.values())) > MAX_ENTRIES:
        raise too_many_entries()
    # An alias leaves out the name of its target's set, or begins with it.
    others: _Set = {}
    for title, tokens in sets.items():
        for path, token in tokens.items():
            others.setdefault(path, token)
            others.setdefault((title.partition(" / ")[0], *path), token)
    for title, tokens in sets.items():
        result.start_group(title)
        _read_set(tokens, _Resolver(tokens, others), result)


def _read_set(tokens: _Set, resolver: "_Resolver", result: ParseResult) -> None:
    colors = {path: resolver.color(path) for path, t in tokens.items() if t.kind in ("color", None)}
    # A group that holds every color adds nothing to their names.
    shared = int(len({path[:-1][:1] for path in colors}) == 1 and min(map(len, colors)) > 1)
    for path, token in tokens.items():
        ours = _object(token.extensions.get(TOKEN_EXTENSION))
        encoded = ours.get("encodedLabel")
        label = unquote(encoded) if isinstance(encoded, str) else ours.get("label")
        if "variant" in ours:
            result.remark(Remark.VARIANT, ".".join(path))
        elif isinstance(label, str):
            result.labelled = True
            result.add(colors.get(path), label)
        else:
            name = " ".join(part for part in path[shared:] if part != "$root")
            result.add(colors.get(path), name, ".".join(path))


class _Resolver:
    """Finds each token's color once, following aliases and applying modifiers."""

    def __init__(self, own: _Set, others: _Set) -> None:
        self._own, self._others = own, others
        self._colors: dict[_Path, ParsedColor | None] = {}

    def _token(self, path: _Path) -> _Token | None:
        return self._own.get(path) or self._others.get(path)

    def color(self, path: _Path, depth: int = 0) -> ParsedColor | None:
        token = self._token(path)
        if path not in self._colors and token and depth < MAX_NESTING:
            self._colors[path] = None  # Aliases may form a ring.
            color = self._value(token.value, depth)
            modifier = _object(_object(token.extensions.get("studio.tokens")).get("modify"))
            if color and modifier:
                color = self._modified(color, modifier, depth)
            self._colors[path] = color
        return self._colors.get(path)

    def _value(self, value: object, depth: int) -> ParsedColor | None:
        if isinstance(value, str) and (translucent := _WITH_ALPHA.fullmatch(value)):
            color = self._value(translucent[1], depth)
            return color and color._replace(had_alpha=True)
        target = _target(value)
        return _color(value) if target is None else self.color(target, depth + 1)

    def _modified(
        self, color: ParsedColor, modifier: dict[str, Any], depth: int
    ) -> ParsedColor | None:
        amount = modifier.get("value")
        if (target := _target(amount)) and (token := self._token(target)):
            amount = token.value
        if not re.fullmatch(r"[0-9]*\.?[0-9]+", str(amount)):
            return None
        kind, space = text_of(modifier.get("type")), text_of(modifier.get("space", "lch"))
        other = self._value(modifier.get("color"), depth)
        return modified(color, kind, float(str(amount)), space, other)


def _target(value: object) -> _Path | None:
    """Return the path that an alias or a JSON pointer refers to, or None for any other value."""
    if isinstance(value, str) and (alias := _ALIAS.fullmatch(value)):
        return tuple((alias[1] or alias[2]).split("."))
    if isinstance(pointer := _object(value).get("$ref"), str):
        parts = pointer.removesuffix("/$value").split("/")[1:]
        return tuple(part.replace("~1", "/").replace("~0", "~") for part in parts)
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
