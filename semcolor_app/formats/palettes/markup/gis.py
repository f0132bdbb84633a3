"""Read the classes of a map's style: QGIS's QML and color ramps, SLD, and GDAL's color tables."""

import re

from semcolor_app.color.notation import ParsedColor, from_channels, read_color
from semcolor_app.formats.palettes.parse_result import ParseResult, Remark
from semcolor_app.formats.text.markup import Element

_ROOTS = ("qgis", "qgis_style", "qlr", "styledlayerdescriptor", "vrtdataset", "pamdataset")
_RASTER_CLASSES = ("paletteentry", "item", "colormapentry")
_VECTOR_CLASSES = ("category", "range", "rule")
# QGIS writes "r,g,b,a", and newer versions add a more exact form after it.
_LEVELS = re.compile(r"([0-9]{1,3}),([0-9]{1,3}),([0-9]{1,3})(?:,([0-9]{1,3}))?(?:,.*)?")


def is_style(root: Element) -> bool:
    """Tell whether the XML is a style or a color table of QGIS, GeoServer or GDAL."""
    return root.tag in _ROOTS


def read(root: Element, result: ParseResult) -> None:
    """Add a palette for each layer's classes, and for each ramp of a style library."""
    if root.tag in ("colorpalette", "colorrampshader", "colormap"):
        _read_raster(root, result)
    elif root.tag == "renderer-v2":
        _read_vector(root, result)
    elif root.tag == "featuretypestyle" and not root.named("colormap"):
        _read_rules(root, result)
    elif root.tag in ("vrtrasterband", "pamrasterband"):
        _read_color_table(root, result)
    elif root.tag == "colorramps":
        for ramp in root.children:
            _read_ramp(ramp, result)
    else:
        for child in root.children:
            read(child, result)


def _add(result: ParseResult, code: str, label: str, alpha: str = "") -> None:
    levels = _LEVELS.fullmatch(code)
    if re.fullmatch(r"0+(?:\.0*)?", (levels[4] or "") if levels else alpha):
        result.remark(Remark.INVISIBLE, label or code)
        return
    color: ParsedColor | None
    if levels:
        red, green, blue, opacity = (int(level or 255) / 255 for level in levels.groups())
        color = from_channels("rgb", [red, green, blue], opacity)
    elif (color := read_color(code)) and alpha not in ("", "255", "1", "1.0"):
        color = color._replace(had_alpha=True)
    result.add(color, label, label or code)


def _read_raster(classes: Element, result: ParseResult) -> None:
    result.start_group("")
    for entry in classes.children:
        if entry.tag in _RASTER_CLASSES:
            label = entry.get("label", "value", "quantity")
            _add(result, entry.get("color"), label, entry.get("alpha", "opacity"))


def _settings(element: Element) -> dict[str, str]:
    """Return a symbol's or a ramp's settings, from `prop` or the newer `Option` elements."""
    settings: dict[str, str] = {}
    for item in element.walk():
        if item.tag in ("prop", "option") and (value := item.get("v", "value")):
            settings.setdefault(item.get("k", "name"), value)
    return settings


def _read_vector(renderer: Element, result: ParseResult) -> None:
    result.start_group(renderer.get("attr"))
    codes = {}
    # A renderer of clusters or of inverted polygons holds the one that has the classes.
    for symbols in renderer.named("symbols")[:1]:
        for symbol in symbols.children:
            settings = _settings(symbol)
            codes[symbol.get("name")] = settings.get("color") or settings.get("line_color", "")
    classes = [item for item in renderer.walk() if item.tag in _VECTOR_CLASSES]
    for item in classes:
        if item.get("symbol") in codes:
            _add(result, codes[item.get("symbol")], item.get("label", "value") or "Other values")
    if not classes:
        for code in codes.values():
            _add(result, code, "")


def _read_rules(style: Element, result: ParseResult) -> None:
    result.start_group("")
    for rule in style.children:
        paints = {
            item.get("name"): item.text.strip()
            for item in reversed(list(rule.walk()))
            if item.tag in ("cssparameter", "svgparameter")
        }
        titles = [item.text.strip() for tag in ("title", "name") for item in rule.named(tag)]
        if code := paints.get("fill") or paints.get("stroke"):
            _add(result, code, next(filter(None, titles), ""))


def _read_color_table(band: Element, result: ParseResult) -> None:
    result.start_group("")
    labels = dict(enumerate(category.text.strip() for category in band.named("category")))
    entries = (entry for table in band.named("colortable")[:1] for entry in table.children)
    for value, entry in enumerate(entries):
        levels = filter(None, (entry.get(f"c{channel}") for channel in range(1, 5)))
        _add(result, ",".join(levels), labels.get(value, ""))


def _read_ramp(ramp: Element, result: ParseResult) -> None:
    result.start_group(ramp.get("name"))
    settings = _settings(ramp)
    if ramp.get("type") == "gradient":
        stops = re.findall(
            r"[0-9.]++;([0-9]++(?:,[0-9]++){2,3})", settings.get("stops", "")[:100_000]
        )
        for code in (settings.get("color1", ""), *stops, settings.get("color2", "")):
            _add(result, code, "")
    elif ramp.get("type") == "preset":
        for number in range(len(settings)):
            if code := settings.get(f"preset_color_{number}", ""):
                _add(result, code, settings.get(f"preset_color_name_{number}", ""))
    else:  # The other ramps only name a scheme that QGIS ships.
        result.remark(Remark.SKIPPED, ramp.get("name"))
