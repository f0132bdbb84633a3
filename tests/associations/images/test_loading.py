import os
import sys
import threading

import pytest

from semcolor_app.associations.images.folders import concept_folders
from semcolor_app.associations.images.loading import load_pictures
from semcolor_app.common.errors import SemcolorError
from tests.associations.images.drawing import encoded, plain


def fill(folder, *names):
    for index, name in enumerate(names):
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(encoded(plain((index * 9, 90, 200))))
    return folder


def names(loaded):
    return [picture.name for picture in loaded.pictures]


def test_files_and_folders_come_once_each_in_natural_order(tmp_path):
    fill(tmp_path, "a/10.png", "a/2.png", "a/More/x.JPG", "a/no-suffix", "z.png")
    paths = [tmp_path / "z.png", tmp_path / "a", tmp_path / "a" / "2.png"]
    loaded = load_pictures(paths, threads=4)
    assert names(loaded) == ["z.png", "2.png", "10.png", "x.JPG", "no-suffix"]
    assert loaded == load_pictures(paths, threads=1, cache=False)


def test_the_folder_tells_clip_art(tmp_path):
    fill(tmp_path, "fig/1.png", "fig_clipart/1.png", "Fig Clip Art/1.png")
    loaded = load_pictures([tmp_path / n for n in ("fig", "fig_clipart/1.png", "Fig Clip Art")])
    assert [picture.kind for picture in loaded.pictures] == ["photo", "clipart", "clipart"]


def test_broken_files_are_named_and_system_files_are_not(tmp_path):
    fill(tmp_path, "good.png", ".hidden.png", ".git/x.png", "__MACOSX/x.png")
    for name in ("broken.jpg", "Thumbs.db", ".DS_Store"):
        (tmp_path / name).write_text("junk")
    loaded = load_pictures([tmp_path, tmp_path / "gone.png"])
    assert names(loaded) == ["good.png"]
    broken, gone = loaded.skipped
    assert "broken.jpg" in broken
    assert "gone.png" in gone


def test_an_empty_folder_says_so(tmp_path):
    assert load_pictures([tmp_path]) == ((), (f'"{tmp_path.name}" holds no images.',))


@pytest.mark.skipif(sys.platform != "linux", reason="needs pipes, links and raw file names")
def test_pipes_loops_and_undecodable_names(tmp_path):
    fill(tmp_path, os.fsdecode(b"caf\xe9.png"))
    os.mkfifo(tmp_path / "pipe.png")
    (tmp_path / "loop").symlink_to(tmp_path)
    assert names(load_pictures([tmp_path])) == ["caf?.png"]


def test_progress_and_cancelling(tmp_path):
    fill(tmp_path, *(f"{number}.png" for number in range(20)))
    cancel, reports = threading.Event(), []

    def report(picture, done, total):
        reports.append((picture.name, done, total))
        if done == 2:
            cancel.set()

    assert names(load_pictures([tmp_path], on_picture=report, cancel=cancel)) == ["0.png", "1.png"]
    assert reports == [("0.png", 1, 20), ("1.png", 2, 20)]
    assert not [thread for thread in threading.enumerate() if thread.name.startswith("pictures")]


def test_the_limit_counts_images_only(tmp_path):
    for name in (*(f"{number}.png" for number in range(500)), "notes.txt"):
        (tmp_path / name).touch()
    assert len(load_pictures([tmp_path]).skipped) == 501
    (tmp_path / "one more.png").touch()
    with pytest.raises(SemcolorError, match="500 images"):
        load_pictures([tmp_path])


@pytest.mark.parametrize(
    ("label", "folder"),
    [
        ("Mango", "mango"),
        ("Natural gas", "natural_gas"),
        ("ice-cream", "IceCream"),
        ("Cherries", "cherry"),
        ("grape", "Grapes"),
        ("caf\u00e9", "cafe\u0301"),
        ("R&D / Ops", "R&D_Ops"),
        ("日本", "日本"),
    ],
)
def test_a_concept_finds_its_folders(tmp_path, label, folder):
    expected = [tmp_path / folder, tmp_path / f"{folder}_clipart"]
    for path in (*expected, tmp_path / f"{folder}steen"):
        path.mkdir()
    assert concept_folders(tmp_path, label) == expected


def test_the_closest_spelling_wins(tmp_path):
    fill(tmp_path, "pepper/1.png", "peppers/1.png", "C/1.png", "C++/1.png")
    for label in ("Pepper", "Peppers", "C", "C++"):
        assert [path.name.lower() for path in concept_folders(tmp_path, label)] == [label.lower()]


def test_a_label_is_never_a_path(tmp_path):
    fill(tmp_path, "root/a/b/1.png", "outside/1.png")
    for label in ("..", ".", "", "/", "*", "../outside", "a/b", str(tmp_path / "outside"), "\0"):
        assert concept_folders(tmp_path / "root", label) == []


def test_a_missing_root_is_named(tmp_path):
    with pytest.raises(SemcolorError, match="nowhere"):
        concept_folders(tmp_path / "nowhere", "mango")
