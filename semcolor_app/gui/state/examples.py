"""The Examples menu."""

from semcolor_app.project.document import Concept, Document

EXAMPLES = {
    "Produce": "Blueberry, Mango, Lemon, Strawberry, Celery, Eggplant",
    "Energy sources": "Coal, Natural gas, Nuclear, Hydro, Wind, Solar, Biomass",
    "Land cover": "Forest, Grassland, Cropland, Wetlands, Urban, Water, Bare ground",
    "Task status": "Not started, In progress, In review, Blocked, Done",
    "Survey scale": "Strongly disagree, Disagree, Neutral, Agree, Strongly agree",
    "UK parties": "Labour, Conservative, Liberal Democrats, Green, SNP, Reform UK",
    "Brands": "Spotify, Netflix, Amazon, Facebook, Snapchat, Apple",
    "Programming languages": "Python, JavaScript, Rust, Go, Ruby, Swift",
    "Countries": "Brazil, Japan, Netherlands, Argentina, Germany, Sweden",
    "Planets": "Mercury, Venus, Earth, Mars, Jupiter, Saturn, Uranus, Neptune",
    "Recycling": "Paper, Plastic, Glass, Metal, Compost, Other",
    "Feelings": "Joy, Anger, Sadness, Fear, Love, Disgust",
}


def example(name: str = "Produce") -> Document:
    return Document(tuple(map(Concept, EXAMPLES[name].split(", "))))


def is_example(document: Document) -> bool:
    """Whether the concepts are still those of an example."""
    return ", ".join(document.labels) in EXAMPLES.values()
