import codecs
import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from semcolor_app.common.errors import SemcolorError
from semcolor_app.formats.tables.cells import read_number
from semcolor_app.formats.text.literals import load_literal
from semcolor_app.formats.text.markup import load_xml
from semcolor_app.formats.text.plain import decode_text, dump_json, load_json


@pytest.mark.parametrize("text", ["Türkis\r\n日本\r\n🥭\r\n", "Coal\n", "煤炭\n天然气\n太阳能\n"])
@pytest.mark.parametrize("mark", ["", "\ufeff"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"])
def test_unicode_is_read_with_or_without_a_mark(encoding, mark, text):
    assert decode_text((mark + text).encode(encoding)) == text


@pytest.mark.parametrize(
    ("encoding", "text"),
    [
        ("cp1252", "Flamme\nTürkis\nGold"),
        ("cp1252", "Café"),
        ("cp1252", "Öl\nÄpfel\nGröße"),
        ("cp1252", "Crème brûlée\nJalapeño\nSão Paulo"),
        ("cp1252", "• Coal – 5 €\n• Women’s “gas”"),
        ("cp1252", "Blåbær\nRød\nÉnergie éolienne"),
        ("mac_roman", "Türkis\nGrün\nCafé"),
        ("cp850", "Türkis\nGrün\nKäse"),
        ("cp1250", "Węgiel\nSłońce\nGaz ziemny\nŻyto"),
        ("cp1250", "Uhlí\nVětrná energie\nŘepka\nČaj"),
        ("cp1254", "Kömür\nDoğal gaz\nGüneş\nFındık"),
        ("cp1251", "Уголь\nПриродный газ\nСолнце"),
        ("koi8_r", "Уголь\nПриродный газ\nСолнце"),
        ("cp1253", "Άνθρακας\nΦυσικό αέριο\nΉλιος"),
        ("cp1255", "פחם\nגז טבעי\nשמש\nאנרגיית רוח"),
        ("cp1256", "الفحم\nالغاز الطبيعي\nالشمس"),
        ("cp932", "石炭\n天然ガス\n太陽光"),
        ("gbk", "煤炭\n天然气\n太阳能"),
        ("gbk", "苹果\n草莓"),
        ("big5", "煤炭\n天然氣\n太陽能"),
        ("cp949", "석탄\n천연가스\n태양광"),
        ("cp874", "ถ่านหินเป็นเชื้อเพลิงธรรมชาติ พลังงานแสงอาทิตย์เป็นพลังงานสะอาด "
         "ประเทศไทยผลิตไฟฟ้าจากก๊าซธรรมชาติเป็นส่วนใหญ่ และนำเข้าจากประเทศเพื่อนบ้าน"),
    ],
)  # fmt: skip
def test_a_few_words_tell_the_code_page(encoding, text):
    assert decode_text(text.encode(encoding)) == text


def test_a_declared_encoding_is_believed():
    text = '<?xml version="1.0" encoding="iso-8859-2"?><a>ę</a>'
    assert decode_text(text.encode("iso-8859-2")) == text


def test_a_stray_nul_does_not_make_text_utf16():
    assert decode_text(b"Source\nCoal\0\nSolar\n") == "Source\nCoal\0\nSolar\n"


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"%PDF-1.7\n", "PDF"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "save it as XLSX"),
        (bytes(range(256)), "not a text file"),
        ("日本語の色と形".encode()[:-1], "cut short"),
        (codecs.BOM_UTF16_LE + b"a\0b", "cut short"),
    ],
)
def test_what_is_not_text_is_refused(data, cause):
    with pytest.raises(SemcolorError, match=cause):
        decode_text(data)


def test_json_nests_to_the_limit_and_no_further():
    assert load_json("[" * 64 + '"[[["' + "]" * 64)
    for depth in (65, 100_000):
        with pytest.raises(SemcolorError, match="64"):
            load_json("[" * depth + "]" * depth)


@pytest.mark.parametrize(
    ("text", "cause"),
    [('{"a": [1, ', "cut short"), ('{\n"a" 1}', "line 2"), ("", "not valid"), ("1" * 9000, "long")],
    ids=range(4),
)
def test_bad_json_names_its_fault(text, cause):
    with pytest.raises(SemcolorError, match=cause):
        load_json(text)


def test_json_yields_only_what_can_be_written_again():
    assert load_json(r'["\ud800", "\ud83e\udd6d", NaN]') == ["\ufffd", "🥭", None]


@given(
    st.recursive(
        st.none() | st.integers() | st.text(),
        lambda inner: st.lists(inner) | st.dictionaries(st.text(), inner),
        max_leaves=10,
    )
)
def test_written_json_is_json_and_cannot_end_a_script(value):
    text = dump_json(value)
    assert json.loads(text) == value
    assert "<" not in text


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("x = {'a': [1, .5], 'b': None,}  # note", {"a": [1, 0.5], "b": None}),
        ("const x = {a: `b`, /* c */ d: [],};", {"a": "b", "d": []}),
        ('x <- c("a" = "b", c = "\\u00e9")', {"a": "b", "c": "é"}),
        ("(blank), other", None),
        ("apple", None),
    ],
)
def test_literals_of_other_languages(text, value):
    assert load_literal(text) == value


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('<!DOCTYPE a [<!ENTITY b "cc"><!ENTITY d "&b;&b;">]><a>&d;</a>', "entities"),
        ("<a>" * 65 + "</a>" * 65, "64"),
        ("<a><b>", "cut short"),
    ],
    ids=range(3),
)
def test_bad_xml_names_its_fault(text, cause):
    with pytest.raises(SemcolorError, match=cause):
        load_xml(text)


@pytest.mark.parametrize(
    ("cell", "mark", "number"),
    [
        ("10,5", ".", 10.5),
        ("0,125", ".", 0.125),
        ("1,234", ".", 1234),
        ("1,234", ",", 1.234),
        ("1.234,5", ".", 1234.5),
        ("1,234,567", ",", 1234567),
        ("1\u202f234,5 €", ".", 1234.5),
        ("(12)", ".", -12),
        ("23.5-", ".", -23.5),
        ("−1e3", ".", -1000),
        ("１０．５", ".", 10.5),
        ("1e999", ".", None),
        ("1.2.2024", ".", None),
        ("nan", ".", None),
    ],
)
def test_numbers_as_spreadsheets_spell_them(cell, mark, number):
    assert read_number(cell, mark) == number
