import csv
import io
import json
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from PIL import Image

from semcolor_app.associations.ratings import fruit_ratings
from semcolor_app.color.names import color_names
from semcolor_app.palettes.builtin import builtin_palette
from tests.evaluation.reference import pearson
from tests.pictures import folder_of_photos

TYPED = Path(__file__).parents[1] / "data/typed"


def colors(output):
    return {entry["concept"]: entry["hex"] for entry in json.loads(output)["colors"]}


def test_the_palette_json(run):
    report = json.loads(run("assign", "Mango", "--lock", "coal=black", "COAL", "Q3", "mango"))
    assert (report["format"], report["version"], report["problems"]) == ("semcolor-palette", 1, [])
    assert [(c["concept"], c["source"], c["locked"]) for c in report["colors"]] == [
        ("Mango", "ratings", False),
        ("COAL", "lexicon", True),
        ("Q3", "none", False),
    ]
    assert {"hex", "name", "association", "semantic_contrast"} < set(report["colors"][0])
    assert {"semantic_distance", "capacity", "total_variation"} < set(report["scores"])
    confusion = np.array(report["pairs"]["confusion"])
    assert 1 / 3 < report["scores"]["reader_accuracy"] < confusion.trace() / 3
    assert "repeated" in run.notes


def test_score_agrees_with_assign(run):
    assigned = run("assign", "sky", "a=b", "grass")
    scored = run("score", *(f"{label}={color}" for label, color in colors(assigned).items()))
    assert json.loads(scored)["scores"] == json.loads(assigned)["scores"]


def test_score_reports_a_repeated_color(run):
    (problem,) = json.loads(run("score", "sky=blue", "sea=blue"))["problems"]
    assert (problem["kind"], problem["concepts"]) == ("too-similar", ["sky", "sea"])


def test_associations_are_the_ratings_where_people_rated(run):
    header, row = csv.reader(io.StringIO(run("associations", "mango", "--palette", "uw58")))
    assert header == ["concept", *builtin_palette("uw58").colors]
    assert tuple(map(float, row[1:])) == fruit_ratings()[0].values


def test_lins_method_on_real_search_results(run, reference):
    images = reference / "evaluation/images"
    rated = {r.concept: r.values for r in fruit_ratings() if (images / r.concept).is_dir()}
    flags = ("--source", "images", "--estimator", "lin", "--images", images, "--palette", "uw58")
    _, *rows = csv.reader(io.StringIO(run("associations", *rated, *flags)))
    assert np.mean([pearson(np.array(row[1:], float), rated[row[0]]) for row in rows]) >= 0.73


def test_images_from_folders(run, tmp_path):
    folder = folder_of_photos(tmp_path / "pictures" / "zorblax", "#8030c0")
    (folder / "broken.jpg").write_bytes(b"<html>")
    found = colors(run("assign", "Zorblax", "Sky", "--images", "pictures"))
    assert color_names([found["Zorblax"]]) == ["purple"]
    assert "broken.jpg" in run.notes


def test_palettes(run, monkeypatch):
    assert {"wide", "tableau20", "uw71"} < set(run("palette").split())
    assert run("palette", "Tableau 20").startswith("#1f77b4\tblue\n#aec7e8\tlight blue\n")
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(b"E4572E 17BEBB ffc914")))
    for source in ("-", TYPED / "palette-sheet.csv", "#e4572e,#17bebb,#ffc914"):
        lines = run("palette", source).splitlines()
        assert [line.split("\t")[0] for line in lines] == ["#e4572e", "#17bebb", "#ffc914"]


def test_a_table_in_and_a_stylesheet_out(run):
    assert not run("assign", "--from", TYPED / "concepts-table.csv", "--variants", "-o", "a.css")
    css = Path("a.css").read_text()
    assert all(text in css for text in ("--natural-gas:", "--solar-text:", "prefers-color-scheme"))


def test_a_project_keeps_its_colors_until_asked(run):
    saved = colors(run("score", "Banana=#0000ff", "Coal=#ff0000", "--save", "a.semcolor"))
    assert colors(run("assign", "--project", "a.semcolor")) == saved
    assert colors(run("assign", "Sky", "--project", "a.semcolor")).items() > saved.items()
    again = colors(run("assign", "--project", "a.semcolor", "--choose-again"))
    assert again == colors(run("assign", "Banana", "Coal"))


