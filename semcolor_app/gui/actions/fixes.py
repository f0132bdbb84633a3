"""The edits behind the Fix buttons."""

from functools import partial

from semcolor_app.associations.personal import PersonalEntry
from semcolor_app.color.size import Mark
from semcolor_app.color.vision import Vision
from semcolor_app.gui.state.session import Session
from semcolor_app.gui.widgets.controls import Handler, caption
from semcolor_app.palettes.builtin import builtin_palette
from semcolor_app.project import edits
from semcolor_app.project.document import Document
from semcolor_app.project.notices import Notice

Button = tuple[str, Handler]


def require(
    session: Session, mark: Mark, vision: Vision = "normal", unlocking: tuple[str, ...] = ()
) -> None:
    """Choose again, with colors that must work at this size and for these eyes too."""
    requirements = session.document.requirements.including(vision).adding(mark)
    session.fix(
        lambda now: edits.choose_again(
            edits.unlock(now, unlocking), requirements=requirements, method="readable"
        )
    )


def _relax(session: Session, mark: Mark) -> None:
    """Draw this shape larger."""
    first, *also = (
        mark if n.mark.shape == mark.shape else n.mark for n in session.document.requirements.each
    )
    session.require(mark=first, also=tuple(also))


def _spelling_buttons(session: Session, label: str) -> list[Button]:
    result = session.result
    spelling = result.collected.sources[result.document.index(label)].meaning.spelling or label
    respelled = spelling[:1].upper() + spelling[1:] if label[:1].isupper() else spelling

    def rename(document: Document) -> Document:
        # A color that was kept for the misspelling meant nothing.
        return edits.rename_concept(edits.change_evidence(document, label), label, respelled)

    return [
        (caption(f"Rename to {respelled}"), partial(session.edit, "Rename", rename)),
        ("Only treat it so", partial(session.define, PersonalEntry(label, treat_as=spelling))),
    ]


def buttons_for(session: Session, notice: Notice) -> list[Button]:
    if notice.kind == "spelling":
        return _spelling_buttons(session, notice.concepts[0])
    requirements, buttons = session.result.document.requirements, list[Button]()
    for way in notice.fixes:
        if way.remedy == "choose-again":
            buttons.append(("Fix", partial(require, session, requirements.mark)))
        elif way.remedy == "unlock":
            buttons.append(
                ("Unlock", partial(session.fix, partial(edits.unlock, labels=notice.concepts)))
            )
        elif way.remedy == "in-color":
            buttons.append(("Not in Grayscale", partial(session.require, grayscale_safe=False)))
        elif way.remedy == "wider-palette":
            widen = partial(edits.choose_again, palette=builtin_palette())
            buttons.append(("Use Wide", partial(session.fix, widen)))
        elif way.mark:
            buttons.append((f"Draw at {way.mark.pixels:g} px", partial(_relax, session, way.mark)))
    return buttons
