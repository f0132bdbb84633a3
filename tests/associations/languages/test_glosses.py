"""These tests write small tables of their own, which also shows that a language is only data."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from semcolor_app.associations.languages.catalog import read_language
from semcolor_app.associations.languages.glosses import gloss_chart
from semcolor_app.associations.languages.table import Table
from semcolor_app.associations.languages.tokens import english_number

LANGUAGES = {
    "swedish": (
        "names: Swedish\nendings: - a t er ar\nlinks: - s\nrespellings: aa=a",
        "wind: vind\npower: kraft\nhouseholds: hushåll\nwaste: avfall\nhigh: hög\nvery: mycket\n"
        "not: o_\nsatisfied: nöjd\nsugar: socker\n<without: _fri\nfree: fri\ncheese: ost"
        "\nreason: grund\nbasic: grund_\nschool: _skolan"
        "\nclass: klass\nmonths: månad\nmoon: ~månad\nMars: mars"
        "\napproved: godkänd\npassed [failed | absent]: ~godkänd"
        "\ntall [failed]: ~hog\nfailed: underkänd\nrejected: nekad",
    ),
    "catalan": (
        "names: Catalan\nhead: first\nendings: - a s es\nordinals: r n",
        "-: el, l\nof: de, d\nto: a\nand: i\nnor: ni\nnot: no\nvery: molt\nnot very: poc _\n"
        "a little: poc\nrisk: risc\nlevel: nivell\nhigh: alt\njuice: suc\napple: poma\n"
        "water: aigua\nyears: any\nthousand: mil\nup to: fins a\ngood: bo\nbad: dolent\n"
        "group: grup\nsatisfied: satisfet\nbear: ós\nbone: os\nblue: blau\nlight: clar"
        "\nsolid: sòlid\nsound: solid, solids\n-: un\ntwo: dos\nfive: cinc"
        "\nless than: menys de, menys d\nsecond: segon\nin progress: en curs"
        "\nbefore: abans de\nrest of: resta del",
    ),
    "turkish": (
        "names: Turkish\nletters: çğıöşü\nendings: - lar ler",
        "red: kırmızı\ncanceled: iptal\n<not: değil\nvery: çok\nsatisfied: memnun\n"
        "<less than: den az\n<under: _ altında\nflour: un\ntooth: diş\noutside: dış",
    ),
    "japanese": (
        "names: Japanese\nscripts: CJK Hiragana Katakana\nspaces: no",
        "-: の, して\n<not: _いない\nnot: 未_\nvery: あまり\nsatisfied: 満足\nyears: 歳\n"
        "<under: _未満\nten thousand: 万\nthousand: 千\nyen: 円\nhigh: 高\nrisk: リスク\n"
        "mountain: 山\neast: 東\nbread: パン\napproved: 承認\nwater: 水\nhydro: 水力"
        "\nor more: _以上\nminutes: 0_分\ntwo: 二\nfive: 五\nten: 十",
    ),
    "korean": (
        "names: Korean\nscripts: Hangul\nspaces: no",
        "sky: 하늘\ntradition: 전통\nweeks: 주\napproved: 승인\n-: _됨",
    ),
    "ukrainian": (
        "names: Ukrainian\nscripts: Cyrillic\nendings: - а и у ів ий их\nleading: ий на их",
        "level: рівень\nwater: вода\ndrinking: питна\nquantity: кількість\nnew: новий\n"
        "customer: клієнт\nless than: менше\nyears: рік, року\nand: і",
    ),
}


@pytest.fixture(scope="module")
def tables(tmp_path_factory):
    made = {}
    for name, (rules, words) in LANGUAGES.items():
        folder = tmp_path_factory.mktemp(name)
        (folder / "rules.txt").write_text(rules, "utf-8")
        (folder / "words.txt").write_text(words, "utf-8")
        made[name] = Table(read_language(folder))
    return made


@pytest.mark.parametrize(
    ("language", "label", "read_as"),
    [
        ("swedish", "Vindkraft", "wind power"),
        ("swedish", "Hushållsavfall", "households waste"),
        ("swedish", "HUSHAALLSAVFALL", "households waste"),
        ("swedish", "Trädgårdsavfall", "tradgards waste"),
        ("swedish", "Mycket högt", "very high"),
        ("swedish", "mycketHögt", "very high"),
        ("swedish", "Onöjda", "not satisfied"),
        ("swedish", "Sockerfri", "without sugar"),
        ("swedish", "Kompost", None),
        ("swedish", "Netflix", "Netflix"),
        ("swedish", "Rat", None),
        ("catalan", "Nivell de risc molt alt", "very high risk level"),
        ("catalan", "Alt risc", "high risk"),
        ("catalan", "Suc de poma i aigua", "apple juice and water"),
        ("catalan", "L'aigua (Girona)", "water (Girona)"),
        ("catalan", "Blau clar", "light blue"),
        ("catalan", "Ni bo ni dolent", "neither good nor bad"),
        ("catalan", "fins_a_3_anys", "up to 3 years"),
        ("catalan", "No", "no"),
        ("catalan", "Poc", "a little"),
        ("catalan", "Poc satisfet/a", "not very satisfied"),
        ("catalan", "Satisfet(a)", "satisfied"),
        ("catalan", "Grup A", "group A"),
        ("catalan", "De 18 a 24 anys", "18 to 24 years"),
        ("catalan", "Fins a 2,5 mil €", "up to 2500 €"),
        ("catalan", "10-20 mil", "10000-20000"),
        ("catalan", "500 - 2 mil", "500 - 2000"),
        ("catalan", "Ós", "bear"),
        ("catalan", "Os", "bone"),
        ("catalan", "Sòlids", "solid"),
        ("catalan", "Solids", "sound"),
        ("catalan", "De dos a cinc anys", "2 to 5 years"),
        ("catalan", "Un a dos anys", "1 to 2 years"),
        ("catalan", "Menys d'un any", "less than 1 year"),
        ("catalan", "Dos", "two"),
        ("catalan", "Segon grup", "second group"),
        ("catalan", "ENCURS", "in progress"),
        ("catalan", "elGrup", "group"),
        ("catalan", "Fins a 1/2 any", "up to 0.5 years"),
        ("catalan", "2n any", "2nd year"),
        ("catalan", "Abans de l'aigua", "before water"),
        ("catalan", "I grup", "I group"),
        ("catalan", "En (curs)", "in progress"),
        ("catalan", "ALT", "high"),
        ("catalan", "BOS", None),
        ("ukrainian", "Рівень води", "water level"),
        ("ukrainian", "Питна вода", "drinking water"),
        ("ukrainian", "Кількість нових клієнтів", "new customer quantity"),
        ("ukrainian", "Вода і рівень", "water and level"),
        ("ukrainian", "Менше року", "less than 1 year"),
        ("korean", "승인됨", "approved"),
        ("korean", "강하늘", None),
        ("korean", "전통주", None),
        ("korean", "주됨", None),
        ("catalan", "Resta del grup", "rest of group"),
        ("japanese", "二十五分", "25 minutes"),
        ("japanese", "二五分", "two five minutes"),
        ("japanese", "十二分", "12 minutes"),
        ("turkish", "Ünler", None),
        ("swedish", "Grundskolan", "basic school"),
        ("turkish", "DIŞ", "outside"),
        ("turkish", "DİŞ", "tooth"),
        ("turkish", "KIRMIZI", "red"),
        ("turkish", "İPTAL", "canceled"),
        ("turkish", "kirmizilar", "red"),
        ("turkish", "Çok memnun değil", "not very satisfied"),
        ("turkish", "5.000 TL'den az", "less than 5000 TL"),
        ("turkish", "%10'un altında", "under 10%"),
        ("japanese", "あまり満足していない", "not very satisfied"),
        ("japanese", "高リスク", "high risk"),
        ("japanese", "高ﾘｽｸ", "high risk"),
        ("japanese", "未承認", "not approved"),
        ("japanese", "水力", "hydro"),
        ("japanese", "２０歳未満", "under 20 years"),
        ("japanese", "100～300万円", "1000000-3000000 yen"),
        ("japanese", "3千万円", "30000000 yen"),
        ("japanese", "1万5000円", "15000 yen"),
        ("japanese", "100円以上300円未満", "100 to 300 yen"),
        ("japanese", "50%以上", "50% or more"),
        ("japanese", "30分", "30 minutes"),
        ("japanese", "分", None),
        ("japanese", "山東", None),
        ("japanese", "高橋", None),
        ("japanese", "パンダ", None),
    ],
)
def test_a_label_is_glossed_by_its_languages_rules(tables, language, label, read_as):
    assert gloss_chart([label], tables[language], [None])[0].read_as == read_as


def read_as(table, chart):
    labels = chart.split("|")
    return [label.read_as for label in gloss_chart(labels, table, [None] * len(labels))]


def test_a_dot_marks_an_ordinal_only_before_a_repeated_word(tables):
    assert read_as(tables["swedish"], "1. klass|12. klass") == ["1st class", "12th class"]
    assert read_as(tables["swedish"], "1. Ost|2. Socker") == ["1. cheese", "2. sugar"]


def test_a_cue_parts_two_senses_of_one_topic(tables):
    assert read_as(tables["swedish"], "Godkänd|Underkända") == ["passed", "failed"]
    assert read_as(tables["swedish"], "Hög|Underkänd") == ["high", "failed"]
    assert read_as(tables["swedish"], "Godkänd|Nekad") == ["approved", "rejected"]


def test_a_repeated_word_lends_its_rarer_sense_no_support(tables):
    assert read_as(tables["swedish"], "2 månad|6 månad") == ["2 months", "6 months"]
    assert read_as(tables["swedish"], "Månad|Mars") == ["moon", "Mars"]


@pytest.mark.parametrize(
    ("typed", "english"),
    [("1.250,5", "1250.5"), ("1,250", "1250"), ("1 000 000", "1000000"), ("0,125", "0.125")],
)
def test_numbers_are_rewritten(typed, english):
    assert english_number(typed) == english


@given(st.text("aAoOiİ 12,.-/()_~:#%高山万千未満のパン\u0301ǂ", max_size=16) | st.text(max_size=12))
def test_any_text_can_be_glossed(tables, label):
    for table in tables.values():
        glossed = gloss_chart([label], table, [None])[0]
        assert glossed.read_as is None or "ǂ" not in glossed.read_as
