"""Files in the layouts of the statistics offices. The names and numbers are made up."""

import json
from itertools import product
from string import ascii_lowercase

import pytest

from semcolor_app.common.errors import SemcolorError
from semcolor_app.formats.concepts.concept_list import ChoiceNeeded
from tests.formats.builders import workbook
from tests.formats.concepts.reading import as_csv, drawn

FUELS = {"Coal": [9, 8, None], "Natural gas": [5, 6, 7], "Solar": [1, 2, 3]}
YEARS = (2021, 2022, 2023)
LANDS = [f"Land {a.upper()}{b}" for a, b in product(ascii_lowercase[:15], repeat=2)]


def wide(gap, number=str):
    return [[fuel, *(gap if n is None else number(n) for n in row)] for fuel, row in FUELS.items()]


def long(gap=""):
    return [
        (fuel, year, gap if n is None else n)
        for fuel, row in FUELS.items()
        for year, n in zip(YEARS, row, strict=True)
    ]


def by_year(gap):
    return list(zip(YEARS, *(row[1:] for row in wide(gap)), strict=True))


def code(fuel):
    return f"{fuel[0]}{len(fuel)}000"


EUROSTAT_SHEET = [
    ["Data extracted on 02/03/2025 10:11:12 from [ESTAT]"],
    ["Dataset: ", "Production of electricity [nrg_example]"],
    ["Last updated: ", "01/02/2025 23:00"],
    [],
    ["Time frequency", None, "Annual"],
    ["Unit of measure", None, "Gigawatt-hour"],
    [],
    ["TIME", "2021", None, "2022", None, "2023", None],
    ["SIEC (Labels)"],
    ["Total", 15, None, 16, None, 10, "p"],
    *([fuel, a, None, b, "e", c, "p"] for fuel, a, b, c in wide(":", int)),
    [],
    ["Special value"],
    [":", "not available"],
    ["Observation flags:"],
    ["p", "provisional"],
]
ONS_TITLES = [
    ["Table 1: Electricity by fuel, UK, 2021 to 2023"],
    ["This worksheet contains one table. Some cells refer to notes on the notes worksheet."],
    ["Some shorthand is used in this table, [x] = not available."],
    ["Source: Office for Statistics"],
]
ONS_FRONT = {
    "Cover_sheet": [["Electricity in the UK"], ["Published 3 March 2025"], ["Contact"]],
    "Contents": [["Table of contents"], ["Worksheet", "Title"], ["1", "By fuel"], ["2", "Use"]],
    "Notes": [["Notes"], ["Note number", "Note text"], [1, "Provisional."], [2, "Revised."]],
}
SDMX_LABELLED = [
    "STRUCTURE,STRUCTURE_ID,STRUCTURE_NAME,ACTION,REF_AREA,Reference area,FREQ,"
    "Frequency of observation,SOURCE,Energy source,UNIT_MEASURE,Unit of measure,TIME_PERIOD,"
    "Time period,OBS_VALUE,Observation value,OBS_STATUS,Observation status,DECIMALS,Decimals\n",
    *(
        f"DATAFLOW,ORG:DF(1.0),Power by source,I,NOR,Norland,A,Annual,{code(fuel)},{fuel},"
        f"{unit[:2]},{unit},{year},,"
        f"{n and n * factor},,{'AEP'[year % 3]},Kind {'AEP'[year % 3]},2,Two\n"
        for unit, factor in (("Gigawatt hours", 1), ("Terajoules", 3.6))
        for fuel, year, n in long()
    ),
]
JSON_STAT = {
    "class": "dataset",
    "id": ["siec", "time"],
    "size": [3, 3],
    "dimension": {
        "siec": {
            "label": "Product",
            "category": {
                "index": dict(reversed([(code(fuel), n) for n, fuel in enumerate(FUELS)])),
                "label": {code(fuel): fuel for fuel in FUELS},
            },
        },
        "time": {"category": {"index": list(map(str, YEARS))}},
    },
    "value": {str(place): n for place, (_, _, n) in enumerate(long()) if n},
}
FILES = {
    "eurostat.xlsx": workbook(
        Summary=[["Production of electricity"], [], ["Contents", "Unit"], ["Sheet 1", "GWh"]],
        Structure=[
            ["Dimension", "Position", "Label"],
            *(["Fuel", n, fuel] for n, fuel in enumerate(FUELS)),
        ],
        **{"Sheet 1": EUROSTAT_SHEET},
    ),
    "eurostat-saved.csv": as_csv(row + [None] * (7 - len(row)) for row in EUROSTAT_SHEET),
    "eurostat.tsv": "freq,siec,unit,geo\\TIME_PERIOD\t2021 \t2022 \t2023 \n"
    + "".join(f"A,{fuel},GWH,NO\t{a} \t{b} ep\t{c} p\n" for fuel, a, b, c in wide(":")),
    "eurostat-linear.csv": "DATAFLOW,LAST UPDATE,freq,siec,unit,geo,TIME_PERIOD,OBS_VALUE,"
    "OBS_FLAG\n"
    + "".join(
        f"ESTAT:NRG(1.0),01/02/25 23:00:00,Annual,{fuel},GWh,Norland,{year},{n},{'pe '[year % 3]}\n"
        for fuel, year, n in long()
    ),
    "eurostat.json": json.dumps(JSON_STAT),
    "world-bank.json": json.dumps(
        [
            {"page": 1, "pages": 1},
            [
                {"indicator": {"id": code(fuel), "value": fuel}, "date": str(year), "value": n}
                for fuel, year, n in long(None)
            ],
        ]
    ),
    "oecd.csv": "".join(SDMX_LABELLED),
    "oecd-old.csv": "LOCATION,INDICATOR,SUBJECT,MEASURE,FREQUENCY,TIME,Value,Flag Codes\n"
    + "".join(f"NOR,ELEC,{fuel},GWH,A,{year},{n},{'E' * (year % 2)}\n" for fuel, year, n in long()),
    "oecd.xlsx": workbook(
        Table=[
            [],
            [None, "Power by source"],
            [None, "Frequency of observation: Annual"],
            [],
            [None, "Time period", None, "2021", "2022", "2023"],
            [None, "Energy source"],
            *([None, fuel, None, *numbers] for fuel, *numbers in wide("..", int)),
            [],
            [None, "© Terms & conditions", None, None, None, "Power by source"],
        ],
        Overview=[["Power by source"], ["This data set holds the output of power plants."]],
    ),
    "ons.xlsx": workbook(
        **ONS_FRONT,
        **{
            "1": [
                *ONS_TITLES,
                ["Fuel", "2021", "2022 [note 2]", "2023 [p]"],
                *([f"{fuel} [note 1]", *numbers] for fuel, *numbers in wide("[x]", int)),
            ]
        },
    ),
    "ons-across.xlsx": workbook(
        **ONS_FRONT,
        Table_1=[*ONS_TITLES, ["Year", "Coal\n[note 1]", "Natural gas", "Solar"], *by_year("[c]")],
    ),
    "ons-series.csv": as_csv(
        [
            ["Title", *FUELS],
            ["CDID", "AB12", "AB13", "AB14"],
            ["PreUnit", "", "", ""],
            ["Unit", "TWh", "TWh", "TWh"],
            ["Release Date", *["12-03-2025"] * 3],
            ["Next release", *["16 April 2025"] * 3],
            ["Important Notes", "", "", ""],
            *by_year(""),
            ["2023 Q1", 1, 1, 1],
        ]
    ),
    "ons-v4.csv": "v4_1,Data Marking,calendar-years,Time,uk-only,Geography,fuel-type,FuelType\n"
    + "".join(
        f"{n},{'' if n else 'x'},{year},{year},K02,United Kingdom,{code(fuel).lower()},{fuel}\n"
        for fuel, year, n in long()
    ),
    "world-bank.csv": '\ufeff"Data Source","World Indicators",\n\n"Last Updated Date","2025-01-28",'
    "\n\n"
    '"Country Name","Country Code","Indicator Name","Indicator Code","2020","2021","2022","2023",\n'
    + "".join(
        f'"Norland","NOR","{fuel}","EG.{code(fuel)}","","{a}","{b}","{c}",\n'
        for fuel, a, b, c in wide("")
    ),
    "databank.csv": "Series Name,Series Code,Country Name,Country Code,"
    "2021 [YR2021],2022 [YR2022],2023 [YR2023]\n"
    + "".join(f"{f},EG.{code(f)},Norland,NOR,{a},{b},{c}\n" for f, a, b, c in wide(".."))
    + ",,,,,,\n,,,,,,\nData from database: World Indicators,,,,,,\n"
    "Last Updated: 01/28/2025,,,,,,\n",
    "owid.csv": as_csv(
        [
            ["Entity", "Code", "Year", *FUELS],
            *([land, land[-2:], year, 1, "", 1] for land in LANDS for year in YEARS),
            *(["World", "OWID_WRL", *row] for row in by_year("")),
        ]
    ),
    "owid-long.csv": as_csv(
        [["Entity", "Code", "Year", "Output"], *((f, "", y, n) for f, y, n in long())]
    ),
    "census-download.csv": as_csv(
        [
            [
                "GEO_ID",
                "NAME",
                "YEAR",
                *(f"B25040_00{n}{end}" for n in range(1, 5) for end in "EM"),
            ],
            ["Geography", "Geographic Area Name", "Year"]
            + [
                f"{kind}!!Total:{fuel and '!!' + fuel}"
                for fuel in ("", *FUELS)
                for kind in ("Estimate", "Margin of Error")
            ],
            *(
                ["0400000US01", "Norland", year, 20, "*****", a, 1, b, 1, c, 1]
                for year, a, b, c in by_year("(X)")
            ),
        ]
    ),
    "census-estimates.xlsx": workbook(
        EST=[
            ["table with row headers in column A and column headers in rows 3 through 4."],
            ["Annual Estimates of Output by Fuel: 2021 to 2023"],
            ["Fuel", "Estimate (as of July 1)"],
            [None, *YEARS],
            *([f".{fuel}", *numbers] for fuel, *numbers in wide("(NA)", int)),
            ["Note: The estimates are developed from a base, and may be revised."],
            ["Suggested Citation:"],
            ["Annual Estimates of Output by Fuel"],
            ["Source: Census Office, Population Division"],
            ["Release Date: December 2024"],
        ]
    ),
    "statcan.csv": "REF_DATE,GEO,DGUID,Type of fuel,UOM,UOM_ID,SCALAR_FACTOR,SCALAR_ID,VECTOR,"
    "COORDINATE,VALUE,STATUS,SYMBOL,TERMINATED,DECIMALS\n"
    + "".join(
        f"{year},Norland,2016A01,{fuel},GWh,210,units,0,v{len(fuel)},1.{len(fuel)},{n},"
        f"{'' if n else '..'},,,0\n"
        for fuel, year, n in long()
    ),
    "destatis.csv": (
        "Tabelle: 43311-0001\nStromerzeugung: Deutschland, Jahre;;;\nMonatsbericht;;;\n"
        ";2021;2022;2023\n"
        + "".join(";".join(row) + "\n" for row in wide("...", "{},0".format))
        + "__________\n© Statistisches Amt, 2025\nStand: 02.03.2025 / 10:11:12\n"
    ).encode("cp1252"),
}


