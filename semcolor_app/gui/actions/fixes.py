"""This module holds the edits behind the buttons that mend a problem or follow advice."""

from functools import partial

from semcolor_app.associations.personal import PersonalEntry
from semcolor_app.color.size import Mark
from semcolor_app.color.vision import Vision
from semcolor_app.gui.state import changes
from semcolor_app.gui.state.session import Session
from semcolor_app.gui.widgets.controls import Handler, caption, shortened
from semcolor_app.palettes.builtin import builtin_palette
from semcolor_app.project import edits
from semcolor_app.project.chart_edits import part_concept
from semcolor_app.project.document import Document
from semcolor_app.project.notices import Fix, Notice

Button = tuple[str, Handler]


def require(
    session: Session, mark: Mark, vision: Vision = "normal", unlocking: tuple[str, ...] = ()
) -> None:
    """Choose again, with colors that must work at this size and for these eyes too."""
    requirements = session.document.requirements.including(vision).adding(mark)

    def change(document: Document) -> Document:
        unlocked = edits.unlock(document, unlocking)
        return edits.choose_again(unlocked, requirements=requirements, method="readable")

    session.edit("Fix", change)


def _draw_larger(session: Session, mark: Mark) -> None:
    marks = (each.mark for each in session.document.requirements.each)
    first, *also = (mark if other.shape == mark.shape else other for other in marks)
    session.require(mark=first, also=tuple(also))


def _spelling_buttons(session: Session, label: str) -> list[Button]:
    result = session.chart_result
    spelling = result.collected.sources[result.document.index(label)].meaning.spelling or label
    respelled = spelling[:1].upper() + spelling[1:] if label[:1].isupper() else spelling

    def rename(document: Document) -> Document:
        # A color that was kept for the misspelling meant nothing.
        return edits.rename_concept(edits.change_evidence(document, label), label, respelled)

    return [
        (caption(f"Rename to {respelled}"), partial(session.edit, "Rename", rename)),
        ("Only treat it so", partial(session.define, PersonalEntry(label, treat_as=spelling))),
    ]


def _movable(session: Session) -> list[str]:
    """Return the concepts that are in some problem only with a color that they merely keep."""
    result = session.result
    troubled = {label for problem in result.problems for label in problem.concepts}
    concepts = result.document.concepts
    return [c.label for c in concepts if c.label in troubled and c.kept and not c.lock]


def _button(session: Session, notice: Notice, fix: Fix) -> Button | None:
    edit = partial(session.edit, "Fix")
    match fix.remedy:
        case "choose-again" if notice.kind != "choose-again" and (movable := _movable(session)):
            what = shortened(movable[0], 18) if len(movable) == 1 else "the colors"
            release = partial(changes.release, labels=movable)
            return caption(f"Change {what}"), partial(edit, release)
        case "choose-again":
            return "Choose again", partial(edit, partial(edits.choose_again, method="readable"))
        case "unlock":
            return "Unlock", partial(edit, partial(edits.unlock, labels=notice.concepts))
        case "in-color":
            return "Not in grayscale", partial(session.require, grayscale_safe=False)
        case "wider-palette":
            # The advice of this kind has measured Wide; a problem is best mended by a style.
            palette = builtin_palette("wide" if notice.kind == "wider-palette" else "standard")
            return f"Use {palette.name}", partial(session.configure, "Fix", palette=palette)
        case "grow-palette":
            grown = changes.grown(session.document.palette)
            return "Grow as my brand", partial(session.configure, "Fix", palette=grown)
        case "larger-mark" if fix.mark:
            return f"Draw at {fix.mark.pixels:g} px", partial(_draw_larger, session, fix.mark)
        case "part":
            part = partial(part_concept, label=notice.concepts[0], chart=notice.chart)
            return "Give each its own color", partial(edit, part)
    return None


def buttons_for(session: Session, notice: Notice) -> list[Button]:
    """Return what the user can do about a notice of the selected chart, the best first."""
    if notice.kind == "spelling":
        return _spelling_buttons(session, notice.concepts[0])
    return [made for fix in notice.fixes if (made := _button(session, notice, fix))]
