"""Let a chart's labels vote for topics, so that each takes the sense that its neighbors support."""

from collections import Counter
from collections.abc import Sequence
from string import ascii_lowercase

from semcolor_app.associations.words.candidate import NO_MEANING, Candidate, SenseRank, usual
from semcolor_app.associations.words.grammar import phrases
from semcolor_app.associations.words.lexicon import FIELD_FAMILIES

# How much a reading shows that a chart is about its topic; any other counts 1. The color
# survey has a name from nearly every fruit and flower, which shows little.
_TRUST = {SenseRank.IN_CONTEXT: 0.8, SenseRank.CODE: 0.6, SenseRank.OBSCURE: 0.35}
_TRUST |= {SenseRank.SURVEY_COLOR: 0.35}
# Many teams bear their city's name.
_CITY_TRUST = 0.7
# The mean trust that the other labels must give a topic before a label leaves its usual sense.
_SUPPORT_NEEDED = {SenseRank.CODE: 0.5, SenseRank.OBSCURE: 0.45}
_SUPPORT_NEEDED_ELSE = 0.4
_FAMILY_DISCOUNT, _ONE_SENSE_BONUS = 0.8, 1.3
_LONGEST_CODE = 3
_FEWEST_FOR_A_FIELD = 3
# The share of a chart that a field must cover, if short codes are all that speak for it.
_SHARE_FOR_CODES = 0.75

# A family and one of its topics, or "" for the whole family.
Group = tuple[str, str]
_COUNTRIES: Group = ("places", "countries")


def _groups(reading: Candidate) -> list[Group]:
    family, topic = reading.meaning.family, reading.meaning.topic
    if reading.meaning.route == "remote":
        return []
    # The fields of one folder have little in common, and their codes must not vouch for each other.
    if reading.meaning.kind == "people" or family in FIELD_FAMILIES:
        return [(family, topic)]
    return [(family, topic), (family, "")] if family else []


def _trust(readings: Sequence[Candidate]) -> dict[Group, float]:
    trust: dict[Group, float] = {}
    for reading in readings:
        for group in _groups(reading):
            most = _CITY_TRUST if reading.meaning.topic == "cities" else 1
            trust.setdefault(group, _TRUST.get(reading.rank, most))
    return trust


def _is_code(reading: Candidate) -> bool:
    return reading.rank <= SenseRank.IN_CONTEXT and 0 < len(reading.name) <= _LONGEST_CODE


class Votes:
    """Votes holds what the labels, by index, say about the chart's topic."""

    def __init__(self, readings: dict[int, Sequence[Candidate]]) -> None:
        self._readings = readings
        self._trust = {index: _trust(found) for index, found in readings.items()}
        leads = [usual(found) for found in readings.values()]
        if not any(lead and lead.meaning.family == "colors" for lead in leads):
            # Eggplant and grape are color words too, but it takes a plain one to say so.
            for trust in self._trust.values():
                for group in [group for group in trust if group[0] == "colors"]:
                    del trust[group]
        self._totals: dict[Group, float] = {}
        self._scores: dict[Group, float] = {}
        for index, trust in self._trust.items():
            senses = sum(
                reading.rank > SenseRank.OBSCURE and reading.meaning.family not in FIELD_FAMILIES
                for reading in readings[index]
            )
            for group, value in trust.items():
                is_sure = senses == 1 and group[0] not in FIELD_FAMILIES
                score = value * (_ONE_SENSE_BONUS if is_sure or (not senses and value == 1) else 1)
                score *= 1 if group[1] else _FAMILY_DISCOUNT
                self._totals[group] = self._totals.get(group, 0) + value
                self._scores[group] = self._scores.get(group, 0) + score
        self._are_codes_supported: dict[Group, bool] = {}
        if field := self._leading_field():
            self._scores[field] = max(self._scores.values()) + 1

    def _leading_field(self) -> Group | None:
        """Return the one field that covers more labels than any topic with colors as firm."""
        cover: Counter[Group] = Counter()
        rivals = set()
        for found in self._readings.values():
            listed = [reading for reading in found if reading.rank >= SenseRank.IN_CONTEXT]
            cover.update({group: 1 for reading in listed for group in _groups(reading)})
            exact = (r for r in listed if r.meaning.exact and r.meaning.topic != "politics")
            rivals |= {group for reading in exact for group in _groups(reading)}
        most = max(cover.values(), default=0)
        leaders = [group for group, count in cover.items() if count == most]
        fields = [group for group in leaders if group[0] in FIELD_FAMILIES]
        is_enough = most >= max(_FEWEST_FOR_A_FIELD, _SHARE_FOR_CODES * len(self._readings))
        if not (fields and is_enough) or any(g in rivals and g not in fields for g in leaders):
            return None
        field = max(fields, key=lambda group: (self._scores[group], group))
        # Lions, bears and eagles are animals first, and two countries have a Liberal party.
        is_doubtful = field[1].endswith("-teams") or (field[0] == "politics" and len(fields) > 1)
        return None if is_doubtful and len(leaders) > 1 else field

    def _support(self, index: int, group: Group) -> float:
        others = len(self._trust) - (index in self._trust)
        own = self._trust.get(index, {}).get(group, 0)
        return (self._totals.get(group, 0) - own) / max(others, 1) + 1e-9

    def _bears_codes(self, group: Group) -> bool:
        """Say whether a topic fits so well that its short codes are more than chance."""
        firsts = (
            next((r for r in f if group in _groups(r)), None) for f in self._readings.values()
        )
        members = [reading for reading in firsts if reading]
        codes = [reading.name.lower() for reading in members if _is_code(reading)]
        if len(members) - len(codes) >= min(2, len(self._readings) / 2):
            return True
        if len(members) < _SHARE_FOR_CODES * len(self._readings):
            return False
        if group == _COUNTRIES:
            # A third of all pairs of letters are some country's code, but few are charted often.
            familiar = len(members) - sum((c,) not in phrases("familiar codes") for c in codes)
            return familiar >= len(members) / 2
        if len(codes) < len(members):
            return True
        if all(len(code) == 1 for code in codes):
            is_alphabet = "".join(sorted(codes)) in ascii_lowercase
            return not is_alphabet and len(members) == len(self._readings) >= _FEWEST_FOR_A_FIELD
        return len(members) >= _FEWEST_FOR_A_FIELD or all(len(code) > 1 for code in codes)

    def _is_supported(self, index: int, reading: Candidate, group: Group) -> bool:
        if self._support(index, group) < _SUPPORT_NEEDED.get(reading.rank, _SUPPORT_NEEDED_ELSE):
            return False
        if not (_is_code(reading) and reading.meaning.exact):
            return True
        if not group[1] and group[0] == "places":
            group = (group[0], reading.meaning.topic)
        if group not in self._are_codes_supported:
            self._are_codes_supported[group] = self._bears_codes(group)
        return self._are_codes_supported[group]

    def choose(self, index: int, readings: Sequence[Candidate]) -> Candidate:
        """Return the reading in the strongest group, of the usual one and the supported ones.

        The usual reading comes first, and so wins a tie.
        """
        default = usual(readings)
        options = [
            (round(self._scores.get(group, 0), 6), reading)
            for reading in readings
            for group in _groups(reading)
            if reading is default or self._is_supported(index, reading, group)
        ]
        return max(options, key=lambda option: option[0])[1] if options else default or NO_MEANING
