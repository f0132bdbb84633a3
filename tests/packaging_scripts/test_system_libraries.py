"""Qt's libraries, on a pretended system: no package manager is run."""

import sys
from types import SimpleNamespace

import pytest

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="Only Linux lacks these libraries")

APT = "apt-get install -y --no-install-recommends libegl1 libxcb-cursor0 fonts-dejavu-core"
BY_LIBRARY = "'libEGL.so.1()(64bit)' 'libxcb-cursor.so.0()(64bit)'"


@pytest.fixture
def system(script, monkeypatch, tmp_path):
    module = script("system_libraries")
    system = SimpleNamespace(manager="apt-get", user=1000, ran=[], online=True)
    system.lacks = {"libEGL.so.1", "libxcb-cursor.so.0"}
    system.provide = module.provide_qt_libraries

    def call(command, **_):
        system.ran.append(" ".join(command))
        if system.online and "install" in command:
            system.lacks.clear()
            (tmp_path / "Sans.ttf").touch()

    monkeypatch.setattr(module, "_loads", lambda name: name not in system.lacks)
    monkeypatch.setattr(module, "_FONT_FOLDERS", (tmp_path, tmp_path / "absent"))
    monkeypatch.setattr(module.shutil, "which", lambda name: name == system.manager)
    monkeypatch.setattr(module.os, "geteuid", lambda: system.user)
    monkeypatch.setattr(module.subprocess, "call", call)
    return system


@pytest.mark.parametrize(
    ("manager", "command"),
    [
        ("apt-get", f"sudo apt-get update && sudo {APT}"),
        ("dnf", f"sudo dnf install -y {BY_LIBRARY} dejavu-sans-fonts"),
        ("zypper", f"sudo zypper --non-interactive install {BY_LIBRARY} dejavu-fonts"),
        ("pacman", "sudo pacman -S --needed --noconfirm libglvnd xcb-util-cursor ttf-dejavu"),
    ],
)
def test_a_user_is_given_the_exact_command(system, capsys, manager, command):
    system.manager = manager
    with pytest.raises(SystemExit):
        system.provide(needs_x11=True)
    assert capsys.readouterr().err.splitlines()[-1].strip() == command
    assert system.ran == []


def test_root_installs_them_once(system):
    system.user = 0
    system.provide(needs_x11=True)
    system.provide(needs_x11=True)
    assert system.ran == ["apt-get update", APT]


def test_root_is_told_if_the_install_fails(system, capsys):
    system.user, system.online = 0, False
    with pytest.raises(SystemExit):
        system.provide(needs_x11=True)
    assert f"  apt-get update && {APT}" in capsys.readouterr().err


def test_x11_libraries_do_not_stop_what_can_run_without_them(system, capsys):
    system.lacks = {"libxcb-cursor.so.0"}
    system.provide(needs_x11=False)
    assert "libxcb-cursor0" in capsys.readouterr().err


def test_an_unknown_system_is_told_the_libraries(system, capsys):
    system.manager = None
    system.provide(needs_x11=True)
    assert "libEGL.so.1, libxcb-cursor.so.0, a font" in capsys.readouterr().err
