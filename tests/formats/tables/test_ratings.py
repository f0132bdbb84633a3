import csv
from itertools import permutations

import numpy as np
import pytest

from semcolor_app.associations.ratings import fruit_ratings
from semcolor_app.common.errors import SemcolorError
from semcolor_app.common.paths import resource
from semcolor_app.formats.tables.ratings import associations_csv, ratings_from_bytes, read_ratings
from semcolor_app.palettes.builtin import builtin_palette
from tests.formats.builders import AWKWARD, TRIP, workbook

CLEAN = "concept,#ff0000,#0000ff\nmango,0.9,0.125\nsea,0,1\n"
EXPECTED = {"mango": {"#ff0000": 0.9, "#0000ff": 0.125}, "sea": {"#ff0000": 0, "#0000ff": 1}}


def read(content):
    data = content.encode() if isinstance(content, str) else content
    table = ratings_from_bytes(data, "study.csv")
    assert {row.origin for row in table} == {"study.csv"}
    return {row.concept: dict(zip(row.colors, row.values, strict=True)) for row in table}


@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        CLEAN.replace(",", "\t").encode("utf-16"),
        CLEAN.replace(",", ";").replace(".", ",").encode("utf-8-sig"),
        "Study 2, spring\n\n" + CLEAN.replace("\n", "\r\n,,\r\n") + "Source: our lab\n",
        CLEAN + "Total,0.9,1.125\n",
        CLEAN.replace("concept,#ff0000,#0000ff", ",FF0000,0000FF"),
        CLEAN.replace("concept,#ff0000,#0000ff", "X.ff0000,X.0000ff"),
        CLEAN.replace("#ff0000,#0000ff", '"rgb(255, 0, 0)",blue'),
        CLEAN.replace("0.9,0.125", '90%,"12,5 %"'),
        "id,concept,#f00,#00f,note\n1,mango,0.9,0.125,ripe\n2,sea,0,1,\n",
        "hex,mango,sea\n#ff0000,0.9,0\n#0000ff,0.125,1\n",
        "Title,,\n,mango,sea\n#ff0000,0.9,0\n#0000ff,0.125,1\n",
        "name,R,G,B,mango,sea\nred,255,0,0,0.9,0\nblue,0,0,255,0.125,1\n",
        "number,L*,a*,b*,mango,sea\n-,-,-,-,-,-\n"
        "1,53.24,80.09,67.2,0.9,0\n2,32.3,79.19,-107.86,0.125,1\n",
        "concept,color,rating\nmango,#f00,0.9\nmango,#00f,0.125\nsea,#f00,0\nsea,#00f,1\n",
        '[{"concept":"mango","#f00":0.9,"#00f":0.125},{"concept":"sea","#f00":0,"#00f":1}]',
        workbook(Notes=[["a", "b"], ["c", "d"]], Data=list(csv.reader(CLEAN.split()))),
    ],
    ids=range(17),
)
def test_one_table_however_it_is_laid_out(content):
    assert read(content) == EXPECTED


def test_concepts_may_be_color_words():
    table = read("hex,orange,lime\n#ff0000,0.5,0.25\n")
    assert table == {"orange": {"#ff0000": 0.5}, "lime": {"#ff0000": 0.25}}
    assert list(read("concept,#f00,#00f\norange,1,0\nlime,0,1\n")) == ["orange", "lime"]


@pytest.mark.parametrize("first", [0, 1])
def test_numbered_columns_are_uw71(first):
    values = [n / 100 for n in range(71)]
    text = f",{','.join(str(n + first) for n in range(71))}\nsea,{','.join(map(str, values))}\n"
    assert read(text) == {"sea": dict(zip(builtin_palette("uw71").colors, values, strict=True))}


def test_blank_cells_are_unrated_and_repeats_take_the_mean():
    table = read("concept,#f00,#00f\nmango,,0.25\nsea,NA,\nMango,n/a,0.75\n")
    assert table == {"mango": {"#0000ff": 0.5}}


def test_the_shipped_table_reads_as_the_product_ships_it():
    table = read_ratings(resource("ratings", "uw58-fruit.csv"))
    assert [(r.concept, r.values) for r in table] == [
        (r.concept, r.values) for r in fruit_ratings()
    ]


