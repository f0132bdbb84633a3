"""Missing values, footnotes, rows of headings, sheets and legends."""

import json

import pytest

from semcolor_app.common.errors import SemcolorError
from semcolor_app.formats.concepts.concept_list import ChoiceNeeded
from semcolor_app.formats.concepts.read import concepts_from_text, read_concepts
from tests.formats.builders import workbook
from tests.formats.concepts.reading import as_csv, drawn

MISREAD = {
    "missing-value-marks.csv": ("Norland", "Estmark", "Sudia"),
    "survey-header-rows.csv": ("Tea", "Coffee"),
    "export-keys-miss-data.csv": ("Tea", "Coffee"),
    "footnotes-as-concepts.xlsx": ("North", "South", "East", "West"),
    "multi-answer.csv": ("Bus", "Train", "Bicycle"),
    "cover-sheet.xlsx": ("Bus", "Train", "Bicycle", "Car"),
    "wide-with-entities.csv": ("Coal", "Gas", "Solar"),
}


@pytest.mark.parametrize("name", MISREAD)
def test_the_reference_samples(reference, name):
    assert read_concepts(reference / "samples" / "misread" / name).labels == MISREAD[name]


@pytest.mark.parametrize(
    "mark",
    [
        ":",
        ": c",
        "[x]",
        "[z]",
        "NaN",
        "..",
        "...",
        "x",
        "N",
        "(X)",
        "-",
        "n.a.",
        "#DIV/0!",
        "*",
        "<5",
    ],
)
@pytest.mark.parametrize("known", [0, 1, 2])
@pytest.mark.parametrize("column", [None, "headings"])
def test_a_series_that_is_mostly_missing_is_still_a_concept(read, mark, known, column):
    middle = [mark] * (5 - known) + [7] * known
    rows = [[2019 + n, 4, cell, 5] for n, cell in enumerate(middle)]
    found = read(as_csv([["Year", "North", "East", "South"], *rows]), column=column)
    assert found.labels == ("North", "East", "South")
    assert drawn(found)["East"] == [None] * (5 - known) + [7] * known


@pytest.mark.parametrize("mark", [":", "[x]", "NaN", "NULL", "#N/A"])
def test_a_missing_label_is_no_concept(read, mark):
    found = read(f"Fuel,TWh\nCoal,1\n{mark},2\nSolar,3\n")
    assert found.labels == ("Coal", "Solar")
    assert mark in found.notes[0]


def test_na_is_a_label_unless_the_numbers_have_it_too(read):
    assert read("Region,Sales\nEMEA,1\nNA,2\nNone,3\n").labels == ("EMEA", "NA", "None")
    assert read("Sex,Mass\nmale,1\nNA,NA\nfemale,3\n").labels == ("male", "female")


FOOTERS = [
    [["1 Figures for the north are provisional and may be revised."], ["NOTE: Rounded."]],
    [["Source: Survey of households, 2024"]],
    [[], ["Provisional"], ["Revised"]],
    [["* Estimated"], ["** Break in the series"]],
    [["a Includes the islands"], ["b Revised"]],
    [["[1] Excludes the islands"]],
    [[1, "Figures for the north are provisional."], [2, "Revised in May."]],
    [[], ["Notes"], ["a", "Provisional"]],
    [["Totals may not add up because of rounding."]],
    [[f"({n}) This is one of very many footnotes."] for n in range(1, 300)],
]


@pytest.mark.parametrize("footer", FOOTERS, ids=range(len(FOOTERS)))
@pytest.mark.parametrize("repeats", [1, 66, 333])
def test_footnotes_are_left_out_below_a_table_of_any_length(read, footer, repeats):
    rows = [["Area", "Cases"], *[["North", 1], ["South", 2], ["East", 3]] * repeats, *footer]
    files = {"a.csv": as_csv(rows)} | ({"a.xlsx": workbook(Data=rows)} if repeats == 66 else {})
    for name, content in files.items():
        found = read(content, name)
        assert drawn(found) == {"North": [repeats], "South": [2 * repeats], "East": [3 * repeats]}
        assert "remarks" in found.notes[0]


def test_the_commas_of_a_footnote_make_no_row_of_data(read):
    found = read("Area,Cases\nNorth,1\nSouth,2\nSource: Health Office, 2024\n")
    assert found.labels == ("North", "South")


def test_a_last_row_without_a_number_is_still_a_concept(read):
    table = "Area,Cases\nNorth,1\nSouth,2\nSt. Helens,\n2 islands,\n"
    assert read(table).labels == ("North", "South", "St. Helens", "2 islands")


