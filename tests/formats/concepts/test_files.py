import json
import threading
import tracemalloc

import pytest

from semcolor_app.common.errors import SemcolorError
from semcolor_app.common.limits import MAX_TABLE_BYTES
from semcolor_app.formats.concepts.read import read_concepts
from tests.formats.builders import ENERGY, TYPED, saved, unzipped, workbook, zipped
from tests.formats.concepts.reading import drawn

ROWS = [
    ["Year", "Source", "TWh"],
    [2024, "Coal", 10.5],
    [2024, "Natural gas", 6.7],
    [2024, "Solar", 2.1],
    [2025, "coal ", 10.4],
]
VALUES = {"Coal": [10.5, 10.4], "Natural gas": [6.7, None], "Solar": [2.1, None]}
RECORDS = [dict(zip(ROWS[0], row, strict=True)) for row in ROWS[1:]]
COLUMNS = {name: [record[name] for record in RECORDS] for name in ROWS[0]}


def delimited(separator=",", newline="\n"):
    return "".join(separator.join(map(str, row)) + newline for row in ROWS)


@pytest.mark.parametrize("path", sorted(TYPED.glob("concepts-*")), ids=lambda path: path.name)
def test_typed_samples(path):
    assert read_concepts(path).labels == ENERGY


TABLES = {
    "plain.csv": delimited(),
    "misnamed.txt": delimited(),
    "tabs.tsv": delimited("\t", "\r"),
    "unicode.txt": delimited("\t", "\r\n").encode("utf-16"),
    "german.csv": delimited(";").replace(".", ",").encode("utf-8-sig"),
    "declared.csv": "sep=;\n" + delimited(";"),
    "spaced.csv": delimited(" , ", "\n\n"),
    "titled.csv": "Power, by source\nExported:,today\n\n" + delimited(),
    "commented.csv": "# from the grid, 2025\n" + delimited(),
    "footer.csv": delimited() + ",Total,29.7\n\n,Source: the grid\n",
    "joined.csv": delimited() + "Year,Source,TWh\n",
    "fenced.csv": "```csv\n" + delimited() + "```\n",
    "padded.csv": delimited().replace("Solar", "Solar\0"),
    "records.json": json.dumps(RECORDS),
    "wrapped.json": json.dumps({"title": "Power", "data": {"values": RECORDS}}),
    "rows.json": json.dumps(ROWS),
    "columns.json": json.dumps(COLUMNS),
    "pandas.json": json.dumps({name: dict(enumerate(cells)) for name, cells in COLUMNS.items()}),
    "split.json": json.dumps({"columns": ROWS[0], "data": ROWS[1:]}),
    "lines.jsonl": "\n".join(map(json.dumps, RECORDS)),
    "book.xlsx": workbook(Data=ROWS),
    "cover.xlsx": workbook(Notes=[["Read me"]], Data=[["Power"], [], *([None, *r] for r in ROWS)]),
}


@pytest.mark.parametrize("name", TABLES)
def test_one_table_however_it_is_saved(read, name):
    found = read(TABLES[name], name)
    assert (found.labels, found.locks) == (ENERGY, {})
    assert drawn(found) == VALUES
    assert (found.column, found.category_columns) == ("Source", ("Year", "Source"))


@pytest.mark.parametrize(
    "content",
    [
        "Source\nCoal\nNatural gas\nSolar\n",
        "fuel\nCoal\nNatural gas\nSolar\n",
        "Energy report\n\nSource\nCoal\nNatural gas\nSolar\n",
        "Coal\nNatural gas\nSolar\n",
        "Fuel\nCoal\nNatural gas\nSolar\n",
        "Power by source\n\nCoal\nNatural gas\nSolar\n",
        "Coal,Natural gas,Solar\n",
        "Coal,10\nNatural gas,6\nSolar,2\n",
        ",Fuel,TWh\n0,Coal,1\n1,Natural gas,2\n2,Solar,3\n",
        "id,fuel,note\nA1,Coal,old\nA2,Natural gas,\nA3,Solar,new\n",
        "Land,Fuel,Unit\nChile,Coal,TWh\nChile,Natural gas,TWh\nChile,Solar,TWh\n",
        "date,fuel\n2024-01-01,Coal\n2024-01-02,Natural gas\n2024-01-03,Solar\n",
        "Fuel,2023,2024\nCoal,1,2\nNatural gas,3,4\nSolar,5,6\n",
        "Year,Coal,Natural gas,Solar,Total\n2024,1,2,3,6\n2025,4,5,6,15\n",
        "Month,Coal,Natural gas,Solar\nJan,1,2,3\nFeb,4,5,6\n",
        "Fuel,Color,Price\nCoal,black,1\nNatural gas,blue,2\nSolar,gold,3\n",
        "Order,Part,Fuel\n#1001,A12345,Coal\n#1002,B12345,Natural gas\n#1003,C12345,Solar\n",
        '"Energy","Coal|Natural gas|Solar"\n,\n',
    ],
)
def test_the_category_column_is_guessed(read, content):
    found = read(content)
    assert (found.labels, found.locks) == (ENERGY, {})


