"""This module words the query for an image search."""

from semcolor_app.associations.words.meaning import Meaning
from semcolor_app.project.document import Concept


def web_query(concept: Concept, meaning: Meaning, topic: str | None) -> str:
    """Return the user's own query, or the word, with its topic if it has several senses."""
    word = concept.word
    if concept.query:
        return concept.query
    # Being a color word too, as many things are, does not mislead an image search.
    senses = [sense for sense in meaning.senses if not sense.id.startswith("colors/")]
    if len(senses) > 1 and (topic := meaning.topic or topic):
        return f"{word} {topic.replace('-', ' ')}"
    return word
