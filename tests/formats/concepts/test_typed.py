import pytest

from semcolor_app.common.errors import SemcolorError
from semcolor_app.formats.concepts.read import concepts_from_text
from tests.formats.builders import ENERGY


@pytest.mark.parametrize(
    "text",
    [
        "Coal, Natural gas, Solar",
        "Coal,Natural gas,Solar,",
        "Coal; Natural gas; Solar",
        "Coal | Natural gas | Solar",
        "Coal, Natural gas, and Solar",
        "Coal，Natural gas、Solar",
        "Coal\tNatural gas\tSolar\r\n",
        "\ufeffCoal\r\n\r\n Natural gas\xa0\rSolar\u200b",
        "Coal,\nNatural gas,\nSolar",
        "Coal, Natural gas,\nSolar",
        "- Coal\n- Natural gas\n- Solar",
        "1. Coal\n2) Natural gas\n(3) Solar",
        "•\tCoal\n•\tNatural gas\n•\tSolar",
        "• Coal • Natural gas • Solar",
        "- [x] **Coal**\n- [ ] **Natural gas**\n- [ ] **Solar**",
        "Sources:\nCoal\nNatural gas\nSolar",
        "# Sources\n\nCoal\nNatural gas\nSolar",
        "Our sources\n* Coal\n* Natural gas\n* Solar",
        "Sources of electric power\n\nCoal\nNatural gas\nSolar",
        "Sources\n=======\nCoal\nNatural gas\nSolar",
        "Sources\n\nCoal, Natural gas, Solar",
        "Coal\n\nNatural gas\nSolar",
        "Category\nCoal\nNatural gas\nSolar",
        "Fuel\nCoal\nNatural gas\nSolar\nCoal\nNatural gas\nSolar",
        '"Coal", "Natural gas", "Solar"',
        "['Coal', 'Natural gas', 'Solar']",
        "[Coal, Natural gas, Solar]",
        'levels <- c("Coal", "Natural gas", "Solar")',
        '```json\n["Coal", "Natural gas", "Solar"]\n```',
        '"Coal|Natural gas|Solar","Energy"',
        "Source\tTWh\nCoal\t10\nNatural gas\t6\nSolar\t2",
        "Coal\t10\nNatural gas\t6\nSolar\t2",
        "\t2023\t2024\nCoal\t10\t9\nNatural gas\t6\t7\nSolar\t2\t3",
        "Coal,10\nNatural gas,6\nSolar,2",
        "Source, TWh\nCoal, 10\nNatural gas, 6\nSolar, 2",
        "| Source | TWh |\n|---|--:|\n| **Coal** | 10 |\n| Natural gas | 6 |\n| Solar | 2 |",
        "Coal\tNatural gas\tSolar\n10\t6\t2",
        "Coal, Natural gas, COAL, Solar, natural  gas",
    ],
)
def test_ways_to_give_one_list(text):
    found = concepts_from_text(text)
    assert (found.labels, found.locks) == (ENERGY, {})


@pytest.mark.parametrize(
    "labels",
    [
        ["Washington, D.C."],
        ["Acme, Inc."],
        ["1,000-2,000"],
        ["0,5–1,5"],
        ["(blank)"],
        ["[0, 10)", "[10, 20)"],
        ["[0, 10]", "[11, 20]"],
        ["Fruit (fresh, dried)"],
        ["Paris, France", "Rome, Italy", "Oslo, Norway"],
        ["Apple, Red", "Pear, Green"],
        ["Agriculture, forestry and fishing", "Arts, sports, and leisure", "Mining"],
        ["Under 1,000", "1,000-2,000", "Over 2,000"],
        ["1,000-2,000", "2,000-3,000", "3,000-4,000"],
        ["-5 to 0", "0 to 5", "5+"],
        ["1.5 °C", "2.0 °C"],
        ["E. coli", "S. aureus"],
        ["C#", "C++", "F#"],
        ["Room #101", "Issue #123"],
        ["Tank #101", "Tank #102"],
        ["Wine: red", "Wine: white"],
        ["Product", "Sales", "Legal"],
        ["Red", "Green", "Blue"],
        ["$0-10", "$10-20"],
        ['12" pizza', "Women's", "<5", "None"],
        ["#metoo", "#cafe"],
    ],
    ids=str,
)
def test_labels_are_kept_as_typed(labels):
    found = concepts_from_text("\n".join(labels))
    assert (list(found.labels), found.locks) == (labels, {})


