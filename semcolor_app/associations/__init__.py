"""From a concept to its association curve: ratings, lexicon, images and web search."""
