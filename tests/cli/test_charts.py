import json
import os
import shlex
from pathlib import Path

import numpy as np
import openpyxl
import pytest

from semcolor_app.color.oklch import hex_to_oklch, hue_difference
from semcolor_app.color.spaces import contrast_ratio, hex_to_lab
from semcolor_app.formats.export.write import FORMATS
from semcolor_app.palettes.builtin import STYLES, builtin_palette
from semcolor_app.storage.project_file import read_project

ACCOUNTS = """Account,Plan,Status,Region,Revenue
a1,Free,Active,North,0
a2,Pro,Active,South,20
a3,Enterprise,Past due,East,90
a4,Pro,Churned,West,20
a5,free,Churned,North,0
a6,Enterprise,Active,South,90
"""
SURVEY = ["Strongly disagree", "Disagree", "Neutral", "Agree", "Strongly agree"]
PROJECT = "--project p.semcolor --save p.semcolor"


@pytest.fixture
def assign(run):
    """Runs `assign` with a line of arguments, and gives the palette JSON."""
    Path("accounts.csv").write_text(ACCOUNTS)
    return lambda line, command="assign": json.loads(run(command, *shlex.split(line)))


def colors(report):
    return {entry["concept"]: entry["hex"] for entry in report["colors"]}


def charts(report):
    return {chart["name"]: " ".join(chart["concepts"]) for chart in report["charts"]}


def is_monotonic(report, labels):
    steps = np.diff(hex_to_lab([colors(report)[label] for label in labels])[:, 0])
    return (steps > 1).all() or (steps < -1).all()


def test_a_dashboard_of_six_charts_is_made_saved_extended_and_exported(run, assign):
    assign("--from accounts.csv --column Plan --column Status --column Region --save p.semcolor")
    assign(f"{PROJECT} --chart Channels Email Search Social Referral")
    assign(f"{PROJECT} --chart Survey {shlex.join(SURVEY)}")
    six = assign(f"{PROJECT} --chart Trials Trial Active Churned")
    assert list(charts(six)) == ["Plan", "Status", "Region", "Channels", "Survey", "Trials"]
    assert [chart["problems"] for chart in six["charts"]] == [[]] * 6
    assert len(set(colors(six).values())) == len(six["colors"]) == 20
    assert is_monotonic(six, ["Free", "Pro", "Enterprise"])
    assert is_monotonic(six, SURVEY[:3])
    assert six["charts"][0]["scores"].keys() == six["scores"].keys()

    seven = assign(f"{PROJECT} --chart Devices Phone Laptop Free")
    assert colors(seven).items() > colors(six).items()
    for key, form in FORMATS.items():
        whole, one = (Path(f"{name}-{key}{form.suffix}") for name in ("all", "one"))
        run("assign", "--project", "p.semcolor", "--format", key, "-o", whole)
        run("assign", "--project", "p.semcolor", "--format", key, "-o", one, "--only", "Status")
        assert whole.read_bytes() != one.read_bytes()
        if key in ("json", "mapping", "grafana", "qgis", "csv"):
            back = assign(f"--from {whole}")
            assert colors(back) == colors(seven)
            assert all(entry["locked"] for entry in back["colors"])
            assert list(colors(assign(f"--from {one}"))) == ["Active", "Past due", "Churned"]
            assert charts(assign(f"--from {whole} --project p.semcolor")) == charts(seven)


def test_one_charts_json_has_the_keys_of_a_flat_list_and_its_own_scores(assign):
    project = assign("--chart A Coal Solar --chart B Solar Water Leaf --save p.semcolor")
    one, flat = assign("--project p.semcolor --only b"), assign("Solar Water Leaf")
    assert one.keys() == flat.keys() == project.keys()
    assert one["colors"][0].keys() == flat["colors"][0].keys()
    assert one["scores"] == project["charts"][1]["scores"]
    assert (one["scores"]["chance"], project["scores"]["chance"]) == (0.333, 0.4)
    assert charts(flat) == {"Chart 1": "Solar Water Leaf"}


def test_a_concept_has_the_same_variants_in_every_chart(assign):
    assign("--chart A Grass Leaf Frog Sky --chart B Leaf Coal --save p.semcolor")
    a, b = (assign(f"--project p.semcolor --variants --only {name}") for name in "AB")
    assert a["colors"][1]["variants"] == b["colors"][0]["variants"]
    assert not any(b["variant_problems"].values())


def test_an_export_that_repeats_a_color_is_read_back_into_its_project(run, assign):
    saved = assign("--chart A a b c --chart B d e --palette tol-high-contrast --save p.semcolor")
    run("assign", "--project", "p.semcolor", "--format", "mapping", "-o", "m.json")
    assert colors(assign("--project p.semcolor --from m.json --choose-again")) == colors(saved)
    run("assign", "--from", "m.json", status=2)
    assert "--project" in run.notes


def test_a_chart_is_replaced_and_a_lock_comes_back(assign):
    first = assign("--chart A x y --chart B z --lock y=#123456 --save p.semcolor")
    assert charts(assign(f"{PROJECT} --chart a x w")) == {"A": "x w", "B": "z"}
    assert colors(assign(f"{PROJECT} --chart B z y")).items() > colors(first).items()


