"""The language of a chart is found here from its labels."""
