"""Files in the layouts of the survey tools. The answers are made up."""

import pytest

from tests.formats.builders import workbook
from tests.formats.concepts.reading import as_csv, drawn

DRINK, TRAVEL = "Which drink do you prefer?", "How do you travel?"
WAYS = ("Bus", "Train, tram or metro", "Bicycle")
PEOPLE = [
    ("Tea", [0, 1], "Too hot"),
    ("Coffee", [0], ""),
    ("Tea", [0, 2], "Fine, thanks"),
    ("Juice", [1], "None"),
    ("Coffee", [1, 2], "More cups"),
    ("Tea", [], "Good"),
]


def rows(start, ticks):
    return [
        [*start(n), drink, *ticks([WAYS[way] for way in ways]), remark]
        for n, (drink, ways, remark) in enumerate(PEOPLE)
    ]


def joined(separator, end=""):
    return lambda ticked: [separator.join(ticked) + (end if ticked else "")]


def spread(ticked):
    return [way if way in ticked else None for way in WAYS]


def qualtrics(ids, questions, ticks, import_ids=True):
    fields = {
        "StartDate": "Start Date",
        "Status": "Response Type",
        "IPAddress": "IP Address",
        "Progress": "Progress",
        "Duration (in seconds)": "Duration (in seconds)",
        "Finished": "Finished",
        "ResponseId": "Response ID",
        "RecipientLastName": "Recipient Last Name",
        "DistributionChannel": "Distribution Channel",
        "UserLanguage": "User Language",
    }

    def start(n):
        kind, channel = [("IP Address", "anonymous"), ("Survey Preview", "preview")][n % 2]
        when = f"2024-03-0{n + 1} 10:00:00"
        return [when, kind, "", 100, 40 + n, "True", f"R_{n}x", "", channel, ("EN", "DE")[n % 2]]

    top = [*fields, "Q1", *ids, "Q3"]
    third = [[f'{{"ImportId":"{name}"}}' for name in top]] if import_ids else []
    return [
        top,
        [*fields.values(), DRINK, *questions, "Anything else?"],
        *third,
        *rows(start, ticks),
    ]


MONKEY = [
    [
        "Respondent ID",
        "Collector ID",
        "Start Date",
        "Email Address",
        DRINK,
        TRAVEL,
        None,
        None,
        "Else?",
    ],
    [None, None, None, None, "Response", *WAYS, "Open-Ended Response"],
    *rows(lambda n: [1184000 + n, 4300, f"03/0{n + 1}/2024 10:00:00 AM", None], spread),
]
FILES = {
    "qualtrics.csv": as_csv(qualtrics(["Q2"], [TRAVEL], joined(","))),
    "qualtrics.tsv": "".join(
        "\t".join(map(str, row)) + "\n" for row in qualtrics(["Q2"], [TRAVEL], joined(","))
    ).encode("utf-16"),
    "qualtrics.xlsx": workbook(Sheet0=qualtrics(["Q2"], [TRAVEL], joined(","), import_ids=False)),
    "qualtrics-split.csv": as_csv(
        qualtrics(["Q2_1", "Q2_2", "Q2_3"], [f"{TRAVEL} - {way}" for way in WAYS], spread)
    ),
    "monkey.csv": as_csv(MONKEY),
    "monkey.xlsx": workbook(Sheet=MONKEY),
    "google-sheet.csv": as_csv(
        [
            ["Timestamp", "Email Address", DRINK, TRAVEL, "Anything else?"],
            *rows(lambda n: [f"3/{n + 1}/2024 9:00:00", f"p{n}@example.org"], joined(", ")),
        ]
    ),
    "google-form.csv": as_csv(
        [
            ["Timestamp", DRINK, TRAVEL, "Anything else?"],
            *rows(lambda n: [f"2024/03/0{n + 1} 9:00:00 AM GMT+1"], joined(";")),
        ]
    ),
    "microsoft.xlsx": workbook(
        Sheet1=[
            ["ID", "Start time", "Completion time", "Email", "Name", DRINK, TRAVEL, "Else?"],
            *rows(
                lambda n: [n + 1, *[f"3/1/24 9:0{n}:00"] * 2, "anonymous", None], joined(";", ";")
            ),
        ]
    ),
}


