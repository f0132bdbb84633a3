"""Write CSS custom properties, Sass variables and a Tailwind theme."""

from semcolor_app.formats.export.identifiers import identifiers
from semcolor_app.formats.export.scheme import Scheme
from semcolor_app.formats.export.tailwind_names import tailwind_names
from semcolor_app.formats.text.plain import dump_json


def _label_comment(label: str) -> str:
    """Quote a label so that it can neither end nor open a comment."""
    return dump_json(label).replace("*/", "*\\/").replace("/*", "/\\u002a")


def _custom_properties(scheme: Scheme, names: list[str], selector: str, prefix: str) -> str:
    lines, dark = [], []
    for name, entry in zip(names, scheme.entries, strict=True):
        lines.append(f"  {prefix}{name}: {entry.hex}; /* {_label_comment(entry.label)} */\n")
        for use, color in entry.variants.items():
            if use == "dark":
                dark.append(f"    {prefix}{name}: {color};\n")
            else:
                lines.append(f"  {prefix}{name}-{use}: {color};\n")
    sheet = f"{selector} {{\n{''.join(lines)}}}\n"
    if dark:
        sheet += f"\n@media (prefers-color-scheme: dark) {{\n  :root {{\n{''.join(dark)}  }}\n}}\n"
    return sheet


def write_css(scheme: Scheme) -> str:
    """Write a custom property for each color, with its label in a comment."""
    names = identifiers([entry.label for entry in scheme.entries])
    return _custom_properties(scheme, names, ":root", "--")


def write_tailwind(scheme: Scheme) -> str:
    """Write a theme block for Tailwind 4."""
    names = tailwind_names([entry.label for entry in scheme.entries])
    return _custom_properties(scheme, names, "@theme", "--color-")


def write_scss(scheme: Scheme) -> str:
    """Write a Sass variable for each color, with its label in a comment."""
    names = identifiers([entry.label for entry in scheme.entries])
    lines = []
    for name, entry in zip(names, scheme.entries, strict=True):
        # Sass would evaluate #{...} inside a block comment.
        lines.append(f"${name}: {entry.hex}; // {_label_comment(entry.label)}\n")
        lines += [f"${name}-{use}: {color};\n" for use, color in entry.variants.items()]
    return "".join(lines)
