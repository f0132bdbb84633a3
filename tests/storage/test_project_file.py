import json
import random
import subprocess
import sys
import time
from dataclasses import replace
from pathlib import Path

import pytest

from semcolor_app.assignment.legibility import Requirements
from semcolor_app.associations.images.loading import read_picture
from semcolor_app.associations.personal import PersonalEntry
from semcolor_app.associations.ratings import Ratings
from semcolor_app.associations.web.published_ratings import RATINGS_CREDIT
from semcolor_app.associations.words.structure import Order
from semcolor_app.color.size import Mark
from semcolor_app.common.errors import SemcolorError
from semcolor_app.palettes.brand import brand_palette
from semcolor_app.palettes.builtin import builtin_palette
from semcolor_app.palettes.palette import Palette
from semcolor_app.project import edits
from semcolor_app.project.chart import Chart
from semcolor_app.project.chart_data import ChartData
from semcolor_app.project.chart_edits import (
    add_chart,
    change_chart,
    part_concept,
    set_charts,
    set_family,
)
from semcolor_app.project.document import Concept, Document
from semcolor_app.project.edits import change_evidence, choose_again
from semcolor_app.project.library import Library
from semcolor_app.project.solve import solve
from semcolor_app.storage.project_file import portable, read_project, save_project
from tests.pictures import photo

VERSION_1 = Path(__file__).parents[1] / "data/versions/project-1.semcolor"
VERSION_2 = VERSION_1.with_name("project-2.semcolor")


def full_document():
    picture = replace(
        read_picture(photo("#8030c0"), "shoe.png"), credit="Us", link="https://a.test"
    )
    return Document(
        (
            Concept("Coal", lock="#123456"),
            Concept('日本 "*/\n', pictures=(picture,), source="photos", query="shoe"),
            Concept("Apple", sense="food/fruit:apple", hidden_clipart=frozenset({"0" * 16})),
            Concept("Sol", treat_as="sun"),
            Concept("Ours", own_color="#2ca02c"),
        ),
        palette=builtin_palette("tableau20"),
        excluded=frozenset({"#7f7f7f"}),
        charts=(
            Chart(topic="energy", column="Source", data=ChartData.from_values({"Coal": (1.5, 2)})),
        ),
        ratings=(Ratings("coal", ("#000000", "#ffffff"), (0.9, 0.1), "survey.csv"),),
        balance=0.7,
        requirements=Requirements(Mark("line", 3), "#fafafa", True, 1.5),
    )


def dashboard():
    """Uses every field that version 2 added."""
    lists = [("Fruit", ["Apple", "4", "Gone"]), ("Tech", ["Low", "Apple", "High"])]
    palette = brand_palette(Palette("Ours", ("#14213d", "#fca311"), ("Ink", "")))
    document = set_charts(
        Document(palette=palette, requirements=Requirements(min_contrast=3)), lists
    )
    document = edits.remove_concepts(edits.lock_colors(document, {"Gone": "#123456"}), ["Gone"])
    document = edits.add_spellings(add_chart(document, "Empty"), {"4": (4, 4.5, "4 ")})
    document = set_family(part_concept(document, "Apple", "Tech"), "Fruit", ["Apple", "4"], "f")
    data = ChartData.from_values({"Low": (1, 2.5), "High": (3,)}, "sales.csv")
    order = Order("diverging", reverse=True, hue="#17bebb")
    return change_chart(document, "Tech", language="en", order=order, data=data, form="lines")


def test_a_version_2_file_opens_whole_with_its_own_colors():
    opened, stored = read_project(VERSION_2), json.loads(VERSION_2.read_bytes())
    assert list(solve(opened).colors) == [concept["color"] for concept in stored["concepts"]]
    assert opened.palette.brand == ("#14213d", "#fca311")
    assert choose_again(opened, palette=dashboard().palette) == dashboard()


@pytest.mark.parametrize("make", [full_document, dashboard, Document])
def test_everything_survives_saving(tmp_path, make):
    saved = portable(solve(make()))
    save_project(saved, tmp_path / "a.semcolor")
    assert read_project(tmp_path / "a.semcolor") == saved


def test_a_version_1_file_opens_whole_with_its_own_colors():
    opened, stored = read_project(VERSION_1), json.loads(VERSION_1.read_bytes())
    assert list(solve(opened).colors) == [concept["color"] for concept in stored["concepts"]]
    assert solve(opened).evidence[1].source == "images"

    def without_pixels(document):
        concepts = tuple(replace(concept, pictures=()) for concept in document.concepts)
        return choose_again(replace(document, concepts=concepts))

    assert without_pixels(opened) == without_pixels(full_document())


def test_a_project_carries_what_it_used_of_the_library(tmp_path):
    used = Ratings("zorblax", ("#ff0000", "#0000ff"), (0.1, 0.9), "lab")
    library = Library(
        (PersonalEntry("Blip", treat_as="lemon"),), (used, replace(used, concept="x"))
    )
    here = solve(Document((Concept("Zorblax"), Concept("Blip"))), library)
    save_project(portable(here), tmp_path / "a.semcolor")
    opened = read_project(tmp_path / "a.semcolor")
    assert opened.ratings == (used,)
    assert solve(choose_again(opened)).colors == here.colors


