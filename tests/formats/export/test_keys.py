"""Exports that are looked up by label have a key for every value as the data has it."""

import ast
import json
from dataclasses import replace

import pytest

from semcolor_app.__main__ import main
from semcolor_app.formats.concepts.read import read_concepts
from semcolor_app.formats.export.scheme import Entry
from semcolor_app.formats.export.write import FORMATS, export_notes, render
from tests.formats.builders import TRIP, saved, scheme_of

RED, TEAL, GOLD = TRIP


def with_spellings(**spellings):
    entries = zip(spellings.items(), TRIP, strict=False)
    made = (Entry(label, color, spellings=values) for (label, values), color in entries)
    return replace(scheme_of([]), entries=tuple(made))


def keyed(scheme, key):
    """The export as its program reads it."""
    text = render(scheme, key).decode()
    if key == "python":
        return ast.literal_eval(text.partition("=")[2].strip())
    if key == "r":
        return ast.literal_eval("{" + text.partition("(")[2][:-2].replace('" = "', '": "') + "}")
    content = json.loads(text)
    if key == "vega-lite":
        scale = content["encoding"]["color"]["scale"]
        return dict(zip(scale["domain"], scale["range"], strict=True))
    if key == "grafana":
        return {
            override["matcher"]["options"]: override["properties"][0]["value"]["fixedColor"]
            for override in content["fieldConfig"]["overrides"]
        }
    return content


KEYED = ["python", "vega-lite", "r", "mapping", "grafana"]
DRINKS = with_spellings(Tea=("Tea", "tea"), Coffee=("Coffee ",))
NUMBERS = with_spellings(**{"4": (4,), "1.50": (1.5,), "007": (7.0, float("nan"))})


@pytest.mark.parametrize("key", KEYED)
def test_each_spelling_has_a_key_beside_the_label(key):
    assert keyed(DRINKS, key) == {"Tea": RED, "tea": RED, "Coffee": TEAL, "Coffee ": TEAL}


@pytest.mark.parametrize("key", KEYED)
def test_numbers_are_keys_in_the_type_that_the_program_looks_up(key):
    labels = {"4": RED, "1.50": TEAL, "007": GOLD}
    is_typed = key in ("python", "vega-lite")
    more = {4: RED, 1.5: TEAL, 7: GOLD} if is_typed else {"1.5": TEAL, "7": GOLD}
    assert keyed(NUMBERS, key) == {**labels, **more}


def test_typed_labels_get_number_keys_only_if_a_column_of_them_would_be_numbers():
    assert list(keyed(scheme_of(["4", "-0.5"]), "python")) == ["4", 4, "-0.5", -0.5]
    assert list(keyed(scheme_of(["TRUE", "false"]), "python")) == ["TRUE", True, "false", False]
    assert list(keyed(scheme_of(["4", "More"]), "python")) == ["4", "More"]


@pytest.mark.parametrize("scheme", [DRINKS, NUMBERS, scheme_of(["True", "False"])])
@pytest.mark.parametrize("key", KEYED)
def test_further_keys_read_back_as_no_further_concepts(key, scheme, tmp_path):
    found = read_concepts(saved(tmp_path, "a" + FORMATS[key].suffix, render(scheme, key)))
    assert found.locks == {entry.label: entry.hex for entry in scheme.entries}


def test_the_vega_lite_legend_lists_each_concept_once():
    legend = json.loads(render(DRINKS, "vega-lite"))["encoding"]["color"]["legend"]
    assert legend == {"values": ["Tea", "Coffee"]}


def test_a_value_of_two_concepts_never_takes_a_labels_key_and_is_reported():
    scheme = with_spellings(**{"Apple (brand)": ("Apple",), "Apple": ("Apple",)})
    assert keyed(scheme, "mapping") == {"Apple (brand)": RED, "Apple": TEAL}
    assert '"Apple"' in export_notes(scheme, "mapping")[0]
    assert export_notes(DRINKS, "mapping") == []


def test_the_csv_keeps_a_row_for_each_concept_and_says_what_a_join_misses():
    assert render(DRINKS, "csv").count(b"\n") == 3
    assert '"tea"' in export_notes(DRINKS, "csv")[0]


def test_a_tables_spellings_reach_the_export(tmp_path, capsysbinary):
    table = saved(tmp_path, "a.csv", "drink,cups\nTea,1\ntea,2\nCoffee ,3\nTea,4\n")
    assert main(["assign", "--from", str(table), "--format", "r"]) == 0
    exported = capsysbinary.readouterr().out
    assert all(key in exported for key in (b'"Tea" =', b'"tea" =', b'"Coffee " =', b'"Coffee" ='))


def test_a_boolean_column_has_its_keys_beside_the_labels_of_another_chart():
    scheme = scheme_of(["True", "False", "Tea"], colors=TRIP)
    assert keyed(scheme, "python")[False] == keyed(scheme, "r")["FALSE"] == TEAL
