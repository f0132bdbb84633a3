"""What a chart draws from a table, at first and on request."""

import datetime
import random
from collections import defaultdict
from statistics import mean

import pytest

from tests.formats.concepts.reading import as_csv, drawn

FUELS = ("Coal", "Gas", "Solar")


@pytest.mark.parametrize(("aggregate", "summary"), [("sum", sum), ("mean", mean), ("count", len)])
@pytest.mark.parametrize("x", ["Year", "Region", None])
def test_every_choice_agrees_with_plain_arithmetic(read, aggregate, summary, x):
    chance = random.Random(3)
    rows = [
        {
            "Year": str(chance.randrange(2018, 2024)),
            "Region": chance.choice(["North", "South"]),
            "Category": chance.choice(FUELS),
            "TWh": chance.randrange(100),
            "Cost": chance.choice(["", chance.randrange(-50, 50)]),
        }
        for _ in range(2500)
    ]
    found = read(as_csv([rows[0], *(row.values() for row in rows)]))
    data = found.data
    assert (data.source, data.x, data.value, data.aggregate) == ("data.csv", "Year", "TWh", "sum")
    assert (data.x_columns[:2], data.value_columns) == (("Year", "Region"), ("TWh", "Cost"))
    cells = defaultdict(list)
    for row in rows:
        if row["Cost"] != "":
            cells[row["Category"], row.get(x, "")].append(row["Cost"])
    places = next(axis.labels for axis in data.axes if axis.name == x)
    assert sorted(places) == sorted({row.get(x, "") for row in rows})
    expected = {fuel: [round(summary(cells[fuel, place]), 6) for place in places] for fuel in FUELS}
    assert drawn(found, x=x, value="Cost", aggregate=aggregate) == expected


@pytest.mark.parametrize(
    "periods",
    [
        ("2019", "2020", "2021"),
        ("2023-Q4", "2024-Q1", "2024-Q2"),
        ("Q4 2023", "Q1 2024", "Q2 2024"),
        ("2023M12", "2024M01", "2024M02"),
        ("Dec 2023", "Jan 2024", "Feb 2024"),
        ("Dec-23", "Jan-24", "Feb-24"),
        ("2023-12-30", "2024-01-02", "2024-01-10"),
        ("30/12/2023", "2/1/2024", "1/2/2024"),
        ("12/30/2023", "1/2/2024", "2/1/2024"),
        ("2019/20", "2020/21", "2021/22"),
        ("2024-01-01 9:00 AM", "2024-01-01 12:30 PM", "2024-01-01 1:00 PM"),
    ],
    ids=lambda periods: periods[0],
)
def test_time_runs_forward_whatever_the_order_of_the_rows(read, periods):
    rows = [[periods[n], fuel, n] for n in (2, 0, 1) for fuel in FUELS]
    found = read(as_csv([["When", "Fuel", "TWh"], *rows]))
    assert (found.data.axis.labels, found.data.axis.is_time) == (periods, True)
    assert drawn(found)["Coal"] == [0, 1, 2]


def test_a_log_of_events_is_summed_by_month(read):
    start = datetime.datetime(2023, 1, 1)
    times = [start + datetime.timedelta(hours=5 * n) for n in range(3400)]
    rows = [[time, FUELS[n % 3], 2] for n, time in enumerate(times)]
    found = read(as_csv([["Sold", "Fuel", "Amount"], *rows]))
    assert found.data.x_columns == ("Sold (by day)", "Sold (by month)", "Sold (by year)")
    assert found.data.axis.labels[:2] == ("2023-01", "2023-02")
    assert drawn(found)["Coal"][0] == 2 * sum(t.year == 2023 and t.month == 1 for t in times[::3])


def test_dates_that_read_both_ways_are_not_summed_by_month(read):
    rows = [[f"1/{n}/{year}", fuel, 1] for year in (2023, 2024) for n in (1, 2) for fuel in FUELS]
    assert read(as_csv([["Date", "Fuel", "TWh"], *rows])).data.x_columns == (
        "Date",
        "Date (by year)",
    )