@pytest.mark.parametrize("name", FILES)
def test_the_first_question_is_read_and_its_answers_are_counted(read, name):
    found = read(FILES[name], name)
    assert drawn(found) == {"Tea": [3], "Coffee": [2], "Juice": [1]}
    assert (found.column, found.data.aggregate, found.in_doubt) == (DRINK, "count", True)
    assert TRAVEL in found.category_columns


@pytest.mark.parametrize("name", FILES)
def test_checkbox_answers_count_one_by_one(read, name):
    found = read(FILES[name], name, TRAVEL)
    assert drawn(found) == dict(zip(WAYS, ([3], [3], [2]), strict=True))


def test_a_question_is_also_found_by_its_number_in_the_survey(read):
    found = read(FILES["qualtrics.csv"], column="q1")
    assert (found.labels[0], found.column, found.data_column) == ("Tea", DRINK, "Q1")


def test_split_answers_can_be_had_whole(read):
    table = FILES["google-form.csv"]
    whole = f"{TRAVEL} (whole answers)"
    found = read(table, column=TRAVEL)
    assert whole in found.category_columns
    assert whole in found.notes[-1]
    assert "Bus;Bicycle" in read(table, column=whole).labels


def column_of(cells, heading="Answer"):
    return as_csv([["Id", heading], *enumerate(cells, 1)])


@pytest.mark.parametrize(
    "cells",
    [
        ["Paris, France", "Lyon, France", "Rome, Italy", "Paris, France"],
        ["Yes", "Yes, often", "Yes, sometimes", "No", "No, never"],
        ["Congo", "Congo, Dem. Rep.", "Korea, Rep.", "Egypt, Arab Rep."],
        ["Georgia", "Atlanta, Georgia", "Texas", "Austin, Texas"],
        ["Under 1,000", "1,000-2,000", "Over 2,000"],
        ["Agriculture", "Agriculture, forestry and fishing", "Arts, sports, and leisure"],
        ["White", "Black", "White, not Hispanic", "Black, not Hispanic"],
    ],
    ids=lambda cells: cells[1],
)
@pytest.mark.parametrize("heading", ["Answer", "What is your answer?"])
def test_labels_that_hold_commas_stay_whole(read, cells, heading):
    assert read(column_of(cells, heading)).labels == tuple(dict.fromkeys(cells))


@pytest.mark.parametrize("separator", [", ", ",", ";", "; ", "|", " | ", "\n"])
def test_answers_are_split_at_any_usual_mark(read, separator):
    lists = [["Go", "Rust"], ["Go"], ["Rust", "Lua (5.1, 5.4)"], ["Go", "Lua (5.1, 5.4)"]]
    found = read(column_of(map(separator.join, lists)))
    assert drawn(found) == {"Go": [3], "Rust": [2], "Lua (5.1, 5.4)": [2]}


def test_a_few_answers_may_come_in_thousands_of_combinations(read):
    options = [f"Option {letter}" for letter in "ABCDEFGHIJK"]
    cells = [";".join(o for bit, o in enumerate(options) if n >> bit & 1) for n in range(1, 2048)]
    assert drawn(read(column_of(cells))) == {option: [1024] for option in options}


@pytest.mark.parametrize(
    "cells",
    [
        ["Cat, Dog", "Dog, Fish", "Cat, Fish, Bird"],
        ["Cat, Dog", "Cat", "Cat, Fish", "Bird"],
        ["Cat;Dog", "Cat;Fish", "Bird"],
    ],
)
def test_a_few_answers_to_a_question_are_enough_to_split_them(read, cells):
    assert read(column_of(cells, "Which pets?")).labels == ("Cat", "Dog", "Fish", "Bird")


@pytest.mark.parametrize(
    "table",
    [
        "ResponseId,Q1\nResponse ID,Which drink?\nR_1,Tea\nR_2,Coffee\nR_3,Tea\n",
        "Respondent ID,Which drinks?,\n,Tea,Coffee\n1181,Tea,\n1182,Tea,Coffee\n",
    ],
)
def test_a_survey_of_one_question_is_read(read, table):
    assert drawn(read(table)) == {"Tea": [2], "Coffee": [1]}