def test_the_labs_layout_agrees_with_the_hex_layout(reference):
    by_hex = read((reference / "evaluation/uw71-ratings.csv").read_bytes())
    numbered = read((reference / "evaluation/published-layout-sample.csv").read_bytes())
    assert (len(by_hex), len(numbered)) == (43, 3)
    for concept, ratings in numbered.items():
        assert ratings == pytest.approx(by_hex[concept], abs=1e-4)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (CLEAN.replace("0.9", "90"), '"90" for "mango" and #ff0000 is outside 0 to 1'),
        (CLEAN.replace("0.9", "-0.1"), "outside 0 to 1"),
        (CLEAN.replace("0.9", "high"), '"high".*not a number'),
        (CLEAN.replace("0.9", "inf"), "not a number"),
        (CLEAN.replace(".", ","), "decimal commas"),
        (CLEAN.replace("#0000ff", "#0000f"), '"#0000f" is not a color'),
        (CLEAN.replace("mango", ""), "needs a concept"),
        (CLEAN[:-3], "cut short"),
        (",0,1,2\nsea,0,0,1\n", "0 to 70"),
        ("hex,sea\n#ff0000,1\n#00f,0\nnope,0\n", '"nope".*not a color'),
        ("Year,Source\n2024,Coal\n", "No ratings"),
        ("", "No ratings"),
    ],
)
def test_a_bad_table_is_refused_by_name(content, cause):
    with pytest.raises(SemcolorError, match=f"study.csv.*{cause}"):
        read(content)


def test_associations_read_back():
    matrix = np.random.default_rng(0).random((len(AWKWARD), 3)) ** 9
    text = associations_csv(AWKWARD, TRIP, matrix)
    assert text.startswith("concept,#e4572e,#17bebb,#ffc914\n")
    table = read(text)
    assert tuple(table) == AWKWARD
    assert [list(row.values()) for row in table.values()] == pytest.approx(matrix, rel=1e-5)


LONG = [(name, color, n) for name, row in EXPECTED.items() for color, n in row.items()]


def in_order(order, headings, rows):
    return "".join(",".join(str(row[i]) for i in order) + "\n" for row in [headings, *rows])


@pytest.mark.parametrize("order", list(permutations(range(3))), ids=str)
@pytest.mark.parametrize(
    "headings", [("concept", "color", "rating"), ("Thing", "Hex", "Fit"), ("word", "hex", "value")]
)
def test_a_rating_per_row_is_read_in_any_order_of_columns(order, headings):
    assert read(in_order(order, headings, LONG)) == EXPECTED


@pytest.mark.parametrize("shift", range(6))
def test_further_columns_do_not_pass_for_concepts_or_ratings(shift):
    headings = ("participant", "color name", "fruit", "hex", "rt", "mean_rating")
    rows = [
        (f"P{p}", color[1:3] + "ish", name, color, 900, n)
        for p in (1, 2)
        for name, color, n in LONG
    ]
    assert read(in_order([(i + shift) % 6 for i in range(6)], headings, rows)) == EXPECTED


@pytest.mark.parametrize("order", list(permutations(range(3))), ids=str)
def test_wide_ratings_are_read_in_any_order_of_columns(order):
    for table in (CLEAN, "hex,mango,sea\n#ff0000,0.9,0\n#0000ff,0.125,1\n"):
        headings, *rows = csv.reader(table.split())
        assert read(in_order(order, headings, rows)) == EXPECTED


def test_two_columns_that_might_be_the_ratings_are_refused():
    with pytest.raises(SemcolorError, match=r'"before", "after".*"rating"'):
        read(in_order(range(4), ("concept", "hex", "before", "after"), [(*r, 0.5) for r in LONG]))


def test_the_marks_of_missing_values_are_unrated():
    assert read("concept,#f00,#00f\nmango,0.9,:\nsea,[x],1\n") == {
        "mango": {"#ff0000": 0.9},
        "sea": {"#0000ff": 1},
    }


def test_the_reference_sample_with_its_ratings_first(reference):
    table = read_ratings(reference / "samples" / "misread" / "ratings-column-order.csv")
    assert {row.concept: row.values for row in table} == {"Zorb": (0.9, 0.1), "Quux": (0.2, 0.8)}
