"""Procreate .swatches: a ZIP around one JSON file."""

import io

from semcolor_app.common.errors import SemcolorError
from semcolor_app.common.limits import MAX_PALETTE_BYTES
from semcolor_app.formats.palettes.parse_result import ParseResult
from semcolor_app.formats.palettes.values import color_of, text_of
from semcolor_app.formats.text.archive import open_archive, read_member
from semcolor_app.formats.text.plain import decode_text, load_json


def read(data: bytes, findings: ParseResult) -> None:
    archive = open_archive(io.BytesIO(data), MAX_PALETTE_BYTES, "a palette file")
    names = [name for name in archive.namelist() if name.lower().split("/")[-1] == "swatches.json"]
    if not names:
        raise SemcolorError("This archive is neither a Procreate palette nor an Excel workbook.")
    content = load_json(decode_text(read_member(archive, names[0])))
    for palette in content if isinstance(content, list) else [content]:
        if not isinstance(palette, dict) or not isinstance(palette.get("swatches"), list):
            raise SemcolorError("The Procreate palette is damaged: it lists no swatches.")
        findings.start_group(text_of(palette.get("name")).strip())
        for slot, swatch in enumerate(palette["swatches"], 1):
            if isinstance(swatch, dict):
                findings.add(color_of(swatch), text_of(swatch.get("name")), f"slot {slot}")
                if swatch.get("colorSpace"):
                    findings.note("Swatches not marked as sRGB were read as sRGB: approximate.")
            elif swatch is not None:
                findings.add(None, source=f"slot {slot}")
