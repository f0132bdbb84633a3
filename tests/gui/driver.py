"""Uses the window as a person would: by clicks and keys."""

import warnings

from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QApplication, QDialog, QLabel, QMenu

LEFT, KEY, CTRL = Qt.MouseButton.LeftButton, Qt.Key, Qt.KeyboardModifier.ControlModifier


class Driver:
    def __init__(self, qtbot, window):
        self.qtbot, self.window, self.session = qtbot, window, window.session

    @property
    def result(self):
        return self.settle().session.result

    @property
    def colors(self):
        return dict(zip(self.result.labels, self.result.colors, strict=True))

    @property
    def message(self):
        message = self.settle().window.banner.message
        return message.text if message else ""

    @property
    def dialog(self):
        return [d for d in self.window.findChildren(QDialog) if d.isVisible()][-1]

    def settle(self):
        self.qtbot.waitUntil(lambda: self.session.workers.idle, timeout=60_000)
        QApplication.processEvents()
        return self

    def type(self, text):
        entry = self.window.concepts.entry
        if text.isascii():
            QTest.keyClicks(entry, text)
        else:
            entry.insert(text)
        QTest.keyClick(entry, KEY.Key_Return)
        return self.settle()

    def key(self, key, modifier=Qt.KeyboardModifier.NoModifier):
        QTest.keyClick(QApplication.focusWidget() or self.window, key, modifier)
        return self.settle()

    def click(self, widget, point=None):
        point = widget.rect().center() if point is None else QPointF(point).toPoint()
        QTest.mouseClick(widget, LEFT, pos=point)
        return self.settle()

    def press(self, text, inside=None):
        buttons = (inside or self.window).findChildren(QAbstractButton)
        found = next(b for b in buttons if b.isVisible() and b.text().replace("&", "") == text)
        return self.click(found, QPointF(10, found.height() / 2))

    def choose(self, chooser, text):
        self.click(chooser)
        view = chooser.view()
        index = view.model().index(chooser.findText(text, Qt.MatchFlag.MatchStartsWith), 0)
        view.setCurrentIndex(index)
        QTest.keyClick(view, KEY.Key_Return)
        self.window.activateWindow()
        return self.settle()

    def menu(self, *path):
        actions = self.window.menuBar().actions()
        for text in path:
            action = next(a for a in actions if a.text().replace("&", "").startswith(text))
            # Not QAction.menu(): PySide 6.8 deletes its result with the action's wrapper.
            menus = self.window.menuBar().findChildren(QMenu)
            if submenu := next((menu for menu in menus if menu.menuAction() is action), None):
                submenu.aboutToShow.emit()
                actions = submenu.actions()
        action.trigger()
        return self.settle()

    def row_box(self, label):
        view = self.window.concepts.list
        return view.visualItemRect(view.item(self.result.labels.index(label)))

    def select(self, label):
        return self.click(self.window.concepts.list.viewport(), self.row_box(label).center())

    def drop(self, paths, widget=None, point=None):
        data, widget = QMimeData(), widget or self.window
        data.setUrls([QUrl.fromLocalFile(str(path)) for path in paths])
        point = point or widget.rect().center()
        rest = Qt.DropAction.CopyAction, data, LEFT, Qt.KeyboardModifier.NoModifier
        with warnings.catch_warnings():
            # Older Qt has no other constructor than the one that newer Qt deprecates.
            warnings.simplefilter("ignore", DeprecationWarning)
            QApplication.sendEvent(widget, QDragEnterEvent(point, *rest))
        QApplication.sendEvent(widget, QDropEvent(QPointF(point), *rest))
        return self.settle()

    def tab(self, title):
        tabs = self.window.tabs
        at = [tabs.tabText(at) for at in range(tabs.count())].index(title)
        self.click(tabs.tabBar(), tabs.tabBar().tabRect(at).center()).settle()
        return tabs.widget(at).layout().itemAt(0).widget()

    def text_of(self, widget):
        self.settle()
        return "\n".join(found.text() for found in widget.findChildren(QLabel) if found.isVisible())
