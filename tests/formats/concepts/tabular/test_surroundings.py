"""What stands above, below and before a table's data does not become a concept."""

import pytest

from semcolor_app.formats.concepts.read import concepts_from_text
from tests.formats.builders import workbook

SECTORS = ("Mining", "Retail", "Health")
SHORT = "Sector,Jobs\nMining,1\nRetail,2\nHealth,3\n"
LONG = "Sector,Jobs\n" + "Mining,1\nRetail,2\nHealth,3\n" * 90
BY_YEAR = "Mining,2020,1\nRetail,2020,2\nHealth,2020,3\n"
ANSWERS = "1,Mining\n2,Retail\n3,Mining\n4,Health\n"

TABLES = {
    "a fact below a long table": "Sector,Year,Jobs\n"
    + BY_YEAR * 90
    + "1 Provisional\nCrown copyright\nLast updated,2024\n",
    "a key to the flags": "Sector,Year,Jobs\n"
    + BY_YEAR * 90
    + ",,\nSpecial value\n:,not available\n",
    "a fact below a short table": "Sector,Year,Jobs\n"
    + BY_YEAR
    + "1 Provisional\nSource: Office\nPublished,2024\n",
    "a survey's base": SHORT + ",\nBase: all adults,1204\nUnweighted base,1190\n",
    "a sentence without a stop": SHORT + "Figures may not sum due to rounding,\n",
    "a count below two columns": LONG + "Office for Statistics,\nRows,270\n",
    "descriptions": "id,sector,age\nParticipant,Main sector,Age in years\n"
    "1,Mining,30\n2,Retail,41\n3,Health,22\n",
    "field labels": "record_id,job\nRecord ID,Line of work\n" + ANSWERS,
    "a question": "category,pay\nWhere do you work?,Are you paid?\n"
    "Mining,Yes\nRetail,No\nMining,No\nHealth,Yes\n",
    "hashtags": "sector,adm1,people\n#sector,#adm1+name,#affected\n"
    "Mining,Coast,1\nRetail,Coast,2\nHealth,Coast,3\n",
    "withheld values": "Year,Mining,Retail,Health\n2020,1,－,F\n2021,1,///,3\n2022,2,4,W\n",
    "answers in a list": 'id,jobs\n1,"[""Mining"",""Retail""]"\n2,"[""Health""]"\n3,[]\n',
    "answers in an SQL array": 'id,jobs\n1,"{Mining,Retail}"\n2,{Health}\n3,{Mining}\n',
    "answers that never stand alone": 'id,jobs\n1,"Mining,Retail"\n2,"Mining,Health"\n'
    '3,"Health,Retail"\n4,"Mining,Health,Retail"\n',
    "small counts under color names": "Sector,Red,Green,Blue\nMining,3,5,2\nRetail,1,0,4\n"
    "Health,9,9,1\n",
}
PASTES = {
    "answers in JSON": '[{"id": 1, "jobs": ["Mining", "Retail"]}, {"id": 2, "jobs": ["Health"]}]',
    "pandas": "   year  Mining  Retail  Health\n0  2020  1  2  3\n1  2021  4  5  6\n",
    "aligned": "Sector  2020  2021\nMining  10.5  11.0\nRetail  3.0  4.0\nHealth  1.0  2.0\n",
    "spaced": "Mining 10 20 30\nRetail 40 50 60\nHealth 70 80 90\n",
}


@pytest.mark.parametrize("text", TABLES.values(), ids=TABLES)
def test_only_the_labels_of_a_file_are_concepts(read, text):
    found = read(text)
    assert found.labels == SECTORS
    assert not found.locks


@pytest.mark.parametrize("text", PASTES.values(), ids=PASTES)
def test_only_the_labels_of_a_paste_are_concepts(text):
    assert concepts_from_text(text).labels == SECTORS


def test_a_late_label_with_a_gap_is_no_footer(read):
    assert read(LONG + "Farming,4\nFarming,\nFarming,5\n").labels == (*SECTORS, "Farming")


def test_names_without_a_space_after_the_comma_stay_whole(read):
    found = read('Name,Sales\n"Lee,John",1\n"Lee,Ann",2\n"John,Paul",3\n')
    assert found.labels == ("Lee,John", "Lee,Ann", "John,Paul")


def test_labels_with_stray_spaces_are_no_table():
    assert len(concepts_from_text("Q1  2024\nQ1  2025\nQ1  2026").labels) == 3


def test_one_answer_that_asks_is_no_heading(read):
    assert read("name,answer\nAnn,Why not?\nBob,Yes\nCy,Yes", column="1").labels[0] == "Ann"


def test_contents_that_list_one_sheet_are_passed_over(read):
    summary = [["Contents", "Unit", "Rows"], ["Jobs", "Thousands", 3], ["Annex", "None", 9]]
    jobs = [["Sector", "Jobs"], *([sector, 1] for sector in SECTORS)]
    assert read(workbook(Summary=summary, Jobs=jobs), "data.xlsx").labels == SECTORS


def test_a_cover_with_numbers_among_its_facts_is_passed_over(read):
    cover = [["Office of Numbers"], ["Reference", 20231], ["Tables", 2], ["Ask", "Jo"]]
    jobs = [["Sector", "Jobs"], *([sector, 1] for sector in SECTORS)]
    assert read(workbook(Sheet1=cover, Sheet2=jobs), "data.xlsx").labels == SECTORS


def test_a_printed_table_of_small_numbers_is_no_color_map():
    rows = "".join(f"{n}   5   3   1   {sector}\n" for n, sector in enumerate(SECTORS, 1))
    found = concepts_from_text("    men women teens sector\n" + rows)
    assert (found.labels, found.locks) == (SECTORS, {})


def test_a_color_map_without_alpha_locks():
    found = concepts_from_text("10 0 100 0 Tree cover\n20 255 187 34 Shrub\n30 255 255 76 Grass")
    assert found.locks == {"Tree cover": "#006400", "Shrub": "#ffbb22", "Grass": "#ffff4c"}
