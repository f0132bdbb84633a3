"""These marks let the readers recognize the labels and variants in Semcolor's own exports."""

# The names of the variants by use, as they stand in exported files.
USES = ("small", "text", "fill", "dark")
# A design token keeps its label under this key of "$extensions".
TOKEN_EXTENSION = "semcolor"
# This comment precedes a color whose label a line of the file cannot hold.
LABEL_COMMENT = "# Label: "
# A PNG legend keeps its labels and colors in a text chunk of this name.
PNG_KEYWORD = "Semcolor legend"