@pytest.mark.parametrize("name", FILES)
def test_every_office_gives_the_same_chart(read, name):
    found = read(FILES[name], name)
    assert (found.labels, found.locks) == (tuple(FUELS), {})
    assert drawn(found) == FUELS
    assert found.data.axis.labels == ("2021", "2022", "2023")
    assert found.data.axis.is_time
    assert not found.in_doubt


def test_rows_that_would_be_counted_twice_are_named(read):
    assert read(FILES["owid.csv"]).data.axis.rows_used == "Entity is World"
    assert read(FILES["oecd.csv"]).data.axis.rows_used == "Unit of measure is Gigawatt hours"


def test_a_label_keeps_the_spelling_of_its_cell(read):
    assert read(FILES["ons.xlsx"], "a.xlsx").spellings["Coal"] == ("Coal [note 1]",)
    assert read(FILES["census-download.csv"]).spellings["Coal"] == ("B25040_002E",)


def test_a_census_profile_reads_down_its_indented_labels(read):
    indent = "\xa0" * 4
    found = read(
        as_csv(
            [
                ["Label (Grouping)", "Norland!!Estimate", "Norland!!Margin of Error"],
                ["HOUSE HEATING FUEL", "", ""],
                [f"{indent}Total:", "4,500", "±90"],
                [f"{indent * 2}Coal", "1,000", "±12"],
                [f"{indent * 2}Solar", "3,500", "±40"],
            ]
        )
    )
    assert drawn(found) == {"Coal": [1000], "Solar": [3500]}
    assert found.data.value_columns == ("Norland",)


