"""Warnings and advice as cards, each with what can be done about it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import takewhile

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QFrame, QWidget

from semcolor_app.color.size import SHAPES, Mark
from semcolor_app.formats.export.palette_json import full_message
from semcolor_app.gui.actions import fixes
from semcolor_app.gui.state.session import Session
from semcolor_app.gui.state.viewing import preview_marks
from semcolor_app.gui.widgets import painting
from semcolor_app.gui.widgets.controls import button, column, empty_out, label, row, shortened
from semcolor_app.gui.widgets.panel import Panel
from semcolor_app.gui.widgets.theme import theme
from semcolor_app.project.notices import Notice, listed

_MOST_CARDS, _MOST_MOVES = 4, 8
_MOVE_HEIGHT = 19

Move = tuple[str, str, str, str]


@dataclass(frozen=True)
class Card:
    """`moves` holds a label, its color before and after, and the new color's name."""

    text: str
    concepts: tuple[str, ...] = ()
    buttons: Sequence[fixes.Button] = field(default=(), compare=False)
    moves: tuple[Move, ...] = ()

    def looks_like(self, other: "Card") -> bool:
        return self == other and dict(self.buttons).keys() == dict(other.buttons).keys()


class _Moves(QWidget):
    def __init__(self, moves: Sequence[Move]) -> None:
        super().__init__()
        self._moves = moves
        self.setFixedHeight(_MOVE_HEIGHT * len(moves))
        self.setAccessibleName("; ".join(f"{move[0]} is now {move[3]}" for move in moves))

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for at, (concept, before, after, name) in enumerate(self._moves):
                swatch = QRectF(0, at * _MOVE_HEIGHT + 2, 22, _MOVE_HEIGHT - 4)
                painting.draw_swatch(painter, swatch, before, 3)
                arrow = swatch.translated(21, 0)
                painting.draw_text(painter, arrow, "→", theme().muted, painting.CENTER)
                painting.draw_swatch(painter, swatch.translated(42, 0), after, 3)
                text = QRectF(QPointF(72, swatch.top()), QPointF(self.width(), swatch.bottom()))
                painting.draw_text(painter, text, f"{concept} is now {name}", theme().text)


def _what_moved(session: Session) -> Iterator[Card]:
    result = session.result
    if session.last_fix is None or session.last_fix[1] is not result.document:
        return
    before = session.last_fix[0]
    moves = tuple(
        move
        for move in zip(result.labels, before.colors, result.colors, result.names, strict=True)
        if move[1] != move[2]
    )
    text = "No color had to move."
    if moves:
        text = (
            f"{len(moves)} color{'s' * (len(moves) > 1)} moved. "
            f"Fit was {before.fits.mean():.0%} and is {result.fits.mean():.0%}."
        )
    yield Card(text, (), [("Undo", session.undo)], moves[:_MOST_MOVES])


def _notice_card(session: Session, notice: Notice, mark: str = "") -> Card:
    text = full_message(notice) if mark else notice.message
    return Card(mark + text, notice.concepts, fixes.buttons_for(session, notice))


def _preview_card(session: Session, mark: Mark) -> Card | None:
    """Describe the worst fault of one preview, with a Fix if the chosen colors are on show."""
    result, viewing = session.result, session.viewing
    verdict, faults = viewing.verdict(result, mark), viewing.faults(result, mark)[:1]
    if not faults:
        return None
    more = len(verdict.similar_pairs) + len(verdict.low_contrasts) - len(faults)
    text = " ".join(fault.message for fault in faults) + f" And {more} more." * (more > 0)
    concepts = tuple(label for fault in faults for label in fault.concepts)
    if viewing.color_set != "chosen":
        return Card(text, concepts)
    locked = {concept.label for concept in result.document.concepts if concept.lock}
    stuck = faults[0].concepts if locked.issuperset(faults[0].concepts) else ()
    title = f"{'Unlock and fix' if stuck else 'Fix'} for {mark}"
    return Card(
        text, concepts, [(title, partial(fixes.require, session, mark, viewing.vision, stuck))]
    )


def _all_is_well(session: Session) -> Card:
    requirements = session.result.document.requirements
    eyes = ", also for color-blind readers" * requirements.colorblind_safe
    marks = listed([str(each.mark) for each in requirements.each])
    text = f"✓ The chosen colors work as {marks}{eyes}."
    only = f"Require only {requirements.mark}", partial(session.require, also=())
    return Card(text, (), [only] if requirements.also else [])


def _cards_for(session: Session) -> list[Card]:
    result, viewing = session.result, session.viewing
    cards = list(_what_moved(session))
    if result.labels and not result.problems and viewing.color_set == "chosen":
        cards.append(_all_is_well(session))
    cards += [_notice_card(session, problem, "▲ ") for problem in result.problems[:_MOST_CARDS]]
    if rest := result.problems[_MOST_CARDS:]:
        named = "\n".join(" and ".join(problem.concepts) for problem in rest[:60])
        cards.append(Card(f"▲ {len(rest)} more, from the worst down:\n{named}"))
    cards += [_notice_card(session, advice) for advice in result.advice[-_MOST_CARDS:]]
    if not result.problems and viewing.color_set in ("chosen", "default"):
        # Of each shape, the largest size that fails.
        for shape in SHAPES:
            sizes = preview_marks(shape, result.document.requirements.mark)
            if card := next(filter(None, (_preview_card(session, m) for m in sizes)), None):
                cards.append(card)
    return cards


class Cards(Panel):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._cards: Sequence[Card] = ()
        self._stack = column()
        self.setLayout(column(self._stack, None, spacing=0))

    def refresh(self) -> None:
        """Unchanged cards stay, and with them the keyboard's focus."""
        cards = _cards_for(self.session)
        pairs = zip(cards, self._cards, strict=False)
        same = len(list(takewhile(lambda pair: pair[0].looks_like(pair[1]), pairs)))
        self._cards = cards
        empty_out(self._stack, keep=same)
        for at in range(same, len(cards)):
            self._stack.addWidget(self._frame(at, cards[at]))

    def _press(self, card: int, choice: int) -> None:
        if self.isAncestorOf(self.window().focusWidget() or self.window()):
            # The button is about to go, and the next one might be Undo.
            self.setFocus()
        self._cards[card].buttons[choice][1]()

    def _highlight(self, concepts: tuple[str, ...]) -> None:
        lit = self.session.highlight == set(concepts)
        self.session.select(self.session.selected, () if lit else concepts)

    def _frame(self, at: int, card: Card) -> QFrame:
        text = "\n".join(shortened(line, 600) for line in card.text.split("\n"))
        layout = column(label(text, wrap=True), margin=8, spacing=5)
        if card.moves:
            layout.addWidget(_Moves(card.moves))
        buttons = [
            button(title, partial(self._press, at, choice))
            for choice, (title, _) in enumerate(card.buttons)
        ]
        if card.concepts and len(buttons) < 2:
            buttons.append(button("Highlight", partial(self._highlight, card.concepts)))
        if buttons:
            layout.addLayout(row(*buttons, None))
        frame = QFrame()
        frame.setObjectName("card")
        frame.setLayout(layout)
        return frame
