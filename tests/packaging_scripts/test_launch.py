import ast
import json
import os
import shutil
import subprocess
import sys
import sysconfig
import venv
import zipfile
from importlib.util import find_spec
from pathlib import Path

import pytest

from tests.conftest import ROOT

LAUNCHER = ROOT / "packaging" / "launch.py"
PROGRAM = """
import json, os, sys, tiny
print(json.dumps([{}, sys.argv[1:], os.getcwd(), sys.prefix, input()]))
sys.exit(3)
"""


def write_wheel(folder):
    with zipfile.ZipFile(folder / "tiny-1-py3-none-any.whl", "w") as wheel:
        wheel.writestr("tiny.py", "")
        wheel.writestr("tiny-1.dist-info/METADATA", "Metadata-Version: 2.1\nName: tiny\nVersion: 1")
        wheel.writestr("tiny-1.dist-info/WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true")
        wheel.writestr("tiny-1.dist-info/RECORD", "")


def make_environment(folder):
    """It borrows our pip, since installing one is slow."""
    pip = find_spec("pip") or pytest.skip("This environment has no pip")
    venv.create(folder, symlinks=os.name != "nt")
    packages = Path(sysconfig.get_path("purelib", "venv", {"base": folder}))
    (packages / "borrowed.pth").write_text(str(Path(pip.origin).parents[1]))


def test_a_checkout_installs_its_libraries_once_and_runs_its_current_code(tmp_path):
    checkout, elsewhere = tmp_path / "my checkout é", tmp_path / "elsewhere"
    shutil.copytree(LAUNCHER.parent, checkout / "packaging")
    (checkout / "pyproject.toml").write_text(
        '[project]\ndependencies = ["tiny>=1"]\n[project.optional-dependencies]'
    )
    (checkout / "semcolor_app").mkdir()
    elsewhere.mkdir()
    (elsewhere / "tiny.py").write_text("raise SystemExit('The working directory was imported')")
    write_wheel(tmp_path)
    make_environment(checkout / ".venv")
    ours = ("PIP_", "SEMCOLOR_VENV")
    variables = {name: text for name, text in os.environ.items() if not name.startswith(ours)}
    variables |= {"PIP_NO_INDEX": "1", "PIP_FIND_LINKS": tmp_path.as_uri()}

    for edition in (1, 22):
        (checkout / "semcolor_app" / "__main__.py").write_text(PROGRAM.format(edition))
        run = subprocess.run(
            [sys.executable, checkout / "packaging" / "launch.py", "assign", "a b", "--test"],
            input="piped\n",
            capture_output=True,
            text=True,
            cwd=elsewhere,
            env=variables,
        )
        assert run.returncode == 3, run.stderr
        arguments, places = ["assign", "a b", "--test"], [str(elsewhere), str(checkout / ".venv")]
        assert json.loads(run.stdout) == [edition, arguments, *places, "piped"]
        assert run.stderr.startswith("Setting up") if edition == 1 else run.stderr == ""


def test_an_old_python_gets_a_message(monkeypatch):
    code = ast.parse(LAUNCHER.read_text("utf-8"), feature_version=(3, 6))
    with monkeypatch.context() as patch, pytest.raises(SystemExit, match=r"needs Python 3\.11"):
        patch.setattr(sys, "version_info", (3, 10, 0))
        exec(compile(code, "launch.py", "exec"), {})


@pytest.mark.parametrize(
    ("arguments", "extras", "needs_x11", "command"),
    [
        ([], [], [True], ["semcolor_app"]),
        (["My chart.semcolor"], [], [True], ["semcolor_app", "My chart.semcolor"]),
        (["palette", "a.gpl"], [], [], ["semcolor_app", "palette", "a.gpl"]),
        (["--help"], [], [], ["semcolor_app", "--help"]),
        (["--test", "-k", "x"], ["test"], [False], ["pytest", "-n", "auto", "-k", "x"]),
        (["--setup", "test", "lint"], ["test", "lint"], [False], None),
    ],
)
def test_what_each_command_line_needs(
    script, monkeypatch, tmp_path, arguments, extras, needs_x11, command
):
    launch, provided, checked, started = script("launch"), [], [], []
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("SEMCOLOR_VENV", "moved")
    monkeypatch.setenv("QT_QPA_PLATFORM", "xcb")
    monkeypatch.setattr(launch.Environment, "provide", lambda e, x: provided.append((e.folder, x)))
    monkeypatch.setattr(launch, "provide_qt_libraries", lambda needs_x11: checked.append(needs_x11))
    monkeypatch.setattr(launch, "hand_over", lambda command: started.append(command[3:]))
    launch.main(arguments)
    assert (provided, checked) == ([(tmp_path / "moved", extras)], needs_x11)
    assert started == ([command] if command else [])
