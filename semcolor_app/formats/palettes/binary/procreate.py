"""Read Procreate's .swatches files, which are a ZIP archive around one JSON file."""

from zipfile import ZipFile

from semcolor_app.common.errors import SemcolorError
from semcolor_app.formats.palettes.parse_result import ParseResult
from semcolor_app.formats.palettes.values import color_of, text_of
from semcolor_app.formats.text.archive import read_member
from semcolor_app.formats.text.plain import decode_text, load_json


def _members(archive: ZipFile) -> list[str]:
    return [name for name in archive.namelist() if name.lower().split("/")[-1] == "swatches.json"]


def is_procreate(archive: ZipFile) -> bool:
    """Tell whether the archive holds Procreate's list of swatches."""
    return bool(_members(archive))


def read(archive: ZipFile, result: ParseResult) -> None:
    """Add each palette of the archive."""
    content = load_json(decode_text(read_member(archive, _members(archive)[0])))
    for palette in content if isinstance(content, list) else [content]:
        if not isinstance(palette, dict) or not isinstance(palette.get("swatches"), list):
            raise SemcolorError("The Procreate palette is damaged: it lists no swatches.")
        result.start_group(text_of(palette.get("name")).strip())
        for slot, swatch in enumerate(palette["swatches"], 1):
            if isinstance(swatch, dict):
                result.add(color_of(swatch), text_of(swatch.get("name")), f"slot {slot}")
                if swatch.get("colorSpace"):
                    result.note("Swatches not marked as sRGB were read as sRGB: approximate.")
            elif swatch is not None:
                result.add(None, source=f"slot {slot}")
