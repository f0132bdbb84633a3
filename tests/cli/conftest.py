import pytest

from semcolor_app.__main__ import main


@pytest.fixture
def run(capsys, tmp_path, monkeypatch):
    """Runs a command in a scratch folder, and gives its output; `run.notes` has the rest."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments, status=0):
        assert main([str(argument) for argument in arguments]) == status
        output, run.notes = capsys.readouterr()
        return output

    return run
