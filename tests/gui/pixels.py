"""Helpers for the tests that look at what is painted, and that choose from a button's menu."""

import numpy as np
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QPushButton


def colors_in(widget):
    image = widget.grab().toImage().convertToFormat(QImage.Format.Format_RGB32)
    pixels = np.frombuffer(image.constBits(), np.uint32)
    return {f"#{code:06x}" for code in np.unique(pixels & 0xFFFFFF).tolist()}


def pick(app, button, entry):
    """Choose an entry from the menu of the button with this text or accessible name."""
    buttons = [each for each in app.window.findChildren(QPushButton) if each.isVisible()]
    menu = next(b for b in buttons if button in (b.text(), b.accessibleName())).menu()
    menu.popup(app.window.pos())
    return app.popup(entry)
