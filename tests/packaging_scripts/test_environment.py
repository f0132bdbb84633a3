"""When the environment is installed again. venv and pip are stand-ins that keep a log."""

import time
from concurrent.futures import ThreadPoolExecutor

import pytest


def declare(folder, *dependencies, version=1):
    (folder / "pyproject.toml").write_text(
        f"[project]\nversion = '{version}'\ndependencies = {list(dependencies)}\n"
        "[project.optional-dependencies]\ntest = ['checker']"
    )


@pytest.fixture
def environment(script, monkeypatch, tmp_path):
    module = script("environment")
    monkeypatch.setattr(module, "ROOT", tmp_path)
    declare(tmp_path, "one")

    class Logged(module.Environment):
        def __init__(self):
            super().__init__(tmp_path / "venv")
            self.log, self.pip = [], lambda: 0

        def _run(self, command):
            if "pip" in command:
                self.log.append(" ".join(command[command.index("--prefer-binary") + 1 :]))
                return self.pip()
            self.log.append("venv")
            self.python.parent.mkdir(parents=True)
            self.python.touch()
            return 0

    return Logged()


def interrupt():
    raise KeyboardInterrupt


def test_only_a_change_of_dependencies_installs_again(environment, tmp_path):
    for extras in ([], [], ["test"], [], ["test"]):
        environment.provide(extras)
    declare(tmp_path, "one", version=2)
    environment.provide([])
    assert environment.log == ["venv", "one", "one checker"]
    declare(tmp_path, "one>=2", "two")
    environment.provide([])
    environment.provide(["test"])
    assert environment.log[3:] == ["one>=2 two checker"]


@pytest.mark.parametrize("pip", [interrupt, lambda: -9])
def test_an_interrupted_install_starts_afresh(environment, pip):
    environment.provide([])
    environment.pip = pip
    with pytest.raises((KeyboardInterrupt, SystemExit)):
        environment.provide(["test"])
    (environment.folder / "half-written").touch()
    environment.pip = lambda: 0
    environment.provide([])
    assert environment.log[3:] == ["venv", "one"]
    assert not (environment.folder / "half-written").exists()


def test_failing_to_add_an_extra_offline_leaves_the_program_usable(environment):
    environment.provide([])
    environment.pip = lambda: 1
    for _ in range(2):
        with pytest.raises(SystemExit, match="pip could not install"):
            environment.provide(["test"])
        environment.provide([])
    assert environment.log == ["venv", "one", "one checker", "one checker"]


def test_another_python_or_a_lost_one_makes_a_new_environment(environment, script, monkeypatch):
    environment.provide([])
    environment.python.unlink()
    environment.provide([])
    monkeypatch.setattr(script("environment"), "_PYTHON", "3.99")
    environment.provide([])
    assert environment.log == ["venv", "one"] * 3


def test_two_launches_at_once_install_once(environment):
    environment.pip = lambda: time.sleep(0.05) or 0
    with ThreadPoolExecutor(2) as pool:
        list(pool.map(environment.provide, [[], []]))
    assert environment.log == ["venv", "one"]


def test_a_folder_of_the_users_is_never_emptied(environment):
    environment.python.parent.mkdir(parents=True)
    (environment.folder / "thesis.txt").touch()
    with pytest.raises(SystemExit, match="holds other files"):
        environment.provide([])
    environment.python.touch()
    environment.provide([])
    assert environment.log == ["one"]
    assert (environment.folder / "thesis.txt").exists()


def test_a_python_without_venv_is_told_what_to_install(environment, monkeypatch):
    with monkeypatch.context() as patch, pytest.raises(SystemExit, match=r"python3\.\d+-venv"):
        patch.setattr("importlib.util.find_spec", lambda name: None)
        environment.provide([])


def test_an_unusable_folder_and_an_unknown_extra_are_named(environment):
    environment.folder.touch()
    with pytest.raises(SystemExit, match="SEMCOLOR_VENV can name another"):
        environment.provide([])
    with pytest.raises(SystemExit, match='no extra "tests"'):
        environment.provide(["tests"])