def test_concepts_without_a_chart_go_into_the_first(run, assign):
    assert charts(assign("a b --chart B b c --save p.semcolor")) == {"Chart 1": "a b", "B": "b c"}
    assert charts(assign(f"{PROJECT} c d")) == {"Chart 1": "a b d", "B": "b c"}
    assert '"Chart 1"' in run.notes


def test_a_table_brings_each_chart_its_column_numbers_and_spellings(run, assign):
    assign("--from accounts.csv --column plan --column region --save p.semcolor")
    plan = read_project(Path("p.semcolor")).chart("Plan")
    assert np.nansum(plan.data.series(["Enterprise"]).values) == 180
    mapping = assign("--project p.semcolor --only Plan --format mapping")
    assert mapping["free"] == mapping["Free"]
    assert '"Plan"' in run("assign", "--project", "p.semcolor", "--only=Plan", "--format=vega-lite")
    assert "Status" in charts(assign(f"{PROJECT} --from accounts.csv --column Status"))


def test_one_column_still_adds_to_a_project_of_one_chart(assign):
    assign("Trial --save p.semcolor")
    report = assign("--project p.semcolor --from accounts.csv --column Plan")
    assert charts(report) == {"Chart 1": "Trial Free Pro Enterprise"}


def stored_orders(assign, line):
    assign(f"{line} --save q.semcolor")
    return [chart.order.kind for chart in read_project(Path("q.semcolor")).charts]


def test_which_charts_a_flag_applies_to(assign):
    a, b, order = "--chart A a b c", "--chart B d e f", "--order sequential"
    assert stored_orders(assign, f"{a} {b} {order}") == ["sequential"] * 2
    assert stored_orders(assign, f"{order} x y {a}") == ["sequential"] * 2
    assert stored_orders(assign, f"{a} {order} {b}") == ["sequential", "auto"]
    assert stored_orders(assign, f"{a} --topic food {b} {order}") == ["auto", "sequential"]
    assign(f"{a} --save p.semcolor")
    assert stored_orders(assign, f"--project p.semcolor {b} {order}") == ["auto", "sequential"]


def test_only_another_setting_for_a_saved_chart_moves_its_colors(run, assign):
    first = assign("--chart A Oak Elm Ash --chart B Rose Leaf --save p.semcolor")
    assert colors(assign("--project p.semcolor --order auto --palette standard")) == colors(first)
    assert not run.notes
    second = assign("--project p.semcolor --chart A Oak Elm Ash --order sequential")
    assert "chosen again" in run.notes
    assert is_monotonic(second, ["Oak", "Elm", "Ash"])
    assert list(colors(second).values())[3:] == list(colors(first).values())[3:]


def test_a_parted_label_is_exported_twice_for_the_project_and_once_for_a_chart(run, assign):
    line = "--chart Fruit Apple Banana Pear --chart Tech Apple Google Microsoft --save p.semcolor"
    assign(f"{line} --format mapping")
    assert '--part "Apple=Tech"' in run.notes
    both = assign(f"{PROJECT} --part Apple=Tech --format mapping")
    assert both["Apple"] != both["Apple (Tech)"]
    tech = assign("--project p.semcolor --only Tech")
    assert colors(tech)["Apple"] == both["Apple (Tech)"]
    assert charts(tech) == {"Tech": "Apple Google Microsoft"}


def test_choosing_again_is_advised_and_then_done(run, assign):
    assign("Banana=blue Sky=yellow --save p.semcolor", "score")
    assert "choose-again" in [each["kind"] for each in assign("--project p.semcolor")["advice"]]
    assign("--project p.semcolor --format mapping")
    assert "--choose-again" in run.notes
    assert not assign("--project p.semcolor --choose-again")["advice"]


def test_score_judges_each_chart_and_never_chooses(assign):
    report = assign(
        "x=red --chart A x y=blue --chart B y z=red --chart C x z --save p.semcolor", "score"
    )
    assert [len(chart["problems"]) for chart in report["charts"]] == [0, 0, 1]
    again = assign("--project p.semcolor --order sequential --mark line:2 --topic food", "score")
    assert colors(again) == colors(report) == {"x": "#ff0000", "y": "#0000ff", "z": "#ff0000"}


def test_orders_and_families(assign):
    assert is_monotonic(
        assign("Sky Blood Grass Coal --order sequential"), ["Sky", "Blood", "Grass"]
    )
    lightness = hex_to_lab(list(colors(assign("a b c d e --order diverging")).values()))[:, 0]
    assert lightness.argmax() == 2
    report = assign("Zorp Blip Quux --family Zorp=Ours --family quux=Ours")
    zorp, blip, quux = hex_to_oklch(list(colors(report).values()))[:, 2]
    assert hue_difference(zorp, quux) < 30 < hue_difference(zorp, blip)


