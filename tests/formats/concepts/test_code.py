import pytest

from semcolor_app.common.errors import SemcolorError
from semcolor_app.formats.concepts.read import concepts_from_text, read_concepts

LOCKS = {"Paid": "#008000", "Late": "#e0b400", "Void": "#ff0000"}
ENTRIES = '"Paid": "green",\n  "Late": "#e0b400",\n  "Void": "red"'
R_VALUES = 'c(Paid = "#008000", "Late" = "#e0b400", `Void` = "red")'
LABELS, COLORS = "['Paid', 'Late', 'Void']", "['green', '#e0b400', 'red']"
RECORDS = ", ".join(
    f"{{label: '{label}', data: [1, 2], backgroundColor: '{color}'}}"
    for label, color in LOCKS.items()
)

FRAGMENTS = {
    "a key and its mapping": f'"label_colors": {{\n  {ENTRIES}\n}}',
    "with a comma after it": f'  "statuses": {{\n  {ENTRIES},\n  }},\n',
    "entries alone": f"  {ENTRIES},\n",
    "entries and the closing bracket": f"  {ENTRIES}\n}};",
    "entries with bare keys": "Paid: 'green', // done\nLate: '#e0b400',\nVoid: 'red',",
    "settings": f'{{"color_scheme": "d3", "refresh": 0, "label_colors": {{{ENTRIES}}}}}',
    "settings beside data": f'{{"rows": [{{"a": 1}}, {{"a": 2}}], "colors": {{{ENTRIES}}}}}',
    "a keyword": f"color_discrete_map={{{ENTRIES}}},",
    "a call": f'fig = px.bar(df, labels={{"x": "Month"}}, color_discrete_map={{{ENTRIES}}})',
    "a script": "import seaborn as sns\n\n# The team's colors\n"
    f'COLORS = {{\n  {ENTRIES},\n}}\nsns.barplot(df[["a", "b"]], palette=COLORS)\n',
    "python's dict": "sns.barplot(df, palette=dict(Paid='green', Late='#e0b400', Void='red'))",
    "typescript": f"export const COLORS: Record<Status, string> = {{\n  {ENTRIES},\n}};",
    "frozen": f"const colors = Object.freeze({{{ENTRIES}}});",
    "a map": "new Map([['Paid', 'green'], ['Late', '#e0b400'], ['Void', 'red']])",
    "php": "$colors = [\n  'Paid' => 'green',\n  'Late' => '#e0b400',\n  'Void' => 'red',\n];",
    "ggplot2": f"ggplot(d, aes(x, fill = s)) +\n  scale_fill_manual(values = {R_VALUES})",
    "d3": f"const color = d3.scaleOrdinal()\n  .domain({LABELS})\n  .range({COLORS});",
    "altair": f"alt.Color('status', scale=alt.Scale(domain={LABELS}, range={COLORS}))",
    "two variables": f"labels = {LABELS}\nsizes = [5, 3, 1]\ncolors = {COLORS}",
    "chart.js": f"datasets: [{RECORDS}]",
    "a record each": "const config = {\n  Paid: {label: 'Paid', color: 'green'},\n"
    "  Late: {color: '#e0b400'},\n  Void: {color: 'red'},\n} satisfies Config",
    "a mapping that is cut off": f'"colors": {{\n  {ENTRIES},',
    "a sass map": '$status: (\n  "Paid": green,\n  "Late": #e0b400,\n  "Void": red\n);',
    "cases": "".join(f'case "{label}": return "{color}";\n' for label, color in LOCKS.items()),
    "assignments": "".join(f'm["{label}"] = "{color}"\n' for label, color in LOCKS.items()),
    "sql": "".join(f"WHEN '{label}' THEN '{color}'\n" for label, color in LOCKS.items()),
    "channels": "COLORS = {'Paid': (0, 128, 0), 'Late': (224, 180, 0), 'Void': (255, 0, 0)}",
    "an enum": "const C = {[S.Paid]: 'green', [S.Late]: '#e0b400', [S.Void]: 'red'};",
    "echarts": "series: ["
    + ",".join(f"{{name: '{x}', itemStyle: {{color: '{c}'}}}}" for x, c in LOCKS.items())
    + "]",
    "yaml": "label_colors:\n  Paid: green\n  Late: '#e0b400'\n  Void: \"red\"\n",
    "toml": '[colors]\nPaid = "green"\nLate = "#e0b400"\nVoid = "red"\n',
}


@pytest.mark.parametrize("name", FRAGMENTS)
def test_code_that_maps_labels_to_colors_gives_locks(name, read):
    for found in (concepts_from_text(FRAGMENTS[name]), read(FRAGMENTS[name], "pasted.txt")):
        assert (found.labels, found.locks) == (tuple(LOCKS), LOCKS)


