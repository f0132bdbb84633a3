"""A module per format that holds colors, with its reader and its writer."""