def test_several_marks_are_all_met(run):
    report = json.loads(run("assign", "Lemon", "Corn", "--mark", "bar:2", "--mark", "line:4"))
    assert (report["requirements"]["marks"], report["problems"]) == (["bar:2", "line:4"], [])
    pairs = [f"{entry['concept']}={entry['hex']}" for entry in report["colors"]]
    for mark in ("bar:2", "line:4"):
        assert not json.loads(run("score", *pairs, "--mark", mark))["problems"]


def test_labels_that_look_like_flags(run):
    assert list(colors(run("assign", "a", "--palette", "uw71", "--", "-5 to 0", "--b"))) == [
        "a",
        "-5 to 0",
        "--b",
    ]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("assign", "No concept"),
        ("asign a", "not a command"),
        ("assign a --method best", "--method"),
        ("assign a --balance 2", "Balance"),
        ("assign a --balance nan", "Balance"),
        ("assign a --mark blob:3", "blob"),
        ("assign a --palette nowhere", "nowhere"),
        ("assign a --background nope", "nope"),
        ("assign a --format docx", "docx"),
        ("assign a --lock b=red", '"b"'),
        ("assign a --lock a", "CONCEPT=COLOR"),
        ("assign a b --lock a=red --lock b=red", "both be locked"),
        ("assign a b c d --palette tol-high-contrast", "only 3"),
        ("assign a --images nowhere", "not a folder"),
        ("assign a --images . --source images", "no readable image"),
        ("assign a a -o nowhere/a.json", "Cannot write"),
        ("assign --from nowhere.csv", "nowhere.csv"),
        ("assign --project nowhere.semcolor", "nowhere.semcolor"),
        ("assign a --save b -o b", "written over"),
        ("assign --from b.csv -o b.csv", "written over"),
        ("score a=red --lock a=blue", "two colors"),
        ("score a", "CONCEPT=COLOR"),
        ("score a=red a=blue", "two colors"),
    ],
)
def test_bad_input_is_one_line_and_status_2(run, arguments, cause):
    assert run(*arguments.split(), status=2) == ""
    assert len(run.notes.splitlines()) == 1
    assert cause in run.notes


def test_the_real_command_loads_nothing_heavy_and_repeats_itself():
    command = [
        sys.executable,
        "-X",
        "importtime",
        "-m",
        "semcolor_app",
        "assign",
        "日本",
        "Red",
        "Apple",
    ]
    first, second = (subprocess.run(command, capture_output=True, check=True) for _ in range(2))
    assert list(colors(first.stdout)) == ["日本", "Red", "Apple"]
    assert first.stdout == second.stdout
    for heavy in (b"PySide6", b"skimage", b"requests", b"openpyxl"):
        assert heavy not in first.stderr


def test_a_project_is_not_lost_to_a_slip(run):
    project = Path("land.semcolor")
    run("assign", "Forest", "--save", project)
    saved = project.read_text()
    run("assign", "Desert", "-o", project, status=2)
    assert "--save" in run.notes
    run("assign", "Desert", "--save", project, "-o", "missing/colors.css", status=2)
    assert project.read_text() == saved
    project.write_text(newer := saved.replace('"version": 2', '"version": 3'))
    run("assign", "Desert", "--save", project, status=2)
    assert "newer" in run.notes
    assert project.read_text() == newer


def test_an_unknown_suffix_is_noted(run):
    run("assign", "Forest", "-o", "colors.xlsx")
    assert "holds JSON" in run.notes


@pytest.mark.parametrize(("stream", "name"), [("stdin", "-"), ("stdout", "wide")])
def test_a_closed_stream_is_named(run, stream, name):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(sys, stream, None)
        run("palette", name, status=2)
    assert "closed" in run.notes


def test_a_single_rating_draws_its_concept_to_that_color(run):
    Path("few.csv").write_text("concept,color,rating\nzork,#ff0000,0.9\nblip,#00ff00,1\n")
    chosen = colors(run("assign", "zork", "blip", "--ratings", "few.csv"))
    assert [np.argmax(list(bytes.fromhex(code[1:]))) for code in chosen.values()] == [0, 1]


def test_a_skipped_image_is_named_with_its_concept(run):
    Path("pictures/zork").mkdir(parents=True)
    Image.new("RGBA", (8, 8), (255, 0, 0, 0)).save("pictures/zork/a.png")
    run("assign", "zork", "--images", "pictures")
    assert 'zork: "a.png" does not count' in run.notes