@pytest.mark.parametrize("count", [30, 150, 225])
def test_a_table_of_many_countries_gives_its_headings(read, count):
    rows = [[land, 2020 + n % 2, 1, 2, 3] for n, land in enumerate(LANDS[:count])]
    found = read(as_csv([["Country", "Year", *FUELS], *rows]))
    assert found.labels == tuple(FUELS)
    assert "headings" in found.notes[0]


def test_a_series_counts_though_it_starts_hundreds_of_rows_down(read):
    rows = [[1700 + n, 1, 2, 3 if n > 300 else ""] for n in range(320)]
    assert read(as_csv([["Year", *FUELS], *rows])).labels == tuple(FUELS)


def test_hundreds_of_countries_by_year_are_refused_with_the_other_choices(read):
    table = as_csv([["Country Name", "Indicator", *YEARS], *([x, "GDP", 1, 2, 3] for x in LANDS)])
    with pytest.raises(
        ChoiceNeeded, match=r"Country Name.*200 concepts.*--column headings"
    ) as info:
        read(table)
    assert info.value.category_columns == ("Indicator", "Column headings")
    assert read(table, column="Indicator").labels == ("GDP",)


CHANGES = {
    "details above": lambda text: "# Exported: 2025-03-02\n# By: the office\n" + text,
    "a title": lambda text: "Power by source\n\n" + text,
    "spaces after commas": lambda text: text.replace(",", ", "),
    "a total below": lambda text: text + "Total" + "," * text.split("\n")[-2].count(",") + "\n",
}


