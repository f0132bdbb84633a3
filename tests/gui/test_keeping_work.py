import subprocess
import sys
import time

from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from semcolor_app.associations.personal import PersonalEntry
from semcolor_app.gui.application import report_error
from semcolor_app.gui.widgets.theme import theme
from semcolor_app.project.document import Document
from semcolor_app.project.edits import add_concepts
from semcolor_app.storage.project_file import read_project, save_project
from semcolor_app.storage.user_files import DICTIONARY, SETTINGS
from tests.pictures import folder_of_photos

TYPE_AND_WAIT = """
import sys
from PySide6.QtCore import QTimer
from semcolor_app.__main__ import main
from semcolor_app.gui import application
opened = application.open_window
def open_and_use(file):
    window = opened(file)
    window.commands.imports.concepts.add_typed("Coal, Solar")
    exec(sys.argv[1])
    return window
application.open_window = open_and_use
sys.exit(main([]))
"""


def test_saving_the_marker_the_prompt_and_recent_files(app, answers, tmp_path):
    answers["file_to_save"] = tmp_path / "chart.semcolor"
    assert not app.window.isWindowModified()
    assert app.type("Coal, Solar").window.isWindowModified()
    assert not app.menu("File", "Save").window.isWindowModified()

    app.type("Wind")
    answers["save_first"] = "cancel"
    assert len(app.menu("File", "New").colors) == 3
    assert not app.window.close()
    answers["save_first"] = "save"
    colors = app.colors
    assert app.menu("File", "New").colors == {}
    assert app.menu("File", "Open Recent", "chart").colors == colors


def test_a_bad_file_leaves_the_open_work_alone(app, answers, tmp_path):
    before = app.type("Coal, Solar").result.document
    answers["file_to_open"] = tmp_path / "cut.semcolor"
    answers["file_to_open"].write_text('{"format": "semcolor-project", "vers')
    assert "cut.semcolor" in app.menu("File", "Open…").message
    assert app.result.document is before


def test_a_failed_save_keeps_the_work_marked(app, answers, tmp_path):
    answers["file_to_save"] = tmp_path / "nowhere" / "a.semcolor"
    assert "Cannot write" in app.type("Coal, Solar").menu("File", "Save").message
    assert app.window.isWindowModified()


def test_the_last_work_layout_and_theme_come_back(launch):
    first = launch().type("Coal, Solar").menu("View", "Appearance", "Dark")
    colors = first.colors
    first.window.close()
    second = launch()
    assert (second.colors, second.session.document.keeps_colors) == (colors, False)
    assert (theme().name, len(SETTINGS.load().panes)) == ("dark", 1)


def test_two_copies_keep_their_own_work(launch):
    first, second = launch().type("Coal, Solar"), launch().type("Cats, Dogs")
    first.window.close()
    second.window.close()
    assert {launch().result.labels, launch().result.labels} == {("Coal", "Solar"), ("Cats", "Dogs")}


def test_work_survives_a_kill(launch, home):
    with subprocess.Popen([sys.executable, "-c", TYPE_AND_WAIT, "pass"]) as program:
        for _ in range(600):
            if any("Coal" in read_project(f).labels for f in home.glob("autosave/*.semcolor")):
                break
            time.sleep(0.1)
        program.kill()
    restored = launch()
    assert (restored.result.labels, restored.window.isWindowModified()) == (("Coal", "Solar"), True)


def test_a_damaged_autosave_is_set_aside(launch, home):
    (home / "autosave").mkdir()
    (home / "autosave/a.semcolor").write_bytes(b"\0\1")
    assert launch().session.shows_example
    assert list(home.glob("autosave/*.damaged"))


def test_closing_in_the_middle_of_work_exits_cleanly(tmp_path):
    folder = folder_of_photos(tmp_path / "many", "red", 300)
    busy = (
        f"from pathlib import Path; folder = Path({str(folder)!r});"
        "window.commands.imports.add_images([folder], 'Coal');"
        "window.tabs.bar.setCurrentIndex(2); QTimer.singleShot(150, window.close)"
    )
    run = subprocess.run(
        [sys.executable, "-c", TYPE_AND_WAIT, busy], capture_output=True, timeout=90
    )
    assert run.returncode == 0
    assert b"Traceback" not in run.stderr


def test_an_unexpected_error_keeps_the_work_and_offers_a_report(app, home):
    app.type("Coal, Solar")
    report_error(app.window, KeyError, KeyError("lost"), None)
    assert "intact" in app.message
    app.press("Copy report")
    assert "KeyError: 'lost'" in QApplication.clipboard().text()
    assert read_project(next(home.glob("autosave/*.semcolor"))).labels == ("Coal", "Solar")


def test_about_credits_the_data_and_qt(app):
    credits = app.menu("Help", "About").dialog.credits.toPlainText()
    for name in (
        "LGPL",
        "Heer",
        "Rathore",
        "WordNet",
        "Twemoji",
        "Cynthia Brewer",
        "model-labelled",
    ):
        assert name.lower() in credits.lower()


def saved_project(path, *labels):
    save_project(add_concepts(Document(), labels), path)
    return path


def test_a_file_that_changed_elsewhere_is_never_written_over(launch, tmp_path):
    path = saved_project(tmp_path / "a.semcolor", "Coal")
    launch(path).window.close()
    saved_project(path, "Coal", "Wind")
    app = launch()
    assert app.result.labels == ("Coal", "Wind")
    saved_project(path, "Coal", "Wind", "Hydro")
    assert "changed by something else" in app.type("Solar").menu("File", "Save").message
    assert read_project(path).labels[-1] == "Hydro"


def test_opening_a_project_brings_back_its_unsaved_changes(launch, tmp_path):
    path = saved_project(tmp_path / "a.semcolor", "Coal")
    launch(path).type("Solar").window.autosave.finish(discard=False)
    app = launch(path)
    assert app.result.labels == ("Coal", "Solar")
    assert app.press("Open it as saved").result.labels == ("Coal",)


def test_other_unsaved_work_is_offered(launch):
    for app in (launch().type("Coal, Solar"), launch().type("Cats, Dogs")):
        app.window.close()
    app = launch()
    assert {app.result.labels, app.press("Open it").result.labels} == {
        ("Coal", "Solar"),
        ("Cats", "Dogs"),
    }


def test_undo_leaves_another_copys_words_alone(launch):
    first, second = launch(), launch()
    second.session.define(PersonalEntry("Theirs", color="#000000"))
    first.session.define(PersonalEntry("Mine", color="#ffffff"))
    first.press("Undo")
    assert [entry.word for entry in DICTIONARY.load()] == ["Theirs"]


def test_saving_takes_the_name_being_typed(app, answers, tmp_path):
    answers["file_to_save"] = tmp_path / "Q3.2024"
    app.type("Coal").select("Coal").menu("Edit", "Rename")
    QTest.keyClicks(QApplication.focusWidget(), "Oil")
    app.menu("File", "Save")
    assert read_project(tmp_path / "Q3.2024.semcolor").labels == ("Oil",)