def test_the_language_is_inferred_or_given(run, assign):
    report = assign("Wasser Steinkohle Wald")
    assert (report["language"], report["colors"][0]["read_as"]) == ("de", "water")
    assert assign("Gift Rot --language Deutsch")["colors"][1]["read_as"] == "red"
    assert assign("Gift Rot --language auto")["charts"][0]["language"] == "en"
    assign("Vatten Skog --language sv --format mapping")
    assert "Swedish" in run.notes


def test_styles_and_their_default(run, assign):
    line = "Banana Sky Blood"
    by_style = {style: colors(assign(f"{line} --palette {style}")) for style in STYLES}
    assert len({tuple(each.values()) for each in by_style.values()}) == 5
    assert colors(assign(line)) == by_style["standard"]
    header = run("associations", "sky").splitlines()[0]
    assert tuple(header.split(",")[1:]) == builtin_palette("wide").colors


def test_a_brand_grows_says_which_color_is_which_and_is_saved(assign):
    report = assign("a b c d e f g --brand '#e4572e,#17bebb' --save p.semcolor")
    roles = {entry["hex"]: entry["brand_role"] for entry in report["colors"]}
    assert (roles["#e4572e"], roles["#17bebb"]) == ("brand", "brand")
    assert "companion" in roles.values()
    assert read_project(Path("p.semcolor")).palette.brand == ("#e4572e", "#17bebb")
    assert assign("a")["colors"][0]["brand_role"] is None


def test_the_least_contrast_is_met_reported_and_saved(assign):
    report = assign("Banana Lemon Snow --min-contrast 3:1 --save p.semcolor")
    assert contrast_ratio(list(colors(report).values()), "#ffffff").min() >= 3
    assert report["requirements"]["min_contrast"] == 3
    (added,) = assign("Cream --project p.semcolor")["colors"][3:]
    assert added["contrast_ratio"] >= 3


def test_a_sheet_and_one_of_a_files_palettes_are_picked(run, assign):
    book = openpyxl.Workbook()
    for sheet, kinds in ((book.active, "Coal Gas"), (book.create_sheet("Two"), "Tea Milk")):
        for row in [("Kind", "Amount"), *((kind, 1) for kind in kinds.split())]:
            sheet.append(row)
    book.save("book.xlsx")
    assert list(colors(assign("--from book.xlsx --sheet Two"))) == ["Tea", "Milk"]
    palettes = "".join(
        f'<color-palette name="{name}" type="regular"><color>{color}</color></color-palette>'
        for name, color in (("Day", "#e4572e"), ("Night", "#17bebb"))
    )
    Path("p.tps").write_text(f"<workbook><preferences>{palettes}</preferences></workbook>")
    assert run("palette", "p.tps", "--pick", "night").startswith("#17bebb")
    for flag in ("--palette", "--brand"):
        assert colors(assign(f"Q7 {flag} p.tps --pick Night")) == {"Q7": "#17bebb"}


def test_an_exports_notes_go_to_standard_error(run):
    assert "clrScheme" in run("assign", *"abcdefg", "--format", "office")
    assert "six" in run.notes


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("--chart C a --chart c b", '"c" is given twice'),
        ("--from accounts.csv --column Plan --column plan", "given twice"),
        ("--chart C", '"C" is empty'),
        ("--chart C ' '", '"C" is empty'),
        ("--chart '' a", "needs a name"),
        (" ".join(f"--chart C{number} a" for number in range(49)), "51 charts"),
        ("--chart C z y x --order sequential", '"A" and "C" contradict'),
        ("--chart C x w --lock x=red --lock w=red", 'locked to #ff0000 in the chart "C"'),
        ("--only C", 'No chart is called "C"'),
        ("--part x=B", "not in the chart"),
        ("--part x", "CONCEPT=CHART"),
        ("--family v=f", '"v"'),
        ("--order up", "--order"),
        ("--language klingon", "klingon"),
        ("--min-contrast lots", "--min-contrast"),
        ("--min-contrast 30", "21"),
        ("--min-contrast nan", "21"),
        ("--brand red,blue --palette muted", "not allowed"),
        ("--brand uw71", "at most 20"),
        ("--brand ''", "neither"),
        ("--pick Night", "--pick"),
        ("--sheet Two", "--sheet"),
        ("--chart C a b c d --palette tol-high-contrast", "--brand"),
    ],
)
def test_bad_input_is_one_line_and_loses_nothing(run, assign, arguments, cause):
    assign("--chart A x y z --order sequential --chart B w --save p.semcolor")
    before = Path("p.semcolor").read_bytes()
    assert run("assign", *shlex.split(f"{PROJECT} {arguments}"), status=2) == ""
    assert len(run.notes.splitlines()) == 1
    assert cause in run.notes
    assert Path("p.semcolor").read_bytes() == before


@pytest.mark.parametrize("flag", ["--from", "--brand"])
def test_an_input_is_safe_under_another_name_for_the_same_file(run, flag):
    """A hard link stands in for a disk that ignores case."""
    Path("Data.csv").write_text("Coal,#000000\n")
    os.link("Data.csv", "other.csv")
    run("assign", "Coal", flag, "Data.csv", "-o", "other.csv", status=2)
    assert "written over" in run.notes
