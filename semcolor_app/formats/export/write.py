"""Out: a Scheme in any of the formats that other tools take."""

import os
import re
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from semcolor_app.common.errors import SemcolorError, quoted
from semcolor_app.common.files import read_bytes, write_atomically
from semcolor_app.common.limits import MAX_PALETTE_BYTES
from semcolor_app.formats.export.scheme import Scheme
from semcolor_app.formats.text.plain import dump_json


@dataclass(frozen=True)
class ExportFormat:
    """`hint` says where the result goes in that tool."""

    key: str
    title: str
    suffix: str
    binary: bool
    hint: str

    @property
    def has_variants(self) -> bool:
        return self.key in ("json", "css", "scss", "tailwind", "tokens", "csv")


FORMATS = {
    key: ExportFormat(key, title, suffix, key in ("ase", "png"), hint)
    for key, title, suffix, hint in (
        ("json", "JSON", ".json", "The colors with their scores and problems, for any program."),
        ("css", "CSS", ".css", "Link the file, then write var(--name) wherever a color goes."),
        ("scss", "SCSS", ".scss", "Load it with @use, or paste it above your rules."),
        (
            "tailwind",
            "Tailwind",
            ".tailwind.css",
            'Tailwind 4: paste it below @import "tailwindcss".',
        ),
        ("tokens", "Design tokens", ".tokens.json", "Import it in a tool that reads DTCG tokens."),
        (
            "ase",
            "Adobe ASE",
            ".ase",
            "Illustrator: Swatches > Open Swatch Library > Other Library.",
        ),
        ("gpl", "GIMP palette", ".gpl", "Import it from the palette list of GIMP or Krita."),
        (
            "tableau",
            "Tableau",
            ".tps",
            "Save onto My Tableau Repository/Preferences.tps, then restart Tableau.",
        ),
        (
            "powerbi",
            "Power BI",
            ".powerbi.json",
            "View > Themes > Browse for themes. Colors go by order, not by label.",
        ),
        ("vega-lite", "Vega-Lite", ".vl.json", "Copy encoding.color into your own chart."),
        ("python", "Python", ".py", "Pass it as seaborn's palette or Plotly's color_discrete_map."),
        ("r", "R", ".R", "ggplot2: scale_fill_manual(values = category_colors)."),
        ("csv", "CSV", ".csv", "Open it as UTF-8, or join it to your data on the concept column."),
        ("svg", "SVG legend", ".svg", "Place it in Figma, Illustrator or a web page."),
        ("png", "PNG legend", ".png", "Place it on a slide or in a document."),
    )
}

_ALIASES = {
    "tps": "tableau",
    "pbi": "powerbi",
    "vega": "vega-lite",
    "vl": "vega-lite",
    "altair": "vega-lite",
    "sass": "scss",
    "tailwindcss": "tailwind",
    "dtcg": "tokens",
    "token": "tokens",
    "adobe": "ase",
    "gimp": "gpl",
    "py": "python",
}


def _bare(name: str) -> str:
    return re.sub(r"[\s._-]", "", name.lower())


def find_format(name: str) -> ExportFormat:
    """By key, title or a usual other name, in any case and with any punctuation."""
    wanted = _bare(_ALIASES.get(_bare(name), name))
    for form in FORMATS.values():
        if wanted in (_bare(form.key), _bare(form.title)):
            return form
    raise SemcolorError(f"No format is called {quoted(name)}. Choose from {', '.join(FORMATS)}.")


def format_for_path(path: Path) -> ExportFormat | None:
    """The format with the longest suffix that fits: "a.tokens.json" is not plain JSON."""
    name = "." + path.name.lower() + (".json" if path.suffix.lower() == ".tokens" else "")
    fitting = [form for form in FORMATS.values() if name.endswith(form.suffix.lower())]
    return max(fitting, key=lambda form: len(form.suffix), default=None) if path.suffix else None


def render(scheme: Scheme, key: str) -> bytes:
    """The file's content. Text is UTF-8, without a BOM."""
    key = find_format(key).key
    content = dump_json(dict(scheme.report)) + "\n" if key == "json" else _writer(key)(scheme)
    return content.encode(errors="replace") if isinstance(content, str) else content


def _writer(key: str) -> Callable[[Scheme], str | bytes]:
    # Imported late, because most runs of the command line write JSON.
    from semcolor_app.formats.export import code
    from semcolor_app.formats.palettes import (
        ase,
        gpl,
        png,
        power_bi,
        sheet,
        stylesheet,
        svg,
        tableau,
        tokens,
        vega_lite,
    )

    writers: dict[str, Callable[[Scheme], str | bytes]] = {
        "css": stylesheet.write_css,
        "scss": stylesheet.write_scss,
        "tailwind": stylesheet.write_tailwind,
        "tokens": tokens.write,
        "ase": ase.write,
        "gpl": gpl.write,
        "tableau": tableau.write,
        "powerbi": power_bi.write,
        "vega-lite": vega_lite.write,
        "python": code.write_python,
        "r": code.write_r,
        "csv": sheet.write,
        "svg": svg.write,
        "png": png.write,
    }
    return writers[key]


def export(scheme: Scheme, key: str, path: Path) -> None:
    """Write the file in one step. A Tableau file that exists keeps all that it holds."""
    # Path.is_file raises on a name that is too long.
    similar_pairs = find_format(key).key == "tableau" and os.path.isfile(path)  # noqa: PTH113
    write_atomically(path, _merged(scheme, path) if similar_pairs else render(scheme, key))


def _merged(scheme: Scheme, path: Path) -> bytes:
    from semcolor_app.formats.palettes import tableau

    existing = read_bytes(path, MAX_PALETTE_BYTES, "a palette file")
    try:
        return tableau.merge(scheme, existing)
    except SemcolorError as error:
        raise SemcolorError(
            f"Cannot merge into {quoted(path.name)}, so it is unchanged. {error}"
        ) from error
