"""Say what a user needs to know about an export."""

from collections.abc import Callable

from semcolor_app.formats.export import office, qgis
from semcolor_app.formats.export.identifiers import identifiers
from semcolor_app.formats.export.keys import text_keys, typed_keys
from semcolor_app.formats.export.scheme import Scheme
from semcolor_app.formats.export.tailwind_names import tailwind_names
from semcolor_app.formats.text.plain import one_line, quoted_list

_TABLEAU_COLORS = 20

HINTS = {
    "json": "The colors with their scores and problems, for any program.",
    "css": "Link the file, then write var(--name) wherever a color goes.",
    "scss": "Load it with @use, or paste it above your rules.",
    "tailwind": 'Tailwind 4: paste it below @import "tailwindcss".',
    "tokens": "Import it in a tool that reads DTCG tokens.",
    "ase": "Illustrator: Swatches > Open Swatch Library > Other Library.",
    "gpl": "Import it from the palette list of GIMP or Krita.",
    "tableau": "Save onto My Tableau Repository/Preferences.tps, then restart Tableau.",
    "powerbi": "View > Themes > Browse for themes. Colors go by order, not by label.",
    "vega-lite": "Copy encoding.color into your own chart.",
    "mapping": "Use it as Superset's label_colors, Plotly's color_discrete_map, or in D3.",
    "grafana": "Copy the overrides into fieldConfig.overrides of the panel's JSON.",
    "office": "Save it in Office's folder Theme Colors, then choose it under Design > Colors.",
    "qgis": "In a raster layer's Symbology, choose Load Color Map from File.",
    "python": "Pass it as seaborn's palette or Plotly's color_discrete_map.",
    "r": "ggplot2: scale_fill_manual(values = category_colors).",
    "csv": "Open it as UTF-8, or join it to your data on the concept column.",
    "svg": "Place it in Figma, Illustrator or a web page.",
    "png": "Place it on a slide or in a document.",
}


def _on_keys(scheme: Scheme) -> list[str]:
    contested = list(map(str, typed_keys(scheme).contested))
    if not contested:
        return []
    return [
        "Two concepts have the same value in the data, which gets only the first one's color: "
        f"{quoted_list(contested)}. Export each chart by itself to keep both."
    ]


def _on_csv(scheme: Scheme) -> list[str]:
    labels = {entry.label for entry in scheme.entries}
    spellings = [key for key in text_keys(scheme) if key not in labels]
    if not spellings:
        return []
    return [
        "The table has one row for each concept, so a join misses the data's other spellings of "
        f"{quoted_list(spellings)}. The formats mapping, python and r cover them."
    ]


def _on_tailwind(scheme: Scheme) -> list[str]:
    labels = [entry.label for entry in scheme.entries]
    pairs = zip(identifiers(labels), tailwind_names(labels), strict=True)
    renamed = [name for plain, name in pairs if name != plain]
    if not renamed:
        return []
    return [f"Renamed so as to leave Tailwind's own classes alone: {quoted_list(renamed, 8)}."]


def _on_tokens(_scheme: Scheme) -> list[str]:
    return ["Style Dictionary reads this token format from version 5; version 4 cannot."]


def _on_tableau(scheme: Scheme) -> list[str]:
    notes = [
        f"Tableau shows only the first {_TABLEAU_COLORS} colors of a palette, and assigns them by "
        "order, not by label. Sort the field as the concepts are listed before you assign it."
    ]
    if hidden := [entry.label for entry in scheme.entries[_TABLEAU_COLORS:]]:
        notes.append(f"Tableau will not show the colors of {quoted_list(hidden)}.")
    return notes


def _on_office(scheme: Scheme) -> list[str]:
    notes = ["Office gives the accents to a chart's series by order, not by label."]
    if left_out := [entry.label for entry in scheme.entries[office.ACCENTS :]]:
        notes.append(
            f"An Office theme holds only six accents, so it leaves out {quoted_list(left_out)}. "
            "Set those colors by hand, or export one chart at a time."
        )
    return notes


def _on_qgis(scheme: Scheme) -> list[str]:
    if qgis.own_values(scheme):
        return []
    return [
        "The classes are numbered from 1 in the order of the concepts. "
        "Change the first column if your raster has other values."
    ]


def _on_png(scheme: Scheme) -> list[str]:
    labels = [one_line(entry.label) for entry in scheme.entries if not entry.label.isascii()]
    if not labels:
        return []
    from semcolor_app.formats.export import lettering  # Loads Pillow.

    notes = []
    if unshaped := list(filter(lettering.cannot_shape, labels)):
        notes.append(
            "This system's Pillow lacks Raqm, so the PNG cannot join and order the letters of "
            f"{quoted_list(unshaped)}. Use the SVG legend."
        )
    if undrawn := list(filter(lettering.Typesetter(size=16).lacks_glyphs, labels)):
        notes.append(
            f"No font on this system can draw {quoted_list(undrawn)}, so the PNG shows boxes. "
            "Use the SVG legend."
        )
    return notes


# For each format that has any, the function that returns its warnings about a scheme.
WARNINGS: dict[str, Callable[[Scheme], list[str]]] = {
    **dict.fromkeys(("python", "r", "vega-lite", "mapping", "grafana"), _on_keys),
    "csv": _on_csv,
    "tailwind": _on_tailwind,
    "tokens": _on_tokens,
    "tableau": _on_tableau,
    "office": _on_office,
    "qgis": _on_qgis,
    "png": _on_png,
}
