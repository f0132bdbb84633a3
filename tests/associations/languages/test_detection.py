import pytest

from semcolor_app.associations.languages.catalog import supported_languages
from semcolor_app.associations.languages.chart import read_chart
from semcolor_app.associations.languages.detection.election import detect_language
from semcolor_app.associations.languages.table import load_table
from semcolor_app.associations.languages.vocabulary import vocabulary
from semcolor_app.associations.words.lexicon import lexicon_files

ENGLISH_CHARTS = [
    "Coal|Gas|Solar|Wind",
    "Gift|Pain|Rot|Sale",
    "Alto|Soprano|Tenor|Bass",
    "resnet|xgboost|lightgbm|lasso|mas",
    "setosa|versicolor|virginica",
    "São Paulo|Zürich|Bogotá|Málaga",
    "José|María|André|Zoë",
    "α|β|γ|Δt|μm",
    "Café|Crème brûlée|Jalapeño|Muffin",
    "Pizza|Pasta|Risotto|Gelato|Tiramisu",
    "Brocoli|Bananna|Strawbery",
    "MAS|SOL|DER|UNA",
    "Pending|Shipped|Delivered|Returned|Cancelado",
    "#e4572e|#facade|#decade",
    "1|2|3",
    "Tag",
    "RP 10 years|RP 50 years|RP 100 years",
    "CDU|SPD|Greens|AfD|Other",
    "vel_x|vel_y|vel_z",
    "dist|dur|elev",
    "Comercial|Residental|Industral",
    "Carnivora|Xenarthra|Afrotheria|Lagomorpha|Rodentia",
    "Real|Meta",
    "Si|Al|Fe|Mg",
    "El Niño|La Niña|Neutral",
    "mu2p|ans|loglike|m_k",
]


@pytest.mark.parametrize("chart", ENGLISH_CHARTS)
def test_an_english_or_technical_chart_stays_english_and_loads_no_table(chart):
    load_table.cache_clear()
    vocabulary.cache_clear()
    reading = read_chart(chart.split("|"))
    assert (reading.language, any(reading.read_as)) == ("en", False)
    assert load_table.cache_info().currsize == 0


@pytest.mark.parametrize(
    ("code", "chart"),
    [
        ("de", "Wind|Solar|Gas|Biomasse"),
        ("de", "Facebook|Instagram|TikTok|Sonstige"),
        ("de", "Windkraftanlagen|Solaranlagen|Kohlekraftwerke"),
        ("es", "Cupra|Xpeng|Omoda|Jaecoo|Leapmotor|Otros"),
        ("de", "ROT|GELB|GRUEN"),
        ("es", "ALTO|MEDIO|BAJO"),
        ("es", "Zumaque|Gualda|Crecimiento"),
        ("pt", "Hidráulica|Eólica|Solar|Gás natural"),
        ("fr", "Pour|Contre|Abstention"),
        ("fr", "Pain|Lait|Fromage|Sale"),
        ("fr", "Oui|Non"),
        ("it", "Rosso|Verde|Altro"),
        ("nl", "Hoog|Gemiddeld|Laag"),
        ("pl", "Tak|Nie|Nie wiem"),
        ("tr", "DÜŞÜK|ORTA|YÜKSEK"),
        ("id", "Selesai|Proses|Batal"),
        ("ru", "Да|Нет"),
        ("ja", "完了|進行中|未着手"),
        ("zh", "已完成|进行中|未开始"),
        ("zh", "已完成|進行中|未開始|已取消"),
        ("ko", "완료|진행 중|대기"),
        ("es", "Micro|Pequeña|Mediana|Grande"),
        ("ja", "月|火|水|木|金"),
        ("de", "Wintergerste|Sommergerste|Kleegras|Futtererbsen"),
        ("ja", "初級|中級|上級"),
        ("sv", "Vattenkraft|Vind|Sol|Kärnkraft|Övrigt"),
        ("cs", "Hotovo|Probíhá|Zrušeno"),
        ("vi", "Hoàn thành|Đang xử lý|Đã hủy"),
        ("uk", "Їжа|Транспорт|Розваги|Інше"),
        ("el", "Νερό|Άνεμος|Ήλιος"),
        ("ar", "مكتمل|قيد التنفيذ|ملغاة"),
        ("fa", "پرداخت|گزارش|لغو"),
        ("und", "ውሃ|ንፋስ|ፀሐይ"),
    ],
)
def test_the_labels_vote_for_their_language(code, chart):
    assert detect_language(chart.split("|")) == (code, None)


def test_a_minority_among_english_labels_is_named():
    assert detect_language(["Defect", "Enhancement", "Melhoria", "Tarefa"]) == ("en", "pt")
    assert detect_language(["Coal", "Gas", "Solar", "수력"]) == ("en", "ko")


@pytest.mark.parametrize(
    ("chart", "code", "first"),
    [
        ("Agua", "es", "water"),
        ("ALTO", "es", "high"),
        ("Rp500 rb|Rp2 jt|Rp10 jt", "id", "Rp500000"),
        ("sim|nao", "pt", "yes"),
        ("Si|No|NS/NC", "es", "yes"),
        ("Or|Argent|Bronze", "fr", "gold"),
    ],
)
def test_short_words_and_those_that_english_has_by_chance_go_by_their_sense(chart, code, first):
    reading = read_chart(chart.split("|"))
    assert (reading.language, reading.read_as[0]) == (code, first)


def test_a_chart_of_a_countrys_parties_is_in_its_language():
    reading = read_chart(["PP", "PSOE", "Vox", "Sumar", "Grupo Mixto"])
    assert reading.language == "es"
    assert {meaning.topic for meaning in reading.interpretation.meanings[:4]} == {"spanish-parties"}


@pytest.mark.parametrize("code", supported_languages())
def test_a_languages_parties_are_topics_of_the_lexicon(code):
    assert supported_languages()[code].parties <= {file.topic for file in lexicon_files()}
