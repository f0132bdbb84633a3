"""Write design tokens in the format of the Design Tokens Community Group (DTCG 2025.10)."""

from semcolor_app.formats.export.scheme import Scheme
from semcolor_app.formats.palettes.conventions import TOKEN_EXTENSION
from semcolor_app.formats.text.names import made_unique
from semcolor_app.formats.text.plain import dump_json, one_line

_NOT_IN_NAMES = str.maketrans(".{}", "_()")


def write(scheme: Scheme) -> str:
    """Write the colors as the group "color", with a further group for each use."""
    wanted = [one_line(entry.label).translate(_NOT_IN_NAMES) for entry in scheme.entries]
    names = made_unique(["_" + name if name[:1] in ("$", "") else name for name in wanted], " ")
    groups: dict[str, dict[str, object]] = {"color": {}}
    for name, entry in zip(names, scheme.entries, strict=True):
        groups["color"][name] = _token(entry.hex, entry.label)
        for use, color in entry.variants.items():
            groups.setdefault(f"color-{use}", {})[name] = _token(color, entry.label, variant=use)
    return dump_json(groups) + "\n"


def _token(color: str, label: str, **more: str) -> dict[str, object]:
    components = [round(level / 255, 5) for level in bytes.fromhex(color[1:])]
    return {
        "$type": "color",
        "$value": {"colorSpace": "srgb", "components": components, "alpha": 1, "hex": color},
        "$description": label,
        "$extensions": {TOKEN_EXTENSION: {"label": label, **more}},
    }
