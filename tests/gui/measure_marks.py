"""Prints the marks' sizes in a grabbed window, in CSS pixels, under QT_SCALE_FACTOR."""

import json

import numpy as np
from PySide6.QtGui import QImage
from scipy import ndimage

from semcolor_app.gui.application import create_application
from semcolor_app.gui.state.autosave import Slot
from semcolor_app.gui.state.open_project import OpenProject
from semcolor_app.gui.window import Window
from semcolor_app.project.document import Concept, Document

COLOR = (0, 80, 160)


def measure(cell):
    image = cell.grab().toImage().convertToFormat(QImage.Format.Format_RGB32)
    scale = round(image.devicePixelRatio())
    pixels = np.array(image.constBits()).reshape(image.height(), image.width(), 4)[..., 2::-1]
    pixels = pixels[3 * scale : -21 * scale, 3 * scale : -3 * scale]
    ink = 1 - pixels[..., 0] / 255
    if cell.mark.shape == "bar":
        size = ink.sum(1).max()
    elif cell.mark.shape == "line":
        # A sloping line is taller than it is thick, so it is measured where it is flattest.
        size = np.percentile(ink.sum(0)[4 * scale : -4 * scale], 25)
    else:
        # Dots may overlap, so the smallest patch of ink is measured, by its area.
        patches, count = ndimage.label(ink > 0)
        size = 2 * np.sqrt(ndimage.sum_labels(ink, patches, range(1, count + 1)).min() / np.pi)
    return {
        "mark": cell.mark.code,
        "scale": scale,
        "size": float(size / scale),
        "has_color": bool((pixels == COLOR).all(2).any()),
        "antialiased": bool(((ink > 0.05) & (ink < 0.95)).any()),
    }


if __name__ == "__main__":
    application = create_application()
    concept = Concept("A", lock="#" + bytes(COLOR).hex())
    window = Window(OpenProject(Document((concept,))), Slot())
    window.show()
    window.session.settled()
    application.processEvents()
    print(json.dumps([measure(c) for cells in window.previews.cells.values() for c in cells]))
    window.close()
