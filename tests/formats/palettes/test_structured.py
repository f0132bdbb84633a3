import json

import pytest

from tests.formats.builders import PALETTE_FILES, notes_on, palettes_in, zipped

RED, BLUE = {"r": 1, "g": 0, "b": 0, "a": 1}, {"r": 0, "g": 0, "b": 1, "a": 1}
MODES = {"Light": {"#ff0000": "sea"}, "Dark": {"#0000ff": "sea"}}


def token(value, **extensions):
    return {"$type": "color", "$value": value, "$extensions": extensions}


def test_figmas_default_mode_comes_first_and_an_alias_stays_in_its_mode():
    data = (PALETTE_FILES / "figma-rest.json").read_bytes()
    found = palettes_in(data)
    assert list(found) == ["Light", "Dark"]
    assert found["Dark"] == {"#ff0000": "Flame", "#0000ff": "Lagoon"}
    assert 'Repeated colors, kept once: "Gold"' in notes_on(data)


def figma_collection(**variable):
    variables = [{"id": "V:1", "name": "sea", "type": "COLOR", **variable}]
    return {"name": "Theme", "modes": {"1:0": "Light", "1:1": "Dark"}, "variables": variables}


def figma_mode(name, value):
    return {"name": name, "variables": [{"name": "sea", "type": "color", "value": value}]}


@pytest.mark.parametrize(
    "content",
    [
        figma_collection(valuesByMode={"1:1": BLUE, "1:0": RED}),
        figma_collection(
            valuesByMode={"1:0": RED, "1:1": {"type": "VARIABLE_ALIAS", "id": "elsewhere"}},
            resolvedValuesByMode={"1:0": {"resolvedValue": RED}, "1:1": {"resolvedValue": BLUE}},
        ),
        {"collections": [{"modes": [figma_mode("Light", "#f00"), figma_mode("Dark", "#00f")]}]},
        [{"Theme": {"modes": {"Light": {"sea": token("#f00")}, "Dark": {"sea": token("#00f")}}}}],
        {"Light": {"sea": token("#f00")}, "Dark": {"sea": token("#00f")}},
        {"sea": token("#f00", mode={"Light": "#f00", "Dark": "#00f"})},
        {"sea": token({"Light": "#f00", "Dark": "#00f"})},
    ],
)
def test_each_mode_is_a_palette_in_every_layout(content):
    assert palettes_in(json.dumps(content)) == MODES


def test_figmas_archive_of_modes():
    def mode(name, code):
        return json.dumps({"sea": token(code), "$extensions": {"com.figma.modeName": name}})

    files = {"a.tokens.json": mode("Light", "#f00"), "b.tokens.json": mode("Dark", "#00f")}
    assert palettes_in(zipped(files)) == MODES


def test_an_alias_into_another_collection_takes_that_ones_mode():
    alias = {"collection": "Base", "name": "sea"}
    collections = [
        {"name": "Theme", "modes": [figma_mode("Dark", alias)]},
        {"name": "Base", "modes": [figma_mode("Value", "#00f")]},
    ]
    found = palettes_in(json.dumps({"collections": collections}))
    assert found == {"Theme / Dark": {"#0000ff": "sea"}, "Base / Value": {"#0000ff": "sea"}}


def test_style_dictionarys_older_tokens_have_no_type():
    content = {"color": {"link": {"value": "{color.sea.value}"}, "sea": {"value": "#0000ff"}}}
    assert palettes_in(json.dumps(content)) == {"Pasted": {"#0000ff": "link"}}


def modified(**modifier):
    extensions = {"studio.tokens": {"modify": modifier}}
    return json.dumps({"link": token("{sea}"), "sea": token("#1b6ca8", **extensions)})


# The right values are those of the npm package @tokens-studio/sd-transforms 2.0.
@pytest.mark.parametrize(
    ("kind", "space", "code"),
    [
        ("darken", "srgb", "#134c76"),
        ("darken", "hsl", "#134c76"),
        ("darken", "lch", "#1d4b73"),
        ("darken", "p3", "#144c76"),
        ("lighten", "srgb", "#5f98c2"),
        ("lighten", "hsl", "#419de0"),
        ("lighten", "lch", "#6f95c2"),
        ("lighten", "p3", "#6798c3"),
        ("mix", "srgb", "#5f887c"),
        ("mix", "hsl", "#15c684"),
        ("mix", "p3", "#698889"),
    ],
)
def test_tokens_studios_modifiers_apply_also_through_an_alias(kind, space, code):
    content = modified(type=kind, space=space, value="0.3", color="#ffc914")
    assert palettes_in(content) == {"Pasted": {code: "link"}}


def test_a_token_with_an_unknown_modifier_is_skipped_by_name():
    content = json.loads(modified(type="rotate", space="hsl", value="0.3"))
    content = json.dumps({**content, "sun": token("#ffc914")})
    assert palettes_in(content) == {"Pasted": {"#ffc914": "sun"}}
    assert '"link", "sea"' in notes_on(content)


def test_grafanas_own_color_names_and_patterns():
    def override(matcher, name, color):
        setting = {"id": "color", "value": {"mode": "fixed", "fixedColor": color}}
        return {"matcher": {"id": matcher, "options": name}, "properties": [setting]}

    content = json.dumps(
        [
            override("byName", "Up", "green"),
            override("byName", "Down", "semi-dark-red"),
            override("byRegexp", "/5../", "#000000"),
        ]
    )
    assert palettes_in(content) == {"Pasted": {"#73bf69": "Up", "#e02f44": "Down"}}
    assert "dark theme" in notes_on(content)
    assert 'pattern and not for a name: "/5../"' in notes_on(content)
