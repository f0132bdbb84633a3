"""Write the JSON that charting and dashboard programs take."""

import re

from semcolor_app.formats.export.keys import text_keys, typed_keys
from semcolor_app.formats.export.scheme import Scheme
from semcolor_app.formats.text.plain import dump_json

_VEGA_LITE_SCHEMA = "https://vega.github.io/schema/vega-lite/v5.json"


def write_vega_lite(scheme: Scheme) -> str:
    """Write a whole chart that draws the legend, so that it can be tried as it is."""
    labels = [entry.label for entry in scheme.entries]
    # Unescaped, a dot or bracket would reach into a nested record.
    channel = {"field": re.sub(r"""([][.\\'"])""", r"\\\1", scheme.field), "type": "nominal"}
    colors = typed_keys(scheme).colors
    color: dict[str, object] = {
        **channel,
        "scale": {"domain": list(colors), "range": list(colors.values())},
    }
    if len(colors) > len(labels):  # The legend lists each concept once, not each spelling.
        color["legend"] = {"values": labels}
    specification = {
        "$schema": _VEGA_LITE_SCHEMA,
        "background": scheme.background,
        "data": {"values": [{scheme.field: label} for label in labels]},
        "mark": "rect",
        "encoding": {"y": {**channel, "sort": None}, "color": color},
    }
    return dump_json(specification) + "\n"


def write_power_bi(scheme: Scheme) -> str:
    """Write a report theme. It has no labels, as Power BI refuses keys that it does not know."""
    colors = [entry.hex for entry in scheme.entries]
    return dump_json({"name": scheme.name or "Semcolor", "dataColors": colors}) + "\n"


def write_mapping(scheme: Scheme) -> str:
    """Write a plain object from label to color, as Superset, Plotly, ECharts and D3 take."""
    return dump_json(text_keys(scheme)) + "\n"


def write_grafana(scheme: Scheme) -> str:
    """Write a panel's field overrides, which give the series of each name a fixed color."""
    overrides = [
        {
            "matcher": {"id": "byName", "options": name},
            "properties": [{"id": "color", "value": {"mode": "fixed", "fixedColor": color}}],
        }
        for name, color in text_keys(scheme).items()
    ]
    return dump_json({"fieldConfig": {"defaults": {}, "overrides": overrides}}) + "\n"