@pytest.mark.parametrize(
    ("content", "labels", "note"),
    [
        ("Fruit\nDairy\nMeat\n", ("Fruit", "Dairy", "Meat"), '--column "Fruit"'),
        (
            "Obst\napfel\nbirne\nfeige\n",
            ("apfel", "birne", "feige"),
            '"Obst" was read as a heading',
        ),
        ("Paris, France\nRome, Italy\n", ("Paris, France", "Rome, Italy"), "one concept"),
        ("Grade,Count\n3,10\n5,20\n", ("3", "5"), "--column"),
    ],
)
def test_a_doubtful_first_row_is_reported(read, content, labels, note):
    found = read(content)
    assert found.labels == labels
    assert note in " ".join(found.notes)


def test_a_column_can_be_chosen(read):
    assert read(delimited(), column=" YEAR").labels == ("2024", "2025")
    assert read(delimited(), column="2").labels == ENERGY
    assert read("Fuel\nCoal\nSolar\n", column="fuel").labels == ("Coal", "Solar")
    with pytest.raises(SemcolorError, match=r'data\.csv.*"Fuel".*"Year", "Source", "TWh"'):
        read(delimited(), column="Fuel")


def test_a_close_call_names_the_other_column(read):
    found = read("Fruit,Shop,Kg\napple,north,1\npear,north,2\napple,south,3\npear,south,4\n")
    assert (found.column, found.category_columns) == ("Fruit", ("Fruit", "Shop"))
    assert '--column "Shop"' in found.notes[0]
    assert not read(delimited()).notes


def test_a_series_per_column_gives_values_and_can_be_asked_for(read):
    table = "Land,Coal,Solar\nChile,1,2\nPeru,3,4\n"
    assert read(table).labels == ("Chile", "Peru")
    found = read(table, column=read(table).category_columns[-1])
    assert drawn(found) == {"Coal": [1, 3], "Solar": [2, 4]}


def test_a_column_settles_its_own_thousands(read):
    assert drawn(read('Fuel,TWh\nCoal,"1,234"\nSolar,2.5\n'))["Coal"] == [1234]
    assert drawn(read('Fuel,TWh\nCoal,"1,234"\nSolar,"2,5"\n'))["Coal"] == [1.234]


def test_colors_that_vary_within_a_concept_are_data(read):
    found = read("Fruit,Color\napple,red\napple,green\npear,green\n")
    assert (found.labels, found.locks) == (("apple", "pear"), {})


def test_color_names_lock_in_a_file_of_two_columns(read):
    assert read("Coal,black\nSolar,gold\n").locks == {"Coal": "#000000", "Solar": "#ffd700"}


def test_the_original_tool_may_hold_several_sets(read):
    sets = '"Coal|Solar","Energy"\n"apple|pear","Fruit"\n'
    found = read(sets)
    assert (found.labels, found.title) == (("Coal", "Solar"), "Energy")
    assert '--column "Fruit"' in found.notes[0]
    assert read(sets, column="fruit").labels == ("apple", "pear")


def test_a_column_is_found_on_any_sheet(read):
    book = workbook(Power=ROWS, Food=[["Fruit", "Kg"], ["apple", 1], ["pear", 2]])
    assert '"Food"' in read(book, "b.xlsx").notes[0]
    assert read(book, "b.xlsx", "Fruit").labels == ("apple", "pear")


def long_table(rows):
    body = "".join(f"r{n},{ENERGY[n * 3 // rows]},{n},{'x' * 60}\n" for n in range(rows))
    return "Key,Fuel,TWh,Note\n" + body


