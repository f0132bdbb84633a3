"""This module gives the concepts the colors of an alternative, or one a candidate color."""

from functools import partial

from semcolor_app.gui.state.session import Session
from semcolor_app.project import edits
from semcolor_app.project.alternatives import Option
from semcolor_app.project.document import Document
from semcolor_app.project.notices import listed


def adopt(session: Session, option: Option) -> None:
    """Use an option's colors and keep them from now on. A lock yields only if the user agrees."""
    concepts = session.document.concepts
    if len(option.colors) != len(concepts):
        return
    pairs = zip(concepts, option.colors, strict=True)
    overruled = [concept.label for concept, color in pairs if concept.lock not in (None, color)]

    def change(document: Document) -> Document:
        return edits.keep_colors(edits.unlock(document, overruled), option.colors)

    use = partial(session.edit, "Adopt Colors", change, quiet=True)
    if overruled:
        session.tell(
            f"That would change the locked color of {listed(overruled)}.", "Unlock and Use", use
        )
    else:
        use()


def take_color(session: Session, label: str, color: str) -> None:
    """Lock a concept to a color. Others move only if one of them has that very color."""
    result = session.chart_result
    if any(
        own == color and other != label
        for other, own in zip(result.labels, result.colors, strict=True)
    ):
        session.lock(label, color)
    else:
        session.set_color(label, color)
