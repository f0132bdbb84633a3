"""Power BI report themes."""

from typing import Any

from semcolor_app.formats.export.scheme import Scheme
from semcolor_app.formats.palettes.parse_result import ParseResult
from semcolor_app.formats.palettes.values import color_of, text_of
from semcolor_app.formats.text.plain import dump_json


def is_theme(content: dict[str, Any]) -> bool:
    return isinstance(content.get("dataColors"), list)


def read(content: dict[str, Any], findings: ParseResult) -> None:
    findings.start_group(text_of(content.get("name")))
    for code in content["dataColors"]:
        findings.add(color_of(code), source=str(code))


def write(scheme: Scheme) -> str:
    """No other key may be added: Power BI's schema refuses what it does not know."""
    colors = [entry.hex for entry in scheme.entries]
    return dump_json({"name": scheme.name or "Semcolor", "dataColors": colors}) + "\n"
