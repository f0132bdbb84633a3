"""Uses the window as a person would: by clicks and keys."""

import warnings

from PySide6.QtCore import QMimeData, QPoint, QPointF, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QApplication, QDialog, QLabel, QMenu, QWidget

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
        message = self.settle().window.top_bar.banner.message
        return message.text if message else ""

    @property
    def dialog(self):
        return [d for d in self.window.findChildren(QDialog) if d.isVisible()][-1]

    @property
    def verdict(self):
        return self.text_of(self.window.verdict)

    def named(self, name, inside=None):
        found = (inside or self.window).findChildren(QWidget)
        return next(w for w in found if w.isVisible() and w.accessibleName() == name)

    def settle(self):
        self.qtbot.waitUntil(
            lambda: self.session.workers.idle and self.session.is_solved, timeout=60_000
        )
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
        return self._follow(self.window.menuBar(), path)

    def popup(self, *path):
        """Choose from the menu that is open."""
        menu = QApplication.activePopupWidget()
        self._follow(menu, path, before=menu.close)
        if not [d for d in self.window.findChildren(QDialog) if d.isVisible()]:
            self.activate()
        return self

    def _follow(self, root, path, before=lambda: None):
        actions = root.actions()
        for text in path:
            action = next(a for a in actions if a.text().replace("&", "").startswith(text))
            assert action.isEnabled(), text
            # Not QAction.menu(): PySide 6.8 deletes its result with the action's wrapper.
            menus = root.findChildren(QMenu)
            if submenu := next((menu for menu in menus if menu.menuAction() is action), None):
                submenu.aboutToShow.emit()
                actions = submenu.actions()
        before()
        action.trigger()
        return self.settle()

    def activate(self):
        """Without a window manager, nothing else gives the keyboard back after a dialog."""
        self.window.activateWindow()
        self.qtbot.waitUntil(self.window.isActiveWindow)
        return self

    def row(self, name):
        return next(row for row in self.settle().window.concepts.list.rows if row.name == name)

    def row_box(self, name):
        view = self.window.concepts.list
        return view.visualItemRect(view.item(view.rows.index(self.row(name))))

    def select(self, label):
        return self.click(
            self.window.concepts.list.viewport(), self.row_box(label).topLeft() + QPoint(60, 10)
        )

    def drop(self, paths, widget=None, point=None):
        data, widget = QMimeData(), widget or self.window
        data.setUrls([QUrl.fromLocalFile(str(path)) for path in paths])
        return self.drop_data(data, widget, point)

    def drag(self, name, onto, height=0.5, modifier=Qt.KeyboardModifier.NoModifier):
        """Drag a row of the list onto another, at a share of that row's height."""
        view = self.select(name).window.concepts.list
        data, box = view.model().mimeData([view.currentIndex()]), self.row_box(onto)
        point = box.topLeft() + QPoint(60, round(height * box.height()))
        return self.drop_data(data, view.viewport(), point, modifier)

    def drop_data(self, data, widget, point=None, modifier=Qt.KeyboardModifier.NoModifier):
        point = point or widget.rect().center()
        rest = Qt.DropAction.CopyAction, data, LEFT, modifier
        with warnings.catch_warnings():
            # Older Qt has no other constructor than the one that newer Qt deprecates.
            warnings.simplefilter("ignore", DeprecationWarning)
            QApplication.sendEvent(widget, QDragEnterEvent(point, *rest))
        QApplication.sendEvent(widget, QDropEvent(QPointF(point), *rest))
        return self.settle()

    def tab(self, title):
        bar = self.window.tabs.bar
        at = [bar.tabText(at) for at in range(bar.count())].index(title)
        return self.click(bar, bar.tabRect(at).center()).window.tabs.page

    def text_of(self, widget):
        self.settle()
        return "\n".join(found.text() for found in widget.findChildren(QLabel) if found.isVisible())