def test_subtitles_and_a_second_table_are_no_concepts(read):
    table = (
        "Fuel,TWh\nFossil:,\nCoal,1\nGas,2\n\nRenewable,\nSolar,3\nWind,4\n\n"
        "Use by sector,\nSector,Share\nHomes,30\nShops,70\n"
    )
    found = read(table)
    assert found.labels == ("Coal", "Gas", "Solar", "Wind")
    assert "Use by sector" in found.notes[0]


@pytest.mark.parametrize(
    "headings",
    [
        "Year,Coal,Solar\n,TWh,TWh",
        "Year,Coal,Solar\nUnit,%,%",
        ",Output,\nYear,Coal,Solar",
        "Year,Output,\n,Coal,Solar",
        "Year,Fossil,Renewable\n,Coal,Solar".replace("Fossil,Renewable", "Output,Output"),
        "Year,Power,\n,Output,\n,Coal,Solar",
        "Year,Coal,Solar\nJahr,Kohle,Sonne\n,TWh,TWh",
        "YR,V1_A,V2_A\nCalendar year,Coal,Solar",
    ],
)
def test_headings_may_take_several_rows(read, headings):
    assert drawn(read(f"{headings}\n2023,1,2\n2024,3,4\n")) == {"Coal": [1, 3], "Solar": [2, 4]}


def test_subheadings_that_repeat_are_named_with_their_heading(read):
    table = "Region,2023,,2024,\n,Men,Women,Men,Women\nNorth,1,2,3,4\nSouth,5,6,7,8\n"
    assert read(table).labels == ("North", "South")
    assert read(table, column="headings").labels[:3] == ("2023 Men", "2023 Women", "2024 Men")


@pytest.mark.parametrize(
    "first", ["Coal,unknown,unknown", "Coal,,", "Coal,tbd,unknown", "Coal,:,:"]
)
def test_a_first_row_without_numbers_is_no_heading(read, first):
    assert read(f"Fuel,Q1,Q2\n{first}\nGas,1,2\nSolar,3,4\n").labels == ("Coal", "Gas", "Solar")


TRIPS = [["Mode", "Trips"], ["Bus", 10], ["Train", 20]]
PURPOSES = [["Purpose", "Trips"], ["Work", 12], ["School", 18]]


@pytest.mark.parametrize(
    "cover",
    [
        [["Travel survey"], ["These tables give the results of the survey."]],
        [["Title", "Travel survey"], ["Published", "2025-03-01"], ["Contact", "The office"]],
        [["Title", "Travel survey"], ["Edition", 2025], ["Contact", "The office"]],
        [["Sheet", "Subject", "Page"], ["Trips", "By mode", 2], ["Purposes", "By purpose", 3]],
        [["Sheet", "Rows"], ["Trips", 2], ["Purposes", 2]],
        [["Name", "Travel"], ["Source", "The office"], ["Year", 2024], ["Version", 2]],
        [["Contents"], [1, "Trips by mode"], [2, "Trips by purpose"]],
    ],
    ids=range(7),
)
def test_a_cover_sheet_is_passed_over_whatever_it_is_called(read, cover):
    found = read(workbook(Sheet1=cover, Trips=TRIPS, Purposes=PURPOSES), "a.xlsx")
    assert (found.labels, found.sheet, found.in_doubt) == (("Bus", "Train"), "Trips", True)
    assert found.sheets == ("Sheet1", "Trips", "Purposes")
    assert '--sheet "Purposes"' in found.notes[0]


def test_a_sheet_can_be_chosen(read):
    book = workbook(Trips=TRIPS, Purposes=PURPOSES)
    for sheet in ("purposes", "2"):
        found = read(book, "a.xlsx", sheet=sheet)
        assert (found.labels, found.notes, found.in_doubt) == (("Work", "School"), (), False)
    assert found.sample == (("Purpose", "Trips"), ("Work", "12"), ("School", "18"))
    with pytest.raises(SemcolorError, match=r'"Costs".*"Trips", "Purposes"'):
        read(book, "a.xlsx", sheet="Costs")
    with pytest.raises(SemcolorError, match="not a workbook"):
        read(as_csv(TRIPS), sheet="Trips")


def test_a_refused_sheet_does_not_fall_back_on_the_cover(read):
    many = [["Name", "Kg"], *([f"n{n}x", n] for n in range(201))]
    with pytest.raises(ChoiceNeeded, match=r'a\.xlsx.*"Data".*200 concepts') as info:
        read(workbook(Notes=[["Read me"], ["Or not"]], Data=many), "a.xlsx")
    assert (info.value.sheets, info.value.sheet) == (("Notes", "Data"), "Data")


