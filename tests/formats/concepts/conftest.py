import pytest

from semcolor_app.formats.concepts.read import read_concepts
from tests.formats.builders import saved


@pytest.fixture
def read(tmp_path):
    def read(content, name="data.csv", column=None, sheet=None):
        return read_concepts(saved(tmp_path, name, content), column, sheet)

    return read
