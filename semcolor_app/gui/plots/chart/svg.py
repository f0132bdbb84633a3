"""This module writes laid-out charts as SVG for a designer to go on editing.

Qt's SVG generator would lose the texts' alignment, give no fallback font and name no group.
"""

from collections.abc import Iterable, Sequence
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from PySide6.QtCore import QLineF, QSize
from PySide6.QtGui import QFontInfo, QPainterPath

from semcolor_app.gui.plots.chart.inks import GRID, RULE, ink_of, outline_of, toward_ink
from semcolor_app.gui.plots.chart.scene import Scene, Shape, Text, chart_font
from semcolor_app.gui.widgets.controls import shortened

_COMMANDS = {
    QPainterPath.ElementType.MoveToElement: "M",
    QPainterPath.ElementType.LineToElement: "L",
    QPainterPath.ElementType.CurveToElement: "C",
    QPainterPath.ElementType.CurveToDataElement: " ",
}
_ANCHORS = {0: "start", 0.5: "middle", 1: "end"}


def _add(parent: Element, tag: str, text: str | None = None, **attributes: object) -> Element:
    """Add an element. Underscores in the attributes' names become hyphens."""
    given = {
        name.replace("_", "-"): value for name, value in attributes.items() if value is not None
    }
    element = SubElement(parent, tag, {name: _plain(value) for name, value in given.items()})
    element.text = text
    return element


def _plain(value: object) -> str:
    return f"{round(value, 2):g}" if isinstance(value, float) else str(value)


def _add_lines(parent: Element, lines: Iterable[QLineF], color: str) -> None:
    group = _add(parent, "g", stroke=color)
    for line in lines:
        _add(group, "line", x1=line.x1(), y1=line.y1(), x2=line.x2(), y2=line.y2())


def _add_shape(parent: Element, shape: Shape, color: str, background: str) -> None:
    outline = outline_of(shape, color, background)
    for box in shape.boxes:
        size = {"x": box.x(), "y": box.y(), "width": box.width(), "height": box.height()}
        _add(parent, "rect", None, **size, fill=color, stroke=outline)
    if not shape.boxes and not shape.path.isEmpty():
        points = map(shape.path.elementAt, range(shape.path.elementCount()))
        data = "".join(f"{_COMMANDS[p.type]}{_plain(p.x)} {_plain(p.y)}" for p in points)
        fill, width = ("none", shape.stroke) if shape.stroke else (color, None)
        _add(parent, "path", d=data, fill=fill, stroke=outline, stroke_width=width)


def _add_text(parent: Element, text: Text, color: str) -> None:
    x, y = text.anchor.x(), text.anchor.y()
    _add(
        parent,
        "text",
        text.text,
        x=x,
        y=y,
        fill=color,
        font_size=text.font.pixelSize(),
        font_weight=text.font.weight().value,
        text_anchor=_ANCHORS[text.align],
        transform=f"rotate(-45 {_plain(x)} {_plain(y)})" if text.is_slanted else None,
    )


def _add_chart(parent: Element, scene: Scene, colors: Sequence[str], background: str) -> None:
    chart = _add(parent, "g", aria_label=shortened(scene.figure.title))
    _add_lines(chart, scene.grid, toward_ink(background, GRID))
    groups = {}
    for shape in scene.shapes:
        if shape.concept not in groups:
            groups[shape.concept] = _add(
                chart, "g", stroke_linecap="round", stroke_linejoin="round"
            )
            _add(groups[shape.concept], "title", shortened(scene.figure.labels[shape.concept]))
        _add_shape(groups[shape.concept], shape, colors[shape.concept], background)
    _add_lines(chart, scene.rules, toward_ink(background, RULE))
    for text in scene.texts:
        _add_text(chart, text, ink_of(text, colors, background))


def as_svg(
    size: QSize, scenes: Sequence[Scene], colors: Sequence[Sequence[str]], background: str
) -> bytes:
    """Return an SVG file of these scenes, with a group of marks for each concept."""
    width, height = size.width(), size.height()
    family = QFontInfo(chart_font(12)).family().replace("'", "")
    root = _add(
        Element("file"),
        "svg",
        xmlns="http://www.w3.org/2000/svg",
        width=width,
        height=height,
        viewBox=f"0 0 {width} {height}",
        font_family=f"'{family}', system-ui, Helvetica, Arial, sans-serif",
    )
    _add(root, "title", shortened(", ".join(scene.figure.title for scene in scenes)))
    _add(root, "rect", width=width, height=height, fill=background)
    for scene, own in zip(scenes, colors, strict=True):
        _add_chart(root, scene, own, background)
    indent(root)
    return tostring(root, encoding="utf-8", xml_declaration=True)
