import hashlib

from PySide6.QtGui import QImage
from PySide6.QtWidgets import QApplication

from semcolor_app.associations.web import published_ratings
from semcolor_app.associations.web.cache import search_cache_size
from semcolor_app.color.names import color_names
from semcolor_app.palettes.builtin import builtin_palette
from semcolor_app.storage.user_files import DICTIONARY, SETTINGS
from tests.associations.web.conftest import other, server, skip_waits  # noqa: F401
from tests.associations.web.server import answer
from tests.gui.driver import CTRL, KEY
from tests.gui.pixels import pick
from tests.pictures import folder_of_photos, photo


def name_of(app, label):
    return color_names([app.colors[label]])[0]


def test_dropped_photos_color_an_unknown_name_and_outlive_their_files(launch, answers, tmp_path):
    app = launch().type("Sky, Zorblax")
    folder = folder_of_photos(tmp_path / "shots", "#f08010")
    (folder / "broken.jpg").write_bytes(b"nothing")
    view = app.window.concepts.list.viewport()
    app.drop(sorted(folder.iterdir()), view, app.row_box("Zorblax").center())
    assert name_of(app, "Zorblax") == "orange"
    assert "broken.jpg" in app.message

    pick(app.select("Zorblax"), "Add pictures", "Show Only the Pixels")
    thumbnails = app.window.inspector.evidence.pictures.thumbnails
    assert thumbnails.masked
    app.click(thumbnails.viewport(), thumbnails.visualRect(thumbnails.model().index(1)).center())
    assert [picture.excluded for picture in thumbnails.pictures] == [False, True, False]

    answers["file_to_save"] = tmp_path / "a.semcolor"
    app.menu("File", "Save")
    for file in folder.iterdir():
        file.unlink()
    reopened = launch(tmp_path / "a.semcolor")
    assert reopened.colors == app.colors
    assert name_of(reopened.menu("Colors", "Choose Again"), "Zorblax") == "orange"


def test_a_folder_of_folders_and_a_pasted_picture(app, tmp_path):
    folder_of_photos(tmp_path / "all" / "zorblax", "#8030c0")
    app.type("Quux 9, Zorblax").drop([tmp_path / "all"])
    QApplication.clipboard().setImage(QImage.fromData(photo("#20a030")))
    app.select("Quux 9").key(KEY.Key_V, CTRL)
    assert (name_of(app, "Quux 9"), name_of(app, "Zorblax")) == ("green", "purple")


def test_searching_the_web_with_edited_words(app, server):  # noqa: F811
    evidence = app.type("Zorblax").window.inspector.evidence.pictures
    assert not server.requests
    pick(app, "Add pictures", "Edit the Search Words")
    evidence.query.setText("zorblax shoe")
    app.press("Search the web")
    assert {picture.kind for picture in evidence.thumbnails.pictures} == {"photo", "clipart"}
    assert (app.result.evidence[0].source, app.session.document.concepts[0].query) == (
        "images",
        "zorblax shoe",
    )
    assert "Openverse" in app.text_of(evidence)
    assert not app.press("Undo").result.document.concepts[0].pictures


def test_a_failed_search_is_a_plain_message(app, server):  # noqa: F811
    server.stop()
    before = app.colors
    assert "Openverse" in app.press("Search the web").message
    assert app.colors == before


def test_search_settings_and_clearing_the_cache(app):
    app.press("Search the web").menu("Evidence", "Web Search Settings")
    assert search_cache_size() > 0
    app.press("Clear", app.dialog).choose(app.dialog.service, "Wikimedia").press("Save", app.dialog)
    assert (search_cache_size(), SETTINGS.load().web.service) == (0, "commons")


def test_downloaded_ratings_are_used_and_kept(launch, server, monkeypatch):  # noqa: F811
    colors = builtin_palette("uw71").colors
    values = ",".join("0.9" if color == "#ea1d1d" else "0.1" for color in colors)
    table = f",{','.join(map(str, range(71)))}\nzorblax,{values}\n".encode()
    monkeypatch.setattr(published_ratings, "_SHA256", hashlib.sha256(table).hexdigest())
    monkeypatch.setenv("SEMCOLOR_RATINGS_URL", f"{server.url}/ratings.csv")
    server.routes["/ratings.csv"] = answer(200, table)
    first = launch().type("Zorblax").menu("Evidence", "Download")
    for app in (first, launch().type("Zorblax")):
        assert (app.result.evidence[0].source, name_of(app, "Zorblax")) == ("ratings", "red")


def test_choosing_a_sense_and_a_source(app):
    evidence = app.type("Apple, Banana, Pear").window.inspector.evidence
    app.choose(evidence.source, "Clip art")
    assert app.result.evidence[0].source == "images"
    app.choose(evidence.source, "All evidence")
    brand = next(s for s in app.result.collected.sources[0].meaning.senses if "brand" in s.id)
    app.choose(evidence.sense, brand.description)
    assert name_of(app, "Apple") in ("gray", "black")


def test_the_dictionary_persists_is_edited_and_exported(launch, answers, tmp_path):
    app = launch().type("Zorblax, Sky").menu("Edit", "Treat This")
    app.dialog.word.setText("banana")
    assert name_of(app.press("OK", app.dialog), "Zorblax") == "yellow"
    app.select("Sky").menu("Edit", "Remember")
    assert [entry.word for entry in DICTIONARY.load()] == ["Zorblax", "Sky"]
    app.press("Undo")
    assert [entry.word for entry in DICTIONARY.load()] == ["Zorblax"]

    later = launch().type("zorblax").menu("Evidence", "My Dictionary")
    assert name_of(later, "zorblax") == "yellow"
    later.dialog.table.item(0, 2).setText("grass")
    answers["file_to_save"] = tmp_path / "words.json"
    later.press("Export…", later.dialog).press("Save", later.dialog)
    assert name_of(later, "zorblax") == "green"
    assert DICTIONARY.read(tmp_path / "words.json") == DICTIONARY.load()


def test_a_spelling_is_offered(app):
    assert "Strawberry" in app.type("Stawberry, Banana").press("Rename to Strawberry").colors


def test_own_ratings(app, answers, tmp_path):
    answers["file_to_open"] = tmp_path / "survey.csv"
    answers["file_to_open"].write_text("concept,#2e9e44,#d92b2b,#111111\nZorblax,0.9,0.1,0.1\n")
    app.type("Zorblax").menu("Evidence", "Import My Ratings")
    assert (app.result.evidence[0].source, name_of(app, "Zorblax")) == ("ratings", "green")
