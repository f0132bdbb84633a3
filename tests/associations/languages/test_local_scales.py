import re

import pytest
from coloraide import Color

from semcolor_app.associations.languages.catalog import data_lines, supported_languages
from semcolor_app.associations.languages.chart import read_chart
from semcolor_app.associations.languages.table import load_table
from semcolor_app.associations.words.structure import Order

# Each chart is listed from low to high.
LADDERS = [
    ("pt", "MEI|ME|EPP|Demais"),
    ("pt", "Segurança alimentar|IA leve|IA moderada|IA grave"),
    ("es", "Microempresa|Pequeña empresa|Mediana empresa|Gran empresa"),
    ("es", "Nula|Escasa|Moderada|Abundante"),
    ("fr", "TPE|PME|ETI|GE"),
    ("de", "Ohne Abschluss|Hauptschule|Realschule|Fachabitur|Abitur"),
    ("de", "Unterschicht|Arbeiterschicht|Mittelschicht|Obere Mittelschicht|Oberschicht"),
    ("pt", "Não atende|Atende parcialmente|Atende|Supera"),
    ("ja", "全く不安はない|あまり不安はない|少し不安がある|とても不安がある"),
    ("pt", "Pequeno Porte I|Pequeno Porte II|Médio Porte|Grande Porte|Metrópole"),
    ("nl", "vmbo|havo|vwo"),
    ("id", "SD|SMP|SMA|D3|S1|S2"),
    ("id", "Baik|Sedang|Rusak Ringan|Rusak Berat"),
    ("ru", "Условно чистая|Слабо загрязнённая|Загрязнённая|Грязная|Экстремально грязная"),
    ("ja", "要支援1|要支援2|要介護1|要介護2|要介護3"),
    ("ko", "사원|대리|과장|차장|부장"),
    ("zh", "幼齡林|中齡林|近熟林|成熟林"),
]
RANGES = [
    ("ja", "100万円未満|100万円以上300万円未満|300万円以上500万円未満|500万円以上"),
    (
        "es",
        "Menos de $500 mil|Entre $500 mil y $1 millón|Entre $1 y $2 millones|Más de $2 millones",
    ),
    ("es", "Menos de 1 SMMLV|1 a 2 SMMLV|2 a 4 SMMLV|Más de 4 SMMLV"),
    ("de", "0 bis 4|5 bis 9|10 bis 14"),
]


def steps_of(labels, **choices):
    scales = read_chart(labels, **choices).interpretation.scales
    return [labels[step] for scale in scales for step in scale.steps]


@pytest.mark.parametrize(("code", "chart"), LADDERS + RANGES)
def test_a_local_scale_is_put_in_order_however_it_is_listed(code, chart):
    labels = chart.split("|")
    assert read_chart(labels).language == code
    assert steps_of(labels) == labels
    assert steps_of(sorted(labels)) == labels


def test_a_local_ladder_of_risk_runs_from_green_to_red():
    (scale,) = read_chart(["Normal", "Waspada", "Siaga", "Awas"]).interpretation.scales
    first, *_, last = (Color(color).convert("oklch")["hue"] for color in scale.colors)
    assert 120 < first < 180
    assert last < 40


@pytest.mark.parametrize(
    "chart",
    [
        "Grande São Paulo|Médio Tietê|Pequeno Príncipe",
        "Muito barulho|Pouco espaço|Sem garagem",
        "Hospital|Universidad|Mercado|Primaria|Parque",
        "黄金|白银|铂金|原油",
        "Anak|Istri|Suami|Dewasa",
        "小学教师|大学食堂|高中课本",
    ],
)
def test_names_that_hold_a_ladders_words_are_no_scale(chart):
    assert steps_of(chart.split("|")) == []


def test_an_aside_or_an_unread_last_label_is_no_step():
    assert steps_of(["Helfer", "Fachkraft", "Spezialist", "Unbekannt"])[-1] == "Spezialist"
    ages = ["0 a 14 anos", "15 a 29 anos", "30 a 59 anos"]
    assert steps_of([*ages, "Quilombolas"]) == ages


def test_the_user_can_refuse_or_color_a_local_scale_and_take_a_label_out():
    labels = ["Helfer", "Fachkraft", "Spezialist", "Experte"]
    assert steps_of(labels, order=Order("none")) == []
    assert steps_of(labels, senses=[None, None, None, "none"]) == labels[:3]
    (scale,) = read_chart(labels, order=Order(reverse=True, hue="#aa3377")).interpretation.scales
    assert (scale.reverse, scale.color) == (True, "#aa3377")


@pytest.mark.parametrize(
    "chart", ["SMP|MPI|GPU|SIMD", "SMA|EMA|SD|WMA", "S1|S2|S3|D1", "HBO|CNN|BBC", "1a2|3a4|1a9"]
)
def test_technical_acronyms_stay_english_and_load_no_table(chart):
    load_table.cache_clear()
    assert read_chart(chart.split("|")).language == "en"
    assert load_table.cache_info().currsize == 0


@pytest.mark.parametrize("language", supported_languages().values(), ids=lambda each: each.code)
def test_every_ladder_has_a_theme_and_one_middle_step(language):
    themes = "amount|heat|bad-good|agreement|signed|temperature"
    for title, steps in data_lines(language.folder / "ladders.txt"):
        if title not in ("lower", "higher", "idle"):
            assert re.fullmatch(rf"[a-z ]+ \(({themes})( own)?( risk)?\)", title)
            assert steps.count("*") == 1, title


def test_a_ladder_corrects_an_english_order_that_has_one_step_more():
    labels = ["Baik", "Sedang", "Rusak Ringan", "Rusak Berat", "Belum disurvei"]
    (scale,) = read_chart(labels).interpretation.scales
    assert scale.steps == (0, 1, 2, 3)
