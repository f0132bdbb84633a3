import importlib

import pytest

from tests.conftest import ROOT


@pytest.fixture
def script(monkeypatch):
    """Import a script of packaging/, which is no package."""
    monkeypatch.syspath_prepend(ROOT / "packaging")
    return importlib.import_module
