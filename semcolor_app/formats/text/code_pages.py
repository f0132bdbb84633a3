"""Guess a legacy code page from a few words.

Detectors such as charset-normalizer need sentences, and a list may hold a single "ü". So each
common page is scored by roughly how many bits its reading would take in a language that uses it.
"""

import math
import unicodedata
from collections.abc import Callable
from functools import partial

_UNEXPECTED = 18.0
_SIGNS = "\xa0€£°–—‘’“”„«»…•·×±²³µ©®™§¿¡½"
_WESTERN = "éèêëàâäãåáçíìîïñóòôöõøúùûüßæœ"
# Each page with the letters of a language, the frequent ones first, and the bits by which it is
# rarer than Windows-1252.
_ALPHABETS = (
    ("cp1252", "éäöüáóíñçãèàåø", _WESTERN, 0),
    ("cp1250", "łęąóżśćń", "ź", 2),
    ("cp1250", "áíéěřčžýš", "ůúňťďľôäđć", 2),
    ("cp1250", "áéöőóüí", "űú", 2),
    ("cp1250", "ăîşţâ", "", 3),
    ("cp1254", "ıüşçğö", "İâ", 2),
    ("cp1257", "āēīšėųįūž", "ąčęģķļņõäöü", 5),
    ("mac_roman", "éäöüáóíñçãèàåø", _WESTERN, 3),
    ("cp850", "éäöüáóíñçãèàåø", _WESTERN, 4),
    ("cp1251", "оеаинтсрвлк", "мдпуяыьгзбчйхжшюцщэфъёіїєґ", 1),
    ("koi8_r", "оеаинтсрвлк", "мдпуяыьгзбчйхжшюцщэфъё", 5),
    ("cp866", "оеаинтсрвлк", "мдпуяыьгзбчйхжшюцщэфъё", 5),
    ("cp1253", "αοιετνρσκςάί", "ηυπμλωγδχθφβξζψέήόύώϊ", 3),
    ("cp1255", "יוהלמארתבש", "נםעדקחפסכגטצןזךףץ", 3),
    ("cp1256", "اليمونرتبة", "عدسفهكقأحجشطصىخإضزثذغظئءآؤ،", 3),
)
# The byte ranges of everyday characters in the two-byte pages, with the bits that one takes.
_TWO_BYTE = {
    "cp932": ((0x8140, 0x8396, 7.0), (0x889F, 0x9872, 10.0)),
    "cp949": ((0xA1A1, 0xA1FE, 9.0),),
    "gb18030": ((0xA1A1, 0xA3FE, 9.0), (0xB0A1, 0xD7F9, 9.6)),
    "cp950": ((0xA140, 0xA1FE, 9.0), (0xA440, 0xC67E, 10.2)),
    "euc_jp": ((0xA1A1, 0xA5F6, 8.0), (0xB0A1, 0xCFD3, 11.0)),
}
_ENOUGH_FOR_STATISTICS = 100


def guess_code_page(words: bytes) -> str:
    """Return the likeliest code page for these words, each of which holds a byte outside ASCII."""
    scores = [
        (rarity + _bits(words, page, partial(_letter_bits, frequent, others)), page)
        for page, frequent, others, rarity in _ALPHABETS
    ]
    scores += [(2 + _bits(words, page, partial(_two_byte_bits, page)), page) for page in _TWO_BYTE]
    bits, page = min(scores, key=lambda score: score[0])
    high_bytes = sum(byte > 127 for byte in words)
    if high_bytes > _ENOUGH_FOR_STATISTICS and bits > 7 * high_bytes:
        from charset_normalizer import from_bytes

        if match := from_bytes(words, cp_exclusion=["utf_16", "utf_16_be", "utf_16_le"]).best():
            return match.encoding
    return page


def _letter_bits(frequent: str, others: str, char: str) -> float:
    if char in _SIGNS:
        return 5.5
    if char.lower() in frequent:
        return 3.8
    return 6.0 if char in others or char.lower() in others else _UNEXPECTED


def _two_byte_bits(page: str, char: str) -> float:
    code = char.encode(page, "replace")
    # These two pages put their rare characters on low second bytes.
    if page in ("cp949", "gb18030") and code[-1] < 0xA1:
        return _UNEXPECTED
    if page == "cp949" and "가" <= char <= "힣":
        return 8.0 if _is_plain_syllable(char) else 13.0
    if char in _SIGNS:
        return 8.0
    number = int.from_bytes(code)
    return next((bits for low, high, bits in _TWO_BYTE[page] if low <= number <= high), _UNEXPECTED)


def _is_plain_syllable(syllable: str) -> bool:
    """Tell whether a Korean syllable is an everyday one.

    Chinese that is read as Korean is full of tense consonants, rare vowels and double endings.
    """
    parts = unicodedata.normalize("NFD", syllable)
    return parts[0] not in "ᄁᄄᄈᄊᄍ" and parts[1] not in "ᅤᅫᅰᅲᅭᅣᅨᅱ" and parts[2:] in "ᆨᆫᆯᆷᆸᆼ"


def _bits(words: bytes, page: str, character_bits: Callable[[str], float]) -> float:
    try:
        text = words.decode(page)
    except UnicodeError:
        return math.inf
    return sum(
        (0 if char.isascii() else character_bits(char)) + _neighbor_bits(before, char, after)
        for before, char, after in zip(" " + text[:-1], text, text[1:] + " ", strict=False)
    )


def _neighbor_bits(before: str, char: str, after: str) -> float:
    """Return the penalty for a character that is odd beside its neighbors.

    Words keep one script and case, have no signs inside, and are seldom one accented letter.
    """
    if before.isascii() and char.isascii():
        return 0
    if char in _SIGNS:
        inside = before.isalpha() and after.isalpha() and char not in "’–—\xa0·"
        return 8 if inside else 0
    if not (before.isalpha() and char.isalpha()):
        stands_alone = not (char.isascii() or after.isalpha()) and _is_latin(char)
        return 4 if stands_alone else 0
    bits = 0.0
    if char.isupper():
        bits += 8 if before.islower() else 1.5
    if _is_latin(before) != _is_latin(char):
        bits += 7
    elif _is_latin(char) and not before.isascii() and not char.isascii():
        bits += 3
    return bits


def _is_latin(letter: str) -> bool:
    return unicodedata.name(letter, "").startswith("LATIN")
