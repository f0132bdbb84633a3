from semcolor_app.associations.personal import PersonalEntry
from semcolor_app.gui.state.history import History, Step
from semcolor_app.project.document import Document

FIRST, SECOND = Document(balance=0.1), Document(balance=0.2)


def test_a_gesture_that_goes_on_after_an_undo_can_be_undone_again():
    history, drag = History(), object()
    history.record(Step("Drag", FIRST), drag)
    history.undo(SECOND, ())
    history.record(Step("Drag", FIRST), drag)
    assert history.undo(SECOND, ()) == Step("Drag", FIRST)


def test_redo_writes_back_the_dictionary_entry_that_undo_took_away():
    old, new = (PersonalEntry("Zorblax", "#d92b2b"),), (PersonalEntry("Zorblax", "#2a6fd0"),)
    history = History()
    history.record(Step("Edit Dictionary", FIRST, old))
    assert history.undo(FIRST, new).entries == old
    assert history.redo(FIRST, old).entries == new
