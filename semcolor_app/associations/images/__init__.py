"""Evidence from pictures: reading them, the bundled clip art, and the two estimators."""
