"""Rebuild resources/languages/vocabulary.txt, after a change to any language's table."""

from semcolor_app.associations.languages.vocabulary import INDEX_FILE, index_text

if __name__ == "__main__":
    INDEX_FILE.write_text(index_text(), "utf-8", newline="\n")
