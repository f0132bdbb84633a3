"""Render resources/icon/icon.png from icon.svg. Needs the `resources` extra."""

import resvg_py
from registry import RESOURCES

if __name__ == "__main__":
    drawing = RESOURCES / "icon" / "icon.svg"
    image = resvg_py.svg_to_bytes(svg_string=drawing.read_text("utf-8"), width=256, height=256)
    drawing.with_suffix(".png").write_bytes(bytes(image))
