"""This module lists the words by which a heading tells what its column is for."""

import re

from semcolor_app.formats.tables.cells import heading_key


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


# These head a column of categories, and are hardly ever one of them.
CATEGORY_WORDS = _words(
    "concept concepts category categories label labels series legend "
    "kategorie catégorie categoría categoria categorie"
)
# These head one in a table, but a typed list might hold them too.
KIND_WORDS = _words(
    "name item type kind class group source product segment sector species brand party team "
    "department genre status variable key country region state city company industry entity topic"
)
# These head a column of their kind, unless others of them stand below: Fruit, Dairy, Meat.
SUBJECT_WORDS = _words(
    "fruit vegetable food drink beverage flavor flavour crop meat dairy grain animal plant mineral "
    "material fuel sport language emotion season weather color"
)
TIME_WORDS = _words(
    "date time year quarter month week day period timestamp hour "
    "jahr datum monat zeit année mois año fecha mes ano anno jaar"
)
# These head the x of a chart when they head the first column and it holds numbers.
AXIS_WORDS = _words("x age step epoch iteration wave round generation decade minute minutes")
VALUE_WORDS = _words("value amount total count sales revenue share percent quantity n")
# These head numbers that are averaged, since their sum means nothing.
RATE_WORDS = _words(
    "rate ratio share percent percentage pct per mean average avg median index price score rating "
    "temperature temp age length width height depth mass speed expectancy density salary"
)
# These head numbers that add up.
AMOUNT_WORDS = VALUE_WORDS | _words(
    "cases deaths population votes units orders visits users cost costs spend profit income budget "
    "output production generation consumption emissions exports imports volume twh gwh tonnes"
)
SERIAL_WORDS = _words("id no nr number index code rank zip fips iso iso3 unnamed")
# These head columns that describe the data, and are not drawn.
ASIDE_WORDS = _words(
    "note notes comment comments description url flag flags footnote footnotes annotation marking "
    "latitude longitude lat lon lng email"
)
UNIT_WORDS = _words("unit units uom freq frequency einheit unité unidad")
_UNCERTAINTY = re.compile(
    r"\b(?:margin of error|moe|standard error|confidence (?:interval|limit)|[lu]ci|95 ci"
    r"|(?:lower|upper) (?:ci|bound|limit))\b"
)
# The columns that Qualtrics, SurveyMonkey and the forms of Google and Microsoft put first.
_SURVEY_FIELDS = re.compile(
    r"(?:start|end|recorded) ?date|(?:start|completion|last modified) time|timestamp|status"
    r"|(?:respondent|response|collector) ?(?:id|type|set)|ip ?address|progress|duration|finished"
    r"|(?:recipient ?)?(?:(?:first|last) ?name|email(?: address)?)|name|id|username|score"
    r"|external ?(?:data ?)?reference|location ?\w+|distribution ?channel|user ?language"
    r"|custom data(?: [0-9]+)?|total points|quiz feedback"
)
_SURVEY_SIGNS = re.compile(r"(?:respondent|response) ?id|completion time")


def heading_words(heading: str) -> frozenset[str]:
    """Return the words of a heading in lower case, taking "unitPrice" as two."""
    return _words(heading_key(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", heading)))


def is_usual_heading(cell: str) -> bool:
    """Tell whether the cell is a word that often heads a column."""
    key = heading_key(cell)
    return any(key in words for words in (CATEGORY_WORDS, KIND_WORDS, TIME_WORDS, VALUE_WORDS))


def is_uncertainty(heading: str) -> bool:
    """Tell whether the heading names the margin of error of another column."""
    return _UNCERTAINTY.search(heading_key(heading)) is not None


def is_survey(headings: list[str]) -> bool:
    """Tell whether these are the headings of a survey tool's export, with a row for each person."""
    keys = list(map(heading_key, headings))
    has_question = any("?" in heading or len(heading.split()) > 3 for heading in headings)
    return any(map(_SURVEY_SIGNS.fullmatch, keys)) or ("timestamp" in keys and has_question)


def is_survey_field(heading: str) -> bool:
    """Tell whether a survey tool adds this column by itself, so that it holds no answers."""
    return _SURVEY_FIELDS.fullmatch(heading_key(heading)) is not None
