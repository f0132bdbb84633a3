"""Rebuild resources/languages/vocabulary.txt, after a change to any language's table."""

import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from semcolor_app.associations.languages.vocabulary import INDEX_FILE, index_text

if __name__ == "__main__":
    INDEX_FILE.write_text(index_text(), "utf-8", newline="\n")
