"""Read Figma's color variables, as its REST API and the usual export plugins write them.

Figma's own "Export mode" writes design tokens, which tokens.py reads.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from semcolor_app.color.notation import ParsedColor
from semcolor_app.common.limits import MAX_NESTING
from semcolor_app.formats.palettes.parse_result import ParseResult
from semcolor_app.formats.palettes.values import color_of, text_of

_MOST_MODES = 200  # Figma allows a few dozen.
_OTHER_TYPES = ("float", "number", "string", "boolean")


@dataclass
class _Variable:
    """`values` maps the name of each mode to a color or an alias, with the default mode first."""

    collection: str
    name: str
    values: dict[str, object] = field(default_factory=dict)


def _records(value: object) -> list[dict[str, Any]]:
    """Return the objects of a list, or of a mapping from their ids."""
    if isinstance(value, dict):
        return [{"id": key, **item} for key, item in value.items() if isinstance(item, dict)]
    return [item for item in value if isinstance(item, dict)] if isinstance(value, list) else []


def _mode_names(collection: dict[str, Any]) -> dict[str, str]:
    modes = collection.get("modes")
    if isinstance(modes, dict):
        names = {key: text_of(name) for key, name in modes.items()}
    else:
        names = {
            text_of(m.get("modeId", m.get("id"))): text_of(m.get("name")) for m in _records(modes)
        }
    default = text_of(collection.get("defaultModeId"))
    return dict(sorted(names.items(), key=lambda mode: mode[0] != default)[:_MOST_MODES])


def _is_color(variable: dict[str, Any]) -> bool:
    kind = text_of(variable.get("resolvedType", variable.get("type"))).strip().lower()
    return kind not in _OTHER_TYPES and not variable.get("deletedButReferenced")


def _variables(content: object) -> Iterator[tuple[str, _Variable]]:
    """Yield each color variable with the key by which an alias refers to it."""
    for part in content[:100] if isinstance(content, list) else [content]:
        if not isinstance(part, dict):
            continue
        if isinstance(part.get("meta"), dict) and "variables" in part["meta"]:
            part = part["meta"]
        collections = _records(part.get("variableCollections", part.get("collections")))
        by_id = {text_of(collection.get("id")): collection for collection in collections}
        modes = {id(owner): _mode_names(owner) for owner in (part, *collections)}
        for owner in (part, *collections):
            for variable in filter(_is_color, _records(owner.get("variables"))):
                collection = by_id.get(str(variable.get("variableCollectionId"))) or owner
                if found := _with_all_modes(variable, collection, modes[id(collection)]):
                    yield text_of(variable.get("id")) or f"{found.collection}/{found.name}", found
            yield from _listed_by_mode(owner)


def _with_all_modes(
    variable: dict[str, Any], collection: dict[str, Any], names: dict[str, str]
) -> _Variable | None:
    values = variable.get("resolvedValuesByMode") or variable.get("valuesByMode")
    if not isinstance(values, dict):
        return None
    found = _Variable(text_of(collection.get("name")), text_of(variable.get("name")))
    for mode in filter(values.__contains__, {**names, **values}):
        value = values[mode]
        is_wrapped = isinstance(value, dict) and "resolvedValue" in value
        found.values[names.get(mode) or mode] = value["resolvedValue"] if is_wrapped else value
    return found


def _listed_by_mode(collection: dict[str, Any]) -> Iterator[tuple[str, _Variable]]:
    """Read the plugins' layout in which each mode lists all variables again."""
    title = text_of(collection.get("name"))
    variables: dict[str, _Variable] = {}
    for mode in _records(collection.get("modes")):
        for variable in filter(_is_color, _records(mode.get("variables"))):
            name = text_of(variable.get("name"))
            found = variables.setdefault(f"{title}/{name}", _Variable(title, name))
            found.values[text_of(mode.get("name"))] = variable.get("value")
    yield from variables.items()


def is_variables(content: object) -> bool:
    """Tell whether the content holds a color variable with a value for each mode."""
    values = (value for _, found in _variables(content) for value in found.values.values())
    return any(isinstance(value, dict) or color_of(value) for value in values)


def read(content: object, result: ParseResult) -> None:
    """Add a palette for each mode of each collection, the default mode first."""
    variables = dict(_variables(content))
    palettes: dict[tuple[str, str], list[_Variable]] = {}
    for variable in variables.values():
        for mode in variable.values:
            palettes.setdefault((variable.collection, mode), []).append(variable)
    has_one_collection = len({collection for collection, _ in palettes}) == 1
    for (collection, mode), members in palettes.items():
        result.start_group(mode if has_one_collection else f"{collection} / {mode}")
        for variable in members:
            result.add(_resolved(variable.values[mode], mode, variables), variable.name)


def _resolved(value: object, mode: str, variables: dict[str, _Variable]) -> ParsedColor | None:
    """Follow aliases, into the mode of the same name if the target has one, else its default."""
    for _ in range(MAX_NESTING):  # Aliases may form a ring.
        if isinstance(value, dict) and value.get("type") == "VARIABLE_ALIAS":
            target = variables.get(text_of(value.get("id")))
        elif isinstance(value, dict) and "collection" in value:
            target = variables.get(f"{text_of(value['collection'])}/{text_of(value.get('name'))}")
        else:
            return color_of(value)
        if target is None or not target.values:
            return None
        value = target.values.get(mode, next(iter(target.values.values())))
    return None