def test_saved_copies_of_downloaded_ratings_do_not_color_another_sense(tmp_path):
    rated = Ratings("apple", ("#d62728", "#808080", "#0000ff"), (1, 0, 0), RATINGS_CREDIT)
    library = Library(ratings=(rated,))
    fruit = solve(Document((Concept("Apple"),)), library)
    brand = next(s.id for s in fruit.collected.sources[0].meaning.senses if "brand" in s.id)
    save_project(portable(solve(portable(fruit), library)), tmp_path / "a")
    opened = read_project(tmp_path / "a")
    assert opened.ratings == (rated,)
    assert solve(opened).collected.sources[0].ratings == rated
    before, after = (
        solve(change_evidence(document, "Apple", sense=brand), library)
        for document in (fruit.document, opened)
    )
    assert (after.colors, after.evidence[0].source) == (before.colors, "lexicon")


def test_pictures_that_may_not_be_stored_leave_only_their_histogram(tmp_path):
    picture = replace(read_picture(photo("red"), "Secret"), transient=True, link="https://a.test")
    save_project(Document((Concept("A", pictures=(picture,)),)), tmp_path / "a")
    kept = read_project(tmp_path / "a").concepts[0].pictures[0]
    assert (kept.thumbnail, kept.link, kept.histogram) == (b"", "", picture.histogram)


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda data: data[: len(data) // 2], "damaged or cut short"),
        (lambda data: b"", "empty"),
        (lambda data: photo("red"), "not a Semcolor project"),
        (lambda data: data.replace(b'"version": 1', b'"version": 3'), "newer Semcolor"),
        (lambda data: data.replace(b'"balance": 0.7', b'"balance": "x"'), '"balance"'),
        (lambda data: data.replace(b'"energy"', b'"zzz"'), 'No topic is called "zzz"'),
    ],
)
def test_a_bad_file_is_refused_by_name(tmp_path, spoil, cause):
    (tmp_path / "bad.semcolor").write_bytes(spoil(VERSION_1.read_bytes()))
    with pytest.raises(SemcolorError, match=f"bad.semcolor.*{cause}"):
        read_project(tmp_path / "bad.semcolor")


@pytest.mark.parametrize("original", [VERSION_1, VERSION_2], ids=["1", "2"])
def test_mutated_files_give_a_result_or_our_own_error(tmp_path, original):
    generator, outcomes = random.Random(0), set()
    lines = original.read_bytes().splitlines()
    values = [b"null", b"1e999", b"-1", b"[]", b"{}", b'"\\ud800"', b"true", b"9" * 400, b'""']
    for _ in range(250):
        mutated, at = list(lines), generator.randrange(len(lines))
        key, colon, _ = lines[at].partition(b": ")
        comma = b"," * lines[at].endswith(b",")
        changed = (key + colon if colon else b"") + generator.choice(values) + comma
        mutated[at] = generator.choice([changed, changed, b"", generator.randbytes(4)])
        (tmp_path / "a").write_bytes(b"\n".join(mutated))
        try:
            outcomes.add(type(solve(read_project(tmp_path / "a"))).__name__)
        except SemcolorError:
            outcomes.add("refused")
    assert outcomes == {"Result", "refused"}


SAVE_FOREVER = """
import sys
from dataclasses import replace
from pathlib import Path
from semcolor_app.storage.project_file import read_project, save_project
path = Path(sys.argv[1])
document = read_project(path)
while True:
    for balance in (0.1, 0.9):
        save_project(replace(document, balance=balance), path)
    print(flush=True)
"""


def test_a_kill_during_saves_never_loses_the_project(tmp_path):
    path = tmp_path / "a.semcolor"
    save_project(full_document(), path)
    for round_ in range(4):
        command = [sys.executable, "-c", SAVE_FOREVER, str(path)]
        with subprocess.Popen(command, stdout=subprocess.PIPE) as saver:
            saver.stdout.readline()
            for _ in range(20):
                assert read_project(path).labels == full_document().labels
            time.sleep(round_ * 0.0007)
            saver.kill()
        assert read_project(path).balance in (0.1, 0.9)


@pytest.mark.skipif(sys.platform == "win32", reason="No file size limits")
def test_a_disk_that_fills_mid_save_never_loses_the_project(tmp_path):
    path = tmp_path / "a.semcolor"
    save_project(full_document(), path)
    before = path.read_bytes()
    limit = "import resource; resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000))\n"
    command = [sys.executable, "-B", "-c", limit + SAVE_FOREVER, str(path)]
    assert b"SemcolorError: Cannot write" in subprocess.run(command, capture_output=True).stderr
    assert [file.read_bytes() for file in tmp_path.iterdir()] == [before]