@pytest.mark.parametrize(
    ("text", "labels"),
    [
        ("Apple, Red", ("Apple", "Red")),
        ("Red, Green", ("Red", "Green")),
        ("Boston, Washington, D.C., Denver", ("Boston", "Washington, D.C.", "Denver")),
        ("France, U.K., U.S.", ("France", "U.K.", "U.S.")),
        ("under 1,000, 1,000-2,000, more", ("under 1,000", "1,000-2,000", "more")),
        ("2023,2024", ("2023", "2024")),
        ("100,200,300", ("100", "200", "300")),
        ('"Paris, Texas", Rome', ("Paris, Texas", "Rome")),
        ("Paris, France; Rome, Italy", ("Paris, France", "Rome, Italy")),
        ("men's, women's, kids'", ("men's", "women's", "kids'")),
        ("apple, pear, plum\nfig, lime", ("apple", "pear", "plum", "fig", "lime")),
        ('"two\nlines"\nSolar\n', ("two\nlines", "Solar")),
        (" \n ", ()),
    ],
)
def test_where_a_line_splits(text, labels):
    found = concepts_from_text(text)
    assert (found.labels, found.locks) == (labels, {})


@pytest.mark.parametrize(
    "text",
    [
        "Coal #333\nSolar #FFD700",
        "Coal #333, Solar #ffd700",
        "Coal, #333, Solar, #ffd700",
        "Coal, #333\nSolar, #ffd700",
        "Coal,#333\nSolar,#ffd700",
        "Coal: #333\nSolar: gold",
        "Coal=rgb(51, 51, 51), Solar=gold",
        "- **Coal** – `#333333`\n- **Solar** – `#ffd700`",
        "#333333 Coal\n#ffd700 Solar",
        "Coal (#333)\nSolar (#ffd700)",
        "Coal;#333\nSolar;gold",
        "Coal\t#333\nSolar\tgold",
        "Coal\t333333\nSolar\tFFD700",
        "Source\tColour\nCoal\t#333\nSolar\t#ffd700",
        "Name;R;G;B\nCoal;51;51;51\nSolar;255;215;0",
        "{'Coal': '#333', 'Solar': '#ffd700'}",
        '{"Coal": "#333", "Solar": "gold"}',
        '[{"concept": "Coal", "color": "#333"}, {"concept": "Solar", "color": "gold"}]',
    ],
)
def test_pairs_come_in_as_locks(text):
    found = concepts_from_text(text)
    assert found.locks == {"Coal": "#333333", "Solar": "#ffd700"}
    assert found.labels == ("Coal", "Solar")


@pytest.mark.parametrize("text", ["Wind\nCoal #333\nSolar", "Wind\t\nCoal\t#333\nSolar\t"])
def test_some_concepts_may_lack_a_color(text):
    found = concepts_from_text(text)
    assert (found.labels, found.locks) == (("Wind", "Coal", "Solar"), {"Coal": "#333333"})


@pytest.mark.parametrize(
    ("text", "note"),
    [
        ("Coal, coal", "Repeated"),
        ("Coal #333333\nCoal #000000", "two colors"),
        ("Coal #3333aa80", "alpha"),
        ("Paris, France\nRome, Italy", "one concept"),
        ("Category\nCoal\nSolar", "heading"),
        ("Coal\t#333\nSolar\t#ffd700\nWind\t#12345", "Wind"),
    ],
)
def test_decisions_are_reported(text, note):
    assert note in " ".join(concepts_from_text(text).notes)


def test_limits():
    assert len(concepts_from_text("\n".join(f"c{n}" for n in range(200))).labels) == 200
    with pytest.raises(SemcolorError, match="200 concepts"):
        concepts_from_text("\n".join(f"c{n}" for n in range(201)))
    assert concepts_from_text("x" * 200).labels == ("x" * 200,)
    with pytest.raises(SemcolorError, match="200 characters"):
        concepts_from_text("x" * 201)
