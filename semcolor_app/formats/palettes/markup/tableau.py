"""Read Tableau's Preferences.tps, which holds all of a user's palettes."""

from semcolor_app.color.notation import read_color
from semcolor_app.formats.palettes.parse_result import ParseResult
from semcolor_app.formats.text.markup import Element
from semcolor_app.formats.text.plain import load_label


def is_preferences(root: Element) -> bool:
    """Tell whether the XML is a Tableau workbook, its preferences, or a piece of them."""
    return root.tag == "workbook" or bool(root.named("color-palette"))


def read(root: Element, result: ParseResult) -> None:
    """Add each palette of the file."""
    for palette in root.named("color-palette"):
        result.start_group(palette.attributes.get("name", ""))
        for color, label in zip(palette.named("color"), labels_of(palette), strict=True):
            result.labelled |= bool(label)
            result.add(read_color(color.text), label, color.text)


def labels_of(palette: Element) -> list[str]:
    """Return the label of each color. Tableau has no such names, so ours stand in comments."""
    return [load_label(color.comment) or "" for color in palette.named("color")]
