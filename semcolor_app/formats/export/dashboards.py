"""Write the JSON that charting and dashboard programs take."""

import re

from semcolor_app.formats.export.scheme import Scheme
from semcolor_app.formats.text.plain import dump_json

_VEGA_LITE_SCHEMA = "https://vega.github.io/schema/vega-lite/v5.json"


def write_vega_lite(scheme: Scheme) -> str:
    """Write a whole chart that draws the legend, so that it can be tried as it is."""
    labels = [entry.label for entry in scheme.entries]
    # Unescaped, a dot or bracket would reach into a nested record.
    channel = {"field": re.sub(r"""([][.\\'"])""", r"\\\1", scheme.field), "type": "nominal"}
    scale = {"domain": labels, "range": [entry.hex for entry in scheme.entries]}
    specification = {
        "$schema": _VEGA_LITE_SCHEMA,
        "background": scheme.background,
        "data": {"values": [{scheme.field: label} for label in labels]},
        "mark": "rect",
        "encoding": {"y": {**channel, "sort": None}, "color": {**channel, "scale": scale}},
    }
    return dump_json(specification) + "\n"


def write_power_bi(scheme: Scheme) -> str:
    """Write a report theme. It has no labels, as Power BI refuses keys that it does not know."""
    colors = [entry.hex for entry in scheme.entries]
    return dump_json({"name": scheme.name or "Semcolor", "dataColors": colors}) + "\n"