@pytest.mark.parametrize(
    "legend",
    [
        "Value,Label,R,G,B\n1,Forest,30,120,40\n2,Water,40,90,220",
        "id,class,Red,Green,Blue,Alpha\n1,Forest,30,120,40,255\n2,Water,40,90,220,255",
        "B,G,R,Name,Description\n40,120,30,Forest,Trees\n220,90,40,Water,Lakes",
        "Code,Name,color_r,color_g,color_b\n1,Forest,30,120,40\n2,Water,40,90,220",
        'Code,Name,RGB\n1,Forest,"30, 120, 40"\n2,Water,"40, 90, 220"',
        "Id Class R G B\n1 Forest 30 120 40\n2 Water 40 90 220",
        "Code;Name;RGB\n1;Forest;030-120-040\n2;Water;040-090-220",
        "Code\tName\tR (0-1)\tG (0-1)\tB (0-1)\n"
        "1\tForest\t.118\t.471\t.157\n2\tWater\t.157\t.353\t.863",
    ],
    ids=range(8),
)
def test_a_legend_locks_its_colors(read, legend):
    for found in (read(legend), concepts_from_text(legend)):
        assert found.locks == {"Forest": "#1e7828", "Water": "#285adc"}
        assert (found.labels, found.data) == (("Forest", "Water"), None)


def test_series_called_red_green_and_blue_are_no_legend(read):
    found = read("Year,Red,Green,Blue\n2023,30,120,40\n2024,40,90,220\n")
    assert (found.labels, found.locks) == (("Red", "Green", "Blue"), {})


def test_every_spelling_in_the_data_is_kept(read):
    found = read("drink,cups\nTea,1\ntea,2\nCoffee ,3\n Tea,4\nJuice,5\n")
    assert found.spellings == {"Tea": ("Tea", "tea", " Tea"), "Coffee": ("Coffee ",)}


def test_numbers_are_spelled_as_numbers_unless_the_file_stores_them_as_text(read):
    assert read("cyl,n\n4,1\n6.5,2\n08,3\n", column="cyl").spellings == {
        "4": (4,),
        "6.5": (6.5,),
        "08": (8, "08"),
    }
    assert read("cyl,n\n4,1\nmany,2\n", column="cyl").spellings == {}
    records = json.dumps([{"a": 4, "b": "4"}, {"a": 6, "b": "6"}])
    assert read(records, "a.json", "a").spellings == {"4": (4,), "6": (6,)}
    assert read(records, "a.json", "b").spellings == {}


def test_one_word_among_numbers_leaves_a_series_a_series(read):
    found = read("Year,Coal,Solar\n2022,pending,1\n2023,5,2\n2024,6,3\n")
    assert drawn(found) == {"Coal": [None, 5, 6], "Solar": [1, 2, 3]}


def test_full_width_letters_spell_the_same_label(read):
    assert read("Drink,Cups\nTea,1\nＴｅａ,2\nMilk,3\n").spellings == {"Tea": ("Tea", "Ｔｅａ")}


@pytest.mark.parametrize(
    ("table", "note"),
    [("Date,Coal,Solar\n", "only one row"), ("Land,TWh\nChile,1\nChile,2\n", "No column plainly")],
)
def test_a_table_that_seems_to_lack_its_concepts_says_so(read, table, note):
    assert note in read(table).notes[0]


@pytest.mark.parametrize(
    "table",
    [
        "Scenario,Color\nBaseline,#333333\n2030,#cc0000\n2050,#0000cc\n",
        "Scenario,Phase\nBaseline,old\n2030,new\n2050,newer\n",
        "Scenario,Cost\nBaseline,1\n2030,2\n2050,3\n",
        "Scenario\nBaseline\n2030\n2050\n",
    ],
)
def test_a_word_above_numbered_labels_is_no_further_heading(read, table):
    assert read(table, column="Scenario").labels == ("Baseline", "2030", "2050")


def test_a_stray_line_below_a_long_table_is_a_remark(read):
    table = "Area,Cases\n" + "North,1\nSouth,2\n" * 150 + "Provisional figures,\n"
    assert read(table).labels == ("North", "South")


@pytest.mark.parametrize("row", ["text,number", "Unit,TWh", "#fuel+name,#value"])
def test_a_row_of_types_or_units_is_no_concept(read, row):
    assert read(f"Fuel,Output\n{row}\nCoal,1\nGas,2\n").labels == ("Coal", "Gas")


def test_a_legend_without_headings_says_how_to_lock_it(read):
    assert "R, G and B" in read("1,Forest,30,120,40\n2,Water,40,90,220\n").notes[0]
