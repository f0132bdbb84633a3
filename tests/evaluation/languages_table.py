"""Check a language's table, or try a chart with it.

python -m tests.evaluation.languages_table de
python -m tests.evaluation.languages_table de "Steinkohle|Wind an Land" "hoch|mittel|niedrig"
"""

import re
import sys
from collections import Counter

from semcolor_app.associations.languages import english
from semcolor_app.associations.languages.catalog import data_lines
from semcolor_app.associations.languages.chart import read_chart
from semcolor_app.associations.languages.function_words import FUNCTION_WORDS
from semcolor_app.associations.languages.table import NO_SENSE, load_table, parse_gloss
from semcolor_app.common.paths import resource


def _gloss_fault(gloss):
    if gloss.colors:
        is_hex = all(re.fullmatch("#[0-9a-f]{6}", color) for color in gloss.colors)
        return None if is_hex and gloss.topic else "needs a topic, and colors as #rrggbb"
    if gloss.topic == NO_SENSE:
        return None
    if gloss.topic and not english.senses_of(gloss.english, gloss.topic):
        topics = sorted({meaning.topic for meaning in english.listed_meanings(gloss.english)})
        return f"has no sense in {gloss.topic}; its topics are {topics}"
    words = re.findall(r"[^\W\d_]{3,}", gloss.english.replace("'", ""))
    if english.standing(gloss.english) == "unknown" and "unknown" in map(english.standing, words):
        return "is neither in the lexicon nor made of English words"
    return None


def faults(code):
    """List what is wrong in a table: glosses that do not exist, and forms with two usual senses."""
    table = load_table(code)
    lines = resource("languages", code, "words.txt").read_text("utf-8").splitlines()
    found = [f"no colon: {line}" for line in lines if line and line[0] != "#" and ":" not in line]
    glosses = {parse_gloss(head).english for head, _ in table.lines}
    for head, forms in table.labelled_lines:
        cues = parse_gloss(head).cues
        if unknown := set(cues) - glosses:
            found.append(f'"{head}" has cues that are no glosses of this table: {sorted(unknown)}')
        if cues and not all(form.strip().startswith("~") for form in forms.split(",")):
            found.append(f'"{head}" has cues, so each of its forms needs a ~')
        if fault := _gloss_fault(parse_gloss(head)):
            found.append(f'"{head}" {fault}')
        if not all(table.key(form) for form in forms.split(",")) or re.search("[:，、]", forms):
            found.append(f'"{head}" has an empty form, a second colon or a full-width comma')
    for key in table:
        usual = {(f.spelling.casefold(), f.gloss) for f in table.forms(key) if not f.needs_context}
        for spelling, count in Counter(spelling for spelling, _ in usual).items():
            if count > 1:
                glosses = sorted(gloss.english for each, gloss in usual if each == spelling)
                found.append(f'"{spelling}" is the usual form of {glosses}')
    return found


def covered_senses(code):
    """Return the lexicon's senses that a language's labelled table leads to."""
    glosses = {parse_gloss(head) for head, _ in load_table(code).labelled_lines}
    found = (english.senses_of(gloss.english, gloss.topic) for gloss in glosses)
    return {meaning.sense for meanings in found for meaning in meanings[:1]}


def missing_glosses(code):
    """Return the glosses of senses.txt that a table lacks, by topic."""
    listed = {parse_gloss(head).english for head, _ in load_table(code).labelled_lines}
    covered = covered_senses(code)

    def is_covered(gloss):
        senses = english.senses_of(gloss.english, gloss.topic)[:1]
        if gloss.english in listed or gloss.english in FUNCTION_WORDS:
            return gloss.english in listed
        return any(meaning.sense in covered for meaning in senses)

    return {
        topic: [head for head in heads.split(", ") if not is_covered(parse_gloss(head))]
        for topic, heads in data_lines(resource("languages", "senses.txt"))
    }


def show_chart(labels):
    reading = read_chart(labels)
    print(f"[{reading.language}]")
    meanings = reading.interpretation.meanings
    for label, gloss, meaning in zip(labels, reading.read_as, meanings, strict=True):
        print(f"  {label} = {gloss} -> {meaning.sense or meaning.kind}")
    for scale in reading.interpretation.scales:
        print(f"  scale ({scale.theme}): {' < '.join(labels[step] for step in scale.steps)}")
    for family in reading.interpretation.families:
        print(f"  family {family.name}: {', '.join(labels[i] for i in family.members)}")


def main(code, *charts):
    for chart in charts:
        show_chart(chart.split("|"))
    if charts:
        return
    for fault in faults(code):
        print(f"FAULT {fault}")
    for topic, glosses in missing_glosses(code).items():
        if glosses:
            print(f"Missing in {topic}: {', '.join(glosses)}")
    lines, senses = len(load_table(code).labelled_lines), len(covered_senses(code))
    print(f"{code}: {lines} lines, which reach {senses} senses of the lexicon")


if __name__ == "__main__":
    main(*sys.argv[1:])