def test_one_row_a_concept_gives_one_number_each(read):
    found = read("Id,Fuel,Share,Output\n1,Coal,60%,6\n2,Gas,30%,3\n3,Solar,10%,1\n")
    assert (found.data.x, found.data.value) == (None, "Output")
    assert drawn(found, value="Share") == {"Coal": [60], "Gas": [30], "Solar": [10]}


def test_groups_serve_as_x_where_there_is_no_time(read):
    rows = [[region, fuel, 1] for region in ("North", "South") for fuel in FUELS]
    assert read(as_csv([["Area", "Category", "TWh"], *rows])).data.axis.labels == ("North", "South")


@pytest.mark.parametrize("heading", ["Price", "Unemployment rate", "Output (%)", "bill_length_mm"])
def test_rates_and_sizes_are_averaged(read, heading):
    assert drawn(read(f"Kind,{heading}\nA,2\nA,4\nB,5\n")) == {"A": [3], "B": [5]}


def test_rows_are_counted_where_there_are_no_numbers(read):
    assert drawn(read("Fuel\nCoal\nGas\nCoal\n")) == {"Coal": [2], "Gas": [1]}
    assert read("Fuel\nCoal\nGas\n").data is None


def test_a_total_among_the_parts_is_not_counted_twice(read):
    parts = (("Total", 5), ("Men", 2), ("Women", 3))
    rows = [[year, sex, fuel, n] for year in (2023, 2024) for sex, n in parts for fuel in FUELS]
    found = read(as_csv([["Year", "Sex", "Category", "Value"], *rows]))
    assert drawn(found)["Coal"] == [5, 5]
    assert drawn(found, x="Sex")["Coal"] == [4, 6]
    assert drawn(read(as_csv([["Year", "Sex", "Category", "Value"], *rows]), column="Sex")) == {
        "Men": [6, 6],
        "Women": [9, 9],
    }


def test_concepts_that_each_have_their_own_unit_keep_their_numbers(read):
    found = read("Fuel,Unit,Value\nCoal,tonnes,1\nGas,m3,2\nOil,tonnes,3\n")
    assert drawn(found) == {"Coal": [1], "Gas": [2], "Oil": [3]}


def test_a_firm_called_total_is_a_concept(read):
    assert read("Firm,Sales\nShell,9\nTotal,7\nEni,3\n").labels == ("Shell", "Total", "Eni")


def test_a_wide_table_draws_along_its_first_column(read):
    found = read("Age,Men,Women\n10,1,2\n0,3,4\n20,5,6\nTotal,9,12\n")
    assert drawn(found) == {"Men": [3, 1, 5], "Women": [4, 2, 6]}
    assert drawn(found, x=None) == {"Men": [9], "Women": [12]}


def test_years_across_the_top_are_x_and_each_is_also_a_value(read):
    found = read("Fuel,2024,2023,Total\nCoal,1,2,3\nGas,4,5,9\n")
    assert drawn(found) == {"Coal": [2, 1], "Gas": [5, 4]}
    assert drawn(found, x=None) == {"Coal": [1], "Gas": [4]}
    assert found.data.value_columns == ("2024", "2023")


def test_the_data_of_a_huge_cross_table_stays_small(read):
    rows = [
        [1000 + n % 900, f"Kind {n % 199}x", f"Shop {n % 280}x", *[n] * 12] for n in range(3000)
    ]
    data = read(as_csv([["Year", "Category", "Shop", *"abcdefghijkl"], *rows])).data
    assert sum(len(row) for axis in data.axes for grid in axis.sums for row in grid) < 110_000


def test_names_that_never_repeat_stay_out_of_the_data(read):
    rows = [[f"Client {n}x", FUELS[n % 3], n] for n in range(90)]
    assert read(as_csv([["Account", "Fuel", "Revenue"], *rows])).data.x_columns == ()


def test_records_of_things_are_averaged(read):
    table = "Origin,Cylinders,Horsepower,Seats\nJapan,4,90,5\nJapan,6,120,5\nItaly,8,300,2\n"
    assert drawn(read(table)) == {"Japan": [5], "Italy": [8]}
    assert drawn(read("Land,Time\nJAM,9.5\nUSA,9.75\n")) == {"JAM": [9.5], "USA": [9.75]}
