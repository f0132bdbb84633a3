"""List the export formats, and write a Scheme in any of them."""

import os
import re
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from semcolor_app.common.errors import SemcolorError, quoted
from semcolor_app.common.files import read_bytes, write_atomically
from semcolor_app.common.limits import MAX_PALETTE_BYTES
from semcolor_app.formats.export import code, legend, office, qgis, tableau, tokens
from semcolor_app.formats.export.dashboards import (
    write_grafana,
    write_mapping,
    write_power_bi,
    write_vega_lite,
)
from semcolor_app.formats.export.notes import HINTS, WARNINGS
from semcolor_app.formats.export.scheme import Scheme
from semcolor_app.formats.export.stylesheets import write_css, write_scss, write_tailwind
from semcolor_app.formats.export.swatch_files import write_ase, write_gpl
from semcolor_app.formats.text.plain import dump_json


def _write_report(scheme: Scheme) -> str:
    return dump_json(dict(scheme.report)) + "\n"


@dataclass(frozen=True)
class ExportFormat:
    """A format that the colors can be written in. `aliases` are its other usual names."""

    key: str
    title: str
    suffix: str
    write: Callable[[Scheme], str | bytes]
    aliases: tuple[str, ...] = ()

    @property
    def hint(self) -> str:
        """A sentence that says how the exported file is used in its program."""
        return HINTS[self.key]

    @property
    def binary(self) -> bool:
        """Whether the file is not text, and so cannot be shown or pasted."""
        return self.key in ("ase", "png")

    @property
    def has_variants(self) -> bool:
        """Whether the format can hold each color's variants by use."""
        return self.key in ("json", "css", "scss", "tailwind", "tokens", "csv")


_FORMATS = (
    ExportFormat("json", "JSON", ".json", _write_report),
    ExportFormat("css", "CSS", ".css", write_css),
    ExportFormat("scss", "SCSS", ".scss", write_scss, ("sass",)),
    ExportFormat("tailwind", "Tailwind", ".tailwind.css", write_tailwind, ("tailwindcss",)),
    ExportFormat("tokens", "Design tokens", ".tokens.json", tokens.write, ("dtcg", "token")),
    ExportFormat("ase", "Adobe ASE", ".ase", write_ase, ("adobe",)),
    ExportFormat("gpl", "GIMP palette", ".gpl", write_gpl, ("gimp",)),
    ExportFormat("tableau", "Tableau", ".tps", tableau.write, ("tps",)),
    ExportFormat("powerbi", "Power BI", ".powerbi.json", write_power_bi, ("pbi",)),
    ExportFormat("vega-lite", "Vega-Lite", ".vl.json", write_vega_lite, ("vega", "vl", "altair")),
    ExportFormat("mapping", "Label mapping", ".mapping.json", write_mapping, ("superset",)),
    ExportFormat("grafana", "Grafana", ".grafana.json", write_grafana),
    ExportFormat("office", "PowerPoint theme", ".office.xml", office.write, ("powerpoint",)),
    ExportFormat("qgis", "QGIS color map", ".qgis.txt", qgis.write),
    ExportFormat("python", "Python", ".py", code.write_python, ("py",)),
    ExportFormat("r", "R", ".R", code.write_r),
    ExportFormat("csv", "CSV", ".csv", code.write_csv),
    ExportFormat("svg", "SVG legend", ".svg", legend.write_svg),
    ExportFormat("png", "PNG legend", ".png", legend.write_png),
)
FORMATS = {form.key: form for form in _FORMATS}


def _bare(name: str) -> str:
    return re.sub(r"[\s._-]", "", name.lower())


def find_format(name: str) -> ExportFormat:
    """Find a format by its key, title or alias, in any case and with any punctuation."""
    for form in FORMATS.values():
        if _bare(name) in map(_bare, (form.key, form.title, *form.aliases)):
            return form
    raise SemcolorError(f"No format is called {quoted(name)}. Choose from {', '.join(FORMATS)}.")


def format_for_path(path: Path) -> ExportFormat | None:
    """Return the format with the longest suffix that fits: "a.tokens.json" is not plain JSON."""
    name = "." + path.name.lower() + (".json" if path.suffix.lower() == ".tokens" else "")
    fitting = [form for form in FORMATS.values() if name.endswith(form.suffix.lower())]
    return max(fitting, key=lambda form: len(form.suffix), default=None) if path.suffix else None


def render(scheme: Scheme, key: str) -> bytes:
    """Return the content of the exported file. Text is UTF-8, without a byte-order mark."""
    content = find_format(key).write(scheme)
    return content.encode(errors="replace") if isinstance(content, str) else content


def export_notes(scheme: Scheme, key: str) -> list[str]:
    """Return a sentence for each limit or surprise that this export meets in its program."""
    warnings = WARNINGS.get(find_format(key).key)
    return warnings(scheme) if warnings else []


def export(scheme: Scheme, key: str, path: Path) -> None:
    """Write the file in one step. A Tableau file that exists keeps all that it holds."""
    # Path.is_file raises on a name that is too long.
    merges = find_format(key).key == "tableau" and os.path.isfile(path)  # noqa: PTH113
    write_atomically(path, _merged(scheme, path) if merges else render(scheme, key))


def _merged(scheme: Scheme, path: Path) -> bytes:
    existing = read_bytes(path, MAX_PALETTE_BYTES, "a palette file")
    try:
        return tableau.merge(scheme, existing)
    except SemcolorError as error:
        raise SemcolorError(
            f"Cannot merge into {quoted(path.name)}, so it is unchanged. {error}"
        ) from error