@pytest.mark.parametrize("change", CHANGES)
@pytest.mark.parametrize(
    "name", ["eurostat-linear.csv", "oecd.csv", "world-bank.csv", "databank.csv", "ons-series.csv"]
)
def test_a_file_that_someone_has_edited_reads_the_same(read, name, change):
    assert drawn(read(CHANGES[change](FILES[name].lstrip("\ufeff")))) == FUELS


def test_many_labels_beside_measures_are_still_the_concepts(read):
    table = as_csv([["Country", "Price", "Sales"], *([land, 1, 2] for land in LANDS[:70])])
    assert read(table).labels == tuple(LANDS[:70])


def test_a_continent_beside_each_country_does_not_hide_the_series(read):
    rows = [[land, ("Asia", "Europe")[n % 2], 1, 2, 3] for n, land in enumerate(LANDS)]
    found = read(as_csv([["Country", "Continent", *FUELS], *rows]))
    assert (found.labels, found.in_doubt) == (tuple(FUELS), True)
    assert '--column "Continent"' in found.notes[0]


@pytest.mark.parametrize(
    ("content", "cause"),
    [(JSON_STAT | {"value": {"9": 1}}, "JSON-stat"), ({"dataSets": [{"a": 1}]}, "SDMX-JSON")],
)
def test_statistical_json_that_cannot_be_read_is_refused(read, content, cause):
    with pytest.raises(SemcolorError, match=cause):
        read(json.dumps(content), "a.json")