def test_a_long_table_streams_in_flat_memory(tmp_path):
    peaks = []
    for rows in (15_000, 60_000):
        path = saved(tmp_path, "long.csv", long_table(rows) + "last,Torf ü,1,\n")
        tracemalloc.start()
        found = read_concepts(path)
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
        assert found.labels == (*ENERGY, "Torf ü")
        assert drawn(found)["Solar"] == [sum(range(rows * 2 // 3, rows))]
    assert peaks[1] < 1.2 * peaks[0]


def test_a_code_page_may_show_only_in_the_last_row(read):
    assert read((long_table(9000) + "last,Öl,1,\n").encode("cp1252")).labels[-1] == "Öl"


def test_reading_can_be_cancelled(tmp_path):
    cancel = threading.Event()
    cancel.set()
    with pytest.raises(SemcolorError, match="cancelled"):
        read_concepts(saved(tmp_path, "long.csv", long_table(9000)), cancel=cancel)


def with_sheet(xml):
    return zipped({**unzipped(workbook(Data=ROWS)), "xl/worksheets/sheet1.xml": xml})


REFUSED = {
    "empty.csv": ("", "No concepts"),
    "headings.csv": ("Year,Source,TWh\n", "no rows"),
    "headings.xlsx": (workbook(Data=ROWS[:1]), "no rows"),
    "cut.csv": ('Source,TWh\nCoal,1\n"Natural g', "cut short"),
    "cut.json": (json.dumps(RECORDS)[:-20], "cut short"),
    "cut.xlsx": (workbook(Data=ROWS)[:2000], "cut short"),
    "many.csv": ("Name,Kg\n" + "".join(f"n{n}x,{n % 2}\n" for n in range(201)), "200 concepts"),
    "deep.json": ("[" * 100 + "]" * 100, "64"),
    "deep.xlsx": (with_sheet("<a>" * 100 + "</a>" * 100), "64"),
    "entities.xlsx": (with_sheet('<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>'), "entities"),
    "newer.json": ('{"format": "semcolor-palette", "version": 2, "colors": []}', "newer"),
    "work.semcolor": ('{"format": "semcolor-project", "version": 1}', "project"),
    "theme.json": ('{"name": "x", "dataColors": ["#123456"]}', "as a palette"),
    "codes.txt": ("#e4572e\n#17bebb\n", "as a palette"),
    "page.xls": ("<html><table></table></html>", "web page"),
    "wide.csv": ("a," * 20_000 + "\n" + "b," * 20_000, "16,384 columns"),
    "report.pdf": ("%PDF-1.7", "PDF"),
    "letter.docx": (zipped({"word/document.xml": "<a/>"}), "Office"),
    "sheet.ods": (zipped({"content.xml": "<a/>"}), "not an Excel workbook"),
    "download.zip": (zipped({"API_data.csv": delimited()}), "unpack it"),
    "data.xml": ("<rows>\n<row>Coal</row>\n</rows>", "XML"),
}


@pytest.mark.parametrize("name", REFUSED)
def test_a_bad_file_is_refused_by_name(read, name):
    content, cause = REFUSED[name]
    with pytest.raises(SemcolorError, match=f"{name}.*{cause}"):
        read(content, name)


def test_a_missing_file_and_a_folder_are_refused(tmp_path):
    for path in (tmp_path / "missing.csv", tmp_path):
        with pytest.raises(SemcolorError, match=path.name):
            read_concepts(path)


def test_size_limits_hold_before_anything_is_read(tmp_path, read):
    with (tmp_path / "huge.csv").open("wb") as file:
        file.truncate(MAX_TABLE_BYTES + 1)
    with pytest.raises(SemcolorError, match="200 MB"):
        read_concepts(tmp_path / "huge.csv")
    book = bytearray(workbook(Data=ROWS))
    size_field = book.index(b"PK\1\2") + 24
    book[size_field : size_field + 4] = (MAX_TABLE_BYTES + 1).to_bytes(4, "little")
    with pytest.raises(SemcolorError, match=r"Unpacked.*200 MB"):
        read(bytes(book), "bomb.xlsx")


@pytest.mark.parametrize("name", ["data.csv", "data.txt"])
@pytest.mark.parametrize("separator", [",", ";", "\t"])
@pytest.mark.parametrize(
    "labels", [("1. Lead", "2. Qualified", "3. Won"), ("Revenue", "- Costs", "- Tax")]
)
def test_a_table_may_number_its_categories(read, name, separator, labels):
    rows = [f"Stage{separator}Deals", *(f"{label}{separator}{len(label)}" for label in labels)]
    assert read("\n".join(rows), name).labels == labels


@pytest.mark.parametrize(
    ("first", "is_concept"),
    [("Industry,30,32,35", True), ("Industry,2022,2023,2024", False), ("Industry,1,2,3", False)],
)
def test_a_heading_word_beside_amounts_is_a_concept(read, first, is_concept):
    found = read(f"{first}\nTransport,25,27,21\nBuildings,20,8,9\n")
    assert found.labels == ("Industry",) * is_concept + ("Transport", "Buildings")


def test_a_heading_that_might_be_a_concept_is_noted(read):
    assert "Product" in read("Product\nEngineering\nDesign\nSales\n").notes[0]
    assert read("Product\nTea\nCoffee\nTea\n").notes == ()


def test_one_code_among_other_words_locks(read):
    found = read("Concept,Color\nApple,#ff0000\nBanana,auto\nCherry,auto\n")
    assert found.locks == {"Apple": "#ff0000"}
    assert "Banana" in found.notes[0]


def test_order_numbers_are_no_colors(read):
    assert read("Customer,Order,Amount\nAlice,#100234,10\nBob,#100235,20\n").locks == {}


def test_a_column_of_one_value_yields_to_the_series(read):
    table = "Entity,Year,Coal,Gas,Solar\nWorld,2020,1,2,3\nWorld,2021,4,5,6\n"
    assert read(table).labels == ("Coal", "Gas", "Solar")


def test_a_line_that_ends_in_a_colon_is_kept_or_noted(read):
    found = read("Coal: #333333\nWind:\nSolar: #ffcc00\n", "list.txt")
    assert (found.labels, len(found.locks)) == (("Coal", "Wind", "Solar"), 2)
    found = read("Fossil:\nCoal\nRenewable:\nSolar\n", "list.txt")
    assert found.labels == ("Coal", "Solar")
    assert "Renewable" in found.notes[0]