def test_a_color_that_cannot_be_read_is_named():
    found = concepts_from_text('plot(colors={"Paid": "green", "Late": theme.warn, "Void": "red"})')
    assert (found.labels, list(found.locks)) == (tuple(LOCKS), ["Paid", "Void"])
    assert "Late" in found.notes[0]


def test_the_style_of_a_chart_is_no_mapping():
    code = f'plot(style={{"color": "red", "edgecolor": "black"}}, palette={{{ENTRIES}}})'
    found = concepts_from_text(code)
    assert (found.locks, found.notes) == (LOCKS, ())


def test_data_about_colors_locks_nothing():
    data = (
        '{"apple": {"skin": "red", "flesh": "white"}, "lime": {"skin": "green", "flesh": "lime"}}'
    )
    assert concepts_from_text(data, "name").labels == ("apple", "lime")
    assert concepts_from_text(data).locks == {}


def test_code_without_labels_is_refused_rather_than_read_line_by_line():
    with pytest.raises(SemcolorError, match="looks like code"):
        concepts_from_text('"layout": {\n  "width": 400,\n  "height": 300\n}')


def test_the_reference_samples(reference):
    folder = reference / "samples" / "misread"
    assert read_concepts(folder / "code-fragment.txt").locks == LOCKS | {"Late": "#000000"}
    grafana = read_concepts(folder / "colors-not-locked.json")
    assert grafana.locks == {"Paid": "#123abc", "Late": "#e0b400"}


@pytest.mark.parametrize(
    "script",
    [
        'c(Paid = "green", Late = "grey50")',
        'p + scale_fill_manual(values = c("Paid" = "green", "Late" = "grey50"))',
        'cols <- setNames(c("green", "grey50"), c("Paid", "Late"))',
        'cols <- c(Paid = rgb(0, 255, 0, maxColorValue = 255), Late = "#7f7f7f")',
    ],
)
def test_color_names_in_r_code_have_rs_values(script):
    assert concepts_from_text(script).locks == {"Paid": "#00ff00", "Late": "#7f7f7f"}


def test_a_list_of_color_words_in_r_is_a_list_of_concepts():
    found = concepts_from_text('teams <- c("Red", "Green")')
    assert (found.labels, found.locks) == (("Red", "Green"), {})


def test_pasted_cells_that_hold_json_are_a_table():
    cells = 'Team\tKit\nOwls\t{"home": "red", "away": "white"}\nFoxes\t{"home": "blue"}'
    assert concepts_from_text(cells).labels == ("Owls", "Foxes")


def test_the_accents_of_an_office_theme_are_no_concepts(reference):
    with pytest.raises(SemcolorError, match="as a palette"):
        read_concepts(reference / "samples" / "misread" / "office-theme-refused.thmx")


def test_matplotlibs_own_color_names_lock():
    found = concepts_from_text('pal = {"Paid": "tab:green", "Late": "tab:red", "Void": "k"}')
    assert found.locks == {"Paid": "#2ca02c", "Late": "#d62728", "Void": "#000000"}
    assert concepts_from_text('grades = {"Ann": "b", "Bob": "c"}').locks == {}


CASES = {
    "DAX": 'SWITCH(SELECTEDVALUE(T[Status]), "Open", "#112233", "Done", "#aa5500", "#cccccc")',
    "SQL": "CASE status WHEN 'Open' THEN '#112233' WHEN 'Done' THEN '#aa5500' END",
    "Mapbox": "['match', ['get', 'kind'], 'Open', '#112233', 'Done', '#aa5500', '#ccc']",
    "Java": 'var colors = Map.of("Open", "#112233", "Done", "#aa5500");',
    "PHP": "$colors = array('Open' => '#112233', 'Done' => '#aa5500');",
    "conditions": "return d === 'Open' ? '#112233' : d === 'Done' ? '#aa5500' : '#ccc';",
    "past the end": '  Open: "#112233",\n  Done: "#aa5500",\n},\nwidth: 3,\n',
    "channels": '[{"name": "Open", "rgb": [17, 34, 51]}, {"name": "Done", "rgb": [170, 85, 0]}]',
    "zip": 'palette = dict(zip(["Open", "Done"], ["#112233", "#aa5500"]))',
    "Chart.js": "data: {labels: ['Open', 'Done'], datasets: [{label: 'Tickets', data: [12, 19], "
    "backgroundColor: ['#112233', '#aa5500']}]}",
}


@pytest.mark.parametrize("code", CASES.values(), ids=CASES)
def test_cases_parallel_lists_and_records_lock(code):
    found = concepts_from_text(code)
    assert found.labels == ("Open", "Done")
    assert found.locks == {"Open": "#112233", "Done": "#aa5500"}


@pytest.mark.parametrize("code", ['fig = px.bar(df, x="a")', ".open { color: #112233 }"])
def test_a_statement_is_not_a_concept(code):
    with pytest.raises(SemcolorError, match="looks like code"):
        concepts_from_text(code)
